"""The arithmetic that turns the emulator's log into figures. It does no I/O."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

from emulator.lan import Entry

GAP = 0.5
REPLY_DELAY = 0.05
BYTE_TIME = 10 / 9600


class MeasureError(Exception):
    """A measure could not be taken, which is neither a hit nor a miss."""


@dataclass(frozen=True)
class Exchange:
    """A request that was answered."""

    start: float
    request: bytes
    reply: bytes

    @property
    def slot(self) -> float:
        """Return the physical limit, which a busy machine cannot stretch."""
        return GAP + REPLY_DELAY + BYTE_TIME * (len(self.request) + len(self.reply))


def exchanges(log: Iterable[Entry], start: float, end: float) -> list[Exchange]:
    """Return the exchanges that began in a window."""
    found = [
        Exchange(time, request, reply)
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


def longest_round(window: Iterable[Exchange], queries: Iterable[bytes]) -> float:
    """Return the longest time from one of these queries to the same one again."""
    times: dict[bytes, list[float]] = {query: [] for query in queries}
    for exchange in window:
        times.get(exchange.request, []).append(exchange.start)
    if any(len(asked) < 2 for asked in times.values()):
        raise MeasureError("a projector of the chain was left out")
    return max(b - a for asked in times.values() for a, b in pairwise(asked))


def spread(count: int) -> list[float]:
    """Return evenly spread shares of a cycle, whose mean is a half."""
    return [(index + 0.5) / count for index in range(count)]


def growth(costs: dict[int, float]) -> float:
    """Return what a projector adds from 10 to 100, over what one adds from 1 to 10."""
    early, late = (costs[10] - costs[1]) / 9, (costs[100] - costs[10]) / 90
    if early <= 0:
        raise MeasureError("nine more projectors cost nothing that could be measured")
    return late / early


def blocking_calls(log: str) -> int:
    """Count the blocking calls that Home Assistant has reported in its log."""
    return log.count("Detected blocking call") + log.count("Caught blocking call")
