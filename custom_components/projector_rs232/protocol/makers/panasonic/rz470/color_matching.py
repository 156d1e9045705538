"""Color matching."""

from functools import partial

from ....table import Showing, menu
from ..forms import COMMAS_OR_DOTS, Fields, Number
from ..wires import choice, number, setting, toggle


def _mix(*needed: str) -> Fields:
    """Return a mix of primaries, in which those that make the color cannot be 0."""
    primaries = ("red", "green", "blue")
    return Fields(
        COMMAS_OR_DOTS,
        **{
            name: Number(256 if name in needed else 0, 2048, "04") for name in primaries
        },
    )


# Set whole, from a colorimeter. Even a disabled entity per field would cost memory.
_calibration = partial(setting, showing=Showing.ACTIONS)

# fmt: off
_COORDINATE = Number(0, 0.999, "04", scale=1000)
_POINT = Fields(COMMAS_OR_DOTS, luminance=Number(0, 65535, "05"), x=_COORDINATE, y=_COORDINATE)
_TARGETS = ("red", "green", "blue", "cyan", "magenta", "yellow", "white")

COLOR_MATCHING = menu(
    "color_matching",
    choice("color_matching", "CMAI0", {0: "Off", 1: "3 colors", 2: "7 colors", 4: "Measured"}, affects=("menu:color_matching", "color_temperature")),
    setting("three_colors_red", "VMR QMR", _mix("red"), name="3 colors red"),
    setting("three_colors_green", "VMG QMG", _mix("green"), name="3 colors green"),
    setting("three_colors_blue", "VMB QMB", _mix("blue"), name="3 colors blue"),
    number("three_colors_white", "VMW QMW", 256, 2048, "04", name="3 colors white"),
    toggle("three_colors_auto_test_pattern", "CATI0", name="3 colors auto test pattern"),
    _calibration("seven_colors_red", "C7CS0", _mix("red"), name="7 colors red"),
    _calibration("seven_colors_green", "C7CS1", _mix("green"), name="7 colors green"),
    _calibration("seven_colors_blue", "C7CS2", _mix("blue"), name="7 colors blue"),
    _calibration("seven_colors_cyan", "C7CS3", _mix("green", "blue"), name="7 colors cyan"),
    _calibration("seven_colors_magenta", "C7CS4", _mix("red", "blue"), name="7 colors magenta"),
    _calibration("seven_colors_yellow", "C7CS5", _mix("red", "green"), name="7 colors yellow"),
    _calibration("seven_colors_white", "C7CS6", _mix("red", "green", "blue"), name="7 colors white"),
    toggle("seven_colors_auto_test_pattern", "CATI1", name="7 colors auto test pattern"),
    _calibration("measured_black", "CMMS0", _POINT),
    _calibration("measured_red", "CMMS1", _POINT),
    _calibration("measured_green", "CMMS2", _POINT),
    _calibration("measured_blue", "CMMS3", _POINT),
    _calibration("measured_white", "CMMS4", _POINT, lead="CMMS3="),
    *(_calibration(f"target_{color}", f"CMTS{index}", _POINT, echo=rf"VXX:CMTS{index}=\d{{13}}") for index, color in enumerate(_TARGETS)),
    toggle("measured_auto_test_pattern", "CATI3"),
)
# fmt: on
