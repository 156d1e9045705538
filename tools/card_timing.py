"""Times the cards in Chromium, against a real Home Assistant with 100 projectors."""

import asyncio
from contextlib import AsyncExitStack
from itertools import pairwise
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.async_api import Locator, Page, async_playwright

from .browser import DESKTOP, PHONE, find_chromium, logged_in_page, show_cards
from .client import DOMAIN, Client
from .demo import ROOT, plugged_in
from .instance import Instance

PROJECTORS = 100
ROUNDS = 10
PATIENCE_MS = 120_000

# The browser's own measure, from an input to the frame that shows its effect. It is
# rounded to 8 ms, and has no entry for less than 16 ms.
OBSERVE_TAPS = """() => new PerformanceObserver(list => {
    for (const { duration, interactionId } of list.getEntries())
        if (interactionId) window.slowest = Math.max(window.slowest, duration);
}).observe({ type: "event", durationThreshold: 16 })"""
OBSERVE_FRAMES = """() => {
    window.frameTimes = [];
    const note = time => { window.frameTimes.push(time); requestAnimationFrame(note); };
    requestAnimationFrame(note);
}"""


async def _time_taps(page: Page, what: str, *targets: Locator) -> None:
    times = []
    for target in targets * (ROUNDS // len(targets)):
        await page.evaluate("window.slowest = 16")
        await target.click()
        await asyncio.sleep(0.7)
        times.append(await page.evaluate("window.slowest"))
    print(f"{what}: median {median(times):.0f} ms, slowest {max(times):.0f} ms")


async def _time_card(page: Page, client: Client, player: str) -> None:
    await show_cards(page, client, {"type": "custom:projector-card", "entity": player})
    await page.evaluate(OBSERVE_TAPS)
    card = page.locator("projector-card")
    settings, controls = (
        card.get_by_role("tab", name=n) for n in ("Settings", "Controls")
    )
    await _time_taps(
        page, "Blank", card.get_by_role("button", name="Blank", exact=True)
    )
    await _time_taps(page, "Another tab", settings, controls)
    await settings.click()
    menu, back = (
        card.get_by_role("button", name=n) for n in ("Schedule", "Back to all")
    )
    await _time_taps(page, "The longest menu, and back", menu, back)


async def _time_overview(page: Page, client: Client) -> None:
    await show_cards(page, client, {"type": "custom:projector-overview-card"})
    await page.evaluate(OBSERVE_TAPS)
    card = page.locator("projector-overview-card")
    await card.get_by_role("rowheader").nth(PROJECTORS - 1).wait_for()
    await _time_taps(page, "Sorting", card.locator(".headings .name button"))

    await card.get_by_role("button", name="All on").click()
    await page.evaluate(OBSERVE_FRAMES)
    await card.locator("dialog [value=yes]").click()
    await card.locator(".alert", has_text=f"{PROJECTORS} of {PROJECTORS}").wait_for()
    times = await page.evaluate("window.frameTimes")
    gaps = [after - before for before, after in pairwise(times)]
    rate = 1000 * len(gaps) / sum(gaps)
    print(f"All on: {rate:.0f} frames a second, longest {max(gaps):.0f} ms")


async def _run(folder: Path) -> None:
    (folder / "custom_components").mkdir()
    (folder / "custom_components" / DOMAIN).symlink_to(
        ROOT / "custom_components" / DOMAIN
    )
    models = ["pt_rz470", *["pt_f300"] * (PROJECTORS - 1)]
    ports = {folder / f"tty{number}": model for number, model in enumerate(models)}
    async with AsyncExitStack() as stack:
        for port, model in ports.items():
            await stack.enter_async_context(plugged_in(model, port))
        client = await stack.enter_async_context(Instance(folder, "timing").running())
        first, *_ = await asyncio.gather(
            *(client.add_projector(model, str(port)) for port, model in ports.items())
        )
        player = (await client.entities(first))["media_player"]["entity_id"]
        playwright = await stack.enter_async_context(async_playwright())
        browser = await playwright.chromium.launch(executable_path=find_chromium())
        desktop = await logged_in_page(browser, client, **DESKTOP)
        desktop.set_default_timeout(PATIENCE_MS)
        await _time_overview(desktop, client)
        await desktop.close()
        await _time_card(await logged_in_page(browser, client, **PHONE), client, player)


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        asyncio.run(_run(Path(temporary)))
