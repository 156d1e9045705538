"""What a projector that was stopped passes on to its successor after a reload."""

from dataclasses import dataclass

from ..line import Endpoint
from ..table import Command
from .contact import TOLERANCE
from .power import Power
from .request import UserRequest


@dataclass(frozen=True)
class Handover:
    """It lives in memory only, so nothing of it survives a restart."""

    endpoint: Endpoint
    at: float
    # None if the projector was unavailable.
    power: Power | None
    request: UserRequest | None
    blank: Command | None

    @property
    def unsent_power(self) -> bool | None:
        """Return the power request that is lost if nobody takes over, if there is one."""
        return self.request.value if self.request and self.request.is_held else None

    def power_for(self, endpoint: Endpoint, now: float) -> Power | None:
        """Return the state of the power, if it is recent and of the same projector."""
        before = self.endpoint
        is_same = before.model is endpoint.model and (
            (before.port, before.address) == (endpoint.port, endpoint.address)
        )
        return self.power if is_same and now < self.at + TOLERANCE else None
