"""A JVC's lens gets its STOP, whatever happens."""

import asyncio

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
import pytest

from tests.rig import until

START, STOP = b"!1 U13 1\r", b"!1 U13 0\r"


@pytest.fixture
async def rig(bench):
    return await bench.add("dla_m4000", phase="on")


async def start_zooming(rig, seconds=10):
    move = asyncio.create_task(
        rig.action("move_lens", axis="zoom", direction="plus", duration=seconds)
    )
    await until(lambda: rig.projector.lens_moving)
    await asyncio.sleep(1)
    return move


def after_start(rig):
    sent = rig.sent()
    return sent[sent.index(START) + 1 :]


@pytest.mark.parametrize(
    ("axis", "direction", "code", "sign"),
    [
        ("zoom", "plus", b"U13", 1),
        ("zoom", "minus", b"U14", -1),
        ("focus", "plus", b"U15", 1),
        ("focus", "minus", b"U16", -1),
        ("vertical", "plus", b"U34", 1),
        ("vertical", "minus", b"U35", -1),
    ],
)
async def test_a_move_and_a_step(rig, axis, direction, code, sign):
    run = [b"!1 %b 1\r" % code, b"!1 %b 0\r" % code]
    await rig.action("move_lens", axis=axis, direction=direction, duration=8)
    assert rig.sent()[-2:] == run
    moved = rig.projector.lens_position[axis]
    assert moved == pytest.approx(8 * sign, abs=0.15)

    await rig.set(f"lens_{axis}_{direction}")
    assert rig.sent()[-2:] == run
    assert 0.2 <= (rig.projector.lens_position[axis] - moved) * sign < 0.35


async def test_the_g20_has_no_lens_shift(bench):
    rig = await bench.add("dla_g20", phase="on")
    with pytest.raises(ServiceValidationError, match="zoom, focus"):
        await rig.action("move_lens", axis="vertical", direction="plus")


async def test_a_command_waits_for_the_stop(rig):
    move = await start_zooming(rig, 3)
    await rig.set("av_mute", True)
    await move
    assert after_start(rig)[0] == STOP
    assert rig.state("av_mute") == "on"


async def test_stop_on_cancellation(rig):
    move = await start_zooming(rig)
    move.cancel()
    with pytest.raises(asyncio.CancelledError):
        await move
    await until(lambda: not rig.projector.lens_moving, within=0.2)
    assert after_start(rig)[0] == STOP


async def test_stop_on_unload(hass, rig):
    move = await start_zooming(rig)
    assert await hass.config_entries.async_unload(rig.entry.entry_id)
    assert after_start(rig) == [STOP]
    assert rig.projector.lens_position["zoom"] < 1.5
    with pytest.raises(HomeAssistantError):
        await move


async def test_stop_on_shutdown(hass, rig):
    move = await start_zooming(rig)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    await hass.async_block_till_done()
    assert after_start(rig) == [STOP]
    assert rig.projector.lens_position["zoom"] < 1.5
    with pytest.raises(HomeAssistantError):
        await move


async def test_stop_although_the_reply_to_start_is_lost(rig):
    usual = rig.projector.answer

    def answer(frame):
        if frame == START:
            rig.wire.lose_next_reply()
        return usual(frame)

    rig.projector.answer = answer
    with pytest.raises(HomeAssistantError):
        await rig.set("lens_zoom_plus")
    assert after_start(rig)[0] == STOP
    assert not rig.projector.lens_moving


async def test_a_lost_stop_is_sent_again_before_anything_else(rig):
    move = await start_zooming(rig, 2)
    rig.wire.lose_next_request()
    with pytest.raises(HomeAssistantError):
        await move
    await until(lambda: not rig.projector.lens_moving, within=3)
    assert after_start(rig)[0] == STOP


@pytest.mark.parametrize("via", ["pty", "bridge"])
@pytest.mark.parametrize("away", [1, 60])
async def test_stop_first_of_all_after_a_dropped_link(bench, via, away):
    rig = await bench.add("dla_m4000", phase="on", via=via)
    move = await start_zooming(rig)
    await rig.port.unplug()
    await asyncio.sleep(away)
    await rig.port.plug()
    await until(lambda: not rig.projector.lens_moving, within=15)
    assert after_start(rig)[0] == STOP
    await asyncio.gather(move, return_exceptions=True)
    await rig.reaches("power_state", "on")
