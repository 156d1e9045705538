"""What voice assistants can ask of an exposed projector."""

import asyncio
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
import re
from typing import Any, override

from homeassistant.components.media_player import (
    ATTR_MEDIA_VOLUME_LEVEL,
    MediaPlayerDeviceClass,
)
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_VOLUME_SET, STATE_ON, Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv, entity_registry as er, intent
from homeassistant.helpers.typing import VolDictType
import voluptuous as vol

from .const import DOMAIN
from .coordinator import ProjectorCoordinator
from .errors import translate, translated
from .protocol.commands import Command, Phase
from .protocol.errors import InvalidRequestError
from .protocol.kinds import Value
from .protocol.monitor import POWER
from .sentence_file import async_keep_sentence_file
from .sentences import PICTURE_VALUES, IntentType

_LAMP_HOURS = re.compile(r"lamp_(?:(\d)_)?hours")
_DIGITS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight")
_FILLER = re.compile(r"^(?:the|my|our) |(?: (?:input|source|please|for me))+$")
_MOST_REPEATED = 60


class _DeclinedError(HomeAssistantError):
    """The reason, as it is to be spoken, why nothing was done."""


def _listed(words: Iterable[str], conjunction: str = "and") -> str:
    *most, last = words
    return f"{', '.join(most)} {conjunction} {last}" if most else last


def _hours(count: int) -> str:
    return "1 hour" if count == 1 else f"{count} hours"


@dataclass(frozen=True)
class Player:
    """A projector's media player, and the means to act on it as the speaker."""

    state: State
    coordinator: ProjectorCoordinator

    @property
    def name(self) -> str:
        """Return the name that answers use."""
        return self.state.name

    def offered(self, key: str) -> Command | None:
        """Return a command, if this projector has it."""
        state = self.coordinator.projector.state
        command = state.commands.get(key)
        return command if command and state.offers(command) else None

    def need(self, key: str, spoken: str) -> Command:
        """Return a command, or decline."""
        if command := self.offered(key):
            return command
        if self.coordinator.projector.model.learns:
            raise _DeclinedError(f"{self.name} is not known to have {spoken}")
        raise _DeclinedError(f"{self.name} does not have {spoken}")

    def choose(
        self, what: str, heard: str, parse: Callable[[str], str], names: list[str]
    ) -> str:
        """Return the option that was named, however speech-to-text has spelled it."""
        bare = _FILLER.sub("", " ".join(heard.casefold().split()))
        words = (str(_DIGITS.index(w)) if w in _DIGITS else w for w in bare.split())
        for reading in (heard, bare, " ".join(words)):
            with suppress(InvalidRequestError):
                return parse(reading)
        choices = f". It has {_listed(names)}" if names else ""
        raise _DeclinedError(
            f"{self.name} has no {what} called {heard[:_MOST_REPEATED]}{choices}"
        )

    async def call(
        self, asked: intent.Intent, domain: str, action: str, **data: Any
    ) -> Any:
        """Call an action, so that the speaker's permissions and the logbook apply."""
        projector = self.coordinator.projector
        # Home Assistant would skip the call without a reason.
        if projector.outage:
            raise translate(projector.outage, self.name)
        if not projector.available:
            raise _DeclinedError(f"{self.name} has not answered yet")
        response = await asked.hass.services.async_call(
            domain,
            action,
            {ATTR_ENTITY_ID: self.state.entity_id, **data},
            blocking=True,
            context=asked.context,
            return_response=domain == DOMAIN,
        )
        return response and response[self.state.entity_id]

    async def set(self, asked: intent.Intent, key: str, value: Value) -> bool:
        """Ask for a value. Return whether the request is being held."""
        result = await self.call(asked, DOMAIN, "set_setting", setting=key, value=value)
        return bool(result["held"])

    def later(self, what: str) -> str:
        """Return the answer for a request that is being held."""
        return f"{self.name} is not ready yet. It will {what} as soon as it can"


@callback
def async_players(hass: HomeAssistant) -> dict[str, Player]:
    """Return the media players of the loaded projectors, by entity ID."""
    registry = er.async_get(hass)
    players = {}
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        entity_id = registry.async_get_entity_id(
            Platform.MEDIA_PLAYER, DOMAIN, f"{entry.entry_id}_media_player"
        )
        if entity_id and (state := hass.states.get(entity_id)):
            players[entity_id] = Player(state, entry.runtime_data)
    return players


class ProjectorIntent(intent.IntentHandler):
    """Finds the projector that is meant, acts, and says what came of it."""

    title: str
    is_query = False
    platforms = {Platform.MEDIA_PLAYER}  # noqa: RUF012 - as the base class declares it
    value_slot: tuple[str, str, Any] | None = None

    @property
    @override
    def slot_schema(self) -> VolDictType:
        schema: VolDictType = {
            vol.Optional("name"): intent.non_empty_string,
            vol.Optional("area"): intent.non_empty_string,
            vol.Optional("floor"): intent.non_empty_string,
            vol.Optional("preferred_area_id"): cv.string,
        }
        if self.value_slot:
            name, description, validator = self.value_slot
            schema[vol.Required(name, description=description)] = validator
        return schema

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        validated = self.async_validate_slots(intent_obj.slots)
        slots = {name: slot["value"] for name, slot in validated.items()}
        value = slots[self.value_slot[0]] if self.value_slot else None
        players = _match(intent_obj, slots)
        response = intent_obj.create_response()
        try:
            players = self.narrow(players, value)
            answers = await asyncio.gather(
                *(self.answer(intent_obj, player, value) for player in players)
            )
        except HomeAssistantError as error:
            denied = isinstance(error, Unauthorized)
            response.async_set_error(
                intent.IntentResponseErrorCode.FAILED_TO_HANDLE,
                "You are not allowed to do that" if denied else str(error),
            )
            return response
        if self.is_query:
            response.response_type = intent.IntentResponseType.QUERY_ANSWER
        response.async_set_results(
            [
                intent.IntentResponseTarget(
                    name=player.name,
                    type=intent.IntentResponseTargetType.ENTITY,
                    id=player.state.entity_id,
                )
                for player in players
            ]
        )
        response.async_set_speech(". ".join(answers))
        return response

    def narrow(self, players: list[Player], value: Any) -> list[Player]:
        """Of several projectors, take the only one that is on, or decline."""
        lit = [player for player in players if player.state.state == STATE_ON]
        return _only(lit if len(lit) == 1 else players)

    async def answer(self, asked: intent.Intent, player: Player, value: Any) -> str:
        """Act on one projector, and return what to say."""
        raise NotImplementedError


def _only(players: list[Player]) -> list[Player]:
    if len(players) > 1:
        names = _listed((player.name for player in players), "or")
        raise _DeclinedError(f"Say that again with the projector's name: {names}")
    return players


def _match(asked: intent.Intent, slots: dict[str, Any]) -> list[Player]:
    """Return the exposed projectors that fit; those in the speaker's area if any are."""
    players = async_players(asked.hass)
    constraints = intent.MatchTargetsConstraints(
        name=slots.get("name"),
        area_name=slots.get("area"),
        floor_name=slots.get("floor"),
        device_classes=[MediaPlayerDeviceClass.PROJECTOR],
        assistant=asked.assistant,
        allow_duplicate_names=True,
        single_target=True,
    )
    result = intent.MatchTargetsResult(False, intent.MatchFailedReason.DEVICE_CLASS)
    # Given no states, the helper would search all of them.
    if players:
        result = intent.async_match_targets(
            asked.hass,
            constraints,
            intent.MatchTargetsPreferences(area_id=slots.get("preferred_area_id")),
            [player.state for player in players.values()],
        )
    if not result.states:
        raise intent.MatchFailedError(result, constraints)
    return [players[state.entity_id] for state in result.states]


class SetPower(ProjectorIntent):
    """Unlike the built-in intents, this knows "the projector", and tells of a hold."""

    intent_type = IntentType.SET_POWER
    title = "Turn a projector on or off"
    description = "Turns a projector on or off, and tells whether that has to wait"
    value_slot = ("on", "True to turn it on, false to turn it off", cv.boolean)

    @override
    def narrow(self, players: list[Player], value: bool) -> list[Player]:
        return _only(players) if value else super().narrow(players, value)

    @override
    async def answer(self, asked: intent.Intent, player: Player, value: bool) -> str:
        word = "on" if value else "off"
        if await player.set(asked, POWER, value):
            return player.later(f"turn {word}")
        projector = player.coordinator.projector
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
        if command.key in player.coordinator.projector.held:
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
        sources = player.coordinator.sources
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
        state = player.coordinator.projector.state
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
            number = player.coordinator.projector.validate(command, value)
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
            for key in player.coordinator.projector.state.commands
            if (lamp := _LAMP_HOURS.fullmatch(key)) and player.offered(key)
        }
        if not counters and player.offered("projector_hours"):
            counters = {"projector_hours": "of use, and no counter for a lamp"}
        if not counters:
            return f"{player.name} has not told its hours"
        values = player.coordinator.projector.state.values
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
        told = _listed(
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


async def async_setup_intents(hass: HomeAssistant) -> None:
    """Register the intents, and teach the built-in agent their sentences."""
    for handler in HANDLERS:
        intent.async_register(hass, handler())
    async_keep_sentence_file(hass)
