"""The profile for later Hitachi models, against their several series."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.projector_rs232.protocol.makers.hitachi import MODELS

from ..walk import walk

GENERIC = MODELS[1]
GET = 2
# Between them, these have every command of the profile.
SERIES = ["A100", "TW3003", "LP6600", "DS"]
CHOOSE_MEMORY_2 = bytes.fromhex("BE EF 03 06 00 DB 93 01 00 07 24 01 00")
LOAD_MEMORY = bytes.fromhex("BE EF 03 06 00 E8 90 06 00 08 24 00 00")


def orders(rig):
    return [frame for frame in rig.sent() if frame[7] != GET]


async def add(bench, **emulated):
    return await bench.add("cp_later", **{"phase": "on", "settle": 40} | emulated)


@pytest.mark.parametrize("series", SERIES)
async def test_all_that_is_learnt_works(bench, series):
    rig = await add(bench, series=series)
    assert orders(rig) == [], "learning only asks"
    state = rig.entry.runtime_data.projector.state
    learnt = [command for command in GENERIC.table if state.offers(command)]
    keys = {command.key for command in learnt}
    assert {"picture_mode", "light_power", "volume"} <= keys
    is_large = series == "DS"
    assert ("shade" in keys, "lens_memory" in keys) == (is_large, is_large)

    values = {
        "input": ["video", "computer_1"],
        "picture_mode": ["cinema", "normal"],
        "aspect": ["16_9", "4_3"],
        "volume_[!udl]*": [3, 5],
        **dict.fromkeys(("volume", "volume_usb*", "volume_lan", "volume_di*"), (3, 5)),
    }
    rig.projector.lens_time = 0
    await walk(rig, learnt, values=values)


@pytest.mark.parametrize(
    ("setting", "value", "frames"),
    [
        ("picture_mode", "Cinema", ["BE EF 03 06 00 B3 F7 01 00 BA 30 01 00"]),
        ("light_power", "eco", ["BE EF 03 06 00 AB 22 01 00 00 33 01 00"]),
        ("shade", "on", ["BE EF 03 06 00 63 92 01 00 05 24 01 00"]),
        ("lens_memory", 2, [CHOOSE_MEMORY_2.hex(), LOAD_MEMORY.hex()]),
    ],
)
async def test_the_makers_frames(bench, setting, value, frames):
    rig = await add(bench)
    await rig.set(setting, value)
    assert orders(rig) == [bytes.fromhex(frame) for frame in frames]


@pytest.mark.parametrize(("series", "option"), [("DS", "normal"), ("LP6600", "custom")])
async def test_one_code_of_the_eco_mode_has_two_meanings(bench, series, option):
    rig = await add(bench, series=series, settle=5)
    await rig.set("light_power", "eco")
    await rig.set("light_power", option)
    assert rig.projector.values[0x3300] == 0x30
    assert await rig.get("light_power") == option


@pytest.mark.parametrize("setting", ["lens_memory_save", "lens_memory_delete"])
async def test_overwriting_a_lens_memory_needs_confirming(bench, setting):
    rig = await add(bench)
    with pytest.raises(HomeAssistantError, match="a lens memory"):
        await rig.set(setting, 1)
    assert orders(rig) == []
    assert setting not in rig.entities()


@pytest.mark.parametrize(
    ("model", "emulated", "av_mute", "volume"),
    [
        ("cp_later", {}, 0x20A0, 0x2050),
        ("cp_later", {"series": "A100"}, 0x3020, 0x2060),
        ("cp_s210", {}, 0x3020, 0x2001),
    ],
)
async def test_it_finds_av_mute_and_volume(bench, model, emulated, av_mute, volume):
    rig = await bench.add(
        model, phase="on", settle=40, data={"model": "hitachi_generic"}, **emulated
    )
    values = rig.projector.values
    before = dict(values)

    await rig.call("turn_on", "av_mute")
    await rig.call("volume_up")
    await rig.call("volume_up")
    await rig.call("volume_down")
    assert values == before | {av_mute: 1, volume: before[volume] + 1}
    assert await rig.get("volume_level") == values[volume]
    # Once it is known, the other type is not tried again.
    assert len(orders(rig)) == 4


async def test_without_a_volume_for_all_it_follows_the_input(bench):
    rig = await add(bench, series="A100")
    values = rig.projector.values
    computer = values[0x2060]
    await rig.call("select_source", source="Video")
    await rig.set("volume", 7)
    assert (values[0x2060], values[0x2061]) == (computer, 7)


async def test_a_model_without_sound_has_no_volume_keys(bench):
    rig = await add(bench, series="LW650")
    assert "av_mute" in rig.entities()
    assert not {"volume", "volume_level", "remote"} & rig.entities().keys()


async def test_a_change_of_input_may_end_the_av_mute(bench):
    rig = await add(bench, input_ends_blank=True)
    await rig.call("turn_on", "av_mute")
    await rig.call("select_source", source="Video")
    await rig.reaches("av_mute", "off", within=2)


async def test_the_lens_door_is_named(bench):
    rig = await add(bench, settle=5)
    rig.projector.raise_fault(12)
    assert (await rig.get("problem"))["faults"] == ["Lens door error"]


async def test_a_lens_memory_is_held_and_its_silence_is_no_outage(bench, caplog):
    rig = await add(bench)
    assert rig.state("lens_memory") == "unknown"
    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=200)
    rig.projector.lens_time = 20

    await rig.call("turn_on")
    await rig.call("select_option", "lens_memory", option="2")
    await rig.reaches("lens_memory", "2", within=120)
    await asyncio.sleep(40)
    assert rig.projector.lens_loads == [1]
    assert rig.attributes("lens_memory")["assumed_state"]
    assert "unavailable" not in caplog.text


async def test_volume_steps_are_held_through_warm_up(bench):
    rig = await add(bench)
    before = rig.projector.values[0x2050]
    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=200)

    await rig.call("turn_on")
    await rig.call("volume_up")
    await rig.call("volume_up")
    await asyncio.sleep(90)
    assert rig.projector.values[0x2050] == before + 2


@pytest.mark.parametrize("mishap", ["refuse_next", "busy_next"])
async def test_one_refusal_does_not_change_the_form_of_av_mute(bench, mishap):
    rig = await add(bench)
    getattr(rig.projector, mishap)(bytes.fromhex("02 00 A0 20"))
    await asyncio.sleep(20)
    rig.projector.values[0x20A0] = 1
    await rig.reaches("av_mute", "on", within=15)
    await rig.call("turn_off", "av_mute")
    assert (rig.projector.values[0x20A0], rig.projector.values[0x3020]) == (0, 0)
