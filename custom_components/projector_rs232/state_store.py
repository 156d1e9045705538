"""Keeps a projector's counters, latched faults and learnt commands across a restart."""

from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store

from .const import DOMAIN

_VERSION = 1
_SAVE_DELAY = 5.0


class StateStore:
    """One entry's file."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._model = entry.data[CONF_MODEL]
        self._store: Store[dict[str, Any]] = Store(
            hass, _VERSION, f"{DOMAIN}.{entry.entry_id}"
        )
        self._latest: dict[str, Any] = {}

    async def async_load(self) -> dict[str, Any]:
        """Return what was stored, unless it is of another model."""
        stored = await self._store.async_load() or {}
        self._latest = stored if stored.get(CONF_MODEL) == self._model else {}
        return self._latest

    @callback
    def async_save_soon(self, dump: dict[str, Any]) -> None:
        """Write it in a moment, if it has changed."""
        if (latest := {CONF_MODEL: self._model, **dump}) != self._latest:
            self._latest = latest
            self._store.async_delay_save(lambda: self._latest, _SAVE_DELAY)

    async def async_save(self, dump: dict[str, Any]) -> None:
        """Write it now."""
        self._latest = {CONF_MODEL: self._model, **dump}
        await self._store.async_save(self._latest)

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()
