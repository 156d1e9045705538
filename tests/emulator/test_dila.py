"""The D-ILA on its serial port, held against the documents' bytes and rules."""

import asyncio

import pytest

from emulator import create
from emulator.dila import generations, tables

POWER = b"?\x89\x01PW\n"


async def ask(host, code):
    """Return a query's data, or None for silence."""
    reply = await host.send(b"?\x89\x01%s\n" % code.encode())
    return reply[11:-1].decode() if reply else None


async def tell(host, text, wait=0.7):
    """Return whether a set is acknowledged."""
    reply = await host.send(b"!\x89\x01%s\n" % text.encode(), wait)
    assert reply in (b"", b"\x06\x89\x01%s\n" % text[:2].encode())
    return bool(reply)


@pytest.mark.parametrize(
    ("generation", "phase", "sent", "received"),
    [
        # Captures: home-assistant/core#116233, bezmi/homeassistant_jvc_projector_remote#25
        # and iloveicedgreentea/jvc_homeassistant#22.
        ("NZ7", "on", "3F8901 5057 0A", "068901 5057 0A 408901 5057 31 0A"),
        ("NZ7", "on", "3F8901 4950 0A", "068901 4950 0A 408901 4950 36 0A"),
        ("NZ7", "standby", "3F8901 5057 0A", "068901 5057 0A 408901 5057 30 0A"),
        ("B5B1", "on", "3F8901 504D4443 0A", ""),
        # JVC's remote control guide 1.4 and its specification of 2017.
        ("X30", "standby", "218901 0000 0A", "068901 0000 0A"),
        ("X30", "standby", "218901 505731 0A", "068901 5057 0A"),
        ("X30", "cooling", "3F8901 5057 0A", "068901 5057 0A 408901 5057 32 0A"),
        ("X30", "on", "218901 495037 0A", "068901 4950 0A"),
        ("X30", "on", "3F8901 4D44 0A", "068901 4D44 0A 408901 4D44 494C4146504A202D2D202D584845 0A"),
        ("X30", "on", "218901 524337333245 0A", "068901 5243 0A"),
        ("X30", "on", "218901 494E4D4C31 0A", "068901 494E 0A"),
        ("X5500", "on", "3F8901 504D504D 0A", "068901 504D 0A 408901 504D 3033 0A"),
        ("X5500", "on", "218901 504D434E30303134 0A", "068901 504D 0A"),
        ("X5500", "on", "3F8901 49465356 0A", "068901 4946 0A 068901 4946 30332D303035 0A"),
    ],
)  # fmt: skip
async def test_the_documents_bytes(connect, generation, phase, sent, received):
    host = connect("jvc_dila", generation=generation, phase=phase)
    assert await host.send(bytes.fromhex(sent), 25) == bytes.fromhex(received)


@pytest.mark.parametrize(
    ("text", "name", "code"),
    [
        (" nz800", "NZ800", "B8A2"),
        ("XHF", "X30", "-XHF"),
        ("-xhf", "X30", "-XHF"),
        ("A2B1", "NX", "A2B1"),
        ("XHS3", "X5500", "XHS3"),
        ("Q9Z9", "NZ7", "Q9Z9"),
    ],
)
async def test_choosing_the_generation(connect, text, name, code):
    host = connect("jvc_dila", generation=text, phase="standby")
    assert host.projector.generation.name == name
    assert await ask(host, "MD") == f"ILAFPJ -- {code}"


@pytest.mark.parametrize("name", generations.NAMES)
def test_no_command_has_two_rows(name):
    generation = generations.find(name)
    codes = [row.code for row in tables.ROWS if generation.within(row.generations)]
    assert len(codes) == len(set(codes))


@pytest.mark.parametrize(
    ("generation", "taken", "refused"),
    [
        ("HD350", "PMPM3", "PMPM03"),
        ("XHC", "PMPM9", "INML0"),
        ("XHR1", "INML4", "INML5"),
        ("XHS3", "INML9", "PMPM0B"),
        ("X5500", "PMBRFFFD", "PMBRfffd"),
        ("X5500", "PMCN0032", "PMCN0033"),
        ("X5500", "INM1Scope 2.35", "INM6Scope 2.35"),
        ("NZ7", "PMCV00A4", "PMCN0000"),
        ("B5B1", "PMDI1", "PMLP2"),
        ("NZ500", "RC732E", "RC7305"),
    ],
)
async def test_what_a_model_lacks_gets_silence(connect, generation, taken, refused):
    host = connect("jvc_dila", generation=generation)
    before = dict(host.projector.values)
    assert not await tell(host, refused, 25)
    assert host.projector.values == before
    assert await tell(host, taken, 25)


async def test_more_and_fewer_commands(connect):
    host = connect("jvc_dila", lacks={"PMLL"}, extras={"PMCN"})
    assert [await ask(host, "PMLL"), await ask(host, "PMCN")] == [None, "0000"]
    with pytest.raises(ValueError, match="No D-ILA has PMXX"):
        create("jvc_dila", extras={"PMXX"})


async def test_the_phases(connect):
    host = connect("jvc_dila", phase="standby")
    assert not await tell(host, "PW0")
    assert await ask(host, "IFLT") is None
    for command, passing, final in (("PW1", "3", "1"), ("PW0", "2", "0")):
        assert await tell(host, command)
        assert not await tell(host, "PW0")
        assert not await tell(host, "PW1")
        assert [await ask(host, "PW"), await ask(host, "IP")] == [passing, None]
        await asyncio.sleep(60)
        assert await ask(host, "PW") == final
    host.projector.fail_next_start()
    await tell(host, "PW1", 60)
    assert await ask(host, "PW") == "4"
    assert not await tell(host, "PW1")
    assert host.wire.breaches == []


async def test_queries_that_depend_on_the_state(connect):
    host = connect("jvc_dila")
    codes = ("SC", "IFIS", "IFHR", "IFDC", "PMHP", "PMDC")
    assert [await ask(host, code) for code in codes] == ["1", "08", "0", "0", None, "0"]
    host.projector.values.update(IFHR="1", PMLL="1")
    assert [await ask(host, code) for code in codes] == ["1", "08", "1", "0", "0", None]
    host.projector.signal = False
    assert [await ask(host, code) for code in codes[:5]] == ["0", "0B", "F", None, None]
    host.projector.shows_logo = True
    assert await ask(host, "SC") == "\0"


async def test_a_lens_memory_is_a_long_silence(connect):
    host = connect("jvc_dila")
    assert not await tell(host, "INML3", 10)
    assert await host.send(POWER, 9) == b""
    assert await host.listen(2) == b"\x06\x89\x01IN\n"
    assert await ask(host, "INML") == "3"
    assert len(host.wire.breaches) == 1


async def test_the_lens_of_an_x5500(connect):
    host = connect("jvc_dila", generation="X5500")
    assert await tell(host, "INMS1")
    assert [await ask(host, "INMS"), await ask(host, "INML")] == ["0100000000", None]
    heard = [await tell(host, text) for text in ("INZT1", "IN1N", "INZT0", "IN1N")]
    assert heard == [True, False, True, True]
    assert host.projector.lens_steps == ["N"]


async def test_keys(connect):
    host = connect("jvc_dila", generation="X30", phase="standby")
    projector = host.projector
    assert not await tell(host, "RC732E")
    assert await tell(host, "RC7305", 45)
    for text in ("RC731D", "RC7371", "RC7308", "IP+", "RC73D9", "RC7306"):
        assert await tell(host, text, 25)
    assert (projector.hidden, projector.values["IP"]) == (True, "6")
    assert (projector.lens_loads, projector.phase) == (["1"], "on")
    await host.send(b"!\x89\x01RC7306\n" * 2)
    assert (projector.hidden, projector.phase) == (False, "cooling")


async def test_the_handset_drops_sets_and_holds_data_back(connect):
    host = connect("jvc_dila")
    host.projector.use_handset(4)
    assert not await tell(host, "PMLP1")
    assert await host.send(b"?\x89\x01PMLP\n", 3) == b"\x06\x89\x01PM\n"
    assert await host.listen(1) == b"@\x89\x01PM0\n"


@pytest.mark.parametrize(("pause", "answered"), [(0.04, True), (0.06, False)])
async def test_a_pause_discards_a_frame(connect, pause, answered):
    host = connect("jvc_dila")
    await host.send(b"\x02QPW\x03!\x89\x01I" + POWER[:4], 0.006 + pause)
    assert bool(await host.send(POWER[4:])) == answered
    assert await ask(host, "PW") == "1"


async def test_a_stray_refusal_is_silence(connect):
    host = connect("jvc_dila")
    host.projector.refuse_next()
    host.projector.busy_next()
    assert [await ask(host, "PW") for _ in range(3)] == [None, None, "1"]
