"""Texts that the integration puts together itself.

They are in Home Assistant's language, unless the caller asks for another.
"""

from collections.abc import Mapping

from homeassistant.core import async_get_hass
from homeassistant.helpers.translation import async_get_cached_translations

from .const import DOMAIN
from .protocol import Command, Model, SettingKey, spell

# What automations may compare stays in English, such as an event's message.
ENGLISH = "en"


def look_up(key: str, language: str | None = None) -> str | None:
    """Return the text with a key such as "selector.model.options.auto", if any."""
    hass = async_get_hass()
    section = key.partition(".")[0]
    for each in (language or hass.config.language, ENGLISH):
        texts = async_get_cached_translations(hass, each, section, DOMAIN)
        if text := texts.get(f"component.{DOMAIN}.{key}"):
            return text
    return None


def phrase(key: str, language: str | None = None) -> str:
    """Return a text of the translations' "common" section."""
    return look_up(f"common.{key}", language) or key


def setting_name(command: Command, language: str | None = None) -> str:
    """Return a command's name. A user's own command has only the name they gave it."""
    return _setting_name(command.key, language) or command.label


def _setting_name(key: str, language: str | None) -> str | None:
    # The actions' list of settings names every command, also one without an entity.
    return look_up(f"selector.setting.options.{key}", language)


def model_name(model: Model) -> str:
    """Return a model's name, which for a generic profile is made of words."""
    return look_up(f"selector.model.options.{model.key}") or model.name


def fault_name(model: Model, key: str) -> str:
    """Return a fault's name. Attributes and events keep the English one instead."""
    return look_up(f"common.fault_{key}") or model.fault_name(key)


def in_words(detail: str, language: str | None = None) -> str:
    """Return an error's detail as a user reads it."""
    if isinstance(detail, SettingKey):
        return _setting_name(detail, language) or detail
    return spell(detail, lambda key: phrase(key, language))


def placeholders(
    details: Mapping[str, str], language: str | None = None
) -> dict[str, str]:
    """Return an error's details as the placeholders of its message."""
    return {name: in_words(detail, language) for name, detail in details.items()}
