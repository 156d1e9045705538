"""What carries one exchange: a serial port or a LAN port."""

from abc import ABC, abstractmethod
import asyncio
from contextlib import suppress
from dataclasses import dataclass, replace

from ..errors import LostReplyError, RefusedError, UnreadableError
from ..table import ANYTHING, Codec, Request


@dataclass(frozen=True, slots=True)
class Call:
    """A request to one address."""

    codec: Codec
    address: str | None
    request: Request

    @property
    def frame(self) -> bytes:
        """Return the request's serial frame."""
        return self.codec.frame(self.request, self.address)

    @property
    def timeout(self) -> float:
        """Return the seconds that the reply may take."""
        return self.request.timeout or self.codec.timeout

    def payload(self, frame: bytes) -> bytes | None:
        """Return a reply's data, or raise its refusal."""
        return self.codec.payload(frame, self.request, self.address)

    def unreadable(self, frame: bytes) -> UnreadableError:
        """Return the error for a whole reply that is not in the expected form."""
        loose = replace(self.request, expects=ANYTHING)
        payload = self.codec.payload(frame, loose, self.address)
        return UnreadableError(self.codec.show(payload or frame), frame)

    def is_answered_by(self, frame: bytes) -> bool:
        """Return whether the frame could be the reply."""
        with suppress(RefusedError):
            return self.payload(frame) is not None
        return True


@dataclass(frozen=True, slots=True)
class Reply:
    """A frame that answers a call."""

    frame: bytes
    # It has the right form, but something suggests that it may be noise or another's.
    doubtful: bool = False
    # Old replies are about, so it proves nothing that it agrees with an old answer.
    suspect: bool = False
    # Another frame could be the answer just as well, so this one confirms nothing.
    contested: bool = False


class CutShortError(LostReplyError):
    """The wait for a query's reply was given up, so that a frame to many can leave."""

    def __init__(self) -> None:
        super().__init__("no_reply")


class Transport(ABC):
    """Sends a call and finds its reply. The line sees to it that only one runs."""

    # The loop's time at which the manual's gap ends.
    ready_at = 0.0
    # Whether the next frame to come can be taken for the reply to the next call.
    in_step = True
    # How often a local port has been opened. Another adapter may have its name by then.
    openings = 0
    # Whether a connection that would be ended when idle is still needed.
    stays_connected = False

    @property
    def is_open(self) -> bool:
        """Return whether a call can go out without reopening a lost port."""
        return True

    @abstractmethod
    async def exchange(self, call: Call, *, syncs: bool = False) -> Reply:
        """Return the reply. A sync query's reply puts the transport back in step."""

    async def broadcast(self, call: Call, *, passes: bool) -> None:
        """Send a call to many projectors. If it passes, it awaits no earlier reply."""
        raise NotImplementedError

    def make_way(self, broadcasts: int) -> None:
        """Note that so many more frames to many projectors wait, or fewer."""
        return

    def lose_step(self) -> None:
        """Trust no reply until a sync query has been answered."""
        return

    async def close(self) -> None:
        """Let go of the port."""
        return

    async def _keep_gap(self) -> None:
        loop = asyncio.get_running_loop()
        while (wait := self.ready_at - loop.time()) > 0:  # noqa: ASYNC110 - stray bytes move the time
            await asyncio.sleep(wait)
