"""Looks again at a model that could not name itself, once the projector is on."""

import asyncio
from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from .const import CONF_CHECK_MODEL, DOMAIN
from .protocol import Model, Projector, can_recheck, recheck_model

# Seconds for which a projector may refuse queries after its start.
_SETTLING = 60.0


class ModelCheck:
    """Runs until it has one verdict for each time that the entry is loaded."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        projector: Projector,
        report: Callable[[Model], None],
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._projector = projector
        self._report = report
        self._task: asyncio.Task[None] | None = None
        # A generic profile that the user has chosen is never wrong.
        self._is_wanted = not entry.pref_disable_polling and bool(
            projector.model.fingerprints or entry.data.get(CONF_CHECK_MODEL)
        )

    @callback
    def async_update(self) -> None:
        """Begin when the projector is ready for it, and break off when it is not."""
        if not self._is_wanted:
            return
        if not can_recheck(self._projector):
            self.async_stop()
        elif self._task is None:
            self._task = self._entry.async_create_background_task(
                self._hass, self._async_run(), f"{DOMAIN} model check"
            )

    @callback
    def async_stop(self) -> None:
        """Break off."""
        if self._task:
            self._task.cancel()
            self._task = None

    async def _async_run(self) -> None:
        wait = _SETTLING
        await asyncio.sleep(wait)
        while (model := await recheck_model(self._projector)) is None:
            wait *= 2
            await asyncio.sleep(wait)
        self._is_wanted = False
        self._report(model)
