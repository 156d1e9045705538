"""A projector on a smart plug."""

import asyncio
from dataclasses import dataclass, field

from homeassistant.components.switch import SwitchEntity
from homeassistant.data_entry_flow import InvalidData
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from ..behaviour.common import fails_with, on_video
from ..rig import until
from .test_scenes import activate, arrange, controls, saved

PLUG = "switch.plug"


@dataclass
class Plug:
    """A switch of another integration, with emulated projectors plugged into it."""

    hass: object
    projectors: list = field(default_factory=list)
    # The projectors' phases at each cut.
    cuts: list = field(default_factory=list)
    fault: str | None = None
    # Seconds from a turn-off until the mains go.
    relay_takes: float = 0

    @property
    def is_on(self):
        return self.hass.states.is_state(PLUG, "on")

    def show(self, state):
        self.hass.states.async_set(PLUG, state)

    def switch(self, on):
        if not on:
            self.cuts.append([projector.phase for projector in self.projectors])
        for projector in self.projectors:
            if on:
                self.hass.loop.call_later(5, projector.restore_mains)
            else:
                projector.cut_mains()
        self.show("on" if on else "off")


@pytest.fixture
async def plug(hass):
    plug = Plug(hass)

    class Entity(SwitchEntity):
        entity_id = PLUG
        _attr_should_poll = False

        @property
        def is_on(self):
            return plug.is_on

        async def async_turn_on(self):
            if plug.fault == "raises":
                raise HomeAssistantError("No route")
            if plug.fault is None:
                plug.switch(True)

        async def async_turn_off(self):
            if plug.relay_takes:
                hass.loop.call_later(plug.relay_takes, plug.switch, False)
            else:
                plug.switch(False)

    await async_setup_component(hass, "switch", {})
    await hass.data["switch"].async_add_entities([Entity()])
    plug.show("on")
    return plug


@pytest.fixture
def add(bench, plug):
    async def add(model, minutes=0, **more):
        options = {"mains_switch": PLUG, "mains_off_minutes": minutes}
        rig = await bench.add(model, options=options, **more)
        plug.projectors.append(rig.projector)
        return rig

    return add


async def test_without_mains_it_is_off_and_left_alone(add, plug, clock, caplog):
    rig = await add("pt_f300", phase="on")
    hours = rig.state("lamp_hours")
    caplog.clear()
    plug.switch(False)
    await asyncio.sleep(15)
    await rig.reload()
    exchanges = len(rig.wire.log)
    await asyncio.sleep(600)

    states = [rig.state(key) for key in ("media_player", "power_state", "lamp_hours")]
    assert states == ["off", "unpowered", hours]
    assert rig.state("picture_state") == "off"
    await rig.call("turn_off")
    await rig.call("turn_off", "av_mute")
    with fails_with("not_while_unpowered"):
        await rig.call("select_source", source="Video")
    assert len(rig.wire.log) == exchanges
    assert [r for r in caplog.records if r.name.startswith("custom_components")] == []
    assert not plug.is_on


async def just_after_the_plug(rig):
    await rig.hass.services.async_call(
        "switch", "turn_on", {"entity_id": PLUG}, blocking=True
    )
    await rig.call("turn_on")


@pytest.mark.parametrize(
    ("model", "turn_on"),
    [
        ("pt_f300", lambda rig: rig.call("turn_on")),
        ("pt_rz470", lambda rig: rig.call("turn_on", "remote")),
        ("dla_g20", lambda rig: rig.set("power", "on")),
        ("cp_s210", lambda rig: rig.action("set_power", power=True)),
        ("pt_ae3000", lambda rig: rig.call("toggle")),
        ("pt_f300", just_after_the_plug),
    ],
)
async def test_a_turn_on_switches_the_plug_on_and_waits(
    add, plug, history, failures, model, turn_on
):
    rig = await add(model)
    plug.switch(False)
    await asyncio.sleep(60)
    changes = history(rig)
    await turn_on(rig)
    await rig.call("select_source", source="Video")
    await rig.reaches("input", "video", 150)

    assert plug.is_on
    assert on_video(rig.projector)
    assert (changes(), failures()) == (["on"], [])


async def test_a_scene_switches_the_plug_on(add, plug, hass, failures):
    await async_setup_component(hass, "scene", {})
    rig = await add("pt_rz470", phase="on")
    await arrange(rig, 0)
    scene = saved(rig)
    await arrange(rig, 1)
    plug.switch(False)
    await asyncio.sleep(10)
    await activate(rig, scene, reversed(scene))
    assert (controls(saved(rig)), failures()) == (controls(scene), [])


async def test_a_lan_port_may_take_a_minute_to_boot(add, plug, history, failures):
    rig = await add("pt_rz470", via="lan")
    plug.switch(False)
    await rig.port.refuse_connections(70)
    await asyncio.sleep(5)
    changes = history(rig)
    await rig.call("turn_on")
    await asyncio.sleep(30)
    await rig.call("select_source", source="Video")
    await rig.reaches("input", "video", 150)
    assert (changes(), failures()) == (["on"], [])


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        ("raises", "mains_stayed_off"),
        ("ignores", "mains_stayed_off"),
        (None, "silent_after_mains"),
    ],
)
async def test_a_turn_on_that_gets_nowhere_says_why(
    add, plug, failures, notifications, fault, reason
):
    rig = await add("pt_f300")
    plug.switch(False)
    plug.fault = fault
    plug.projectors.clear()
    await rig.call("turn_on")
    await until(failures, 310)
    assert failures() == [("power", reason)]
    assert PLUG in notifications[0]
    await asyncio.sleep(1)
    assert rig.state() != "on"


@pytest.mark.parametrize(
    ("model", "restart"),
    [
        ("pt_dz12000", False),
        ("pt_dz12000", True),
        ("pt_ae3000", True),
        ("pt_ae900", False),
    ],
)
async def test_the_plug_goes_off_after_the_cool_down(add, plug, hass, model, restart):
    rig = await add(model, 1, phase="on", cool_down=110)
    await rig.call("turn_off")
    if restart:
        await hass.config_entries.async_unload(rig.entry.entry_id)
        await asyncio.sleep(30)
        await hass.config_entries.async_setup(rig.entry.entry_id)
    await until(lambda: rig.projector.phase == "standby", 200)
    longest = 75 if model == "pt_dz12000" else 390
    assert await until(lambda: not plug.is_on, longest) >= 60
    assert plug.cuts == [["standby"]]
    assert rig.state("power_state") == "unpowered"


@pytest.mark.parametrize("doubt", ["silent", "refusing", "started behind the shutter"])
async def test_the_plug_stays_on_unless_standby_is_certain(add, plug, doubt):
    rig = await add("pt_rz470", 1, dark_behind_shutter=True, starts_shuttered=True)
    await asyncio.sleep(35)
    if doubt == "silent":
        rig.projector.answers_only = {b"nothing"}
    elif doubt == "refusing":
        rig.projector.refuse_all = True
    else:
        rig.projector.enter("on")
        rig.projector.values["OSH"] = "1"
    await asyncio.sleep(200)
    assert plug.is_on


async def test_a_shared_plug_waits_for_every_projector(add, plug, hass):
    await add("pt_rz470", 1)
    other = await add("cp_s210", phase="on", title="Other")
    await asyncio.sleep(90)
    await other.call("turn_off")
    await hass.config_entries.async_unload(other.entry.entry_id)
    await asyncio.sleep(10)
    await hass.config_entries.async_setup(other.entry.entry_id)
    await until(lambda: not plug.is_on, 200)
    assert plug.cuts == [["standby", "standby"]]


async def test_without_minutes_the_plug_stays_on(add, plug):
    await add("pt_f300", settle=200)
    assert plug.is_on


@pytest.mark.parametrize("state", ["unavailable", None])
async def test_a_plug_that_is_away_blocks_nothing(add, plug, hass, failures, state):
    rig = await add("pt_f300", 1)
    plug.switch(False)
    await asyncio.sleep(1)
    rig.projector.restore_mains()
    if state:
        plug.show(state)
    else:
        hass.states.async_remove(PLUG)
    await rig.reaches("power_state", "standby")
    await rig.call("turn_on")
    await rig.reaches("power_state", "on", 90)
    assert failures() == []


async def test_the_options_take_a_plug_and_let_it_go(bench, hass):
    await async_setup_component(hass, "input_boolean", {"input_boolean": {"p": {}}})
    rig = await bench.add("pt_f300")

    async def submit(**options):
        form = await hass.config_entries.options.async_init(rig.entry.entry_id)
        await hass.config_entries.options.async_configure(form["flow_id"], options)
        await asyncio.sleep(10)

    with pytest.raises(InvalidData):
        await submit(mains_switch=rig.entity_id("av_mute"))
    await submit(mains_switch="input_boolean.p", mains_off_minutes=0.5)
    assert rig.entry.options["mains_off_minutes"] == 1
    assert rig.state("power_state") == "unpowered"

    er.async_get(hass).async_update_entity(
        "input_boolean.p", new_entity_id="input_boolean.plug"
    )
    await asyncio.sleep(10)
    assert rig.entry.options["mains_switch"] == "input_boolean.plug"
    assert rig.state("power_state") == "unpowered"

    await submit()
    assert "mains_switch" not in rig.entry.options
    assert rig.state("power_state") == "standby"


async def test_waiting_for_the_power_names_the_plug_too(add, plug):
    rig = await add("pt_f300")
    plug.switch(False)
    plug.projectors.clear()

    assert PLUG in (await rig.action("set_power", power=True, wait=True))["message"]


async def test_a_turn_on_while_the_plug_goes_off_waits_for_it(add, plug, failures):
    rig = await add("pt_f300", 1)
    plug.relay_takes = 2
    await rig.reaches("power_state", "unpowered", 100)
    assert plug.is_on
    await rig.call("turn_on")

    await until(lambda: rig.projector.phase == "on", 200)
    assert (plug.cuts, failures()) == ([["standby"]], [])
