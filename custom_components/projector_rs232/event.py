"""An event for each new fault."""

from typing import override

from homeassistant.components.event import EventEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import ProjectorEntity, async_add_one
from .runtime import ProjectorConfigEntry, Runtime

# The line puts requests in order itself.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    projector = entry.runtime_data.projector
    async_add_one(
        entry, async_add_entities, FaultEvent, lambda: projector.reports_faults
    )


class FaultEvent(ProjectorEntity, EventEntity):
    """Fires once per fault, with its name."""

    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, runtime: Runtime) -> None:
        super().__init__(runtime, "fault", ("problem",))
        self._attr_event_types = ["fault"]

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        # A fault may have been told during set-up. It fires once this has a state.
        self.async_on_remove(self.hass.loop.call_soon(self._fire_new_faults).cancel)

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        super()._handle_coordinator_update()
        self._fire_new_faults()

    @callback
    def _fire_new_faults(self) -> None:
        while self.available and self.runtime.new_faults:
            name = self.projector.model.fault_name(self.runtime.new_faults.pop(0))
            self._trigger_event("fault", {"fault": name})
            self.async_write_ha_state()
