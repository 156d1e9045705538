"""Texts that the integration puts together itself, in Home Assistant's language."""

from homeassistant.core import async_get_hass
from homeassistant.helpers.translation import async_get_cached_translations

from .const import DOMAIN
from .protocol import Command, Model


def phrase(key: str, fallback: str = "") -> str:
    """Return a text of the translations' "common" section."""
    hass = async_get_hass()
    for language in (hass.config.language, "en"):
        texts = async_get_cached_translations(hass, language, "common", DOMAIN)
        if text := texts.get(f"component.{DOMAIN}.common.{key}"):
            return text
    return fallback or key


def setting_name(command: Command) -> str:
    """Return a command's name."""
    return phrase(f"setting_{command.key}", command.label)


def fault_name(model: Model, key: str) -> str:
    """Return a fault's name. Attributes and events keep the English one instead."""
    return phrase(f"fault_{key}", model.fault_name(key))
