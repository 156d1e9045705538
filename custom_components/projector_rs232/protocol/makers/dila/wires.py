"""How a D-ILA's values travel, and the constructors of its tables' lines.

Data is hexadecimal, of a fixed width. A reply may have more leading zeros, but never
fewer digits: there is no checksum, so that is what a lost byte looks like.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Unpack, override

from ...errors import GarbledError
from ...table import (
    NEVER,
    Channel,
    Choice,
    Command,
    Key,
    Kind,
    Range,
    Showing,
    Toggle,
    Traits,
    Value,
    Wire,
)
from .codec import order, query

_NAME_LENGTH = 10
# The laser's power at 0 % and at 100 %.
_DIMMEST, _BRIGHTEST = 0x6D, 0xDB


class ReadOnly(str):
    """The label of an option that only the projector picks. It is offered once seen."""

    __slots__ = ()


def digits(count: int) -> str:
    """Return the pattern of a number with that many digits."""
    return f" *0*[0-9A-F]{{{count}}} *"


@dataclass(frozen=True)
class Condition:
    """What must hold for a query to be answered. Asking it first saves a time-out."""

    code: str
    answers: tuple[bytes, ...]

    async def holds(self, channel: Channel) -> bool:
        """Ask the projector."""
        reply = await channel.ask(query(self.code, r"0*[\x000-9A-F] *"))
        return reply.strip()[-1:] in self.answers


@dataclass(frozen=True)
class Coded(Wire):
    """A wire with two or four letters."""

    code: str
    only_while: Condition | None = field(default=None, kw_only=True)

    @property
    @override
    def codes(self) -> str:
        return self.code

    @property
    def _expects(self) -> str:
        return digits(4)

    def _decode(self, data: bytes) -> Value:
        raise NotImplementedError

    def _encode(self, value: Value) -> str:
        return ""

    @override
    async def read(self, channel: Channel) -> Value:
        if self.only_while and not await self.only_while.holds(channel):
            return None
        return self._decode(await channel.ask(query(self.code, self._expects)))

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await channel.ask(order(self.code + self._encode(value)))


class Switch(Coded):
    """0 for off, 1 for on."""

    _expects = " *0*[01] *"

    @override
    def _decode(self, data: bytes) -> bool:
        return bool(int(data))

    @override
    def _encode(self, value: Value) -> str:
        return f"{value:d}"


class Number(Coded):
    """Four digits of two's complement."""

    @override
    def _decode(self, data: bytes) -> int:
        return int.from_bytes(int(data, 16).to_bytes(2), signed=True)

    @override
    def _encode(self, value: Value) -> str:
        return f"{value & 0xFFFF:04X}"


class LaserPower(Coded):
    """A percentage, spread over a few more steps than a hundred."""

    @override
    def _decode(self, data: bytes) -> int:
        if not _DIMMEST <= (level := int(data, 16)) <= _BRIGHTEST:
            raise GarbledError
        return round((level - _DIMMEST) * 100 / (_BRIGHTEST - _DIMMEST))

    @override
    def _encode(self, value: Value) -> str:
        return f"{_DIMMEST + (value * (_BRIGHTEST - _DIMMEST) + 50) // 100:04X}"


class Name(Coded):
    """Ten characters, filled up with spaces."""

    _expects = rf"[\x00 -~]{{{_NAME_LENGTH}}}"

    @override
    def _decode(self, data: bytes) -> str | None:
        return data.replace(b"\0", b" ").strip().decode() or None

    @override
    def _encode(self, value: Value) -> str:
        return f"{value:{_NAME_LENGTH}}"


@dataclass(frozen=True)
class Listed(Coded):
    """A choice's code, which has one digit or two."""

    choice: Choice

    @property
    def _width(self) -> int:
        return len(next(iter(self.choice.codes)))

    @property
    @override
    def _expects(self) -> str:
        # A later firmware may have outgrown one digit.
        return f" *0*[0-9A-F]{{{self._width},2}} *"

    @override
    def _decode(self, data: bytes) -> str:
        return self.choice.option_for(f"{int(data, 16):0{self._width}X}")

    @override
    def _encode(self, value: Value) -> str:
        return str(self.choice.code_for(value))


@dataclass(frozen=True)
class Told(Coded):
    """A value that cannot be set."""

    expects: str
    decode: Callable[[bytes], Value]

    @property
    @override
    def _expects(self) -> str:
        return self.expects

    @override
    def _decode(self, data: bytes) -> Value:
        return self.decode(data)


def toggle(key: str, code: str, **traits: Unpack[Traits]) -> Command:
    """Declare a setting that is on or off."""
    return Command(key, Toggle(), Switch(code), **traits)


def number(
    key: str,
    code: str,
    minimum: int,
    maximum: int,
    only_while: Condition | None = None,
    **traits: Unpack[Traits],
) -> Command:
    """Declare a number with its assumed ends."""
    traits["unconfirmed"] = f"JVC gives no range: {minimum} to {maximum} is assumed."
    kind = Range(minimum, maximum, assumed=True)
    return Command(key, kind, Number(code, only_while=only_while), **traits)


def choice(
    key: str,
    code: str,
    labels: Mapping[str, str],
    only_while: Condition | None = None,
    **traits: Unpack[Traits],
) -> Command:
    """Declare one out of a list."""
    kind = Choice(labels)
    return Command(key, kind, Listed(code, kind, only_while=only_while), **traits)


def with_options(command: Command, labels: Mapping[str, str]) -> Command:
    """Return a choice with another list."""
    assert isinstance(command.wire, Listed)
    assert isinstance(command.kind, Choice)
    rare = {code for code, label in labels.items() if isinstance(label, ReadOnly)}
    kind = replace(command.kind, codes=labels, rare=frozenset(rare))
    return replace(command, kind=kind, wire=replace(command.wire, choice=kind))


def reading(key: str, kind: Kind, wire: Wire, **traits: Unpack[Traits]) -> Command:
    """Declare a value that can only be asked."""
    traits["writes"] = NEVER
    return Command(key, kind, wire, **traits)


def press(key: str, code: str, **traits: Unpack[Traits]) -> Command:
    """Declare a command that is always the same."""
    traits["reads"] = NEVER
    return Command(key, Key(), Coded(code), **traits)


def remote(key: str, code: str, **traits: Unpack[Traits]) -> Command:
    """Declare a key of the remote control, by the last two digits of its code."""
    traits.setdefault("showing", Showing.REMOTE)
    return press(key, f"RC73{code}", **traits)
