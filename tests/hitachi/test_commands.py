"""Every Hitachi command, and the manual's own frames."""

import asyncio

from homeassistant.exceptions import ServiceValidationError
import pytest

from custom_components.projector_rs232.protocol.makers.hitachi import MODELS
from custom_components.projector_rs232.protocol.makers.hitachi.stepping import Stepped
from tests.walk import walk

from .frames import FRAMES

CP_S210 = MODELS[0]
GET = 2


def orders(rig, since=0.0):
    return [frame for frame in rig.sent(since) if frame[7] != GET]


async def test_each_of_the_221_frames_is_sent_by_its_setting(bench, clock):
    rig = await bench.add("cp_s210", phase="on")
    assert len({frame for frame, _, _ in FRAMES}) == 221
    for frame, setting, what in FRAMES:
        await asyncio.sleep(0.01)
        since = clock.time()
        if what == "get":
            await rig.get(setting)
            assert frame in rig.sent(since), setting
            continue
        if what in ("increment", "decrement"):
            step = 1 if what == "increment" else -1
            await rig.set(setting, await rig.get(setting) + step)
        else:
            await rig.set(setting, None if what == "press" else what, confirm=True)
        if setting == "power":
            await rig.reaches("power_state", "on" if what == "on" else "standby", 90)
        assert orders(rig, since) == [frame], (setting, what)
    assert set(rig.sent()) == {frame for frame, _, _ in FRAMES}


async def test_every_command_of_the_cp_s210(bench):
    rig = await bench.add("cp_s210", phase="on")
    # Nobody knows the real ends, so here they are the assumed ones.
    rig.projector.limits |= {
        command.wire.type_: (command.kind.minimum, command.kind.maximum)
        for command in CP_S210.table
        if isinstance(command.wire, Stepped)
    }
    await walk(rig, CP_S210.table)


async def test_a_change_of_input_may_end_the_blank(bench):
    rig = await bench.add("cp_s210", phase="on", input_ends_blank=True)
    await rig.call("turn_on", "av_mute")
    await rig.call("select_source", source="Video")
    await rig.reaches("av_mute", "off", within=2)


async def test_only_a_raw_get_is_a_query():
    assert CP_S210.codec.parse_raw("02 00 90 10 00 00").is_query
    assert not CP_S210.codec.parse_raw("04 00 01 20 00 00").is_query


@pytest.mark.parametrize(
    ("setting", "type_", "told", "value"),
    [
        ("brightness", 0x2003, 0xFFFE, -2),
        ("volume", 0x2001, 48, 48),
        ("user_red_gain", 0x30B1, 0, 100),
        ("user_red_gain", 0x30B1, 5, 50),
        ("startup_logo", 0x3004, 0, "on"),
        ("lamp_hours", 0x1090, 0x1D06, 7430),
        ("input", 0x2000, 7, "code_7"),
    ],
)
async def test_what_is_read(bench, setting, type_, told, value):
    rig = await bench.add("cp_s210", phase="on", settle=3)
    rig.projector.values[type_] = told
    assert await rig.get(setting) == value


async def test_faults_are_named(bench):
    rig = await bench.add("cp_s210", phase="on")
    named = []
    for code in range(1, 11):
        rig.projector.faults[:] = [code]
        named += (await rig.get("problem"))["faults"]
    assert named == [
        *("Cover error", "Fan error", "Lamp error", "Temperature error"),
        *("Air flow error", "Lamp life exceeded", "Too cold", "Filter error"),
        *("Filter missing", "Error 10"),
    ]
    assert rig.state("problem") == "on"
    rig.projector.clear_faults()
    await rig.reaches("problem", "off", within=70)


@pytest.mark.parametrize(
    "typed",
    ["02 00 90 10 00 00", "02h,00h,90h,10h,00h,00h", "beef030600c2ff020090100000"],
)
async def test_a_raw_command(bench, typed):
    rig = await bench.add("cp_s210", settle=3)
    rig.projector.values[0x1090] = 0x019C
    assert await rig.action("send_command", command=typed) == {"reply": "1D 9C 01"}


@pytest.mark.parametrize(
    "typed", ["power on", "01 00 00 60 01", "BE EF 03 06 00 00 00 01 00 00 60 01 00"]
)
async def test_a_raw_command_must_be_one_good_frame(bench, typed):
    rig = await bench.add("cp_s210", settle=3)
    with pytest.raises(ServiceValidationError):
        await rig.action("send_command", command=typed)
    assert orders(rig) == []


async def test_a_volume_above_the_assumed_range_can_be_stepped(bench):
    rig = await bench.add("cp_s210", phase="on", limits={0x2001: (0, 63)})
    rig.projector.values[0x2001] = 40
    await asyncio.sleep(70)
    await rig.call("volume_down")
    assert rig.projector.values[0x2001] == 39
    await rig.set("volume", 40)
    assert rig.projector.values[0x2001] == 40
