"""A blanked F300 stays blanked under both readings of its documents."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from .common import count, fails_with, on_video, power_commands


def blanked(rig):
    return rig.projector.values["OSH"] == "1"


async def test_where_queries_leave_the_mute_alone_polling_goes_on(bench):
    rig = await bench.add("pt_f300", phase="on")
    await rig.call("turn_on", "av_mute")
    await asyncio.sleep(300)
    assert blanked(rig)

    rig.projector.values["OSH"] = "0"
    await rig.reaches("av_mute", "off", within=10)
    await asyncio.sleep(60)
    assert not blanked(rig)


async def test_there_a_refusal_does_not_undo_the_remotes_unmute(bench):
    rig = await bench.add("pt_f300", phase="on")
    await rig.call("turn_on", "av_mute")
    await asyncio.sleep(30)

    rig.projector.values["OSH"] = "0"
    rig.projector.signal = False
    with fails_with("refused_not_now"):
        await rig.set("contrast", 2)

    await asyncio.sleep(60)
    assert (blanked(rig), rig.state("av_mute")) == (False, "off")


async def test_where_a_query_ends_it_the_mute_is_restored_and_left_alone(bench, clock):
    rig = await bench.add("pt_f300", phase="on", query_ends_mute=True)

    await rig.call("turn_on", "av_mute")
    since = clock.time()
    await asyncio.sleep(600)
    assert (blanked(rig), rig.state("av_mute"), rig.state()) == (True, "on", "on")
    assert rig.attributes()["assumed_state"] is True
    assert await rig.get("av_mute") is True
    assert rig.sent(since) == []

    await rig.call("turn_off", "av_mute")
    await asyncio.sleep(10)
    assert b"\x02Q$S\x03" in rig.sent(since)

    await rig.call("turn_on", "av_mute")
    await asyncio.sleep(60)
    assert rig.sent()[-1] == b"\x02OSH:1\x03"


@pytest.mark.parametrize("moment", [100, 100.7, 101.4, 102.1, 102.8, 103.5])
async def test_a_blank_from_its_own_remote_is_never_guessed_at(bench, moment):
    rig = await bench.add("pt_f300", phase="on", query_ends_mute=True, settle=moment)
    rig.projector.values["OSH"] = "1"

    await asyncio.sleep(120)
    assert (blanked(rig), rig.state("av_mute"), count(rig, b"OSH")) == (False, "off", 0)


@pytest.mark.parametrize("query_ends_mute", [False, True])
@pytest.mark.parametrize("query", [b"QIN", b"QSH", b"Q$S", b"QFZ"])
async def test_a_stray_refusal_changes_nothing(bench, history, query, query_ends_mute):
    rig = await bench.add(
        "pt_f300", phase="on", query_ends_mute=query_ends_mute, settle=60
    )
    changes = [
        history(rig, key) for key in ("media_player", "input", "av_mute", "freeze")
    ]
    rig.projector.refuse_next(query)

    await asyncio.sleep(120)
    assert [each() for each in changes] == [[]] * 4
    assert count(rig, b"OSH") == 0
    assert count(rig, b"Q$S", rig.hass.loop.time() - 10) >= 5


async def test_nor_does_one_that_meets_the_reading_back_of_a_blank(bench):
    rig = await bench.add("pt_f300", phase="on")
    rig.projector.refuse_next(b"QSH")
    await rig.call("turn_on", "av_mute")

    await asyncio.sleep(30)
    assert (blanked(rig), count(rig, b"OSH")) == (True, 1)
    assert "assumed_state" not in rig.attributes()


async def test_a_request_is_carried_out_and_the_blank_comes_back(bench, failures):
    rig = await bench.add("pt_f300", phase="on", query_ends_mute=True)
    await rig.call("turn_on", "av_mute")

    await rig.call("select_source", source="Video")
    await rig.call("turn_on")
    await asyncio.sleep(300)
    assert (on_video(rig.projector), blanked(rig)) == (True, True)
    assert (rig.state("av_mute"), failures(), power_commands(rig)) == ("on", [], [])


async def test_a_turn_on_starts_one_that_its_remote_has_switched_off(bench):
    rig = await bench.add("pt_f300", phase="on", query_ends_mute=True)
    await rig.call("turn_on", "av_mute")
    rig.projector.press_power(False)
    await asyncio.sleep(8 * 3600)

    await rig.call("turn_on")
    await asyncio.sleep(120)
    assert (rig.projector.phase, blanked(rig)) == ("on", False)
    assert (rig.state("av_mute"), rig.attributes().get("assumed_state")) == (
        "off",
        None,
    )


async def test_a_blank_that_its_remote_has_ended_is_not_brought_back(bench):
    rig = await bench.add("pt_f300", phase="on", query_ends_mute=True)
    await rig.call("turn_on", "av_mute")
    rig.projector.values["OSH"] = "0"

    await rig.call("select_source", source="Video")
    await asyncio.sleep(30)
    assert (blanked(rig), rig.state("av_mute")) == (False, "off")


async def test_a_mute_outlasts_a_reload(bench):
    rig = await bench.add("pt_f300", phase="on", query_ends_mute=True)
    await rig.call("turn_on", "av_mute")
    await rig.reload()

    await asyncio.sleep(120)
    assert (blanked(rig), rig.state("av_mute")) == (True, "on")


async def test_it_can_be_turned_off_while_blanked(bench):
    rig = await bench.add("pt_f300", phase="on", query_ends_mute=True)
    await rig.call("turn_on", "av_mute")

    await rig.call("turn_off")
    await rig.reaches("power_state", "cooling", within=5)


@pytest.mark.parametrize("query_ends_mute", [False, True])
async def test_other_refusals_never_blank_the_screen(bench, query_ends_mute):
    rig = await bench.add("pt_f300", query_ends_mute=query_ends_mute)
    for _ in range(3):
        rig.projector.press_power(True)
        await asyncio.sleep(150)
        rig.projector.signal = False
        await asyncio.sleep(100)
        rig.projector.signal = True
        rig.projector.press_power(False)
        await asyncio.sleep(151)

    assert not any(b"OSH" in frame for frame in rig.sent())


async def test_nor_does_a_refusal_that_comes_after_its_time_out(bench):
    rig = await bench.add(
        "pt_f300", phase="on", options={"polling_speed": "quiet"}, settle=100
    )
    await rig.get("input")
    rig.projector.signal = False
    rig.wire.delay_next(10.3)
    request = asyncio.create_task(rig.set("contrast", 2))
    await asyncio.sleep(5)
    rig.wire.delay_next(3.5)

    with pytest.raises(HomeAssistantError):
        await request
    await asyncio.sleep(60)
    assert not blanked(rig)
