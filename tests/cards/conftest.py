"""Fixtures: pages that are logged in as users with different rights."""

from homeassistant.auth.const import GROUP_ID_ADMIN
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockUser

from tests.rig import DOMAIN

from .page import Page


@pytest.fixture
async def open_page(hass, bench, hass_ws_client):
    """Open a page as an admin, or as a user with this policy for entities."""
    # The test server takes no more routes once it runs, and media players bring one.
    for domain in ("media_player", DOMAIN):
        assert await async_setup_component(hass, domain, {})
    pages = []

    async def open_page(entities=None):
        admins = await hass.auth.async_get_group(GROUP_ID_ADMIN)
        user = MockUser(groups=[admins] if entities is None else []).add_to_hass(hass)
        if entities is not None:
            user.mock_policy({"entities": entities})
        refresh_token = await hass.auth.async_create_refresh_token(user, CLIENT_ID)
        token = hass.auth.async_create_access_token(refresh_token)
        pages.append(Page(await hass_ws_client(hass, token)))
        pages[-1].user = user
        return pages[-1]

    yield open_page
    for page in pages:
        await page.close()


@pytest.fixture
async def page(open_page):
    return await open_page()
