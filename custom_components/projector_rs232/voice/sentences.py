"""The templates that bring every sentence about a projector to sentence_intent.py.

A sentence that no template matches goes to Home Assistant's loose matcher, which can
take "set the projector keystone to 40" for the volume. So these templates match
whatever is said around a projector's name. Custom sentences go before the agent's
own, so they must not match where that name is only a part of another thing's name.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
import re
from string import ascii_lowercase, digits
from typing import Any

from homeassistant.const import Platform

from ..const import DOMAIN
from .grammar import IntentType
from .home import Home
from .language import Language
from .words import Role, sound_of

_WILDCARD = f"{DOMAIN}_words"
_WORDS = f"{{{_WILDCARD}}}"
# A wildcard ends with a word only if a space comes directly after it.
_TO_A_WORD = f"( |{_WORDS} )"
# The agent drops these from the ends of a speaker's words.
_PUNCTUATION = ".,!?:;…¿¡-\N{EN DASH}\N{EM DASH}"
_SYNTAX = r"[\\()\[\]{}<>|;]"
_ALPHABET = ascii_lowercase + digits + "áàäçéèíñóöúü'\"%+*#&/(["
_MODEL_NUMBER = re.compile(r"[^\W\d]\d")
# Things that can only be switched. A smart plug is often named after its projector.
_SWITCHED = {Platform.SWITCH, Platform.SCENE, "automation", "input_boolean", "script"}
# Lights, speakers and rooms have these too.
_COMMON_SETTINGS = ("volume", "mute", "brightness", "color", "color_temperature")
_BEFORE_A_NAME = (
    *(Role.ARTICLE, Role.OF, Role.ALL, Role.BOTH, Role.HERE, Role.PLEASE),
    *(Role.VERB, Role.TURN, Role.SELECT, Role.START, Role.SHUT),
    *(Role.ON, Role.OFF, Role.UP, Role.DOWN),
)


def _spoken(name: str) -> str:
    plain = name.lower().replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")
    words = (word.strip(_PUNCTUATION) for word in plain.split())
    return " ".join(filter(None, words))


def _bare(name: str) -> str:
    """Return a name as it is said, without brackets and hyphens."""
    return " ".join(re.sub(f"{_SYNTAX}|-", " ", _spoken(name)).split())


def _escaped(text: str) -> str:
    return re.sub(_SYNTAX, r"\\\g<0>", text)


def _any(phrases: Iterable[str]) -> str:
    """Return a template for any of the phrases, as typed or as said."""
    forms = {form for p in phrases for form in (_spoken(p), _bare(p)) if sound_of(form)}
    return f"({'|'.join(sorted(map(_escaped, forms)))})"


@dataclass(frozen=True)
class _Clashes:
    """How other things' names overlap with a name of a projector."""

    # The words that come before or after it in longer names.
    before: frozenset[tuple[str, ...]]
    after: frozenset[str]
    # The domains of the things that have the very same name.
    namesakes: frozenset[str]


class _Templates:
    """Builds one language's templates."""

    def __init__(self, home: Home, language: Language) -> None:
        self._home = home
        self._language = language
        self._known = {_bare(p) for phrases in language.words.values() for p in phrases}
        self._links = {_bare(word) for word in language.phrases(Role.ARTICLE, Role.OF)}
        self._others: dict[str, set[str]] = defaultdict(set)
        for name, domains in home.others.items():
            self._others[_bare(name)] |= domains
        for place in (*home.areas, *home.floors):
            self._others[_bare(place)].add("area")
        self._rules: dict[str, str] = {}

    def build(self) -> dict[str, Any]:
        language = self._language
        nouns = {_bare(noun) for noun in language.phrases(Role.PROJECTOR)}
        if language.has_compounds:
            nouns |= {
                _bare(area) + noun
                for area in self._home.areas
                for noun in language.nouns
            }
        groups: dict[tuple[_Clashes, bool], set[str]] = defaultdict(set)
        for name in (*nouns, *self._home.projectors):
            if sound_of(name):
                is_distinct = _bare(name) in nouns or bool(_MODEL_NUMBER.search(name))
                groups[self._clashes(_bare(name)), is_distinct].add(name)
        blocks = [
            self._block(names, clashes, is_distinct=is_distinct)
            for (clashes, is_distinct), names in sorted(
                groups.items(), key=lambda group: min(group[1])
            )
        ]
        for word in language.any_player if self._home.projectors else ():
            clashes = self._clashes(_bare(word))
            if not clashes.namesakes:
                sources = self._rule("source", _any(self._home.sources))
                blocks.append({"sentences": self._with_cue({word}, clashes, sources)})
        return {
            "language": language.code,
            "intents": {
                IntentType.SENTENCE.value: {
                    "data": [*blocks, {"sentences": language.nameless}]
                }
            },
            "lists": {_WILDCARD: {"wildcard": True}},
            "expansion_rules": {name: rule for rule, name in self._rules.items()},
        }

    def _rule(self, kind: str, template: str) -> str:
        """Return a reference to a template, so that the file holds it only once."""
        name = self._rules.setdefault(template, f"{DOMAIN}_{kind}_{len(self._rules)}")
        return f"<{name}>"

    def _clashes(self, name: str) -> _Clashes:
        before, after = set(), set()
        for other in self._others:
            start, found, end = f" {other} ".partition(f" {name} ")
            if found and (rest := end.split()):
                # "Projector screen down" claims all that starts with "projector
                # screen", but "Projector volume knob" leaves us "projector volume".
                after.add(end.strip() if rest[0] in self._known else rest[0])
            elif found and start:
                before.add(tuple(start.split()))
        namesakes = self._others.get(name, ())
        return _Clashes(frozenset(before), frozenset(after), frozenset(namesakes))

    def _unlike(self, phrases: Collection[str]) -> str:
        """Return a template for the start of any text that starts with none of these.

        Templates have no "not". So this one lists, letter by letter, every way to
        differ from the phrases, and ends at the first letter that does.
        """
        if not phrases:
            return ""
        alphabet = dict.fromkeys(_ALPHABET + self._language.letters)

        def differing(rests: set[str], *, in_word: bool) -> str:
            firsts = sorted({rest[0] for rest in rests})
            letters = [*alphabet, " " if in_word else "-"]
            others = "|".join(_escaped(c) for c in letters if c not in firsts)
            choices = [self._rule("letter", f"({others})")]
            for first in firsts:
                following = {rest[1:] for rest in rests if rest[0] == first}
                if "" not in following:
                    rest = differing(following, in_word=first != " ")
                    choices.append(_escaped(first) + rest)
            return f"({'|'.join(choices)})"

        endings = ("", *self._language.possessives)
        whole = {f"{_bare(phrase)}{end} " for phrase in phrases for end in endings}
        return self._rule("unlike", differing(whole, in_word=False))

    def _ending_unlike(
        self, phrases: Iterable[str], claimed: Collection[tuple[str, ...]]
    ) -> str:
        """Return a template for the phrases' last words, except as other names have them.

        Beside an "écran du projecteur", "du" still counts after "volume".
        """
        ends = {_bare(phrase).rpartition(" ")[2] for phrase in phrases}
        lasts = {words[-1] for words in claimed}
        choices = [_any(ends - lasts)]
        for last in sorted(ends & lasts & self._links):
            if () not in (rests := {w[:-1] for w in claimed if w[-1] == last}):
                known = [*self._known, *self._home.sources]
                choices.append(f"{self._ending_unlike(known, rests)} {last}")
        return self._rule("before", f"({'|'.join(choices)})")

    def _opening(self) -> str:
        """Return a template for a sentence's first words, unless they are another's."""
        others = self._language.other_openings
        # In "set the", the letter that differs from "set a timer" belongs to a word
        # that must still be matched. So "set" is an opening of its own.
        starts = {
            " ".join(words[:count])
            for words in (_bare(other).split() for other in others)
            for count in range(1, len(words))
        }
        whole = f"|{_any(starts)} " if starts else ""
        return self._rule("opening", f"({self._unlike(others)}{_TO_A_WORD}{whole})")

    def _cues(self, clashes: _Clashes) -> str:
        """Return a template for the words that show that a projector is meant."""
        shared = () if clashes.namesakes <= _SWITCHED else _COMMON_SETTINGS
        cues = set(self._home.sources)
        for meaning, phrases in self._language.words.items():
            if meaning.has(Role.ASIDE, Role.STATE):
                continue
            is_own = meaning.setting and meaning.setting not in shared
            if is_own or meaning.has(Role.MODE, Role.HOURS, Role.SHUTTER):
                cues.update(phrases)
        return self._rule("cue", _any(c for c in cues if _bare(c) not in clashes.after))

    def _name(self, names: set[str]) -> str:
        endings = "|".join([*self._language.possessives, '"'])
        return f"{self._rule('name', _any(names))}[{endings}]"

    def _left(self, clashes: _Clashes) -> str:
        """Return a template for a word that can come directly before a name."""
        language = self._language
        # In "set the TV to cinema", "cinema" is not the name of a projector.
        aims = tuple(f" {word}" for word in language.phrases(Role.TO))
        words = [p for p in language.phrases(*_BEFORE_A_NAME) if not p.endswith(aims)]
        return self._ending_unlike([*words, *self._home.areas], clashes.before)

    def _tail(self, clashes: _Clashes) -> str:
        """Return a template for whatever follows a name."""
        free = self._unlike(clashes.after)
        return f"[ {free}[{_WORDS}]]" if free else f"[ {_WORDS}]"

    def _with_cue(self, names: set[str], clashes: _Clashes, cue: str) -> list[str]:
        """Return the templates for a name with a telling word before or after it."""
        name, free = self._name(names), self._unlike(clashes.after)
        between = f"[{free}{_TO_A_WORD}]" if free else f"[{_WORDS} ]"
        lead = f"[{_WORDS} ]"
        if clashes.before:
            lead = f"[{lead}({self._left(clashes)}|{_any(self._language.questions)}) ]"
        return [
            f"[{_WORDS} ]{cue} {lead}{name}{self._tail(clashes)}",
            f"{lead}{name} {between}{cue}[ {_WORDS}]",
        ]

    def _block(
        self, names: set[str], clashes: _Clashes, *, is_distinct: bool
    ) -> dict[str, Any]:
        """Return the templates for names that overlap with others in the same way."""
        language = self._language
        name, left, tail = self._name(names), self._left(clashes), self._tail(clashes)
        sentences = self._with_cue(names, clashes, self._cues(clashes))
        if not self._home.projectors or not clashes.namesakes <= _SWITCHED:
            return {"sentences": sentences}
        if clashes.namesakes:
            switching = language.phrases(Role.ON, Role.OFF, Role.PLEASE, Role.FILLER)
            kept = {word for word in switching if " " not in word and "'" not in word}
            free = self._unlike({*clashes.after, *kept, *language.other_things})
            tail = f" {free}[{_WORDS}]"
        opening = self._opening()
        if is_distinct and not clashes.before:
            sentences.append(f"[{opening}]{name}{tail}")
        else:
            # A name such as "Left" is an everyday word too.
            article = _any(language.phrases(Role.ARTICLE))
            start = f"[{_any(language.questions)} ][{article} ]"
            sentences.append(f"({start}|[{opening}]{left} ){name}{tail}")
            if not (clashes.before or clashes.namesakes):
                aim = _any(set(language.phrases(Role.TO)) - clashes.after)
                sentences.append(f"{opening}{name} {aim} {_WORDS}")
        return {"sentences": sentences}


def sentences_for(home: Home, language: Language) -> dict[str, Any]:
    """Return the contents of one language's file of custom sentences."""
    return _Templates(home, language).build()
