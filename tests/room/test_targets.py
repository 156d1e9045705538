"""Turning a whole device or area on and off."""

import asyncio

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.core import Context, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    label_registry as lr,
)
from homeassistant.setup import async_setup_component

from ..rig import until
from .test_scenes import add, families, offered


async def in_a_room(rig):
    """Return the targets that reach the whole projector."""
    hass = rig.hass
    assert await async_setup_component(hass, "homeassistant", {})
    device_id = rig.entities()["media_player"].device_id
    area = ar.async_get(hass).async_create("Den")
    dr.async_get(hass).async_update_device(device_id, area_id=area.id)
    return {"area_id": area.id}, {"device_id": device_id}


async def call(hass, action, target, context=None):
    domain, service = action.split(".")
    await hass.services.async_call(
        domain, service, blocking=True, target=target, context=context
    )


@families("pt_rz470", "pt_f300, mute ends at a query", "jvc_dila, X30", "cp_later")
async def test_a_room_goes_off_and_on_and_does_nothing_else(
    bench, hass, failures, family
):
    rig = await add(bench, family)
    area, device = await in_a_room(rig)
    for target, cover in ((area, "av_mute"), (device, "freeze")):
        if offered(rig, cover):
            await rig.call("turn_on", cover)
        # While on, while cooling down, and in standby.
        for pause in (3, 30, 0):
            await call(hass, "homeassistant.turn_off", target)
            await asyncio.sleep(pause)
        assert rig.projector.phase == "standby"
        # In standby, and while on.
        for _ in range(2):
            await call(hass, "homeassistant.turn_on", target)
            await rig.reaches("picture_state", "showing", 100)
            await asyncio.sleep(10)
            assert rig.state("picture_state") == "showing"
    assert failures() == []


async def test_a_switch_that_is_named_or_labelled_still_turns_on(bench, hass):
    rig = await bench.add("pt_rz470", phase="on")
    area, _ = await in_a_room(rig)
    mute, script = rig.entity_id("av_mute"), Context()
    label = lr.async_get(hass).async_create("Blank").label_id
    er.async_get(hass).async_update_entity(mute, labels={label})
    for action, target in (
        ("switch.turn_on", {"entity_id": mute}),
        ("homeassistant.turn_on", {"entity_id": mute, **area}),
        ("homeassistant.turn_on", {"label_id": label}),
    ):
        await call(hass, "homeassistant.turn_on", area, script)
        assert rig.state("av_mute") == "off"
        await call(hass, action, target, script)
        assert (rig.state("av_mute"), rig.state("freeze")) == ("on", "off")
        await call(hass, "switch.turn_off", area, script)


async def test_a_room_that_an_event_listener_turns_on_is_not_blanked(bench, hass):
    rig = await bench.add("pt_rz470", phase="on")
    area, _ = await in_a_room(rig)
    calls = []

    @callback
    def turn_on(event):
        calls.append(hass.async_create_task(call(hass, "switch.turn_on", area)))

    hass.bus.async_listen("motion", turn_on)
    hass.bus.async_fire("motion")
    await calls[0]
    assert rig.state("picture_state") == "showing"


async def test_voice_and_bridges_keep_the_switches(bench, hass):
    rig = await bench.add("pt_rz470")
    await in_a_room(rig)
    for key in ("av_mute", "freeze"):
        entity = rig.entities()[key]
        assert (entity.hidden_by, entity.entity_category) == (None, None)
        assert async_should_expose(hass, "conversation", entity.entity_id)


@families("pt_rz470", "pt_f300, mute ends at a query", "cp_s210")
async def test_switching_off_what_is_off_succeeds(bench, family):
    rig = await add(bench, family)
    covers = [key for key in ("freeze", "av_mute") if offered(rig, key)]
    if "freeze" in covers:
        await rig.call("turn_on", "av_mute")
        await rig.call("turn_off", "freeze")
        await asyncio.sleep(10)
        assert rig.state("av_mute") == "on"
    await rig.call("turn_off")
    await until(lambda: rig.projector.phase == "standby")
    await asyncio.sleep(5)
    # As in an eco standby.
    rig.projector.refuse_next(b"OSH", times=9)
    for key in covers:
        await rig.call("turn_off", key)
    assert rig.state() == "off"


async def test_another_turn_on_of_the_same_script_changes_nothing(bench, hass):
    rig = await bench.add("pt_rz470", phase="on")
    area, _ = await in_a_room(rig)
    context = Context()
    await asyncio.gather(
        call(hass, "homeassistant.turn_on", area, context),
        call(hass, "switch.turn_on", {"entity_id": "switch.lamp"}, context),
    )

    assert (rig.state("av_mute"), rig.state("freeze")) == ("off", "off")


async def test_a_later_scene_has_the_last_word_on_a_lens_memory(bench, hass):
    assert await async_setup_component(hass, "scene", {})
    rig = await bench.add("pt_ae7000", phase="on")
    await rig.set("lens_memory", 1)
    await asyncio.sleep(40)
    await rig.action("set_power", power=False, wait=True)
    await asyncio.sleep(200)
    for number in "21":
        states = {rig.entity_id(): "on", rig.entity_id("lens_memory"): number}
        await hass.services.async_call("scene", "apply", {"entities": states})
        await asyncio.sleep(8)

    await asyncio.sleep(200)
    assert rig.state("lens_memory") == "1"
