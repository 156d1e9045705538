"""What the projectors that are already set up mean for another one."""

import asyncio
from contextlib import suppress
import socket

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..connection import async_same_ports, data_for, endpoint_for
from ..const import DOMAIN
from ..device import name_of
from ..protocol import (
    NETWORK_SCHEMES,
    OPEN_TIMEOUT,
    ConflictError,
    Endpoint,
    Finding,
    Login,
)
from ..swapping import async_move, port_of, stranger_of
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


def check_can_join(
    hass: HomeAssistant, endpoint: Endpoint, neighbors: list[ConfigEntry]
) -> None:
    """Raise the reason, if there is one, why the endpoint cannot share their port."""
    for entry in neighbors:
        other = endpoint_for(entry.data)
        if other.on_lan or endpoint.on_lan:
            raise ConflictError("conflict_same_id", other=name_of(hass, entry))
        try:
            endpoint.check_shares_with(other)
        except ConflictError as error:
            # Disabling the others is the way to give a whole chain new settings.
            if not entry.disabled_by or error.key == "conflict_same_id":
                error.details["other"] = name_of(hass, entry)
                raise


def are_displaced(
    neighbors: list[ConfigEntry],
    endpoint: Endpoint,
    own_entry: ConfigEntry | None,
    *,
    user_says_so: bool = False,
) -> bool:
    """Return whether an entry's new port may be one that its neighbors have lost.

    That is so after two adapters have swapped names. Where both projectors answer and
    neither tells a serial number, only the user can know it.
    """
    return bool(own_entry and neighbors) and all(
        own_entry
        and port_of(entry.data).keys() == port_of(own_entry.data).keys()
        and port_of(entry.data) != port_of(own_entry.data)
        and endpoint.on_lan == endpoint_for(entry.data).on_lan
        and (user_says_so or _has_lost_its_projector(entry))
        for entry in neighbors
    )


def _has_lost_its_projector(entry: ConfigEntry) -> bool:
    is_loaded = entry.state is ConfigEntryState.LOADED
    return is_loaded and not entry.runtime_data.projector.available


async def async_swap_ports(
    hass: HomeAssistant,
    entry: ConfigEntry,
    endpoint: Endpoint,
    displaced: tuple[ConfigEntry, ...],
) -> bool:
    """Exchange an entry's old port for its new one, if displaced entries have that."""
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    claiming = [each for each in entries if each in displaced]
    if not (on_new_port := await async_entries_on(hass, endpoint, claiming)):
        return False
    on_old_port = await async_entries_on(hass, endpoint_for(entry.data), entries)
    old, new = port_of(entry.data), port_of(data_for(endpoint))
    moves = {each: {**each.data, **old} for each in on_new_port}
    await async_move(hass, moves | {each: {**each.data, **new} for each in on_old_port})
    return True


def check_is_new(
    hass: HomeAssistant, finding: Finding, entries: list[ConfigEntry], *, adding: bool
) -> None:
    """Raise if one of the entries is for this very projector."""
    if (unique_id := unique_id_of(finding)) is None:
        return
    for entry in entries:
        # An entry that has found another projector on its port lets its own go.
        if _identity_of(hass, entry) == unique_id and not (
            adding and stranger_of(entry)
        ):
            raise ConflictError("conflict_same_id", other=name_of(hass, entry))
        if entry.unique_id == unique_id:
            hass.config_entries.async_update_entry(entry, unique_id=None)


def unique_id_of(finding: Finding) -> str | None:
    """Return what tells this projector from all others, if it has told that."""
    return _identity(finding.name, finding.serial_number)


def _identity_of(hass: HomeAssistant, entry: ConfigEntry) -> str | None:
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
    if endpoint.port.startswith(NETWORK_SCHEMES):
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
