"""One evening with a projector, through Home Assistant, over every kind of bad link."""

import asyncio
from contextlib import asynccontextmanager, suppress
import gc
from itertools import cycle
import random
import sys
import tracemalloc

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.behaviour.common import power_commands
from tests.rig import until

from .truth import Witness

ONE_PER_PROTOCOL = ["pt_rz470", "dla_g20", "cp_s210"]
# Seconds after a manual's time-out.
LATE = {"pt_rz470": 11, "dla_g20": 4, "jvc_dila": 4, "cp_s210": 5}
# Seconds that a value may have been on its way: a time-out, and the check after it.
IN_TRANSIT = 15
# Starts and ends of every maker's frames, and none that is whole.
NOISE = b"\xff\x00\x02QP\xfe\x03@1 \xa5\r&\x80"


def set_on_wire(**faults):
    async def spoil(rig):
        for name, value in faults.items():
            setattr(rig.wire, name, value)

    return spoil


def now_and_then(fault):
    """Strike at uneven times, so that every kind of exchange is hit sooner or later."""

    async def spoil(rig):
        for pause in cycle((0.3, 23.0, 31.7, 19.1)):
            await asyncio.sleep(pause)
            if waiting := fault(rig):
                await waiting

    return spoil


async def replug(rig):
    await rig.port.unplug()
    await asyncio.sleep(2)
    await rig.port.plug()


# fmt: off
LINKS = {
    "clean": ("pty", set_on_wire()),
    "byte at a time": ("pty", set_on_wire(dribble=True)),
    "delayed": ("bridge", set_on_wire(latency=2.5)),
    "late": ("pty", now_and_then(lambda rig: rig.wire.delay_next(LATE[rig.projector.model]))),
    "late on a bridge": ("bridge", now_and_then(lambda rig: rig.wire.delay_next(LATE[rig.projector.model]))),
    "lost replies": ("pty", now_and_then(lambda rig: rig.wire.lose_next_reply())),
    "lost requests": ("pty", now_and_then(lambda rig: rig.wire.lose_next_request())),
    "duplicated": ("pty", set_on_wire(duplicate_every=True)),
    "duplicated late": ("pty", now_and_then(lambda rig: rig.wire.duplicate_next(rig.projector.gap + 0.03))),
    "noisy": ("pty", set_on_wire(noise=NOISE)),
    "noise in bursts": ("pty", now_and_then(lambda rig: rig.wire.inject(NOISE * 40))),
    "unplugged adapter": ("pty", now_and_then(replug)),
    "unplugged bridge": ("bridge", now_and_then(replug)),
    "half-open": ("bridge", now_and_then(lambda rig: rig.port.half_open())),
    "all at once": ("bridge", set_on_wire(dribble=True, latency=0.4, duplicate_every=True, noise=NOISE)),
}
# fmt: on


@asynccontextmanager
async def meanwhile(work):
    task = asyncio.create_task(work)
    try:
        yield
    finally:
        task.cancel()
        with suppress(asyncio.CancelledError):
            await task


def watch_for_lies(rig, witness):
    """Return a list that gains each state shown that was not true of the projector."""
    settings = {rig.entity_id(key): key for key in ("input", "av_mute")}
    counters = {
        entity.entity_id: rig.state(key)
        for key, entity in rig.entities().items()
        if key.endswith("_hours") and not entity.disabled
    }
    lies = []

    @callback
    def check(event):
        entity_id, state = event.data["entity_id"], event.data["new_state"]
        if state is None or state.state in ("unknown", "unavailable"):
            return
        value = {"on": True, "off": False}.get(state.state, state.state)
        since = rig.hass.loop.time() - IN_TRANSIT
        if counters.get(entity_id, value) != value or (
            entity_id in settings
            and not witness.was_true(settings[entity_id], value, since)
        ):
            lies.append((entity_id, value))

    rig.hass.bus.async_listen(EVENT_STATE_CHANGED, check)
    return lies


@pytest.mark.parametrize("link", LINKS)
@pytest.mark.parametrize("model", ONE_PER_PROTOCOL)
async def test_an_evening(hass, bench, model, link):
    via, spoil = LINKS[link]
    rig = await bench.add(model, via=via, cool_down=10)
    witness = Witness(rig.projector)
    lies = watch_for_lies(rig, witness)
    failures = async_capture_events(hass, "projector_rs232_request_failed")

    async def call(service, key="media_player", **data):
        """Call as a user would: again, if told that the port is away."""
        await until(lambda: rig.state() != "unavailable", within=15)
        try:
            await rig.call(service, key, **data)
        except HomeAssistantError as error:
            if error.translation_key not in ("no_such_port", "connection_refused"):
                raise
            await call(service, key, **data)

    async with meanwhile(spoil(rig)):
        await asyncio.sleep(0)
        await call("turn_on")
        await call("select_source", source="Video")
        await rig.set("contrast", 5)
        await rig.reaches("input", "video", within=150)
        await until(lambda: witness.now["contrast"] == 5, within=90)
        assert witness.now["input"] == "video"

        await call("turn_on", "av_mute")
        await rig.reaches("av_mute", "on")
        assert witness.now["av_mute"]
        witness.change("av_mute", False)
        await rig.reaches("av_mute", "off", within=60)

        await call("turn_off")
        await rig.reaches("power_state", "standby", within=90)

    assert rig.projector.phase == "standby"
    assert power_commands(rig) == ["on", "off"]
    assert lies == []
    assert failures == []


@pytest.mark.parametrize(
    "junk",
    [
        pytest.param(lambda rng: rng.randbytes(2048), id="random"),
        pytest.param(lambda _: b"\x02@1 0 " + b"A" * 2041, id="endless frames"),
        pytest.param(
            lambda rng: (
                b"&1 E%02X\r" % rng.randrange(16)
                + b"".join(
                    b"\x02%X\x03@1 0 %X\r\x1d%c\0" % (n, n, n % 256)
                    for n in rng.sample(range(10**6), 40)
                )
            ),
            id="ever new frames",
        ),
    ],
)
@pytest.mark.parametrize("model", ONE_PER_PROTOCOL)
async def test_endless_junk_costs_no_growing_memory(bench, model, junk):
    rig = await bench.add(model, phase="on")
    rig.wire.cut = True
    rng = random.Random(0)

    async def held_after(chunks):
        for _ in range(chunks):
            rig.wire.to_host(junk(rng))
            await asyncio.sleep(4)
        gc.collect()
        sys._clear_internal_caches()  # noqa: SLF001 - they keep names that look like ours
        ours = tracemalloc.Filter(True, "*/custom_components/*")
        traces = tracemalloc.take_snapshot().filter_traces([ours]).traces
        return sum(trace.size for trace in traces)

    tracemalloc.start()
    try:
        # The history for diagnostics fills up first.
        at_first = await held_after(150)
        growth = await held_after(150) - at_first
    finally:
        tracemalloc.stop()
    assert growth < 4000

    rig.wire.cut = False
    await rig.reaches("power_state", "on", within=15)
    assert await rig.get("input") == Witness(rig.projector).now["input"]
