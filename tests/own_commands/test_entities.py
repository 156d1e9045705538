"""An own command's entity is polled, held and read back like any other."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from .forms import BUTTON, SELECT, SENSOR, SWITCH, add


def count(rig, code, since=0.0):
    return sum(code in frame for frame in rig.sent(since))


def now():
    return asyncio.get_running_loop().time()


# A switch's query, its commands and replies as people type them, and our own setting.
PANASONIC = "qfz", "ofz:1", "1", "OFZ: 0", "0", "freeze"
JVC = "?u00", "!U00 1", "1", "!1 U00 0", "0", "av_mute"
DILA = "?pmll", "!PMLL1", "1", "!pm ll 0", "0", "low_latency"
HITACHI = (
    *("02 00 02 20 00 00", "010002200100", "1d 0100"),
    *("01 00 02 20 00 00", "0x1D,0x00,0x00", "mute"),
)


@pytest.mark.parametrize(
    ("model", "via", "typed"),
    [
        ("pt_f300", "pty", PANASONIC),
        ("pt_rz470", "lan", PANASONIC),
        ("dla_g20", "pty", JVC),
        ("jvc_dila", "pty", DILA),
        ("jvc_dila", "lan", DILA),
        ("cp_s210", "pty", HITACHI),
        ("cp_later", "lan", HITACHI),
    ],
)
async def test_a_switch_on_every_protocol(bench, model, via, typed):
    rig = await bench.add(model, via=via, phase="on")
    fields = ("query", "command_on", "reply_on", "command_off", "reply_off")
    switch = dict(zip(fields, typed[:-1], strict=True))
    key = await add(rig, "switch", name="Mine", **switch)
    await rig.reaches(key, "off", within=120)

    await rig.call("turn_on", key)
    assert (rig.state(key), await rig.get(typed[-1])) == ("on", True)

    await rig.set(typed[-1], False)
    await rig.reaches(key, "off", within=120)


@pytest.mark.parametrize(
    ("model", "query", "asked", "numbers"),
    [
        (
            "pt_f300",
            "QVX:LRTS3=00",
            b"LRTS3",
            {b"\x02LRTS3=00:1577\x03": 1577, b"\x02-012\x03": -12, b"\x021.5\x03": 1.5},
        ),
        ("dla_g20", "?U07", b"U07\r", {b"@1 0 001F\r": 31, b"@1 0 FFFD\r": -3}),
        (
            "jvc_dila",
            "?PMBR",
            b"PMBR",
            {b"\x06\x89\x01PM\n@\x89\x01PMFFFD\n": -3},
        ),
        (
            "cp_s210",
            "02 00 03 20 00 00",
            b"\x02\x00\x03\x20",
            {b"\x1d\x02\x01": 258, b"\x1d\xfd\xff": -3},
        ),
    ],
)
async def test_a_number_is_read_as_its_maker_writes_it(
    bench, model, query, asked, numbers
):
    rig = await bench.add(model, phase="on", settle=5)
    await add(rig, "sensor", name="Level", query=query, read_as="signed_number")

    for reply, number in numbers.items():
        rig.projector.mishaps.clear()
        rig.projector.answer_next(asked, reply, times=99)
        assert await rig.get("level") == number


@pytest.mark.parametrize(
    ("model", "query", "reply"),
    [("pt_f300", "QVB", b"\x02RG1\x03"), ("dla_g20", "?U07", b"@1 0 0001 0002\r")],
)
async def test_a_reply_that_is_no_number_is_unknown(bench, model, query, reply):
    rig = await bench.add(model, phase="on", settle=5)
    key = await add(
        rig, "sensor", name="N", query=query, read_as="number", interval="7"
    )
    assert rig.state(key).isdigit()

    rig.projector.answer_next(query[-3:].encode(), reply, times=99)

    await rig.reaches(key, "unknown")


async def test_the_entity_belongs_to_the_projector_and_its_subentry(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    before = set(rig.entities())

    key = await add(rig, "sensor", **SENSOR, read_as="number", unit="%")

    entities = rig.entities()
    assert set(entities) == {*before, key}
    assert entities[key].entity_id == "sensor.projector_level"
    assert entities[key].config_subentry_id == key
    assert entities[key].device_id == entities["media_player"].device_id
    assert rig.attributes(key)["unit_of_measurement"] == "%"


async def test_a_select_has_the_users_words_as_options(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=3)
    key = await add(rig, "select", **SELECT)
    assert rig.attributes(key)["options"] == ["None", "By itself", "+1"]

    for option, ours in (("+1", "1"), ("By itself", "auto"), ("None", "off")):
        await rig.call("select_option", key, option=option)
        assert (rig.state(key), await rig.get("daylight_view")) == (option, ours)

    await rig.set(" DAYLIGHT ", "by ITSELF")
    told = await rig.action("get_setting", setting="daylight")
    assert told == {"setting": "own_daylight", "value": "By itself"}
    await rig.set("daylight_view", "3")
    await rig.reaches(key, "unknown", within=60)


async def test_a_button_is_sent_once_and_never_held(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(rig, "button", **BUTTON)
    assert count(rig, b"OMN") == 0

    await rig.call("press", key)
    await rig.call("turn_off")
    with pytest.raises(HomeAssistantError, match=r"Open it.*cools down"):
        await rig.call("press", key)

    assert count(rig, b"OMN") == 1


async def test_it_is_polled_at_its_pace_and_in_its_phases(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(rig, "sensor", **SENSOR, interval="7")
    await add(rig, "sensor", name="Slow", query="QVR", interval="60")
    await add(rig, "sensor", name="Asleep", query="QSP", phases=["standby"])
    start = now()

    await asyncio.sleep(125)
    assert 14 <= count(rig, b"QVB", start) <= 18
    assert (count(rig, b"QVR", start), count(rig, b"QSP", start)) == (2, 0)

    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=200)
    start = now()
    await asyncio.sleep(20)
    assert (rig.state(key), count(rig, b"QVB", start)) == ("unknown", 0)
    assert rig.hass.states.get("sensor.projector_asleep").state == "0"


async def test_a_refusal_an_echo_or_a_stray_is_no_value(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=3)
    key = await add(rig, "sensor", name="Raw", query="QVX:DLVI0", interval="7")

    for reply in (b"ER401", b"ER403", b"QVX:DLVI0", b"QVX", b"", b"OPEI1=+00001"):
        rig.projector.mishaps.clear()
        assert (await rig.get("raw")).startswith("DLVI0=+0000")
        rig.projector.answer_next(b"QVX:DLVI0", b"\x02%b\x03" % reply, times=99)
        await rig.reaches(key, "unknown")
        assert rig.state() == "on"


async def test_a_reply_that_has_lost_a_byte_is_not_believed(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    await add(rig, "sensor", **SENSOR, interval="600")
    right = await rig.get("level")

    rig.projector.answer_next(b"QVB", b"\x022\x03")

    with pytest.raises(HomeAssistantError):
        await rig.get("level")
    assert await rig.get("level") == right


async def test_a_reply_that_is_too_long_for_a_state_is_cut(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    rig.projector.answer_next(b"QVB", b"\x02%b\x03" % (b"N" * 500), times=99)

    key = await add(rig, "sensor", **SENSOR)

    assert (rig.state(key), await rig.get("Level")) == ("N" * 255, "N" * 500)


async def test_a_request_is_held_through_the_warm_up(bench):
    rig = await bench.add("pt_f300")
    key = await add(rig, "switch", **SWITCH)

    await rig.call("turn_on")
    assert await rig.set("still", "ON") == {"held": True}

    assert count(rig, b"OFZ") == 0
    await rig.reaches(key, "on", within=120)


async def test_an_echo_is_no_proof(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(rig, "switch", **SWITCH)
    rig.projector.answer_next(b"QFZ", b"\x027\x03", times=99)

    with pytest.raises(HomeAssistantError, match=r"Still.*but it reads '7'"):
        await rig.call("turn_on", key)


async def test_without_a_query_it_shows_what_was_sent(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(
        rig, "switch", name="Still", command_on="OFZ:1", command_off="OFZ:0"
    )
    assert (rig.state(key), rig.attributes(key)["assumed_state"]) == ("unknown", True)

    await rig.call("turn_on", key)

    assert (rig.state(key), await rig.get("freeze")) == ("on", True)


async def test_a_toggle_is_sent_only_if_the_state_differs(bench):
    rig = await bench.add("pt_ae3000", phase="on")
    toggle = {**SWITCH, "query": "QSH", "command_on": "OSH", "command_off": "osh"}
    key = await add(rig, "switch", **toggle)

    await rig.call("turn_on", key)
    await rig.call("turn_on", key)
    assert (rig.state(key), count(rig, b"OSH")) == ("on", 1)

    rig.projector.answer_next(b"QSH", b"\x027\x03", times=99)
    with pytest.raises(HomeAssistantError):
        await rig.call("turn_off", key)
    assert count(rig, b"OSH") == 1


async def test_what_it_has_changed_is_read_again(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(rig, "button", name="Stop", command="OFZ:1")

    await rig.call("press", key)

    await rig.reaches("freeze", "on", within=8)


async def test_a_raw_query_has_nothing_read_again(bench):
    rig = await bench.add("pt_f300", phase="on", settle=40)
    await add(rig, "sensor", **SENSOR, interval="600")

    for command, readings in (("QFZ", 0), ("OFZ:0", 1)):
        start = now()
        await rig.action("send_command", command=command)
        await asyncio.sleep(20)
        assert count(rig, b"QVB", start) == readings


async def test_the_silence_after_a_known_lens_memory_is_no_outage(bench):
    rig = await bench.add(
        "pt_current",
        data={"model": "panasonic_generic"},
        phase="on",
        lens_time=25,
        settle=3,
    )
    key = await add(rig, "button", name="Wide", command="VXX:LNMI1=+00001")

    await rig.call("press", key)

    for _ in range(30):
        await asyncio.sleep(1)
        assert rig.state() == "on"


async def test_in_a_scene_it_follows_the_input_that_it_may_depend_on(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    await add(rig, "switch", **SWITCH)
    start = now()

    await asyncio.gather(rig.set("still", True), rig.set("input", "video"))

    codes = [frame for frame in rig.sent(start) if b"Q" not in frame]
    assert [b"IIS" in code for code in codes] == [True, False]


async def test_it_is_read_again_after_a_change_of_input(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(rig, "sensor", name="Socket", query="QIN", interval="600")

    await rig.set("input", "video")

    await rig.reaches(key, "VID", within=15)


async def test_a_switch_for_standby_is_not_sent_while_on(bench):
    rig = await bench.add("pt_rz470", phase="on")
    fields = {"query": "QFZ", "command_on": "OFZ:1", "command_off": "OFZ:0"}
    replies = {"reply_on": "1", "reply_off": "0"}
    key = await add(rig, "switch", name="X", phases=["standby"], **fields, **replies)
    with pytest.raises(HomeAssistantError, match="only in standby"):
        await rig.call("turn_on", key)

    assert count(rig, b"OFZ") == 0
