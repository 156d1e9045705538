"""What the phase forbids for now is held, and then carried out or reported."""

import asyncio

import pytest

from ..rig import ONE_PER_MANUAL, until
from .common import count, fails_with, on_video, power_commands

SLOWEST = {
    "pt_dz12000": {"warm_up": 60, "deaf": 60},
    "pt_rz470": {"refuses_for": 50},
    "pt_f300": {"warm_up": 60, "deaf": 60},
    "dla_g20": {"warm_up": 65},
    "cp_s210": {"warm_up": 55},
}


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
@pytest.mark.parametrize("phase", ["standby", "warming", "on", "cooling"])
async def test_one_script_without_delays(bench, clock, failures, history, model, phase):
    rig = await bench.add(
        model, phase="on" if phase in ("on", "cooling") else "standby", **SLOWEST[model]
    )
    if phase in ("warming", "cooling"):
        await rig.call("turn_on" if phase == "warming" else "turn_off")
        await asyncio.sleep(5)
    player = history(rig)
    setting, value = (
        ("aspect", "16_9") if model == "dla_g20" else ("picture_mode", "cinema")
    )

    started = clock.time()
    await rig.call("turn_on")
    await rig.call("select_source", source="Video")
    await rig.call("select_option", setting, option=value)
    assert clock.time() - started < 5

    if phase != "on":
        held = rig.attributes("held_requests")["requests"]
        assert held == {
            **({"power": True} if phase == "cooling" else {}),
            "input": "video",
            setting: value,
        }
    await rig.reaches("held_requests", "0", within=300)
    assert (rig.projector.phase, on_video(rig.projector)) == ("on", True)
    assert await rig.get(setting) == value
    assert player() == ([] if phase in ("on", "warming") else ["on"])
    assert failures() == []


async def test_calls_made_at_the_same_moment_work_too(bench):
    rig = await bench.add("pt_dz12000")

    await asyncio.gather(rig.call("turn_on"), rig.set("contrast", -7))

    await until(lambda: rig.projector.values["VCN"] == "025", within=90)


async def test_a_mode_is_set_after_the_input_that_it_belongs_to(bench):
    rig = await bench.add("pt_rz470", mode_per_input=True, refuses_for=20)
    await rig.call("turn_on")
    await rig.call("select_source", source="Video")
    await rig.set("picture_mode", "cinema")

    await rig.reaches("held_requests", "0", within=60)
    assert (rig.projector.values["IIS"], rig.projector.values["VPM"]) == ("VID", "CIN")


async def test_a_held_volume_is_scaled_once_the_jvc_has_told_its_range(bench):
    rig = await bench.add("dla_g20")
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=1)
    assert rig.attributes("held_requests")["requests"] == {"volume": "100%"}

    await rig.reaches("held_requests", "0", within=60)
    assert rig.attributes()["volume_level"] == 1
    assert 0 < rig.projector.values["U20"] < 1000


async def test_the_latest_hold_per_setting_wins(bench):
    rig = await bench.add("pt_dz12000")
    await rig.call("turn_on")
    for source in ("RGB 1", "S-Video", "Video"):
        await rig.call("select_source", source=source)

    await rig.reaches("input", "video", within=90)
    assert count(rig, b"IIS") == 1


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_a_turn_off_while_warming_is_held_and_drops_the_rest(
    bench, failures, history, model
):
    rig = await bench.add(model, **SLOWEST[model])
    player = history(rig)
    await rig.call("turn_on")
    await rig.call("select_source", source="Video")
    await rig.call("turn_off")
    assert rig.attributes("held_requests")["requests"] == {"power": False}

    await asyncio.sleep(300)
    assert (rig.projector.phase, on_video(rig.projector)) == ("standby", False)
    assert player() == ["on", "off"]
    assert failures() == []


async def test_a_turn_off_cancels_a_held_turn_on(bench):
    rig = await bench.add("dla_g20", phase="on")
    await rig.call("turn_off")
    await rig.call("turn_on")
    await rig.call("turn_off")

    await asyncio.sleep(200)
    assert power_commands(rig) == ["off"]


async def test_standby_takes_what_the_model_accepts_and_refuses_the_rest(bench):
    rig = await bench.add("pt_dz12000")

    await rig.call("select_source", source="Video")
    assert on_video(rig.projector)
    with fails_with("not_while_standby", "Contrast.*Turn it on first"):
        await rig.set("contrast", 3)
    assert count(rig, b"VCN") == 0


async def test_keys_and_lens_moves_are_never_held(bench):
    rig = await bench.add("pt_dz12000")
    await rig.call("turn_on")

    with fails_with("not_while_warming"):
        await rig.call("send_command", "remote", command="menu")
    with fails_with("not_while_warming"):
        await rig.action("move_lens", axis="zoom", direction="plus")
    await asyncio.sleep(100)
    assert count(rig, b"OMN") == count(rig, b"\xb1\x7c") == 0


async def test_refusals_are_retried_for_a_minute_and_then_reported(
    bench, failures, notifications
):
    rig = await bench.add("pt_rz470")
    rig.projector.signal = False
    await rig.call("turn_on")
    await rig.set("contrast", 5)
    await rig.reaches("power_state", "on")

    await rig.call("turn_on", "av_mute")
    assert rig.state("av_mute") == "on"
    assert await until(failures, within=66) > 55
    assert failures() == [("contrast", "refused_not_now")]
    assert "no signal" in notifications[0]
    with fails_with("refused_not_now"):
        await rig.set("contrast", 5)


async def test_a_hold_that_is_five_minutes_overdue_is_reported(bench, failures):
    rig = await bench.add("pt_dz12000", phase="on", cool_down=1000)
    await rig.call("turn_off")
    await rig.call("turn_on")
    await rig.set("contrast", 3)

    assert await until(failures, within=305) > 295
    assert [setting for setting, _ in failures()] == ["power", "contrast"]
    assert failures()[0][1] == "overdue"
    assert rig.state() == "off"


async def test_a_start_that_is_never_seen_to_end_is_reported(bench, failures):
    rig = await bench.add("pt_dz12000")
    await rig.call("turn_on")
    rig.projector.cut_mains()

    await until(failures, within=320)
    assert failures() == [("power", "overdue")]


async def test_no_hold_survives_a_reload_and_the_user_is_told(bench, failures):
    rig = await bench.add("dla_g20")
    await rig.call("turn_on")
    await rig.call("select_source", source="Video")
    await rig.reload()

    await rig.reaches("power_state", "on", within=90)
    await asyncio.sleep(30)
    assert not on_video(rig.projector)
    assert failures() == [("input", "unloaded")]


async def test_a_slider_sends_its_latest_value(bench):
    rig = await bench.add("pt_rz470", phase="on")
    moves = []
    for level in range(41):
        moves.append(
            asyncio.create_task(rig.call("volume_set", volume_level=level / 63))
        )
        await asyncio.sleep(0.05)
    await asyncio.gather(*moves)

    assert rig.projector.values["AVL"] == "040"
    assert 2 <= count(rig, b"AVL") <= 5


async def test_a_request_outlives_its_cancelled_caller(bench, failures):
    rig = await bench.add("pt_rz470", phase="on")
    rig.projector.signal = False
    for setting, value in (("volume", 9), ("contrast", 9)):
        call = asyncio.create_task(rig.set(setting, value))
        await asyncio.sleep(0.01)
        call.cancel()

    await asyncio.sleep(5)
    assert rig.projector.values["AVL"] == "009"
    assert failures() == [("contrast", "refused_not_now")]


async def test_a_users_text_stays_text_in_a_notification(bench, notifications):
    rig = await bench.add("pt_dz12000", title="<b>[Hall](x)")
    await rig.call("turn_on")
    await rig.set("contrast", 1)
    await rig.reload()

    assert notifications[0].startswith(r"\<b\>\[Hall\](x), Contrast")
