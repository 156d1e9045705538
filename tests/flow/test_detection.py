"""Finding maker, framing, rate and model."""

import asyncio
import copy

from homeassistant.data_entry_flow import (
    EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE,
    FlowResultType,
)
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

import emulator

from ..rig import MODELS
from .common import (
    description,
    error,
    fields,
    open_form,
    plug_in,
    running,
    serial,
    shown,
    submit,
)

HOME_CINEMA = [model for model in MODELS if model.startswith("pt_a")]
STEPS = {**dict.fromkeys(HOME_CINEMA, "pick_model"), "pt_current": "unlisted_model"}
# What is proposed for the models that cannot name themselves.
PROPOSED = {
    "pt_f300": "pt_f300",
    "pt_fw300": "pt_fw300",
    "pt_f300nt": "pt_f300nt",
    "pt_fw300nt": "pt_fw300nt",
    "cp_s210": "cp_s210",
    **dict.fromkeys(HOME_CINEMA, "pt_ae8000"),
    "pt_ae900": "pt_ae900",
    "pt_current": "panasonic_generic",
    "cp_later": "hitachi_generic",
}
# Only while it is on does a wide or the oldest model show that it is one.
PROPOSED_IN_STANDBY = PROPOSED | {
    "pt_fw300": "pt_f300",
    "pt_fw300nt": "pt_f300nt",
    "pt_ae900": "pt_ae8000",
}
# Every frame that a search for a projector sends, as the manuals print them.
QUERIES = {
    b"\x02QPW\x03",
    *(b"\x02AD%b;QPW\x03" % to for to in (b"ZZ", b"01", b"02", b"03")),
    *(b"?%X Z0A\r" % number for number in range(1, 16)),
    bytes.fromhex("3F 89 01 50 57 0A"),
    bytes.fromhex("BE EF 03 06 00 19 D3 02 00 00 60 00 00"),
}


@pytest.fixture
def timed(hass, bench, record_property):
    """Detect, and return the result with the seconds that it took."""

    async def detect(rig, **advanced):
        start = hass.loop.time()
        result = await serial(hass, rig.port.device, **advanced)
        seconds = hass.loop.time() - start
        record_property("seconds", round(seconds, 1))
        return result, seconds

    return detect


def allow_quick_tries(bench):
    """Let a try give up before the manual's time-out, but never cut its gap."""
    assert [b for b in bench.breaches if "was unanswered" not in b] == []
    bench.expects_breaches = True


@pytest.mark.parametrize("via", ["pty", "bridge"])
@pytest.mark.parametrize("phase", ["standby", "on"])
@pytest.mark.parametrize("model", [*MODELS, "pt_current", "cp_later"])
async def test_factory_settings(hass, bench, timed, model, phase, via):
    rig = await plug_in(bench, model, phase=phase, via=via)
    result, seconds = await timed(rig)

    assert seconds < 10
    proposed = (PROPOSED if phase == "on" else PROPOSED_IN_STANDBY).get(model)
    if proposed:
        assert result["step_id"] == STEPS.get(model, "confirm_model")
        assert shown(result) == {"model": proposed}
        result = await submit(hass, result)
    await running(rig, result)
    assert result["data"]["model"] == (proposed or model)
    assert result["data"]["baudrate"] == rig.projector.baudrate


@pytest.mark.parametrize("baudrate", [19200, 38400])
@pytest.mark.parametrize("model", ["pt_dz12000", "pt_rz470", "dla_g20", "pt_current"])
async def test_another_rate(hass, bench, timed, model, baudrate):
    rig = await plug_in(bench, model, baudrate=baudrate)
    result, seconds = await timed(rig)

    assert seconds < 40
    await running(rig, await submit(hass, result) if model in PROPOSED else result)
    assert rig.entry.data["baudrate"] == baudrate


@pytest.mark.parametrize(
    ("model", "projector_id"), [("dla_m4000", 2), ("dla_g20", 15), ("pt_rz470", 3)]
)
async def test_another_id(hass, bench, timed, model, projector_id):
    rig = await plug_in(bench, model, projector_id=projector_id)
    rig.projector.responds_to_all = False
    result, seconds = await timed(rig)

    assert seconds < 90
    await running(rig, result)
    assert result["data"]["projector_id"] == str(projector_id)
    allow_quick_tries(bench)


async def test_what_the_user_knows_narrows_the_search(hass, bench, timed):
    rig = await plug_in(bench, "pt_rz470", projector_id=42, baudrate=38400)
    result, seconds = await timed(rig, projector_id="42", baudrate="38400")

    assert seconds < 10
    await running(rig, result)
    assert result["data"]["projector_id"] == "42"


async def test_a_slow_projector_is_found(hass, bench, timed):
    rig = await plug_in(bench, "pt_rz470", reply_delay=2.5)
    result, _ = await timed(rig)

    await running(rig, result)
    assert (result["data"]["model"], result["data"]["projector_id"]) == (
        "pt_rz470",
        "all",
    )
    bench.expects_breaches = True


@pytest.mark.parametrize("via", ["pty", "bridge"])
async def test_a_silent_port_ends_in_advice(hass, bench, timed, via):
    events = async_capture_events(hass, EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE)
    rig = await plug_in(bench, "pt_rz470", via=via)
    rig.wire.cut = True
    result, seconds = await timed(rig)

    assert seconds < 90
    key, text = error(result)
    assert key == "no_reply_auto"
    assert "straight" in text
    assert "add_anyway" in fields(result["data_schema"])
    progress = [event.data["progress"] for event in events]
    assert progress == sorted(set(progress))
    assert progress[0] == 0
    assert 0.9 < progress[-1] < 1


async def test_a_babbling_port_ends_in_advice(hass, bench, timed):
    rig = await plug_in(bench, "pt_rz470")
    rig.projector.cut_mains()

    async def babble():
        while True:
            # To a Hitachi's driver, these are an acknowledgement and refusals.
            rig.wire.inject(b"$GPGGA,\x06,\x02ER401\x03")
            await asyncio.sleep(1.3)

    babbling = asyncio.create_task(babble())
    result, seconds = await timed(rig)
    babbling.cancel()

    assert seconds < 90
    assert error(result)[0] in ("garbled_reply_auto", "refused_auto")
    bench.expects_breaches = True


async def test_no_frame_is_a_command_to_any_projector(hass, bench):
    """Every model hears the bytes of every search, whatever their rate."""
    bench.expects_breaches = True
    stream = []
    for model in (None, "pt_rz470", "pt_f300", "pt_ae8000", "dla_g20", "cp_s210"):
        rig = await plug_in(bench, model or "pt_rz470")
        rig.projector.mains = model is not None
        real_write, rig.wire.write = rig.wire.write, None

        def record(data, baudrate, write=real_write):
            stream.append(data)
            write(data, baudrate)

        rig.wire.write = record
        result = await serial(hass, rig.port.device)
        if model is None:
            assert set(stream) == QUERIES
        if entry := result.get("result"):
            await hass.config_entries.async_remove(entry.entry_id)

    for model in emulator.MODELS:
        for phase in ("standby", "on"):
            projector = emulator.create(model, phase=phase)
            wire = emulator.Wire(projector)
            before = copy.deepcopy(projector.values)
            for data in stream:
                wire.write(data)
                await asyncio.sleep(0.6)
            wire.close()

            assert (projector.phase, projector.values) == (phase, before)
            assert projector.received
            assert [r.frame for r in projector.received if not _asks(r.frame)] == []


def _asks(frame):
    if frame.startswith(b"\xbe\xef"):
        return frame[7:9] == b"\x02\x00"
    if frame.startswith(b"\x02\x00"):
        # From a Hitachi query's 02h to the next one's 03h. B1h and FEh would be commands.
        return frame[2] not in (0xB1, 0xFE)
    return frame.startswith(b"?") or frame[1:].split(b";")[-1].startswith(b"Q")


async def test_the_user_corrects_the_proposal(hass, bench):
    rig = await plug_in(bench, "pt_fw300")
    result = await serial(hass, rig.port.device)
    assert "PT-F300" in description(result)

    await running(rig, await submit(hass, result, model="pt_fw300"))
    assert rig.entry.data["model"] == "pt_fw300"
    assert rig.entry.data["projector_id"] == "none"


async def test_a_correction_is_checked_too(hass, bench):
    rig = await plug_in(bench, "pt_ae8000")
    result = await submit(hass, await serial(hass, rig.port.device), model="pt_f300")

    assert (result["step_id"], error(result)[0]) == ("serial", "refused")
    assert shown(result)["model"] == "pt_f300"


@pytest.mark.parametrize("chosen", ["auto", "pt_rz470"])
async def test_an_unlisted_name_gets_the_generic_profile(hass, bench, chosen):
    rig = await plug_in(bench, "pt_rz470")
    rig.projector.values["QID"] = "DW830E"
    result = await serial(hass, rig.port.device, chosen)

    assert result["step_id"] == "unlisted_model"
    assert "DW830E" in description(result)
    offered = fields(result["data_schema"])["model"][1].config["options"]
    assert not any(option["value"].startswith(("pt_f", "dla")) for option in offered)
    await running(rig, await submit(hass, result))
    assert rig.entry.data["model"] == "panasonic_generic"
    assert rig.entry.data["projector_id"] == "all"


async def test_a_name_with_a_region(hass, bench):
    rig = await plug_in(bench, "pt_rz470")
    rig.projector.values["QID"] = "RZ470EA"

    assert (await serial(hass, rig.port.device))["data"]["model"] == "pt_rz470"


async def test_closing_the_dialog_frees_the_port(hass, bench):
    rig = await plug_in(bench, "cp_s210")
    flows = hass.config_entries.flow
    form = await open_form(hass, "serial")
    result = await flows.async_configure(form["flow_id"], {"device": rig.port.device})
    assert result["type"] is FlowResultType.SHOW_PROGRESS
    await asyncio.sleep(0.5)
    flows.async_abort(form["flow_id"])
    await asyncio.sleep(2)
    sent = len(rig.wire.log)
    await asyncio.sleep(20)
    assert len(rig.wire.log) == sent
    await running(rig, await serial(hass, rig.port.device, "cp_s210"))


async def test_progress_lasts_until_the_frontend_listens(hass, bench, timed):
    """A step that ends at once leaves the dialog spinning for ever."""
    rig = await plug_in(bench, "cp_s210")
    await rig.port.unplug()
    result, seconds = await timed(rig)

    assert error(result)[0] == "no_such_port"
    assert seconds >= 2
