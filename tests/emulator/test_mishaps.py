"""The mishaps that a test can order, in each maker's spelling."""

import asyncio
import math

import pytest

from emulator import create, lan_port

ASK_HITACHI = bytes.fromhex("BE EF 03 06 00 19 D3 02 00 00 60 00 00")
STOP_HITACHI = bytes.fromhex("BE EF 03 06 00 2A D3 01 00 00 60 00 00")
#: Per model: a query, its reply, power-off, a refusal and a busy reply.
MAKERS = {
    "pt_f300": (b"\2QPW\3", b"\x02001\3", b"\2POF\3", b"\2ER401\3", b"\2ER401\3"),
    "dla_g20": (b"?1 Z03\r", b"@1 0 0001\r", b"!1 U0F 0\r", b"@1 A07\r", b"@1 A07\r"),
    "cp_s210": (ASK_HITACHI, b"\x1d\1\0", STOP_HITACHI, b"\x1c\0\0", b"\x1f\0\0"),
}


@pytest.mark.parametrize("model", MAKERS)
async def test_a_refused_or_busy_request_is_not_carried_out(connect, model):
    ask, on, stop, refusal, busy = MAKERS[model]
    host = connect(model)
    host.projector.refuse_next(stop)
    host.projector.busy_next(stop, times=2)
    heard = [await host.send(frame) for frame in (ask, stop, stop, stop, ask)]
    assert heard == [on, refusal, busy, busy, on]
    await host.send(stop)
    assert host.projector.phase == "cooling"


@pytest.mark.parametrize("model", MAKERS)
async def test_an_odd_reply_replaces_the_true_one(connect, model):
    ask, on, stop, *_ = MAKERS[model]
    host = connect(model)
    host.projector.answer_next(ask, b"odd", times=math.inf)
    assert [await host.send(ask) for _ in range(3)] == [b"odd"] * 3
    host.projector.mishaps.clear()
    assert await host.send(ask) == on
    host.projector.answer_next(b"", b"odd")
    assert await host.send(stop) == b"odd"
    assert host.projector.phase == "cooling"


@pytest.mark.parametrize("model", MAKERS)
async def test_refusing_or_ignoring_for_a_while(connect, model):
    ask, on, stop, refusal, _ = MAKERS[model]
    host = connect(model)
    host.projector.answers_only = {ask}
    assert [await host.send(stop), await host.send(ask)] == [b"", on]
    host.projector.answers_only = set()
    host.projector.refuse_all = True
    assert await host.send(ask) == refusal
    await host.send(stop)
    assert host.projector.phase == "cooling"


async def test_nobody_refuses_a_broadcast_aloud(connect):
    host = connect("dla_g20")
    host.projector.refuse_next()
    assert await host.send(b"!0 U0F 0\r") == b""
    assert host.projector.phase == "on"


@pytest.fixture
async def serve(socket_enabled, clock):
    ports = []

    async def serve(model, **options):
        ports.append(lan_port(create(model, phase="on"), **options))
        await ports[-1].start()
        return ports[-1]

    yield serve
    for port in ports:
        await port.stop()
        port.projector.close()


async def test_mishaps_on_a_panasonic_lan(serve):
    port = await serve("pt_rz470", closes_after_reply=False)
    port.projector.busy_next()
    port.projector.refuse_next()
    port.projector.answer_next(b"QPW", b"\x02007\3")
    port.projector.answer_next(b"QPW", b"ERRA 180\r")
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
    await reader.readuntil(b"\r")
    for expected in (b"ERR3\r", b"ER401\r", b"00007\r", b"ERRA 180\r", b"00001\r"):
        writer.write(b"00QPW\r")
        assert await reader.readuntil(b"\r") == expected
    writer.close()


async def test_a_port_refuses_connections_for_a_while(serve):
    port = await serve("cp_later")
    await port.refuse_connections(8)
    await asyncio.sleep(7.9)
    with pytest.raises(ConnectionRefusedError):
        await asyncio.open_connection("127.0.0.1", port.port)
    await asyncio.sleep(0.2)
    _, writer = await asyncio.open_connection("127.0.0.1", port.port)
    writer.close()


async def test_a_hitachi_is_late_once(serve, clock):
    port = await serve("cp_later", password="")
    port.delay_next_challenge(3)
    port.delay_next_last_byte(2)
    for expected in ([3, 3.05, 5.05], [0, 0.05, 0.05]):
        start, times = clock.time(), []
        reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
        for count in (8, 2, 1):
            await reader.readexactly(count)
            times.append(clock.time() - start)
            if count == 8:
                writer.write(ASK_HITACHI)
        writer.close()
        assert times == pytest.approx(expected)
