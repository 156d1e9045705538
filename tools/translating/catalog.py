"""The catalog: English texts and patterns, each with its translations."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
import re
from typing import Self

import yaml

from ..english import ROOT

CATALOG = ROOT / "translations"
LANGUAGES = ("de", "es", "fr")

_NAMES_FILE = "names.yaml"
_SLOT = re.compile(r"<(\w+)>")
_NUMBER_SLOTS = ("n", "m")
_COPIED_SLOTS = (*_NUMBER_SLOTS, "name")
# A text without two small letters in a row is a code, such as HDMI 1, 16:9 or 1080p.
_WORD = re.compile(r"[a-z]{2}")
_PLACEHOLDER = re.compile(r"\{\w+\}")
_CAPITALIZE_NOUNS = {"de"}


class CatalogError(ValueError):
    """An entry of the catalog is malformed."""


@dataclass(frozen=True, eq=False)
class Entry:
    """One English text or pattern, and its translations by language."""

    english: str
    translations: Mapping[str, str]
    # Limits the entry to these keys, for a word that has several meanings.
    only: tuple[str, ...] = ()
    file: str = ""

    @cached_property
    def slots(self) -> list[str]:
        """Return the names of a pattern's slots."""
        return _SLOT.findall(self.english)

    @cached_property
    def expression(self) -> re.Pattern[str]:
        """Return the regular expression that finds what fills the slots."""

        def group(slot: re.Match[str]) -> str:
            filling = r"\d[\d, ]*" if slot[1] in _NUMBER_SLOTS else ".+"
            return f"(?P<{slot[1]}>{filling})"

        return re.compile(_SLOT.sub(group, re.escape(self.english)))


@dataclass(frozen=True)
class Match:
    """The entry that translates a text, and what fills its slots.

    A filling is a Match itself, or a string that is the same in every language.
    """

    entry: Entry
    fillings: Mapping[str, Match | str]

    def entries(self) -> list[Entry]:
        """Return all entries that the translation is made from."""
        inner = (each for each in self.fillings.values() if isinstance(each, Match))
        return [self.entry, *(entry for each in inner for entry in each.entries())]


class Catalog:
    """Looks English texts up, and puts their translations together."""

    def __init__(self, entries: Iterable[Entry], names: Iterable[str] = ()) -> None:
        self.entries = list(entries)
        self._names = tuple(names)
        self._limited = [entry for entry in self.entries if entry.only]
        self._general: dict[str, Entry] = {}
        for entry in self.entries:
            _check_blanks(entry)
            if entry.only:
                continue
            if (first := self._general.setdefault(entry.english, entry)) is not entry:
                raise CatalogError(
                    f"{entry.file}: {entry.english!r} is already in {first.file}"
                )
        # The pattern with the most fixed text is tried first.
        self._patterns = sorted(
            (entry for entry in self._general.values() if entry.slots),
            key=lambda entry: -len(_SLOT.sub("", entry.english)),
        )
        self._found: dict[str, Match | str | None] = {}

    @classmethod
    def load(cls, folder: Path = CATALOG) -> Self:
        """Read the catalog's files."""
        files = {}
        for path in sorted(folder.glob("*.yaml")):
            with path.open(encoding="utf-8") as file:
                # This loader reads every value as text, so "Off" needs no quotes.
                files[path.name] = yaml.load(file, yaml.CBaseLoader)
        names = files.pop(_NAMES_FILE, ())
        entries = (_entry(name, item) for name in files for item in files[name])
        return cls(entries, names)

    def find(self, key: str, text: str) -> Match | str | None:
        """Return what translates a key's text: itself if it needs nothing, or None."""
        for entry in self._limited:
            if entry.english == text and any(fnmatchcase(key, k) for k in entry.only):
                return Match(entry, {})
        return self._find(text)

    def _find(self, text: str) -> Match | str | None:
        if text not in self._found:
            self._found[text] = self._search(text)
        return self._found[text]

    def _search(self, text: str) -> Match | str | None:
        # A text loses its capital inside another, as in "Reset brightness".
        forms = (text, _upper_first(text), _lower_first(text))
        for form in forms:
            if form in self._general:
                return Match(self._general[form], {})
        if text in self._names or not _WORD.search(_PLACEHOLDER.sub("", text)):
            return text
        for pattern in self._patterns:
            for form in dict.fromkeys(forms):
                if match := self._fill(pattern, form):
                    return match
        return None

    def _fill(self, pattern: Entry, text: str) -> Match | None:
        if not (found := pattern.expression.fullmatch(text)):
            return None
        fillings = {}
        for slot, part in found.groupdict().items():
            if (filling := part if slot in _COPIED_SLOTS else self._find(part)) is None:
                return None
            fillings[slot] = filling
        return Match(pattern, fillings)

    def translate(self, key: str, text: str, language: str) -> str | None:
        """Return a key's text in a language, or None if the catalog lacks it."""
        match = self.find(key, text)
        if not isinstance(match, Match):
            return match
        if not all(language in entry.translations for entry in match.entries()):
            return None
        translated = self._join(match, language)
        return _upper_first(translated) if text[0].isupper() else translated

    def _join(self, match: Match, language: str) -> str:
        def filled(slot: re.Match[str]) -> str:
            filling = match.fillings[slot[1]]
            if isinstance(filling, str):
                return filling
            text = self._join(filling, language)
            if language in _CAPITALIZE_NOUNS or text.startswith(self._names):
                return text
            return _lower_first(text) if slot.start() else text

        return _SLOT.sub(filled, match.entry.translations[language])


def _entry(file: str, item: dict[str, str]) -> Entry:
    if "en" not in item or item.keys() - {"en", "only", *LANGUAGES}:
        raise CatalogError(f"{file}: {item} needs en, and may have only, {LANGUAGES}")
    translations = {code: item[code] for code in LANGUAGES if item.get(code)}
    return Entry(item["en"], translations, tuple(item.get("only", "").split()), file)


def _check_blanks(entry: Entry) -> None:
    """Refuse a translation whose slots or placeholders are not those of the English."""
    for language, text in entry.translations.items():
        for blank in (_SLOT, _PLACEHOLDER):
            if wrong := {*blank.findall(text)} ^ {*blank.findall(entry.english)}:
                raise CatalogError(
                    f"{entry.file}: {language} and en of {entry.english!r} differ in "
                    + ", ".join(sorted(wrong))
                )


def _upper_first(text: str) -> str:
    return text[0].upper() + text[1:]


def _lower_first(text: str) -> str:
    """Drop the capital of an ordinary word. Abbreviations such as DMD keep theirs."""
    return text[0].lower() + text[1:] if text[1:2].islower() else text
