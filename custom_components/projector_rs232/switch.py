"""Settings that are on or off."""

from typing import Any, cast, override

from homeassistant.components.switch import SwitchEntity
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
    async_add_commands(entry, async_add_entities, Platform.SWITCH, ProjectorSwitch)


class ProjectorSwitch(CommandEntity, SwitchEntity):
    """A toggle."""

    @property
    @override
    def is_on(self) -> bool | None:
        return cast("bool | None", self.reading)

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_send(True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_send(False)
