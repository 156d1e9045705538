"""Unlisted models show what they have, while they are on."""

import asyncio

import pytest

from ..rig import until
from .common import count

BARE = {
    "media_player",
    "power_state",
    "held_requests",
    "check_hardware",
    "picture_state",
}


@pytest.mark.parametrize(
    ("model", "has", "lacks"),
    [
        (
            "pt_ae8000",
            {"input", "av_mute", "freeze", "picture_mode"},
            {"lamp_hours", "volume", "contrast"},
        ),
        (
            "cp_later",
            {"input", "av_mute", "lamp_hours", "problem", "fault", "remote"},
            {"keystone", "contrast"},
        ),
    ],
)
async def test_entities_appear_without_a_restart_and_are_remembered(
    bench, model, has, lacks
):
    rig = await bench.add(model, settle=300)
    assert rig.entities().keys() - {"backup_progress"} == BARE

    await rig.call("turn_on")
    await until(lambda: has <= rig.entities().keys(), within=120)
    await asyncio.sleep(120)
    assert not lacks & rig.entities().keys()
    await rig.call("turn_on", "av_mute")
    assert rig.state("av_mute") == "on"

    await rig.call("turn_off")
    await asyncio.sleep(200)
    await rig.reload()
    assert rig.state("av_mute") == "unknown"


async def test_inputs_are_learnt_as_they_are_seen_or_chosen(bench):
    rig = await bench.add("pt_ae8000", phase="on")
    assert len(rig.attributes()["source_list"]) == 1

    rig.projector.values["IIS"] = "SVD"
    await rig.reaches("input", "s_video")
    await rig.call("select_source", source="hdmi 3")
    await rig.reload()

    sources = rig.attributes()["source_list"]
    assert len(sources) == 3
    assert {"S-Video", "HDMI 3"} < set(sources)


async def test_learning_sends_queries_only_and_dies_down(bench, clock):
    rig = await bench.add("pt_ae8000", phase="on", settle=3000)
    assert all(frame.startswith(b"\x02Q") for frame in rig.sent())

    since = clock.time()
    await asyncio.sleep(1200)
    assert count(rig, b"QTM:0", since) == 2


async def test_a_turn_on_is_held_through_a_cool_down_that_the_projector_cannot_name(
    bench, failures
):
    rig = await bench.add("pt_ae8000", phase="on")
    await rig.call("turn_off")
    await asyncio.sleep(5)
    assert rig.projector.phase == "cooling"

    await rig.call("turn_on")
    assert rig.state() == "on"
    await until(lambda: rig.projector.phase == "on", within=200)
    assert failures() == []
