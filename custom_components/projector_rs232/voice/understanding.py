"""Finds the one request that a sentence holds."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from contextlib import suppress
from itertools import islice, pairwise

from ..protocol import INPUT, Faults, Key, Record
from .grammar import Request, request_of
from .home import Home
from .language import Speech
from .players import Player
from .target import NotUnderstoodError
from .words import (
    Meaning,
    Reading,
    Role,
    Vocabulary,
    in_digits,
    readings,
    sound_of,
    split,
    text_of,
)

_MOST_WORDS = 40
_MOST_READINGS = 5000
_LONGEST_UNKNOWN_NAME = 5


class Listener:
    """Knows a language's words, and the names of this home and its projectors."""

    def __init__(self, speech: Speech, home: Home, players: Collection[Player]) -> None:
        self._speech = speech
        self._language = speech.language
        self._home = home
        self._players = players

    def requests(self, text: str) -> set[Request]:
        """Return what a sentence can mean. More than one request means it is unclear."""
        if len(split(text)) > _MOST_WORDS:
            return set()
        text = self._language.rejoined(text)
        words = split(text)
        vocabularies = [
            self._language.vocabulary,
            self._names(text, words),
            self._settings(words),
        ]

        def read(start: int, end: int) -> list[Reading]:
            found = readings(words[start:end], vocabularies, self._language.numbers)
            most = list(islice(found, _MOST_READINGS))
            return most if len(most) < _MOST_READINGS else []

        if requests := _best(read(0, len(words)), text):
            return requests
        # The last words may be a value that we do not know. The answer can then list
        # the values that there are.
        is_mode = words and self._has_role(words[-1], Role.MODE)
        ending = [Meaning.of(Role.MODE)] if is_mode else []
        end = len(words) - len(ending)
        for start in range(end - 1, 0, -1)[:_LONGEST_UNKNOWN_NAME]:
            if self._has_role(words[start], Role.PROJECTOR):
                break
            value = Meaning.of(Role.UNKNOWN, text_of(text, start, end))
            if requests := _best(((*r, value, *ending) for r in read(0, start)), text):
                return requests
        return set()

    def _names(self, text: str, words: list[str]) -> Vocabulary:
        """Return the names of the projectors, the areas and the floors."""
        language, home, names = self._language, self._home, Vocabulary()

        def add(name: str, meaning: Meaning) -> None:
            first, *rest = split(name) or [""]
            # In German, "den Beamer" is not the one in a room called "Den".
            is_written_so = (name if rest else f" {name} ") in f"{text} "
            if self._has_role(first, Role.ARTICLE) and not is_written_so:
                before = [a for a, b in pairwise(words) if b == first]
                if not any(self._has_role(word, Role.ARTICLE) for word in before):
                    return
            names.add(name, meaning)
            if meaning.has(Role.NAME) and "s" in language.possessives:
                names.add(f"{name}s", meaning)

        players: dict[tuple[str, ...], set[str]] = defaultdict(set)
        for name, entity_ids in home.projectors.items():
            players[tuple(split(name))] |= entity_ids
        for name in home.projectors:
            # One that is just called "Projector" is found by sentence_intent.py.
            if not self._has_role("".join(split(name)), Role.PROJECTOR):
                add(name, Meaning.of(Role.NAME, frozenset(players[tuple(split(name))])))
        for alias, area in home.areas.items():
            add(alias, Meaning.of(Role.AREA, area))
            both = Meaning(frozenset({Role.AREA, Role.PROJECTOR}), value=area)
            for noun in language.nouns if language.has_compounds else ():
                if (compound := f"{alias}{noun}".casefold()) in words:
                    names.add(compound, both)
        for alias, floor in home.floors.items():
            add(alias, Meaning.of(Role.FLOOR, floor))
        return names

    def _settings(self, words: list[str]) -> Vocabulary:
        """Return the names of settings, sources and picture modes that are in a sentence."""
        spellings = (words, in_digits(words, self._language.numbers))
        heard = "|".join(sound_of(" ".join(spelling)) for spelling in spellings)
        vocabulary = Vocabulary()
        commands = {
            key: command
            for player in self._players
            for key, command in player.runtime.projector.state.commands.items()
        }
        for key, command in commands.items():
            if command.danger or isinstance(command.kind, Key | Record | Faults):
                continue
            is_hours = key == "lamp_hours"
            for name in (command.label, self._speech.menu_name(command)):
                if sound_of(name) in heard and not self._is_everyday(name):
                    meaning = (
                        Meaning.of(Role.HOURS) if is_hours else Meaning(setting=key)
                    )
                    vocabulary.add(name, meaning)
        for key, role in ((INPUT, Role.SOURCE_NAME), ("picture_mode", Role.MODE_NAME)):
            for name in {name for p in self._players for name in p.spoken_options(key)}:
                if sound_of(name) in heard:
                    is_vague = sound_of(name) in self._language.also_picture
                    roles = {role, Role.OR_PICTURE} if is_vague else {role}
                    vocabulary.add(name, Meaning(frozenset(roles), value=name))
        return vocabulary

    def _has_role(self, word: str, role: Role) -> bool:
        return any(m.has(role) for m in self._language.vocabulary.meanings([word]))

    def _is_everyday(self, name: str) -> bool:
        return bool(self._language.vocabulary.meanings(split(name)))


def _best(candidates: Iterable[Reading], text: str) -> set[Request]:
    """Return the requests of the readings that name most, in the fewest phrases."""
    ranked: dict[tuple[bool, bool, int], set[Request]] = defaultdict(set)
    for reading in candidates:
        with suppress(NotUnderstoodError):
            request = request_of(reading, has_question_mark="?" in text)
            target = request.target
            ranked[not target.named, not target.area, len(reading)].add(request)
    return ranked[min(ranked)] if ranked else set()
