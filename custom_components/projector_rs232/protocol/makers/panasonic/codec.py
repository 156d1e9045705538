"""Panasonic's frames: text between STX and ETX, and a few binary ones."""

import re
from typing import override

from ...errors import (
    InvalidRequestError,
    Joined,
    Refusal,
    RefusedError,
    between,
    quoted,
)
from ...table import Codec, Request, Split

STX = b"\x02"
ETX = b"\x03"
_ALL = "all"
_GROUP = "group_"
_MOST_IDS = 64
_FIRST_GROUP_BYTE = 0x80

# About twice the longest real reply, which is the 517 characters of QVX:ERRS1.
MOST_CHARACTERS = 1024

_TEXT_FRAME = re.compile(rb"\x02[ -~]{0,%d}[\0\r\n]{0,16}\x03" % MOST_CHARACTERS)
_TEXT_BEGUN = re.compile(rb"\x02[ -~]{0,%d}[\0\r\n]{0,16}\Z" % MOST_CHARACTERS)
_ADDRESS = re.compile(rb"^AD[0-9A-Z]{2};", re.IGNORECASE)
_BINARY_REFUSAL = re.compile(rb"\x02.\xff\x03", re.DOTALL)
_BINARY_BEGUN = re.compile(rb"\x02.?\Z|\x02.[\xb3\xfe\xff]", re.DOTALL)
_REFUSALS = {b"ER401": Refusal.NOT_NOW, b"ER402": Refusal.BAD_VALUE}
# The binary commands of the manuals, with the length of each one's reply.
_RAW_BINARY = {r"B17C[0-9A-F]{6}": 8, "FEFE": 21, "FE": 20}


def _text_address(address: str | None) -> bytes:
    if address is None:
        return b""
    if address == _ALL:
        return b"ADZZ;"
    return f"AD{address.removeprefix(_GROUP):0>2};".encode()


def _binary_address(address: str | None) -> int:
    if address is None or address == _ALL:
        return 0
    if address.startswith(_GROUP):
        return _FIRST_GROUP_BYTE + ord(address[-1]) - ord("A")
    return int(address)


def _text(data: bytes) -> bytes:
    """Return a text reply without its address and the padding around it."""
    return _ADDRESS.sub(b"", data).strip(b" \0\r\n")


def _is_from_another(data: bytes, address: str | None) -> bool:
    """Return whether a binary reply bears an ID other than the one that was asked."""
    asked = _binary_address(address)
    return 0 < asked <= _MOST_IDS and data[0] not in (0, asked)


class PanasonicCodec(Codec):
    """The serial protocol of every Panasonic series."""

    maker = "Panasonic"
    gap = 0.5
    timeout = 10.0
    settle = 3.0
    everyone = _ALL

    @override
    def frame(self, request: Request, address: str | None) -> bytes:
        if request.reply_length:
            return STX + bytes([_binary_address(address)]) + request.body + ETX
        return STX + _text_address(address) + request.body + ETX

    @override
    def split(self, received: bytes, awaited: Request | None) -> Split:
        length = awaited.reply_length if awaited else 0
        frames: list[bytes] = []
        junk = False
        at = 0
        while (start := received.find(STX, at)) >= 0:
            junk |= start > at
            if length and (match := _BINARY_REFUSAL.match(received, start)):
                end = match.end()
            elif length and _BINARY_BEGUN.match(received, start):
                # The ID and the data can be STX or ETX, so only the length counts.
                if (end := start + length) > len(received):
                    return Split(frames, received[start:], junk)
                if received[end - 1 : end] != ETX:
                    end = start
            elif match := _TEXT_FRAME.match(received, start):
                end = match.end()
            elif _TEXT_BEGUN.match(received, start):
                return Split(frames, received[start:], junk)
            else:
                end = start
            if end > start:
                frames.append(received[start:end])
            else:
                junk = True
            at = max(end, start + 1)
        return Split(frames, b"", junk or at < len(received))

    @override
    def payload(
        self, frame: bytes, request: Request, address: str | None
    ) -> bytes | None:
        data = frame[1:-1]
        text = _text(data)
        if (code := text.upper()) in _REFUSALS:
            raise RefusedError(_REFUSALS[code], code.decode())
        if request.reply_length:
            if _BINARY_REFUSAL.fullmatch(frame):
                raise RefusedError(Refusal.NOT_NOW, "FFh")
            if len(frame) != request.reply_length or _is_from_another(data, address):
                return None
            data = data[1:]
        else:
            data = text
        # In standby some models echo what they refuse.
        if request.is_query and data.upper() == request.body:
            raise RefusedError(Refusal.NOT_NOW, "echo")
        return data if request.expects.fullmatch(data) else None

    @override
    def raw(self, text: str) -> Request:
        digits = text.replace(" ", "").upper()
        for pattern, length in _RAW_BINARY.items():
            if re.fullmatch(pattern, digits):
                body, is_check = bytes.fromhex(digits), digits.startswith("FE")
                return Request(body, is_query=is_check, reply_length=length)
        # What follows "=" may be a name, whose case is the user's.
        code, equals, value = text.partition("=")
        code = code.replace(" ", "").upper()
        if not re.fullmatch(r"[A-Z][A-Z0-9$]{2}(:[^;]*)?", code):
            raise InvalidRequestError(
                "invalid_command", command=quoted(text), example="QPW, VPM:STD"
            )
        return Request(f"{code}{equals}{value}".encode(), is_query=code[0] == "Q")

    @override
    def has_code(self, request: Request, code: str) -> bool:
        return request.body.startswith(re.split("[=…]", code)[0].encode())

    @override
    def reply_form(self, request: Request) -> re.Pattern[bytes]:
        if request.reply_length:
            return request.expects
        # An error is no answer, whatever its number.
        pattern = rb"(?!ER(?:\d{3}|R[\dA])\Z)"
        if request.is_query:
            code, _, subcommand = request.body.partition(b"=")[0].partition(b":")
            # Nor is an echo of the code alone, or a value with another subcommand's name.
            pattern += rb"(?!%b\Z)" % re.escape(code)
            if code == b"QVX":
                pattern += rb"(?!(?!%b)[A-Z0-9]{3}[IS]\w *=)" % re.escape(subcommand)
        return re.compile(pattern + b".+", re.IGNORECASE)

    @override
    def number(self, payload: bytes, *, signed: bool) -> float:
        match = re.fullmatch(
            rb"(?:.*=(?:\d\d:)?|Q..:)? *([+-]?\d{1,15}(\.\d+)?)", payload
        )
        if match is None:
            raise ValueError(payload)
        return float(match[1]) if match[2] else int(match[1])

    @override
    def parse_id(self, typed: str) -> str | None:
        text = typed.strip().casefold().removeprefix("ad")
        if text == "none":
            return None
        if text in (_ALL, "zz", "0", "00"):
            return _ALL
        if re.fullmatch("[0-9]{1,2}", text) and int(text) <= _MOST_IDS:
            return str(int(text))
        raise InvalidRequestError(
            "invalid_id",
            value=quoted(typed),
            valid=Joined(["all", between(1, _MOST_IDS)]),
        )

    @override
    def parse_group(self, typed: str) -> str:
        text = typed.strip().upper()
        if text in ("ALL", "ZZ"):
            return _ALL
        if match := re.fullmatch("(?:GROUP[ _]*|0)?([A-Z])", text):
            return _GROUP + match[1]
        raise InvalidRequestError(
            "invalid_address",
            value=quoted(typed),
            valid=Joined(["all", between("A", "Z")]),
        )
