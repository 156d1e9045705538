"""The Panasonic codec, patterns and wires on arbitrary bytes."""

from types import SimpleNamespace

from hypothesis import given, settings, strategies as st
import pytest

from custom_components.projector_rs232.protocol.errors import RefusedError
from custom_components.projector_rs232.protocol.makers.panasonic import MODELS
from custom_components.projector_rs232.protocol.makers.panasonic.wires import (
    order,
    query,
)
from custom_components.projector_rs232.protocol.table import Phase, Request
from tests.arbitrary import CUTS, AnyAnswer, check_read, run, split_in_parts, streams

BY_KEY = {model.key: model for model in MODELS}
CODEC = MODELS[0].codec
SELF_CHECK = CODEC.raw("FE FE")
REQUESTS = st.sampled_from(
    [query("QPW", "00[01]"), order("PON"), SELF_CHECK, CODEC.raw("B1 7C 02 01 00")]
)
STREAMS = streams(
    b"\x02", b"\x03", b"\x02001\x03", b"ER401", b"PON", b"\x02\x03\xfe\xfe", b"\xff\x03"
)
STATUS = st.lists(st.sampled_from(b"\x00\x02\x03\xfe\xff"), min_size=16, max_size=16)


def frames_of(stream, cuts, awaited):
    codec = SimpleNamespace(split=lambda received, _: CODEC.split(received, awaited))
    frames, longest_rest = split_in_parts(codec, stream, cuts)
    assert longest_rest <= 1025
    return frames


@given(STREAMS, CUTS, st.none() | REQUESTS)
def test_the_frames_do_not_depend_on_how_the_bytes_are_cut(stream, cuts, awaited):
    assert frames_of(stream, cuts, awaited) == CODEC.split(stream, awaited).frames


@given(st.binary().map(lambda noise: noise.replace(b"\x02", b"")), CUTS)
def test_a_reply_is_found_after_any_noise(noise, cuts):
    stream = noise + b"\x02half\x02001\x03"
    assert frames_of(stream, cuts, None) == [b"\x02001\x03"]


@given(st.integers(0, 64), STATUS.map(bytes), CUTS)
def test_a_binary_reply_may_hold_any_byte(projector_id, status, cuts):
    frame = bytes([2, projector_id, 0xFE, 0xFE, *status, 3])
    assert frames_of(frame, cuts, SELF_CHECK) == [frame]
    assert CODEC.payload(frame, SELF_CHECK, "all") == b"\xfe\xfe" + status


@given(STREAMS, REQUESTS, st.sampled_from([None, "all", "3", "group_A"]))
def test_a_payload_is_what_the_request_expects_or_none(stream, request, address):
    for frame in (stream, *CODEC.split(stream, request).frames):
        try:
            payload = CODEC.payload(frame, request, address)
        except RefusedError:
            assert b"ER40" in frame or b"\xff\x03" in frame
        else:
            assert payload is None or request.expects.fullmatch(payload)


def test_a_binary_reply_from_another_projector_is_not_taken():
    frame = b"\x02\x03\xfe\xfe" + bytes(16) + b"\x03"
    assert CODEC.payload(frame, SELF_CHECK, "2") is None
    assert CODEC.payload(frame, SELF_CHECK, "3") == b"\xfe\xfe" + bytes(16)


def distinct_wires():
    """Return each readable wire once, though several models or slots have it."""
    found = {}
    for model in MODELS:
        for command in model.table:
            if command.reads:
                name = command.family or command.wire.codes
                found.setdefault((name, command.kind.describe()), command)
    return found.values()


@pytest.mark.parametrize("command", distinct_wires(), ids=lambda command: command.key)
@settings(max_examples=15)
@given(data=st.data())
def test_a_wire_reads_whatever_matches_its_pattern(command, data):
    check_read(command, data)


@given(st.sampled_from(MODELS), st.none() | st.sampled_from(Phase), st.data())
def test_every_power_reply_is_a_phase(model, last, data):
    phase = run(model.power.read(AnyAnswer(data), last))
    assert phase in ("standby", "warming", "on", "cooling")


MODEL_NAMES = "DZ12000 D12000 RZ470 RW330U RZ370EA DW830E DZ21KE DZ21K2 FW300NT VMZ50 PT-RZ470 PT-RQ35K2 rz470"
INPUTS = "RG1 DVI HD1 NWP HD4 DL1 DL1:HD1 DL2:SD1 AU1,SD1 DM1,OP1 hd1"
OTHER_REPLIES = (
    "0 001 1234 -16 +05 0025/0077 DLVI0=+00001 SW0101234 AB0102030405 ER401 "
    "PON POF OMN FC1 VS1 AUU DLK QIN IIS:HD1 IIS:DL1:HD1 VPM:STD STD ENG PAL"
)


def matching(request: Request):
    replies = f"{MODEL_NAMES} {INPUTS} {OTHER_REPLIES}".split()
    return " ".join(
        text for text in replies if request.expects.fullmatch(text.encode())
    )


@pytest.mark.parametrize("model", ["pt_dz12000", "pt_rz470"])
def test_the_sync_query_is_any_model_name_and_nothing_else(model):
    assert matching(BY_KEY[model].sync_query) == MODEL_NAMES


@pytest.mark.parametrize("model", BY_KEY)
def test_an_input_is_any_input_code_and_nothing_else(model):
    (request,) = BY_KEY[model].commands["input"].wire.queries
    assert matching(request) == INPUTS
