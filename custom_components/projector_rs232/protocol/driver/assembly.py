"""Puts one projector's parts together, and starts and stops them."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from ..line import Endpoint
from ..table import POWER, Command, Model, Phase
from .attempt import Attempts
from .blank import BlankKeeper
from .broadcast import Broadcasts
from .calls import Calls
from .chain import Chain
from .contact import Contact
from .faults import FaultLog
from .handover import Handover
from .listener import Listener, Spawn
from .picture import forget_covers
from .poller import Poller
from .power import LampGuard, Power, PowerState
from .reader import Reader
from .request import Stage
from .requests import Requests
from .schedule import Schedule
from .signal import Signal
from .state import State
from .tasks import Tasks
from .writer import PowerWriter, SettingWriter


class Assembly:
    """Gives each part what it needs, and has them all follow a change of state."""

    def __init__(
        self,
        name: str,
        chain: Chain,
        endpoint: Endpoint,
        listener: Listener,
        spawn: Spawn,
        *,
        lamp_guard: LampGuard,
        speed: float,
        polls_unasked: bool = True,
        own_commands: Iterable[Command] = (),
    ) -> None:
        self.line = line = chain.line
        self.endpoint = endpoint
        self._chain = chain
        self._listener = listener
        self.tasks = tasks = Tasks(spawn)
        self._now = asyncio.get_running_loop().time
        self._relinking: asyncio.Task[None] | None = None
        self._followed: tuple[bool, Phase | None] = (False, None)
        self._fault_log = FaultLog()
        self._changed = changed = Signal(self._tell)
        self.state = state = State(
            endpoint.model, own_commands, changed, on_lan=endpoint.on_lan
        )
        self._power = power = Power(
            endpoint.model.power, lamp_guard, self._follow_phase
        )
        self._contact = contact = Contact(
            name, lambda: power.silence_allowed, self._follow_phase
        )
        self._schedule = schedule = Schedule(state, speed, chain.planner.changed)
        self._reader = reader = Reader(name, line, state, power, contact, schedule)
        self._blank = blank = BlankKeeper(power, reader, self._blank_again, changed)
        self._writer = SettingWriter(state, contact, schedule, reader, blank)
        switch = PowerWriter(line, state, power, schedule, reader)
        attempts = Attempts(
            line, endpoint, state, power, reader, blank, self._writer, switch
        )
        self._requests = requests = Requests(
            line,
            endpoint,
            state,
            power,
            contact,
            attempts,
            listener,
            tasks.spawn,
            changed,
        )
        self._calls = Calls(
            line, endpoint, power, contact, reader, blank, tasks, changed
        )
        self.broadcasts = Broadcasts(
            endpoint, state, power, schedule, requests, self._writer, tasks
        )
        self.poller = Poller(
            endpoint,
            power,
            contact,
            schedule,
            reader,
            blank,
            lambda: bool(requests.open),
            unasked=polls_unasked,
        )

    @property
    def model(self) -> Model:
        """Return the model, or the variant of it that the projector has named."""
        return self.state.model

    @property
    def available(self) -> bool:
        """Return whether the projector answers, or is silent for a known reason."""
        return self._contact.available

    @property
    def phase(self) -> Phase | None:
        """Return the last known phase."""
        return self._power.phase

    @property
    def faults(self) -> list[str] | None:
        """Return the faults' keys, or None if they are not known."""
        if self.model.announced_faults:
            return self._fault_log.standing(self.phase)
        health = self.state.values.get("problem")
        return None if health is None else list(health["faults"])

    def is_requested(self, key: str) -> bool:
        """Return whether a request for a setting is open."""
        return key in self._requests.open

    async def start(
        self, stored: dict[str, Any], earlier: Handover | None = None
    ) -> None:
        """Join the line and start polling, from what dump() and stop() once returned."""
        self.state.load(stored)
        self._power.load(stored.get("lamp"))
        self._fault_log.load(stored.get("faults", {}))
        await self._chain.join(self)
        self.tasks.running = True
        if earlier:
            self._take_over(earlier)
        self._schedule.watch_own()

    def _take_over(self, earlier: Handover) -> None:
        request, power = earlier.request, earlier.power
        is_same = earlier.is_for(self.endpoint)
        if is_same and earlier.is_fresh(self._now()):
            self._power.resume(power)
            self._contact.answered()
            if earlier.blank:
                # A dialog's queries end it too.
                lifted = earlier.blank_is_lifted or self.line.last_asked_at > earlier.at
                self._blank.resume(earlier.blank, was_lifted=lifted)
            if power.is_moving or power.just_started or request or earlier.blank:
                # It may not answer for a while, and calls must not be skipped meanwhile.
                self.poller.tried.set()
        elif request and request.stage is Stage.FOLLOWING:
            if not is_same:
                return
            # Nothing is shown until it answers, and then a failure is still reported.
            self._power.resume(power)
        if request:
            self._requests.open[POWER] = request
            self._changed()

    async def first_contact(self, timeout: float) -> None:
        """Wait a little for the first attempt to reach the projector."""
        with suppress(TimeoutError):
            async with asyncio.timeout(timeout):
                await self.poller.tried.wait()

    async def stop(self) -> Handover | None:
        """End all work, stop a moving lens, and leave the line."""
        if not self.tasks.running:
            return None
        self.tasks.running = False
        self.poller.tried.set()
        if self._relinking:
            # The entry has to learn where the projector is.
            await asyncio.wait([self._relinking])
        self._chain.stop_polling(self)
        request, blank = self._requests.stop(), self._blank.command
        lifted = self._blank.is_lifted
        await self.tasks.cancel()
        self._blank.release()
        self._contact.stop()
        self._changed()
        await self.line.leave(self.endpoint)
        return Handover(
            self.endpoint,
            self._now(),
            self.available,
            self._power,
            request,
            blank,
            lifted,
        )

    def dump(self) -> dict[str, Any]:
        """Return what is to survive a restart."""
        return self.state.dump() | {
            "lamp": self._power.dump(),
            "faults": self._fault_log.dump(),
        }

    def line_changed(self) -> None:
        """Let the callers go who would otherwise wait for a long exchange."""
        self._changed()

    def fault_announced(self, fault: str) -> None:
        """Take a fault report that the line has heard."""
        self._fault_log.latch(fault)
        self._changed()

    def _follow_phase(self) -> None:
        """Drop what can no longer be known, and have read what can be."""
        was_available, was = self._followed
        self._followed = available, phase = self.available, self.phase
        if (available, phase) != (was_available, was):
            self.state.keep_only_readable(phase if available else None)
            if phase is not Phase.ON or not available:
                self._blank.release()
        if self._power.state is PowerState.STOPPING:
            forget_covers(self.state)
        if available and not was_available:
            self._schedule.refresh(self.state.commands)
        if phase is not was:
            self._schedule.phase_began(phase)
            self._fault_log.note_phase(was, phase)
        self._changed()

    def _tell(self) -> None:
        if not self.tasks.running:
            return
        self._requests.review()
        self._chain.planner.changed()
        faults = self.faults
        new_faults = [] if faults is None else self._fault_log.new_among(faults)
        self._listener.state_changed()
        for fault in new_faults:
            self._listener.fault_raised(fault)
        self._schedule.watch_own()

    def _blank_again(self, command: Command) -> None:
        if self.tasks.running and not self.is_requested(command.key):
            self._requests.submit(command.key, True).cancel()
