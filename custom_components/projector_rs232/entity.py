"""The base entities, and how platforms add them."""

from collections.abc import Callable
from typing import override

from homeassistant.const import Platform
from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .coordinator import ProjectorCoordinator
from .entity_specs import EntitySpec, specs_of
from .protocol import Choice, Command, Kind, Showing, Value
from .runtime import ProjectorConfigEntry, Runtime


class ProjectorEntity(CoordinatorEntity[ProjectorCoordinator]):
    """Something of a projector. What it watches is polled while it is enabled."""

    _attr_has_entity_name = True

    def __init__(
        self, runtime: Runtime, key: str, watches: tuple[str, ...] = ()
    ) -> None:
        super().__init__(runtime.coordinator, watches)
        self.runtime = runtime
        self.projector = runtime.projector
        self._attr_unique_id = f"{runtime.entry.entry_id}_{key}"
        self._attr_translation_key = key
        self._attr_device_info = runtime.device.info

    @property
    @override
    def available(self) -> bool:
        # Not false for a value that the phase refuses, or calls to it would be skipped.
        return self.projector.available

    @override
    async def async_update(self) -> None:
        """Read what it shows. The coordinator would read all values, and not at once."""
        if self.enabled:
            await self.projector.update(self.coordinator_context)


class CommandEntity(ProjectorEntity):
    """An entity that follows from a line of a command table."""

    def __init__(self, runtime: Runtime, spec: EntitySpec) -> None:
        super().__init__(runtime, spec.key, (spec.command.key,))
        self.spec = spec
        self._attr_assumed_state = spec.command.assumed
        self._attr_entity_category = spec.category
        self._attr_entity_registry_enabled_default = (
            spec.command.showing is Showing.DEFAULT
        )
        if spec.subentry_id:
            self._attr_unique_id = f"{runtime.entry.entry_id}_{spec.subentry_id}"
            self._attr_translation_key = None
            self._attr_name = spec.name
            self._attr_icon = spec.icon
            # A device info would move the projector's device into the subentry.
            self._attr_device_info = None
            self.device_entry = dr.async_get(runtime.hass).async_get(runtime.device.id)

    @property
    @override
    def available(self) -> bool:
        # Another generation of the model may have taken its projector's place.
        key = self.spec.command.key
        return super().available and key in self.projector.state.commands

    @property
    def command(self) -> Command:
        """Return the command, as the projector's present table has it."""
        return self.projector.state.commands.get(
            self.spec.command.key, self.spec.command
        )

    @property
    def kind(self) -> Kind:
        """Return the kind, with the limits that the projector has told."""
        spec = self.spec
        return spec.kind if spec.field else self.projector.state.kind(self.command)

    @property
    def reading(self) -> Value:
        """Return the value, or None."""
        command = self.command
        if command.assumed and command.key in self.projector.held:
            # A scene would skip a newer request for the value that was sent last.
            return None
        value = self.projector.state.values.get(command.key)
        return value.get(self.spec.field) if self.spec.field and value else value

    @property
    def choices(self) -> list[str]:
        """Return the options of a choice, among them any that the table lacks."""
        spec = self.spec
        if not spec.field:
            return list(self.projector.state.options(self.command))
        assert isinstance(spec.kind, Choice)
        return list(dict.fromkeys(filter(None, [*spec.kind.labels, self.reading])))

    async def async_send(self, value: Value) -> None:
        """Ask the projector for a value."""
        field = self.spec.field
        await self.runtime.async_set(self.command, {field: value} if field else value)


@callback
def async_add_when_offered(
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    offered: Callable[[], list[Entity]],
) -> None:
    """Add entities now, and again whenever the projector has shown that it has more."""
    state = entry.runtime_data.projector.state
    added_for: object = None

    @callback
    def add() -> None:
        nonlocal added_for
        if added_for != state.offer_version:
            added_for = state.offer_version
            if entities := offered():
                async_add_entities(entities)

    add()
    has_variants = entry.runtime_data.projector.endpoint.model.variants
    if has_variants or any(map(state.is_candidate, state.commands.values())):
        entry.async_on_unload(entry.runtime_data.coordinator.async_add_listener(add))


@callback
def async_add_commands(
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    platform: Platform,
    create: Callable[[Runtime, EntitySpec], Entity],
) -> None:
    """Add a platform's entities for the commands that the projector has."""
    runtime = entry.runtime_data
    state = runtime.projector.state
    # Each platform keeps one, and a set of an RZ470's keys would take 32 kB.
    added: list[str] = []
    for spec in runtime.own_specs:
        added.append(spec.command.key)
        if spec.platform is platform and spec.subentry_id in runtime.entry.subentries:
            async_add_entities(
                [create(runtime, spec)], config_subentry_id=spec.subentry_id
            )

    def offered() -> list[Entity]:
        new = [
            c for c in state.commands.values() if c.key not in added and state.offers(c)
        ]
        added.extend(command.key for command in new)
        return [
            create(runtime, spec)
            for command in new
            for spec in specs_of(command)
            if spec.platform is platform
        ]

    async_add_when_offered(entry, async_add_entities, offered)


@callback
def async_add_one(
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: Callable[[Runtime], Entity],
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
