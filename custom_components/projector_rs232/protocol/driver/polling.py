"""Which query is due."""

import asyncio
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
import math

from ..table import Command, Pace, Phase, Showing

POWER_INTERVAL = 1.85
# What each polling speed multiplies the intervals by.
SPEEDS = {"quick": 0.6, "normal": 1.0, "quiet": 4.0}

# An input this old goes before other values even if it is not due. Another query, its
# repeat and the power's could otherwise keep a change from showing within 5 s.
_INPUT_FIRST_AFTER = 2.5
_LEAST_IN_STANDBY = 120.0
_FIRST_RETRY = 15.0
_LONGEST_RETRY = 600.0


@dataclass(slots=True)
class _Entry:
    # None: its value is missing or in doubt.
    asked_at: float | None = None
    failures: int = 0
    ever_answered: bool = False


class Schedule:
    """Decides when each watched value is read. It does no I/O."""

    def __init__(self, speed: float) -> None:
        self.speed = speed
        # Set when something may have become due.
        self.changed = asyncio.Event()
        self._now = asyncio.get_running_loop().time
        self._watchers: Counter[Command] = Counter()
        self._entries: dict[Command, _Entry] = {}
        self._passed_over: Command | None = None

    def watch(self, commands: Iterable[Command]) -> None:
        """Start polling these."""
        for command in commands:
            self._watchers[command] += 1
            self._entries.setdefault(command, _Entry())
        self.changed.set()

    def unwatch(self, commands: Iterable[Command]) -> None:
        """Stop polling those of these that nobody else watches."""
        for command in commands:
            self._watchers[command] -= 1
            if not self._watchers[command]:
                del self._watchers[command], self._entries[command]

    def watches(self, command: Command) -> bool:
        """Return whether the value is polled."""
        return command in self._entries

    def refresh(self, commands: Iterable[Command]) -> None:
        """Have these read soon."""
        for command in commands:
            if entry := self._entries.get(command):
                entry.asked_at = None
        self.changed.set()

    def is_missing(self, command: Command) -> bool:
        """Return whether it waits for its first reading, or for a refresh."""
        return self._entries[command].asked_at is None

    def answered(self, command: Command, asked_at: float) -> None:
        """Note a reading."""
        if (entry := self._entries.get(command)) is None:
            return
        if entry.failures and entry.ever_answered:
            # What blocked this one, such as a missing signal, may have blocked others.
            self.refresh(c for c, other in self._entries.items() if other.failures)
        self._entries[command] = _Entry(asked_at, ever_answered=True)

    def failed(self, command: Command, *, excused: bool) -> None:
        """Note a refusal or a bad reply. Unless it is excused, ask less often."""
        if entry := self._entries.get(command):
            entry.asked_at = self._now()
            entry.failures = 1 if excused else min(entry.failures + 1, 10)

    def next_due(
        self, phase: Phase | None, *, crowded: bool
    ) -> tuple[Command | None, float]:
        """Return the most pressing query, or None and the time when one falls due."""
        now = self._now()
        best, most_pressing, soonest = None, -1.0, math.inf
        old_input = None
        for command, entry in self._entries.items():
            if phase not in command.reads:
                continue
            if entry.asked_at is None:
                pressure = self._pressure_when_missing(command) * (
                    1e6 if crowded else 1
                )
            else:
                if command.pace is Pace.INPUT and phase is Phase.ON and not crowded:
                    first_after = _INPUT_FIRST_AFTER * max(self.speed, 1)
                    if not entry.failures and now > entry.asked_at + first_after:
                        old_input = command
                interval = self._interval(command, entry, phase)
                if (due := entry.asked_at + interval) > now:
                    soonest = min(soonest, due)
                    continue
                pressure = (now - due) / interval
            if pressure > most_pressing:
                best, most_pressing = command, pressure
        # Once only, or on a slow line nothing but the input would ever be read.
        if best and old_input and best not in (old_input, self._passed_over):
            self._passed_over = best
            return old_input, soonest
        self._passed_over = None
        return best, soonest

    @staticmethod
    def _pressure_when_missing(command: Command) -> float:
        """Rank a missing value among those that are late by this share of their interval."""
        if command.pace is Pace.INPUT:
            return 1.0
        if command.showing is not Showing.SETUP:
            return 0.5
        return 0.04 if command.pace is Pace.IDENTITY else 0.02

    def _interval(self, command: Command, entry: _Entry, phase: Phase | None) -> float:
        interval: float = command.pace.value
        if entry.failures:
            longest = _LONGEST_RETRY
            if entry.ever_answered:
                longest = min(max(interval, 2 * _FIRST_RETRY), longest)
            interval = min(min(interval, _FIRST_RETRY) * 2**entry.failures, longest)
        if phase is not Phase.ON:
            interval = max(interval, _LEAST_IN_STANDBY)
        return interval * self.speed
