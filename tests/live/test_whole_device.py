"""An RZ470 with every entity enabled. Its name sorts last, so that it has been read by now."""

from playwright.async_api import expect
import pytest

from .demo import complaints
from .remote import Remote, eventually

pytestmark = pytest.mark.xdist_group("live")

# These have no state until something has been pressed, run, picked or set.
WITHOUT_A_VALUE = ("button.", "event.")
IDLE = {"backup_progress", "sub_memory", "brightness_control_calibration_time"}

# Each row's name, and how many of its letters fit before an ellipsis. A select has its
# name inside its field, and the frontend's time field leaves no room for any name.
NAMES = """rows => rows
    .filter(row => row.getRootNode().host.localName != "hui-time-entity-row")
    .map(row => row.shadowRoot.querySelector(".info"))
    .filter(Boolean)
    .map(({title, clientWidth, scrollWidth}) => [
        title,
        scrollWidth > clientWidth
            ? Math.floor(title.length * clientWidth / scrollWidth) - 2
            : null,
    ])"""


async def test_the_device_page_is_readable(client, page):
    rz470 = await Remote.of(client, "PT-RZ470")
    device_id = rz470.entities["media_player"]["device_id"]
    await page.goto(f"/config/devices/device/{device_id}")
    rows = page.locator("ha-device-entities-card hui-generic-entity-row")
    await expect(rows).to_have_count(len(rz470.entities))

    shown = await rows.evaluate_all(NAMES)
    names = [name for name, _ in shown]
    assert len(set(names)) == len(names) > 150
    assert [name for name in names if not name or "_" in name] == []
    mistakable = [
        name
        for name, letters in shown
        if letters is not None
        and sum(other.startswith(name[:letters]) for other in names) > 1
    ]
    assert mistakable == []


async def test_every_value_is_read_and_the_log_is_clean(demo, client):
    rz470 = await Remote.of(client, "PT-RZ470")

    async def missing():
        states = await rz470.states()
        return [
            key
            for key, entity in rz470.entities.items()
            if states.get(key, "unknown") in ("unknown", "unavailable")
            and not entity["entity_id"].startswith(WITHOUT_A_VALUE)
            and key not in IDLE
        ]

    await eventually(missing, [], within=240)
    assert complaints(demo.folder / "console.log") == []
