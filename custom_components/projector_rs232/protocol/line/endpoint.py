"""One projector's place on a line."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..errors import ConflictError, Phrase
from ..table import Login, Model, Request
from .forms import FormChoice
from .link import SerialSettings
from .trace import Trace, TraceLog
from .transport import Call


@dataclass(eq=False, slots=True)
class Endpoint:
    """Who is called on a line, how, and how that has gone."""

    model: Model
    # The serial device or URL, or the LAN port as host:port.
    port: str
    access: SerialSettings | Login
    address: str | None = None
    # The address is that of many projectors.
    is_broadcast: bool = False

    answering: bool = False
    exchanges: int = 0
    # The last sync query went unanswered, so the power is asked without it next.
    ignores_sync: bool = False
    last_answers: dict[bytes, bytes] = field(default_factory=dict)
    form_choices: dict[bytes, FormChoice] = field(default_factory=dict)
    log: TraceLog = field(default_factory=TraceLog)

    @property
    def history(self) -> Sequence[Trace]:
        """Return the latest exchanges, oldest first."""
        return self.log.history

    @property
    def on_lan(self) -> bool:
        """Return whether it is reached through its LAN port."""
        return isinstance(self.access, Login)

    def call(self, request: Request) -> Call:
        """Address a request to this projector."""
        return Call(self.model.codec, self.address, request)

    def record(self, trace: Trace) -> None:
        """Keep an exchange for diagnostics."""
        self.log.record(trace)

    def check_shares_with(self, other: Endpoint) -> None:
        """Raise the reason, if there is one, why both cannot be on one port."""
        if self.model.protocol is not other.model.protocol:
            raise ConflictError("conflict_maker", other=other.model.name)
        if self.on_lan or self.address == other.address:
            raise ConflictError("conflict_same_id", other=other.model.name)
        if {self.address, other.address} & {None, self.model.codec.everyone}:
            raise ConflictError("conflict_needs_id", other=other.model.name)
        if isinstance(other.access, SerialSettings) and self.access != other.access:
            raise ConflictError(
                "conflict_settings",
                other=other.model.name,
                baudrate=other.access.baudrate,
                parity=Phrase(f"parity_{other.access.parity}"),
            )
