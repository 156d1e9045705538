"""Hands a projector's state to its entities, and has polled what they show."""

from collections.abc import Callable
import logging
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from .protocol import Projector, State

_LOGGER = logging.getLogger(__name__)


class ProjectorCoordinator(DataUpdateCoordinator[State]):
    """A listener's context is the keys of the values that it needs.

    Each value has its own pace, so there is no common update interval.
    """

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, projector: Projector
    ) -> None:
        super().__init__(hass, _LOGGER, config_entry=entry, name=entry.title)
        self.data = projector.state
        self._projector = projector

    @override
    async def _async_update_data(self) -> State:
        keys = {key for context in self.async_contexts() for key in context}
        await self._projector.update(sorted(keys))
        return self.data

    @callback
    @override
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: Any = None
    ) -> Callable[[], None]:
        remove_listener = super().async_add_listener(update_callback, context)
        unwatch = self._projector.watch(context or ())

        @callback
        def remove() -> None:
            unwatch()
            remove_listener()

        return remove
