"""Beside things with similar names, each sentence reaches the one that was meant.

The sentences are model-written.
"""

from hassil import Intents, recognize
from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.projector_rs232.voice.home import OWN_PLUG, Home
from custom_components.projector_rs232.voice.language import languages
from custom_components.projector_rs232.voice.sentences import sentences_for

from .common import add_other, place, refusal, satellite_in, speech

# The language, the other things, the sentences that we take, and those that we leave.
CASES = {
    "a name ends with the noun": (
        "en",
        {"Plug projector": "switch", "Chromecast projector": "media_player",
         "Star projector": "light", "Dad's projector": "light"},
        ["turn the bedroom's projector sound off", "set the main projector zoom to 100",
         "turn off the garage projector", "turn the big projector sound off",
         "big projector sound off", "turn off the superstar projector",
         "turn off the east projector", "turn off the rear projector",
         "set projector lift to 40", "set my projector lift to 40", "projector off",
         "set car projector to 4", "is projector on", "turn off the 2nd projector", "zoom the old projector to 9"],
        ["turn off the plug projector", "star projector off", "Star-projector off",
         "set the Chromecast projector volume to 10", "set star projector to blue",
         "turn off dad's projector",
         "is the star projector on", "add a new projector to my shopping list"],
    ),
    "German": (
        "de",
        {"Beamer Leinwand": "cover", "Beamer Steckdose": "switch", "Kinder Beamer": "light"},
        ["Schalte die Beamer aus", "Schalte den großen Beamer aus", "der Beamer soll aus",
         "Mach der Beamer aus", "Schalte den Wohnzimmer-Beamer aus"],
        ["Schließe die Beamer Leinwand", "Schließe die Beamer-Leinwand",
         "Schalte die Beamer Steckdose aus", "Schalte den Kinder Beamer aus",
         "Schalte den Kinder-Beamer aus"],
    ),
    "French": (
        "fr",
        {"Écran du projecteur": "cover", "Prise du projecteur": "switch"},
        ["active le mode dynamique du projecteur", "éteins le vidéo-projecteur",
         "éteins le menu du projecteur", "éteins le grand projecteur"],
        ["ferme l'écran du projecteur", "éteins la prise du projecteur"],
    ),
    "Spanish": (
        "es",
        {"Pantalla del proyector": "cover", "Enchufe del proyector": "switch",
         "Pantalla del Cinema": "cover", "Pantalla Cinema": "cover"},
        ["apaga el ventilador del proyector", "apaga el viejo proyector",
         "sube el volumen del Cinema", "apaga el Cinema"],
        ["cierra la pantalla del proyector", "apaga el enchufe del proyector",
         "cierra la pantalla del Cinema", "cierra la pantalla Cinema"],
    ),
    "a player has the noun for a name": (
        "en",
        {"Projector": "media_player", "Projector screen": "cover"},
        ["turn off the bedroom projector", "set the bedroom projector volume to 10",
         "turn off the projector in the bedroom", "mute the bedroom's projector",
         "turn the projector picture off"],
        ["set the projector volume to 10", "turn off the kitchen projector",
         "close the bedroom projector screen", "close the projector screen in the bedroom"],
    ),
    "a plug has the noun for a name": (
        "fr",
        {"Projecteur": "switch"},
        ["éteins le projecteur de la bedroom", "coupe le son du projecteur"],
        ["éteins le projecteur"],
    ),
    "a name is a room and the noun": (
        "en",
        {"Bedroom projector": "media_player", "Kitchen projector": "switch"},
        ["set the bedroom projector keystone to 40", "turn off the projector"],
        ["turn off the bedroom projector", "turn off the kitchen projector"],
    ),
    "a plug is a room and the noun": (
        "es",
        {"Proyector del bedroom": "switch"},
        ["apaga el proyector del bedroom"],
        [],
    ),
    "the projector's own plug": (
        "de",
        {"Beamer": OWN_PLUG, "Cinema": OWN_PLUG, "Beamer plug": OWN_PLUG},
        ["Schalte den Beamer aus", "Schalte Cinema aus"],
        ["Schalte den Beamer plug aus"],
    ),
}  # fmt: skip


@pytest.mark.parametrize("case", CASES)
def test_which_sentences_the_templates_take(case):
    code, others, ours, theirs = CASES[case]
    home = Home(
        projectors={"Cinema": {"media_player.cinema"}},
        sources={"HDMI"},
        others={name: {domain} for name, domain in others.items()},
        areas={"Bedroom": "Bedroom", "Kitchen": "Kitchen"},
        rooms={"Bedroom"},
    )
    intents = Intents.from_dict(sentences_for(home, languages()[code]))

    assert [said for said in (*ours, *theirs) if recognize(said, intents)] == ours


async def test_the_projectors_own_plug_is_not_cut_by_its_name(hass, bench, say):
    assert await async_setup_component(hass, "switch", {})
    add_other(hass, "switch.plug", "Projector")
    options = {"mains_switch": "switch.plug"}
    rig = await bench.add("cp_s210", title="Beamer", phase="on", options=options)
    calls = async_capture_events(hass, EVENT_CALL_SERVICE)

    assert speech(await say("turn off the projector")) == "Turning off Beamer"
    assert rig.state() == "off"
    assert "switch.plug" not in str([call.data for call in calls])


async def test_the_room_tells_which_projector(hass, bench, say):
    rigs = [
        await bench.add("cp_s210", title=title, phase="on", settle=7)
        for title in ("Projector", "Left", "Right")
    ]
    for rig, area in zip(rigs, ("Hall", "Bedroom", "Office"), strict=True):
        place(rig, area)
    bedroom, kitchen = satellite_in(hass, "Bedroom"), satellite_in(hass, "Kitchen")

    async def blank(device_id):
        return speech(await say("blank the projector", device_id=device_id))

    assert await blank(bedroom) == "Blanked Left"
    assert await blank(kitchen) == "Blanked Projector"
    place(rigs[2], "Bedroom")
    assert (await blank(bedroom)).endswith("name: Left or Right")

    add_other(hass, "switch.plug", "Hall projector")
    add_other(hass, "media_player.cast", "Projector")
    assert refusal(await say("set the hall projector zoom to 100"))
    assert speech(await say("turn off the hall projector")) == "Turning off Projector"
