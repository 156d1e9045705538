"""A projector as a speaker reaches it: through its media player."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
import re
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import intent

from ..const import DOMAIN
from ..errors import translate
from ..protocol import Command, InvalidRequestError, Value
from ..runtime import Runtime, async_runtimes

_DIGITS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight")
_FILLER = re.compile(r"^(?:the|my|our) |(?: (?:input|source|please|for me))+$")
_MOST_REPEATED = 60


class DeclinedError(HomeAssistantError):
    """The reason, as it is to be spoken, why nothing was done."""


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    """Return words as a spoken list."""
    *most, last = words
    return f"{', '.join(most)} {conjunction} {last}" if most else last


@dataclass(frozen=True)
class Player:
    """A projector's media player, and the means to act on it as the speaker."""

    state: State
    runtime: Runtime

    @property
    def name(self) -> str:
        """Return the name that answers use."""
        return self.state.name

    def offered(self, key: str) -> Command | None:
        """Return a command, if this projector has it."""
        return self.runtime.projector.state.offered(key)

    def need(self, key: str, spoken: str) -> Command:
        """Return a command, or decline."""
        if command := self.offered(key):
            return command
        if self.runtime.projector.model.learns:
            raise DeclinedError(f"{self.name} is not known to have {spoken}")
        raise DeclinedError(f"{self.name} does not have {spoken}")

    def choose(
        self, what: str, heard: str, parse: Callable[[str], str], names: list[str]
    ) -> str:
        """Return the option that was named, however speech-to-text has spelled it."""
        bare = _FILLER.sub("", " ".join(heard.casefold().split()))
        words = (str(_DIGITS.index(w)) if w in _DIGITS else w for w in bare.split())
        for reading in (heard, bare, " ".join(words)):
            with suppress(InvalidRequestError):
                return parse(reading)
        choices = f". It has {listed(names)}" if names else ""
        raise DeclinedError(
            f"{self.name} has no {what} called {heard[:_MOST_REPEATED]}{choices}"
        )

    async def call(
        self, asked: intent.Intent, domain: str, action: str, **data: Any
    ) -> Any:
        """Call an action, so that the speaker's permissions and the logbook apply."""
        projector = self.runtime.projector
        # Home Assistant would skip the call without a reason.
        if projector.outage:
            raise translate(projector.outage, self.name)
        if not projector.available:
            raise DeclinedError(f"{self.name} has not answered yet")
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
    return {
        entity_id: Player(state, runtime)
        for entity_id, runtime in async_runtimes(hass).items()
        if (state := hass.states.get(entity_id))
    }
