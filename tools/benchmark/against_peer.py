"""The measures that the peer takes part in."""

import asyncio
from functools import partial
from statistics import fmean
from time import monotonic
from typing import override

from . import table
from .figures import MeasureError, per_minute, request_times, spread
from .home import Home
from .measure import WINDOW, Measure, sleep_until
from .peer import Peer
from .subject import Subject

# It shares no factor with the cycles, so that the phases are even within one too.
_SAMPLES = 31
_CYCLES = 4
# Seconds for the warm-up or cool-down, and for the reading that follows it.
_REST = 22
# Seconds: one whole cycle of the slower polls in standby.
_COUNTING = 120


class PowerChange(Measure):
    """Each projector is switched at its own phase of its client's polling."""

    name = "power"

    def __init__(self, home: Home, peer: Peer) -> None:
        self._ours = [home.add_lan("on") for _ in range(_SAMPLES)]
        self._peers = [peer.add("on") for _ in range(_SAMPLES)]

    @override
    async def take(self) -> list[table.Row]:
        ours, peers = await asyncio.gather(
            self._means(self._ours), self._means(self._peers)
        )
        off, on = fmean(ours[0::2]), fmean(ours[1::2])
        # Only before its first standby does the peer keep its whole cycle.
        whole_cycle, after_standby = peers[0], fmean(peers[1:3])
        mean = fmean((off, on))
        return [
            table.POWER_CHANGE.judge(
                mean / whole_cycle,
                f"{mean:.2f} s, as {off:.2f} off and {on:.2f} on; "
                f"peer {whole_cycle:.2f} s",
            ),
            table.POWER_CHANGE_AFTER_STANDBY.judge(
                mean / after_standby, f"peer {after_standby:.2f} s"
            ),
        ]

    async def _means(self, subjects: list[Subject]) -> list[float]:
        """Return the mean delays of going off, on, off and on."""
        each = map(self._delays, subjects, spread(_SAMPLES), strict=True)
        delays = await asyncio.gather(*each)
        return [fmean(change) for change in zip(*delays, strict=True)]

    async def _delays(self, subject: Subject, phase: float) -> list[float]:
        delays: list[float] = []
        for on in (False, True, False, True):
            if delays:
                await asyncio.sleep(_REST)
            asked_at = await subject.log.next_request(subject.power_query)
            earlier = request_times(subject.log, subject.power_query)
            if len(earlier) <= _CYCLES:
                raise MeasureError("the power was hardly polled")
            await sleep_until(asked_at + phase * (asked_at - earlier[-1 - _CYCLES]))
            press = partial(subject.projector.press_power, on)
            delays.append(await subject.time_to_show("power", on, press))
        return delays


class InputChange(Measure):
    """The input changes again as soon as it shows, which is the worst moment."""

    name = "input"

    def __init__(self, home: Home, peer: Peer) -> None:
        adders = (home.add_lan, home.add_serial) * 2
        self._ours = [add("on") for add in adders]
        self._peer = peer.add("on")

    @override
    async def take(self) -> list[table.Row]:
        peers, *each = await asyncio.gather(
            *map(self._delays, [self._peer, *self._ours])
        )
        ours = [delay for delays in each for delay in delays]
        detail = f"{len(ours)} changes; peer {max(peers):.2f} s"
        return [table.INPUT_CHANGE.judge(max(ours), detail)]

    async def _delays(self, subject: Subject) -> list[float]:
        values = subject.projector.values
        delays = []
        end = monotonic() + WINDOW
        while monotonic() < end:
            code = "DVI" if values["IIS"] == "VID" else "VID"
            press = partial(values.update, {"IIS": code})
            delays.append(await subject.time_to_show("input", code, press))
        return delays


class Requests(Measure):
    """Of our serial port and our LAN port, the busier one counts."""

    name = "requests"

    def __init__(self, home: Home, peer: Peer) -> None:
        adders = (peer.add, home.add_lan, home.add_serial)
        self._subjects = {
            table.REQUESTS_ON: [add("on") for add in adders],
            table.REQUESTS_STANDBY: [add("standby") for add in adders],
        }

    @override
    async def take(self) -> list[table.Row]:
        start = monotonic()
        await asyncio.sleep(_COUNTING)
        rows = []
        for target, subjects in self._subjects.items():
            peers, *ours = (
                per_minute(s.log, start, start + _COUNTING) for s in subjects
            )
            rows.append(
                target.judge(max(ours) / peers, f"{max(ours):g}; peer {peers:g}")
            )
        return rows
