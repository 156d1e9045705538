"""Settings with a range."""

from typing import cast, override

from homeassistant.components.number import NumberDeviceClass, NumberEntity, NumberMode
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import CommandEntity, async_add_commands
from .entity_specs import EntitySpec
from .protocol import Range, Unit
from .runtime import ProjectorConfigEntry, Runtime

# The line puts requests in order itself.
PARALLEL_UPDATES = 0

# On the device page, a slider cuts off any longer name, and a box does not.
_LONGEST_NAME_BY_A_SLIDER = 13


async def async_setup_entry(
    hass: HomeAssistant,
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_commands(entry, async_add_entities, Platform.NUMBER, ProjectorNumber)


class ProjectorNumber(CommandEntity, NumberEntity):
    """A range."""

    def __init__(self, runtime: Runtime, spec: EntitySpec) -> None:
        super().__init__(runtime, spec)
        self._attr_native_step = self._range.step
        if len(spec.name) > _LONGEST_NAME_BY_A_SLIDER:
            self._attr_mode = NumberMode.BOX
        if unit := self._range.unit:
            self._attr_native_unit_of_measurement = unit.value
        if unit in (Unit.MINUTES, Unit.HOURS):
            self._attr_device_class = NumberDeviceClass.DURATION

    @property
    def _range(self) -> Range:
        return cast("Range", self.kind)

    @property
    @override
    def native_min_value(self) -> float:
        return self._range.minimum

    @property
    @override
    def native_max_value(self) -> float:
        return self._range.maximum

    @property
    @override
    def native_value(self) -> float | None:
        return cast("float | None", self.reading)

    @override
    async def async_set_native_value(self, value: float) -> None:
        await self.async_send(value)
