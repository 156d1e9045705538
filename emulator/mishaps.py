"""Passing mishaps that a test can order for the requests to come."""

from dataclasses import dataclass
from typing import Literal


class Busy(bytes):
    """A reply that stands for "busy", which a LAN port may spell in its own way."""


@dataclass
class Mishap:
    """What happens to the next `times` requests that contain `matching`."""

    kind: Literal["refusal", "busy", "reply"]
    matching: bytes
    times: float
    reply: bytes = b""


def take_mishap(mishaps: list[Mishap], frame: bytes) -> Mishap | None:
    """Return the oldest mishap that applies to a request, and count this use."""
    found = next((m for m in mishaps if m.times > 0 and m.matching in frame), None)
    if found:
        found.times -= 1
    mishaps[:] = [mishap for mishap in mishaps if mishap.times > 0]
    return found
