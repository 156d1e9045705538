"""Taking, listing and deleting backups."""

import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
import pytest

from ..behaviour.common import fails_with
from ..rig import until


async def names(rig, which="backups"):
    return [backup["name"] for backup in (await rig.action("list_backups"))[which]]


async def test_a_snapshot_tells_what_it_holds(bench, writes):
    rig = await bench.add("pt_rz470", phase="on")
    rig.projector.values |= {"IIS": "HD1", "VPM": "CIN", "VCN": "-07"}

    snapshot = await rig.action("backup_settings", name="  Film   night ")

    settings, unread = snapshot.pop("settings"), snapshot.pop("unread")
    created = snapshot.pop("created")
    assert snapshot == {
        "summary": f"Settings stored: {len(settings)}.",
        "replaced": False,
        "name": "Film night",
        "projector": "Projector",
        "version": 1,
        "model": "pt_rz470",
        "input": "hdmi",
        "picture_mode": "cinema",
    }
    assert settings["contrast"] == -7
    assert not {"baudrate", "emulation", "freeze", "av_mute"} & {*settings, *unread}
    assert writes(rig) == []
    assert (await rig.action("list_backups"))["backups"] == [
        {
            "name": "Film night",
            "created": created,
            "model": "pt_rz470",
            "input": "hdmi",
            "picture_mode": "cinema",
            "settings": len(settings),
            "unread": len(unread),
            "protected": False,
        }
    ]


async def test_what_is_refused_without_a_signal_is_listed(bench):
    rig = await bench.add("pt_rz470", phase="on")
    rig.projector.signal = False

    snapshot = await rig.action("backup_settings", name="A")
    assert snapshot["unread"]["contrast"] == "refused_not_now"
    assert snapshot["settings"]["language"] == "english"
    assert f"and signal: {len(snapshot['unread'])}." in snapshot["summary"]


async def test_it_shows_progress_and_leaves_the_projector_usable(bench, clock):
    rig = await bench.add("pt_dz12000", phase="on")
    backup = asyncio.create_task(rig.action("backup_settings", name="A"))
    await rig.reaches("backup_progress", "20", within=60)
    assert rig.attributes("backup_progress")["job"] == "backup"

    start = clock.time()
    await rig.call("turn_on", "av_mute")
    assert clock.time() - start < 3
    with fails_with("backup_running"):
        await rig.action("backup_settings", name="B")

    await backup
    assert rig.state("backup_progress") == "100"
    assert rig.attributes("backup_progress")["job"] == "none"


async def test_a_change_of_mode_meanwhile_mixes_no_values(bench):
    rig = await bench.add("pt_f300", phase="on")
    backup = asyncio.create_task(rig.action("backup_settings", name="A"))
    await until(lambda: any(b"QVB" in frame for frame in rig.sent()))

    rig.projector.values |= {"VPM": "CIN", "VCN": "011"}

    snapshot = await backup
    assert snapshot["picture_mode"] == "cinema"
    assert snapshot["settings"]["contrast"] == await rig.get("contrast") != 0


async def test_an_input_that_keeps_changing_gives_no_backup(bench):
    rig = await bench.add("pt_dz12000", phase="on")
    backup = asyncio.create_task(rig.action("backup_settings", name="A"))
    for source in ["Video", "DVI"] * 3:
        await asyncio.sleep(10)
        await rig.call("select_source", source=source)

    with fails_with("backup_unsteady"):
        await backup


@pytest.mark.parametrize("model", ["pt_rz470", "dla_g20", "cp_s210"])
async def test_in_standby_it_is_refused(bench, model):
    rig = await bench.add(model)

    with fails_with("not_while_standby"):
        await rig.action("backup_settings", name="A")
    assert await names(rig) == []


@pytest.mark.parametrize(
    "mishap",
    [lambda p: p.press_power(False), lambda p: p.cut_mains()],
    ids=["turned off", "mains cut"],
)
async def test_a_failed_backup_leaves_the_earlier_one(bench, mishap):
    rig = await bench.add("pt_f300", phase="on", settle=100)
    await rig.action("backup_settings", name="A")
    before = await rig.action("list_backups")

    backup = asyncio.create_task(rig.action("backup_settings", name="A"))
    await asyncio.sleep(8)
    mishap(rig.projector)

    with pytest.raises(HomeAssistantError):
        await backup
    assert await rig.action("list_backups") == before
    rig.projector.restore_mains()
    await rig.reaches("backup_progress", "unknown")


async def test_one_lost_reply_costs_no_setting(bench):
    rig = await bench.add("pt_f300", phase="on", settle=100)
    whole = await rig.action("backup_settings", name="A")

    backup = asyncio.create_task(rig.action("backup_settings", name="A"))
    await asyncio.sleep(5)
    rig.wire.lose_next_reply()

    assert (await backup)["settings"] == whole["settings"]


async def test_a_value_that_could_not_be_restored_is_listed_as_unread(bench):
    rig = await bench.add("pt_dz12000", phase="on")
    rig.projector.values["OLG"] = "XYZ"

    snapshot = await rig.action("backup_settings", name="A")
    assert snapshot["unread"]["language"] == "value_not_listed"


async def test_names_are_matched_as_people_type_them(bench):
    rig = await bench.add("cp_s210", phase="on")
    with fails_with("no_backups"):
        await rig.action("delete_backup", name="Кино")
    for name in ("Кино", "Lecture {0}", " КИНО "):
        await rig.action("backup_settings", name=name)
    assert await names(rig) == ["Lecture {0}", "КИНО"]

    with fails_with("unknown_backup", "Lecture"):
        await rig.action("delete_backup", name="lectures")
    await rig.action("delete_backup", name="lecture  {0} ")
    await rig.action("backup_settings", name="Caf\u00e9")
    await rig.action("delete_backup", name="CAFE\u0301")
    assert await names(rig) == ["КИНО"]
    for name in (" ", "a\x1b[2J"):
        with fails_with("invalid_name"):
            await rig.action("backup_settings", name=name)


async def test_there_is_a_limit_to_their_number(bench):
    rig = await bench.add("pt_ae8000", phase="on", settle=40)
    for number in range(100):
        await rig.action("backup_settings", name=str(number))

    with fails_with("too_many_backups"):
        await rig.action("backup_settings", name="One more")
    await rig.action("backup_settings", name="7")


async def test_each_projector_has_its_own_and_they_outlast_it(hass, bench):
    hall, stage, foyer = [
        await bench.add("cp_s210", phase="on", title=f"Projector {place}")
        for place in ("hall", "stage", "foyer")
    ]
    for rig in (hall, stage):
        await rig.action("backup_settings", name="Day")

    assert await names(hall) == await names(stage) == ["Day"]
    assert await names(foyer, "of_other_projectors") == [
        "Projector hall/Day",
        "Projector stage/Day",
    ]
    with fails_with("backup_ambiguous", "stage/Day"):
        await foyer.action("restore_settings", name="Day")
    with fails_with("backup_of_another"):
        await foyer.action("delete_backup", name="Projector hall/Day")

    await hass.config_entries.async_remove(hall.entry.entry_id)
    assert (await foyer.action("restore_settings", name="projector HALL / day"))[
        "equal"
    ]
    await foyer.action("delete_backup", name="Projector hall/Day")
    assert await names(foyer, "of_other_projectors") == ["Projector stage/Day"]


async def test_a_projector_that_tells_nothing_gives_no_backup(bench):
    rig = await bench.add("cp_later", phase="on", settle=40)
    values = rig.projector.values
    for type_ in values.keys() - {0x2000}:
        del values[type_]

    with fails_with("backup_empty"):
        await rig.action("backup_settings", name="A")


async def test_listing_and_deleting_need_a_projector_and_the_right_to_it(
    hass, bench, hass_read_only_user
):
    rig = await bench.add("cp_s210", phase="on")
    await rig.action("backup_settings", name="A")

    with pytest.raises(Unauthorized):
        await rig.action(
            "delete_backup", Context(user_id=hass_read_only_user.id), name="A"
        )
    with pytest.raises(HomeAssistantError, match="not the media player"):
        await rig.action("delete_backup", name="A", entity_id=rig.entity_id("input"))
    await rig.action("delete_backup", name="A", entity_id="all")
    assert await names(rig) == []
