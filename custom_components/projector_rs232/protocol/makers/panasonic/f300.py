"""PT-F300 and PT-FW300, with and without the network functions (NT)."""

from ...table import ALSO_IN_STANDBY, Command, Model, Reading, Unit, menu
from . import common, fingerprints
from .clock import CLOCK, SET_CLOCK, TIME_ZONE_CODE
from .codec import PanasonicCodec
from .forms import INTEGER, Number, Worded, integer
from .labels import (
    CAPTION_MODES,
    DVI_LEVELS,
    MORE_LANGUAGES,
    PICTURE_MODES,
    PROJECTION_METHODS,
    TV_SYSTEMS,
    only,
)
from .power import LampPower
from .quirks import SetOrStepped
from .readings import CODE, HOURS, TEMPERATURE, Told, count, text
from .wires import choice, number, query, remote, setting, toggle, words

_AS_IT_COMES = "The reply's meaning is not documented, so it is shown as it comes."
_IN_HOURS = "The reply is taken to be in hours."

# fmt: off
_INPUTS = {"RG1": "Computer 1", "RG2": "Computer 2", "DVI": "DVI", "VID": "Video", "SVD": "S-Video"}
_ASPECTS = {0: "Auto", 1: "4:3", 2: "16:9", 3: "S4:3", 4: "Through"}
_WIDE_ASPECTS = {0: "Auto", 1: "4:3", 2: "16:9", 3: "H fit", 4: "V fit", 5: "HV fit", 6: "Through"}
_SCREEN = (
    choice("screen_format", "QSF", {0: "16:10", 1: "16:9"}),
    choice("screen_position", "VSPI1", {0: "Low", 1: "Center", 2: "High"}, reads=ALSO_IN_STANDBY, echo="VXX:VSPI0={}"),
)


def _table(*, wide: bool, network: bool) -> tuple[Command, ...]:
    return (
        *menu(
            "basic",
            # In standby the manual allows it only while the audio is kept on.
            common.input_select(_INPUTS | ({"NWP": "Network"} if network else {})),
            toggle("av_mute", "OSH QSH", ended_by_queries=True, unconfirmed="By one document, any other command ends the AV mute."),
            common.FREEZE,
            common.AUTO_SETUP,
        ),
        *menu(
            "keys",
            *common.CURSOR_KEYS,
            remote("enter", "OEN"),
            remote("back", "OBK"),
            *common.VOLUME_KEYS,
            remote("index_window_key", "OIX", affects=("index_window",)),
            remote("digital_zoom_in", "DZU"),
            remote("digital_zoom_out", "DZD"),
            remote("page_up", "OUP"),
            remote("page_down", "ODP"),
            remote("multi_live", "OML"),
            remote("keystone_key", "KST"),
            remote("test_pattern_key", "OSV"),
            *([remote("computer_search", "OPC", affects=("input",))] if network else []),
        ),
        *menu(
            "picture",
            words("picture_mode", "VPM QPM", only(PICTURE_MODES, "STD NAT DYN CIN BBD"), affects=("menu:picture",)),
            number("contrast", "VCN QVR", -32, 32, "03"),
            number("brightness", "VBR QVB", -32, 32, "03"),
            number("color", "VCO QVC", -32, 32, "03"),
            number("tint", "VTN QVT", -32, 32, "03"),
            common.SHARPNESS,
            choice("color_temperature", "OTE QTE", {0: "Low", 1: "Default", 2: "High"}),
            number("white_balance_red", "VWR QWR", -32, 32, "03"),
            number("white_balance_green", "VWG QWG", -32, 32, "03"),
            number("white_balance_blue", "VWB QWB", -32, 32, "03"),
            choice("daylight_view", "DLVI0", {0: "Off", 1: "Auto", 2: "On"}, echo=r"VXX:DLVI0=-\d{5}", unconfirmed="In rear projection the code of Auto means on, and is still shown as Auto."),
            words("tv_system", "VSG", {"AUT": "Auto", **TV_SYSTEMS}, name="TV system"),
            toggle("noise_reduction", "VNR"),
        ),
        *menu(
            "position",
            choice("aspect", "VS1 QS1", _WIDE_ASPECTS if wide else _ASPECTS, affects=("vertical_position",)),
            number("horizontal_position", "VHP QHP", -127, 127, "04"),
            number("vertical_position", "VVP QVP", -64, 64, "03"),
            number("dot_clock", "VDC QDC", -32, 32, "03"),
            number("clock_phase", "VCP QCP", -16, 16, "03"),
            toggle("frame_lock", "VFL"),
            choice("overscan", "QOV", {0: "0%", 1: "3%", 2: "5%", 3: "7%"}),
        ),
        *menu("geometry", number("keystone", "OKS QKS", -32, 32, "03", reads=ALSO_IN_STANDBY)),
        *menu("advanced", toggle("digital_cinema_reality", "OPD QPD")),
        *menu(
            "signal",
            choice("sxga_mode", "OSX QSX", {0: "SXGA", 1: "SXGA plus"}, name="SXGA mode", stays_sensor=True),
            choice("wide_mode", "OXG QXG", {0: "Off", 1: "On", 2: "Auto"}),
            choice("dvi_signal_level", "DVII0", DVI_LEVELS, name="DVI signal level"),
            choice("vga60_480p", "QV5", {0: "VGA60", 1: "480p", 2: "Auto"}, name="VGA60 or 480p"),
            choice("auto_setup_setting", "QSS", {0: "Button", 1: "Auto"}),
            toggle("signal_search", "QSR"),
            setting("computer_2_select", "QRI", Worded({"2IN": "Input", "2OU": "Output"}, unlisted="2[A-Z]{2}")),
        ),
        *menu(
            "display",
            words("language", "OLG QLG", MORE_LANGUAGES),
            choice("input_guide", "OID", {0: "Off", 1: "Simple", 2: "Detailed"}),
            choice("startup_logo", "MLO QLO", {0: "Off", 1: "On", 2: "User"}),
            choice("closed_caption_mode", "QCC", CAPTION_MODES),
            setting("index_window", "QIX", CODE, note="0 is off, 1 is 50 %, 2 is 75 % and 3 is 100 %."),
            choice("back_color", "OBC QBC", {0: "Blue", 1: "Black"}),
            toggle("warning_message", "WMDI0", reads=ALSO_IN_STANDBY),
            setting("osd_design", "QOD", Told(Reading(numeric=True), INTEGER, lambda text: integer(text) + 1), name="OSD design", standby=True),
            *(_SCREEN if wide else ()),
        ),
        *menu(
            "audio",
            setting("volume", "AVL AUU AUD QAV", Number(0, 63, "03"), SetOrStepped, standby=True, unconfirmed="AVL is from the series' spec file. If it is refused, the volume keys are used."),
            setting("balance", "QBL", count(lowest=-16, highest=16), standby=True),
        ),
        *menu("standby", toggle("audio_in_standby", "ASBI0", standby=True, stays_sensor=True, affects=("volume", "balance"))),
        *menu("cooling", toggle("high_altitude", "QFM", standby=True)),
        *menu(
            "setup",
            choice("projection_method", "QSP", PROJECTION_METHODS, standby=True),
            setting("no_signal_shut_off", "QAF", text("[0-9A-Z]{1,2}"), unconfirmed=_AS_IT_COMES),
            CLOCK,
            SET_CLOCK,
        ),
        *menu(
            "status",
            setting("lamp_hours", "Q$L", count(Unit.HOURS, unreadable=0), standby=True, note="0000 can also mean unreadable, so a new lamp is unknown for its first hour."),
            setting("projector_hours", "QVX:RTMI0", HOURS, standby=True),
            setting("filter_hours", "QFI:0", HOURS, standby=True),
            setting("filter_rewinds", "QFI:1", count(), standby=True),
            setting("filter_type", "QFI:2", CODE, standby=True, unconfirmed=_AS_IT_COMES),
            setting("filter_rewind_interval", "QFI:3", HOURS, standby=True, unconfirmed=_IN_HOURS),
            setting("filter_hours_since_rewind", "QFI:4", HOURS, standby=True, unconfirmed=_IN_HOURS),
            setting("filter_hours_left", "QFI:5", HOURS, standby=True),
            common.INTAKE_TEMPERATURE,
            common.temperature("exhaust_temperature", 1),
            setting("auto_setup_status", "QAS", CODE, standby=True, note="0 is idle, and 1 is running."),
            TIME_ZONE_CODE,
            *([common.MAC_ADDRESS] if network else []),
        ),
    )
# fmt: on


MODELS = tuple(
    Model(
        key=f"pt_{name.lower()}",
        name=f"PT-{name}",
        series="pt_f300",
        codec=PanasonicCodec(),
        power=LampPower(),
        sync_query=query("QTM:0", TEMPERATURE.pattern),
        table=_table(wide="W" in name, network=name.endswith("NT")),
        baudrates=(9600,),
        cable="straight",
        fingerprints=fingerprints.f300(wide="W" in name, network=name.endswith("NT")),
        left_out=(
            (
                "Setting what is only read above, such as `balance`",
                "Not all of the manual's 49 pages could be had. Those at hand have no "
                "set command for these, and other series' codes are not guessed.",
            ),
            (
                "Whatever else the missing pages hold",
                "`send_command` reaches it.",
            ),
        ),
    )
    for name in ("F300", "F300NT", "FW300", "FW300NT")
)
