"""The English sentences for the built-in agent.

Custom sentences go before the agent's own, and one whose {name} is unknown still
stops the agent's second, looser matcher. So each sentence here spells out a
projector's name, or the word "projector", and can match no other device's.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
import re
from typing import Any

from homeassistant.components.homeassistant import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback, split_entity_id
from homeassistant.helpers import area_registry as ar, entity_registry as er

from ..const import DOMAIN

CONVERSATION = "conversation"
LANGUAGE = "en"
# Left to itself, the agent takes a number for any of these to be the volume.
PICTURE_VALUES = ("brightness", "contrast", "color", "tint", "sharpness")


class IntentType(StrEnum):
    """The intents, which users' own sentences can name too."""

    SET_POWER = "ProjectorSetPower"
    SET_VOLUME = "ProjectorSetVolume"
    SET_SOURCE = "ProjectorSetSource"
    SET_PICTURE_MODE = "ProjectorSetPictureMode"
    ADJUST_PICTURE = "ProjectorAdjustPicture"
    BLANK = "ProjectorBlank"
    FREEZE = "ProjectorFreeze"
    GET_LAMP_HOURS = "ProjectorGetLampHours"


@dataclass(frozen=True)
class _Wording:
    """Sentences in which <it> stands for the projector, and <its> for its possessive."""

    intent: IntentType
    sentences: list[str]
    slots: dict[str, bool | str] = field(default_factory=dict)
    # The sentences would suit other devices too.
    vague: bool = False
    # The domains whose entities keep the sentences if they have the same name.
    gives_way_to: Collection[str] = ()


_POWERED = frozenset(Platform) | {"automation", "input_boolean", "script"}
# Not a switch, since a smart plug is often named after the projector on it.
_ADJUSTABLE = _POWERED - {Platform.SWITCH}
_SET = "(set|switch|change|put)"
_SOURCE = "(source|input|input source)"
_MODE = "(picture|image) mode"
_PICTURE = "(picture|image|screen)"
_PERCENT = "([ ]%| percent)"
_ANY_SOURCE = f"{{{DOMAIN}_source:source}}"
_ANY_MODE = f"{{{DOMAIN}_picture_mode:picture_mode}}"
_ANY_VALUE = f"({{{DOMAIN}_number:value}}|{{{DOMAIN}_value:value}})"
_ANY_VOLUME = f"({{{DOMAIN}_volume:volume_level}}|{{{DOMAIN}_loudness:volume_level}})"
_LISTS = {
    f"{DOMAIN}_source": {"wildcard": True},
    f"{DOMAIN}_picture_mode": {"wildcard": True},
    f"{DOMAIN}_volume": {"range": {"from": 0, "to": 100}},
    f"{DOMAIN}_loudness": {
        "values": [
            {"in": "[the] (min|minimum|lowest)", "out": 0},
            {"in": "half", "out": 50},
            {"in": "[the] (max|maximum|highest|full)", "out": 100},
        ]
    },
    f"{DOMAIN}_number": {"range": {"from": -100, "to": 100}},
    f"{DOMAIN}_value": {"wildcard": True},
}


def _power(word: str, *more: str) -> _Wording:
    sentences = [
        f"(turn|switch|power) {word} <it>",
        f"(turn|switch|power) <it> [to] {word}",
        *more,
    ]
    return _Wording(
        IntentType.SET_POWER,
        sentences,
        {"on": word == "on"},
        vague=True,
        gives_way_to=_POWERED,
    )


def _of_the_picture(verb: str) -> list[str]:
    return [
        f"{verb} <it>",
        f"{verb} <its> {_PICTURE}",
        f"{verb} [the] {_PICTURE} (on|of) <it>",
    ]


def _hours(lamp: str) -> list[str]:
    return [
        f"how many hours [are] [there] on {lamp}",
        f"how many hours (does|has) {lamp} (have|got|run|done|been used)",
        f"(what are|what is|what's|tell me) {lamp} hours",
    ]


_WORDINGS = (
    _power("on"),
    _power("off", f"{_SET} <it> (to|in|into|on) standby"),
    _Wording(
        IntentType.SET_VOLUME,
        [
            f"(set|change|turn) <its> volume [up|down] to {_ANY_VOLUME}[{_PERCENT}]",
            f"(set|change|turn) [the] volume (on|of) <it> to {_ANY_VOLUME}[{_PERCENT}]",
            f"(set|change|turn) [the] volume to {_ANY_VOLUME}[{_PERCENT}] on <it>",
            f"(set|change) <it> to {_ANY_VOLUME}[{_PERCENT}] [volume]",
            f"turn <it> (up|down) to {_ANY_VOLUME}[{_PERCENT}]",
        ],
        vague=True,
        gives_way_to=_ADJUSTABLE,
    ),
    _Wording(
        IntentType.SET_SOURCE,
        [
            f"(set|change|turn) <it> [over] to {_ANY_SOURCE}",
            f"put <it> on {_ANY_SOURCE}",
        ],
        vague=True,
        gives_way_to=_ADJUSTABLE,
    ),
    _Wording(
        IntentType.SET_SOURCE, [f"switch <it> [over] to {_ANY_SOURCE}"], vague=True
    ),
    _Wording(
        IntentType.SET_SOURCE,
        [
            f"{_SET} <it> to [the] {_SOURCE} {_ANY_SOURCE}",
            f"{_SET} <its> {_SOURCE} [to] {_ANY_SOURCE}",
            f"{_SET} [the] {_SOURCE} (on|of|for) <it> to {_ANY_SOURCE}",
            f"{_SET} [the] {_SOURCE} to {_ANY_SOURCE} on <it>",
            f"(select|choose|switch to|change to) [[the] {_SOURCE}] {_ANY_SOURCE} on <it>",
        ],
    ),
    _Wording(
        IntentType.SET_PICTURE_MODE,
        [
            f"{_SET} <its> ({_MODE}|mode) to {_ANY_MODE} [mode]",
            f"{_SET} [the] {_MODE} (on|of|for) <it> to {_ANY_MODE} [mode]",
            f"{_SET} [the] {_MODE} to {_ANY_MODE} on <it>",
            f"{_SET} <it> (to|in|into) {_ANY_MODE} ({_MODE}|mode)",
        ],
    ),
    *(
        _Wording(
            IntentType.ADJUST_PICTURE,
            [
                f"(set|change) <its> {setting} [to] {_ANY_VALUE}",
                f"(set|change) [the] {setting} (on|of) <it> to {_ANY_VALUE}",
            ],
            {"setting": setting},
            vague=True,
            gives_way_to=[Platform.LIGHT],
        )
        for setting in PICTURE_VALUES
    ),
    _Wording(IntentType.BLANK, _of_the_picture("(blank|black out)"), {"blank": True}),
    _Wording(
        IntentType.BLANK,
        _of_the_picture("(unblank|un blank|stop blanking)"),
        {"blank": False},
    ),
    _Wording(IntentType.FREEZE, _of_the_picture("freeze"), {"freeze": True}),
    _Wording(
        IntentType.FREEZE,
        _of_the_picture("(unfreeze|un freeze|stop freezing)"),
        {"freeze": False},
    ),
    _Wording(
        IntentType.GET_LAMP_HOURS,
        [
            *_hours("<its> (lamp|lamps|bulb)"),
            "how many [lamp] hours ([are] [there] on <it>|does <it> have)",
            "how many hours [are] [there] on the (lamp|lamps|bulb) (of|in|on) <it>",
        ],
    ),
)
_NAMELESS_HOURS = _hours("the (lamp|lamps)")

_THE = "[the|my|our]"
_POSSESSIVE = "['s|s]"
_PROJECTOR = "projector"
# The agent drops these from the ends of a speaker's words.
_PUNCTUATION = ".,!?:;…¿¡-\N{EN DASH}\N{EM DASH}"


@dataclass(frozen=True)
class _Target:
    """One way to say which projector is meant."""

    template: str
    # The names under which other devices could be meant by the same words.
    names: Collection[str]
    slots: dict[str, str] = field(default_factory=dict)
    wordings: Collection[_Wording] = _WORDINGS


def _spoken(name: str) -> str:
    plain = name.lower().replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")
    words = (word.strip(_PUNCTUATION) for word in plain.split())
    return " ".join(filter(None, words))


def _literal(spoken: str) -> str:
    """Return a template for a name, whose brackets may be typed or left unspoken."""
    escaped = re.sub(r"([\\()\[\]{}<>|;])", r"\\\1", spoken)
    unbracketed = " ".join(re.sub(r"[\\()\[\]{}<>|;]", " ", spoken).split())
    return escaped if unbracketed in (spoken, "") else f"({escaped}|{unbracketed})"


def _is_player(entry: er.RegistryEntry) -> bool:
    return (entry.platform, entry.domain) == (DOMAIN, Platform.MEDIA_PLAYER)


def _in_area(area: str) -> str:
    return f"({area} {_PROJECTOR}|{_PROJECTOR} in {_THE} {area})"


def _targets(hass: HomeAssistant) -> Iterator[_Target]:
    """Yield the ways to name the exposed projectors."""
    players = [
        entry
        for entry in list(er.async_get(hass).entities.values())
        if _is_player(entry)
        and not entry.disabled
        and async_should_expose(hass, CONVERSATION, entry.entity_id)
    ]
    clear = [wording for wording in _WORDINGS if not wording.vague]
    vague = [wording for wording in _WORDINGS if wording.vague]
    yield _Target(_PROJECTOR, [_PROJECTOR], wordings=_WORDINGS if players else clear)
    yield _Target(_in_area("{area}"), [], wordings=clear)
    area_ids = {er.async_get_effective_area_id(hass, entry) for entry in players}
    for area in ar.async_get(hass).async_list_areas():
        for name in (area.name, *sorted(area.aliases)) if area.id in area_ids else ():
            if spoken := _spoken(name):
                names = [_PROJECTOR, f"{spoken} {_PROJECTOR}"]
                yield _Target(_in_area(_literal(spoken)), names, {"area": name}, vague)
    aliases = (er.async_get_entity_aliases(hass, entry) for entry in players)
    for name in sorted(set().union(*aliases)):
        if spoken := _spoken(name):
            yield _Target(_literal(spoken), [spoken], {"name": name})


def _other_entities(hass: HomeAssistant) -> dict[str, list[str]]:
    """Return all but the projectors' media players, by spoken name."""
    registry = er.async_get(hass)
    others = defaultdict(list)
    for entry in registry.entities.values():
        if not (_is_player(entry) or entry.disabled):
            for alias in er.async_get_entity_aliases(hass, entry):
                others[_spoken(alias)].append(entry.entity_id)
    for state in hass.states.async_all():
        if not registry.async_is_registered(state.entity_id):
            others[_spoken(state.name)].append(state.entity_id)
    return others


@callback
def async_sentences(hass: HomeAssistant) -> dict[str, Any]:
    """Return the custom sentences for the projectors as they are named now."""
    others = _other_entities(hass)
    places = {_spoken(area.name) for area in ar.async_get(hass).async_list_areas()}
    blocks: dict[IntentType, list[dict[str, Any]]] = defaultdict(list)
    blocks[IntentType.GET_LAMP_HOURS].append({"sentences": _NAMELESS_HOURS})
    for target in _targets(hass):
        namesakes = {
            split_entity_id(entity_id)[0]
            for name in target.names
            for entity_id in others.get(name, ())
            if async_should_expose(hass, CONVERSATION, entity_id)
        }
        if places.intersection(target.names):
            # An area's name stands for its lights.
            namesakes.add(Platform.LIGHT)
        it = f"{_THE} {target.template}"
        rules = {"it": it, "its": f"{it}{_POSSESSIVE}"}
        for wording in target.wordings:
            if namesakes.isdisjoint(wording.gives_way_to):
                blocks[wording.intent].append(
                    {
                        "sentences": wording.sentences,
                        "expansion_rules": rules,
                        "slots": target.slots | wording.slots,
                    }
                )
    return {
        "language": LANGUAGE,
        "lists": _LISTS,
        "intents": {str(name): {"data": data} for name, data in blocks.items()},
    }
