"""Keeps backups by projector and name. They outlast the projector's entry."""

from typing import Any, TypedDict

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..protocol import InvalidRequestError, quoted, suggestions

MAX_BACKUPS = 100

_KEY: HassKey[BackupStore] = HassKey(f"{DOMAIN}_backups")


class Backup(TypedDict):
    """One stored snapshot."""

    entry_id: str
    series: str
    snapshot: dict[str, Any]


def tidy(name: str) -> str:
    """Return a name without stray spaces."""
    return " ".join(name.split())


def full_name(backup: Backup) -> str:
    """Return the name that tells a backup from other projectors' backups."""
    return "{projector}/{name}".format_map(backup["snapshot"])


def _alike(one: str, other: str) -> bool:
    def parts(name: str) -> list[str]:
        return [tidy(part) for part in name.casefold().split("/")]

    return parts(one) == parts(other)


class BackupStore:
    """All projectors' backups, oldest first."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._store = Store[dict[str, list[Backup]]](
            hass, 1, f"{DOMAIN}.backups", atomic_writes=True
        )
        self._backups: list[Backup] = []

    async def async_load(self) -> None:
        """Read what is stored."""
        if stored := await self._store.async_load():
            self._backups = stored["backups"]

    def of(self, entry: ConfigEntry) -> list[Backup]:
        """Return a projector's own backups."""
        return [b for b in self._backups if b["entry_id"] == entry.entry_id]

    def of_others(self, entry: ConfigEntry, series: str | None = None) -> list[Backup]:
        """Return the backups of other projectors, of one series or of any."""
        return [
            backup
            for backup in self._backups
            if backup["entry_id"] != entry.entry_id
            and series in (None, backup["series"])
        ]

    def find(self, entry: ConfigEntry, series: str, name: str) -> Backup:
        """Return the projector's own backup of this name, or else another's."""
        own, kindred = self.of(entry), self.of_others(entry, series)
        # A foreign one is found too, so that its refusal can give the reason.
        for backups in (own, kindred, self.of_others(entry)):
            found = {
                full_name(backup): backup
                for backup in backups
                if _alike(name, backup["snapshot"]["name"])
                or _alike(name, full_name(backup))
            }
            if len(found) > 1:
                raise InvalidRequestError(
                    "backup_ambiguous", name=quoted(name), valid=", ".join(found)
                )
            if found:
                return found.popitem()[1]
        names = [b["snapshot"]["name"] for b in own] + [full_name(b) for b in kindred]
        if not names:
            raise InvalidRequestError("no_backups")
        raise InvalidRequestError(
            "unknown_backup", name=quoted(name), valid=suggestions(name, names)
        )

    def check_room(self, entry: ConfigEntry, name: str) -> None:
        """Raise if a backup of this name would be one too many."""
        if len(self.of(entry)) >= MAX_BACKUPS and not self._named(entry, name):
            raise InvalidRequestError("too_many_backups", limit=MAX_BACKUPS)

    async def async_put(
        self, entry: ConfigEntry, series: str, snapshot: dict[str, Any]
    ) -> None:
        """Store a snapshot, in place of the projector's earlier one of that name."""
        for earlier in self._named(entry, snapshot["name"]):
            self._backups.remove(earlier)
        self._backups.append(
            Backup(entry_id=entry.entry_id, series=series, snapshot=snapshot)
        )
        await self._async_save()

    async def async_delete(self, entry: ConfigEntry, backup: Backup) -> None:
        """Delete a backup that is the projector's own, or a removed projector's."""
        owner = self._hass.config_entries.async_get_entry(backup["entry_id"])
        if owner not in (None, entry):
            raise InvalidRequestError(
                "backup_of_another", name=quoted(full_name(backup))
            )
        self._backups.remove(backup)
        await self._async_save()

    def _named(self, entry: ConfigEntry, name: str) -> list[Backup]:
        return [b for b in self.of(entry) if _alike(name, b["snapshot"]["name"])]

    async def _async_save(self) -> None:
        await self._store.async_save({"backups": list(self._backups)})


@singleton(_KEY, async_=True)
async def async_get_store(hass: HomeAssistant) -> BackupStore:
    """Return the one store, which is read when first needed."""
    store = BackupStore(hass)
    await store.async_load()
    return store
