"""Home Assistant in this process, on the emulator's virtual clock.

Waits take no time there, and neither does computing. So it suits long measures that
depend only on a line's timing.
"""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
import logging
from types import MappingProxyType
from typing import Any

from homeassistant import auth, bootstrap, loader
from homeassistant.config_entries import ConfigEntries, ConfigEntry, ConfigEntryState
from homeassistant.core import CoreState, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from emulator.clock import VirtualClock
from tools.client import DOMAIN

from .figures import MeasureError
from .fleet import Fleet
from .subject import Subject


class VirtualHome(Fleet):
    """It has no recorder, and a projector has an entry only while it is measured."""

    _hass: HomeAssistant

    @asynccontextmanager
    async def started(self) -> AsyncIterator[None]:
        """Start Home Assistant, and put the running loop on the virtual clock."""
        # A cue to a dead projector is reported as failed, which is as it should be.
        logging.disable(logging.WARNING)
        self._install()
        self._configure()
        self._bind_to_loopback()
        hass = self._hass = HomeAssistant(str(self.folder))
        hass.config.skip_pip = True
        loader.async_setup(hass)
        hass.config_entries = ConfigEntries(hass, {})
        try:
            await bootstrap.async_load_base_functionality(hass)
            hass.auth = await auth.auth_manager_from_config(hass, [], [])
            hass.set_state(CoreState.running)
            if not await async_setup_component(hass, DOMAIN, {}):
                raise MeasureError("Home Assistant could not set up the integration.")
            with VirtualClock():
                yield
        finally:
            await hass.async_stop(force=True)

    @asynccontextmanager
    async def polling(self, *subjects: Subject) -> AsyncIterator[None]:
        """Set up these projectors side by side, as at a start."""
        manager = self._hass.config_entries
        async with self._serving(list(subjects)):
            entries = [self._new_entry(subject) for subject in subjects]
            try:
                await asyncio.gather(*map(manager.async_add, entries))
                if any(entry.state is not ConfigEntryState.LOADED for entry in entries):
                    raise MeasureError("a projector was not set up")
                yield
            finally:
                for entry in entries:
                    await manager.async_unload(entry.entry_id)

    def _new_entry(self, subject: Subject) -> ConfigEntry:
        return ConfigEntry(
            discovery_keys=MappingProxyType({}),
            minor_version=1,
            subentries_data=None,
            unique_id=None,
            **self._entry(subject),
        )

    def entities(self, subject: Subject) -> dict[str, str]:
        """Return a projector's entity IDs by key."""
        registry, entry_id = er.async_get(self._hass), subject.entry_id
        return {
            entity.unique_id.removeprefix(f"{entry_id}_"): entity.entity_id
            for entity in er.async_entries_for_config_entry(registry, entry_id)
        }

    def check_shows(self, subject: Subject, power_state: str) -> None:
        """Raise unless a projector is shown in the phase that a measure is about."""
        state = self._hass.states.get(self.entities(subject)["power_state"])
        if not state or state.state != power_state:
            raise MeasureError(f"a projector was not shown as {power_state}")

    async def action(self, action: str, subject: Subject, **data: Any) -> Any:
        """Call one of the integration's actions, and return its response."""
        player = self.entities(subject)["media_player"]
        try:
            response = await self._hass.services.async_call(
                DOMAIN,
                action,
                {"entity_id": player, **data},
                blocking=True,
                return_response=True,
            )
        except HomeAssistantError as error:
            raise MeasureError(f"{action} failed: {error}") from None
        assert response
        return response[player]
