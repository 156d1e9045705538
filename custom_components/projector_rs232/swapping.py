"""Finds the entries whose projectors have changed places, and puts them right."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant

from .connection import data_for, endpoint_for
from .const import CONF_PROJECTOR_ID, DOMAIN
from .protocol import Projector

WRONG_PROJECTOR = "wrong_projector"

type Moves = dict[ConfigEntry, dict[str, Any]]


def stranger_on(projector: Projector) -> str | None:
    """Return the serial number of another projector that answers in this one's place."""
    outage = projector.outage
    return projector.found_serial if outage and outage.key == WRONG_PROJECTOR else None


def stranger_of(entry: ConfigEntry) -> str | None:
    """Return the same for an entry, if it is running."""
    is_loaded = entry.state is ConfigEntryState.LOADED
    return stranger_on(entry.runtime_data.projector) if is_loaded else None


def port_of(data: Mapping[str, Any]) -> dict[str, Any]:
    """Return the part of an entry's data that names its port."""
    return {
        key: data[key] for key in (CONF_DEVICE, CONF_HOST, CONF_PORT) if key in data
    }


def moves_back(hass: HomeAssistant, entry: ConfigEntry) -> Moves:
    """Return the new data of all entries in a swap, or nothing if this is in none."""
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    finders = {serial: each for each in entries if (serial := stranger_of(each))}
    # Which entry reaches each one's projector. Three adapters can form a ring.
    ring: dict[ConfigEntry, ConfigEntry] = {}
    member = entry
    while member not in ring:
        own_serial = member.runtime_data.projector.state.values.get("serial_number")
        finder = finders.get(own_serial)
        if finder is None or port_of(finder.data).keys() != port_of(member.data).keys():
            return {}
        ring[member], member = finder, finder
    if member is not entry:
        return {}
    moves: Moves = {}
    for member, finder in ring.items():
        old, new = port_of(member.data), port_of(finder.data)
        # A whole chain goes with its adapter.
        for each in entries:
            if old != new and port_of(each.data) == old:
                moves.setdefault(each, {**each.data, **new})
        moves[member] = {**member.data, **new}
        if CONF_DEVICE in new:
            reached = data_for(endpoint_for(finder.data))
            moves[member][CONF_PROJECTOR_ID] = reached[CONF_PROJECTOR_ID]
    return moves


async def async_move(hass: HomeAssistant, moves: Moves) -> None:
    """Give entries their new data. All leave their ports before any takes another."""
    entries = hass.config_entries
    for entry in moves:
        await entries.async_unload(entry.entry_id)
    for entry, data in moves.items():
        entries.async_update_entry(entry, data=data)
    for entry in moves:
        entries.async_schedule_reload(entry.entry_id)
