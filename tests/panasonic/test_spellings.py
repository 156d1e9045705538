"""Replies may differ from the manual in padding, sign, separator, case and prefix."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from .test_captures import always_answer, mix

SIZE = {"interlocked": True, "vertical": 50, "horizontal": 60, "both": 100}
# fmt: off
PLAIN = {
    "pt_rz470": [
        ("contrast", "QVR", "5", 5),
        ("contrast", "QVR", "-005", -5),
        ("volume", "QAV", " +7 ", 7),
        ("volume", "QAV", "QAV:12", 12),
        ("freeze", "QFZ", "01", True),
        ("schedule", "QVX:SCHI0", "schi0=1", True),
        ("schedule", "QVX:SCHI0", "+00000", False),
        ("daylight_view", "QVX:DLVI0", "VXX:DLVI0=00003", "1"),
        ("picture_mode", "QPM", "cin", "cinema"),
        ("input", "QIN", "hd1", "hdmi"),
        ("input", "QIN", "dl1,hd2", "digital_link_hdmi_2"),
        ("input", "QIN", "DM1,OP1", "DM1,OP1"),
        ("three_colors_red", "QMR", "2048.1.0", mix(2048, 1, 0)),
        ("three_colors_red", "QMR", "2048, 10, 0", mix(2048, 10, 0)),
        ("three_colors_red", "QMR", "204800100000", mix(2048, 10, 0)),
        ("brightness_control_calibration_time", "QVX:BTMI1", "BTMI1=130", "01:30"),
        ("schedule_1_slot_01", "QVX:SCCS1=01", "sccs1=01b00830", {"action": "digital_link", "time": "08:30"}),
        ("intake_temperature", "QTM:0", "+25/77", 25),
        ("projector_hours", "QST", "123456", 123456),
        ("mac_address", "QMA", "ab:01:02:03:04:05", "AB0102030405"),
        ("model_name", "QID", "pt-rz470ea", "PT-RZ470EA"),
        ("clamp_position", "QLT", "000", 0),
    ],
    "pt_dz12000": [
        ("contrast", "QVR", "32", 0),
        ("auto_iris", "QAI:A", "000", "off"),
        ("curved_throw_ratio", "QVX:GMCS0", "GMCS0=01,5", 1.5),
        ("main_window_size", "QSM", "on.v50.h60.hv100", SIZE),
    ],
    "pt_f300": [
        ("horizontal_position", "QHP", "125", 125),
        ("vertical_position", "QVP", "62", 62),
        ("keystone", "QKS", "+05", 5),
        ("balance", "QBL", "-3", -3),
        ("sxga_mode", "QSX", "1", "sxga_plus"),
    ],
}
NOT_PLAIN = [
    ("freeze", "QFZ", "001"),
    ("freeze", "QFZ", "-1"),
    ("volume", "QAV", "64"),
    ("volume", "QAV", "1.5"),
    ("daylight_view", "QVX:DLVI0", "2"),
    ("daylight_view", "QVX:DLVI0", "SCHI0=+00001"),
    ("three_colors_red", "QMR", "20481000"),
    ("projector_hours", "QST", "-12"),
]
# fmt: on


@pytest.mark.parametrize("model", PLAIN)
async def test_a_reply_whose_meaning_is_plain_is_read(bench, model):
    rig = await bench.add(model, phase="on", settle=5)

    for setting, request, reply, value in PLAIN[model]:
        always_answer(rig, request, reply)
        assert (reply, await rig.get(setting)) == (reply, value)


async def test_any_other_reply_is_no_value(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=5)

    for setting, request, reply in NOT_PLAIN:
        always_answer(rig, request, reply)
        with pytest.raises(HomeAssistantError):
            await rig.get(setting)


async def test_an_echo_may_be_spelled_otherwise(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=5)
    always_answer(rig, "AVL:007", "avl:7")

    await rig.set("volume", 7)

    assert rig.sent().count(b"\x02ADZZ;AVL:007\x03") == 1


@pytest.mark.parametrize(("taken", "tried"), [(",", {","}), (".", {",", "."})])
async def test_commas_are_sent_first(bench, taken, tried):
    rig = await bench.add("pt_rz470", phase="on", settle=5, separators=taken)

    await rig.set("three_colors_red", {"green": 1})

    sets = [frame.decode() for frame in rig.sent() if b"VMR" in frame]
    assert sets[0] == "\x02ADZZ;VMR:2048,0001,0000\x03"
    assert {frame[14] for frame in sets} == tried


async def test_a_name_with_its_prefix_keeps_the_line_in_step(bench):
    rig = await bench.add("pt_rz470", phase="on", real_spelling=True)
    rig.projector.answer_next(b"QIN", b"")
    await asyncio.sleep(40)

    assert await rig.get("model_name") == "PT-RZ470"
    assert rig.state("input") == "hdmi"


async def test_a_long_reply_on_a_serial_line(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=5)
    always_answer(rig, "QVX:ERRS1", "ERRS1=" + "N" * 511)

    response = await rig.action("send_command", command="QVX:ERRS1")

    assert "ERRS1=" + "N" * 511 in response.values()
