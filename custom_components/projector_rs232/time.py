"""Settings that are a time of day."""

from datetime import time
from typing import override

from homeassistant.components.time import TimeEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import CommandEntity, async_add_commands
from .runtime import ProjectorConfigEntry

# The line puts requests in order itself.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_commands(entry, async_add_entities, Platform.TIME, ProjectorTime)


class ProjectorTime(CommandEntity, TimeEntity):
    """A time of day, which is unknown while the setting is off."""

    @property
    @override
    def native_value(self) -> time | None:
        return (
            None if self.reading in (None, "off") else time.fromisoformat(self.reading)
        )

    @override
    async def async_set_value(self, value: time) -> None:
        await self.async_send(f"{value:%H:%M}")
