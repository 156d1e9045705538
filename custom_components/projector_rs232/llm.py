"""Gives LLM agents the voice intents as tools."""

import json

from homeassistant.components.homeassistant import async_should_expose
from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent
from homeassistant.helpers.llm import (
    LLM_API_ASSIST,
    IntentTool,
    LLMContext,
    ToolAnnotations,
)

from .const import DOMAIN
from .runtime import Runtime, async_runtimes
from .voice.handler import ProjectorIntent

_CHOICES = {"picture_mode": "picture_modes", "lens_memory": "lens_memories"}
_PROMPT = (
    f"Use the {DOMAIN} tools for these projectors. A tool's answer says whether a"
    " request was done, is waiting or was refused: tell the user which."
)


def _describe(name: str, runtime: Runtime) -> str:
    described: dict[str, object] = {"name": name, "sources": runtime.sources.names}
    state = runtime.projector.state
    for key, heading in _CHOICES.items():
        if command := state.offered(key):
            described[heading] = list(state.options(command).values())
    return json.dumps(described, ensure_ascii=False)


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: LLMContext, api_id: str
) -> LLMTools | None:
    """Return the tools, and the names that they take, if a projector is exposed."""
    if api_id != LLM_API_ASSIST or not llm_context.assistant:
        return None
    described = [
        _describe(state.name, runtime)
        for entity_id, runtime in async_runtimes(hass).items()
        if (state := hass.states.get(entity_id))
        and async_should_expose(hass, llm_context.assistant, entity_id)
    ]
    if not described:
        return None
    return LLMTools(
        tools=[
            IntentTool(
                f"{DOMAIN}__{handler.intent_type}",
                handler,
                title=handler.title,
                integration=DOMAIN,
                annotations=ToolAnnotations(
                    read_only=handler.is_query,
                    destructive=not handler.is_query,
                    idempotent=handler.is_repeatable,
                    open_world=False,
                ),
            )
            for handler in intent.async_get(hass)
            if isinstance(handler, ProjectorIntent)
        ],
        prompt="\n".join([_PROMPT, *described]),
    )
