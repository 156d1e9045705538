"""No request is lost, and a turn-off gets through."""

import asyncio

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import callback
import pytest

import emulator

from ..rig import ONE_PER_MANUAL, until
from .common import GENERIC, count, power_commands

every_protocol = pytest.mark.parametrize("model", ONE_PER_MANUAL)


@pytest.mark.parametrize("via", ["pty", "bridge", "lan"])
@pytest.mark.parametrize("after", [0, 6, 14, 21, 100, 600])
async def test_a_projector_that_answers_only_the_power_commands_is_turned_off(
    bench, history, via, after
):
    rig = await bench.add("pt_rz470", phase="on", via=via, settle=40)
    player = history(rig)
    rig.projector.answers_only = {b"QPW", b"Q$S", b"POF"}
    await asyncio.sleep(after)

    turning_off = asyncio.create_task(rig.call("turn_off"))
    await until(lambda: rig.projector.phase != "on", within=11.5)
    await turning_off
    await rig.reaches("power_state", "standby", within=120)
    assert player() == ["off"]


@every_protocol
async def test_a_turn_off_just_after_a_reload_in_a_start(bench, failures, model):
    rig = await bench.add(model)
    await rig.call("turn_on")
    await asyncio.sleep(1)
    await rig.reload()
    assert rig.state() == "on"

    await rig.call("turn_off")
    await asyncio.sleep(300)
    assert (power_commands(rig), rig.projector.phase, failures()) == (
        ["on", "off"],
        "standby",
        [],
    )


@pytest.mark.parametrize("unloaded_for", [0, 90])
async def test_a_held_turn_off_survives_a_reload(hass, bench, failures, unloaded_for):
    rig = await bench.add("pt_rz470", options={"least_on_minutes": 10})
    await rig.call("turn_on")
    await rig.call("turn_off")

    await hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(unloaded_for)
    await hass.config_entries.async_setup(rig.entry.entry_id)
    assert rig.attributes("held_requests")["requests"] == {"power": False}
    await asyncio.sleep(700)
    assert (rig.projector.phase, failures()) == ("standby", [])


@pytest.mark.parametrize("how", ["unloaded", "disabled", "stopped"])
async def test_one_that_nobody_takes_over_is_reported(hass, bench, failures, how):
    rig = await bench.add("pt_dz12000")
    await rig.call("turn_on")
    await rig.call("turn_off")

    if how == "unloaded":
        await hass.config_entries.async_unload(rig.entry.entry_id)
    elif how == "disabled":
        await hass.config_entries.async_set_disabled_by(
            rig.entry.entry_id, ConfigEntryDisabler.USER
        )
    else:
        hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    await until(failures, within=125 if how == "unloaded" else 3)
    assert failures() == [("power", "unloaded")]


async def test_a_deleted_projectors_notifications_go_with_it(hass, bench):
    standing = set()
    persistent_notification.async_register_callback(
        hass,
        callback(
            lambda change, some: (
                standing.difference_update if change == "removed" else standing.update
            )(some)
        ),
    )
    rig = await bench.add("pt_dz12000")
    await rig.call("turn_on")
    await rig.set("contrast", 3)
    await rig.reload()
    assert len(standing) == 1

    await rig.call("turn_off")
    await hass.config_entries.async_remove(rig.entry.entry_id)
    await asyncio.sleep(200)
    assert standing == set()


@every_protocol
async def test_a_turn_on_without_mains_never_shows_and_names_the_mains(
    bench, history, failures, notifications, model
):
    rig = await bench.add(model)
    player = history(rig)
    rig.projector.cut_mains()
    await asyncio.sleep(20)

    await rig.call("turn_on")
    await until(failures, within=310)
    assert (player(), failures()) == (["unavailable"], [("power", "no_reply")])
    assert "Check its mains" in notifications[0]


async def test_a_cue_to_all_works_with_a_dead_member_as_its_target(bench, failures):
    dead, *others = await bench.add_chain(*["pt_rz470"] * 3, phase="on")
    dead.projector.cut_mains()
    await dead.reaches("media_player", "unavailable", within=120)

    await dead.set("av_mute", True, address="all")
    await asyncio.sleep(15)
    assert [rig.projector.values["OSH"] for rig in others] == ["1", "1"]
    assert failures() == [("av_mute", "no_reply")]


@pytest.mark.parametrize("trouble", ["dead", "starting"])
async def test_a_cue_to_all_waits_for_no_silent_member(bench, clock, trouble):
    silent, sender, _ = await bench.add_chain(
        *["pt_dz12000"] * 3, phase="on", warm_up=600, deaf=600
    )
    silent.projector.cut_mains()
    if trouble == "starting":
        silent.projector.restore_mains()
        await silent.reaches("power_state", "standby")
        await silent.call("turn_on")

    for cue in range(40):
        await asyncio.sleep(2.3)
        started = clock.time()
        await sender.set("av_mute", bool(cue % 2), address="all")
        left = next(t for t, _, frame in reversed(sender.wire.log) if b"ADZZ" in frame)
        assert left - started < 2 * 0.57


async def test_an_input_to_a_mixed_chain_is_followed_up_by_its_wire_code(
    bench, failures
):
    projectors = [
        emulator.create("pt_rz470", projector_id=n, phase="on") for n in (1, 2)
    ]
    wire, port = await bench.plug_in(*projectors)
    listed = await bench.add_entry(projectors[0], wire, port, projector_id="1")
    generic = await bench.add_entry(
        projectors[1], wire, port, projector_id="2", model="panasonic_generic"
    )
    await listed.set("input", "video", address="all")
    await asyncio.sleep(60)

    await listed.set("input", "hdmi", address="all")
    await asyncio.sleep(30)
    assert (generic.state("input"), count(generic, b"IIS:HDM"), failures()) == (
        "hdmi_1",
        0,
        [],
    )


@pytest.mark.parametrize(
    ("setting", "value", "stored"),
    [("baudrate", 38400, 38400), ("projector_id", 7, "7")],
)
@pytest.mark.parametrize("reload", [False, True])
async def test_the_entry_follows_although_the_call_was_cancelled(
    bench, setting, value, stored, reload
):
    rig = await bench.add("pt_rz470", phase="on")
    change = asyncio.create_task(rig.set(setting, value, confirm=True))
    await until(lambda: getattr(rig.projector, setting) == value)
    change.cancel()
    if reload:
        await rig.reload()

    await asyncio.sleep(30)
    assert (rig.entry.data[setting], await rig.get("power_state")) == (stored, "on")


@pytest.mark.parametrize("model", ["pt_rz470", "pt_f300", "dla_g20", "cp_s210"])
async def test_a_step_builds_on_the_level_that_is_on_its_way(bench, model):
    rig = await bench.add(model, phase="on", settle=40)
    await rig.call("volume_set", volume_level=0.3)
    level = await rig.get("volume")
    await rig.call("volume_set", volume_level=0.5)

    setting = asyncio.create_task(rig.call("volume_set", volume_level=0.3))
    await asyncio.sleep(0.01 if model == "dla_g20" else 0.3)
    await rig.call("volume_up")
    await setting
    assert await rig.get("volume") == level + 1


@pytest.mark.parametrize("data", [None, GENERIC])
async def test_a_fade_is_written_while_it_lasts(bench, data):
    rig = await bench.add("pt_rz470", phase="on", data=data, settle=90)
    calls = []
    for level in range(40):
        calls.append(
            asyncio.create_task(rig.call("volume_set", volume_level=level / 63))
        )
        await asyncio.sleep(0.5)
    assert count(rig, b"AVL") >= 15

    await asyncio.gather(*calls)
    assert rig.projector.values["AVL"] == "039"


async def test_a_fade_does_not_hide_a_neighbours_turn_off(bench):
    fading, neighbour = await bench.add_chain("pt_rz470", "pt_rz470", phase="on")

    async def fade():
        for step in range(200):
            calls.append(
                asyncio.create_task(
                    fading.call("volume_set", volume_level=step % 60 / 63)
                )
            )
            await asyncio.sleep(0.5)

    calls = [asyncio.create_task(fade())]
    await asyncio.sleep(10)
    neighbour.projector.press_power(False)
    await neighbour.reaches("media_player", "off", within=12)
    await calls[0]
    await asyncio.gather(*calls)


@pytest.mark.parametrize(
    ("model", "flood", "many"),
    [("pt_rz470", "menu", 150), ("pt_rz470", "step", 1000), ("cp_s210", "step", 1000)],
)
async def test_a_turn_off_waits_behind_no_queue(bench, clock, model, flood, many):
    rig = await bench.add(model, phase="on")
    calls = [
        asyncio.create_task(
            rig.set("menu") if flood == "menu" else rig.call("volume_up")
        )
        for _ in range(many)
    ]
    await asyncio.sleep(0.3)

    started = clock.time()
    await rig.call("turn_off")
    assert clock.time() - started < 1.3
    await asyncio.gather(*calls, return_exceptions=True)


async def test_a_caller_that_waits_for_the_power_is_the_only_one_told(
    bench, notifications
):
    rig = await bench.add("pt_dz12000")
    rig.projector.fail_next_start()

    response = await rig.action("set_power", power=True, wait=True)
    assert (response["result"], notifications) == ("failed", [])
