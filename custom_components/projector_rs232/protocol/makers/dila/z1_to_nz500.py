"""The generations with native 4K, from the Z1 on. They are known from other drivers."""

from ...table import NEVER, Command, Pace, Range, Showing, Unit, menu
from . import signals, status
from .generation import Group
from .lens import memories
from .shared import PER_PICTURE_MODE, numbered, series
from .wires import LaserPower, ReadOnly, choice, toggle
from .x35_to_x5500 import CONFIRMED_FROM_X35, LOW_LATENCY, MOTION, X5000

# fmt: off
_MODES = {"00": "Film", "01": "Cinema", "03": "Natural"} | series("User", 0x0C, 6)
_NX_MODES = _MODES | {"04": "HDR10", "0B": "Frame Adapt HDR", "14": "HLG"}
_NZ_MODES = _NX_MODES | {"15": "HDR10 Plus", "17": "Filmmaker Mode", "18": "Frame Adapt HDR 2", "19": "Frame Adapt HDR 3"}
_PROFILES = {"00": "Off", "01": "Film 1", "02": "Film 2", "03": "BT.709", "04": "Cinema", "06": "Anime", "21": "DCI"} | series("Custom", 0x0E, 4)
_NX_PROFILES = _PROFILES | {"08": "Video", "0B": "BT.2020 wide", "24": "BT.2020 normal", "25": "Off wide", "26": "Auto"}
_TEMPERATURES = {"00": "5500 K", "02": "6500 K", "04": "7500 K", "08": "9300 K", "09": "High bright", "0A": "Custom 1", "0B": "Custom 2", "0C": "HDR", "0D": "Xenon 1", "0E": "Xenon 2"}
_NX_TEMPERATURES = _TEMPERATURES | {"0C": "HDR10", "14": "HLG"}
_HDR = numbered("SDR", "HDR", "SMPTE ST 2084") | {"F": "None"}
_COLORIMETRY = numbered("No data", "BT.601", "BT.709", "xvYCC 601", "xvYCC 709", "sYCC 601", "Adobe YCC 601", "Adobe RGB", "BT.2020 constant luminance", "BT.2020 non-constant luminance", "Other")
_HDR_LEVELS = numbered("Auto", "Minus 2", "Minus 1", "0", "Plus 1", "Plus 2")
_HDR_PROCESSING = {"1": "Static", "2": "Frame by frame", "3": "Scene by scene"}
_CONTENT = {"1": "SDR", "3": "HDR10", "4": "HLG"}
_LAST = {"F": "Last setting"}
_HDR_USERS = {"5": "User 4", "6": "User 5", "7": "User 6"}
_FOR_SDR = {"1": "Natural", "2": "User 1", "3": "User 2", "4": "User 3", "8": "Cinema", "9": "Film"} | _LAST
_FOR_HDR10 = {"1": "HDR10"} | _HDR_USERS | _LAST
_FRAME_ADAPT = {"8": "Frame Adapt HDR", "C": "Frame Adapt HDR 2", "D": "Frame Adapt HDR 3"}
_FOR_HLG = {"1": "HLG"} | _HDR_USERS | _LAST
_DIMMING = numbered("Off", "Low", "High", "Balanced")

Z1 = X5000.changed(
    *LOW_LATENCY,
    *menu("picture", choice("graphic_mode", "PMGM", numbered("2K", "4K"))),
    *menu(
        "advanced",
        choice("clear_motion_drive", "PMCM", MOTION, status.NO_LOW_LATENCY),
        choice("laser_dimming", "PMDC", numbered("Off", "Mode 1", "Mode 2"), status.NO_LOW_LATENCY),
    ),
    *menu(
        "signal",
        choice("hdr", "IFHR", _HDR, name="HDR", writes=NEVER, pace=Pace.EVERYDAY, showing=Showing.DEFAULT, icon="mdi:hdr", affects=PER_PICTURE_MODE),
        choice("colorimetry", "IFCM", _COLORIMETRY, status.HAS_SIGNAL, writes=NEVER, pace=Pace.HEALTH),
    ),
    options={
        "picture_mode": _MODES | {"04": "HDR", "06": "THX"},
        "color_profile": _PROFILES | {"0A": "HDR", "0B": "BT.2020", "0D": "THX", "12": "Custom 5", "22": "Custom 6"},
        "color_temperature": _TEMPERATURES,
        "light_power": {"0": "Normal", "2": "Middle", "1": "High"},
        "aspect": {"2": "Zoom", "3": "Auto", "4": "Just"},
        "mask": {"2": "Off", "1": "On"},
        "trigger": numbered("Off", "Power", "Anamorphic", *(f"Lens memory {n}" for n in range(1, 11))),
        "signal_format": signals.Z1,
        "signal_color_space": numbered("RGB", "YUV"),
    },
    dropped=("intelligent_aperture",),
    confirmed=CONFIRMED_FROM_X35,
)

_CONFIRMED_NX = (
    f"{CONFIRMED_FROM_X35} picture_mode light_power anamorphic 3d_input_format low_latency e_shift motion_enhance "
    "intelligent_aperture hdmi_signal_level color_space aspect mask signal_format hdr hdr_processing content_type "
    "theater_optimizer lens_memory"
)

NX = Z1.changed(
    X5000.commands["intelligent_aperture"],
    *menu(
        "advanced",
        choice("hdr_level", "PMHL", _HDR_LEVELS, name="HDR level"),
        choice("hdr_processing", "PMHP", _HDR_PROCESSING, status.SHOWS_HDR, name="HDR processing"),
        toggle("theater_optimizer", "PMNM"),
    ),
    *menu(
        "signal",
        choice("content_type", "PMCT", {"0": "Auto"} | _CONTENT, showing=Showing.EVERYDAY, affects=PER_PICTURE_MODE),
        choice("detected_content", "PMAT", _CONTENT | {"2": "HDR10 Plus"}, status.HAS_SIGNAL, writes=NEVER, pace=Pace.HEALTH),
        choice("picture_mode_for_sdr", "ISS2", _FOR_SDR | {"E": "THX"}, name="Picture mode for SDR"),
        choice("picture_mode_for_hdr10", "ISHD", _FOR_HDR10 | {"8": "Frame Adapt HDR", "9": "Pana PQ"}, name="Picture mode for HDR10"),
        choice("picture_mode_for_hlg", "ISHL", _FOR_HLG, name="Picture mode for HLG"),
    ),
    options={
        "picture_mode": _NX_MODES | {"06": "THX", "16": "Pana PQ"},
        "color_profile": _NX_PROFILES | {"0A": "HDR", "0D": "THX", "12": "Pana PQ HL", "22": "Pana PQ BL"},
        "color_temperature": _NX_TEMPERATURES,
        "graphic_mode": numbered("Standard", "High-res"),
        "light_power": numbered("Normal", "High"),
        "aspect": {"2": "Zoom", "3": "Auto", "4": "Native"},
        "anamorphic": numbered("Off", "A", "B", "C", "D"),
        "signal_format": signals.NX,
        "hdr": _HDR | {"3": "Hybrid log"},
        "colorimetry": _COLORIMETRY | {"A": "sRGB"},
    },
    dropped=("laser_dimming",),
    confirmed=f"{_CONFIRMED_NX} graphic_mode hdr_level",
)

NZ7 = NX.changed(
    Z1.commands["laser_dimming"],
    *menu("light", Command("light_output", Range(0, 100, unit=Unit.PERCENT), LaserPower("PMCV"), showing=Showing.EVERYDAY, unconfirmed="The NZ7, NZ8 and NZ9 need firmware 3.0 for it.")),
    *menu(
        "signal",
        toggle("filmmaker_auto", "ISFS", name="Automatic Filmmaker Mode"),
        choice("link_rate", "IFLR", {"0": "Disabled", "1": "3 Gbps 3 lanes", "3": "6 Gbps 3 lanes", "4": "6 Gbps 4 lanes", "5": "8 Gbps 4 lanes", "6": "10 Gbps 4 lanes"}, status.HAS_SIGNAL, writes=NEVER),
    ),
    options={
        "picture_mode": _NZ_MODES | {"16": "Pana PQ"},
        "color_profile": _NX_PROFILES | {"12": "Custom 5", "22": "Custom 6"},
        "color_temperature": _NX_TEMPERATURES | {"15": "HDR10 Plus"},
        "graphic_mode": numbered("Standard", "High-res", "High-res 2") | {"F": ReadOnly("Off")},
        "light_power": {"0": "Low", "2": "Middle", "1": "High"},
        "laser_dimming": numbered("Off", "Mode 1", "Mode 2", "Mode 3"),
        "hdr_level": _HDR_LEVELS | {"6": "Auto wide"},
        "hdr_processing": _HDR_PROCESSING | {"0": "HDR10 Plus"},
        "content_type": {"0": "Auto"} | _CONTENT | {"2": "HDR10 Plus"},
        "picture_mode_for_sdr": _FOR_SDR,
        "picture_mode_for_hdr10": _FOR_HDR10 | _FRAME_ADAPT | {"9": "Pana PQ"},
        "signal_format": signals.NZ7,
        "signal_color_space": numbered("RGB", "YCbCr 4:2:2", "YCbCr 4:4:4", "YCbCr 4:2:0"),
        "hdr": _HDR | {"3": "Hybrid log", "4": "HDR10 Plus"},
        "colorimetry": _COLORIMETRY | {"A": "sRGB", "B": "DCI-P3 D65", "C": "DCI-P3 theater"},
    },
    confirmed=f"{_CONFIRMED_NX} laser_dimming picture_mode_for_sdr",
)

NZ800 = NZ7.changed(
    *menu("advanced", toggle("deep_black", "PMBK")),
    *menu("signal", toggle("auto_low_latency", "ISAL")),
    options={
        "picture_mode": _NZ_MODES | {"1B": "Vivid", "1C": "Natural LL", "1D": "HDR10 LL", "1E": "HLG LL"},
        "color_profile": _NX_PROFILES | {"23": "Vivid"},
        "laser_dimming": _DIMMING,
        "hdr_processing": _HDR_PROCESSING | {"0": ReadOnly("HDR10 Plus")},
        "picture_mode_for_sdr": _FOR_SDR | {"D": "Natural LL", "E": "Vivid"},
        "picture_mode_for_hdr10": _FOR_HDR10 | _FRAME_ADAPT | {"E": "HDR10 LL"},
        "picture_mode_for_hlg": _FOR_HLG | {"9": "HLG LL"},
    },
    dropped=("intelligent_aperture", "detected_content"),
    confirmed=CONFIRMED_FROM_X35,
)

NZ500 = NZ800.changed(
    *menu(
        "advanced",
        choice("clear_motion_drive", "PMCM", {"0": "Off", "7": "Low", "6": "High"}),
        choice("laser_dimming", "PMDC", _DIMMING),
    ),
    options={
        "picture_mode": {"01": "Cinema", "03": "Natural", "1B": "Vivid", "0C": "SDR 1", "0D": "SDR 2", "0E": "HDR 1", "0F": "HDR 2", "0B": "Frame Adapt HDR", "18": "Frame Adapt HDR 2", "14": "HLG", "15": "HDR10 Plus", "17": "Filmmaker Mode"},
        "graphic_mode": numbered("High", "Low", "Off"),
        "picture_mode_for_sdr": {"1": "Natural", "2": "SDR 1", "3": "SDR 2", "8": "Cinema", "E": "Vivid"} | _LAST,
        "picture_mode_for_hdr10": {"4": "HDR 1", "5": "HDR 2", "8": "Frame Adapt HDR", "C": "Frame Adapt HDR 2"} | _LAST,
        "lens_memory": memories(5),
    },
    dropped=("low_latency", "auto_low_latency", "e_shift", "motion_enhance", "theater_optimizer", "deep_black", "picture_mode_for_hlg", "trigger"),
    confirmed=CONFIRMED_FROM_X35,
).lacking(color_profile="01 02")

_NO_FILTER = "01 02 06 0B 25"
_NZ_LASER = NZ7.lacking("intelligent_aperture")

GROUPS = (
    Group("A0A0", "DLA-Z1, RS4500", Z1),
    Group("B2A3 A2B3", "DLA-NX5, N5, RS1000", NX.lacking("e_shift", picture_mode="00 06", color_profile=f"{_NO_FILTER} 0D", color_temperature="0A 0D 0E")),
    Group("B2A2 A2B2", "DLA-NX7, N7, RS2000", NX.lacking("e_shift", picture_mode="06", color_profile="0D")),
    Group("B2A1 A2B1", "DLA-NX9, RS3000", NX),
    Group("B5B1", "DLA-NP5, RS1100", NZ7.lacking("e_shift", "laser_dimming", "light_output", light_power="2", picture_mode="00", color_profile=_NO_FILTER, color_temperature="0D 0E", picture_mode_for_sdr="9")),
    Group("B5A3", "DLA-NZ7, RS2100", _NZ_LASER.lacking(picture_mode="00", color_profile=_NO_FILTER, color_temperature="0A 0D 0E", picture_mode_for_sdr="9")),
    Group("B5A2 B5A1", "DLA-NZ8, NZ9, RS3100, RS4100", _NZ_LASER),
    Group("B8A2 B8A1", "DLA-NZ800, NZ900, RS3200, RS4200", NZ800),
    Group("D8A2", "DLA-NZ500, RS1200", NZ500.lacking(color_profile="06 0B 25", color_temperature="0D 0E")),
    Group("D8A1", "DLA-NZ700, RS2200", NZ500),
)
# fmt: on
