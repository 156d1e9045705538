"""A D-ILA's lens: its memories, and the motors that the 2017 models let us run."""

import asyncio
from dataclasses import replace
from typing import override

from ...table import LENS_DIRECTIONS, NEVER, Channel, Command, Lens, Showing, Text, menu
from .codec import LENS_MEMORY_SECONDS, order
from .wires import Name, choice, press

# The letters for plus and for minus. The second letter alone makes one step.
_MOTORS = {
    "zoom": ("ZW", "ZT"),
    "focus": ("FF", "FN"),
    "horizontal": ("SR", "SL"),
    "vertical": ("SU", "SD"),
}


def memories(count: int) -> dict[str, str]:
    """Return the codes of that many memories. The menu counts from one."""
    return {str(n): str(n + 1) for n in range(count)}


def lens_memory(count: int) -> Command:
    """Declare the loading of a memory. From the Z1 on it also holds the screen's settings."""
    return choice(
        "lens_memory",
        "INML",
        memories(count),
        deaf_after=LENS_MEMORY_SECONDS,
        affects=("menu:position", "menu:geometry"),
    )


def lens_memory_save(count: int) -> Command:
    """Declare the saving of a memory."""
    return choice(
        "lens_memory_save",
        "INMS",
        memories(count),
        reads=NEVER,
        danger="overwrites_lens_memory",
    )


MEMORY_NAMES = tuple(
    Command(
        f"lens_memory_{n:02}_name",
        Text(10),
        Name(f"INM{n:X}"),
        showing=Showing.ACTIONS,
        family="lens_memory_<01-10>_name",
    )
    for n in range(1, 11)
)


def _step(motor: str) -> str:
    return f"IN1{motor[1]}"


STEPS = menu(
    "lens",
    *(
        press(f"lens_{axis}_{direction}", _step(motor), showing=Showing.EVERYDAY)
        for axis, motors in _MOTORS.items()
        for direction, motor in zip(LENS_DIRECTIONS, motors, strict=True)
    ),
)


class DilaLens(Lens):
    """The motors have one speed, and run until they are stopped."""

    axes = tuple(_MOTORS)
    serial_only = False
    codes = ", ".join(f"IN{motor}" for motors in _MOTORS.values() for motor in motors)

    @override
    async def move(
        self, channel: Channel, axis: str, plus: bool, speed: str, seconds: float
    ) -> None:
        motor = _MOTORS[axis][not plus]
        if not seconds:
            await channel.ask(order(_step(motor)))
            return
        async with channel.ending_with(replace(order(f"IN{motor}0"), urgent=True)):
            await channel.ask(order(f"IN{motor}1"))
            await asyncio.sleep(seconds)
