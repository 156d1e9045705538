"""A lens move in steps is the same however busy the port is."""

import pytest
import voluptuous as vol

from ..behaviour.common import count, fails_with

ZOOM = {"axis": "zoom", "direction": "plus"}


@pytest.mark.parametrize("on_the_port", [1, 4])
async def test_a_move_has_exactly_its_steps(bench, on_the_port):
    rig, *_ = await bench.add_chain(
        *["pt_dz12000"] * on_the_port, phase="on", settle=10
    )

    await rig.action("move_lens", steps="9", **ZOOM)

    assert count(rig, b"\xb1\x7c") == 9


async def test_steps_are_whole_and_exclude_a_duration(bench):
    rig = await bench.add("pt_dz12000", phase="on", settle=0)

    with fails_with("steps_or_duration"):
        await rig.action("move_lens", steps=2, duration=1, **ZOOM)
    for steps in (0, 2.5, 101, "nan"):
        with pytest.raises(vol.Invalid):
            await rig.action("move_lens", steps=steps, **ZOOM)
