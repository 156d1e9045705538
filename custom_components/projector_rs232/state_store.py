"""Keeps a projector's counters, latched faults and learnt commands across a restart."""

from contextlib import suppress
import logging
from pathlib import Path
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
import voluptuous as vol

from .const import DOMAIN
from .protocol import MODELS, Model, Reading

_LOGGER = logging.getLogger(__name__)

# What Store raises for a file of another version or without its envelope, and what a
# schema raises for data of the wrong shape.
LOAD_ERRORS = (
    HomeAssistantError,
    NotImplementedError,
    KeyError,
    TypeError,
    vol.Invalid,
)

_VERSION = 1
_SAVE_DELAY = 5.0
_NUMBER = vol.Any(int, float)


def _schema(model: Model) -> vol.Schema:
    """Return the shape of the known keys. Others pass, as a later release may add them."""
    values = {
        command.key: _NUMBER if command.kind.unit or command.kind.numeric else str
        for table in (model, *model.variants)
        for command in table.table
        if command.lasting and type(command.kind) is Reading
    }
    return vol.Schema(
        {
            "values": values,
            "learnt": [str],
            "seen": {str: [str]},
            "ranges": {str: [_NUMBER]},
            "faults": {"latched": [str], "told": [str]},
            "lamp": vol.Maybe(
                {
                    vol.Inclusive("lit", "edge"): bool,
                    vol.Inclusive("since", "edge"): _NUMBER,
                }
            ),
        },
        extra=vol.ALLOW_EXTRA,
    )


class StateStore:
    """One entry's file."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._title = entry.title
        self._model = entry.data[CONF_MODEL]
        self._store: Store[dict[str, Any]] = Store(
            hass, _VERSION, f"{DOMAIN}.{entry.entry_id}"
        )
        self._latest: dict[str, Any] = {}

    async def async_load(self) -> dict[str, Any]:
        """Return what was stored, unless it is of another model."""
        try:
            stored = await self._store.async_load()
            if stored is not None and stored[CONF_MODEL] == self._model:
                _schema(MODELS[self._model])(stored)
                self._latest = stored
        except LOAD_ERRORS as error:
            await self._async_set_aside(error)
        return self._latest

    async def _async_set_aside(self, error: Exception) -> None:
        file = Path(self._store.path)
        aside = file.with_name(f"{file.name}.damaged.{dt_util.now():%Y%m%d%H%M%S}")
        _LOGGER.warning(
            "The stored state of %s cannot be used (%r), so it starts afresh."
            " The file is kept as %s",
            self._title,
            error,
            aside,
        )
        # A disk that refuses this will not let the file be overwritten either.
        with suppress(OSError):
            await self._store.hass.async_add_executor_job(file.rename, aside)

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
