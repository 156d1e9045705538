"""The real ser2net in front of the emulator, killed and restarted mid-exchange."""

import asyncio
from contextlib import suppress
import os
import shutil
import socket

from homeassistant.exceptions import HomeAssistantError
import pytest

import emulator
from tests.rig import until

from .test_bad_links import ONE_PER_PROTOCOL, watch_for_lies
from .truth import Witness

SER2NET = shutil.which("ser2net", path=f"{os.environ['PATH']}:/usr/sbin")
PATIENCE = 90

pytestmark = pytest.mark.skipif(
    not SER2NET and not os.environ.get("CI"), reason="ser2net is not installed"
)


@pytest.fixture
def clock():
    """Keep real time, as the virtual clock does not wait for another process."""


class Ser2net:
    """Serves a pty on a loopback port."""

    def __init__(self, pty):
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        self.device = f"socket://127.0.0.1:{port}"
        rate = pty.wire.projectors[0].baudrate
        self._config = (
            "connection: &projector",
            f"  accepter: tcp,127.0.0.1,{port}",
            f"  connector: serialdev,{pty.device},{rate}n81,local",
        )
        self._process = None

    async def start(self):
        lines = (argument for line in self._config for argument in ("-Y", line))
        self._process = await asyncio.create_subprocess_exec(
            SER2NET, "-n", "-u", *lines
        )

    def kill(self):
        with suppress(ProcessLookupError):
            self._process.kill()

    async def ended(self):
        async with asyncio.timeout(PATIENCE):
            await self._process.wait()


@pytest.fixture
async def behind_ser2net(bench):
    """Return a function that adds a projector behind a ser2net of its own."""
    bridges = []

    async def add(model):
        projector = emulator.create(model, phase="on")
        wire, pty = await bench.plug_in(projector)
        bridges.append(bridge := Ser2net(pty))
        await bridge.start()
        rig = await bench.add_entry(projector, wire, bridge, title=model)
        await rig.reaches("av_mute", "off", within=PATIENCE)
        return rig

    yield add
    for bridge in bridges:
        bridge.kill()
        await bridge.ended()


def kill_when(rig, has_happened):
    """Kill the bridge between a request and its reply, which then waits in the pty."""
    serve = rig.projector.serve

    def serve_and_kill(frame, respond):
        serve(frame, respond)
        if has_happened():
            rig.projector.serve = serve
            rig.port.kill()

    rig.projector.serve = serve_and_kill


async def during_a_command(rig):
    witness = Witness(rig.projector)
    lies = watch_for_lies(rig, witness)
    kill_when(rig, lambda: witness.now["input"] == "video")

    with pytest.raises(HomeAssistantError):
        await rig.call("select_source", source="Video")
    await rig.port.ended()
    assert rig.state() == "unavailable"

    witness.change("av_mute", True)
    await rig.port.start()
    await rig.reaches("input", "video", within=PATIENCE)
    await rig.reaches("av_mute", "on", within=PATIENCE)
    await rig.call("turn_off", "av_mute")
    assert not witness.now["av_mute"]
    assert lies == []


async def during_a_lens_move(rig):
    kill_when(rig, lambda: rig.projector.lens_moving)
    with pytest.raises(HomeAssistantError):
        await rig.action("move_lens", axis="zoom", direction="plus", duration=5)
    await rig.port.ended()
    before = len(rig.sent())
    assert rig.projector.lens_moving

    await rig.port.start()
    await until(lambda: not rig.projector.lens_moving, within=PATIENCE)
    assert rig.sent()[before] == b"!1 U13 0\r"


async def test_killed_and_restarted_mid_exchange(behind_ser2net):
    async def run(model, scene):
        await scene(await behind_ser2net(model))

    # Side by side, since each waits out a time-out in real seconds.
    async with asyncio.TaskGroup() as group:
        for model in ONE_PER_PROTOCOL:
            group.create_task(run(model, during_a_command))
        group.create_task(run("dla_m4000", during_a_lens_move))
