"""Judges a host's timing on one line against the manual."""

from dataclasses import dataclass
import math

from .projector import HISTORY

#: A timer may fire this much early or late without anybody being to blame.
TOLERANCE = 0.001
#: Where a manual names no time-out, a host may give a reply up after this long.
PATIENCE = 1.0
#: A frame to many projectors may follow an unanswered request after this long.
LEAST_WAIT = 0.5


@dataclass
class Exchange:
    """A request, and what the host has heard since."""

    frame: bytes
    time: float
    gap: float
    #: Until then, the host must wait for the reply.
    deadline: float
    #: From then on, the host no longer expects the reply.
    given_up: float
    answered: float = math.inf
    #: When other bytes came, which the host may have taken for the reply.
    misled: float = math.inf
    #: The reply left the projector, and the port could not hand it on.
    unheard: bool = False


class Referee:
    """Collects breaches, and blames the host only for what it could know."""

    def __init__(self) -> None:
        self.breaches: list[str] = []
        self._last: Exchange | None = None
        self._heard = -math.inf
        self._heard_while_idle = False

    def report(self, frame: bytes, fault: str) -> None:
        """Record a breach."""
        if len(self.breaches) < HISTORY:
            self.breaches.append(f"{frame!r} came {fault}")

    def request(
        self,
        frame: bytes,
        time: float,
        gap: float,
        time_out: float,
        *,
        for_many: bool = False,
    ) -> Exchange:
        """Judge a request whose first byte reached the line at `time`."""
        last = self._last
        timed_out = last and last.unheard and time >= last.given_up - TOLERANCE
        if last and last.misled > time and not timed_out:
            pause = time - last.answered
            # The other projectors are idle while one keeps its reply waiting.
            may_pass = for_many and time >= last.time + LEAST_WAIT - TOLERANCE
            if pause < 0 and time < last.deadline - TOLERANCE and not may_pass:
                self.report(frame, f"while {last.frame!r} was unanswered")
            elif 0 <= pause < last.gap - TOLERANCE and last.answered < last.given_up:
                self.report(frame, f"{pause:.3f} s after the reply to {last.frame!r}")
        self._last = Exchange(
            frame, time, gap, time + time_out, time + (time_out or PATIENCE)
        )
        # Stray bytes that cross the request are read after it has been written.
        if self._heard > time - (TOLERANCE if self._heard_while_idle else 0):
            self._last.misled = self._heard
        return self._last

    def unheard(self) -> None:
        """Note that the bytes which have just come got no further than the port."""
        if self._last and self._last.answered == self._heard:
            self._last.unheard = True

    def heard(self, time: float, exchange: Exchange | None) -> None:
        """Note that bytes reached the host: the reply in `exchange`, or stray ones."""
        self._heard = time
        last = self._last
        self._heard_while_idle = last is None or last.answered <= time
        if last is None or self._heard_while_idle:
            return
        if exchange is last:
            last.answered = time
        else:
            last.misled = min(last.misled, time)
