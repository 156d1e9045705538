"""An action tries every targeted projector, and names each that failed."""

import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceValidationError,
    Unauthorized,
)
from homeassistant.helpers import area_registry as ar, device_registry as dr
import pytest
from pytest_homeassistant_custom_component.common import MockUser

from ..behaviour.common import count
from .common import act, cut_off, fleet


async def test_every_projector_is_tried_and_each_failure_is_named(hass, bench):
    hall, den, attic, shed = await fleet(bench, "Hall", "Den", "Attic", "Shed")
    await cut_off(hall, attic)
    await hass.config_entries.async_unload(shed.entry.entry_id)

    with pytest.raises(HomeAssistantError, match="3 of 4 projectors") as caught:
        await act(hass, "set_setting", "all", setting="freeze", value=True)

    assert not isinstance(caught.value, ServiceValidationError)
    for failure in ("Hall, Freeze: the proj", "Attic, Freeze: the proj", "Shed: this"):
        assert failure in str(caught.value)
    assert "Den" not in str(caught.value)
    assert den.state("freeze") == "on"


@pytest.mark.parametrize("setting", ["power", "power_state", "input"])
async def test_an_unavailable_projector_gives_no_old_value(bench, setting):
    (hall,) = await fleet(bench, "Hall")
    await cut_off(hall)

    with pytest.raises(HomeAssistantError, match="did not answer"):
        await hall.get(setting)


async def test_an_area_is_asked_side_by_side(hass, bench, clock):
    *inside, _ = await fleet(bench, "Left", "Right", "Den")
    area = ar.async_get(hass).async_create("Hall")
    for rig in inside:
        device_id = rig.entities()["media_player"].device_id
        dr.async_get(hass).async_update_device(device_id, area_id=area.id)
    before = clock.time()

    response = await act(hass, "get_setting", area_id=area.id, setting="freeze")

    assert response == {
        rig.entity_id(): {"setting": "freeze", "value": False} for rig in inside
    }
    assert clock.time() - before < 1


async def test_a_call_during_a_reload_waits_for_it(bench):
    (hall,) = await fleet(bench, "Hall")
    reload = asyncio.create_task(hall.reload())
    await asyncio.sleep(0)

    await hall.set("freeze", True)

    await reload
    assert hall.state("freeze") == "on"


async def test_a_user_reaches_only_the_projectors_that_they_may_control(hass, bench):
    hall, den = await fleet(bench, "Hall", "Den")
    user = MockUser().add_to_hass(hass)
    user.mock_policy({"entities": {"entity_ids": {den.entity_id(): True}}})
    freeze = {"context": Context(user_id=user.id), "setting": "freeze", "value": True}

    with pytest.raises(Unauthorized):
        await act(hass, "set_setting", [hall, den], **freeze)
    assert den.state("freeze") == "off"

    assert await act(hass, "set_setting", "all", **freeze) == {
        den.entity_id(): {"held": False}
    }
    assert hall.state("freeze") == "off"


async def test_a_target_without_a_projector_is_an_error(hass, bench):
    await fleet(bench, "Hall")

    with pytest.raises(ServiceValidationError, match="not the media player"):
        await act(hass, "set_setting", "media_player.tv", setting="menu")
    assert await act(hass, "set_setting", "none", setting="menu") == {}


async def test_an_address_sends_one_frame_per_port(hass, bench):
    chains = [await bench.add_chain(*["pt_rz470"] * 2, phase="on") for _ in range(2)]

    response = await act(hass, "set_setting", "all", setting="menu", address="all")

    assert list(response.values()) == [{"held": False}] * 4
    assert [count(chain[0], b"ADZZ;OMN") for chain in chains] == [1, 1]


async def test_an_address_works_through_a_target_that_is_dead(bench):
    dead, alive = await bench.add_chain("pt_rz470", "pt_rz470", phase="on")
    await cut_off(dead)

    await dead.set("av_mute", True, address="all")

    await alive.reaches("av_mute", "on")
    assert count(alive, b"ADZZ;OSH:1") == 1
