"""A sentence is carried out as it was said, or nothing changes.

The sentences are model-written.
"""

from string import Formatter

from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.helpers import area_registry as ar
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.projector_rs232.voice.language import languages

from .common import add_other, place, refusal, satellite_in, speech

NOT_TO_BE_DONE = {
    "en": [
        "turn off the projector in ten minutes",
        "turn off the projector at 9",
        "don't turn off the projector",
        "how do I turn off the projector",
        "turn off all projectors except the den",
        "turn off projector 2",
        "turn projector 2 up",
        "turn off the garage projector",
        "turn off the other projector",
        "turn the bedroom projector picture on",
        "turn the projector on then off",
        "turn off the projector and the lights",
        "turn off the projector fan",
        "turn the den projector sound off",
        "set up the projector",
        "lower the projector",
        "add 5 to the projector volume",
        "set the projector zoom to 100",
        "set the projector on HDMI 2",
        "switch the projector to 2",
        "change the projector to 2",
        "turn off the projector display",
        "projector display off",
        "turn off the projector switch",
        "turn on the video on the den projector",
        "turn on video on the projector",
        "turn the projector volume down half",
        "turn the projector volume down full",
        "stop the projector picture",
        "switch the projector from HDMI to DVI",
        "set the projector volume to 150",
        "set the projector brightness to 20 percent",
        "set the projector color temperature to 5",
        "set the projector (lift) to 40",
        'set the "projector" lift to 40',
        "set the projector-lift to 40",
        "set the projector s to 40",
        "PROJECTOR LIFT 40",
        "switch the television to RGB 2",
        "set the source to HDMI 2",
        "switch to HDMI 2",
        "set projector lift to 40",
        "please projector lift 40",
        "set the Hitachi lift 40",
        "a projector lift 40",
        "start projector lift at 40",
        "rotate Hitachi to 40",
        "set the projector " + "on the " * 30,
    ],
    "de": [
        "schalte den Beamer nicht aus",
        "schalte den Beamer um 9 aus",
        "schalte den Beamer in zehn Minuten aus",
        "mach den Ton vom Beamer im Den aus",
        "Beamer auf 2",
        "aktiviere das Video am Beamer",
        "stoppe das Bild vom Beamer",
    ],
    "fr": [
        "n'éteins pas le projecteur",
        "éteins le projecteur dans dix minutes",
        "mets le projecteur sur 2",
        "monte le projecteur",
        "remonte le projecteur",
        "arrête l'image du projecteur",
        "remets la vidéo du projecteur",
        "baisse le volume du projecteur de moitié",
        "baisse le volume du projecteur au maximum",
    ],
    "es": [
        "no apagues el proyector",
        "apaga el proyector a las 9",
        "pon el proyector en 2",
        "activa el vídeo del proyector",
    ],
}


@pytest.fixture
async def home(hass, bench, say):
    """Return projectors in the hall, the den and the office, and a speaker in the hall."""
    rigs = [
        await bench.add(model, title=title, phase="on", settle=7)
        for model, title in (
            ("pt_rz470", "Projector"),
            ("pt_rz470", "Den projector"),
            ("cp_s210", "Hitachi CP-S210"),
        )
    ]
    for rig, area in zip(rigs, ("Hall", "Den", "Office"), strict=True):
        place(rig, area)
    ar.async_get(hass).async_create("Bedroom")
    add_other(hass, "cover.screen", "Projector screen")
    return *rigs, {"device_id": satellite_in(hass, "Hall")}


async def test_what_is_not_understood_whole_changes_nothing(hass, say, home):
    *_, speaker = home
    await hass.async_block_till_done()
    calls = async_capture_events(hass, EVENT_CALL_SERVICE)

    for language, sentences in NOT_TO_BE_DONE.items():
        for sentence in sentences:
            response = await say(sentence, language=language, **speaker)
            assert (bool(response.error_code), calls) == (True, []), sentence
    for sentence in ("projector off?", "the projector turned off"):
        assert speech(await say(sentence, **speaker)) == "Projector is on"
    response = await say("reset the projector")
    assert 'You can say "turn on the projector"' in speech(response)
    # This code has a pipeline pass the sentence on to its LLM agent.
    assert response.error_code == "no_intent_match"


async def test_numbers_steps_and_questions(say, home):
    hall, den, office, speaker = home
    for sentence, rig, setting, value in [
        ("set the den projector keystone to one hundred twenty", den, "keystone", 120),
        ("set the Hitachi's white balance red to -3", office, "white_balance_red", -3),
        ("set the CP-S210 brightness to the maximum", office, "brightness", 32),
        ("make the office projector brighter", office, "brightness", 32),
        ("set the projector contrast to 4", hall, "contrast", 4),
        ("lower the projector contrast by 6", hall, "contrast", -2),
        ("set the Hitachi volume to half", office, "volume", 16),
        ("turn the Hitachi up by 25", office, "volume", 24),
        ("turn the Hitachi volume down 3 steps", office, "volume", 21),
        ("turn down the Hitachi", office, "volume", 20),
        ("Hitachi sound off", office, "mute", True),
        ("put the Hitachi on video", office, "input", "video"),
        ("display S-Video on the Hitachi", office, "input", "s_video"),
        ("select video on the Hitachi", office, "input", "video"),
        ("switch Hitachi S-Video", office, "input", "s_video"),
        ("set the projector to cinema", hall, "picture_mode", "cinema"),
        ("close the shutter on this projector", hall, "av_mute", True),
    ]:
        response = await say(sentence, **speaker)
        assert not response.error_code, (sentence, speech(response))
        assert await rig.get(setting) == value, sentence

    for sentence, answer in {
        "is the Hitachi muted": "Hitachi CP-S210 is muted",
        "how loud is the Hitachi": "The volume of Hitachi CP-S210 is 62 percent",
        "what input is the Hitachi on": "Hitachi CP-S210 is on S-Video",
        "what is the den projector's keystone": "The keystone of Den projector is 120",
        "why is there no picture on the projector": "Projector is blanked",
        "does the projector have any errors": "Projector reports no fault",
    }.items():
        assert speech(await say(sentence, **speaker)) == answer


async def test_all_tries_each_and_names_the_one_that_failed(say, home):
    hall, den, office, speaker = home
    await den.port.unplug()
    await den.reaches("media_player", "unavailable")

    assert refusal(await say("turn off both projectors", **speaker))
    response = await say("turn off all projectors", **speaker)
    assert (hall.state(), office.state()) == ("off", "off")
    assert [target.id for target in response.failed_results] == [den.entity_id()]
    assert "Turning off Projector. Den projector" in speech(response)
    await hall.reaches("power_state", "cooling")
    assert speech(await say("is the projector on")) == "Projector is cooling down"


async def test_each_language_answers_in_its_own_words(say, home):
    hall, den, office, speaker = home
    for language, sentence, answer in [
        ("de", "Schalte den Beamer auf HDMI", "Projector auf HDMI geschaltet"),
        ("de", "schalte den Beamer im Den auf DVI", "Den projector auf DVI geschaltet"),
        ("de", "friere das Bild vom Hallbeamer ein", "Bild von Projector eingefroren"),
        ("de", "hebe das Standbild am Beamer auf", "Standbild von Projector beendet"),
        ("fr", "le projecteur est allumé ?", "Projector est allumé"),
        ("fr", "projecteur allumé", "Projector est allumé"),
        ("fr", "regle la nettete du projecteur a cinq", "Réglage netteté de Projector mis à 5"),
        ("es", "quita el sonido del Hitachi", "He silenciado Hitachi CP-S210"),
        ("fr", "mets le contraste du projecteur à moins 5", "Réglage contraste de Projector mis à -5"),
        ("es", "pon el contraste del proyector a menos siete", "He puesto el ajuste de contraste de Projector a -7"),
        ("es", "sube el contraste del proyector en 10", "He puesto el ajuste de contraste de Projector a 3"),
        ("es", "pon el contraste del proyector en 10", "He puesto el ajuste de contraste de Projector a 10"),
        ("es", "sube el volumen del proyector un 10 por ciento", "He subido el volumen de Projector"),
        ("es", "baja el volumen del proyector a un 10 por ciento", "Volumen de Projector al 10 por ciento"),
        ("fr", "le vidéo-projecteur est allumé ?", "Projector est allumé"),
        ("de", "welche Beamer sind an", "Projector ist an. Den projector ist an. Hitachi CP-S210 ist an"),
        ("en", "which projector is on", "Projector is on. Den projector is on. Hitachi CP-S210 is on"),
        ("en", "is the video projector on", "Projector is on"),
        ("en-GB", "set the projector colour to 3", "Set the color of Projector to 3"),
    ]:  # fmt: skip
        assert speech(await say(sentence, language=language, **speaker)) == answer
    assert (await hall.get("input"), await den.get("input")) == ("hdmi", "dvi")
    assert (await hall.get("sharpness"), await office.get("mute")) == (5, True)


async def test_lens_memory(bench, say):
    rig = await bench.add("pt_ae7000", phase="on")

    assert speech(await say("load lens memory two")) == (
        "Loading lens memory 2 on Projector"
    )
    assert rig.projector.values["VXX:LMLI0"] == "+00001"
    assert refusal(await say("set the projector to lens memory 9")) == (
        "Projector has no lens memory 9. It has 1, 2, 3, 4, 5 and 6"
    )
    assert "changed nothing" in refusal(await say("save projector lens memory 3"))
    assert rig.projector.values["VXX:LMLI0"] == "+00001"


@pytest.mark.parametrize("code", languages())
def test_a_language_has_every_answer_with_its_placeholders(code):
    def placeholders(language):
        return {
            key: {name for _, name, _, _ in Formatter().parse(text) if name}
            for key, text in languages()[language].answers.items()
        }

    assert placeholders(code) == placeholders("en")


async def test_questions_through_a_start(bench, say):
    rig = await bench.add("cp_s210")

    for sentence in ("what input is the projector on", "is the projector picture on"):
        assert speech(await say(sentence)) == "Projector is off"
    await say("start up the projector")
    await rig.reaches("power_state", "on", within=200)
    assert speech(await say("is the projector running")) == "Projector is on"
    hours = await rig.get("filter_hours")
    assert speech(await say("what are the projector's filter hours")) == (
        f"The Filter hours of Projector is {hours} h"
    )
