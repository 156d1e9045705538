"""The menus that commands are grouped in, and what common keys mean on every model."""

from dataclasses import MISSING, fields, replace
from typing import Any

from .commands import INPUT, Command, Pace, Showing, Traits
from .kinds import Choice

MENU_ICONS = {
    "basic": "mdi:projector",
    "keys": "mdi:remote",
    "picture": "mdi:image-edit",
    "position": "mdi:arrow-all",
    "geometry": "mdi:perspective-less",
    "advanced": "mdi:tune",
    "edge_blending": "mdi:gradient-horizontal",
    "color_matching": "mdi:palette",
    "3d": "mdi:video-3d",
    "picture_in_picture": "mdi:picture-in-picture-bottom-right",
    "signal": "mdi:video-input-component",
    "memory": "mdi:content-save",
    "display": "mdi:monitor",
    "audio": "mdi:volume-high",
    "lens": "mdi:camera-iris",
    "light": "mdi:lightbulb-on",
    "setup": "mdi:cog",
    "schedule": "mdi:calendar-clock",
    "cooling": "mdi:fan",
    "standby": "mdi:power-sleep",
    "link": "mdi:serial-port",
    "status": "mdi:information-outline",
    # A user's own commands. No table has this menu.
    "own": "mdi:console-line",
}

_EVERYDAY: Traits = {"pace": Pace.EVERYDAY, "showing": Showing.DEFAULT}
_MOMENT: Traits = {"showing": Showing.DEFAULT, "momentary": True}
_COVER: Traits = {**_MOMENT, "covers_picture": True}
_MEDIA_PLAYER: Traits = {"showing": Showing.EVERYDAY, "momentary": True}
_HOURS: Traits = {"pace": Pace.COUNTER, "showing": Showing.DEFAULT, "lasting": True}
_HEALTH: Traits = {"pace": Pace.HEALTH, "showing": Showing.DEFAULT}
_IDENTITY: Traits = {"pace": Pace.IDENTITY, "lasting": True}

_COMMON: dict[str, Traits] = {
    "input": {**_MOMENT, "pace": Pace.INPUT, "icon": "mdi:import"},
    "av_mute": {**_COVER, "pace": Pace.MUTE, "name": "AV mute", "icon": "mdi:eye-off"},
    "freeze": {**_COVER, "pace": Pace.EVERYDAY, "icon": "mdi:pause"},
    "test_pattern": {"pace": Pace.EVERYDAY, "covers_picture": True},
    "mute": {**_MEDIA_PLAYER, "pace": Pace.MUTE, "icon": "mdi:volume-off"},
    "volume": {"showing": Showing.EVERYDAY, "pace": Pace.EVERYDAY},
    "picture_mode": {**_EVERYDAY, "icon": "mdi:image-filter-vintage"},
    "aspect": {**_EVERYDAY, "icon": "mdi:aspect-ratio"},
    "lens_memory": {**_MOMENT, "pace": Pace.EVERYDAY, "icon": "mdi:camera-iris"},
    "signal_present": {"pace": Pace.EVERYDAY, "icon": "mdi:video-input-hdmi"},
    "contrast": {"icon": "mdi:contrast-circle"},
    "brightness": {"icon": "mdi:brightness-6"},
    "lamp_hours": _HOURS,
    **{f"lamp_{lamp}_hours": _HOURS for lamp in range(1, 5)},
    "projector_hours": _HOURS,
    "filter_hours": _HOURS,
    "intake_temperature": _HEALTH,
    "problem": _HEALTH,
    "model_name": _IDENTITY,
    "serial_number": _IDENTITY,
    "firmware": _IDENTITY,
}
_USUAL: Traits = {"pace": Pace.SETTING, "showing": Showing.SETUP}
_UNSTATED = {f.name: f.default for f in fields(Command) if f.default is not MISSING}


def menu(name: str, *commands: Command) -> tuple[Command, ...]:
    """Put commands in a menu. Common keys gain the traits that their line leaves out."""
    placed = []
    for command in commands:
        traits: dict[str, Any] = {
            trait: value
            for trait, value in (_USUAL | _COMMON.get(command.key, {})).items()
            if getattr(command, trait) == _UNSTATED[trait]
        }
        if command.key == INPUT and isinstance(command.kind, Choice):
            traits["kind"] = replace(command.kind, takes_numeric_codes=True)
        placed.append(replace(command, menu=name, **traits))
    return tuple(placed)
