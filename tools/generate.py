"""Writes the files that follow from the command tables."""

import json
from pathlib import Path
from typing import Any

from .entity_texts import entity_sections
from .reference import reference_pages

ROOT = Path(__file__).parent.parent
INTEGRATION = ROOT / "custom_components" / "projector_rs232"
REFERENCE = ROOT / "docs" / "reference"


def _with_entities(path: Path, section: dict[str, Any]) -> str:
    content = json.loads(path.read_text(encoding="utf-8")) | {"entity": section}
    return json.dumps(content, indent=2, ensure_ascii=False, sort_keys=True) + "\n"


def generated_files() -> dict[Path, str]:
    """Return what each file should hold. Other sections of the JSON files are kept."""
    texts, icons = entity_sections()
    english, icon_file = (
        INTEGRATION / "translations/en.json",
        INTEGRATION / "icons.json",
    )
    return {
        english: _with_entities(english, texts),
        icon_file: _with_entities(icon_file, icons),
        **{REFERENCE / name: page for name, page in reference_pages().items()},
    }


if __name__ == "__main__":
    for file, text in generated_files().items():
        file.parent.mkdir(exist_ok=True)
        file.write_text(text, encoding="utf-8")
