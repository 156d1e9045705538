"""Walks a model's commands through Home Assistant's actions, down to the emulator."""

import asyncio
from copy import deepcopy
from fnmatch import fnmatchcase

from homeassistant.exceptions import HomeAssistantError

from custom_components.projector_rs232.protocol.table import (
    Choice,
    Key,
    Range,
    Record,
    Several,
    Text,
    TimeOfDay,
    Toggle,
)


def samples(kind):
    """Return both ends of a range, each option, and the same for each field."""
    match kind:
        case Key():
            return [None]
        case Toggle():
            return [True, False]
        case Choice():
            return list(kind.labels)
        case Range():
            return [kind.minimum, kind.maximum]
        case Text():
            return ["a" * max(1, kind.min_length), ("Z;=9" * 64)[: kind.max_length]]
        case TimeOfDay():
            return ["00:00", "23:59", *(["off"] if kind.can_be_off else [])]
        case Several():
            options = list(kind.choice.labels)
            return [*([option] for option in options), options]
        case Record():
            fields = {name: samples(field) for name, field in kind.fields.items()}
            first = {name: values[0] for name, values in fields.items()}
            return [
                first,
                *({name: v} for name, values in fields.items() for v in values[1:]),
            ]
    raise NotImplementedError(kind)


async def walk(rig, commands, prerequisites=None, values=None, once=()):
    """Read every reading, press every key, and set and read back every setting.

    `prerequisites` maps a pattern for "key" or "key=value" to the settings that must
    be made first. `values` maps a pattern for a key to the values to try in place of
    `samples`. The emulator's values are put back after each command. Of a family,
    the first member gets every sample, and the others one. So do the keys in `once`.
    """
    projector = rig.projector
    walker = _Walker(rig, prerequisites or {})
    families = set()
    failures = []
    for command in commands:
        tried = next(iter(_matching(values or {}, command.key)), None)
        if tried is None and command.writes:
            is_brief = command.family in families or command.key in once
            tried = samples(command.kind)[: 1 if is_brief else None]
        families |= {command.family} - {""}
        before = deepcopy(projector.values)
        try:
            await walker.visit(command, tried)
        except (AssertionError, HomeAssistantError) as error:
            failures.append(f"{walker.step}: {error!r}")
        projector.values.clear()
        projector.values.update(before)
    assert not failures, "\n".join(failures)


def _matching(patterns, name):
    return [found for pattern, found in patterns.items() if fnmatchcase(name, pattern)]


class _Walker:
    def __init__(self, rig, prerequisites):
        self._rig = rig
        self._prerequisites = prerequisites
        self.step = ""

    async def visit(self, command, values):
        await self._prepare(command.key)
        if not command.writes:
            assert await self._rig.get(command.key) is not None, "no value"
            return
        present = await self._rig.get(command.key) if values and command.reads else None
        states = set()
        for value in values:
            if await self._prepare(f"{command.key}={value}", exact=True):
                present = None
            present = await self._set(command, value, present)
            states.add(repr(self._rig.projector.values))
        if command.reads and len(values) > 1:
            assert len(states) > 1, "the projector's values never changed"

    async def _prepare(self, name, *, exact=False):
        self.step = name
        patterns = {
            pattern: settings
            for pattern, settings in self._prerequisites.items()
            if ("=" in pattern) == exact
        }
        needed = _matching(patterns, name)
        for settings in needed:
            for key, value in settings.items():
                await self._rig.set(key, value)
        return bool(needed)

    async def _set(self, command, value, present):
        projector = self._rig.projector
        if isinstance(value, dict):
            # Where the others cannot be read, a record must be given whole.
            expected = (present or {}) | value
            sent = value if command.reads else expected
        else:
            expected = sent = value
        before, heard = deepcopy(projector.values), projector.received[-1]
        confirm = {"confirm": True} if command.danger else {}
        await self._rig.set(command.key, sent, **confirm)
        assert projector.received[-1] is not heard, "nothing was sent"
        await asyncio.sleep(command.deaf_after)
        if command.reads:
            assert (read := await self._rig.get(command.key)) == expected, (
                f"read {read!r}"
            )
            if present not in (None, expected):
                assert projector.values != before, "the projector's values are the same"
        return expected
