"""PT-F300 and PT-FW300, with and without the network functions (NT)."""

from dataclasses import replace

from ...errors import Refusal
from ...table import Command, Model, Unit, menu
from . import common
from .clock import CLOCK
from .codec import PanasonicCodec
from .forms import TEMPERATURE, Number, count, text
from .labels import (
    CAPTION_MODES,
    MORE_LANGUAGES,
    PICTURE_MODES,
    PROJECTION_METHODS,
    TV_SYSTEMS,
    only,
)
from .power import LampPower
from .quirks import Stepped
from .wires import choice, number, query, remote, setting, toggle, words

_LIKE_SET = "The reply is taken to be spelled like the set command."
_LIKE_OTHERS = "The reply is taken to be spelled as on other series."
_AS_IT_COMES = "The reply's meaning is not documented, so it is shown as it comes."
_IN_HOURS = "The reply is taken to be in hours."
_HOURS = count(r"\d{1,5}", Unit.HOURS)
_CODE = text(r"\d{1,5}")

# fmt: off
_INPUTS = {"RG1": "Computer 1", "RG2": "Computer 2", "DVI": "DVI", "VID": "Video", "SVD": "S-Video"}
_ASPECTS = {0: "Auto", 1: "4:3", 2: "16:9", 3: "S4:3", 4: "Through"}
_WIDE_ASPECTS = {0: "Auto", 1: "4:3", 2: "16:9", 3: "H fit", 4: "V fit", 5: "HV fit", 6: "Through"}


def _table(*, wide: bool, network: bool) -> tuple[Command, ...]:
    return (
        *menu(
            "basic",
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
            *([remote("computer_search", "OPC", affects=("input",))] if network else []),
        ),
        *menu(
            "picture",
            words("picture_mode", "VPM QPM", only(PICTURE_MODES, "STD NAT DYN CIN BBD"), affects=("menu:picture",)),
            number("contrast", "VCN QVR", -32, 32, "03", unconfirmed=_LIKE_SET),
            number("brightness", "VBR QVB", -32, 32, "03", unconfirmed=_LIKE_SET),
            number("color", "VCO QVC", -32, 32, "03", unconfirmed=_LIKE_SET),
            number("tint", "VTN QVT", -32, 32, "03", unconfirmed=_LIKE_SET),
            replace(common.SHARPNESS, unconfirmed=_LIKE_SET),
            choice("color_temperature", "OTE QTE", {0: "Low", 1: "Default", 2: "High"}, unconfirmed=_LIKE_SET),
            number("white_balance_red", "VWR QWR", -32, 32, "03", unconfirmed=_LIKE_SET),
            number("white_balance_green", "VWG QWG", -32, 32, "03", unconfirmed=_LIKE_SET),
            number("white_balance_blue", "VWB QWB", -32, 32, "03", unconfirmed=_LIKE_SET),
            choice("daylight_view", "DLVI0", {0: "Off", 1: "Auto", 2: "On"}, echo=r"VXX:DLVI0=-\d{5}", unconfirmed="In rear projection, the code of Auto means on."),
            words("tv_system", "VSG", {"AUT": "Auto", **TV_SYSTEMS}, name="TV system"),
            toggle("noise_reduction", "VNR"),
        ),
        *menu(
            "position",
            choice("aspect", "VS1 QS1", _WIDE_ASPECTS if wide else _ASPECTS, affects=("vertical_position",)),
            number("horizontal_position", "VHP QHP", -127, 127, "04", unconfirmed=_LIKE_SET),
            number("vertical_position", "VVP QVP", -64, 64, "03", unconfirmed=_LIKE_SET),
            number("dot_clock", "VDC QDC", -32, 32, "03", unconfirmed=_LIKE_SET),
            number("clock_phase", "VCP QCP", -16, 16, "03", unconfirmed=_LIKE_SET),
            toggle("frame_lock", "VFL"),
        ),
        *menu("geometry", number("keystone", "OKS QKS", -32, 32, "03", unconfirmed=_LIKE_SET)),
        *menu(
            "display",
            words("language", "OLG QLG", MORE_LANGUAGES, unconfirmed=_LIKE_SET),
            choice("input_guide", "OID", {0: "Off", 1: "Simple", 2: "Detailed"}),
            choice("startup_logo", "MLO", {0: "Off", 1: "On", 2: "User"}),
            choice("closed_caption_mode", "QCC", CAPTION_MODES, unconfirmed=_LIKE_OTHERS),
            setting("index_window", "QIX", _CODE, unconfirmed=_AS_IT_COMES),
            setting("sxga_mode", "QXG", _CODE, name="SXGA mode", unconfirmed=_AS_IT_COMES),
        ),
        *menu(
            "audio",
            setting("volume", "AUU AUD QAV", Number(0, 63, "03"), Stepped, standby=True),
            setting("balance", "QBL", count(r"[-0](?:0\d|1[0-6])"), standby=True),
        ),
        *menu("standby", toggle("audio_in_standby", "QVX:ASBI0", standby=True)),
        *menu("cooling", toggle("high_altitude", "QFM", unconfirmed=_LIKE_OTHERS)),
        *menu(
            "setup",
            choice("projection_method", "QSP", PROJECTION_METHODS, unconfirmed=_LIKE_OTHERS),
            replace(CLOCK, unconfirmed="The replies are taken to be in UTC, as on other series."),
        ),
        *menu(
            "status",
            setting("lamp_hours", "Q$L", count(r"\d{4}", Unit.HOURS, unreadable=0), standby=True, unconfirmed="0000 can also mean unreadable, so a new lamp is unknown for its first hour."),
            setting("projector_hours", "QVX:RTMI0", count(r"\+\d{5}", Unit.HOURS), standby=True),
            setting("filter_hours", "QFI:0", _HOURS, standby=True, unconfirmed=_IN_HOURS),
            setting("filter_rewinds", "QFI:1", count(r"\d{1,5}"), standby=True),
            setting("filter_type", "QFI:2", _CODE, standby=True, unconfirmed=_AS_IT_COMES),
            setting("filter_rewind_interval", "QFI:3", _HOURS, standby=True, unconfirmed=_IN_HOURS),
            setting("filter_hours_since_rewind", "QFI:4", _HOURS, standby=True, unconfirmed=_IN_HOURS),
            setting("filter_hours_left", "QFI:5", _HOURS, standby=True, unconfirmed=_IN_HOURS),
            common.INTAKE_TEMPERATURE,
            common.temperature("exhaust_temperature", 1),
            setting("auto_setup_status", "QAS", text("[0-9A-Z]{1,5}"), unconfirmed=_AS_IT_COMES),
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
        fingerprints=(
            (query("QFI:0", r"\d{1,5}"), None),
            (
                query("QMA", "[0-9A-Fa-f]{12}"),
                None if name.endswith("NT") else Refusal.NOT_NOW,
            ),
        ),
        queries_may_end_mute=True,
        left_out=(
            (
                "Setting what is only a sensor above, such as `balance`",
                "Only the first 15 of the manual's 49 pages were at hand. They have no "
                "set command for these, and other series' encodings are not guessed.",
            ),
        ),
    )
    for name in ("F300", "F300NT", "FW300", "FW300NT")
)
