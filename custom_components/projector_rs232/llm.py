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
from .voice.handler import ProjectorIntent
from .voice.players import Player, async_players

_PROMPT = (
    f"Use the {DOMAIN} tools for these projectors. A tool's answer says whether a"
    " request was done, is waiting or was refused: tell the user which."
)


def _describe(player: Player) -> str:
    described: dict[str, object] = {
        "name": player.name,
        "sources": player.runtime.sources.names,
    }
    if command := player.offered("picture_mode"):
        modes = player.runtime.projector.state.options(command)
        described["picture_modes"] = list(modes.values())
    return json.dumps(described, ensure_ascii=False)


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: LLMContext, api_id: str
) -> LLMTools | None:
    """Return the tools, and the names that they take, if a projector is exposed."""
    if api_id != LLM_API_ASSIST or not llm_context.assistant:
        return None
    described = [
        _describe(player)
        for entity_id, player in async_players(hass).items()
        if async_should_expose(hass, llm_context.assistant, entity_id)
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
                    idempotent=True,
                    open_world=False,
                ),
            )
            for handler in intent.async_get(hass)
            if isinstance(handler, ProjectorIntent)
        ],
        prompt="\n".join([_PROMPT, *described]),
    )
