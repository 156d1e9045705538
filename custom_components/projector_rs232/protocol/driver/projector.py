"""One projector, as its owner uses it."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from ..errors import InvalidRequestError, ProjectorError, RefusedError, UnreadableError
from ..line import Channel, Priority
from ..table import POWER, Command, Lens, Phase, Request, Share, Steps, Toggle, Value
from .assembly import Assembly
from .calls import WITH_MAINS
from .picture import Picture, picture_of
from .relink import change_link
from .tasks import outlive_caller

_LONGEST_COOL_DOWN = 900.0


class Projector(Assembly):
    """Tells what is known of it, and takes requests in any phase."""

    @property
    def outage(self) -> ProjectorError | None:
        """Return why it is unavailable, once that is known."""
        return self._contact.outage

    @property
    def needs_password(self) -> bool:
        """Return whether it has turned the password down."""
        return self._contact.needs_password

    @property
    def found_serial(self) -> str | None:
        """Return the serial number of another projector that answers in its place."""
        return self._reader.found_serial

    @property
    def phase_since(self) -> float | None:
        """Return the time of day at which the phase was seen to begin, if it was."""
        return self._power.phase_since

    @property
    def is_on(self) -> bool | None:
        """Return whether it is on, or has accepted a request to be."""
        return self._requests.gate.is_on

    @property
    def picture(self) -> Picture | None:
        """Return what the screen shows, or None while that is not known."""
        return picture_of(self.state, self._power)

    @property
    def is_assumed(self) -> bool:
        """Return whether polling pauses, so that a change on the projector would not show."""
        return self._blank.command is not None

    @property
    def held(self) -> dict[str, Value]:
        """Return the requests that wait for the projector, in the order of asking."""
        return {key: r.value for key, r in self._requests.open.items() if r.is_held}

    @property
    def lens(self) -> Lens | None:
        """Return the lens, if it can be moved over this connection."""
        lens = self.model.lens
        if lens is None or (lens.serial_only and self.endpoint.on_lan):
            return None
        return lens if self.state.has_needs(lens.needs) else None

    @property
    def reports_faults(self) -> bool:
        """Return whether it has a way to tell of faults."""
        return bool(self.state.offered("problem") or self.model.announced_faults)

    def why_unknown(self, key: str) -> ProjectorError | None:
        """Return why a value could not be read, if it has been tried."""
        return self.state.errors.get(key)

    @property
    def has_requests(self) -> bool:
        """Return whether any request is open."""
        return bool(self._requests.open)

    def watch(self, keys: Iterable[str]) -> Callable[[], None]:
        """Poll those of these values that it has, until the result is called."""
        watched = tuple(keys)
        for key in watched:
            if (
                key in self.state.values
                and not self._schedule.watches(key)
                and not self.is_assumed
            ):
                # Nothing has kept it true since somebody asked for it.
                self.state.forget(self.state.commands[key])
        self._schedule.watch(watched)
        return partial(self._schedule.unwatch, watched)

    @contextmanager
    def polls_slowed(self) -> Iterator[None]:
        """Leave the line to a long job that asks for the values itself."""
        self.poller.slowed += 1
        self._chain.planner.changed()
        try:
            yield
        finally:
            self.poller.slowed -= 1
            self._chain.planner.changed()

    async def update(self, keys: Iterable[str]) -> None:
        """Read the power, on which every value depends, and then these values."""
        wanted, called_at = tuple(keys), self._now()
        if self.is_assumed or self.needs_password or self.line.is_reserved:
            return
        # One at a time, so that they take turns with the polls.
        async with self._calls.bulk:
            if self._schedule.power.asked_at < called_at or self.outage:
                with suppress(ProjectorError):
                    await self._calls.run(
                        self._reader.read_power,
                        WITH_MAINS,
                        Priority.PROMPT,
                        despite_outage=True,
                    )
            for command in filter(None, map(self.state.commands.get, wanted)):
                await self._update(command)

    async def _update(self, command: Command) -> None:
        # A value that is shown stands until its reading has failed twice.
        for _ in range(1 + (command.key in self.state.values)):
            if self.phase in command.reads:
                with suppress(ProjectorError):
                    await self.get(command, Priority.PROMPT)
                    return

    def set_mains(self, on: bool | None) -> None:
        """Take what a switch says of its mains. Without mains it is off, not unavailable."""
        had_none = self.phase is Phase.UNPOWERED
        self._power.mains(on)
        if on is False:
            self._contact.answered(quietly=True)
            self.poller.tried.set()
        elif had_none:
            self._contact.expect_boot()

    def give_up_turn_on(self, error: ProjectorError) -> None:
        """Fail the turn-on that is held, since its mains are not coming."""
        self._requests.give_up(POWER, error)

    async def confirm_standby(self) -> bool:
        """Return whether it says so just now, taking nothing from earlier readings."""
        self._reader.doubt_standby()
        try:
            await self._calls.run(self._reader.read_power, priority=Priority.PROMPT)
        except ProjectorError:
            return False
        return self.phase is Phase.STANDBY

    def accept_serial(self) -> None:
        """Take the projector that answers in this one's place for the right one."""
        self._reader.accept_serial()

    def acknowledge_faults(self) -> None:
        """Clear the faults that the projector told just once."""
        self._fault_log.acknowledge()
        self._changed()
        self._changed.flush()

    async def set_power(self, on: bool) -> bool:
        """Turn it on or off. Return whether the request is being held."""
        return await self._submit(POWER, on)

    async def wait_for_power(self, on: bool) -> None:
        """Return once it is on, or in standby. Raise the reason why it will not be."""
        gives_up_at = self._now() + _LONGEST_COOL_DOWN
        self._requests.power_waiters += 1
        try:
            while not self._requests.has_reached(on):
                self.tasks.check_running()
                if self.is_requested(POWER):
                    gives_up_at = self._now() + _LONGEST_COOL_DOWN
                elif self._now() >= gives_up_at:
                    raise ProjectorError(
                        "overdue", minutes=round(_LONGEST_COOL_DOWN / 60)
                    )
                await self._changed.wait(gives_up_at)
        finally:
            self._requests.power_waiters -= 1

    async def read_power(self) -> Phase | None:
        """Read the phase afresh, unless the projector cannot be asked just now."""
        if not (
            self._contact.misses
            or self.line.is_reserved
            or self.phase is Phase.UNPOWERED
        ):
            with suppress(RefusedError, UnreadableError):
                await self._calls.run(self._reader.read_power)
        return self.phase

    async def get(self, command: Command, priority: Priority = Priority.USER) -> Value:
        """Read a value afresh."""
        if command.assumed or command is self._blank.command:
            return self.state.values.get(command.key)
        if not command.reads:
            raise InvalidRequestError("write_only")
        if command.lasting and self.phase not in command.reads:
            with suppress(KeyError):
                return self.state.values[command.key]
        return await self._calls.run(
            partial(self._reader.read, command), command.reads, priority
        )

    async def set(
        self, command: Command, typed: object, priority: Priority = Priority.USER
    ) -> bool:
        """Set a value or press a key. Return whether the request is being held."""
        value = self.validate(command, typed)
        if command.link_setting and not self.endpoint.on_lan:
            await self._relink(command, value)
        elif command.can_be_held:
            return await self._submit(command.key, value, priority)
        else:
            await self._calls.run(
                partial(self._send_once, command, value), command.writes, priority
            )
        return False

    def validate(self, command: Command, typed: object) -> Value:
        """Return the value that a user means, or raise. Nothing is sent."""
        if command.key not in self.state.commands:
            raise InvalidRequestError("skipped_missing")
        if not command.writes:
            raise InvalidRequestError("read_only")
        limits_unknown = (
            command.wire.asks_limits and command.key not in self.state.limits
        )
        if isinstance(typed, Steps) or (isinstance(typed, Share) and limits_unknown):
            return typed
        return self.state.kind(command).parse(typed)

    async def broadcast(self, command: Command | None, typed: object, to: str) -> None:
        """Send the power (no command) or a value once, to all or a group on the line."""
        self.tasks.check_running()
        if self.found_serial and self.outage:
            raise self.outage
        value = self.validate(command, typed) if command else Toggle().parse(typed)
        everyone = [member.broadcasts for member in self._chain.members]
        await self.broadcasts.send(self.line, everyone, command, value, to)

    async def send_raw(self, typed: str) -> str:
        """Send one command in the maker's notation, once, and return the reply."""
        request = self.model.codec.parse_raw(typed)
        if request.reply_length and self.endpoint.on_lan:
            raise InvalidRequestError("not_on_lan")
        return self.model.codec.show(await self.ask(request))

    async def ask(self, request: Request) -> bytes:
        """Send one request that no table has, once, and return the reply."""
        try:
            return await self._calls.run(lambda channel: channel.ask(request))
        finally:
            if not request.is_query:
                self._schedule.refresh([POWER, *self.state.commands])

    async def move_lens(
        self, axis: str, plus: bool, speed: str, seconds: float, steps: int = 0
    ) -> None:
        """Move the lens for a while, or by a number of steps."""
        if (lens := self.lens) is None:
            raise InvalidRequestError("no_lens", model=self.model.name)
        if axis not in lens.axes:
            raise InvalidRequestError("no_axis", axis=axis, valid=", ".join(lens.axes))

        async def move(channel: Channel) -> None:
            for _ in range(steps or 1):
                await lens.move(channel, axis, plus, speed, 0 if steps else seconds)

        await self._calls.run(move, frozenset({Phase.ON}))

    async def _submit(
        self, key: str, value: Value, priority: Priority = Priority.USER
    ) -> bool:
        self.tasks.check_running()
        if self._power.is_stale:
            self._schedule.refresh([POWER])
        caller = self._requests.submit(key, value, priority)
        self._changed.flush()
        return await caller

    async def _send_once(
        self, command: Command, value: Value, channel: Channel
    ) -> None:
        # A key would spoil the reading back of a setting that it affects.
        while any(
            command.acts_on(self.state.commands[key])
            for key, r in self._requests.open.items()
            if key != POWER and not r.is_held
        ):
            await self._changed.wait()
        readable = self.phase in command.reads
        present = await self._writer.read_base(
            command, value, channel, readable=readable
        )
        await self._writer.send(
            command, self._writer.complete(command, value, present), channel
        )

    async def _relink(self, command: Command, value: Value) -> None:
        async def change() -> None:
            work = partial(change_link, self.line, command, value)
            self._listener.link_changed(
                command.link_setting, await self._calls.run(work, command.writes)
            )

        self._relinking = self.tasks.spawn(change())
        await outlive_caller(
            self._relinking, partial(self._listener.request_failed, command.key, value)
        )
