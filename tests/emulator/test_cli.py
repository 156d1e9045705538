"""`python -m emulator`, as a user runs it."""

from contextlib import contextmanager
import os
from pathlib import Path
import signal
import socket
import subprocess
import sys

import pytest

from emulator.cli import main


@contextmanager
def run(*arguments):
    with subprocess.Popen(
        [sys.executable, "-m", "emulator", *arguments],
        cwd=Path(__file__).parents[2],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_a_chain_on_a_pty(ending):
    with run("DLA-G20", "dla_m4000:2", "--warm-up", "0.1") as process:
        device = Path(process.stdout.readline().removeprefix("Device: ").strip())
        fd = os.open(device, os.O_RDWR | os.O_NOCTTY)
        os.write(fd, b"?3 Z03\r!2 U0F 1\r")
        assert os.read(fd, 99) == b"@2 0\r"
        os.close(fd)
        process.send_signal(ending)
        log = process.stderr.read()
        assert process.wait() == 0
    assert "dla_m4000:2: warming" in log
    assert "dla_m4000:2: on" in log
    assert "Pacing breach" in log
    assert not device.parent.exists()


@pytest.mark.parametrize("kind", ["--tcp", "--lan"])
def test_tcp_and_a_taken_port(socket_enabled, kind):
    with run("cp_later", kind, "0", "--on") as process:
        port = process.stdout.readline().rpartition(":")[2].strip()
        with socket.create_connection(("127.0.0.1", int(port))) as client:
            client.sendall(bytes.fromhex("BE EF 03 06 00 19 D3 02 00 00 60 00 00"))
            assert client.recv(9) == b"\x1d\x01\x00"
        with run("cp_later", kind, port) as second:
            assert second.stderr.read() == f"Cannot serve on port {port}: it is taken\n"
            assert second.wait() == 1


def test_a_dila_with_a_password(socket_enabled):
    with run("jvc_dila", "--lan", "0", "--password", "12345678") as process:
        port = process.stdout.readline().rpartition(":")[2].strip()
        with socket.create_connection(("127.0.0.1", int(port))) as client:
            assert client.recv(9) == b"PJ_OK"
            client.sendall(b"PJREQ_12345678")
            assert client.recv(9) == b"PJACK"
            client.sendall(b"?\x89\x01MD\n")
            assert client.recv(99).endswith(b"ILAFPJ -- B5A3\n")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("epson", "Unknown model 'epson'. Choose from pt_"),
        ("dla_g20:x", "is not a number"),
        ("dla_g20:16", "from 1 to 15"),
        ("cp_s210:1", "has no ID"),
        ("jvc_dila:1", "has no ID"),
        ("jvc_dila --generation nz7000", "nor one of HD1"),
        ("jvc_dila --generation HD350 --lan 0", "has no LAN port"),
        ("jvc_dila --generation NX --lan 0 --password x", "has no password"),
        ("dla_g20 --generation NX", "Only jvc_dila takes"),
        ("pt_current --series x", "Unknown series 'x'. Choose from any"),
        ("cp_later --series x", "Unknown series 'x'. Choose from A100"),
        ("dla_g20 dla_g20", "its own ID"),
        ("dla_g20 --lan 0", "has no LAN port"),
        ("dla_g20 --tcp 70000", "is not a port"),
        ("dla_g20 --warm-up nan", "is not a number of seconds"),
        ("pt_rz470 --password x", "need --lan"),
        ("pt_rz470 --lan 0 --framing plain", "Only a Hitachi"),
    ],
)
def test_bad_arguments(capsys, arguments, message):
    with pytest.raises(SystemExit, match="2"):
        main(arguments.split())
    assert message in capsys.readouterr().err
