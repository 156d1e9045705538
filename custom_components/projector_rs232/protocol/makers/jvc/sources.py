"""A JVC's inputs, its classes of signal ("sources"), and the channels that pair them."""

from dataclasses import dataclass
from typing import override

from ...errors import GarbledError
from ...table import Channel, Choice, Range, Reading, Record, Several, Unit, Value
from .wires import WORD, Coded, order, query

INPUTS = {0: "S-Video", 1: "Video", 2: "Component", 3: "RGB 1", 4: "RGB 2"}

_STANDARD = {0x00: "NTSC", 0x01: "PAL/SECAM"}
_VIDEO = _STANDARD | {0x02: "720p", 0x03: "480p", 0x04: "1080i"}
# fmt: off
_COMPUTER = {
    0x05: "PC-98", 0x06: "VGA 1", 0x07: "VGA 3", 0x08: "Mac 13", 0x09: "VGA VESA",
    0x0A: "SVGA 1", 0x0B: "SVGA 2", 0x0C: "Mac 16", 0x0D: "XGA 1", 0x0E: "XGA 2",
    0x0F: "Mac 19", 0x10: "Mac 21", 0x11: "SXGA 1", 0x12: "SXGA 2", 0x13: "SXGA 3",
}
# fmt: on
NUMBERS = range(1, 11)
_BEFORE_USER_1 = 0x17
_USER = {_BEFORE_USER_1 + number: f"User {number}" for number in NUMBERS}
SOURCES = _VIDEO | _COMPUTER | _USER

_TAKES = {0: _STANDARD, 1: _STANDARD, 2: _VIDEO, 3: _COMPUTER, 4: _VIDEO | _COMPUTER}


def assignable(input_code: int) -> dict[int, str]:
    """Return the sources that an input can be tied to."""
    # The manual's table gives Auto the code of SVGA 1, which wins where it is possible.
    return {0xA0: "Auto", 0x0A: "Auto"} | _TAKES[input_code] | _USER


_NOT_SET = 0xFF
_INPUT = Choice(INPUTS)
_SOURCE = Choice(SOURCES)
_BITMAP_BYTES = 5
SWITCHERS = 20

CHANNEL = Record(
    {
        "input": _INPUT,
        "sources": Several(_SOURCE),
        "switcher": Range(0, SWITCHERS),
    }
)
USER_SOURCE = Record(
    {
        "name": Reading(),
        "input": _INPUT,
        "basic_source": _SOURCE,
        "horizontal_frequency": Reading(Unit.KILOHERTZ),
        "vertical_frequency": Reading(Unit.HERTZ),
        "lines_in_two_fields": Reading(numeric=True),
    }
)


@dataclass(frozen=True)
class ChannelSetup(Coded):
    """A channel's input, one bit for each of its sources, and its switcher number."""

    number: int

    @override
    async def read(self, channel: Channel) -> Value:
        expects = (
            f"{self.number:02X} (0?[0-4]|FF)( [0-9A-F]{{2}}){{5}} (00)?[0-9A-F]{{2}}"
        )
        reply = await channel.ask(query(f"{self.code} {self.number:02X}", expects))
        _, input_code, *bitmap, switcher = (int(part, 16) for part in reply.split())
        if input_code == _NOT_SET:
            return None
        bits = int.from_bytes(bitmap, "little")
        sources = [source for source in SOURCES if bits >> source & 1]
        if switcher > SWITCHERS or len(sources) != bits.bit_count():
            raise GarbledError
        return {
            "input": _INPUT.option_for(input_code),
            "sources": [_SOURCE.option_for(source) for source in sources],
            "switcher": switcher,
        }

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        bits = sum(1 << int(_SOURCE.code_for(source)) for source in value["sources"])
        parameters = bytes(
            [
                self.number,
                int(_INPUT.code_for(value["input"])),
                *bits.to_bytes(_BITMAP_BYTES, "little"),
                value["switcher"],
            ]
        )
        await channel.ask(order(f"{self.code} {parameters.hex(' ').upper()}"))


@dataclass(frozen=True)
class UserSource(Coded):
    """A signal that was registered in the projector's menu."""

    number: int

    @override
    async def read(self, channel: Channel) -> Value:
        expects = f"[ -~]{{1,9}} 0?[0-4] (00)?[0-9A-F]{{2}} {WORD} {WORD} {WORD}"
        reply = await channel.ask_any(
            query(f"{self.code} {_BEFORE_USER_1 + self.number:02X}", expects),
            query(f"{self.code} {self.number:02X}", expects),
        )
        name, *numbers = reply.decode().rsplit(" ", 5)
        if name.isspace():
            return None
        input_code, source, horizontal, vertical, lines = (int(n, 16) for n in numbers)
        return {
            "name": name.strip(),
            "input": _INPUT.option_for(input_code),
            "basic_source": _SOURCE.option_for(source),
            "horizontal_frequency": horizontal / 100,
            "vertical_frequency": vertical / 100,
            "lines_in_two_fields": lines,
        }
