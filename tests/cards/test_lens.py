"""A lens moves while its button is held, and not a moment longer than need be."""

import asyncio

import pytest

from tests.rig import until


async def press(page, rig, axis="zoom", direction="plus", speed="slow"):
    motion = {"axis": axis, "direction": direction, "speed": speed}
    return await page.subscribe("move_lens", rig, **motion)


async def hold(page, seconds):
    for _ in range(int(seconds * 4)):
        await asyncio.sleep(0.25)
        await page.ask("keep_lens_moving")


@pytest.mark.parametrize(
    ("end", "within"),
    [("release", 0.3), ("unsubscribe", 0.3), ("disconnect", 0.3), ("silence", 1.3)],
)
async def test_a_running_motor_stops(bench, page, end, within):
    rig = await bench.add("dla_g20", phase="on")
    move = await press(page, rig)
    await hold(page, 3)
    assert rig.projector.lens_moving

    if end == "release":
        await page.ask("stop_lens")
    elif end == "unsubscribe":
        await page.unsubscribe(move)
    elif end == "disconnect":
        await page.close()

    await until(lambda: not rig.projector.lens_moving, within)
    stopped_at = rig.projector.lens_position["zoom"]
    await asyncio.sleep(5)
    assert rig.projector.lens_position["zoom"] == stopped_at > 2


async def test_a_tap_is_one_step_however_short_it_is(bench, page):
    rig = await bench.add("pt_dz12000", phase="on")

    for _ in range(3):
        move = await press(page, rig, "vertical", "minus")
        await page.ask("stop_lens")
    await asyncio.sleep(10)

    assert (rig.projector.lens["vertical"], move.events) == (-3, [{"error": None}])


async def test_a_stepping_lens_takes_no_step_after_the_release(bench, page):
    rig = await bench.add("pt_dz12000", phase="on")
    await press(page, rig)
    await hold(page, 5)

    await page.ask("stop_lens")
    await asyncio.sleep(0.1)
    steps = rig.projector.lens["zoom"]
    await asyncio.sleep(5)

    assert rig.projector.lens["zoom"] == steps > 3


async def test_a_button_that_sticks_is_given_up(bench, page):
    rig = await bench.add("dla_g20", phase="on")
    move = await press(page, rig)

    await hold(page, 33)

    assert (rig.projector.lens_moving, move.events) == (set(), [{"error": None}])


async def test_another_page_keeps_no_lens_moving(bench, page, open_page):
    rig = await bench.add("dla_g20", phase="on")
    await press(page, rig)

    await hold(await open_page(), 1.5)

    assert not rig.projector.lens_moving


async def test_a_move_that_fails_says_why(bench, page):
    move = await press(page, await bench.add("dla_g20"))

    await until(lambda: move.events)

    assert move.events[0]["error"]["translation_key"] == "not_while_standby"
