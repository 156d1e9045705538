"""Typed sentences, through the built-in agent, down to the emulator's state."""

import asyncio

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from ..behaviour.common import on_video
from ..rig import ONE_PER_MANUAL, until
from .common import place, refusal, speech

OWN_NAMES = {"source_names": {"dvi": "Apple TV", "rgb_1": "Video", "video": "VCR"}}


@pytest.mark.parametrize("title", ["Projector", "PT-RZ470"])
async def test_the_everyday_sentences(bench, say, title):
    rig = await bench.add("pt_rz470", title=title)
    values = rig.projector.values
    values["IIS"] = "DVI"

    assert speech(await say("Turn on the projector")) == f"Turning on {title}"
    await rig.reaches("power_state", "on", within=90)
    await asyncio.sleep(70)
    for sentence, answer, code, value in [
        ("turn the projector on", "{} is on", "IIS", "DVI"),
        ("Switch the projector to HDMI", "Switched {} to HDMI", "IIS", "HD1"),
        (
            "set the projector's picture mode to cinema",
            "Set the picture mode of {} to Cinema",
            "VPM",
            "CIN",
        ),
        (
            "set the projector volume to 100 percent",
            "Set the volume of {} to 100 percent",
            "AVL",
            "063",
        ),
        ("freeze the projector", "Froze {}", "OFZ", "1"),
        ("unfreeze the projector", "Unfroze {}", "OFZ", "0"),
        ("blank the projector", "Blanked {}", "OSH", "1"),
        ("unblank the projector", "Unblanked {}", "OSH", "0"),
    ]:
        assert speech(await say(sentence)) == answer.format(title)
        assert values[code] == value, sentence

    assert speech(await say("turn off the projector")) == f"Turning off {title}"
    await until(lambda: rig.projector.phase == "standby", within=200)


async def test_variants(hass, bench, say):
    rig = await bench.add("pt_rz470", title="Big Bertha", phase="on", options=OWN_NAMES)
    place(rig, "Living room")
    er.async_get(hass).async_update_entity(
        rig.entity_id(), aliases=[er.COMPUTED_NAME, "Beamer"]
    )
    values = rig.projector.values
    for sentence, code, value in [
        ("switch the projector to the Apple TV", "IIS", "DVI"),
        ("Switch Big Bertha to video.", "IIS", "RG1"),
        ("switch the beamer over to vcr", "IIS", "VID"),
        ("please set the living room projector's input to RGB two", "IIS", "RG2"),
        ("  CHANGE  the projector in the living room to  hdmi ", "IIS", "HD1"),
        ("select DVI on the projector", "IIS", "DVI"),
        ("set the source of my projector to rgb2", "IIS", "RG2"),
        ("can you switch the projector to the HDMI input please", "IIS", "HD1"),
        ("set the projector\N{RIGHT SINGLE QUOTATION MARK}s picture mode to natural", "VPM", "NAT"),
        ("put the beamer in cinema mode", "VPM", "CIN"),
        ("switch the projector to dynamic mode", "VPM", "DYN"),
        ("set the picture mode on Big Bertha to Rec. 709", "VPM", "709"),
        ("set the projectors picture mode to graphic mode", "VPM", "GRA"),
        ("set the volume of the beamer to zero", "AVL", "000"),
        ("set the projector to 100%", "AVL", "063"),
        ("turn the living room projector volume down to 0%", "AVL", "000"),
        ("set the projector volume to half", "AVL", "032"),
        ("set the projector to 0", "AVL", "000"),
        ("turn the beamer up to the max", "AVL", "063"),
        ("put the projector on VCR", "IIS", "VID"),
        ("freeze the picture on the projector", "OFZ", "1"),
        ("un-freeze Big Bertha's picture", "OFZ", "0"),
        ("black out the living room projector", "OSH", "1"),
        ("stop blanking the projector screen", "OSH", "0"),
    ]:  # fmt: skip
        assert values[code] != value, sentence
        response = await say(sentence)
        assert (response.error_code, values[code]) == (None, value), sentence
        assert [target.id for target in response.success_results] == [rig.entity_id()]

    await say("put the projector on standby")
    assert rig.projector.phase == "cooling"


@pytest.mark.parametrize("model", [*ONE_PER_MANUAL, "pt_ae8000", "cp_later"])
async def test_every_maker(bench, say, model):
    rig = await bench.add(model, phase="on", settle=60)

    await say("switch the projector to video")
    assert on_video(rig.projector)
    await say("blank the projector")
    assert rig.state("av_mute") == "on"


@pytest.mark.parametrize("title", ["Projector", "PT-RZ470"])
async def test_a_number_in_a_source_is_no_volume(bench, say, title):
    rig = await bench.add("pt_rz470", title=title, phase="on", options=OWN_NAMES)
    volume = rig.projector.values["AVL"]

    for sentence in (
        "Set projector source to HDMI 2",
        "set the projector to HDMI 2",
        "set projector input HDMI 2",
        f"set the {title} input to HDMI 2",
    ):
        assert refusal(await say(sentence)).startswith(
            f"{title} has no source called HDMI 2. It has HDMI, Apple TV, Video, RGB 2,"
        )
    assert rig.projector.values["AVL"] == volume
    assert not [frame for frame in rig.sent() if b"AVL" in frame or b"IIS" in frame]


async def test_a_picture_value_is_no_volume(bench, say):
    rig = await bench.add("pt_rz470", phase="on")
    volume = rig.projector.values["AVL"]

    for sentence, key, number in [
        ("set the projector brightness to 20", "brightness", 20),
        ("set the projector's contrast to -7", "contrast", -7),
        ("change the color on the projector to minus twelve", "color", -12),
    ]:
        assert speech(await say(sentence)) == f"Set the {key} of Projector to {number}"
        assert await rig.get(key) == number
    for wrong in ("80", "20 percent", "500"):
        answer = refusal(await say(f"set the projector tint to {wrong}"))
        assert answer.endswith("Valid: -31 to 31")
    assert rig.projector.values["AVL"] == volume


async def test_hdmi_2_where_there_is_one(bench, say):
    rig = await bench.add("pt_ae8000", phase="on")

    answer = speech(await say("Set projector source to HDMI 2"))
    assert answer == "Switched Projector to HDMI 2"
    assert rig.projector.values["IIS"] == "HD2"


async def test_a_held_request_is_called_so(bench, say):
    rig = await bench.add("pt_rz470", phase="on")
    await say("turn off the projector")

    for sentence, what in {
        "turn on the projector": "turn on",
        "switch the projector to DVI": "switch to DVI",
        "set the projector's picture mode to cinema": "set its picture mode to Cinema",
        "set the projector volume to 100": "set its volume to 100 percent",
        "set the projector contrast to 3": "set its contrast to 3",
        "blank the projector": "blank its picture",
        "unfreeze the projector": "unfreeze its picture",
    }.items():
        assert speech(await say(sentence)) == (
            f"Projector is not ready yet. It will {what} as soon as it can"
        )
    await until(lambda: not rig.attributes("held_requests")["requests"], within=400)
    values = rig.projector.values
    assert [values[c] for c in ("IIS", "VPM", "AVL", "OSH")] == [
        "DVI",
        "CIN",
        "063",
        "1",
    ]


async def test_a_refusal_names_its_cause(bench, say):
    rig = await bench.add("dla_m4000")

    assert "Turn it on first" in refusal(await say("blank the projector"))
    assert refusal(await say("put the projector in cinema mode")) == (
        "Projector does not have picture modes"
    )
    assert refusal(await say("set the projector volume to 5")) == (
        "Projector does not have a volume"
    )
    await rig.port.unplug()
    await rig.reaches("media_player", "unavailable")
    assert "adapter is plugged in" in refusal(await say("turn on the projector"))


async def test_the_projectors_own_refusal_is_passed_on(bench, say):
    rig = await bench.add("pt_rz470", phase="on")
    rig.projector.signal = False

    assert "It may have no signal" in refusal(await say("freeze the projector"))
    assert refusal(await say("set the projector's picture mode to sport")).startswith(
        "Projector has no picture mode called sport. It has Standard, Natural,"
    )


async def test_what_is_not_known_yet_is_not_denied(bench, say):
    await bench.add("pt_ae8000")

    assert refusal(await say("freeze the projector")) == (
        "Projector is not known to have freeze"
    )
    assert speech(await say("how many hours are on the lamp")) == (
        "Projector has not told its hours"
    )


@pytest.mark.parametrize(
    ("model", "answer"),
    [
        ("dla_g20", "{lamp_hours} hours on its lamp"),
        ("cp_s210", "{lamp_hours} hours on its lamp"),
        ("pt_f300", "{lamp_hours} hours on its lamp"),
        ("pt_rz470", "{projector_hours} hours of use, and no counter for a lamp"),
        (
            "pt_dz12000",
            "1234 hours on lamp 1, 1198 hours on lamp 2, 876 hours on lamp 3"
            " and 912 hours on lamp 4",
        ),
    ],
)
async def test_lamp_hours(bench, say, model, answer):
    rig = await bench.add(model)
    hours = {key: rig.state(key) for key in rig.entities() if f"{{{key}}}" in answer}
    told = answer.format(**hours)

    for sentence in (
        "How many hours are on the lamp?",
        "what are the projector's lamp hours",
        "how many hours does the projector have",
    ):
        response = await say(sentence)
        assert speech(response) == f"Projector has {told}"
        assert response.response_type.value == "query_answer"

    rig.projector.cut_mains()
    await rig.reaches("media_player", "unavailable", within=120)
    assert speech(await say("how many hours are on the lamp")) == (
        f"When it last answered, Projector had {told}"
    )


async def test_a_projector_that_was_never_reached(bench, say):
    rig = await bench.add("pt_f300", settle=0, reply_delay=600)
    bench.expects_breaches = True

    assert refusal(await say("blank the projector")) == "Projector has not answered yet"
    await until(lambda: rig.entry.runtime_data.projector.outage, within=60)
    assert "did not answer" in speech(await say("how many hours are on the lamp"))


async def test_one_of_several(hass, bench, say):
    den = await bench.add("pt_rz470", title="Left", phase="on")
    hall = await bench.add("cp_s210", title="Right", phase="on")
    place(den, "Den")
    area = place(hall, "Hall").area_id
    owner = MockConfigEntry()
    owner.add_to_hass(hass)
    devices = dr.async_get(hass)
    satellite = devices.async_get_or_create(
        config_entry_id=owner.entry_id, identifiers={("test", "satellite")}
    )
    devices.async_update_device(satellite.id, area_id=area)

    def blanked():
        return den.state("av_mute"), hall.state("av_mute")

    assert refusal(await say("blank the projector")) == (
        "Say that again with the projector's name: Left or Right"
    )
    assert blanked() == ("off", "off")
    await say("blank the projector", device_id=satellite.id)
    assert blanked() == ("off", "on")
    await say("blank the den projector", device_id=satellite.id)
    assert blanked() == ("on", "on")
    await say("unblank right")
    assert blanked() == ("on", "off")

    both = speech(await say("how many hours are on the lamp"))
    assert both.startswith("Left has ")
    assert ". Right has " in both

    ar.async_get(hass).async_create("Attic")
    assert "any projector in the Attic" in refusal(
        await say("blank the attic projector")
    )

    await say("turn off the projector in the hall")
    assert speech(await say("unblank the projector")) == "Unblanked Left"
    assert "Left or Right" in refusal(await say("turn on the projector"))


async def test_only_an_exposed_projector_is_reached(hass, bench, say):
    rig = await bench.add("pt_rz470", title="Beamer", phase="on")
    async_expose_entity(hass, "conversation", rig.entity_id(), False)
    before = dict(rig.projector.values)

    for sentence in (
        "blank the projector",
        "set projector source to DVI",
        "how many hours are on the lamp",
    ):
        assert refusal(await say(sentence)) == "Sorry, no projector is exposed"
    for sentence in ("switch the beamer to DVI", "turn off the projector"):
        assert refusal(await say(sentence))
    assert (rig.projector.values, rig.projector.phase) == (before, "on")

    async_expose_entity(hass, "conversation", rig.entity_id(), True)
    assert speech(await say("switch the beamer to DVI")) == "Switched Beamer to DVI"

    await hass.config_entries.async_unload(rig.entry.entry_id)
    assert "not aware of any projector" in refusal(await say("blank the projector"))


async def test_a_users_permissions_hold(bench, say, hass_read_only_user):
    rig = await bench.add("cp_s210", phase="on")
    guest = Context(user_id=hass_read_only_user.id)

    for sentence in ("blank the projector", "how many hours are on the lamp"):
        assert refusal(await say(sentence, guest)) == "You are not allowed to do that"
    assert rig.state("av_mute") == "off"
