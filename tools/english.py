"""The integration's English texts."""

from functools import cache
import json
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parent.parent
INTEGRATION = ROOT / "custom_components" / "projector_rs232"
ENGLISH = INTEGRATION / "translations" / "en.json"


@cache
def english() -> Any:
    """Return the texts as they are on disk."""
    return json.loads(ENGLISH.read_text(encoding="utf-8"))
