"""The everyday commands, the keys and the sound."""

from ....table import ALSO_IN_STANDBY, Showing, menu
from .. import common
from ..labels import DIGITAL_LINK_INPUTS, INPUTS, only
from ..quirks import InputWithAliases
from ..wires import choice, number, remote, toggle

# fmt: off
_INPUTS = {"HD1": "HDMI", **only(INPUTS, "DVI RG1 RG2 VID PC1 PC2"), **DIGITAL_LINK_INPUTS}
_TEST_PATTERNS = {
    0: "Off", 1: "White", 2: "Black", 5: "Window", 6: "Reversed window", 7: "Focus",
    8: "Color bars", 51: "Horizontal color bars", 59: "Aspect frame",
}
_SIX_LETTERS = "The manual prints the query with an extra 1, which later models lack. That form is tried second."

BASIC = menu(
    "basic",
    common.input_select(_INPUTS, InputWithAliases, unconfirmed="Computer 1 and 2 can be chosen, but may read back as RGB 1 and 2."),
    toggle("av_mute", "OSH QSH", standby=True),
    common.FREEZE,
    common.AUTO_SETUP,
    choice("test_pattern", "OTS QTS", _TEST_PATTERNS, "02", showing=Showing.EVERYDAY, momentary=True),
)
KEYS = menu(
    "keys",
    *common.CURSOR_KEYS,
    remote("enter", "OEN", writes=ALSO_IN_STANDBY),
    remote("back", "OBK"),
    *(remote(f"function_{key}", f"FC{key}", affects=("freeze", "av_mute")) for key in (1, 2, 3)),
    *common.VOLUME_KEYS,
    *common.SIGNAL_KEYS,
    remote("status", "STS"),
    remote("eco", "OEC"),
    remote("digital_link", "DLK", name="Digital Link", writes=ALSO_IN_STANDBY, affects=("input",)),
)
AUDIO = (
    *menu(
        "audio",
        number("volume", "AVL QAV", 0, 63, "03", standby=True),
        number("balance", "ABL QBL", -16, 16, "03", standby=True),
        choice("hdmi_audio_input", "VXX:AINI3 QVX:AINI3|QVX:AINI13", {0: "Audio in", 3: "HDMI"}, name="HDMI audio input", standby=True, lead="AINI1?3=", unconfirmed=_SIX_LETTERS),
        choice("digital_link_audio_input", "VXX:AINI8 QVX:AINI8|QVX:AINI18", {0: "Audio in", 5: "Digital Link"}, name="Digital Link audio input", standby=True, lead="AINI1?8=", unconfirmed=_SIX_LETTERS),
    ),
    *menu(
        "standby",
        choice("standby_mode", "STMI0", {0: "Normal", 3: "Eco"}, standby=True, danger_on_lan="switches_lan_off"),
        toggle("audio_in_standby", "ASBI0", standby=True, affects=("volume", "balance")),
    ),
)
# fmt: on
