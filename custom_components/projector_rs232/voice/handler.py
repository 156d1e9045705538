"""What all intents share: finding the projectors that are meant, and answering."""

import asyncio
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any, ClassVar, override

from homeassistant.components.media_player import MediaPlayerDeviceClass
from homeassistant.const import STATE_ON, Platform
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv, intent
from homeassistant.helpers.typing import VolDictType
import voluptuous as vol

from .language import Speech
from .players import Player, async_players

type Slots = Mapping[str, Any]


def slot(name: str, description: str, validator: Any) -> VolDictType:
    """Return the schema of a slot that must be given."""
    return {vol.Required(name, description=description): validator}


class ProjectorIntent(intent.IntentHandler):
    """Finds the projector that is meant, acts, and says what came of it."""

    title: str
    is_query = False
    is_repeatable = True
    platforms = {Platform.MEDIA_PLAYER}  # noqa: RUF012 - as the base class declares it
    own_slots: ClassVar[VolDictType] = {}

    @property
    @override
    def slot_schema(self) -> VolDictType:
        return {
            vol.Optional("name"): intent.non_empty_string,
            vol.Optional("area"): intent.non_empty_string,
            vol.Optional("floor"): intent.non_empty_string,
            vol.Optional("preferred_area_id"): cv.string,
            **self.own_slots,
        }

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        validated = self.async_validate_slots(intent_obj.slots)
        slots = {name: given["value"] for name, given in validated.items()}
        speech = await Speech.async_for(intent_obj.hass, intent_obj.language)
        players = async_players(intent_obj.hass, speech, intent_obj.context)
        found = match(intent_obj, players.values(), slots)
        return await self.respond(intent_obj, self.narrow(found, slots), slots)

    def narrow(self, players: list[Player], slots: Slots) -> list[Player]:
        """Of several projectors that fit, take the only one that is on."""
        lit = [player for player in players if player.state.state == STATE_ON]
        return lit if len(lit) == 1 and not self.is_query else players

    async def respond(
        self,
        asked: intent.Intent,
        players: list[Player],
        slots: Slots,
        *,
        every: bool = False,
    ) -> intent.IntentResponse:
        """Try each projector, and tell of each one, also where it failed."""
        speech = players[0].speech
        if len(players) > 1 and not (every or self.is_query):
            names = speech.listed((player.name for player in players), "or")
            return declined(asked, speech.say("which_one", names=names))

        async def attempt(player: Player) -> tuple[bool, str]:
            try:
                return True, await self.answer(player, slots)
            except Unauthorized:
                return False, speech.say("not_allowed")
            except HomeAssistantError as error:
                return False, speech.error(error)

        outcomes = await asyncio.gather(*map(attempt, players))
        answer = ". ".join(dict.fromkeys(text for _, text in outcomes))
        if not any(done for done, _ in outcomes):
            return declined(asked, answer)
        response = asked.create_response()
        if self.is_query:
            response.response_type = intent.IntentResponseType.QUERY_ANSWER
        for player, (done, _) in zip(players, outcomes, strict=True):
            results = response.success_results if done else response.failed_results
            kind = intent.IntentResponseTargetType.ENTITY
            results.append(
                intent.IntentResponseTarget(
                    name=player.name, type=kind, id=player.state.entity_id
                )
            )
        response.async_set_speech(answer)
        return response

    async def answer(self, player: Player, slots: Slots) -> str:
        """Act on one projector, and return what to say."""
        raise NotImplementedError


def declined(
    asked: intent.Intent,
    reason: str,
    code: intent.IntentResponseErrorCode = intent.IntentResponseErrorCode.FAILED_TO_HANDLE,
) -> intent.IntentResponse:
    """Return the response that says why nothing was done."""
    response = asked.create_response()
    response.async_set_error(code, reason)
    return response


def match(
    asked: intent.Intent, players: Collection[Player], slots: Slots
) -> list[Player]:
    """Return the exposed projectors that fit; those in the preferred area if any are."""
    constraints = intent.MatchTargetsConstraints(
        name=slots.get("name"),
        area_name=slots.get("area"),
        floor_name=slots.get("floor"),
        device_classes=[MediaPlayerDeviceClass.PROJECTOR],
        assistant=asked.assistant,
        allow_duplicate_names=True,
    )
    result = intent.MatchTargetsResult(False, intent.MatchFailedReason.DEVICE_CLASS)
    # Given no states, the helper would search all of them.
    if players:
        states = [player.state for player in players]
        result = intent.async_match_targets(asked.hass, constraints, states=states)
    if not result.states:
        raise intent.MatchFailedError(result, constraints)
    # The helper's own preference is dropped when the area has several projectors.
    if area_id := slots.get("preferred_area_id"):
        in_area = replace(constraints, area_name=area_id)
        near = intent.async_match_targets(asked.hass, in_area, states=result.states)
        result = near if near.is_match else result
    found = {state.entity_id for state in result.states}
    return [player for player in players if player.state.entity_id in found]
