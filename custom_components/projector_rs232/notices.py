"""Repair notices, which come and go with what the projector tells."""

from datetime import datetime
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL
from homeassistant.core import (
    CALLBACK_TYPE,
    DOMAIN as HOMEASSISTANT_DOMAIN,
    Event,
    HomeAssistant,
    callback,
)
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_call_later

from .const import DOMAIN
from .coordinator import ProjectorCoordinator
from .device import Device
from .errors import as_plain_text
from .model_check import ModelCheck
from .protocol import LoginError, Model, Phase, Projector
from .swapping import WRONG_PROJECTOR, stranger_on
from .texts import fault_name, setting_name

_OTHER_MODEL = "other_model"
_LIKELY_MODEL = "likely_model"
_LAMP_WORN = "lamp_worn"
_ECO_STANDBY = "eco_standby"

_STANDBY_MODE = "standby_mode"
# Seconds from a turn-off within which standby begins, and its silence is noticed.
_GOING_TO_STANDBY = 300


@callback
def async_clear_notices(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Remove all of an entry's notices."""
    for key in (_OTHER_MODEL, _LIKELY_MODEL, WRONG_PROJECTOR, _LAMP_WORN, _ECO_STANDBY):
        ir.async_delete_issue(hass, DOMAIN, f"{key}_{entry.entry_id}")


class Notices:
    """One projector's notices.

    They outlast a reload and a restart, so that one that is ignored stays so, and one
    stays while the projector cannot be asked.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        projector: Projector,
        device: Device,
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._projector = projector
        self._device = device
        self._model_check = ModelCheck(hass, entry, projector, self._model_found)
        self._was_on = False
        self._cancel_standby_wait: CALLBACK_TYPE | None = None
        self._unwatch_lamp: CALLBACK_TYPE | None = None

    @callback
    def async_start(self, coordinator: ProjectorCoordinator) -> None:
        """Follow the projector until its entry is unloaded."""
        entry, projector = self._entry, self._projector
        lamp = self._data(_LAMP_WORN)
        if lamp and lamp["model"] != projector.model.key:
            self._clear(_LAMP_WORN)
        if self._data(_LIKELY_MODEL).get("chosen") != projector.model.key:
            self._clear(_LIKELY_MODEL)
        if not projector.endpoint.on_lan:
            self._clear(_ECO_STANDBY)
        watched = (_STANDBY_MODE,) if projector.endpoint.on_lan else ()
        entry.async_on_unload(coordinator.async_add_listener(self._check, watched))
        entry.async_on_unload(self._stop)
        entry.async_on_unload(
            self._hass.bus.async_listen(
                ir.EVENT_REPAIRS_ISSUE_REGISTRY_UPDATED, self._name_password_prompt
            )
        )
        self._name_password_prompt()
        self._check()

    @callback
    def _stop(self) -> None:
        self._end_standby_wait()
        self._model_check.async_stop()
        if self._entry.disabled_by:
            async_clear_notices(self._hass, self._entry)

    @callback
    def _check(self) -> None:
        self._check_serial_number()
        self._check_model()
        self._model_check.async_update()
        if self._projector.model.lamp_warnings:
            self._check_lamp()
        if self._projector.endpoint.on_lan:
            self._check_standby()

    @callback
    def _name_password_prompt(
        self, event: Event[ir.EventIssueRegistryUpdatedData] | None = None
    ) -> None:
        """Home Assistant's own notice has the entry's title, which many can share."""
        issue_id = f"config_entry_reauth_{DOMAIN}_{self._entry.entry_id}"
        issue = ir.async_get(self._hass).async_get_issue(HOMEASSISTANT_DOMAIN, issue_id)
        if issue is None or not issue.active:
            return
        named = {**(issue.translation_placeholders or {}), "name": self._device.name}
        if named != issue.translation_placeholders:
            ir.async_create_issue(
                self._hass,
                HOMEASSISTANT_DOMAIN,
                issue_id,
                data=issue.data,
                is_fixable=False,
                issue_domain=DOMAIN,
                severity=ir.IssueSeverity.ERROR,
                translation_key="config_entry_reauth",
                translation_placeholders=named,
            )

    def _check_serial_number(self) -> None:
        projector = self._projector
        if not (found := stranger_on(projector)):
            if projector.available:
                self._clear(WRONG_PROJECTOR)
        elif (self._entry.unique_id or "").endswith(f" {found}"):
            # Reconfigure has checked this projector, and the user has taken it.
            self._hass.loop.call_soon(projector.accept_serial)
        else:
            self._raise(WRONG_PROJECTOR, {"entry_id": self._entry.entry_id})

    @callback
    def _model_found(self, model: Model) -> None:
        chosen = self._projector.model.key
        if model.key == chosen:
            self._clear(_LIKELY_MODEL)
        else:
            data = {"entry_id": self._entry.entry_id, "chosen": chosen}
            self._raise(_LIKELY_MODEL, data | {CONF_MODEL: model.key})

    def _check_model(self) -> None:
        model = self._projector.endpoint.model
        told = self._projector.state.values.get("model_name")
        if told and model.names_itself and not model.is_named(told):
            self._raise(_OTHER_MODEL, model=model.name, told=as_plain_text(told))
        elif told or not model.names_itself:
            self._clear(_OTHER_MODEL)

    def _check_lamp(self) -> None:
        projector = self._projector
        state, warnings = projector.state, projector.model.lamp_warnings
        flags = [
            setting_name(state.commands[k]) for k in warnings if state.values.get(k)
        ]
        faults = warnings.intersection(projector.faults or ())
        told = sorted([*(fault_name(projector.model, key) for key in faults), *flags])
        hours = state.values.get("lamp_hours")
        # A flag drops again once the life is over. Only a reset counter is a new lamp.
        flagged_at = self._data(_LAMP_WORN).get("flagged_at")
        if flags and hours:
            flagged_at = max(hours, flagged_at or 0)
        if told:
            data = {"model": projector.model.key, "flagged_at": flagged_at}
            self._raise(_LAMP_WORN, data, told="; ".join(told))
        elif projector.faults is not None and not 0 < (flagged_at or 0) <= (hours or 0):
            self._clear(_LAMP_WORN)
        self._watch_lamp(bool(self._data(_LAMP_WORN)))

    def _watch_lamp(self, wanted: bool) -> None:
        """Poll what ends a standing notice, even if its entities have been disabled."""
        if wanted and not self._unwatch_lamp:
            keys = ("problem", "lamp_hours", *self._projector.model.lamp_warnings)
            self._unwatch_lamp = self._projector.watch(keys)
        elif self._unwatch_lamp and not wanted:
            self._unwatch_lamp()
            self._unwatch_lamp = None

    def _check_standby(self) -> None:
        """Go by the setting where it can be read, else by a silence after a turn-off."""
        projector = self._projector
        is_on = bool(projector.is_on)
        if is_on != self._was_on:
            self._was_on = is_on
            self._end_standby_wait()
            if not is_on:
                self._start_standby_wait()
        mode = projector.state.values.get(_STANDBY_MODE)
        if mode == "eco":
            self._raise(_ECO_STANDBY)
        elif mode:
            self._clear(_ECO_STANDBY)
            if projector.phase is Phase.STANDBY:
                self._end_standby_wait()
        elif (
            self._cancel_standby_wait
            and projector.outage
            and not isinstance(projector.outage, LoginError)
            and not stranger_on(projector)
        ):
            self._raise(_ECO_STANDBY)

    def _start_standby_wait(self) -> None:
        @callback
        def passed(_: datetime) -> None:
            self._cancel_standby_wait = None
            projector = self._projector
            if projector.available and _STANDBY_MODE not in projector.state.values:
                self._clear(_ECO_STANDBY)

        self._cancel_standby_wait = async_call_later(
            self._hass, _GOING_TO_STANDBY, passed
        )

    def _end_standby_wait(self) -> None:
        if self._cancel_standby_wait:
            self._cancel_standby_wait()
            self._cancel_standby_wait = None

    def _issue_id(self, key: str) -> str:
        return f"{key}_{self._entry.entry_id}"

    def _data(self, key: str) -> dict[str, Any]:
        issue = ir.async_get(self._hass).async_get_issue(DOMAIN, self._issue_id(key))
        return (issue and issue.data) or {}

    def _raise(self, key: str, data: dict[str, Any] | None = None, **told: str) -> None:
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            self._issue_id(key),
            data=data,
            is_fixable=key in (_LIKELY_MODEL, WRONG_PROJECTOR),
            is_persistent=True,
            severity=ir.IssueSeverity.ERROR
            if key == WRONG_PROJECTOR
            else ir.IssueSeverity.WARNING,
            translation_key=key,
            # The name is only in the title, which is not Markdown.
            translation_placeholders={"name": self._device.name, **told},
        )

    def _clear(self, key: str) -> None:
        ir.async_delete_issue(self._hass, DOMAIN, self._issue_id(key))
