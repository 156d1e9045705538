"""The options of one projector."""

from collections.abc import Mapping
import math
from typing import Any

from homeassistant.config_entries import (
    ConfigEntryState,
    ConfigFlowResult,
    OptionsFlowWithReload,
)
from homeassistant.const import CONF_MODEL, UnitOfTime
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers.entity import entity_sources
from homeassistant.helpers.selector import (
    EntitySelector,
    EntitySelectorConfig,
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)
import voluptuous as vol

from ..const import (
    CONF_HIDDEN_SOURCES,
    CONF_LEAST_OFF_MINUTES,
    CONF_LEAST_ON_MINUTES,
    CONF_MAINS_OFF_MINUTES,
    CONF_MAINS_SWITCH,
    CONF_POLLING_SPEED,
    CONF_SOURCE_NAMES,
    CONF_VOICE_SENTENCES,
    DOMAIN,
)
from ..protocol import (
    INPUT,
    MODELS,
    SPEEDS,
    Choice,
    InvalidRequestError,
    State,
    loose,
    quoted,
)
from ..runtime import ProjectorConfigEntry

_MOST_MINUTES = 120
_LONGEST_NAME = 64
_DEFAULTS = {
    CONF_POLLING_SPEED: "normal",
    CONF_LEAST_ON_MINUTES: 0,
    CONF_LEAST_OFF_MINUTES: 0,
}
# These have no default, so that they can be emptied.
_SUGGESTED = (CONF_SOURCE_NAMES, CONF_MAINS_SWITCH, CONF_MAINS_OFF_MINUTES)
_SPEED = SelectSelector(
    SelectSelectorConfig(options=list(SPEEDS), translation_key=CONF_POLLING_SPEED)
)
_MINUTES = NumberSelector(
    NumberSelectorConfig(
        min=0,
        max=_MOST_MINUTES,
        mode=NumberSelectorMode.BOX,
        unit_of_measurement=UnitOfTime.MINUTES,
    )
)


class ProjectorOptionsFlow(OptionsFlowWithReload):
    """Sets the polling speed, the lamp's least times, the plug and the sources."""

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for all options in one form."""
        stored = {**_DEFAULTS, **self.config_entry.options}
        labels, offered = _inputs(self.config_entry)
        errors, details = {}, {}
        if user_input is not None:
            # The frontend leaves out a field that was emptied, but never a section.
            typed = user_input.get(CONF_SOURCE_NAMES, stored.get(CONF_SOURCE_NAMES, {}))
            try:
                names = _source_names(typed, labels, offered)
            except InvalidRequestError as error:
                errors, details = {"base": error.key}, error.details
            else:
                return self.async_create_entry(
                    data={
                        CONF_POLLING_SPEED: user_input[CONF_POLLING_SPEED],
                        CONF_LEAST_ON_MINUTES: round(user_input[CONF_LEAST_ON_MINUTES]),
                        CONF_LEAST_OFF_MINUTES: round(
                            user_input[CONF_LEAST_OFF_MINUTES]
                        ),
                        CONF_SOURCE_NAMES: names,
                        CONF_HIDDEN_SOURCES: user_input[CONF_HIDDEN_SOURCES],
                        CONF_VOICE_SENTENCES: user_input[CONF_VOICE_SENTENCES],
                        **_mains_options(user_input),
                    }
                )
        return self.async_show_form(
            step_id="init",
            data_schema=self.add_suggested_values_to_schema(
                _schema(self.hass, stored, labels, expanded=bool(errors)),
                user_input or {key: stored[key] for key in _SUGGESTED if key in stored},
            ),
            errors=errors,
            description_placeholders=details,
        )


def _schema(
    hass: HomeAssistant,
    stored: Mapping[str, Any],
    labels: Mapping[str, str],
    *,
    expanded: bool,
) -> vol.Schema:
    hidden = [o for o in stored.get(CONF_HIDDEN_SOURCES, []) if o in labels]
    sources = SelectSelectorConfig(
        options=[SelectOptionDict(value=o, label=label) for o, label in labels.items()],
        multiple=True,
        mode=SelectSelectorMode.DROPDOWN,
    )
    names = vol.Schema({vol.Optional(option): TextSelector() for option in labels})
    return vol.Schema(
        {
            vol.Required(key, default=stored[key]): (
                _SPEED if key == CONF_POLLING_SPEED else _MINUTES
            )
            for key in _DEFAULTS
        }
        | {
            vol.Optional(CONF_MAINS_SWITCH): _plug_selector(hass),
            vol.Optional(CONF_MAINS_OFF_MINUTES): _MINUTES,
            vol.Required(
                CONF_VOICE_SENTENCES, default=stored.get(CONF_VOICE_SENTENCES, True)
            ): bool,
            vol.Optional(CONF_HIDDEN_SOURCES, default=hidden): SelectSelector(sources),
            vol.Optional(CONF_SOURCE_NAMES): section(
                names, {"collapsed": not expanded}
            ),
        }
    )


def _plug_selector(hass: HomeAssistant) -> EntitySelector:
    """Offer every switch but the projectors' own, such as their AV mute."""
    own = [
        entity_id
        for entity_id, source in entity_sources(hass).items()
        if source["domain"] == DOMAIN and entity_id.startswith("switch.")
    ]
    return EntitySelector(
        EntitySelectorConfig(domain=["switch", "input_boolean"], exclude_entities=own)
    )


def _mains_options(typed: Mapping[str, Any]) -> dict[str, Any]:
    if CONF_MAINS_SWITCH not in typed:
        return {}
    return {
        CONF_MAINS_SWITCH: typed[CONF_MAINS_SWITCH],
        # Rounded up, since 0 means that the plug stays on.
        CONF_MAINS_OFF_MINUTES: math.ceil(typed.get(CONF_MAINS_OFF_MINUTES, 0)),
    }


def _inputs(entry: ProjectorConfigEntry) -> tuple[dict[str, str], set[str]]:
    """Return the label of every possible input, and the inputs that are offered."""
    if entry.state is ConfigEntryState.LOADED:
        state = entry.runtime_data.projector.state
    else:
        state = State(MODELS[entry.data[CONF_MODEL]], on_lan=False)
    command = state.commands[INPUT]
    kind = state.kind(command)
    assert isinstance(kind, Choice)
    return kind.labels, set(state.options(command))


def _source_names(
    typed: Mapping[str, str], labels: Mapping[str, str], offered: set[str]
) -> dict[str, str]:
    """Return the names that were given, if each means one source."""
    names = {
        option: name
        for option in labels
        if (name := " ".join(typed.get(option, "").split()))
    }
    owners: dict[str, str] = {}
    for option, label in labels.items():
        if option not in names and option not in offered:
            continue
        name = names.get(option, label)
        if len(name) > _LONGEST_NAME:
            raise InvalidRequestError(
                "name_too_long", source=label, limit=_LONGEST_NAME
            )
        # Sources are found whatever the case and the spaces, so these must not differ.
        first = owners.setdefault(loose(name) or name, label)
        if first != label:
            raise InvalidRequestError(
                "duplicate_name", name=quoted(name), first=first, second=label
            )
    return names
