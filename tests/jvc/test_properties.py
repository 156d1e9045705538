"""The JVC codec and wires on arbitrary bytes."""

from hypothesis import given, settings, strategies as st
import pytest

from custom_components.projector_rs232.protocol.errors import RefusedError
from custom_components.projector_rs232.protocol.makers.jvc import MODELS
from custom_components.projector_rs232.protocol.table import Request
from tests.arbitrary import CUTS, AnyAnswer, check_read, run, split_in_parts, streams

G20 = MODELS[0]
CODEC = G20.codec
FRAMES = (b"@1 0\r", b"@1 0 FFFE\r", b"@2 0 1\r", b"@1 A04\r", b"&1 E07 0000 0000\r")
STREAMS = streams(*FRAMES, b"@", b"&", b"@1 0 ", b"&1 E0", b"\r", b"0" * 60)


@given(STREAMS, CUTS)
def test_the_frames_do_not_depend_on_how_the_bytes_are_cut(stream, cuts):
    frames, longest_rest = split_in_parts(CODEC, stream, cuts)
    assert frames == CODEC.split(stream, None).frames
    assert longest_rest <= 111


@given(st.lists(st.sampled_from(FRAMES)), st.binary(max_size=9), CUTS)
def test_noise_between_frames_loses_none(frames, noise, cuts):
    stream = b"".join(noise.replace(b"\r", b"") + b"\xff" + frame for frame in frames)
    assert split_in_parts(CODEC, stream, cuts)[0] == frames


@given(STREAMS)
def test_a_payload_is_only_ever_what_this_projector_said(stream):
    for frame in (stream, *CODEC.split(stream, None).frames):
        try:
            payload = CODEC.payload(frame, Request(b"?U00"), "1")
        except RefusedError:
            assert frame.startswith(b"@1 A")
        else:
            if payload is not None:
                assert frame in (b"@1 0 %b\r" % payload, b"@1 0%b\r" % payload)
                assert CODEC.fault(frame) is None


@pytest.mark.parametrize(
    "command", [c for c in G20.table if c.reads], ids=lambda c: c.key
)
@settings(max_examples=25)
@given(data=st.data())
def test_a_wire_reads_whatever_matches_its_pattern(command, data):
    check_read(command, data)


@given(st.data())
def test_every_operation_mode_is_a_phase(data):
    phase = run(G20.power.read(AnyAnswer(data), None))
    assert phase in ("standby", "on", "cooling", "fault")
