"""The base entities, and how platforms add them."""

from collections.abc import Callable
from typing import override

from homeassistant.const import Platform
from homeassistant.core import callback
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .coordinator import ProjectorConfigEntry, ProjectorCoordinator
from .facets import Facet, facets_of
from .protocol.commands import Showing
from .protocol.kinds import Choice, Kind, Value


class ProjectorEntity(CoordinatorEntity[ProjectorCoordinator]):
    """Something of a projector. What it watches is polled while it is enabled."""

    _attr_has_entity_name = True

    def __init__(
        self, coordinator: ProjectorCoordinator, key: str, watches: tuple[str, ...] = ()
    ) -> None:
        super().__init__(coordinator, watches)
        self.projector = coordinator.projector
        self._attr_unique_id = f"{coordinator.config_entry.entry_id}_{key}"
        self._attr_translation_key = key
        self._attr_device_info = coordinator.device_info

    @property
    @override
    def available(self) -> bool:
        # Not false for a value that the phase refuses, or calls to it would be skipped.
        return self.projector.available


class FacetEntity(ProjectorEntity):
    """An entity that follows from a line of a command table."""

    def __init__(self, coordinator: ProjectorCoordinator, facet: Facet) -> None:
        super().__init__(coordinator, facet.key, (facet.command.key,))
        self.facet = facet
        self._attr_entity_category = facet.category
        self._attr_entity_registry_enabled_default = (
            facet.command.showing is Showing.DEFAULT
        )

    @property
    def kind(self) -> Kind:
        """Return the kind, with the limits that the projector has told."""
        facet = self.facet
        return facet.kind if facet.field else self.projector.state.kind(facet.command)

    @property
    def reading(self) -> Value:
        """Return the value, or None."""
        value = self.projector.state.values.get(self.facet.command.key)
        return value.get(self.facet.field) if self.facet.field and value else value

    @property
    def choices(self) -> list[str]:
        """Return the options of a choice, among them any that the table lacks."""
        facet = self.facet
        if not facet.field:
            return list(self.projector.state.options(facet.command))
        assert isinstance(facet.kind, Choice)
        return list(dict.fromkeys(filter(None, [*facet.kind.labels, self.reading])))

    async def async_send(self, value: Value) -> None:
        """Ask the projector for a value."""
        field = self.facet.field
        await self.coordinator.async_set(
            self.facet.command, {field: value} if field else value
        )


@callback
def async_add_when_offered(
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    offered: Callable[[], list[Entity]],
) -> None:
    """Add entities now, and again whenever a generic profile may have learnt more."""

    @callback
    def add() -> None:
        if entities := offered():
            async_add_entities(entities)

    add()
    if entry.runtime_data.projector.model.learns:
        entry.async_on_unload(entry.runtime_data.async_add_listener(add))


@callback
def async_add_facets(
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    platform: Platform,
    create: Callable[[ProjectorCoordinator, Facet], Entity],
) -> None:
    """Add a platform's entities for the commands that the projector has."""
    coordinator = entry.runtime_data
    state = coordinator.projector.state
    waiting = [
        facet
        for facet in facets_of(coordinator.projector.model)
        if facet.platform is platform
        and (command := state.commands.get(facet.command.key))
        and command.has_entity
    ]

    def offered() -> list[Entity]:
        facets = [facet for facet in waiting if state.offers(facet.command)]
        waiting[:] = [facet for facet in waiting if not state.offers(facet.command)]
        return [create(coordinator, facet) for facet in facets]

    async_add_when_offered(entry, async_add_entities, offered)


@callback
def async_add_one(
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: Callable[[ProjectorCoordinator], Entity],
    when: Callable[[], object],
) -> None:
    """Add one entity as soon as the projector has what it needs."""
    added = False

    def offered() -> list[Entity]:
        nonlocal added
        if added or not when():
            return []
        added = True
        return [create(entry.runtime_data)]

    async_add_when_offered(entry, async_add_entities, offered)
