"""Panasonic's current series, on the generic profile."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.projector_rs232.protocol.makers import MODELS
from tests.rig import until
from tests.walk import walk

GENERIC = {"model": "panasonic_generic"}


async def add(bench, settle=90, phase="on", **emulated):
    return await bench.add(
        "pt_current", data=GENERIC, phase=phase, settle=settle, **emulated
    )


async def test_every_command(bench):
    rig = await add(bench)
    model = MODELS["panasonic_generic"].variant_for("PT-RQ25K")
    lacking = ("lamp_2_hours", "lamp_3_hours", "lamp_4_hours")
    slots = [o for o in model.commands["input"].kind.labels if o.startswith("slot")]

    await walk(
        rig,
        [command for command in model.table if command.key not in lacking],
        values={"input": ["displayport", "digital_link_hdmi_2", *slots]},
    )


async def test_with_everything_learnt_the_request_target_stands(bench):
    rig = await add(bench, settle=1300)
    rig.projector.received.clear()

    await asyncio.sleep(600)

    assert len(rig.sent()) <= 10 * 72


async def test_what_it_tells_of_itself(bench):
    rig = await add(bench)
    rig.projector.values |= {"QVX:LRTS3=00": "00:21577", "IIS": "AU2,DP3"}

    assert await rig.get("lamp_hours") == 21577
    assert await rig.get("light_output") == 100
    assert await rig.get("exhaust_temperature") == 45
    assert await rig.get("signal_name") == "1080/60p"
    await until(lambda: rig.attributes()["source"] == "Slot 2 DisplayPort 3")
    assert sum(not entity.disabled for entity in rig.entities().values()) <= 20


@pytest.mark.parametrize(
    ("emulated", "modes"),
    [
        ({}, "standard natural dynamic cinema graphic user dicom_simulation"),
        ({"series": "dz21k2"}, "standard natural dynamic cinema graphic user"),
        (
            {"name": "PT-VW540", "picture_modes": "STD WBD"},
            "standard natural dynamic cinema blackboard whiteboard",
        ),
    ],
)
async def test_the_picture_modes_are_those_of_its_series(bench, emulated, modes):
    rig = await add(bench, **emulated)

    assert rig.attributes("picture_mode")["options"] == modes.split()


async def test_a_mode_that_its_series_lacks_is_accepted_and_then_offered(bench):
    rig = await add(bench, picture_modes="STD 709")

    await rig.set("picture_mode", "Rec. 709")

    assert rig.state("picture_mode") == "rec_709"
    assert "rec_709" in rig.attributes("picture_mode")["options"]


async def test_an_input_keeps_the_name_that_it_was_given_as_a_code(bench):
    options = {"source_names": {"AU1,SD1": "Camera"}, "hidden_sources": ["DP1"]}
    rig = await add(bench, inputs="DP1 AU1,SD1", options=options)

    await rig.call("select_source", source="Camera")

    assert rig.state("input") == "slot_1_sdi_1"
    assert rig.attributes()["source_list"] == ["Camera"]


async def test_faults_by_name(bench):
    rig = await add(bench)

    for report, faults in {
        "": [],
        "00000": [],
        # This one is from a real projector, by github.com/aot93/Panasonic-Multi-Controller.
        "H001": ["Clock battery is low"],
        "u300,F305 F306": ["Intake temperature error", "Fan error"],
        "U203U081": ["Fault code U203", "Mains voltage is low"],
    }.items():
        rig.projector.values["QVX:ERRS2"] = report
        assert await rig.get("problem") == {"faults": faults, "raw": report}


@pytest.mark.parametrize("answers", [True, False])
async def test_a_listed_model_has_faults_on_the_lan_if_it_answers(bench, answers):
    rig = await bench.add(
        "pt_rz470", via="lan", phase="on", settle=60, self_diagnosis=answers
    )
    assert ("problem" in rig.entities()) == answers

    if answers:
        rig.projector.raise_fault("F011")
        await rig.reaches("problem", "on", within=90)
        assert rig.attributes("problem")["faults"] == ["Shutter error"]


async def test_a_refusal_means_no_signal_only_where_the_query_exists(bench):
    rig = await add(bench)
    assert await rig.get("signal_present") is True
    rig.projector.refuse_next(b"NSGS1")
    assert await rig.get("signal_present") is True
    rig.projector.signal = False
    assert await rig.get("signal_present") is False

    other = await add(bench, series="vz580")
    assert "signal_present" not in other.entities()


async def test_lens_moves_and_memories(bench):
    rig = await add(bench, via="lan", lens_time=5)
    values = rig.projector.values

    move = {"axis": "focus", "direction": "plus", "speed": "fast", "duration": 0}
    await rig.action("move_lens", **move)
    assert values["VXX:LNSI9"] == "+00016"
    with pytest.raises(HomeAssistantError):
        await rig.set("lens_memory_save", 10)
    await rig.set("lens_memory_save", 10, confirm=True)
    await rig.call("select_option", "lens_memory", option="1")
    await rig.call("select_option", "lens_memory", option="10")

    await rig.reaches("lens_memory", "10")
    assert (values["VXX:LNMI1"], values["VXX:LNSI9"]) == ("+00009", "+00016")
    assert "lens_memory_save" not in rig.entities()


@pytest.mark.parametrize(
    ("emulated", "has_memory"),
    [({"lacks": "QVX:LNSI"}, True), ({"lens": False}, False)],
)
async def test_lens_memory_is_learnt_by_asking(bench, emulated, has_memory):
    rig = await add(bench, **emulated)

    assert ("lens_memory" in rig.entities()) == has_memory
    assert all(frame.startswith(b"\x02Q") for frame in rig.sent())


@pytest.mark.parametrize("emulated", [{"lacks": "Q$S"}, {"dark_behind_shutter": True}])
async def test_the_phases_without_the_lights_state(bench, emulated):
    rig = await add(bench, phase="standby", starts_shuttered=True, **emulated)

    rig.projector.press_power(True)
    await rig.reaches("power_state", "warming")
    await rig.reaches("power_state", "on")
    await asyncio.sleep(10)
    rig.projector.press_power(False)
    await rig.reaches("power_state", "cooling")
    await rig.reaches("power_state", "standby")
