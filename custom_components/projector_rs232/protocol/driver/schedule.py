"""When each of one projector's values is due to be read. It does no I/O."""

import asyncio
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ..table import POWER, Command, Pace, Phase
from .state import State

POWER_INTERVAL = 1.85
# What each polling speed multiplies the intervals by.
SPEEDS = {"quick": 0.6, "normal": 1.0, "quiet": 4.0}

_LEAST_IN_STANDBY = 120.0
# A generic profile shows all that it finds. So that its requests stay bounded, its
# everyday values share this many readings a minute, down to one each.
_EVERYDAY_READINGS = 8
_FIRST_RETRY = 15.0
_LONGEST_RETRY = 600.0


@dataclass(slots=True)
class Entry:
    """How the readings of one value have gone."""

    asked_at: float
    # Since when it is to be read out of turn, because it is missing or in doubt.
    wanted_at: float | None
    failures: int = 0
    ever_answered: bool = False


class Readable(NamedTuple):
    """A value that can be polled."""

    command: Command
    entry: Entry
    # The seconds from one reading to the next.
    interval: float


class Schedule:
    """Has an entry for the power, and one for each value that somebody watches."""

    def __init__(self, state: State, speed: float, changed: Callable[[], None]) -> None:
        self.speed = speed
        self._state = state
        self._changed = changed
        self._now = asyncio.get_running_loop().time
        self._watchers: Counter[str] = Counter()
        self._entries: dict[str, Entry] = {}
        self._own: list[str] = []
        self._own_for: object = None
        self._everyday_interval: float = Pace.EVERYDAY
        # The planner needs this list for every poll, and it seldom changes.
        self._readable: list[Readable] = []
        self._readable_for: object = None
        self.power = Entry(self._now(), self._now())

    def watch(self, keys: Iterable[str]) -> None:
        """Start polling these."""
        for key in keys:
            self._watchers[key] += 1
            self._entries.setdefault(key, Entry(self._now(), self._now()))
        self._watched_changed()

    def unwatch(self, keys: Iterable[str]) -> None:
        """Stop polling those of these that nobody else watches."""
        for key in keys:
            self._watchers[key] -= 1
            if not self._watchers[key]:
                del self._watchers[key], self._entries[key]
        self._watched_changed()

    def _watched_changed(self) -> None:
        self._readable_for = None
        self._changed()
        if self._state.model.learns:
            offered = filter(None, map(self._state.offered, self._entries))
            count = sum(c.pace is Pace.EVERYDAY and bool(c.reads) for c in offered)
            minutes = min(count / _EVERYDAY_READINGS, 1)
            self._everyday_interval = max(Pace.EVERYDAY, 60 * minutes)

    def watch_own(self) -> None:
        """Poll what identifies the projector, and what it has yet to show that it has."""
        state = self._state
        if self._own_for == state.offer_version:
            return
        self._own_for = state.offer_version
        before = self._own
        self._own = [
            key
            for key, command in state.commands.items()
            if command.pace is Pace.IDENTITY or state.is_candidate(command)
        ]
        self.watch(self._own)
        self.unwatch(before)

    def phase_began(self, phase: Phase | None) -> None:
        """Have read what a steady phase may have changed or opened up."""
        if phase in (Phase.ON, Phase.STANDBY):
            self.refresh(
                key
                for key, command in self._state.commands.items()
                if command.pace is not Pace.IDENTITY or key not in self._state.values
            )

    def watches(self, key: str) -> bool:
        """Return whether a value is polled."""
        return key in self._entries

    def refresh(self, keys: Iterable[str]) -> None:
        """Have these read soon. The power can be among them."""
        for key in keys:
            entry = self.power if key == POWER else self._entries.get(key)
            if entry and entry.wanted_at is None:
                entry.wanted_at = self._now()
        self._changed()

    def refresh_affected(self, command: Command) -> None:
        """Have the values read again that this one can change."""
        if command.affects:
            self.refresh(
                c.key for c in self._state.commands.values() if command.acts_on(c)
            )

    def answered(self, key: str, asked_at: float) -> None:
        """Note a reading."""
        if (entry := self._entries.get(key)) is None:
            return
        if entry.failures:
            self._readable_for = None
            if entry.ever_answered:
                # What blocked this one, such as a missing signal, may have blocked others.
                self.refresh(k for k, other in self._entries.items() if other.failures)
        entry.asked_at, entry.wanted_at = asked_at, None
        entry.failures, entry.ever_answered = 0, True

    def failed(self, key: str, *, excused: bool) -> None:
        """Note a refusal or a bad reply. Unless it is excused, ask less often."""
        if entry := self._entries.get(key):
            entry.asked_at, entry.wanted_at = self._now(), None
            entry.failures = 1 if excused else min(entry.failures + 1, 10)
            self._readable_for = None

    def readable(self, phase: Phase | None) -> list[Readable]:
        """Return the watched values that this phase can tell."""
        state = self._state
        if self._readable_for != (phase, state.offer_version):
            self._readable_for = phase, state.offer_version
            self._readable = [
                Readable(command, entry, self._interval(command, entry, phase))
                for key, entry in self._entries.items()
                if (command := state.commands.get(key))
                and phase in command.reads
                and state.has_needs(command.needs)
                # Only a projector that is on shows what it has.
                and (phase is Phase.ON or not state.is_candidate(command))
            ]
        return self._readable

    def _interval(self, command: Command, entry: Entry, phase: Phase | None) -> float:
        is_everyday = command.pace is Pace.EVERYDAY
        interval = self._everyday_interval if is_everyday else command.pace
        if entry.failures:
            longest = _LONGEST_RETRY
            if entry.ever_answered or command.refused_without_signal:
                longest = min(max(interval, 2 * _FIRST_RETRY), longest)
            interval = min(min(interval, _FIRST_RETRY) * 2**entry.failures, longest)
        if phase is not Phase.ON:
            interval = max(interval, _LEAST_IN_STANDBY)
        return interval * self.speed
