"""Reads a projector. Every reading passes through here, whoever asked for it."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress
import logging
import math

from ..errors import (
    GarbledError,
    ProjectorError,
    Refusal,
    RefusedError,
    UnconfirmedError,
    UnreadableError,
    quoted,
)
from ..line import Channel, Line
from ..table import POWER, Command, Phase, Value
from .contact import Contact, is_unreached
from .picture import SignalWitness, obstacles
from .power import Power, PowerState
from .schedule import Schedule
from .state import State

_LOGGER = logging.getLogger(__name__)

SERIAL_NUMBER = "serial_number"
_MOST_READINGS = 3
# Seconds for which a reading of the power can wait for the serial number's.
_READING_KEEPS = 5.0
# Seconds between two readings of the power that take nothing for granted.
_STANDBY_TRUSTED_FOR = 300.0


class Reader:
    """Decides what a reply proves. One reply alone changes nothing that lasts."""

    def __init__(
        self,
        name: str,
        line: Line,
        state: State,
        power: Power,
        contact: Contact,
        schedule: Schedule,
    ) -> None:
        # The serial number of another projector that answers in this one's place.
        self.found_serial: str | None = None
        self._name = name
        self._line = line
        self._state = state
        self._power = power
        self._contact = contact
        self._schedule = schedule
        self._now = asyncio.get_running_loop().time
        self._witness = SignalWitness(state, schedule)
        self._unconfirmed: dict[str, Value] = {}
        # The values whose last reading failed, and those that the log has named.
        self._failing: set[str] = set()
        self._logged: set[str] = set()
        self._checked_opening: int | None = None
        self._doubted_at = self._now()

    @contextmanager
    def reaching(self, command: Command | None = None) -> Iterator[None]:
        """Count it as a miss if the exchanges in a block do not reach the projector.

        If they are for a command, its refusal gets the causes that are known.
        """
        try:
            yield
        except RefusedError as refusal:
            if command and self._power.state is PowerState.ON and not refusal.busy:
                refusal.causes = tuple(obstacles(self._state, apart_from=command))
            raise
        except ProjectorError as error:
            if is_unreached(error) and self._power.state is not PowerState.UNPOWERED:
                self._contact.missed(error, self._line.last_asked_at)
            raise

    async def read_power(self, channel: Channel) -> None:
        """Read the phase. A refusal is raised too, after it has counted as an answer."""
        phase, asked_at = await self._take_reading(channel)
        answered_at = self._now()
        await self.check_identity(channel)
        is_old = self._now() > answered_at + _READING_KEEPS
        if is_old or self._power.is_setback(phase):
            phase, asked_at = await self._take_reading(channel)
        self._power.reported(phase, asked_at)
        self._contact.answered()

    async def _take_reading(self, channel: Channel) -> tuple[Phase, float]:
        asked_at = self._schedule.power.asked_at = self._now()
        self._schedule.power.wanted_at = None
        try:
            with self.reaching(), channel.for_power():
                phase = await self._ask_phase(channel)
        except (RefusedError, UnreadableError) as error:
            self._power.refused(after_absence=not self._contact.available)
            if (
                error.key == Refusal.NOT_NOW
                and not getattr(error, "busy", False)
                and self._power.refused_for_now()
            ):
                self._schedule.refresh([POWER])
            if not self.found_serial:
                self._contact.answered()
            raise
        return phase, asked_at

    def doubt_standby(self) -> None:
        """Have the next reading of the power rule out a start behind a shutter."""
        self._doubted_at = -math.inf

    async def _ask_phase(self, channel: Channel) -> Phase:
        """Doubt standby now and then, since a start behind a shutter can look like it."""
        wire, last = self._state.model.power, self._power.phase
        if self._contact.misses and not self._power.is_moving:
            # It may have been switched, even twice, while it did not answer.
            last = None
        if (
            last is Phase.STANDBY
            and self._now() > self._doubted_at + _STANDBY_TRUSTED_FOR
        ):
            self._doubted_at = self._now()
            return await wire.recheck_standby(channel)
        return await wire.read(channel, last)

    async def check_identity(self, channel: Channel) -> None:
        """After a start, an outage or a new opening, raise if another projector answers."""
        command = self._state.offered(SERIAL_NUMBER)
        if not (command and _is_serial(self._state.values.get(SERIAL_NUMBER))):
            return
        # The port can be opened anew while a command waits for its turn.
        channel.is_identified = self._is_opening_checked
        if self._is_opening_checked() and not self._contact.outage:
            return
        # One that fails twice to tell its number cannot be told from another.
        for _ in range(2):
            try:
                await self._read_twice(command, channel)
                break
            except ProjectorError as error:
                if self.found_serial:
                    raise self._stranger() from error
        self._checked_opening = self._line.opening

    def _is_opening_checked(self) -> bool:
        opening = self._line.opening
        return opening is not None and opening == self._checked_opening

    def _stranger(self) -> ProjectorError:
        error = ProjectorError("wrong_projector", serial=quoted(self.found_serial))
        self._contact.missed(error, self._now())
        return error

    def accept_serial(self) -> None:
        """Take the projector that answers for the right one."""
        if self.found_serial:
            self._state.store(self._state.commands[SERIAL_NUMBER], self.found_serial)
            self.found_serial = None
            self._schedule.refresh([POWER])

    async def read_limits(self, command: Command, channel: Channel) -> None:
        """Ask for the ends of a range, where the projector tells them."""
        if command.wire.asks_limits:
            self._state.store_limits(command, await command.wire.limits(channel))

    async def read(self, command: Command, channel: Channel) -> Value:
        """Read a value, and again if it has to be confirmed."""
        for _ in range(_MOST_READINGS - 1):
            with suppress(UnconfirmedError):
                return await self.poll(command, channel)
        return await self.poll(command, channel)

    async def poll(self, command: Command, channel: Channel) -> Value:
        """Read a value once."""
        asked_at = self._now()
        try:
            value = await self._read_once(command, channel)
        except UnconfirmedError:
            self._schedule.refresh([command.key])
            raise
        except ProjectorError as error:
            if error.key == "wrong_projector":
                raise self._stranger() from None
            self._failed(command, error)
            raise
        self._failing.discard(command.key)
        self._schedule.answered(command.key, asked_at)
        if self._contact.available and self._power.phase in command.reads:
            self.store(command, value)
            self._witness.answered(command)
        return value

    def store(self, command: Command, value: Value) -> None:
        """Take a value that is known to be the projector's."""
        if self._state.values.get(command.key, value) != value:
            self._schedule.refresh_affected(command)
        self._state.store(command, value)

    async def _read_twice(self, command: Command, channel: Channel) -> None:
        with suppress(UnconfirmedError):
            await self._read_once(command, channel)
            return
        await self._read_once(command, channel)

    async def _read_once(self, command: Command, channel: Channel) -> Value:
        key, codec = command.key, self._state.model.codec
        with self.reaching(command):
            try:
                await self.read_limits(command, channel)
                value = await command.wire.read(channel)
            except GarbledError:
                if channel.last_payload is None:
                    raise
                # The line found the reply, and the wire could not make sense of it.
                raise UnreadableError(codec.show(channel.last_payload)) from None
        value = self._state.known_as(command, value)
        earlier = self._unconfirmed.pop(key, UnconfirmedError)
        if earlier != value and self._state.would_last(command, value):
            self._unconfirmed[key] = value
            raise UnconfirmedError
        if key == SERIAL_NUMBER:
            own = self._state.values.get(key)
            is_other = _is_serial(own) and _is_serial(value) and value != own
            self.found_serial = value if is_other else None
            if is_other:
                raise ProjectorError("wrong_projector", serial=quoted(value))
            self._checked_opening = self._line.opening
        return value

    def _failed(self, command: Command, error: ProjectorError) -> None:
        key = command.key
        error = self._witness.failed(command, error)
        is_first = key not in self._failing
        self._failing.add(key)
        if is_first and key in self._state.values:
            # It stands until a second failure. The likeliest cause is a turn-off.
            self._schedule.refresh([POWER, key])
            return
        announced = is_unreached(error) and self._contact.silence_is_announced
        excused = announced or self._power.just_started or getattr(error, "busy", False)
        self._schedule.failed(key, excused=excused)
        self._state.forget(command, error)
        if not (
            is_first or key in self._logged or is_unreached(error)
        ) and self._state.offers(command):
            self._logged.add(key)
            _LOGGER.info(
                "%s does not tell %s for now (%s), so it is asked less often",
                self._name,
                key,
                error,
            )


def _is_serial(told: str | None) -> bool:
    # After a repair, a main board can have a blank serial number.
    return bool(told and told.strip("0 -"))
