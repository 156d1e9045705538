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
        self._options = options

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
        choice, renamed = self._choice, self._renamed
        known = self._state.options(self.command)
        hidden = set(map(choice.known_as, self._options.get(CONF_HIDDEN_SOURCES, [])))
        return [
            renamed.get(option) or label
            for option, label in choice.labels.items()
            if (option in known or option in renamed) and option not in hidden
        ]

    @property
    def _renamed(self) -> dict[str, str]:
        known_as = self._choice.known_as
        names: Mapping[str, str] = self._options.get(CONF_SOURCE_NAMES, {})
        return {known_as(option): name for option, name in names.items()}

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
            # A generic profile offers none until it has been on.
            valid = self.names or self._choice.labels.values()
            raise InvalidRequestError(
                "invalid_value", value=quoted(typed), valid=", ".join(valid)
            ) from None
