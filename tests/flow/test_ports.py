"""Ports and hosts that no test can open."""

from hypothesis import given, strategies as st
import pytest

from custom_components.projector_rs232.flow.ports import parse_device, parse_host
from custom_components.projector_rs232.protocol.detection import lan_tries
from custom_components.projector_rs232.protocol.errors import InvalidRequestError


@pytest.mark.parametrize(
    ("typed", "device"),
    [
        ("Bridge.Local.:4001", "socket://bridge.local:4001"),
        ("[FD00:0::1]:04001", "socket://[fd00::1]:4001"),
        ("ESPHome://Proxy/?key=AbC+=", "esphome://Proxy/?key=AbC+="),
        ("esphome-hass://esphome/01AB?port_name=A", "esphome-hass://esphome/01AB?port_name=A"),
        ("RFC2217://bridge:2217", "rfc2217://bridge:2217"),
        ("ttyAbsent0", "/dev/ttyAbsent0"),
    ],
)  # fmt: skip
def test_devices(typed, device):
    assert parse_device(typed) == device


def test_paths_that_differ_only_in_case_stay_apart(tmp_path):
    for name in ("ttya", "ttyA"):
        (tmp_path / name).touch()

    for name in ("ttya", "ttyA", "TTYA"):
        assert parse_device(str(tmp_path / name)) == str(tmp_path / name)


@pytest.mark.parametrize(
    ("typed", "endpoint"),
    [
        (" Beamer.LAN ", ("beamer.lan", None)),
        ("FD00::1", ("fd00::1", None)),
        ("[fd00::1]:23", ("fd00::1", 23)),
        ("tcp://192.0.2.7:9715", ("192.0.2.7", 9715)),
        ("HTTPS://192.0.2.7:443/cgi-bin/main.cgi", ("192.0.2.7", None)),
    ],
)
def test_hosts(typed, endpoint):
    assert parse_host(typed) == endpoint


def test_without_a_port_each_makers_own_are_tried():
    tries = lan_tries("beamer", None, "", "")

    assert [(t.endpoint.model.codec.maker, t.endpoint.port) for t in tries] == [
        ("Panasonic", "beamer:1024"),
        ("Hitachi", "beamer:23"),
        ("Hitachi", "beamer:9715"),
        ("JVC", "beamer:20554"),
    ]


_PIECES = [*"/:.[]?@%- \0", "://", "socket", "TCP", "host", "::1", "4001", "İ", "²"]


@given(
    st.lists(st.sampled_from(_PIECES) | st.text(max_size=3), max_size=8).map("".join)
)
def test_any_text_is_refused_or_has_a_settled_spelling(typed):
    try:
        device = parse_device(typed)
    except InvalidRequestError as error:
        refusal = error.key
    else:
        assert parse_device(device) == device
        return
    assert refusal == "invalid_port"
