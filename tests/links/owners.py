"""The two ways in which a scenario uses a projector: its driver, or Home Assistant."""

import asyncio
from contextlib import suppress

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.projector_rs232.connection import endpoint_for
from custom_components.projector_rs232.protocol import (
    SPEEDS,
    InvalidRequestError,
    LampGuard,
    Projector,
    ProjectorError,
)
from tests.flow.common import open_form, submit
from tests.rig import DOMAIN, Rig

from .truth import POWER

# What a user is told of.
REFUSALS = (ProjectorError, HomeAssistantError)


class DriverOwner:
    """Leaves Home Assistant out, which makes a scenario several times quicker."""

    def __init__(self, seat, data, options, *, chain):
        self.driver = None
        self.is_loaded = True
        self._has_mains = True
        self._seat = seat
        self._data = data
        self._options = options
        self._chain = chain
        self._handover = None

    async def load(self):
        stored = self.driver.dump() if self.driver else {}
        self.driver = Projector(
            "Projector",
            self._chain,
            endpoint_for(self._data),
            self,
            asyncio.create_task,
            lamp_guard=LampGuard(
                60 * self._options["least_on_minutes"],
                60 * self._options["least_off_minutes"],
            ),
            speed=SPEEDS[self._options["polling_speed"]],
        )
        await self.driver.start(stored, self._handover)
        self.driver.set_mains(self._has_mains)
        self.driver.watch(self._seat.witness.settings)

    def tell_mains(self, on):
        self._has_mains = on
        self.driver.set_mains(on)

    async def close(self):
        self._handover = await self.driver.stop()

    async def reload(self):
        await self.close()
        await self.load()

    async def save_options(self, options):
        self._options = options
        await self.reload()

    def shown(self):
        driver, settings = self.driver, self._seat.witness.settings
        shown = {k: v for k, v in driver.state.values.items() if k in settings}
        if driver.available and driver.phase:
            shown |= {"phase": driver.phase.value, POWER: driver.is_on}
        return shown

    def shows(self, key):
        return key in self._seat.witness.settings

    def _command(self, key):
        # A D-ILA has its settings only once it has told its generation.
        if key not in self.driver.state.commands:
            raise InvalidRequestError("unknown_setting")
        return self.driver.state.commands[key]

    async def set(self, key, value, *, by_entity=False):
        if key == POWER:
            return await self.driver.set_power(value)
        return await self.driver.set(self._command(key), value)

    async def get(self, key):
        return await self.driver.get(self._command(key))

    async def broadcast(self, key, value):
        command = None if key == POWER else self._command(key)
        await self.driver.broadcast(command, value, "all")

    async def move_lens(self):
        await self.driver.move_lens("zoom", True, "slow", 2)

    # The driver's listener

    def state_changed(self):
        self._seat.look()

    def request_failed(self, key, value, error):
        self._seat.reported(key, value, error.key)

    def fault_raised(self, fault):
        self._seat.fault_shown(fault)


class HomeOwner:
    """Calls services, reads entities' states, and fills in the dialogs."""

    def __init__(self, seat, data, options, *, hass):
        self._seat = seat
        self._hass = hass
        self._entry = MockConfigEntry(
            domain=DOMAIN,
            title=f"Projector {data.get('projector_id', '')}".strip(),
            data=data,
            options=options,
        )
        self._rig = Rig(hass, self._entry, seat.projector, None, None)
        self._entity_ids = {}
        self._listeners = []
        self.driver = None

    async def load(self):
        self._entry.add_to_hass(self._hass)
        self._listeners = [
            self._hass.bus.async_listen("state_changed", self._state_changed),
            self._hass.bus.async_listen(f"{DOMAIN}_request_failed", self._failed),
            self._entry.async_on_state_change(self._seat.look),
        ]
        await self._hass.config_entries.async_setup(self._entry.entry_id)

    async def close(self):
        for remove in self._listeners:
            remove()
        await self._hass.config_entries.async_remove(self._entry.entry_id)

    async def reload(self):
        await self._hass.config_entries.async_reload(self._entry.entry_id)

    async def save_options(self, options):
        flows = self._hass.config_entries.options
        form = await flows.async_init(self._entry.entry_id)
        await flows.async_configure(form["flow_id"], options)

    async def reconfigure(self, closed_after):
        """Send the entry's own settings again, and close the dialog after a while."""
        data = dict(self._entry.data)
        if "device" in data:
            typed = {key: data[key] for key in ("model", "device")}
            typed["advanced"] = {k: data[k] for k in data.keys() & {"projector_id"}}
        else:
            typed = data
        form = await open_form(
            self._hass, "serial" if "device" in data else "network", self._entry
        )
        try:
            with suppress(TimeoutError):
                async with asyncio.timeout(closed_after):
                    await submit(self._hass, form, **typed)
        finally:
            flows = self._hass.config_entries.flow
            if any(f["flow_id"] == form["flow_id"] for f in flows.async_progress()):
                flows.async_abort(form["flow_id"])

    def _state(self, key):
        state = self._hass.states.get(self._entity_ids.get(key, ""))
        return state.state if state else STATE_UNAVAILABLE

    def shown(self):
        shown = {}
        names = {POWER: "media_player", "phase": "power_state"}
        for key in (*names, *self._seat.witness.settings):
            name = names.get(key, key)
            if (state := self._state(name)) in (STATE_UNAVAILABLE, STATE_UNKNOWN):
                continue
            platform = self._entity_ids[name].partition(".")[0]
            if platform in ("media_player", "switch"):
                state = state == "on"
            shown[key] = float(state) if platform == "number" else state
        return shown

    def shows(self, key):
        return key in self._entity_ids

    async def set(self, key, value, *, by_entity=False):
        name = "media_player" if key == POWER else key
        # Home Assistant skips a call to an unavailable entity. Our actions do not.
        if not by_entity or self._state(name) == STATE_UNAVAILABLE:
            return (await self._rig.set(key, value))["held"]
        entity_id = self._entity_ids[name]
        platform = entity_id.partition(".")[0]
        service, data = {
            "select": ("select_option", {"option": value}),
            "number": ("set_value", {"value": value}),
        }.get(platform, ("turn_on" if value else "turn_off", {}))
        await self._hass.services.async_call(
            platform, service, {"entity_id": entity_id, **data}, blocking=True
        )
        return self.driver.is_requested(key)

    async def get(self, key):
        return await self._rig.get(key)

    async def broadcast(self, key, value):
        await self._rig.set(key, value, address="all")

    async def move_lens(self):
        await self._rig.action(
            "move_lens", axis="zoom", direction="plus", speed="slow", duration=2
        )

    @property
    def is_loaded(self):
        return self._entry.state is ConfigEntryState.LOADED

    @callback
    def _state_changed(self, event):
        entity = er.async_get(self._hass).async_get(event.data["entity_id"])
        if entity and entity.config_entry_id == self._entry.entry_id:
            key = entity.unique_id.removeprefix(f"{self._entry.entry_id}_")
            self._entity_ids[key] = entity.entity_id
            if runtime := getattr(self._entry, "runtime_data", None):
                self.driver = runtime.projector
            self._seat.look()
            if key == "problem" and self._state(key) == "on":
                self._seat.fault_shown(key)

    @callback
    def _failed(self, event):
        player = er.async_get(self._hass).async_get(self._entity_ids["media_player"])
        if event.data["device_id"] == player.device_id:
            self._seat.reported(*map(event.data.get, ("setting", "value", "reason")))
