"""The commands of the CP-S210."""

from ...table import ALSO_IN_STANDBY, Command, Range, Showing, Unit, menu
from .codec import Action
from .status import PROBLEM
from .stepping import stepped
from .wires import Counted, choice, key, reading, toggle

_PER_INPUT = (
    "menu:picture",
    "menu:position",
    "menu:signal",
    "volume",
    "av_mute",
    "freeze",
)
_MEMORIES = range(1, 5)
_LEVELS = {1: "Low", 2: "Middle", 3: "High"}


def _user_gain(color: str, type_: int) -> Command:
    backwards = Counted(type_, (100, 90, 80, 70, 60, 50))
    return Command(f"user_{color}_gain", Range(50, 100, 10, Unit.PERCENT), backwards)


# fmt: off
_LANGUAGES = (
    "English", "French", "German", "Spanish", "Italian", "Norwegian", "Dutch", "Portuguese",
    "Japanese", "Chinese", "Korean", "Swedish", "Russian", "Finnish", "Polish",
)

TABLE = (
    *menu(
        "basic",
        choice("input", 0x2000, {0: "RGB", 1: "Video", 2: "S-Video", 5: "Component"}, affects=_PER_INPUT),
        toggle("av_mute", 0x3020),
        toggle("freeze", 0x3002),
        key("auto_setup", 0x200A, icon="mdi:auto-fix", showing=Showing.EVERYDAY, affects=("menu:position", "tv_system")),
    ),
    *menu(
        "signal",
        choice("component_terminal", 0x2017, {0: "Component", 1: "SCART RGB"}),
        choice("color_space", 0x2204, {0: "Auto", 1: "RGB", 2: "SMPTE 240", 3: "Rec. 709", 4: "Rec. 601"}),
        choice("yc_separation", 0x220A, {0: "Off", 1: "Normal", 2: "Still image"}, name="3D Y/C separation"),
        choice("progressive", 0x2207, {0: "Off", 1: "TV", 2: "Film"}),
        toggle("s2_aspect", 0x220B, affects=("aspect",), unconfirmed="The query is misprinted as a set, and is sent as its printed CRC demands."),
    ),
    *menu(
        "picture",
        choice("picture_mode", 0x30A1, {0: "Normal", 1: "Cinema", 2: "Dynamic", 0x10: "Custom"}, affects=("custom_gamma", "color_temperature", "user_*")),
        *stepped("custom_gamma", 0x30A0, 0, 32),
        choice("color_temperature", 0x30B0, _LEVELS | {0x10: "User"}, affects=("user_*",)),
        _user_gain("red", 0x30B1),
        _user_gain("green", 0x30B2),
        _user_gain("blue", 0x30B3),
        *stepped("brightness", 0x2003, -32, 32, reset=0x7000),
        *stepped("contrast", 0x2004, -32, 32, reset=0x7001),
        *stepped("white_balance_red", 0x2005, -32, 32, reset=0x7005),
        *stepped("white_balance_green", 0x2012, -32, 32, reset=0x7029),
        *stepped("white_balance_blue", 0x2006, -32, 32, reset=0x7006),
        *stepped("sharpness", 0x2201, -32, 32, reset=0x7009),
        *stepped("color", 0x2202, -32, 32, reset=0x700A),
        *stepped("tint", 0x2203, -32, 32, reset=0x700B),
        choice("tv_system", 0x2200, {10: "Auto", 4: "NTSC", 2: "NTSC 4.43", 5: "PAL", 8: "PAL-M", 7: "PAL-N", 9: "SECAM"}, name="TV system"),
        choice("noise_reduction", 0x2206, _LEVELS),
    ),
    *menu(
        "position",
        choice("screen_type", 0x2013, {0: "4:3", 1: "16:9 top", 2: "16:9 center", 3: "16:9 bottom"}, affects=("aspect",), unconfirmed="Three rows misprint the type, and are sent as their printed CRCs demand."),
        choice("aspect", 0x2008, {0: "4:3", 1: "16:9", 3: "15:9", 4: "32:15", 5: "Wide", 6: "Zoom"}),
        *stepped("overscan", 0x2209, 0, 100, reset=0x7027),
        *stepped("dot_clock", 0x2102, 0, 2500, reset=0x7004),
        *stepped("clock_phase", 0x2103, 0, 63),
        toggle("frame_lock", 0x3014),
        *stepped("horizontal_position", 0x2101, -128, 512, reset=0x7003),
        *stepped("vertical_position", 0x2100, -128, 128, reset=0x7002),
        *stepped("magnify", 0x3007, 0, 48, momentary=True, showing=Showing.EVERYDAY, icon="mdi:magnify-plus"),
    ),
    *menu("geometry", *stepped("keystone", 0x2007, -128, 127, reset=0x700C)),
    *menu(
        "memory",
        *(key(f"load_memory_{n}", 0x2014, Action.SET, n - 1, showing=Showing.EVERYDAY, affects=("menu:picture",)) for n in _MEMORIES),
        *(key(f"save_memory_{n}", 0x2015, Action.SET, n - 1, danger="overwrites_picture_memory") for n in _MEMORIES),
    ),
    *menu(
        "audio",
        *stepped("volume", 0x2001, 0, 32),
        toggle("mute", 0x2002),
    ),
    *menu(
        "display",
        choice("language", 0x3005, dict(enumerate(_LANGUAGES)), unconfirmed="Japanese, Chinese and Korean are illegible in the manual, and are named by their place."),
        choice("blank_color", 0x3000, {3: "Blue", 5: "White", 6: "Black"}),
        choice("startup_logo", 0x3004, {1: "Off", 0: "On"}),
        toggle("messages", 0x3017),
        *stepped("menu_horizontal_position", 0x3015, 0, 100, reset=0x7043),
        *stepped("menu_vertical_position", 0x3016, 0, 100, reset=0x7044),
    ),
    *menu("light", choice("light_power", 0x3300, {0: "Normal", 1: "Whisper"})),
    *menu(
        "setup",
        choice("projection_method", 0x3001, {0: "Front floor", 1: "Rear floor", 2: "Rear ceiling", 3: "Front ceiling"}),
        toggle("auto_search", 0x2016),
        *stepped("no_signal_shut_off", 0x3110, 0, 99, Unit.MINUTES),
    ),
    *menu(
        "status",
        PROBLEM,
        reading("lamp_hours", 0x1090, Unit.HOURS, reads=ALSO_IN_STANDBY),
        reading("filter_hours", 0x10A0, Unit.HOURS, reads=ALSO_IN_STANDBY),
        key("reset_lamp_hours", 0x7030, danger="erases_lamp_hours", affects=("lamp_hours", "problem")),
        key("reset_filter_hours", 0x7040, danger="erases_filter_hours", affects=("filter_hours", "problem")),
    ),
)
# fmt: on
