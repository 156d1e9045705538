"""get_setting, set_setting and send_command: bad input, guards and limits."""

import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
import pytest
import voluptuous as vol

from ..rig import MODELS
from .common import count, fails_with


@pytest.mark.parametrize(
    ("setting", "value", "frame"),
    [
        (" Contrast ", " -7 ", b"VCN:-07"),
        ("contrast", "\N{MINUS SIGN}7", b"VCN:-07"),
        ("contrast", 7.0, b"VCN:+07"),
        ("Picture Mode", "CINEMA ", b"VPM:CIN"),
        ("picture-mode", "rec 709", b"VPM:709"),
        ("aspect", "4:3", b"VSE:1"),
        ("input", "rgb1", b"IIS:RG1"),
        ("AV mute", "ON", b"OSH:1"),
        ("avmute", True, b"OSH:1"),
        ("test_pattern", False, b"OTS:00"),
        ("menu", None, b"OMN"),
    ],
)
async def test_input_as_people_type_it(bench, setting, value, frame):
    rig = await bench.add("pt_rz470", phase="on", settle=0)
    await rig.set(setting, value)

    assert b"\x02ADZZ;" + frame + b"\x03" in rig.sent()


@pytest.mark.parametrize(
    ("setting", "value", "key", "hint"),
    [
        ("contrst", 1, "unknown_setting", "contrast"),
        ("contrast", 32, "invalid_value", "-31 to 31"),
        ("contrast", 1.5, "invalid_value", "-31 to 31"),
        ("contrast", "nan", "invalid_value", "-31 to 31"),
        ("contrast", True, "invalid_value", "-31 to 31"),
        ("contrast", None, "invalid_value", "-31 to 31"),
        ("picture_mode", "movie", "invalid_value", "cinema"),
        ("input", "HDMI 7", "invalid_value", "Video"),
        ("freeze", "maybe", "invalid_value", "on, off"),
        ("power", "maybe", "invalid_value", "on, off"),
        ("menu", "off", "invalid_value", "no value"),
        ("projector_hours", 0, "read_only", "only be read"),
    ],
)
async def test_a_wrong_name_or_value_lists_valid_ones_and_sends_nothing(
    bench, clock, setting, value, key, hint
):
    rig = await bench.add("pt_rz470", phase="on")
    before = clock.time()

    with fails_with(key, hint):
        await rig.set(setting, value)
    assert clock.time() == before
    await asyncio.sleep(3)
    assert all(b";Q" in frame or b"\xfe" in frame for frame in rig.sent())


async def test_the_power_is_a_setting_too(bench):
    rig = await bench.add("pt_rz470")
    assert (await rig.get("power"), await rig.get("Power state")) == (False, "standby")

    assert await rig.set("power", "on") == {"held": False}
    assert await rig.set("contrast", 1) == {"held": True}
    assert (await rig.get("power"), await rig.get("power_state")) == (True, "warming")


async def test_a_key_cannot_be_read(bench):
    rig = await bench.add("pt_rz470", phase="on")
    with fails_with("write_only"):
        await rig.get("menu")


@pytest.mark.parametrize(
    ("model", "command", "frame", "reply"),
    [
        ("pt_rz470", " qpw ", b"\x02ADZZ;QPW\x03", "001"),
        (
            "pt_rz470",
            "vxx:ncgs1=My;Name",
            b"\x02ADZZ;VXX:NCGS1=My;Name\x03",
            "VXX:NCGS1=My;Name",
        ),
        (
            "pt_dz12000",
            "b1 7c 03 00 01",
            b"\x02\x00\xb1\x7c\x03\x00\x01\x03",
            "B3 7C 03 00 01",
        ),
        ("pt_f300", "VPM:NAT", b"\x02VPM:NAT\x03", "VPM:NAT"),
        ("dla_g20", "?z03", b"?1 Z03\r", "0001"),
        ("dla_g20", "!1 U00 1", b"!1 U00 1\r", ""),
        (
            "cp_s210",
            "02 00 00 60 00 00",
            bytes.fromhex("BEEF03060019D3020000600000"),
            "1D 01 00",
        ),
        (
            "cp_s210",
            "BE EF 03 06 00 19 D3 02 00 00 60 00 00",
            bytes.fromhex("BEEF03060019D3020000600000"),
            "1D 01 00",
        ),
    ],
)
async def test_a_raw_command(bench, model, command, frame, reply):
    rig = await bench.add(model, phase="on")

    assert await rig.action("send_command", command=command) == {"reply": reply}
    assert frame in rig.sent()


@pytest.mark.parametrize(
    ("model", "command", "key"),
    [
        ("pt_rz470", "QPW\x03\x02ADZZ;POF", "unsafe_command"),
        ("pt_rz470", "QPW\r00POF", "unsafe_command"),
        ("pt_rz470", "QPÉ", "unsafe_command"),
        ("pt_rz470", "Q" * 201, "unsafe_command"),
        ("pt_rz470", "", "unsafe_command"),
        ("pt_rz470", "AD02;POF", "invalid_command"),
        ("dla_g20", "?Z03\r!1 U0F 0", "unsafe_command"),
        ("dla_g20", "?Z03 !1 U0F 0", "invalid_command"),
        ("cp_s210", "BEEF03060019D3020000600000" * 2, "invalid_command"),
        ("cp_s210", "BE EF 03 06 00 00 00 02 00 00 60 00 00", "invalid_command"),
        ("cp_s210", "power", "invalid_command"),
    ],
)
async def test_what_is_not_exactly_one_frame_is_refused(
    bench, clock, model, command, key
):
    rig = await bench.add(model, phase="on")
    before = clock.time()

    with fails_with(key):
        await rig.action("send_command", command=command)
    assert clock.time() == before


async def test_a_raw_change_shows(bench):
    rig = await bench.add("pt_rz470", phase="on")
    await rig.action("send_command", command="OFZ:1")
    await rig.reaches("freeze", "on", within=8)


async def test_raw_and_dangerous_commands_need_an_admin(hass, bench, hass_admin_user):
    rig = await bench.add("cp_s210", phase="on")
    user = await hass.auth.async_create_user("Guest", group_ids=["system-users"])
    guest, admin = Context(user_id=user.id), Context(user_id=hass_admin_user.id)

    await rig.action("set_setting", guest, setting="freeze", value=True)
    with pytest.raises(Unauthorized):
        await rig.action("send_command", guest, command="02 00 00 60 00 00")
    with pytest.raises(Unauthorized):
        await rig.action("set_setting", guest, setting="reset_lamp_hours", confirm=True)
    with fails_with("needs_confirm"):
        await rig.action("set_setting", admin, setting="reset_lamp_hours")
    assert await rig.get("lamp_hours") == 412

    await rig.action("set_setting", admin, setting="reset_lamp_hours", confirm=True)
    await rig.reaches("lamp_hours", "0", within=5)


@pytest.mark.parametrize("model", MODELS)
async def test_nothing_dangerous_has_an_entity_or_a_remote_key(bench, model):
    rig = await bench.add(model, settle=0)
    entities = rig.entities()
    keys = rig.attributes("remote")["commands"] if "remote" in entities else []

    for name in [*entities, *keys]:
        assert name not in ("baudrate", "parity", "projector_id")
        assert not any(
            word in name for word in ("delete", "emulat", "reset_lamp", "reset_filter")
        )


async def test_eco_standby_is_guarded_only_where_it_can_cut_the_link(bench):
    serial = await bench.add("pt_rz470", phase="on")
    lan = await bench.add("pt_rz470", phase="on", via="lan")
    assert "standby_mode" in serial.entities().keys() - lan.entities().keys()

    await serial.set("standby_mode", "eco")
    with fails_with("needs_confirm", "LAN port"):
        await lan.set("standby_mode", "eco")
    assert lan.projector.values["VXX:STMI0"] != serial.projector.values["VXX:STMI0"]


@pytest.mark.parametrize(
    ("model", "setting", "value", "stored"),
    [
        ("pt_rz470", "baudrate", 38400, 38400),
        ("pt_rz470", "projector_id", 7, "7"),
        ("dla_g20", "baudrate", "19200", 19200),
        ("dla_g20", "projector_id", 12, "12"),
    ],
)
@pytest.mark.parametrize("via", ["pty", "bridge"])
async def test_the_entry_follows_the_projector(
    bench, history, via, model, setting, value, stored
):
    rig = await bench.add(model, phase="on", via=via)
    player = history(rig)

    await rig.set(setting, value, confirm=True)
    await asyncio.sleep(60)

    assert getattr(rig.projector, setting) == int(value)
    assert rig.entry.data[setting] == stored
    assert player() == []
    await rig.reload()
    assert await rig.get("power_state") == "on"


@pytest.mark.parametrize(("lost", "rate"), [("reply", 19200), ("request", 9600)])
async def test_the_entry_finds_the_projector_after_a_lost_change_of_rate(
    bench, lost, rate
):
    rig = await bench.add("dla_g20", options={"polling_speed": "quiet"}, settle=100)
    await rig.get("power_state")
    getattr(rig.wire, f"lose_next_{lost}")()

    if lost == "reply":
        await rig.set("baudrate", 19200, confirm=True)
    else:
        with fails_with("link_unchanged"):
            await rig.set("baudrate", 19200, confirm=True)
    assert rig.entry.data.get("baudrate", 9600) == rig.projector.baudrate == rate
    assert await rig.get("power_state") == "standby"


async def test_a_change_that_would_break_a_chain_is_refused(bench):
    first, _ = await bench.add_chain("pt_rz470", "pt_rz470")

    with fails_with("conflict_same_id"):
        await first.set("projector_id", 2, confirm=True)
    with fails_with("conflict_settings"):
        await first.set("parity", "even", confirm=True)
    assert count(first, b"RIS") == count(first, b"IPRI0") == 0


async def test_a_flood_of_commands_is_refused_at_once_past_the_limit(bench, clock):
    rig = await bench.add("pt_rz470", phase="on")
    presses = [asyncio.create_task(rig.set("menu")) for _ in range(210)]
    await asyncio.sleep(0.01)
    refused = [press.exception() for press in presses if press.done()]

    assert {error.translation_key for error in refused} == {"queue_full"}
    await asyncio.gather(*presses, return_exceptions=True)
    assert count(rig, b"OMN") == 210 - len(refused) >= 200


@pytest.mark.parametrize(
    ("action", "data"),
    [
        ("set_setting", {"setting": "x" * 101}),
        ("set_setting", {"setting": "contrast", "value": "1" * 2001}),
        ("move_lens", {"axis": "zoom", "direction": "plus", "duration": 31}),
        ("move_lens", {"axis": "zoom", "direction": "plus", "duration": "nan"}),
        ("move_lens", {"axis": "iris", "direction": "plus"}),
    ],
)
async def test_arguments_have_limits(bench, action, data):
    rig = await bench.add("pt_dz12000", phase="on", settle=0)
    with pytest.raises(vol.Invalid):
        await rig.action(action, **data)


async def test_a_lens_that_is_not_there(bench):
    rig = await bench.add("cp_s210", phase="on")
    with fails_with("no_lens"):
        await rig.action("move_lens", axis=" Zoom", direction="PLUS")


async def test_a_caller_is_told_when_the_entry_unloads_under_it(bench):
    rig = await bench.add("pt_dz12000", phase="on")
    move = asyncio.create_task(
        rig.action("move_lens", axis="zoom", direction="plus", duration=20)
    )
    await asyncio.sleep(2)
    await rig.reload()

    with pytest.raises(HomeAssistantError, match="reloaded"):
        await move
