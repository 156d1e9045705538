"""The everyday commands, the keys, and the menus that set the projector up."""

from ....table import ALSO_IN_STANDBY, Showing, menu
from .. import common
from ..clock import CLOCK, SET_CLOCK
from ..labels import DVI_LEVELS, EDIDS, FIRST_LANGUAGES
from ..wires import choice, remote, toggle, words
from .position import DZ_INPUTS

# fmt: off
_TEST_PATTERNS = {
    0: "Off", 1: "White", 2: "Black", 3: "Flag", 4: "Reversed flag", 5: "Window", 6: "Reversed window",
    7: "Focus", 8: "Color bars", 10: "Gray 20%", 11: "Ramp", 21: "White 2", 22: "Red", 23: "Green",
    24: "Blue", 25: "White 10%", 26: "White 5%", 28: "Cyan", 29: "Magenta", 30: "Yellow",
}
_LAMPS = {
    0: "Quad", 8: "Triple", 3: "Dual", 13: "Single", 4: "Lamps 1, 2, 3", 5: "Lamps 1, 2, 4",
    6: "Lamps 1, 3, 4", 7: "Lamps 2, 3, 4", 1: "Lamps 1, 4", 2: "Lamps 2, 3",
    9: "Lamp 1", 10: "Lamp 2", 11: "Lamp 3", 12: "Lamp 4",
}
_FUNCTIONS = {-1: "Disabled", 0: "Picture in picture", 2: "Sub memory", 4: "System selector", 5: "Daylight view", 6: "Freeze"}
_SHUT_OFF = {0: "Disabled", **{minutes: f"{minutes} minutes" for minutes in (45, 60, 75, 90)}}

BASIC = menu(
    "basic",
    common.input_select(DZ_INPUTS),
    toggle("av_mute", "OSH QSH"),
    common.FREEZE,
    common.AUTO_SETUP,
    choice("test_pattern", "OTS QTS", _TEST_PATTERNS, "02", reads=ALSO_IN_STANDBY, showing=Showing.EVERYDAY, momentary=True),
)
KEYS = menu(
    "keys",
    *common.CURSOR_KEYS,
    remote("enter", "OEN"),
    remote("function_1", "FC1", affects=("freeze", "picture_in_picture", "daylight_view")),
    *common.SIGNAL_KEYS,
)
SETUP = (
    *menu(
        "signal",
        choice("dvi_edid", "OED QED", EDIDS, name="DVI EDID", standby=True, echo="DBL:{}"),
        choice("aux_dvi_edid", "OED:{}AUX QED:AUX", EDIDS, name="AUX DVI EDID", standby=True, echo="DBL:{}AUX"),
        choice("dvi_signal_level", "DVII0", DVI_LEVELS, name="DVI signal level", standby=True),
        choice("aux_dvi_signal_level", "DVII1", DVI_LEVELS, name="AUX DVI signal level", standby=True),
    ),
    *menu(
        "display",
        common.ON_SCREEN_DISPLAY,
        words("language", "OLG QLG", FIRST_LANGUAGES, standby=True),
        toggle("input_guide", "OID|OAD QDI|QDA", standby=True, echo="O[IA]D:{}", unconfirmed="Later models have OID and QDI. The manual can also be read as OAD and QDA, which are tried second."),
        common.WARNING_MESSAGE,
        common.OSD_DESIGN,
    ),
    *menu("light", choice("lamp_select", "LPM QSL", _LAMPS, "02", standby=True, affects=("lit_lamps",))),
    *menu(
        "setup",
        common.PROJECTION_METHOD,
        choice("function_1_assignment", "OFC QFC", _FUNCTIONS, standby=True),
        choice("no_signal_shut_off", "OAF QAF", _SHUT_OFF, "02", standby=True),
        CLOCK,
        SET_CLOCK,
    ),
    *menu("cooling", toggle("high_altitude", "QFM", standby=True)),
    *menu("link", toggle("answers_id_all", "QVY", name="Answers ID all", standby=True)),
)
# fmt: on
