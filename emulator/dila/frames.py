"""The bytes of a D-ILA request and its replies."""

import re

SET, QUERY, ACK, DATA = b"!", b"?", b"\x06", b"@"
UNIT = b"\x89\x01"
END = b"\n"
#: A pause of this many seconds inside a request discards it.
LONGEST_PAUSE = 0.05

_REQUEST = re.compile(rb"[!?]\x89\x01(?:(?![!?]\x89\x01)[^\n])*\n")
_LONGEST_REQUEST = 64


def reply(header: bytes, code: str, data: str = "") -> bytes:
    """Frame a reply. It names the command, but not the sub-command."""
    return header + UNIT + (code[:2] + data).encode("latin-1") + END


class Framer:
    """Cuts one port's bytes into requests."""

    def __init__(self) -> None:
        self._left_over = 0
        self._heard_at = 0.0

    def take(self, buffer: bytearray, now: float) -> bytes | None:
        """Remove the first whole request, and junk before it, from the buffer."""
        if now - self._heard_at >= LONGEST_PAUSE:
            del buffer[: self._left_over]
        self._heard_at, self._left_over = now, 0
        if match := _REQUEST.search(buffer):
            frame = bytes(match[0])
            del buffer[: match.end()]
            return frame
        del buffer[:-_LONGEST_REQUEST]
        self._left_over = len(buffer)
        return None
