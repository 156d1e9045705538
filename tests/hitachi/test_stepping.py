"""Values that can only be stepped act as ordinary numbers."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from tests.rig import until

VOLUME = 0x2001
GET = bytes.fromhex("BE EF 03 06 00 31 D3 02 00 01 20 00 00")
UP = bytes.fromhex("BE EF 03 06 00 57 D3 04 00 01 20 00 00")
DOWN = bytes.fromhex("BE EF 03 06 00 86 D2 05 00 01 20 00 00")


@pytest.fixture
async def rig(bench):
    rig = await bench.add("cp_s210", phase="on")
    assert volume(rig) == 16
    return rig


def volume(rig):
    return rig.projector.values[VOLUME]


def steps(rig):
    return [frame for frame in rig.sent() if frame in (UP, DOWN)]


def stops_at(value):
    return pytest.raises(
        HomeAssistantError,
        check=lambda error: (
            error.translation_key == "stepping_stopped"
            and error.translation_placeholders["value"] == str(value)
        ),
    )


def intercept(rig, change):
    """Pass each request, and the emulator's way to answer it, to a function."""
    usual = rig.projector.answer
    rig.projector.answer = lambda frame: change(frame, usual)


@pytest.mark.parametrize(
    ("start", "target", "expected"),
    [(16, 19, [UP] * 3), (16, 14, [DOWN] * 2), (16, 16, []), (40, 0, [DOWN] * 40)],
)
async def test_it_steps_to_the_value(rig, start, target, expected):
    rig.projector.limits[VOLUME] = (0, 48)
    rig.projector.values[VOLUME] = start
    await rig.set("volume", target)
    assert (volume(rig), steps(rig)) == (target, expected)
    assert rig.attributes()["volume_level"] == target / 32


async def test_a_stall_stops_it(rig):
    rig.projector.limits[VOLUME] = (0, 18)
    with stops_at(18):
        await rig.set("volume", 30)
    assert steps(rig) == [UP] * 3
    await until(lambda: rig.attributes()["volume_level"] == 18 / 32, within=2)


@pytest.mark.parametrize(
    ("target", "end", "expected"),
    [(30, 18, [UP, UP, UP, DOWN]), (0, 15, [DOWN, DOWN, UP])],
)
async def test_a_wrap_is_undone(rig, target, end, expected):
    rig.projector.limits[VOLUME] = (15, 18)
    rig.projector.wrapping.add(VOLUME)
    with stops_at(end):
        await rig.set("volume", target)
    assert (volume(rig), steps(rig)) == (end, expected)


async def test_an_overshoot_stops_it(rig):
    def twice(frame, answer):
        answer(frame)
        return answer(frame)

    intercept(rig, twice)
    with stops_at(20):
        await rig.set("volume", 19)
    assert steps(rig) == [UP] * 2


async def test_a_step_the_wrong_way_stops_it(rig):
    intercept(rig, lambda frame, answer: answer(DOWN if frame == UP else frame))
    with stops_at(15):
        await rig.set("volume", 20)
    assert steps(rig) == [UP]


async def test_a_value_far_outside_the_assumed_ends_is_not_chased(rig):
    rig.projector.limits[VOLUME] = (0, 1000)
    rig.projector.values[VOLUME] = 1000
    with stops_at(936):
        await rig.set("volume", 0)


@pytest.mark.parametrize("arrives", [True, False])
async def test_a_step_is_repeated_only_if_it_did_not_arrive(rig, arrives):
    def lose_the_second(frame, answer):
        if frame == UP and len(steps(rig)) == 2:
            if arrives:
                answer(frame)
            return None
        return answer(frame)

    intercept(rig, lose_the_second)
    await rig.set("volume", 18)
    assert (volume(rig), steps(rig)) == (18, [UP] * (2 if arrives else 3))


async def test_a_wrap_is_seen_although_its_reading_is_lost(rig):
    rig.projector.limits[VOLUME] = (0, 16)
    rig.projector.wrapping.add(VOLUME)
    lost = []

    def lose_one(frame, answer):
        if frame == GET and steps(rig) and not lost:
            lost.append(frame)
            return None
        return answer(frame)

    intercept(rig, lose_one)
    with stops_at(16):
        await rig.set("volume", 20)
    assert steps(rig) == [UP, DOWN]


async def test_steps_that_never_arrive_are_given_up(rig):
    intercept(rig, lambda frame, answer: None if frame == UP else answer(frame))
    with pytest.raises(
        HomeAssistantError, check=lambda e: e.translation_key == "no_reply"
    ):
        await rig.set("volume", 20)
    assert volume(rig) == 16
    assert len(steps(rig)) < 10


async def test_commands_and_polls_get_through_meanwhile(rig, clock):
    run = asyncio.create_task(rig.set("horizontal_position", 0))
    await asyncio.sleep(2)
    began = clock.time()
    await rig.call("turn_on", "av_mute")
    assert clock.time() - began < 0.6
    rig.projector.values[0x2000] = 1
    await rig.reaches("input", "video", within=5)
    assert not run.done()
    await run
    assert rig.projector.values[0x2101] == 0


async def test_a_newer_target_takes_over(rig):
    first = asyncio.create_task(rig.set("volume", 32))
    await until(lambda: volume(rig) == 20)
    await rig.set("volume", 18)
    await first
    await asyncio.sleep(10)
    assert volume(rig) == 18
    assert steps(rig).count(UP) <= 5
