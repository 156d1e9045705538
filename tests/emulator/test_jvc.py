"""The JVC emulator against the bytes of its manual."""

import asyncio

import pytest

VIDEO = "!1 U1A 1 > @1 0"

DIALOGUES = [
    ["!1 U00 1 > @1 0", "?1 U00 > @1 0 1"],
    ["!1 U01 5 > @1 0", "!1 U01 7 > @1 A02", "?1 U01 * > @1 A01"],
    ["!1 U02 001E > @1 0", "?1 U02 > @1 0 001E"],
    ["!1 U07 FFFE > @1 0", "?1 U07 > @1 0 FFFE", "?1 U07 * > @1 0 FFE2 001E 0000"],
    ["!1 U07 fffe > @1 A01", "!1 U07 2 > @1 A01", "!1 U07 * > @1 A01"],
    ["!1 U07 001F > @1 A02", "!1 U07 > @1 A01", "?1 U07 > @1 0 0000"],
    ["!1 U09 FFFE > @1 A04", VIDEO, "!1 U09 FFFE > @1 0", "?1 U0C > @1 A04"],
    [VIDEO, "?1 U0A > @1 0 0000", "!1 U2F 1 0001 > @1 0", "?1 U0A > @1 A04"],
    ["?1 U0F > @1 A00", "!1 Z03 > @1 A00", "?1 U99 > @1 A00", "?1U00 > @1 A00"],
    ["!1 U12 001E > @1 0", "?1 U12 > @1 0 001E 001E", "!1 U12 0005 > @1 A02"],
    ["?1 U1C > @1 0 08CA 0", "!1 U1C [()] > @1 A04"],
    ["!1 U1D 7 > @7 0", "?1 U00 > ", "?7 U00 > @7 0 0"],
    ["!1 U1E 0003 > @1 0", "!1 U20 001E > @1 0", "!1 U34 1 > @1 A00"],
    ["!1 U2C 1 > @1 0", "!1 U2D 0 > @1 0", "?1 U2C > @1 A04"],
    ["!1 U2F 3 0011 > @1 0", "?1 U2D > @1 A04"],
    ["!1 U2F 3 0007 > @1 0", "?1 Z05 > @1 0 0007", "?1 U2F 1 > @1 0 00A0"],
    ["!1 U2F 3 0000 > @1 A02", "!1 U2F 3 0019 > @1 A02", "!1 U2F 4 0019 > @1 0"],
    ["!1 U2F 4 0019 > @1 0", "!1 U1A 4 > @1 0", "?1 U2E > @1 0 0"],
    [
        "?1 U31 > @1 0 FF",
        "!1 U31 01 > @1 A08",
        "?1 U32 01 > @1 0 01 FF 00 00 00 00 00 00",
    ],
    ["!1 U32 01 04 80 20 08 01 00 00 > @1 0", "!1 U31 01 > @1 0", "?1 U1A > @1 0 4"],
    ["?1 U32 02 > @1 0 02 03 00 20 08 00 01 02"],
    ["?1 U33 02 > @1 0 HD1035I_R 04 04 0D2F 1770 0465"],
    ["?1 U33 19 > @1 0 HD1035I_R 04 04 0D2F 1770 0465"],
    [f"?1 U33 03 > @1 0 {' ' * 9} 00 FF 0000 0000 0000"],
    ["!1 W00 0002 > @1 0", "?1 U31 > @1 0 02", "!1 W00 0003 > @1 A09"],
    ["?1 Z0A > @1 0 D02----00140"],
]
APPENDIX = {
    *(f"U{n:02X}" for n in (*range(0x22), 0x2A, *range(0x2C, 0x36))),
    *("Z03", "Z05", "Z0A", "W00"),
}
IN_COOL_DOWN = {"U01", "U10", "U11", "U12", "U17", "U18", "U1B", "U1C", "U1D"}
IN_COOL_DOWN |= {"U32", "U33", "Z03", "Z0A"}


async def say(host, request, wait=1.1):
    return (await host.send(f"{request}\r".encode(), wait)).decode().removesuffix("\r")


async def codes_not_refused_with(host, *statuses):
    return {
        code
        for code in sorted(APPENDIX)
        for header in "?!"
        if (await say(host, f"{header}1 {code} X"))[3:] not in statuses
    }


@pytest.mark.parametrize("dialogue", DIALOGUES, ids=lambda dialogue: dialogue[0])
async def test_dialogue(connect, dialogue):
    host = connect("dla_g20")
    for line in dialogue:
        request, reply = line.split(" > ")
        assert await say(host, request) == reply


@pytest.mark.parametrize(
    ("model", "lacks"),
    [("dla_g20", {"U34", "U35"}), ("dla_m4000", {"U1E", "U1F", "U20", "U21"})],
)
async def test_every_command_of_the_appendix(connect, model, lacks):
    assert len(APPENDIX) == 49
    assert await codes_not_refused_with(connect(model), "A00") == APPENDIX - lacks


@pytest.mark.parametrize(
    ("phase", "accepted"),
    [
        ("standby", IN_COOL_DOWN | {"U0F", "U2F"}),
        ("cooling", IN_COOL_DOWN),
        ("fault", {"Z03"}),
    ],
)
async def test_modes(connect, phase, accepted):
    host = connect("dla_g20", phase=phase)
    assert await codes_not_refused_with(host, "A00", "A04") == accepted


async def test_power_cycle(connect):
    host = connect("dla_m4000", phase="standby")
    assert await say(host, "?1 Z0A") == "@1 0 L01----00140"
    assert await say(host, "!1 U1C [()]") == "@1 0"
    assert await say(host, "!1 U0F 1", 35) == ""
    assert await host.listen(5) == b"@1 0\r"
    assert await say(host, "?1 U1C") == "@1 0 0000 0"
    assert await say(host, "!1 U0F 0") == "@1 0"
    assert await say(host, "?1 Z03") == "@1 0 0002"
    assert await say(host, "!1 U0F 1", 20) == "@1 A04"
    assert await say(host, "?1 Z03") == "@1 0 0000"
    assert host.wire.breaches == []


async def test_a_start_from_the_remote_is_silent(connect):
    host = connect("dla_g20", phase="standby", warm_up=4)
    host.projector.press_power(True)
    assert await say(host, "?1 Z03", 5) == ""
    assert await say(host, "?1 Z03") == "@1 0 0001"
    assert len(host.projector.received) == 2


async def test_a_failed_start(connect):
    host = connect("dla_g20", phase="standby")
    host.projector.fail_next_start()
    assert await say(host, "!1 U0F 1", 65) == "&1 E01 0000 0000\r@1 A03"
    assert host.projector.phase == "cooling"


async def test_a_power_cut_takes_the_reply_along(connect):
    host = connect("dla_g20", phase="standby")
    await say(host, "!1 U0F 1")
    host.projector.cut_mains()
    assert await say(host, "?1 Z03") == ""
    host.projector.restore_mains()
    assert await say(host, "?1 Z03", 65) == "@1 0 0000"


async def test_stale_power(connect):
    host = connect("dla_g20")
    host.projector.stale_power_for = 2
    await say(host, "!1 U0F 0")
    assert await say(host, "?1 Z03") == "@1 0 0001"
    assert await say(host, "?1 Z03") == "@1 0 0002"


async def test_six_errors_come_once(connect):
    host = connect("dla_g20")
    for code in ("E03", *["E07"] * 6):
        host.projector.raise_fault(code)
    errors = "&1 E03 00A0 1F20\r" + "&1 E07 0000 0000\r" * 5
    assert await say(host, "?1 U03") == errors + "@1 0 0000"
    assert await say(host, "?1 U03") == "@1 0 0000"


async def test_no_signal_and_sleep_time(connect):
    host = connect("dla_g20")
    host.projector.signal = False
    assert await say(host, "!1 U02 001E") == "@1 A05"
    assert await say(host, "?1 Z05") == "@1 0 FFFF"
    await say(host, "!1 U12 000A", 7 * 60 + 1)
    assert await say(host, "?1 U12", 3 * 60) == "@1 0 000A 0003"
    assert host.projector.phase == "cooling"


async def test_the_lens_runs_until_stop(connect):
    host = connect("dla_m4000")
    await say(host, "!1 U35 1", 2)
    assert host.projector.lens_moving == {"U35"}
    await say(host, "!1 U35 0", 5)
    assert host.projector.lens_moving == set()
    assert host.projector.lens_position["vertical"] == pytest.approx(-2)


async def test_quick_alignment(connect):
    host = connect("dla_g20")
    assert await say(host, "!1 U2A 1") == "@1 0"
    assert await say(host, "?1 U2A", 1) == "@1 0 2"
    assert host.wire.breaches == []
    await say(host, "?1 U2A")
    assert await say(host, "?1 Z03") == "@1 A07"
    assert await say(host, "?1 U2A") == "@1 0 0"
    too_soon, other = host.wire.breaches
    assert "1.000 s after" in too_soon
    assert "during quick alignment" in other


async def test_a_new_rate_applies_after_the_reply(connect):
    host = connect("dla_g20")
    host.wire.write(b"!1 U1B 1\r", 9600)
    await asyncio.sleep(0.03)
    assert host.projector.baudrate == 9600
    assert await host.listen(1) == b"@1 0\r"
    host.wire.write(b"?1 U1B\r", 9600)
    assert await host.listen(3) == b""
    host.wire.write(b"?1 U1B\r", 19200)
    assert await host.listen(1) == b"@1 0 1\r"


async def test_id_0_reaches_all_and_nobody_answers(connect):
    host = connect("dla_g20", ids=(1, 10), phase="standby")
    assert await host.send(b"!0 U17 1\r!0 U0F 1\r", 65) == b""
    assert [(p.phase, p.values["U17"]) for p in host.wire.projectors] == [("on", 1)] * 2
    assert await say(host, "?A Z03") == "@A 0 0001"
    assert host.wire.breaches == []


async def test_emergency_mode_tells_its_error_once_and_lasts_until_a_reset(connect):
    host = connect("dla_g20")
    host.projector.raise_fault("E07")
    host.projector.enter("fault")
    assert await host.send(b"?1 Z0A\r") == b"&1 E07 0000 0000\r@1 A04\r"
    assert await host.send(b"!1 U00 1\r") == b"@1 A04\r"
    assert await host.send(b"!1 U0F 1\r", 600) == b"@1 A04\r"
    assert await host.send(b"?1 Z03\r") == b"@1 0 0004\r"
    host.projector.clear_faults()
    assert await host.send(b"?1 Z03\r") == b"@1 0 0000\r"
