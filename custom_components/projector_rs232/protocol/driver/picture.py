"""What stands between the source and the screen."""

from collections.abc import Iterable
from enum import StrEnum

from ..errors import ProjectorError, Refusal, RefusedError
from ..table import Command, Model
from .power import Power, PowerState
from .schedule import Schedule
from .state import State

_TEST_PATTERN = "test_pattern"
_CHECKS = 2


class Picture(StrEnum):
    """What the screen shows."""

    OFF = "off"
    SHOWING = "showing"
    BLANKED = "blanked"
    FROZEN = "frozen"
    TEST_PATTERN = "test_pattern"
    NO_SIGNAL = "no_signal"


# Each hides those after it.
_OBSTACLES = (Picture.BLANKED, Picture.TEST_PATTERN, Picture.FROZEN, Picture.NO_SIGNAL)
_COVERS = {"freeze": Picture.FROZEN, _TEST_PATTERN: Picture.TEST_PATTERN}
# The signal queries, and what they read when there is none.
_NO_SIGNAL = {"signal_present": False, "signal_type": "no_signal"}


def cover_kind(command: Command) -> Picture:
    """Return what a command that covers the picture makes of it."""
    return _COVERS.get(command.key, Picture.BLANKED)


def _picture_commands(commands: Iterable[Command]) -> list[Command]:
    """Return the commands whose values tell what the screen shows."""
    return [
        command
        for command in commands
        if command.covers_picture
        or command.refused_without_signal
        or command.key in _NO_SIGNAL
    ]


def picture_keys(model: Model) -> tuple[str, ...]:
    """Return the values to poll, also for a variant that the projector has yet to name."""
    tables = (each.table for each in (model, *model.variants))
    return tuple(dict.fromkeys(c.key for t in tables for c in _picture_commands(t)))


def _obstacle(state: State, command: Command) -> Picture | None:
    key = command.key
    if command.is_covering(state.values.get(key)):
        return cover_kind(command)
    told = key in _NO_SIGNAL and state.values.get(key) == _NO_SIGNAL[key]
    return Picture.NO_SIGNAL if told or _shows_no_signal(state, command) else None


def _shows_no_signal(state: State, command: Command) -> bool:
    error = state.errors.get(command.key)
    return error is not None and error.key == Refusal.NO_SIGNAL


def obstacles(state: State, apart_from: Command | None = None) -> list[Picture]:
    """Return all that is known to keep the source off the screen, the outermost first."""
    found = {
        _obstacle(state, command)
        for command in _picture_commands(state.commands.values())
        if command is not apart_from or not command.covers_picture
    }
    return [obstacle for obstacle in _OBSTACLES if obstacle in found]


def picture_of(state: State, power: Power) -> Picture | None:
    """Return what the screen shows, or None while that is not known."""
    if power.state is not PowerState.ON:
        return None if power.is_on is None else Picture.OFF
    if found := obstacles(state):
        return found[0]
    for command in _picture_commands(state.commands.values()):
        if command.key in state.values or not command.reads:
            continue
        if command.key not in state.errors:
            if state.has_needs(command.needs):
                return None
        elif state.offers(command) and (
            command.refused_without_signal or command.key == "av_mute"
        ):
            return None
    return Picture.SHOWING


def forget_covers(state: State) -> None:
    """Drop the blank and its like, which end with the power."""
    for command in state.commands.values():
        if command.covers_picture:
            state.forget(command)


class SignalWitness:
    """Tells a missing signal by a query that is declared refused_without_signal.

    A test pattern can have it refused too, and a projector can refuse everything for a
    while. So it takes three refusals in a row, and between them the answer that there is
    no test pattern.
    """

    def __init__(self, state: State, schedule: Schedule) -> None:
        self._state = state
        self._schedule = schedule
        # The query that was refused since the test pattern was last read.
        self._refused: Command | None = None
        self._checks = 0

    def answered(self, command: Command) -> None:
        """Take a reading that has been stored."""
        if command.refused_without_signal:
            self._refused, self._checks = None, 0
        elif command.key == _TEST_PATTERN and self._refused and self._has_no_pattern:
            self._schedule.refresh([self._refused.key])
            self._refused = None
            self._checks += 1

    def failed(self, command: Command, error: ProjectorError) -> ProjectorError:
        """Take a failed reading. Return its error, or the cause once that is confirmed."""
        if not command.refused_without_signal:
            return error
        is_refusal = isinstance(error, RefusedError) and not error.busy
        if not is_refusal or error.key != Refusal.NOT_NOW:
            self._refused, self._checks = None, 0
            return error
        if self._has_no_pattern and (
            self._checks >= _CHECKS or _shows_no_signal(self._state, command)
        ):
            self._refused, self._checks = None, 0
            return RefusedError(Refusal.NO_SIGNAL, error.details["code"])
        self._refused = command
        self._schedule.refresh([_TEST_PATTERN])
        return error

    @property
    def _has_no_pattern(self) -> bool:
        return self._state.values.get(_TEST_PATTERN) == "off"
