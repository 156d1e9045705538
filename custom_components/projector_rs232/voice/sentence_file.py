"""Keeps the sentences in custom_sentences, the one place where the agent takes them."""

from collections.abc import Mapping
from hashlib import sha256
import logging
from pathlib import Path
from typing import Any

from homeassistant.const import CONF_LANGUAGE, SERVICE_RELOAD
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.start import async_at_started
from homeassistant.setup import async_when_setup
from homeassistant.util.file import write_utf8_file
from homeassistant.util.yaml import dump

from ..const import DOMAIN
from .sentences import CONVERSATION, LANGUAGE, async_sentences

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


def _write(path: Path, sentences: dict[str, Any] | None) -> bool:
    """Write the file, or remove it for None. Return whether it has changed."""
    old = None
    if path.exists():
        seal, _, old = path.read_bytes().partition(b"\n")
        if seal != _seal(old):
            _LOGGER.debug("%s is the user's own, and is left alone", path)
            return False
    new = sentences and (_NOTE + dump(sentences)).encode()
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


class _SentenceFile:
    """Follows the registries. A burst of changes is written once or twice."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._path = Path(
            hass.config.path("custom_sentences", LANGUAGE, f"{DOMAIN}.yaml")
        )
        self._last: object = ()
        self._stale = False
        self._updating = False

    @callback
    def start(self, hass: HomeAssistant) -> None:
        for event in (
            ar.EVENT_AREA_REGISTRY_UPDATED,
            dr.EVENT_DEVICE_REGISTRY_UPDATED,
            er.EVENT_ENTITY_REGISTRY_UPDATED,
        ):
            hass.bus.async_listen(str(event), self._changed, _is_telling)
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
                wanted = hass.config_entries.async_has_entries(DOMAIN)
                sentences = async_sentences(hass) if wanted else None
                if sentences != self._last:
                    self._last = sentences
                    await self._install(sentences)
        finally:
            self._updating = False

    async def _install(self, sentences: dict[str, Any] | None) -> None:
        hass = self._hass
        try:
            changed = await hass.async_add_executor_job(_write, self._path, sentences)
        except (OSError, HomeAssistantError) as error:
            _LOGGER.warning(
                "The voice sentences in %s could not be updated: %s", self._path, error
            )
            return
        # A reload without a language would also apply edits of configuration.yaml.
        for language in {LANGUAGE, hass.config.language} if changed else ():
            await hass.services.async_call(
                CONVERSATION, SERVICE_RELOAD, {CONF_LANGUAGE: language}, blocking=True
            )


@callback
def async_keep_sentence_file(hass: HomeAssistant) -> None:
    """Keep the file up to date, from when the built-in agent runs."""

    async def agent_loaded(hass: HomeAssistant, _: str) -> None:
        async_at_started(hass, _SentenceFile(hass).start)

    async_when_setup(hass, CONVERSATION, agent_loaded)
