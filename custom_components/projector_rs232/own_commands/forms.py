"""The forms of an own command."""

from homeassistant.const import (
    CONF_COMMAND,
    CONF_COMMAND_OFF,
    CONF_COMMAND_ON,
    CONF_NAME,
    CONF_OPTIONS,
)
from homeassistant.helpers.selector import (
    ObjectSelector,
    ObjectSelectorConfig,
    ObjectSelectorField,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)
import voluptuous as vol

from ..protocol import Phase, ReadAs, Unit
from .definition import (
    CONF_INTERVAL,
    CONF_PHASES,
    CONF_QUERY,
    CONF_READ_AS,
    CONF_REPLY,
    CONF_REPLY_OFF,
    CONF_REPLY_ON,
    CONF_UNIT,
    DEFAULT_INTERVAL,
    PACES,
    PHASES,
)

_NAME = {vol.Required(CONF_NAME): TextSelector()}
_PHASES = {
    vol.Required(CONF_PHASES, default=[Phase.ON.value]): SelectSelector(
        SelectSelectorConfig(
            options=[phase.value for phase in PHASES],
            multiple=True,
            mode=SelectSelectorMode.LIST,
            translation_key="own_phases",
        )
    )
}
_INTERVAL = {
    vol.Required(CONF_INTERVAL, default=str(DEFAULT_INTERVAL)): SelectSelector(
        SelectSelectorConfig(
            options=[str(seconds) for seconds in PACES],
            mode=SelectSelectorMode.DROPDOWN,
            translation_key="own_interval",
        )
    )
}

BUTTON = vol.Schema({**_NAME, vol.Required(CONF_COMMAND): TextSelector(), **_PHASES})
READING = vol.Schema(
    {
        vol.Required(CONF_READ_AS, default=ReadAs.TEXT.value): SelectSelector(
            SelectSelectorConfig(
                options=[way.value for way in ReadAs], translation_key="own_read_as"
            )
        ),
        vol.Optional(CONF_UNIT): SelectSelector(
            SelectSelectorConfig(options=[unit.value for unit in Unit])
        ),
    }
)


def query(*, required: bool) -> vol.Schema:
    """Return the first form of all that can be asked."""
    marker = vol.Required if required else vol.Optional
    return vol.Schema(
        {**_NAME, marker(CONF_QUERY): TextSelector(), **_INTERVAL, **_PHASES}
    )


def toggle(*, with_replies: bool) -> vol.Schema:
    """Return a switch's form."""
    fields = (
        (CONF_COMMAND_ON, CONF_REPLY_ON, CONF_COMMAND_OFF, CONF_REPLY_OFF)
        if with_replies
        else (CONF_COMMAND_ON, CONF_COMMAND_OFF)
    )
    return vol.Schema({vol.Required(field): TextSelector() for field in fields})


def choice(*, with_replies: bool) -> vol.Schema:
    """Return a select's form."""
    # The field for replies stays without a query, since stored options may have one.
    required = {CONF_NAME: True, CONF_COMMAND: True, CONF_REPLY: with_replies}
    options = ObjectSelectorConfig(
        fields={
            field: ObjectSelectorField(selector={"text": {}}, required=is_required)
            for field, is_required in required.items()
        },
        multiple=True,
        label_field=CONF_NAME,
        description_field=CONF_COMMAND,
        translation_key="own_options",
    )
    return vol.Schema({vol.Required(CONF_OPTIONS): ObjectSelector(options)})
