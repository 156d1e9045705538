"""Options that the first release showed as raw codes, and that the tables now list."""

import asyncio

import pytest

from ..rig import until

INPUTS = "HD1 DP1 AU1,SD1"


async def upgraded(hass, hass_storage, bench, model, seen, **more):
    """Return a generic profile whose store is as the first release left it."""
    profile = {"model": "panasonic_generic"} if model == "pt_current" else {}
    rig = await bench.add(model, phase="on", settle=0, data=profile, **more)
    await hass.config_entries.async_unload(rig.entry.entry_id)
    data = {"model": rig.entry.data["model"], "learnt": [*seen], "seen": seen}
    hass_storage[f"projector_rs232.{rig.entry.entry_id}"]["data"] = data
    await hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(90)
    return rig


@pytest.mark.parametrize(
    ("model", "emulated", "code", "name"),
    [
        ("pt_current", {"inputs": INPUTS}, "DP1", "displayport"),
        ("pt_current", {"inputs": INPUTS}, "AU1,SD1", "slot_1_sdi_1"),
        ("cp_later", {"series": "LW650"}, "code_7", "bnc"),
    ],
)
async def test_a_code_that_was_shown_stays(
    hass, hass_storage, bench, model, emulated, code, name
):
    seen = {"input": [code]}
    rig = await upgraded(hass, hass_storage, bench, model, seen, **emulated)
    first = rig.state("input")

    await rig.call("select_option", "input", option=code)
    assert rig.state("input") == await rig.get("input") == code
    assert rig.attributes()["source"] == code
    assert rig.attributes("input")["options"].count(code) == 1
    assert name not in rig.attributes("input")["options"]

    await rig.set("input", first)
    await rig.set("input", name)
    assert rig.state("input") == code


async def test_its_name_and_its_backups_stay(hass, hass_storage, bench):
    options = {"source_names": {"DP1": "Lectern"}, "hidden_sources": ["AU1,SD1"]}
    seen = {"input": ["DP1", "AU1,SD1"]}
    rig = await upgraded(
        hass,
        hass_storage,
        bench,
        "pt_current",
        seen,
        inputs=INPUTS,
        options=options,
    )
    assert rig.attributes()["source_list"] == ["HDMI 1", "Lectern"]
    await rig.call("select_source", source="Lectern")
    await until(lambda: rig.state("input") == "DP1")
    snapshot = await rig.action("backup_settings", name="A")
    await rig.set("picture_mode", "cinema")

    report = await rig.action("restore_settings", name="A")

    assert snapshot["input"] == "DP1"
    assert (list(report["changed"]), report["refused"]) == (["picture_mode"], {})
