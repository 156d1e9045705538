"""The binary self check: 128 bits, each of which may stand for a fault."""

from collections.abc import Mapping
import re
from typing import override

from ...table import (
    ALSO_IN_STANDBY,
    NEVER,
    Channel,
    Command,
    Faults,
    Request,
    Value,
    Wire,
    slug,
)

_STATUS_BYTES = 16
# STX, the ID and ETX.
_FRAMING_BYTES = 3


class _SelfCheck(Wire):
    def __init__(self, code: bytes, faults: Mapping[int, str]) -> None:
        self._faults = faults
        self._request = Request(
            code,
            re.compile(code + b".{%d}" % _STATUS_BYTES, re.DOTALL),
            is_query=True,
            reply_length=_FRAMING_BYTES + len(code) + _STATUS_BYTES,
        )

    @property
    @override
    def codes(self) -> str:
        return self._request.body.hex(" ").upper()

    @override
    async def read(self, channel: Channel) -> Value:
        status = (await channel.ask(self._request))[-_STATUS_BYTES:]
        bits = int.from_bytes(status)
        keys = (
            slug(name) for bit, name in sorted(self._faults.items()) if bits >> bit & 1
        )
        return {"faults": list(dict.fromkeys(keys)), "raw": status.hex(" ").upper()}


def named(first_bit: int, wording: str, *parts: object) -> dict[int, str]:
    """Name a run of bits, one for each part."""
    return {bit: wording.format(part) for bit, part in enumerate(parts, first_bit)}


def self_check(code: bytes, faults: Mapping[int, str]) -> Command:
    """Declare the self check, with the name of each bit that is a fault."""
    return Command(
        "problem",
        Faults(names=tuple(faults.values())),
        _SelfCheck(code, faults),
        reads=ALSO_IN_STANDBY,
        writes=NEVER,
        serial_only=True,
        unconfirmed="A set bit is taken to be a fault.",
    )
