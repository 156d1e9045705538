"""How fresh the polled values are, whatever else is due."""

import asyncio
from itertools import pairwise

import pytest


@pytest.mark.parametrize("every_entity", [False, True])
async def test_the_input_is_read_often_enough_to_show_in_5_s(
    bench, clock, every_entity
):
    rig = await bench.add("pt_rz470", phase="on")
    if every_entity:
        await rig.enable()
    since = clock.time() + 10
    await asyncio.sleep(1200)

    asked = [
        r.time for r in rig.projector.received if b"QIN" in r.frame and r.time > since
    ]
    assert max(b - a for a, b in pairwise(asked)) < 4.8
    assert rig.state("projector_hours") != "unknown"
