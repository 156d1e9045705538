"""The lamp generations from 2012 to 2018. JVC's own document covers only the X5500's."""

from ...table import NEVER, Pace, Reading, Showing, Unit, menu
from . import signals, status
from .generation import Group
from .hd350_to_x30 import FIRST_PROFILES, GUIDE_KEYS, X3_KEYS, X30
from .lens import MEMORY_NAMES, STEPS, DilaLens, lens_memory_save, memories
from .shared import CONFIRMED, HDMI, SHARED, numbered, series
from .wires import ReadOnly, choice, number, reading, remote, toggle

# fmt: off
CONFIRMED_FROM_X35 = f"{CONFIRMED} lamp_hours firmware mac_address"
LOW_LATENCY = menu("picture", toggle("low_latency", "PMLL", pace=Pace.EVERYDAY, showing=Showing.EVERYDAY, icon="mdi:controller", affects=("menu:advanced",)))

_MODES = {"00": "Film", "01": "Cinema", "02": "Animation", "03": "Natural", "06": "THX"}
_3D_PROFILES = {"0C": "3D cinema", "13": "Film 3", "14": "3D video", "15": "3D animation"}
_X500_PROFILES = FIRST_PROFILES | _3D_PROFILES | {"09": "x.v.Color", "16": "3D photo", "1E": "3D film", "1F": "3D stage", "20": "3D THX"}
_X5000_PROFILES = {code: label for code, label in _X500_PROFILES.items() if code not in ("0A", "0B", "16", "1F")} | {"21": "Reference"}
_TEMPERATURES = {"0": "5500 K", "2": "6500 K", "4": "7500 K", "8": "9300 K", "9": "High bright", "A": "Custom 1", "B": "Custom 2", "C": "Custom 3", "D": "Xenon 1", "E": "Xenon 2", "F": "Xenon 3"}
MOTION = {"0": "Off", "3": "Low", "4": "High", "5": "Inverse telecine"}

X35 = X30.changed(
    SHARED.commands["hide"],
    *menu(
        "keys",
        remote("picture_mode_key", "F4"),
        remote("color_profile_key", "88"),
        remote("gamma_menu", "F5"),
        remote("mpc", "F0"),
    ),
    options={
        "input": HDMI,
        "color_profile": FIRST_PROFILES | _3D_PROFILES,
        "clear_motion_drive": MOTION,
        "3d_input_format": {"0": "2D", "1": "Auto", "3": "Side by side", "4": "Top and bottom"},
    },
    dropped=("av_mute", "gamma", "gamma_value", "remote_code", "lens_memory_save", *(key.key for key in (*GUIDE_KEYS, *X3_KEYS))),
    unreadable="lens_memory",
    confirmed=CONFIRMED_FROM_X35,
)
_X55R = X35.changed(
    options={"color_profile": {"16": "Standard", "17": "Film", "18": "Cinema", "19": "Anime", "1A": "Natural", "1B": "Stage", "1C": "3D", "1D": "Off"}},
    unreadable="lens_memory",
    confirmed=CONFIRMED_FROM_X35,
)

X500 = X35.changed(
    *menu(
        "picture",
        toggle("e_shift", "PMUS", name="e-shift", showing=Showing.EVERYDAY),
        choice("intelligent_aperture", "PMDI", numbered("Off", "Auto 1", "Auto 2")),
    ),
    *menu("signal", choice("signal_color_space", "IFXV", numbered("RGB", "YUV", "x.v.Color"), status.HAS_SIGNAL, writes=NEVER, pace=Pace.HEALTH)),
    options={
        "picture_mode": _MODES | {"04": "Stage", "0B": ReadOnly("4K"), "12": "Photo"} | series("User", 0x0C, 4),
        "color_profile": _X500_PROFILES,
        "signal_format": signals.X500,
        "lens_memory": memories(10),
    },
    unreadable="lens_memory",
    confirmed=CONFIRMED_FROM_X35,
)

X5000 = X500.changed(
    *menu("picture", choice("motion_enhance", "PMME", numbered("Off", "Low", "High"))),
    options={
        "picture_mode": _MODES | series("User", 0x0C, 6),
        "color_profile": _X5000_PROFILES | {"22": "Custom 6"},
        "color_temperature": _TEMPERATURES,
        "mask": {"2": "Off", "0": "Custom 1", "1": "Custom 2", "3": "Custom 3"},
        "signal_format": signals.X5000,
    },
    unreadable="lens_memory",
    confirmed=CONFIRMED_FROM_X35,
)

X5500 = X5000.changed(
    *LOW_LATENCY,
    *menu(
        "picture",
        number("contrast", "PMCN", -50, 50),
        number("brightness", "PMBR", -50, 50),
        number("color", "PMCO", -50, 50),
        number("tint", "PMTI", -50, 50),
        number("lens_aperture", "PMLA", -15, 0),
        number("enhance", "PMEN", 0, 10),
        number("noise_reduction", "PMRN", 0, 10),
        choice("gamma", "PMGT", numbered("Normal", "A", "B", "C", "Custom 1", "Custom 2", "Custom 3", "Hybrid log") | {"A": "Film 1", "B": "Film 2", "C": "ST 2084"}),
        toggle("color_management", "PMCB"),
        choice("clear_black", "PMAN", numbered("Off", "Low", "High")),
        choice("graphic_mode", "PMGM", numbered("2K", "4K")),
    ),
    *menu(
        "position",
        choice("mask", "ISMA", {"2": "Off", "0": "Custom 1", "1": "Custom 2", "3": "Custom 3"}, pace=Pace.EVERYDAY, showing=Showing.EVERYDAY, icon="mdi:crop", affects=("mask_*",)),
        number("mask_left", "ISML", 0, 220, status.HAS_MASK),
        number("mask_right", "ISMR", 0, 220, status.HAS_MASK),
        number("mask_top", "ISMT", 0, 220, status.HAS_MASK),
        number("mask_bottom", "ISMB", 0, 220, status.HAS_MASK),
    ),
    *menu("geometry", number("keystone", "INKV", -40, 40)),
    *menu(
        "signal",
        reading("signal_width", Reading(numeric=True), status.count("IFRH", status.HAS_SIGNAL)),
        reading("signal_height", Reading(numeric=True), status.count("IFRV", status.HAS_SIGNAL)),
        reading("horizontal_frequency", Reading(Unit.KILOHERTZ), status.frequency("IFFH")),
        reading("vertical_frequency", Reading(Unit.HERTZ), status.frequency("IFFV")),
    ),
    *menu(
        "lens",
        lens_memory_save(10),
        *MEMORY_NAMES,
        choice("lens_cover", "INCV", numbered("Auto", "Open")),
        toggle("lens_lock", "INLL"),
        toggle("lens_pattern", "INIP"),
    ),
    *STEPS,
    *menu(
        "display",
        choice("back_color", "DSBC", numbered("Blue", "Black")),
        toggle("input_guide", "DSSD"),
        choice("startup_logo", "DSLO", numbered("Off", "On")),
    ),
    *menu("cooling", toggle("high_altitude", "INHA")),
    *menu(
        "setup",
        choice("projection_method", "INIS", numbered("Front floor", "Front ceiling", "Rear floor", "Rear ceiling")),
        toggle("control4", "FUCF"),
    ),
    X30.commands["remote_code"],
    options={
        "picture_mode": _MODES | {"04": "HDR"} | series("User", 0x0C, 5),
        "color_profile": _X5000_PROFILES | {"0B": "BT.2020"},
        "color_temperature": _TEMPERATURES | {"C": "HDR"},
        "aspect": numbered("4:3", "16:9", "Zoom"),
        "signal_format": signals.X5500,
    },
    unreadable="lens_memory",
).with_one_source("hide next_input picture_menu advanced_menu memory_menu gamma_menu mpc anamorphic_key clear_motion_drive_key picture_mode_key color_profile_key")

_LAST_FIVE = "5 6 7 8 9"
_BETTER_PROFILES = "01 02 05 07 0D 13 1E 20"

GROUPS = (
    Group("XHG1", "DLA-X35, RS46, RS4810", X35.lacking("color_profile", picture_mode="07 08 09 0A")),
    Group("XHH1", "DLA-X55R, RS48", _X55R.lacking(picture_mode="07 08 09 0A")),
    Group("XHH4", "DLA-X75R, X95R, RS56, RS66", X35),
    Group("XHK1 XHK2", "DLA-X500R, RS49, RS4910", X500.lacking(picture_mode="00 06 12", color_profile=f"{_BETTER_PROFILES} 09 0A 16 1F", lens_memory=_LAST_FIVE)),
    Group("XHK3", "DLA-X700R, X900R, RS57, RS67, RS6710", X500),
    Group("XHP1 XHP2", "DLA-X5000, X550R, RS400, XC6890", X5000.lacking(picture_mode="00 06", color_profile=f"{_BETTER_PROFILES} 09 21", lens_memory=_LAST_FIVE)),
    Group("XHP3", "DLA-X7000, X9000, X750R, X950R, RS500, RS600", X5000),
    Group("XHR1 XHS1", "DLA-X5500, X5900, X570R, X590R, RS420, RS440", X5500.lacking("lens_cover", *(name.key for name in MEMORY_NAMES[5:]), picture_mode="00 06", color_profile=f"{_BETTER_PROFILES} 21", lens_memory=_LAST_FIVE, lens_memory_save=_LAST_FIVE), DilaLens()),
    Group("XHR3 XHS3", "DLA-X7500, X9500, X7900, X9900, X770R, X970R, X790R, X990R, RS520, RS620, RS540, RS640", X5500, DilaLens()),
)
# fmt: on
