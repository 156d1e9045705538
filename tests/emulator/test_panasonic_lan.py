"""The emulated NTCONTROL port, against the maker's examples."""

import asyncio
import hashlib

import pytest

from emulator.clock import VirtualClock
from emulator.panasonic import MODELS

ACCOUNT = {"username": "admin1", "password": "panasonic"}
GREETING = "NTCONTROL 1 23181e1e"
DIGEST = b"dbdd2dabd3d4d68c5dd970ec0c29fa64"


@pytest.fixture
async def serve(socket_enabled):
    ports = []

    async def serve(model="pt_rz470", phase="on", unit=None, **options):
        ports.append(MODELS[model](phase=phase, **(unit or {})).lan_port(**options))
        await ports[-1].start()
        return ports[-1]

    with VirtualClock():
        yield serve
        for port in ports:
            await port.stop()
            port.projector.close()


async def talk(port, *requests):
    """Return the greeting and each reply of one connection."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
    lines = [await reader.read(100)]
    for request in requests:
        writer.write(request + b"\r")
        lines.append(await reader.read(100))
        await asyncio.sleep(0.5)
    writer.close()
    await writer.wait_closed()
    await asyncio.sleep(0.5)
    return lines


@pytest.mark.parametrize(
    ("random", "digest"),
    [
        ("1aa6c14e", b"01466bc27ed8c0b7e607471580c55953"),
        ("23181e1e", DIGEST),
        ("23181e1e", DIGEST.upper()),
    ],
)
async def test_makers_digests(serve, random, digest):
    port = await serve(**ACCOUNT, greeting=f"NTCONTROL 1 {random}")
    assert (await talk(port, digest + b"00QPW"))[1] == b"00001\r"
    assert port.failed_logins == 0


async def test_sha256_and_the_close_after_a_reply(serve):
    port = await serve(**ACCOUNT, digest="sha256")
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
    name, mode, random = (await reader.readuntil(b"\r")).split()
    assert (name, mode, len(random)) == (b"NTCONTROL", b"2", 8)
    digest = hashlib.sha256(b"admin1:panasonic:" + random).hexdigest()
    writer.write(f"{digest}00QIN\r".encode())
    assert await reader.read() == b"00HD1\r"
    writer.close()


@pytest.mark.parametrize(
    ("model", "phase", "request_", "reply"),
    [
        ("pt_rz470", "on", b"00IIS:VID", b"00IIS:VID"),
        ("pt_rz470", "on", b"20ADZZ;QPW", b"20001"),
        ("pt_rz470", "on", b"00XYZ", b"ERR1"),
        ("pt_rz470", "on", b"01\xfe", b"ERR1"),
        ("pt_rz470", "on", b"00VCN:032", b"ERR2"),
        ("pt_rz470", "on", b"20ADZZ;VCN:032", b"20ER402"),
        ("pt_rz470", "warming", b"00IIS:VID", b"ERR3"),
        ("pt_ae8000", "warming", b"00QPW", b"ERR4"),
        ("pt_rz470", "on", b"00Q", b"ERR5"),
        ("pt_rz470", "standby", b"00QIN", b"ER401"),
        ("pt_ae8000", "standby", b"00QIN", b"00QIN"),
        ("pt_ae8000", "on", b"20ADZZ;QIN", b"20HD1"),
        ("pt_current", "on", b"00QVX:NSGS1", b"00NSGS1=1080/60p"),
        ("pt_current", "on", b"00XYZ", b"ER401"),
    ],
)
async def test_replies(serve, model, phase, request_, reply):
    port = await serve(model, phase)
    assert await talk(port, request_) == [b"NTCONTROL 0\r", reply + b"\r"]


async def test_prefixed_errors(serve):
    port = await serve(prefixed_errors=True)
    assert (await talk(port, b"00XYZ"))[1] == b"00ERR1\r"


async def test_serial_settings_do_not_apply(serve):
    port = await serve(closes_after_reply=False)
    port.projector.responds_to_all = False
    lines = await talk(port, b"00RIS:05", b"00VXX:EMUI0=+00002", b"00QPW")
    assert lines[-1] == b"00001\r"
    assert port.breaches == []


async def test_three_wrong_passwords_lock_the_port(serve):
    port = await serve(**ACCOUNT, greeting=GREETING)
    for _ in range(3):
        assert (await talk(port, b"0" * 32 + b"00POF"))[1] == b"ERRA\r"
    assert (await talk(port, DIGEST + b"00QPW"))[1] == b"ERRA 179\r"
    await asyncio.sleep(180)
    assert (await talk(port, DIGEST + b"00QPW"))[1] == b"00001\r"
    assert port.failed_logins == 3


async def test_one_client_no_gap_and_the_reply_time(serve):
    port = await serve(closes_after_reply=False)
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
    await reader.readuntil(b"\r")
    assert await talk(port) == [b""]
    for _ in range(2):
        writer.write(b"00QPW\r")
        await reader.readuntil(b"\r")
    writer.close()
    asked, answered = port.log[0][0], port.log[1][0]
    assert answered - asked == pytest.approx(0.05 + 15 * 10 / 9600)
    assert port.breaches == []


async def test_a_port_that_is_busy_when_asked_too_soon(serve):
    port = await serve(closes_after_reply=False, busy_gap=0.5)
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
    await reader.readuntil(b"\r")
    replies = []
    for pause, request in ((0, b"QPW"), (0.4, b"IIS:VID"), (0.5, b"QIN")):
        await asyncio.sleep(pause)
        writer.write(b"00" + request + b"\r")
        replies.append(await reader.readuntil(b"\r"))
    writer.close()
    assert replies == [b"00001\r", b"ERR3\r", b"00HD1\r"]
    assert (port.busy_replies, port.breaches) == (1, [])


async def test_another_tool_locks_the_port(serve):
    port = await serve(**ACCOUNT, greeting=GREETING)
    port.lock_out()
    assert (await talk(port, DIGEST + b"00POF"))[1] == b"ERRA 180\r"
    await asyncio.sleep(170)
    assert (await talk(port, DIGEST + b"00POF"))[1] == b"ERRA 9\r"
    await asyncio.sleep(9)
    assert (await talk(port, DIGEST + b"00QPW"))[1] == b"00001\r"
    assert port.failed_logins == 0


async def test_a_listed_model_may_name_its_faults(serve):
    port = await serve(unit={"self_diagnosis": True})
    assert (await talk(port, b"00QVX:ERRS2"))[1] == b"00ERRS2=\r"
    port.projector.raise_fault("H001")
    port.projector.raise_fault(37)
    assert (await talk(port, b"00QVX:ERRS2"))[1] == b"00ERRS2=H001\r"
    assert (await talk(await serve(), b"00QVX:ERRS2"))[1] == b"ERR1\r"


async def test_a_current_model_serves_several_clients(serve):
    port = await serve(
        "pt_current",
        username="dispadmin",
        password="secret",
        digest="sha256",
        greeting="NTCONTROL 2 a3f2b8c1",
    )
    digest = b"000660814c32caa9a0ea3c633336a286f9b1332ddffd46855c22cc0b6268d9f9"
    talks = await asyncio.gather(*(talk(port, digest + b"00QPW") for _ in range(3)))
    assert [lines[1] for lines in talks] == [b"00001\r"] * 3


async def test_dead_in_eco_standby(serve):
    port = await serve(phase="standby")
    await talk(port, b"00VXX:STMI0=+00003")
    assert await talk(port) == [b""]


@pytest.mark.parametrize("model", ["pt_dz12000", "pt_f300nt", "pt_ae7000"])
async def test_models_without_a_command_port(model):
    with pytest.raises(ValueError, match="no LAN port"):
        MODELS[model]().lan_port()
