"""Restoring writes what differs, in an order that works, and accounts for the rest."""

import asyncio
from contextlib import suppress
from copy import deepcopy

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.projector_rs232.protocol.makers import MODELS

from ..behaviour.common import fails_with
from ..rig import DOMAIN, ONE_PER_MANUAL, until
from ..walk import samples


def snapshot_of(model, input_=None, **settings):
    return {"version": 1, "model": model, "input": input_, "settings": settings}


async def restore(rig, input_=None, *, menus=(), dry_run=False, **settings):
    snapshot = snapshot_of(rig.projector.model, input_, **settings)
    return await rig.action(
        "restore_settings", snapshot=snapshot, menus=list(menus), dry_run=dry_run
    )


async def scramble(rig, settings):
    """Give every setting that will take it another value. Return how many did."""
    commands, changed = MODELS[rig.entry.data["model"]].commands, 0
    for key, value in reversed(settings.items()):
        command = commands[key]
        if value is None or command.family:
            continue
        other = next(s for s in reversed(samples(command.kind)) if s != value)
        with suppress(HomeAssistantError):
            await rig.set(key, other)
            changed += 1
    return changed


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_every_setting_comes_back(bench, model):
    rig = await bench.add(model, phase="on", options={"polling_speed": "quiet"})
    before = await rig.action("backup_settings", name="Before")
    assert await scramble(rig, before["settings"]) > 10
    menus = list({MODELS[model].commands[key].menu for key in before["settings"]})

    report = await rig.action("restore_settings", name="before", menus=menus)

    assert report["refused"] == {}
    assert report["skipped"].keys() == before["unread"].keys()
    assert sorted([*report["changed"], *report["equal"]]) == sorted(
        ["input", *before["settings"]]
    )
    after = await rig.action("backup_settings", name="After")
    assert after["settings"] == before["settings"]


async def test_only_what_differs_is_written_and_modes_go_first(bench, writes):
    rig = await bench.add("pt_rz470", phase="on")
    rig.projector.values |= {"IIS": "RG1", "VCN": "+00", "VBR": "+03"}

    report = await restore(
        rig,
        "HDMI",
        blending_left_width=100,
        blending_left=True,
        edge_blending="on",
        contrast=-7,
        brightness=3,
        picture_mode="Cinema",
    )

    assert writes(rig) == [
        "IIS:HD1",
        "VPM:CIN",
        "VCN:-07",
        "VXX:EDBI0=+00001",
        "VGL:1",
        "VXX:ELWI0=+00100",
    ]
    assert report["changed"]["contrast"] == {"from": 0, "to": -7}
    assert report["equal"] == ["brightness"]


async def test_a_dry_run_writes_nothing_and_foretells_the_changes(bench, writes):
    rig = await bench.add("pt_rz470", phase="on")
    settings = {"edge_blending": "on", "blending_left": True, "contrast": 5, "tint": 0}

    foretold = await restore(rig, dry_run=True, **settings)
    assert writes(rig) == []

    report = await restore(rig, **settings)
    assert (foretold["dry_run"], report["dry_run"]) == (True, False)
    assert foretold["changed"].keys() == report["changed"].keys()
    assert len(report["changed"]) == 3


async def test_a_dry_run_tells_what_another_input_may_open_up(bench):
    rig = await bench.add("pt_rz470", phase="on")
    await rig.set("input", "hdmi")
    rig.projector.signal = False

    here = await restore(rig, "hdmi", dry_run=True, contrast=5)
    there = await restore(rig, "video", dry_run=True, contrast=5)
    assert "no signal" in here["refused"]["contrast"]
    assert there["changed"]["contrast"] == {"from": None, "to": 5}


async def test_some_menus_are_restored_only_when_named(bench, writes):
    rig = await bench.add("pt_rz470", phase="on")
    settings = {
        "schedule": True,
        "cooling_condition": "ceiling",
        "standby_mode": "eco",
        "keystone": 4,
    }

    report = await restore(rig, **settings)
    assert list(report["changed"]) == ["keystone"]
    assert report["skipped"]["schedule"] == "Schedule: the menu schedule was not named"

    settings["keystone"] = 5
    report = await restore(rig, "video", menus=[" Schedule, STANDBY"], **settings)
    assert set(report["changed"]) == {"schedule", "standby_mode"}
    assert set(report["skipped"]) == {"cooling_condition", "keystone"}

    sent = writes(rig)
    with fails_with("invalid_value", "picture"):
        await restore(rig, menus=["link"], **settings)
    assert writes(rig) == sent


async def test_a_restore_can_leave_the_alignment_out(bench, writes):
    rig = await bench.add("pt_rz470", phase="on")
    alignment = {"keystone": 4, "blanking_left": 9, "projection_method": "rear_ceiling"}
    snapshot = snapshot_of("pt_rz470", contrast=5, tint=0, aspect="4:3", **alignment)

    report = await rig.action("restore_settings", snapshot=snapshot, alignment=False)

    assert writes(rig) == ["VCN:+05", "VSE:1"]
    assert report["skipped"].keys() == alignment.keys()
    assert "alignment" in report["skipped"]["keystone"]
    assert next(iter(report.values())) == (
        "Settings changed: 2. Already right: 1. Left alone: 3."
        " Refused by the projector: 0."
    )


async def test_the_lan_is_never_cut(bench):
    rig = await bench.add("pt_rz470", phase="on", via="lan")

    report = await restore(rig, menus=["standby"], standby_mode="eco")
    assert "LAN port" in report["skipped"]["standby_mode"]


async def test_another_model_of_the_series_takes_what_it_has(bench):
    source = await bench.add("pt_rz470", phase="on", title="Projector 1")
    target = await bench.add("pt_rz370", phase="on", title="Projector 2")
    await source.set("contrast", 9)
    await source.action("backup_settings", name="Wall")
    untouched = deepcopy(source.projector.values)

    report = await target.action("restore_settings", name="Wall")

    assert report["changed"]["contrast"]["to"] == await target.get("contrast") == 9
    assert "does not have it" in report["skipped"]["3d_mode"]
    assert source.projector.values == untouched


async def test_values_do_not_go_to_another_input_than_their_own(bench, writes):
    rig = await bench.add("pt_dz12000", phase="on")

    report = await restore(rig, "AU1,SD1", contrast=5, language="german")

    assert list(report["changed"]) == ["language"]
    assert "depends on “Input”" in report["skipped"]["contrast"]
    assert writes(rig) == ["OLG:DEU"]


async def test_nor_do_they_when_a_user_switches_meanwhile(bench, writes):
    rig = await bench.add("pt_dz12000", phase="on")
    job = asyncio.create_task(restore(rig, "video", contrast=5, color=9, tint=7))
    await until(lambda: any(write.startswith("VCN") for write in writes(rig)))

    await rig.call("select_source", source="S-Video")

    assert "depends on “Input”" in (await job)["refused"]["tint"]
    assert await rig.get("tint") == 0


async def test_a_refusal_spoils_no_other_setting_and_is_never_silent(hass, bench):
    rig = await bench.add("pt_dz12000", phase="on")
    rig.projector.signal = False
    settings = {"contrast": 5, "language": "german"}

    report = await restore(rig, **settings)
    assert (list(report["refused"]), list(report["changed"])) == (
        ["contrast"],
        ["language"],
    )

    data = {
        "entity_id": rig.entity_id(),
        "snapshot": snapshot_of("pt_dz12000", **settings),
    }
    with fails_with("restore_incomplete", "refused 1 .* Contrast"):
        await hass.services.async_call(DOMAIN, "restore_settings", data, blocking=True)


async def test_a_turn_off_meanwhile_is_reported_and_never_undone(bench, writes):
    rig = await bench.add("pt_dz12000", phase="on")
    job = asyncio.create_task(restore(rig, contrast=5, brightness=5, language="german"))
    await until(lambda: writes(rig))

    await rig.call("turn_off")

    assert "cools down" in (await job)["refused"]["language"]
    await rig.reaches("power_state", "standby", within=300)
    with fails_with("not_while_standby"):
        await restore(rig, contrast=5)
    assert "PON" not in writes(rig)


async def test_a_write_that_is_held_is_followed_to_its_end(bench):
    rig = await bench.add("pt_dz12000")
    await rig.call("turn_on")
    await rig.reaches("power_state", "on", within=600)
    await until(lambda: rig.state("input") != "unknown", within=60)
    job = asyncio.create_task(restore(rig, contrast=5))
    await until(lambda: any(b"QVR" in frame for frame in rig.sent()))
    await asyncio.sleep(0.2)

    rig.projector.signal = False
    await rig.reaches("held_requests", "1")
    rig.projector.signal = True

    assert list((await job)["changed"]) == ["contrast"]


async def test_a_slot_that_was_empty_is_emptied(bench):
    rig = await bench.add("pt_rz470", phase="on")
    await rig.set("schedule_1_slot_01", {"time": "07:00", "action": "power_on"})

    report = await restore(
        rig, menus=["schedule"], schedule_1_slot_01=None, schedule_1_slot_02=None
    )
    assert list(report["changed"]) == ["schedule_1_slot_01"]
    assert rig.projector.values["VXX:SCCS1=01"] == "01000000"
    assert report["equal"] == ["schedule_1_slot_02"]


async def test_a_generic_profile_restores_what_it_has_learnt(bench):
    rig = await bench.add("pt_ae8000", phase="on", settle=60)
    snapshot = await rig.action("backup_settings", name="A")
    rig.projector.values["VPM"] = "DYN"

    await rig.action("restore_settings", name="A")
    assert await rig.get("picture_mode") == snapshot["picture_mode"] != "dynamic"


async def test_a_backup_is_of_its_generation_and_moves_no_lens(bench):
    new, old = [
        await bench.add("jvc_dila", generation=name, phase="on", title=name, settle=5)
        for name in ("NZ7", "X5500")
    ]
    await new.set("lens_memory", 2)
    await new.set("picture_mode", "natural")
    snapshot = await new.action("backup_settings", name="Film")
    await new.set("lens_memory", 3)
    await new.set("picture_mode", "cinema")
    loads = list(new.projector.lens_loads)

    same = await new.action("restore_settings", name="Film")
    other = await old.action("restore_settings", name="Film", alignment=False)

    assert snapshot["model_name"] == "D-ILA B5A3"
    assert same["changed"] == {"picture_mode": {"from": "cinema", "to": "natural"}}
    assert (new.projector.lens_loads, old.projector.lens_loads) == (loads, [])
    assert await old.get("picture_mode") == "natural"
    assert "does not have it" in other["skipped"]["laser_dimming"]
