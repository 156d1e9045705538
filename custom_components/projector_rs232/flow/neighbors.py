"""What the projectors that are already set up mean for another one."""

import asyncio
from contextlib import suppress
import socket

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..connection import async_same_ports, endpoint_for
from ..protocol import (
    BRIDGE_SCHEMES,
    OPEN_TIMEOUT,
    ConflictError,
    Endpoint,
    Finding,
    Login,
)
from .ports import split_endpoint


async def async_entries_on(
    hass: HomeAssistant, endpoint: Endpoint, entries: list[ConfigEntry]
) -> list[ConfigEntry]:
    """Return the entries that use the endpoint's port, under whichever name."""
    others = [(entry, endpoint_for(entry.data)) for entry in entries]
    same = await async_same_ports(hass, endpoint.port, [o.port for _, o in others])
    return [
        entry
        for entry, other in others
        if other.port in same or await _is_same_socket(endpoint, other)
    ]


def check_can_join(endpoint: Endpoint, neighbors: list[ConfigEntry]) -> None:
    """Raise the reason, if there is one, why the endpoint cannot share their port."""
    for entry in neighbors:
        other = endpoint_for(entry.data)
        if other.on_lan or endpoint.on_lan:
            raise ConflictError("conflict_same_id", other=entry.title)
        try:
            endpoint.check_shares_with(other)
        except ConflictError as error:
            # Disabling the others is the way to give a whole chain new settings.
            if not entry.disabled_by or error.key == "conflict_same_id":
                error.details["other"] = entry.title
                raise


def unique_id_of(finding: Finding) -> str | None:
    """Return what tells this projector from all others, if it has told that."""
    return _identity(finding.name, finding.serial_number)


def identity_of(hass: HomeAssistant, entry: ConfigEntry) -> str | None:
    """Return the same for an entry, whose projector may have been swapped since."""
    for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id):
        if identity := _identity(device.model_id, device.serial_number):
            return identity
    return entry.unique_id


def _identity(name: str | None, serial_number: str | None) -> str | None:
    # After a repair, a main board can have a blank serial number.
    is_told = name and serial_number and serial_number.strip("0 -")
    return f"{name} {serial_number}" if is_told else None


def _socket_of(endpoint: Endpoint) -> tuple[str, int | None] | None:
    if isinstance(endpoint.access, Login):
        return endpoint.access.host, endpoint.access.port
    if endpoint.port.startswith(BRIDGE_SCHEMES):
        return split_endpoint(endpoint.port.partition("://")[2].partition("?")[0])
    return None


async def _is_same_socket(endpoint: Endpoint, other: Endpoint) -> bool:
    ours, theirs = _socket_of(endpoint), _socket_of(other)
    if not (ours and theirs and ours[1] == theirs[1]):
        return False
    return bool(await _addresses(ours[0]) & await _addresses(theirs[0]))


async def _addresses(host: str) -> set[str]:
    addresses = {host}
    with suppress(OSError, UnicodeError):
        async with asyncio.timeout(OPEN_TIMEOUT):
            found = await asyncio.get_running_loop().getaddrinfo(
                host, None, type=socket.SOCK_STREAM
            )
        addresses.update(str(info[4][0]) for info in found)
    return addresses
