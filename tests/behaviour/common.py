"""Wire facts and small checks that several behaviour tests need."""

from contextlib import contextmanager

from homeassistant.exceptions import HomeAssistantError
import pytest

# Entry data that drives a listed Panasonic through the generic profile.
GENERIC = {"model": "panasonic_generic", "projector_id": "all"}
_POWER_ON = (b"PON", b"U0F 1", bytes.fromhex("01 00 00 60 01 00"))
_POWER_OFF = (b"POF", b"U0F 0", bytes.fromhex("01 00 00 60 00 00"))


def power_commands(rig):
    """Return the power commands that the projector got, as "on" and "off"."""
    return [
        "on" if any(code in frame for code in _POWER_ON) else "off"
        for frame in rig.sent()
        if any(code in frame for code in _POWER_ON + _POWER_OFF)
    ]


def on_video(projector):
    """Return whether the emulator has its video input selected."""
    values = projector.values
    return (
        values.get("IIS") == "VID" or values.get("U1A") == 1 or values.get(0x2000) == 1
    )


def count(rig, code, since=0.0):
    return sum(code in frame for frame in rig.sent(since))


@contextmanager
def fails_with(key, match=None):
    """Expect a translated error, whose English text has every placeholder filled."""
    with pytest.raises(HomeAssistantError, match=match) as caught:
        yield
    assert caught.value.translation_key == key
    assert str(caught.value).startswith("Projector")
    assert "{subject}" not in str(caught.value)
