"""The menus that adjust, place and shape the picture."""

from ....table import menu
from .. import common
from ..forms import INTEGER, Name, Number
from ..labels import ASPECTS, FORMATS_3D, PICTURE_MODES, TV_SYSTEMS, only
from ..wires import button, choice, number, setting, toggle, words


class _Level(Number):
    """From -31 to +31. Sister models count from 001 to 063, so that form is not plain."""

    pattern = rf"(?!0\d\d\Z){INTEGER}"


# fmt: off
_LEVEL = _Level(-31, 31, "+03")
_SYSTEMS = {2: "Auto", 0: "RGB", 1: "YPbPr", 3: "480p RGB", 4: "YPbPr 4:4:4", 5: "YPbPr 4:2:2"}
_SWAPS = {0: "Normal", 1: "Swapped"}
_3D_FORMATS = {**FORMATS_3D, 6: "Frame sequential"}
_WIDER = "The set command and the query give different ranges; this is the wider one."

PICTURE = menu(
    "picture",
    words("picture_mode", "VPM QPM", only(PICTURE_MODES, "STD NAT DYN CIN GRA DIC 709"), affects=("menu:picture",)),
    setting("contrast", "VCN QVR", _LEVEL),
    setting("brightness", "VBR QVB", _LEVEL),
    setting("color", "VCO QVC", _LEVEL),
    setting("tint", "VTN QVT", _LEVEL),
    choice("color_temperature", "OTE QTE", {10: "Default", 1: "Middle", 2: "High", 4: "User"}, echo="OTE:0*{}", affects=("white_balance_*",)),
    *common.white_balance(1, 255, offset=0),
    setting("color_temperature_name", "NCGS1", Name(15)),
    button("clear_color_temperature_name", "VXX:NCLI1=+00000", danger="erases_color_temperature_name", affects=("color_temperature_name",)),
    choice("daylight_view", "DLVI0", {0: "Off", 1: "Auto", 3: "1", 4: "2", 5: "3"}),
    common.SHARPNESS,
    toggle("noise_reduction", "VNS QNS"),
    words("tv_system", "VSG QSG", {"AT1": "Auto", "AT2": "Auto", **TV_SYSTEMS, "P60": "PAL60"}, name="TV system"),
    choice("system_selector", "ORF QRF", _SYSTEMS),
)
SCREEN = menu(
    "display",
    choice("screen_format", "VSF QSF", {0: "16:10", 1: "16:9"}, affects=("screen_position", "aspect")),
    number("screen_position", "VSPI0", -40, 40),
)
POSITION = (
    *menu(
        "position",
        choice("aspect", "VSE QSE", {0: "Normal", **ASPECTS, 6: "Full", 5: "Native"}, affects=("zoom_*", "blanking_*"), refused_without_signal=True),
        number("horizontal_position", "VTH QTH", 0, 4095, "04"),
        setting("vertical_position", "VTV QTV", Number(0, 4095, "04"), unconfirmed="The documents disagree on whether it takes 0 and 4095."),
        choice("zoom_mode", "OZT QZT", {0: "Internal", 1: "Full"}, affects=("zoom_*",)),
        *common.zoom(200),
        number("clock_phase", "VCP QCP", 0, 31, "03"),
        toggle("frame_lock", "VFL QFL"),
        choice("dvi_equalizer", "DEQI0", {0: "Auto", 1: "Low", 2: "Middle", 3: "High"}, name="DVI equalizer"),
    ),
    *menu("geometry", number("keystone", "OKS QKS", 0, 255, "03", standby=True, unconfirmed="The manual gives no center, so the value is the wire's. A later model has 0 to 254, with the center at 127.")),
)
ADVANCED = menu(
    "advanced",
    choice("digital_cinema_reality", "OPD QPD", {0: "Auto", 1: "Off"}),
    *common.blanking(120, 192, unconfirmed=_WIDER),
    number("total_dots", "VTD QTD", 530, 4095, "04", affects=("display_dots",)),
    number("display_dots", "VDD QDD", 500, 2017, "04"),
    number("total_lines", "VTL QTL", 410, 2047, "04", affects=("display_lines",)),
    number("display_lines", "VDL QDL", 400, 2037, "04"),
    setting("clamp_position", "VLT QLT", Number(0, 255, "03"), unconfirmed="It may not take 0."),
    choice("frame_response", "FDYI0", {0: "Normal", 1: "Fast"}),
    number("raster_position_horizontal", "VRH QRH", -2048, 2047, "04", offset=5000, echo=r"VRH:\d{3}"),
    number("raster_position_vertical", "VRV QRV", -2048, 2047, "04", offset=5000, echo=r"VRV:\d{3}"),
)
THREE_D = menu(
    "3d",
    choice("3d_mode", "DMDI1", {0: "Off", 1: "All on", 10: "3D sync", 11: "DLP Link"}, name="3D mode", affects=("menu:3d",)),
    number("3d_sync_delay", "DSNI2", 0, 25000, name="3D sync delay"),
    choice("3d_sync_swap", "DSWI1", _SWAPS, name="3D sync swap"),
    choice("3d_dlp_link_swap", "DSWI2", _SWAPS, name="3D DLP Link swap"),
    choice("3d_input_format", "DIFI1", _3D_FORMATS, name="3D input format", echo="VXX:DSWI2={}"),
    toggle("3d_safety_message", "DMGI1", name="3D safety message", lead="DIFI1="),
)
# fmt: on
