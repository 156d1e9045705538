"""A projector's open requests: one for each setting, so that the latest value wins."""

import asyncio
from collections.abc import Callable
import logging
import math

from ..errors import PortError, ProjectorError, Refusal, RefusedError
from ..line import Endpoint, Line, Priority
from ..table import POWER, Value
from .attempt import Attempts, WithdrawnError
from .contact import Contact, is_unreached
from .gate import PAUSES, Gate, Verdict
from .listener import Listener, Spawn
from .order import Order
from .power import Need, Power, PowerState
from .request import OVERDUE_AFTER, Delivery, Stage, UserRequest
from .state import State
from .writer import NotTakenError

_LOGGER = logging.getLogger(__name__)

_MOST_LOST_REPLIES = 3
_RETRY_PAUSE = 1.5
_PASSING = (
    Refusal.NOT_NOW,
    Refusal.NO_SIGNAL,
    Refusal.NOT_UNDERSTOOD,
    Refusal.IN_SILENCE,
)


class Requests:
    """Moves each request through its life, as the gate and the attempts' results say."""

    def __init__(
        self,
        line: Line,
        endpoint: Endpoint,
        state: State,
        power: Power,
        contact: Contact,
        attempts: Attempts,
        listener: Listener,
        spawn: Spawn,
        changed: Callable[[], None],
    ) -> None:
        self.open: dict[str, UserRequest] = {}
        self._order = Order(state, self.open)
        self.gate = Gate(line, state, power, contact, self.open, self._order)
        # How many callers wait for the power to be reached. They are told of a failure.
        self.power_waiters = 0
        # Why the last power request failed, if it did.
        self._power_failure: ProjectorError | None = None
        self._line = line
        self._endpoint = endpoint
        self._state = state
        self._power = power
        self._contact = contact
        self._attempts = attempts
        self._listener = listener
        self._spawn = spawn
        self._changed = changed
        self._loop = asyncio.get_running_loop()
        # The keys that an attempt is running for.
        self._trying: set[str] = set()
        # By key, the latest frame to many projectors that has not left yet.
        self._broadcasts: dict[str, asyncio.Future[None]] = {}

    def submit(
        self,
        key: str,
        value: Value,
        priority: Priority = Priority.USER,
        delivery: Delivery = Delivery.NOT_SENT,
    ) -> asyncio.Future[bool]:
        """Take a request. If its future is cancelled, a failure goes to the listener."""
        earlier = self.open.get(key)
        if earlier and key == POWER and earlier.value == value:
            request = earlier
        else:
            request = UserRequest(
                key, value, self._loop.time(), priority, delivery=delivery
            )
            if earlier:
                request.build_on(earlier)
                earlier.enter(Stage.ENDED)
            self.open[key] = request
        if key == POWER:
            self._order.power_asked(value)
            self._power_failure = None
            for other in [
                r for r in self.open.values() if r.is_held and r.key != POWER
            ]:
                if not value:
                    self._end(other)
        request.callers.append(caller := self._loop.create_future())
        self._changed()
        self.review()
        if request.stage is not Stage.WAITING:
            request.enter(request.stage)
        return caller

    def has_reached(self, on: bool) -> bool:
        """Return whether the power has come to rest there, or raise why it will not."""
        request = self.open.get(POWER)
        if request is None and (error := self._power_failure or self._contact.outage):
            raise error
        if (request.value if request else self._power.is_on) == (not on):
            raise ProjectorError("power_overridden")
        is_there = self._power.need(on) is Need.NOTHING and not self._power.is_moving
        return is_there and request is None

    def give_up(self, key: str, error: ProjectorError) -> None:
        """Fail a request for a reason that the driver cannot see."""
        if request := self.open.get(key):
            self._end(request, error)

    def wait_for_broadcast(self, key: str, sent: asyncio.Future[None]) -> None:
        """Let no request for a key be tried until a frame to many has left."""
        self._broadcasts[key] = sent
        sent.add_done_callback(lambda _: self._changed())

    def review(self) -> None:
        """Start what can start, and report what has become hopeless."""
        for key in self.open.keys() - self._state.commands.keys() - {POWER}:
            # The projector has named itself, and its own table lacks this.
            self.give_up(key, ProjectorError("skipped_missing"))
        # The power goes first, since the others' fate follows from it.
        for request in sorted(self.open.values(), key=lambda r: r.key != POWER):
            try:
                self._act_on(request)
            except ProjectorError as error:
                self._end(request, error)
            else:
                self._set_timer(request)

    def stop(self) -> UserRequest | None:
        """Give up the settings, and say so. Return the power request, to be carried on."""
        power = self.open.pop(POWER, None)
        for request in list(self.open.values()):
            self._end(request, ProjectorError("unloaded"))
        if power:
            if power.timer:
                power.timer.cancel()
            if POWER in self._trying and power.delivery is Delivery.NOT_SENT:
                power.delivery = Delivery.UNSURE
            power.enter(Stage.HELD if power.stage is Stage.WAITING else power.stage)
        return power

    def _verdict(self, request: UserRequest) -> Verdict:
        if (sent := self._broadcasts.get(request.key)) and not sent.done():
            return Verdict.WAIT
        return self.gate.verdict(request)

    def _act_on(self, request: UserRequest) -> None:
        if request.key in self._trying:
            self._release_caller(request)
            return
        verdict = self._verdict(request)
        if verdict is Verdict.DONE:
            self._end(request)
        elif verdict is Verdict.GO:
            self._trying.add(request.key)
            self._spawn(self._try(request))
        elif self._loop.time() >= self._overdue_at(request):
            if request.stage is Stage.FOLLOWING:
                self._power.withdrawn()
            elif self._contact.outage:
                raise self._contact.outage
            raise ProjectorError("overdue", minutes=round(OVERDUE_AFTER / 60))
        elif verdict is Verdict.FOLLOW:
            self._follow(request)
        elif verdict is Verdict.HOLD:
            self._hold(request)

    def _release_caller(self, request: UserRequest) -> None:
        """Let nobody wait for an attempt that is going to take long."""
        if request.key == POWER and self._power.is_commanded:
            if self._power.is_on == request.value:
                self._follow(request)
            else:
                self._hold(request)
        elif self._line.is_reserved_against(self._endpoint):
            self._hold(request)

    def _overdue_at(self, request: UserRequest) -> float:
        if power := self.open.get(POWER):
            guarded_until = self._power.guarded_until(power.value)
            request.due_at = max(request.due_at, guarded_until)
        return request.overdue_at

    def _set_timer(self, request: UserRequest) -> None:
        """Look at a request again when time alone may have changed its verdict."""
        if request.timer:
            request.timer.cancel()
        moments = (
            *(request.made_at + pause for pause in PAUSES),
            *(request.not_before, request.due_at, request.overdue_at),
            self._line.reserved_until,
            self._order.gathers_until(request),
        )
        now = self._loop.time()
        soonest = min((at for at in moments if at > now), default=math.inf)
        if request.stage is not Stage.ENDED and soonest < math.inf:
            request.timer = self._loop.call_at(soonest, self.review)

    async def _try(self, request: UserRequest) -> None:
        key = request.key

        def latest() -> UserRequest:
            nonlocal request
            if key not in self.open:
                raise WithdrawnError
            request = self.open[key]
            if self._verdict(request) is not Verdict.GO:
                raise WithdrawnError
            return request

        try:
            verdict = await self._attempts.make(
                request, latest, lambda: key in self.open
            )
        except WithdrawnError:
            pass
        except ProjectorError as error:
            self._failed(request, error)
        except Exception:
            _LOGGER.exception("Unexpected error setting %s", key)
            self._end(request, ProjectorError("unexpected"))
        else:
            if verdict is Verdict.DONE:
                self._end(request)
            elif verdict is Verdict.FOLLOW and request.stage is not Stage.ENDED:
                self._follow(request)
        finally:
            self._trying.discard(key)
        self.review()

    def _failed(self, request: UserRequest, error: ProjectorError) -> None:
        """End a request after a failed attempt, unless another is worth making."""
        if request.stage is Stage.ENDED:
            return
        if self.gate.is_moot(request) and not is_unreached(error):
            self._end(request)
            return
        power = self._power
        passing = isinstance(error, NotTakenError) or error.key in _PASSING
        if not request.failed_attempts:
            # Its own further attempts announce silence too, which would never end.
            request.excused_until = self._contact.excused_until
        is_busy = power.just_started or self._loop.time() < request.excused_until
        if is_unreached(error):
            excused = isinstance(error, PortError) or is_busy
            request.failed_attempts += not (excused and request.failed_attempts)
            if request.failed_attempts < _MOST_LOST_REPLIES:
                return
        elif passing and request.stage is not Stage.FOLLOWING:
            turning_on = request.key == POWER and request.value
            request.failed_attempts += 1
            if power.may_be_cooling if turning_on else is_busy:
                request.not_before = self._loop.time() + _RETRY_PAUSE
                self._hold(request)
                return
            # One refusal proves little, and nobody is there to ask again.
            matters = (
                request.key == POWER
                or not request.callers
                or error.key == Refusal.IN_SILENCE
            )
            if (
                matters
                and isinstance(error, RefusedError)
                and request.failed_attempts == 1
            ):
                return
        self._end(request, error)

    def _hold(self, request: UserRequest) -> None:
        stage = Stage.HELD
        if request.key == POWER and request.value and self._contact.misses:
            # It may have no mains, so the player must not claim that it is coming on.
            is_new = request.stage in (Stage.WAITING, Stage.UNANSWERED)
            if is_new and self._power.state is PowerState.STANDBY:
                stage = Stage.UNANSWERED
        self._enter(request, stage)

    def _follow(self, request: UserRequest) -> None:
        if request.stage is not Stage.FOLLOWING:
            for each in self.open.values() if request.value else (request,):
                each.due_at = self._loop.time()
            self._enter(request, Stage.FOLLOWING)

    def _enter(self, request: UserRequest, stage: Stage) -> None:
        if stage is not request.stage:
            self._changed()
            self._order.answering(request)
            request.enter(stage)

    def _end(self, request: UserRequest, error: ProjectorError | None = None) -> None:
        if self.open.get(request.key) is not request:
            return
        del self.open[request.key]
        self._changed()
        if request.key == POWER:
            self._power_failure = error
        self._order.answering(request)
        is_awaited = request.key == POWER and self.power_waiters
        if not request.enter(Stage.ENDED, error) and error and not is_awaited:
            self._listener.request_failed(request.key, request.value, error)
