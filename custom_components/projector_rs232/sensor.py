"""The power phase, the held requests, and what the projector measures."""

from datetime import datetime
from typing import Any, override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorStateClass,
)
from homeassistant.const import (
    MAX_LENGTH_STATE_STATE,
    PERCENTAGE,
    EntityCategory,
    Platform,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import PICTURE_STATE
from .entity import CommandEntity, ProjectorEntity, async_add_commands
from .entity_specs import EntitySpec
from .failures import shown_value
from .protocol import Choice, Phase, Picture, Range, Reading, Unit, Value, picture_keys
from .runtime import ProjectorConfigEntry, Runtime

_DEVICE_CLASSES = {
    Unit.CELSIUS: SensorDeviceClass.TEMPERATURE,
    Unit.HOURS: SensorDeviceClass.DURATION,
    Unit.MINUTES: SensorDeviceClass.DURATION,
    Unit.VOLTS: SensorDeviceClass.VOLTAGE,
    Unit.HERTZ: SensorDeviceClass.FREQUENCY,
    Unit.KILOHERTZ: SensorDeviceClass.FREQUENCY,
}

# The line puts requests in order itself.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    runtime = entry.runtime_data
    own = (
        PowerStateSensor,
        PictureStateSensor,
        HeldRequestsSensor,
        BackupProgressSensor,
    )
    async_add_entities(create(runtime) for create in own)
    async_add_commands(entry, async_add_entities, Platform.SENSOR, ProjectorSensor)


class ProjectorSensor(CommandEntity, SensorEntity):
    """A value that can only be read."""

    def __init__(self, runtime: Runtime, spec: EntitySpec) -> None:
        super().__init__(runtime, spec)
        kind = spec.kind
        if isinstance(kind, Choice):
            self._attr_device_class = SensorDeviceClass.ENUM
        elif isinstance(kind, Reading) and kind.timestamp:
            self._attr_device_class = SensorDeviceClass.TIMESTAMP
        elif isinstance(kind, Range) or (
            isinstance(kind, Reading) and (kind.unit or kind.numeric)
        ):
            self._attr_state_class = (
                SensorStateClass.TOTAL_INCREASING
                if spec.command.lasting
                else SensorStateClass.MEASUREMENT
            )
            if kind.unit:
                self._attr_native_unit_of_measurement = kind.unit.value
                self._attr_device_class = _DEVICE_CLASSES.get(kind.unit)
            if kind.unit in (Unit.HOURS, Unit.MINUTES, Unit.CELSIUS):
                self._attr_suggested_display_precision = 0

    @property
    @override
    def options(self) -> list[str] | None:
        return self.choices if isinstance(self.kind, Choice) else None

    @property
    @override
    def native_value(self) -> Value:
        if self.reading and self.device_class is SensorDeviceClass.TIMESTAMP:
            return datetime.fromisoformat(self.reading)
        if isinstance(self.reading, str):
            return self.reading[:MAX_LENGTH_STATE_STATE]
        return self.reading


class PowerStateSensor(ProjectorEntity, SensorEntity):
    """The projector's own phase."""

    _attr_device_class = SensorDeviceClass.ENUM

    def __init__(self, runtime: Runtime) -> None:
        super().__init__(runtime, "power_state")
        self._attr_options = [phase.value for phase in Phase]

    @property
    @override
    def native_value(self) -> str | None:
        phase = self.projector.phase
        return phase and phase.value


class PictureStateSensor(ProjectorEntity, SensorEntity):
    """What the screen shows, and so why there is no picture."""

    _attr_device_class = SensorDeviceClass.ENUM

    def __init__(self, runtime: Runtime) -> None:
        super().__init__(
            runtime, PICTURE_STATE, picture_keys(runtime.projector.endpoint.model)
        )
        self._attr_options = [picture.value for picture in Picture]

    @property
    @override
    def native_value(self) -> str | None:
        picture = self.projector.picture
        return picture and picture.value


class HeldRequestsSensor(ProjectorEntity, SensorEntity):
    """How many requests wait for the projector, and which."""

    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, runtime: Runtime) -> None:
        super().__init__(runtime, "held_requests")

    @property
    @override
    def native_value(self) -> int:
        return len(self.projector.held)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        held = self.projector.held
        return {"requests": {key: shown_value(value) for key, value in held.items()}}


class BackupProgressSensor(ProjectorEntity, SensorEntity):
    """How far a backup or a restore has come."""

    _attr_entity_category = EntityCategory.DIAGNOSTIC
    _attr_native_unit_of_measurement = PERCENTAGE

    def __init__(self, runtime: Runtime) -> None:
        super().__init__(runtime, "backup_progress")

    @property
    @override
    def native_value(self) -> int | None:
        return self.runtime.backup_progress.percent

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        return {"job": self.runtime.backup_progress.job or "none"}
