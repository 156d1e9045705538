"""A language's words and answers, from its file in languages/."""

from collections.abc import Iterable, Mapping
from functools import cache, cached_property
from itertools import combinations
from pathlib import Path
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.language import Dialect
from homeassistant.util.yaml import load_yaml_dict

from ..const import DOMAIN
from ..protocol import Command
from .words import Meaning, Role, Vocabulary, expand, sound_of, split

_HIGHEST_NUMBER_IN_WORDS = 255


def _phrases(patterns: Iterable[str]) -> list[str]:
    return [phrase for pattern in patterns for phrase in expand(pattern)]


def _meaning(heading: str) -> Meaning:
    """Read a heading such as "@mute off": roles, and a setting's key after an @."""
    parts = heading.split()
    return Meaning(
        frozenset(Role(part) for part in parts if part[0] != "@"),
        next((part[1:] for part in parts if part[0] == "@"), None),
    )


class Language:
    """The contents of one file. languages/en.yaml explains them."""

    def __init__(self, code: str, data: Mapping[str, Any]) -> None:
        self.code = code
        self.letters: str = data["letters"]
        self.possessives = _phrases(data["possessives"])
        self.has_compounds: bool = data["compounds"]
        self._two_part_verbs = {
            (first, last): whole
            for whole, (firsts, last) in data["two_part_verbs"].items()
            for first in expand(firsts)
        }
        self.other_openings = _phrases(data["other_openings"])
        self.other_things = _phrases(data["other_things"])
        self.any_player = _phrases(data["any_player"])
        self.also_picture = {sound_of(word) for word in data["also_picture"]}
        self.questions = _phrases(data["questions"])
        self.nameless: list[str] = data["nameless"]
        self.answers: Mapping[str, str] = data["answers"]
        self._options: Mapping[str, list[str]] = data["options"]
        self._numbers: Mapping[str, int] = data["numbers"]
        self.words = {
            _meaning(heading): _phrases(patterns)
            for heading, patterns in data["words"].items()
        }
        self.nouns = self.words[Meaning.of(Role.PROJECTOR)]
        self.vocabulary = Vocabulary()
        for meaning, phrases in self.words.items():
            for phrase in phrases:
                self.vocabulary.add(phrase, meaning)

    def rejoined(self, text: str) -> str:
        """Put a verb's two parts together: "hebe ... auf" is read as "aufheben ..."."""
        words = text.split()
        bare = ["".join(split(word)) for word in words]
        for first, last in combinations(range(len(words)), 2):
            whole = self._two_part_verbs.get((bare[first], bare[last]))
            if whole and set(bare[last + 1 :]) <= set(self.phrases(Role.PLEASE)):
                words[first], words[last] = whole, ""
                return " ".join(words)
        return text

    def phrases(self, *roles: Role) -> list[str]:
        """Return the phrases that have any of the roles."""
        return [
            p for m, phrases in self.words.items() if m.has(*roles) for p in phrases
        ]

    def names_of_option(self, option: str) -> list[str]:
        """Return the everyday names of an input or a picture mode."""
        stem, _, number = option.rpartition("_")
        if number.isdigit() and option not in self._options:
            return [f"{name} {number}" for name in self.names_of_option(stem)]
        return _phrases(self._options.get(option, ()))

    @cached_property
    def numbers(self) -> dict[str, int]:
        """Return the numbers by their words. The first use reads a file."""
        # It is installed with the built-in agent, which alone sends us sentences.
        from unicode_rbnf import RbnfEngine

        engine = RbnfEngine.for_language(self.code)
        spelled = {
            engine.format_number(number).text: number
            for number in range(_HIGHEST_NUMBER_IN_WORDS + 1)
        }
        return {sound_of(w): n for w, n in (spelled | dict(self._numbers)).items()}


@cache
def languages() -> dict[str, Language]:
    """Return the languages by code. The first call reads their files."""
    return {
        path.stem: Language(path.stem, load_yaml_dict(path))
        for path in sorted(Path(__file__).with_name("languages").glob("*.yaml"))
    }


class Speech:
    """Puts answers and names in the speaker's language, or else in English."""

    def __init__(self, language: Language, translations: Mapping[str, str]) -> None:
        self.language = language
        self._translations = translations

    @classmethod
    async def async_for(cls, hass: HomeAssistant, spoken: str) -> Speech:
        """Return the speech for a language code such as "de" or "en-GB"."""
        known = languages()
        language = known.get(Dialect.parse(spoken).language, known["en"])
        translations: dict[str, str] = {}
        for section in ("common", "entity", "exceptions", "selector"):
            translations |= await async_get_translations(
                hass, language.code, section, [DOMAIN]
            )
        return cls(language, translations)

    def say(self, answer: str, **details: object) -> str:
        """Return one of the language file's answers."""
        return self.language.answers[answer].format(**details)

    def listed(self, words: Iterable[str], conjunction: str = "and") -> str:
        """Return words as a spoken list."""
        *most, last = words
        return f"{', '.join(most)} {self.say(conjunction)} {last}" if most else last

    def text(self, *keys: str) -> str | None:
        """Return the first of some translated texts that exists."""
        texts = (self._translations.get(f"component.{DOMAIN}.{key}") for key in keys)
        return next(filter(None, texts), None)

    def menu_name(self, command: Command) -> str:
        """Return a setting's name as the projector's menu has it."""
        return self.text(f"selector.setting.options.{command.key}") or command.label

    def setting(self, key: str, command: Command | None = None) -> str:
        """Return a setting's name for an answer."""
        if everyday := self.language.words.get(Meaning(setting=key)):
            return everyday[0]
        return self.menu_name(command) if command else key.replace("_", " ")

    def option(self, key: str, option: str, label: str) -> str:
        """Return an option's name for an answer."""
        keys = (f"entity.{kind}.{key}.state.{option}" for kind in ("select", "sensor"))
        return self.text(*keys) or label

    def error(self, error: HomeAssistantError) -> str:
        """Return an error's message. Its own str() is always in English."""
        text = self.text(f"exceptions.{error.translation_key}.message")
        if text and error.translation_domain == DOMAIN:
            return text.format(**error.translation_placeholders or {}).rstrip(".")
        return str(error)
