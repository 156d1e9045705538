"""Small helpers of the voice and the diagnostics tests."""

import json

from homeassistant.helpers import area_registry as ar, device_registry as dr
from homeassistant.helpers.json import json_dumps
from homeassistant.loader import async_get_integration

from ..rig import DOMAIN


def speech(response):
    return response.speech["plain"]["speech"]


def refusal(response):
    assert response.error_code is not None, speech(response)
    return speech(response)


def place(rig, area):
    """Put a projector in an area, and return its device."""
    hass = rig.hass
    return dr.async_get(hass).async_update_device(
        rig.entities()["media_player"].device_id,
        area_id=ar.async_get(hass).async_get_or_create(area).id,
    )


async def download(hass, entry):
    """Return the diagnostics, as JSON holds them."""
    integration = await async_get_integration(hass, DOMAIN)
    platform = await integration.async_get_platform("diagnostics")
    report = await platform.async_get_config_entry_diagnostics(hass, entry)
    return json.loads(json_dumps(report))
