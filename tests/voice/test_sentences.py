"""The sentence file follows the names, spares other devices, and is never the user's."""

from pathlib import Path

from homeassistant.components.media_player import MediaPlayerEntityFeature
from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.helpers import area_registry as ar, device_registry as dr
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from .common import add_other, place, refusal, speech

# Some are known to the agent's sentences, some only to its looser matcher.
FOR_OTHERS = [
    "turn on the desk lamp",
    "switch the desk lamp to red",
    "set the desk lamp to 40 percent",
    "change the desk lamp to half brightness",
    "put the desk lamp to 30",
    "set the star projector to blue",
    "turn off the star projector",
    "switch the star projector to blue",
    "switch the star projector to 20 percent",
    "power off the star projector",
    "turn off the bedroom projector",
    "set the bedroom projector to red",
    "close the projector screen",
    "set the projector screen to 50 percent",
    "set the projector screen to half",
    "set the star projector brightness to 30",
    "turn on the projector plug",
    "set the TV volume to 20 percent",
    "set the TV to 30 percent",
    "switch the TV to 30",
    "turn the TV off",
    "switch the fan to 50 percent",
    "is the desk lamp on",
    "how many lights are on",
    "set the projector screens to 40",
    "is the projector screen open",
    "turn off the lamp of the projector",
    "set the Epson projector volume to 20 percent",
    "set the projector speaker volume to 20 percent",
    "set the TV to beamer",
    "set the TV input to HDMI 2",
    "play beamer",
]


@pytest.fixture
def file(hass):
    return Path(hass.config.path("custom_sentences/en/projector_rs232.yaml"))


async def test_sentences_for_other_devices_do_what_they_did(hass, bench, say):
    for domain in ("light", "cover", "fan", "switch", "media_player"):
        assert await async_setup_component(hass, domain, {})
    ar.async_get(hass).async_create("Bedroom")
    for name in ("Desk lamp", "Star projector", "Bedroom projector"):
        entity_id = f"light.{name.lower().replace(' ', '_')}"
        add_other(hass, entity_id, name, supported_color_modes=["rgb"])
    add_other(hass, "cover.screen", "Projector screen", supported_features=15)
    add_other(hass, "switch.plug", "Projector plug")
    add_other(hass, "fan.fan", "Fan", supported_features=1)
    features = MediaPlayerEntityFeature.VOLUME_SET | MediaPlayerEntityFeature.TURN_OFF
    add_other(hass, "media_player.tv", "TV", supported_features=features)
    for name in ("Epson projector", "Projector speaker"):
        entity_id = f"media_player.{name.lower().replace(' ', '_')}"
        add_other(hass, entity_id, name, supported_features=features)
    add_other(hass, "light.lamp", "Lamp of the projector")
    calls = async_capture_events(hass, EVENT_CALL_SERVICE)

    async def outcomes():
        told = {}
        for sentence in FOR_OTHERS:
            await hass.async_block_till_done()
            calls.clear()
            answer = speech(await say(sentence))
            told[sentence] = answer, [call.data for call in calls]
        return told

    before = await outcomes()
    assert sum(bool(made) for _, made in before.values()) >= 15
    await bench.add("pt_rz470", title="Beamer", phase="on")
    assert await outcomes() == before
    for sentence in ("blank the projector", "blank the picture of the projector"):
        assert speech(await say(sentence)) == "Blanked Beamer"


async def test_a_plug_called_projector_keeps_its_power_sentences(hass, bench, say):
    assert await async_setup_component(hass, "switch", {})
    add_other(hass, "switch.plug", "Projector")
    rig = await bench.add("pt_rz470", title="Beamer", phase="on")

    response = await say("turn off the projector")
    assert [target.id for target in response.success_results] == ["switch.plug"]
    assert rig.projector.phase == "on"
    assert speech(await say("set the projector to DVI")) == "Switched Beamer to DVI"


async def test_an_area_of_the_projectors_name_keeps_its_sentences(bench, say):
    rig = await bench.add("pt_rz470", title="Cinema", phase="on")
    place(rig, "Cinema")

    assert (await say("set the cinema to red")).error_code != "failed_to_handle"
    assert speech(await say("switch the cinema to DVI")) == "Switched Cinema to DVI"


async def test_any_name_is_followed_and_stays_text(hass, bench, say):
    rig = await bench.add("cp_s210", phase="on")
    device_id = rig.entities()["media_player"].device_id

    for name, typed in [
        ("PT-RZ470 (ID 2)", "pt-rz470 (id 2)"),
        ("PT-RZ470 (ID 3)", "PT-RZ470 ID 3"),
        ("Dad\N{RIGHT SINGLE QUOTATION MARK}s toy!", "dad's toy"),
        ("Hall - left", "hall left"),
        ("a|b [c <d> {e}", "a b c d e"),
        ("{{ 7 * 7 }} \\", "7 * 7"),
        ("Zoë: ÉCRAN", "zoë écran"),
        ("x) (y; z", "x y z"),
        (")(", "the projector"),
        ("?!", "the projector"),
    ]:
        dr.async_get(hass).async_update_device(device_id, name_by_user=name)
        assert speech(await say(f"blank {typed}")) == f"Blanked {name}"
    assert refusal(await say("blank hall left"))


async def test_the_file_comes_with_the_first_projector_and_goes_with_the_last(
    hass, bench, say, file
):
    assert "understand" in refusal(await say("blank the projector"))
    first, second = [await bench.add("cp_s210", phase="on") for _ in range(2)]

    await hass.config_entries.async_remove(first.entry.entry_id)
    assert speech(await say("blank the projector")) == "Blanked Projector"
    written = file.stat().st_ino
    await second.reload()
    await hass.async_block_till_done()
    assert file.stat().st_ino == written

    await hass.config_entries.async_remove(second.entry.entry_id)
    assert "understand" in refusal(await say("blank the projector"))
    assert not file.exists()

    await bench.add("cp_s210", phase="on")
    assert speech(await say("blank the projector")) == "Blanked Projector"


async def test_an_agent_that_starts_later_gets_the_file(hass, bench, file):
    await bench.add("cp_s210")
    assert not file.exists()

    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "conversation", {})
    await hass.async_block_till_done()
    assert "ProjectorSentence" in file.read_text()


async def test_a_users_own_file_is_left_alone_and_can_use_the_intents(
    hass, bench, say, file
):
    own = (
        "language: en\nintents:\n  ProjectorBlank:\n    data:\n"
        "      - sentences: [lights out]\n        slots: {blank: true}\n"
    )
    file.parent.mkdir(parents=True)
    file.write_text(own)
    rig = await bench.add("cp_s210", phase="on")

    assert speech(await say("lights out")) == "Blanked Projector"
    await hass.config_entries.async_remove(rig.entry.entry_id)
    await hass.async_block_till_done()
    assert file.read_text() == own


async def test_an_edited_file_becomes_the_users(hass, bench, say, file):
    rig = await bench.add("cp_s210")
    edited = file.read_text().replace("black out", "darken")
    file.write_text(edited)

    await bench.add("cp_s210", title="Second")
    await hass.config_entries.async_remove(rig.entry.entry_id)
    await hass.async_block_till_done()
    assert file.read_text() == edited


async def test_a_folder_that_cannot_be_written_costs_only_voice(
    bench, say, file, caplog
):
    file.parent.parent.write_text("a file, where the folder should be")
    rig = await bench.add("cp_s210", phase="on")

    assert rig.state() == "on"
    assert f"The voice sentences in {file} could not be updated" in caplog.text


async def test_another_things_name_is_followed(hass, bench, say):
    assert await async_setup_component(hass, "cover", {})
    await bench.add("cp_s210", phase="on")
    assert "changed nothing" in refusal(await say("open the projector lift"))

    add_other(hass, "cover.lift", "Projector lift", supported_features=3)
    response = await say("open the projector lift")
    assert [target.id for target in response.success_results] == ["cover.lift"]


async def test_the_option_turns_the_sentences_off(hass, bench, say, file):
    left = await bench.add("cp_s210", title="Left", phase="on")
    right = await bench.add("cp_s210", title="Right", phase="on")

    async def choose(rig, wanted):
        flows = hass.config_entries.options
        form = await flows.async_init(rig.entry.entry_id)
        await flows.async_configure(form["flow_id"], {"voice_sentences": wanted})
        await hass.async_block_till_done()
        await rig.reaches("media_player", "on")

    await choose(left, False)
    assert refusal(await say("blank left"))
    assert speech(await say("blank right")) == "Blanked Right"
    assert (await say("turn on left")).intent.intent_type == "HassTurnOn"

    await choose(right, False)
    assert list(file.parent.parent.rglob("*.yaml")) == []
    assert refusal(await say("unblank right"))
    assert await right.get("av_mute") is True

    await choose(left, True)
    assert speech(await say("blank left")) == "Blanked Left"
