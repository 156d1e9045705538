"""set_power reports on every projector, and can wait for its phase."""

from homeassistant.exceptions import HomeAssistantError
import pytest

from .common import act, cut_off, fleet


def results(response, rigs):
    return [response[rig.entity_id()]["result"] for rig in rigs]


async def test_every_projector_gets_its_result(hass, bench):
    rigs = await fleet(bench, "Hall", "Den", "Attic", "Shed", phase="standby")
    hall, den, attic, shed = rigs
    await cut_off(attic)
    await hass.config_entries.async_unload(shed.entry.entry_id)
    await den.call("turn_on")

    response = await act(hass, "set_power", "all", power="Off")

    assert results(response, rigs) == ["done", "held", "unreachable", "unreachable"]
    assert response[hall.entity_id()]["message"] == "Hall has accepted the request."
    assert "Attic: the projector did not" in response[attic.entity_id()]["message"]
    with pytest.raises(HomeAssistantError, match=r"2 of 4 projectors\. Attic.*Shed"):
        await act(hass, "set_power", "all", responds=False, power=False)


async def test_it_waits_for_the_phase_or_the_failure(hass, bench):
    rigs = await fleet(bench, "Hall", "Den", model="pt_dz12000", phase="standby")
    hall, den = rigs
    den.projector.fail_next_start()

    response = await act(hass, "set_power", rigs, power=True, wait=True)

    assert results(response, rigs) == ["done", "failed"]
    assert "did not come on" in response[den.entity_id()]["message"]
    assert hall.projector.phase == "on"

    assert await hall.action("set_power", power=False, wait=True) == {
        "result": "done",
        "message": "Hall is off.",
    }
    assert hall.projector.phase == "standby"


async def test_it_waits_for_a_request_that_is_held(bench):
    rig = await bench.add("pt_dz12000", phase="cooling", settle=2)

    assert (await rig.action("set_power", power=True, wait=True))["result"] == "done"
    assert rig.projector.phase == "on"


async def test_a_projector_that_has_only_just_gone_is_unreachable(bench):
    rig = await bench.add("cp_s210", phase="on")
    rig.projector.cut_mains()

    response = await rig.action("set_power", power=False, wait=True)
    assert response["result"] == "unreachable"
