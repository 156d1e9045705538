"""The motorised lens, which moves by one step for each command."""

import asyncio
from collections.abc import Iterator
import re
from typing import Unpack, override

from ...table import (
    LENS_AXES,
    LENS_DIRECTIONS,
    NEVER,
    Channel,
    Command,
    Key,
    Lens,
    Request,
    Showing,
    Traits,
    Value,
    Wire,
    menu,
)
from .codec import PanasonicCodec
from .wires import button, choice, order

_AXES = {"horizontal": 0, "vertical": 1, "focus": 2, "zoom": 3}
_SPEEDS = {"slow": 0, "normal": 1, "fast": 2}
# Plus is right, up, forward or in.
_PLUS, _MINUS = 0, 1
_HOME, _CANCEL, _START = 0x80, 0, 1
_CALLBACK = re.compile(rb"\xb3\x7c...", re.DOTALL)


def _request(axis: str, speed: int, direction: int) -> Request:
    body = bytes([0xB1, 0x7C, _AXES[axis], speed, direction])
    return Request(body, _CALLBACK, reply_length=8)


class SteppedLens(Lens):
    """Moves for a time by sending one step after another."""

    codes = "B1 7C"
    axes = LENS_AXES
    has_speeds = True

    def step(self, axis: str, plus: bool, speed: str) -> Request:
        """Return the command for one step."""
        return _request(axis, _SPEEDS[speed], _PLUS if plus else _MINUS)

    @override
    async def move(
        self, channel: Channel, axis: str, plus: bool, speed: str, seconds: float
    ) -> None:
        step = self.step(axis, plus, speed)
        loop = asyncio.get_running_loop()
        # The wait for the line is not part of the move.
        await channel.ask(step)
        end = loop.time() + seconds
        while loop.time() + PanasonicCodec.gap <= end:
            await channel.ask(step)


class CurrentLens(SteppedLens):
    """The lens of the current series, whose steps are text and also cross the LAN."""

    codes = "VXX:LNSI2 to VXX:LNSI5"
    serial_only = False
    # No query tells of a motor lens, but every list with one also has QID.
    needs = ("model_name",)

    @override
    def step(self, axis: str, plus: bool, speed: str) -> Request:
        code = 100 * _SPEEDS[speed] + (_PLUS if plus else _MINUS)
        return order(f"VXX:LNSI{_AXES[axis] + 2}={code:+06}")

    def keys(self) -> Iterator[Command]:
        """Declare a disabled button for a slow step each way."""
        for axis in self.axes:
            for action in LENS_DIRECTIONS:
                body = self.step(axis, action == "plus", "slow").body.decode()
                key = f"lens_{axis}_{action}"
                yield button(key, body, showing=Showing.EVERYDAY, needs=self.needs)


def lens_memories(count: int) -> dict[int, str]:
    """Return the memories' numbers in the menu by their codes, which count from 0."""
    return {code: str(code + 1) for code in range(count)}


def lens_memory(code: str, count: int, needs: tuple[str, ...] = ()) -> Command:
    """Declare the lens memory, which can be loaded but not asked for."""
    memories = lens_memories(count)
    return choice(
        "lens_memory", code, memories, assumed=True, deaf_after=15, needs=needs
    )


class _LensKey(Wire):
    def __init__(self, request: Request) -> None:
        self._request = request

    @property
    @override
    def codes(self) -> str:
        return self._request.body.hex(" ").upper()

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await channel.ask(self._request)


def _key(
    axis: str, action: str, speed: int, direction: int, **traits: Unpack[Traits]
) -> Command:
    traits.update({"reads": NEVER, "serial_only": True})
    wire = _LensKey(_request(axis, speed, direction))
    return Command(f"lens_{axis}_{action}", Key(), wire, **traits)


LENS_KEYS = menu(
    "lens",
    *(
        _key(axis, action, _SPEEDS["slow"], direction, showing=Showing.EVERYDAY)
        for axis in LENS_AXES
        for action, direction in (("plus", _PLUS), ("minus", _MINUS))
    ),
    *(
        _key(axis, action, _HOME, direction)
        for axis in ("horizontal", "vertical")
        for action, direction in (("home", _START), ("home_cancel", _CANCEL))
    ),
)
