"""The polls stay within their budgets of requests and of slots."""

import asyncio
from itertools import pairwise

import pytest


@pytest.mark.parametrize("model", ["pt_current", "cp_later"])
async def test_a_generic_profile_that_has_learnt_all_gets_72_requests_a_minute(
    bench, clock, model
):
    data = {"model": "panasonic_generic"} if model == "pt_current" else {}
    rig = await bench.add(model, phase="on", data=data, settle=240)
    start = clock.time()
    await asyncio.sleep(600)
    assert 600 < len(rig.sent(start)) <= 720


async def test_a_chain_in_standby_reads_one_other_value_a_round(bench):
    first, *_ = rigs = await bench.add_chain(*["pt_rz470"] * 4, settle=340)
    assert all(rig.state("projector_hours").isdigit() for rig in rigs)

    # The first round asks each one twice.
    frames = [frame for _, side, frame in first.wire.log if side == "request"][12:]
    for number in range(1, 5):
        asks_power = {b"\x02AD%02d;%s\x03" % (number, q) for q in (b"Q$S", b"QPW")}
        places = [place for place, frame in enumerate(frames) if frame in asks_power]
        assert max(b - a for a, b in pairwise(places)) == 5
