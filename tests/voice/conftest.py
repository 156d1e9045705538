"""A configuration folder of the test's own, and the built-in agent."""

from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.setup import async_setup_component
import pytest


@pytest.fixture
def hass_config_dir(tmp_path):
    """Keep the sentence files out of the test package's own folder."""
    folder = tmp_path / "config"
    folder.mkdir()
    return str(folder)


@pytest.fixture
async def say(hass, bench):
    """Return a function that types a sentence, and returns the agent's response."""
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "conversation", {})

    async def converse(text, context=None, **speaker):
        await hass.async_block_till_done()
        result = await conversation.async_converse(
            hass, text, None, context or Context(), **speaker
        )
        return result.response

    return converse
