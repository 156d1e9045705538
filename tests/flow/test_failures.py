"""A set-up that fails names the cause, and leaves evidence."""

import asyncio
import re

import pytest

import emulator

from .common import (
    description,
    error,
    fields,
    network,
    open_form,
    plug_in,
    running,
    serial,
    shown,
    submit,
)

WILL, DO, SUBOPTION, END = b"\xff\xfb", b"\xff\xfd", b"\xff\xfa", b"\xff\xf0"
TELNET = re.compile(rb"\xff[\xfb-\xfe].|\xff\xfa.*?\xff\xf0", re.DOTALL)
SET_MODEMSTATE_MASK = 11


class Rfc2217Port(emulator.TcpPort):
    """A bridge that agrees to every option. Like ser2net, it can leave one unanswered."""

    ignores = None

    @property
    def device(self):
        return super().device.replace("socket", "rfc2217")

    async def converse(self, reader, writer):
        data, settled = asyncio.StreamReader(), set()

        def answer(match):
            command = match[0]
            if command.startswith(SUBOPTION):
                if command[3] != self.ignores:
                    writer.write(command[:3] + bytes([command[3] + 100]) + command[4:])
            elif command[:2] in (WILL, DO) and command not in settled:
                settled.add(command)
                writer.write((DO if command[:2] == WILL else WILL) + command[2:])
            return b""

        async def negotiate():
            try:
                while chunk := await reader.read(1024):
                    data.feed_data(TELNET.sub(answer, chunk))
            finally:
                data.feed_eof()

        await asyncio.gather(negotiate(), super().converse(data, writer))


@pytest.fixture
def rfc2217(monkeypatch):
    """Have the bench's bridges speak RFC 2217."""
    monkeypatch.setattr(emulator, "TcpPort", Rfc2217Port)


async def test_a_half_open_rfc2217_connection_is_reopened(hass, bench, rfc2217):
    rig = await plug_in(bench, "pt_rz470", via="bridge")
    await running(rig, await serial(hass, rig.port.device))
    rig.port.half_open()
    rig.projector.press_power(True)

    await rig.reaches("media_player", "on", within=60)


@pytest.mark.parametrize("model", ["auto", "pt_rz470"])
async def test_an_rfc2217_handshake_that_never_ends(hass, bench, rfc2217, model):
    port = (await plug_in(bench, "pt_rz470", via="bridge")).port
    port.ignores = SET_MODEMSTATE_MASK
    key, text = error(await serial(hass, port.device, model))
    assert key == "no_rfc2217"
    assert f"enter socket://127.0.0.1:{port.port} as" in text

    await port.unplug()
    assert error(await serial(hass, port.device, model))[0] == "connection_refused"


@pytest.mark.parametrize(
    ("real", "chosen", "via"),
    [
        ("pt_rz470", "dla_g20", "pty"),
        ("pt_rz470", "pt_f300", "bridge"),
        ("jvc_dila", "cp_s210", "pty"),
        ("jvc_dila", "pt_rz470", "lan"),
    ],
)
async def test_a_wrong_model_is_named_and_detection_offered(
    hass, bench, real, chosen, via
):
    rig = await plug_in(bench, real, via=via)
    if via == "lan":
        result = await network(hass, rig.port, chosen)
    else:
        result = await serial(hass, rig.port.device, chosen)
    before_any_cable = error(result)[1].partition("cable")[0]
    assert re.search("may be another (model|one)", before_any_cable)
    assert "detect" in fields(result["data_schema"])

    await running(rig, await submit(hass, result, **shown(result), detect=True))
    assert rig.entry.data["model"] == real


async def test_the_evidence_has_each_rate_and_is_only_text(hass, bench):
    rig = await plug_in(bench, "pt_rz470")
    rig.projector.cut_mains()
    bench.expects_breaches = True
    assert "```" not in description(await open_form(hass, "serial"))
    hass.loop.call_later(1, rig.wire.inject, b"hello there\n```\n<b>[x](y)")
    text = description(await serial(hass, rig.port.device))

    heading, evidence, after = text.split("```")
    assert "paste it into a report" in heading
    assert after == ""
    assert re.findall(r"(?m)^\d+ 8N1$", evidence) == [
        *("9600 8N1", "19200 8N1", "38400 8N1")
    ]
    assert r"TX \x02ADZZ;QPW\x03  RX hello there\x0A\x60\x60\x60\x0A\x3Cb" in evidence
    assert "BE EF 03 06 00 19 D3 02 00 00 60 00 00" in evidence
    assert rig.port.device not in evidence


async def test_the_evidence_of_a_lan_port_has_no_password(hass, bench):
    rig = await plug_in(
        bench, "pt_rz470", via="lan", port_options={"password": "s3cret"}
    )
    rig.projector.answer_next(b"Q", b"00s3cret", times=99)
    text = description(await network(hass, rig.port, "pt_rz470", password="s3cret"))

    assert f"TCP {rig.port.port}" in text
    assert r"RX \x02...\x03" in text
    assert "s3cret" not in text


async def test_a_lock_out_is_no_wrong_password(hass, bench):
    account = {"password": "s3cret"}
    rig = await plug_in(bench, "pt_rz470", via="lan", port_options=account)
    rig.port.lock_out(180)
    result = await network(hass, rig.port, **account)
    assert error(result)[0] == "locked_out"
    assert "another program" in error(result)[1]

    await asyncio.sleep(180)
    await running(rig, await submit(hass, result, **shown(result)))
    assert rig.port.failed_logins == 0
