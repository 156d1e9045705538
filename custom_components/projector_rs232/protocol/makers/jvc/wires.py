"""How a JVC's values travel, and the constructors of its table's lines.

Parameters are hexadecimal, of a fixed width, with a space before each.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
import re
from typing import Unpack, override

from ...errors import GarbledError
from ...table import (
    NEVER,
    Channel,
    Choice,
    Command,
    Kind,
    Range,
    Request,
    Toggle,
    Traits,
    Value,
    Wire,
)

# Four digits, or a positive number without its zeros. Anything between has lost a byte.
WORD = "(?:[0-9A-F]{4}|[1-9A-E][0-9A-F]{1,2}|[0-9A-F])"
# What may stand before a single digit.
PADDING = "(?:0|000)?"
_BY_DIGITS = {1: f"{PADDING}[0-9A-F]", 2: "(?:00)?[0-9A-F]{2}", 4: WORD}
_NO_DATA = re.compile(b"")
# Only the projector knows the real ends.
_ANY_NUMBER = Range(-0x8000, 0x7FFF)


def query(text: str, expects: str) -> Request:
    """Build a query from its code and parameters, and the pattern of its answer."""
    pattern = re.compile(expects.encode(), re.IGNORECASE)
    return Request(f"?{text}".encode(), pattern, is_query=True)


def order(text: str) -> Request:
    """Build a command from its code and parameters."""
    return Request(f"!{text}".encode(), _NO_DATA)


def signed(word: bytes) -> int:
    """Return the number in four digits of two's complement."""
    return int.from_bytes(int(word, 16).to_bytes(2), signed=True)


@dataclass(frozen=True)
class Coded(Wire):
    """A wire with one code, which may include a parameter that picks the value."""

    code: str

    @property
    @override
    def codes(self) -> str:
        return self.code


class Switch(Coded):
    """0 for off, 1 for on."""

    @override
    async def read(self, channel: Channel) -> bool:
        return bool(int(await channel.ask(query(self.code, f"{PADDING}[01]"))))

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await channel.ask(order(f"{self.code} {value:d}"))


class Number(Coded):
    """A signed number whose ends the projector tells."""

    asks_limits = True

    @override
    async def read(self, channel: Channel) -> int:
        return signed(await channel.ask(query(self.code, WORD)))

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await channel.ask(order(f"{self.code} {value & 0xFFFF:04X}"))

    @override
    async def limits(self, channel: Channel) -> Range:
        reply = await channel.ask(query(f"{self.code} *", f"{WORD} {WORD} {WORD}"))
        minimum, maximum, _default = map(signed, reply.split())
        if minimum > maximum:
            raise GarbledError
        return Range(minimum, maximum)


@dataclass(frozen=True)
class Listed(Coded):
    """A choice's code."""

    choice: Choice
    digits: int = 1
    # The pattern of what follows the code in a reply.
    then: str = ""
    # The code that stands for no value.
    nothing: int | None = None

    @override
    async def read(self, channel: Channel) -> str | None:
        reply = await channel.ask(query(self.code, _BY_DIGITS[self.digits] + self.then))
        code = int(reply.split()[0], 16)
        return None if code == self.nothing else self.choice.option_for(code)

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        code = self.choice.code_for(value)
        await channel.ask(order(f"{self.code} {code:0{self.digits}X}"))


@dataclass(frozen=True)
class Told(Coded):
    """A value that is part of a reply, and cannot be set."""

    expects: str
    decode: Callable[[bytes], Value]

    @override
    async def read(self, channel: Channel) -> Value:
        return self.decode(await channel.ask(query(self.code, self.expects)))


@dataclass(frozen=True)
class Sent(Coded):
    """A command that has no query."""

    # A format, which is given the value.
    parameter: str

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await channel.ask(order(f"{self.code} {self.parameter.format(value)}"))


class NewId(Coded):
    """The projector's ID. The reply already comes from the new one."""

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        body = order(f"{self.code} {value:X}").body
        await channel.ask(Request(body, _NO_DATA, reply_from=str(value)))


def toggle(key: str, code: str, **traits: Unpack[Traits]) -> Command:
    """Declare a setting that is on or off."""
    return Command(key, Toggle(), Switch(code), **traits)


def number(key: str, code: str, **traits: Unpack[Traits]) -> Command:
    """Declare a number."""
    return Command(key, _ANY_NUMBER, Number(code), **traits)


def choice(
    key: str,
    code: str,
    labels: Mapping[int, str],
    *,
    digits: int = 1,
    then: str = "",
    nothing: int | None = None,
    **traits: Unpack[Traits],
) -> Command:
    """Declare one out of a list."""
    kind = Choice(labels)
    return Command(key, kind, Listed(code, kind, digits, then, nothing), **traits)


def reading(key: str, kind: Kind, wire: Wire, **traits: Unpack[Traits]) -> Command:
    """Declare a value that can only be asked."""
    traits["writes"] = NEVER
    return Command(key, kind, wire, **traits)


def action(key: str, kind: Kind, wire: Wire, **traits: Unpack[Traits]) -> Command:
    """Declare a command that cannot be asked."""
    traits["reads"] = NEVER
    return Command(key, kind, wire, **traits)
