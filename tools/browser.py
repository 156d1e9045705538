"""Opens a real Home Assistant's dashboards in headless Chromium."""

import json
import shutil
from typing import Any

from playwright.async_api import Browser, Page

from .client import Client

PHONE: dict[str, Any] = {"viewport": {"width": 360, "height": 740}, "has_touch": True}
DESKTOP: dict[str, Any] = {"viewport": {"width": 1400, "height": 900}}

_PROGRAMS = ("chromium", "chromium-browser", "google-chrome")


def find_chromium() -> str | None:
    """Return the path of the system's Chromium."""
    return next(filter(None, map(shutil.which, _PROGRAMS)), None)


async def logged_in_page(browser: Browser, client: Client, **options: Any) -> Page:
    """Return an empty page with the client's log-in."""
    url = client.client_id.rstrip("/")
    page = await browser.new_page(
        base_url=url, locale="en-US", service_workers="block", **options
    )
    tokens = {**client.tokens, "hassUrl": url, "clientId": client.client_id}
    stored = json.dumps({**tokens, "expires": 2**53})
    await page.add_init_script(f"localStorage.hassTokens = {json.dumps(stored)}")
    return page


async def show_cards(page: Page, client: Client, *cards: dict[str, Any]) -> None:
    """Make a dashboard of these cards, one below the other, and open it."""
    path = f"cards-{len(await client.command('lovelace/dashboards/list'))}"
    await client.command(
        "lovelace/dashboards/create", url_path=path, title=path, show_in_sidebar=False
    )
    section = {"type": "grid", "column_span": 3, "cards": list(cards)}
    view = {"type": "sections", "max_columns": 3, "sections": [section]}
    await client.command(
        "lovelace/config/save", url_path=path, config={"views": [view]}
    )
    await page.goto(f"/{path}/0")
