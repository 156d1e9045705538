"""The D-ILA's LAN port, under a bare client and under pyjvcprojector."""

import asyncio
from contextlib import asynccontextmanager
import logging

from jvcprojector import JvcProjector, JvcProjectorAuthError, command
import pytest

from emulator import create, lan_port

POWER = b"?\x89\x01PW\n"
ON = b"\x06\x89\x01PW\n@\x89\x01PW1\n"
PASSWORD = "1234567890"
# From home-assistant/home-assistant.io#38273.
HASH = b"cc3054cf7c701a32a883bf45a7b19cbf7f62db778208b3c058e0c6dde886996f"


@pytest.fixture
async def serve(socket_enabled, clock):
    ports = []

    async def serve(generation="NZ7", phase="on", **options):
        projector = create("jvc_dila", generation=generation, phase=phase)
        ports.append(lan_port(projector, **options))
        await ports[-1].start()
        return ports[-1]

    yield serve
    for port in ports:
        await port.stop()
        port.projector.close()


@asynccontextmanager
async def dial(port):
    """Give a function that sends bytes and returns the next that come."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)

    async def say(data=b""):
        writer.write(data)
        return await reader.read(99)

    try:
        yield say
    finally:
        writer.close()


@asynccontextmanager
async def library(port, password=None):
    client = JvcProjector("127.0.0.1", port=port.port, password=password)
    try:
        await client.connect()
        yield client
    finally:
        await client.disconnect()


@pytest.mark.parametrize(
    ("generation", "password", "sent", "answer"),
    [
        ("NX", None, b"PJREQ", b"PJACK"),
        ("NX", None, b"PJREQ_12345678", b"PJNAK"),
        ("NX", None, POWER, b""),
        ("NZ7", PASSWORD, b"PJREQ_1234567890" + bytes(6), b"PJACK"),
        ("NZ7", PASSWORD, b"PJREQ", b"PJNAK"),
        ("NZ7", PASSWORD, b"PJREQ_" + HASH, b"PJNAK"),
        ("NZ800", PASSWORD, b"PJREQ_" + HASH, b"PJACK"),
        ("NZ500", PASSWORD, b"PJREQ_" + HASH.upper(), b"PJNAK"),
        ("NZ800", PASSWORD, b"PJREQ_1234567890" + bytes(6), b"PJNAK"),
    ],
)
async def test_logging_in(serve, generation, password, sent, answer):
    port = await serve(generation, password=password)
    async with dial(port) as say:
        assert [await say(), await say(sent)] == [b"PJ_OK", answer]
        if answer == b"PJACK":
            assert await say(POWER) == ON
        else:
            assert await say() == b""
    assert port.failed_logins == (answer == b"PJNAK")


async def test_one_client_at_a_time_until_it_idles(serve):
    port = await serve()
    async with dial(port) as first:
        assert [await first(), await first(b"PJREQ")] == [b"PJ_OK", b"PJACK"]
        async with dial(port) as second:
            assert [await second(), await second()] == [b"PJ_NG", b""]
        assert [await first(POWER), await first(POWER), await first()] == [ON, ON, b""]
    async with dial(port) as third:
        assert [await third(), await third()] == [b"PJ_OK", b""]
    assert (len(port.sessions), port.requests, port.turned_away) == (2, 2, 1)
    assert port.seconds_held == pytest.approx(2 * 0.08 + 5 + 5)
    assert port.breaches == []


async def test_not_waiting_for_the_ack_is_a_breach(serve):
    port = await serve()
    async with dial(port) as say:
        await say()
        await say(b"PJREQ")
        await say(POWER * 2)
    assert len(port.breaches) == 1


@pytest.mark.parametrize(
    ("generation", "password"), [("NX", None), ("NZ7", PASSWORD), ("NZ800", PASSWORD)]
)
async def test_pyjvcprojector_runs_an_evening(serve, generation, password):
    port = await serve(generation, "standby", password=password, second_try=True)
    values = port.projector.values
    async with library(port, password) as client:
        assert client.model == port.projector.generation.code
        await client.set(command.Power, command.Power.ON)
        assert await client.get(command.Power) == command.Power.WARMING
        await asyncio.sleep(40)
        await client.set(command.Input, command.Input.HDMI2)
        await client.set(command.PictureMode, command.PictureMode.CINEMA)
        await client.set(command.InstallationMode, command.InstallationMode.MEMORY_3)
        await client.remote(command.Remote.HIDE)
        assert (values["IP"], values["PMPM"], values["INML"]) == ("7", "01", "2")
        assert port.projector.hidden
        assert await client.get(command.LightTime) == "412"
        await client.set(command.Power, command.Power.OFF)
        assert await client.get(command.Power) == command.Power.COOLING
    assert port.breaches == []


@pytest.mark.parametrize(
    "code",
    ["XHF", "XHH4", "XHK3", "XHP3", "XHR3", "A0A0", "B2A1", "B5A1", "B8A1", "D8A1"],
)
async def test_pyjvcprojector_reads_every_value_that_both_know(serve, caplog, code):
    caplog.set_level(logging.WARNING)
    port = await serve(code)
    port.projector.values["IFHR"] = "1"
    async with library(port) as client:
        readings = {
            name: await client.get(name)
            for name, about in client.capabilities().items()
            if about["reference"] and about["code"] in port.projector.readable
        }
    assert len(readings) > 20
    # It raises for a code that it does not know, and warns of a wrong width.
    assert caplog.get_records("call") == []


async def test_pyjvcprojector_with_a_wrong_password(serve):
    port = await serve(password=PASSWORD, second_try=True)
    with pytest.raises(JvcProjectorAuthError):
        async with library(port, "87654321"):
            pass
    assert port.failed_logins == 2
