"""Writes what differs between a snapshot and a projector, in an order that works."""

import asyncio
from collections.abc import Iterable
from dataclasses import dataclass, field

from ..driver import Projector
from ..errors import InvalidRequestError, Phrase, ProjectorError, SettingKey
from ..line import Priority
from ..table import INPUT, Choice, Command, Model, Several, Value
from .alignment import is_alignment
from .reading import UNREADABLE, Progress, check_on, read_setting
from .snapshot import PICTURE_MODE, Snapshot, belongs_in_snapshot

# These belong to a room or a mounting, and can harm a projector in another.
ONLY_WHEN_NAMED = frozenset({"schedule", "cooling", "standby", "lens"})
_HELD_PAUSE = 0.5


@dataclass
class Report:
    """What became of each setting. Every key is in exactly one of these."""

    # The value before, and the value after.
    changed: dict[str, tuple[Value, Value]] = field(default_factory=dict)
    equal: list[str] = field(default_factory=list)
    skipped: dict[str, ProjectorError] = field(default_factory=dict)
    refused: dict[str, ProjectorError] = field(default_factory=dict)


def menus_of(model: Model) -> list[str]:
    """Return the menus that a snapshot of this model can hold."""
    return list(dict.fromkeys(c.menu for c in model.table if belongs_in_snapshot(c)))


def in_working_order(commands: Iterable[Command]) -> list[Command]:
    """Put each setting after those that act on it. The table's order breaks a tie."""
    waiting = list(commands)
    causes = [command for command in waiting if command.affects]
    ordered: list[Command] = []

    def place(command: Command) -> None:
        if command in waiting:
            waiting.remove(command)
            for cause in causes:
                if cause.acts_on(command) and not command.acts_on(cause):
                    place(cause)
            ordered.append(command)

    while waiting:
        place(waiting[0])
    return ordered


async def restore(
    projector: Projector,
    snapshot: Snapshot,
    progress: Progress,
    *,
    menus: list[str],
    alignment: bool,
    dry_run: bool,
) -> Report:
    """Restore the named menus, or all that need no naming."""
    valid = menus_of(snapshot.model)
    chosen = Several(Choice({menu: menu for menu in valid})).parse(",".join(menus))
    await projector.read_power()
    check_on(projector)
    job = _Restore(projector, snapshot, dry_run=dry_run)
    job.plan(set(chosen) or set(valid) - ONLY_WHEN_NAMED, alignment=alignment)
    await job.run(progress)
    return job.report


class _Restore:
    """One restore, or one dry run."""

    def __init__(
        self, projector: Projector, snapshot: Snapshot, *, dry_run: bool
    ) -> None:
        self.report = Report()
        self._projector = projector
        self._snapshot = snapshot
        self._dry_run = dry_run
        self._wanted: dict[Command, Value] = {}
        self._order: list[Command] = []

    def plan(self, menus: set[str], *, alignment: bool) -> None:
        """Choose the settings and their order."""
        snapshot, state = self._snapshot, self._projector.state
        model, skipped = self._projector.model, self.report.skipped
        for key in sorted(snapshot.unread.keys() - snapshot.settings.keys()):
            skipped[key] = ProjectorError("skipped_unread")
        for key, command in snapshot.model.commands.items():
            if key not in snapshot.settings:
                continue
            own = state.offered(key)
            if command.menu not in menus:
                skipped[key] = ProjectorError("skipped_menu", menu=command.menu)
            elif not alignment and is_alignment(command):
                skipped[key] = ProjectorError("skipped_alignment")
            elif own is None or not belongs_in_snapshot(model.commands[key]):
                skipped[key] = ProjectorError("skipped_missing")
            elif own.danger:
                skipped[key] = ProjectorError(
                    "skipped_danger", danger=Phrase(f"danger_{own.danger}")
                )
            else:
                self._wanted[own] = snapshot.settings[key]
        # Values are kept per picture mode and input, so they have to go to the right ones.
        context = {PICTURE_MODE: snapshot.picture_mode, INPUT: snapshot.input}
        for key, value in context.items():
            cause = None if key in snapshot.settings else state.offered(key)
            if value and cause and any(map(cause.acts_on, self._wanted)):
                self._wanted = {cause: value} | self._wanted
        self._wanted = {c: state.known_as(c, v) for c, v in self._wanted.items()}
        self._order = in_working_order(self._wanted)

    async def run(self, progress: Progress) -> None:
        """Go through the settings, then once more through those in doubt."""
        report = self.report
        for done, command in enumerate(self._order, 1):
            await self._restore(command)
            progress(done / len(self._order))
        if self._dry_run or not report.changed:
            return
        # A later setting may have moved an earlier one, or made room for it.
        for place, command in enumerate(self._order):
            if command.key in report.refused or any(
                later.key in report.changed and later.acts_on(command)
                for later in self._order[place:]
            ):
                await self._restore(command)

    async def _restore(self, command: Command) -> None:
        report, key = self.report, command.key
        earlier = report.changed.pop(key, None)
        report.refused.pop(key, None)
        report.skipped.pop(key, None)
        if key in report.equal:
            report.equal.remove(key)
        try:
            change = await self._bring_in_line(command)
        except _SkippedError as error:
            report.skipped[key] = error
        except ProjectorError as error:
            report.refused[key] = error
        else:
            if change := earlier or change:
                report.changed[key] = change
            else:
                report.equal.append(key)

    async def _bring_in_line(self, command: Command) -> tuple[Value, Value] | None:
        projector, wanted = self._projector, self._wanted[command]
        check_on(projector)
        self._check_causes(command)
        try:
            before = await read_setting(projector, command)
        except UNREADABLE:
            # The change that would have opened it up has not been made.
            if self._dry_run and any(
                cause.key in self.report.changed for cause in self._causes(command)
            ):
                return None, wanted
            raise
        if before == wanted or (wanted and command.wire.confirms(wanted, before)):
            return None
        if wanted is None and (wanted := command.wire.emptied_by) is None:
            raise _SkippedError("skipped_cannot_clear")
        try:
            projector.validate(command, wanted)
        except InvalidRequestError as error:
            raise _SkippedError(error.key, **error.details) from None
        if not self._dry_run:
            self._check_causes(command)
            await self._write(command, wanted)
        return before, wanted

    def _causes(self, command: Command) -> list[Command]:
        earlier = self._order[: self._order.index(command)]
        return [cause for cause in earlier if cause.acts_on(command)]

    def _check_causes(self, command: Command) -> None:
        """Keep a value from going to another input or mode than its own."""
        report, values = self.report, self._projector.state.values
        for cause in self._causes(command):
            if cause.key in report.skipped:
                raise _SkippedError("restore_depends", other=SettingKey(cause.key))
            wanted = self._wanted[cause]
            switched_meanwhile = (
                cause.key in (INPUT, PICTURE_MODE)
                and not self._dry_run
                and not cause.wire.confirms(wanted, values.get(cause.key, wanted))
            )
            if cause.key in report.refused or switched_meanwhile:
                raise ProjectorError("restore_depends", other=SettingKey(cause.key))

    async def _write(self, command: Command, wanted: Value) -> None:
        projector = self._projector
        if not await projector.set(command, wanted, Priority.PROMPT):
            return
        # Polled, since a hold can end in many ways and this one is rare.
        while command.key in projector.held:  # noqa: ASYNC110
            await asyncio.sleep(_HELD_PAUSE)
        actual = await read_setting(projector, command)
        if not command.wire.confirms(wanted, actual):
            raise ProjectorError("not_taken", actual=actual)


class _SkippedError(ProjectorError):
    """A setting is left alone on purpose."""
