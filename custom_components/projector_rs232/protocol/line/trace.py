"""What has passed between us and one projector, in a fixed amount of memory."""

from array import array
from collections import Counter, deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
import math

from ..table import Phase

# A frame is cut to this many bytes.
LONGEST_TRACED = 80
_HISTORY = 20
# Bytes for the runs. With the history that is under 32 kB, in memory and as text.
_BUDGET = 23_000
_BYTES_PER_RUN = 90
_BYTES_PER_FRAME_BYTE = 3
_MOST_STRETCHES = 16
# This many runs at each end of a stretch show how the phase began and ended.
_EDGE = 5
_EDGE_WEIGHT = 10
# A command or a failure tells as much as this many answered polls.
_EVENT_WEIGHT = 50
_FIGURES = 4


@dataclass(frozen=True, slots=True)
class Trace:
    """One exchange."""

    started: float
    seconds: float
    request: bytes
    reply: bytes | None
    outcome: str
    is_query: bool = True


@dataclass(frozen=True, slots=True)
class Run:
    """Equal exchanges in one phase, whatever came between them."""

    # It has the start of the last one, and the seconds of the slowest.
    trace: Trace
    first_started: float
    count: int


def _pack(trace: Trace) -> bytes:
    reply = trace.reply or b""
    head = bytes((trace.is_query, len(trace.request), len(reply)))
    return b"".join((head, trace.request, reply, trace.outcome.encode()))


def _cost(packed: bytes) -> int:
    return _BYTES_PER_RUN + _BYTES_PER_FRAME_BYTE * (packed[1] + packed[2])


class Stretch:
    """The exchanges of one phase. They are packed, as objects take thrice the memory."""

    __slots__ = ("_figures", "_packed", "cost", "left_out", "phase")

    def __init__(self, phase: Phase | None) -> None:
        self.phase = phase
        self.cost = 0
        # How many exchanges have had to make room.
        self.left_out = 0
        self._packed: list[bytes] = []
        # For each run: its first start, its last start, its count, its most seconds.
        self._figures = array("d")

    def add(self, trace: Trace) -> int:
        """Count an exchange. Return the bytes that it has added."""
        packed, figures = _pack(trace), self._figures
        try:
            at = _FIGURES * self._packed.index(packed)
        except ValueError:
            self._packed.append(packed)
            figures.extend((trace.started, trace.started, 1, trace.seconds))
            self.cost += _cost(packed)
            return _cost(packed)
        figures[at + 1] = trace.started
        figures[at + 2] += 1
        figures[at + 3] = max(figures[at + 3], trace.seconds)
        return 0

    def runs(self) -> list[Run]:
        """Return the runs in the order in which they began."""
        runs = []
        for index, packed in enumerate(self._packed):
            first, last, count, seconds = self._figures_of(index)
            reply_at = 3 + packed[1]
            outcome_at = reply_at + packed[2]
            request, reply = packed[3:reply_at], packed[reply_at:outcome_at] or None
            outcome = packed[outcome_at:].decode()
            trace = Trace(last, seconds, request, reply, outcome, bool(packed[0]))
            runs.append(Run(trace, first, int(count)))
        return runs

    def thin_out(self) -> None:
        """Drop the quarter of the runs that tells least.

        Those are the rare replies of a request that has many, such as noise or a
        temperature, and then the queries that were asked least often.
        """
        runs = self.runs()
        replies = Counter(run.trace.request for run in runs)
        by_count = sorted(runs, key=lambda run: run.count)
        usual = {run.trace.request: run for run in by_count}

        def worth(index: int) -> float:
            run = runs[index]
            trace, worth = run.trace, float(run.count)
            if not (trace.is_query and trace.outcome in ("answered", "doubtful")):
                worth *= _EVENT_WEIGHT
            if not _EDGE <= index < len(runs) - _EDGE:
                worth *= _EDGE_WEIGHT
            if run is not usual[trace.request]:
                worth /= replies[trace.request] ** 2
            return worth

        ranked = sorted(range(len(runs)), key=worth)
        dropped = math.ceil(len(runs) / 4)
        self.left_out += sum(runs[index].count for index in ranked[:dropped])
        kept = sorted(ranked[dropped:])
        self._figures = array("d", [f for i in kept for f in self._figures_of(i)])
        self._packed = [self._packed[index] for index in kept]
        self.cost = sum(map(_cost, self._packed))

    def _figures_of(self, index: int) -> array[float]:
        return self._figures[_FIGURES * index : _FIGURES * (index + 1)]


class TraceLog:
    """One projector's last exchanges, and its last on-and-off cycle with all since."""

    def __init__(self) -> None:
        self.history: deque[Trace] = deque(maxlen=_HISTORY)
        self.outcomes: Counter[str] = Counter()
        self.stretches = [Stretch(None)]
        self._listeners: list[Callable[[Trace], None]] = []

    def record(self, trace: Trace) -> None:
        """Keep an exchange."""
        for listener in self._listeners:
            listener(trace)
        if max(len(trace.request), len(trace.reply or b"")) > LONGEST_TRACED:
            trace = replace(
                trace,
                request=trace.request[:LONGEST_TRACED],
                reply=trace.reply and trace.reply[:LONGEST_TRACED],
            )
        self.history.append(trace)
        self.outcomes[trace.outcome] += 1
        if self.stretches[-1].add(trace):
            self._make_room()

    def enter(self, phase: Phase | None) -> None:
        """File what follows under this phase."""
        current = self.stretches[-1]
        if current.phase is None:
            current.phase = phase
        elif phase not in (None, current.phase):
            self.stretches.append(Stretch(phase))
            if len(self.stretches) > _MOST_STRETCHES:
                del self.stretches[self._least_needed()]

    @contextmanager
    def listening(self, listener: Callable[[Trace], None]) -> Iterator[None]:
        """Pass on each exchange, uncut."""
        self._listeners.append(listener)
        try:
            yield
        finally:
            self._listeners.remove(listener)

    def _make_room(self) -> None:
        while sum(stretch.cost for stretch in self.stretches) > _BUDGET:
            if self._last_cycle().start:
                del self.stretches[0]
            else:
                max(self.stretches, key=lambda stretch: stretch.cost).thin_out()

    def _least_needed(self) -> int:
        """Return a stretch before the last cycle, or else after it, or else amid it."""
        cycle = self._last_cycle()
        return 0 if cycle.start else min(cycle.stop, _MOST_STRETCHES // 2)

    def _last_cycle(self) -> range:
        """Return the stretches from standby to standby that last had it on between."""
        cycle, start, was_on = range(len(self.stretches)), 0, False
        for index, stretch in enumerate(self.stretches):
            was_on |= stretch.phase is Phase.ON
            if stretch.phase is Phase.STANDBY:
                if was_on:
                    cycle = range(start, index + 1)
                start, was_on = index, False
        return cycle
