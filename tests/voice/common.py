"""Small helpers of the voice tests."""

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.helpers import area_registry as ar, device_registry as dr
from pytest_homeassistant_custom_component.common import MockConfigEntry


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


def add_other(hass, entity_id, name, **attributes):
    """Add an exposed entity that is no projector."""
    hass.states.async_set(entity_id, "on", {"friendly_name": name, **attributes})
    async_expose_entity(hass, "conversation", entity_id, True)


def satellite_in(hass, area):
    """Add a voice satellite to an area, and return its device's ID."""
    owner = MockConfigEntry()
    owner.add_to_hass(hass)
    devices = dr.async_get(hass)
    satellite = devices.async_get_or_create(
        config_entry_id=owner.entry_id, identifiers={("test", area)}
    )
    area_id = ar.async_get(hass).async_get_or_create(area).id
    return devices.async_update_device(satellite.id, area_id=area_id).id
