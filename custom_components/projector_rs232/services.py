"""Registers the integration's actions."""

from homeassistant.core import HomeAssistant, callback

from .actions.check import async_setup_check_action
from .actions.lens import async_setup_lens_action
from .actions.power import async_setup_power_action
from .actions.raw import async_setup_raw_action
from .actions.settings import async_setup_setting_actions
from .backups.actions import async_setup_backup_actions


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_setup_setting_actions(hass)
    async_setup_power_action(hass)
    async_setup_lens_action(hass)
    async_setup_raw_action(hass)
    async_setup_backup_actions(hass)
    async_setup_check_action(hass)
