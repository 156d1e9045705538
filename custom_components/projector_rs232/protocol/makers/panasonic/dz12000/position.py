"""The menus that place and shape the picture."""

from ....table import Command, Unit, menu
from .. import common
from ..forms import Fields, Number, Ratio, Switch, Tagged
from ..labels import ASPECTS, INPUTS, only
from ..quirks import EvenIfInterlaced, FieldByField
from ..wires import choice, number, setting, words
from .panel import Panel

# fmt: off
DZ_INPUTS = only(INPUTS, "RG1 RG2 DVI VID SVD AUX")
_ASPECTS = {0: "Default", **ASPECTS, 6: "HV fit", 5: "Through", 20: "S1 auto", 30: "Video auto"}
_WITH_ONE = "The query is also printed with :1, which later models do not need. That form is tried second."
_WINDOWS = {0: "Main window", 1: "Sub window"}
_PERCENT = Number(10, 100, "d", unit=Unit.PERCENT)
_SIZE = Fields(",", interlocked=Switch(("0",), ("1",), read_as=("OF", "ON")), vertical=Tagged("V", _PERCENT), horizontal=Tagged("H", _PERCENT), both=Tagged("HV", _PERCENT))

POSITION = menu(
    "position",
    choice("aspect", "VSE QSE", _ASPECTS, affects=("zoom_*", "blanking_*"), refused_without_signal=True),
    number("horizontal_position", "VTH QTH|QTH:1", 0, 4095, "04", echo=r"VTH:\d{3}", unconfirmed=_WITH_ONE),
    setting("vertical_position", "VTV QTV|QTV:1", Number(0, 4095, "04"), EvenIfInterlaced, echo=r"VTV:\d{3}", unconfirmed=_WITH_ONE),
    *common.zoom(999),
    number("clock_phase", "VCP QCP", 0, 31, "03"),
)
GEOMETRY = menu(
    "geometry",
    choice("geometry", "GMMI0", {0: "Off", 1: "Keystone", 2: "Curved", 3: "PC"}, affects=("menu:geometry",)),
    number("keystone", "OKS QKS", -127, 127, "+04", affects=("sub_keystone", "linearity")),
    number("sub_keystone", "OSK QSK", -127, 127, "+04"),
    number("linearity", "VLI QLI", -127, 127, "+04"),
    number("geometry_vertical_keystone", "GMKI1", -127, 127, affects=("geometry_vertical_sub_keystone",)),
    number("geometry_vertical_sub_keystone", "GMKI2", -127, 127),
    number("geometry_horizontal_keystone", "GMKI5", -127, 127, affects=("geometry_horizontal_sub_keystone",)),
    number("geometry_horizontal_sub_keystone", "GMKI6", -127, 127),
    number("geometry_linearity", "GMKI3", -127, 127),
    setting("curved_throw_ratio", "GMCS0", Ratio(0.7, 16.5)),
    number("curved_vertical_keystone", "GMCI1", -127, 127, echo="VXX:GMCI0={}"),
    number("curved_horizontal_keystone", "GMCI5", -127, 127, echo="VXX:GMCI2={}"),
    number("curved_vertical_arc", "GMCI3", -127, 127),
    number("curved_horizontal_arc", "GMCI7", -127, 127, echo="VXX:GMCI6={}"),
    number("curved_vertical_balance", "GMCI2", -127, 127),
    number("curved_horizontal_balance", "GMCI6", -127, 127),
)


def screen(panel: Panel) -> tuple[Command, ...]:
    """Declare the screen's format, and the picture's place on it."""
    return menu(
        "display",
        choice("screen_format", "VSF QSF", panel.screen_formats, affects=("screen_position", "aspect")),
        number("screen_position", "VSPI0", *panel.screen_positions, echo=r"VXX:VSPI0=\+\d{5}"),
    )


def advanced(panel: Panel) -> tuple[Command, ...]:
    """Declare the advanced menu."""
    return (
        *menu(
            "advanced",
            *common.blanking(panel.lines // 2, panel.dots // 2),
            number("total_dots", "VTD QTD", 301, 4095, "04", affects=("display_dots",)),
            number("display_dots", "VDD QDD", 300, 2048, "04"),
            number("total_lines", "VTL QTL", 221, 4095, "04", affects=("display_lines",)),
            number("display_lines", "VDL QDL", 220, 4094, "04"),
            number("clamp_position", "VLT QLT", 0, 255, "03"),
        ),
        *menu("edge_blending", choice("edge_blending", "EDBI0", {0: "Off", 1: "On", 2: "User"})),
    )


def picture_in_picture(panel: Panel) -> tuple[Command, ...]:
    """Declare the two windows."""
    place = Fields(
        ",",
        vertical=Tagged("V", Number(-panel.window_lines, panel.window_lines, "+04")),
        horizontal=Tagged("H", Number(-panel.window_dots, panel.window_dots, "+04")),
    )
    return menu(
        "picture_in_picture",
        choice("picture_in_picture", "OPP QPP", {0: "Off", 1: "User 1", 2: "User 2", 3: "User 3"}, affects=("menu:picture_in_picture", "noise_reduction")),
        words("main_window_input", "MSI QIM", DZ_INPUTS),
        setting("main_window_size", "MSL MSV MSH MSZ QSM", _SIZE, FieldByField),
        setting("main_window_position", "MPV MPH QPA", place, FieldByField),
        words("sub_window_input", "SIS QIS", DZ_INPUTS, echo="SIS:[A-Z]"),
        setting("sub_window_size", "SSL SSV SSH SSZ QSS", _SIZE, FieldByField, echo="MSH:{}"),
        setting("sub_window_position", "SPV SPH QPS", place, FieldByField),
        choice("frame_lock_window", "PFL QPF", _WINDOWS),
        choice("front_window", "PTP QPT", _WINDOWS),
    )
# fmt: on
