"""Repair notices come and go by themselves."""

import asyncio

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import (
    entity_registry as er,
    issue_registry as ir,
    translation,
)
import pytest

from ..rig import DOMAIN, MODELS, until

ECO, NORMAL = "+00003", "+00000"
JVC_STEPS_PER_HOUR = 15


def notices(hass):
    issues = ir.async_get(hass).issues.values()
    return {i.translation_key: i for i in issues if i.domain == DOMAIN}


async def text_of(hass, key):
    """Return a notice as the user reads it."""
    texts = await translation.async_get_translations(hass, "en", "issues", [DOMAIN])
    return " ".join(
        texts[f"component.{DOMAIN}.issues.{key}.{part}"].format(
            **notices(hass)[key].translation_placeholders
        )
        for part in ("title", "description")
    )


async def test_healthy_projectors_raise_none(hass, bench):
    for model in (*MODELS, "pt_ae8000", "cp_later"):
        await bench.add(model, phase="on", settle=0)
    await asyncio.sleep(25)

    assert notices(hass) == {}


@pytest.mark.parametrize(
    ("real", "entered", "told"),
    [
        ("pt_rw330", "pt_rz470", "PT-RZ470, but the projector calls itself **RW330E**"),
        ("pt_dz12000", "pt_d12000", "calls itself **DZ12000"),
        ("dla_m4000", "dla_g20", "calls itself **DLA-M4000**"),
    ],
)
async def test_another_model(hass, bench, real, entered, told):
    rig = await bench.add(real, data={"model": entered})
    assert told in await text_of(hass, "other_model")

    data = {**rig.entry.data, "model": real}
    hass.config_entries.async_update_entry(rig.entry, data=data)
    await rig.reload()
    await until(lambda: not notices(hass))


async def test_a_swap_shows_after_the_outage(hass, bench):
    rig = await bench.add("pt_rz470", phase="on")
    for name, expected in (("RZ370U", {"other_model"}), ("RZ470", set())):
        await rig.port.unplug()
        await rig.reaches("media_player", "unavailable")
        rig.projector.values["QID"] = name
        await rig.port.plug()
        await asyncio.sleep(60)
        assert notices(hass).keys() == expected


@pytest.mark.parametrize(
    ("model", "code", "other", "told"),
    [
        ("pt_dz12000", 9, 36, "Lamp 2 is near the end of its life"),
        ("pt_dz12000", 15, 36, "Lamp 4 is past the end of its life"),
        ("cp_s210", 6, 8, "Lamp life exceeded"),
    ],
)
async def test_a_worn_lamp(hass, bench, model, code, other, told):
    rig = await bench.add(model, phase="on")
    rig.projector.raise_fault(other)
    await rig.reaches("problem", "on", within=65)
    assert notices(hass) == {}

    rig.projector.raise_fault(code)
    await until(lambda: notices(hass), within=65)
    assert f"**{told}**" in await text_of(hass, "lamp_worn")

    await rig.port.unplug()
    await rig.reaches("media_player", "unavailable")
    assert notices(hass)
    rig.projector.clear_faults()
    await rig.port.plug()
    await until(lambda: not notices(hass), within=65)


async def test_a_jvcs_lamp_stays_worn_until_it_is_replaced(hass, bench):
    rig = await bench.add("dla_g20")
    for hours, expected in ((899, False), (950, True), (1001, True)):
        rig.projector.values["U1C"] = hours * JVC_STEPS_PER_HOUR
        await rig.reload()
        await asyncio.sleep(10)
        assert ("lamp_worn" in notices(hass)) is expected, hours
    assert rig.state("lamp_replacement_near") == "off"

    await rig.set("reset_lamp_hours", confirm=True)
    await until(lambda: not notices(hass))


async def test_a_notice_clears_although_its_entities_are_disabled(hass, bench):
    rig = await bench.add("cp_s210", phase="on")
    rig.projector.raise_fault(6)
    await until(lambda: notices(hass), within=65)
    for key in ("problem", "fault"):
        er.async_get(hass).async_update_entity(
            rig.entity_id(key), disabled_by=er.RegistryEntryDisabler.USER
        )
    await asyncio.sleep(40)

    rig.projector.clear_faults()
    await until(lambda: not notices(hass), within=65)


@pytest.mark.parametrize("end", ["remove", "disable", "other model"])
async def test_a_notice_stays_ignored_and_goes_with_its_entry(hass, bench, end):
    rig, other = [await bench.add("pt_dz12000", settle=0, phase="on") for _ in range(2)]
    rig.projector.raise_fault(8)
    other.projector.raise_fault(8)
    await asyncio.sleep(70)
    issues = ir.async_get(hass).issues
    ours, theirs = ((DOMAIN, f"lamp_worn_{r.entry.entry_id}") for r in (rig, other))
    ir.async_ignore_issue(hass, *ours, True)
    await rig.reload()
    await asyncio.sleep(20)
    assert issues[ours].dismissed_version

    entries = hass.config_entries
    if end == "remove":
        await entries.async_remove(rig.entry.entry_id)
    elif end == "disable":
        await entries.async_set_disabled_by(
            rig.entry.entry_id, ConfigEntryDisabler.USER
        )
    else:
        data = {**rig.entry.data, "model": "panasonic_generic"}
        entries.async_update_entry(rig.entry, data=data)
        await rig.reload()
    assert list(issues) == [theirs]


async def test_eco_standby_is_told_before_it_bites(hass, bench):
    rig = await bench.add("pt_rz470", via="lan", phase="on")
    assert notices(hass) == {}
    await rig.set("standby_mode", "eco", confirm=True)
    assert "**Standby mode** to **Normal**" in await text_of(hass, "eco_standby")

    await rig.call("turn_off")
    await rig.reaches("media_player", "unavailable", within=200)
    await rig.reload()
    await asyncio.sleep(400)
    assert notices(hass).keys() == {"eco_standby"}

    rig.projector.press_power(True)
    rig.projector.values["VXX:STMI0"] = NORMAL
    await until(lambda: not notices(hass), within=200)


async def test_eco_standby_that_was_chosen_just_before_the_turn_off(hass, bench):
    rig = await bench.add("pt_rz470", via="lan", phase="on")
    rig.projector.values["VXX:STMI0"] = ECO
    rig.projector.press_power(False)

    await until(lambda: "eco_standby" in notices(hass), within=200)


async def test_eco_standby_on_a_model_that_does_not_tell_its_setting(hass, bench):
    rig = await bench.add(
        "pt_rz470", via="lan", phase="on", data={"model": "panasonic_generic"}
    )
    rig.projector.values["VXX:STMI0"] = ECO
    await rig.call("turn_off")
    await until(lambda: "eco_standby" in notices(hass), within=200)

    rig.projector.press_power(True)
    await rig.reaches("power_state", "on", within=120)
    assert notices(hass)
    rig.projector.values["VXX:STMI0"] = NORMAL
    await rig.call("turn_off")
    await until(lambda: not notices(hass), within=400)


async def test_other_silences_are_not_eco_standby(hass, bench):
    rig = await bench.add("pt_rz470", via="lan", phase="on")
    await rig.port.unplug()
    await rig.reaches("media_player", "unavailable")
    assert notices(hass) == {}
    await rig.port.plug()
    await rig.reaches("media_player", "on")

    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=200)
    await asyncio.sleep(20)
    rig.projector.cut_mains()
    await rig.reaches("media_player", "unavailable", within=120)
    assert notices(hass) == {}


async def test_eco_standby_does_no_harm_on_a_serial_port(hass, bench):
    rig = await bench.add("pt_rz470", phase="on")
    await rig.set("standby_mode", "eco", confirm=True)
    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=200)

    assert notices(hass) == {}
