"""The projector's inputs under the names that their user has given them."""

from collections.abc import Mapping
from typing import Any

from .const import CONF_HIDDEN_SOURCES, CONF_SOURCE_NAMES
from .protocol import (
    INPUT,
    Choice,
    Command,
    InvalidRequestError,
    State,
    check_length,
    loose,
    quoted,
)


class Sources:
    """Translates between the options of "input" and source names."""

    def __init__(self, state: State, options: Mapping[str, Any]) -> None:
        self._state = state
        known_as = self._choice.known_as
        names: Mapping[str, str] = options.get(CONF_SOURCE_NAMES, {})
        self._renamed = {known_as(option): name for option, name in names.items()}
        self._hidden = list(map(known_as, options.get(CONF_HIDDEN_SOURCES, [])))

    @property
    def command(self) -> Command:
        """Return the command that chooses the input."""
        return self._state.commands[INPUT]

    @property
    def current(self) -> str | None:
        """Return the name of the present input."""
        option = self._state.values.get(INPUT)
        return None if option is None else self.name_of(option)

    @property
    def names(self) -> list[str]:
        """Return the names to offer. A named input is offered before it has been seen."""
        known = self._state.options(self.command)
        return [
            self.name_of(option)
            for option in self._choice.labels
            if (option in known or option in self._renamed)
            and option not in self._hidden
        ]

    @property
    def _choice(self) -> Choice:
        kind = self._state.kind(self.command)
        assert isinstance(kind, Choice)
        return kind

    def name_of(self, option: str) -> str:
        """Return an input's name."""
        return self._renamed.get(option) or self._choice.labels.get(option, option)

    def option_for(self, typed: object) -> str:
        """Return the input that a user means, by their name for it or by its own."""
        for option, name in self._renamed.items():
            if name == typed:
                return option
        check_length(typed)
        if wanted := loose(typed):
            for option, name in self._renamed.items():
                if loose(name) == wanted:
                    return option
        try:
            return self._choice.parse(typed)
        except InvalidRequestError:
            raise InvalidRequestError(
                "invalid_value", value=quoted(typed), valid=", ".join(self.names)
            ) from None
