"""One request, from the call until it is carried out, superseded or reported.

| State      | Means                                                    | Leads to           |
|------------|----------------------------------------------------------|--------------------|
| WAITING    | Its caller waits, for a short while or for an attempt    | any other          |
| HELD       | The projector cannot take it yet, so its caller has gone | FOLLOWING, ENDED   |
| UNANSWERED | A held turn-on that has not reached the projector        | HELD, ENDED        |
| FOLLOWING  | The power is on its way there, and its caller has gone   | HELD, ENDED        |
| ENDED      | It was carried out, superseded or reported               |                    |
"""

import asyncio
from dataclasses import dataclass, field
from enum import Enum, auto

from ..errors import ProjectorError
from ..line import Priority
from ..table import Steps, Value

# Seconds after which a request that could not be carried out is given up.
OVERDUE_AFTER = 300.0


class Stage(Enum):
    """A request's state."""

    WAITING = auto()
    HELD = auto()
    UNANSWERED = auto()
    FOLLOWING = auto()
    ENDED = auto()


class Delivery(Enum):
    """What is known of a request's frame."""

    NOT_SENT = auto()
    # It was sent to many projectors, whose replies prove nothing.
    BROADCAST = auto()
    UNSURE = auto()
    ACKNOWLEDGED = auto()


@dataclass(eq=False, slots=True)
class UserRequest:
    """A value that somebody wants a setting, or the power, to have."""

    key: str
    value: Value
    made_at: float
    priority: Priority = Priority.USER
    stage: Stage = Stage.WAITING
    delivery: Delivery = Delivery.NOT_SENT
    # Each is told whether the request is being held, or gets its error.
    callers: list[asyncio.Future[bool]] = field(default_factory=list)
    failed_attempts: int = 0
    not_before: float = 0.0
    # The end of the silence that was announced as it first failed.
    excused_until: float = 0.0
    # When it could first have been sent, if that was later than it was made.
    due_at: float = 0.0
    timer: asyncio.TimerHandle | None = None

    @property
    def is_held(self) -> bool:
        """Return whether it waits for the projector without a caller."""
        return self.stage in (Stage.HELD, Stage.UNANSWERED)

    @property
    def overdue_at(self) -> float:
        """Return when it is given up."""
        return max(self.made_at, self.due_at) + OVERDUE_AFTER

    def build_on(self, earlier: UserRequest) -> None:
        """Take over from the request that this one supersedes."""
        if earlier.is_held:
            self.stage = Stage.HELD
        if isinstance(earlier.value, dict):
            self.value = earlier.value | self.value
        elif isinstance(self.value, Steps) and isinstance(earlier.value, Steps):
            self.value = Steps(
                earlier.value.count + self.value.count, earlier.value.start
            )
        elif isinstance(self.value, Steps):
            self.value = Steps(self.value.count, earlier.value)

    def enter(self, stage: Stage, error: ProjectorError | None = None) -> bool:
        """Move on, and let the callers go. Return whether any was still there."""
        self.stage = stage
        if self.timer and stage is Stage.ENDED:
            self.timer.cancel()
        waiting = [caller for caller in self.callers if not caller.done()]
        self.callers.clear()
        for caller in waiting:
            if error:
                caller.set_exception(error)
            else:
                caller.set_result(self.is_held)
        return bool(waiting)
