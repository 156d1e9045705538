"""Replies that differ from the manual in case, padding or spaces."""

import math

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.projector_rs232.protocol.makers.jvc import MODELS


@pytest.mark.parametrize(
    ("setting", "code", "reply", "value"),
    [
        ("contrast", b"U06", b"@1 0 fffe\r", -2),
        ("contrast", b"U06", b"@1 0 14\r", 20),
        ("contrast", b"U06", b"@1  0  000a \r", 10),
        ("av_mute", b"U00", b"@1 0 0001\r", True),
        ("input", b"U1A", b"@1 0 03\r", "rgb_1"),
        ("lamp_hours", b"U1C", b"@1 0 8ca 0000\r", 150),
        ("model_name", b"Z0A", b"@1 0 d02----00140\r", "DLA-G20"),
    ],
)
async def test_a_plain_meaning_is_read(bench, setting, code, reply, value):
    rig = await bench.add("dla_g20", phase="on", settle=5)
    rig.projector.answer_next(b"?1 " + code + b"\r", reply, times=math.inf)
    assert await rig.get(setting) == value


@pytest.mark.parametrize("reply", [b"@1 0 001\r", b"@1 0 FFE\r", b"@1 a04\r"])
async def test_a_lost_digit_or_a_refusal_is_no_value(bench, reply):
    rig = await bench.add("dla_g20", phase="on", settle=5)
    rig.projector.answer_next(b"?1 U06\r", reply, times=math.inf)
    with pytest.raises(HomeAssistantError):
        await rig.get("contrast")


def test_only_a_raw_question_is_a_query():
    assert MODELS[0].codec.parse_raw("?z03").is_query
    assert not MODELS[0].codec.parse_raw("!U00 1").is_query
