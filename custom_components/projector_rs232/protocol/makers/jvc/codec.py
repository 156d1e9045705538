"""JVC's frames: lines of text that start with a header and an ID."""

import re
from typing import override

from ...errors import InvalidRequestError, Refusal, RefusedError, between, quoted
from ...table import Codec, Request, Split, slug

POWER_ON_TIMEOUT = 65.0

_POWER_ON = re.compile(rb"!U0F 0*1")
# Commands that one frame cannot finish, and what sends them by the manual's rules.
_NOT_RAW = {
    rb"!U(?:1[3-6]|3[45])(?! 0+$).*": "move_lens",
    rb"!U2A.*": "set_setting: auto_setup",
}

FAULTS = {
    "E01": "Lamp did not light",
    "E02": "Lamp life exceeded",
    "E03": "Internal bus error",
    "E04": "Filter cover out of place",
    "E06": "Lamp went out",
    "E07": "Fan locked",
    "E08": "Internal temperature too high",
}
# It is locking on to a signal, as after a change of input.
_SCANNING = b"A07"
_REFUSALS = {
    b"A00": Refusal.UNSUPPORTED,
    b"A01": Refusal.BAD_VALUE,
    b"A02": Refusal.BAD_VALUE,
    b"A05": Refusal.NO_SIGNAL,
    b"A08": Refusal.BAD_VALUE,
    b"A09": Refusal.BAD_VALUE,
}

_REPLY = re.compile(
    rb"@([0-9A-F]) +(?:(A[0-9A-F]{2}) *|0(?: ([ -~]{0,100}))?)\r", re.IGNORECASE
)
_FAULT = re.compile(
    rb"&([0-9A-F]) +(E[0-9A-F]{2})(?: +[0-9A-F]{1,4}){0,4} *\r", re.IGNORECASE
)
_FRAME = re.compile(_REPLY.pattern + b"|" + _FAULT.pattern, re.IGNORECASE)
_BEGUN = re.compile(rb"[@&][ -~]{0,110}\Z")


def _digit(address: str | None) -> bytes:
    return b"%X" % int(address or 0)


class JvcCodec(Codec):
    """The protocol of the DLA-G20 and DLA-M4000.

    A request's body is its frame without the ID and the CR, such as b"?U06 *".
    """

    maker = "JVC"
    # The manual asks for none; this much lets a duplicate show itself.
    gap = 0.02
    timeout = 3.2
    settle = 3.0
    everyone = "0"
    answers_broadcast = False

    @override
    def frame(self, request: Request, address: str | None) -> bytes:
        return b"%b%b %b\r" % (request.body[:1], _digit(address), request.body[1:])

    @override
    def split(self, received: bytes, awaited: Request | None) -> Split:
        matches = list(_FRAME.finditer(received))
        begun = _BEGUN.search(received, matches[-1].end() if matches else 0)
        frames = [match[0] for match in matches]
        rest = begun[0] if begun else b""
        return Split(frames, rest, sum(map(len, frames)) + len(rest) < len(received))

    @override
    def payload(
        self, frame: bytes, request: Request, address: str | None
    ) -> bytes | None:
        match = _REPLY.fullmatch(frame)
        senders = (_digit(address), _digit(request.reply_from or address))
        if match is None or match[1].upper() not in senders:
            return None
        if status := (match[2] or b"").upper():
            reason = _REFUSALS.get(status, Refusal.NOT_NOW)
            raise RefusedError(reason, status.decode(), busy=status == _SCANNING)
        data = match[3] or b""
        # Spaces can belong to a name, so they are dropped only where they are in the way.
        return next(
            filter(request.expects.fullmatch, (data, b" ".join(data.split()))), None
        )

    @override
    def fault(self, frame: bytes) -> tuple[str, str] | None:
        if (match := _FAULT.fullmatch(frame)) is None:
            return None
        code = match[2].decode().upper()
        return str(int(match[1], 16)), slug(FAULTS.get(code, f"Internal error {code}"))

    @override
    def raw(self, text: str) -> Request:
        # The ID may be typed as in the manual, but the target's own is sent.
        match = re.fullmatch(
            r"([!?])(?: ?[0-9A-F] | )?([A-Z][0-9A-F]{2}(?: [^!?]+)?)",
            " ".join(text.upper().split()),
        )
        if match is None:
            raise InvalidRequestError(
                "invalid_command", command=quoted(text), example="?Z03, !U00 1"
            )
        body = f"{match[1]}{match[2]}".encode()
        for pattern, action in _NOT_RAW.items():
            if re.fullmatch(pattern, body):
                raise InvalidRequestError(
                    "needs_follow_up", command=quoted(text), action=action
                )
        starts = _POWER_ON.fullmatch(body)
        timeout = POWER_ON_TIMEOUT + 1 if starts else None
        return Request(body, is_query=match[1] == "?", timeout=timeout)

    @override
    def has_code(self, request: Request, code: str) -> bool:
        return request.body[1:4] == code.encode()

    @override
    def parse_id(self, typed: str) -> str:
        text = typed.strip().upper()
        if re.fullmatch("[A-F]", text):
            return str(int(text, 16))
        if re.fullmatch("0?[1-9]|1[0-5]", text):
            return str(int(text))
        raise InvalidRequestError(
            "invalid_id", value=quoted(typed), valid=between(1, 15)
        )

    @override
    def parse_group(self, typed: str) -> str:
        return super().parse_group("all" if typed.strip() == "0" else typed)
