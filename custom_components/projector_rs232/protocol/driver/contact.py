"""Whether a projector can be reached, and when its silence becomes an outage."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
import logging
import math

from ..errors import (
    LockedOutError,
    LoginError,
    LostReplyError,
    PortError,
    ProjectorError,
    RefusedError,
    UnreadableError,
)

_LOGGER = logging.getLogger(__name__)

# Seconds. A shorter gap is no outage, and requests wait it out.
TOLERANCE = 10.0
# Seconds that the attempt after that has to be answered, since it asks another query.
_LAST_CHANCE = 1.5
# Seconds that a projector, and a bridge on the same plug, may take to boot.
_BOOT_TIME = 90.0
# Seconds from one attempt's start to the next. The most leaves time to be back in 15.
_FIRST_BACK_OFF = 0.5
_LONGEST_BACK_OFF_IN_A_GAP = 1.0
_LONGEST_BACK_OFF = 8.0


def is_unreached(error: ProjectorError) -> bool:
    """Return whether an error says that the projector was not reached."""
    unreached = isinstance(error, LostReplyError | PortError | LoginError)
    return unreached and not isinstance(error, UnreadableError)


class Contact:
    """Counts the exchanges that failed since the projector last told its power."""

    def __init__(
        self,
        name: str,
        silence_allowed: Callable[[], float],
        changed: Callable[[], None],
    ) -> None:
        self.available = False
        self.outage: ProjectorError | None = None
        self.misses = 0
        # The end of the silence that a command of ours has announced.
        self.excused_until = 0.0
        self._name = name
        self._silence_allowed = silence_allowed
        self._changed = changed
        self._loop = asyncio.get_running_loop()
        self._silent_since = self._booting_until = 0.0
        self._port_lost = False
        self._last_miss: ProjectorError | None = None
        self._verdict: asyncio.TimerHandle | None = None

    @property
    def needs_password(self) -> bool:
        """Return whether the projector has turned the password down."""
        outage = self.outage
        return isinstance(outage, LoginError) and not isinstance(outage, LockedOutError)

    @property
    def silence_is_announced(self) -> bool:
        """Return whether the manual can explain the present silence."""
        if self._loop.time() < self._booting_until:
            return True
        is_excused = self._loop.time() < self.excused_until
        return not self._port_lost and (is_excused or bool(self._silence_allowed()))

    @property
    def back_off(self) -> float:
        """Return the seconds from the start of the last attempt to the next."""
        if isinstance(self.outage, LoginError):
            return self.outage.retry_after or math.inf
        longest = _LONGEST_BACK_OFF if self.outage else _LONGEST_BACK_OFF_IN_A_GAP
        return min(_FIRST_BACK_OFF * 2.0 ** min(self.misses - 1, 8), longest)

    @contextmanager
    def expecting_silence(self, seconds: float) -> Iterator[None]:
        """Excuse the silence that a command causes, unless the command is refused."""
        before = self.excused_until
        self.excused_until = max(before, self._loop.time() + seconds)
        try:
            yield
        except RefusedError:
            self.excused_until = before if seconds else self.excused_until
            raise

    def expect_boot(self) -> None:
        """Excuse silence and a missing port until the first answer, for a while."""
        self._booting_until = self._loop.time() + _BOOT_TIME

    def answered(self, *, quietly: bool = False) -> None:
        """Note that all is well."""
        self._booting_until = 0.0
        self.stop()
        if self.outage and not quietly:
            _LOGGER.info("%s is available again", self._name)
        if self.misses or not self.available:
            self.available, self.outage, self.misses = True, None, 0
            self._changed()

    def missed(self, error: ProjectorError, asked_at: float) -> None:
        """Note an exchange that failed, once, however many of its callers see the error."""
        if error is self._last_miss:
            return
        self._last_miss = error
        if not self.misses:
            self._silent_since = asked_at
        self.misses += 1
        self._port_lost = isinstance(error, PortError)
        gives_up_at = max(self._silent_since + TOLERANCE, self._booting_until)
        if not self._port_lost:
            allowed_until = self._silent_since + self._silence_allowed()
            gives_up_at = max(gives_up_at, allowed_until, self.excused_until)
        if self.outage or not is_unreached(error) or isinstance(error, LoginError):
            self._give_up(error)
        elif asked_at >= gives_up_at and not self._verdict:
            self._verdict = self._loop.call_later(_LAST_CHANCE, self._give_up, error)
        self._changed()

    def stop(self) -> None:
        """Cancel the timer."""
        if self._verdict:
            self._verdict.cancel()
            self._verdict = None

    def _give_up(self, error: ProjectorError) -> None:
        self.stop()
        if self.outage is None:
            _LOGGER.warning("%s is unavailable: %s", self._name, error)
        self.outage, self.available = error, False
        self._changed()
