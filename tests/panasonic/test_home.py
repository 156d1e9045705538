"""The home cinema series. The bytes are those of the maker's spec files."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from tests.rig import until

HOME = ["pt_ae900", "pt_ae2000", "pt_ae3000", "pt_ae7000", "pt_ae8000", "pt_ah1000"]
SETS = [
    ("input", "HDMI 2", "IIS:HD2"),
    ("picture_mode", "Normal", "VPM:NOR"),
    ("picture_mode", "D-Cinema", "VPM:DCN"),
    ("av_mute", True, "OSH"),
    ("av_mute", False, "OSH"),
    ("off_timer", "90 minutes", "OOT:2"),
    ("waveform", "Single line Y", "OWM:5"),
    ("trigger_2", True, "VXX:TROI1=+00001"),
    ("3d_input_format", "Side by side", "VXX:DIFI1=+00003"),
    ("gamma_output_red_3", 77, "VXX:AGOS1=030077"),
    ("gamma_input_9", 91, "VXX:AGIS0=09091"),
    ("lens_memory", 2, "VXX:LMLI0=+00001"),
]


async def add(bench, model, **emulated):
    return await bench.add(model, data={"model": model}, **emulated)


async def test_commands(bench):
    rig = await add(bench, "pt_ae8000", phase="on", blank_parameter="refused")
    rig.projector.values["VPM"] = "DYN"

    for setting, value, command in SETS:
        rig.projector.received.clear()
        await rig.set(setting, value)

        sets = [frame for frame in rig.sent() if not frame.startswith(b"\x02Q")]
        assert sets == [f"\x02{command}\x03".encode()]


@pytest.mark.parametrize(
    ("model", "modes"),
    [
        ("pt_ae900", "natural normal dynamic cinema_1 cinema_2 cinema_3 video"),
        ("pt_ae8000", "normal dynamic rec_709 d_cinema cinema_1 cinema_2 game"),
        ("pt_ah1000", "normal dynamic game sports rec_709 cinema_1 vivid_cinema"),
    ],
)
async def test_each_model_has_its_own_picture_modes(bench, model, modes):
    rig = await add(bench, model, phase="on")

    assert rig.attributes("picture_mode")["options"] == modes.split()


async def test_a_blank_that_is_already_there_is_not_toggled(bench):
    rig = await add(bench, "pt_ae7000", phase="on")
    # By the projector's own remote, since the last poll.
    rig.projector.values["OSH"] = "1"

    await rig.call("turn_on", "av_mute")

    assert (rig.projector.blank_toggles, rig.state("av_mute")) == (0, "on")


async def test_two_blanks_at_once_toggle_once(bench):
    rig = await add(bench, "pt_ae7000", phase="on")

    await asyncio.gather(*(rig.set("av_mute", True) for _ in range(2)))

    assert (rig.projector.blank_toggles, rig.state("av_mute")) == (1, "on")


async def test_a_blank_whose_echo_is_lost_is_not_sent_again(bench):
    rig = await add(bench, "pt_ae7000", phase="on")
    rig.projector.answer_next(b"\x02OSH", b"")

    await rig.call("turn_on", "av_mute")

    assert (rig.projector.blank_toggles, rig.state("av_mute")) == (1, "on")


async def test_an_echo_in_standby_is_no_value(bench):
    rig = await add(bench, "pt_ae8000", phase="on")
    rig.projector.enter("standby")

    with pytest.raises(HomeAssistantError):
        await rig.get("input")

    await rig.reaches("input", "unknown")
    assert "QIN" not in rig.attributes("input")["options"]


@pytest.mark.parametrize("model", HOME)
async def test_requests_are_held_through_the_warm_up(bench, model):
    rig = await add(bench, model)
    values = rig.projector.values

    await rig.call("turn_on")
    await rig.call("select_source", source="S-Video")
    await rig.call("turn_on", "av_mute")

    await until(lambda: (values["IIS"], values["OSH"]) == ("SVD", "1"), within=90)
    assert rig.projector.blank_toggles == 1


@pytest.mark.parametrize("late", [False, True])
async def test_a_lens_memory_is_held_and_its_silence_is_no_outage(bench, caplog, late):
    rig = await add(bench, "pt_ae7000", lens_replies_late=late)

    await rig.call("turn_on")
    await rig.call("select_option", "lens_memory", option="3")
    await until(lambda: rig.projector.values["VXX:LMLI0"] == "+00002", within=90)
    rig.projector.received.clear()
    await asyncio.sleep(40)

    assert rig.state("lens_memory") == "3"
    assert rig.attributes("lens_memory")["assumed_state"]
    assert b"\x02VXX:LMLI0=+00002\x03" not in rig.sent()
    assert "unavailable" not in caplog.text


async def test_a_backup_brings_the_settings_back(bench):
    rig = await add(bench, "pt_ae8000", phase="on")
    values = rig.projector.values
    before = dict(values)
    await rig.action("backup_settings", name="A")
    values.update({"VPM": "GM1", "VXX:AGOS2=04": "040200", "VXX:DIFI1": "+00004"})

    await rig.action("restore_settings", name="A")

    assert values == before
