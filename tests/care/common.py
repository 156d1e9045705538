"""Small helpers of the voice tests."""

from homeassistant.helpers import area_registry as ar, device_registry as dr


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
