"""LLM agents get the voice intents as tools."""

import json

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import intent, llm
from homeassistant.setup import async_setup_component
import probatio
import pytest

PREFIX = "projector_rs232__Projector"


@pytest.fixture
async def assist(hass, say):
    """Return a function that gets the Assist API as an agent does."""
    assert await async_setup_component(hass, "llm", {})

    async def get(assistant="conversation"):
        await hass.async_block_till_done()
        context = llm.LLMContext(
            platform="test",
            context=Context(),
            language="en",
            assistant=assistant,
            device_id=None,
        )
        return await llm.async_get_api(hass, "assist", context)

    return get


def tools(api):
    return {t.name.removeprefix(PREFIX): t for t in api.tools if PREFIX in t.name}


async def call(api, tool, **arguments):
    (found,) = (t for t in api.tools if t.name == PREFIX + tool)
    result = await found.async_call(
        api.api.hass, llm.ToolInput(found.name, arguments), api.llm_context
    )
    return result.data["response_type"], result.data["speech"]["plain"]["speech"]


async def test_each_tool(bench, assist):
    options = {"source_names": {"dvi": 'The "box"'}, "hidden_sources": ["video"]}
    rig = await bench.add("pt_rz470", phase="on", options=options)
    api = await assist()
    values = rig.projector.values

    for tool, arguments, code, value in [
        ("SetSource", {"source": 'The "box"', "area": ""}, "IIS", "DVI"),
        ("SetPictureMode", {"picture_mode": "Cinema", "name": "projector"}, "VPM", "CIN"),
        ("AdjustPicture", {"setting": "tint", "value": -31}, "VTN", "-31"),
        ("SetVolume", {"volume_level": 100}, "AVL", "063"),
        ("Freeze", {"freeze": True}, "OFZ", "1"),
        ("Blank", {"blank": True}, "OSH", "1"),
    ]:  # fmt: skip
        assert (await call(api, tool, **arguments))[0] == "action_done"
        assert values[code] == value
    kind, hours = await call(api, "GetLampHours")
    assert kind == "query_answer"
    assert f" {rig.state('projector_hours')} hours" in hours
    assert (await call(api, "SetSource", source="Betamax"))[0] == "error"
    with pytest.raises(intent.InvalidSlotInfo):
        await call(api, "SetVolume", volume_level=101)
    await call(api, "SetPower", on=False)
    assert rig.projector.phase == "cooling"

    (told,) = (json.loads(x) for x in api.api_prompt.splitlines() if '"sources"' in x)
    assert told["sources"][:2] == ["HDMI", 'The "box"']
    assert "Video" not in told["sources"]
    assert "Cinema" in told["picture_modes"]


async def test_the_tools_describe_themselves(bench, assist):
    await bench.add("dla_g20")
    api = await assist()

    schemas = {
        name: probatio.to_openapi(t.parameters, custom_serializer=api.custom_serializer)
        for name, t in tools(api).items()
    }
    assert len(schemas) == 12
    assert schemas["Blank"]["required"] == ["blank"]
    assert schemas["Blank"]["properties"]["blank"]["type"] == "boolean"
    assert schemas["SetSource"]["properties"]["source"]["type"] == "string"
    assert [n for n, t in tools(api).items() if t.annotations.read_only] == [
        "GetLampHours",
        "GetState",
    ]


async def test_an_unexposed_projector_is_neither_told_nor_reached(hass, bench, assist):
    shown = await bench.add("cp_s210", title="Shown", phase="on")
    hidden = await bench.add("cp_s210", title="Secret", phase="on")
    for entity in hidden.entities().values():
        async_expose_entity(hass, "conversation", entity.entity_id, False)
    api = await assist()

    assert "Secret" not in api.api_prompt
    with pytest.raises(intent.MatchFailedError):
        await call(api, "Blank", blank=True, name="Secret")
    assert hidden.state("av_mute") == "off"

    async_expose_entity(hass, "conversation", shown.entity_id(), False)
    assert tools(await assist()) == tools(await assist(None)) == {}
