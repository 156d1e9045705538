"""What a failed search has sent and received, in a form for a report."""

from collections.abc import Iterator
import re

from ..protocol import Endpoint, Login, Trace
from ..texts import phrase
from .plan import Plan

_MOST_BYTES = 48
_MOST_REPLIES = 6
# Nothing here can end a code block or begin a tag.
_SAFE = re.compile(rb"[A-Za-z0-9 ;:=$?@.,+/-]")


def transcript(plan: Plan) -> str:
    """Return the exchanges by line setting. They name no port, host or password."""
    exchanges: dict[str, dict[tuple[bytes, bytes], None]] = {}
    for guess in plan.tries:
        endpoint = guess.endpoint
        for trace in endpoint.history:
            exchange = trace.request, _reply_in(trace, endpoint)
            exchanges.setdefault(_setting_of(endpoint), {})[exchange] = None
    return "\n".join(
        line
        for setting, pairs in exchanges.items()
        for line in (setting, *_lines(list(pairs)))
    )


def as_report(evidence: str) -> str:
    """Return a transcript as a code block with its explanation, or nothing for none."""
    return evidence and f"{phrase('evidence')}\n\n```\n{evidence}\n```"


def _lines(exchanges: list[tuple[bytes, bytes]]) -> Iterator[str]:
    answered = [(request, reply) for request, reply in exchanges if reply]
    for request, reply in answered[:_MOST_REPLIES]:
        yield f"  TX {_shown(request)}  RX {_shown(reply)}"
    if unanswered := [_shown(request) for request, reply in exchanges if not reply]:
        yield f"  TX {' | '.join(unanswered)}  RX -"


def _setting_of(endpoint: Endpoint) -> str:
    access = endpoint.access
    if isinstance(access, Login):
        return f"TCP {access.port}"
    return f"{access.baudrate} 8{access.parity[0].upper()}1"


def _reply_in(trace: Trace, endpoint: Endpoint) -> bytes:
    reply, access = trace.reply or b"", endpoint.access
    if isinstance(access, Login) and access.password:
        return reply.replace(access.password.encode(), b"...")
    return reply


def _shown(data: bytes) -> str:
    """Return mostly readable bytes as text with escapes, and others as hex."""
    data = data[:_MOST_BYTES]
    if 2 * len(_SAFE.findall(data)) <= len(data):
        return data.hex(" ").upper() or "-"
    return "".join(
        chr(byte) if _SAFE.match(bytes([byte])) else f"\\x{byte:02X}" for byte in data
    )
