"""The action that moves the lens."""

from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
import voluptuous as vol

from ..errors import translated
from ..protocol import (
    LENS_AXES,
    LENS_DIRECTIONS,
    LENS_SPEEDS,
    MAX_LENS_SECONDS,
    InvalidRequestError,
)
from ..runtime import Runtime
from .fields import one_of, whole_number
from .targets import async_register_action

MAX_LENS_STEPS = 100


async def _move_lens(runtime: Runtime, call: ServiceCall) -> None:
    data = call.data
    with translated(runtime.name):
        if "steps" in data and data["duration"]:
            raise InvalidRequestError("steps_or_duration")
        await runtime.projector.move_lens(
            data["axis"],
            data["direction"] == "plus",
            data["speed"],
            data["duration"],
            data.get("steps", 0),
        )


@callback
def async_setup_lens_action(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(
        hass,
        "move_lens",
        _move_lens,
        {
            vol.Required("axis"): one_of(*LENS_AXES),
            vol.Required("direction"): one_of(*LENS_DIRECTIONS),
            vol.Optional("speed", default="normal"): one_of(*LENS_SPEEDS),
            vol.Optional("duration", default=0): vol.All(
                vol.Coerce(float), vol.Range(min=0, max=MAX_LENS_SECONDS)
            ),
            vol.Optional("steps"): whole_number(1, MAX_LENS_STEPS),
        },
        SupportsResponse.NONE,
    )
