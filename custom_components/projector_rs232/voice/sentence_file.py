"""Keeps the sentences in custom_sentences, the one place where the agent takes them."""

from collections.abc import Mapping
from hashlib import sha256
import logging
from pathlib import Path
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
)
from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
)
from homeassistant.const import CONF_LANGUAGE, EVENT_STATE_CHANGED, SERVICE_RELOAD
from homeassistant.core import EventStateChangedData, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
)
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.start import async_at_started
from homeassistant.setup import async_when_setup
from homeassistant.util.file import write_utf8_file
from homeassistant.util.yaml import dump

from ..const import DOMAIN
from .home import CONVERSATION, Home, async_home, wants_sentences
from .language import Language, languages
from .sentences import sentences_for

_LOGGER = logging.getLogger(__name__)

_NOTE = (
    "# Projector RS-232 rewrites this file when names change, and removes it with the\n"
    "# last projector. Once you edit it, it is yours and is left alone.\n"
)
# What can change the name, the area or the exposure of an entity.
_TELLING = {
    "aliases",
    "area_id",
    "disabled_by",
    "name",
    "name_by_user",
    "options",
    "original_name",
}


def _seal(body: bytes) -> bytes:
    return f"# {sha256(body).hexdigest()}".encode()


def _write(path: Path, home: Home | None, language: Language) -> bool:
    """Write the file, or remove it without a home. Return whether it has changed."""
    old = None
    if path.exists():
        seal, _, old = path.read_bytes().partition(b"\n")
        if seal != _seal(old):
            _LOGGER.debug("%s is the user's own, and is left alone", path)
            return False
    new = home and (_NOTE + dump(sentences_for(home, language))).encode()
    if new == old:
        return False
    if new:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_utf8_file(str(path), b"%s\n%s" % (_seal(new), new), mode="wb")
    else:
        path.unlink()
    return True


@callback
def _is_telling(data: Mapping[str, Any]) -> bool:
    return "changes" not in data or not _TELLING.isdisjoint(data["changes"])


class _SentenceFiles:
    """Follows the names. A burst of changes is written once or twice."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._last: object = ()
        self._stale = False
        self._updating = False

    @callback
    def start(self, hass: HomeAssistant) -> None:
        for event in (
            ar.EVENT_AREA_REGISTRY_UPDATED,
            dr.EVENT_DEVICE_REGISTRY_UPDATED,
            er.EVENT_ENTITY_REGISTRY_UPDATED,
            fr.EVENT_FLOOR_REGISTRY_UPDATED,
        ):
            hass.bus.async_listen(str(event), self._changed, _is_telling)
        # These two tell of the entities that are not in the registry.
        hass.bus.async_listen(EVENT_STATE_CHANGED, self._changed, self._is_new_name)
        async_listen_entity_updates(hass, CONVERSATION, self._changed)
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._entry_changed)
        self._changed()

    @callback
    def _is_new_name(self, data: EventStateChangedData) -> bool:
        old, new = data["old_state"], data["new_state"]
        is_same = old and new and old.name == new.name
        registry = er.async_get(self._hass)
        return not (is_same or registry.async_is_registered(data["entity_id"]))

    @callback
    def _entry_changed(self, _: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            self._changed()

    @callback
    def _changed(self, *_: object) -> None:
        self._stale = True
        if not self._updating:
            self._updating = True
            self._hass.async_create_task(self._update(), eager_start=False)

    async def _update(self) -> None:
        hass = self._hass
        try:
            while self._stale:
                self._stale = False
                entries = hass.config_entries.async_entries(DOMAIN)
                home = async_home(hass) if any(map(wants_sentences, entries)) else None
                if home != self._last:
                    self._last = home
                    for language in languages().values():
                        await self._install(home, language)
        finally:
            self._updating = False

    async def _install(self, home: Home | None, language: Language) -> None:
        hass = self._hass
        path = Path(
            hass.config.path("custom_sentences", language.code, f"{DOMAIN}.yaml")
        )
        try:
            changed = await hass.async_add_executor_job(_write, path, home, language)
        except (OSError, HomeAssistantError) as error:
            _LOGGER.warning(
                "The voice sentences in %s could not be updated: %s", path, error
            )
            return
        # A reload without a language would also apply edits of configuration.yaml.
        for code in {language.code, hass.config.language} if changed else ():
            await hass.services.async_call(
                CONVERSATION, SERVICE_RELOAD, {CONF_LANGUAGE: code}, blocking=True
            )


@callback
def async_keep_sentence_files(hass: HomeAssistant) -> None:
    """Keep a file for each language up to date, from when the built-in agent runs."""

    async def agent_loaded(hass: HomeAssistant, _: str) -> None:
        async_at_started(hass, _SentenceFiles(hass).start)

    async_when_setup(hass, CONVERSATION, agent_loaded)
