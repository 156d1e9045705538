"""Reads a projector's settings into a snapshot, between other users of the line."""

from collections.abc import Callable
from contextlib import suppress

from ..driver import Projector, wrong_phase
from ..errors import (
    GarbledError,
    InvalidRequestError,
    LostReplyError,
    ProjectorError,
    RefusedError,
)
from ..line import Priority
from ..table import INPUT, Command, Phase, Value
from .snapshot import MODEL_NAME, PICTURE_MODE, Snapshot, belongs_in_snapshot, normalise

# Told the share of the work that is done, from 0 to 1.
type Progress = Callable[[float], None]

# The errors that concern one setting, and leave the others worth asking.
UNREADABLE = (RefusedError, GarbledError)
_TRIES = 3


def check_on(projector: Projector) -> None:
    """Raise the reason, if there is one, why the settings are out of reach."""
    if projector.outage:
        raise projector.outage
    if projector.phase is not Phase.ON:
        raise wrong_phase(projector.phase)
    if not projector.is_on:
        raise wrong_phase(Phase.COOLING)


async def read_setting(projector: Projector, command: Command) -> Value:
    """Read one value, so that one lost reply does not end a long job."""
    for _ in range(_TRIES - 1):
        with suppress(LostReplyError):
            return await projector.get(command, Priority.PROMPT)
    return await projector.get(command, Priority.PROMPT)


async def take_snapshot(projector: Projector, progress: Progress) -> Snapshot:
    """Read every setting, all on one input and in one picture mode."""
    await projector.read_power()
    check_on(projector)
    if projector.endpoint.model.variants:
        # Its name chooses its table. One that tells no name keeps the model's own.
        with suppress(*UNREADABLE):
            await read_setting(projector, projector.state.commands[MODEL_NAME])
    reader = _Reader(projector, progress)
    for _ in range(_TRIES):
        if snapshot := await reader.attempt():
            return snapshot
    raise ProjectorError("backup_unsteady")


class _Reader:
    """Keeps what an attempt has read, unless a change of context has outdated it."""

    def __init__(self, projector: Projector, progress: Progress) -> None:
        self._projector = projector
        self._progress = progress
        state = projector.state
        offered = [c for c in state.commands.values() if state.offers(c)]
        self._context = [c for c in offered if c.key in (INPUT, PICTURE_MODE)]
        # By the table's own lines: they lack a user's commands, and the LAN's dangers.
        held = {c.key for c in projector.model.table if belongs_in_snapshot(c)}
        self._commands = [c for c in offered if c.key in held]
        self._results: dict[Command, Value | ProjectorError] = {}

    async def attempt(self) -> Snapshot | None:
        """Read what is missing. Return None if the context changed meanwhile."""
        context = await self._read_context()
        steady = True
        for command in self._commands:
            if command not in self._results:
                check_on(self._projector)
                self._results[command] = await self._read(command)
                self._progress(len(self._results) / len(self._commands))
            values = self._projector.state.values
            if any(values.get(key, was) != was for key, was in context.items()):
                steady = False
                break
        if steady and await self._read_context() == context:
            return self._snapshot(context.get(INPUT))
        for command in list(self._results):
            if any(c is command or c.acts_on(command) for c in self._context):
                del self._results[command]
        return None

    async def _read_context(self) -> dict[str, Value]:
        context = {}
        for command in self._context:
            try:
                context[command.key] = await read_setting(self._projector, command)
            except RefusedError:
                # Without a signal the picture mode is refused, but the input never is.
                if command.key == INPUT:
                    await self._projector.read_power()
                    check_on(self._projector)
                    raise
        return context

    async def _read(self, command: Command) -> Value | ProjectorError:
        try:
            value = await read_setting(self._projector, command)
        except UNREADABLE as error:
            return error
        try:
            return normalise(self._projector.model, command, value)
        except InvalidRequestError:
            return ProjectorError("value_not_listed")

    def _snapshot(self, input_: str | None) -> Snapshot:
        settings, unread = {}, {}
        for command in self._commands:
            if isinstance(result := self._results[command], ProjectorError):
                unread[command.key] = result.key
            else:
                settings[command.key] = result
        if not settings:
            raise ProjectorError("backup_empty")
        projector = self._projector
        named = projector.state.values.get(MODEL_NAME)
        return Snapshot(
            projector.model,
            input_,
            settings.get(PICTURE_MODE),
            settings,
            unread,
            named if projector.endpoint.model.variants else None,
        )
