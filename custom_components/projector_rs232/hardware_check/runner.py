"""Runs a projector's hardware check, shows its progress and keeps its reports."""

import asyncio
from collections.abc import Callable
import logging

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store
import voluptuous as vol

from ..const import DOMAIN
from ..protocol import Projector, ProjectorError, check_hardware
from ..state_store import LOAD_ERRORS
from .report import Report, build_report

_LOGGER = logging.getLogger(__name__)

_SHAPE = vol.Schema(
    [{vol.Required(key): str for key in ("model", "phase", "summary")}],
    extra=vol.ALLOW_EXTRA,
)


def check_notification_id(entry: ConfigEntry) -> str:
    """Return the ID of the notification that shows a check's progress and summary."""
    return f"{entry.entry_id}_check_hardware"


@callback
def async_dismiss_check(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Remove that notification."""
    persistent_notification.async_dismiss(hass, check_notification_id(entry))


class ReportStore(Store[list[Report]]):
    """The last report of each phase, newest first. They are too large to keep in memory."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, 1, f"{DOMAIN}.{entry.entry_id}.hardware_check")

    async def async_reports(self) -> list[Report]:
        """Return the reports. A new check replaces a file that cannot be used."""
        try:
            reports = await self.async_load() or []
            _SHAPE(reports)
        except LOAD_ERRORS as error:
            _LOGGER.warning("The stored hardware checks cannot be used (%r)", error)
            return []
        return reports

    async def async_add(self, report: Report) -> None:
        """Keep a report, and those that it adds to: the same model's in other phases."""
        others = [
            other
            for other in await self.async_reports()
            if other["model"] == report["model"] and other["phase"] != report["phase"]
        ]
        await self.async_save([report, *others])


class HardwareCheck:
    """A check runs on when its caller goes, and a second caller shares its report."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        projector: Projector,
        changed: Callable[[], None],
    ) -> None:
        # 100 after a check that has ended, and None after one that was cut short.
        self.percent: int | None = None
        self._hass = hass
        self._entry = entry
        self._projector = projector
        self._changed = changed
        self._task: asyncio.Task[Report | ProjectorError] | None = None

    @property
    def running(self) -> bool:
        """Return whether a check is under way."""
        return self.percent not in (None, 100)

    async def async_last_report(self) -> Report | None:
        """Return the report of the last check, if there has been one."""
        reports = await ReportStore(self._hass, self._entry).async_reports()
        return reports[0] if reports else None

    async def async_run(self) -> Report:
        """Check the projector, and return the report."""
        if self._task is None or self._task.done():
            # It has to end before the projector leaves its port.
            self._task = self._projector.tasks.spawn(self._async_check())
        task = self._task
        await asyncio.wait([task])
        if self._task is task:
            self._task = None
        if task.cancelled():
            raise ProjectorError("unloaded")
        if isinstance(result := task.result(), ProjectorError):
            raise result
        return result

    async def _async_check(self) -> Report | ProjectorError:
        """Return an error too, since nobody may be left to catch it."""
        started, percent = self._hass.loop.time(), None
        self._show(0)
        try:
            check = await check_hardware(self._projector, self._advance)
            seconds = self._hass.loop.time() - started
            report = build_report(self._projector, self._entry.data, check, seconds)
            await ReportStore(self._hass, self._entry).async_add(report)
            percent = None if check.stopped_by else 100
        except ProjectorError as error:
            return error
        finally:
            self._show(percent)
        return report

    def _advance(self, share: float) -> None:
        self._show(min(int(100 * share), 99))

    def _show(self, percent: int | None) -> None:
        if percent != self.percent:
            self.percent = percent
            self._changed()
