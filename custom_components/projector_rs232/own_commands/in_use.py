"""The own commands that an entry was set up with, and what happens when they change."""

from collections.abc import Mapping
import logging
from typing import Any

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..device import name_of
from ..entity_specs import EntitySpec
from ..errors import as_plain_text, explain
from ..failures import async_dismiss_failure
from ..protocol import Endpoint, Guard, InvalidRequestError
from .definition import SUBENTRY_TYPE, command_of, key_of

_LOGGER = logging.getLogger(__name__)

# By entry ID. They outlast an unload, since a command can be deleted after it.
_IN_USE: HassKey[dict[str, OwnCommands]] = HassKey(f"{DOMAIN}_own_commands")
_INVALID = "invalid_own_command"


@callback
def async_setup_own_commands(hass: HomeAssistant) -> None:
    """Follow changes of subentries.

    An update listener would do, but Home Assistant allows none beside flows that reload.
    """
    in_use = hass.data[_IN_USE] = {}

    @callback
    def entry_changed(change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if commands := in_use.get(entry.entry_id):
            is_removed = change is ConfigEntryChange.REMOVED
            commands.async_follow(is_removed=is_removed)
            if is_removed:
                del in_use[entry.entry_id]

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed)


def _definitions(entry: ConfigEntry) -> dict[str, tuple[str, Mapping[str, Any]]]:
    return {
        subentry_id: (subentry.title, subentry.data)
        for subentry_id, subentry in entry.subentries.items()
        if subentry.subentry_type == SUBENTRY_TYPE
    }


class OwnCommands:
    """One entry's own commands. One that is invalid gets a notice, and spoils no other."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, endpoint: Endpoint
    ) -> None:
        self.specs: list[EntitySpec] = []
        self._hass = hass
        self._entry = entry
        self._definitions = _definitions(entry)
        self._keys: dict[str, str] = {}
        self._reloading = False
        guard = Guard(endpoint)
        for subentry_id, (name, data) in self._definitions.items():
            key = key_of(name)
            # Home Assistant's own dialog can give two subentries one title.
            if key in self._keys.values():
                key = key_of(subentry_id)
            self._keys[subentry_id] = key
            try:
                command = command_of(guard, key, name, data)
            except InvalidRequestError as error:
                self._report(subentry_id, name, error)
            else:
                self._clear_notice(subentry_id)
                self.specs.append(
                    EntitySpec(command, command.kind, subentry_id=subentry_id)
                )
        hass.data[_IN_USE][entry.entry_id] = self

    @callback
    def async_follow(self, *, is_removed: bool) -> None:
        """Reload the entry if its commands have changed, and then tidy up after them."""
        entry = self._entry
        present = {} if is_removed else _definitions(entry)
        if entry.state is ConfigEntryState.LOADED:
            if present != self._definitions and not self._reloading:
                self._reloading = True
                self._hass.config_entries.async_schedule_reload(entry.entry_id)
            return
        for subentry_id, key in self._keys.items():
            name, _ = self._definitions[subentry_id]
            is_gone = subentry_id not in present
            if is_gone or present[subentry_id][0] != name:
                async_dismiss_failure(self._hass, entry, key)
            if is_gone or entry.disabled_by:
                self._clear_notice(subentry_id)

    def _report(self, subentry_id: str, name: str, error: InvalidRequestError) -> None:
        projector = name_of(self._hass, self._entry)
        problem = explain(error, f"{projector}, {name}") + "."
        _LOGGER.warning("%s", problem)
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            f"{_INVALID}_{subentry_id}",
            is_fixable=False,
            severity=ir.IssueSeverity.ERROR,
            translation_key=_INVALID,
            translation_placeholders={
                "name": projector,
                "command": name,
                "problem": as_plain_text(problem),
            },
        )

    def _clear_notice(self, subentry_id: str) -> None:
        ir.async_delete_issue(self._hass, DOMAIN, f"{_INVALID}_{subentry_id}")
