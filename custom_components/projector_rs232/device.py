"""A projector's place in the device registry."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from yarl import URL

from .connection import endpoint_for
from .const import DOMAIN
from .protocol import Endpoint, Login, Projector, redact_port


def title_of(endpoint: Endpoint) -> str:
    """Return a new entry's title. It holds no port, which can hold a key."""
    model = endpoint.model
    title = f"{model.codec.maker} {'projector' if model.learns else model.name}"
    is_numbered = endpoint.address not in (None, model.default_id, model.codec.everyone)
    return f"{title} (ID {endpoint.address})" if is_numbered else title


@callback
def name_of(hass: HomeAssistant, entry: ConfigEntry) -> str:
    """Return the name that the user has given a projector, or else say where it is."""
    for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id):
        if device.name_by_user:
            return device.name_by_user
    endpoint = endpoint_for(entry.data)
    titles = [each.title for each in hass.config_entries.async_entries(DOMAIN)]
    if entry.title != title_of(endpoint) and titles.count(entry.title) <= 1:
        return entry.title
    return f"{entry.title} ({_place_of(endpoint)})"


def _place_of(endpoint: Endpoint) -> str:
    access, lan = endpoint.access, endpoint.model.lan
    if isinstance(access, Login) and lan and access.port == lan.default_port:
        return access.host
    return redact_port(endpoint.port).removeprefix("socket://")


def _web_page_of(endpoint: Endpoint) -> URL | None:
    access, lan = endpoint.access, endpoint.model.lan
    if isinstance(access, Login) and lan and lan.has_web_page:
        return URL.build(scheme="http", host=access.host)
    return None


class Device:
    """Keeps the device's details as the projector tells them."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, projector: Projector
    ) -> None:
        self.info = dr.DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})
        self._hass = hass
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
            configuration_url=_web_page_of(projector.endpoint),
        ).id

    @property
    def name(self) -> str:
        """Return what prompts, notices and errors call the projector."""
        return name_of(self._hass, self._entry)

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
