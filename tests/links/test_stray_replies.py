"""One refusal or one lost reply at an unlucky moment."""

import asyncio
from contextlib import suppress
import math

from homeassistant.exceptions import HomeAssistantError
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from .test_races import after, states

ZOOM = {"axis": "zoom", "direction": "plus", "duration": 2}
RUNNING_LENSES = pytest.mark.parametrize(
    ("model", "emulated", "stop"),
    [("dla_g20", {}, b"U13 0"), ("jvc_dila", {"generation": "X5500"}, b"INZW0")],
)


@pytest.mark.parametrize("via", ["pty", "lan"])
async def test_a_refusal_after_an_outage_does_not_bring_the_old_phase_back(bench, via):
    rig = await bench.add("pt_rz470", via=via, phase="on", cool_down=5)
    await rig.port.unplug()
    await rig.reaches("power_state", "unavailable")
    phases = states(rig, "power_state")
    rig.projector.press_power(False)
    await asyncio.sleep(10)

    rig.projector.refuse_next(b"Q$S")
    await rig.port.plug()
    await rig.reaches("power_state", "standby")
    assert "on" not in phases()


@RUNNING_LENSES
async def test_a_refused_stop_of_the_lens_is_sent_again(bench, model, emulated, stop):
    rig = await bench.add(model, **emulated, phase="on")
    rig.projector.refuse_next(stop)

    await rig.action("move_lens", **ZOOM)
    assert sum(stop in frame for frame in rig.sent()) == 2
    assert not rig.projector.lens_moving


@RUNNING_LENSES
async def test_a_stop_that_is_always_refused_is_an_error_and_no_outage(
    bench, model, emulated, stop
):
    rig = await bench.add(model, **emulated, phase="on", cool_down=5)
    rig.projector.refuse_next(stop, times=math.inf)

    with pytest.raises(HomeAssistantError):
        await rig.action("move_lens", **ZOOM)
    rig.projector.press_power(False)
    await rig.reaches("power_state", "standby", within=60)


@pytest.mark.parametrize("reply", [b"", b"\x02ER401\x03"])
async def test_one_bad_reply_does_not_let_a_key_reach_another_projector(bench, reply):
    rig = await bench.add("pt_rz470", phase="on", settle=60)
    await rig.port.unplug()
    await asyncio.sleep(1)
    rig.projector.values["QSN"] = "SW0000002"
    rig.projector.answer_next(b"QSN", reply)
    await rig.port.plug()

    with suppress(HomeAssistantError):
        await rig.set("menu")
    await rig.reaches("media_player", "unavailable")
    assert not any(b"OMN" in frame for frame in rig.sent())


@RUNNING_LENSES
async def test_a_projector_returns_after_a_blackout_during_a_lens_move(
    hass, bench, model, emulated, stop
):
    rig = await bench.add(model, **emulated, phase="on")
    hass.loop.call_later(1, rig.projector.cut_mains)
    with pytest.raises(HomeAssistantError):
        await rig.action("move_lens", **ZOOM)
    await rig.reaches("power_state", "unavailable", within=60)

    rig.projector.restore_mains()
    await rig.reaches("power_state", "standby", within=60)


async def test_a_neighbours_repeated_standby_does_not_skip_a_turn_off(bench):
    """The projector is deaf as it starts, so no true reply follows the duplicate."""
    first, second = await bench.add_chain(
        "pt_rz470", "pt_dz12000", cool_down=5, settle=30
    )
    receive = second.projector.receive

    def repeat_the_last_reply(frame, respond):
        second.projector.receive = receive
        second.wire.inject(b"\x020\x03")

    asked = asyncio.Event()
    after(first, b"Q$S", asked.set)
    await asked.wait()
    second.projector.press_power(True)
    second.projector.receive = repeat_the_last_reply
    await second.call("turn_off")

    await asyncio.sleep(150)
    assert second.projector.phase == "standby"


async def test_a_phase_is_not_shown_after_waiting_for_the_serial_number(hass, bench):
    rig = await bench.add("pt_rz470", phase="on", settle=60)
    await rig.port.unplug()
    await rig.reaches("power_state", "unavailable")
    phases = states(rig, "power_state")

    after(rig, b"Q$S", lambda: hass.loop.call_later(0.2, rig.projector.cut_mains))
    await rig.port.plug()
    await asyncio.sleep(60)
    assert phases() == []


@pytest.mark.parametrize("phase", ["standby", "on"])
async def test_a_turn_off_does_not_make_an_unknown_phase_on(hass, bench, phase):
    rig = await bench.add("pt_dz12000", phase=phase, cool_down=5)
    failures = async_capture_events(hass, "projector_rs232_request_failed")
    rig.projector.stale_power_for = 20
    rig.projector.refuse_all = True
    await rig.reaches("power_state", "unknown", within=150)
    phases = states(rig, "power_state")

    await rig.call("turn_off")
    rig.projector.refuse_all = False
    await rig.reaches("power_state", "standby", within=60)
    assert ("on" in phases()) == (phase == "on")
    assert failures == []


async def test_a_busy_reply_does_not_hurry_an_alignments_queries(bench):
    rig = await bench.add("dla_g20", phase="on")
    rig.projector.busy_next(b"?1 U2A")

    await rig.set("auto_setup")
    assert rig.projector.mishaps == []
    assert rig.wire.breaches == []
