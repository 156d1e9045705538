"""A projector's place in the device registry."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from .const import DOMAIN
from .protocol import Projector


class Device:
    """Keeps the device's details as the projector tells them."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, projector: Projector
    ) -> None:
        self.info = dr.DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})
        self._entry = entry
        self._projector = projector
        self._registry = dr.async_get(hass)
        self._told: tuple[str | None, ...] | None = None
        self.id = self._registry.async_get_or_create(
            config_entry_id=entry.entry_id,
            identifiers=self.info["identifiers"],
            name=entry.title,
            manufacturer=projector.model.codec.maker,
            model=projector.model.name,
        ).id

    @property
    def name(self) -> str:
        """Return what prompts, notices and errors call the projector."""
        return self._entry.title

    @callback
    def async_update(self) -> None:
        """Take the projector's name, serial number and firmware."""
        values = self._projector.state.values
        told = tuple(map(values.get, ("model_name", "serial_number", "firmware")))
        if told != self._told:
            self._told = told
            self._registry.async_update_device(
                self.id, model_id=told[0], serial_number=told[1], sw_version=told[2]
            )
