"""Offers the projector's intents to voice assistants."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import intent

from .voice.intents import HANDLERS
from .voice.sentence_file import async_keep_sentence_file


async def async_setup_intents(hass: HomeAssistant) -> None:
    """Register the intents, and teach the built-in agent their sentences."""
    for handler in HANDLERS:
        intent.async_register(hass, handler())
    async_keep_sentence_file(hass)
