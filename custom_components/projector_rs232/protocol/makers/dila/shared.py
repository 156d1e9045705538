"""What every D-ILA has, and the lists that several generations are built from."""

from ...table import ALSO_IN_STANDBY, Reading, Showing, Toggle, menu
from . import status
from .codec import SWITCHING_SECONDS
from .generation import Generation
from .wires import choice, reading, remote

PER_PICTURE_MODE = ("menu:picture", "menu:advanced", "menu:light")
PER_INPUT = (*PER_PICTURE_MODE, "menu:signal", "menu:position")


def numbered(*labels: str) -> dict[str, str]:
    """Give labels the codes from 0 up."""
    return {f"{code:X}": label for code, label in enumerate(labels)}


def series(label: str, first_code: int, count: int) -> dict[str, str]:
    """Return options such as User 1 to User 5, whose two-digit codes follow each other."""
    return {f"{first_code + n:02X}": f"{label} {n + 1}" for n in range(count)}


# fmt: off
HDMI = {"6": "HDMI 1", "7": "HDMI 2"}

SHARED = Generation().changed(
    *menu(
        "basic",
        choice("input", "IP", HDMI, affects=PER_INPUT),
        remote("hide", "1D", showing=Showing.DEFAULT, icon="mdi:eye-off"),
    ),
    *menu(
        "keys",
        remote("menu", "2E"),
        remote("up", "01"),
        remote("down", "02"),
        remote("left", "36"),
        remote("right", "34"),
        remote("enter", "2F"),
        remote("back", "03"),
        remote("info", "74"),
        remote("lens_control", "30"),
        remote("next_input", "08", deaf_after=SWITCHING_SECONDS, affects=("input", *PER_INPUT)),
    ),
    *menu("signal", reading("signal_present", Toggle(), status.SIGNAL_PRESENT, showing=Showing.DEFAULT, affects=("menu:signal",))),
    *menu("status", reading("model_name", Reading(), status.MODEL_NAME, reads=ALSO_IN_STANDBY)),
)
# What JVC's documents or two drivers give for every generation.
CONFIRMED = "input menu up down left right enter back info lens_control signal_present model_name"
# fmt: on
