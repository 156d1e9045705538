"""Runs one attempt at a request, with the value that is the latest when its turn comes."""

from collections.abc import Callable

from ..errors import ProjectorError
from ..line import Channel, Endpoint, Line, Priority
from ..table import POWER, Request, Steps
from .blank import BlankKeeper
from .gate import Verdict
from .power import Need, Power
from .reader import Reader
from .request import Delivery, Stage, UserRequest
from .state import State
from .writer import PowerWriter, SettingWriter

# Returns the latest request for the same key, or withdraws the attempt.
type Latest = Callable[[], UserRequest]


class WithdrawnError(Exception):
    """An attempt is no longer wanted, or has to wait after all."""


class Attempts:
    """A newer value never cancels an attempt before it has written, or a fade would starve."""

    def __init__(
        self,
        line: Line,
        endpoint: Endpoint,
        state: State,
        power: Power,
        reader: Reader,
        blank: BlankKeeper,
        settings: SettingWriter,
        switch: PowerWriter,
    ) -> None:
        self._line = line
        self._endpoint = endpoint
        self._state = state
        self._power = power
        self._reader = reader
        self._blank = blank
        self._settings = settings
        self._switch = switch

    async def make(
        self, request: UserRequest, latest: Latest, is_open: Callable[[], bool]
    ) -> Verdict:
        """Return what is to become of the request that latest() returned last."""
        is_power = request.key == POWER
        priority = Priority.URGENT if is_power else request.priority
        channel = Channel(self._line, self._endpoint, priority)
        command = self._state.commands.get(request.key)
        if command and command.ended_by_queries and request.value:
            # Blanking again needs no query, which would show the picture.
            return await self._set(latest, is_open, channel)
        async with self._blank.lifted(channel):
            if is_power:
                return await self._set_power(latest, channel)
            return await self._set(latest, is_open, channel)

    async def _set_power(self, latest: Latest, channel: Channel) -> Verdict:
        async with channel.turn():
            request = latest()
            on = request.value
            unsure = (
                bool(request.failed_attempts)
                or request.delivery is not Delivery.NOT_SENT
            )
            await self._switch.read_afresh(on, channel, unsure=unsure)

        def check() -> None:
            if latest() is not request or self._power.need(on) is not Need.COMMAND:
                raise WithdrawnError

        need = self._power.need(on)
        if need is Need.COMMAND:
            await self._switch.switch(on, channel, check)
            request.delivery = Delivery.ACKNOWLEDGED
        elif need is Need.HOLD:
            raise WithdrawnError
        return Verdict.DONE if need is Need.NOTHING else Verdict.FOLLOW

    async def _set(
        self, latest: Latest, is_open: Callable[[], bool], channel: Channel
    ) -> Verdict:
        async with channel.turn():
            request = latest()
            command = self._state.commands[request.key]
            readable = bool(command.reads) and self._power.phase in (
                None,
                *command.reads,
            )
            if not self._blank.command:
                await self._reader.check_identity(channel)
            wanted = request.value
            present = await self._settings.read_base(
                command, wanted, channel, readable=readable
            )
            request = latest()
            if (
                present is None
                and request.value is not wanted
                and isinstance(request.value, Steps | dict)
            ):
                raise WithdrawnError
            request.value = self._settings.complete(command, request.value, present)
            if request.value == present and isinstance(wanted, Steps):
                if wanted.count > 0:
                    await self._settings.step_past_the_top(command, present, channel)
                return Verdict.DONE
            state = self._power.state

            def check(_: Request) -> None:
                # Superseded, it may still write once. Dropped, it may not.
                if request.stage is Stage.ENDED and (channel.writes or not is_open()):
                    raise WithdrawnError
                if not channel.writes and self._power.state is not state:
                    raise WithdrawnError

            channel.before_send = check
            try:
                await self._settings.set(
                    command,
                    request.value,
                    channel,
                    readable=readable,
                    delivery=request.delivery,
                )
            except ProjectorError:
                if channel.writes:
                    request.delivery = Delivery.UNSURE
                raise
        return Verdict.DONE
