"""The dashboard cards: their module for the browser, and their WebSocket API."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from .api import async_register_commands

# Built from frontend/ by scripts/frontend build.
BUNDLE = Path(__file__).parent / "projector-cards.js"
URL = f"/{DOMAIN}/{BUNDLE.name}"


@callback
def async_setup_cards(hass: HomeAssistant) -> None:
    """Register the API, and serve the cards if there is a frontend."""
    async_register_commands(hass)
    async_when_setup(hass, frontend.DOMAIN, _async_serve)


async def _async_serve(hass: HomeAssistant, _component: str) -> None:
    content = await hass.async_add_executor_job(BUNDLE.read_bytes)
    await hass.http.async_register_static_paths([StaticPathConfig(URL, str(BUNDLE))])
    # Browsers cache the file for a month, so each build needs an address of its own.
    frontend.add_extra_js_url(hass, f"{URL}?v={sha256(content).hexdigest()[:12]}")
