"""A projector as a speaker reaches it: through its media player."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import Context, HomeAssistant, State, callback
from homeassistant.exceptions import HomeAssistantError

from ..const import DOMAIN
from ..errors import translate
from ..protocol import INPUT, Choice, Command, Value
from ..runtime import Runtime, async_runtimes
from .language import Speech
from .words import sound_of

_MOST_REPEATED = 60


class DeclinedError(HomeAssistantError):
    """The reason, as it is to be spoken, why nothing was done."""


@dataclass(frozen=True)
class Player:
    """A projector's media player, and the means to act on it as the speaker."""

    state: State
    runtime: Runtime
    speech: Speech
    context: Context

    @property
    def name(self) -> str:
        """Return the name that answers use."""
        return self.state.name

    def say(self, answer: str, **details: object) -> str:
        """Return an answer about this projector."""
        return self.speech.say(answer, name=self.name, **details)

    def report(self, answer: str, *, held: bool, **details: object) -> str:
        """Return the answer to a request, which has been carried out or is held."""
        if held:
            return self.say("held", what=self.say(f"{answer}_later", **details))
        return self.say(answer, **details)

    def offered(self, key: str) -> Command | None:
        """Return a command, if this projector has it."""
        return self.runtime.projector.state.offered(key)

    def need(self, key: str) -> Command:
        """Return a command, or decline."""
        if command := self.offered(key):
            return command
        answers = self.speech.language.answers
        what = answers.get(f"a_{key}") or self.say(
            "a_setting", setting=self.speech.setting(key)
        )
        unsure = self.runtime.projector.model.learns
        raise DeclinedError(self.say("may_lack" if unsure else "lacks", what=what))

    def _labels(self, key: str) -> dict[str, str]:
        command = self.offered(key)
        kind = command and self.runtime.projector.state.kind(command)
        return kind.labels if isinstance(kind, Choice) else {}

    def name_of(self, key: str, option: str) -> str:
        """Return what answers call an option of a setting."""
        label = self._labels(key).get(option, option)
        if key == INPUT and (own := self.runtime.sources.name_of(option)) != label:
            return own
        return self.speech.option(key, option, label)

    def spoken_options(self, key: str) -> dict[str, str]:
        """Return a setting's options by every name. The user's own names go first."""
        labels = self._labels(key)
        everyday = self.speech.language.names_of_option
        names = {name: option for option in labels for name in everyday(option)}
        names |= {self.speech.option(key, o, label): o for o, label in labels.items()}
        names |= {label: option for option, label in labels.items()}
        for option, label in labels.items() if key == INPUT else ():
            if (own := self.runtime.sources.name_of(option)) != label:
                names = {n: o for n, o in names.items() if sound_of(n) != sound_of(own)}
                names[own] = option
        return names

    def option_for(self, key: str, heard: str) -> str | None:
        """Return the option that was named, however speech-to-text has spelled it."""
        options = self.spoken_options(key)
        sounds = {sound_of(name): option for name, option in options.items()}
        return options.get(heard) or sounds.get(sound_of(heard) or "?")

    def choose(self, key: str, heard: str, offered: Iterable[str]) -> str:
        """Return the option that was named, or decline and list those on offer."""
        if option := self.option_for(key, heard):
            return option
        answer = self.say(f"no_such_{key}", heard=heard[:_MOST_REPEATED])
        if names := list(offered):
            answer += f". {self.say('it_has', names=self.speech.listed(names))}"
        raise DeclinedError(answer)

    def check_reachable(self) -> None:
        """Decline with the reason. Home Assistant would skip a call without one."""
        projector = self.runtime.projector
        if projector.outage:
            raise translate(projector.outage, self.name)
        if not projector.available:
            raise DeclinedError(self.say("not_answered_yet"))

    async def call(self, domain: str, action: str, **data: Any) -> Any:
        """Call an action, so that the speaker's permissions and the logbook apply."""
        self.check_reachable()
        response = await self.runtime.hass.services.async_call(
            domain,
            action,
            {ATTR_ENTITY_ID: self.state.entity_id, **data},
            blocking=True,
            context=self.context,
            return_response=domain == DOMAIN,
        )
        return response and response[self.state.entity_id]

    async def get(self, key: str) -> Value:
        """Read a value afresh."""
        return (await self.call(DOMAIN, "get_setting", setting=key))["value"]

    async def set(self, key: str, value: Value) -> bool:
        """Ask for a value. Return whether the request is being held."""
        result = await self.call(DOMAIN, "set_setting", setting=key, value=value)
        return bool(result["held"])


@callback
def async_players(
    hass: HomeAssistant, speech: Speech, context: Context
) -> dict[str, Player]:
    """Return the media players of the loaded projectors, by entity ID."""
    return {
        entity_id: Player(state, runtime, speech, context)
        for entity_id, runtime in async_runtimes(hass).items()
        if (state := hass.states.get(entity_id))
    }
