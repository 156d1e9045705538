"""The forms that add and change an own command."""

from .forms import (
    BUTTON,
    SELECT,
    SENSOR,
    SWITCH,
    Flow,
    add,
    attempt,
    begin,
    settle,
    store,
)


async def test_the_form_tries_the_query_and_shows_the_reply_as_text(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    rig.projector.answer_next(b"QVB", b"\x02<b>[a](b)*\x03")

    flow = await (await begin(rig, "sensor")).submit(**SENSOR)
    assert (flow.step, flow.shows["reply"]) == ("answered", r"\<b\>\[a\](b)\*")

    await flow.choose("details")
    await flow.submit(read_as="number")
    assert "'<b>[a](b)*' is not one number" in flow.problem

    flow = await (await begin(rig, "sensor")).submit(**SENSOR)
    rig.projector.answer_next(b"QVB", b"\x02007\x03")
    assert (await flow.choose("ask")).shows["reply"] == "007"
    await flow.choose("query")
    assert flow.filled_in == {**SENSOR, "interval": "30", "phases": ["on"]}


async def test_a_command_can_be_added_while_the_projector_only_echoes(bench):
    rig = await bench.add("pt_ae3000", settle=3)

    flow = await (await begin(rig, "sensor")).submit(
        name="Mode", query="QPM", phases=["on", "standby"]
    )
    assert flow.step == "unanswered"
    assert "Projector: the projector refused for now (echo)" in flow.shows["problem"]
    await flow.choose("details")
    await flow.submit(read_as="number")
    await settle(rig)

    assert rig.hass.states.get("sensor.projector_mode").state == "unknown"


def options(*changes):
    pairs = zip(SELECT["options"], changes, strict=False)
    return {**SELECT, "options": [option | change for option, change in pairs]}


MISTAKES = [
    ("sensor", {**SENSOR, "query": "OFZ:1"}, "'OFZ:1' is no query"),
    ("sensor", {**SENSOR, "query": "QVB\x03\x02POF"}, "without control characters"),
    ("sensor", {**SENSOR, "query": " "}, "1 to 200 printable"),
    ("sensor", {**SENSOR, "name": " ** "}, "cannot be a name"),
    ("sensor", {**SENSOR, "name": "x" * 65}, "cannot be a name"),
    ("sensor", {**SENSOR, "name": "a\x1b[2J"}, "cannot be a name"),
    ("sensor", {**SENSOR, "name": "picture MODE"}, "already has"),
    ("sensor", {**SENSOR, "name": "Power"}, "already has"),
    ("sensor", {**SENSOR, "name": "open  IT"}, "already has"),
    ("sensor", {**SENSOR, "phases": []}, "at least one power state"),
    ("sensor", {**SENSOR, "unit": "h"}, "only a number"),
    ("button", {"name": "B", "command": "ris:01"}, "changes the projector's ID"),
    ("button", {"name": "B", "command": "PON"}, "lamp guard"),
    ("button", {"name": "B", "command": "QPW"}, "needs a command"),
    ("switch", {**SWITCH, "command_off": "POF"}, "lamp guard"),
    ("switch", {**SWITCH, "reply_off": "+001"}, "'+001' is given twice"),
    ("switch", {**SWITCH, "reply_on": " "}, "give the reply"),
    ("switch", {"name": "S", "command_on": "OSH", "command_off": "osh"}, "twice"),
    ("select", options({}), "2 to 64 options"),
    ("select", {**SELECT, "options": SELECT["options"][0]}, "2 to 64 options"),
    ("select", options({}, {"name": "NONE "}), "'NONE' is given twice"),
    ("select", options({}, {"command": "vxx:dlvi0=+00000"}), "given twice"),
    ("select", options({}, {"name": "unknown"}), "cannot be called"),
    ("select", options({}, {"command": "ODM:A1"}), "erases a signal memory"),
]


async def test_a_mistake_is_named_and_nothing_is_sent_or_lost(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    await add(rig, "button", **BUTTON)

    for platform, typed, words in MISTAKES:
        flow = await attempt(rig, platform, **typed)

        assert words in flow.problem
        assert flow.filled_in
        for field in flow.filled_in.keys() & typed.keys() - {"options"}:
            assert flow.filled_in[field] == typed[field]

    assert len(rig.entry.subentries) == 1
    assert all(b"Q" in frame for frame in rig.sent())


async def test_a_change_keeps_the_entity(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(rig, "sensor", **SENSOR, interval="60", read_as="number", unit="%")
    entity_id = rig.entity_id(key)

    flow = await Flow(rig).start(key)
    assert flow.filled_in == {**SENSOR, "interval": "60", "phases": ["on"]}
    await flow.fill_in(name="LEVEL", query="QIN")
    await settle(rig)
    assert flow.result["reason"] == "reconfigure_successful"
    assert (rig.entity_id(key), rig.state(key)) == (entity_id, "DVI")
    assert "unit_of_measurement" not in rig.attributes(key)

    await (await Flow(rig).start(key)).fill_in(name="Socket", query="QIN")
    await settle(rig)
    assert (rig.entity_id(key), await rig.get("socket")) == (entity_id, "DVI")


async def test_a_button_and_a_select_can_be_changed(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    button = await add(rig, "button", **BUTTON)
    select = await add(rig, "select", **SELECT)

    await (await Flow(rig).start(button)).fill_in(name="Open it", command="OEN")
    await settle(rig)
    flow = await (await Flow(rig).start(select)).submit(name="Daylight", query=" ")
    assert flow.filled_in == {"options": SELECT["options"]}
    await flow.submit(**flow.filled_in)
    await settle(rig)

    await rig.call("press", button)
    assert any(b"OEN" in frame for frame in rig.sent())
    assert rig.attributes(select)["assumed_state"]


async def test_a_damaged_command_is_made_anew(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await store(rig, "Open it", {"platform": "fan"})

    flow = await (await Flow(rig).start(key)).choose("button")
    assert flow.filled_in == {"name": "Open it"}
    await flow.submit(**BUTTON)
    await settle(rig)

    assert rig.entity_id(key) == "button.projector_open_it"


async def test_an_entry_that_is_not_loaded_says_so(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(rig, "button", **BUTTON)
    begun = await begin(rig, "sensor")

    await rig.hass.config_entries.async_unload(rig.entry.entry_id)

    await begun.submit(**SENSOR)
    for flow in (begun, await Flow(rig).start(), await Flow(rig).start(key)):
        assert flow.result["reason"] == "not_loaded"
