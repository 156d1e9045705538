"""Connects one projector to Home Assistant."""

from collections.abc import Callable
import logging
from typing import Any, override

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import (
    ATTR_DEVICE_ID,
    CONF_MODEL,
    EVENT_HOMEASSISTANT_STOP,
    Platform,
)
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.storage import Store
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from .backups.progress import BackupProgress
from .const import (
    CONF_BAUDRATE,
    CONF_LEAST_OFF_MINUTES,
    CONF_LEAST_ON_MINUTES,
    CONF_POLLING_SPEED,
    DOMAIN,
    EVENT_REQUEST_FAILED,
)
from .errors import as_plain_text, translate, translated
from .protocol import (
    POWER,
    SPEEDS,
    Command,
    ConflictError,
    Endpoint,
    LampGuard,
    Line,
    LoginError,
    Projector,
    ProjectorError,
    Share,
    Value,
)
from .sources import Sources

_LOGGER = logging.getLogger(__name__)

type ProjectorConfigEntry = ConfigEntry[ProjectorCoordinator]

# Seconds that set-up waits, so that entities start with a state if they can.
_FIRST_CONTACT = 3.0
_SAVE_DELAY = 5.0


def memory_store(hass: HomeAssistant, entry: ConfigEntry) -> Store[dict[str, Any]]:
    """Return the store of a projector's counters, latched faults and learnt commands."""
    return Store(hass, 1, f"{DOMAIN}.{entry.entry_id}")


@callback
def async_coordinators(hass: HomeAssistant) -> dict[str, ProjectorCoordinator]:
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


def shown_value(value: Value) -> Value:
    """Return a request's value in a form for attributes and events."""
    return f"{value.fraction:.0%}" if isinstance(value, Share) else value


class ProjectorCoordinator(DataUpdateCoordinator[None]):
    """Has polled what its listeners show. A listener's context is the keys it needs.

    Each value has its own pace, so there is no common update interval.
    """

    config_entry: ProjectorConfigEntry

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ProjectorConfigEntry,
        line: Line,
        endpoint: Endpoint,
    ) -> None:
        super().__init__(hass, _LOGGER, config_entry=entry, name=entry.title)
        options = entry.options
        self.projector = Projector(
            entry.title,
            line,
            endpoint,
            self,
            lamp_guard=LampGuard(
                60 * options.get(CONF_LEAST_ON_MINUTES, 0),
                60 * options.get(CONF_LEAST_OFF_MINUTES, 0),
            ),
            speed=SPEEDS[options.get(CONF_POLLING_SPEED, "normal")],
        )
        self.sources = Sources(self.projector.state, options)
        self.device_info = dr.DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})
        self.device_id = (
            dr.async_get(hass)
            .async_get_or_create(
                config_entry_id=entry.entry_id,
                identifiers={(DOMAIN, entry.entry_id)},
                name=entry.title,
                manufacturer=endpoint.model.codec.maker,
                model=endpoint.model.name,
            )
            .id
        )
        self.backup_progress = BackupProgress(self.async_update_listeners)
        # New faults that the event entity has yet to fire.
        self.new_faults: list[str] = []
        self._store = memory_store(hass, entry)
        self._saved: dict[str, Any] | None = None

    async def async_start(self) -> None:
        """Start polling."""
        entry = self.config_entry
        stored = await self._store.async_load() or {}
        if stored.get(CONF_MODEL) != entry.data[CONF_MODEL]:
            stored = {}
        try:
            await self.projector.start(stored)
        except ConflictError as error:
            raise ConfigEntryError(
                translation_domain=DOMAIN,
                translation_key=error.key,
                translation_placeholders={"subject": entry.title, **error.details},
            ) from error
        self._saved = stored
        entry.async_on_unload(
            self.hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self._async_on_stop)
        )
        await self.projector.first_contact(_FIRST_CONTACT)

    async def _async_on_stop(self, _: Event) -> None:
        await self.async_shutdown()

    @override
    async def async_shutdown(self) -> None:
        await self.projector.stop()
        await super().async_shutdown()
        if self._saved is not None:
            await self._store.async_save(self._memory())

    @override
    async def _async_update_data(self) -> None:
        self.projector.refresh()

    @callback
    @override
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: Any = None
    ) -> Callable[[], None]:
        remove_listener = super().async_add_listener(update_callback, context)
        unwatch = self.projector.watch(context or ())

        @callback
        def remove() -> None:
            unwatch()
            remove_listener()

        return remove

    async def async_set_power(self, on: bool) -> bool:
        """Turn the projector on or off. Return whether the request is being held."""
        with translated(self.config_entry.title):
            return await self.projector.set_power(on)

    async def async_set(self, command: Command, value: object) -> bool:
        """Set a value or press a key. Return whether the request is being held."""
        with translated(self.config_entry.title, command.label):
            return await self.projector.set(command, value)

    @callback
    def state_changed(self) -> None:
        """Show and store what the projector has told."""
        projector = self.projector
        if isinstance(projector.outage, LoginError):
            self.config_entry.async_start_reauth(self.hass)
        memory = self._memory()
        if self._saved is not None and memory != self._saved:
            self._saved = memory
            self._store.async_delay_save(self._memory, _SAVE_DELAY)
            values = projector.state.values
            dr.async_get(self.hass).async_update_device(
                self.device_id,
                model_id=values.get("model_name"),
                serial_number=values.get("serial_number"),
                sw_version=values.get("firmware"),
            )
        self.async_set_updated_data(None)

    @callback
    def request_failed(self, key: str, value: Value, error: ProjectorError) -> None:
        """Tell the user of a request whose caller has long gone."""
        entry = self.config_entry
        if key == POWER:
            what = "turning on" if value else "turning off"
        else:
            what = self.projector.state.commands[key].label
        message = str(translate(error, f"{entry.title}, {what}"))
        _LOGGER.warning("%s", message)
        self.hass.bus.async_fire(
            EVENT_REQUEST_FAILED,
            {
                ATTR_DEVICE_ID: self.device_id,
                "setting": key,
                "value": shown_value(value),
                "reason": error.key,
                "message": message,
            },
        )
        persistent_notification.async_create(
            self.hass,
            f"{as_plain_text(message)}.",
            "A projector request was not carried out",
            f"{DOMAIN}_{entry.entry_id}_{key}",
        )

    @callback
    def fault_raised(self, fault: str) -> None:
        """Pass a new fault to the event entity, which may not have been added yet."""
        self.new_faults = [*self.new_faults[-127:], fault]
        self.async_update_listeners()

    @callback
    def link_changed(self, setting: str, value: str) -> None:
        """Have the entry follow the projector."""
        entry = self.config_entry
        stored = int(value) if setting == CONF_BAUDRATE else value
        self.hass.config_entries.async_update_entry(
            entry, data={**entry.data, setting: stored}
        )

    def _memory(self) -> dict[str, Any]:
        return {CONF_MODEL: self.projector.model.key, **self.projector.dump()}
