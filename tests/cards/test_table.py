"""What a card is told of a model."""

import pytest

from custom_components.projector_rs232.protocol import MODELS
from tests.own_commands.forms import SELECT, add
from tests.rig import ONE_PER_MANUAL, until


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_every_command_is_described_under_a_named_menu(bench, page, model):
    card = await page.card(await bench.add(model, settle=0))

    assert {s["key"]: s["name"] for s in card["settings"]} == {
        command.key: command.label for command in MODELS[model].table
    }
    assert {m["key"] for m in card["menus"]} == {s["menu"] for s in card["settings"]}
    # A kind that the cards did not know would be shown as a mere reading.
    assert [
        s["key"]
        for s in card["settings"]
        if s["writes"] and s["kind"]["type"] == "reading"
    ] == []


async def test_each_kind_carries_what_its_control_needs(bench, page):
    settings = (await page.card(await bench.add("pt_rz470", settle=0))).settings

    contrast = {"type": "range", "min": -31, "max": 31, "step": 1, "unit": None}
    assert settings["contrast"]["kind"] == contrast
    assert {"value": "cinema", "name": "Cinema"} in (
        settings["picture_mode"]["kind"]["options"]
    )
    slot = settings["schedule_1_slot_01"]["kind"]["fields"]
    assert [(f["key"], f["name"], f["kind"]["type"]) for f in slot] == [
        ("action", "Action", "choice"),
        ("time", "Time", "time"),
    ]
    assert settings["projector_hours"]["kind"] == {"type": "reading", "unit": "h"}
    assert settings["projector_hours"]["writes"] == []
    assert (settings["menu"]["kind"], settings["menu"]["reads"]) == (
        {"type": "key"},
        [],
    )


async def test_names_are_in_the_users_language_or_else_in_english(hass, bench, page):
    rig = await bench.add("pt_f300", settle=0)
    english = (await page.card(rig)).settings

    unknown = (await page.card(rig, language="tlh")).settings

    assert unknown == english
    german = await page.card(rig, language="de")
    assert english["contrast"]["name"] == "Contrast"
    assert german.settings["contrast"]["name"] == "Kontrast"
    assert "Bild" in [menu["name"] for menu in german["menus"]]


async def test_sources_are_the_users_own_and_stay_text(bench, page):
    name = "<img src=x onerror=alert(1)> {0}"
    options = {"source_names": {"video": name}, "hidden_sources": ["dvi"]}
    rig = await bench.add("pt_f300", phase="on", options=options, title="<b>Hall</b>")
    card = await page.card(rig)

    offered = card.settings["input"]["kind"]["options"]
    assert [option["name"] for option in offered] == rig.attributes()["source_list"]
    assert {"value": "video", "name": name} in offered
    assert "dvi" not in [option["value"] for option in offered]
    await page.set(rig, "input", "video")
    assert (card["name"], card["source"]) == ("<b>Hall</b>", name)


async def test_a_source_named_like_another_input_is_not_mistaken_for_it(bench, page):
    options = {"source_names": {"video": "DVI", "dvi": "Video"}}
    rig = await bench.add("pt_f300", phase="on", options=options)
    offered = (await page.card(rig)).settings["input"]["kind"]["options"]
    (value,) = (option["value"] for option in offered if option["name"] == "DVI")

    await page.set(rig, "input", value)

    assert (rig.state("input"), rig.attributes()["source"]) == ("video", "DVI")


async def test_a_generic_profile_gains_what_the_projector_shows_it_has(bench, page):
    rig = await bench.add("cp_later")
    card = await page.card(rig)
    assert "freeze" not in card.settings

    await page.set(rig, "power", True)

    await until(lambda: "freeze" in card.settings, within=200)


@pytest.mark.parametrize(
    ("model", "via", "lens"),
    [
        ("dla_g20", "pty", {"axes": ["zoom", "focus"], "has_speeds": False}),
        ("pt_f300", "pty", None),
        ("pt_rz470", "lan", None),
    ],
)
async def test_a_lens_is_offered_only_where_it_can_move(bench, page, model, via, lens):
    card = await page.card(await bench.add(model, via=via, settle=0))

    assert card["lens"] == lens


async def test_an_own_command_joins_an_open_card_under_its_users_names(bench, page):
    rig = await bench.add("pt_rz470", phase="on")
    card = await page.card(rig)

    await add(rig, "select", **SELECT)

    setting = card.settings["own_daylight"]
    options = {each["name"]: each["value"] for each in setting["kind"]["options"]}
    assert (setting["name"], list(options)) == ("Daylight", ["None", "By itself", "+1"])
    assert card["menus"][-1]["name"] == "Your own commands"
    await page.set(rig, "own_daylight", options["+1"])
    assert any(b"DLVI0=+00003" in frame for frame in rig.sent())
