"""The rest of the integration beside a user's own commands."""

import json

from tests.cards.conftest import open_page, page  # noqa: F401
from tests.care.common import download
from tests.rig import until
from tests.voice.conftest import hass_config_dir, say  # noqa: F401

from .forms import BUTTON, SELECT, SENSOR, SWITCH, add, remove, settle

MOOD = {
    "name": "Quokka mood",
    "query": "QPM",
    "options": [
        {"name": "Wombat", "command": "VPM:DYN", "reply": "dyn"},
        {"name": "Numbat", "command": "VPM:STD", "reply": "std"},
    ],
}


async def test_backups_and_the_hardware_check_leave_them_out(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    await add(rig, "select", **MOOD)

    backup = await rig.action("backup_settings", name="all")
    await rig.set("Quokka mood", "wombat")
    await rig.set("contrast", 5)
    restored = await rig.action("restore_settings", name="all")
    report = await rig.action("check_hardware")

    assert restored["changed"]
    assert restored["refused"] == {}
    assert report["read"]
    assert "own_" not in json.dumps([backup, restored, report])


async def test_a_generic_profile_learns_the_same_and_tells_none_of_the_words(bench):
    rig = await bench.add(
        "pt_current", data={"model": "panasonic_generic"}, phase="on", settle=90
    )
    learnt = (await download(rig.hass, rig.entry))["state"]["learnt"]
    key = await add(rig, "select", **MOOD)
    naming = await add(rig, "button", name="Quokka", command="VXX:ABCS1=Wombat")
    rig.projector.answer_next(b"ABCS1", b"\x02VXX:ABCS1=Wombat\x03")
    await rig.call("press", naming)
    await rig.call("select_option", key, option="Wombat")

    reports = [await download(rig.hass, rig.entry)]
    await remove(rig, key)
    reports.append(await download(rig.hass, rig.entry))

    for report in reports:
        assert report["state"]["learnt"] == learnt
        for word in ("quokka", "wombat", "numbat"):
            assert word not in json.dumps(report).casefold()


async def test_the_card_shows_and_sets_them(bench, page):  # noqa: F811
    rig = await bench.add("pt_rz470", phase="on", settle=3)
    card = await page.card(rig)
    kinds = {"sensor": SENSOR, "switch": SWITCH, "select": SELECT, "button": BUTTON}
    for platform, typed in kinds.items():
        await add(rig, platform, **typed)
    await until(lambda: "own_open_it" in card.settings)

    own = {s["name"]: s["kind"]["type"] for s in card["settings"] if s["menu"] == "own"}
    assert own == {
        "Level": "reading",
        "Still": "toggle",
        "Daylight": "choice",
        "Open it": "key",
    }
    assert card["menus"][-1]["name"] == "Your own commands"
    watch = await page.subscribe("watch", rig, keys=["own_daylight"])
    await page.set(rig, "own_daylight", "By itself")
    await until(lambda: watch["own_daylight"] == {"value": "By itself"})


async def test_voice_switches_them_and_still_understands_the_rest(bench, say):  # noqa: F811
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(rig, "switch", **SWITCH | {"name": "Quokka"})
    for name in ("(a|b) {c} <d> [e", "Video", "Dynamic"):
        await add(rig, "sensor", name=name, query="QVB")

    await say("switch the projector to video")
    await say("set the projector's picture mode to dynamic")
    assert (rig.state("input"), rig.state("picture_mode")) == ("video", "dynamic")

    for word in ("on", "off"):
        await say(f"turn {word} the projector quokka")
        # The agent answers before the projector has.
        await settle(rig, 5)
        assert (rig.state(key), rig.state()) == (word, "on")
