"""Settings with a list of options."""

from typing import cast, override

from homeassistant.components.select import SelectEntity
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
    async_add_commands(entry, async_add_entities, Platform.SELECT, ProjectorSelect)


class ProjectorSelect(CommandEntity, SelectEntity):
    """A choice."""

    @property
    @override
    def options(self) -> list[str]:
        return self.choices

    @property
    @override
    def current_option(self) -> str | None:
        return cast("str | None", self.reading)

    @override
    async def async_select_option(self, option: str) -> None:
        await self.async_send(option)
