"""Finds the projectors that an action is for, and runs it on all of them.

Home Assistant's helper for entity actions is not used. It skips unavailable entities
in silence, and reports only the first of several failures.
"""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
import logging

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ENTITY_MATCH_ALL,
    ENTITY_MATCH_NONE,
    Platform,
)
from homeassistant.core import (
    Context,
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceValidationError,
    Unauthorized,
    UnknownUser,
)
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from homeassistant.helpers.typing import VolDictType
from homeassistant.util.async_ import create_eager_task

from ..const import DOMAIN
from ..device import name_of
from ..errors import message_of, translate
from ..protocol import ProjectorError
from ..runtime import ProjectorConfigEntry, Runtime

_LOGGER = logging.getLogger(__name__)

type Handler = Callable[[Runtime, ServiceCall], Awaitable[ServiceResponse]]
type FleetHandler = Callable[[list[Target], ServiceCall], Awaitable[ServiceResponse]]
type Outcome = ServiceResponse | HomeAssistantError


@dataclass(frozen=True)
class Target:
    """A projector that an action is for. Its entry need not be loaded."""

    entity_id: str
    entry: ProjectorConfigEntry

    @property
    def is_loaded(self) -> bool:
        """Return whether the projector is running."""
        return self.entry.state is ConfigEntryState.LOADED

    async def async_runtime(self, hass: HomeAssistant) -> Runtime:
        """Return the running projector, once a reload that is under way has ended."""
        async with self.entry.setup_lock:
            if not self.is_loaded:
                raise translate(ProjectorError("not_loaded"), name_of(hass, self.entry))
            return self.entry.runtime_data


async def async_is_admin(hass: HomeAssistant, context: Context) -> bool:
    """Return whether an admin acts. Automations have no user, and an admin wrote them."""
    if not context.user_id:
        return True
    user = await hass.auth.async_get_user(context.user_id)
    return user is not None and user.is_admin


async def async_require_admin(hass: HomeAssistant, context: Context) -> None:
    """Refuse a user who is no admin."""
    if not await async_is_admin(hass, context):
        raise Unauthorized(context=context)


@callback
def _async_players(hass: HomeAssistant) -> list[tuple[er.RegistryEntry, Target]]:
    registry = er.async_get(hass)
    return [
        (registry.entities[entity_id], Target(entity_id, entry))
        for entry in hass.config_entries.async_entries(DOMAIN)
        if (
            entity_id := registry.async_get_entity_id(
                Platform.MEDIA_PLAYER, DOMAIN, f"{entry.entry_id}_media_player"
            )
        )
    ]


async def _async_permission(call: ServiceCall) -> Callable[[Target], bool]:
    if not call.context.user_id:
        return lambda _: True
    if (user := await call.hass.auth.async_get_user(call.context.user_id)) is None:
        raise UnknownUser(context=call.context)
    return lambda target: user.permissions.check_entity(
        target.entity_id, POLICY_CONTROL
    )


async def _async_targets(call: ServiceCall) -> list[Target]:
    """Return the targeted projectors. "all" means all that the user may control."""
    may_control = await _async_permission(call)
    players = _async_players(call.hass)
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        return [t for player, t in players if not player.disabled and may_control(t)]

    selected = async_extract_referenced_entity_ids(
        call.hass, TargetSelection(call.data)
    )
    named = selected.referenced | selected.indirectly_referenced
    targets = [target for _, target in players if target.entity_id in named]
    for target in targets:
        if not may_control(target):
            raise Unauthorized(
                context=call.context,
                entity_id=target.entity_id,
                permission=POLICY_CONTROL,
            )
    selected.log_missing(selected.referenced - {t.entity_id for t in targets}, _LOGGER)
    return targets


async def async_try_each(
    targets: list[Target], call: ServiceCall, handler: Handler
) -> dict[str, Outcome]:
    """Run a handler for all side by side. Return each one's response or error."""

    async def run(target: Target) -> ServiceResponse:
        runtime = await target.async_runtime(call.hass)
        players = call.hass.data[DATA_INSTANCES][Platform.MEDIA_PLAYER]
        if player := players.get_entity(target.entity_id):
            # So that the logbook names who caused the change.
            player.async_set_context(call.context)
        return await handler(runtime, call)

    # Started at once, so that calls reach a projector in the order in which they were made.
    tasks = [create_eager_task(run(target)) for target in targets]
    results = await asyncio.gather(*tasks, return_exceptions=True)
    outcomes: dict[str, Outcome] = {}
    for target, result in zip(targets, results, strict=True):
        if isinstance(result, BaseException) and (
            isinstance(result, Unauthorized)
            or not isinstance(result, HomeAssistantError)
        ):
            raise result
        outcomes[target.entity_id] = result
    return outcomes


def responses_or_raise(outcomes: Mapping[str, Outcome]) -> ServiceResponse:
    """Return the responses by entity ID, or raise an error that names each failure."""
    errors = [e for e in outcomes.values() if isinstance(e, HomeAssistantError)]
    if len(errors) == 1:
        raise errors[0]
    if errors:
        users_fault = all(isinstance(e, ServiceValidationError) for e in errors)
        raise (ServiceValidationError if users_fault else HomeAssistantError)(
            translation_domain=DOMAIN,
            translation_key="several_failed",
            translation_placeholders={
                "count": str(len(errors)),
                "total": str(len(outcomes)),
                "failures": ". ".join(map(message_of, errors)),
            },
        )
    return {
        entity_id: outcome
        for entity_id, outcome in outcomes.items()
        if not isinstance(outcome, HomeAssistantError)
    }


@callback
def async_register_fleet_action(
    hass: HomeAssistant,
    name: str,
    handler: FleetHandler,
    schema: VolDictType,
    response: SupportsResponse,
    *,
    admin_only: bool = False,
) -> None:
    """Register an action whose handler takes all targeted projectors at once."""

    async def handle(call: ServiceCall) -> ServiceResponse:
        if admin_only:
            await async_require_admin(hass, call.context)
        targets = await _async_targets(call)
        if not targets and call.data.get(ATTR_ENTITY_ID) != ENTITY_MATCH_NONE:
            raise ServiceValidationError(
                translation_domain=DOMAIN, translation_key="no_target"
            )
        responses = await handler(targets, call)
        return responses if call.return_response else None

    hass.services.async_register(
        DOMAIN, name, handle, cv.make_entity_service_schema(schema), response
    )


@callback
def async_register_action(
    hass: HomeAssistant,
    name: str,
    handler: Handler,
    schema: VolDictType,
    response: SupportsResponse,
    *,
    admin_only: bool = False,
) -> None:
    """Register an action whose handler takes one projector at a time."""

    async def handle(targets: list[Target], call: ServiceCall) -> ServiceResponse:
        return responses_or_raise(await async_try_each(targets, call, handler))

    async_register_fleet_action(
        hass, name, handle, schema, response, admin_only=admin_only
    )
