"""Small helpers of the diagnostics tests."""

import json

from homeassistant.helpers.json import json_dumps
from homeassistant.loader import async_get_integration

from ..rig import DOMAIN


async def download(hass, entry):
    """Return the diagnostics, as JSON holds them."""
    integration = await async_get_integration(hass, DOMAIN)
    platform = await integration.async_get_platform("diagnostics")
    report = await platform.async_get_config_entry_diagnostics(hass, entry)
    return json.loads(json_dumps(report))
