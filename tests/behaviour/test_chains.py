"""Several projectors on one port."""

import asyncio

from homeassistant.config_entries import ConfigEntryState
import pytest

import emulator

from ..rig import until
from .common import count, fails_with, on_video, power_commands


@pytest.mark.parametrize("model", ["pt_rz470", "dla_g20"])
async def test_each_call_reaches_its_target_only(bench, model):
    first, second, third = await bench.add_chain(model, model, model, phase="on")

    await second.call("select_source", source="Video")
    await third.call("turn_off")
    await asyncio.sleep(20)

    assert [on_video(rig.projector) for rig in (first, second, third)] == [
        False,
        True,
        False,
    ]
    assert [rig.state() for rig in (first, second, third)] == ["on", "on", "off"]


async def test_entries_on_different_ports_do_not_mix(bench):
    hall = await bench.add("pt_rz470", phase="on", title="Hall")
    chapel = await bench.add("pt_dz12000", phase="on", title="Chapel")

    await chapel.set("contrast", -7)

    assert chapel.projector.values["VCN"] == "025"
    assert count(hall, b"VCN") == 0


async def test_turns_are_fair(bench, clock):
    rigs = await bench.add_chain(*["pt_rz470"] * 6, phase="on", settle=200)
    since = clock.time()
    await asyncio.sleep(600)

    for code in (b"Q$S", b"QIN"):
        polls = [count(rig, code, since) for rig in rigs]
        assert min(polls) > 10
        assert max(polls) - min(polls) <= 2


async def test_dead_ones_take_a_fifth_of_the_time_and_are_found_again(bench, clock):
    alive, *dead = await bench.add_chain(*["pt_rz470"] * 4)
    for rig in dead:
        rig.projector.cut_mains()
    await asyncio.sleep(400)
    since = clock.time()
    await asyncio.sleep(1000)

    probes = sum(
        time > since
        and side == "request"
        and frame[3:5] != b"01"
        and frame[1:3] == b"AD"
        for time, side, frame in alive.wire.log
    )
    assert 15 <= probes <= 20
    assert [rig.state() for rig in (alive, *dead)] == ["off"] + ["unavailable"] * 3

    dead[0].projector.restore_mains()
    await dead[0].reaches("media_player", "off", within=160)


async def test_removing_one_leaves_the_others_running(hass, bench):
    first, second = await bench.add_chain("pt_dz12000", "pt_rz470", phase="on")
    await hass.config_entries.async_remove(first.entry.entry_id)

    await second.call("select_source", source="Video")
    assert on_video(second.projector)


async def test_two_names_of_one_port_share_its_line(bench, tmp_path):
    projectors = [emulator.create("pt_rz470", projector_id=n) for n in (1, 2)]
    wire, port = await bench.plug_in(*projectors)
    (tmp_path / "by-id").symlink_to(port.device)
    first = await bench.add_entry(projectors[0], wire, port, projector_id="1")
    second = await bench.add_entry(
        projectors[1], wire, port, projector_id="2", device=str(tmp_path / "by-id")
    )

    await asyncio.sleep(10)
    assert first.state() == second.state() == "off"


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        ({"projector_id": "1"}, "already has this ID"),
        ({"projector_id": "all"}, "its own numbered ID"),
        ({"projector_id": "2", "baudrate": 19200}, "at 9600 baud"),
        ({"model": "dla_g20"}, "different makers"),
    ],
)
async def test_an_entry_that_conflicts_says_why(bench, data, reason):
    (first,) = await bench.add_chain("pt_rz470")
    bench.expects_errors = True

    second = await bench.add_entry(first.projector, first.wire, first.port, **data)

    assert second.entry.state is ConfigEntryState.SETUP_ERROR
    assert reason in second.entry.reason
    assert await first.get("power_state") == "standby"


async def test_jvcs_started_together_take_turns_and_no_caller_waits(
    hass, bench, clock, failures
):
    rigs = await bench.add_chain("dla_g20", "dla_m4000", "dla_g20")

    started = clock.time()
    await asyncio.gather(*(rig.call("turn_on") for rig in rigs))
    assert clock.time() - started < 3
    assert [rig.state() for rig in rigs] == ["on"] * 3
    with fails_with("line_reserved"):
        await rigs[2].action("send_command", command="?Z03")

    await until(
        lambda: all(rig.state("power_state") == "on" for rig in rigs), within=200
    )
    assert failures() == []


@pytest.mark.parametrize(
    ("model", "frame"), [("pt_rz470", b"\x02ADZZ;PON\x03"), ("dla_g20", b"!0 U0F 1\r")]
)
async def test_one_action_turns_all_on(bench, failures, model, frame):
    rigs = await bench.add_chain(model, model, model)

    await rigs[0].set("power", "on", address=" All ")

    assert [rig.state() for rig in rigs] == ["on"] * 3
    await until(
        lambda: all(rig.state("power_state") == "on" for rig in rigs), within=100
    )
    for rig in rigs:
        assert frame in rig.sent()
        assert power_commands(rig) == ["on"]
    assert failures() == []


@pytest.mark.parametrize("model", ["pt_dz12000", "dla_g20"])
async def test_a_projector_that_could_not_take_a_broadcast_is_reported(
    bench, failures, model
):
    rigs = await bench.add_chain(model, model, model, phase="on")
    await rigs[2].call("turn_off")
    await asyncio.sleep(10)

    await rigs[0].set("av_mute", "on", address="all")
    await asyncio.sleep(10)

    assert [rig.state("av_mute") for rig in rigs] == ["on", "on", "unknown"]
    assert failures() == [("av_mute", "not_while_cooling")]


async def test_a_group(bench):
    rigs = await bench.add_chain(*["pt_dz12000"] * 3, phase="on")
    for rig, group in zip(rigs, "BAB", strict=True):
        rig.projector.group = group

    await rigs[1].set("av_mute", True, address="group b")
    await asyncio.sleep(10)

    assert b"\x02AD0B;OSH:1\x03" in rigs[0].sent()
    assert [rig.state("av_mute") for rig in rigs] == ["on", "off", "on"]


async def test_what_cannot_go_to_many_is_refused(bench, clock):
    first, _ = await bench.add_chain("pt_rz470", "pt_dz12000", phase="on")
    lone = await bench.add("cp_s210", phase="on")

    with fails_with("mixed_series"):
        await first.set("contrast", 3, address="all")
    with fails_with("not_for_many"):
        await first.set("projector_id", 3, address="all", confirm=True)
    with fails_with("invalid_address"):
        await first.set("av_mute", True, address="7")
    with fails_with("no_addresses"):
        await lone.set("av_mute", True, address="all")
    assert count(first, b"ADZZ") == 0
