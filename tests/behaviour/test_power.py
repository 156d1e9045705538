"""The power follows requests at once, changes once, and is never switched needlessly."""

import asyncio

import pytest

from ..rig import ONE_PER_MANUAL, until
from .common import count, fails_with, power_commands

every_protocol = pytest.mark.parametrize("model", ONE_PER_MANUAL)


@every_protocol
@pytest.mark.parametrize("stale", [0, 8])
async def test_one_change_of_state_per_real_change(
    bench, history, failures, model, stale
):
    rig = await bench.add(model, cool_down=90)
    rig.projector.stale_power_for = stale
    player, phases = history(rig), history(rig, "power_state")

    await rig.call("turn_on")
    await asyncio.sleep(120)
    await rig.call("turn_off")
    await asyncio.sleep(200)

    assert player() == ["on", "off"]
    assert phases() == ["warming", "on", "cooling", "standby"]
    assert failures() == []


@every_protocol
async def test_no_command_for_a_state_reached_or_under_way(bench, model):
    rig = await bench.add(model)
    await rig.call("turn_off")
    for _ in range(12):
        await rig.call("turn_on")
        await asyncio.sleep(10)

    assert power_commands(rig) == ["on"]


@every_protocol
async def test_the_power_is_read_afresh_before_a_command_is_skipped(bench, model):
    rig = await bench.add(
        model, phase="on", options={"polling_speed": "quiet"}, cool_down=1
    )
    rig.projector.press_power(False)
    assert rig.state() == "on"

    await rig.call("turn_on")

    await until(lambda: rig.projector.phase == "on", within=100)
    assert power_commands(rig) == ["on"]


@every_protocol
async def test_a_start_from_the_remote_is_no_outage(bench, history, caplog, model):
    slow = {"warm_up": 60, "deaf": 60} if model != "dla_g20" else {"warm_up": 65}
    rig = await bench.add(model, **slow)
    player = history(rig)

    rig.projector.press_power(True)
    await asyncio.sleep(120)

    assert player() == ["on"]
    assert rig.state("power_state") == "on"
    assert "unavailable" not in caplog.text


@every_protocol
async def test_a_failed_start_reverts_and_is_reported(
    bench, history, failures, notifications, model
):
    rig = await bench.add(model)
    player = history(rig)
    rig.projector.fail_next_start()

    await rig.call("turn_on")
    await rig.call("select_source", source="Video")
    await asyncio.sleep(200)

    assert player() == ["on", "off"]
    assert failures()[0][0] == "power"
    assert notifications[0].startswith("Projector, turning on: the projector")
    assert rig.state("held_requests") == "0"


async def test_a_refused_turn_on_raises(bench, history):
    rig = await bench.add("pt_dz12000")
    player = history(rig)
    rig.projector.remote2 = True

    with fails_with("refused_not_now", "ER401"):
        await rig.call("turn_on")
    assert player() == []


@every_protocol
@pytest.mark.parametrize("lost", ["request", "reply"])
async def test_a_lost_power_command_is_checked_before_it_is_sent_again(
    bench, failures, model, lost
):
    rig = await bench.add(model, options={"polling_speed": "quiet"}, settle=100)
    asked = len(rig.sent())
    turning_on = asyncio.create_task(rig.call("turn_on"))
    while len(rig.sent()) == asked:  # noqa: ASYNC110
        await asyncio.sleep(0.001)
    await asyncio.sleep(0.055)
    getattr(rig.wire, f"lose_next_{lost}")()
    await turning_on

    await rig.reaches("power_state", "on", within=200)
    assert power_commands(rig) == ["on"]
    assert failures() == []


async def test_a_hitachi_that_refuses_while_it_warms_up_is_warming(bench):
    rig = await bench.add("cp_s210", warming_refuses=True)
    rig.projector.press_power(True)

    await rig.reaches("power_state", "warming", within=3)
    await rig.reaches("power_state", "on", within=40)


async def test_a_projector_that_answers_is_not_waited_for(bench):
    rig = await bench.add("pt_rz470", warm_up=3)
    await rig.call("turn_on")
    await rig.call("select_source", source="Video")

    await rig.reaches("input", "video", within=7)


async def test_the_lamp_guard_holds_both_ways_and_across_a_reload(
    bench, clock, failures
):
    options = {"least_on_minutes": 10, "least_off_minutes": 8}
    rig = await bench.add("pt_rz470", options=options)
    await rig.call("turn_on")
    await asyncio.sleep(100)
    await rig.reload()

    await rig.call("turn_off")
    assert rig.state() == "off"
    assert await until(lambda: rig.projector.phase != "on", within=510) > 490

    await asyncio.sleep(30)
    await rig.call("turn_on")
    await rig.call("select_source", source="Video")
    assert await until(lambda: rig.projector.phase == "warming", within=460) > 440
    await rig.reaches("input", "video")
    assert failures() == []
    assert count(rig, b"PON") == 2
