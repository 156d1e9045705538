"""What is read for a card, and what it is told as the projector changes."""

import asyncio

from homeassistant.helpers import area_registry as ar, device_registry as dr
import pytest

from tests.rig import until

from .page import ApiError

CONTRAST, BRIGHTNESS = b"QVR", b"QVB"


def asked(rig, code, since=0.0):
    return sum(code in frame for frame in rig.sent(since))


@pytest.mark.parametrize("end", ["unsubscribe", "disconnect"])
async def test_only_what_is_in_view_is_read_and_only_while_it_is(
    hass, bench, page, end
):
    rig = await bench.add("pt_f300", phase="on")
    await page.card(rig)
    await asyncio.sleep(30)
    assert asked(rig, CONTRAST) == 0

    watch = await page.subscribe("watch", rig, keys=["contrast", "no such setting"])
    await until(lambda: "value" in watch["contrast"], within=3)
    await asyncio.sleep(330)
    assert asked(rig, CONTRAST) >= 2

    await (page.close() if end == "disconnect" else page.unsubscribe(watch))
    await asyncio.sleep(1)
    ended = hass.loop.time()
    await asyncio.sleep(330)
    assert (asked(rig, CONTRAST, ended), asked(rig, BRIGHTNESS)) == (0, 0)


async def test_a_setting_without_an_enabled_entity_can_be_changed(bench, page):
    rig = await bench.add("pt_f300", phase="on")
    watch = await page.subscribe("watch", rig, keys=["contrast"])

    await page.set(rig, "contrast", 7)

    assert rig.entities()["contrast"].disabled
    assert watch["contrast"] == {"value": 7}
    assert await rig.get("contrast") == 7


async def test_a_refused_setting_says_why(bench, page):
    rig = await bench.add("pt_f300", phase="on", lacks="QVR VCN")

    watch = await page.subscribe("watch", rig, keys=["contrast"])

    await until(lambda: watch["contrast"]["reason"])
    assert watch["contrast"]["reason"]["translation_key"].startswith("refused_")
    with pytest.raises(ApiError, match=r"Contrast.*refused"):
        await page.set(rig, "contrast", 7)


async def test_the_phase_its_start_and_a_held_request_are_shown(bench, page):
    rig = await bench.add("pt_f300")
    card = await page.card(rig)
    assert (card["phase"], card["is_on"]) == ("standby", False)

    await page.set(rig, "power", True)
    await page.set(rig, "input", "video")
    await until(lambda: card["phase"] == "warming")
    warming_since = card["phase_since"]
    assert (card["is_on"], card["held"]) == (True, {"input": "video"})

    await until(lambda: card["source"] == "Video", within=120)
    assert (card["phase"], card["held"]) == ("on", {})
    assert card["phase_since"] > warming_since


async def test_a_card_is_told_why_there_is_no_picture(bench, page):
    rig = await bench.add("pt_f300", phase="on")
    card = await page.card(rig)
    assert card["picture"] == "showing"

    await page.set(rig, "av_mute", True)

    assert card["picture"] == "blanked"


async def test_a_held_request_that_fails_reaches_its_own_card_alone(bench, page):
    rig, other = [await bench.add("pt_f300", title=t) for t in ("Hall", "Den")]
    card, others_card = await page.card(rig), await page.card(other)
    await page.set(rig, "power", True)
    await page.set(rig, "input", "video")
    rig.projector.refuse_next(b"IIS", times=1000)

    def failures(subscription):
        return [event["failure"] for event in subscription.events if "failure" in event]

    await until(lambda: failures(card), within=400)
    assert failures(card)[0]["setting"] == "input"
    assert "refused" in failures(card)[0]["message"]
    assert failures(others_card) == []


async def test_an_unreachable_projector_says_why_and_takes_nothing(bench, page):
    rig = await bench.add("pt_f300", phase="on")
    card = await page.card(rig)
    rig.projector.answers_only = {b"nothing"}

    await until(lambda: not card["reachable"], within=60)

    assert card["outage"]["translation_key"] == "no_reply"
    with pytest.raises(ApiError, match="did not answer"):
        await page.set(rig, "freeze", True)


async def test_a_card_follows_its_projector_through_a_reload(hass, bench, page):
    rig = await bench.add("pt_f300", phase="on")
    card = await page.card(rig)
    watch = await page.subscribe("watch", rig, keys=["contrast"])

    await hass.config_entries.async_unload(rig.entry.entry_id)
    await until(lambda: card.views == watch.views == {})
    await hass.config_entries.async_setup(rig.entry.entry_id)

    await until(lambda: watch.views and "value" in watch["contrast"])
    assert (card["phase"], "contrast" in card.settings) == ("on", True)


async def test_a_fault_is_named_and_a_latched_one_can_be_cleared(bench, page):
    rig = await bench.add("dla_g20", phase="on")
    card = await page.card(rig)
    assert (card["faults"], card["latches_faults"]) == ([], True)

    rig.projector.raise_fault("E07")
    await until(lambda: card["faults"])
    names = [fault["name"] for fault in card["faults"]]
    assert names == rig.attributes("problem")["faults"]

    await page.ask("acknowledge_faults", rig)
    await until(lambda: names[0] not in [fault["name"] for fault in card["faults"]])


async def test_the_hardware_check_shows_its_progress_and_keeps_its_report(bench, page):
    rig = await bench.add("dla_g20", phase="on")
    card = await page.card(rig)
    assert await page.ask("last_check", rig) is None

    report = await rig.action("check_hardware")

    assert await page.ask("last_check", rig) == report
    changes = [event["changes"][rig.entity_id()] for event in card.events]
    percents = [change["check"]["percent"] for change in changes if change.get("check")]
    assert len(percents) > 10
    assert (percents, card["check"]) == (sorted(percents), None)


async def test_blank_all_reaches_the_whole_port(bench, page):
    first, second = await bench.add_chain("pt_rz470", "pt_rz470", phase="on")
    alone = await bench.add("pt_rz470", phase="on")
    assert [(await page.card(r))["shares_port"] for r in (first, alone)] == [
        True,
        False,
    ]

    await page.set(first, "av_mute", True, whole_port=True)

    await first.reaches("av_mute", "on")
    await second.reaches("av_mute", "on")
    assert alone.state("av_mute") == "off"


async def test_the_overview_sends_each_row_and_then_only_changes(hass, bench, page):
    hall = await bench.add("pt_f300", phase="on", title="Hall")
    overview = await page.subscribe("overview")
    den = await bench.add("pt_rz470", phase="on", title="Den")
    assert overview.views[den.entity_id()] == {
        "name": "Den",
        "area": None,
        "reachable": True,
        "phase": "on",
        "is_on": True,
        "picture": "showing",
        "source": "HDMI",
        "hours": 1234,
        "faults": [],
        "can_control": True,
    }

    overview.events.clear()
    await asyncio.sleep(60)
    area = ar.async_get(hass).async_create("Upstairs")
    device_id = hall.entities()["media_player"].device_id
    dr.async_get(hass).async_update_device(device_id, area_id=area.id)
    await asyncio.sleep(1)
    assert overview.events == [{"changes": {hall.entity_id(): {"area": "Upstairs"}}}]

    dr.async_get(hass).async_update_device(device_id, name_by_user="Stage")
    await until(lambda: overview.views[hall.entity_id()]["name"] == "Stage", within=1)
    await hass.config_entries.async_remove(den.entry.entry_id)
    await until(lambda: list(overview.views) == [hall.entity_id()])
