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
    was_available: bool
    power: Power
    request: UserRequest | None
    blank: Command | None
    blank_is_lifted: bool

    @property
    def unsent_power(self) -> bool | None:
        """Return the power request that is lost if nobody takes over, if there is one."""
        return self.request.value if self.request and self.request.is_held else None

    def is_for(self, endpoint: Endpoint) -> bool:
        """Return whether the successor drives the same projector."""
        before = self.endpoint
        # Both of these reach whichever projector is on the port.
        anyone = {None, endpoint.model.codec.everyone}
        addresses = {before.address, endpoint.address}
        return (
            before.model is endpoint.model
            and before.port == endpoint.port
            and (len(addresses) == 1 or addresses == anyone)
        )

    def is_fresh(self, now: float) -> bool:
        """Return whether its state of the power is recent enough to be shown."""
        return self.was_available and now < self.at + TOLERANCE
