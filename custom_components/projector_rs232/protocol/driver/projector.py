"""One projector, as its owner uses it."""

import asyncio
from collections.abc import Callable, Coroutine, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from ..errors import (
    InvalidRequestError,
    ProjectorError,
    RefusedError,
    quoted,
    suggestions,
)
from ..line import Channel, Endpoint, Line, Priority
from ..table import (
    POWER,
    Command,
    Pace,
    Phase,
    Phases,
    Record,
    Share,
    Toggle,
    Value,
    loose,
    slug,
)
from .listener import Listener
from .monitor import Monitor
from .mute_guard import MuteGuard
from .poller import Poller
from .power import LampGuard
from .relink import change_link
from .requests import TICKETS, Requests, wrong_phase
from .writer import Writer

# What every series of a maker encodes alike, so that a mixed chain can take it.
_ALIKE_IN_EVERY_SERIES = (POWER, "input", "av_mute", "freeze")


class Projector:
    """Polls a projector, and takes requests for it in any phase."""

    def __init__(
        self,
        name: str,
        line: Line,
        endpoint: Endpoint,
        listener: Listener,
        *,
        lamp_guard: LampGuard,
        speed: float,
    ) -> None:
        self.line = line
        self.endpoint = endpoint
        self.model = endpoint.model
        self._monitor = Monitor(name, line, endpoint, listener, lamp_guard, speed)
        self.state = self._monitor.state
        self._guard = MuteGuard(self._monitor)
        self._writer = Writer(self._monitor, self._guard)
        self._requests = Requests(self._monitor, self._writer)
        self._poller = Poller(self._monitor, self._requests, self._guard)
        self._tasks: set[asyncio.Task[Any]] = set()
        self._running = False

    @property
    def available(self) -> bool:
        """Return whether the projector answers, or is silent for a known reason."""
        return self._monitor.available

    @property
    def outage(self) -> ProjectorError | None:
        """Return why it is unavailable, once that is known."""
        return self._monitor.outage

    @property
    def phase(self) -> Phase | None:
        """Return the last known phase."""
        return self._monitor.power.phase

    @property
    def is_on(self) -> bool | None:
        """Return whether it is on, or has accepted a request to be."""
        return self._requests.heading_on

    @property
    def held(self) -> dict[str, Value]:
        """Return the requests that wait for the projector."""
        return self._requests.held

    @property
    def faults(self) -> list[str] | None:
        """Return the faults in words, or None if they are not known."""
        return self._monitor.faults

    @property
    def reports_faults(self) -> bool:
        """Return whether it has a way to tell of faults."""
        problem = self.state.commands.get("problem")
        return (
            self.state.offers(problem) if problem else bool(self.model.announced_faults)
        )

    async def start(self, stored: dict[str, Any]) -> None:
        """Join the line and start polling, from what dump() once returned."""
        self.state.load(stored)
        self._monitor.power.load(stored.get("lamp"))
        self._monitor.fault_log.load(stored.get("faults", {}))
        await self.line.join(self.endpoint)
        self.endpoint.projector = self
        self._running = True
        self.watch(
            key
            for key, command in self.state.commands.items()
            if self.model.learns or command.pace is Pace.IDENTITY
        )
        self._spawn(self._poller.poll_power())
        self._spawn(self._poller.poll_values())

    async def first_contact(self, timeout: float) -> None:
        """Wait a little for the first attempt to reach the projector."""
        with suppress(TimeoutError):
            async with asyncio.timeout(timeout):
                await self._poller.tried.wait()

    async def stop(self) -> None:
        """End all work, stop a moving lens, and leave the line."""
        if not self._running:
            return
        self._running = False
        self._poller.tried.set()
        for task in self._tasks:
            task.cancel()
        await self._requests.stop()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        await self.line.leave(self.endpoint)

    def dump(self) -> dict[str, Any]:
        """Return what is to survive a restart."""
        return self.state.dump() | {
            "lamp": self._monitor.power.dump(),
            "faults": self._monitor.fault_log.dump(),
        }

    def watch(self, keys: Iterable[str]) -> Callable[[], None]:
        """Poll those of these values that it has, until the result is called."""
        known = self.state.commands
        commands = [known[key] for key in keys if key in known and known[key].reads]
        self._monitor.schedule.watch(commands)
        return partial(self._monitor.schedule.unwatch, commands)

    def refresh(self) -> None:
        """Have the power and every watched value read soon."""
        self._monitor.power_wanted.set()
        self._monitor.schedule.refresh(self.state.commands.values())

    def find(self, name: str) -> Command:
        """Return the command with this key or English name, however it is typed."""
        commands = self.state.commands
        if command := commands.get(slug(name)):
            return command
        for command in commands.values():
            if loose(name) in (loose(command.key), loose(command.label)):
                return command
        raise InvalidRequestError(
            "unknown_setting",
            name=quoted(name),
            model=self.model.name,
            valid=suggestions(slug(name), [POWER, *commands]),
        )

    async def set_power(self, on: bool) -> bool:
        """Turn it on or off. Return whether the request is being held."""
        self._check_running()
        return await self._requests.submit(None, on)

    async def read_power(self) -> Phase | None:
        """Read the phase afresh, unless the projector cannot be asked just now."""
        power = self._monitor.power
        if not (power.misses or self.line.is_reserved or self._guard.forbids_queries):
            with suppress(RefusedError):
                await self._run(self._monitor.read_power(self._channel()))
        return self.phase

    async def get(self, command: Command, priority: Priority = Priority.USER) -> Value:
        """Read a value afresh."""
        if not command.reads:
            raise InvalidRequestError("write_only")
        if command.lasting and self.phase not in command.reads:
            with suppress(KeyError):
                return self.state.values[command.key]
        if self._guard.forbids_queries and command.key in self.state.values:
            return self.state.values[command.key]
        self._check_ready(command.reads, None)
        was_muted = self._guard.muted
        try:
            return await self._run(self._monitor.read(command, self._channel(priority)))
        except RefusedError:
            await self._guard.refused(was_muted=was_muted)
            raise

    async def set(
        self, command: Command, typed: object, priority: Priority = Priority.USER
    ) -> bool:
        """Set a value or press a key. Return whether the request is being held."""
        value = self.validate(command, typed)
        if command.link_setting and not self.endpoint.on_lan:
            self._check_ready(command.writes, command.key)
            await self._run(change_link(self._monitor, command, value))
        elif command.is_setting:
            self._check_running()
            self._guard.check_allowed(command.key)
            return await self._requests.submit(command, value, priority)
        else:
            self._check_ready(command.writes, command.key)
            await self._run(self._send_once(command, value, self._channel(priority)))
        return False

    def validate(self, command: Command, typed: object) -> Value:
        """Return the value that a user means, or raise. Nothing is sent."""
        if not command.writes:
            raise InvalidRequestError("read_only")
        limits_unknown = (
            command.wire.asks_limits and command.key not in self.state.limits
        )
        if isinstance(typed, Share) and limits_unknown:
            return typed
        return self.state.kind(command).parse(typed)

    async def broadcast(self, command: Command | None, typed: object, to: str) -> None:
        """Send the power (no command) or a value once, to all or a group on the line."""
        if self.endpoint.address is None:
            raise InvalidRequestError("no_addresses")
        codec = self.model.codec
        many = replace(self.endpoint, address=codec.parse_group(to), is_broadcast=True)
        key = command.key if command else POWER
        value = self.validate(command, typed) if command else Toggle().parse(typed)
        if command:
            self._check_for_many(command, value)
        self._check_ready(frozenset(Phase), key)
        channel = Channel(self.line, many, Priority.USER)
        ticket = next(TICKETS)
        await self._run(
            command.wire.write(channel, value)
            if command
            else channel.ask(self.model.power.switch(value))
        )
        for endpoint in self.line.endpoints:
            if endpoint.projector:
                endpoint.projector.heard(
                    key, value, ticket, surely=many.address == codec.everyone
                )

    def _check_for_many(self, command: Command, value: Value) -> None:
        if command.link_setting:
            raise InvalidRequestError("not_for_many")
        if command.key not in _ALIKE_IN_EVERY_SERIES and any(
            endpoint.model.series != self.model.series
            for endpoint in self.line.endpoints
        ):
            raise InvalidRequestError("mixed_series")
        if isinstance(command.kind, Record) and (
            missing := [name for name in command.kind.fields if name not in value]
        ):
            raise InvalidRequestError("missing_fields", fields=", ".join(missing))

    def heard(self, key: str, value: Value, ticket: int, *, surely: bool) -> None:
        """Follow up a broadcast: what was surely for this projector becomes a request."""
        command = self.state.commands.get(key)
        self._monitor.power_wanted.set()
        if command:
            self._monitor.schedule.refresh([command])
            self._monitor.refresh_affected(command)
        if not surely or not (key == POWER or (command and command.is_setting)):
            return
        moves_from = Phase.STANDBY if value else Phase.ON
        if key == POWER and self.available and self.phase is moves_from:
            self._monitor.power.accept(value)
        self._requests.follow_up(command, value, ticket)

    async def send_raw(self, typed: str) -> str:
        """Send one command in the maker's notation, once, and return the reply."""
        request = self.model.codec.parse_raw(typed)
        if request.reply_length and self.endpoint.on_lan:
            raise InvalidRequestError("not_on_lan")
        self._check_ready(frozenset(Phase), None)
        try:
            return self.model.codec.show(await self._run(self._channel().ask(request)))
        finally:
            self.refresh()

    async def move_lens(
        self, axis: str, plus: bool, speed: str, seconds: float
    ) -> None:
        """Move the lens for a while."""
        lens = self.model.lens
        if lens is None or self.endpoint.on_lan:
            raise InvalidRequestError("no_lens", model=self.model.name)
        if axis not in lens.axes:
            raise InvalidRequestError("no_axis", axis=axis, valid=", ".join(lens.axes))
        self._check_ready(frozenset({Phase.ON}), None)
        await self._run(lens.move(self._channel(), axis, plus, speed, seconds))

    def acknowledge_faults(self) -> None:
        """Clear the faults that the projector told just once."""
        self._monitor.fault_log.acknowledge()
        self._monitor.publish()

    def fault_announced(self, fault: str) -> None:
        """Take a fault report that the line has heard."""
        self._monitor.fault_log.latch(fault)
        self._monitor.publish()

    def line_reserved(self) -> None:
        """Let the callers go who would otherwise wait for a long exchange."""
        self._requests.advance()

    async def _send_once(
        self, command: Command, value: Value, channel: Channel
    ) -> None:
        value = await self._writer.complete(command, value, channel)
        await self._writer.send(command, value, channel)

    def _channel(self, priority: Priority = Priority.USER) -> Channel:
        return self._monitor.channel(priority)

    def _check_running(self) -> None:
        if not self._running:
            raise ProjectorError("unloaded")

    def _check_ready(self, phases: Phases, key: str | None) -> None:
        """Refuse at once what is never held and cannot be sent now."""
        self._check_running()
        if self.outage:
            raise self.outage
        if self.phase is not None and self.phase not in phases:
            raise wrong_phase(self.phase)
        if self.line.is_reserved:
            raise InvalidRequestError("line_reserved")
        self._guard.check_allowed(key)

    def _spawn[T](self, work: Coroutine[Any, Any, T]) -> asyncio.Task[T]:
        task = asyncio.get_running_loop().create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        return task

    async def _run[T](self, work: Coroutine[Any, Any, T]) -> T:
        """Run a caller's work so that both the caller and stop() can cancel it."""
        try:
            return await self._spawn(work)
        except asyncio.CancelledError:
            caller = asyncio.current_task()
            if caller and caller.cancelling():
                raise
            raise ProjectorError("unloaded") from None
