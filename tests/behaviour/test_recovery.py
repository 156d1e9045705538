"""Outages: noticed, logged once, and over by themselves."""

import asyncio
import logging

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
import pytest

import emulator

from ..rig import ONE_PER_MANUAL, until
from .common import count, fails_with

every_protocol = pytest.mark.parametrize("model", ONE_PER_MANUAL)


def outage_lines(caplog):
    return [
        "gone" if "unavailable" in record.getMessage() else "back"
        for record in caplog.records
        if record.levelno >= logging.INFO and "available" in record.getMessage()
    ]


def default_states(rig):
    return {key: rig.state(key) for key, e in rig.entities().items() if not e.disabled}


async def go_away(rig, how):
    if how == "cable":
        rig.wire.cut = True
    elif how == "half-open":
        rig.port.half_open()
        rig.wire.cut = True
    else:
        await rig.port.unplug()


async def come_back(rig, how):
    rig.wire.cut = False
    if how not in ("cable", "half-open"):
        await rig.port.plug()


@every_protocol
@pytest.mark.parametrize(
    ("via", "how"),
    [
        ("pty", "cable"),
        ("pty", "adapter"),
        ("bridge", "bridge"),
        ("bridge", "half-open"),
    ],
)
async def test_back_in_time_however_long_it_was_away(bench, caplog, model, via, how):
    rig = await bench.add(model, via=via, phase="on", settle=40)
    healthy = default_states(rig)

    for away in (25, 28.3, 31.6, 34.9, 3600):
        caplog.clear()
        await go_away(rig, how)
        await asyncio.sleep(away)
        assert set(default_states(rig).values()) == {"unavailable"}

        await come_back(rig, how)
        took = await rig.reaches("power_state", "on", within=15)
        await until(lambda: default_states(rig) == healthy, within=30 - took)
        assert outage_lines(caplog) == ["gone", "back"]


@every_protocol
@pytest.mark.parametrize("missing", ["mains", "adapter"])
async def test_an_entry_loads_while_its_projector_is_away(
    bench, caplog, model, missing
):
    projector = emulator.create(model)
    wire, port = await bench.plug_in(projector)
    projector.cut_mains()
    if missing == "adapter":
        await port.unplug()
    rig = await bench.add_entry(projector, wire, port)
    assert rig.entry.state is ConfigEntryState.LOADED
    await asyncio.sleep(900)
    assert rig.state() == "unavailable"

    projector.restore_mains()
    if missing == "adapter":
        await port.plug()
    await rig.reaches("power_state", "standby", within=15)
    assert outage_lines(caplog) == ["gone", "back"]


@every_protocol
async def test_a_power_cut_in_standby_shows_once_no_start_can_explain_it(bench, model):
    rig = await bench.add(model)
    rig.projector.cut_mains()

    assert await rig.reaches("media_player", "unavailable", within=90) > 60


@every_protocol
async def test_one_missed_reply_is_no_outage(bench, history, caplog, model):
    rig = await bench.add(model, phase="on")
    player = history(rig)
    for _ in range(5):
        rig.wire.lose_next_reply()
        await asyncio.sleep(31)

    assert player() == []
    assert outage_lines(caplog) == []


async def test_attempts_back_off(bench, clock):
    rig = await bench.add("cp_s210", phase="on")
    rig.projector.cut_mains()
    await asyncio.sleep(60)
    since = clock.time()
    await asyncio.sleep(80)

    assert (
        sum(time > since and side == "request" for time, side, _ in rig.wire.log) == 10
    )


async def test_a_command_to_a_projector_that_has_just_died_raises(bench):
    rig = await bench.add("pt_rz470", phase="on")
    rig.projector.cut_mains()

    with fails_with("no_reply"):
        await rig.set("contrast", 3)


async def test_a_turn_on_waits_for_mains_that_is_about_to_return(bench, failures):
    rig = await bench.add("pt_f300")
    rig.projector.cut_mains()
    await asyncio.sleep(20)
    await rig.call("turn_on")
    await asyncio.sleep(100)
    rig.projector.restore_mains()

    await rig.reaches("power_state", "on", within=90)
    assert failures() == []


async def test_the_gap_holds_across_reloads(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=1)
    for tenths in range(15):
        await asyncio.sleep(tenths / 10)
        await rig.reload()

    assert count(rig, b"Q$S") >= 15
    assert rig.wire.breaches == []


async def test_a_shutdown_does_not_wait_for_a_silent_projectors_set_up(hass, bench):
    rig = await bench.add("pt_rz470")
    rig.projector.cut_mains()
    reload = asyncio.create_task(rig.reload())
    await until(lambda: rig.entry.state is ConfigEntryState.SETUP_IN_PROGRESS)
    await asyncio.sleep(0.5)

    hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    assert await until(reload.done) < 1
