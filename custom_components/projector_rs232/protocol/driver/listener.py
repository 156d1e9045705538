"""What a projector tells its owner."""

from typing import Protocol

from ..errors import ProjectorError
from ..table import Value


class Listener(Protocol):
    """Callbacks, all made in the event loop."""

    def state_changed(self) -> None:
        """Something that can be shown or stored is different."""

    def request_failed(self, key: str, value: Value, error: ProjectorError) -> None:
        """Report a request that failed after its caller had gone."""

    def fault_raised(self, fault: str) -> None:
        """Report a fault that was not there before."""

    def link_changed(self, setting: str, value: str) -> None:
        """Report that the projector has a new baudrate, parity or projector_id."""
