"""What voice assistants can have an exposed projector do."""

from typing import ClassVar, override

from homeassistant.components.media_player import ATTR_MEDIA_VOLUME_LEVEL
from homeassistant.const import (
    SERVICE_VOLUME_DOWN,
    SERVICE_VOLUME_SET,
    SERVICE_VOLUME_UP,
    Platform,
)
from homeassistant.helpers import config_validation as cv, intent
from homeassistant.helpers.typing import VolDictType
import voluptuous as vol

from ..errors import translated
from ..protocol import INPUT, POWER, Command, Phase, Range, Share, Unit, slug
from .grammar import LEVELS, IntentType
from .handler import ProjectorIntent, Slots, slot
from .players import DeclinedError, Player

_NUMBER_SETTING = slot(
    "setting",
    "A numeric setting, such as brightness, contrast, color, tint, sharpness or keystone",
    vol.All(intent.non_empty_string, slug),
)


class SetPower(ProjectorIntent):
    """Unlike the built-in intents, this knows "the projector", and tells of a hold."""

    intent_type = IntentType.SET_POWER
    title = "Turn a projector on or off"
    description = "Turns a projector on or off, and tells whether that has to wait"
    own_slots = slot("on", "True to turn it on, false to turn it off", cv.boolean)

    @override
    def narrow(self, players: list[Player], slots: Slots) -> list[Player]:
        return players if slots["on"] else super().narrow(players, slots)

    @override
    async def answer(self, player: Player, slots: Slots) -> str:
        word = "on" if slots["on"] else "off"
        held = await player.set(POWER, slots["on"])
        is_settled = player.runtime.projector.phase in (Phase.ON, Phase.STANDBY)
        if player.state.state == word and is_settled and not held:
            return player.say(f"is_{word}")
        return player.report(f"turn_{word}", held=held)


class SetVolume(ProjectorIntent):
    """Sets the volume as a share of the projector's range."""

    intent_type = IntentType.SET_VOLUME
    title = "Set a projector's volume"
    description = "Sets the volume of a projector's own speaker"
    own_slots = slot(
        "volume_level",
        "The volume in percent",
        vol.All(vol.Coerce(int), vol.Range(min=0, max=100)),
    )

    @override
    async def answer(self, player: Player, slots: Slots) -> str:
        command, percent = player.need("volume"), slots["volume_level"]
        if not 0 <= percent <= 100:
            raise DeclinedError(player.say("volume_range"))
        level = {ATTR_MEDIA_VOLUME_LEVEL: percent / 100}
        await player.call(Platform.MEDIA_PLAYER, SERVICE_VOLUME_SET, **level)
        held = command.key in player.runtime.projector.held
        return player.report("volume", held=held, value=f"{percent:g}")


class SetSource(ProjectorIntent):
    """Takes the user's name for an input, or its own."""

    intent_type = IntentType.SET_SOURCE
    title = "Select a projector's source"
    description = "Switches a projector to one of its sources (inputs)"
    own_slots = slot("source", "The name of the source", intent.non_empty_string)

    @override
    async def answer(self, player: Player, slots: Slots) -> str:
        sources = player.runtime.sources
        option = player.choose(INPUT, slots["source"], sources.names)
        # By its name: the option of one input can be the user's name for another.
        held = await player.set(INPUT, sources.name_of(option))
        return player.report(INPUT, held=held, value=player.name_of(INPUT, option))


class _SetChoice(ProjectorIntent):
    """Picks an option, whether or not the setting's select is enabled or exposed."""

    key: str
    slot_name: str

    @override
    async def answer(self, player: Player, slots: Slots) -> str:
        key = self.key
        offered = player.runtime.projector.state.options(player.need(key))
        names = (player.name_of(key, option) for option in offered)
        option = player.choose(key, slots[self.slot_name], names)
        held = await player.set(key, option)
        return player.report(key, held=held, value=player.name_of(key, option))


class SetPictureMode(_SetChoice):
    """Sets the picture mode."""

    intent_type = IntentType.SET_PICTURE_MODE
    title = "Set a projector's picture mode"
    description = "Sets the picture mode of a projector"
    key = slot_name = "picture_mode"
    own_slots = slot(slot_name, "The name of the mode", intent.non_empty_string)


class LoadLensMemory(_SetChoice):
    """Loads a lens memory. Saving overwrites one, so voice does not offer it."""

    intent_type = IntentType.LOAD_LENS_MEMORY
    title = "Load a projector's lens memory"
    description = "Moves a projector's lens to one of its stored positions"
    key, slot_name = "lens_memory", "memory"
    own_slots = slot(slot_name, "The number of the memory, from 1", cv.string)


def _range_of(player: Player, command: Command) -> Range:
    kind = player.runtime.projector.state.kind(command)
    if not isinstance(kind, Range) or not command.writes:
        setting = player.speech.setting(command.key, command)
        raise DeclinedError(player.say("not_a_number", setting=setting))
    return kind


async def _set_number(player: Player, command: Command, value: object) -> str:
    setting = player.speech.setting(command.key, command)
    with translated(player.name, player.speech.menu_name(command)):
        number = player.runtime.projector.validate(command, value)
    held = await player.set(command.key, number)
    return player.report("number", held=held, setting=setting, value=number)


class AdjustPicture(ProjectorIntent):
    """Sets any numeric setting."""

    intent_type = IntentType.ADJUST_PICTURE
    title = "Adjust a projector's picture"
    description = "Sets a numeric setting of a projector, such as its contrast"
    own_slots: ClassVar[VolDictType] = _NUMBER_SETTING | slot(
        "value", "The number of the projector's own menu", cv.string
    )

    @override
    async def answer(self, player: Player, slots: Slots) -> str:
        command, value = player.need(slots["setting"]), slots["value"]
        ends = _range_of(player, command)
        if value in LEVELS:
            if command.wire.asks_limits:
                # Reading the value has the projector tell its range.
                await player.get(command.key)
            value = _range_of(player, command).parse(Share(LEVELS[value]))
        elif ends.unit is Unit.PERCENT:
            value = value.removesuffix("%")
        return await _set_number(player, command, value)


class Step(ProjectorIntent):
    """Moves the volume or another number, and stops at the end of its range."""

    intent_type = IntentType.STEP
    title = "Turn a projector's volume or setting up or down"
    description = "Raises or lowers a projector's volume, or another numeric setting"
    is_repeatable = False
    own_slots: ClassVar[VolDictType] = {
        **slot("setting", "volume, or a numeric setting such as contrast", slug),
        **slot("by", "The number of steps, negative for down", vol.Coerce(int)),
        vol.Optional("percent", description="True if by is in percent"): cv.boolean,
    }

    @override
    async def answer(self, player: Player, slots: Slots) -> str:
        key, by, in_percent = slots["setting"], slots["by"], slots.get("percent")
        has_keys = key == "volume" and player.offered("volume_up")
        command = has_keys if has_keys and not player.offered(key) else player.need(key)
        if key == "volume" and abs(by) == 1:
            action = SERVICE_VOLUME_UP if by > 0 else SERVICE_VOLUME_DOWN
            await player.call(Platform.MEDIA_PLAYER, action)
            return player.report(action, held=key in player.runtime.projector.held)
        _range_of(player, command)
        if (now := await player.get(key)) is None:
            setting = player.speech.setting(key, command)
            raise DeclinedError(player.say("value_unknown", setting=setting))
        ends = _range_of(player, command)
        if in_percent:
            steps = abs(by) * (ends.maximum - ends.minimum) / ends.step / 100
            by = max(round(steps), 1) * by // (abs(by) or 1)
        value = min(max(now + by * ends.step, ends.minimum), ends.maximum)
        if key == "volume":
            word = SERVICE_VOLUME_UP if by > 0 else SERVICE_VOLUME_DOWN
            return player.report(word, held=await player.set(key, value))
        return await _set_number(player, command, value)


class _Switch(ProjectorIntent):
    """Switches a setting, whether or not its entity is enabled or exposed."""

    key: str
    slot_name: str

    @override
    async def answer(self, player: Player, slots: Slots) -> str:
        on = slots[self.slot_name]
        held = await player.set(player.need(self.key).key, on)
        return player.report(f"{self.key}_{'on' if on else 'off'}", held=held)


class Mute(_Switch):
    """Switches the sound."""

    intent_type = IntentType.MUTE
    title = "Mute a projector"
    description = "Mutes a projector's own speaker, or unmutes it"
    key = slot_name = "mute"
    own_slots = slot(slot_name, "True to mute it, false to unmute it", cv.boolean)


class Blank(_Switch):
    """Switches the AV mute."""

    intent_type = IntentType.BLANK
    title = "Blank a projector"
    description = "Blanks a projector's picture (AV mute, shutter), or shows it again"
    key, slot_name = "av_mute", "blank"
    own_slots = slot(slot_name, "True to blank it, false to show it again", cv.boolean)


class Freeze(_Switch):
    """Switches the freeze."""

    intent_type = IntentType.FREEZE
    title = "Freeze a projector"
    description = "Freezes a projector's picture, or lets it move again"
    key = slot_name = "freeze"
    own_slots = slot(slot_name, "True to freeze it, false to let it move", cv.boolean)


COMMANDS = (
    SetPower,
    SetVolume,
    Mute,
    SetSource,
    SetPictureMode,
    LoadLensMemory,
    AdjustPicture,
    Step,
    Blank,
    Freeze,
)
