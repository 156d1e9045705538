"""What a line needs to know of a maker's LAN protocol."""

from abc import ABC, abstractmethod
import asyncio
from dataclasses import dataclass, field
from typing import Protocol

from .codec import Request


@dataclass(slots=True)
class Login:
    """How to get into a LAN port."""

    host: str
    port: int
    username: str = field(default="", repr=False)
    password: str = field(default="", repr=False)
    # For protocols without a greeting: whether the port asked for a password last time.
    challenged: bool | None = None
    # For protocols with two framings: whether the port wraps its frames, once known.
    wrapped: bool | None = None
    # How many requests in a row have had no good answer in that framing.
    unanswered: int = 0
    # For protocols with several forms of log-in: the one to try first.
    form: int = 0


class Connection(Protocol):
    """An open connection to a LAN port. The line opens and closes it."""

    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter
    # No exchange has been made on it, so it has not logged in yet.
    is_new: bool

    async def reconnect(self) -> None:
        """Close it and connect afresh, which replaces the reader and the writer."""


class Lan(ABC):
    """A maker's LAN protocol."""

    default_port: int
    other_ports: tuple[int, ...] = ()
    # Whether the projector also serves a web page.
    has_web_page = False
    # Whether the serial line's gap holds here too. If not, only polls keep it.
    needs_gap = True
    # Seconds for which a connection waits for another exchange before it is closed.
    keep_open = 0.0
    # The least seconds between one connection and the next.
    pause = 0.0
    # For a port that suffers from polling: the mean seconds between polls, which then
    # go out in short bursts.
    poll_spacing = 0.0

    @abstractmethod
    async def exchange(
        self, connection: Connection, login: Login, request: Request
    ) -> bytes:
        """Log in if need be, send the request, and return the reply as its serial frame.

        The caller keeps the time-out and handles stream errors. Raises LoginError,
        RefusedError, GarbledError, or PortError where another protocol answers.
        """
