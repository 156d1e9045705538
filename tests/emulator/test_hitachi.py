"""The Hitachi emulator against the bytes of its manual, and an independent client."""

import asyncio
from pathlib import Path

from libhitachiprojector import hitachiprojector as peer
import pytest

from emulator import create, lan_port


def frame(text):
    return bytes.fromhex(f"BE EF 03 06 00 {text}")


ROWS = Path(__file__).with_name("hitachi_frames.txt").read_text().splitlines()
FRAMES = [frame(row) for row in ROWS if not row.startswith("#")]
POWER_ON = frame("BA D2 01 00 00 60 01 00")
POWER_OFF = frame("2A D3 01 00 00 60 00 00")
GET_POWER = frame("19 D3 02 00 00 60 00 00")
GET_ERROR = frame("D9 D8 02 00 20 60 00 00")
GET_CONTRAST = frame("FD D3 02 00 04 20 00 00")
MORE_CONTRAST = frame("9B D3 04 00 04 20 00 00")
LESS_CONTRAST = frame("4A D2 05 00 04 20 00 00")
RESET_CONTRAST = frame("A4 D2 06 00 01 70 00 00")
GET_ASPECT = frame("AD D0 02 00 08 20 00 00")
DONE, NOT_UNDERSTOOD, NOT_NOW = b"\x06", b"\x15", b"\x1c\x00\x00"


async def test_every_frame_of_the_manual(connect):
    assert len(set(FRAMES)) == 221
    gets = {request[9:11]: request for request in FRAMES if request[7] == 2}
    for request in FRAMES:
        host = connect("cp_s210")
        reply = await host.send(request)
        if request[7] == 2:
            assert (reply[0], len(reply)) == (0x1D, 3), request.hex(" ")
            continue
        assert reply == DONE, request.hex(" ")
        if request[7] == 1 and request[9:11] in gets and request != POWER_OFF:
            assert await host.send(gets[request[9:11]]) == b"\x1d" + request[11:]


@pytest.mark.parametrize(
    ("data", "reply"),
    [
        (frame("19 D4 02 00 00 60 00 00"), NOT_UNDERSTOOD),
        (frame("9E D6 01 00 14 20 00 01"), NOT_UNDERSTOOD),  # a misprinted row
        (frame("0E D2 01 00 00 20 03 00"), NOT_UNDERSTOOD),  # HDMI, which it lacks
        (GET_POWER[:9] + GET_POWER, NOT_UNDERSTOOD + b"\x1d\x01\x00"),
        (b"\xbe" + GET_POWER + b"extra", b"\x1d\x01\x00"),
    ],
)
async def test_bad_requests(connect, data, reply):
    assert await connect("cp_s210").send(data) == reply


@pytest.mark.parametrize(("refuses", "warming"), [(False, b""), (True, NOT_NOW)])
async def test_power_cycle(connect, refuses, warming):
    host = connect("cp_s210", phase="standby", warming_refuses=refuses)
    assert await host.send(GET_POWER) == b"\x1d\x00\x00"
    assert await host.send(GET_CONTRAST) == NOT_NOW
    assert await host.send(POWER_ON, 10) == DONE + host.projector.test_bytes
    assert await host.send(GET_POWER, 21) == warming
    assert await host.send(GET_POWER) == b"\x1d\x01\x00"
    assert await host.send(POWER_OFF) == DONE
    assert await host.send(GET_POWER) == b"\x1d\x02\x00"
    assert await host.send(POWER_ON, 45) == NOT_NOW
    assert await host.send(GET_POWER) == b"\x1d\x00\x00"
    assert host.wire.breaches == []


async def test_mains_brings_test_bytes(connect):
    host = connect("cp_s210")
    host.projector.cut_mains()
    host.projector.restore_mains()
    assert await host.listen(1) == host.projector.test_bytes


async def test_faults(connect):
    host = connect("cp_s210", phase="standby")
    host.projector.fail_next_start()
    await host.send(POWER_ON, 31)
    assert await host.send(GET_ERROR) == b"\x1d\x03\x00"
    host.projector.clear_faults()
    assert await host.send(GET_ERROR) == b"\x1d\x00\x00"


@pytest.mark.parametrize(("wrapping", "end"), [((), b"\xff\xff"), ({0x2004}, b"\2\0")])
async def test_steps_stall_or_wrap(connect, wrapping, end):
    host = connect("cp_s210")
    host.projector.limits[0x2004] = (-1, 2)
    host.projector.wrapping.update(wrapping)
    for _ in range(2):
        assert await host.send(LESS_CONTRAST) == DONE
    assert await host.send(GET_CONTRAST) == b"\x1d" + end


async def test_memory_and_reset(connect):
    host = connect("cp_s210")
    for request, contrast in (
        (MORE_CONTRAST, 1),
        (frame("62 D7 01 00 15 20 01 00"), 1),
        (RESET_CONTRAST, 0),
        (frame("9E D6 01 00 14 20 01 00"), 1),
    ):
        await host.send(request)
        assert host.projector.values[0x2004] == contrast


async def test_auto_adjust_needs_a_signal(connect):
    host = connect("cp_s210")
    host.projector.signal = False
    assert await host.send(frame("91 D0 06 00 0A 20 00 00")) == NOT_NOW


async def test_a_later_model_has_other_commands(connect):
    host = connect("cp_later")
    assert await host.send(frame("0E D2 01 00 00 20 03 00")) == DONE
    assert await host.send(GET_ASPECT) == NOT_UNDERSTOOD


@pytest.fixture
async def serve(clock, socket_enabled):
    ports = []

    async def serve(**options):
        ports.append(lan_port(create("cp_later", phase="on"), **options))
        await ports[-1].start()
        return ports[-1]

    yield serve
    for port in ports:
        await port.stop()
        port.projector.close()


@pytest.mark.parametrize("password", [None, "", "secret"])
async def test_an_independent_client(serve, monkeypatch, password):
    port = await serve(framing="wrapped", password=password)
    monkeypatch.setattr(peer, "PORT", port.port)
    client = peer.HitachiProjectorConnection("127.0.0.1", password)
    data = peer.ReplyType.DATA
    assert await client.get_power_status() == (data, peer.PowerStatus.On)
    assert await client.get_lamp_time() == (data, 412)
    await client.async_send_cmd(peer.commands[peer.Command.InputSourceHDMI])
    assert await client.get_input_source() == (data, peer.InputSource.HDMI)
    port.password = "another"
    client.password = "wrong"
    assert await client.get_power_status() == (peer.ReplyType.AUTH, None)


async def test_plain_framing_with_a_password(serve, clock):
    port = await serve(password="password")
    port.challenge = "a572f60c"
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
    assert await reader.readexactly(8) == b"a572f60c"
    for digest, reply in (
        (b"0" * 32, b"\x1f\x04\x00"),
        (b"e3d97429adffa11bce1f7275813d4bde", b"\x1d\x01\x00"),
        (b"", b"\x1d\x01\x00"),
    ):
        writer.write(digest + GET_POWER)
        assert await reader.readexactly(3) == reply
    assert (port.failed_logins, port.connections, len(port.breaches)) == (1, 1, 2)
    idle_from = clock.time()
    assert await reader.read() == b""
    assert clock.time() - idle_from == pytest.approx(30)
    writer.close()


@pytest.mark.parametrize(
    ("checksum", "busy", "reply"),
    [(0xED, False, "1D 01 00 07"), (0xF0, False, "15 07"), (0xED, True, "1F 00 00 07")],
)
async def test_wrapped_framing(serve, checksum, busy, reply):
    port = await serve(framing="wrapped", check_sum=True)
    port.busy = busy
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
    writer.write(b"\x02\x0d" + GET_POWER + bytes([checksum, 7]))
    assert await reader.read(9) == bytes.fromhex(reply)
    writer.close()
