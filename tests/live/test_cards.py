"""The cards in the real frontend: on a desktop in light, and on a phone in dark."""

import asyncio
from contextlib import asynccontextmanager
import json
import os

from playwright.async_api import async_playwright, expect
import pytest

from tools.browser import DESKTOP, PHONE, find_chromium, logged_in_page, show_cards
from tools.client import DOMAIN

from .demo import complaints
from .remote import PATIENCE, Remote, eventually

pytestmark = pytest.mark.xdist_group("live")

MARKUP = "<img src=x onerror=alert(1)>"
# Whether anything in a card, however deep in its shadow roots, sticks out at its sides.
STICKS_OUT = """card => {
    const { left, right } = card.getBoundingClientRect();
    const within = root => [...root.querySelectorAll("*")]
        .flatMap(each => [each, ...(each.shadowRoot ? within(each.shadowRoot) : [])]);
    return within(card.shadowRoot).filter(each => {
        const box = each.getBoundingClientRect();
        return box.width && !each.closest(".ring")
            && (box.left < left - 1 || box.right > right + 1);
    }).map(each => each.outerHTML);
}"""


class Traffic:
    """What a page asks of the cards' API."""

    def __init__(self, page):
        self.sent = []
        page.on("websocket", lambda socket: socket.on("framesent", self._note))

    def _note(self, frame):
        self.sent.append(json.loads(frame))

    def of(self, name):
        return [each for each in self.sent if each["type"] == f"{DOMAIN}/{name}"]

    async def watched(self):
        ended = {each.get("subscription") for each in self.sent}
        return {k for w in self.of("watch") if w["id"] not in ended for k in w["keys"]}


async def turn_on(remote):
    async def is_there():
        return (await remote.states())["media_player"] in ("on", "off")

    await eventually(is_there, True)
    await remote.call("turn_on")


@pytest.fixture
async def browser(client):
    """Start Chromium, and the projectors that take longest to be ready."""
    if not (program := find_chromium()):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Install Chromium")
    for name in ("PT-DZ12000", "CP-S210"):
        await turn_on(await Remote.of(client, name))
    expect.set_options(timeout=PATIENCE * 1000)
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=program)
        yield browser
        await browser.close()


@asynccontextmanager
async def watched_page(browser, demo, client, tmp_path, **options):
    page = await logged_in_page(browser, client, **options)
    page.set_default_timeout(PATIENCE * 1000)
    errors = []
    page.on("pageerror", lambda error: errors.append(error.stack))
    page.on("dialog", lambda dialog: errors.append(dialog.message))
    yield page
    await page.screenshot(path=tmp_path / "page.png")
    await page.context.close()
    assert [each for each in errors if "projector-cards" in each or each == "1"] == []
    assert complaints(demo.folder / "console.log") == []


@pytest.fixture
async def desktop(browser, demo, client, tmp_path):
    async with watched_page(browser, demo, client, tmp_path, **DESKTOP) as page:
        yield page


@pytest.fixture
async def phone(browser, demo, client, tmp_path):
    options = {**PHONE, "color_scheme": "dark"}
    async with watched_page(browser, demo, client, tmp_path, **options) as page:
        yield page


def player(remote):
    return remote.entities["media_player"]["entity_id"]


def button(within, name):
    return within.get_by_role("button", name=name, exact=True)


async def open_card(page, client, model_name, **config):
    remote = await Remote.of(client, model_name)
    card = {"type": "custom:projector-card", "entity": player(remote), **config}
    await show_cards(page, client, card)
    return remote, page.locator("projector-card")


async def act(client, remote, action, **data):
    result = await client.command(
        "call_service",
        domain=DOMAIN,
        service=action,
        service_data=data,
        target={"entity_id": player(remote)},
        return_response=True,
    )
    return result["response"][player(remote)]


async def has_value(client, remote, setting, value):
    async def read():
        return (await act(client, remote, "get_setting", setting=setting))["value"]

    await eventually(read, value)


async def test_the_demos_dashboard_runs_a_projector(client, desktop):
    await desktop.goto("/")
    card = desktop.locator("projector-card", has_text="PT-F300")
    await expect(card.get_by_role("tab")).to_have_text(
        ["Controls", "Remote", "Settings", "Backups"]
    )
    await expect(button(card, "Freeze")).to_be_disabled()

    await button(card, "Power").click()
    await button(card, "S-Video").click()
    await expect(button(card, "S-Video")).to_have_attribute("aria-pressed", "true")
    await expect(card).to_contain_text("Source: S-Video")

    await (await Remote.of(client, "PT-F300")).reaches("input", "s_video")
    await expect(card).not_to_contain_text("Waiting for the projector")
    await expect(card).to_contain_text("1,234 h")
    await button(card, "Blank").click()
    await expect(card).to_contain_text("There is no picture because it is blanked")


async def test_settings_by_keyboard_on_a_phone(client, phone):
    traffic = Traffic(phone)
    dz12000, card = await open_card(phone, client, "PT-DZ12000", name=MARKUP)
    await dz12000.reaches("power_state", "on")
    await expect(card).to_contain_text(MARKUP)
    keys = phone.keyboard

    await card.get_by_role("tab", name="Controls").focus()
    for tab in ("Remote", "Lens", "Settings", "Backups", "Controls"):
        await keys.press("ArrowRight")
        await expect(card.get_by_role("tab", name=tab, selected=True)).to_be_focused()
        assert await card.evaluate(STICKS_OUT) == []

    for key in ("End", "ArrowLeft", "Tab", "Tab", "Tab", "Tab", "Enter"):
        await keys.press(key)
    await expect(card.get_by_role("heading", name="Picture")).to_be_visible()
    await expect(card.get_by_role("spinbutton", name="Contrast")).to_have_value("0")
    assert await card.evaluate(STICKS_OUT) == []
    watched = await traffic.watched()
    assert "contrast" in watched
    assert len(watched) < await card.locator("projector-setting").count() / 2

    await card.get_by_role("slider", name="Contrast").press("ArrowRight")
    await has_value(client, dz12000, "contrast", 1)
    await card.get_by_role("spinbutton", name="Contrast").fill("999")
    await keys.press("Enter")
    await expect(card.get_by_role("alert")).to_contain_text("-31 to 31")
    await expect(card.get_by_role("spinbutton", name="Contrast")).to_have_value("1")

    await card.get_by_role("searchbox").fill("  STORE sub-memory")
    await button(card, "Store sub memory").press("Enter")
    await expect(card.get_by_role("alertdialog")).to_contain_text("overwrites a sub")
    await keys.press("Escape")
    await expect(button(card, "Store sub memory")).to_be_focused()
    assert "store_sub_memory" not in [each["setting"] for each in traffic.of("set")]

    await card.evaluate("card => card.remove()")
    await eventually(traffic.watched, set())


async def test_the_remote_and_the_lens(client, desktop):
    traffic = Traffic(desktop)
    _, card = await open_card(desktop, client, "PT-DZ12000", tabs=["remote", "lens"])

    await button(card, "Menu").click()
    await desktop.keyboard.press("ArrowDown")
    await button(card, "Enter").click()
    await expect(button(card, "Enter")).to_have_attribute("aria-busy", "false")
    assert [each["setting"] for each in traffic.of("set")] == ["menu", "down", "enter"]

    async def heartbeats():
        return len(traffic.of("keep_lens_moving")) >= 3

    async def stops():
        return len(traffic.of("stop_lens"))

    await card.get_by_role("tab", name="Lens").click()
    await button(card, "Shift left").hover()
    await desktop.mouse.down()
    await eventually(heartbeats, True)
    assert await stops() == 0
    await desktop.mouse.move(0, 0)
    await eventually(stops, 1)
    await desktop.mouse.up()
    await button(card, "Zoom in").press("Space")
    await eventually(stops, 2)

    beats = len(traffic.of("keep_lens_moving"))
    await asyncio.sleep(0.6)
    assert len(traffic.of("keep_lens_moving")) == beats
    assert [(each["axis"], each["direction"]) for each in traffic.of("move_lens")] == [
        ("horizontal", "minus"),
        ("zoom", "plus"),
    ]
    await expect(card.get_by_role("alert")).to_have_count(0)


async def test_a_backup_goes_out_as_a_file_and_comes_back(client, phone, tmp_path):
    hitachi, card = await open_card(phone, client, "CP-S210", tabs=["backups"])
    await hitachi.reaches("power_state", "on")
    before = (await act(client, hitachi, "get_setting", setting="contrast"))["value"]
    await card.get_by_role("textbox", name="Backup name").fill("Before")
    await button(card, "Back up").tap()
    await expect(card.get_by_role("progressbar")).to_be_visible()
    await card.locator("summary", has_text="Before").tap()
    async with phone.expect_download() as download:
        await button(card, "Download").tap()
    await (await download.value).save_as(tmp_path / "From a file.json")
    await button(card, "Delete").tap()
    await button(card.get_by_role("alertdialog"), "Delete").tap()
    await expect(card).to_contain_text("There are no backups yet")

    await card.locator("[type=file]").set_input_files(tmp_path / "From a file.json")
    await act(client, hitachi, "set_setting", setting="contrast", value=before + 1)
    await card.locator("summary", has_text="From a file").tap()
    await button(card, "Compare").tap()
    await expect(card.get_by_role("listitem").first).to_have_text(
        f"Contrast {before + 1} → {before}"
    )
    await has_value(client, hitachi, "contrast", before + 1)
    assert await card.evaluate(STICKS_OUT) == []

    await button(card, "Restore").tap()
    await card.get_by_role("switch", name="Include the alignment").uncheck()
    await button(card.get_by_role("alertdialog"), "Restore").tap()
    await expect(card).to_contain_text("Restored “From a file”")
    await has_value(client, hitachi, "contrast", before)


async def test_the_overview_sorts_and_turns_all_off(client, desktop):
    remotes = [await Remote.of(client, n) for n in ("PT-DZ12000", "PT-F300", "CP-S210")]
    config = {"entities": [player(remote) for remote in remotes]}
    await show_cards(
        desktop, client, {"type": "custom:projector-overview-card", **config}
    )
    card = desktop.locator("projector-overview-card")
    names = card.get_by_role("rowheader")
    await expect(names).to_contain_text(["CP-S210", "PT-DZ12000", "PT-F300"])

    await button(card, "Name").press("Enter")
    await expect(names).to_contain_text(["PT-F300", "PT-DZ12000", "CP-S210"])
    await button(card, "All off").click()
    await button(card.get_by_role("alertdialog"), "All off").click()

    await expect(card).to_contain_text("3 of 3 done")
    await expect(card.get_by_role("cell", name="Standby")).to_have_count(3)
    await desktop.set_viewport_size(PHONE["viewport"])
    await expect(card.get_by_role("combobox", name="Sort by")).to_be_attached()
    assert await card.evaluate(STICKS_OUT) == []


async def test_the_picker_has_a_preview_and_the_card_an_editor(client, desktop):
    await show_cards(desktop, client)
    await desktop.goto(f"{desktop.url}?edit=1")
    await desktop.get_by_role("button", name="Add card").first.click()
    await desktop.get_by_role("tab", name="By card").click()
    picker = desktop.locator("hui-card-picker")
    await picker.get_by_role("textbox").fill("projector")
    await expect(picker.locator("projector-overview-card")).to_contain_text("CP-S210")
    await expect(picker.locator("projector-card")).to_contain_text("Controls")

    await picker.locator(".card", has=desktop.locator("projector-card")).click()
    editor = desktop.locator("hui-dialog-edit-card")
    await editor.get_by_role("textbox", name="Name").fill("Cinema")
    await editor.get_by_role("checkbox", name="Settings").check(force=True)

    preview = editor.locator("projector-card")
    await expect(preview).to_contain_text("Cinema")
    await expect(preview.get_by_role("searchbox")).to_be_visible()
