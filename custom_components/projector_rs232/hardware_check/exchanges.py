"""Puts a projector's exchanges into the diagnostics, where a replay can read them."""

from collections import Counter
from statistics import median
from typing import Any

from ..protocol import LONGEST_TRACED, Endpoint, Redactor, Run, Trace

_MOST_FAILURES = 50
# A run is one line of text, as a mapping would take three times the space.
_COLUMNS = (
    "first, seconds ago | last | count | most seconds | request | reply | outcome"
)


class Exchanges:
    """One projector's exchanges, as they are at one moment."""

    def __init__(self, endpoint: Endpoint, redactor: Redactor, now: float) -> None:
        self._endpoint = endpoint
        self._redactor = redactor
        self._now = now
        self._stretches = [(each, each.runs()) for each in endpoint.log.stretches]
        self._runs = [run for _, runs in self._stretches for run in runs]
        self._heard: Counter[tuple[bytes, bytes | None]] = Counter()
        for run in self._runs:
            self._heard[run.trace.request, run.trace.reply] += run.count

    def timing(self) -> dict[str, Any]:
        """Return what the manual allows, and what the last answers took."""
        codec = self._endpoint.model.codec
        seconds = [t.seconds for t in self._endpoint.history if t.outcome == "answered"]
        measures = (("least", min), ("median", median), ("most", max))
        return {
            "gap": codec.gap,
            "timeout": codec.timeout,
            # An exchange includes its wait for the gap.
            "recent_answers": {
                name: round(measure(seconds), 3) if seconds else None
                for name, measure in measures
            },
        }

    def sections(self) -> dict[str, Any]:
        """Return the sections of the diagnostics that hold frames."""
        redactor = self._redactor
        failures = sorted(
            (run.trace for run in self._runs if run.trace.outcome != "answered"),
            key=lambda trace: trace.started,
        )
        return {
            "exchanges": list(map(self._exchange, self._endpoint.history)),
            "failures": list(map(self._exchange, failures[-_MOST_FAILURES:])),
            "last_answers": {
                redactor.request(query): redactor.reply(query, answer, trusted=True)
                for query, answer in self._endpoint.last_answers.items()
            },
            "trace_columns": _COLUMNS,
            "trace": [
                {
                    "phase": stretch.phase,
                    "left_out": stretch.left_out,
                    "runs": list(map(self._line, runs)),
                }
                for stretch, runs in self._stretches
            ],
        }

    def _exchange(self, trace: Trace) -> dict[str, Any]:
        return {
            "seconds_ago": round(self._now - trace.started, 2),
            "seconds": round(trace.seconds, 3),
            "request": self._redactor.request(trace.request),
            "reply": self._reply(trace),
            "outcome": trace.outcome,
        }

    def _line(self, run: Run) -> str:
        trace = run.trace
        return " | ".join(
            (
                f"{self._now - run.first_started:.1f}",
                f"{self._now - trace.started:.1f}",
                str(run.count),
                f"{trace.seconds:.2f}",
                self._redactor.request(trace.request),
                self._reply(trace) or "",
                trace.outcome,
            )
        )

    def _reply(self, trace: Trace) -> str | None:
        if not trace.reply:
            return None
        # A reply that has come twice to the same request is no stray.
        trusted = (
            trace.outcome == "answered" or self._heard[trace.request, trace.reply] > 1
        )
        shown = self._redactor.reply(trace.request, trace.reply, trusted=trusted)
        return f"{shown}…" if len(trace.reply) == LONGEST_TRACED else shown
