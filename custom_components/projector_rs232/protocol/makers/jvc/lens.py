"""A JVC's lens, whose motors run from START until STOP."""

import asyncio
from dataclasses import replace
from typing import override

from ...table import Channel, Lens, Value
from .wires import Coded, order

# The codes for plus and for minus. Zoom's plus enlarges the picture.
MOTORS = {"zoom": ("U13", "U14"), "focus": ("U15", "U16"), "vertical": ("U34", "U35")}
STEP_SECONDS = 0.2


async def _run(channel: Channel, code: str, seconds: float) -> None:
    async with channel.ending_with(replace(order(f"{code} 0"), urgent=True)):
        await channel.ask(order(f"{code} 1"))
        await asyncio.sleep(seconds)


class JvcLens(Lens):
    """The motors have one speed."""

    def __init__(self, *axes: str) -> None:
        self.axes = axes
        self.codes = ", ".join(code for axis in axes for code in MOTORS[axis])

    @override
    async def move(
        self, channel: Channel, axis: str, plus: bool, speed: str, seconds: float
    ) -> None:
        await _run(channel, MOTORS[axis][not plus], max(seconds, STEP_SECONDS))


class LensStep(Coded):
    """A short run of one motor."""

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await _run(channel, self.code, STEP_SECONDS)
