"""The measures of projectors that share a serial port, on the virtual clock."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import replace
from typing import override

from . import table
from .figures import (
    GAP,
    MeasureError,
    exchanges,
    first_time_for_all,
    longest_wait,
    mean_slot,
    request_times,
    spread,
)
from .measure import Measure, first_reading, now, sleep_until
from .subject import Subject
from .virtual import VirtualHome

LENGTHS = (4, 16)

_QUERIES = {"power": b"Q$S", "input": b"QIN", "AV mute": b"QSH"}
# Seconds after the first reading. The slowest values are polled every 600 s.
_STEADY = 700
_CUE_CHAIN = 4
_DEAF_AT_START = "pt_dz12000"
_EPISODES = 8
# Seconds between the cues of one episode, and the number of them.
_CUE_EVERY = 6
_CUES = 7
# Seconds for a projector that is back to be found and read.
_RECOVERY = 70


def _frames(length: int, query: bytes) -> list[bytes]:
    return [b"\x02AD%02d;%s\x03" % (n, query) for n in range(1, length + 1)]


class ChainRounds(Measure):
    """From one reading of a value to the next on the same projector."""

    name = "chain"

    def __init__(self, home: VirtualHome) -> None:
        self._home = home

    @override
    async def take(self) -> list[table.Row]:
        rows = []
        for length in LENGTHS:
            chain = self._home.add_chain("on", length)
            targets = {
                _QUERIES[value]: table.chain_on(length, value) for value in _QUERIES
            }
            rows += await self._watch(chain, "on", targets)
        for length in LENGTHS:
            chain = self._home.add_chain("standby", length)
            targets = {_QUERIES["power"]: table.chain_in_standby(length)}
            rows += await self._watch(chain, "standby", targets)
        return rows

    async def _watch(
        self, chain: list[Subject], phase: str, targets: dict[bytes, table.Target]
    ) -> list[table.Row]:
        log, length = chain[0].log, len(chain)
        async with self._home.polling(*chain):
            began, read_at = await first_reading(log)
            await sleep_until(read_at + _STEADY)
            for subject in chain:
                self._home.check_shows(subject, phase)
            end = now()
        # Either of the two queries tells the power.
        whole = [
            replace(exchange, request=exchange.request.replace(b"QPW", b"Q$S"))
            for exchange in exchanges(log, began, end)
        ]
        slot = mean_slot(whole)
        rows = []
        for query, target in targets.items():
            frames = _frames(length, query)
            known_at = first_time_for_all(whole, frames)
            longest = longest_wait(whole, frames, began)
            detail = ""
            if phase == "standby":
                # The very first reading takes two queries, to rule out a closed shutter.
                detail = f"; {longest / length:.2f} for the very first round"
                longest = longest_wait(whole, frames, known_at)
            shown = (longest + 1) * slot - GAP
            detail = (
                f"a change shows within {shown:.1f} s, or {shown / slot / length:.2f}; "
                f"first read after {known_at - began:.0f} s{detail}"
            )
            rows.append(target.judge(longest / length, detail))
        first = table.chain_first_reading(length, phase)
        return [
            *rows,
            first.judge(
                (read_at - began) / 60,
                f"{len({e.request for e in whole}) // length} values each",
            ),
        ]


class Cue(Measure):
    """From the call of a command to `all` to its frame, while a member is silent."""

    name = "cue"

    def __init__(self, home: VirtualHome) -> None:
        self._home = home
        self._chain = home.add_chain("on", _CUE_CHAIN, _DEAF_AT_START)
        self._sender, *_, self._member = self._chain
        self._blanked = False

    @override
    async def take(self) -> list[table.Row]:
        log = self._sender.log
        async with self._home.polling(*self._chain):
            began, read_at = await first_reading(log)
            slot = mean_slot(exchanges(log, began, read_at))
            dead = await self._waits(self._die)
            starting = await self._waits(self._start)
            # Let the members read the last cue back before they are unloaded.
            await asyncio.sleep(_RECOVERY)
        return [
            target.judge(max(waits) / slot, f"{max(waits):.2f} s; {len(waits)} cues")
            for target, waits in (
                (table.CUE_DEAD, dead),
                (table.CUE_STARTING, starting),
            )
        ]

    async def _die(self, _: int) -> None:
        self._member.projector.cut_mains()

    async def _start(self, episode: int) -> None:
        if episode % 2:
            self._member.projector.press_power(True)
        else:
            await self._home.action("set_power", self._member, power=True)

    async def _waits(self, silence: Callable[[int], Awaitable[None]]) -> list[float]:
        projector, waits = self._member.projector, []
        for episode, phase in enumerate(spread(_EPISODES)):
            projector.cut_mains()
            projector.restore_mains()
            await asyncio.sleep(_RECOVERY)
            self._home.check_shows(self._member, "standby")
            await silence(episode)
            start = now()
            for number in range(_CUES):
                await sleep_until(start + (number + phase) * _CUE_EVERY)
                waits.append(await self._cue())
            self._check_was_silent(start)
        return waits

    def _check_was_silent(self, start: float) -> None:
        log, address = self._member.log, b"AD%02d" % _CUE_CHAIN
        asked = sum(time >= start for time in request_times(log, address))
        if asked <= sum(address in e.request for e in exchanges(log, start, now())):
            raise MeasureError(
                "the member that was to be silent left nothing unanswered"
            )

    async def _cue(self) -> float:
        self._blanked = not self._blanked
        cue = {"setting": "av_mute", "value": self._blanked, "address": "all"}
        called_at = now()
        sent = asyncio.create_task(self._sender.log.next_request(b"ADZZ;OSH"))
        await asyncio.gather(
            sent, self._home.action("set_setting", self._sender, **cue)
        )
        return sent.result() - called_at
