"""Where standby cannot tell the model, it is looked at again once the projector is on."""

import asyncio

import pytest

from ..rig import until
from .common import description, plug_in, running, serial, shown, submit
from .repairing import go_on, notice, open_repair

LATER_TYPES = {0x20A0, 0x30BA}


@pytest.mark.parametrize(
    ("real", "emulated", "proposed", "corrected"),
    [
        ("pt_fw300", {}, "pt_f300", "pt_fw300"),
        ("pt_fw300nt", {"status_in_standby": False}, "pt_f300", "pt_fw300nt"),
        ("pt_f300nt", {"status_in_standby": False}, "pt_f300", "pt_f300nt"),
        ("cp_later", {"unknown_in_standby": LATER_TYPES}, "cp_s210", "hitachi_generic"),
        ("pt_ae8000", {"phase": "cooling"}, "panasonic_generic", "pt_ae8000"),
    ],
)
async def test_the_correction_is_offered_as_a_repair(
    hass, bench, real, emulated, proposed, corrected
):
    rig = await plug_in(bench, real, **emulated)
    result = await serial(hass, rig.port.device)
    assert shown(result) == {"model": proposed}
    rig.entry = (await submit(hass, result))["result"]
    await asyncio.sleep(100)
    player = rig.entity_id()
    assert not notice(rig, "likely_model")

    rig.projector.press_power(True)
    await until(lambda: notice(rig, "likely_model"), within=200)
    step, text = await open_repair(rig, "likely_model")
    assert shown(step) == {"model": corrected}
    assert "Now that it is on" in text
    assert (await go_on(hass, step, model=proposed))["reason"] == "unchanged"
    await go_on(hass, (await open_repair(rig, "likely_model"))[0])
    await asyncio.sleep(100)

    assert rig.entry.data["model"] == corrected
    assert (rig.entity_id(), rig.state()) == (player, "on")
    assert not notice(rig, "likely_model")


@pytest.mark.parametrize(
    ("real", "entered"),
    [
        ("pt_f300", "pt_f300"),
        ("pt_fw300nt", "pt_fw300nt"),
        ("cp_s210", "cp_s210"),
        ("cp_s210", "hitachi_generic"),
        ("pt_ae900", "pt_ae3000"),
    ],
)
async def test_a_model_that_may_be_right_is_left_alone(bench, real, entered):
    rig = await bench.add(real, phase="on", data={"model": entered}, settle=120)

    assert not notice(rig, "likely_model")


async def test_one_refusal_changes_no_model(bench):
    rig = await bench.add("pt_fw300", phase="on", settle=55)
    rig.projector.refuse_next(b"QSF")
    await asyncio.sleep(250)

    assert not rig.projector.mishaps
    assert not notice(rig, "likely_model")


async def test_the_check_waits_for_the_end_of_a_blank(bench):
    rig = await bench.add("pt_fw300", phase="on", data={"model": "pt_f300"})
    await rig.set("av_mute", True)
    await asyncio.sleep(120)
    assert b"\x02QSF\x03" not in rig.sent()

    await rig.set("av_mute", False)
    await until(lambda: notice(rig, "likely_model"), within=120)


@pytest.mark.parametrize("series", ["A100", "LP6600", "LW650"])
@pytest.mark.parametrize("phase", ["standby", "on"])
async def test_a_later_hitachi_without_av_mute(hass, bench, series, phase):
    rig = await plug_in(bench, "cp_later", series=series, phase=phase)

    assert shown(await serial(hass, rig.port.device)) == {"model": "hitachi_generic"}


@pytest.mark.parametrize("chosen", ["auto", "dla_g20"])
async def test_a_jvc_in_emergency_mode(hass, bench, chosen):
    rig = await plug_in(bench, "dla_g20", phase="fault")
    start = hass.loop.time()
    result = await serial(hass, rig.port.device, chosen)

    assert hass.loop.time() - start < 10
    await running(rig, await submit(hass, result) if chosen == "auto" else result)
    assert rig.entry.data["model"] == "dla_g20"


async def test_the_user_picks_a_home_cinema_model(hass, bench):
    rig = await plug_in(bench, "pt_ae3000")
    result = await serial(hass, rig.port.device)
    assert "home cinema" in description(result)

    await running(rig, await submit(hass, result, model="pt_ae3000"))
    assert rig.entry.title == "Panasonic PT-AE3000"


@pytest.mark.parametrize(
    ("model", "told", "step", "entered"),
    [
        ("pt_rz470", "PT-RZ470", None, "pt_rz470"),
        ("pt_current", "PT-RQ25K", "unlisted_model", "panasonic_generic"),
    ],
)
async def test_a_name_with_its_prefix(hass, bench, model, told, step, entered):
    rig = await plug_in(bench, model)
    rig.projector.values["QID"] = told
    result = await serial(hass, rig.port.device)
    assert result.get("step_id") == step
    if step:
        assert told in description(result)
        result = await submit(hass, result)

    await running(rig, result)
    assert rig.entry.data["model"] == entered
    await asyncio.sleep(20)
    assert not notice(rig, "other_model")
