"""Whether the projector has a fault, and its other yes-or-no readings."""

from typing import Any, cast, override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import CommandEntity, ProjectorEntity, async_add_commands, async_add_one
from .entity_specs import EntitySpec
from .runtime import ProjectorConfigEntry, Runtime

# The line puts requests in order itself.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_commands(
        entry, async_add_entities, Platform.BINARY_SENSOR, ProjectorBinarySensor
    )
    projector = entry.runtime_data.projector
    async_add_one(
        entry, async_add_entities, ProblemSensor, lambda: projector.reports_faults
    )


class ProjectorBinarySensor(CommandEntity, BinarySensorEntity):
    """A toggle that can only be read."""

    def __init__(self, runtime: Runtime, spec: EntitySpec) -> None:
        super().__init__(runtime, spec)
        if spec.key in self.projector.model.lamp_warnings:
            self._attr_device_class = BinarySensorDeviceClass.PROBLEM

    @property
    @override
    def is_on(self) -> bool | None:
        return cast("bool | None", self.reading)


class ProblemSensor(ProjectorEntity, BinarySensorEntity):
    """On while the projector has a fault, which it names."""

    _attr_device_class = BinarySensorDeviceClass.PROBLEM
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, runtime: Runtime) -> None:
        super().__init__(runtime, "problem", ("problem",))

    @property
    @override
    def is_on(self) -> bool | None:
        faults = self.projector.faults
        return None if faults is None else bool(faults)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        report = self.projector.state.values.get("problem", {})
        names = map(self.projector.model.fault_name, self.projector.faults or ())
        return {**report, "faults": list(names)}
