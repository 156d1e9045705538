"""The arithmetic that turns the emulator's log into figures. It does no I/O."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean
from typing import Protocol

from emulator.lan import Entry

GAP = 0.5
REPLY_DELAY = 0.05
BAUDRATE = 9600
_BITS_PER_BYTE = 10


class MeasureError(Exception):
    """A measure could not be taken, which is neither a hit nor a miss."""


class Thread(Protocol):
    """A thread as psutil describes it."""

    id: int


@dataclass(frozen=True)
class Exchange:
    """A request that was answered. Its times are physical limits, which no load stretches."""

    start: float
    request: bytes
    reply: bytes
    gap: float
    baudrate: int

    @property
    def duration(self) -> float:
        """Return the seconds from the request's first byte to the reply's last."""
        bits = _BITS_PER_BYTE * (len(self.request) + len(self.reply))
        return REPLY_DELAY + bits / self.baudrate

    @property
    def slot(self) -> float:
        """Return the seconds until the next request may start."""
        return self.duration + self.gap


def exchanges(
    log: Iterable[Entry],
    start: float,
    end: float,
    gap: float = GAP,
    baudrate: int = BAUDRATE,
) -> list[Exchange]:
    """Return the exchanges that began in a window."""
    found = [
        Exchange(time, request, reply, gap, baudrate)
        for (time, side, request), (_, next_side, reply) in pairwise(log)
        if (side, next_side) == ("request", "reply") and start <= time < end
    ]
    if not found:
        raise MeasureError("the projector answered nothing")
    return found


def request_times(log: Iterable[Entry], code: bytes = b"") -> list[float]:
    """Return when the requests came that contain a code."""
    return [time for time, side, data in log if side == "request" and code in data]


def per_minute(log: Iterable[Entry], start: float, end: float) -> float:
    """Return the rate of requests in a window."""
    count = sum(start <= time < end for time in request_times(log))
    if not count:
        raise MeasureError("the projector was asked nothing")
    return 60 * count / (end - start)


def busiest_minute(log: Iterable[Entry]) -> int:
    """Return the most requests in any 60 seconds."""
    times = request_times(log)
    return max((bisect_left(times, t + 60) - n for n, t in enumerate(times)), default=0)


def mean_slot(window: Iterable[Exchange]) -> float:
    """Return the seconds of one slot."""
    return fmean(exchange.slot for exchange in window)


def share_used(window: Sequence[Exchange], start: float) -> float:
    """Return the share of the time up to the last exchange that slots have filled."""
    return sum(exchange.slot for exchange in window[:-1]) / (window[-1].start - start)


def last_new_query(log: Iterable[Entry], start: float) -> float:
    """Return the last time that something was asked for the first time since start."""
    first: dict[bytes, float] = {}
    for time, side, data in log:
        if side == "request" and time >= start:
            first.setdefault(data, time)
    return max(first.values(), default=start)


def longest_wait(
    window: Sequence[Exchange], queries: Iterable[bytes], start: float
) -> float:
    """Return the most slots from one of these queries to the same one again, or the end.

    An exchange and its gap are one slot whatever their length, and a pause adds its share.
    """
    places: dict[bytes, list[float]] = {query: [] for query in queries}
    place = 0.0
    for exchange, following in pairwise(window):
        if exchange.start >= start:
            places.get(exchange.request, []).append(place)
        place += (following.start - exchange.start) / exchange.slot
    if any(len(asked) < 2 for asked in places.values()):
        raise MeasureError("a projector of the chain was left out")
    waits = (b - a for asked in places.values() for a, b in pairwise([*asked, place]))
    return round(max(waits), 2)


def first_time_for_all(window: Iterable[Exchange], queries: Iterable[bytes]) -> float:
    """Return when the last of these queries was first answered."""
    missing = set(queries)
    for exchange in window:
        missing.discard(exchange.request)
        if not missing:
            return exchange.start + exchange.duration
    raise MeasureError("a projector of the chain was left out")


def spread(count: int) -> list[float]:
    """Return evenly spread shares of a cycle, whose mean is a half."""
    return [(index + 0.5) / count for index in range(count)]


def growth(costs: dict[int, float]) -> float:
    """Return what a projector adds from 10 to 100, over what one adds from 1 to 10."""
    early, late = (costs[10] - costs[1]) / 9, (costs[100] - costs[10]) / 90
    if early <= 0:
        raise MeasureError("nine more projectors cost nothing that could be measured")
    return late / early


def main_thread[T: Thread](threads: Sequence[T], pid: int) -> T:
    """Return a process's first thread, in which Home Assistant runs its event loop."""
    # On Linux it has the process's ID, in any place of the list. Elsewhere it is first.
    return next((thread for thread in threads if thread.id == pid), threads[0])


def check_loop_share(loop: float, process: float) -> None:
    """Raise unless the event loop has done most of the work of a polling process."""
    # The two are counted in ticks, and not at quite the same moment.
    if not process / 2 <= loop <= process * 1.05:
        raise MeasureError(
            f"the event loop's {loop:.2%} of a core do not fit the process's {process:.2%}"
        )


def blocking_calls(log: str) -> int:
    """Count the blocking calls that Home Assistant has reported in its log."""
    if "We found a custom integration" not in log:
        raise MeasureError("the log lacks a warning that Home Assistant always gives")
    return log.count("Detected blocking call") + log.count("Caught blocking call")
