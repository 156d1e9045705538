"""A JVC's long waits and running motors, by whichever route they are started."""

import asyncio

import pytest

from tests.behaviour.common import count, fails_with
from tests.rig import until


@pytest.mark.parametrize(
    ("command", "instead"),
    [
        *((f"!U{code} 1", "move_lens") for code in (13, 14, 15, 16, 34, 35)),
        ("! 1 u13  0001", "move_lens"),
        ("!U13 0 1", "move_lens"),
        ("!U2A 1", "auto_setup"),
    ],
)
async def test_a_raw_command_starts_no_motor_and_no_alignment(bench, command, instead):
    rig = await bench.add("dla_m4000", phase="on", settle=2)

    with fails_with("needs_follow_up", instead):
        await rig.action("send_command", command=command)
    await asyncio.sleep(2)
    assert count(rig, b"!") == 0


async def test_a_raw_stop_and_a_raw_alignment_query_go_through(bench):
    rig = await bench.add("dla_m4000", phase="on", settle=2)
    rig.projector.lens_moving.add("U13")

    await rig.action("send_command", command="!U13 0")
    assert not rig.projector.lens_moving
    assert await rig.action("send_command", command="?U2A") == {"reply": "0"}


async def test_a_quiet_outlasts_the_exchange_in_which_it_began(bench, clock):
    rig = await bench.add("dla_g20", phase="on", reply_delay=0.3)
    alignment = asyncio.create_task(rig.set("auto_setup"))
    await until(lambda: count(rig, b"!1 U2A"))
    alignment.cancel()
    await asyncio.sleep(1)

    began = clock.time()
    with fails_with("line_reserved"):
        await rig.get("input")
    await rig.set("av_mute", True)
    assert clock.time() == began
    await rig.reaches("av_mute", "on", within=40)


async def test_a_lost_stop_goes_before_a_neighbour_takes_the_line_to_start(bench):
    first, second = await bench.add_chain("dla_g20", "dla_g20", settle=0)
    first.projector.enter("on")
    await first.reaches("power_state", "on")
    move = asyncio.create_task(
        first.action("move_lens", axis="zoom", direction="plus", duration=2)
    )
    await until(lambda: first.projector.lens_moving)
    first.wire.lose_next_request()
    start = asyncio.create_task(second.action("send_command", command="!U0F 1"))

    await until(lambda: second.projector.phase == "warming")
    assert not first.projector.lens_moving
    await start
    with fails_with("no_reply"):
        await move
