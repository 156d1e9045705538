"""Where a projector's power is, where it is heading, and what its silence means."""

import asyncio
from dataclasses import dataclass
import time
from typing import Any

from ..errors import PortError, ProjectorError
from ..table import Phase, PowerWire

# Seconds after the light starts during which a refusal or a silence is to be expected.
START_WINDOW = 60.0
# Seconds for which the old phase may still be reported after an accepted command.
_STALE_GRACE = 15.0
# Seconds that a projector with no word for cooling may refuse to start.
_LONGEST_COOLING = 180.0
_LIT = (Phase.WARMING, Phase.ON)


@dataclass(frozen=True)
class LampGuard:
    """The least seconds for which the lamp stays on, and off."""

    least_on: float = 0
    least_off: float = 0


@dataclass
class Underway:
    """An accepted power command whose end has not been seen yet."""

    on: bool
    since: float
    begun: bool = False


class Power:
    """The power state machine. It does no I/O."""

    def __init__(self, wire: PowerWire, guard: LampGuard) -> None:
        self.phase: Phase | None = None
        self.underway: Underway | None = None
        self.misses = 0
        self._wire = wire
        self._guard = guard
        self._now = asyncio.get_running_loop().time
        self._silent_since = 0.0
        self._port_lost = False
        self._on_since: float | None = None
        # Whether the lamp was last seen to light or to go out, and when.
        self._edge: tuple[bool, float] | None = None

    @property
    def heading_on(self) -> bool | None:
        """Return whether it is on or will be, or None if that is not known."""
        if self.underway:
            return self.underway.on
        return None if self.phase is None else self.phase in _LIT

    @property
    def just_started(self) -> bool:
        """Return whether the light has come on so lately that it may not listen."""
        return (
            self.phase is Phase.ON
            and self._on_since is not None
            and self._now() < self._on_since + START_WINDOW
        )

    @property
    def may_be_cooling(self) -> bool:
        """Return whether "standby" may be a model's only word for its cool-down."""
        if self._wire.reports_cooling or self._edge is None:
            return False
        lit, since = self._edge
        return not lit and self._now() < since + _LONGEST_COOLING

    @property
    def silence_is_announced(self) -> bool:
        """Return whether a start, by whomever, can explain the present silence."""
        if self._port_lost or self.phase in (None, Phase.FAULT):
            return False
        return self.phase is not Phase.ON or self.just_started

    def guarded_until(self, on: bool) -> float:
        """Return the time before which the lamp guard forbids this change."""
        if self._edge is None or self._edge[0] == on:
            return 0.0
        return self._edge[1] + (self._guard.least_off if on else self._guard.least_on)

    def forbids(self, on: bool) -> bool:
        """Return whether a power command has to wait."""
        return (
            self.underway is not None
            or self.phase is (Phase.COOLING if on else Phase.WARMING)
            or self._now() < self.guarded_until(on)
        )

    def accept(self, on: bool) -> None:
        """Note that the projector has taken a power command."""
        self.underway = Underway(on, self._now())
        if on:
            # A starting projector may be deaf before it can say so.
            self._enter(Phase.WARMING)

    def follow_start(self) -> None:
        """Take a start by someone else as one's own, so that its failure is noticed."""
        if self.phase is Phase.WARMING and not self.underway:
            self.underway = Underway(True, self._now(), begun=True)

    def observe(self, reported: Phase, asked_at: float) -> bool:
        """Take a reported phase. Return False if it shows that a command has failed."""
        self.misses = 0
        succeeded = True
        if underway := self.underway:
            if self._wire.reports_warming and asked_at < underway.since:
                # The command may have come between the queries of this reading.
                return True
            grace = _STALE_GRACE
            if underway.on and not self._wire.reports_warming:
                grace += self._wire.silent_start
            unmoved = reported is (Phase.STANDBY if underway.on else Phase.ON)
            if unmoved and not underway.begun and self._now() < underway.since + grace:
                return True
            if underway.on and reported is Phase.WARMING:
                underway.begun = True
            else:
                succeeded = (reported in _LIT) == underway.on
                self.underway = None
        self._enter(reported)
        return succeeded

    def observe_refusal(self) -> None:
        """Take a refused power query, which some give only while they warm up."""
        self.misses = 0
        if self.phase is Phase.STANDBY and not self._wire.reports_warming:
            self._enter(Phase.WARMING)

    def miss(self, error: ProjectorError, asked_at: float) -> bool:
        """Count an exchange that failed. Return whether that makes an outage."""
        if not self.misses:
            self._silent_since = asked_at
        self.misses += 1
        self._port_lost = isinstance(error, PortError)
        return self.misses > 1 and not (
            self.silence_is_announced
            and asked_at <= self._silent_since + self._wire.silent_start
        )

    def _enter(self, phase: Phase) -> None:
        lit = phase in _LIT
        if self.phase is None:
            if self._edge and self._edge[0] != lit:
                self._edge = None
        elif lit != (self.phase in _LIT):
            self._edge = lit, self._now()
        if phase is Phase.ON and self.phase not in (None, Phase.ON):
            self._on_since = self._now()
        self.phase = phase

    def dump(self) -> dict[str, Any] | None:
        """Return what the lamp guard needs after a restart."""
        if self._edge is None:
            return None
        lit, since = self._edge
        return {"lit": lit, "since": round(time.time() - (self._now() - since))}

    def load(self, stored: dict[str, Any] | None) -> None:
        """Take what dump() returned."""
        if stored:
            age = max(0.0, time.time() - stored["since"])
            self._edge = stored["lit"], self._now() - age
