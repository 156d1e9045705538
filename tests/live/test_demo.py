"""scripts/demo: its start, its refusals and its end."""

import socket
from urllib.parse import urlsplit

import psutil
import pytest

from .demo import Demo, complaints
from .remote import Remote

pytestmark = pytest.mark.xdist_group("live")

NAMES = (
    "PT-DZ12000",
    "PT-RZ470",
    "PT-F300",
    "DLA-G20",
    "CP-S210",
    "D-ILA",
    "PT-AE8000",
)


async def test_ctrl_c_leaves_nothing_and_a_second_run_goes_on(tmp_path):
    async with Demo(tmp_path) as first:
        await first.ready()
        (home_assistant,) = await first.children()
        listening = [
            tuple(connection.laddr)
            for connection in home_assistant.net_connections("tcp")
            if connection.status == psutil.CONN_LISTEN
        ]
        port = urlsplit(first.printed("Address")).port
        assert listening == [("127.0.0.1", port)]

        assert await first.interrupt() == 0
        assert first.output.endswith("Stopped.\n")
        assert not home_assistant.is_running()
        assert list((tmp_path / "ports").iterdir()) == []
        assert complaints(tmp_path / "console.log") == []

    async with Demo(tmp_path, "--port", str(port)) as second:
        await second.ready()
        assert "Adding the projectors" not in second.output
        assert second.printed("Password") == first.printed("Password")
        async with second.client() as client:
            for name in NAMES:
                await (await Remote.of(client, name)).reaches("power_state", "standby")
    assert complaints(tmp_path / "console.log") == []


async def test_ctrl_c_during_the_start_leaves_nothing(tmp_path):
    async with Demo(tmp_path) as demo:
        await demo.prints("Starting Home Assistant")
        children = await demo.children()

        assert await demo.interrupt() == 0
        assert demo.output.endswith("Stopped.\n")
        assert not any(child.is_running() for child in children)


async def test_a_taken_port_is_refused(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        port = server.getsockname()[1]
        async with Demo(tmp_path, "--port", str(port)) as demo:
            assert await demo.ended() == 1
    assert demo.output == f"Port {port} is taken. Choose another with --port.\n"


async def test_a_folder_with_other_files_is_left_alone(tmp_path):
    (tmp_path / "configuration.yaml").write_text("mine")
    async with Demo(tmp_path, "--reset") as demo:
        assert await demo.ended() == 1
    assert "holds other files" in demo.output
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


async def test_a_running_demo_keeps_its_folder(demo):
    async with Demo(demo.folder, "--reset") as second:
        assert await second.ended() == 1
    assert "A demo is running" in second.output
    assert (demo.folder / "configuration.yaml").exists()
