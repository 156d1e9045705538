"""What all intents share: finding the projector that is meant, and answering."""

import asyncio
from typing import Any, override

from homeassistant.components.media_player import MediaPlayerDeviceClass
from homeassistant.const import STATE_ON, Platform
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv, intent
from homeassistant.helpers.typing import VolDictType
import voluptuous as vol

from .players import DeclinedError, Player, async_players, listed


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
        return only(lit if len(lit) == 1 else players)

    async def answer(self, asked: intent.Intent, player: Player, value: Any) -> str:
        """Act on one projector, and return what to say."""
        raise NotImplementedError


def only(players: list[Player]) -> list[Player]:
    """Return the one projector that is meant, or decline."""
    if len(players) > 1:
        names = listed((player.name for player in players), "or")
        raise DeclinedError(f"Say that again with the projector's name: {names}")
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
