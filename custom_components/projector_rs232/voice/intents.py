"""What voice assistants can ask of an exposed projector."""

import re
from typing import override

from homeassistant.components.media_player import ATTR_MEDIA_VOLUME_LEVEL
from homeassistant.const import SERVICE_VOLUME_SET, Platform
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv, intent
from homeassistant.helpers.typing import VolDictType
import voluptuous as vol

from ..const import DOMAIN
from ..errors import translated
from ..protocol import POWER, Phase
from .handler import ProjectorIntent, only
from .players import Player, listed
from .sentences import PICTURE_VALUES, IntentType

_LAMP_HOURS = re.compile(r"lamp_(?:(\d)_)?hours")


def _hours(count: int) -> str:
    return "1 hour" if count == 1 else f"{count} hours"


class SetPower(ProjectorIntent):
    """Unlike the built-in intents, this knows "the projector", and tells of a hold."""

    intent_type = IntentType.SET_POWER
    title = "Turn a projector on or off"
    description = "Turns a projector on or off, and tells whether that has to wait"
    value_slot = ("on", "True to turn it on, false to turn it off", cv.boolean)

    @override
    def narrow(self, players: list[Player], value: bool) -> list[Player]:
        return only(players) if value else super().narrow(players, value)

    @override
    async def answer(self, asked: intent.Intent, player: Player, value: bool) -> str:
        word = "on" if value else "off"
        if await player.set(asked, POWER, value):
            return player.later(f"turn {word}")
        projector = player.runtime.projector
        if player.state.state == word and projector.phase in (Phase.ON, Phase.STANDBY):
            return f"{player.name} is {word}"
        return f"Turning {word} {player.name}"


class SetVolume(ProjectorIntent):
    """Sets the volume as a share of the projector's range."""

    intent_type = IntentType.SET_VOLUME
    title = "Set a projector's volume"
    description = "Sets the volume of a projector's own speaker"
    value_slot = (
        "volume_level",
        "The volume in percent",
        vol.All(vol.Coerce(int), vol.Range(min=0, max=100)),
    )

    @override
    async def answer(self, asked: intent.Intent, player: Player, value: int) -> str:
        command = player.need("volume", "a volume")
        await player.call(
            asked,
            Platform.MEDIA_PLAYER,
            SERVICE_VOLUME_SET,
            **{ATTR_MEDIA_VOLUME_LEVEL: value / 100},
        )
        if command.key in player.runtime.projector.held:
            return player.later(f"set its volume to {value} percent")
        return f"Set the volume of {player.name} to {value} percent"


class SetSource(ProjectorIntent):
    """Takes the user's name for an input, or its own."""

    intent_type = IntentType.SET_SOURCE
    title = "Select a projector's source"
    description = "Switches a projector to one of its sources (inputs)"
    value_slot = ("source", "The name of the source", intent.non_empty_string)

    @override
    async def answer(self, asked: intent.Intent, player: Player, value: str) -> str:
        sources = player.runtime.sources
        option = player.choose("source", value, sources.option_for, sources.names)
        name = sources.name_of(option)
        # By its name: the option of one input can be the user's name for another.
        if await player.set(asked, sources.command.key, name):
            return player.later(f"switch to {name}")
        return f"Switched {player.name} to {name}"


class SetPictureMode(ProjectorIntent):
    """Sets the picture mode, whether or not its select is enabled or exposed."""

    intent_type = IntentType.SET_PICTURE_MODE
    title = "Set a projector's picture mode"
    description = "Sets the picture mode of a projector"
    value_slot = ("picture_mode", "The name of the mode", intent.non_empty_string)

    @override
    async def answer(self, asked: intent.Intent, player: Player, value: str) -> str:
        command = player.need("picture_mode", "picture modes")
        state = player.runtime.projector.state
        labels = state.options(command)
        option = player.choose(
            "picture mode", value, state.kind(command).parse, list(labels.values())
        )
        if await player.set(asked, command.key, option):
            return player.later(f"set its picture mode to {labels[option]}")
        return f"Set the picture mode of {player.name} to {labels[option]}"


class AdjustPicture(ProjectorIntent):
    """Sets one of the picture's numbers."""

    intent_type = IntentType.ADJUST_PICTURE
    title = "Adjust a projector's picture"
    description = "Sets a picture value of a projector, such as its contrast"
    value_slot = ("value", "The number of the projector's own menu", cv.string)

    @property
    @override
    def slot_schema(self) -> VolDictType:
        return super().slot_schema | {vol.Required("setting"): vol.In(PICTURE_VALUES)}

    @override
    async def answer(self, asked: intent.Intent, player: Player, value: str) -> str:
        key = asked.slots["setting"]["value"]
        command = player.need(key, f"a {key} setting")
        with translated(player.name, command.label):
            number = player.runtime.projector.validate(command, value)
        if await player.set(asked, key, number):
            return player.later(f"set its {key} to {number}")
        return f"Set the {key} of {player.name} to {number}"


class Blank(ProjectorIntent):
    """Switches the AV mute."""

    intent_type = IntentType.BLANK
    title = "Blank a projector"
    description = "Blanks a projector's picture (AV mute, shutter), or shows it again"
    value_slot = ("blank", "True to blank it, false to show it again", cv.boolean)

    @override
    async def answer(self, asked: intent.Intent, player: Player, value: bool) -> str:
        if await player.set(asked, player.need("av_mute", "AV mute").key, value):
            return player.later("blank its picture" if value else "show its picture")
        return f"{'Blanked' if value else 'Unblanked'} {player.name}"


class Freeze(ProjectorIntent):
    """Switches the freeze."""

    intent_type = IntentType.FREEZE
    title = "Freeze a projector"
    description = "Freezes a projector's picture, or lets it move again"
    value_slot = ("freeze", "True to freeze it, false to let it move", cv.boolean)

    @override
    async def answer(self, asked: intent.Intent, player: Player, value: bool) -> str:
        if await player.set(asked, player.need("freeze", "freeze").key, value):
            return player.later(f"{'freeze' if value else 'unfreeze'} its picture")
        return f"{'Froze' if value else 'Unfroze'} {player.name}"


class GetLampHours(ProjectorIntent):
    """Tells each lamp's hours, or the projector's own where it counts no lamp's."""

    intent_type = IntentType.GET_LAMP_HOURS
    title = "Get a projector's lamp hours"
    description = "Tells for how many hours a projector's lamp has been used"
    is_query = True

    @override
    def narrow(self, players: list[Player], value: None) -> list[Player]:
        return players

    @override
    async def answer(self, asked: intent.Intent, player: Player, value: None) -> str:
        counters = {
            key: f"on lamp {lamp[1]}" if lamp[1] else "on its lamp"
            for key in player.runtime.projector.state.commands
            if (lamp := _LAMP_HOURS.fullmatch(key)) and player.offered(key)
        }
        if not counters and player.offered("projector_hours"):
            counters = {"projector_hours": "of use, and no counter for a lamp"}
        if not counters:
            return f"{player.name} has not told its hours"
        values = player.runtime.projector.state.values
        fresh = True
        try:
            for key in counters:
                await player.call(asked, DOMAIN, "get_setting", setting=key)
        except Unauthorized:
            raise
        except HomeAssistantError as error:
            if not values.keys() & counters.keys():
                return str(error)
            fresh = False
        told = listed(
            f"{_hours(values[key]) if key in values else 'unknown hours'} {where}"
            for key, where in counters.items()
        )
        if fresh:
            return f"{player.name} has {told}"
        return f"When it last answered, {player.name} had {told}"


HANDLERS = (
    SetPower,
    SetVolume,
    SetSource,
    SetPictureMode,
    AdjustPicture,
    Blank,
    Freeze,
    GetLampHours,
)
