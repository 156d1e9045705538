"""Names that the projector stores."""

from typing import cast, override

from homeassistant.components.text import TextEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import CommandEntity, async_add_commands
from .protocol import Text
from .runtime import ProjectorConfigEntry

# The line puts requests in order itself.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_commands(entry, async_add_entities, Platform.TEXT, ProjectorText)


class ProjectorText(CommandEntity, TextEntity):
    """A name."""

    @property
    @override
    def native_max(self) -> int:
        return cast("Text", self.kind).max_length

    @property
    @override
    def native_value(self) -> str | None:
        return cast("str | None", self.reading)

    @override
    async def async_set_value(self, value: str) -> None:
        await self.async_send(value)
