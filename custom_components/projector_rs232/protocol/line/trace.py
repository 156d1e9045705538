"""What has passed between us and one projector, kept for the diagnostics."""

from collections import Counter, deque
from dataclasses import dataclass

_HISTORY = 50


@dataclass(frozen=True, slots=True)
class Trace:
    """One exchange."""

    started: float
    seconds: float
    request: bytes
    reply: bytes | None
    outcome: str


class TraceLog:
    """One projector's exchanges."""

    def __init__(self) -> None:
        self.history: deque[Trace] = deque(maxlen=_HISTORY)
        self.outcomes: Counter[str] = Counter()
        # The last of each way in which a request has failed.
        self.failures: dict[tuple[bytes, str], Trace] = {}

    def record(self, trace: Trace) -> None:
        """Keep an exchange."""
        self.history.append(trace)
        self.outcomes[trace.outcome] += 1
        if trace.outcome != "answered":
            self.failures.pop((trace.request, trace.outcome), None)
            self.failures[trace.request, trace.outcome] = trace
            if len(self.failures) > _HISTORY:
                del self.failures[next(iter(self.failures))]
