"""The power state machine. It does no I/O, and nothing else changes its state.

| State                    | Event                              | Next state        |
|--------------------------|------------------------------------|-------------------|
| STARTING                 | reported(standby), for 75 s        | STARTING          |
| STOPPING                 | reported(on), for 60 s             | STOPPING          |
| any other case           | reported(phase)                    | that phase's      |
| any                      | accepted(on)                       | STARTING          |
| any but UNKNOWN          | accepted(off)                      | STOPPING          |
| UNKNOWN                  | reported(on), after accepted(off)  | STOPPING          |
| STARTING                 | withdrawn                          | WARMING           |
| STOPPING                 | withdrawn                          | ON                |
| STANDBY, on some models  | refused, three times in a row      | WARMING           |
| any                      | refused, 2 minutes after a reading | UNKNOWN           |
| any that no command set  | refused, as contact is made again  | UNKNOWN           |
| any                      | mains(off)                         | UNPOWERED         |
| UNPOWERED                | mains(on or unknown)               | BOOTING           |

In UNPOWERED, every event but mains is ignored.
"""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
import math
import time
from typing import Any

from ..table import Phase, PowerWire

# Seconds after the light starts during which a refusal or a silence is to be expected.
_START_WINDOW = 60.0
# Seconds for which the old phase may still be reported after an accepted command.
_STOP_GRACE = 60.0
_START_GRACE_AFTER_SILENCE = 15.0
# Seconds that a projector with no word for cooling may refuse to start.
_LONGEST_COOLING = 180.0
_FRESH_FOR = 15.0
_KNOWN_FOR = 120.0
_REFUSALS_FOR_WARMING = 3


class PowerState(Enum):
    """Each is a phase to show, and whether the projector counts as on."""

    UNKNOWN = None, None
    UNPOWERED = Phase.UNPOWERED, False
    # It has mains again, and has not answered yet.
    BOOTING = None, False
    STANDBY = Phase.STANDBY, False
    # It has accepted a turn-on, and not been seen to act on it.
    STARTING = Phase.WARMING, True, "commanded"
    WARMING = Phase.WARMING, True
    ON = Phase.ON, True
    # The same for a turn-off.
    STOPPING = Phase.ON, False
    COOLING = Phase.COOLING, False
    FAULT = Phase.FAULT, False


class Need(Enum):
    """What it takes to turn the projector on, or off."""

    NOTHING = auto()
    # It is on its way there.
    PATIENCE = auto()
    # The phase or the lamp guard forbids the command for now.
    HOLD = auto()
    COMMAND = auto()


_S = PowerState
# For a turn-on and for a turn-off. Every other case takes a command.
_NEEDS = {
    _S.UNPOWERED: (Need.HOLD, Need.NOTHING),
    _S.BOOTING: (Need.HOLD, Need.NOTHING),
    _S.STANDBY: (Need.COMMAND, Need.NOTHING),
    _S.STARTING: (Need.PATIENCE, Need.HOLD),
    _S.WARMING: (Need.PATIENCE, Need.HOLD),
    _S.ON: (Need.NOTHING, Need.COMMAND),
    _S.STOPPING: (Need.HOLD, Need.PATIENCE),
    _S.COOLING: (Need.HOLD, Need.NOTHING),
    _S.FAULT: (Need.COMMAND, Need.NOTHING),
}
# The readings that would undo a start or a stop, and with it the requests that wait.
_SETBACKS = {
    _S.STARTING: (Phase.COOLING, Phase.FAULT),
    _S.WARMING: (Phase.STANDBY, Phase.COOLING, Phase.FAULT),
    _S.STOPPING: (Phase.WARMING,),
    _S.COOLING: (Phase.WARMING, Phase.ON),
}
_LIT = (Phase.WARMING, Phase.ON)


@dataclass(frozen=True)
class LampGuard:
    """The least seconds for which the lamp stays on, and off."""

    least_on: float = 0
    least_off: float = 0


class Power:
    """One projector's power."""

    def __init__(
        self, wire: PowerWire, guard: LampGuard, changed: Callable[[], None]
    ) -> None:
        self._wire = wire
        self._guard = guard
        self._changed = changed
        self._now = asyncio.get_running_loop().time
        self._state = _S.UNKNOWN
        self._since = self._read_at = self._lit_at = self._stop_at = -math.inf
        self._phase_since: float | None = None
        self._refusals = 0
        # Whether the lamp was last seen to light or to go out, and when.
        self._edge: tuple[bool, float] | None = None
        # The state and the edge before this state, until a second reading confirms it.
        self._undo: tuple[PowerState, tuple[bool, float] | None] | None = None

    @property
    def state(self) -> PowerState:
        """Return the state."""
        return self._state

    @property
    def phase(self) -> Phase | None:
        """Return the phase to show."""
        phase: Phase | None = self._state.value[0]
        return phase

    @property
    def phase_since(self) -> float | None:
        """Return the time of day at which the phase was seen to begin, if it was."""
        return self._phase_since

    @property
    def is_on(self) -> bool | None:
        """Return whether it is on or on its way there, or None if that is not known."""
        is_on: bool | None = self._state.value[1]
        return is_on

    @property
    def is_commanded(self) -> bool:
        """Return whether it has yet to act on a command that it has accepted."""
        return self._state in (_S.STARTING, _S.STOPPING)

    @property
    def is_moving(self) -> bool:
        """Return whether the state will change by itself."""
        return self.is_commanded or self._state in (_S.BOOTING, _S.WARMING, _S.COOLING)

    @property
    def is_stale(self) -> bool:
        """Return whether the last reading is too old to refuse a request by."""
        return (
            self._state is not _S.UNPOWERED and self._now() > self._read_at + _FRESH_FOR
        )

    @property
    def just_started(self) -> bool:
        """Return whether the light has come on so lately that it may not listen."""
        return self.phase is Phase.ON and self._now() < self._lit_at + _START_WINDOW

    @property
    def may_be_cooling(self) -> bool:
        """Return whether "standby" may be a model's only word for its cool-down."""
        if self._wire.reports_cooling or self._edge is None:
            return False
        lit, since = self._edge
        return not lit and self._now() < since + _LONGEST_COOLING

    @property
    def silence_allowed(self) -> float:
        """Return the seconds of silence that a start, by whomever, could explain."""
        is_steady = self._state is _S.ON and not self.just_started
        if is_steady or self._state in (_S.UNKNOWN, _S.FAULT):
            return 0.0
        return max(self._wire.silent_start, self._wire.silent_stop)

    def guarded_until(self, on: bool) -> float:
        """Return the time before which the lamp guard forbids this change."""
        if self._edge is None or self._edge[0] == on:
            return 0.0
        return self._edge[1] + (self._guard.least_off if on else self._guard.least_on)

    def need(self, on: bool) -> Need:
        """Return what it takes to turn it on, or off."""
        need = _NEEDS.get(self._state, (Need.COMMAND, Need.COMMAND))[not on]
        is_guarded = need is Need.COMMAND and self._now() < self.guarded_until(on)
        return Need.HOLD if is_guarded else need

    def is_setback(self, phase: Phase) -> bool:
        """Return whether a reading goes against the move that is under way."""
        return phase in _SETBACKS.get(self._state, ())

    def reported(self, phase: Phase, asked_at: float) -> None:
        """Take a reading."""
        if self._state is _S.UNPOWERED:
            return
        was_stale = self.is_stale
        self._read_at, self._refusals = self._now(), 0
        state = PowerState[phase.name]
        if (self._state, state) == (_S.UNKNOWN, _S.ON) and (
            self._now() < self._stop_at + _STOP_GRACE
        ):
            state = _S.STOPPING
        if state is self._state:
            self._undo = None
        elif not self._is_outdated(state, asked_at):
            self._enter(state)
        if was_stale:
            self._changed()

    def _is_outdated(self, reported: PowerState, asked_at: float) -> bool:
        """Return whether a reading may tell the state from before a command."""
        if not self.is_commanded:
            return False
        if self._state is _S.STARTING:
            before, grace = (
                _S.STANDBY,
                self._wire.silent_start + _START_GRACE_AFTER_SILENCE,
            )
        else:
            before, grace = _S.ON, _STOP_GRACE
        # The command may also have come between two queries of one reading.
        overtaken = self._wire.reports_warming and asked_at < self._since
        return overtaken or (reported is before and self._now() < self._since + grace)

    def refused(self, *, after_absence: bool) -> None:
        """Take a power query that was refused, or answered in an unknown form."""
        if self._state not in (_S.UNKNOWN, _S.UNPOWERED) and (
            (after_absence and not self.is_commanded)
            or self._now() > max(self._read_at, self._since) + _KNOWN_FOR
        ):
            self._enter(_S.UNKNOWN)

    def refused_for_now(self) -> bool:
        """Take a refusal that may mean warming. Return whether to ask again at once."""
        if self._state is not _S.STANDBY or not self._wire.refuses_while_warming:
            return False
        self._refusals += 1
        if self._refusals >= _REFUSALS_FOR_WARMING:
            self._enter(_S.WARMING)
        return self._state is _S.STANDBY

    def accepted(self, on: bool) -> None:
        """Take the projector's word that it is turning on, or off."""
        if self._state is _S.UNKNOWN and not on:
            # It may have been off already, so only a reading can tell that it is on.
            self._stop_at = self._now()
        elif self._state is not _S.UNPOWERED:
            self._undo = None
            self._enter(_S.STARTING if on else _S.STOPPING)

    def withdrawn(self) -> None:
        """Learn that an accepted command has failed, so that the next reading counts."""
        if self.is_commanded:
            undo = self._undo
            self._enter(_S.WARMING if self._state is _S.STARTING else _S.ON)
            self._undo = undo

    def mains(self, on: bool | None) -> None:
        """Take what is known of its mains supply."""
        if on is False:
            self._enter(_S.UNPOWERED)
        elif self._state is _S.UNPOWERED:
            self._enter(_S.BOOTING)

    def _enter(self, state: PowerState) -> None:
        before, was, edge = self._state, self.phase, self._edge
        self._state, self._since = state, self._now()
        lit = self.phase in _LIT
        if self._undo and self._undo[0] is state:
            # One stray reading, or a start that never began, must not arm the guard.
            self._edge = self._undo[1]
        elif before is _S.UNKNOWN and not self.is_commanded:
            self._edge = edge if edge and edge[0] == lit else None
        elif state is not _S.UNKNOWN and lit != (was in _LIT):
            self._edge = lit, self._now()
        self._undo = before, edge
        if self.phase is not was:
            self._phase_since = None if before is _S.UNKNOWN else time.time()
            if self.phase is Phase.ON and before is not _S.UNKNOWN:
                self._lit_at = self._now()
        self._changed()

    def resume(self, earlier: Power) -> None:
        """Carry on from the machine that this projector had before a reload."""
        own = {name: vars(self)[name] for name in ("_wire", "_guard", "_changed")}
        vars(self).update(vars(earlier) | own)
        self._changed()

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
