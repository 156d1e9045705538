"""The base entities, and how platforms add them."""

from collections.abc import Callable
from typing import override

from homeassistant.const import Platform
from homeassistant.core import callback
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .coordinator import ProjectorConfigEntry, ProjectorCoordinator
from .entity_specs import EntitySpec, specs_of
from .protocol import Choice, Kind, Showing, Value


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


class CommandEntity(ProjectorEntity):
    """An entity that follows from a line of a command table."""

    def __init__(self, coordinator: ProjectorCoordinator, spec: EntitySpec) -> None:
        super().__init__(coordinator, spec.key, (spec.command.key,))
        self.spec = spec
        self._attr_entity_category = spec.category
        self._attr_entity_registry_enabled_default = (
            spec.command.showing is Showing.DEFAULT
        )

    @property
    def kind(self) -> Kind:
        """Return the kind, with the limits that the projector has told."""
        spec = self.spec
        return spec.kind if spec.field else self.projector.state.kind(spec.command)

    @property
    def reading(self) -> Value:
        """Return the value, or None."""
        value = self.projector.state.values.get(self.spec.command.key)
        return value.get(self.spec.field) if self.spec.field and value else value

    @property
    def choices(self) -> list[str]:
        """Return the options of a choice, among them any that the table lacks."""
        spec = self.spec
        if not spec.field:
            return list(self.projector.state.options(spec.command))
        assert isinstance(spec.kind, Choice)
        return list(dict.fromkeys(filter(None, [*spec.kind.labels, self.reading])))

    async def async_send(self, value: Value) -> None:
        """Ask the projector for a value."""
        field = self.spec.field
        await self.coordinator.async_set(
            self.spec.command, {field: value} if field else value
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
def async_add_commands(
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    platform: Platform,
    create: Callable[[ProjectorCoordinator, EntitySpec], Entity],
) -> None:
    """Add a platform's entities for the commands that the projector has."""
    coordinator = entry.runtime_data
    state = coordinator.projector.state
    waiting = [
        spec
        for spec in specs_of(coordinator.projector.model)
        if spec.platform is platform
        and (command := state.commands.get(spec.command.key))
        and command.has_entity
    ]

    def offered() -> list[Entity]:
        specs = [spec for spec in waiting if state.offers(spec.command)]
        waiting[:] = [spec for spec in waiting if not state.offers(spec.command)]
        return [create(coordinator, spec) for spec in specs]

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
