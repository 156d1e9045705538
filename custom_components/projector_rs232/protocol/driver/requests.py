"""Users' requests, from the call until each is carried out, superseded or reported."""

import asyncio
from dataclasses import dataclass
from enum import Enum, auto
from itertools import count
import logging

from ..errors import (
    InvalidRequestError,
    LoginError,
    ProjectorError,
    Refusal,
    RefusedError,
)
from ..line import Priority
from ..table import POWER, Command, Phase, Value
from .monitor import UNREACHED, Monitor
from .writer import NotTakenError, NotYetError, Writer

_LOGGER = logging.getLogger(__name__)

# Numbers requests in the order in which they were made, across projectors.
TICKETS = count()
OVERDUE_AFTER = 300.0
_MOST_LOST_REPLIES = 3
_RETRY_PAUSE = 1.5
_PASSING = (Refusal.NOT_NOW, Refusal.NO_SIGNAL, Refusal.NOT_UNDERSTOOD)


class _Gate(Enum):
    GO = auto()
    # Not for long, so the caller waits too.
    WAIT = auto()
    HOLD = auto()
    NEEDLESS = auto()


@dataclass(eq=False)
class _Job:
    # None for the power.
    command: Command | None
    value: Value
    priority: Priority
    # Done once the caller has gone: True if the request was held.
    caller: asyncio.Future[bool]
    due_at: float
    held: bool = False
    not_before: float = 0.0
    # An earlier attempt may have worked.
    unsure: bool = False
    lost_replies: int = 0
    task: asyncio.Task[None] | None = None

    @property
    def key(self) -> str:
        return self.command.key if self.command else POWER


def wrong_phase(phase: Phase | None) -> InvalidRequestError:
    """Return the error for a request that this phase does not take."""
    return InvalidRequestError(f"not_while_{phase or Phase.STANDBY}")


class Requests:
    """One job per setting, so the latest value wins and the queue has a bound."""

    def __init__(self, monitor: Monitor, writer: Writer) -> None:
        self._monitor = monitor
        self._power = monitor.power
        self._writer = writer
        self._loop = asyncio.get_running_loop()
        self._jobs: dict[str, _Job] = {}
        self._tasks: set[asyncio.Task[None]] = set()
        self._switching: _Job | None = None
        # The ticket and the value of the latest request for each key.
        self._latest: dict[str, tuple[int, Value]] = {}
        self._shown: dict[str, Value] = {}

    @property
    def busy(self) -> bool:
        """Return whether any request is open."""
        return bool(self._jobs)

    @property
    def held(self) -> dict[str, Value]:
        """Return what is being held, in the order in which it was asked."""
        return {key: job.value for key, job in self._jobs.items() if job.held}

    @property
    def heading_on(self) -> bool | None:
        """Return where the power is heading, counting a held request."""
        job = self._jobs.get(POWER)
        return job.value if job and job.held else self._power.heading_on

    def submit(
        self, command: Command | None, value: Value, priority: Priority = Priority.USER
    ) -> asyncio.Future[bool]:
        """Take a request. If its future is cancelled, a failure goes to the listener."""
        caller = self._loop.create_future()
        job = _Job(command, value, priority, caller, self._loop.time())
        self._add(job, next(TICKETS))
        return caller

    def follow_up(self, command: Command | None, value: Value, ticket: int) -> None:
        """See that a broadcast took effect, or that it has not undone a newer request."""
        key = command.key if command else POWER
        if key in self._latest and self._latest[key][0] > ticket:
            if key in self._jobs:
                return
            ticket, value = self._latest[key]
            if command is None and not value and not self._power.heading_on:
                # A turn-off that is under way says nothing of a start that came after.
                self._power.underway = None
        nobody = self._loop.create_future()
        nobody.cancel()
        job = _Job(
            command, value, Priority.USER, nobody, self._loop.time(), unsure=True
        )
        self._add(job, ticket)

    def _add(self, job: _Job, ticket: int) -> None:
        self._latest[job.key] = ticket, job.value
        command, value = job.command, job.value
        old = self._jobs.get(job.key)
        if command is None and self._switching and self._switching.value == value:
            job = self._take_over(self._switching, job.caller)
        elif old:
            if isinstance(old.value, dict):
                job.value = old.value | value
            job.held = old.held
        if old and old is not job:
            self._supersede(old)
        self._jobs[job.key] = job
        if command is None and not value:
            for other in [j for j in self._jobs.values() if j.held and j.command]:
                if self._latest[other.key][0] < ticket:
                    self._supersede(other)
                    del self._jobs[other.key]
        self.advance()

    def _take_over(self, job: _Job, caller: asyncio.Future[bool]) -> _Job:
        """Let a repeated power request share the fate of the one on its way."""
        if not job.caller.done():
            job.caller.set_result(False)
        job.caller = caller
        if not caller.done() and (job.held or self._power.underway):
            caller.set_result(job.held)
        return job

    def advance(self) -> None:
        """Start what can start, and report what has become hopeless."""
        now = self._loop.time()
        if (underway := self._power.underway) and now > underway.since + OVERDUE_AFTER:
            self._power.underway = None
            self._monitor.listener.request_failed(POWER, underway.on, self._overdue())
        # The power goes first, since the others' fate follows from it.
        for job in sorted(self._jobs.values(), key=lambda job: job.key != POWER):
            if self._jobs.get(job.key) is not job:
                continue
            if job.task:
                if self._monitor.line.is_reserved_against(self._monitor.endpoint):
                    self._hold(job)
                continue
            try:
                self._act_on(job, self._gate(job), now)
            except ProjectorError as error:
                self._end(job, error)
        shown, self._shown = self._shown, self.held
        self._monitor.publish(force=shown != self._shown)

    async def stop(self) -> None:
        """Give up every request, and say so."""
        for job in list(self._jobs.values()):
            sent = job.key == POWER and job.task and self._power.underway
            self._end(job, None if sent else ProjectorError("unloaded"))
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def _act_on(self, job: _Job, gate: _Gate, now: float) -> None:
        if gate is _Gate.NEEDLESS:
            self._end(job)
        elif gate is _Gate.GO:
            if job.command is None:
                self._switching = job
            job.task = self._loop.create_task(self._run(job))
            self._tasks.add(job.task)
            job.task.add_done_callback(self._tasks.discard)
        elif now > self._due_at(job) + OVERDUE_AFTER:
            raise self._overdue()
        elif gate is _Gate.HOLD:
            self._hold(job)

    def _due_at(self, job: _Job) -> float:
        """Return when it could first have been sent, given the lamp guard."""
        if power := self._jobs.get(POWER):
            guarded_until = self._power.guarded_until(power.value)
            job.due_at = max(job.due_at, guarded_until)
        return job.due_at

    def _overdue(self) -> ProjectorError:
        return ProjectorError("overdue", minutes=round(OVERDUE_AFTER / 60))

    def _gate(self, job: _Job) -> _Gate:
        monitor, power = self._monitor, self._power
        if monitor.outage and (not job.held or isinstance(monitor.outage, LoginError)):
            raise monitor.outage
        if job.command is None and power.underway and power.underway.on == job.value:
            return _Gate.NEEDLESS
        if job.command and power.phase is not None:
            if self.heading_on and (power.phase is not Phase.ON or power.underway):
                return _Gate.HOLD
            if not power.misses and power.underway:
                raise wrong_phase(Phase.WARMING if power.underway.on else Phase.COOLING)
            if not power.misses and power.phase not in job.command.writes:
                return self._gate_in_wrong_phase()
        if power.misses:
            return _Gate.HOLD if power.silence_is_announced else _Gate.WAIT
        if monitor.line.is_reserved or self._loop.time() < job.not_before:
            return _Gate.HOLD
        if job.command:
            # Until the first answer, nobody knows what the phase takes.
            known = monitor.available
            return self._gate_by_order(job, job.command) if known else _Gate.WAIT
        if power.forbids(job.value):
            return _Gate.HOLD
        return _Gate.WAIT if self._switching else _Gate.GO

    def _gate_in_wrong_phase(self) -> _Gate:
        # A turn-on that was asked at the same moment may yet be accepted.
        if (power := self._jobs.get(POWER)) and power.value:
            return _Gate.WAIT
        raise wrong_phase(self._power.phase)

    def _gate_by_order(self, job: _Job, command: Command) -> _Gate:
        """Keep the caller's order between settings that depend on each other."""
        for earlier in self._jobs.values():
            if earlier is job:
                break
            if earlier.command and (
                earlier.command.acts_on(command)
                or (earlier.task and command.acts_on(earlier.command))
            ):
                return _Gate.HOLD if earlier.held else _Gate.WAIT
        return _Gate.GO

    async def _run(self, job: _Job) -> None:
        try:
            if job.command:
                await self._writer.set(
                    job.command, job.value, job.priority, look_first=job.unsure
                )
            else:
                await self._writer.switch(
                    job.value,
                    lambda: self._jobs.get(POWER) is job,
                    lambda: self._accepted(job),
                )
        except NotYetError:
            pass
        except ProjectorError as error:
            if not self._worth_another_try(job, error):
                self._end(job, error)
        except Exception:
            _LOGGER.exception("Unexpected error setting %s", job.key)
            self._end(job, ProjectorError("unexpected"))
        else:
            self._end(job)
        finally:
            job.task = None
            if self._switching is job:
                self._switching = None
        self.advance()

    def _worth_another_try(self, job: _Job, error: ProjectorError) -> bool:
        if isinstance(error, UNREACHED):
            job.unsure = True
            job.lost_replies += 1
            if job.key == POWER and job.caller.done():
                job.held = True
            return job.lost_replies < _MOST_LOST_REPLIES
        passing = isinstance(error, NotTakenError) or (
            isinstance(error, RefusedError) and error.reason in _PASSING
        )
        starting = job.key == POWER and job.value
        if passing and (
            self._power.may_be_cooling if starting else self._power.just_started
        ):
            job.not_before = self._loop.time() + _RETRY_PAUSE
            return True
        return False

    def _accepted(self, job: _Job) -> None:
        job.held = False
        if not job.caller.done():
            job.caller.set_result(False)
        if job.value:
            for other in self._jobs.values():
                other.due_at = self._loop.time()
        self.advance()

    def _hold(self, job: _Job) -> None:
        job.held = True
        if not job.caller.done():
            job.caller.set_result(True)

    def _supersede(self, job: _Job) -> None:
        if not job.caller.done():
            job.caller.set_result(False)
        # A power command that is on its way has to be followed to its end.
        if job.task and job.command:
            job.task.cancel()

    def _end(self, job: _Job, error: ProjectorError | None = None) -> None:
        if self._jobs.get(job.key) is not job:
            return
        del self._jobs[job.key]
        if job.caller.done():
            if error:
                self._monitor.listener.request_failed(job.key, job.value, error)
        elif error:
            job.caller.set_exception(error)
        else:
            job.caller.set_result(False)
