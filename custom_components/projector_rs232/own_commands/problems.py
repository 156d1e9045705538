"""Puts what is wrong with a command into words, for a form or a notice."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import DOMAIN
from ..errors import translate
from ..protocol import ProjectorError


def in_words(hass: HomeAssistant, error: ProjectorError, subject: str) -> str:
    """Return the message that an action would raise, in Home Assistant's language."""
    raised = translate(error, subject)
    texts = async_get_cached_translations(
        hass, hass.config.language, "exceptions", DOMAIN
    )
    text = texts.get(f"component.{DOMAIN}.exceptions.{error.key}.message")
    return (
        text.format_map(raised.translation_placeholders or {}) if text else f"{raised}."
    )
