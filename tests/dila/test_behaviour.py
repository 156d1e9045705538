"""A D-ILA in use: its generations, its silences, its lens memory and its faults."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from .common import add, orders, times_asked

LINKS = pytest.mark.parametrize("via", ["pty", "lan"])


async def test_an_unknown_model_gets_what_all_share(bench):
    rig = await add(bench, "Z9Z9")
    await rig.call("select_source", source="HDMI 2")
    await rig.call("send_command", "remote", command="menu")
    assert orders(rig) == ["IP7", "RC732E"]
    assert rig.state("signal_present") == "on"
    assert not {"picture_mode", "lens_memory"} & rig.entities().keys()


async def test_the_generation_is_known_in_standby_and_after_a_reload(bench):
    rig = await add(bench, phase="standby")
    options = rig.attributes("picture_mode")["options"]
    assert "frame_adapt_hdr" in options
    rig.projector.answers_only = {b"PW"}
    await rig.reload()
    assert rig.attributes("picture_mode")["options"] == options


@LINKS
@pytest.mark.parametrize("generation", ["X30", "NZ7"])
async def test_a_scene_is_held_through_warm_up(bench, caplog, generation, via):
    rig = await add(bench, generation, phase="standby", via=via, settle=20)
    await rig.call("turn_on")
    await rig.call("select_source", source="HDMI 2")
    await rig.call("select_option", "picture_mode", option="cinema")
    await rig.call("select_option", "lens_memory", option="2")

    await rig.reaches("lens_memory", "2", within=150)
    await rig.reaches("picture_mode", "cinema")
    await rig.reaches("input", "hdmi_2")
    values = rig.projector.values
    assert (values["IP"], values["PMPM"]) == ("7", "01")
    assert rig.projector.lens_loads == ["1"]
    assert "unavailable" not in caplog.text


@LINKS
@pytest.mark.parametrize(("generation", "assumed"), [("X5500", True), ("NZ7", False)])
async def test_a_slow_lens_is_no_outage(bench, caplog, generation, assumed, via):
    rig = await add(bench, generation, via=via, settle=60)
    rig.projector.lens_time = 50
    assert rig.state("lens_memory") == ("unknown" if assumed else "1")

    await rig.call("select_option", "lens_memory", option="3")
    await rig.reaches("lens_memory", "3", within=60)
    await asyncio.sleep(30)
    assert rig.projector.lens_loads == ["2"]
    assert rig.attributes("lens_memory").get("assumed_state", False) == assumed
    assert "unavailable" not in caplog.text


async def test_saving_a_lens_memory_needs_confirming(bench):
    rig = await add(bench, "X5500")
    with pytest.raises(HomeAssistantError, match="overwrites a lens memory"):
        await rig.set("lens_memory_save", 2)
    assert not rig.projector.lens_saved
    await rig.set("lens_memory_save", 2, confirm=True)
    assert rig.projector.lens_saved == {"1"}
    assert "lens_memory_save" not in rig.entities()


@LINKS
async def test_an_unsupported_query_is_no_outage_and_is_seldom_asked(
    bench, clock, caplog, via
):
    rig = await add(bench, lacks={"PMLP"}, via=via, settle=120)
    since = clock.time()
    await asyncio.sleep(600)
    assert rig.state("light_power") == "unknown"
    assert times_asked(rig, "PMLP", since) <= times_asked(rig, "PMPM", since) / 3
    assert "unavailable" not in caplog.text


async def test_what_the_signal_rules_out_is_not_asked(bench):
    rig = await add(bench)
    rig.projector.signal = False
    rig.projector.values["PMLL"] = "1"
    for setting in ("color_depth", "hdr_processing", "laser_dimming"):
        assert await rig.get(setting) is None
    assert not any(times_asked(rig, code) for code in ("IFDC", "PMHP", "PMDC"))
    await rig.reaches("signal_present", "off", within=40)


@LINKS
async def test_a_command_that_is_ignored_fails_and_is_no_outage(bench, caplog, via):
    rig = await add(bench, via=via, settle=70)
    rig.projector.accepts["PMLP"] = []
    with pytest.raises(HomeAssistantError):
        await rig.set("light_power", "high")
    await asyncio.sleep(20)
    assert rig.state("light_power") != "high"
    assert "unavailable" not in caplog.text


async def test_an_ack_is_no_proof(bench):
    rig = await add(bench, settle=70)
    rig.projector.accepts["PMLP"] = []
    rig.projector.values["PMLP"] = "0"
    rig.projector.answer_next(b"PMLP1", b"\x06\x89\x01PM\n", times=5)
    with pytest.raises(HomeAssistantError, match="low"):
        await rig.set("light_power", "high")


@LINKS
async def test_data_that_waits_for_the_handset_is_never_another_value(bench, via):
    rig = await add(bench, via=via, settle=60)
    bench.expects_breaches = True
    rig.projector.values |= {"PMLP": "1", "PMLL": "0"}
    rig.projector.use_handset(5)
    asked = [rig.get("light_power"), rig.get("low_latency")]
    light, latency = await asyncio.gather(*asked, return_exceptions=True)
    assert light == "high" or isinstance(light, HomeAssistantError)
    assert latency is False


async def test_an_ack_and_its_data_may_come_apart(bench):
    rig = await add(bench)
    rig.projector.data_delay = 0.7
    rig.projector.values["PMPM"] = "14"
    assert await rig.get("picture_mode") == "hlg"


async def test_a_fault_is_a_problem_until_it_is_over(bench):
    rig = await add(bench)
    rig.projector.raise_fault()
    await rig.reaches("power_state", "fault")
    assert rig.attributes("problem")["faults"] == ["Emergency mode"]
    rig.projector.enter("standby")
    await rig.reaches("problem", "off")


async def test_a_backup_restores_the_settings(bench):
    rig = await add(bench, "X5500")
    values = rig.projector.values
    values |= {"PMCN": "0014", "PMLP": "1", "INVS": "1"}
    before = dict(values)
    await rig.action("backup_settings", name="Cinema")

    values |= {"PMCN": "0000", "PMLP": "0", "INVS": "0"}
    await rig.action("restore_settings", name="Cinema")
    assert values == before
    assert rig.projector.lens_loads == []


async def test_an_assumed_av_mute_ends_with_the_power(bench):
    rig = await add(bench, "X30")
    await rig.call("turn_on", "av_mute")
    assert (rig.state("av_mute"), rig.projector.hidden) == ("on", True)
    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=90)
    await rig.call("turn_on")
    await asyncio.sleep(90)
    assert not rig.projector.hidden
    assert rig.state("av_mute") != "on"


@LINKS
@pytest.mark.parametrize("generation", ["X5500", "NZ7"])
async def test_a_lens_that_moves_after_its_ack(bench, caplog, generation, via):
    rig = await add(bench, generation, via=via, settle=60)
    # The emulator counts on a late ACK, so it takes each poll meanwhile for a breach.
    bench.expects_breaches = True
    rig.projector.lens_time = 40
    rig.projector.answer_next(b"INML2", b"\x06\x89\x01IN\n")

    await rig.call("select_option", "lens_memory", option="3")
    await asyncio.sleep(60)
    assert rig.state("lens_memory") == "3"
    assert rig.projector.lens_loads == ["2"]
    assert "unavailable" not in caplog.text


async def test_a_key_whose_ack_is_lost_is_not_pressed_twice(bench):
    rig = await add(bench)
    rig.projector.answer_next(b"RC731D", b"")
    with pytest.raises(HomeAssistantError):
        await rig.call("press", "hide")
    assert rig.projector.keys == ["1D"]


async def test_a_turn_off_whose_ack_is_lost_succeeds(bench):
    rig = await add(bench)
    rig.projector.answer_next(b"PW0", b"")
    await rig.call("turn_off")
    await rig.reaches("power_state", "cooling")


@LINKS
async def test_a_turn_on_while_it_cools_is_held(bench, via):
    rig = await add(bench, via=via, phase="cooling")
    await rig.call("turn_on")
    await rig.reaches("power_state", "on", within=150)
    assert orders(rig) == ["PW1"]
