"""What a maker's code may do with the projector while it reads or writes a value."""

from contextlib import AbstractAsyncContextManager
from typing import Protocol

from .codec import Request


class Channel(Protocol):
    """Sends one caller's requests to one projector."""

    async def ask(self, request: Request) -> bytes:
        """Return the payload of the reply."""

    async def ask_any(self, *forms: Request, like: Request | None = None) -> bytes:
        """Send whichever of several forms the projector takes, given best first.

        A command can use the same form as its query: like is that query's first form.
        """

    def let_others_through(self) -> None:
        """Take turns with the polls from here on, as a long run of steps should."""

    def exclusive(self) -> AbstractAsyncContextManager[None]:
        """Keep the line, so that nothing comes between this caller's requests."""

    def ending_with(self, request: Request) -> AbstractAsyncContextManager[None]:
        """Keep the line, and send this urgent request at the end, whatever happens.

        If it gets no reply, the line sends it before anything else until it does.
        """

    def keep_quiet(self, seconds: float) -> None:
        """Let nobody send for a while, as the projector must not be disturbed."""
