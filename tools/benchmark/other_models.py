"""The requests that models other than the PT-RZ470 get, on the virtual clock."""

import asyncio
from typing import override

from . import table
from .figures import busiest_minute, per_minute
from .fleet import PROFILES
from .measure import Measure, first_reading, now
from .subject import Subject
from .virtual import VirtualHome

# Seconds: one whole cycle of the slowest polls.
_COUNTING = 600
_COOL_DOWN = 200


class OtherModels(Measure):
    """Each is watched while it is on and has told all that it has, then in standby."""

    name = "models"

    def __init__(self, home: VirtualHome) -> None:
        self._home = home

    @override
    async def take(self) -> list[table.Row]:
        rows = []
        for model in PROFILES:
            subject = self._home.add_serial("on", model)
            on, standby = await self._rates(subject)
            detail = f"{len(self._home.entities(subject))} entities"
            rows += [
                table.generic_requests(model, on=True).judge(on, detail),
                table.generic_requests(model, on=False).judge(standby, detail),
            ]
        subject = self._home.add_lan("on", "jvc_dila")
        on, standby = await self._rates(subject)
        detail = f"a mean of {on:.1f} while on and {standby:.1f} in standby"
        return [*rows, table.DILA_LAN.judge(busiest_minute(subject.log), detail)]

    async def _rates(self, subject: Subject) -> tuple[float, float]:
        async with self._home.polling(subject):
            await first_reading(subject.log)
            on = await self._rate(subject, "on")
            subject.projector.press_power(False)
            await asyncio.sleep(_COOL_DOWN)
            return on, await self._rate(subject, "standby")

    async def _rate(self, subject: Subject, phase: str) -> float:
        start = now()
        await asyncio.sleep(_COUNTING)
        self._home.check_shows(subject, phase)
        return per_minute(subject.log, start, now())
