"""What a Hitachi that is not listed may have, and its relatives from Maxell and Christie."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Unpack

from ...table import (
    ALSO_IN_STANDBY,
    NEVER,
    Choice,
    Command,
    Pace,
    Showing,
    Traits,
    Unit,
    menu,
    slug,
)
from .codec import Action
from .later import (
    INPUT,
    INPUT_VOLUMES,
    MEMORY_INDEX,
    AudibleVolume,
    LensMemory,
    LightPower,
)
from .status import PROBLEM
from .stepping import stepped
from .wires import Typed, choice, key, reading, toggle

# The later models' type, then the CP-S210's.
_AV_MUTE = (0x20A0, 0x3020)
_VOLUME = (0x2050, 0x2001)
_LOUDEST = 48
_MEMORIES = Choice({0: "1", 1: "2", 2: "3"})
# No document says how long the lens takes.
_LENS_SECONDS = 30.0
_HAS_LENS = ("lens_memory_index",)
_MOTORS = {"focus": 0x2400, "zoom": 0x2401, "vertical": 0x2402, "horizontal": 0x2403}


def _audible(command: Command) -> Command:
    assert isinstance(command.wire, Typed)
    return replace(command, wire=AudibleVolume(command.wire))


def _lens_memory(setting: str, type_: int, **traits: Unpack[Traits]) -> Command:
    traits |= {"reads": NEVER, "needs": _HAS_LENS}
    return Command(setting, _MEMORIES, LensMemory(type_, _MEMORIES), **traits)


def _lens_steps() -> Iterator[Command]:
    for axis, type_ in _MOTORS.items():
        for way, action in (("plus", Action.INCREMENT), ("minus", Action.DECREMENT)):
            name = f"lens_{axis}_{way}"
            yield key(name, type_, action, showing=Showing.EVERYDAY, needs=_HAS_LENS)


# fmt: off
_INPUTS = {
    0x03: "HDMI 1", 0x0D: "HDMI 2", 0x00: "Computer 1", 0x04: "Computer 2", 0x01: "Video",
    0x02: "S-Video", 0x05: "Component", 0x09: "DVI", 0x13: "DisplayPort", 0x11: "HDBaseT",
    0x12: "SDI", 0x0B: "LAN", 0x06: "USB A", 0x0C: "USB B",
}
_VOLUMES = {label: INPUT_VOLUMES[code] for code, label in _INPUTS.items() if label != "DVI"} | {"Standby": 0x206F}
_MODES = {
    0x00: "Normal", 0x06: "Standard", 0x01: "Cinema", 0x04: "Dynamic", 0x20: "Blackboard", 0x21: "Greenboard",
    0x22: "Whiteboard", 0x40: "Daytime", 0x41: "DICOM simulation", 0x10: "User 1", 0x11: "User 2", 0x12: "User 3",
}
_RARE_MODES = {0x03: "Sports", 0x05: "Photo", 0x50: "High bright", 0x51: "Presentation", 0x52: "Video", 0x60: "HDR cinema", 0x61: "HDR broadcast"}
_RARE_POWERS = {0x02: "Eco 2", 0x03: "Dimming", 0x04: "Extreme dimming", 0x05: "75%", 0x06: "50%", 0x10: "Intelligent eco", 0x20: "Saver", 0x30: "Custom"}
_POWERS = Choice({0x00: "Normal", 0x01: "Eco"} | _RARE_POWERS, rare=frozenset(_RARE_POWERS))
_HEARD = ("volume", "volume_level")

TABLE = (
    *menu(
        "basic",
        choice("input", INPUT, _INPUTS, {0x07: "BNC", 0x0A: "Video 2"}, affects=("aspect", "picture_mode", "av_mute", "freeze", *_HEARD)),
        toggle("av_mute", _AV_MUTE),
        toggle("freeze", 0x3002),
        toggle("shade", 0x2405, pace=Pace.EVERYDAY, showing=Showing.DEFAULT, momentary=True, covers_picture=True, icon="mdi:window-shutter"),
    ),
    *menu("picture", choice("picture_mode", 0x30BA, _MODES, _RARE_MODES, unconfirmed="Some menus call Normal Natural, and User 1 Custom.")),
    *menu(
        "position",
        choice("aspect", 0x2008, {0: "4:3", 1: "16:9"}, {0x02: "Small", 0x06: "Letterbox", 0x08: "Native", 0x09: "14:9", 0x0A: "16:10", 0x0D: "2.35:1", 0x10: "Normal", 0x20: "Full", 0x30: "Zoom"}),
    ),
    *menu(
        "audio",
        toggle("mute", 0x2002, pace=Pace.EVERYDAY),
        toggle("speaker", 0x201C),
        *map(_audible, stepped("volume", _VOLUME, 0, _LOUDEST, affects=("volume_*",))),
        _audible(reading("volume_level", _VOLUME, pace=Pace.EVERYDAY, showing=Showing.EVERYDAY)),
        *(
            command
            for label, type_ in _VOLUMES.items()
            for command in stepped(f"volume_{slug(label)}", type_, 0, _LOUDEST, name=f"{label} volume", affects=("volume_level",))
        ),
    ),
    *menu(
        "keys",
        _audible(key("volume_up", _VOLUME, Action.INCREMENT, showing=Showing.REMOTE, affects=("menu:audio",), needs=("volume_level",))),
        _audible(key("volume_down", _VOLUME, Action.DECREMENT, showing=Showing.REMOTE, affects=("menu:audio",), needs=("volume_level",))),
    ),
    *menu(
        "lens",
        reading("lens_memory_index", MEMORY_INDEX, showing=Showing.ACTIONS, unconfirmed="It counts from 0, and names the memory for the next command, which need not be the one that was loaded."),
        _lens_memory("lens_memory", 0x2408, assumed=True, deaf_after=_LENS_SECONDS),
        _lens_memory("lens_memory_save", 0x2409, danger="overwrites_lens_memory"),
        _lens_memory("lens_memory_delete", 0x240A, danger="erases_lens_memory"),
        *_lens_steps(),
    ),
    *menu(
        "light",
        Command("light_power", _POWERS, LightPower(0x3300, _POWERS), pace=Pace.EVERYDAY, showing=Showing.DEFAULT, unconfirmed="An ED-A100's menu calls Normal Bright, and Eco Normal. Christie's DS series calls Eco Quiet."),
        toggle("auto_eco", 0x3310),
    ),
    *menu(
        "setup",
        choice("projection_method", 0x3001, {0: "Front floor", 1: "Rear floor", 2: "Rear ceiling", 3: "Front ceiling"}),
        choice("shade_timer", 0x2406, {1: "1 hour", 3: "3 hours", 6: "6 hours"}),
        toggle("auto_search", 0x2016),
        toggle("direct_power_on", 0x3120),
    ),
    *menu(
        "status",
        PROBLEM,
        reading("lamp_hours", 0x1090, Unit.HOURS, reads=ALSO_IN_STANDBY, unconfirmed="Some models have a further, higher part under 9E 10, which is not read."),
        reading("filter_hours", 0x10A0, Unit.HOURS, reads=ALSO_IN_STANDBY),
    ),
)
# fmt: on
