"""The hardware check only asks, and tells what became of each query."""

import asyncio
import hashlib
import json
import math

from homeassistant.components import persistent_notification
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
import pytest

from ..rig import DOMAIN, until
from .common import download


def settings(report, result):
    return [item["setting"] for item in report[result]]


def item_of(report, result, setting):
    return next(item for item in report[result] if item["setting"] == setting)


@pytest.mark.parametrize(
    ("model", "via", "phase"),
    [
        ("pt_dz12000", "pty", "standby"),
        ("pt_rz470", "lan", "standby"),
        ("pt_f300", "pty", "on"),
        ("pt_current", "lan", "on"),
        ("dla_g20", "pty", "on"),
        ("dla_g20", "pty", "standby"),
        ("cp_s210", "pty", "on"),
        ("cp_later", "lan", "standby"),
        ("jvc_dila", "pty", "standby"),
        ("jvc_dila", "lan", "on"),
    ],
)
async def test_it_asks_all_that_the_phase_allows(hass, bench, model, via, phase):
    data = {"model": "panasonic_generic"} if model == "pt_current" else {}
    rig = await bench.add(model, via=via, phase=phase, data=data)
    started = hass.loop.time()
    report = await rig.action("check_hardware")

    assert all(map(rig.projector.is_query, rig.sent(started)))
    commands = rig.entry.runtime_data.projector.state.commands.values()
    asked = {*settings(report, "read"), *settings(report, "refused")} - {"sync_query"}
    assert asked == {"power", *(c.key for c in commands if phase in c.reads)}
    assert item_of(report, "read", "power")["value"] == report["phase"] == phase
    assert "Every reply was understood" in report["summary"]
    assert ("run the check again" in report["summary"]) == (phase != "on")


async def test_the_report(bench):
    rig = await bench.add("dla_g20", phase="on", reply_delay=0.3)
    rig.projector.refuse_next(b"U1C", times=math.inf)
    report = await rig.action("check_hardware")

    assert report["firmware"] == "1.4.0"
    power = item_of(report, "read", "power")["exchanges"][-1]
    assert (power["request"], power["reply"]) == ("?1 Z03<0D>", "@1 0 0001<0D>")
    assert 0.3 <= power["seconds"] < 0.5
    assert item_of(report, "refused", "lamp_hours")["code"] == "A07"
    assert "The firmware is 1.4.0. Refused: " in report["summary"]


async def test_what_differs_from_the_manual_is_named(bench):
    rig = await bench.add("pt_f300", phase="on")
    rig.projector.answer_next(b"Q$L", b"\x0212h34\x03", times=math.inf)
    rig.projector.answer_next(b"QPM", b"\x02XYZ\x03", times=math.inf)
    rig.projector.answer_next(b"QVR", b"", times=math.inf)
    report = await rig.action("check_hardware")

    odd = item_of(report, "not_understood", "lamp_hours")
    assert odd["exchanges"][-1]["reply"] == "<02>12h34<03>"
    assert item_of(report, "read", "picture_mode")["unlisted"]
    assert settings(report, "unanswered") == ["contrast"]
    for words in (
        "not understood: 1 (Lamp hours).",
        "Not answered: 1 (Contrast).",
        "does not list: 1 (Picture mode).",
        "does not answer quite as expected",
    ):
        assert words in report["summary"]


async def test_it_shows_progress_and_lets_commands_go_first(hass, bench):
    rig = await bench.add("pt_f300", phase="on")
    told = []
    persistent_notification.async_register_callback(
        hass, callback(lambda _, new: told.extend(n["message"] for n in new.values()))
    )
    check = asyncio.create_task(rig.action("check_hardware"))
    again = asyncio.create_task(rig.action("check_hardware"))
    pressed = asyncio.create_task(rig.call("press", "check_hardware"))
    await asyncio.sleep(10)
    assert 10 < int(told[-1].removeprefix("Projector: ").removesuffix(" %")) < 70

    started = hass.loop.time()
    await rig.set("freeze", True)
    assert b"\x02OFZ:1\x03" in rig.sent(started)[:2]
    assert await check == await again
    assert await rig.entry.runtime_data.check.async_last_report() == await check
    await pressed
    assert told[-1].startswith("Projector: " + check.result()["summary"][:10])


async def test_the_button_tells_the_summary_and_the_report_is_kept(
    hass, bench, hass_storage
):
    rig = await bench.add("cp_s210")
    notes = {}
    persistent_notification.async_register_callback(
        hass, callback(lambda _, new: notes.update(new))
    )
    await rig.call("press", "check_hardware")
    rig.projector.enter("on")
    await rig.reaches("power_state", "on")
    await rig.call("press", "check_hardware")

    (note,) = notes.values()
    assert note["message"].startswith("Projector: Values that were read: ")
    await rig.reload()
    report = await download(hass, rig.entry)
    assert report["hardware_check"]["phase"] == "on"
    assert [c["phase"] for c in report["earlier_hardware_checks"]] == ["standby"]
    await hass.config_entries.async_remove(rig.entry.entry_id)
    assert not [key for key in hass_storage if key.startswith(f"{DOMAIN}.")]


@pytest.mark.parametrize(
    ("mishap", "reason"),
    [("cut_mains", "no_reply"), ("turn_off", "check_phase_changed")],
)
async def test_a_check_that_is_cut_short_says_so(bench, mishap, reason):
    rig = await bench.add("pt_dz12000", phase="on")
    check = asyncio.create_task(rig.action("check_hardware"))
    await asyncio.sleep(5)
    if mishap == "cut_mains":
        rig.projector.cut_mains()
    else:
        rig.projector.press_power(False)
    await until(check.done, within=60)

    report = check.result()
    assert report["stopped"] == reason
    assert "The check ended early" in report["summary"]
    assert "input" in settings(report, "read")
    assert not rig.entry.runtime_data.check.running


@pytest.mark.parametrize(
    ("model", "via"), [("pt_dz12000", "pty"), ("pt_f300", "pty"), ("pt_current", "lan")]
)
async def test_it_takes_little_more_than_the_slots_of_its_queries(bench, model, via):
    data = {"model": "panasonic_generic"} if model == "pt_current" else {}
    rig = await bench.add(model, via=via, phase="on", data=data)
    report = await rig.action("check_hardware")

    # A slot is the manual's gap, the emulator's delay, and 30 bytes at 9600 baud.
    items = report["read"] + report["refused"]
    queries = {e["request"] for item in items for e in item["exchanges"]}
    assert report["seconds"] <= 1.1 * len(queries) * (0.5 + 0.05 + 0.03)


async def test_duplicated_replies_spoil_no_value(bench):
    rig = await bench.add("pt_f300", phase="on")
    clean = await rig.action("check_hardware")
    bench.expects_breaches = True
    check = asyncio.create_task(rig.action("check_hardware"))
    while not check.done():
        rig.wire.duplicate_next(after=0.52)
        await asyncio.sleep(3)

    values = {item["setting"]: item["value"] for item in clean["read"]}
    read = check.result()["read"]
    assert len(read) > 40
    assert [
        i
        for i in read
        if i["value"] != values[i["setting"]] and i["setting"] != "clock"
    ] == []


async def test_a_blank_that_a_query_would_end_is_left_alone(bench):
    rig = await bench.add("pt_f300", phase="on", query_ends_mute=True)
    check = asyncio.create_task(rig.action("check_hardware"))
    await asyncio.sleep(5)
    await rig.set("av_mute", True)

    assert (await check)["stopped"] == "check_blanked"
    with pytest.raises(HomeAssistantError, match="AV mute"):
        await rig.action("check_hardware")
    assert rig.projector.values["OSH"] == "1"


async def test_a_reload_ends_it(bench):
    rig = await bench.add("pt_f300", phase="on")
    check = asyncio.create_task(rig.action("check_hardware"))
    await asyncio.sleep(5)
    await rig.reload()

    with pytest.raises(HomeAssistantError, match="reloaded"):
        await check


async def test_it_needs_a_projector_that_answers(bench):
    rig = await bench.add(
        "cp_s210",
    )
    await rig.call("turn_on")
    await rig.reaches("power_state", "warming")
    with pytest.raises(HomeAssistantError, match="warms up"):
        await rig.action("check_hardware")

    await rig.port.unplug()
    await asyncio.sleep(120)
    with pytest.raises(HomeAssistantError, match="port"):
        await rig.action("check_hardware")


async def test_names_and_numbers_stay_private(hass, bench):
    login = {"username": "operator7", "password": "hunter2"}
    rig = await bench.add(
        "pt_rz470",
        via="lan",
        phase="on",
        title="Aunt Edna",
        port_options=login,
        data=login,
        options={"source_names": {"hdmi": "Wedding films"}},
    )
    await rig.set("color_temperature_name", "Edna")
    rig.projector.answer_next(b"NCGS8", b"\x02NCGS8=ATTIC\x03", times=2)
    await rig.action("send_command", command="VXX:NCGS8=ATTIC")
    await rig.action("send_command", command="QVX:NCGS8")
    report = await rig.action("check_hardware")

    assert report["firmware"] == "1.00.01"
    text = json.dumps(await download(hass, rig.entry))
    assert json.dumps(report) in text
    values = rig.projector.values
    private = ("Edna", "Wedding", "ATTIC", "127.0.0.1", values["QSN"], values["QMA"])
    assert [secret for secret in (*login.values(), *private) if secret in text] == []


async def test_a_dila_keeps_its_names_and_its_password_private(hass, bench):
    login = {"password": "hunter22"}
    rig = await bench.add(
        "jvc_dila",
        via="lan",
        phase="on",
        generation="NZ800",
        port_options=login,
        data=login,
    )
    rig.projector.values["INM1"] = "Edna".ljust(10)
    rig.projector.readable.add("INM1")
    for query in ("?INM1", "?LSMA"):
        await rig.action("send_command", command=query)
    await rig.action("check_hardware")

    text = json.dumps(await download(hass, rig.entry))
    digest = hashlib.sha256(b"hunter22JVCKWPJ").hexdigest()
    private = ("Edna", "hunter22", digest, rig.projector.values["LSMA"])
    assert [secret for secret in private if secret in text] == []
    assert "<06><89><01>LS<0A>@<89><01>LS" in text


@pytest.mark.parametrize(("data", "version"), [([], 2), ({"a": 1}, 1), ([None], 1)])
async def test_a_damaged_file_of_reports_is_replaced(
    bench, hass_storage, data, version
):
    rig = await bench.add("cp_s210")
    key = f"projector_rs232.{rig.entry.entry_id}.hardware_check"
    hass_storage[key] = {"version": version, "key": key, "data": data}

    report = await rig.action("check_hardware")
    assert hass_storage[key]["data"] == [report]


async def test_its_notification_goes_with_the_entry(hass, bench):
    rig = await bench.add("cp_s210")
    await rig.call("press", "check_hardware")
    assert len(hass.data["persistent_notification"]) == 1

    await hass.config_entries.async_remove(rig.entry.entry_id)
    assert hass.data["persistent_notification"] == {}
