"""A D-ILA over every kind of bad link. Its replies for several settings look alike."""

import asyncio
from contextlib import suppress

from homeassistant.exceptions import HomeAssistantError
import pytest

from ..links.test_bad_links import LINKS, meanwhile
from .common import add

ALIKE = {"light_power": "middle", "low_latency": False, "e_shift": True}


@pytest.mark.parametrize("link", LINKS)
async def test_a_reply_is_never_taken_for_that_of_its_sibling(bench, link):
    via, spoil = LINKS[link]
    rig = await add(bench, via=via)
    rig.projector.values |= {"PMLP": "2", "PMLL": "0", "PMUS": "1"}
    read = set()

    async with meanwhile(spoil(rig)):
        for setting in [*ALIKE] * 8:
            await asyncio.sleep(1.3)
            with suppress(HomeAssistantError):
                read.add((setting, await rig.get(setting)))
    assert read == set(ALIKE.items())
