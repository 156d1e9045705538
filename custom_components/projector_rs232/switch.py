"""Settings that are on or off."""

import asyncio
from typing import Any, cast, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import CommandEntity, async_add_commands
from .entity_specs import EntitySpec
from .runtime import ProjectorConfigEntry, Runtime
from .targeting import async_turn_on_targets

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

    def __init__(self, runtime: Runtime, spec: EntitySpec) -> None:
        super().__init__(runtime, spec)
        self._targets = async_turn_on_targets(runtime.hass)

    @property
    @override
    def is_on(self) -> bool | None:
        return cast("bool | None", self.reading)

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        # Turning a room on must not blank, freeze or mute its projector.
        if not (self.command.momentary and await self._is_swept_along()):
            await self.async_send(True)

    async def _is_swept_along(self) -> bool:
        context, entity = self._context, self.registry_entry
        # If the call came from an event listener, its own event is still in the queue.
        await asyncio.sleep(0)
        return entity is not None and self._targets.only_sweeps(context, entity)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_send(False)
