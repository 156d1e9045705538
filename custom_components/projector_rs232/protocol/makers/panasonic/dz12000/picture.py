"""The picture menu."""

from ....table import menu
from .. import common
from ..labels import PICTURE_MODES, TV_SYSTEMS, only
from ..wires import choice, number, words

# fmt: off
_LEVELS = {0: "Off", 1: "1", 2: "2", 3: "3"}
_COLOR_TEMPERATURES = {10: "Default", 0: "Low", 1: "Middle", 2: "High", 4: "User 1", 9: "User 2"}

PICTURE = menu(
    "picture",
    words("picture_mode", "VPM QPM", only(PICTURE_MODES, "STD NAT DYN CIN GRA USR"), affects=("menu:picture",)),
    number("contrast", "VCN QVR", -31, 31, "03", offset=32),
    number("brightness", "VBR QVB", -31, 31, "03", offset=32),
    number("color", "VCO QVC", -50, 50, "03", offset=50),
    number("tint", "VTN QVT", -31, 31, "03", offset=31),
    choice("color_temperature", "OTE QTE", _COLOR_TEMPERATURES, affects=("white_balance_*",)),
    *common.white_balance(-127, 127, offset=128),
    choice("daylight_view", "DLVI0", _LEVELS),
    common.SHARPNESS,
    choice("noise_reduction", "VNS QNS", _LEVELS),
    choice("dynamic_iris", "OAI QAI", {**_LEVELS, 4: "User"}, affects=("auto_iris", "manual_iris", "dynamic_gamma")),
    choice("auto_iris", "OAI:A{} QAI:A", _LEVELS),
    number("manual_iris", "OAI:M{} QAI:M", 0, 63, "02", echo=r"OAI:M\d"),
    choice("dynamic_gamma", "OAI:D{} QAI:D", _LEVELS),
    words("tv_system", "VSG QSG", {"AT1": "Auto 1", "AT2": "Auto 2", **TV_SYSTEMS, "P60": "PAL60"}, name="TV system"),
)
# fmt: on
