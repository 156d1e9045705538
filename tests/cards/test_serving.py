"""The browser gets the cards without a resource."""

from hashlib import sha256

from homeassistant.components.onboarding.const import STEPS
from homeassistant.setup import async_setup_component

from custom_components.projector_rs232.cards import BUNDLE, URL


async def test_every_page_loads_the_module_once_there_is_a_frontend(
    hass, hass_storage, bench, hass_client
):
    hass_storage["onboarding"] = {"version": 4, "data": {"done": STEPS}}
    rig = await bench.add("pt_f300", settle=5)
    assert "frontend" not in hass.config.components
    assert rig.state() == "off"

    assert await async_setup_component(hass, "frontend", {})
    await hass.async_block_till_done()

    client = await hass_client()
    content = BUNDLE.read_bytes()
    address = f"{URL}?v={sha256(content).hexdigest()[:12]}"
    assert address in await (await client.get("/")).text()
    response = await client.get(address)
    assert (response.content_type, await response.read()) == (
        "text/javascript",
        content,
    )
