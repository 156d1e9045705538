"""What a person can reach without a card: the actions' forms and the menu keys."""

from homeassistant.helpers import service
from homeassistant.setup import async_setup_component

from ..behaviour.common import count, fails_with
from ..rig import DOMAIN

MENU_KEYS = ("menu", "up", "down", "left", "right", "enter", "back")


async def test_the_forms_list_the_settings_and_pass_a_value_on_as_text(
    hass, enable_custom_integrations
):
    assert await async_setup_component(hass, DOMAIN, {})
    described = (await service.async_get_all_descriptions(hass))[DOMAIN]
    get, set_ = (described[name]["fields"] for name in ("get_setting", "set_setting"))
    readable, writable = (form["setting"]["selector"]["select"] for form in (get, set_))

    assert readable["custom_value"] is writable["custom_value"] is True
    for key, listed in {
        "contrast": (True, True),
        "power": (True, True),
        "lamp_hours": (True, False),
        "menu": (False, True),
    }.items():
        assert (key in readable["options"], key in writable["options"]) == listed
    assert "text" in set_["value"]["selector"]


async def test_a_dry_run_checks_a_value_and_sends_nothing(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=0)

    await rig.set("source", "hdmi", dry_run=True)
    await rig.set("power", "off", dry_run=True)
    with fails_with("invalid_value", "HDMI"):
        await rig.set("source", "tape", dry_run=True)
    assert count(rig, b"IIS") == count(rig, b"POF") == 0


async def test_the_menu_keys_have_buttons_that_are_disabled_at_first(bench):
    rig = await bench.add("pt_f300", phase="on", settle=0)
    entities = rig.entities()
    keys = set(rig.attributes("remote")["commands"])

    assert all(entities[key].disabled for key in MENU_KEYS)
    assert "default" in keys - entities.keys()
    await rig.enable("up")
    await rig.call("press", "up")
    assert count(rig, b"OCU") == 1


async def test_the_remotes_name_tells_of_the_power_and_its_id_does_not(bench):
    rig = await bench.add("pt_f300", title="Hall", settle=0)

    assert rig.entity_id("remote") == "remote.hall_remote"
    assert rig.attributes("remote")["friendly_name"] == "Hall Power and remote control"
