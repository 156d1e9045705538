"""Says what the catalog lacks, and which of its entries no English text uses."""

from collections import defaultdict
from difflib import get_close_matches
from fnmatch import fnmatchcase
import json

from .catalog import CATALOG, LANGUAGES, Catalog, Entry, Match
from .texts import Tree, leaves

# Where a new text belongs, by its key. Any file would do: this only keeps order.
_FILES = {
    "common.card_*": "cards.yaml",
    "common.fault_*": "faults.yaml",
    "common.field_*": "settings.yaml",
    "common.option_*": "options.yaml",
    "entity.*.state.*": "options.yaml",
    "entity.*": "settings.yaml",
    "selector.setting.*": "settings.yaml",
    "selector.*": "options.yaml",
    "common.*": "messages.yaml",
    "exceptions.*": "messages.yaml",
    "services.*": "actions.yaml",
    "*": "forms.yaml",
}


def gaps(english: Tree, catalog: Catalog) -> str:
    """Return what there is to do, with entries to paste. It is empty if all is well."""
    missing: dict[str, str] = {}
    used: set[Entry] = set()
    for key, text in leaves(english):
        match = catalog.find(key, text)
        if match is None:
            missing.setdefault(text, key)
        elif isinstance(match, Match):
            used.update(match.entries())
    stale = [entry for entry in catalog.entries if entry not in used]

    tasks: dict[str, list[str]] = defaultdict(list)
    for text, key in missing.items():
        file = next(file for keys, file in _FILES.items() if fnmatchcase(key, keys))
        tasks[f"Add to {CATALOG.name}/{file}:"].append(_new_entry(key, text, stale))
    for entry in catalog.entries:
        where, line = f"{CATALOG.name}/{entry.file}", f"- en: {_quote(entry.english)}"
        if entry.only:
            line += f" # only: {' '.join(entry.only)}"
        if entry not in used:
            tasks[f"Remove from {where}, as no English text reads so:"].append(line)
        elif lacking := [code for code in LANGUAGES if code not in entry.translations]:
            tasks[f"Add {', '.join(lacking)} to these in {where}:"].append(line)
    return "\n\n".join("\n".join([task, *lines]) for task, lines in tasks.items())


def _new_entry(key: str, text: str, stale: list[Entry]) -> str:
    """Return an entry to fill in. If the English has changed, it shows the old one."""
    lines = [f"- en: {_quote(text)} # {key}"]
    former = {entry.english: entry.translations for entry in stale}
    similar = get_close_matches(text, former, n=1)
    for code in LANGUAGES:
        old = former[similar[0]].get(code) if similar else None
        lines.append(f'  {code}: ""' + (f" # was {_quote(old)}" if old else ""))
    return "\n".join(lines)


def _quote(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
