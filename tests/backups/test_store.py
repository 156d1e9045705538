"""Stored backups: uploads, protection, damaged records and a disk that fails."""

import json
from pathlib import Path

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest

from ..behaviour.common import fails_with
from .test_format import SNAPSHOT, STORED_V1

(RECORD,) = STORED_V1["data"]["backups"]


@pytest.fixture
def hass_storage():
    """Use real files."""


@pytest.fixture
def hass_config_dir(tmp_path):
    (tmp_path / "config/.storage").mkdir(parents=True)
    return str(tmp_path / "config")


@pytest.fixture
def file(hass_config_dir):
    return Path(hass_config_dir, ".storage", STORED_V1["key"])


@pytest.fixture
async def rig(bench):
    return await bench.add("pt_rz470", settle=0)


async def upload(rig, name, context=None, **data):
    return await rig.action(
        "backup_settings", context, name=name, snapshot=json.dumps(SNAPSHOT), **data
    )


async def listed(rig, field="name"):
    return [backup[field] for backup in (await rig.action("list_backups"))["backups"]]


async def test_an_upload_comes_back_as_a_download(rig):
    first, second = await upload(rig, "Film"), await upload(rig, "film")

    assert (first["replaced"], second["replaced"]) == (False, True)
    assert "replaced" not in first["summary"]
    assert "This replaced the backup Film of 20" in second["summary"]
    download = await rig.action("get_backup", name="Film")
    assert download == SNAPSHOT | {
        "name": "film",
        "projector": "Projector",
        "created": second["created"],
    }
    await rig.action("backup_settings", name="Response", snapshot=second)
    with fails_with("snapshot_damaged"):
        await rig.action("backup_settings", name="Bad", snapshot="version: 1")
    assert await listed(rig) == ["film", "Response"]


async def test_only_an_admin_changes_a_protected_backup(hass, rig, hass_admin_user):
    user = await hass.auth.async_create_user("Guest", group_ids=["system-users"])
    guest, admin = Context(user_id=user.id), Context(user_id=hass_admin_user.id)
    await upload(rig, "Reference", admin, protected=True)

    with fails_with("backup_protected"):
        await upload(rig, " reference", guest)
    with fails_with("backup_protected"):
        await rig.action("delete_backup", guest, name="Projector/Reference")
    with pytest.raises(Unauthorized):
        await rig.action("protect_backup", guest, name="Reference", protected=False)
    with pytest.raises(Unauthorized):
        await upload(rig, "Mine", guest, protected=True)
    await upload(rig, "Reference", admin)
    assert await listed(rig, "protected") == [True]

    await rig.action("protect_backup", admin, name="Reference", protected=False)
    await rig.action("delete_backup", guest, name="Reference")
    assert await listed(rig) == []


async def test_a_write_that_fails_is_an_error_and_changes_nothing(bench, rig, file):
    bench.expects_errors = True
    await upload(rig, "Kept")
    # Nothing can be written where the folder has gone and a broken link stands.
    folder, away = file.parent, file.parent.with_name("away")
    folder.rename(away)
    folder.symlink_to("nowhere")

    with fails_with("backup_not_saved"):
        await upload(rig, "Lost")
    with fails_with("backup_not_saved"):
        await rig.action("delete_backup", name="Kept")

    folder.unlink()
    away.rename(folder)
    assert await listed(rig) == ["Kept"]


async def test_a_write_that_home_assistant_only_logs_is_an_error(
    bench, rig, monkeypatch
):
    bench.expects_errors = True

    def full_disk(*_):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch, fails_with("backup_not_saved"):
        patch.setattr("os.rename", full_disk)
        await upload(rig, "Lost")
    assert await listed(rig) == []


async def test_a_damaged_record_is_named_and_kept(rig, file):
    damaged = [RECORD | {"snapshot": {"name": "Half"}}, None, {"snapshot": 3}]
    file.write_text(json.dumps(STORED_V1 | {"data": {"backups": [*damaged, RECORD]}}))

    listing = await rig.action("list_backups")
    assert listing["damaged"] == ["Half", "#2", "#3"]
    assert [b["name"] for b in listing["of_other_projectors"]] == ["Hall/Cinema"]
    with fails_with("backup_damaged", "Half"):
        await rig.action("restore_settings", name="half")

    await upload(rig, "New")
    await rig.action("delete_backup", name="#3")
    assert json.loads(file.read_text())["data"]["backups"][:3] == [*damaged[:2], RECORD]


@pytest.mark.parametrize("change", [{"version": 2}, {"data": {"backups": None}}])
async def test_a_file_that_cannot_be_read_is_never_overwritten(rig, file, change):
    file.write_text(text := json.dumps(STORED_V1 | change))

    for _ in range(2):
        with fails_with("backups_unreadable"):
            await upload(rig, "New")
    assert file.read_text() == text


async def test_projectors_of_one_title_have_backups_that_can_be_told_apart(bench, rig):
    twins = [await bench.add("pt_rz470", settle=0) for _ in range(2)]
    for contrast, twin in enumerate(twins):
        preset = SNAPSHOT | {"settings": {"contrast": contrast}}
        await twin.action("backup_settings", name="Day", snapshot=preset)

    with fails_with("backup_ambiguous"):
        await rig.action("get_backup", name="Day")
    others = (await rig.action("list_backups"))["of_other_projectors"]
    found = [await rig.action("get_backup", name=other["name"]) for other in others]
    assert [each["settings"]["contrast"] for each in found] == [0, 1]
