"""The motorised lens, which moves by one step for each binary command."""

import asyncio
import re
from typing import Unpack, override

from ...table import (
    LENS_AXES,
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

    @override
    async def move(
        self, channel: Channel, axis: str, plus: bool, speed: str, seconds: float
    ) -> None:
        step = _request(axis, _SPEEDS[speed], _PLUS if plus else _MINUS)
        loop = asyncio.get_running_loop()
        # The wait for the line is not part of the move.
        await channel.ask(step)
        end = loop.time() + seconds
        while loop.time() + PanasonicCodec.gap <= end:
            await channel.ask(step)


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
