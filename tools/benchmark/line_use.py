"""The measures of how a busy serial line is spent."""

import asyncio
from time import monotonic
from typing import Any, override

from . import table
from .figures import (
    MeasureError,
    exchanges,
    last_new_query,
    longest_round,
    mean_slot,
    share_used,
    spread,
)
from .home import Home
from .measure import WINDOW, Measure, sleep_until

_COMMANDS = 30
_CHAIN = 16
# Seconds: three rounds, and far more than a first reading of the chain takes.
_STEADY_CHAIN = 30
_LONGEST_FIRST_READ = 600


class _ReadOfAll(Measure):
    """A projector with every entity enabled."""

    def __init__(self, home: Home) -> None:
        self._home = home
        self._subject = home.add_serial("on")

    @override
    async def prepare(self) -> None:
        await self._home.enable_entities(self._subject)

    async def _make_all_due(self) -> float:
        player = self._subject.entity_ids["media_player"]
        await self._home.call("homeassistant.update_entity", player)
        return await self._subject.log.next_request()

    async def _check_still_due(self, start: float) -> None:
        now = monotonic()
        await asyncio.sleep(5)
        if last_new_query(self._subject.log, start) < now:
            raise MeasureError("the read of all values had stopped")


class CommandWait(_ReadOfAll):
    """From the call of an action to the first byte of its frame."""

    name = "wait"

    @override
    async def take(self) -> list[table.Row]:
        start = await self._make_all_due()
        await asyncio.sleep(5)
        slot = mean_slot(exchanges(self._subject.log, start, monotonic()))
        waits = []
        # The last two are the worst moments: as a poll goes out, and just before.
        for index, phase in enumerate([*spread(_COMMANDS - 2), 0, 0.995]):
            if index % 2:
                call = self._wait(
                    phase * slot, b"OMN", "remote.send_command", command="menu"
                )
            else:
                call = self._wait(
                    phase * slot,
                    b"AVL",
                    "media_player.volume_set",
                    volume_level=index / 50,
                )
            waits.append(await call)
        await self._check_still_due(start)
        slot = mean_slot(exchanges(self._subject.log, start, monotonic()))
        power = await self._wait(0, b"POF", "media_player.turn_off")
        return [
            table.COMMAND_WAIT.judge(
                max(waits) / slot, f"{max(waits):.3f} s; a slot is {slot:.3f} s"
            ),
            table.POWER_COMMAND.judge(power / slot, f"{power:.3f} s"),
        ]

    async def _wait(self, after: float, code: bytes, action: str, **data: Any) -> float:
        """Call an action so many seconds after the start of a poll."""
        log = self._subject.log
        entity_id = self._subject.entity_ids[action.partition(".")[0]]
        await sleep_until(await log.next_request() + after)
        called_at = monotonic()
        sent_at, _ = await asyncio.gather(
            log.next_request(code), self._home.call(action, entity_id, **data)
        )
        return sent_at - called_at


class SlotsUsed(_ReadOfAll):
    """The time that slots fill, of all the time."""

    name = "slots"

    @override
    async def take(self) -> list[table.Row]:
        start = await self._make_all_due()
        await asyncio.sleep(WINDOW)
        await self._check_still_due(start)
        window = exchanges(self._subject.log, start, start + WINDOW)
        different = len({exchange.request for exchange in window})
        detail = f"{len(window)} queries, {different} different, in {WINDOW} s"
        return [table.SLOTS_USED.judge(share_used(window, start), detail)]


class ChainRound(Measure):
    """From one power query to the next for the same projector."""

    name = "chain"

    def __init__(self, home: Home) -> None:
        self._log = home.add_chain("on", [*range(1, _CHAIN + 1)])[0].log

    @override
    async def take(self) -> list[table.Row]:
        log = self._log
        await log.next_request()
        began = log[0][0]
        while (read_at := last_new_query(log, began)) + _STEADY_CHAIN > monotonic():
            if read_at > began + _LONGEST_FIRST_READ:
                raise MeasureError("the first reading of the chain did not end")
            await sleep_until(read_at + _STEADY_CHAIN)
        queries = [b"\x02AD%02d;Q$S\x03" % n for n in range(1, _CHAIN + 1)]
        steady = exchanges(log, read_at, monotonic())
        slots = _CHAIN * mean_slot(e for e in steady if e.request in queries)
        longest = longest_round(steady, queries)
        at_first = longest_round(exchanges(log, began, monotonic()), queries)
        return [
            table.CHAIN_ROUND.judge(longest / slots, f"{longest:.2f} s"),
            table.CHAIN_FIRST_READ.judge(
                at_first / slots, f"{at_first:.0f} s; it takes {read_at - began:.0f} s"
            ),
        ]
