"""Why there is no picture."""

import asyncio

import pytest

from ..behaviour.common import fails_with


async def shows(rig, picture, within=45):
    await rig.reaches("picture_state", picture, within)
    assert rig.attributes()["picture_state"] == picture


async def test_the_outermost_cause_is_shown(bench):
    rig = await bench.add("pt_rz470")
    await shows(rig, "off", 0)
    await rig.call("turn_on")
    await shows(rig, "showing", 120)
    for code, value, picture in (
        ("OFZ", "1", "frozen"),
        ("OTS", "01", "test_pattern"),
        ("OSH", "1", "blanked"),
    ):
        rig.projector.values[code] = value
        await shows(rig, picture)
    await rig.call("turn_off")
    await shows(rig, "off")


@pytest.mark.parametrize(
    "model", ["pt_rz470", "pt_dz12000", "pt_current", "dla_g20", "jvc_dila"]
)
async def test_a_signal_that_goes_and_returns(bench, history, model):
    data = {"model": "panasonic_generic"} if model == "pt_current" else {}
    rig = await bench.add(model, phase="on", settle=90, data=data)
    changes = history(rig, "picture_state")
    rig.projector.signal = False
    await shows(rig, "no_signal")
    await asyncio.sleep(100)
    rig.projector.signal = True
    await shows(rig, "showing")
    assert [c for c in changes() if c != "unknown"] == ["no_signal", "showing"]


async def test_a_signal_that_comes_long_after_the_start_shows_soon(bench, clock):
    rig = await bench.add("pt_rz470")
    rig.projector.signal = False
    await rig.call("turn_on")
    await shows(rig, "no_signal", 120)
    await asyncio.sleep(60)
    since = clock.time()
    await asyncio.sleep(300)
    assert len(rig.sent(since)) <= 5 * 72
    rig.projector.signal = True
    await shows(rig, "showing")


@pytest.mark.parametrize("cause", ["two refusals", "all refused", "test pattern"])
async def test_other_refusals_are_not_taken_for_a_missing_signal(bench, history, cause):
    rig = await bench.add("pt_dz12000", phase="on")
    changes = history(rig, "picture_state")
    if cause == "two refusals":
        rig.projector.refuse_next(b"QSE", times=2)
    elif cause == "all refused":
        rig.projector.refuse_all = True
    else:
        rig.projector.values["OTS"] = "01"
    await asyncio.sleep(70)
    rig.projector.refuse_all = False
    rig.projector.values["OTS"] = "00"
    await shows(rig, "showing", 70)
    assert "no_signal" not in changes()


async def test_a_shade_blanks_too(bench):
    rig = await bench.add("cp_later", phase="on", settle=60)
    await rig.call("turn_on", "shade")
    await shows(rig, "blanked", 1)


async def test_a_refusal_names_the_known_cause_in_place_of_guesses(bench):
    rig = await bench.add("pt_rz470", phase="on")
    await rig.call("turn_on", "av_mute")
    with fails_with("refused_not_now", r"\(ER401\)\. The picture is blanked$"):
        await rig.call("turn_on", "freeze")

    await rig.call("turn_off", "av_mute")
    rig.projector.signal = False
    await shows(rig, "no_signal")
    with fails_with("refused_not_now", r"\(ER401\)\. There is no signal$"):
        await rig.set("contrast", 5)

    rig.projector.signal = True
    await shows(rig, "showing")
    rig.projector.locked = True
    with fails_with("refused_not_now", "the security lock"):
        await rig.set("contrast", 5)
