"""The intent that gets every sentence about a projector, and passes it on or declines."""

from collections.abc import Mapping
from typing import override

from homeassistant.components.homeassistant import async_should_expose
from homeassistant.helpers import intent

from ..protocol import INPUT
from .grammar import IntentType, Request
from .handler import ProjectorIntent, declined, match
from .home import CONVERSATION, Home, async_home, wants_sentences
from .language import Speech
from .players import Player, async_players
from .target import Target
from .understanding import Listener
from .words import sound_of

_CHOICES = {IntentType.SET_SOURCE: INPUT, IntentType.SET_PICTURE_MODE: "picture_mode"}


class SentenceIntent(intent.IntentHandler):
    """Carries out a sentence only if all of its words add up to one request."""

    intent_type = IntentType.SENTENCE
    description = "Carries out a sentence about a projector, or says what can be said"

    def __init__(self, handlers: Mapping[IntentType, ProjectorIntent]) -> None:
        self._handlers = handlers

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        hass, text = intent_obj.hass, intent_obj.text_input or ""
        speech = await Speech.async_for(hass, intent_obj.language)
        players = async_players(hass, speech, intent_obj.context)
        home = async_home(hass)
        exposed = [
            p for i, p in players.items() if async_should_expose(hass, CONVERSATION, i)
        ]
        await hass.async_add_executor_job(getattr, speech.language, "numbers")
        requests = Listener(speech, home, exposed or players.values()).requests(text)
        if len({request.target for request in requests}) == 1:
            target = next(iter(requests)).target
            found = _find(intent_obj, target, home, players, speech)
            request = _single(requests, found)
            if request and not (target.both and len(found) != 2):
                handler, slots = self._handlers[request.intent], dict(request.slots)
                found = found if target.every else handler.narrow(found, slots)
                if any(wants_sentences(player.runtime.entry) for player in found):
                    return await handler.respond(
                        intent_obj, found, slots, every=target.every
                    )
        # With this code, a pipeline that has an LLM agent passes the sentence on to it.
        code = intent.IntentResponseErrorCode.NO_INTENT_MATCH
        return declined(intent_obj, speech.say("hint"), code)


def _find(
    asked: intent.Intent,
    target: Target,
    home: Home,
    players: Mapping[str, Player],
    speech: Speech,
) -> list[Player]:
    """Return the projectors that fit a target."""
    speakers_area = asked.slots.get("preferred_area_id", {}).get("value")
    area = target.area or (speakers_area if target.here else None)
    found = match(
        asked,
        [p for i, p in players.items() if not target.named or i in target.named],
        {
            "area": area,
            "floor": target.floor,
            "preferred_area_id": None if target.every else speakers_area,
        },
    )
    if target != Target(is_mentioned=True):
        return found
    # Where the speaker's area leaves a choice, "the projector" is the one so named.
    said = sound_of(asked.text_input or "")
    nouns = {sound_of(noun) for noun in speech.language.nouns}
    named = {
        entity_id
        for name, entity_ids in home.projectors.items()
        if sound_of(name) in nouns and sound_of(name) in said
        for entity_id in entity_ids
    }
    return [player for player in found if player.state.entity_id in named] or found


def _single(requests: set[Request], players: list[Player]) -> Request | None:
    """Return the one request that the readings come to for these projectors."""
    if len(requests) == 1 or all(r.intent in _CHOICES for r in requests):
        # A name can be a source's and a picture mode's, or be spelled in two ways.
        def rank(request: Request) -> tuple[bool, bool, str]:
            key = _CHOICES.get(request.intent)
            heard = str(request.slots[0][1]) if key else ""
            exists = key and any(player.option_for(key, heard) for player in players)
            return not exists, key != INPUT, heard

        return min(requests, key=rank)
    return None
