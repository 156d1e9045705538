"""Splits a sentence into phrases, each with what it can mean."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache, lru_cache
import re
from typing import Any
import unicodedata

# A number, a run of letters, or a sign that carries meaning. A dash is a minus sign
# only at the start of a word, so "HDMI-2" holds the number 2.
_WORD = re.compile(
    r"(?:(?<!\S)-)?\d+(?:[.,]\d\d?(?!\d))?|[^\W\d_]+|['%+]|(?<!\S)-(?= \d)"
)
_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?", re.ASCII)
_GROUP = re.compile(r"\(([^()\[\]]*)\)|\[([^()\[\]]*)\]")
_PLAIN_SIGNS = str.maketrans(
    "\N{RIGHT SINGLE QUOTATION MARK}\N{MINUS SIGN}\N{EN DASH}", "'--"
)
_LONGEST_PHRASE = 12


class Role(StrEnum):
    """What a phrase does in a sentence. languages/en.yaml explains each one."""

    PROJECTOR = auto()
    PLURAL = auto()
    ALL = auto()
    BOTH = auto()
    ANY = auto()
    HERE = auto()
    FILLER = auto()
    PLEASE = auto()
    ARTICLE = auto()
    OF = auto()
    TO = auto()
    BY = auto()
    OR_BY = auto()
    VERB = auto()
    TURN = auto()
    SELECT = auto()
    SHOW = auto()
    ON = auto()
    OFF = auto()
    UP = auto()
    DOWN = auto()
    MORE = auto()
    LESS = auto()
    START = auto()
    SHUT = auto()
    END = auto()
    STOP = auto()
    RESTORE = auto()
    OPEN = auto()
    CLOSE = auto()
    POWER = auto()
    SOUND = auto()
    PICTURE = auto()
    SCREEN = auto()
    SHUTTER = auto()
    MODE = auto()
    LAMP = auto()
    HOURS = auto()
    STATUS = auto()
    FAULTS = auto()
    ASK = auto()
    STATE = auto()
    ASIDE = auto()
    MINUS = auto()
    PLUS = auto()
    PERCENT = auto()
    STEPS = auto()
    LOWEST = auto()
    HALF = auto()
    HIGHEST = auto()
    # These come from the home and the projectors, not from a language file.
    NAME = auto()
    AREA = auto()
    FLOOR = auto()
    NUMBER = auto()
    SOURCE_NAME = auto()
    OR_PICTURE = auto()
    MODE_NAME = auto()
    UNKNOWN = auto()


@dataclass(frozen=True, slots=True)
class Meaning:
    """One meaning of a phrase."""

    roles: frozenset[Role] = frozenset()
    # The key of the setting that the phrase names.
    setting: str | None = None
    # A number, an area's name, the entity IDs that a name fits, or the words as heard.
    value: Any = None

    @classmethod
    def of(cls, role: Role, value: Any = None) -> Meaning:
        """Return a meaning with one role."""
        return cls(frozenset({role}), value=value)

    def has(self, *roles: Role) -> bool:
        """Return whether it has any of the roles."""
        return not self.roles.isdisjoint(roles)


type Reading = tuple[Meaning, ...]


def expand(pattern: str) -> list[str]:
    """Return the phrases of a pattern, which has (a|b) and [optional] parts."""
    if not (group := _GROUP.search(pattern)):
        return [" ".join(pattern.split())]
    choices = group[1].split("|") if group[2] is None else [*group[2].split("|"), ""]
    before, after = pattern[: group.start()], pattern[group.end() :]
    phrases = (phrase for c in choices for phrase in expand(before + c + after))
    return list(dict.fromkeys(phrases))


def _plain(text: str) -> str:
    return unicodedata.normalize("NFC", text).translate(_PLAIN_SIGNS)


def split(text: str) -> list[str]:
    """Return the words of a text, in lower case."""
    return [word.casefold() for word in _WORD.findall(_plain(text))]


def text_of(text: str, start: int, end: int) -> str:
    """Return a run of the words of split(), as it was written."""
    found = list(_WORD.finditer(plain := _plain(text)))
    return plain[found[start].start() : found[end - 1].end()]


def _joined(words: Iterable[str]) -> str:
    # Speech-to-text splits words as it likes ("S video"), but "1 1" is not "11".
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(words))


def _unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@lru_cache(maxsize=16384)
def sound_of(text: str) -> str:
    """Return what all spellings of a phrase have in common."""
    return _unaccented(_joined(split(text)))


class Vocabulary:
    """Phrases and their meanings."""

    def __init__(self) -> None:
        self._phrases: dict[str, set[tuple[str, Meaning]]] = defaultdict(set)

    def add(self, phrase: str, meaning: Meaning) -> None:
        """Give a phrase one more meaning."""
        if sound := sound_of(phrase):
            self._phrases[sound].add((_joined(split(phrase)), meaning))

    def meanings(self, words: Sequence[str]) -> set[Meaning]:
        """Return what some words mean. Accents count only where they tell words apart."""
        spelling = _joined(words)
        found = self._phrases.get(_unaccented(spelling), ())
        exact = {meaning for spelled, meaning in found if spelled == spelling}
        return exact or {meaning for _, meaning in found}


def in_digits(words: Sequence[str], numbers: Mapping[str, int]) -> list[str]:
    """Return words with their numbers in digits, so that "RGB two" finds "RGB 2"."""
    return [str(numbers.get(_unaccented(word), word)) for word in words]


def readings(
    words: Sequence[str],
    vocabularies: Sequence[Vocabulary],
    numbers: Mapping[str, int],
) -> Iterator[Reading]:
    """Yield each way to give every word a meaning. An unknown word leaves none."""
    digits = in_digits(words, numbers)

    def meanings(start: int, end: int) -> set[Meaning]:
        found = {
            meaning
            for spelling in (words[start:end], digits[start:end])
            for vocabulary in vocabularies
            for meaning in vocabulary.meanings(spelling)
        }
        if len(words[end - 1]) == 1:
            # "Projector S-Video" does not begin with "projectors".
            found = {meaning for meaning in found if not meaning.has(Role.PLURAL)}
        sound = _unaccented(_joined(words[start:end]))
        if sound in numbers:
            found.add(Meaning.of(Role.NUMBER, numbers[sound]))
        elif end == start + 1 and _NUMBER.fullmatch(sound):
            found.add(Meaning.of(Role.NUMBER, float(sound.replace(",", "."))))
        return found

    @cache
    def steps(start: int) -> list[tuple[int, Meaning]]:
        """Return the phrases that begin here, and after which the rest can be read."""
        return [
            (end, meaning)
            for end in range(start + 1, min(start + _LONGEST_PHRASE, len(words)) + 1)
            for meaning in meanings(start, end)
            if end == len(words) or steps(end)
        ]

    def walk(start: int) -> Iterator[Reading]:
        if start == len(words):
            yield ()
            return
        for end, meaning in steps(start):
            for rest in walk(end):
                yield (meaning, *rest)

    return walk(0)
