"""What the behaviour tests watch."""

from homeassistant.components import persistent_notification
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events


@pytest.fixture
async def failures(hass):
    """Return a function that lists the reported failures as (setting, reason)."""
    events = async_capture_events(hass, "projector_rs232_request_failed")
    return lambda: [(e.data["setting"], e.data["reason"]) for e in events]


@pytest.fixture
async def notifications(hass):
    """Return the messages of the notifications raised so far."""
    messages = []
    persistent_notification.async_register_callback(
        hass,
        callback(lambda _, new: messages.extend(n["message"] for n in new.values())),
    )
    return messages


@pytest.fixture
async def history(hass):
    """Return a function that starts recording an entity, and returns its changes."""

    def record(rig, key="media_player"):
        entity_id = rig.entity_id(key)
        events = async_capture_events(hass, EVENT_STATE_CHANGED)
        return lambda: [
            e.data["new_state"].state
            for e in events
            if e.data["entity_id"] == entity_id
            and e.data["new_state"].state != e.data["old_state"].state
        ]

    return record
