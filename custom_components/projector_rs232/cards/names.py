"""The names of settings, options and menus in one user's language."""

from typing import Self

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..entity_specs import EntitySpec


class Names:
    """Looks a name up in the translations, and falls back on the table's English."""

    def __init__(self, texts: dict[str, str]) -> None:
        self._texts = texts

    @classmethod
    async def async_load(cls, hass: HomeAssistant, language: str) -> Self:
        """Return the names in a language."""
        texts: dict[str, str] = {}
        for category in ("common", "entity", "selector"):
            texts |= await async_get_translations(hass, language, category, [DOMAIN])
        return cls(texts)

    def _first(self, *paths: str) -> str | None:
        found = (self._texts.get(f"component.{DOMAIN}.{path}") for path in paths)
        return next(filter(None, found), None)

    def of(self, spec: EntitySpec) -> str:
        """Return the name of a setting, or of one field of it."""
        if spec.field:
            english = spec.field.replace("_", " ").capitalize()
            return self._first(f"common.field_{spec.field}") or english
        return self._first(f"selector.setting.options.{spec.key}") or spec.command.label

    def option(self, spec: EntitySpec, option: str, label: str) -> str:
        """Return the name of one option of a setting."""
        paths = (
            f"entity.{spec.platform}.{spec.key}.state.{option}",
            f"common.option_{option}",
        )
        return self._first(*paths) or label

    def menu(self, key: str) -> str:
        """Return the name of a menu."""
        paths = f"selector.menus.options.{key}", f"common.card_menu_{key}"
        return self._first(*paths) or key.replace("_", " ").capitalize()
