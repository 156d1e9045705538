"""The lines that several series have in common."""

from collections.abc import Mapping
import re
from typing import Unpack

from ...table import ALSO_IN_STANDBY, Command, Pace, Reading, Showing, Unit, menu
from .forms import WORD, Fields, Number, Worded
from .labels import ALL_LANGUAGES, PICTURE_MODES, PROJECTION_METHODS, TV_SYSTEMS
from .quirks import Input
from .readings import HOURS, MAC, TEMPERATURE, Told, text
from .wires import Notes, button, choice, number, query, remote, setting, toggle

# Longer than an input code, and with fewer digits than a serial number.
_BARE_MODEL = r"(?!.{0,3}\Z|.{11}|ERR?\d)[A-Z]{1,4}\d{1,5}(?:[A-Z]{1,4}\d?[A-Z]{0,2})?"
_MODEL = rf"PT[- ][A-Z]{{1,4}}\d[A-Z0-9/-]{{0,15}}|{_BARE_MODEL}"
MODEL_QUERY = query("QID", _MODEL)

_NO_INPUT = "|".join([*PICTURE_MODES, *ALL_LANGUAGES, *TV_SYSTEMS, r"AT\d", "P60"])
# An input can lie behind a Digital Link box (DL1:HD1) or in a slot (AU1,SD1).
_ANY_INPUT = rf"[A-Z]{{2}}\d[.,:][A-Z][A-Z0-9]{{2}}|(?!{_NO_INPUT}){WORD}"

# What the projector keeps for each input or signal.
PER_SIGNAL = ("menu:picture", "menu:position", "menu:advanced")


def named_like(pattern: str) -> re.Pattern[str]:
    """Return what matches a model's name, with or without "PT-" before it."""
    return re.compile(f"(?:PT[- ]?)?(?:{pattern})", re.IGNORECASE)


def input_select(
    labels: Mapping[str, str], wire: type[Input] = Input, **notes: Unpack[Notes]
) -> Command:
    """Declare the input, which may be chosen in standby but not read."""
    notes.setdefault("writes", ALSO_IN_STANDBY)
    notes["affects"] = (*PER_SIGNAL, "freeze", "menu:memory", *notes.get("affects", ()))
    return setting(
        "input", "IIS QIN", Worded(labels, unlisted=_ANY_INPUT), wire, **notes
    )


def temperature(key: str, sensor: int, **notes: Unpack[Notes]) -> Command:
    """Declare one of the temperature sensors."""
    notes.update({"standby": True, "pace": Pace.HEALTH})
    return setting(key, f"QTM:{sensor}", TEMPERATURE, **notes)


def white_balance(lowest: int, highest: int, offset: int) -> tuple[Command, ...]:
    """Declare the six white balance values, given the range of the low ones."""
    colors = {"red": "R", "green": "G", "blue": "B"}
    return (
        *(
            number(
                f"white_balance_low_{color}",
                f"VO{c} QO{c}",
                lowest,
                highest,
                "03",
                offset=offset,
            )
            for color, c in colors.items()
        ),
        *(
            number(f"white_balance_high_{color}", f"VH{c} QH{c}", 0, 255, "03")
            for color, c in colors.items()
        ),
    )


def zoom(highest: int) -> tuple[Command, ...]:
    """Declare the digital zoom."""
    # fmt: off
    return (
        toggle("zoom_interlocked", "OZS QZS", affects=("zoom_both", "zoom_horizontal", "zoom_vertical")),
        number("zoom_both", "OZO QZO", 50, highest, "03", unit=Unit.PERCENT, affects=("zoom_horizontal", "zoom_vertical")),
        number("zoom_horizontal", "OZH QZH", 50, highest, "03", unit=Unit.PERCENT),
        number("zoom_vertical", "OZV QZV", 50, highest, "03", unit=Unit.PERCENT),
    )
    # fmt: on


def blanking(lines: int, dots: int, **notes: Unpack[Notes]) -> tuple[Command, ...]:
    """Declare the blanking of the four edges."""
    return (
        number("blanking_upper", "DBU QLU", 0, lines, "03", **notes),
        number("blanking_lower", "DBB QLB", 0, lines, "03", **notes),
        number("blanking_left", "DBL QLL", 0, dots, "03", **notes),
        number("blanking_right", "DBR QLR", 0, dots, "03", **notes),
    )


_SUB_MEMORY = Fields("-", signal=Number(1, 95, "02"), number=Number(1, 96, "02"))

# fmt: off
FREEZE = toggle("freeze", "OFZ QFZ")
AUTO_SETUP = button("auto_setup", "OAS", icon="mdi:auto-fix", showing=Showing.EVERYDAY, affects=("menu:position", "menu:advanced"))
ON_SCREEN_DISPLAY = toggle("on_screen_display", "OOS QOS", name="On-screen display", momentary=True)
SHARPNESS = number("sharpness", "VSR QVS", 0, 15, "03")
OSD_DESIGN = number("osd_design", "MOD QOD", 1, 6, offset=-1, name="OSD design", standby=True)
WARNING_MESSAGE = toggle("warning_message", "WMDI0", standby=True)
PROJECTION_METHOD = choice("projection_method", "OIL QSP", PROJECTION_METHODS, standby=True, affects=("daylight_view",))
PROJECTOR_HOURS = setting("projector_hours", "QST", HOURS, standby=True)
INTAKE_TEMPERATURE = temperature("intake_temperature", 0)
MODEL_NAME = setting("model_name", "QID", Told(Reading(), _MODEL, str.upper), standby=True)
SERIAL_NUMBER = setting("serial_number", "QSN", text("[0-9A-Za-z -]{0,20}"), standby=True)
MAC_ADDRESS = setting("mac_address", "QMA", MAC, name="MAC address", standby=True)

CURSOR_KEYS = (
    remote("menu", "OMN"),
    remote("up", "OCU"),
    remote("down", "OCD"),
    remote("left", "OCL"),
    remote("right", "OCR"),
    remote("default", "OST", affects=PER_SIGNAL),
)
# In standby these work only while the audio is kept on.
VOLUME_KEYS = (
    remote("volume_up", "AUU", writes=ALSO_IN_STANDBY, affects=("volume",)),
    remote("volume_down", "AUD", writes=ALSO_IN_STANDBY, affects=("volume",)),
)
SIGNAL_KEYS = (
    remote("aspect_key", "VS1", affects=("aspect",)),
    remote("system_selector_key", "OSL", affects=("menu:picture",)),
    *(remote(f"digit_{digit}", f"ONK:{digit}") for digit in range(10)),
)
SUB_MEMORIES = menu(
    "memory",
    number("sub_memory", "OCS QSB", 1, 96, "02", momentary=True, affects=PER_SIGNAL),
    setting("select_sub_memory", "OCS", _SUB_MEMORY, affects=(*PER_SIGNAL, "sub_memory")),
    button("store_sub_memory", "OES", danger="overwrites_sub_memory", affects=("sub_memory",)),
    setting("delete_sub_memory", "ODS", _SUB_MEMORY, danger="erases_sub_memory", affects=("sub_memory",)),
)
# fmt: on
