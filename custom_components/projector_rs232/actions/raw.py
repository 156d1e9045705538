"""The action that sends a command in the maker's own notation."""

from homeassistant.const import ATTR_COMMAND
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
import voluptuous as vol

from ..errors import translated
from ..runtime import Runtime
from .targets import async_register_action


async def _send_command(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    with translated(runtime.name):
        return {"reply": await runtime.projector.send_raw(call.data[ATTR_COMMAND])}


@callback
def async_setup_raw_action(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(
        hass,
        "send_command",
        _send_command,
        {vol.Required(ATTR_COMMAND): cv.string},
        SupportsResponse.OPTIONAL,
        admin_only=True,
    )
