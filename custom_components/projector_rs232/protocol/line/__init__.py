"""Bytes and turns: ports, LAN connections, and one exchange at a time."""

from .channel import Channel, through_a_gap
from .endpoint import Endpoint
from .line import Line
from .link import (
    BRIDGE_SCHEMES,
    NETWORK_SCHEMES,
    OPEN_TIMEOUT,
    Link,
    SerialSettings,
    redact_port,
)
from .trace import LONGEST_TRACED, Run, Trace
from .transport import Reply
from .turns import Priority

__all__ = [
    "BRIDGE_SCHEMES",
    "LONGEST_TRACED",
    "NETWORK_SCHEMES",
    "OPEN_TIMEOUT",
    "Channel",
    "Endpoint",
    "Line",
    "Link",
    "Priority",
    "Reply",
    "Run",
    "SerialSettings",
    "Trace",
    "redact_port",
    "through_a_gap",
]
