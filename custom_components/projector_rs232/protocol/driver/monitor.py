"""Reads a projector, and keeps what is known of it true."""

import asyncio
from collections.abc import Callable
import logging

from ..errors import (
    GarbledError,
    LoginError,
    LostReplyError,
    PortError,
    ProjectorError,
    RefusedError,
)
from ..line import Channel, Endpoint, Line, Priority
from ..table import POWER, Command, Pace, Phase, Request, Value
from .faults import FaultLog
from .listener import Listener
from .polling import Schedule
from .power import LampGuard, Power
from .state import State

_LOGGER = logging.getLogger(__name__)

# The errors that say that the projector was not reached.
UNREACHED = (LostReplyError, PortError, LoginError)


class Monitor:
    """Every reading passes through here, whoever asked for it."""

    def __init__(
        self,
        name: str,
        line: Line,
        endpoint: Endpoint,
        listener: Listener,
        guard: LampGuard,
        speed: float,
    ) -> None:
        self.name = name
        self.line = line
        self.endpoint = endpoint
        self.listener = listener
        self.model = endpoint.model
        self.power = Power(self.model.power, guard)
        self.state = State(self.model, on_lan=endpoint.on_lan)
        self.schedule = Schedule(speed)
        self.fault_log = FaultLog()
        self.available = False
        self.outage: ProjectorError | None = None
        # Set when the power should be read without waiting for its interval.
        self.power_wanted = asyncio.Event()
        self._now = asyncio.get_running_loop().time
        self._shown: object = None
        self._phase: Phase | None = None
        self._complained: set[str] = set()

    @property
    def faults(self) -> list[str] | None:
        """Return the faults in words, or None if they are not known."""
        if self.model.announced_faults:
            return self.fault_log.standing(self.power.phase)
        health = self.state.values.get("problem")
        return None if health is None else list(health["faults"])

    def channel(
        self, priority: Priority, before_send: Callable[[Request], None] | None = None
    ) -> Channel:
        """Return a way to the projector."""
        return Channel(self.line, self.endpoint, priority, before_send)

    async def read_power(self, channel: Channel) -> None:
        """Read the phase. A refusal is raised too, after it has counted as an answer."""
        asked_at = self._now()
        try:
            phase = await self.model.power.read(channel, self.power.phase)
        except RefusedError:
            self.power.observe_refusal()
            self._reached()
            raise
        except UNREACHED as error:
            self.missed(error, asked_at)
            raise
        underway = self.power.underway
        if not self.power.observe(phase, asked_at) and underway:
            failure = "did_not_start" if underway.on else "did_not_stop"
            self.listener.request_failed(POWER, underway.on, ProjectorError(failure))
        if self.power.phase is phase:
            self.fault_log.note_phase(phase)
        self._reached()

    async def read_limits(self, command: Command, channel: Channel) -> None:
        """Ask for the ends of a range, where the projector tells them."""
        if command.wire.asks_limits:
            limits = await command.wire.limits(channel)
            if limits != self.state.limits.get(command.key):
                self.state.limits[command.key] = limits
                self.listener.state_changed()

    async def read(self, command: Command, channel: Channel) -> Value:
        """Read one value."""
        asked_at = self._now()
        try:
            await self.read_limits(command, channel)
            value = await command.wire.read(channel)
        except (RefusedError, GarbledError) as error:
            self._unreadable(command, error)
            raise
        except UNREACHED as error:
            self.schedule.failed(command, excused=self.power.silence_is_announced)
            self.missed(error, asked_at)
            raise
        self.schedule.answered(command, asked_at)
        if self.available and self.power.phase in command.reads:
            self.store(command, value)
        return value

    def store(self, command: Command, value: Value) -> None:
        """Take a value that is known to be the projector's."""
        was_known = command.key in self.state.values
        if self.state.store(command, value):
            if was_known:
                self.refresh_affected(command)
            self.publish(force=True)

    def refresh_affected(self, command: Command) -> None:
        """Have the values read again that this one can change."""
        if command.affects:
            self.schedule.refresh(filter(command.acts_on, self.state.commands.values()))

    def missed(self, error: ProjectorError, asked_at: float) -> None:
        """Note that the projector was not reached."""
        is_outage = self.power.miss(error, asked_at) or isinstance(error, LoginError)
        if self.power.misses == 1:
            self.power_wanted.set()
        if not is_outage:
            return
        if self.outage is None:
            _LOGGER.warning("%s is unavailable: %s", self.name, error)
        self.outage, self.available = error, False
        self.state.keep_only_readable(None)
        self.publish()

    def publish(self, *, force: bool = False) -> None:
        """Follow up a change of phase, and tell the listener what is new."""
        phase = self.power.phase
        if phase is not self._phase:
            self._phase = phase
            self.state.keep_only_readable(phase)
            if phase in (Phase.ON, Phase.STANDBY):
                self.schedule.refresh(
                    command
                    for command in self.state.commands.values()
                    if command.pace is not Pace.IDENTITY
                    or command.key not in self.state.values
                )
        faults = self.faults
        outage = self.outage and self.outage.key
        shown = (self.available, outage, phase, self.power.heading_on, faults)
        if force or shown != self._shown:
            self._shown = shown
            new_faults = [] if faults is None else self.fault_log.new_among(faults)
            self.listener.state_changed()
            for fault in new_faults:
                self.listener.fault_raised(fault)

    def _reached(self) -> None:
        if self.outage:
            _LOGGER.info("%s is available again", self.name)
        if not self.available:
            self.outage, self.available = None, True
            self.schedule.refresh(self.state.commands.values())
        self.schedule.changed.set()
        self.publish()

    def _unreadable(self, command: Command, error: ProjectorError) -> None:
        self.schedule.failed(command, excused=self.power.just_started)
        if self.state.forget(command):
            # The likeliest cause is that it has just been switched off.
            self.power_wanted.set()
            self.publish(force=True)
        if command.key not in self._complained and self.state.offers(command):
            self._complained.add(command.key)
            _LOGGER.info(
                "%s does not tell %s for now (%s), so it is asked less often",
                self.name,
                command.key,
                error,
            )
