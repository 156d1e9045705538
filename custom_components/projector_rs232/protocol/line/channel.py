"""One caller's way to one projector, for the length of a read or a write."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress

from ..errors import (
    DisconnectedError,
    GarbledError,
    InvalidRequestError,
    PortError,
    ProjectorError,
    Refusal,
    RefusedError,
    UnconfirmedError,
)
from ..table import Request
from .endpoint import Endpoint
from .forms import FormChoice
from .line import Line
from .transport import CutShortError, Reply
from .turns import Priority, Rank

_TRIES = 3
# Seconds for which a busy projector is asked again.
_BUSY_PATIENCE = 10.0
_REOPENING_PAUSE = 0.5


async def through_a_gap[T](work: Callable[[], Awaitable[T]], seconds: float) -> T:
    """Try work again for so long, while its port does not open."""
    now = asyncio.get_running_loop().time
    gives_up_at = now() + seconds
    while now() < gives_up_at:
        with suppress(PortError):
            return await work()
        await asyncio.sleep(_REOPENING_PAUSE)
    return await work()


class Channel:
    """Takes a turn for each request, and repeats what the reply asks to be repeated."""

    def __init__(
        self,
        line: Line,
        endpoint: Endpoint,
        rank: Rank,
        *,
        is_poll: bool = False,
        busy_patience: float = _BUSY_PATIENCE,
    ) -> None:
        # Runs each time that the turn has come, and may raise to withdraw the request.
        self.before_send: Callable[[Request], None] | None = None
        # Whether the port is sure to lead to the right projector. Commands need that.
        self.is_identified: Callable[[], bool] = lambda: True
        # How many commands may have been carried out. Queries do not count.
        self.writes = 0
        # The reply to the last request, if it had one.
        self.last_payload: bytes | None = None
        self._line = line
        self.endpoint = endpoint
        self._rank = rank
        # A poll will come again anyway, so it repeats less.
        self._is_poll = is_poll
        self._busy_patience = 0 if is_poll else busy_patience
        self._now = asyncio.get_running_loop().time
        self._is_for_power = False
        self._has_turn = False
        self._keeps_turn = False

    @asynccontextmanager
    async def turn(self) -> AsyncIterator[None]:
        """Wait for the line, so that the caller can decide only then what to ask first."""
        if not self._has_turn:
            await self._line.take_turn(self._rank)
            self._has_turn = True
        try:
            yield
        finally:
            if self._has_turn and not self._keeps_turn:
                self._has_turn = False
                self._line.end_turn()

    @contextmanager
    def for_power(self) -> Iterator[None]:
        """Mark requests that must work even on a projector that ignores the sync query."""
        self._is_for_power = True
        try:
            yield
        finally:
            self._is_for_power = False

    async def ask(self, request: Request) -> bytes:
        """Return the payload of the reply."""
        self.last_payload = None
        gives_up_at, misunderstood = None, 0
        while True:
            try:
                self.last_payload = await self._ask_until_sure(request)
            except RefusedError as refusal:
                gives_up_at = gives_up_at or self._now() + self._busy_patience
                misunderstood += 1
                if refusal.busy and self._now() < gives_up_at:
                    await asyncio.sleep(request.busy_pause)
                elif (
                    refusal.reason is not Refusal.NOT_UNDERSTOOD
                    or misunderstood >= _TRIES
                ):
                    raise
            else:
                return self.last_payload

    async def _ask_until_sure(self, request: Request) -> bytes:
        """Believe a doubtful answer to a query only if the one before it agrees."""
        answers = self.endpoint.last_answers
        doubts = 0
        while doubts < _TRIES:
            with suppress(CutShortError):
                async with self.turn():
                    if self.before_send:
                        self.before_send(request)
                    if self.endpoint.is_broadcast:
                        return await self._line.broadcast(self.endpoint, request)
                    unsynchronised = await self._get_in_step(request)
                    if not request.is_query:
                        return await self._write(request)
                    reply = await self._line.exchange(self.endpoint, request)
                before = answers.get(request.body)
                answers[request.body] = reply.frame
                can_confirm = not reply.contested and (doubts or not reply.suspect)
                agrees = can_confirm and before == reply.frame
                if agrees or not (self._doubts(reply) or unsynchronised):
                    return self._payload(request, reply.frame)
                if (
                    before is None
                    and self._is_poll
                    and self._line.is_shared
                    and not self._is_for_power
                ):
                    # A second slot now would make the other projectors' polls late.
                    raise UnconfirmedError
                if doubts:
                    self._line.lose_step()
                doubts += 1
        raise GarbledError

    def _doubts(self, reply: Reply) -> bool:
        """Return whether a reply has to come twice. A subclass may need less proof."""
        return reply.doubtful

    async def _get_in_step(self, request: Request) -> bool:
        """Do what must go before a request. Return whether it has to go out of step."""
        if self._is_for_power and self.endpoint.ignores_sync:
            return not self._line.is_in_step
        if not request.urgent:
            await self._line.get_in_step(self.endpoint, for_long=bool(request.timeout))
        return False

    async def _write(self, request: Request) -> bytes:
        if not self.is_identified():
            raise DisconnectedError
        self.writes += 1
        try:
            reply = await self._line.exchange(self.endpoint, request)
            return self._payload(request, reply.frame)
        except (RefusedError, PortError) as error:
            # Only a silent refusal can be a command whose reply was lost.
            self.writes -= error.key != Refusal.IN_SILENCE
            raise

    def _payload(self, request: Request, frame: bytes) -> bytes:
        return self.endpoint.call(request).payload(frame) or b""

    async def ask_any(self, *forms: Request, like: Request | None = None) -> bytes:
        """Send whichever of several forms the projector takes, given best first."""
        if len(forms) == 1:
            return await self.ask(forms[0])
        choices, name = self.endpoint.form_choices, (like or forms[0]).body
        if is_query := forms[0].is_query:
            choice = choices.setdefault(name, FormChoice())
            order = choice.to_try(len(forms), self._now())
        else:
            choice = choices.get(name, FormChoice())
            order = [*range(len(forms))] if choice.known is None else [choice.known]
        refusals = []
        for form in order:
            try:
                payload = await self.ask(forms[form])
            except RefusedError as refusal:
                if refusal.busy:
                    raise
                refusals.append(refusal)
            else:
                if is_query:
                    choice.answered(form, self._now())
                return payload
        if is_query:
            choice.refused()
        raise refusals[0]

    def let_others_through(self) -> None:
        """Take turns with the polls from here on, as a long run of steps should."""
        self._rank = Priority.PROMPT

    @asynccontextmanager
    async def exclusive(self) -> AsyncIterator[None]:
        """Keep the line, so that nothing comes between this caller's requests."""
        if self.endpoint.is_broadcast:
            raise InvalidRequestError("not_for_many")
        async with self.turn():
            kept, self._keeps_turn = self._keeps_turn, True
            try:
                yield
            finally:
                self._keeps_turn = kept

    @asynccontextmanager
    async def ending_with(self, request: Request) -> AsyncIterator[None]:
        """Keep the line, and send this urgent request at the end, whatever happens."""
        async with self.exclusive():
            await self._line.get_in_step(self.endpoint)
            try:
                with self._line.staying_connected():
                    yield
            except BaseException:
                with suppress(ProjectorError):
                    await self._line.insist(self.endpoint, request)
                raise
            await self._line.insist(self.endpoint, request)

    def keep_quiet(self, seconds: float) -> None:
        """Let nobody send for a while, as the projector must not be disturbed."""
        self._line.keep_quiet(seconds)
