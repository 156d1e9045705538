"""The Hitachi codec and wires on arbitrary bytes."""

from hypothesis import given, settings, strategies as st
import pytest

from custom_components.projector_rs232.protocol.errors import RefusedError
from custom_components.projector_rs232.protocol.makers.hitachi import MODELS
from custom_components.projector_rs232.protocol.makers.hitachi.codec import (
    Action,
    request,
)
from tests.arbitrary import CUTS, AnyAnswer, check_read, run, split_in_parts, streams

CP_S210 = MODELS[0]
CODEC = CP_S210.codec
STREAMS = streams(b"\x06", b"\x15", b"\x1c", b"\x1d", b"\x1f", b"\x1d\x06\x15")
DATA = st.binary(min_size=2, max_size=2).map(lambda data: b"\x1d" + data)


@given(STREAMS, CUTS)
def test_the_frames_do_not_depend_on_how_the_bytes_are_cut(stream, cuts):
    frames, longest_rest = split_in_parts(CODEC, stream, cuts)
    assert frames == CODEC.split(stream, None).frames
    assert longest_rest <= 2


@given(st.lists(DATA | st.sampled_from([b"\x06", b"\x15", b"\x1c\x1d\x06"])), CUTS)
def test_data_may_hold_any_byte(frames, cuts):
    assert split_in_parts(CODEC, b"".join(frames), cuts)[0] == frames


@given(STREAMS | DATA, st.sampled_from(Action))
def test_only_data_answers_a_query_and_only_ack_a_command(stream, action):
    for frame in (stream, *CODEC.split(stream, None).frames):
        try:
            payload = CODEC.payload(frame, request(action, 0x2001), None)
        except RefusedError:
            assert frame[0] in b"\x15\x1c\x1f"
        else:
            if action is Action.GET:
                answers = len(frame) == 3 and frame[0] == 0x1D
            else:
                answers = frame == b"\x06"
            assert payload == (frame if answers else None)


@pytest.mark.parametrize(
    "command",
    [
        pytest.param(command, id=f"{model.key}-{command.key}")
        for model in MODELS
        for command in model.table
        if command.reads
    ],
)
@settings(max_examples=25)
@given(data=st.data())
def test_a_wire_reads_whatever_matches_its_pattern(command, data):
    check_read(command, data)


@given(st.data())
def test_every_power_value_is_a_phase(data):
    assert run(CP_S210.power.read(AnyAnswer(data), None)) in (
        "standby",
        "on",
        "cooling",
    )
