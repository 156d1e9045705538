"""Each command checks what its user may do with that projector."""

import asyncio

import pytest

from tests.rig import until

from .page import ApiError

READ = {"read": True}
LENS = {"axis": "zoom", "direction": "plus", "speed": "slow"}
READING = {"projector": {"language": "en"}, "watch": {"keys": ["contrast"]}}
CONTROLLING = {
    "set": {"setting": "av_mute", "value": True},
    "move_lens": LENS,
    "acknowledge_faults": {},
    "last_check": {},
}


async def refusal(request):
    with pytest.raises(ApiError) as caught:
        await request
    return caught.value


async def test_a_user_sees_and_controls_only_what_is_granted(bench, open_page):
    # Home Assistant logs each attempt.
    bench.expects_errors = True
    own, seen, hidden = [await bench.add("dla_g20", phase="on") for _ in range(3)]
    page = await open_page(
        {"entity_ids": {own.entity_id(): True, seen.entity_id(): READ}}
    )

    overview = await page.subscribe("overview")
    assert {key: row["can_control"] for key, row in overview.views.items()} == {
        own.entity_id(): True,
        seen.entity_id(): False,
    }
    for name, fields in (READING | CONTROLLING).items():
        assert (await refusal(page.ask(name, hidden, **fields))).code == "unauthorized"
    for name, fields in CONTROLLING.items():
        assert (await refusal(page.ask(name, seen, **fields))).code == "unauthorized"
        await page.ask(name, own, **fields)
    assert not (await page.card(seen))["can_control"]
    assert [rig.state("av_mute") for rig in (own, seen, hidden)] == ["on", "off", "off"]


async def test_a_right_that_is_taken_away_ends_the_news(bench, open_page):
    rig = await bench.add("pt_f300", phase="on")
    page = await open_page({"all": READ})
    card = await page.card(rig)

    page.user.mock_policy({"entities": {}})
    await rig.set("input", "video")

    await until(lambda: card.views == {})
    assert "Video" not in [
        (event["changes"][rig.entity_id()] or {}).get("source") for event in card.events
    ]


async def test_a_dangerous_setting_needs_an_admin_who_confirms(bench, open_page):
    bench.expects_errors = True
    rig = await bench.add("cp_s210", phase="on")
    admin, user = await open_page(), await open_page(True)

    assert "reset_lamp_hours" not in (await user.card(rig)).settings
    setting = (await admin.card(rig)).settings["reset_lamp_hours"]
    assert setting["danger"] == "erases_lamp_hours"
    denied = await refusal(user.set(rig, "reset_lamp_hours", confirm=True))
    unconfirmed = await refusal(admin.set(rig, "reset_lamp_hours"))
    assert (denied.code, unconfirmed.key) == ("unauthorized", "needs_confirm")
    assert await rig.get("lamp_hours") == 412

    await admin.set(rig, "reset_lamp_hours", confirm=True)
    assert await rig.get("lamp_hours") == 0


async def test_a_user_may_read_a_dangerous_setting(bench, open_page):
    rig = await bench.add("pt_rz470", settle=0)

    setting = (await (await open_page(True)).card(rig)).settings["baudrate"]

    assert (bool(setting["reads"]), setting["writes"]) == (True, [])


async def test_blank_all_needs_every_projector_on_the_port(bench, open_page):
    bench.expects_errors = True
    own, other = await bench.add_chain("pt_rz470", "pt_rz470", phase="on")
    page = await open_page({"entity_ids": {own.entity_id(): True}})

    denied = await refusal(page.set(own, "av_mute", True, whole_port=True))

    await asyncio.sleep(20)
    assert (denied.code, other.state("av_mute")) == ("unauthorized", "off")


async def test_bad_input_is_refused_with_its_cause(bench, page):
    bench.expects_errors = True
    rig = await bench.add("pt_f300", phase="on")
    television = {"entity_id": "media_player.tv"}

    assert (await refusal(page.set(rig, "contrast", 999))).key == "invalid_value"
    assert (await refusal(page.set(rig, "contrats", 1))).key == "unknown_setting"
    assert (await refusal(page.set(None, "menu", **television))).key == "no_target"
    assert (await page.subscribe("projector", language="en", **television)).views == {}
    for name, fields in (
        ("projector", {"language": "../../secrets"}),
        ("watch", {"keys": ["contrast"] * 201}),
        ("move_lens", LENS | {"axis": "iris"}),
    ):
        assert (await refusal(page.ask(name, rig, **fields))).code == "invalid_format"
