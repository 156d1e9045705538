"""A port is added without an ID, and several projectors may be on it."""

import pytest

import emulator

from ..rig import DOMAIN, Rig
from .common import description, error, plug_in, running, serial, shown, submit


@pytest.fixture
def chain(bench):
    async def plug(models, ids, *, answering_all=None, via="pty"):
        projectors = [
            emulator.create(model, projector_id=number)
            for model, number in zip(models, ids, strict=True)
        ]
        for index, projector in enumerate(projectors):
            projector.values["QSN"] = f"SW100000{index}"
            projector.responds_to_all = answering_all in (None, projector.projector_id)
        wire, port = await bench.plug_in(*projectors, via=via)
        # IDs that nobody has are not given the manual's time-out.
        bench.expects_breaches = True
        return [Rig(bench.hass, None, each, wire, port) for each in projectors]

    return plug


@pytest.mark.parametrize(
    ("chosen", "models", "ids", "answering_all", "via"),
    [
        ("auto", ["pt_rz470"] * 2, [1, 2], None, "pty"),
        ("pt_rz470", ["pt_rz470"] * 2, [1, 2], None, "bridge"),
        ("auto", ["pt_dz12000"] * 2, [1, 2], 1, "bridge"),
        ("pt_dz12000", ["pt_dz12000"] * 2, [1, 2], 2, "pty"),
        ("auto", ["pt_dz12000", "pt_rz470", "pt_rz470"], [5, 7, 8], None, "pty"),
        ("panasonic_generic", ["pt_rz470"] * 2, [1, 12], None, "pty"),
    ],
)
async def test_the_ids_that_answer_are_offered(
    hass, chain, chosen, models, ids, answering_all, via
):
    first, second, *_ = await chain(models, ids, answering_all=answering_all, via=via)
    result = await serial(hass, first.port.device, chosen)
    assert f"**{', '.join(map(str, ids))}**" in description(result)

    await running(second, await submit(hass, result, projector_id=str(ids[1])))
    assert second.entry.data["projector_id"] == str(ids[1])
    await second.call("turn_on")
    await second.reaches("power_state", "on", within=120)
    assert first.projector.phase == "standby"

    result = await serial(hass, first.port.device, projector_id=str(ids[0]))
    await running(first, result)


@pytest.mark.parametrize("ids", [[30, 40], [0, 0], [0, 2]])
async def test_a_chain_whose_ids_are_not_found_is_asked_about(hass, chain, ids):
    first, _ = await chain(["pt_rz470"] * 2, ids)
    result = await serial(hass, first.port.device)

    assert error(result)[0] == "several_projectors"
    assert hass.config_entries.async_entries(DOMAIN) == []
    result = await submit(
        hass, result, **shown(result) | {"advanced": {"projector_id": "all"}}
    )
    assert result["data"]["projector_id"] == "all"


async def test_a_lone_projector_with_the_first_id_gets_it(hass, chain):
    (rig,) = await chain(["pt_rz470"], [1])
    await running(rig, await serial(hass, rig.port.device))

    assert rig.entry.data["projector_id"] == "1"


@pytest.mark.parametrize("model", ["pt_dz12000", "pt_current"])
async def test_other_panasonic_tries_the_id_all(hass, bench, model):
    options = {"only_id_all": True} if model == "pt_current" else {}
    rig = await plug_in(bench, model, **options)
    await running(rig, await serial(hass, rig.port.device, "panasonic_generic"))

    assert rig.entry.data["projector_id"] == "all"


@pytest.mark.parametrize("query", [b"QID", b"Q$S"])
async def test_one_refusal_does_not_hide_the_model(hass, bench, query):
    rig = await plug_in(bench, "pt_rz470", phase="on")
    rig.projector.refuse_next(query)
    await running(rig, await serial(hass, rig.port.device, "pt_rz470"))

    assert rig.entry.unique_id == "RZ470E SW0101234"
