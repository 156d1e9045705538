"""From a config entry's data to its place on a line, which entries and flows share."""

from collections.abc import Iterable, Mapping
import os
from typing import Any

from homeassistant.const import (
    CONF_DEVICE,
    CONF_HOST,
    CONF_MODEL,
    CONF_PASSWORD,
    CONF_PORT,
    CONF_USERNAME,
)
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from .const import CONF_BAUDRATE, CONF_PARITY, CONF_PROJECTOR_ID, DOMAIN
from .protocol import MODELS, Chain, Endpoint, Line, Login, SerialSettings

_CHAINS: HassKey[dict[str, Chain]] = HassKey(f"{DOMAIN}_chains")


def endpoint_for(data: Mapping[str, Any]) -> Endpoint:
    """Describe how the projector of an entry is reached."""
    model = MODELS[data[CONF_MODEL]]
    if CONF_HOST in data:
        login = Login(
            data[CONF_HOST],
            data[CONF_PORT],
            data.get(CONF_USERNAME, ""),
            data.get(CONF_PASSWORD, ""),
        )
        return Endpoint(model, f"{login.host}:{login.port}", login)
    return Endpoint(
        model,
        data[CONF_DEVICE],
        SerialSettings(
            data.get(CONF_BAUDRATE, model.baudrates[0]),
            data.get(CONF_PARITY, model.parities[0]),
        ),
        model.codec.parse_id(data.get(CONF_PROJECTOR_ID, model.default_id)),
    )


def data_for(endpoint: Endpoint) -> dict[str, Any]:
    """Return the entry data that describes an endpoint."""
    access = endpoint.access
    if isinstance(access, Login):
        return {
            CONF_MODEL: endpoint.model.key,
            CONF_HOST: access.host,
            CONF_PORT: access.port,
            CONF_USERNAME: access.username,
            CONF_PASSWORD: access.password,
        }
    return {
        CONF_MODEL: endpoint.model.key,
        CONF_DEVICE: endpoint.port,
        CONF_BAUDRATE: access.baudrate,
        CONF_PARITY: access.parity,
        CONF_PROJECTOR_ID: endpoint.address or "none",
    }


async def async_same_ports(
    hass: HomeAssistant, port: str, others: Iterable[str]
) -> set[str]:
    """Return those of the others that are this port, by whichever link to it."""
    if not port.startswith("/"):
        return {port}.intersection(others)
    paths = [other for other in others if other.startswith("/")]

    def resolve() -> set[str]:
        real = os.path.realpath(port)
        return {path for path in paths if os.path.realpath(path) == real}

    return await hass.async_add_executor_job(resolve)


async def async_get_chain(hass: HomeAssistant, port: str) -> Chain:
    """Return a port's one chain of projectors."""
    chains = hass.data.setdefault(_CHAINS, {})
    chain = chains.setdefault(port, Chain())
    if not chain.line.endpoints:
        # The first name to have been seen wins, also while entries load side by side.
        same = await async_same_ports(hass, port, list(chains))
        candidates = [other for name, other in chains.items() if name in same]
        chain = next((c for c in candidates if c.line.endpoints), candidates[0])
    return chain


async def async_get_line(hass: HomeAssistant, port: str) -> Line:
    """Return a port's one line."""
    return (await async_get_chain(hass, port)).line
