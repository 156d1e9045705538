"""Fixtures: a network with only loopback, the running demo, and a browser."""

import os
import shutil
import subprocess
import warnings

from playwright.async_api import async_playwright, expect
import pytest
import pytest_asyncio
import pytest_socket

from tools.browser import find_chromium

from .demo import Demo
from .remote import PATIENCE, Remote


@pytest.fixture(scope="package", autouse=True)
def loopback_only():
    """Cut this thread, and all that it starts, off from the machine's network."""
    try:
        outside = os.open("/proc/thread-self/ns/net", os.O_RDONLY)
    except FileNotFoundError:
        warnings.warn("No network namespaces on this system", stacklevel=1)
        yield
        return
    try:
        os.unshare(os.CLONE_NEWNET)
    except PermissionError:
        warnings.warn("Only root gets a network namespace", stacklevel=1)
        yield
    else:
        try:
            ip = shutil.which("ip", path=f"{os.environ['PATH']}:/usr/sbin:/sbin")
            subprocess.run([ip or "ip", "link", "set", "lo", "up"], check=True)
            yield
        finally:
            os.setns(outside, os.CLONE_NEWNET)
    finally:
        os.close(outside)


@pytest.fixture(autouse=True)
def _sockets(socket_enabled):
    """Home Assistant's test plugin forbids them."""


@pytest_asyncio.fixture(scope="package", loop_scope="session")
async def demo(loopback_only, tmp_path_factory):
    """Run one demo for all tests, its RZ470 on and with every entity enabled.

    Reading them all takes over two minutes, which the other tests put to use.
    """
    pytest_socket.enable_socket()
    async with Demo(tmp_path_factory.mktemp("demo")) as demo:
        await demo.ready()
        async with demo.client() as client:
            rz470 = await Remote.of(client, "PT-RZ470")
            await rz470.call("turn_on")
            # Fewer power polls leave more of the line to the first reading.
            await rz470.set_options(polling_speed="quiet")
            await rz470.enable_all()
            # Home Assistant would reload the entry, but only half a minute later.
            await demo.restart(client)
        yield demo


@pytest.fixture
async def client(demo):
    async with demo.client() as client:
        yield client


@pytest.fixture
async def page(demo, tmp_path):
    """Log in with what the demo printed. The last view is kept as a screenshot."""
    if not (program := find_chromium()):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Install Chromium")
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=program)
        page = await browser.new_page(
            base_url=demo.printed("Address"),
            locale="en-US",
            viewport={"width": 1400, "height": 900},
        )
        page.set_default_timeout(PATIENCE * 1000)
        expect.set_options(timeout=PATIENCE * 1000)
        await page.goto("/")
        await page.locator("input[name=username]").fill(demo.printed("Username"))
        await page.locator("input[name=password]").fill(demo.printed("Password"))
        await page.get_by_role("checkbox").check(force=True)
        await page.get_by_role("button", name="Log in").click()
        await expect(page.get_by_text("These projectors are emulated")).to_be_visible()
        yield page
        await page.screenshot(path=tmp_path / "page.png")
        await browser.close()
