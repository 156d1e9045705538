"""Every JVC command, and the manual's own bytes."""

import asyncio

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import device_registry as dr
import pytest

from custom_components.projector_rs232.protocol.makers.jvc import MODELS
from emulator.jvc.sources import Channel, UserSource
from tests.walk import walk

# Section 13.1.
CODES = {
    *(f"U{number:02X}" for number in (*range(0x22), 0x2A, *range(0x2C, 0x36))),
    *("Z03", "Z05", "Z0A", "W00"),
}
LACKS = {"dla_g20": {"U34", "U35"}, "dla_m4000": {"U1E", "U1F", "U20", "U21"}}
NEEDS_VIDEO = {key: {"input": "video"} for key in ("color", "tint", "aspect")}


def orders(rig):
    return [frame for frame in rig.sent() if frame.startswith(b"!")]


@pytest.mark.parametrize("model", MODELS, ids=lambda model: model.key)
async def test_every_command(bench, model):
    rig = await bench.add(model.key, phase="on")
    projector = rig.projector
    projector.values["U32"] = {
        n: Channel(3, 1 << 0x0D, 2 * n - 1) for n in range(1, 11)
    }
    projector.values["U32"][10] = Channel(3, 1 << 0x0D, 20)
    projector.values["U33"] = dict.fromkeys(
        range(0x18, 0x22), UserSource("MINE", 4, 4, 3375, 6000, 1125)
    )
    values = {}
    for command in model.table:
        if command.wire.asks_limits:
            accepts = projector.commands[command.wire.code].accepts
            values[command.key] = [accepts[0], accepts[-1]]
        elif command.key.startswith("signal_type_") and "rgb_2" not in command.key:
            # A user source belongs to the input that it was registered on.
            values[command.key] = [o for o in command.kind.labels if "user" not in o]
    commands = [
        c for c in model.table if not c.link_setting and "on" in c.reads | c.writes
    ]
    await walk(rig, commands, NEEDS_VIDEO, values)

    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=200)
    await rig.set("reset_lamp_hours", confirm=True)
    await rig.set("baudrate", 19200, confirm=True)
    await rig.set("projector_id", 15, confirm=True)
    assert len(CODES) == 49
    assert {frame[3:6].decode() for frame in rig.sent()} == CODES - LACKS[model.key]


@pytest.mark.parametrize(
    ("setting", "value", "frame"),
    [
        ("av_mute", True, b"!1 U00 1\r"),
        ("back_color", "blue", b"!1 U01 4\r"),
        ("back_color", "cyan", b"!1 U01 6\r"),
        ("horizontal_position", 30, b"!1 U02 001E\r"),
        ("vertical_position", 5, b"!1 U03 0005\r"),
        ("clock_phase", 50, b"!1 U04 0032\r"),
        ("dot_clock", 50, b"!1 U05 0032\r"),
        ("contrast", 2, b"!1 U06 0002\r"),
        ("brightness", -2, b"!1 U07 FFFE\r"),
        ("sharpness", 2, b"!1 U08 0002\r"),
        ("color", -2, b"!1 U09 FFFE\r"),
        ("tint", -2, b"!1 U0A FFFE\r"),
        ("color_temperature", "middle", b"!1 U0B 1\r"),
        ("white_balance_red", -2, b"!1 U0C FFFE\r"),
        ("white_balance_green", -2, b"!1 U0D FFFE\r"),
        ("white_balance_blue", -2, b"!1 U0E FFFE\r"),
        ("menu_auto_off", True, b"!1 U10 1\r"),
        ("input_guide", "off", b"!1 U11 0\r"),
        ("no_signal_shut_off", "30 minutes", b"!1 U12 001E\r"),
        ("flip_horizontal", True, b"!1 U17 1\r"),
        ("flip_vertical", True, b"!1 U18 1\r"),
        ("tv_system", "NTSC", b"!1 U19 0\r"),
        ("tv_system", "auto", b"!1 U19 4\r"),
        ("input", "RGB 1", b"!1 U1A 3\r"),
        ("input", "S-Video", b"!1 U1A 0\r"),
        ("bass", 3, b"!1 U1E 0003\r"),
        ("treble", 3, b"!1 U1F 0003\r"),
        ("volume", 30, b"!1 U20 001E\r"),
        ("mute", True, b"!1 U21 1\r"),
        ("text_mode", "normal", b"!1 U2C 0\r"),
        ("resize", True, b"!1 U2D 1\r"),
        ("aspect", "4:3", b"!1 U2E 0\r"),
        ("signal_type_rgb_1", "VGA 3", b"!1 U2F 3 0007\r"),
        ("signal_type_rgb_1", "SVGA 1", b"!1 U2F 3 000A\r"),
        ("signal_type_video", "auto", b"!1 U2F 1 00A0\r"),
        ("clamp", "back porch", b"!1 U30 0\r"),
        ("channel", 2, b"!1 U31 02\r"),
        (
            "channel_01",
            {"input": "RGB 2", "sources": "VGA3, XGA1, SXGA3, User1", "switcher": 0},
            b"!1 U32 01 04 80 20 08 01 00 00\r",
        ),
        ("switcher", 2, b"!1 W00 0002\r"),
    ],
)
async def test_what_is_sent(bench, setting, value, frame):
    rig = await bench.add("dla_g20", phase="on", settle=3)
    if setting in NEEDS_VIDEO:
        rig.projector.values["U1A"] = 1
    await rig.set(setting, value)
    assert orders(rig) == [frame]


@pytest.mark.parametrize(
    ("setting", "reply", "value"),
    [
        ("horizontal_position", b"FFFF", -1),
        ("vertical_position", b"0030", 48),
        ("no_signal_shut_off", b"000A 0003", "10_minutes"),
        ("no_signal_time_left", b"000A 0003", 3),
        ("lamp_hours", b"08CA 0", 150),
        ("lamp_replacement_near", b"3660 1", True),
        ("tv_system", b"2", "pal"),
        ("input", b"7", "code_7"),
        ("signal_type", b"000A", "svga_1"),
        ("signal_type", b"FFFF", "no_signal"),
        ("signal_type_video", b"00A0", "auto"),
        ("signal_type_video", b"000A", "auto"),
        ("signal_type_rgb_2", b"000A", "svga_1"),
        ("model_name", b"L01----00140", "DLA-M4000"),
        ("model_name", b"G10----00140", "DLA-G10"),
        ("model_name", b"X99----00140", "X99----"),
        ("firmware", b"L01----00140", "1.4.0"),
        ("channel", b"02", "2"),
        ("channel", b"FF", None),
        ("channel_03", b"03 FF 00 00 00 00 00 00", None),
        (
            "channel_02",
            b"02 03 00 20 08 00 01 02",
            {"input": "rgb_1", "sources": ["xga_1", "sxga_3", "user_9"], "switcher": 2},
        ),
        ("user_source_03", b"  00 FF 0000 0000 0000", None),
        (
            "user_source_02",
            b"HD1035I_R 04 04 0D2F 1770 0465",
            {
                "name": "HD1035I_R",
                "input": "rgb_2",
                "basic_source": "1080i",
                "horizontal_frequency": 33.75,
                "vertical_frequency": 60,
                "lines_in_two_fields": 1125,
            },
        ),
    ],
)
async def test_what_is_read(bench, setting, reply, value):
    rig = await bench.add("dla_g20", phase="on", settle=3)
    answer_with(rig, setting, reply)
    assert await rig.get(setting) == value


@pytest.mark.parametrize(
    ("setting", "reply"),
    [
        ("lamp_hours", b"8000 0"),
        ("channel_02", b"02 03 00 00 10 00 00 02"),
        ("channel_02", b"02 03 00 20 00 00 00 15"),
    ],
)
async def test_what_the_manual_does_not_allow_is_not_shown(bench, setting, reply):
    rig = await bench.add("dla_g20", phase="on", settle=3)
    answer_with(rig, setting, reply)
    with pytest.raises(
        HomeAssistantError, check=lambda e: e.translation_key == "unreadable_reply"
    ):
        await rig.get(setting)


def answer_with(rig, setting, reply):
    """Have the emulator give this answer to a setting's query."""
    asked = f"?1 {MODELS[0].commands[setting].wire.code}".encode()
    usual = rig.projector.answer
    rig.projector.answer = lambda frame: (
        b"@1 0 %b\r" % reply
        if frame.startswith(asked) and b"*" not in frame
        else usual(frame)
    )


@pytest.mark.parametrize("first", [0x18, 0x01])
async def test_user_sources_are_found_by_either_numbering(bench, first):
    rig = await bench.add("dla_g20")
    rig.projector.sources.first_user_numbers = {first}
    assert (await rig.get("user_source_02"))["name"] == "HD1035I_R"
    assert b"?1 U33 %02X\r" % (first + 1) in rig.sent()


async def test_a_channel_that_is_not_set_needs_all_its_fields(bench):
    rig = await bench.add("dla_g20")
    with pytest.raises(ServiceValidationError, match="sources, switcher"):
        await rig.set("channel_05", {"input": "video"})
    assert orders(rig) == []


async def test_a_range_is_the_projectors_own(bench):
    rig = await bench.add("dla_g20", phase="on")
    await rig.enable("sharpness")
    await rig.reaches("sharpness", "0")
    attributes = rig.attributes("sharpness")
    assert (attributes["min"], attributes["max"]) == (-7, 7)

    with pytest.raises(ServiceValidationError, match="-30 to 30"):
        await rig.set("contrast", 31)
    assert b"?1 U06 *\r" in rig.sent()
    assert orders(rig) == []


async def test_a_held_volume_is_a_share_of_the_projectors_range(bench):
    rig = await bench.add("dla_g20")
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=0.6)
    await asyncio.sleep(60)
    assert orders(rig) == [b"!1 U0F 1\r", b"!1 U20 001E\r"]
    assert rig.attributes()["volume_level"] == 0.6


async def test_the_lamp_is_reset_in_standby(bench):
    rig = await bench.add("dla_g20")
    assert rig.state("lamp_hours") == "150"
    await rig.set("reset_lamp_hours", confirm=True)
    assert orders(rig) == [b"!1 U1C [()]\r"]
    await rig.reaches("lamp_hours", "0")


async def test_the_entry_follows_a_new_id_and_rate(bench):
    rig = await bench.add("dla_g20")
    await rig.set("projector_id", 12, confirm=True)
    await rig.set("baudrate", 38400, confirm=True)
    assert orders(rig) == [b"!1 U1D C\r", b"!C U1B 2\r"]
    assert (rig.entry.data["projector_id"], rig.entry.data["baudrate"]) == ("12", 38400)
    assert await rig.get("baudrate") == "38400"


async def test_the_device_page(hass, bench):
    rig = await bench.add("dla_m4000")
    device = dr.async_get(hass).async_get(rig.entities()["media_player"].device_id)
    assert (device.model_id, device.sw_version) == ("DLA-M4000", "1.4.0")


async def test_emergency_mode_is_shown_although_it_refuses_the_marker(bench):
    rig = await bench.add("dla_g20", phase="fault")
    assert (rig.state("power_state"), rig.state("problem")) == ("fault", "on")


async def test_a_fault_line_before_a_reply(bench):
    rig = await bench.add("dla_g20", phase="on")
    rig.projector.raise_fault("E03")
    assert await rig.get("vertical_position") == 0
    assert rig.attributes("problem")["faults"] == ["Internal bus error"]


@pytest.mark.parametrize("typed", ["?U06 *", " ?1 u06  * ", "?7 U06 *"])
async def test_a_raw_command_goes_to_the_entrys_own_id(bench, typed):
    rig = await bench.add("dla_g20", phase="on", settle=3)
    assert await rig.action("send_command", command=typed) == {
        "reply": "FFE2 001E 0000"
    }


@pytest.mark.parametrize("typed", ["U06", "!U00 1 !U0F 0", "?U06\r?U07"])
async def test_a_raw_command_must_make_one_frame(bench, typed):
    rig = await bench.add("dla_g20", phase="on", settle=3)
    with pytest.raises(ServiceValidationError):
        await rig.action("send_command", command=typed)
    assert not [frame for frame in rig.sent() if frame[3:6] in (b"U06", b"U0F")]


@pytest.mark.parametrize("typed", ["12", " c "])
async def test_an_id_is_typed_in_decimal_or_as_in_the_manual(bench, typed):
    rig = await bench.add("dla_g20", projector_id=12, data={"projector_id": typed})
    assert rig.state("power_state") == "standby"
