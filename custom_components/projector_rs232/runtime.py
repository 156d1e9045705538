"""What a loaded entry consists of."""

import asyncio
from collections.abc import Coroutine
from functools import partial
from typing import Any

from homeassistant.config_entries import SOURCE_REAUTH, ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_STOP, Platform
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers import entity_registry as er

from .backup_progress import BackupProgress
from .const import (
    CONF_BAUDRATE,
    CONF_LEAST_OFF_MINUTES,
    CONF_LEAST_ON_MINUTES,
    CONF_POLLING_SPEED,
    DOMAIN,
)
from .coordinator import ProjectorCoordinator
from .device import Device
from .entity_specs import EntitySpec
from .errors import translated
from .failures import async_report_failure
from .handover import async_claim_handover, async_keep_handover
from .hardware_check.runner import HardwareCheck
from .mains import Mains
from .notices import Notices
from .protocol import (
    POWER,
    SPEEDS,
    Chain,
    Command,
    ConflictError,
    Endpoint,
    Handover,
    LampGuard,
    Projector,
    ProjectorError,
    Value,
)
from .sources import Sources
from .state_store import StateStore
from .texts import placeholders, setting_name

type ProjectorConfigEntry = ConfigEntry[Runtime]

# Seconds that set-up waits, so that entities start with a state if they can.
_FIRST_CONTACT = 3.0
_MOST_NEW_FAULTS = 128


@callback
def async_runtimes(hass: HomeAssistant) -> dict[str, Runtime]:
    """Return the loaded projectors by their media players' entity IDs."""
    registry = er.async_get(hass)
    return {
        entity_id: entry.runtime_data
        for entry in hass.config_entries.async_loaded_entries(DOMAIN)
        if (
            entity_id := registry.async_get_entity_id(
                Platform.MEDIA_PLAYER, DOMAIN, f"{entry.entry_id}_media_player"
            )
        )
    }


class Runtime:
    """Holds an entry's parts, and passes on to them what the projector tells."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ProjectorConfigEntry,
        chain: Chain,
        endpoint: Endpoint,
        own_specs: list[EntitySpec],
    ) -> None:
        self.hass = hass
        self.entry = entry
        options = entry.options
        # The entities of the user's own commands.
        self.own_specs = own_specs
        self.projector = Projector(
            entry.title,
            chain,
            endpoint,
            self,
            self._spawn,
            lamp_guard=LampGuard(
                60 * options.get(CONF_LEAST_ON_MINUTES, 0),
                60 * options.get(CONF_LEAST_OFF_MINUTES, 0),
            ),
            speed=SPEEDS[options.get(CONF_POLLING_SPEED, "normal")],
            polls_unasked=not entry.pref_disable_polling,
            own_commands=[spec.command for spec in own_specs],
        )
        self.coordinator = ProjectorCoordinator(hass, entry, self.projector)
        self.device = Device(hass, entry, self.projector)
        self.sources = Sources(self.projector.state, options)
        self.mains = Mains(hass, entry, self.projector)
        self.notices = Notices(hass, entry, self.projector, self.device)
        self.backup_progress = BackupProgress(self.coordinator.async_update_listeners)
        self.check = HardwareCheck(
            hass, entry, self.projector, self.coordinator.async_update_listeners
        )
        # The keys of new faults that the event entity has yet to fire.
        self.new_faults: list[str] = []
        self._asks_for_password = False
        self._store = StateStore(hass, entry)

    @property
    def name(self) -> str:
        """Return what prompts, notices and errors call the projector."""
        return self.device.name

    async def async_start(self) -> None:
        """Start the projector. It stops with its entry, or with Home Assistant."""
        entry = self.entry
        stored = await self._store.async_load()
        handover = async_claim_handover(self.hass, entry)
        try:
            await self.projector.start(stored, handover)
        except ConflictError as error:
            self._report_lost(handover)
            raise ConfigEntryError(
                translation_domain=DOMAIN,
                translation_key=error.key,
                translation_placeholders={
                    "subject": self.name,
                    **placeholders(error.details),
                },
            ) from error
        self.mains.async_start()
        entry.async_on_unload(self.async_stop)
        entry.async_on_unload(
            self.hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self.async_stop)
        )
        await self.projector.first_contact(_FIRST_CONTACT)
        self.notices.async_start(self.coordinator)

    async def async_stop(self, shutdown: Event | None = None) -> None:
        """Stop the projector, unless that has been done."""
        self.mains.async_stop()
        if (handover := await self.projector.stop()) is None:
            return
        if shutdown or self.entry.disabled_by:
            self._report_lost(handover)
        else:
            lost = partial(self._report_lost, handover)
            async_keep_handover(self.hass, self.entry, handover, lost)
        await self._store.async_save(self.projector.dump())

    def _report_lost(self, handover: Handover | None) -> None:
        if handover and (on := handover.unsent_power) is not None:
            self.request_failed(POWER, on, ProjectorError("unloaded"))

    def _spawn[T](self, work: Coroutine[Any, Any, T]) -> asyncio.Task[T]:
        return self.entry.async_create_background_task(
            self.hass, work, f"{DOMAIN} {self.entry.title}", eager_start=False
        )

    async def async_set_power(self, on: bool) -> bool:
        """Turn the projector on or off. Return whether the request is being held."""
        with translated(self.name):
            return await self.projector.set_power(on)

    async def async_set(self, command: Command, value: object) -> bool:
        """Set a value or press a key. Return whether the request is being held."""
        with translated(self.name, setting_name(command)):
            return await self.projector.set(command, value)

    @callback
    def state_changed(self) -> None:
        """Show and store what the projector has told."""
        if self.projector.needs_password:
            self._asks_for_password = True
            self.entry.async_start_reauth(self.hass)
        elif self._asks_for_password and self.projector.available:
            # The refusal was a stray one.
            self._asks_for_password = False
            for flow in list(
                self.entry.async_get_active_flows(self.hass, {SOURCE_REAUTH})
            ):
                self.hass.config_entries.flow.async_abort(flow["flow_id"])
        self._store.async_save_soon(self.projector.dump())
        self.projector.endpoint.log.enter(self.projector.phase)
        self.mains.async_review()
        self.device.async_update()
        self.coordinator.async_set_updated_data(self.projector.state)

    @callback
    def request_failed(self, key: str, value: Value, error: ProjectorError) -> None:
        """Tell the user of a request whose caller has gone."""
        command = self.projector.state.commands.get(key)
        error = self.mains.explain(error)
        async_report_failure(self.hass, self.entry, self.device, command, value, error)

    @callback
    def fault_raised(self, fault: str) -> None:
        """Pass a new fault to the event entity, which may not have been added yet."""
        self.new_faults = [*self.new_faults, fault][-_MOST_NEW_FAULTS:]
        self.coordinator.async_update_listeners()

    @callback
    def link_changed(self, setting: str, value: str) -> None:
        """Have the entry follow the projector."""
        stored = int(value) if setting == CONF_BAUDRATE else value
        self.hass.config_entries.async_update_entry(
            self.entry, data={**self.entry.data, setting: stored}
        )
