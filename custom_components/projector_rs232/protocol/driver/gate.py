"""Decides whether a request can go now, has to wait, or cannot be carried out."""

import asyncio
from collections.abc import Mapping
from enum import Enum, auto

from ..errors import InvalidRequestError, ProjectorError
from ..line import Line
from ..table import POWER, Phase
from .contact import Contact
from .order import Order
from .power import Need, Power, PowerState
from .request import Delivery, Stage, UserRequest
from .state import State

# Seconds for which a request in standby waits for a turn-on that was made along with it.
_TURN_ON_MAY_FOLLOW = 0.25
# Seconds for which it waits for the power to be read, before an old reading refuses it.
_READING_MAY_FOLLOW = 5.0
# Seconds for which a turn-on waits for a silent projector, whose mains may just be back.
_ANSWER_MAY_FOLLOW = 35.0
# The seconds after a request was made at which the gate can open by itself.
PAUSES = (_TURN_ON_MAY_FOLLOW, _READING_MAY_FOLLOW, _ANSWER_MAY_FOLLOW)


class Verdict(Enum):
    """What is to become of a request."""

    GO = auto()
    # Not for long, so the caller waits too.
    WAIT = auto()
    HOLD = auto()
    FOLLOW = auto()
    DONE = auto()


def wrong_phase(phase: Phase | None) -> InvalidRequestError:
    """Return the error for a request that this phase does not take."""
    return InvalidRequestError(f"not_while_{phase or Phase.STANDBY}")


class Gate:
    """It changes nothing, and raises the reason why a request has failed."""

    def __init__(
        self,
        line: Line,
        state: State,
        power: Power,
        contact: Contact,
        requests: Mapping[str, UserRequest],
        order: Order,
    ) -> None:
        self._line = line
        self._state = state
        self._power = power
        self._contact = contact
        self._requests = requests
        self._order = order
        self._now = asyncio.get_running_loop().time

    @property
    def is_on(self) -> bool | None:
        """Return whether it is on, or has a request to be that it is known to have got."""
        request = self._requests.get(POWER)
        if request and request.stage in (Stage.HELD, Stage.FOLLOWING):
            return bool(request.value)
        return self._power.is_on

    def verdict(self, request: UserRequest) -> Verdict:
        """Judge a request by all that is known just now."""
        contact = self._contact
        if contact.outage:
            if request.stage is Stage.WAITING or contact.needs_password:
                raise contact.outage
            return Verdict.WAIT
        verdict = (
            self._by_power(request) if request.key == POWER else self._by_phase(request)
        )
        if verdict is not Verdict.GO:
            return verdict
        if self._line.is_reserved:
            return Verdict.HOLD
        return Verdict.WAIT if self._now() < request.not_before else Verdict.GO

    def is_moot(self, request: UserRequest) -> bool:
        """Return whether a setting has no point, because the projector is off or going off."""
        if request.key == POWER or self.is_on is not False:
            return False
        command = self._state.commands[request.key]
        uncovers = command.covers_picture and not command.is_covering(request.value)
        return uncovers or self._order.came_with_turn_off(request)

    def _by_power(self, request: UserRequest) -> Verdict:
        power, on = self._power, request.value
        need = power.need(on)
        if request.stage is Stage.FOLLOWING:
            return self._by_progress(request, need)
        if need is Need.PATIENCE and power.is_commanded:
            return Verdict.FOLLOW
        if need is Need.NOTHING and power.state is PowerState.UNPOWERED:
            return Verdict.DONE
        if self._contact.misses:
            if self._contact.silence_is_announced:
                is_early = self._now() < request.made_at + _ANSWER_MAY_FOLLOW
                may_be_dead = on and power.state is PowerState.STANDBY
                return Verdict.WAIT if is_early and may_be_dead else Verdict.HOLD
            # A projector that ignores all else may still take a turn-off.
            if on or need is not Need.COMMAND or request.failed_attempts:
                return Verdict.WAIT
        return Verdict.HOLD if need is Need.HOLD else Verdict.GO

    def _by_progress(self, request: UserRequest, need: Need) -> Verdict:
        state = self._power.state
        if need is Need.NOTHING:
            return Verdict.DONE
        if need is Need.PATIENCE or state is PowerState.UNKNOWN:
            return Verdict.FOLLOW
        start_has_failed = request.value and state is not PowerState.STANDBY
        if start_has_failed or request.delivery is Delivery.ACKNOWLEDGED:
            raise ProjectorError("did_not_start" if request.value else "did_not_stop")
        # The move that it followed has come to nothing, so it needs its own command.
        return Verdict.HOLD

    def _by_phase(self, request: UserRequest) -> Verdict:
        power, contact = self._power, self._contact
        switching = self._requests.get(POWER)
        if switching and switching.stage is Stage.WAITING:
            return Verdict.WAIT
        is_coming = self.is_on or (switching and switching.value)
        if is_coming and power.state not in (PowerState.ON, PowerState.UNKNOWN):
            return Verdict.HOLD
        if contact.misses:
            return Verdict.HOLD if contact.silence_is_announced else Verdict.WAIT
        if not contact.available or power.state is PowerState.BOOTING:
            # Until the first answer, nobody knows what the phase takes.
            return Verdict.WAIT
        if power.state not in (PowerState.ON, PowerState.UNKNOWN):
            return self._while_off(request) or self._by_order(request)
        if power.phase not in (None, *self._state.commands[request.key].writes):
            raise wrong_phase(power.phase)
        return self._by_order(request)

    def _while_off(self, request: UserRequest) -> Verdict | None:
        power, command = self._power, self._state.commands[request.key]
        stopping = power.state is PowerState.STOPPING
        takes_it = power.phase in command.writes and not stopping
        wait = (
            _READING_MAY_FOLLOW
            if power.is_stale and not takes_it
            else _TURN_ON_MAY_FOLLOW
        )
        if self._now() < request.made_at + wait:
            return Verdict.WAIT
        if takes_it:
            return None
        if self.is_moot(request):
            return Verdict.DONE
        raise wrong_phase(Phase.COOLING if stopping else power.phase)

    def _by_order(self, request: UserRequest) -> Verdict:
        if first := self._order.goes_after(request):
            return Verdict.HOLD if any(r.is_held for r in first) else Verdict.WAIT
        is_gathering = self._now() < self._order.gathers_until(request)
        return (
            Verdict.WAIT if is_gathering and not self._line.is_reserved else Verdict.GO
        )
