"""A wire's way to the projector, for the length of one read or write."""

from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress

from ..errors import InvalidRequestError, ProjectorError, RefusedError
from ..table import Request
from .endpoint import Endpoint
from .line import Line
from .turns import Priority


class Channel:
    """Sends one caller's requests to one projector."""

    def __init__(
        self,
        line: Line,
        endpoint: Endpoint,
        priority: Priority,
        before_send: Callable[[Request], None] | None = None,
    ) -> None:
        """Set up. before_send runs when the turn has come, and may raise to withdraw."""
        self._line = line
        self._endpoint = endpoint
        self._priority = priority
        self._before_send = before_send
        self._has_turn = False

    async def ask(self, request: Request) -> bytes:
        """Return the payload of the reply."""
        return await self._line.ask(
            self._endpoint,
            request,
            None if self._has_turn else self._priority,
            self._before_send,
        )

    async def ask_any(self, *readings: Request, like: Request | None = None) -> bytes:
        """Try each reading of an unclear manual, the one that worked before first.

        A command can follow its query: like is the first of that query's readings.
        """
        worked = self._endpoint.working_readings
        name = (like or readings[0]).body
        first = worked.get(name, 0)
        refusals = []
        for index in sorted(range(len(readings)), key=lambda index: index != first):
            try:
                payload = await self.ask(readings[index])
            except RefusedError as refusal:
                refusals.append(refusal)
            else:
                if readings[index].is_query:
                    worked[name] = index
                return payload
        raise refusals[0]

    def let_others_through(self) -> None:
        """Take turns with the polls from here on, as a long run of steps should."""
        self._priority = max(self._priority, Priority.PROMPT)

    @asynccontextmanager
    async def exclusive(self) -> AsyncIterator[None]:
        """Keep the line, so that nothing comes between this caller's requests."""
        if self._endpoint.is_broadcast:
            raise InvalidRequestError("not_for_many")
        async with self._line.turn(self._priority):
            self._has_turn = True
            try:
                yield
            finally:
                self._has_turn = False

    @asynccontextmanager
    async def ending_with(self, request: Request) -> AsyncIterator[None]:
        """Keep the line, and send this urgent request at the end, whatever happens.

        If it gets no reply, the line sends it before anything else until it does.
        """
        async with self.exclusive():
            await self._line.get_in_step(self._endpoint)
            try:
                yield
            except BaseException:
                with suppress(ProjectorError):
                    await self._end_with(request)
                raise
            await self._end_with(request)

    async def _end_with(self, request: Request) -> None:
        self._line.owe(self._endpoint, request)
        await self._line.pay_debt(self._endpoint)

    def keep_quiet(self, seconds: float) -> None:
        """Let nobody send for a while, as the projector must not be disturbed."""
        self._line.keep_quiet(seconds)
