"""Control Panasonic, JVC and Hitachi projectors over RS-232 or their LAN port."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .cards import async_setup_cards
from .connection import async_get_chain, endpoint_for
from .const import DOMAIN
from .failures import async_dismiss_failures
from .handover import async_claim_handover
from .hardware_check.runner import ReportStore, async_dismiss_check
from .notices import async_clear_notices
from .own_commands.in_use import OwnCommands, async_setup_own_commands
from .runtime import ProjectorConfigEntry, Runtime
from .scenes import async_prepare_scenes
from .services import async_setup_services
from .state_store import StateStore

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)

PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.EVENT,
    Platform.MEDIA_PLAYER,
    Platform.NUMBER,
    Platform.REMOTE,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.TEXT,
    Platform.TIME,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register the actions and the cards."""
    async_setup_services(hass)
    async_setup_cards(hass)
    async_setup_own_commands(hass)
    await async_prepare_scenes(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: ProjectorConfigEntry) -> bool:
    """Set up a projector, even one that is away: it is found when it returns."""
    endpoint = endpoint_for(entry.data)
    chain = await async_get_chain(hass, endpoint.port)
    own_commands = OwnCommands(hass, entry, endpoint)
    entry.runtime_data = Runtime(hass, entry, chain, endpoint, own_commands.specs)
    await entry.runtime_data.async_start()
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: ProjectorConfigEntry) -> bool:
    """Unload a projector."""
    if unloaded := await hass.config_entries.async_unload_platforms(entry, PLATFORMS):
        await entry.runtime_data.async_stop()
    return unloaded


async def async_remove_entry(hass: HomeAssistant, entry: ProjectorConfigEntry) -> None:
    """Forget what was remembered of a projector."""
    async_claim_handover(hass, entry)
    async_clear_notices(hass, entry)
    async_dismiss_failures(hass, entry)
    async_dismiss_check(hass, entry)
    await StateStore(hass, entry).async_remove()
    await ReportStore(hass, entry).async_remove()
