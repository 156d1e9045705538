"""Writes the files that follow from the command tables."""

import json
from pathlib import Path
from typing import Any

from .english import ENGLISH, INTEGRATION, ROOT
from .entity_texts import entity_sections, fault_texts, source_name_fields
from .reference import reference_pages
from .setting_lists import setting_labels, with_setting_lists

ICONS = INTEGRATION / "icons.json"
SERVICES = INTEGRATION / "services.yaml"
REFERENCE = ROOT / "docs" / "reference"


def _load(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))


def _dump(content: Any) -> str:
    return json.dumps(content, indent=2, ensure_ascii=False, sort_keys=True) + "\n"


def generated_files() -> dict[Path, str]:
    """Return what each file should hold. Other sections of the JSON files are kept."""
    texts, icons = _load(ENGLISH), _load(ICONS)
    texts["entity"], icons["entity"] = entity_sections()
    texts["options"]["step"]["init"]["sections"]["source_names"] |= source_name_fields()
    texts["selector"]["setting"] = {"options": setting_labels()}
    written = {k: v for k, v in texts["common"].items() if not k.startswith("fault_")}
    texts["common"] = written | fault_texts()
    return {
        ENGLISH: _dump(texts),
        ICONS: _dump(icons),
        SERVICES: with_setting_lists(SERVICES.read_text(encoding="utf-8")),
        **{REFERENCE / name: page for name, page in reference_pages().items()},
    }


if __name__ == "__main__":
    for file, text in generated_files().items():
        file.parent.mkdir(exist_ok=True)
        file.write_text(text, encoding="utf-8")
