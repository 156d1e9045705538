"""The actions that reach any setting, the lens and the raw protocol."""

from collections.abc import Awaitable, Callable
from typing import Any

from homeassistant.const import ATTR_COMMAND, Platform
from homeassistant.core import (
    Context,
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_register_platform_entity_service
from homeassistant.helpers.typing import VolDictType
import voluptuous as vol

from .const import DOMAIN
from .entity import ProjectorEntity
from .errors import translated
from .protocol import (
    LENS_AXES,
    LENS_DIRECTIONS,
    LENS_SPEEDS,
    MAX_LENS_SECONDS,
    POWER,
    Command,
    Faults,
    InvalidRequestError,
    Phrase,
    Toggle,
    loose,
)
from .runtime import Runtime

MAX_NAME_LENGTH = 100
MAX_VALUE_LENGTH = 2000

type Handler = Callable[[Runtime, ServiceCall], Awaitable[ServiceResponse]]

NAME = vol.All(cv.string, vol.Length(max=MAX_NAME_LENGTH))


def _one_of(*words: str) -> Callable[[Any], Any]:
    return vol.All(NAME, vol.Strip, vol.Lower, vol.In(words))


def _value(value: Any) -> Any:
    if len(str(value)) > MAX_VALUE_LENGTH:
        raise vol.Invalid(f"longer than {MAX_VALUE_LENGTH} characters")
    return value


async def async_require_admin(hass: HomeAssistant, context: Context) -> None:
    """Refuse a user who is no admin. Automations have no user, and an admin wrote them."""
    if context.user_id:
        user = await hass.auth.async_get_user(context.user_id)
        if user is None or not user.is_admin:
            raise Unauthorized(context=context)


def _find(runtime: Runtime, name: str) -> Command | None:
    """Return the named command, or None for the power."""
    with translated(runtime.name):
        return None if loose(name) == POWER else runtime.projector.find(name)


async def _get_setting(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    projector, name = runtime.projector, call.data["setting"]
    wants_phase = loose(name) == loose("power_state")
    command = None if wants_phase else _find(runtime, name)
    with translated(runtime.name, command.label if command else None):
        if command:
            value = await projector.get(command)
            if isinstance(command.kind, Faults):
                names = map(projector.model.fault_name, value["faults"])
                value = {**value, "faults": list(names)}
            return {"setting": command.key, "value": value}
        phase = await projector.read_power()
    if wants_phase:
        return {"setting": "power_state", "value": phase and phase.value}
    return {"setting": POWER, "value": projector.is_on}


async def _set_setting(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    projector, value = runtime.projector, call.data.get("value")
    command = _find(runtime, call.data["setting"])
    with translated(runtime.name, command.label if command else None):
        if command and command.danger:
            await async_require_admin(call.hass, call.context)
            if not call.data["confirm"]:
                raise InvalidRequestError(
                    "needs_confirm", danger=Phrase(f"danger_{command.danger}")
                )
        if command is runtime.sources.command:
            value = runtime.sources.option_for(value)
        if address := call.data.get("address", "").strip():
            await projector.broadcast(command, value, address)
            return {"held": False}
        if command:
            return {"held": await projector.set(command, value)}
        return {"held": await projector.set_power(Toggle().parse(value))}


async def _send_command(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    with translated(runtime.name):
        return {"reply": await runtime.projector.send_raw(call.data[ATTR_COMMAND])}


async def _move_lens(runtime: Runtime, call: ServiceCall) -> None:
    data = call.data
    with translated(runtime.name):
        await runtime.projector.move_lens(
            data["axis"], data["direction"] == "plus", data["speed"], data["duration"]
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
    """Register an action that targets projectors' media players."""

    async def handle(entity: ProjectorEntity, call: ServiceCall) -> ServiceResponse:
        return await handler(entity.runtime, call)

    async_register_platform_entity_service(
        hass,
        DOMAIN,
        name,
        entity_domain=Platform.MEDIA_PLAYER,
        func=handle,
        schema=schema,
        supports_response=response,
        admin_only=admin_only,
    )


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_register_action(
        hass,
        "get_setting",
        _get_setting,
        {vol.Required("setting"): NAME},
        SupportsResponse.ONLY,
    )
    async_register_action(
        hass,
        "set_setting",
        _set_setting,
        {
            vol.Required("setting"): NAME,
            vol.Optional("value"): _value,
            vol.Optional("address"): NAME,
            vol.Optional("confirm", default=False): cv.boolean,
        },
        SupportsResponse.OPTIONAL,
    )
    async_register_action(
        hass,
        "send_command",
        _send_command,
        {vol.Required(ATTR_COMMAND): cv.string},
        SupportsResponse.OPTIONAL,
        admin_only=True,
    )
    async_register_action(
        hass,
        "move_lens",
        _move_lens,
        {
            vol.Required("axis"): _one_of(*LENS_AXES),
            vol.Required("direction"): _one_of(*LENS_DIRECTIONS),
            vol.Optional("speed", default="normal"): _one_of(*LENS_SPEEDS),
            vol.Optional("duration", default=0): vol.All(
                vol.Coerce(float), vol.Range(min=0, max=MAX_LENS_SECONDS)
            ),
        },
        SupportsResponse.NONE,
    )
