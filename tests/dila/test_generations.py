"""A table that follows the generation which the projector names."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.projector_rs232.protocol.makers.dila.shared import SHARED

from ..rig import until
from .common import add


@pytest.mark.parametrize(("generation", "has_key"), [("X30", False), ("NZ7", True)])
async def test_nothing_is_offered_that_the_generation_lacks(bench, generation, has_key):
    rig = await add(bench, generation)

    assert ("hide" in rig.entities()) is has_key


async def test_a_setting_that_a_new_generation_lacks_spoils_nothing(bench):
    rig = await add(bench)
    await rig.enable("low_latency")
    rig.projector.cut_mains()
    await asyncio.sleep(120)
    rig.projector.values["MD"] = "ILAFPJ -- D8A2"
    rig.projector.restore_mains()
    await rig.reaches("media_player", "off")
    await rig.reaches("low_latency", "unavailable")

    await rig.call("turn_on", "low_latency")
    await rig.call("turn_on")
    await until(lambda: rig.projector.phase == "on", within=120)


async def test_a_setting_that_cannot_be_read_back_quotes_no_other_reply(bench):
    rig = await add(bench, "NZ800", settle=100)
    with pytest.raises(HomeAssistantError) as raised:
        await rig.set("hdr_processing", "static")

    assert raised.value.translation_key == "not_confirmed"


def test_a_wrong_generation_fails_at_once():
    menu = SHARED.commands["menu"]
    with pytest.raises(ValueError, match="declares menu twice"):
        SHARED.changed(menu, menu)
    with pytest.raises(ValueError, match="has no menue"):
        SHARED.with_one_source("menue")
