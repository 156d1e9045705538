"""The D-ILA's codec and wires on arbitrary bytes."""

from itertools import pairwise

from hypothesis import given, settings, strategies as st
import pytest

from custom_components.projector_rs232.protocol.errors import InvalidRequestError
from tests.arbitrary import CUTS, AnyAnswer, check_read, run, streams

from .common import DILA

CODEC = DILA.codec
QUERY, ORDER = CODEC.parse_raw("?PMPM"), CODEC.parse_raw("!PMPM03")
ACK, DATA = b"\x06\x89\x01PM\n", b"@\x89\x01PM03\n"
ANSWERS = (
    ACK + DATA,
    b"\x06\x89\x01SC\n@\x89\x01SC\x00\n",
    b"\x06\x89\x01IF\n\x06\x89\x01IF03-005\n",
)
STREAMS = streams(*ANSWERS, ACK, DATA, b"\x06", b"@\x89\x01", b"\n", b"0" * 50)
# One command for each way of reading.
READ = {
    (type(c.wire), c.wire.only_while, getattr(c.wire, "decode", None)): c
    for variant in DILA.variants
    for c in variant.table
    if c.reads
}


def split_in_parts(stream, cuts, awaited):
    frames, rest = [], b""
    for start, end in pairwise([0, *sorted(cuts), None]):
        split = CODEC.split(rest + stream[start:end], awaited)
        frames += split.frames
        rest = split.rest
        assert len(rest) <= 75
    return frames


@given(STREAMS, CUTS)
def test_the_frames_do_not_depend_on_how_the_bytes_are_cut(stream, cuts):
    assert split_in_parts(stream, cuts, QUERY) == CODEC.split(stream, QUERY).frames


@given(st.lists(st.sampled_from(ANSWERS)), st.binary(max_size=9), CUTS)
def test_noise_between_answers_loses_none(answers, noise, cuts):
    stream = b"".join(noise.replace(b"\n", b"") + b"\xff" + each for each in answers)
    assert split_in_parts(stream, cuts, QUERY) == answers


@given(STREAMS)
def test_an_ack_is_never_data_and_data_never_an_ack(stream):
    for frame in (stream, *CODEC.split(stream, None).frames):
        assert (CODEC.payload(frame, ORDER, None) is not None) == (frame == ACK)
        if (data := CODEC.payload(frame, QUERY, None)) is not None:
            assert data
            assert frame.endswith(b"\x89\x01PM%b\n" % data)


@given(st.text(max_size=12) | st.from_regex(r"[!?][A-Za-z]{2}.{0,6}", fullmatch=True))
def test_a_raw_command_is_one_frame_or_none(typed):
    try:
        request = CODEC.parse_raw(typed)
    except InvalidRequestError:
        return
    frame = CODEC.frame(request, None)
    assert frame.index(b"\n") == len(frame) - 1
    assert request.is_query == frame.startswith(b"?")


@pytest.mark.parametrize("command", READ.values(), ids=lambda c: c.key)
@settings(max_examples=15)
@given(data=st.data())
def test_a_wire_reads_whatever_matches_its_pattern(command, data):
    check_read(command, data)


@settings(max_examples=20)
@given(st.data())
def test_every_power_code_is_a_phase(data):
    phase = run(DILA.power.read(AnyAnswer(data), None))
    assert phase in ("standby", "on", "cooling", "warming", "fault")
