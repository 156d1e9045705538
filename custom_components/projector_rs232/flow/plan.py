"""From a filled-in form to the ways in which the projector may be reached."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import (
    CONF_DEVICE,
    CONF_HOST,
    CONF_MODEL,
    CONF_PASSWORD,
    CONF_PORT,
    CONF_USERNAME,
)
from homeassistant.core import HomeAssistant

from ..connection import endpoint_for
from ..const import CONF_BAUDRATE, CONF_PARITY, CONF_PROJECTOR_ID
from ..device import name_of
from ..protocol import (
    MODELS,
    ConflictError,
    Endpoint,
    InvalidRequestError,
    Joined,
    Model,
    Phrase,
    SerialSettings,
    Try,
    factory_ids,
    lan_endpoints,
    lan_tries,
    quoted,
    scout_for,
    serial_tries,
)
from .forms import CONF_ADVANCED, CONF_SWAP, full_name
from .neighbors import are_displaced, async_entries_on, check_can_join
from .ports import parse_device, parse_host


@dataclass(frozen=True, slots=True)
class Plan:
    """What to try, in order. Without a model, the tries are guesses."""

    model: Model | None
    tries: list[Try]
    # Entries that claim the port, although their projectors do not answer on it.
    displaced: tuple[ConfigEntry, ...] = ()

    @property
    def ports(self) -> list[Endpoint]:
        """Return an endpoint for each port that is tried."""
        return list({each.endpoint.port: each.endpoint for each in self.tries}.values())

    @property
    def endpoint(self) -> Endpoint:
        """Return the likeliest endpoint."""
        return self.tries[0].endpoint


async def async_plan_serial(
    hass: HomeAssistant,
    form: Mapping[str, Any],
    entries: list[ConfigEntry],
    own_entry: ConfigEntry | None,
) -> Plan:
    """Read the serial form, beside the entries of the other projectors."""
    model = MODELS.get(form[CONF_MODEL])
    port = await hass.async_add_executor_job(parse_device, form[CONF_DEVICE])
    advanced = form.get(CONF_ADVANCED, {})
    baudrate = int(advanced.get(CONF_BAUDRATE, 0)) or None
    parity = advanced.get(CONF_PARITY)
    typed_id = advanced.get(CONF_PROJECTOR_ID, "").strip() or None

    if model:
        endpoint = _serial_endpoint(model, port, baudrate, parity, typed_id)
        endpoints = [endpoint]
        if model.learns and not typed_id:
            endpoints += [
                Endpoint(model, port, endpoint.access, address)
                for address in factory_ids(model)
                if address != endpoint.address
            ]
        tries = [Try(each, None, is_id_guessed=not typed_id) for each in endpoints]
    elif not (tries := serial_tries(port, baudrate, parity, typed_id)):
        raise InvalidRequestError("unknown_id", value=quoted(typed_id))
    neighbors = await async_entries_on(hass, tries[0].endpoint, entries)
    if not (enabled := [entry for entry in neighbors if not entry.disabled_by]):
        return Plan(model, tries)
    swaps = form.get(CONF_SWAP, False)
    if are_displaced(enabled, tries[0].endpoint, own_entry, user_says_so=swaps):
        return Plan(model, tries, tuple(enabled))

    # A port in use has its maker and its settings, and is no place for quick guesses.
    known = endpoint_for(enabled[0].data)
    if model is None and isinstance(known.access, SerialSettings):
        endpoint = _serial_endpoint(
            scout_for(known.model),
            port,
            baudrate or known.access.baudrate,
            parity or known.access.parity,
            typed_id or known.model.default_id,
        )
    else:
        endpoint = tries[0].endpoint
    check_can_join(hass, endpoint, neighbors)
    return Plan(model, [Try(replace(endpoint, port=known.port), None)])


def _serial_endpoint(
    model: Model,
    port: str,
    baudrate: int | None,
    parity: str | None,
    typed_id: str | None,
) -> Endpoint:
    settings = SerialSettings(
        baudrate or model.baudrates[0], parity or model.parities[0]
    )
    name = full_name(model)
    if not model.learns and not (
        settings.baudrate in model.baudrates and settings.parity in model.parities
    ):
        raise InvalidRequestError(
            "unsupported_settings",
            model=name,
            baudrates=", ".join(map(str, model.baudrates)),
            parities=Joined(Phrase(f"parity_{each}") for each in model.parities),
        )
    if typed_id and typed_id.casefold() != "none" and not model.has_id:
        raise InvalidRequestError("has_no_id", model=name)
    address = model.codec.parse_id(typed_id or model.default_id)
    return Endpoint(model, port, settings, address)


async def async_plan_network(
    hass: HomeAssistant,
    form: Mapping[str, Any],
    entries: list[ConfigEntry],
    own_entry: ConfigEntry | None,
) -> Plan:
    """Read the network form, beside the entries of the other projectors."""
    model = MODELS.get(form[CONF_MODEL])
    host, port = parse_host(form[CONF_HOST])
    login = (
        host,
        port or int(form.get(CONF_PORT, 0)) or None,
        form.get(CONF_USERNAME, "").strip(),
        form.get(CONF_PASSWORD, ""),
    )
    if model:
        tries = [Try(endpoint, None) for endpoint in lan_endpoints(model, *login)]
    else:
        tries = lan_tries(*login)
    displaced: dict[ConfigEntry, None] = {}
    for guess in tries:
        if neighbors := await async_entries_on(hass, guess.endpoint, entries):
            if not are_displaced(neighbors, guess.endpoint, own_entry):
                other = name_of(hass, neighbors[0])
                raise ConflictError("conflict_same_id", other=other)
            displaced |= dict.fromkeys(neighbors)
    return Plan(model, tries, tuple(displaced))
