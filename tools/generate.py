"""Writes the files that follow from the command tables and the translation catalog."""

import json
from pathlib import Path
from typing import Any

from .english import ENGLISH, INTEGRATION, ROOT
from .entity_texts import (
    TABLE_PREFIXES,
    entity_sections,
    model_labels,
    source_name_fields,
    table_texts,
)
from .reference import reference_pages
from .setting_lists import setting_labels, with_setting_lists
from .translating.catalog import LANGUAGES, Catalog
from .translating.gaps import gaps
from .translating.texts import translated

ICONS = INTEGRATION / "icons.json"
SERVICES = INTEGRATION / "services.yaml"
REFERENCE = ROOT / "docs" / "reference"


def _load(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))


def _dump(content: Any) -> str:
    return json.dumps(content, indent=2, ensure_ascii=False, sort_keys=True) + "\n"


def english_texts() -> Any:
    """Return en.json with the parts that follow from the tables written afresh."""
    texts = _load(ENGLISH)
    texts["entity"], _ = entity_sections()
    texts["options"]["step"]["init"]["sections"]["source_names"] |= source_name_fields()
    texts["selector"]["setting"] = {"options": setting_labels()}
    texts["selector"]["model"] = {"options": model_labels()}
    texts["common"] = table_texts(texts["entity"]) | {
        key: text
        for key, text in texts["common"].items()
        if not key.startswith(TABLE_PREFIXES)
    }
    return texts


def generated_files() -> dict[Path, str]:
    """Return what each file should hold. Other sections of the JSON files are kept."""
    texts, icons, catalog = english_texts(), _load(ICONS), Catalog.load()
    _, icons["entity"] = entity_sections()
    return {
        ENGLISH: _dump(texts),
        **{
            ENGLISH.with_stem(language): _dump(translated(texts, catalog, language))
            for language in LANGUAGES
        },
        ICONS: _dump(icons),
        SERVICES: with_setting_lists(SERVICES.read_text(encoding="utf-8")),
        **{REFERENCE / name: page for name, page in reference_pages().items()},
    }


if __name__ == "__main__":
    for file, text in generated_files().items():
        file.parent.mkdir(exist_ok=True)
        file.write_text(text, encoding="utf-8")
    if tasks := gaps(_load(ENGLISH), Catalog.load()):
        print(f"{tasks}\n\nThen run scripts/generate again.")
