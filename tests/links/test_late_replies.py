"""A sweep over replies that come late and twice, on a Panasonic chain.

Its replies do not say who sends them, so one projector's "on" can pass for the other's.
"""

import asyncio
from functools import partial
from itertools import product

import pytest

from custom_components.projector_rs232.protocol import Chain
from tests.rig import until

from .owners import DriverOwner
from .scenario import Scenario

OPTIONS = {"polling_speed": "normal", "least_on_minutes": 0, "least_off_minutes": 0}
# Seconds after the start, so that the late reply is to a sync query, a power poll or a value.
MOMENTS = (0, 0.6, 2.9)
# Which reply is the first to be repeated: the late one, or one that follows it.
SKIPPED = range(5)


async def until_requests(wire, count):
    def sent():
        return sum(side == "request" for _, side, _ in wire.log)

    goal = sent() + count
    await until(lambda: sent() >= goal, within=60)


@pytest.mark.parametrize("delay", [10.3, 22])
@pytest.mark.parametrize("again_after", [0.51, 1.07, 1.1])
async def test_no_reply_passes_for_a_later_one(
    clock, socket_enabled, tmp_path, delay, again_after
):
    for moment, skipped in product(MOMENTS, SKIPPED):
        scenario = Scenario(("pt_rz470", "pt_dz12000"), "pty", tmp_path / "tty")
        wire, (first, _) = scenario.wire, scenario.seats
        first.projector.enter("on")
        await scenario.start(partial(DriverOwner, chain=Chain()), OPTIONS)
        await asyncio.sleep(moment)
        wire.delay_next(delay)
        await until_requests(wire, skipped)
        wire.duplicate_next(again_after)
        wire.duplicate_next(again_after)
        await asyncio.sleep(delay + 8)
        await scenario.stop()
        assert scenario.wrong == [], scenario.story()
