"""Offers the projector's intents to voice assistants."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import intent

from .voice.intents import COMMANDS
from .voice.language import languages
from .voice.questions import QUESTIONS
from .voice.sentence_file import async_keep_sentence_files
from .voice.sentence_intent import SentenceIntent


async def async_setup_intents(hass: HomeAssistant) -> None:
    """Register the intents, and teach the built-in agent their sentences."""
    await hass.async_add_executor_job(languages)
    handlers = {kind.intent_type: kind() for kind in (*COMMANDS, *QUESTIONS)}
    for handler in (*handlers.values(), SentenceIntent(handlers)):
        intent.async_register(hass, handler)
    async_keep_sentence_files(hass)
