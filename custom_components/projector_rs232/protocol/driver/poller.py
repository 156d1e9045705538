"""One projector's polls, as its line's planner sees them."""

import asyncio
from collections.abc import Callable, Iterator, Mapping
import logging
import math
from typing import NamedTuple

from ..errors import ProjectorError
from ..line import Channel, Endpoint
from ..table import Command, Pace, Request, Showing
from .attempt import WithdrawnError
from .blank import BlankKeeper
from .contact import Contact
from .power import Power, PowerState
from .reader import Reader
from .schedule import POWER_INTERVAL, Entry, Schedule

_LOGGER = logging.getLogger(__name__)

# Seconds between power polls while a long job that only asks has the line.
_SLOWED_INTERVAL = 8.0
# How far past its interval a deadline lies, on a line with room to spare.
_LEEWAY = {None: 1.08, Pace.INPUT: 1.08, Pace.MUTE: 1.3}
_MISSING = 1e3
_OUT_OF_TURN = 1e9


class Poll(NamedTuple):
    """A query that could be sent."""

    poller: Poller
    # None for the power.
    command: Command | None
    due: float
    # The highest goes first: a power in doubt, missing values, values by how many
    # intervals they are late, and last those that a deadline looks after.
    urgency: float = 0.0
    deadline: float = math.inf
    # The seconds from a reading to its next deadline, if it has those regularly.
    span: float = 0.0

    @property
    def out_of_turn(self) -> bool:
        """Return whether it goes whatever the deadlines are."""
        return self.urgency >= _OUT_OF_TURN


def _urgency_of_missing(command: Command) -> float:
    ranks = (
        command.pace is Pace.INPUT,
        command.pace is Pace.MUTE or command.covers_picture,
        command.showing is not Showing.SETUP,
        command.pace is Pace.IDENTITY,
        True,
    )
    return _MISSING * (len(ranks) - ranks.index(True))


class Poller:
    """Says what may be polled, and how often. The planner says when."""

    def __init__(
        self,
        endpoint: Endpoint,
        power: Power,
        contact: Contact,
        schedule: Schedule,
        reader: Reader,
        blank: BlankKeeper,
        has_requests: Callable[[], bool],
        *,
        unasked: bool,
    ) -> None:
        self.endpoint = endpoint
        self.contact = contact
        self.schedule = schedule
        # Set once the first poll has ended, one way or the other.
        self.tried = asyncio.Event()
        # How many jobs want the polls slowed.
        self.slowed = 0
        self._power = power
        self._reader = reader
        self._blank = blank
        self._has_requests = has_requests
        self._unasked = unasked

    @property
    def is_on(self) -> bool:
        """Return whether it has an input and a blank to keep up with."""
        return self._power.state is PowerState.ON

    @property
    def _power_interval(self) -> float | None:
        """Return the seconds from one power poll to the next, or None for no polls."""
        power, contact = self._power, self.contact
        if power.state is PowerState.UNPOWERED:
            return None
        if self._blank.command and not contact.misses:
            return None
        is_followed = self._has_requests() or power.is_commanded
        is_unsettled = not contact.outage and (power.is_moving or contact.misses)
        if not (
            self._unasked
            or is_followed
            or is_unsettled
            or self.schedule.power.wanted_at
        ):
            return None
        if contact.misses:
            return contact.back_off
        if is_followed:
            return POWER_INTERVAL * min(self.schedule.speed, 1.0)
        interval = POWER_INTERVAL * self.schedule.speed
        return max(interval, _SLOWED_INTERVAL) if self.slowed else interval

    @property
    def _may_poll_values(self) -> bool:
        contact = self.contact
        is_paused = self._power.is_commanded or self._blank.command or self.slowed
        return contact.available and not (contact.misses or is_paused)

    @property
    def spacing(self) -> float:
        """Return the mean seconds between polls, on a LAN port that wants few."""
        lan = self.endpoint.model.lan if self.endpoint.on_lan else None
        return lan.poll_spacing * self.schedule.speed if lan else 0.0

    @property
    def room_at(self) -> float:
        """Return when a poll fits into such a port's minute, counting users' requests too."""
        lan, history = self.endpoint.model.lan, self.endpoint.history
        assert lan
        # A poll can take two requests.
        most = math.ceil(60 / lan.poll_spacing) - 1
        if len(history) < most:
            return 0.0
        return history[-most].started + 60 * self.schedule.speed

    def polls(
        self, now: float, spans: Mapping[Pace | None, float], rest_until: float
    ) -> Iterator[Poll]:
        """Yield what can be polled. Spans are the least seconds to a deadline, by pace."""
        phase, schedule = self._power.phase, self.schedule
        values = schedule.readable(phase) if self._may_poll_values else []
        # Quick polling would leave too few slots for a first reading.
        is_eased = schedule.speed < 1 and any(
            entry.wanted_at and not entry.ever_answered for _, entry, _ in values
        )
        ease = 1 / schedule.speed if is_eased else 1

        def deadline(
            pace: Pace | None, entry: Entry, interval: float
        ) -> tuple[float, float]:
            span = max(interval * ease * _LEEWAY[pace], spans.get(pace, 0))
            # A value that was not being polled, as in standby, starts afresh.
            is_new = entry.wanted_at and entry.wanted_at > entry.asked_at + span
            return ((is_new and entry.wanted_at) or entry.asked_at) + span, span

        if (interval := self._power_interval) is not None:
            entry, misses = schedule.power, self.contact.misses
            due = entry.asked_at + interval
            if misses > 1 or self.contact.outage:
                due = max(due, rest_until)
                yield Poll(self, None, due, _OUT_OF_TURN + now - entry.asked_at, due)
            elif misses or entry.wanted_at:
                due = entry.wanted_at or now
                yield Poll(self, None, due, 2 * _OUT_OF_TURN + now - due, due)
            else:
                at, span = deadline(None, entry, interval)
                yield Poll(self, None, due, -at, at, span)
        timed = spans if self.is_on else ()
        # Of the other values that are not due yet, only the next one matters.
        next_due, next_command = math.inf, None
        for command, entry, interval in values:
            if not (self._unasked or entry.wanted_at):
                continue
            due = entry.wanted_at or entry.asked_at + interval
            missing = _urgency_of_missing(command) if entry.wanted_at else 0
            if command.pace in timed and not entry.failures:
                at, span = deadline(command.pace, entry, interval)
                yield Poll(self, command, due, missing or -at, at, span)
            elif due <= now:
                yield Poll(self, command, due, missing or (now - due) / interval)
            elif due < next_due:
                next_due, next_command = due, command
        if next_command:
            yield Poll(self, next_command, next_due)

    async def poll(self, command: Command | None, channel: Channel) -> None:
        """Read a value, or with None the power."""

        def check(_: Request) -> None:
            if self._blank.command and not self.contact.misses:
                raise WithdrawnError
            if command and not (
                self._may_poll_values and self._power.phase in command.reads
            ):
                raise WithdrawnError

        channel.before_send = check
        try:
            if command:
                await self._reader.poll(command, channel)
            else:
                await self._reader.read_power(channel)
        except WithdrawnError, ProjectorError:
            pass
        except Exception:
            _LOGGER.exception("Unexpected error polling a %s", self.endpoint.model.name)
            if command:
                self.schedule.failed(command.key, excused=False)
        finally:
            self.tried.set()
