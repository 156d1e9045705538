"""What every emulated projector shares: mains, power phases, silences and timers."""

from abc import ABC, abstractmethod
import asyncio
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar, Literal, TypedDict, Unpack

from .listener import Listener
from .mishaps import Busy, Mishap, take_mishap

type Phase = Literal["standby", "warming", "on", "cooling", "fault"]
type Respond = Callable[[bytes], None]

HISTORY = 20_000


class Options(TypedDict, total=False):
    """The keywords that every model takes. None stands for the model's own value."""

    projector_id: int | None
    warm_up: float | None
    cool_down: float | None
    deaf: float | None
    reply_delay: float
    phase: Phase


@dataclass(frozen=True)
class Factory:
    """How a model leaves the factory. `deaf` counts from the start of warm-up."""

    warm_up: float
    cool_down: float
    deaf: float
    baudrate: int = 9600
    parity: str = "N"
    projector_id: int | None = None


@dataclass(frozen=True)
class Received:
    """A request that reached the projector."""

    time: float
    frame: bytes


@dataclass(frozen=True)
class Reply:
    """A reply that takes `delay` seconds more than the usual `reply_delay`."""

    data: bytes
    delay: float = 0.0


def _given[T](value: T | None, default: T) -> T:
    return default if value is None else value


class Projector(ABC):
    """A projector without its port. A maker's subclass frames and answers requests."""

    #: Seconds that the manual demands between a reply and the next request.
    gap: ClassVar[float] = 0.0

    def __init__(
        self, model: str, factory: Factory, **options: Unpack[Options]
    ) -> None:
        if unknown := options.keys() - Options.__optional_keys__:
            raise TypeError(f"{model} has no option {', '.join(sorted(unknown))}")
        self.model = model
        self.baudrate = factory.baudrate
        self.parity = factory.parity
        self.projector_id = _given(options.get("projector_id"), factory.projector_id)
        self.warm_up = _given(options.get("warm_up"), factory.warm_up)
        self.cool_down = _given(options.get("cool_down"), factory.cool_down)
        self.deaf = _given(
            options.get("deaf"), factory.deaf * min(1, self.warm_up / factory.warm_up)
        )
        self.reply_delay = options.get("reply_delay", 0.05)
        self.phase: Phase = options.get("phase", "standby")
        self.mains = True
        self.signal = True
        self.is_deaf = False
        self.stale_power_for = 0.0
        self.values: dict[Any, Any] = {}
        self.faults: list[Any] = []
        self.received: deque[Received] = deque(maxlen=HISTORY)
        self.on_change: Callable[[], None] | None = None
        #: Where bytes go that nobody asked for. The wire sets it.
        self.transmit: Respond = lambda data: None
        #: Requests that were taken and whose reply is still being prepared.
        self.preparing = 0
        #: While set, every query is refused.
        self.refuse_all = False
        #: Unless it is empty, a request that contains none of these is ignored.
        self.answers_only: set[bytes] = set()
        self.mishaps: list[Mishap] = []
        #: A replay sets it. It returns a request's reply, or None for the model's own.
        self.recorded: Callable[[bytes], Reply | None] = lambda frame: None
        self._start_fails = False
        self._stale_phase: Phase | None = None
        self._timers: dict[object, asyncio.TimerHandle] = {}
        self._schedule_phase_end()

    # What a maker's subclass provides

    @abstractmethod
    def take_frame(self, buffer: bytearray) -> bytes | None:
        """Remove the first whole request, and junk before it, from the buffer."""

    @abstractmethod
    def answer(self, frame: bytes) -> bytes | Reply | None:
        """Carry out a request that is addressed here. None is silence."""

    @abstractmethod
    def time_out(self, frame: bytes) -> float:
        """Return how long the manual makes a host wait for this request's reply."""

    @abstractmethod
    def is_query(self, frame: bytes) -> bool:
        """Tell whether a request only asks."""

    @abstractmethod
    def refusal_reply(self, frame: bytes) -> bytes | None:
        """Return how the protocol says "not now" to a request. None is silence."""

    def busy_reply(self, frame: bytes) -> bytes | None:
        """Return how the protocol says "busy" to a request. None is silence."""
        return self.refusal_reply(frame)

    def is_addressed(self, frame: bytes) -> bool:
        """Tell whether the request is meant for this projector."""
        return True

    def breach(self, frame: bytes, time: float) -> str | None:
        """Name a rule, other than gap and time-out, that a request at `time` breaks."""
        return None

    def hears_while_deaf(self, frame: bytes) -> bool:
        """Tell whether a request gets through the silence after the lamp lights."""
        return False

    def phase_changed(self, previous: Phase) -> None:  # noqa: B027
        """React to a new phase, such as by ending a freeze."""

    def start_failed(self) -> None:
        """React to a lamp that did not strike, at the end of warm-up."""
        self.enter("cooling")

    def lan_port(
        self,
        *,
        port: int = 0,
        username: str | None = None,
        password: str | None = None,
        **options: Any,
    ) -> Listener:
        """Return this projector's LAN server, not yet started."""
        raise ValueError(f"{self.model} has no LAN port")

    # What a port calls

    def receive(self, frame: bytes, respond: Respond) -> None:
        """Take a request, and pass its reply, if any, to `respond` in due time."""
        if not self.mains or not self.is_addressed(frame):
            return
        self.received.append(Received(self.now(), frame))
        if self.is_deaf and not self.hears_while_deaf(frame):
            return
        if self.answers_only and not any(part in frame for part in self.answers_only):
            return
        if self.refuse_all and self.is_query(frame):
            self.send(self.refusal_reply(frame), respond)
        elif (mishap := take_mishap(self.mishaps, frame)) is None:
            self._serve_or_replay(frame, respond)
        elif mishap.kind == "refusal":
            self.send(self.refusal_reply(frame), respond)
        elif mishap.kind == "busy":
            self.send(Busy(self.busy_reply(frame) or b""), respond)
        else:
            self.serve(frame, lambda data: None)
            self.send(mishap.reply, respond)

    def serve(self, frame: bytes, respond: Respond) -> None:
        """Answer a request that was heard."""
        self.send(self.answer(frame), respond)

    def send(self, reply: bytes | Reply | None, respond: Respond) -> None:
        """Pass a reply, if there is one, to `respond` when its time has come."""
        if not reply:
            return
        if isinstance(reply, bytes):
            reply = Reply(reply)

        def deliver() -> None:
            self.preparing -= 1
            respond(reply.data)

        self.preparing += 1
        self.later(self.reply_delay + reply.delay, deliver)

    # What a test can order. `times=math.inf` lasts until `mishaps.clear()`.

    def refuse_next(self, matching: bytes = b"", times: float = 1) -> None:
        """Refuse the next request that contains these bytes, and do not carry it out."""
        self.mishaps.append(Mishap("refusal", matching, times))

    def busy_next(self, matching: bytes = b"", times: float = 1) -> None:
        """Be too busy for the next request that contains these bytes."""
        self.mishaps.append(Mishap("busy", matching, times))

    def answer_next(
        self, matching: bytes, reply_bytes: bytes, times: float = 1
    ) -> None:
        """Carry out the next request that contains these bytes, but reply as told."""
        self.mishaps.append(Mishap("reply", matching, times, reply_bytes))

    # What a person in the room can do

    def press_power(self, on: bool) -> None:
        """Start from standby or stop while on. Other phases ignore the key."""
        if self.mains and self.phase == ("standby" if on else "on"):
            self.enter("warming" if on else "cooling")

    def cut_mains(self) -> None:
        """Pull the plug: replies under way are lost."""
        self.close()
        self.mains = False
        self.enter("standby")

    def restore_mains(self) -> None:
        """Plug the projector in again. It comes back in standby."""
        self.mains = True

    def raise_fault(self, code: Any) -> None:
        """Report a fault, by the manual's code for it."""
        if code not in self.faults:
            self.faults.append(code)

    def clear_faults(self) -> None:
        """Mend every fault."""
        self.faults.clear()
        if self.phase == "fault":
            self.enter("standby")

    def fail_next_start(self) -> None:
        """Let the lamp fail to strike at the end of the next warm-up."""
        self._start_fails = True

    def close(self) -> None:
        """Cancel every timer."""
        for timer in self._timers.values():
            timer.cancel()
        self._timers.clear()
        self.preparing = 0
        self.is_deaf = False
        self._stale_phase = None

    # What a subclass builds on

    @property
    def reported_phase(self) -> Phase:
        """The phase as a power query tells it, which can lag behind a command."""
        return self._stale_phase or self.phase

    def command_power(self, on: bool) -> None:
        """Start or stop as `press_power` does, for a request from a host."""
        before = self.phase
        self.press_power(on)
        if self.phase != before and self.stale_power_for:
            self._stale_phase = before
            self.later(self.stale_power_for, self._end_stale_power, name="stale")

    def enter(self, phase: Phase) -> None:
        """Change the phase. Warm-up and cool-down then end by themselves."""
        previous, self.phase = self.phase, phase
        if phase == previous:
            return
        self._schedule_phase_end()
        self.phase_changed(previous)
        if self.on_change:
            self.on_change()

    def go_deaf(self, seconds: float) -> None:
        """Ignore requests for a while."""
        self.is_deaf = seconds > 0
        self.later(seconds, self._end_deafness, name="deaf")

    def now(self) -> float:
        """Return the time of the loop, which may be virtual."""
        return asyncio.get_running_loop().time()

    def later(
        self, delay: float, callback: Callable[[], object], name: str | None = None
    ) -> None:
        """Call back later, unless mains goes. A timer replaces one of the same name."""
        key = name or object()

        def fire() -> None:
            del self._timers[key]
            callback()

        self.cancel(key)
        self._timers[key] = asyncio.get_running_loop().call_later(delay, fire)

    def cancel(self, name: object) -> None:
        """Cancel the timer of this name, if it runs."""
        if timer := self._timers.pop(name, None):
            timer.cancel()

    def _serve_or_replay(self, frame: bytes, respond: Respond) -> None:
        reply = self.recorded(frame)
        if reply is None:
            self.serve(frame, respond)
        elif reply.data:
            if not self.is_query(frame) and reply.data != self.refusal_reply(frame):
                self.serve(frame, lambda data: None)
            self.send(reply, respond)

    def _schedule_phase_end(self) -> None:
        self.cancel("phase")
        if self.phase == "warming":
            self.go_deaf(self.deaf)
            self.later(self.warm_up, self._end_warm_up, name="phase")
        elif self.phase == "cooling":
            self.later(self.cool_down, lambda: self.enter("standby"), name="phase")

    def _end_warm_up(self) -> None:
        failed, self._start_fails = self._start_fails, False
        if failed:
            self.start_failed()
        else:
            self.enter("on")

    def _end_deafness(self) -> None:
        self.is_deaf = False

    def _end_stale_power(self) -> None:
        self._stale_phase = None
