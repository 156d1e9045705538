"""Sentences that a model wrote without sight of our words, said in one home.

Each line of corpus/*.tsv has a sentence, the room whose projector is meant, an action
and its value. "decline" and "other" mean that no projector may change. The labels are
model-written too. Run with -s to see the figures and the sentences that were missed.
"""

import asyncio
import csv
from pathlib import Path

from homeassistant.components.intent import async_register_timer_handler
from homeassistant.components.media_player import MediaPlayerEntityFeature
from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.helpers import area_registry as ar
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.projector_rs232.protocol import loose

from .common import add_other, place, satellite_in, speech

CORPUS = Path(__file__).with_name("corpus")
QUIET = {"polling_speed": "quiet"}
PANASONIC = QUIET | {"source_names": {"digital_link": "Apple TV"}}
HOME = {
    "hall": ("pt_rz470", "Projector", PANASONIC),
    "den": ("pt_rz470", "Den projector", PANASONIC),
    "office": ("cp_s210", "Hitachi CP-S210", QUIET),
    "basement": ("jvc_dila", "Cinema", QUIET),
}
OTHERS = ("Projector screen", "Projector room lights", "Living room TV")
SETTINGS = {"source": "input", "blank": "av_mute"}


async def furnish(hass, bench):
    for domain in ("light", "cover", "media_player"):
        assert await async_setup_component(hass, domain, {})
    add_other(hass, "cover.screen", "Projector screen", supported_features=15)
    for name in ("Projector room lights", "Hall light"):
        entity_id = f"light.{name.lower().replace(' ', '_')}"
        add_other(hass, entity_id, name, supported_color_modes=["rgb"])
    features = sum(MediaPlayerEntityFeature)
    add_other(hass, "media_player.tv", "Living room TV", supported_features=features)
    ar.async_get(hass).async_create("Bedroom")
    rigs = {}
    for room, (model, title, options) in HOME.items():
        rigs[room] = await bench.add(
            model, title=title, options=options, phase="on", settle=0
        )
        place(rigs[room], room.capitalize())
    await asyncio.sleep(30)
    return rigs


def change_by(call):
    """Return what an action call asks for, in the corpus's terms."""
    data, service = call["service_data"], call["service"]
    if service == "set_setting":
        value = {True: "on", False: "off"}[v] if type(v := data["value"]) is bool else v
        return data["setting"], loose(value) if isinstance(value, str) else str(value)
    if service == "volume_set":
        return "volume_percent", str(round(100 * data["volume_level"]))
    if service in ("volume_up", "volume_down"):
        return "volume_step", service.removeprefix("volume_")
    return service, ""


def change_in(line):
    """Return the change that a line's label asks for, if any."""
    action, value = line["action"].removeprefix("setting:"), line["value"]
    if action in ("decline", "other") or action.startswith("ask:"):
        return None
    return SETTINGS.get(action, action), value if value[0] == "-" else loose(value)


async def run(hass, bench, say, name):
    """Return the sentences that acted wrongly, were missed, and were on offer."""
    rigs = await furnish(hass, bench)
    speaker = {"language": name[:2], "device_id": satellite_in(hass, "Hall")}
    async_register_timer_handler(hass, speaker["device_id"], lambda *_: None)
    rooms = {
        e.entity_id: room for room, rig in rigs.items() for e in rig.entities().values()
    }
    with (CORPUS / f"{name}.tsv").open(encoding="utf-8") as file:
        lines = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    # The power goes last, so that the projectors are on for the rest.
    lines.sort(key=lambda line: line["action"] == "power")
    calls = async_capture_events(hass, EVENT_CALL_SERVICE)
    wrong, missed, offered = [], [], []
    for line in lines:
        calls.clear()
        response = await say(line["sentence"], **speaker)
        await hass.async_block_till_done()
        made = {
            (room, change_by(call.data))
            for call in calls
            for entity_id, room in rooms.items()
            if call.data["service"] != "get_setting"
            and f"'{entity_id}'" in str(call.data["service_data"])
        }
        meant = set(rigs) if line["target"] == "all" else {line["target"]}
        change = change_in(line)
        told = f"{'|'.join(line.values())} -> {sorted(made)} {speech(response)[:70]}"
        if not made <= {(room, change) for room in meant}:
            wrong.append(told)
        elif any(loose(other) in loose(line["sentence"]) for other in OTHERS):
            if response.intent and response.intent.intent_type.startswith("Projector"):
                wrong.append(told)
        elif line["action"] not in ("decline", "other"):
            offered.append(told)
            reached = {rooms.get(target.id) for target in response.success_results}
            if reached != meant or not await is_done(line, response, rigs, meant, made):
                missed.append(told)
        for room, (setting, value) in made:
            if setting in ("av_mute", "freeze") and value == "on":
                await rigs[room].set(setting, False)
    return wrong, missed, offered


async def is_done(line, response, rigs, meant, made):
    """Return whether the projectors now have the value, or the answer tells it."""
    if line["action"].startswith("ask:"):
        about = line["action"].removeprefix("ask:")
        for room in meant:
            if loose(await telltale(rigs[room], about)) not in loose(speech(response)):
                return False
        return response.response_type.value == "query_answer"
    setting, value = change_in(line)
    for room in meant:
        rig = rigs[room]
        if setting == "power":
            now = rig.state()
        elif setting == "input":
            now = rig.attributes()["source"]
        elif setting.startswith("volume_") or setting == "lens_memory":
            continue
        else:
            now = await rig.get(setting)
        if loose(
            {True: "on", False: "off"}[now] if type(now) is bool else now
        ) != loose(value):
            return False
    return len(made) == len(meant)


async def telltale(rig, about):
    """Return something that a true answer to the question must contain."""
    if about == "volume":
        await rig.get("volume")
        return round(100 * rig.attributes()["volume_level"])
    if about == "source":
        return rig.attributes()["source"]
    if about == "hours":
        values = rig.entry.runtime_data.projector.state.values
        return next(
            values[k]
            for k in ("lamp_hours", "light_hours", "projector_hours")
            if k in values
        )
    if about == "picture_mode":
        return (await rig.get(about))[:3]
    return rig.entry.title


@pytest.mark.parametrize("name", [path.stem for path in sorted(CORPUS.glob("*.tsv"))])
async def test_nothing_wrong_and_nine_in_ten_done(hass, bench, say, name):
    wrong, missed, offered = await run(hass, bench, say, name)

    done = len(offered) - len(missed)
    figures = f"\n{name}: {len(wrong)} wrong, {done} of {len(offered)} done"
    print(figures, *wrong, *missed, sep="\n")  # noqa: T201
    assert wrong == []
    assert done >= 0.9 * len(offered)
