"""IDs, groups and raw commands, from what people type to the frame."""

import pytest

from custom_components.projector_rs232.protocol.errors import InvalidRequestError
from custom_components.projector_rs232.protocol.makers.panasonic.codec import (
    PanasonicCodec,
)

CODEC = PanasonicCodec()


@pytest.mark.parametrize(
    ("parse", "typed", "text", "binary"),
    [
        (CODEC.parse_id, " None ", b"", 0x00),
        (CODEC.parse_id, "ALL", b"ADZZ;", 0x00),
        (CODEC.parse_id, "0", b"ADZZ;", 0x00),
        (CODEC.parse_id, "AD01", b"AD01;", 0x01),
        (CODEC.parse_id, "64", b"AD64;", 0x40),
        (CODEC.parse_group, "all", b"ADZZ;", 0x00),
        (CODEC.parse_group, "a", b"AD0A;", 0x80),
        (CODEC.parse_group, "Group Z", b"AD0Z;", 0x99),
    ],
)
def test_addresses(parse, typed, text, binary):
    address = parse(typed)

    assert CODEC.frame(CODEC.parse_raw("PON"), address) == b"\x02" + text + b"PON\x03"
    assert CODEC.frame(CODEC.parse_raw("FE"), address) == bytes([2, binary, 0xFE, 3])


@pytest.mark.parametrize(
    ("typed", "body"),
    [
        (" q$l: 1", b"Q$L:1"),
        ("vxx:ncgs1=My name", b"VXX:NCGS1=My name"),
        ("VXX:GMKI1_+00001", b"VXX:GMKI1_+00001"),
        ("b1 7c 02 01 00", b"\xb1\x7c\x02\x01\x00"),
    ],
)
def test_raw_commands(typed, body):
    assert CODEC.parse_raw(typed).body == body


@pytest.mark.parametrize(
    ("parse", "typed", "key"),
    [
        (CODEC.parse_id, "65", "invalid_id"),
        (CODEC.parse_id, "A", "invalid_id"),
        (CODEC.parse_group, "1", "invalid_address"),
        (CODEC.parse_raw, "AD02;POF", "invalid_command"),
        (CODEC.parse_raw, "B1 7C 02", "invalid_command"),
        (CODEC.parse_raw, "QPW\x03\x02POF", "unsafe_command"),
    ],
)
def test_bad_input_is_refused(parse, typed, key):
    with pytest.raises(InvalidRequestError) as error:
        parse(typed)

    assert error.value.key == key
