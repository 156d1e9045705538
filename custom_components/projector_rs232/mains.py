"""The smart plug that feeds a projector."""

import asyncio
from collections.abc import Coroutine
import logging
import math
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import (
    ATTR_ENTITY_ID,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
)
from homeassistant.core import (
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
    split_entity_id,
)
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)

from .const import CONF_MAINS_OFF_MINUTES, CONF_MAINS_SWITCH, DOMAIN
from .protocol import POWER, Phase, PortError, Projector, ProjectorError, SilenceError

_LOGGER = logging.getLogger(__name__)

# Seconds for which the fan may run on in "standby", where a model has no word for cooling.
_UNREPORTED_COOL_DOWN = 300.0
# Seconds that a plug has to show that it has switched.
_PLUG_ANSWERS_WITHIN = 30.0
# Seconds between looks at the projectors while the plug is waiting to be switched off.
_LOOK_INTERVAL = 10.0


class Mains:
    """Follows the plug, switches it on for a turn-on, and off after the cool-down."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, projector: Projector
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._projector = projector
        self._plug: str = entry.options.get(CONF_MAINS_SWITCH, "")
        self._delay: float = 60 * entry.options.get(CONF_MAINS_OFF_MINUTES, 0)
        self._is_running = False
        # Switches the plug on, once for each turn-on that is held.
        self._supply: asyncio.Task[None] | None = None
        # The plug was switched on for a turn-on, and the projector has not answered since.
        self._awaits_answer = False
        # The plug has been told to go off, and still shows that it is on.
        self._is_being_cut = False
        # From when this projector lets the plug go off. It is not stored, since anything
        # may have happened while Home Assistant was down.
        self._spare_at = math.inf
        self._countdown: asyncio.Task[None] | None = None

    @property
    def _plug_state(self) -> str:
        state = self._hass.states.get(self._plug) if self._plug else None
        return state.state if state else STATE_UNAVAILABLE

    @callback
    def async_start(self) -> None:
        """Tell the projector of the plug, before its first poll and from then on."""
        # Also without a plug, since the projector may have had one before a reload.
        self._plug_changed()
        if not self._plug:
            return
        self._is_running = True
        hass, on_unload = self._hass, self._entry.async_on_unload
        on_unload(async_track_state_change_event(hass, self._plug, self._plug_changed))
        on_unload(
            async_track_entity_registry_updated_event(hass, self._plug, self._renamed)
        )
        self.async_review()

    @callback
    def async_stop(self) -> None:
        """Leave the plug as it is."""
        self._is_running = False
        self._stop_countdown()

    @callback
    def async_review(self) -> None:
        """Act on a change of the projector or of the plug."""
        if not self._is_running:
            return
        projector, plug = self._projector, self._plug_state
        if not projector.held.get(POWER):
            self._supply = None
        elif plug not in (STATE_ON, STATE_UNAVAILABLE) and not self._supply:
            self._supply = self._spawn(self._switch_on())
            self._awaits_answer = True
        if projector.available and projector.phase not in (None, Phase.UNPOWERED):
            self._awaits_answer = False
        is_resting = projector.phase is Phase.STANDBY and not projector.is_on
        if not (is_resting and projector.available):
            self._stop_countdown()
        elif self._countdown is None:
            reports_cooling = projector.model.power.reports_cooling
            cool_down = 0 if reports_cooling else _UNREPORTED_COOL_DOWN
            self._spare_at = self._hass.loop.time() + cool_down + self._delay
            self._countdown = self._spawn(self._count_down())

    def explain(self, error: ProjectorError) -> ProjectorError:
        """Return why a held request failed, if the plug was switched on for it."""
        is_silent = isinstance(error, SilenceError | PortError)
        if is_silent and self._awaits_answer and self._plug_state == STATE_ON:
            return ProjectorError("silent_after_mains", switch=self._plug)
        return error

    @callback
    def _plug_changed(self, _: Event[EventStateChangedData] | None = None) -> None:
        known = {STATE_ON: True, STATE_OFF: False}
        self._is_being_cut &= self._plug_state == STATE_ON
        has_mains = False if self._is_being_cut else known.get(self._plug_state)
        self._projector.set_mains(has_mains)
        self.async_review()

    @callback
    def async_expect_cut(self, expected: bool) -> None:
        """Count it as unpowered already, so that a turn-on waits for the plug's return."""
        if self._is_running:
            self._is_being_cut = expected
            self._plug_changed()

    @callback
    def _renamed(self, event: Event[EventEntityRegistryUpdatedData]) -> None:
        if "old_entity_id" in event.data:
            entry, entries = self._entry, self._hass.config_entries
            options = {**entry.options, CONF_MAINS_SWITCH: event.data["entity_id"]}
            entries.async_update_entry(entry, options=options)
            entries.async_schedule_reload(entry.entry_id)

    def _spawn(self, work: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        return self._entry.async_create_background_task(
            self._hass, work, f"{DOMAIN} {self._plug}", eager_start=False
        )

    async def _call_plug(self, service: str) -> bool:
        """Return whether the plug's integration took the call."""
        try:
            await self._hass.services.async_call(
                split_entity_id(self._plug)[0],
                service,
                {ATTR_ENTITY_ID: self._plug},
                blocking=True,
            )
        except Exception as error:  # noqa: BLE001 - another integration may raise anything
            _LOGGER.warning("The mains switch %s failed: %r", self._plug, error)
            return False
        return True

    async def _switch_on(self) -> None:
        if await self._call_plug(SERVICE_TURN_ON):
            await asyncio.sleep(_PLUG_ANSWERS_WITHIN)
        if asyncio.current_task() is self._supply and self._plug_state == STATE_OFF:
            self._projector.give_up_turn_on(
                ProjectorError("mains_stayed_off", switch=self._plug)
            )

    def _stop_countdown(self) -> None:
        if self._countdown:
            self._countdown.cancel()
        self._countdown, self._spare_at = None, math.inf

    async def _count_down(self) -> None:
        while True:
            await asyncio.sleep(_LOOK_INTERVAL)
            if any(e.options.get(CONF_MAINS_OFF_MINUTES) for e in self._entries()):
                # With polling off, a start from the projector's remote would go unseen.
                await self._projector.update(())
            if self._delay and await self._may_cut():
                # The cut ends this task, and must not cancel its own call.
                self._spawn(self._switch_off())

    async def _switch_off(self) -> None:
        if not self._is_spare():
            return
        sharers = list(filter(None, self._on_this_plug()))
        for each in sharers:
            each.async_expect_cut(True)
        try:
            if await self._call_plug(SERVICE_TURN_OFF):
                await asyncio.sleep(_PLUG_ANSWERS_WITHIN)
        finally:
            for each in sharers:
                each.async_expect_cut(False)

    def _entries(self) -> list[ConfigEntry]:
        entries = self._hass.config_entries.async_entries(DOMAIN)
        return [e for e in entries if e.options.get(CONF_MAINS_SWITCH) == self._plug]

    def _on_this_plug(self) -> list[Mains | None]:
        """Return one for each projector on the plug, and None if it is not loaded."""
        return [
            entry.runtime_data.mains if entry.state is ConfigEntryState.LOADED else None
            for entry in self._entries()
        ]

    @property
    def is_done(self) -> bool:
        """Return whether this projector has rested long enough, and is not to start."""
        is_due = self._hass.loop.time() >= self._spare_at
        return is_due and not self._projector.is_requested(POWER)

    async def async_confirm(self) -> bool:
        """Return whether this projector says, just now, that it is in standby."""
        return await self._projector.confirm_standby()

    def _is_spare(self) -> bool:
        return self._plug_state == STATE_ON and all(
            each and each.is_done for each in self._on_this_plug()
        )

    async def _may_cut(self) -> bool:
        if not self._is_spare():
            return False
        sharers = filter(None, self._on_this_plug())
        return all(await asyncio.gather(*(each.async_confirm() for each in sharers)))
