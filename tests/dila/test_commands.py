"""Every command of every D-ILA generation, and the bytes in JVC's documents."""

import math

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
import pytest

from custom_components.projector_rs232.protocol.makers.dila import (
    hd350_to_x30,
    x35_to_x5500,
    z1_to_nz500,
)
from custom_components.projector_rs232.protocol.table import Choice
import emulator

from ..walk import samples, walk
from .common import DILA, add, orders

GROUPS = [*hd350_to_x30.GROUPS, *x35_to_x5500.GROUPS, *z1_to_nz500.GROUPS]
CODES = [code for group in GROUPS for code in group.codes.split()]
# The best equipped model of each generation.
FLAGSHIPS = ["XH9", "XHC", "XHF", "XHH4", "XHK3", "XHP3", "XHR3"]
FLAGSHIPS += ["A0A0", "B2A1", "B5A1", "B8A1", "D8A1"]
# The emulator has these, and the reference says why the table has not.
LEFT_OUT = {"PW", "INMS"}


def emulated(code):
    return code.rjust(4, "-")


@pytest.mark.parametrize("code", CODES)
async def test_the_table_and_the_emulator_have_the_same_codes(code):
    """Each was written from the documents without sight of the other."""
    projector = emulator.create("jvc_dila", generation=emulated(code))
    projector.close()
    table = DILA.variant_for(f"D-ILA {code}").table
    read = {command.wire.codes for command in table if command.reads}
    assert read <= projector.readable
    assert projector.readable - {c.wire.codes for c in table} <= LEFT_OUT
    options = {
        command.wire.codes: set(command.kind.codes) - command.kind.rare
        for command in table
        if command.writes and isinstance(command.kind, Choice)
    }
    assert options == {key: set(projector.accepts.get(key, ())) for key in options}
    assert projector.accepts.keys() <= {command.wire.codes for command in table}


@pytest.mark.parametrize("code", FLAGSHIPS)
async def test_every_command(bench, code):
    rig = await add(bench, emulated(code), settle=3)
    rig.projector.switch_time = rig.projector.lens_time = 0
    if "IFHR" in rig.projector.values:
        rig.projector.values["IFHR"] = "1"
    table = DILA.variant_for(f"D-ILA {code}").table
    # The test above compares the options in between.
    ends = {c.key: samples(c.kind) for c in table if isinstance(c.kind, Choice)}
    values = {key: [every[0], every[-1]] for key, every in ends.items()}
    await walk(rig, table, {"mask_*": {"mask": "custom_1"}}, values)


@pytest.mark.parametrize(
    ("generation", "setting", "value", "sent"),
    [
        ("X5500", "input", "HDMI 2", "21 89 01 49 50 37 0A"),
        ("X5500", "contrast", 20, "21 89 01 50 4D 43 4E 30 30 31 34 0A"),
        ("X5500", "contrast", -2, "21 89 01 50 4D 43 4E 46 46 46 45 0A"),
        ("X30", "menu", None, "21 89 01 52 43 37 33 32 45 0A"),
        ("X30", "lens_memory", 2, "21 89 01 49 4E 4D 4C 31 0A"),
        ("NZ800", "light_output", 50, "21 89 01 50 4D 43 56 30 30 41 34 0A"),
    ],
)
async def test_the_documents_commands(bench, generation, setting, value, sent):
    rig = await add(bench, generation, settle=3)
    await rig.set(setting, value)
    assert [f for f in rig.sent() if f.startswith(b"!")] == [bytes.fromhex(sent)]


# fmt: off
REPLIES = [
    ("input", "3F 89 01 49 50 0A", "06 89 01 49 50 0A 40 89 01 49 50 36 0A", "hdmi_1"),
    ("signal_present", "3F 89 01 53 43 0A", "06 89 01 53 43 0A 40 89 01 53 43 30 0A", False),
    ("signal_present", "3F 89 01 53 43 0A", "06 89 01 53 43 0A 40 89 01 53 43 00 0A", False),
    ("picture_mode", "3F 89 01 50 4D 50 4D 0A", "06 89 01 50 4D 0A 40 89 01 50 4D 30 33 0A", "natural"),
    ("picture_mode", "3F 89 01 50 4D 50 4D 0A", "06 89 01 50 4D 0A 40 89 01 50 4D 30 63 0A", "user_1"),
    ("picture_mode", "3F 89 01 50 4D 50 4D 0A", "06 89 01 50 4D 0A 40 89 01 50 4D 32 41 0A", "2A"),
    ("brightness", "3F 89 01 50 4D 42 52 0A", "06 89 01 50 4D 0A 40 89 01 50 4D 46 46 46 44 0A", -3),
    ("firmware", "3F 89 01 49 46 53 56 0A", "06 89 01 49 46 0A 06 89 01 49 46 30 33 2D 30 30 35 0A", "03-005"),
    ("horizontal_frequency", "3F 89 01 49 46 46 48 0A", "06 89 01 49 46 0A 40 89 01 49 46 31 38 46 45 0A", 63.98),
    # Last, since it changes the table.
    ("model_name", "3F 89 01 4D 44 0A", "06 89 01 4D 44 0A 40 89 01 4D 44 49 4C 41 46 50 4A 20 2D 2D 20 2D 58 48 45 0A", "D-ILA XHE"),
]
# fmt: on


async def test_the_documents_replies(bench):
    rig = await add(bench, "X5500", settle=3)
    for setting, asked, told, value in REPLIES:
        rig.projector.answer_next(bytes.fromhex(asked), bytes.fromhex(told), math.inf)
        assert await rig.get(setting) == value
        rig.projector.mishaps.clear()


@pytest.mark.parametrize(
    ("generation", "mode"), [("X30", "stage"), ("X5500", "hdr"), ("NZ7", "hdr10")]
)
async def test_one_code_means_what_its_generation_says(bench, generation, mode):
    rig = await add(bench, generation, settle=3)
    rig.projector.values["PMPM"] = "04"
    assert await rig.get("picture_mode") == mode


async def test_a_reply_that_has_lost_a_digit_is_no_value(bench):
    rig = await add(bench, settle=3)
    rig.projector.answer_next(b"PMPM", b"\x06\x89\x01PM\n@\x89\x01PM0\n", math.inf)
    with pytest.raises(HomeAssistantError):
        await rig.get("picture_mode")


async def test_every_percentage_of_the_laser_comes_back(bench):
    rig = await add(bench, "NZ800", settle=3)
    for percent in range(0, 101, 5):
        await rig.set("light_output", percent)
        assert await rig.get("light_output") == percent


async def test_raw_commands(bench):
    rig = await add(bench, "X5500", settle=3)
    rig.projector.values["PMPM"] = "03"
    for typed in ("?PMPM", " ? pm pm", "3F 89 01 50 4D 50 4D 0A"):
        assert await rig.action("send_command", command=typed) == {"reply": "03"}
    for typed in ("!ip7", "21 89 01 00 00 0A", "!inm2Wide film!"):
        await rig.action("send_command", command=typed)

    for typed in ("PW1", "!", "!GR", "!INFN1", "21 89 01 50 57 30 0A 21 89 01 50 0A"):
        with pytest.raises(ServiceValidationError):
            await rig.action("send_command", command=typed)
    assert orders(rig) == ["IP7", "\0\0", "INM2Wide film!"]


async def test_the_lens_is_stopped_after_a_move(bench):
    rig = await add(bench, "X5500", settle=3)
    await rig.action("move_lens", axis="zoom", direction="plus", duration=2)
    assert orders(rig) == ["INZW1", "INZW0"]
