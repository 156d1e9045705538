"""The menus that set the projector up."""

from ....table import ALSO_IN_STANDBY, Command, Unit, menu
from .. import common
from ..clock import CLOCK, SET_CLOCK
from ..forms import Numbered, Switch, TimeOrOff
from ..labels import ALL_LANGUAGES, CAPTION_MODES, DVI_LEVELS, EDIDS, INPUTS, only
from ..quirks import CountedFromOne
from ..wires import button, choice, number, setting, toggle, words

# fmt: off
_SLICE_LEVELS = {0: "Low", 1: "High"}
_SIGNAL_MEMORIES = {f"{row}{column}": f"{row}{column}" for row in "ABCDEFGHIJKL" for column in range(1, 9)}
_OSD_POSITIONS = {
    1: "Top left", 4: "Top center", 7: "Top right", 2: "Center left", 5: "Center",
    8: "Center right", 3: "Bottom left", 6: "Bottom center", 9: "Bottom right",
}
_SHUT_OFF = {0: "Disabled", **{minutes: f"{minutes} minutes" for minutes in range(10, 100, 10)}}
_ECO_LIGHT_POWER = Numbered({0: "Normal", 1: "Low", 10: "Eco save 1", 11: "Eco save 2"}, "+06")
_STARTUP_INPUTS = {"LSU": "Last used", "HD1": "HDMI", **only(INPUTS, "DVI RG1 RG2 VID DL1")}
_BOX_INPUTS = {0: "Current", **{number: f"Input {number}" for number in range(1, 11)}}
_COOLING = {0: "Floor", 1: "Ceiling", 2: "Vertical up", 3: "Vertical down"}
_EMULATIONS = {
    1: "Default", 2: "D3500", 3: "D4000", 4: "D/W5k", 5: "D/W/Z6k", 6: "L730", 7: "L780", 8: "L735",
    9: "L785", 10: "LB/W", 11: "F/W", 12: "LZ370", 13: "VX/VW", 14: "EZ/EW/EX", 15: "VW431D",
}
_DUPLEX = {0: "Auto", 1: "Full", 2: "Half"}
_CUTS_LAN = "cuts_network"

SIGNAL = menu(
    "signal",
    toggle("auto_signal", "OSS QSS", echo="VS[SF]:{}"),
    choice("auto_setup_mode", "OAM QAM", {1: "Default", 2: "Wide", 0: "User"}, standby=True, affects=("auto_setup_display_dots",)),
    number("auto_setup_display_dots", "OAD QAD", 300, 2066, "04"),
    choice("rgb_1_sync_slice_level", "STRI0", _SLICE_LEVELS, name="RGB 1 sync slice level", standby=True),
    choice("dvi_signal_type", "DDAI0", {0: "Digital", 1: "Analog"}, name="DVI signal type", affects=("dvi_edid", "dvi_signal_level", "dvi_sync_slice_level")),
    choice("dvi_edid", "OED QED", {**EDIDS, 3: "EDID 3"}, name="DVI EDID", standby=True),
    choice("dvi_signal_level", "DVII0", DVI_LEVELS, name="DVI signal level", reads=ALSO_IN_STANDBY),
    choice("dvi_sync_slice_level", "STRI1", _SLICE_LEVELS, name="DVI sync slice level", standby=True),
    choice("hdmi_signal_level", "HSLI0", {2: "Auto", 0: "0-1023", 1: "64-940"}, name="HDMI signal level", reads=ALSO_IN_STANDBY),
    choice("digital_link_signal_level", "DKLI1", {0: "Auto", 1: "0-1023", 2: "64-940"}, name="Digital Link signal level", reads=ALSO_IN_STANDBY),
)
MEMORY = (
    *common.SUB_MEMORIES,
    *menu(
        "memory",
        button("store_signal", "OEM", danger="overwrites_signal_memory"),
        words("delete_signal", "ODM", _SIGNAL_MEMORIES, danger="erases_signal_memory", affects=(*common.PER_SIGNAL, "sub_memory")),
    ),
)
DISPLAY = menu(
    "display",
    common.ON_SCREEN_DISPLAY,
    words("language", "OLG QLG", ALL_LANGUAGES, standby=True),
    choice("osd_position", "ODP QDP", _OSD_POSITIONS, name="OSD position", standby=True),
    common.OSD_DESIGN,
    toggle("osd_memory", "OMYI0", name="OSD memory", standby=True),
    toggle("input_guide", "OID QDI", standby=True),
    common.WARNING_MESSAGE,
    choice("back_color", "OBC QBC", {0: "Blue", 1: "Black", 2: "User logo", 3: "Default logo"}, standby=True),
    choice("startup_logo", "MLO QLO", {0: "Off", 1: "User logo", 2: "Default logo"}, standby=True),
    toggle("closed_caption", "CCAI0", affects=("closed_caption_mode",)),
    choice("closed_caption_mode", "OCC QCC", CAPTION_MODES),
)
LIGHT = menu(
    "light",
    choice("light_power", "OLP QLP", {0: "Normal", 1: "Low", 6: "Eco save 1", 7: "Eco save 2"}, standby=True, affects=("eco_light_power",)),
    setting("eco_light_power", "LPWI1", _ECO_LIGHT_POWER, standby=True, echo="OLP:LPWI1={}", lead="", affects=("light_power",)),
    toggle("auto_power_save", "ECOI0", standby=True, affects=("ambient_light_detection", "signal_detection", "av_mute_detection")),
    toggle("ambient_light_detection", "ECOI1", standby=True),
    toggle("signal_detection", "ECOI2", standby=True),
    setting("av_mute_detection", "ECOI3", Switch(("+00000",), ("+00001", "+00003")), name="AV mute detection", standby=True, unconfirmed="On is 1 on later models. The manual also prints 3, which is tried second."),
    toggle("eco_level_display", "ECOI4", standby=True),
)
BRIGHTNESS_CONTROL = menu(
    "light",
    setting("brightness_control_mode", "BCMI0", Numbered({0: "Off", 1: "Auto", 2: "PC"}, "+06"), CountedFromOne, reads=ALSO_IN_STANDBY, affects=("brightness_control_*",), unconfirmed="Later models set it with the query's codes. The manual prints them one higher, and those are sent if the query's do not take."),
    number("brightness_control_gain", "TGAI0", 20, 100, unit=Unit.PERCENT, standby=True),
    choice("brightness_control_link", "BCLI0", {0: "Off", 1: "Group A", 2: "Group B", 3: "Group C", 4: "Group D"}, reads=ALSO_IN_STANDBY),
    setting("brightness_control_calibration_time", "BTMI1", TimeOrOff(), reads=ALSO_IN_STANDBY, name="Calibration time"),
    toggle("brightness_control_calibration_message", "BMGI1", reads=ALSO_IN_STANDBY, name="Calibration message"),
    button("apply_brightness_control", "VXX:BCSI0=+00001"),
)
SETUP = menu(
    "setup",
    common.PROJECTION_METHOD,
    choice("no_signal_shut_off", "OAF QAF", _SHUT_OFF, "02", standby=True, echo=r"OAF:\d"),
    words("startup_input", "VXX:SISS1|VXX:SISS1=+{} QVX:SISS1", _STARTUP_INPUTS, standby=True, echo=r"VXX:SISS1=\+?{}", unconfirmed="Later models take no plus sign. The manual prints one, which is tried second."),
    choice("startup_digital_link_input", "VXX:SISI2|VXX:SISS2 QVX:SISI2|QVX:SISS2", _BOX_INPUTS, name="Startup Digital Link input", standby=True, echo="VXX:SIS[IS]2={}", lead="SIS[IS]2=", unconfirmed="Later models have SISI2. The manual also prints SISS2, which is tried second."),
    toggle("ntp_synchronization", "NTPI0", name="NTP synchronization", standby=True, affects=("clock",)),
    CLOCK,
    SET_CLOCK,
)
LINK = menu(
    "link",
    number("projector_id", "RIS", 0, 64, "02", name="Projector ID", standby=True, danger="changes_id", link_setting="projector_id"),
    choice("baudrate", "IBRI0", {0: "9600", 1: "19200", 2: "38400"}, name="Baud rate", standby=True, danger="changes_rate", link_setting="baudrate"),
    choice("parity", "IPRI0", {0: "None", 1: "Even", 2: "Odd"}, standby=True, danger="changes_parity", link_setting="parity"),
    choice("emulation", "EMUI0", _EMULATIONS, standby=True, echo="OLP:EMUI0={}", danger="switches_commands"),
    choice("digital_link_mode", "DKMI1", {1: "Auto", 2: "Digital Link", 3: "Ethernet"}, name="Digital Link mode", standby=True, danger=_CUTS_LAN),
    choice("ethernet_duplex", "DKDI1", _DUPLEX, standby=True, danger=_CUTS_LAN),
    choice("digital_link_duplex", "DKDI2", _DUPLEX, name="Digital Link duplex", standby=True, danger=_CUTS_LAN),
)
# fmt: on


def cooling(*, portrait: bool) -> tuple[Command, ...]:
    """Declare the direction in which the projector is mounted."""
    directions = _COOLING | ({4: "Portrait"} if portrait else {})
    return menu(
        "cooling", choice("cooling_condition", "ODR QDR", directions, standby=True)
    )
