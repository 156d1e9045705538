"""How a Hitachi's values travel, and the constructors of its tables' lines.

A type is written as a number, so the manual's bytes "07 20" are 0x2007.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
import re
from typing import Unpack, override

from ...table import (
    NEVER,
    Channel,
    Choice,
    Command,
    Key,
    Reading,
    Request,
    Toggle,
    Traits,
    Unit,
    Value,
    Wire,
)
from .codec import DATA, Action, request

# Several types are tried in turn, for what later models keep elsewhere.
type Types = int | tuple[int, ...]


def query(type_: int, highest: int | None = None) -> Request:
    """Build a query, which may take only answers from zero to a small number."""
    get = request(Action.GET, type_)
    if highest is None:
        return get
    return replace(get, expects=re.compile(DATA + rb"[\x00-\x%02x]\x00" % highest))


def number_in(reply: bytes, *, signed: bool = False) -> int:
    """Return the number in a reply with data."""
    return int.from_bytes(reply[1:], "little", signed=signed)


@dataclass(frozen=True)
class Typed(Wire):
    """A number without a sign, under a type."""

    type_: Types

    @property
    def types(self) -> tuple[int, ...]:
        """Return the types to try, best first."""
        return (self.type_,) if isinstance(self.type_, int) else self.type_

    @property
    @override
    def codes(self) -> str:
        words = (type_.to_bytes(2, "little") for type_ in self.types)
        return " or ".join(word.hex(" ").upper() for word in words)

    @override
    async def read(self, channel: Channel) -> Value:
        return number_in(await self._get(channel))

    async def _get(self, channel: Channel, highest: int | None = None) -> bytes:
        return await channel.ask_any(*(query(type_, highest) for type_ in self.types))

    async def _send(self, channel: Channel, action: Action, setting: int = 0) -> None:
        await channel.ask_any(
            *(request(action, type_, setting) for type_ in self.types),
            like=query(self.types[0]),
        )


@dataclass(frozen=True)
class Counted(Typed):
    """One of a few values, which are numbered from zero."""

    values: tuple[Value, ...]

    @override
    async def read(self, channel: Channel) -> Value:
        return self.values[number_in(await self._get(channel, len(self.values) - 1))]

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await self._send(channel, Action.SET, self.values.index(value))


@dataclass(frozen=True)
class Listed(Typed):
    """A choice's code."""

    choice: Choice

    @override
    async def read(self, channel: Channel) -> str:
        return self.choice.option_for(number_in(await self._get(channel)))

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await self._send(channel, Action.SET, int(self.choice.code_for(value)))


@dataclass(frozen=True)
class Pressed(Typed):
    """A request that is always the same."""

    action: Action
    setting: int

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await self._send(channel, self.action, self.setting)


def toggle(key: str, type_: Types, **traits: Unpack[Traits]) -> Command:
    """Declare a setting that is on or off."""
    return Command(key, Toggle(), Counted(type_, (False, True)), **traits)


def choice(
    key: str,
    type_: int,
    labels: Mapping[int, str],
    rare: Mapping[int, str] | None = None,
    **traits: Unpack[Traits],
) -> Command:
    """Declare one out of a list. A rare option is offered once it has been seen."""
    kind = Choice({**labels, **(rare or {})}, rare=frozenset(rare or ()))
    return Command(key, kind, Listed(type_, kind), **traits)


def reading(
    key: str, type_: Types, unit: Unit | None = None, **traits: Unpack[Traits]
) -> Command:
    """Declare a number that can only be asked."""
    traits["writes"] = NEVER
    return Command(key, Reading(unit, numeric=True), Typed(type_), **traits)


def key(
    key: str,
    type_: Types,
    action: Action = Action.EXECUTE,
    setting: int = 0,
    **traits: Unpack[Traits],
) -> Command:
    """Declare a press."""
    traits["reads"] = NEVER
    return Command(key, Key(), Pressed(type_, action, setting), **traits)
