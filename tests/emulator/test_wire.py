"""The wire's timing, faults and referee, and the ports in front of it."""

import asyncio
import errno
import os
from pathlib import Path
import termios

import pytest

from emulator import PtyPort, TcpPort

ASK = b"?1 Z03\r"
ON = b"@1 0 0001\r"
ASK_INPUT = b"?1 U1A\r"
INPUT = b"@1 0 3\r"
QPW = b"\x02ADZZ;QPW\x03"
GET_POWER = bytes.fromhex("BE EF 03 06 00 19 D3 02 00 00 60 00 00")
BYTE = 10 / 9600


async def test_bytes_take_their_time(connect, clock):
    host = connect("dla_g20")
    start = clock.time()
    host.wire.write(ASK[:3])
    assert await host.send(ASK[3:]) == ON
    assert [(time - start, *rest) for time, *rest in host.wire.log] == [
        (pytest.approx(0, abs=1e-6), "request", ASK),
        (pytest.approx(17 * BYTE + 0.05), "reply", ON),
    ]


async def test_dribble_noise_and_latency(connect):
    host = connect("dla_g20")
    host.wire.dribble, host.wire.noise, host.wire.latency = True, b"\xff", 1
    assert await host.send(ASK, 1.05) == b""
    await asyncio.sleep(1)
    assert host.chunks == [bytes([byte]) for byte in b"\xff" + ON]


async def test_a_late_reply_keeps_its_place(connect):
    host = connect("dla_g20")
    host.wire.delay_next(4)
    assert await host.send(ASK, 3) == b""
    assert await host.send(ASK_INPUT, 2) == ON + INPUT
    assert host.wire.breaches == []


async def test_duplicates(connect):
    host = connect("dla_g20")
    host.wire.duplicate_next(after=1)
    assert await host.send(ASK) == ON
    assert await host.listen(1) == ON
    assert await host.send(ASK, 3) == ON
    host.wire.duplicate_every = True
    assert await host.send(ASK) == ON + ON


async def test_losses(connect):
    host = connect("dla_g20")
    host.wire.lose_next_request()
    host.wire.lose_next_reply()
    for expected in (3, 1):
        assert await host.send(b"!1 U1A 1\r", 3) == b""
        assert host.projector.values["U1A"] == expected
    host.wire.cut = True
    host.wire.inject(b"junk")
    assert await host.send(ASK, 3) == b""
    host.wire.cut = False
    assert await host.send(ASK) == ON
    assert len(host.projector.received) == 2
    assert host.wire.breaches == []


async def test_a_request_is_found_after_a_flood_of_junk(connect):
    host = connect("dla_g20")
    assert await host.send(b"!" + bytes(20_000), 30) == b""
    assert await host.send(ASK) == ON


@pytest.mark.parametrize(
    ("model", "frame", "gap"), [("pt_rz470", QPW, 0.5), ("cp_s210", GET_POWER, 0.04)]
)
@pytest.mark.parametrize(("early", "breaches"), [(0, 0), (0.0009, 0), (0.002, 1)])
async def test_gap(connect, model, frame, gap, early, breaches):
    host = connect(model)
    replied = asyncio.Event()
    host.wire.to_host = lambda data: replied.set()
    host.wire.write(frame)
    await replied.wait()
    await asyncio.sleep(gap - early)
    await host.send(frame)
    assert len(host.wire.breaches) == breaches


@pytest.mark.parametrize(
    ("model", "frame", "time_out"),
    [
        ("pt_rz470", QPW, 10),
        ("dla_g20", ASK, 3),
        ("dla_g20", b"!1 U0F 1\r", 65),
        ("cp_s210", GET_POWER, 0.05 + 13 * 10 / 19200),
    ],
)
@pytest.mark.parametrize(("early", "breaches"), [(0, 0), (0.01, 1)])
async def test_time_out(connect, model, frame, time_out, early, breaches):
    host = connect(model)
    host.wire.lose_next_reply()
    await host.send(frame, time_out - early)
    await host.send(frame)
    assert len(host.wire.breaches) == breaches


@pytest.mark.parametrize("delay", [9.95, 10.2, 10.43, 10.44, 10.5, 10.9])
async def test_a_reply_after_the_time_out_blames_nobody(connect, delay):
    host = connect("pt_rz470")
    host.wire.delay_next(delay)
    await host.send(QPW, 10.5)
    await host.send(QPW, 1.1)
    await host.send(QPW)
    assert host.wire.breaches == []


async def test_stray_bytes_excuse_one_request_only(connect):
    host = connect("pt_rz470")
    host.projector.cut_mains()
    await host.send(QPW)
    host.wire.inject(b"\x02001\x03")
    await host.send(QPW)
    assert host.wire.breaches == []
    await host.send(QPW)
    assert host.wire.breaches == [f"{QPW!r} came while {QPW!r} was unanswered"]


async def test_pacing_holds_across_a_chain(connect):
    host = connect("dla_g20", ids=(1, 2))
    assert await host.send(ASK + b"?2 Z03\r") == ON + b"@2 0 0001\r"
    assert len(host.wire.breaches) == 1


def open_pty(port, speed=termios.B9600):
    fd = os.open(port.device, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
    mode = termios.tcgetattr(fd)
    mode[4] = mode[5] = speed
    termios.tcsetattr(fd, termios.TCSANOW, mode)
    return fd


async def ask_pty(port, speed=termios.B9600):
    fd = open_pty(port, speed)
    try:
        os.write(fd, ASK)
        await asyncio.sleep(3)
        return os.read(fd, 99)
    except BlockingIOError:
        return None
    finally:
        os.close(fd)


async def test_pty(connect, tmp_path):
    fds = len(os.listdir("/proc/self/fd"))  # noqa: PTH208
    port = PtyPort(connect("dla_g20").wire, tmp_path / "tty")
    await port.start()
    assert await ask_pty(port) == ON
    assert await ask_pty(port, termios.B19200) is None
    fd = open_pty(port)
    await port.unplug()
    assert not os.path.lexists(port.device)  # noqa: ASYNC240
    with pytest.raises(OSError, match=os.strerror(errno.EIO)):
        os.write(fd, ASK)
    os.close(fd)
    await port.plug()
    assert await ask_pty(port) == ON
    await port.stop()
    assert len(os.listdir("/proc/self/fd")) == fds  # noqa: PTH208


async def test_pty_replaces_only_a_dead_link(connect, tmp_path: Path):
    wire = connect("dla_g20").wire
    (tmp_path / "tty").symlink_to(tmp_path / "gone")
    port = PtyPort(wire, tmp_path / "tty")
    await port.start()
    with pytest.raises(FileExistsError):
        await PtyPort(wire, tmp_path / "tty").start()
    assert await ask_pty(port) == ON
    await port.stop()


async def test_bridge(connect, socket_enabled):
    port = TcpPort(connect("dla_g20").wire, banner=b"Hi")
    await port.start()
    device = port.device
    writers = []

    async def dial():
        reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
        writers.append(writer)
        writer.write(ASK)
        assert await reader.readuntil(b"\r") == b"Hi" + ON
        return reader

    first, second = await dial(), await dial()
    assert await first.read() == b""
    port.half_open()
    writers[-1].write(ASK)
    third = await dial()
    with pytest.raises(TimeoutError):
        await asyncio.wait_for(second.read(1), 600)
    await port.unplug()
    assert await third.read() == b""
    with pytest.raises(ConnectionRefusedError):
        await dial()
    await port.plug()
    await dial()
    assert port.device == device
    await port.stop()
    assert port.connections == 0
    for writer in writers:
        writer.close()


async def test_a_telnet_bridge_doubles_ff(connect, socket_enabled):
    host = connect("cp_s210")
    host.projector.values[0x1090] = 0xFF
    port = TcpPort(host.wire, telnet=True)
    await port.start()
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
    assert (await reader.readexactly(9)).startswith(b"\xff\xfb")
    writer.write(bytes.fromhex("BE EF 03 06 00 C2 FF FF 02 00 90 10 00 00"))
    assert await reader.readexactly(4) == b"\x1d\xff\xff\x00"
    writer.close()
    await port.stop()


@pytest.mark.parametrize(
    ("address", "second_responds", "breaches"),
    [
        (b"ZZ", False, 0),
        (b"0A", False, 0),
        (b"0B", True, 0),
        (b"ZZ", True, 1),
        (b"0A", True, 1),
        (b"07", False, 1),
    ],
)
async def test_only_a_reply_that_can_come_is_waited_for(
    connect, address, second_responds, breaches
):
    host = connect("pt_rz470", ids=(1, 2))
    first, second = host.wire.projectors
    first.responds_to_all = first.responds_to_group = False
    second.responds_to_all = second.responds_to_group = second_responds
    host.wire.lose_next_reply()
    await host.send(b"\x02AD%b;OSH:1\x03" % address)
    await host.send(b"\x02AD01;QSH\x03")
    assert len(host.wire.breaches) == breaches
