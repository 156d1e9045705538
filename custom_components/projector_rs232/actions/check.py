"""The action that checks a projector."""

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)

from ..errors import translated
from ..runtime import Runtime
from .targets import async_register_action


async def _check_hardware(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    with translated(runtime.name):
        return await runtime.check.async_run()


@callback
def async_setup_check_action(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(
        hass, "check_hardware", _check_hardware, {}, SupportsResponse.OPTIONAL
    )
