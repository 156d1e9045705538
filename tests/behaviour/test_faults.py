"""Faults are named in words, fire once, and are not lost."""

import asyncio

from homeassistant.const import EVENT_STATE_CHANGED
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events


@pytest.fixture
async def fired(hass):
    events = async_capture_events(hass, EVENT_STATE_CHANGED)
    return lambda: [
        new.attributes["fault"]
        for event in events
        if (new := event.data["new_state"])
        and "fault" in new.attributes
        and event.data["old_state"]
        and event.data["old_state"].state != "unavailable"
    ]


@pytest.mark.parametrize(
    ("model", "code", "word"),
    [("pt_dz12000", 36, "filter"), ("pt_rz470", 29, "cover"), ("cp_s210", 2, "fan")],
)
async def test_a_polled_fault_comes_and_goes(bench, fired, model, code, word):
    rig = await bench.add(model, phase="on")
    assert rig.state("problem") == "off"

    rig.projector.raise_fault(code)
    await rig.reaches("problem", "on", within=65)
    (fault,) = rig.attributes("problem")["faults"]
    assert word in fault.lower()
    await rig.reload()
    await asyncio.sleep(200)
    assert fired() == [fault]

    rig.projector.clear_faults()
    await rig.reaches("problem", "off", within=130)


async def test_a_jvcs_faults_are_latched_until_acknowledged(bench, fired):
    rig = await bench.add("dla_g20", phase="on")
    rig.projector.raise_fault("E07")
    rig.projector.raise_fault("E08")
    await asyncio.sleep(3)
    await rig.reload()
    await asyncio.sleep(600)

    faults = ["Fan locked", "Internal temperature too high"]
    assert rig.attributes("problem")["faults"] == fired() == faults
    await rig.call("press", "acknowledge_faults")
    assert rig.state("problem") == "off"


async def test_a_fault_told_during_set_up_fires(bench, fired):
    rig = await bench.add("dla_g20")
    await bench.hass.config_entries.async_unload(rig.entry.entry_id)
    rig.projector.raise_fault("E04")
    await bench.hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(1)

    assert fired() == ["Filter cover out of place"]


async def test_a_good_start_clears_only_the_faults_from_before_it(bench):
    rig = await bench.add("dla_g20")
    rig.projector.raise_fault("E01")
    await rig.reaches("problem", "on")
    await rig.call("turn_on")
    rig.projector.raise_fault("E02")

    await rig.reaches("power_state", "on", within=60)
    assert rig.attributes("problem")["faults"] == ["Lamp life exceeded"]


async def test_emergency_mode(bench):
    rig = await bench.add("dla_g20", phase="on")
    rig.projector.enter("fault")

    await rig.reaches("power_state", "fault")
    assert (rig.state(), rig.state("problem")) == ("off", "on")
