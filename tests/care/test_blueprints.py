"""Each blueprint, run against the emulator."""

import asyncio
from pathlib import Path
import shutil

from homeassistant.components import persistent_notification
from homeassistant.core import CoreState, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from ..actions.common import cut_off, fleet
from ..behaviour.common import on_video, power_commands
from ..rig import ONE_PER_MANUAL, until

BLUEPRINTS = Path(__file__).parents[2] / "blueprints"
ROOM = {
    "source": " video",
    "plug": ["switch.plug"],
    "screen": ["cover.screen"],
    "lights": ["light.ceiling"],
}


@pytest.fixture
async def use(hass, bench):
    """Return a function that makes a script or an automation from a blueprint."""
    shutil.copytree(BLUEPRINTS, hass.config.path("blueprints"))

    async def make(domain, name, **inputs):
        made = {
            "use_blueprint": {"path": f"projector_rs232/{name}.yaml", "input": inputs}
        }
        config = {"movie": made} if domain == "script" else [made]
        assert await async_setup_component(hass, domain, {domain: config})
        (state,) = hass.states.async_all(domain)
        assert state.state != "unavailable"

    yield make
    for domain in ("script", "automation"):
        if hass.services.has_service(domain, "turn_off"):
            await hass.services.async_call(
                domain, "turn_off", {"entity_id": "all"}, blocking=True
            )


@pytest.fixture
async def notices(hass):
    """Return the notifications raised so far, as title and message."""
    assert await async_setup_component(hass, "persistent_notification", {})
    told = []

    @callback
    def note(_, changed):
        told.extend((new["title"], new["message"]) for new in changed.values())

    persistent_notification.async_register_callback(hass, note)
    return told


def furnish(rig, boots_in=20):
    """Give the room a plug, a screen and lights. Return what they are told, and when."""
    hass, told = rig.hass, []

    @callback
    def note(call):
        data = {key: call.data[key] for key in call.data.keys() - {"entity_id"}}
        told.append((*call.data["entity_id"], call.service, data, rig.projector.phase))
        if call.domain == "switch" and boots_in and not rig.projector.mains:
            hass.loop.call_later(boots_in, rig.projector.restore_mains)

    for action in (
        "switch.turn_on",
        "cover.close_cover",
        "cover.open_cover",
        "light.turn_on",
    ):
        hass.services.async_register(*action.split("."), note)
    return told


async def movie_night(hass):
    await hass.services.async_call("script", "movie", blocking=True)


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_movie_night_from_a_dead_plug(hass, bench, use, model):
    rig = await bench.add(model)
    rig.projector.cut_mains()
    await rig.reaches("media_player", "unavailable", within=120)
    told = furnish(rig)
    await use("script", "movie_night", projector=rig.entity_id(), **ROOM)

    await movie_night(hass)
    assert [entry[:3] for entry in told] == [
        ("switch.plug", "turn_on", {}),
        ("cover.screen", "close_cover", {}),
        ("light.ceiling", "turn_on", {"brightness_pct": 0}),
    ]
    assert told[-1][-1] == "on"
    await until(lambda: on_video(rig.projector), within=90)


async def test_movie_night_before_the_dead_plug_has_shown(hass, bench, use):
    rig = await bench.add("pt_rz470")
    rig.projector.cut_mains()
    await asyncio.sleep(15)
    told = furnish(rig)
    await use(
        "script",
        "movie_night",
        projector=rig.entity_id(),
        screen_action="cover.open_cover",
        brightness=15,
        **ROOM,
    )

    await movie_night(hass)
    assert told[1][:2] == ("cover.screen", "open_cover")
    assert told[2] == ("light.ceiling", "turn_on", {"brightness_pct": 15}, "on")
    await until(lambda: on_video(rig.projector), within=90)


async def test_movie_night_needs_only_a_projector(hass, bench, use):
    rig = await bench.add("cp_s210", phase="cooling", settle=2)
    told = furnish(rig)
    await use("script", "movie_night", projector=rig.entity_id())

    await movie_night(hass)
    assert (rig.projector.phase, told) == ("on", [])
    assert not on_video(rig.projector)


async def test_movie_night_gives_up_on_a_missing_projector(hass, bench, use, notices):
    rig = await bench.add("cp_s210")
    rig.projector.cut_mains()
    await rig.reaches("media_player", "unavailable", within=120)
    told = furnish(rig, boots_in=None)
    await use("script", "movie_night", projector=rig.entity_id(), **ROOM)

    await movie_night(hass)
    assert [entry[0] for entry in told] == ["switch.plug"]
    assert [title for title, _ in notices] == ["Movie night: Projector did not answer"]


async def test_movie_night_keeps_the_lights_if_the_lamp_fails(hass, bench, use):
    rig = await bench.add("pt_dz12000")
    rig.projector.fail_next_start()
    told = furnish(rig)
    await use("script", "movie_night", projector=rig.entity_id(), **ROOM)

    await movie_night(hass)
    assert [entry[0] for entry in told] == ["switch.plug", "cover.screen"]


async def test_movie_night_checks_its_source_before_the_lamp(hass, bench, use):
    bench.expects_errors = True
    rig = await bench.add("cp_s210")
    await use("script", "movie_night", projector=rig.entity_id(), source="Tape")

    with pytest.raises(ServiceValidationError, match=r"Valid: .*Video"):
        await movie_night(hass)
    assert power_commands(rig) == []


async def turn_off_when_idle(use, rig):
    await use(
        "automation",
        "power_off_when_idle",
        projector=rig.entity_id(),
        signs_of_use=["media_player.box", "binary_sensor.sofa", rig.entity_id()],
        idle_minutes=2,
    )


async def test_an_idle_projector_is_turned_off(hass, bench, use):
    rig = await bench.add("cp_s210")
    await turn_off_when_idle(use, rig)
    await rig.call("turn_on")

    for entity_id, state, seconds in [
        ("media_player.box", "idle", 100),
        ("media_player.box", "playing", 150),
        ("media_player.box", "paused", 100),
        ("binary_sensor.sofa", "on", 150),
        ("binary_sensor.sofa", "off", 110),
    ]:
        hass.states.async_set(entity_id, state)
        await asyncio.sleep(seconds)
        assert rig.projector.phase == "on", (entity_id, state)
    await until(lambda: rig.projector.phase == "cooling", within=15)


async def test_a_projector_that_was_idle_before_a_restart(hass, bench, use):
    rig = await bench.add("cp_s210", phase="on")
    hass.set_state(CoreState.not_running)
    await turn_off_when_idle(use, rig)
    await hass.async_start()

    assert await until(lambda: rig.projector.phase == "cooling", within=125) > 115


async def test_each_of_several_projectors_gets_its_whole_idle_time(bench, use):
    rigs = await fleet(bench, "Left", "Right", model="cp_s210", phase="standby")
    left, right = rigs
    await use(
        "automation",
        "power_off_when_idle",
        projector=[rig.entity_id() for rig in rigs],
        signs_of_use=["binary_sensor.sofa"],
        idle_minutes=5,
    )

    await left.call("turn_on")
    await asyncio.sleep(200)
    await right.call("turn_on")

    assert await left.reaches("media_player", "off", within=105) > 95
    assert await right.reaches("media_player", "off", within=205) > 195


async def tell_of_faults(use, rig):
    message = {"message": "{{ projector }}: {{ fault }}"}
    await use(
        "automation",
        "fault_notice",
        fault_event=rig.entity_id("fault"),
        more_actions=[{"action": "notify.phone", "data": message}],
    )
    return async_mock_service(rig.hass, "notify", "phone")


async def test_each_fault_is_told_once(bench, use, notices):
    rig = await bench.add("pt_dz12000", title="Hall", phase="on")
    phone = await tell_of_faults(use, rig)

    rig.projector.raise_fault(29)
    rig.projector.raise_fault(36)
    await until(lambda: len(phone) == 2, within=70)
    await rig.reload()
    await rig.port.unplug()
    await rig.reaches("fault", "unavailable")
    await rig.port.plug()
    await asyncio.sleep(100)

    faults = ["Lamp cover is open", "Air filter is blocked"]
    assert notices == [("Hall has a fault", fault) for fault in faults]
    assert [call.data["message"] for call in phone] == [f"Hall: {f}" for f in faults]


@pytest.mark.parametrize("faulty", [True, False])
async def test_a_fault_found_during_the_start_is_told(
    hass, bench, use, notices, faulty
):
    rig = await bench.add("dla_g20")
    hass.set_state(CoreState.not_running)
    await use("automation", "fault_notice", fault_event=rig.entity_id("fault"))
    if faulty:
        rig.projector.raise_fault("E07")
    await asyncio.sleep(5)
    await hass.async_start()
    await asyncio.sleep(1)

    assert notices == [("Projector has a fault", "Fan locked")] * faulty


async def test_the_faults_of_several_projectors_are_told(hass, bench, use, notices):
    rigs = await fleet(bench, "Hall", "Den", "Attic", model="dla_g20", phase="standby")
    hass.set_state(CoreState.not_running)
    events = [rig.entity_id("fault") for rig in rigs]
    await use("automation", "fault_notice", fault_event=events)
    for rig in rigs[:2]:
        rig.projector.raise_fault("E07")
    await asyncio.sleep(5)
    await hass.async_start()
    rigs[2].projector.raise_fault("E07")
    await asyncio.sleep(5)

    assert sorted(notices) == [
        (f"{name} has a fault", "Fan locked") for name in ("Attic", "Den", "Hall")
    ]


async def test_homekits_keys_reach_the_projector_that_they_are_for(hass, bench, use):
    hall, den = await fleet(bench, "Hall", "Den", model="pt_dz12000")
    await use("automation", "homekit_remote")

    presses = [
        (hall.entity_id(), key)
        for key in ("information", "arrow_up", "rewind", "select", "back")
    ]
    for player, key in [("media_player.tv", "select"), *presses]:
        hass.bus.async_fire(
            "homekit_tv_remote_key_pressed", {"entity_id": player, "key_name": key}
        )
    await asyncio.sleep(10)

    def keys(rig):
        return [frame[-4:-1] for frame in rig.sent() if b";O" in frame]

    assert (keys(hall), keys(den)) == ([b"OMN", b"OCU", b"OEN", b"OMN"], [])


async def test_all_off_at_night_lists_the_failures_once(hass, bench, use, notices):
    hall, *dead = await fleet(bench, "Hall", "Den [1]", "Attic", model="cp_s210")
    await cut_off(*dead)
    await use("automation", "all_off_at_night")

    await hass.services.async_call(
        "automation", "trigger", {"entity_id": "all"}, blocking=True
    )

    assert hall.projector.phase == "standby"
    ((title, message),) = notices
    assert title == "2 of 3 projectors did not turn off"
    assert [line.partition(":")[0] for line in message.splitlines()] == [
        r"- Den \[1\]",
        "- Attic",
    ]
