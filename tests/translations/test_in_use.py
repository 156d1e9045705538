"""What people read is in Home Assistant's language. What automations read is not."""

import asyncio

from homeassistant.components import persistent_notification
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.translation import async_get_translations
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from ..flow.common import plug_in, serial
from ..rig import DOMAIN, until


async def speak(hass, language):
    await hass.config.async_update(language=language)
    await hass.async_block_till_done()


async def text_of(hass, key, placeholders):
    """Return a text as the frontend shows it."""
    section = key.partition(".")[0]
    texts = await async_get_translations(hass, hass.config.language, section, [DOMAIN])
    return texts[f"component.{DOMAIN}.{key}"].format_map(placeholders)


async def error_of(hass, call):
    with pytest.raises(HomeAssistantError) as caught:
        await call
    key = f"exceptions.{caught.value.translation_key}.message"
    return await text_of(hass, key, caught.value.translation_placeholders)


async def test_a_notification_is_german_and_its_event_stays_english(hass, bench):
    await speak(hass, "de")
    rig = await bench.add("cp_s210", title="Beamer")
    events = async_capture_events(hass, f"{DOMAIN}_request_failed")
    shown = []
    persistent_notification.async_register_callback(
        hass, callback(lambda _, new: shown.extend(new.values()))
    )

    await rig.call("turn_on")
    assert await rig.set("aspect", "16:9") == {"held": True}
    rig.projector.refuse_next(bytes.fromhex("01 00 08 20"), times=100)
    await until(lambda: shown, within=400)

    assert shown[0]["title"] == "Eine Anfrage an einen Projektor wurde nicht ausgeführt"
    assert shown[0]["message"].startswith(
        "Beamer, Seitenverhältnis: Der Projektor hat vorerst abgelehnt"
    )
    assert ". Vielleicht hat er kein Signal, " in shown[0]["message"]
    message = events[0].data["message"]
    assert message.startswith("Beamer, Aspect: the projector refused for now")
    assert ". It may have no signal, " in message


async def test_entity_ids_stay_when_the_language_changes(hass, bench):
    rig = await bench.add("cp_s210")
    before = {key: entity.entity_id for key, entity in rig.entities().items()}

    await speak(hass, "de")
    await rig.reload()
    await rig.reaches("power_state", "standby")

    assert {key: e.entity_id for key, e in rig.entities().items()} == before
    assert before["power_state"] == "sensor.projector_power_state"
    assert rig.attributes("power_state")["friendly_name"] == "Projector Betriebszustand"


async def test_an_errors_details_are_translated(hass, bench):
    await speak(hass, "fr")
    rig = await bench.add("pt_f300", title="Salle")

    assert await error_of(hass, rig.set("Luminosité", 99)) == (
        "Salle, Luminosité : '99' n'est pas valide. Valeurs valides : -32 à 32."
    )
    damaged = {"version": 1, "model": "pt_f300", "settings": {"contrast": 99}}
    assert await error_of(hass, rig.action("restore_settings", snapshot=damaged)) == (
        "Salle : rien n'a été envoyé, car l'instantané est endommagé : "
        "contrast vaut '99', mais accepte -32 à 32."
    )


async def test_a_danger_is_translated(hass, bench):
    await speak(hass, "fr")
    rig = await bench.add("pt_rz470", title="Salle", settle=0)

    assert await error_of(hass, rig.set("baud_rate", "19200")) == (
        "Salle, Débit en bauds : cette action modifie le débit du port série. "
        "Pour continuer, mettez confirm à true."
    )


async def test_a_restore_keeps_its_english_reasons_and_adds_translated_ones(
    hass, bench
):
    await speak(hass, "es")
    rig = await bench.add("pt_f300")
    await rig.call("turn_on")
    await asyncio.sleep(90)
    snapshot = {"version": 1, "model": "pt_f300", "settings": {"contrast": 5}}

    report = await rig.action("restore_settings", snapshot=snapshot, menus=["audio"])

    assert report["summary"].startswith("Ajustes cambiados: 0.")
    assert report["skipped"] == {"contrast": "Contrast: the menu picture was not named"}
    assert report["translated"] == {
        "contrast": "Contraste: no se indicó el menú picture"
    }


async def test_the_first_forms_error_is_translated_whole(hass, bench):
    await speak(hass, "de")
    rig = await plug_in(bench, "pt_rz470")

    result = await serial(hass, rig.port.device, "cp_s210")

    key = f"config.error.{result['errors']['base']}"
    text = await text_of(hass, key, result["description_placeholders"])
    assert "Parität keine" in text
    assert "ob das Kabel gekreuzt ist" in text
