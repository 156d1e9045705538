"""What a Hitachi that is not listed may have. None of it needs a range."""

from ...table import ALSO_IN_STANDBY, Pace, Showing, Unit, menu
from .codec import Action
from .status import PROBLEM
from .wires import choice, key, reading, toggle

# The later models' type, then the CP-S210's.
_AV_MUTE = (0x20A0, 0x3020)
_VOLUME = (0x2050, 0x2001)

# fmt: off
_INPUTS = {
    0x03: "HDMI 1", 0x0D: "HDMI 2", 0x00: "Computer 1", 0x04: "Computer 2", 0x01: "Video",
    0x02: "S-Video", 0x05: "Component", 0x09: "DVI", 0x13: "DisplayPort", 0x11: "HDBaseT",
    0x12: "SDI", 0x0B: "LAN", 0x06: "USB A", 0x0C: "USB B",
}

TABLE = (
    *menu(
        "basic",
        choice("input", 0x2000, _INPUTS, affects=("aspect", "freeze", "volume_level"), unconfirmed="The codes of DVI, HDMI 2, HDBaseT, SDI and DisplayPort are not from Hitachi's documents."),
        toggle("av_mute", _AV_MUTE),
        toggle("freeze", 0x3002),
    ),
    *menu(
        "position",
        choice("aspect", 0x2008, {0: "4:3", 1: "16:9"}),
    ),
    *menu(
        "audio",
        toggle("mute", 0x2002),
        reading("volume_level", _VOLUME, pace=Pace.EVERYDAY, showing=Showing.EVERYDAY),
    ),
    *menu(
        "keys",
        key("volume_up", _VOLUME, Action.INCREMENT, showing=Showing.REMOTE, affects=("volume_level",), needs=("volume_level",)),
        key("volume_down", _VOLUME, Action.DECREMENT, showing=Showing.REMOTE, affects=("volume_level",), needs=("volume_level",)),
    ),
    *menu(
        "status",
        PROBLEM,
        reading("lamp_hours", 0x1090, Unit.HOURS, reads=ALSO_IN_STANDBY, unconfirmed="Some models have a further, higher part under 9E 10, which is not read."),
        reading("filter_hours", 0x10A0, Unit.HOURS, reads=ALSO_IN_STANDBY),
    ),
)
# fmt: on
