"""The action that switches many projectors, and reports on each."""

from enum import StrEnum

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
import voluptuous as vol

from ..errors import message_of, translated
from ..protocol import POWER, PortError, ProjectorError, SilenceError
from ..runtime import Runtime
from ..texts import phrase
from .targets import (
    Outcome,
    Target,
    async_register_fleet_action,
    async_try_each,
    responses_or_raise,
)


class Result(StrEnum):
    """What became of one projector's request."""

    DONE = "done"
    HELD = "held"
    FAILED = "failed"
    UNREACHABLE = "unreachable"


async def _switch(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    on = call.data[POWER]
    held = await runtime.async_set_power(on)
    if call.data["wait"]:
        with translated(runtime.name):
            try:
                await runtime.projector.wait_for_power(on)
            except ProjectorError as error:
                raise runtime.mains.explain(error) from None
        result, text = Result.DONE, "power_is_on" if on else "power_is_off"
    elif held:
        result, text = Result.HELD, "power_held"
    else:
        result, text = Result.DONE, "power_accepted"
    return {"result": result.value, "message": phrase(text).format(name=runtime.name)}


def _report(target: Target, outcome: Outcome) -> ServiceResponse:
    if not isinstance(outcome, HomeAssistantError):
        return outcome
    answers = target.is_loaded and target.entry.runtime_data.projector.available
    lost = isinstance(outcome.__cause__, SilenceError | PortError)
    result = Result.FAILED if answers and not lost else Result.UNREACHABLE
    return {"result": result.value, "message": f"{message_of(outcome)}."}


async def _set_power(targets: list[Target], call: ServiceCall) -> ServiceResponse:
    outcomes = await async_try_each(targets, call, _switch)
    if not call.return_response:
        # A caller who takes no report must still learn of a failure.
        return responses_or_raise(outcomes)
    return {t.entity_id: _report(t, outcomes[t.entity_id]) for t in targets}


@callback
def async_setup_power_action(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_fleet_action(
        hass,
        "set_power",
        _set_power,
        {
            vol.Required(POWER): cv.boolean,
            vol.Optional("wait", default=False): cv.boolean,
        },
        SupportsResponse.OPTIONAL,
    )
