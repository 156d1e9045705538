"""Keeps a screen blanked on a projector whose AV mute may end at any query."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
import logging

from ..errors import InvalidRequestError, ProjectorError
from ..line import Priority
from ..table import Phase
from .monitor import Monitor

_LOGGER = logging.getLogger(__name__)

AV_MUTE = "av_mute"
# Seconds after a request for the picture in which its return is no accident.
_UNBLANKING = 30.0


class MuteGuard:
    """Two Panasonic documents disagree on the F300, so the projector has to show.

    If its mute does end, the query that ends it is refused and the next is answered.
    """

    def __init__(self, monitor: Monitor) -> None:
        self._monitor = monitor
        self._proven = False
        self._polled_while_muted = False
        self._disproven = False
        self._looking = False
        self._now = asyncio.get_running_loop().time
        self._unblanking_until = 0.0

    @property
    def muted(self) -> bool:
        """Return whether the screen is known to be blanked."""
        monitor = self._monitor
        # Once it has agreed to go out, there is no picture left to guard.
        going_off = monitor.power.heading_on is False
        return monitor.state.values.get(AV_MUTE) is True and not going_off

    @property
    def forbids_queries(self) -> bool:
        """Return whether a query now would bring the picture back."""
        return self._looking or (self._proven and self.muted)

    @property
    def is_proven(self) -> bool:
        """Return whether a query has been seen to end the mute."""
        return self._proven

    def check_allowed(self, key: str | None) -> None:
        """Refuse a user's command that would bring the picture back."""
        if self._proven and self.muted and key != AV_MUTE:
            raise InvalidRequestError("blanked")

    def note_request(self, mute: bool) -> None:
        """Note that a user's AV mute, or its end, is about to be sent."""
        self._unblanking_until = 0.0 if mute else self._now() + _UNBLANKING

    def note_answer(self, key: str, *, was_muted: bool) -> None:
        """Note an answered poll. A mute that outlasts one needs no more guarding."""
        if key != AV_MUTE:
            self._polled_while_muted = was_muted
        elif self._polled_while_muted and self.muted and not self._proven:
            self._disproven = True

    async def refused(
        self,
        *,
        was_muted: bool,
        ask_again: Callable[[], Awaitable[object]] | None = None,
    ) -> bool:
        """Look into a refusal. Return whether it ended a mute, which is then restored.

        A mute from the projector's own remote is not known beforehand. It shows in
        that a query which is never refused otherwise works when it is asked again.
        """
        monitor, power = self._monitor, self._monitor.power
        if (
            not monitor.model.queries_may_end_mute
            or self._disproven
            or self._looking
            or power.phase not in (Phase.ON, None)
            or power.underway
        ):
            return False
        command = monitor.state.commands[AV_MUTE]
        channel = monitor.channel(Priority.USER)
        self._looking = True
        try:
            if not was_muted:
                if ask_again is None or power.just_started:
                    return False
                await ask_again()
            if await command.wire.read(channel):
                return False
            with suppress(ProjectorError):
                await monitor.read_power(channel)
            if power.phase is not Phase.ON or self._now() < self._unblanking_until:
                return False
            await command.wire.write(channel, True)
        except ProjectorError as error:
            _LOGGER.debug("%s: AV mute was left alone: %s", monitor.name, error)
            return False
        finally:
            self._looking = False
        if not self._proven:
            _LOGGER.info(
                "%s ends its AV mute at any query, so it is not polled while muted",
                monitor.name,
            )
        self._proven = True
        monitor.store(command, True)
        return True
