"""Scenes through Home Assistant's own integration, on every family and from every phase."""

import asyncio
from itertools import permutations
import os
import random

from homeassistant.setup import async_setup_component
import pytest

from ..rig import until

# The emulator, and what its entry and its options need.
FAMILIES = {
    "pt_dz12000": {},
    "pt_rz470": {},
    "pt_f300": {},
    "pt_f300, mute ends at a query": {"query_ends_mute": True},
    "pt_ae900": {},
    "pt_ae7000": {},
    "pt_current": {"data": {"model": "panasonic_generic"}, "lens_time": 5},
    "dla_g20": {},
    "jvc_dila": {},
    "jvc_dila, X30": {"generation": "X30"},
    "cp_s210": {"input_ends_blank": True},
    "cp_later": {"input_ends_blank": True},
}
PHASES = ("on", "standby", "warming", "just on", "cooling")
# With SCENE_ROUNDS above 1, more orders are tried, and every test takes every family.
ROUNDS = int(os.environ.get("SCENE_ROUNDS", "1"))
_CONTROLS = ("media_player", "remote", "select", "switch")


def families(*usual):
    return pytest.mark.parametrize("family", FAMILIES if ROUNDS > 1 else usual)


async def add(bench, family):
    model = family.partition(",")[0]
    times = {"warm_up": 12, "cool_down": 12}
    # A generic profile needs time to learn what the projector has.
    settle = 70 if model in ("pt_current", "cp_later") else 15
    rig = await bench.add(model, phase="on", settle=settle, **times, **FAMILIES[family])
    assert await async_setup_component(rig.hass, "scene", {})
    return rig


def saved(rig):
    """Return every entity of the device, as the scene editor stores them."""
    states = (rig.hass.states.get(e.entity_id) for e in rig.entities().values())
    return {s.entity_id: {**s.attributes, "state": s.state} for s in states if s}


def controls(scene):
    return {
        entity_id: [state.get(name) for name in ("state", "source", "volume_level")]
        for entity_id, state in scene.items()
        if entity_id.startswith(_CONTROLS) and state["state"] != "unknown"
    }


async def activate(rig, scene, order):
    entities = {entity_id: scene[entity_id] for entity_id in order}
    await rig.hass.services.async_call(
        "scene", "apply", {"entities": entities}, blocking=True
    )
    await until(lambda: rig.state("held_requests") == "0", 300)
    await asyncio.sleep(8)


def offered(rig, key):
    return key in rig.entities() and rig.hass.states.get(rig.entity_id(key))


async def arrange(rig, which, cover=None):
    """Set all that a scene holds to the first or the second of two looks."""
    for key in ("av_mute", "freeze"):
        if offered(rig, key) and rig.state(key) != "off":
            await rig.call("turn_off", key)
    sources = rig.attributes()["source_list"]
    generic = {"pt_current": ["HDMI 1", "HDMI 2"], "cp_later": ["Computer 1", "Video"]}
    await rig.call(
        "select_source", source=generic.get(rig.projector.model, sources)[which]
    )
    for key in ("picture_mode", "aspect", "lens_memory"):
        if offered(rig, key):
            options = rig.attributes(key)["options"]
            await rig.call(
                "select_option", key, option=options[which + (len(options) > 2)]
            )
    if "volume_level" in rig.attributes():
        await rig.call("volume_set", volume_level=(0.25, 0.5)[which])
    if offered(rig, cover):
        await rig.call("turn_on", cover)
    await until(lambda: rig.state("held_requests") == "0", 100)
    await asyncio.sleep(4)


async def bring_to(rig, phase):
    if phase == "on":
        return
    await rig.call("turn_off")
    await asyncio.sleep(4)
    if phase != "cooling":
        await until(lambda: rig.projector.phase == "standby", 100)
        await rig.reaches("power_state", "standby", 100)
    if phase in ("warming", "just on"):
        await rig.call("turn_on")
    if phase == "just on":
        await rig.reaches("power_state", "on", 100)


@pytest.mark.parametrize("family", FAMILIES)
async def test_the_room_ends_as_saved(bench, failures, family):
    rig = await add(bench, family)
    chance = random.Random(family)
    for phase in PHASES * ROUNDS:
        cover, other_cover = chance.sample([None, "av_mute", "freeze"], 2)
        await arrange(rig, 0, cover)
        scene = saved(rig)
        await arrange(rig, 1, other_cover)
        await bring_to(rig, phase)
        order = chance.sample(list(scene), len(scene))
        await activate(rig, scene, order)

        case = phase, cover, other_cover, [e for e in order if e in controls(scene)]
        assert failures() == [], case
        assert controls(scene).items() <= controls(saved(rig)).items(), case


@families("pt_f300, mute ends at a query", "pt_ae900")
async def test_a_scene_again_and_right_after_a_turn_off(bench, failures, family):
    rig = await add(bench, family)
    for cover in ("av_mute", "freeze"):
        await arrange(rig, 0, cover)
        scene = saved(rig)
        await activate(rig, scene, scene)
        assert controls(scene).items() <= controls(saved(rig)).items(), cover
    await rig.call("turn_off")
    assert rig.state("picture_state") == "off"
    await activate(rig, scene, scene)
    # What the scene had no need to send may not have been read again yet.
    await until(lambda: controls(scene).items() <= controls(saved(rig)).items())
    assert failures() == []


@pytest.mark.parametrize("first", ["av_mute", "media_player"])
async def test_the_blank_waits_for_the_players_volume(bench, first):
    rig = await add(bench, "pt_f300")
    await arrange(rig, 0, "av_mute")
    scene = saved(rig)
    await arrange(rig, 1)
    order = [rig.entity_id(key) for key in (first, "av_mute", "media_player")]
    await activate(rig, scene, order)

    now = controls(saved(rig))
    assert [now[e] for e in order] == [controls(scene)[e] for e in order]
    sets = [frame[1:4] for frame in rig.sent() if frame[1:4] in (b"AVL", b"OSH")]
    assert sets[-2:] == [b"AVL", b"OSH"]


@pytest.mark.parametrize("phase", ["on", "standby"])
@pytest.mark.parametrize("family", ["pt_rz470", "jvc_dila"])
async def test_the_player_and_the_picture_mode_alone(bench, failures, family, phase):
    rig = await add(bench, family)
    rig.projector.mode_per_input = True
    await arrange(rig, 0)
    scene = saved(rig)
    for order in permutations([rig.entity_id(), rig.entity_id("picture_mode")]):
        # The scene's input is left with another mode of its own.
        other_mode = rig.attributes("picture_mode")["options"][0]
        await rig.call("select_option", "picture_mode", option=other_mode)
        await arrange(rig, 1)
        await bring_to(rig, phase)
        await activate(rig, scene, order)

        now = controls(saved(rig))
        assert [now[e] for e in order] == [controls(scene)[e] for e in order]
    assert failures() == []


@families("pt_ae7000", "jvc_dila")
async def test_a_scene_saved_while_off_turns_it_off(bench, failures, family):
    rig = await add(bench, family)
    chance = random.Random(family)
    await arrange(rig, 0)
    await bring_to(rig, "standby")
    scene = saved(rig)
    for phase in PHASES * ROUNDS:
        await rig.action("set_power", power=True, wait=True)
        await arrange(rig, 1, "av_mute")
        await bring_to(rig, phase)
        await activate(rig, scene, chance.sample(list(scene), len(scene)))

        await until(lambda: rig.projector.phase == "standby", 100)
        assert (rig.state(), failures()) == ("off", []), phase


@pytest.mark.parametrize("model", ["pt_f300", "dla_g20"])
async def test_volume_steps_during_the_warm_up_are_held(bench, failures, model):
    rig = await bench.add(model, phase="on")
    before = await rig.get("volume")
    await bring_to(rig, "cooling")
    await rig.reaches("power_state", "standby", 300)
    await rig.call("turn_on")
    for service in ("volume_up", "volume_up", "volume_down", "volume_up"):
        await rig.call(service)
    assert rig.attributes("held_requests")["requests"] == {"volume": "+2"}
    await rig.reaches("held_requests", "0", 200)
    assert (await rig.get("volume"), failures()) == (before + 2, [])
