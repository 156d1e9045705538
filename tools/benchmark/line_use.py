"""The measures of how a busy line is spent."""

import asyncio
from typing import Any, override

from . import table
from .figures import (
    MeasureError,
    exchanges,
    last_new_query,
    mean_slot,
    share_used,
    spread,
)
from .home import Home
from .measure import WINDOW, Measure, now, sleep_until
from .subject import Subject

_COMMANDS = 30


class _ReadOfAll:
    """A projector with every entity enabled."""

    def __init__(self, home: Home, subject: Subject) -> None:
        self.log = subject.log
        self._home = home
        self._subject = subject

    async def prepare(self) -> None:
        await self._home.enable_entities(self._subject)

    async def begin(self) -> float:
        """Have all values read, as after any reload, and return when that began."""
        player = self._subject.entity_ids["media_player"]
        await self._home.call("homeassistant.reload_config_entry", player)
        return await self.log.next_request()

    async def check_still_due(self, start: float) -> None:
        checked_at = now()
        await asyncio.sleep(5)
        if last_new_query(self.log, start) < checked_at:
            raise MeasureError("the read of all values had stopped")

    async def wait(self, after: float, code: bytes, action: str, **data: Any) -> float:
        """Call an action so many seconds after the start of a poll, and time its frame."""
        entity_id = self._subject.entity_ids[action.partition(".")[0]]
        await sleep_until(await self.log.next_request() + after)
        called_at = now()
        sent_at, _ = await asyncio.gather(
            self.log.next_request(code), self._home.call(action, entity_id, **data)
        )
        return sent_at - called_at


class CommandWait(Measure):
    """From the call of an action to the first byte of its frame."""

    name = "wait"

    def __init__(self, home: Home) -> None:
        self._serial = _ReadOfAll(home, home.add_serial("on"))
        self._lan = _ReadOfAll(home, home.add_lan("on"))

    @override
    async def prepare(self) -> None:
        await self._serial.prepare()
        await self._lan.prepare()

    @override
    async def take(self) -> list[table.Row]:
        serial, lan = self._serial, self._lan
        start, lan_start = await serial.begin(), await lan.begin()
        await asyncio.sleep(5)
        slot = mean_slot(exchanges(serial.log, start, now()))
        worst, on_lan = await asyncio.gather(
            self._worst(serial, start, slot), self._worst(lan, lan_start, slot)
        )
        slot = mean_slot(exchanges(serial.log, start, now()))
        power = await serial.wait(0, b"POF", "media_player.turn_off")
        return [
            table.COMMAND_WAIT.judge(
                worst / slot, f"{worst:.3f} s; a slot is {slot:.3f} s"
            ),
            table.POWER_COMMAND.judge(power / slot, f"{power:.3f} s"),
            table.LAN_WAIT.judge(worst / on_lan, f"{on_lan:.3f} s"),
        ]

    async def _worst(self, read: _ReadOfAll, start: float, slot: float) -> float:
        waits = []
        # The last two are the worst moments: as a poll goes out, and just before.
        for index, phase in enumerate([*spread(_COMMANDS - 2), 0, 0.995]):
            if index % 2:
                call = read.wait(
                    phase * slot, b"OMN", "remote.send_command", command="menu"
                )
            else:
                call = read.wait(
                    phase * slot,
                    b"AVL",
                    "media_player.volume_set",
                    volume_level=index / 50,
                )
            waits.append(await call)
        await read.check_still_due(start)
        return max(waits)


class SlotsUsed(Measure):
    """The time that slots fill, of all the time."""

    name = "slots"

    def __init__(self, home: Home) -> None:
        self._read = _ReadOfAll(home, home.add_serial("on"))

    @override
    async def prepare(self) -> None:
        await self._read.prepare()

    @override
    async def take(self) -> list[table.Row]:
        start = await self._read.begin()
        await asyncio.sleep(WINDOW)
        await self._read.check_still_due(start)
        window = exchanges(self._read.log, start, start + WINDOW)
        different = len({exchange.request for exchange in window})
        detail = f"{len(window)} queries, {different} different, in {WINDOW} s"
        return [table.SLOTS_USED.judge(share_used(window, start), detail)]
