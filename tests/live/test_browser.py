"""The real frontend in headless Chromium, used as a newcomer uses it."""

from playwright.async_api import expect
import pytest

from .demo import complaints
from .remote import Remote

pytestmark = pytest.mark.xdist_group("live")


async def submit_port(form, device):
    await form.locator("ha-selector-serial_port").click()
    await form.get_by_text("Enter manually", exact=True).click()
    await form.get_by_role("textbox", name="Port").fill(device)
    await form.get_by_role("button", name="Submit").click()


async def test_add_a_projector_turn_it_on_and_change_its_source(demo, client, page):
    await page.get_by_role("link", name="add a projector").click()
    await page.get_by_role("button", name="OK", exact=True).click()
    form = page.locator("dialog-data-entry-flow")
    await form.get_by_text("Serial port or serial bridge").click()

    await submit_port(form, str(demo.folder / "nothing"))
    await expect(form.get_by_text("There is no port")).to_be_visible()

    await submit_port(form, demo.printed("Port"))
    await form.get_by_role("button", name="finish").click()

    rw430 = await Remote.of(client, "PT-RW430")
    device_id = rw430.entities["media_player"]["device_id"]
    await page.goto(f"/config/devices/device/{device_id}")
    device = page.locator("ha-config-device-page")
    power_state = device.locator("hui-sensor-entity-row", has_text="Power state")
    await expect(power_state).to_contain_text("Standby")
    await device.get_by_role("button", name="Turn on").first.click()
    await expect(power_state).to_contain_text("On")

    source = device.locator("hui-select-entity-row", has_text="Input")
    await source.locator("ha-select").click()
    await source.get_by_role("menuitem", name="Video", exact=True).click()
    await rw430.reaches("input", "video")
    assert complaints(demo.folder / "console.log") == []
