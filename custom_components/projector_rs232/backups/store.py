"""Keeps backups by projector and name. They outlast the projector's entry."""

import asyncio
from dataclasses import dataclass, replace
import logging
from typing import Any
import unicodedata

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey
import voluptuous as vol

from ..const import DOMAIN
from ..device import name_of
from ..protocol import InvalidRequestError, ProjectorError, quoted, suggestions
from ..state_store import LOAD_ERRORS

_LOGGER = logging.getLogger(__name__)

MAX_BACKUPS = 100

_KEY: HassKey[BackupStore] = HassKey(f"{DOMAIN}_backups")
_FILE = vol.Schema({vol.Required("backups"): list}, extra=vol.ALLOW_EXTRA)
_RECORD = vol.Schema(
    {
        "entry_id": str,
        "series": str,
        vol.Optional("protected"): bool,
        "snapshot": {
            **dict.fromkeys(("name", "projector", "created", "model"), str),
            **dict.fromkeys(("input", "picture_mode"), vol.Maybe(str)),
            **dict.fromkeys(("settings", "unread"), dict),
        },
    },
    required=True,
    extra=vol.ALLOW_EXTRA,
)


@dataclass(frozen=True, eq=False)
class Backup:
    """One record of the file. A damaged one is written back as it was found."""

    record: Any
    name: str
    damaged: bool = False

    @property
    def entry_id(self) -> str:
        """Return the entry of the projector that it belongs to."""
        return str(_field(self.record, "entry_id"))

    @property
    def series(self) -> str:
        """Return the series of models that can restore it."""
        return str(_field(self.record, "series"))

    @property
    def projector(self) -> str:
        """Return the name that its projector had then."""
        return str(_field(self.record, "snapshot", "projector"))

    @property
    def protected(self) -> bool:
        """Return whether only an admin may replace or delete it."""
        return bool(_field(self.record, "protected"))

    @property
    def snapshot(self) -> dict[str, Any]:
        """Return the snapshot, or raise if the record is damaged."""
        if self.damaged:
            raise ProjectorError("backup_damaged", name=quoted(self.name))
        return dict(self.record["snapshot"])


def _field(record: object, *path: str) -> object:
    for key in path:
        record = record.get(key) if isinstance(record, dict) else None
    return record


def _read_record(number: int, record: object) -> Backup:
    name = str(_field(record, "snapshot", "name") or f"#{number}")
    try:
        _RECORD(record)
    except vol.Invalid as error:
        _LOGGER.warning("The stored backup %s is damaged: %s", quoted(name), error)
        return Backup(record, name, damaged=True)
    return Backup(record, name)


def tidy(name: str) -> str:
    """Return a name without stray spaces, and with its accents in one form."""
    return " ".join(unicodedata.normalize("NFC", name).split())


def _alike(one: str, other: str) -> bool:
    def parts(name: str) -> list[str]:
        return [tidy(part).casefold() for part in name.split("/")]

    return parts(one) == parts(other)


def _check_right_to(backup: Backup, *, is_admin: bool) -> None:
    if backup.protected and not is_admin:
        raise InvalidRequestError("backup_protected", name=quoted(backup.name))


class BackupStore:
    """All projectors' backups, oldest first."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._store = Store[dict[str, Any]](
            hass, 1, f"{DOMAIN}.backups", atomic_writes=True
        )
        self._backups: list[Backup] = []
        self._loaded = False
        self._lock = asyncio.Lock()

    async def async_load(self) -> None:
        """Read the file once. One that cannot be read is never overwritten."""
        async with self._lock:
            if self._loaded:
                return
            try:
                stored = await self._store.async_load()
                records = [] if stored is None else _FILE(stored)["backups"]
            except LOAD_ERRORS as error:
                raise ProjectorError(
                    "backups_unreadable", file=self._store.key
                ) from error
            self._backups = [_read_record(*each) for each in enumerate(records, 1)]
            self._loaded = True

    def of(self, entry: ConfigEntry) -> list[Backup]:
        """Return a projector's own backups."""
        return [b for b in self._whole if b.entry_id == entry.entry_id]

    def of_others(self, entry: ConfigEntry, series: str | None = None) -> list[Backup]:
        """Return the backups of other projectors, of one series or of any."""
        return [
            backup
            for backup in self._whole
            if backup.entry_id != entry.entry_id and series in (None, backup.series)
        ]

    def damaged(self, entry: ConfigEntry) -> list[Backup]:
        """Return the damaged records that are not known to be another projector's."""
        return [
            b for b in self._backups if b.damaged and self._owner(b) in (None, entry)
        ]

    def full_name(self, backup: Backup) -> str:
        """Return the name that tells a backup from other projectors' backups."""
        owner = self._owner(backup)
        projector = name_of(self._hass, owner) if owner else backup.projector
        return f"{projector}/{backup.name}"

    def find(self, entry: ConfigEntry, series: str, name: str) -> Backup:
        """Return the projector's own backup of this name, or else another's."""
        own, kindred = self.of(entry), self.of_others(entry, series)
        # A damaged or foreign one is found too, so that its refusal can give the reason.
        for backups in (own, self.damaged(entry), kindred, self.of_others(entry)):
            found = {
                self.full_name(backup): backup
                for backup in backups
                if _alike(name, backup.name)
                or _alike(name, self.full_name(backup))
                or _alike(name, f"{backup.projector}/{backup.name}")
            }
            if len(found) > 1:
                raise InvalidRequestError(
                    "backup_ambiguous", name=quoted(name), valid=", ".join(found)
                )
            if found:
                return found.popitem()[1]
        names = [*(backup.name for backup in own), *map(self.full_name, kindred)]
        if not names:
            raise InvalidRequestError("no_backups")
        raise InvalidRequestError(
            "unknown_backup", name=quoted(name), valid=suggestions(name, names)
        )

    def check_room(
        self, entry: ConfigEntry, name: str, *, is_admin: bool
    ) -> Backup | None:
        """Raise if no backup can be stored under a name. Return the one it would replace."""
        own = self.of(entry)
        if earlier := next((b for b in own if _alike(name, b.name)), None):
            _check_right_to(earlier, is_admin=is_admin)
        elif len(own) >= MAX_BACKUPS:
            raise InvalidRequestError("too_many_backups", limit=MAX_BACKUPS)
        return earlier

    async def async_put(
        self,
        entry: ConfigEntry,
        series: str,
        snapshot: dict[str, Any],
        *,
        protect: bool,
        is_admin: bool,
    ) -> Backup | None:
        """Store a snapshot. Return the backup that it has replaced, if any."""
        record: dict[str, Any] = {
            "entry_id": entry.entry_id,
            "series": series,
            "snapshot": snapshot,
        }
        async with self._lock:
            earlier = self.check_room(entry, snapshot["name"], is_admin=is_admin)
            if protect or (earlier and earlier.protected):
                record["protected"] = True
            others = [backup for backup in self._backups if backup is not earlier]
            await self._async_save([*others, Backup(record, snapshot["name"])])
        return earlier

    async def async_protect(
        self, entry: ConfigEntry, series: str, name: str, *, protected: bool
    ) -> None:
        """Mark a backup as protected, or take the mark away."""
        async with self._lock:
            backup = self._find_to_change(entry, series, name)
            record = {**backup.record, "snapshot": backup.snapshot}
            marked = replace(backup, record=record | {"protected": protected})
            await self._async_save(
                [marked if b is backup else b for b in self._backups]
            )

    async def async_delete(
        self, entry: ConfigEntry, series: str, name: str, *, is_admin: bool
    ) -> None:
        """Delete a backup."""
        async with self._lock:
            backup = self._find_to_change(entry, series, name)
            _check_right_to(backup, is_admin=is_admin)
            await self._async_save([b for b in self._backups if b is not backup])

    @property
    def _whole(self) -> list[Backup]:
        return [backup for backup in self._backups if not backup.damaged]

    def _owner(self, backup: Backup) -> ConfigEntry | None:
        return self._hass.config_entries.async_get_entry(backup.entry_id)

    def _find_to_change(self, entry: ConfigEntry, series: str, name: str) -> Backup:
        """Return a backup that is the projector's own, or a removed projector's."""
        backup = self.find(entry, series, name)
        if self._owner(backup) not in (None, entry):
            raise InvalidRequestError(
                "backup_of_another", name=quoted(self.full_name(backup))
            )
        return backup

    async def _async_save(self, backups: list[Backup]) -> None:
        data = {"backups": [backup.record for backup in backups]}
        # A caller that is cancelled from here on does not stop the write.
        before, self._backups = self._backups, backups
        try:
            await self._store.async_save(data)
            # Store only logs a write that fails, so the file is read back.
            saved = await self._store.async_load() == data
        except (OSError, *LOAD_ERRORS):
            _LOGGER.exception("Cannot write %s", self._store.key)
            saved = False
        if not saved:
            self._backups = before
            raise ProjectorError("backup_not_saved")


@singleton(_KEY)
@callback
def _async_store(hass: HomeAssistant) -> BackupStore:
    return BackupStore(hass)


async def async_get_store(hass: HomeAssistant) -> BackupStore:
    """Return the one store, which is read when first needed."""
    store = _async_store(hass)
    await store.async_load()
    return store
