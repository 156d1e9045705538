"""The later Hitachis, and the options in which units differ."""

import struct

import pytest

from emulator.hitachi import frames
from emulator.hitachi.frames import DECREMENT, EXECUTE, GET, INCREMENT, SET

DONE, UNKNOWN, NOT_NOW = b"\x06", b"\x15", b"\x1c\0\0"


def data(number):
    return struct.pack("<Bh", 0x1D, number)


async def send(host, action, kind, setting=0, wait=0.2):
    body = struct.pack("<3H", action, kind, setting)
    crc = frames.crc(frames.HEADER + bytes(2) + body)
    return await host.send(frames.HEADER + crc.to_bytes(2) + body, wait)


@pytest.mark.parametrize(
    ("sent", "kind", "value"),
    [
        # From the makers' tables, as github.com/vesalaasanen/ai4av transcribes them.
        ("6E D6 01 00 00 20 0D 00", 0x2000, 0x0D),
        ("B3 F7 01 00 BA 30 01 00", 0x30BA, 1),
        ("AB 22 01 00 00 33 01 00", 0x3300, 1),
        ("63 92 01 00 05 24 01 00", 0x2405, 1),
        ("EF CC 04 00 63 20 00 00", 0x2063, 25),
        ("DB 93 01 00 07 24 01 00", 0x2407, 1),
    ],
)
@pytest.mark.parametrize("series", [None, "wu8700", "DS"])
async def test_the_documents_frames(connect, series, sent, kind, value):
    host = connect("cp_later", series=series)
    assert await host.send(bytes.fromhex("BE EF 03 06 00" + sent)) == DONE
    assert await send(host, GET, kind) == data(value)


@pytest.mark.parametrize(
    ("series", "has", "lacks"),
    [
        (None, 0x2050, 0x109E),
        ("A100", 0x2062, 0x2050),
        ("TW3003", 0x3310, 0x2405),
        ("WU8700", 0x20D5, 0x2400),
        ("LP6600", 0x2001, 0x2060),
        ("DS", 0x2400, 0x3307),
        ("LW650", 0x240D, 0x20A0),
    ],
)
async def test_the_series_differ(connect, series, has, lacks):
    host = connect("cp_later", series=series)
    assert (await send(host, GET, has))[:1] == b"\x1d"
    assert await send(host, GET, lacks) == UNKNOWN


async def test_lens_memory(connect):
    host = connect("cp_later", series="DS")
    await send(host, DECREMENT, 0x2402)
    await send(host, SET, 0x2407, 1)
    await send(host, EXECUTE, 0x2409)
    await send(host, EXECUTE, 0x2404)
    assert await send(host, GET, 0x2402) == data(0)
    assert await send(host, GET, 0x240D) == data(-1)
    load = bytes.fromhex("BE EF 03 06 00 E8 90 06 00 08 24 00 00")
    assert await host.send(load) == DONE
    assert await send(host, GET, 0x6000, wait=8) == b""
    assert await send(host, GET, 0x2402) == data(-1)
    await send(host, EXECUTE, 0x240A)
    assert (host.projector.lens_loads, host.projector.lens_memories) == ([1], {})


async def test_a_unit_that_lacks_features(connect):
    host = connect("cp_later", lacks={0x2405, 0x2407})
    for request in ((GET, 0x2405), (SET, 0x2405, 1), (EXECUTE, 0x2408)):
        assert await send(host, *request) == UNKNOWN


@pytest.mark.parametrize(("types", "reply"), [((), NOT_NOW), ({0x20A0}, UNKNOWN)])
async def test_av_mute_in_standby(connect, types, reply):
    host = connect("cp_later", phase="standby", unknown_in_standby=types)
    assert await send(host, GET, 0x20A0) == reply
    host.projector.enter("on")
    assert await send(host, GET, 0x20A0) == data(0)


@pytest.mark.parametrize("ends", [False, True])
@pytest.mark.parametrize(("model", "kind"), [("cp_s210", 0x3020), ("cp_later", 0x20A0)])
async def test_a_change_of_input_may_end_the_blank(connect, model, kind, ends):
    host = connect(model, input_ends_blank=ends)
    await send(host, SET, kind, 1)
    await send(host, SET, 0x2000, 1)
    assert await send(host, GET, kind) == data(not ends)


async def test_a_wider_volume(connect):
    host = connect("cp_s210", limits={0x2001: (0, 41)})
    host.projector.values[0x2001] = 40
    for _ in range(2):
        await send(host, INCREMENT, 0x2001)
    assert await send(host, GET, 0x2001) == data(41)


async def test_a_laser_takes_its_auto_off_time_directly(connect):
    host = connect("cp_later", series="LP6600")
    assert await send(host, SET, 0x3110, 181) == UNKNOWN
    assert await send(host, SET, 0x3110, 180) == DONE
    assert await send(host, GET, 0x3110) == data(180)
