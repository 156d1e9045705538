"""The bytes of a Hitachi request and its replies."""

from functools import lru_cache
import struct

HEADER = bytes.fromhex("BE EF 03 06 00")
LENGTH = 13
SET, GET, INCREMENT, DECREMENT, EXECUTE = 1, 2, 4, 5, 6

DONE = b"\x06"
NOT_UNDERSTOOD = b"\x15"
NOT_NOW = b"\x1c\x00\x00"
DATA = b"\x1d"
WRONG_PASSWORD = b"\x1f\x04\x00"
BUSY = b"\x1f\x00\x00"


def crc(frame: bytes) -> int:
    """Return CRC-16/MODBUS with the CRC's field zeroed, which fits the printed frames."""
    total = 0xFFFF
    for byte in frame[:5] + bytes(2) + frame[7:]:
        total ^= byte
        for _ in range(8):
            total = total >> 1 ^ (0xA001 if total & 1 else 0)
    return total


@lru_cache(maxsize=512)
def decode(frame: bytes) -> tuple[int, int, int] | None:
    """Return action, type and setting, or None if the length or the CRC is wrong."""
    if len(frame) != LENGTH or crc(frame) != int.from_bytes(frame[5:7], "big"):
        return None
    return struct.unpack("<3H", frame[7:])
