"""The measures of jobs that read a whole projector, on the virtual clock."""

from typing import Any, override

from . import table
from .figures import MeasureError, exchanges, mean_slot
from .measure import Measure, first_reading, now
from .subject import Subject
from .virtual import VirtualHome

_WITH_GAP = ("pt_rz470", "pt_dz12000", "pt_f300", "pt_current", "cp_s210")


class _LongJob(Measure):
    def __init__(self, home: VirtualHome) -> None:
        self._home = home

    async def _run(
        self, subject: Subject, action: str, **data: Any
    ) -> tuple[float, float, Any]:
        """Return an action's start, its end and its response."""
        async with self._home.polling(subject):
            await first_reading(subject.log)
            start = now()
            response = await self._home.action(action, subject, **data)
            return start, now(), response


class Backup(_LongJob):
    """The same backup over the serial line and over the LAN."""

    name = "backup"

    @override
    async def take(self) -> list[table.Row]:
        serial, settings = await self._back_up(self._home.add_serial("on"))
        lan, over_lan = await self._back_up(self._home.add_lan("on"))
        if over_lan != settings:
            raise MeasureError(f"one has {settings} settings, and the other {over_lan}")
        detail = f"{lan:.1f} s against {serial:.0f} s, for {settings} settings"
        return [table.LAN_BACKUP.judge(serial / lan, detail)]

    async def _back_up(self, subject: Subject) -> tuple[float, int]:
        start, end, snapshot = await self._run(
            subject, "backup_settings", name=subject.entry_id
        )
        return end - start, len(snapshot["settings"])


class HardwareCheck(_LongJob):
    """The check's time over the slots of its queries. The slowest model counts."""

    name = "check"

    @override
    async def take(self) -> list[table.Row]:
        figures = {model: (await self._check(model))[0] for model in _WITH_GAP}
        detail = ", ".join(f"`{model}` {figures[model]:.2f}" for model in figures)
        figure, seconds = await self._check("dla_g20")
        return [
            table.HARDWARE_CHECK.judge_worst(figures.values(), detail),
            table.HARDWARE_CHECK_WITHOUT_GAP.judge(figure, f"{seconds:.1f} s"),
        ]

    async def _check(self, model: str) -> tuple[float, float]:
        """Return its time over its slots, and its seconds."""
        subject = self._home.add_serial("on", model)
        start, end, report = await self._run(subject, "check_hardware")
        if report["stopped"] or not report["read"]:
            raise MeasureError(f"the check of {model} did not get to its end")
        projector = subject.projector
        window = exchanges(subject.log, start, end, projector.gap, projector.baudrate)
        # A query that had to be repeated for one value counts once.
        queries = sum(
            len({exchange["request"] for exchange in item["exchanges"]})
            for item in report["read"] + report["refused"]
        )
        return (end - start) / (queries * mean_slot(window)), end - start
