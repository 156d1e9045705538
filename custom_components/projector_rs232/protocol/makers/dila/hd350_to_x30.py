"""The generations in JVC's remote control guide: the HD350, the X3 and the X30."""

from dataclasses import dataclass
from typing import override

from ...table import (
    ALSO_IN_STANDBY,
    NEVER,
    Channel,
    Command,
    Pace,
    Reading,
    Showing,
    Toggle,
    Unit,
    Value,
    Wire,
    menu,
)
from . import signals, status
from .codec import order
from .generation import Group
from .lens import lens_memory, lens_memory_save
from .shared import CONFIRMED, HDMI, PER_PICTURE_MODE, SHARED, numbered, series
from .wires import choice, reading, remote, toggle


@dataclass(frozen=True)
class _Hide(Wire):
    """Two keys of the remote control, where later generations have one that toggles."""

    codes = "RC73D0, RC73D1"

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await channel.ask(order("RC73D0" if value else "RC73D1"))


# fmt: off
GUIDE_KEYS = menu(
    "keys",
    remote("lens_focus_plus", "31"),
    remote("lens_focus_minus", "32"),
    remote("zoom_in", "35"),
    remote("zoom_out", "37"),
    remote("lens_vertical_plus", "21"),
    remote("lens_vertical_minus", "22"),
    remote("lens_horizontal_plus", "43"),
    remote("lens_horizontal_minus", "44"),
    remote("aspect_key", "77", affects=("menu:position",)),
    remote("aspect_4_3", "25", name="Aspect 4:3", affects=("menu:position",)),
    remote("aspect_16_9", "26", name="Aspect 16:9", affects=("menu:position",)),
    remote("aspect_zoom", "27", affects=("menu:position",)),
    remote("gamma_key", "75", affects=("menu:picture",)),
    remote("color_temperature_key", "76", affects=("menu:picture",)),
    remote("aperture", "20"),
    remote("cec_on", "56"),
    remote("cec_off", "57"),
)
X3_KEYS = menu(
    "keys",
    remote("aperture_plus", "1E"),
    remote("aperture_minus", "1F"),
    remote("close_lens_cover", "19"),
    remote("open_lens_cover", "1A"),
)

HD350 = SHARED.changed(
    *menu(
        "picture",
        choice("picture_mode", "PMPM", numbered("Cinema 1", "Cinema 2", "Cinema 3", "Natural", "Stage", "Dynamic", "User 1", "User 2") | {"9": "THX"}, affects=PER_PICTURE_MODE),
        choice("gamma", "GT", numbered("Normal", "A", "B", "C", "Custom 1", "Custom 2", "Custom 3", "D"), affects=("gamma_value",)),
        choice("gamma_value", "GP", numbered("1.8", "1.9", "2.0", "2.1", "2.2", "2.3", "2.4", "2.5", "2.6")),
    ),
    *menu("advanced", choice("clear_motion_drive", "PMCM", numbered("Off", "Low", "High"))),
    *menu("display", choice("test_pattern", "TS", {"0": "Off", "1": "Color bars", "6": "Gray steps", "7": "Red steps", "8": "Green steps", "9": "Blue steps", "A": "Green crosshatch"}, momentary=True, covers_picture=True)),
    *GUIDE_KEYS,
    options={"input": HDMI | numbered("S-Video", "Video", "Component", "PC")},
    unreadable="picture_mode clear_motion_drive test_pattern",
)

X3 = HD350.changed(
    *menu("basic", Command("av_mute", Toggle(), _Hide(), reads=NEVER, assumed=True)),
    *menu("light", choice("light_power", "PMLP", numbered("Normal", "High"), pace=Pace.EVERYDAY, showing=Showing.DEFAULT, affects=("menu:light",))),
    *menu("position", choice("anamorphic", "INVS", numbered("Off", "A", "B"), pace=Pace.EVERYDAY, showing=Showing.EVERYDAY)),
    *menu("3d", choice("3d_input_format", "IS3D", numbered("2D", "Auto", "Frame packing", "Side by side", "Top and bottom"), name="3D input format")),
    *menu(
        "setup",
        choice("off_timer", "FUOT", numbered("Off", "1 hour", "2 hours", "3 hours", "4 hours"), icon="mdi:timer-outline"),
        choice("trigger", "FUTR", numbered("Off", "Power", "Anamorphic")),
        choice("remote_code", "SURC", numbered("A", "B"), unconfirmed="The keys are always sent in code A, and may be ignored under code B."),
    ),
    *menu(
        "keys",
        remote("picture_menu", "72"),
        remote("advanced_menu", "73"),
        remote("anamorphic_key", "C5", affects=("anamorphic",)),
        remote("clear_motion_drive_key", "8A", affects=("menu:advanced",)),
    ),
    *X3_KEYS,
    options={
        "input": HDMI | {"2": "Component", "3": "PC"},
        "picture_mode": numbered("Film", "Cinema", "Animation", "Natural", "Stage") | {"6": "User 1", "7": "User 2", "9": "THX", "E": "3D"},
        "clear_motion_drive": numbered("Off", "Mode 1", "Mode 2", "Mode 3", "Mode 4", "Inverse telecine"),
    },
    # The toggle would leave av_mute showing the wrong state.
    dropped=("test_pattern", "hide"),
    unreadable="picture_mode clear_motion_drive light_power anamorphic 3d_input_format off_timer trigger remote_code",
)

FIRST_PROFILES = {
    "00": "Off", "01": "Film 1", "02": "Film 2", "03": "Standard", "04": "Cinema 1", "05": "Cinema 2", "06": "Anime 1",
    "07": "Anime 2", "08": "Video", "09": "Vivid", "0A": "Adobe", "0B": "Stage", "0C": "3D", "0D": "THX",
} | series("Custom", 0x0E, 5)

X30 = X3.changed(
    *menu(
        "picture",
        choice("color_profile", "PMPR", FIRST_PROFILES),
        choice("color_temperature", "PMCL", numbered(*(f"{kelvin} K" for kelvin in range(5500, 10000, 500)), "High bright", "Custom 1", "Custom 2", "Custom 3", "Xenon 1", "Xenon 2", "Xenon 3")),
    ),
    *menu(
        "position",
        choice("aspect", "ISAS", numbered("4:3", "16:9", "Zoom", "Auto", "Just", "Full")),
        choice("mask", "ISMA", {"2": "Off", "0": "2.5%", "1": "5%", "3": "Custom"}, pace=Pace.EVERYDAY, showing=Showing.EVERYDAY, icon="mdi:crop"),
    ),
    *menu(
        "signal",
        choice("hdmi_signal_level", "ISIL", numbered("Standard", "Enhanced", "Super white", "Auto"), name="HDMI signal level"),
        choice("color_space", "ISHS", numbered("Auto", "YCbCr 4:4:4", "YCbCr 4:2:2", "RGB")),
        choice("signal_format", "IFIS", signals.X30, writes=NEVER, pace=Pace.EVERYDAY, showing=Showing.DEFAULT),
        choice("color_depth", "IFDC", numbered("8 bit", "10 bit", "12 bit"), status.HAS_SIGNAL, writes=NEVER, pace=Pace.HEALTH),
    ),
    *menu("lens", lens_memory(3), lens_memory_save(3)),
    *menu("standby", toggle("eco_mode", "FUEM", unconfirmed="It may keep the projector from answering in standby.")),
    *menu("keys", remote("memory_menu", "D4")),
    *menu(
        "status",
        reading("lamp_hours", Reading(Unit.HOURS), status.count("IFLT")),
        reading("firmware", Reading(), status.FIRMWARE),
        reading("mac_address", Reading(), status.MAC_ADDRESS, reads=ALSO_IN_STANDBY, pace=Pace.IDENTITY, lasting=True, name="MAC address"),
    ),
    options={
        "picture_mode": {"00": "Film", "01": "Cinema", "02": "Animation", "03": "Natural", "04": "Stage", "06": "THX", "07": "ISF day", "08": "ISF night", "09": "THX bright", "0A": "THX dark", "0B": "3D"} | series("User", 0x0C, 5),
    },
    unreadable="lens_memory remote_code",
    confirmed=" ".join([
        CONFIRMED,
        *(key.key for key in (*GUIDE_KEYS, *X3_KEYS)),
        "next_input picture_menu advanced_menu anamorphic_key clear_motion_drive_key memory_menu av_mute gamma gamma_value",
        "remote_code lens_memory lens_memory_save lamp_hours firmware mac_address",
    ]),
)

GROUPS = (
    Group("XH4 XH7", "DLA-HD350, RS10", HD350.lacking("clear_motion_drive", input="3", picture_mode="9", gamma="7")),
    Group("XH5", "DLA-HD750, RS20", HD350.lacking("clear_motion_drive", gamma="7")),
    Group("XH8 XHA", "DLA-HD550, RS15", HD350.lacking(input="3", picture_mode="9")),
    Group("XH9", "DLA-HD950, HD990, RS25, RS35", HD350),
    Group("XHB", "DLA-X3, RS40", X3.lacking(input="3", picture_mode="9")),
    Group("XHC", "DLA-X7, X9, RS50, RS60", X3),
    Group("XHE", "DLA-X30, RS45", X30.lacking("color_profile", input="3", picture_mode="06 07 08 09 0A")),
    Group("XHF", "DLA-X70R, X90R, RS55, RS65", X30),
)
# fmt: on
