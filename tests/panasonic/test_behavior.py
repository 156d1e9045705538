"""What takes more than a line in a table: power, health, lens, clock and quirks."""

import asyncio
from datetime import UTC, datetime, timedelta

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.projector_rs232.protocol.makers import MODELS
from tests.rig import until

# These put 02h and 03h, the frame's own delimiters, into the first two status bytes.
DELIMITER_BITS = (1, 8, 9)


def now():
    return asyncio.get_running_loop().time()


def count(rig, text, since=0.0):
    return sum(text in frame for frame in rig.sent(since))


@pytest.mark.parametrize("model", ["pt_dz12000", "pt_rz470", "pt_f300"])
@pytest.mark.parametrize("phase", ["standby", "on"])
async def test_a_power_poll_is_one_exchange(bench, model, phase):
    rig = await bench.add(model, phase=phase)
    start = now()
    await asyncio.sleep(60)

    assert rig.state("power_state") == phase
    assert count(rig, b"Q$S", start) > 5
    assert count(rig, b"QPW", start) == 0


@pytest.mark.parametrize("entry_model", ["pt_rz470", "panasonic_generic"])
async def test_a_shutter_that_puts_the_light_out_is_not_standby(
    bench, entry_model, monkeypatch
):
    data = {"model": entry_model, "projector_id": "all"}
    rig = await bench.add("pt_rz470", phase="on", data=data)
    monkeypatch.setattr(type(rig.projector), "lamp_status", "0")
    await asyncio.sleep(30)
    assert rig.state("power_state") == "on"

    rig.projector.press_power(False)
    await rig.reaches("power_state", "standby")


async def test_the_f300_does_not_trust_its_inverted_power_query(bench):
    rig = await bench.add("pt_f300", as_printed=True)
    assert rig.state("power_state") == "standby"

    rig.projector.press_power(True)
    await rig.reaches("power_state", "on", within=90)


async def test_the_power_query_is_enough_for_an_unlisted_model(bench):
    rig = await bench.add("pt_ae8000", phase="on")
    start = now()
    assert rig.state("power_state") == "on"

    rig.projector.press_power(False)
    await rig.reaches("media_player", "off")
    assert count(rig, b"Q$S", start) == 0


@pytest.mark.parametrize("projector_id", [2, 3])
@pytest.mark.parametrize(
    ("model", "code", "faults"),
    [
        (
            "pt_dz12000",
            b"\xfe\xfe",
            [
                "Optical module temperature warning",
                "Lamp 1 is near the end of its life",
                "Lamp 2 is near the end of its life",
            ],
        ),
        (
            "pt_rz470",
            b"\xfe",
            [
                "DMD temperature warning",
                "DMD temperature error",
                "Intake temperature error",
            ],
        ),
    ],
)
async def test_a_self_check_may_hold_stx_and_etx(
    bench, model, code, faults, projector_id
):
    data = {"projector_id": str(projector_id)}
    rig = await bench.add(model, phase="on", projector_id=projector_id, data=data)
    assert rig.state("problem") == "off"

    for bit in DELIMITER_BITS:
        rig.projector.raise_fault(bit)
    await rig.reaches("problem", "on", within=90)

    assert rig.attributes("problem")["faults"] == faults
    assert rig.attributes("problem")["raw"] == "00 " * 14 + "03 02"
    assert bytes([2, projector_id, *code, 3]) in rig.sent()


@pytest.mark.parametrize(
    ("model", "bits", "faults"),
    [
        ("pt_dz12000", [30, 31, 125], []),
        ("pt_dz12000", [47, 54], ["Green prism fan error", "Ballast 3 fan error"]),
        ("pt_dz12000", [65, 71], ["Ballast 4 fan error", "5 V supply error"]),
        ("pt_dz12000", [86, 127], ["Lens shift error", "Internal error"]),
        ("pt_rz470", [16, 126], []),
        ("pt_rz470", [14, 15], ["Phosphor wheel error"]),
        ("pt_rz470", [27, 47], ["LED-B failed to light", "Driver fan error"]),
    ],
)
async def test_the_bits_of_the_self_check(bench, model, bits, faults):
    rig = await bench.add(model)
    rig.projector.faults.extend(bits)

    assert (await rig.get("problem"))["faults"] == faults


async def test_the_lamp_warnings_are_the_lamp_time_bits(bench):
    rig = await bench.add("pt_dz12000")
    rig.projector.faults.extend(range(8, 16))

    faults = (await rig.get("problem"))["faults"]
    model = MODELS["pt_dz12000"]
    assert set(faults) == set(map(model.fault_name, model.lamp_warnings))
    assert len(faults) == 8


async def test_a_lamp_that_cannot_be_read_is_unknown(bench):
    rig = await bench.add("pt_dz12000", phase="on", settle=40)
    assert rig.state("lamp_2_hours") == "1198"

    rig.projector.values["Q$L:2"] = "65535"
    await rig.reaches("lamp_2_hours", "unknown", within=700)
    assert rig.state("lamp_1_hours") == "1234"


@pytest.mark.parametrize(
    ("axis", "direction", "speed", "parameters", "step"),
    [
        ("horizontal", "plus", "slow", "00 00 00", 1),
        ("vertical", "minus", "fast", "01 02 01", -16),
        ("focus", "plus", "normal", "02 01 00", 4),
        ("zoom", "minus", "fast", "03 02 01", -16),
    ],
)
async def test_move_lens(bench, axis, direction, speed, parameters, step):
    data = {"projector_id": "3"}
    rig = await bench.add("pt_dz12000", phase="on", projector_id=3, data=data)
    move = {"axis": axis, "direction": direction, "speed": speed}

    await rig.action("move_lens", **move, duration=0)
    assert rig.projector.lens[axis] == step

    start = now()
    await rig.action("move_lens", **move, duration=5)
    frame = bytes.fromhex(f"02 03 B1 7C {parameters} 03")
    times = [r.time for r in rig.projector.received if r.frame == frame]
    times = [time for time in times if time >= start]
    assert 4 < times[-1] - times[0] <= 5.2
    assert len(times) >= 8

    await asyncio.sleep(10)
    assert rig.projector.lens[axis] == step * (1 + len(times))


async def test_lens_buttons(bench):
    rig = await bench.add("pt_dz12000", phase="on")

    for key in ("zoom_plus", "focus_minus", "horizontal_plus", "vertical_minus"):
        await rig.set(f"lens_{key}")
    await rig.set("lens_horizontal_home")
    await rig.set("lens_vertical_home_cancel")

    lens = {"zoom": 1, "focus": -1, "horizontal": 0, "vertical": -1}
    assert rig.projector.lens == lens


async def test_a_refused_lens_move_is_an_error(bench):
    rig = await bench.add("pt_dz12000", phase="on")
    await rig.set("freeze", True)

    with pytest.raises(HomeAssistantError) as error:
        await rig.action("move_lens", axis="zoom", direction="plus", duration=5)

    assert error.value.translation_key == "refused_not_now"
    assert count(rig, b"\xb1\x7c") == 1


@pytest.mark.parametrize("model", ["pt_dz12000", "pt_rz470"])
async def test_set_clock(bench, model):
    rig = await bench.add(model)
    # Left to itself, this clock would pass midnight between the two commands.
    rig.projector.clock = datetime(2008, 6, 29, 23, 59, 59, 500_000, UTC)

    await rig.set("set_clock")

    assert abs(rig.projector.clock - datetime.now(UTC)) < timedelta(seconds=5)


async def test_reading_the_clock_across_midnight(bench):
    rig = await bench.add("pt_rz470")
    midnight = datetime(2010, 8, 18, tzinfo=UTC)

    for tenths in range(0, 30, 2):
        rig.projector.clock = midnight - timedelta(seconds=tenths / 10)
        read = datetime.fromisoformat(await rig.get("clock"))
        assert abs(read - midnight) < timedelta(seconds=5)


@pytest.mark.parametrize(
    ("model", "setting", "value", "tried"),
    [
        ("pt_dz12000", "input_guide", False, ["OID:0", "OAD:0"]),
        ("pt_rz470", "av_mute_detection", True, ["ECOI3=+00001", "ECOI3=+00003"]),
        ("pt_rz470", "brightness_control_mode", "pc", ["I0=+00002", "I0=+00003"]),
        ("pt_rz470", "startup_input", "dvi", ["SISS1=DVI", "SISS1=+DVI"]),
        ("pt_rz470", "startup_digital_link_input", "input_2", ["SISI2=", "SISS2="]),
    ],
)
@pytest.mark.parametrize("as_printed", [False, True])
async def test_the_likelier_reading_goes_first(
    bench, model, setting, value, tried, as_printed
):
    rig = await bench.add(model, phase="on", as_printed=as_printed)

    await rig.set(setting, value)

    sent = [text for frame in rig.sent() for text in tried if text.encode() in frame]
    assert sent == tried[: 1 + as_printed]
    assert await rig.get(setting) == value


async def test_an_input_may_read_back_under_another_name(bench):
    rig = await bench.add("pt_rz470", phase="on", as_printed=True)

    await rig.call("select_source", source="Computer 2")

    assert rig.attributes()["source"] == "RGB 2"


async def test_the_digital_link_reads_back_as_the_input_of_its_box(bench):
    rig = await bench.add("pt_rz470", phase="on")

    def switch_behind_the_link(frame, serve=rig.projector.answer):
        return serve(frame.replace(b"IIS:DL1\x03", b"IIS:DL1:HD2\x03")).replace(
            b"IIS:DL1:HD2", b"IIS:DL1"
        )

    rig.projector.answer = switch_behind_the_link
    await rig.call("select_source", source="Digital Link")

    assert rig.attributes()["source"] == "Digital Link HDMI 2"


async def test_an_interlaced_signal_takes_the_even_line_below(bench):
    rig = await bench.add("pt_dz12000", phase="on")
    rig.projector.interlaced = True

    await rig.set("vertical_position", 101)

    assert await rig.get("vertical_position") == 100


async def test_a_number_outside_the_manuals_range_is_not_shown(bench):
    rig = await bench.add("pt_dz12000", phase="on")
    rig.projector.values["VCN"] = "064"

    with pytest.raises(HomeAssistantError) as error:
        await rig.get("contrast")

    assert error.value.translation_key == "unreadable_reply"


async def test_the_f300s_volume_is_set_directly(bench):
    rig = await bench.add("pt_f300", phase="on")
    start = now()

    await rig.set("volume", 40)

    assert now() - start < 3
    assert rig.projector.values["QAV"] == "040"
    assert (count(rig, b"AVL:040"), count(rig, b"AUU")) == (1, 0)


async def test_the_f300_takes_an_input_in_standby_while_its_audio_is_on(bench):
    rig = await bench.add("pt_f300")
    with pytest.raises(HomeAssistantError):
        await rig.set("input", "video")

    await rig.set("audio_in_standby", True)
    await rig.set("input", "video")

    assert rig.projector.values["IIS"] == "VID"


async def test_a_sensor_that_became_settable_is_still_a_sensor(bench):
    rig = await bench.add("pt_f300", phase="on")
    await rig.enable("sxga_mode")

    await rig.set("sxga_mode", "SXGA+")

    assert rig.projector.values["OSX"] == "1"
    assert rig.state("sxga_mode") == "sxga_plus"
    assert rig.entities()["sxga_mode"].domain == "sensor"
    assert rig.entities()["audio_in_standby"].domain == "binary_sensor"


async def test_a_start_behind_a_closed_shutter_ends(bench):
    rig = await bench.add("pt_rz470", dark_behind_shutter=True, starts_shuttered=True)
    await rig.call("turn_on")
    await rig.call("turn_off", "av_mute")

    await rig.reaches("power_state", "on")
    await until(lambda: rig.projector.values["OSH"] == "0")


async def test_a_start_that_never_lit_the_light_is_noticed(bench, monkeypatch):
    rig = await bench.add("pt_rz470")
    monkeypatch.setattr(type(rig.projector), "lamp_status", "0")

    rig.projector.press_power(True)

    await rig.reaches("power_state", "on", within=310)


async def test_without_avl_the_volume_is_reached_by_its_keys(bench):
    rig = await bench.add("pt_f300", phase="on", lacks="AVL")

    await rig.set("volume", 27)

    assert rig.projector.values["QAV"] == "027"
    assert (count(rig, b"AUU"), count(rig, b"AUD")) == (7, 0)


async def test_stepping_ends_when_the_volume_does_not_follow(bench):
    rig = await bench.add("pt_f300", phase="on", lacks="AVL")
    rig.projector.carry_out = lambda code, value: None

    with pytest.raises(HomeAssistantError) as error:
        await rig.set("volume", 24)

    assert error.value.translation_key == "not_taken"
    assert count(rig, b"AUU") == 2


async def test_a_shutter_that_is_closed_at_the_start_keeps_the_phase(
    bench, monkeypatch
):
    rig = await bench.add("pt_rz470", warm_up=60)
    rig.projector.press_power(True)
    await rig.reaches("power_state", "warming")

    monkeypatch.setattr(type(rig.projector), "lamp_status", "0")
    await asyncio.sleep(20)

    assert rig.state("power_state") == "warming"
