"""The keys of the projector's own remote."""

import asyncio
from collections.abc import Iterable
from typing import Any, override

from homeassistant.components.remote import (
    ATTR_DELAY_SECS,
    ATTR_NUM_REPEATS,
    RemoteEntity,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import ProjectorEntity, async_add_one
from .errors import translated
from .protocol import (
    Command,
    InvalidRequestError,
    Key,
    Projector,
    Showing,
    check_length,
    loose,
    quoted,
    slug,
    suggestions,
)
from .runtime import ProjectorConfigEntry, Runtime

MAX_PRESSES = 200
MAX_DELAY = 60

# The line puts requests in order itself.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    projector = entry.runtime_data.projector
    async_add_one(
        entry,
        async_add_entities,
        ProjectorRemote,
        lambda: any(key.showing is Showing.REMOTE for key in _keys(projector)),
    )


def _keys(projector: Projector) -> list[Command]:
    state = projector.state
    return [
        command
        for command in state.commands.values()
        if isinstance(command.kind, Key)
        and not command.danger
        and state.offers(command)
    ]


class ProjectorRemote(ProjectorEntity, RemoteEntity):
    """Presses keys by name. Its switch is the power."""

    _unrecorded_attributes = frozenset({"commands"})

    def __init__(self, runtime: Runtime) -> None:
        super().__init__(runtime, "remote")

    @property
    @override
    def suggested_object_id(self) -> str:
        # The entity ID ends in _remote, whatever the entity's name is.
        return "remote"

    @property
    @override
    def is_on(self) -> bool | None:
        return self.projector.is_on

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        return {"commands": [key.key for key in _keys(self.projector)]}

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.runtime.async_set_power(True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.runtime.async_set_power(False)

    @override
    async def async_send_command(self, command: Iterable[str], **kwargs: Any) -> None:
        names = list(command)
        repeats, delay = kwargs[ATTR_NUM_REPEATS], kwargs.get(ATTR_DELAY_SECS, 0)
        with translated(self.runtime.name):
            presses = max(len(names), 1) * max(repeats, 1)
            if presses > MAX_PRESSES or not 0 <= delay <= MAX_DELAY:
                raise InvalidRequestError(
                    "too_many_presses", presses=MAX_PRESSES, delay=MAX_DELAY
                )
            # All are looked up first: half a walk through a menu is worse than none.
            keys = [self._key(name) for name in names]
        for count, key in enumerate(keys * repeats):
            if count:
                await asyncio.sleep(delay)
            await self.runtime.async_set(key, None)

    def _key(self, name: str) -> Command:
        check_length(name)
        keys = _keys(self.projector)
        by_name = {loose(key.key): key for key in keys}
        for spelling in (name, f"digit {name}", f"{name} key"):
            if key := by_name.get(loose(spelling)):
                return key
        raise InvalidRequestError(
            "unknown_key",
            name=quoted(name),
            valid=suggestions(slug(name), [key.key for key in keys]),
        )
