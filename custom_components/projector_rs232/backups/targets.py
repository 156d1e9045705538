"""Actions on stored backups, which need no projector that answers."""

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_extract_entity_ids
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..runtime import Runtime, async_runtimes
from ..services import Handler


async def _async_targets(call: ServiceCall) -> dict[str, Runtime]:
    """Return the targeted projectors by their media players' entity IDs."""
    hass = call.hass
    everyone = call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL
    named = set() if everyone else await async_extract_entity_ids(call)
    targets = {
        entity_id: runtime
        for entity_id, runtime in async_runtimes(hass).items()
        if everyone or entity_id in named
    }
    if not targets:
        raise ServiceValidationError(
            translation_domain=DOMAIN, translation_key="no_target"
        )
    if call.context.user_id:
        user = await hass.auth.async_get_user(call.context.user_id)
        for entity_id in targets:
            if not (user and user.permissions.check_entity(entity_id, POLICY_CONTROL)):
                raise Unauthorized(context=call.context, entity_id=entity_id)
    return targets


@callback
def async_register_store_action(
    hass: HomeAssistant,
    name: str,
    handler: Handler,
    schema: VolDictType,
    response: SupportsResponse,
) -> None:
    """Register it without Home Assistant's helper, which skips unavailable entities."""

    async def handle(call: ServiceCall) -> ServiceResponse:
        targets = await _async_targets(call)
        responses = {key: await handler(each, call) for key, each in targets.items()}
        return dict(responses) if call.return_response else None

    hass.services.async_register(
        DOMAIN, name, handle, cv.make_entity_service_schema(schema), response
    )
