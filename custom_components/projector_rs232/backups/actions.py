"""The actions that take, restore, list and delete backups."""

from copy import deepcopy
from typing import Any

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

from ..actions.fields import NAME
from ..actions.targets import async_register_action
from ..errors import translate, translated
from ..protocol import (
    MODELS,
    InvalidRequestError,
    Model,
    ProjectorError,
    Report,
    parse_snapshot,
    quoted,
    restore,
    take_snapshot,
)
from ..runtime import Runtime
from .pasted import async_unpack
from .store import Backup, async_get_store, full_name, tidy

_MOST_MENUS = 50


async def _backup_settings(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    entry, projector = runtime.entry, runtime.projector
    store, name = await async_get_store(call.hass), tidy(call.data[ATTR_NAME])
    with translated(runtime.name):
        if not (name and name.isprintable()):
            raise InvalidRequestError("invalid_name", name=quoted(call.data[ATTR_NAME]))
        store.check_room(entry, name)
        with runtime.backup_progress.running("backup") as progress:
            snapshot = await take_snapshot(projector, progress)
    kept = {
        "name": name,
        "projector": entry.title,
        "created": dt_util.utcnow().isoformat(timespec="seconds"),
        **snapshot.as_dict(),
    }
    await store.async_put(entry, projector.model.series, kept)
    return deepcopy(kept)


async def _restore_settings(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    entry, projector = runtime.entry, runtime.projector
    name, pasted = call.data.get(ATTR_NAME, "").strip(), call.data.get("snapshot")
    dry_run = call.data["dry_run"]
    with translated(runtime.name):
        if bool(name) == (pasted not in (None, "")):
            raise InvalidRequestError("name_or_snapshot")
        if name:
            store = await async_get_store(call.hass)
            pasted = store.find(entry, projector.model.series, name)["snapshot"]
        snapshot = parse_snapshot(
            await async_unpack(call.hass, pasted), projector.model, MODELS
        )
        with runtime.backup_progress.running(
            "dry_run" if dry_run else "restore"
        ) as progress:
            report = await restore(
                projector, snapshot, progress, menus=call.data["menus"], dry_run=dry_run
            )
        # A caller who takes no report must still learn of a refusal.
        if report.refused and not call.return_response:
            key, error = next(iter(report.refused.items()))
            raise ProjectorError(
                "restore_incomplete",
                count=len(report.refused),
                first=_in_words(snapshot.model, key, error),
            )
    return {"dry_run": dry_run, **_shown(report, snapshot.model)}


def _in_words(model: Model, key: str, error: ProjectorError) -> str:
    command = model.commands.get(key)
    return str(translate(error, command.label if command else key))


def _shown(report: Report, model: Model) -> dict[str, Any]:
    def reasons(errors: dict[str, ProjectorError]) -> dict[str, str]:
        return {key: _in_words(model, key, error) for key, error in errors.items()}

    return {
        "changed": {
            key: {"from": before, "to": after}
            for key, (before, after) in report.changed.items()
        },
        "equal": report.equal,
        "skipped": reasons(report.skipped),
        "refused": reasons(report.refused),
    }


def _summary(backup: Backup, name: str) -> dict[str, Any]:
    snapshot = backup["snapshot"]
    return {
        "name": name,
        **{key: snapshot[key] for key in ("created", "model", "input", "picture_mode")},
        "settings": len(snapshot["settings"]),
        "unread": len(snapshot["unread"]),
    }


async def _list_backups(runtime: Runtime, call: ServiceCall) -> ServiceResponse:
    entry, store = runtime.entry, await async_get_store(call.hass)
    others = store.of_others(entry, runtime.projector.model.series)
    return {
        "backups": [_summary(b, b["snapshot"]["name"]) for b in store.of(entry)],
        "of_other_projectors": [_summary(b, full_name(b)) for b in others],
    }


async def _delete_backup(runtime: Runtime, call: ServiceCall) -> None:
    entry, store = runtime.entry, await async_get_store(call.hass)
    series = runtime.projector.model.series
    with translated(runtime.name):
        await store.async_delete(entry, store.find(entry, series, call.data[ATTR_NAME]))


@callback
def async_setup_backup_actions(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_register_action(
        hass,
        "backup_settings",
        _backup_settings,
        {vol.Required(ATTR_NAME): NAME},
        SupportsResponse.OPTIONAL,
    )
    async_register_action(
        hass,
        "restore_settings",
        _restore_settings,
        {
            vol.Optional(ATTR_NAME): cv.string,
            vol.Optional("snapshot"): object,
            vol.Optional("dry_run", default=False): cv.boolean,
            vol.Optional("menus", default=list): vol.All(
                cv.ensure_list, vol.Length(max=_MOST_MENUS), [cv.string]
            ),
        },
        SupportsResponse.OPTIONAL,
    )
    async_register_action(
        hass, "list_backups", _list_backups, {}, SupportsResponse.ONLY
    )
    async_register_action(
        hass,
        "delete_backup",
        _delete_backup,
        {vol.Required(ATTR_NAME): cv.string},
        SupportsResponse.NONE,
    )
