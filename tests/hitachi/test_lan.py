"""Hitachi's LAN ports, plain and wrapped, with and without a password."""

import asyncio
from types import SimpleNamespace

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.projector_rs232.protocol.errors import GarbledError, PortError
from custom_components.projector_rs232.protocol.makers.hitachi import MODELS
from custom_components.projector_rs232.protocol.table import Login
import emulator

GENERIC = MODELS[1]
POWER = bytes.fromhex("BE EF 03 06 00 19 D3 02 00 00 60 00 00")
WRAPPED_POWER = b"\x02\x0d" + POWER + b"\xed\x01"
FRAMINGS = pytest.mark.parametrize("framing", ["plain", "wrapped"])


async def connect(port):
    reader, writer = await asyncio.open_connection("127.0.0.1", port.port)
    return SimpleNamespace(reader=reader, writer=writer, is_new=True)


async def add(bench, framing, password=None, typed=None, **emulated):
    return await bench.add(
        "cp_later",
        via="lan",
        port_options={"framing": framing, "password": password, "check_sum": True},
        data={"password": typed or password or ""},
        **{"phase": "on"} | emulated,
    )


def requests(port):
    return [data for _, direction, data in port.log if direction == "request"]


@FRAMINGS
@pytest.mark.parametrize("password", [None, "", "sesame"])
async def test_the_main_job(bench, framing, password):
    rig = await add(bench, framing, password, phase="standby")
    await rig.call("turn_on")
    await rig.reaches("power_state", "on", within=60)
    await rig.set("input", "HDMI 2")
    assert rig.projector.values[0x2000] == 0x0D
    await rig.call("turn_off")
    await rig.reaches("power_state", "cooling")
    assert rig.port.failed_logins == 0


@FRAMINGS
async def test_the_port_is_studied_once_and_by_queries(bench, clock, framing):
    rig = await add(bench, framing)
    assert all(frame[7] == 2 for frame in rig.sent())
    wrapped = [request.startswith(b"\x02\x0d") for request in requests(rig.port)]
    assert set(wrapped) == {framing == "wrapped"}

    began = clock.time()
    await rig.get("input")
    assert clock.time() - began < 0.3


@FRAMINGS
@pytest.mark.parametrize("password", [None, "sesame"])
async def test_a_deaf_projector_leads_to_no_wrong_guess(bench, framing, password):
    rig = await add(bench, framing, password, phase="warming")
    await rig.reaches("power_state", "on", within=30)
    assert rig.port.failed_logins <= 1


@pytest.mark.parametrize(
    ("number", "framing", "sent"),
    [(23, "plain", POWER), (9715, "wrapped", WRAPPED_POWER)],
)
async def test_the_makers_ports_and_its_example_of_a_digest(
    bench, number, framing, sent
):
    projector = emulator.create("cp_later", phase="on")
    _, port = await bench.plug_in(
        projector, via="lan", framing=framing, password="password"
    )
    port.challenge = "a572f60c"
    # The connection is made here, since a test cannot listen on the real number.
    connection = await connect(port)
    login = Login("127.0.0.1", number, password="password")

    reply = await GENERIC.lan.exchange(connection, login, GENERIC.sync_query)
    connection.writer.close()
    assert reply == b"\x1d\x01\x00"
    assert requests(port) == [b"e3d97429adffa11bce1f7275813d4bde" + sent]


@FRAMINGS
async def test_a_wrong_password_is_tried_once(bench, caplog, framing):
    rig = await add(bench, framing, "sesame", typed="barley")
    await asyncio.sleep(120)
    assert rig.state() == "unavailable"
    assert rig.port.failed_logins == 1
    assert "wrong password" in caplog.text
    assert "barley" not in caplog.text


@FRAMINGS
async def test_authentication_is_switched_on_and_off_again(bench, caplog, framing):
    rig = await add(bench, framing, typed="sesame")
    before = rig.projector.values[0x2050]
    for password in ("sesame", None):
        rig.port.password = password
        await rig.call("volume_up")
        await asyncio.sleep(20)
    assert rig.projector.values[0x2050] == before + 2
    assert rig.port.failed_logins <= 1
    assert "unavailable" not in caplog.text


@FRAMINGS
async def test_busy_is_a_refusal_and_no_wrong_password(bench, framing):
    rig = await add(bench, framing, "sesame")
    rig.port.busy = True
    with pytest.raises(HomeAssistantError, match="1F 00 00"):
        await rig.get("input")
    rig.port.busy = False
    assert await rig.get("input") == "computer_1"


@pytest.mark.parametrize(
    ("said", "error"),
    [
        (b"NTCONTROL 1 09b075be\r", PortError),
        (b"PJLINK 0\r", PortError),
        (b"a572f60c?", GarbledError),
        (b"a572f60c\x1d\x01\x00\x77", GarbledError),
    ],
)
async def test_what_is_not_a_reply_is_not_taken_for_one(bench, said, error):
    async def converse(reader, writer):
        writer.write(said)
        await reader.read()

    _, port = await bench.plug_in(emulator.create("cp_later"), via="lan")
    port.converse = converse
    connection = await connect(port)
    with pytest.raises(error):
        await GENERIC.lan.exchange(
            connection, Login("127.0.0.1", 9715), GENERIC.sync_query
        )
    connection.writer.close()


@FRAMINGS
@pytest.mark.parametrize("seconds", [1.5, 10])
@pytest.mark.parametrize("from_the_start", [True, False])
async def test_a_late_challenge_causes_no_failed_log_in(
    bench, caplog, framing, seconds, from_the_start
):
    projector = emulator.create("cp_later", phase="on")
    _, port = await bench.plug_in(
        projector, via="lan", framing=framing, password="sesame"
    )
    if from_the_start:
        port.delay_next_challenge(seconds)
    rig = await bench.add_entry(projector, None, port, password="sesame")
    await asyncio.sleep(10)
    if not from_the_start:
        port.delay_next_challenge(seconds)
    await asyncio.sleep(15)

    assert await rig.get("input") == "computer_1"
    assert port.failed_logins == 0
    assert "unavailable" not in caplog.text


@FRAMINGS
@pytest.mark.parametrize("seconds", [0.5, 2, 10])
async def test_a_late_last_byte_leaves_no_wrong_framing(bench, framing, seconds):
    projector = emulator.create("cp_later", phase="on")
    _, port = await bench.plug_in(
        projector, via="lan", framing=framing, password="sesame"
    )
    port.delay_next_last_byte(seconds)
    # After the time-out, the byte goes to a closed connection. It cannot be waited for.
    bench.expects_breaches = seconds > GENERIC.codec.timeout
    rig = await bench.add_entry(projector, None, port, password="sesame")

    await rig.reaches("power_state", "on", within=20)
    await asyncio.sleep(10)
    assert port.failed_logins == 0


async def test_a_framing_that_is_never_answered_is_tested_again(bench):
    rig = await add(bench, "plain")
    rig.port.framing = "wrapped"
    await rig.reaches("power_state", "unavailable", within=120)
    await rig.reaches("power_state", "on", within=400)


@FRAMINGS
async def test_a_command_that_meets_busy_once_is_sent_again(bench, framing):
    rig = await add(bench, framing)
    rig.projector.busy_next(bytes.fromhex("01 00 00 20"))
    await rig.set("input", "HDMI 2")
    assert rig.projector.values[0x2000] == 0x0D
