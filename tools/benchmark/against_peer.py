"""The measures that the peer takes part in."""

import asyncio
from functools import partial
from statistics import fmean
from typing import override

from emulator.projector import Phase

from . import table
from .figures import MeasureError, per_minute, request_times, spread
from .home import Home
from .measure import WINDOW, Measure, now, sleep_until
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
        self._quick = [home.add_lan("on", speed="quick") for _ in range(_SAMPLES)]
        self._peers = [peer.add("on") for _ in range(_SAMPLES)]

    @override
    async def take(self) -> list[table.Row]:
        ours, quick, peers = await asyncio.gather(
            *map(self._means, (self._ours, self._quick, self._peers))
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
            table.QUICK_POWER_CHANGE.judge(
                fmean(quick) / after_standby, f"{fmean(quick):.2f} s"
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
        self._quick = [add("on", speed="quick") for add in adders]
        self._peer = peer.add("on")

    @override
    async def take(self) -> list[table.Row]:
        ours, quick, peers = await asyncio.gather(
            *map(self._all_delays, (self._ours, self._quick, [self._peer]))
        )
        return [
            table.INPUT_CHANGE.judge(max(ours), f"{len(ours)} changes"),
            table.QUICK_INPUT_CHANGE.judge(
                max(quick) / max(peers), f"{max(quick):.2f} s; peer {max(peers):.2f} s"
            ),
        ]

    async def _all_delays(self, subjects: list[Subject]) -> list[float]:
        each = await asyncio.gather(*map(self._delays, subjects))
        return [delay for delays in each for delay in delays]

    async def _delays(self, subject: Subject) -> list[float]:
        values = subject.projector.values
        delays = []
        end = now() + WINDOW
        while now() < end:
            code = "DVI" if values["IIS"] == "VID" else "VID"
            press = partial(values.update, {"IIS": code})
            delays.append(await subject.time_to_show("input", code, press))
        return delays


class Requests(Measure):
    """Of our serial port and our LAN port, the busier one counts."""

    name = "requests"

    def __init__(self, home: Home, peer: Peer) -> None:
        def subjects(phase: Phase, speed: str = "") -> list[Subject]:
            adders = (home.add_lan, home.add_serial)
            return [peer.add(phase), *(add(phase, speed=speed) for add in adders)]

        self._subjects = {
            table.REQUESTS_ON: subjects("on"),
            table.REQUESTS_STANDBY: subjects("standby"),
            table.QUICK_REQUESTS_ON: subjects("on", "quick"),
            table.QUICK_REQUESTS_STANDBY: subjects("standby", "quick"),
        }

    @override
    async def take(self) -> list[table.Row]:
        start = now()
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
