"""What voice assistants can ask about an exposed projector."""

import re
from typing import override

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import intent
import voluptuous as vol

from ..protocol import INPUT, POWER, Choice, Phase, Range, Toggle, slug
from .grammar import IntentType
from .handler import ProjectorIntent, Slots, slot
from .players import Player

_LAMP_HOURS = re.compile(r"lamp_(?:(\d)_)?hours")


class GetLampHours(ProjectorIntent):
    """Tells each lamp's hours, or the projector's own where it counts no lamp's."""

    intent_type = IntentType.GET_LAMP_HOURS
    title = "Get a projector's lamp hours"
    description = "Tells for how many hours a projector's lamp has been used"
    is_query = True

    @override
    async def answer(self, player: Player, slots: Slots) -> str:
        counters = {
            key: player.say("on_lamp", number=lamp[1])
            if lamp[1]
            else player.say("on_its_lamp")
            for key in player.runtime.projector.state.commands
            if (lamp := _LAMP_HOURS.fullmatch(key)) and player.offered(key)
        }
        if not counters and player.offered("projector_hours"):
            counters = {"projector_hours": player.say("of_use")}
        if not counters:
            return player.say("no_hours")
        values = player.runtime.projector.state.values
        answer = "has_hours"
        try:
            for key in counters:
                await player.get(key)
        except Unauthorized:
            raise
        except HomeAssistantError as error:
            if not values.keys() & counters.keys():
                return player.speech.error(error)
            answer = "had_hours"

        def hours(count: int | None) -> str:
            words = {None: "unknown_hours", 1: "one_hour"}.get(count, "hours")
            return player.say(words, count=count)

        told = (f"{hours(values.get(key))} {where}" for key, where in counters.items())
        return player.say(answer, hours=player.speech.listed(told))


class GetState(ProjectorIntent):
    """Tells the power, the faults, why there is no picture, or any setting."""

    intent_type = IntentType.GET_STATE
    title = "Get a projector's state"
    description = "Tells whether a projector is on, or the value of one of its settings"
    is_query = True
    own_slots = slot(
        "about",
        "power, picture, faults, or a setting such as input, volume or picture_mode",
        vol.All(intent.non_empty_string, slug),
    )

    @override
    async def answer(self, player: Player, slots: Slots) -> str:
        about, projector = slots["about"], player.runtime.projector
        player.check_reachable()
        if about == "faults":
            return _faults(player)
        if about == POWER or (about == "picture" and projector.phase is not Phase.ON):
            return _power(player)
        if about == "picture":
            shown = f"picture_{player.state.attributes.get('picture_state')}"
            if shown in player.speech.language.answers:
                return player.say(shown)
            about = "av_mute"
        command = player.need(about)
        is_readable = projector.phase in command.reads or command.lasting
        if projector.phase is not Phase.ON and not is_readable:
            return _power(player)
        value = await player.get(about) if command.reads else None
        return _value(player, about, projector.state.values.get(about, value))


def _power(player: Player) -> str:
    phase, state = player.runtime.projector.phase, player.state.state
    if phase in (Phase.WARMING, Phase.COOLING, Phase.FAULT):
        return player.say(f"is_{phase}")
    if state not in (STATE_ON, STATE_OFF):
        return player.say("not_answered_yet")
    if (state == STATE_ON) != (phase is Phase.ON):
        return player.say(f"turn_{state}")
    return player.say(f"is_{state}")


def _faults(player: Player) -> str:
    projector, speech = player.runtime.projector, player.speech
    if not projector.reports_faults or projector.faults is None:
        return player.say("faults_unknown")
    names = [
        speech.text(f"common.fault_{fault}") or projector.model.fault_name(fault)
        for fault in projector.faults
    ]
    return (
        player.say("faults", names=speech.listed(names))
        if names
        else player.say("no_faults")
    )


def _value(player: Player, key: str, value: object) -> str:
    command = player.need(key)
    kind = player.runtime.projector.state.kind(command)
    setting = player.speech.setting(key, command)
    if value is None:
        return player.say("value_unknown", setting=setting)
    if isinstance(kind, Toggle):
        word = "on" if value else "off"
        if (answer := f"{key}_is_{word}") in player.speech.language.answers:
            return player.say(answer)
        value = player.say(f"switched_{word}")
    elif isinstance(kind, Choice):
        value = player.name_of(key, str(value))
    elif key == "volume" and isinstance(kind, Range) and isinstance(value, int):
        share = (value - kind.minimum) / (kind.maximum - kind.minimum or 1)
        value = player.say("percent", value=round(100 * share))
    elif unit := getattr(kind, "unit", None):
        value = f"{value} {unit}"
    return player.say(
        "input_is" if key == INPUT else "value_is", setting=setting, value=value
    )


QUESTIONS = (GetLampHours, GetState)
