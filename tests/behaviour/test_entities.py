"""Each platform, from its own services down to bytes."""

import asyncio
import logging

import pytest

from ..rig import ONE_PER_MANUAL
from .common import count, fails_with


async def test_number_text_time_and_button(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=0)
    keys = {
        e.domain: key
        for key, e in rig.entities().items()
        if e.domain in ("text", "time")
    }
    await rig.enable("contrast", "set_clock", *keys.values())

    await rig.call("set_value", "contrast", value=-7)
    await rig.call("set_value", keys["text"], value="Warm 2")
    await rig.call("set_value", keys["time"], time="01:30:00")
    await rig.call("press", "set_clock")

    values = rig.projector.values
    assert (values["VCN"], values["VXX:NCGS1"], values["VXX:BTMI1"]) == (
        "-07",
        "Warm 2",
        "+00130",
    )
    assert [rig.state(key) for key in ("contrast", keys["text"], keys["time"])] == [
        "-7",
        "Warm 2",
        "01:30:00",
    ]
    assert count(rig, b"TST:") == 1


async def test_a_field_of_a_compound_value_has_its_own_entity(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=0)
    rig.projector.values |= {"VXX:CMAI0": "+00001", "VMR": "2048.0011.0022"}
    key = "three_colors_red_green"
    await rig.enable(key)

    await rig.call("set_value", key, value=300)
    assert rig.projector.values["VMR"] == "2048.0300.0022"
    assert rig.state(key) == "300"


@pytest.mark.parametrize("model", ["pt_rz470", "pt_f300", "dla_g20", "cp_s210"])
async def test_volume(bench, model):
    rig = await bench.add(model, phase="on")
    await rig.call("volume_set", volume_level=0.25)
    assert rig.attributes()["volume_level"] == pytest.approx(0.25, abs=0.02)
    level = await rig.get("volume")

    await asyncio.gather(rig.call("volume_up"), rig.call("volume_up"))
    await rig.call("volume_down")
    assert await rig.get("volume") == level + 1


async def test_volume_steps_stop_at_the_end(bench):
    rig = await bench.add("pt_f300", phase="on")
    await rig.set("volume", 0)

    await rig.call("volume_down")
    assert await rig.get("volume") == 0


@pytest.mark.parametrize(("model", "code"), [("dla_g20", "U21"), ("cp_s210", 0x2002)])
async def test_mute(bench, model, code):
    rig = await bench.add(model, phase="on")
    await rig.call("volume_mute", is_volume_muted=True)

    assert (rig.projector.values[code], rig.attributes()["is_volume_muted"]) == (
        1,
        True,
    )


async def test_sources_can_be_renamed_and_hidden(bench):
    options = {
        "source_names": {"video": "Магнитофон", "dvi": "Lectern PC"},
        "hidden_sources": ["rgb_1", "rgb_2", "aux"],
    }
    rig = await bench.add("pt_dz12000", phase="on", options=options)
    assert sorted(rig.attributes()["source_list"]) == [
        "Lectern PC",
        "S-Video",
        "Магнитофон",
    ]

    await rig.call("select_source", source=" магнитофон")
    assert (rig.attributes()["source"], rig.state("input")) == ("Магнитофон", "video")
    await rig.call("select_source", source="DVI")
    assert rig.attributes()["source"] == "Lectern PC"


async def test_the_remote(bench):
    rig = await bench.add("pt_rz470", phase="on")
    await rig.call(
        "send_command", "remote", command=[" Menu", "5", "aspect"], num_repeats=2
    )

    keys = [
        frame[6:-1]
        for frame in rig.sent()
        if b";Q" not in frame and b"\xfe" not in frame
    ]
    assert keys == [b"OMN", b"ONK:5", b"VS1"] * 2
    with fails_with("unknown_key", "enter"):
        await rig.call("send_command", "remote", command=["menu", "entr"])
    with fails_with("too_many_presses"):
        await rig.call(
            "send_command", "remote", command=["up", "down"], num_repeats=101
        )
    assert count(rig, b"OMN") == 2

    await rig.call("turn_off", "remote")
    assert rig.state("remote") == rig.state() == "off"
    await rig.call("turn_on", "remote")
    assert rig.state("remote") == "on"


async def test_a_key_is_not_pressed_again_after_a_lost_reply(bench):
    rig = await bench.add(
        "pt_rz470", phase="on", options={"polling_speed": "quiet"}, settle=100
    )
    await rig.get("input")
    rig.wire.lose_next_reply()

    with fails_with("no_reply"):
        await rig.call("send_command", "remote", command="menu")
    await asyncio.sleep(60)
    assert count(rig, b"OMN") == 1


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_with_every_entity_enabled_the_log_is_clean(bench, caplog, model):
    rig = await bench.add(model, phase="on", settle=0)
    await rig.enable()
    await asyncio.sleep(600)

    def known():
        shown = [
            e.entity_id
            for e in rig.entities().values()
            if e.domain not in ("button", "event")
        ]
        states = [rig.hass.states.get(entity_id).state for entity_id in shown]
        assert "unavailable" not in states
        return sum(state != "unknown" for state in states) / len(states)

    with_signal = known()
    assert with_signal > 0.55
    rig.projector.signal = False
    await asyncio.sleep(900)
    assert 0.25 < known() < with_signal
    assert not [
        r
        for r in caplog.records
        if r.levelno >= logging.WARNING and r.name != "homeassistant.loader"
    ]
