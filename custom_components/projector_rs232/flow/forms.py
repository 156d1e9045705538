"""The config flow's forms, and what is shown in them."""

from collections.abc import Iterable, Mapping
from typing import Any

from homeassistant.const import (
    CONF_DEVICE,
    CONF_HOST,
    CONF_MODEL,
    CONF_PASSWORD,
    CONF_PORT,
    CONF_USERNAME,
)
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import (
    BooleanSelector,
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    SerialPortSelector,
    TextSelector,
    TextSelectorConfig,
    TextSelectorType,
)
import voluptuous as vol

from ..connection import data_for, endpoint_for
from ..const import CONF_BAUDRATE, CONF_PARITY, CONF_PROJECTOR_ID
from ..protocol import (
    MODELS,
    Endpoint,
    Model,
    SerialSettings,
    fits,
    lookalikes,
    redact_port,
    relatives,
)
from ..texts import model_name, phrase

AUTO = "auto"
CONF_ADVANCED = "advanced"
CONF_ADD_ANYWAY = "add_anyway"
CONF_DETECT = "detect"
CONF_SWAP = "swap_ports"

_BAUDRATES = sorted({rate for model in MODELS.values() for rate in model.baudrates})
_PARITIES = dict.fromkeys(p for model in MODELS.values() for p in model.parities)
_LOGIN = {
    vol.Optional(CONF_USERNAME): TextSelector(),
    vol.Optional(CONF_PASSWORD): TextSelector(
        TextSelectorConfig(type=TextSelectorType.PASSWORD)
    ),
}

REAUTH_SCHEMA = vol.Schema(_LOGIN)


def full_name(model: Model) -> str:
    """Return a model's name with its maker's."""
    return model_name(model) if model.learns else f"{model.codec.maker} {model.name}"


def _dropdown(options: Any, translation_key: str | None = None) -> SelectSelector:
    config = SelectSelectorConfig(options=options, mode=SelectSelectorMode.DROPDOWN)
    if translation_key:
        config["translation_key"] = translation_key
    return SelectSelector(config)


def _models(models: Iterable[Model], *, auto: bool = True) -> SelectSelector:
    options = [SelectOptionDict(value=m.key, label=full_name(m)) for m in models]
    if auto:
        options.insert(0, SelectOptionDict(value=AUTO, label=AUTO))
    return _dropdown(options, CONF_MODEL)


def serial_schema(offers: Iterable[str], *, expanded: bool) -> vol.Schema:
    """Return the form for a serial port or a bridge."""
    advanced = {
        vol.Optional(CONF_BAUDRATE): _dropdown([str(rate) for rate in _BAUDRATES]),
        vol.Optional(CONF_PARITY): _dropdown(list(_PARITIES), CONF_PARITY),
        vol.Optional(CONF_PROJECTOR_ID): TextSelector(),
    }
    return vol.Schema(
        {
            vol.Required(CONF_MODEL, default=AUTO): _models(MODELS.values()),
            vol.Required(CONF_DEVICE): SerialPortSelector(),
            vol.Optional(CONF_ADVANCED): section(
                vol.Schema(advanced), {"collapsed": not expanded}
            ),
            **{vol.Optional(box): BooleanSelector() for box in offers},
        }
    )


def network_schema(offers: Iterable[str]) -> vol.Schema:
    """Return the form for a projector's own LAN port."""
    return vol.Schema(
        {
            vol.Required(CONF_MODEL, default=AUTO): _models(
                model for model in MODELS.values() if model.lan
            ),
            vol.Required(CONF_HOST): TextSelector(),
            vol.Optional(CONF_PORT): NumberSelector(
                NumberSelectorConfig(min=1, max=65535, mode=NumberSelectorMode.BOX)
            ),
            **_LOGIN,
            **{vol.Optional(box): BooleanSelector() for box in offers},
        }
    )


def id_schema(ids: list[str]) -> vol.Schema:
    """Return the form that picks one projector of a chain."""
    config = SelectSelectorConfig(options=ids, custom_value=True)
    return vol.Schema(
        {vol.Required(CONF_PROJECTOR_ID, default=ids[0]): SelectSelector(config)}
    )


def model_schema(proposed: Model, endpoint: Endpoint) -> vol.Schema:
    """Return the form that confirms a model."""
    choices = dict.fromkeys([*lookalikes(proposed), *relatives(proposed)])
    models = [model for model in choices if fits(model, endpoint)]
    return vol.Schema(
        {vol.Required(CONF_MODEL, default=proposed.key): _models(models, auto=False)}
    )


def values_of(data: Mapping[str, Any]) -> dict[str, Any]:
    """Fill a form from an entry. A model's own settings stay blank, to follow it."""
    endpoint = endpoint_for(data)
    values = data_for(endpoint)
    if endpoint.on_lan:
        del values[CONF_PASSWORD]
        return values
    factory = data_for(
        endpoint_for({CONF_MODEL: endpoint.model.key, CONF_DEVICE: endpoint.port})
    )
    return {
        CONF_MODEL: endpoint.model.key,
        CONF_DEVICE: endpoint.port,
        CONF_ADVANCED: {k: str(v) for k, v in values.items() if v != factory[k]},
    }


def for_network(values: dict[str, Any]) -> dict[str, Any]:
    """Return the values, less a model that the network form does not offer."""
    model = MODELS.get(values.get(CONF_MODEL, AUTO))
    return values if model and model.lan else values | {CONF_MODEL: AUTO}


def facts_of(endpoint: Endpoint) -> dict[str, str]:
    """Return what a message can say of how a projector was called."""
    facts = {
        "model": full_name(endpoint.model),
        "maker": endpoint.model.codec.maker,
        "cable": phrase(f"cable_{endpoint.model.cable}"),
        "port": redact_port(endpoint.port),
    }
    if isinstance(endpoint.access, SerialSettings):
        facts |= {
            CONF_BAUDRATE: str(endpoint.access.baudrate),
            CONF_PARITY: phrase(f"parity_{endpoint.access.parity}"),
            CONF_PROJECTOR_ID: endpoint.address or "none",
        }
    return facts
