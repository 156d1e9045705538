"""Reads a snapshot in any form in which a user may hand it back."""

from collections.abc import Mapping
from contextlib import suppress
import json
import re

from homeassistant.core import HomeAssistant
import yaml

from ..protocol import damaged

MAX_SNAPSHOT_LENGTH = 200_000


async def async_unpack(hass: HomeAssistant, pasted: object) -> object:
    """Return the snapshot in a mapping, a text or an action's whole response."""
    if isinstance(pasted, str):
        if len(pasted) > MAX_SNAPSHOT_LENGTH:
            raise damaged(f"it is longer than {MAX_SNAPSHOT_LENGTH} characters")
        pasted = await hass.async_add_executor_job(_load, pasted)
    if isinstance(pasted, Mapping) and len(pasted) == 1:
        ((entity_id, inner),) = pasted.items()
        if str(entity_id).startswith("media_player."):
            return inner
    return pasted


def _load(text: str) -> object:
    # A forum or a chat adds fences and no-break spaces.
    text = re.sub(r"(?m)^[ \t]*```\w*\s*?$", "", text).replace(
        "\N{NO-BREAK SPACE}", " "
    )
    # YAML takes most JSON, but not JSON that is indented with tabs.
    with suppress(ValueError, RecursionError):
        return json.loads(text)
    try:
        if any(isinstance(token, yaml.AliasToken) for token in yaml.scan(text)):
            raise damaged("it has YAML aliases, which can expand without bound")
        # Not Home Assistant's loader, whose tags can read files and secrets.
        return yaml.safe_load(text)
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        where = f" (line {mark.line + 1})" if mark else ""
        raise damaged(f"it is neither YAML nor JSON{where}") from None
