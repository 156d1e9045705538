"""Hitachi's frames: 13 bytes out, and one or three bytes back without delimiters."""

from collections.abc import Mapping
from enum import IntEnum
import re
import struct
from typing import ClassVar, override

from ...errors import InvalidRequestError, Refusal, RefusedError, quoted
from ...table import Codec, Request, Split

ACK = b"\x06"
DATA = b"\x1d"
NAK = b"\x15"
_BUSY = b"\x1f"
_NOT_NOW = (b"\x1c", _BUSY)
# A reply's length, by its first byte.
REPLY_LENGTHS = {ACK: 1, NAK: 1} | dict.fromkeys((DATA, *_NOT_NOW), 3)
_HEADER = bytes.fromhex("BE EF 03 06 00")
_BODY_LENGTH = 6

_FRAME = re.compile(rb"[\x06\x15]|[\x1c\x1d\x1f].{0,2}", re.DOTALL)
_DONE = re.compile(re.escape(ACK))
_DATA = re.compile(re.escape(DATA) + b"..", re.DOTALL)


class Action(IntEnum):
    """What a request does."""

    SET = 1
    GET = 2
    INCREMENT = 4
    DECREMENT = 5
    EXECUTE = 6


def request(action: Action, type_: int, setting: int = 0) -> Request:
    """Build a request. Its payload is the whole reply: ACK, or DATA and two bytes."""
    body = struct.pack("<3H", action, type_, setting)
    if action is Action.GET:
        return Request(body, _DATA, is_query=True)
    return Request(body, _DONE)


def _crc(data: bytes) -> int:
    """Return CRC-16/MODBUS, which the manual does not name but its table fits."""
    crc = 0xFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = (crc >> 1) ^ 0xA001 if crc & 1 else crc >> 1
    return crc


class HitachiCodec(Codec):
    """The protocol of the CP-S210 and its successors."""

    maker = "Hitachi"
    # The standby mode.
    unlisted_dangers: ClassVar[Mapping[str, str]] = {"01 60": "switches_lan_off"}
    gap = 0.04
    # The manual gives no time-out.
    timeout = 4.0
    settle = 1.5
    delimited = False

    @override
    def frame(self, request: Request, address: str | None) -> bytes:
        crc = _crc(_HEADER + bytes(2) + request.body)
        return _HEADER + crc.to_bytes(2) + request.body

    @override
    def split(self, received: bytes, awaited: Request | None) -> Split:
        frames = _FRAME.findall(received)
        junk = sum(map(len, frames)) < len(received)
        begun = frames and len(frames[-1]) < REPLY_LENGTHS[frames[-1][:1]]
        rest = frames.pop() if begun else b""
        return Split(frames, rest, junk)

    @override
    def payload(
        self, frame: bytes, request: Request, address: str | None
    ) -> bytes | None:
        if frame == NAK:
            raise RefusedError(Refusal.NOT_UNDERSTOOD, self.show(frame))
        if frame.startswith(_NOT_NOW):
            busy = frame.startswith(_BUSY)
            raise RefusedError(Refusal.NOT_NOW, self.show(frame), busy=busy)
        return frame if request.expects.fullmatch(frame) else None

    @override
    def raw(self, text: str) -> Request:
        try:
            typed = bytes.fromhex(re.sub(r"0x|h\b|,", " ", text, flags=re.IGNORECASE))
        except ValueError:
            typed = b""
        body = typed[-_BODY_LENGTH:]
        raw = Request(body, is_query=body.startswith(Action.GET.to_bytes(2, "little")))
        if len(typed) != _BODY_LENGTH and typed != self.frame(raw, None):
            raise InvalidRequestError(
                "invalid_command",
                command=quoted(text),
                example="02 00 00 60 00 00, BE EF 03 06 00 19 D3 02 00 00 60 00 00",
            )
        return raw

    @override
    def has_code(self, request: Request, code: str) -> bool:
        return self.show(request.body[2:4]) == code

    @override
    def reply_form(self, request: Request) -> re.Pattern[bytes]:
        return _DATA if request.is_query else _DONE

    @override
    def number(self, payload: bytes, *, signed: bool) -> float:
        return int.from_bytes(payload[1:], "little", signed=signed)

    @override
    def show(self, payload: bytes) -> str:
        return payload.hex(" ").upper()
