"""The actions that take, restore and manage backups."""

from copy import deepcopy

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_NAME
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..actions.fields import NAME, text_of
from ..actions.targets import async_is_admin, async_register_action, async_require_admin
from ..errors import translated
from ..protocol import (
    InvalidRequestError,
    ProjectorError,
    Snapshot,
    quoted,
    restore,
    take_snapshot,
)
from ..runtime import Runtime
from .pasted import async_read_pasted
from .report import backup_summary, listed, reason_in_words, restore_response
from .store import async_get_store, tidy

_MOST_MENUS = 50
# A projector's name, a slash and a backup's name.
_FULL_NAME = text_of(500)


def _pasted(call: ServiceCall) -> object | None:
    pasted = call.data.get("snapshot")
    return None if pasted == "" else pasted


async def _async_parse(runtime: Runtime, pasted: object) -> Snapshot:
    snapshot = await async_read_pasted(runtime.hass, pasted, runtime.projector.model)
    # The entry may have been deleted or reloaded meanwhile.
    entry = runtime.entry
    if entry.state is not ConfigEntryState.LOADED or entry.runtime_data is not runtime:
        raise ProjectorError("unloaded")
    return snapshot


async def _backup_settings(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    entry, projector = runtime.entry, runtime.projector
    name, protect = tidy(call.data[ATTR_NAME]), call.data["protected"]
    if protect:
        await async_require_admin(call.hass, call.context)
    is_admin = await async_is_admin(call.hass, call.context)
    with translated(runtime.name):
        if not (name and name.isprintable()):
            raise InvalidRequestError("invalid_name", name=quoted(call.data[ATTR_NAME]))
        store = await async_get_store(call.hass)
        store.check_room(entry, name, is_admin=is_admin)
        if (pasted := _pasted(call)) is not None:
            snapshot = await _async_parse(runtime, pasted)
        else:
            with runtime.backup_progress.running("backup") as progress:
                snapshot = await take_snapshot(projector, progress)
        kept = {
            "name": name,
            "projector": runtime.name,
            "created": dt_util.utcnow().isoformat(timespec="seconds"),
            **snapshot.as_dict(),
        }
        replaced = await store.async_put(
            entry, projector.model.series, kept, protect=protect, is_admin=is_admin
        )
    return {
        "summary": backup_summary(snapshot, replaced),
        "replaced": replaced is not None,
        **deepcopy(kept),
    }


async def _restore_settings(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    entry, projector = runtime.entry, runtime.projector
    name, pasted = call.data.get(ATTR_NAME, "").strip(), _pasted(call)
    dry_run = call.data["dry_run"]
    with translated(runtime.name):
        if bool(name) == (pasted is not None):
            raise InvalidRequestError("name_or_snapshot")
        if name:
            store = await async_get_store(call.hass)
            pasted = store.find(entry, projector.model.series, name).snapshot
        snapshot = await _async_parse(runtime, pasted)
        with runtime.backup_progress.running(
            "dry_run" if dry_run else "restore"
        ) as progress:
            report = await restore(
                projector,
                snapshot,
                progress,
                menus=call.data["menus"],
                alignment=call.data["alignment"],
                dry_run=dry_run,
            )
        # A caller who takes no report must still learn of a refusal.
        if report.refused and not call.return_response:
            key, error = next(iter(report.refused.items()))
            raise ProjectorError(
                "restore_incomplete",
                count=len(report.refused),
                first=reason_in_words(snapshot.model, key, error),
            )
    return restore_response(report, snapshot.model, dry_run=dry_run)


async def _list_backups(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    entry = runtime.entry
    with translated(runtime.name):
        store = await async_get_store(call.hass)
    others = store.of_others(entry, runtime.projector.model.series)
    return {
        "backups": [listed(backup, backup.name) for backup in store.of(entry)],
        "of_other_projectors": [listed(b, store.full_name(b)) for b in others],
        "damaged": [backup.name for backup in store.damaged(entry)],
    }


async def _get_backup(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    series, name = runtime.projector.model.series, call.data[ATTR_NAME]
    with translated(runtime.name):
        store = await async_get_store(call.hass)
        return deepcopy(store.find(runtime.entry, series, name).snapshot)


async def _protect_backup(runtime: Runtime, call: ServiceCall) -> None:
    series, name = runtime.projector.model.series, call.data[ATTR_NAME]
    with translated(runtime.name):
        store = await async_get_store(call.hass)
        await store.async_protect(
            runtime.entry, series, name, protected=call.data["protected"]
        )


async def _delete_backup(runtime: Runtime, call: ServiceCall) -> None:
    series, name = runtime.projector.model.series, call.data[ATTR_NAME]
    is_admin = await async_is_admin(call.hass, call.context)
    with translated(runtime.name):
        store = await async_get_store(call.hass)
        await store.async_delete(runtime.entry, series, name, is_admin=is_admin)


@callback
def async_setup_backup_actions(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_register_action(
        hass,
        "backup_settings",
        _backup_settings,
        {
            vol.Required(ATTR_NAME): NAME,
            vol.Optional("protected", default=False): cv.boolean,
            vol.Optional("snapshot"): object,
        },
        SupportsResponse.OPTIONAL,
    )
    async_register_action(
        hass,
        "restore_settings",
        _restore_settings,
        {
            vol.Optional(ATTR_NAME): _FULL_NAME,
            vol.Optional("snapshot"): object,
            vol.Optional("dry_run", default=False): cv.boolean,
            vol.Optional("alignment", default=True): cv.boolean,
            vol.Optional("menus", default=list): vol.All(
                cv.ensure_list, vol.Length(max=_MOST_MENUS), [text_of(500)]
            ),
        },
        SupportsResponse.OPTIONAL,
    )
    async_register_action(
        hass, "list_backups", _list_backups, {}, SupportsResponse.ONLY
    )
    async_register_action(
        hass,
        "get_backup",
        _get_backup,
        {vol.Required(ATTR_NAME): _FULL_NAME},
        SupportsResponse.ONLY,
    )
    async_register_action(
        hass,
        "protect_backup",
        _protect_backup,
        {
            vol.Required(ATTR_NAME): _FULL_NAME,
            vol.Optional("protected", default=True): cv.boolean,
        },
        SupportsResponse.NONE,
        admin_only=True,
    )
    async_register_action(
        hass,
        "delete_backup",
        _delete_backup,
        {vol.Required(ATTR_NAME): _FULL_NAME},
        SupportsResponse.NONE,
    )
