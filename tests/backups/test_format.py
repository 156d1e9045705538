"""Snapshots as users keep them, paste them and damage them."""

import asyncio
import json
from operator import itemgetter
from pathlib import Path

import pytest
import yaml

from custom_components.projector_rs232.backups.pasted import read_pasted
from custom_components.projector_rs232.protocol import (
    EVERY_TABLE,
    MODELS,
    InvalidRequestError,
)

from ..behaviour.common import fails_with

# What version 1 stored. It has to open whole in every release, so never edit it.
STORED_V1 = {
    "version": 1,
    "minor_version": 1,
    "key": "projector_rs232.backups",
    "data": {
        "backups": [
            {
                "entry_id": "01JGZ8M2Q4V7X9B3D5F7H9K1M3",
                "series": "pt_rz470",
                "snapshot": {
                    "name": "Cinema",
                    "projector": "Hall",
                    "created": "2026-12-25T09:30:00+00:00",
                    "version": 1,
                    "model": "pt_rz470",
                    "input": "hdmi",
                    "picture_mode": "cinema",
                    "settings": {
                        "picture_mode": "cinema",
                        "contrast": -7,
                        "color_temperature_name": "Warm 2",
                        "edge_blending": True,
                        "daylight_view": "off",
                        "blending_left": True,
                        "color_matching": "3_colors",
                        "three_colors_red": {"red": 2000, "green": 11, "blue": 22},
                        "brightness_control_calibration_time": "12:30",
                    },
                    "unread": {"tv_system": "refused_not_now"},
                },
            }
        ]
    },
}
SNAPSHOT = STORED_V1["data"]["backups"][0]["snapshot"]


async def test_a_version_1_backup_opens_whole(hass_storage, bench):
    hass_storage["projector_rs232.backups"] = STORED_V1
    rig = await bench.add("pt_rz470", phase="on")

    report = await rig.action("restore_settings", name="Cinema")

    assert list(report["skipped"]) == ["tv_system"]
    for key, value in SNAPSHOT["settings"].items():
        assert await rig.get(key) == value
    assert report["refused"] == {}


# Whole backups that the first release took of the emulators. Never edit them either.
RELEASED = Path(__file__).with_name("released_snapshots.jsonl").read_text().splitlines()


@pytest.mark.parametrize("snapshot", map(json.loads, RELEASED), ids=itemgetter("model"))
def test_no_change_of_a_table_spoils_a_released_backup(snapshot):
    read = read_pasted(snapshot, MODELS[snapshot["model"]])

    assert read.as_dict().items() <= snapshot.items()


def test_no_snapshot_holds_a_lens_memory():
    for model in EVERY_TABLE:
        for key in model.commands.keys() & {"lens_memory", "lens_memory_save"}:
            preset = {"version": 1, "model": model.key, "settings": {key: 1}}
            with pytest.raises(InvalidRequestError, match="unknown_setting"):
                read_pasted(preset, model)


async def test_a_backup_is_stored_in_that_form(hass_storage, bench):
    rig = await bench.add("cp_s210", phase="on")
    snapshot = await rig.action("backup_settings", name="A")

    del snapshot["summary"], snapshot["replaced"]
    assert snapshot.keys() == SNAPSHOT.keys()
    assert hass_storage["projector_rs232.backups"] == STORED_V1 | {
        "data": {
            "backups": [
                {
                    "entry_id": rig.entry.entry_id,
                    "series": "cp_s210",
                    "snapshot": snapshot,
                }
            ]
        }
    }


UNQUOTED = yaml.safe_dump(SNAPSHOT).replace("'off'", "off").replace("true", "yes")


@pytest.mark.parametrize(
    "pasted",
    [
        SNAPSHOT,
        json.dumps(SNAPSHOT, indent="\t"),
        UNQUOTED,
        yaml.safe_load(UNQUOTED),
        {"media_player.hall": SNAPSHOT},
        yaml.safe_dump({"media_player.hall": SNAPSHOT}),
        f"```yaml\r\n{UNQUOTED}```".replace(" ", "\N{NO-BREAK SPACE}"),
        "\ufeff" + json.dumps(SNAPSHOT, indent="\t"),
        UNQUOTED.replace("  ", "\t").upper(),
    ],
    ids=[
        "mapping",
        "JSON",
        "YAML",
        "loaded",
        "response",
        "as YAML",
        "forum",
        "BOM",
        "capitals",
    ],
)
async def test_a_pasted_snapshot_works(bench, pasted):
    rig = await bench.add("pt_rz470", phase="on")
    await rig.set("daylight_view", "auto")

    report = await rig.action("restore_settings", snapshot=pasted, dry_run=True)

    assert report["changed"]["daylight_view"] == {"from": "auto", "to": "off"}
    assert report["changed"]["blending_left"]["to"] is True


async def test_a_typed_preset_is_read_as_it_was_meant(bench, writes):
    rig = await bench.add("pt_rz470", phase="on")
    rig.projector.values |= {"IIS": "RG1"}
    preset = """
        Version: 1
        Model: PT-RZ470
        Input: HDMI
        Picture mode: Cinema
        Settings:
          Contrast: 010
          aspect: 16:9
          brightness_control_calibration_time: 19:30
    """

    report = await rig.action("restore_settings", snapshot=preset)

    assert writes(rig)[:3] == ["IIS:HD1", "VPM:CIN", "VCN:+10"]
    assert report["changed"]["aspect"]["to"] == "16_9"
    assert report["changed"]["brightness_control_calibration_time"]["to"] == "19:30"


async def test_nothing_is_sent_once_the_entry_has_gone_during_the_parsing(hass, bench):
    rig = await bench.add("pt_rz470", phase="on")
    padded = UNQUOTED + "#\n" * 90_000
    job = asyncio.create_task(rig.action("restore_settings", snapshot=padded))
    # One turn of the loop brings the call as far as the parser's thread.
    await asyncio.sleep(0)

    await hass.config_entries.async_remove(rig.entry.entry_id)
    sent = rig.sent()

    with fails_with("unloaded"):
        await job
    await asyncio.sleep(30)
    assert rig.sent() == sent


def with_settings(**settings):
    return SNAPSHOT | {"settings": SNAPSHOT["settings"] | settings}


BAD = [
    (SNAPSHOT | {"version": 2}, "snapshot_newer", "Update"),
    (SNAPSHOT | {"model": "dla_g20"}, "snapshot_foreign", "DLA-G20"),
    *(
        (snapshot, "snapshot_damaged", reason)
        for snapshot, reason in [
            ([SNAPSHOT], "not a mapping"),
            ({"settings": SNAPSHOT["settings"]}, "no valid version"),
            (SNAPSHOT | {"version": 0}, "no valid version"),
            (SNAPSHOT | {"model": "pt_x"}, "'pt_x' is not known"),
            (SNAPSHOT | {"settings": {}}, "no settings"),
            (SNAPSHOT | {"settings": "contrast"}, "no settings"),
            (SNAPSHOT | {"unread": ["tint"]}, "unread"),
            (SNAPSHOT | {"input": ["hdmi"]}, "its input"),
            (with_settings(contrast=99), "takes -31 to 31"),
            (with_settings(color_temperature_name=True), "printable"),
            (with_settings(three_colors_red={"red": 2000}), "red, green, blue"),
            (with_settings(contrast=None), "takes -31 to 31"),
            (with_settings(contrst=1), "'contrst' is not a setting"),
            (with_settings(power=False), "'power' is not a setting"),
            (with_settings(baudrate=19200), "'baudrate' is not a setting"),
            (json.dumps(SNAPSHOT, indent=1)[:-40], r"neither YAML nor JSON \(line"),
            ("version: !include secrets.yaml", "tags are not allowed"),
            ("version: !!bool x", "tags are not allowed"),
            ("[" * 30_000, "more than 8 levels"),
            ("- " * 30_000, "more than 8 levels"),
            (with_settings(contrast=[[[[[[[[1]]]]]]]]), "more than 8 levels"),
            (with_settings(contrast="1" * 900_000), "longer than 200000"),
            (SNAPSHOT | {"inptu": "hdmi"}, "'inptu' is not a field"),
            (SNAPSHOT | {"Input": "video"}, "'input' is given twice"),
            (with_settings(Contrast=1), "'contrast' is given twice"),
            (f"{UNQUOTED}input: video", "'input' is given twice"),
            ('{"input": "hdmi", "input": "video"}', "'input' is given twice"),
            (f"{UNQUOTED}---\n{UNQUOTED}", "more than one"),
            ("version: \x07", "control characters"),
            ("a: &a [1]\nb: [*a, *a]", "aliases"),
            (" " * 200_001, "longer than"),
        ]
    ),
]


async def test_a_bad_snapshot_is_refused_before_anything_is_sent(bench, writes):
    rig = await bench.add("pt_rz470", phase="on")

    for snapshot, key, reason in BAD:
        with fails_with(key, reason):
            await rig.action("restore_settings", snapshot=snapshot)
    for data in ({}, {"name": "Cinema", "snapshot": SNAPSHOT}):
        with fails_with("name_or_snapshot"):
            await rig.action("restore_settings", **data)
    assert writes(rig) == []


async def test_a_stored_backup_of_another_series_is_refused(hass_storage, bench):
    hass_storage["projector_rs232.backups"] = STORED_V1
    rig = await bench.add("pt_dz12000", phase="on")

    with fails_with("snapshot_foreign", "PT-RZ470"):
        await rig.action("restore_settings", name="Cinema")
