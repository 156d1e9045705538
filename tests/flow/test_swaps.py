"""Adapters swap their names, and projectors are replaced."""

import asyncio
from contextlib import suppress
from pathlib import Path

from homeassistant.exceptions import HomeAssistantError
import pytest

from ..rig import until
from .common import open_form, plug_in, running, saved, serial, submit
from .repairing import go_on, notice, open_repair

KEY = "wrong_projector"


async def set_up(bench, *models):
    rigs = []
    for number, model in enumerate(models):
        rig = await plug_in(bench, model)
        rig.projector.values["QSN"] = f"SW000000{number}"
        rigs.append(
            await running(rig, await serial(bench.hass, rig.port.device, model))
        )
    await asyncio.sleep(30)
    return rigs


async def swap_names(hass, rigs):
    """Restart, with each port's name leading to the next one's projector."""
    for rig in rigs:
        await hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(1)
    links = [Path(rig.port.device) for rig in rigs]
    targets = [link.readlink() for link in links]
    for link, target in zip(links, [*targets[1:], targets[0]], strict=True):
        link.unlink()
        link.symlink_to(target)
    for rig in rigs:
        await hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(40)


async def only_its_own_starts(rig, others):
    await rig.reaches("media_player", "off")
    await rig.call("turn_on")
    await until(lambda: rig.projector.phase != "standby")
    assert [other.projector.phase for other in others] == ["standby"] * len(others)


@pytest.mark.parametrize("count", [2, 3])
async def test_the_repair_swaps_the_ports_back(hass, bench, count):
    first, *others = rigs = await set_up(bench, *["pt_rz470"] * count)
    await swap_names(hass, rigs)
    with suppress(HomeAssistantError):
        await first.call("turn_on")
    await asyncio.sleep(5)
    assert all(notice(rig, KEY) for rig in rigs)
    assert {rig.projector.phase for rig in rigs} == {"standby"}

    step, text = await open_repair(first, KEY)
    assert text.count("PT-RZ470") == count
    await go_on(hass, step, next_step_id="swap_back")
    await asyncio.sleep(20)
    assert not any(notice(rig, KEY) for rig in rigs)
    await only_its_own_starts(first, others)


@pytest.mark.parametrize("other", ["pt_rz470", "dla_g20"])
async def test_reconfigure_takes_the_right_port(hass, bench, other):
    first, second = rigs = await set_up(bench, "pt_rz470", other)
    await swap_names(hass, rigs)
    await second.reaches("media_player", "unavailable", within=60)
    result = await serial(hass, second.port.device, "pt_rz470", first.entry)

    await saved(hass, result, "ports_swapped")
    assert second.entry.data["device"] == first.port.device
    await second.reaches("media_player", "off")
    await only_its_own_starts(first, [second])
    assert not any(notice(rig, KEY) for rig in rigs)


async def test_reconfigure_does_not_take_the_others_projector(hass, bench):
    first, _ = rigs = await set_up(bench, "pt_rz470", "pt_rz470")
    await swap_names(hass, rigs)
    result = await serial(hass, first.port.device, "pt_rz470", first.entry)

    assert result["reason"] == "already_configured"


async def test_reconfigure_does_not_take_a_port_that_works(hass, bench):
    first, second = await set_up(bench, "pt_rz470", "pt_rz470")
    result = await serial(hass, second.port.device, "pt_rz470", first.entry)

    assert result["reason"] == "already_configured"


@pytest.mark.parametrize("way", ["repair", "reconfigure"])
async def test_a_replaced_projector(hass, bench, way):
    (rig,) = await set_up(bench, "pt_rz470")
    rig.projector.values["QSN"] = "SW0000009"
    await rig.reload()
    await until(lambda: notice(rig, KEY))

    if way == "repair":
        step, text = await open_repair(rig, KEY)
        assert "**SW0000009**" in text
        await go_on(hass, step)
    else:
        await saved(hass, await serial(hass, rig.port.device, "pt_rz470", rig.entry))
    await rig.reaches("media_player", "off")
    await rig.reload()
    await only_its_own_starts(rig, [])
    assert not notice(rig, KEY)


async def test_two_ids_of_a_chain_are_swapped(hass, bench):
    first, second = rigs = await bench.add_chain("pt_rz470", "pt_rz470", settle=0)
    for number, rig in enumerate(rigs):
        rig.projector.values["QSN"] = f"SW000000{number}"
    await asyncio.sleep(60)
    first.projector.projector_id, second.projector.projector_id = 2, 1
    for rig in rigs:
        await rig.reload()
    await until(lambda: all(notice(rig, KEY) for rig in rigs), within=60)

    await go_on(hass, (await open_repair(first, KEY))[0], next_step_id="swap_back")
    assert [rig.entry.data["projector_id"] for rig in rigs] == ["2", "1"]
    await only_its_own_starts(first, [second])


async def test_a_repair_that_is_no_longer_needed_changes_nothing(hass, bench):
    first, _ = rigs = await set_up(bench, "pt_rz470", "pt_rz470")
    await swap_names(hass, rigs)
    step, _ = await open_repair(first, KEY)
    await swap_names(hass, rigs)
    result = await go_on(hass, step, next_step_id="swap_back")

    assert result["reason"] == "outdated"
    assert first.entry.data["device"] == first.port.device
    assert not notice(first, KEY)


@pytest.mark.parametrize("after", [0.1, 0.3, 0.7])
@pytest.mark.parametrize("asked", ["keys", "turn_off", "volume_up"])
async def test_a_waiting_command_does_not_reach_a_swapped_projector(
    hass, bench, asked, after
):
    rig = await bench.add("pt_rz470", phase="on")
    if asked == "keys":
        calls = [rig.call("send_command", "remote", command="menu") for _ in range(4)]
    else:
        calls = [rig.call(asked)]
    waiting = asyncio.gather(*calls, return_exceptions=True)
    await asyncio.sleep(after)
    await rig.port.unplug()
    rig.projector.values["QSN"] = "SW0000009"
    swapped_at = hass.loop.time()
    await rig.port.plug()
    await waiting
    await until(lambda: notice(rig, KEY))

    assert [frame for frame in rig.sent(swapped_at) if b";Q" not in frame] == []


async def test_a_cue_does_not_reach_a_swapped_projector(hass, bench):
    first, second = rigs = await set_up(bench, "pt_rz470", "pt_rz470")
    await swap_names(hass, rigs)
    with pytest.raises(HomeAssistantError) as raised:
        await first.set("power", "on", address="all")

    assert raised.value.translation_key == KEY
    assert second.projector.phase == "standby"


@pytest.mark.parametrize("other", ["pt_f300", "pt_rz470"])
async def test_the_user_can_swap_projectors_that_tell_no_number(hass, bench, other):
    first, second = rigs = await set_up(bench, "pt_f300", other)
    await swap_names(hass, rigs)
    form = await open_form(hass, "serial", first.entry)
    values = {"model": "pt_f300", "device": second.port.device, "swap_ports": True}

    await saved(hass, await submit(hass, form, **values), "ports_swapped")
    await only_its_own_starts(first, [second])
