"""The actions that read and change any setting."""

import asyncio
from collections import defaultdict
from functools import partial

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
from ..protocol import (
    POWER,
    Command,
    Faults,
    InvalidRequestError,
    Line,
    Phrase,
    Projector,
    ProjectorError,
    Record,
    Several,
    Toggle,
    loose,
)
from ..runtime import Runtime
from ..texts import setting_name
from .fields import MAX_VALUE_LENGTH, NAME, setting_value
from .lookup import find_setting
from .structured import check_size, load
from .targets import (
    Target,
    async_register_action,
    async_register_fleet_action,
    async_require_admin,
    async_try_each,
    responses_or_raise,
)


class _Broadcasts:
    """Sends one frame per port, however many of its projectors a call targets."""

    def __init__(self) -> None:
        self._turns: defaultdict[Line, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._sent: dict[Line, ProjectorError | None] = {}

    async def send(
        self, projector: Projector, command: Command | None, value: object, to: str
    ) -> None:
        """Send the frame, or share the result of the neighbour that has sent it."""
        line = projector.line
        async with self._turns[line]:
            if line not in self._sent:
                try:
                    await projector.broadcast(command, value, to)
                except InvalidRequestError:
                    # Nothing has left, so a neighbour may still send it.
                    raise
                except ProjectorError as error:
                    self._sent[line] = error
                else:
                    self._sent[line] = None
        if failure := self._sent[line]:
            raise failure


def _find(runtime: Runtime, name: str) -> Command | None:
    """Return the named command, or None for the power."""
    with translated(runtime.name):
        return None if loose(name) == POWER else find_setting(runtime.projector, name)


async def _get_setting(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    projector, name = runtime.projector, call.data["setting"]
    wants_phase = loose(name) == loose("power_state")
    command = None if wants_phase else _find(runtime, name)
    with translated(runtime.name, setting_name(command) if command else None):
        if command:
            value = await projector.get(command)
            if isinstance(command.kind, Faults):
                names = map(projector.model.fault_name, value["faults"])
                value = {**value, "faults": list(names)}
            return {"setting": command.key, "value": value}
        phase = await projector.read_power()
        if projector.outage:
            raise projector.outage
    if wants_phase:
        return {"setting": "power_state", "value": phase and phase.value}
    return {"setting": POWER, "value": projector.is_on}


def _as_meant(runtime: Runtime, command: Command, typed: object) -> object:
    if command is runtime.sources.command:
        return runtime.sources.option_for(typed)
    # The action's form passes a compound value on as text.
    if isinstance(typed, str) and isinstance(command.kind, Record | Several):
        typed = load(typed) or typed
        check_size(typed, MAX_VALUE_LENGTH)
    return typed


def _check(projector: Projector, command: Command | None, value: object) -> None:
    if command:
        projector.validate(command, value)
    else:
        Toggle().parse(value)


async def _set_one(
    broadcasts: _Broadcasts, runtime: Runtime, call: ServiceCall
) -> ServiceResponse:
    projector, value = runtime.projector, call.data.get("value")
    command = _find(runtime, call.data["setting"])
    with translated(runtime.name, setting_name(command) if command else None):
        if command and command.danger:
            await async_require_admin(call.hass, call.context)
            if not call.data["confirm"]:
                raise InvalidRequestError(
                    "needs_confirm", danger=Phrase(f"danger_{command.danger}")
                )
        if command:
            value = _as_meant(runtime, command, value)
        if call.data["dry_run"]:
            _check(projector, command, value)
            return {"held": False}
        if address := call.data.get("address", "").strip():
            await broadcasts.send(projector, command, value, address)
            return {"held": False}
        if command:
            return {"held": await projector.set(command, value)}
    with translated(runtime.name):
        on = Toggle().parse(value)
    return {"held": await runtime.async_set_power(on)}


async def _set_setting(targets: list[Target], call: ServiceCall) -> ServiceResponse:
    handler = partial(_set_one, _Broadcasts())
    return responses_or_raise(await async_try_each(targets, call, handler))


@callback
def async_setup_setting_actions(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_register_action(
        hass,
        "get_setting",
        _get_setting,
        {vol.Required("setting"): NAME},
        SupportsResponse.ONLY,
    )
    async_register_fleet_action(
        hass,
        "set_setting",
        _set_setting,
        {
            vol.Required("setting"): NAME,
            vol.Optional("value"): setting_value,
            vol.Optional("address"): NAME,
            vol.Optional("confirm", default=False): cv.boolean,
            vol.Optional("dry_run", default=False): cv.boolean,
        },
        SupportsResponse.OPTIONAL,
    )
