"""Installed as users install it, into an empty folder, the integration does the main job."""

import json
import re
import shutil
import subprocess
from zipfile import ZipFile

from aiohttp import ClientSession
import pytest

from custom_components.projector_rs232.cards import BUNDLE
import emulator
from tools.client import DOMAIN
from tools.instance import Instance

from .demo import ROOT, complaints
from .remote import Remote

pytestmark = pytest.mark.xdist_group("live")


def release(*arguments):
    command = [ROOT / "scripts/release", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def from_zip(target, scratch):
    """Unpack the release as HACS does."""
    assert release("--folder", scratch).returncode == 0
    name = json.loads((ROOT / "hacs.json").read_text())["filename"]
    with ZipFile(scratch / name) as archive:
        archive.extractall(target)


def from_git(target, scratch):
    """Copy the folder out of a clone, which has only what is committed."""
    if not (ROOT / ".git").exists():
        pytest.skip("not a git checkout")
    subprocess.run(["git", "clone", "--depth=1", ROOT.as_uri(), scratch], check=True)
    shutil.copytree(scratch / "custom_components" / DOMAIN, target)


async def served_cards(url):
    """Return the module that the frontend's page loads for the cards."""
    async with ClientSession(url, raise_for_status=True) as session:
        page = await (await session.get("/")).text()
        (address,) = re.findall(rf'import\("(/{DOMAIN}/[^"]+)"\)', page)
        return await (await session.get(address)).read()


@pytest.mark.parametrize(
    ("install", "model", "name", "hours"),
    [
        (from_zip, "pt_f300", "PT-F300", "1234"),
        (from_git, "cp_s210", "CP-S210", "412"),
    ],
    ids=["zip", "git"],
)
async def test_main_job(tmp_path, install, model, name, hours):
    folder = tmp_path / "config"
    install(folder / "custom_components" / DOMAIN, tmp_path / "download")
    projector = emulator.create(model, warm_up=2, cool_down=2)
    wire = emulator.Wire(projector)
    port = emulator.PtyPort(wire, tmp_path / "tty")
    instance = Instance(folder, "a password")
    await port.start()
    try:
        async with instance.running() as client:
            await client.add_projector(model, port.device)
            remote = await Remote.of(client, name)
            await remote.reaches("power_state", "standby")

            assert await served_cards(instance.url) == BUNDLE.read_bytes()

            await remote.call("turn_on")
            await remote.reaches("power_state", "on")
            assert projector.phase == "on"

            await remote.call("select_source", source="Video")
            await remote.reaches("input", "video")
            await remote.reaches("lamp_hours", hours)

            await remote.call("turn_off")
            await remote.reaches("power_state", "standby")
            assert projector.phase == "standby"
    finally:
        await port.stop()
        wire.close()
        projector.close()
    assert complaints(instance.log) == []


def test_the_zip_is_the_same_each_time_and_holds_no_caches(tmp_path):
    first, second = (release("--folder", tmp_path / name) for name in "ab")
    (one,), (other,) = (tmp_path / "a").iterdir(), (tmp_path / "b").iterdir()

    assert (first.stdout, second.stdout) == (f"{one}\n", f"{other}\n")
    assert one.read_bytes() == other.read_bytes()
    with ZipFile(one) as archive:
        names = archive.namelist()
    assert {"manifest.json", "translations/en.json", "brand/icon.png"} <= set(names)
    assert "blueprints/script/projector_rs232/movie_night.yaml" in names
    assert [name for name in names if "__pycache__" in name] == []


def test_a_tag_must_match_the_manifest(tmp_path):
    manifest = ROOT / "custom_components" / DOMAIN / "manifest.json"
    version = json.loads(manifest.read_text())["version"]

    wrong = release("--folder", tmp_path, "--tag", "v0.0.0")
    assert wrong.returncode == 2
    assert f"manifest.json says {version}" in wrong.stderr
    assert list(tmp_path.iterdir()) == []

    assert release("--folder", tmp_path, "--tag", f"v{version}").returncode == 0
