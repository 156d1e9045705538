"""Quick alignment. The emulator reports any request that disturbs it as a breach."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from tests.rig import until

START, QUERY = b"!1 U2A 1\r", b"?1 U2A\r"


@pytest.fixture
async def rig(bench):
    rig = await bench.add("dla_g20", phase="on")
    rig.projector.alignment_time = 10
    return rig


def fails_with(key):
    return pytest.raises(HomeAssistantError, check=lambda e: e.translation_key == key)


async def start(rig):
    alignment = asyncio.create_task(rig.set("auto_setup"))
    await until(lambda: START in rig.sent())
    return alignment


async def test_nothing_but_its_query_is_sent_until_it_ends(rig, clock):
    alignment = await start(rig)
    began = clock.time()
    await rig.set("av_mute", True)
    await alignment
    during = [r.frame for r in rig.projector.received if began < r.time < began + 10]
    assert set(during) == {QUERY}
    assert clock.time() - began < 12
    assert rig.state("av_mute") == "on"


async def test_a_failure_is_reported(rig):
    rig.projector.alignment_fails = True
    with fails_with("alignment_failed"):
        await rig.set("auto_setup")
    assert await rig.get("input") == "rgb_1"


async def test_a_refusal_leaves_the_line_free(rig):
    rig.projector.signal = False
    with fails_with("refused_no_signal"):
        await rig.set("auto_setup")
    assert await rig.get("input") == "rgb_1"
    assert QUERY not in rig.sent()


async def test_a_lost_reply_to_the_query(rig):
    alignment = await start(rig)
    await asyncio.sleep(2)
    rig.wire.lose_next_reply()
    await alignment
    assert rig.projector.values["U2A"] == 0


async def test_a_lost_reply_to_the_start(rig):
    usual = rig.projector.answer

    def answer(frame):
        if frame == START:
            rig.wire.lose_next_reply()
        return usual(frame)

    rig.projector.answer = answer
    await rig.set("auto_setup")
    assert rig.sent().count(START) == 1
    assert rig.projector.values["U2A"] == 0


async def test_a_start_that_never_arrived_is_not_taken_for_done(rig):
    usual = rig.projector.answer
    rig.projector.answer = lambda frame: None if frame == START else usual(frame)
    with fails_with("no_reply"):
        await rig.set("auto_setup")
    assert rig.sent().count(START) == 1


async def test_the_line_stays_quiet_after_a_cancellation(rig):
    alignment = await start(rig)
    alignment.cancel()
    await asyncio.sleep(20)
    assert rig.sent()[-1] == START
    await asyncio.sleep(20)
    assert await rig.get("input") == "rgb_1"


async def test_the_line_stays_quiet_across_a_reload(rig):
    alignment = await start(rig)
    await rig.reload()
    with fails_with("unloaded"):
        await alignment
    await rig.reaches("power_state", "on", within=40)


async def test_it_is_given_up_if_it_does_not_end(rig, clock):
    rig.projector.alignment_time = 80
    began = clock.time()
    with fails_with("alignment_failed"):
        await rig.set("auto_setup")
    assert 60 < clock.time() - began < 70
    await asyncio.sleep(40)
    assert await rig.get("input") == "rgb_1"


async def test_it_is_given_up_if_the_projector_falls_silent(rig, clock):
    alignment = await start(rig)
    began = clock.time()
    rig.projector.cut_mains()
    with fails_with("alignment_failed"):
        await alignment
    assert clock.time() - began < 25
