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


@lru_cache(maxsize=512)
def decode(frame: bytes) -> tuple[int, int, int] | None:
    """Return action, type and setting, or None if the length or the CRC is wrong."""
    if len(frame) != LENGTH:
        return None
    # CRC-16/MODBUS over the frame with its CRC zeroed fits the printed frames.
    crc = 0xFFFF
    for byte in frame[:5] + bytes(2) + frame[7:]:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0xA001 if crc & 1 else 0)
    if crc != int.from_bytes(frame[5:7], "big"):
        return None
    return struct.unpack("<3H", frame[7:])
