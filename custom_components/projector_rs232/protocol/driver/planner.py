"""Decides what a port polls next, for all of its projectors.

A *slot* is the time of one poll and the gap after it. The power, the input and the
mutes each have a deadline for their next reading. In that order, each of the three gets
the slot if it could not otherwise meet its deadlines at an even pace. Any slot that is
left goes to the most urgent of the other values.
Silent projectors are probed outside that plan, in a fifth of the line's time.
"""

import asyncio
from collections import deque
import math
from statistics import median_low

from ..line import Channel, Line, Priority
from ..table import Pace
from .poller import Poll, Poller
from .signal import Signal

_TYPICAL_EXCHANGE = 0.07
_SLOT_SAMPLES = 9
# Silent projectors get one part of the line's time to the others' four.
_REST_PER_SILENCE = 4
# Seconds past its deadline after which a poll goes before users' commands.
_OVERDUE_AFTER = 4.0
# Where the deadlines cannot all be met, the other values still get one slot in so many.
_LEAST_SHARE_ALONE = 12
_LEAST_SHARE_ON_A_CHAIN = 64
# A shorter chain has this one's deadlines, since its own would leave no slot free.
_SHORTEST_CHAIN = 4
# From this length on, a chain can spare a slot to show a change within its rounds.
_LONG_CHAIN = 8
# The most slots until the next one that each can get, since those before it go first.
_LOOKAHEAD = {None: 1, Pace.INPUT: 2, Pace.MUTE: 4}
# Each plans for a little more than its even pace, so that a lost slot can be made up.
_HEADROOM = 0.86
# Slots differ a little in length, so a deadline lies this far into the next one.
_SLOT_MARGIN = 0.4
_POLLS_PER_BURST = 3
# The most seconds from one burst to the next, however many requests users make.
_LONGEST_YIELD = 30.0


def _most_slots(pollers: list[Poller]) -> dict[Pace | None, int]:
    """Return the most slots from one reading to the next, by pace; None is the power."""
    count, on = len(pollers), sum(poller.is_on for poller in pollers)
    if count <= 1:
        return {None: 2, Pace.INPUT: 4, Pace.MUTE: 12}
    if not on:
        return {None: max(count, _SHORTEST_CHAIN) + 1}
    # A round is a slot for each projector. These are 2, 3.5 and 11 rounds, if all are on.
    size, spare = max(count, _SHORTEST_CHAIN), count >= _LONG_CHAIN
    return {
        None: max(count + on - spare, count + 2, 2 * _SHORTEST_CHAIN),
        Pace.INPUT: math.floor(3.5 * size) - spare,
        Pace.MUTE: 11 * size,
    }


def _next_of(polls: list[Poll], slot: float, headroom: float) -> tuple[Poll, float]:
    """Return the first of some polls with deadlines, and when it has to start."""
    polls.sort(key=lambda poll: poll.deadline)
    apart = max(slot, headroom * min(poll.span for poll in polls) / len(polls))
    return polls[0], min(poll.deadline - n * apart for n, poll in enumerate(polls))


def _most_urgent(polls: list[Poll], now: float) -> Poll | None:
    due = (poll for poll in polls if poll.due <= now)
    return max(due, key=lambda poll: poll.urgency, default=None)


class Planner:
    """One task polls the whole port."""

    def __init__(self, line: Line) -> None:
        self.pollers: list[Poller] = []
        # To be called when something may have become due.
        self.changed = Signal()
        self._line = line
        self._now = asyncio.get_running_loop().time
        self._slots: deque[float] = deque(maxlen=_SLOT_SAMPLES)
        # When the gap after the last poll ends. On the LAN, only polls keep it.
        self._free_at = 0.0
        # When the next probe of a silent projector, or the next burst, may begin.
        self._rest_until = 0.0
        self._first_deadline = math.inf
        self._polls_since_other = 0
        self._left_in_burst = 0

    async def run(self) -> None:
        """Poll until cancelled."""
        while True:
            planned, is_free = await self._until_due(), self._line.is_free
            endpoint = self.pollers[0].endpoint
            channel = Channel(self._line, endpoint, self._rank, is_poll=True)
            async with channel.turn():
                # After a wait, users' commands may have come between, so choose again.
                now = self._now()
                poll = planned if is_free else self._choose(self._polls(now), now)
                if isinstance(poll, Poll):
                    channel.endpoint = poll.poller.endpoint
                    await self._make(poll, channel)

    async def _until_due(self) -> Poll:
        """Choose the next poll ahead of its time, so that it takes just one wake-up."""
        while True:
            at, asked_at = max(self._now(), self._free_at), self._line.last_asked_at
            polls = self._polls(at)
            while not isinstance(choice := self._choose(polls, at), Poll):
                if math.isinf(at := choice):
                    break
            has_changed = await self.changed.wait(at)
            is_outdated = has_changed or self._line.last_asked_at != asked_at
            if isinstance(choice, Poll) and not is_outdated:
                return choice

    def _rank(self) -> Priority:
        # Never twice in a row, so that users' commands keep half of the line.
        overdue_at = max(
            self._first_deadline + _OVERDUE_AFTER, self._free_at + self._slot / 2
        )
        return Priority.OVERDUE if self._now() > overdue_at else Priority.PROMPT

    @property
    def _slot(self) -> float:
        if self._slots:
            return median_low(self._slots)
        return self.pollers[0].endpoint.model.codec.gap + _TYPICAL_EXCHANGE

    async def _make(self, poll: Poll, channel: Channel) -> None:
        endpoint, started = channel.endpoint, self._now()
        exchanges = endpoint.exchanges
        # A first poll asks more than the others do, so it is no measure of a slot.
        is_typical = poll.poller.tried.is_set()
        await poll.poller.poll(poll.command, channel)
        now = self._now()
        gap_ends = (
            now + endpoint.model.codec.gap if endpoint.on_lan else self._line.ready_at
        )
        self._free_at = max(now, gap_ends)
        self._polls_since_other = (
            0 if math.isinf(poll.deadline) else self._polls_since_other + 1
        )
        if not poll.poller.contact.misses:
            if is_typical:
                self._slots.append(self._free_at - started)
        elif any(p.contact.available and not p.contact.misses for p in self.pollers):
            self._rest_until = now + _REST_PER_SILENCE * (now - started)
        if spacing := poll.poller.spacing:
            if poll.command is None:
                # The extra third keeps any one minute within the limit too.
                self._left_in_burst = _POLLS_PER_BURST
                self._rest_until = started + spacing / 3
            self._left_in_burst -= endpoint.exchanges - exchanges
            self._rest_until += spacing * (endpoint.exchanges - exchanges)

    def _polls(self, now: float) -> list[Poll]:
        """Return all that can be polled, with deadlines that the line's length allows."""
        if self.pollers[0].spacing:
            return list(self.pollers[0].polls(now, {}, 0.0))
        slot = self._slot
        answering = [poller for poller in self.pollers if not poller.contact.misses]
        spans = {
            pace: (n + _SLOT_MARGIN) * slot
            for pace, n in _most_slots(answering).items()
        }
        return [
            p for each in self.pollers for p in each.polls(now, spans, self._rest_until)
        ]

    def _choose(self, polls: list[Poll], now: float) -> Poll | float:
        """Return the poll to make at a time, or else the later time at which one is due."""
        if self.pollers[0].spacing:
            return self._choose_in_burst(polls, now)
        self._first_deadline = min((poll.deadline for poll in polls), default=math.inf)
        best = _most_urgent(polls, now)
        if best is None or best.urgency < 0:
            # None of the other values is waiting, so none is being passed over.
            self._polls_since_other = 0
        if best and (best.out_of_turn or self._is_starved(best)):
            return best
        again_at = min((poll.due for poll in polls), default=math.inf)
        # In standby, headroom would cost a short chain its one spare slot.
        is_any_on = any(p.is_on and not p.contact.misses for p in self.pollers)
        headroom, slot = _HEADROOM if is_any_on else 0, self._slot
        for pace, lookahead in _LOOKAHEAD.items():
            if timed := [
                p for p in polls if p.span and (p.command and p.command.pace) is pace
            ]:
                first, must_start_at = _next_of(timed, slot, headroom)
                # A free line waits for the interval; only a competitor makes it go early.
                has_rival = best is not None and not best.span
                if (
                    must_start_at
                    <= now + (lookahead if has_rival else bool(best)) * slot
                ):
                    return first
                again_at = min(again_at, must_start_at)
        return best or again_at

    def _is_starved(self, poll: Poll) -> bool:
        share = (
            _LEAST_SHARE_ALONE if len(self.pollers) == 1 else _LEAST_SHARE_ON_A_CHAIN
        )
        return not poll.span and self._polls_since_other >= share

    def _choose_in_burst(self, polls: list[Poll], now: float) -> Poll | float:
        """For a port that wants few polls: the power, then the most urgent values."""
        values = [poll for poll in polls if poll.command]
        poller = self.pollers[0]
        room_at = poller.room_at
        goes_on = self._left_in_burst > 0 and room_at <= now
        if goes_on and (best := _most_urgent(values, now)):
            return best
        self._left_in_burst = 0
        due = min((poll.due for poll in polls), default=math.inf)
        yields_until = min(room_at, poller.schedule.power.asked_at + _LONGEST_YIELD)
        at = self._first_deadline = max(due, self._rest_until, yields_until)
        return at if at > now else Poll(poller, None, at)
