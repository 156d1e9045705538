"""The templates that bring every sentence about a projector to sentence_intent.py.

A sentence that no template matches goes to Home Assistant's loose matcher, which can
take "set the projector keystone to 40" for the volume. So these templates match
whatever is said around a projector's name. Custom sentences go before the agent's
own, so they must not match where that name is only a part of another thing's name.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from itertools import product
import re
from string import ascii_lowercase, digits
from typing import Any

from homeassistant.const import Platform

from ..const import DOMAIN
from .grammar import IntentType
from .home import OWN_PLUG, Home
from .language import Language, languages
from .words import Role, sound_of, split

_WILDCARD = f"{DOMAIN}_words"
_WORDS = f"{{{_WILDCARD}}}"
# A wildcard ends with a word only if a space comes directly after it.
_TO_A_WORD = f"( |{_WORDS} )"
# The agent drops these from the ends of a speaker's words.
_PUNCTUATION = ".,!?:;…¿¡-\N{EN DASH}\N{EM DASH}"
_SYNTAX = r"[\\()\[\]{}<>|;]"
_ALPHABET = ascii_lowercase + digits + "áàäçéèíñóöúü'\"%+*#&/()[]"
_MODEL_NUMBER = re.compile(r"[^\W\d]\d")
# Things that can only be switched. A smart plug is often named after its projector.
_PLUGS = {OWN_PLUG, Platform.SWITCH}
_SWITCHED = {*_PLUGS, Platform.SCENE, "automation", "input_boolean", "script"}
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


def _shorter(phrases: Collection[str]) -> set[str]:
    """Return the words that differ only by the space before them: "der" of "Kinder"."""
    whole = tuple(f" {phrase}" for phrase in phrases)
    ends = {phrase[index:] for phrase in whole for index in range(len(phrase))}
    return {
        end
        for end in ends
        if end[0].isalnum() and f" {end}" not in ends and not f" {end}".endswith(whole)
    }


@dataclass(frozen=True)
class _Clashes:
    """How other things' names overlap with a name of a projector."""

    # The words that come before or after it in longer names.
    before: frozenset[str]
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
        self._alphabet = list(dict.fromkeys(_ALPHABET + language.letters))
        self._nouns = {_bare(noun) for noun in language.phrases(Role.PROJECTOR)}
        self._names = self._nouns | {_bare(name) for name in home.projectors}
        self._others: dict[str, set[str]] = defaultdict(set)
        for name, domains in home.others.items():
            if kept := domains - self._ignored(name):
                self._others[_bare(name)] |= kept
        for place in (*home.areas, *home.floors):
            self._others[_bare(place)].add("area")
        self._rules: dict[str, str] = {}

    def _is_room_and_noun(self, name: str) -> bool:
        """Return whether a name, such as "Den projector", describes one of ours."""
        words = set(split(name))
        for room in self._home.rooms:
            if (place := set(split(room))) and words > place:
                links = {word for link in self._links for word in split(link)}
                rest = (word for word in split(name) if word not in place | links)
                if " ".join(rest) in self._nouns:
                    return True
        return False

    def _ignored(self, name: str) -> set[str]:
        """Return the domains that do not get the sentences with this name.

        To switch off a projector's plug stops the fan while the lamp is hot, so the
        speaker has to say that the plug is meant.
        """
        if self._is_room_and_noun(name):
            return _PLUGS
        # A name need not be in the speaker's language.
        words = set(split(name))
        says_plug = any(words & set(said.other_things) for said in languages().values())
        return set() if says_plug else {OWN_PLUG}

    def build(self) -> dict[str, Any]:
        language = self._language
        nouns = self._nouns | set(filter(self._is_room_and_noun, self._others))
        if language.has_compounds:
            nouns |= {
                _bare(area) + noun
                for area in self._home.areas
                for noun in map(_bare, language.nouns)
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
        # "Die Beamer" ends as "Beamer" does, so "Beamer Leinwand" overlaps with both.
        heads = {part for part in self._names if name.startswith(f"{part} ")} | {name}
        tails = {part for part in self._names if name.endswith(f" {part}")} | {name}
        for other, part in product(self._others, heads | tails):
            start, found, end = f" {other} ".partition(f" {part} ")
            if not found or other == name:
                continue
            if (rest := end.split()) and part in tails:
                # "Projector screen down" claims all that starts with "projector
                # screen", but "Projector volume knob" leaves us "projector volume".
                after.add(end.strip() if rest[0] in self._known else rest[0])
            elif start and not rest and part in heads:
                before.add(start.strip())
        namesakes = self._others.get(name, ())
        return _Clashes(frozenset(before), frozenset(after), frozenset(namesakes))

    def _letter(self, letters: Iterable[str]) -> str:
        return self._rule("letter", f"({'|'.join(map(_escaped, letters))})")

    def _unlike(self, phrases: Collection[str]) -> str:
        """Return a template for the start of any text that starts with none of these.

        Templates have no "not". So this one lists, letter by letter, every way to
        differ from the phrases, and ends at the first letter that does.
        """
        if not phrases:
            return ""

        def differing(rests: set[str], *, in_word: bool) -> str:
            firsts = sorted({rest[0] for rest in rests})
            letters = [*self._alphabet, " " if in_word else "-"]
            choices = [self._letter(c for c in letters if c not in firsts)]
            for first in firsts:
                following = {rest[1:] for rest in rests if rest[0] == first}
                if "" not in following:
                    rest = differing(following, in_word=first != " ")
                    choices.append(_escaped(first) + rest)
            return f"({'|'.join(choices)})"

        endings = ("", *self._language.possessives)
        whole = {f"{_bare(phrase)}{end} " for phrase in phrases for end in endings}
        return self._rule("unlike", differing(whole, in_word=False))

    def _ending_unlike(self, phrases: Collection[str]) -> str:
        """Return a template for the end of any text that ends with none of these.

        It works like _unlike(), backwards. It needs no word to start where it does,
        since the agent lets a wildcard end in the middle of a word.
        """

        def differing(rests: set[str]) -> str:
            lasts = sorted({rest[-1] for rest in rests})
            # Once a phrase is complete, only a longer word differs: "l'écran" does not.
            letters = [c for c in self._alphabet if c.isalnum() or " " not in rests]
            choices = [self._letter(c for c in letters if c not in lasts)]
            for last in lasts:
                earlier = {rest[:-1] for rest in rests if rest[-1] == last}
                if "" not in earlier:
                    choices.append(differing(earlier) + _escaped(last))
            return f"({'|'.join(choices)})"

        choices = [differing({f" {phrase}" for phrase in phrases})]
        if shorter := _shorter(phrases):
            choices.append(self._word_end() + self._rule("short", _any(shorter)))
        return self._rule("ending", f"({'|'.join(choices)})")

    def _word_end(self) -> str:
        """Return a template that makes the wildcard before it end with a word."""
        # After an apostrophe, the agent does not insist on the space.
        return f"{self._letter(c for c in self._alphabet if c != "'")} "

    def _starts(self) -> set[str]:
        # In "set the", the letter that differs from "set a timer" belongs to a word
        # that must still be matched. So "set" is an opening of its own.
        return {
            " ".join(words[:count])
            for words in (_bare(o).split() for o in self._language.other_openings)
            for count in range(1, len(words))
        }

    def _opening(self, rest: str = _TO_A_WORD) -> str:
        """Return a template for a sentence's first words, unless they are another's."""
        first = self._unlike(self._language.other_openings)
        whole = f"|{_any(starts)} " if (starts := self._starts()) else ""
        return self._rule("opening", f"({first}{rest}{whole})")

    def _opening_unlike(self, claimed: Collection[str]) -> str:
        """Return a template like _opening(), for words that end with none of these."""
        first = self._unlike(self._language.other_openings)
        starts = self._starts() - set(claimed)
        start = f"[{_any(starts)} ]" if starts else ""
        # In one short word, the same letter may have to differ at both ends.
        short = f"{start}[{self._letter(self._alphabet)}]"
        choices = [f"({first}[{_WORDS}]|{short}){self._ending_unlike(claimed)}"]
        if shorter := _shorter(claimed):
            choices.append(f"({first} |{start}){self._rule('short', _any(shorter))}")
        if starts:
            choices.append(_any(starts))
        return self._rule("opening", f"(({'|'.join(choices)}) )")

    def _cues(self, clashes: _Clashes, *, is_distinct: bool) -> str:
        """Return a template for the words that show that a projector is meant."""
        shared = () if clashes.namesakes <= _SWITCHED else _COMMON_SETTINGS
        roles = [Role.MODE, Role.HOURS, Role.SHUTTER]
        cues = set(self._home.sources)
        if is_distinct and clashes.namesakes:
            roles += [Role.PICTURE] if shared else [Role.PICTURE, Role.SOUND]
            endings = ("", *self._language.possessives)
            cues.update(room + end for room in self._home.rooms for end in endings)
        for meaning, phrases in self._language.words.items():
            if meaning.has(Role.ASIDE, Role.STATE):
                continue
            is_own = meaning.setting and meaning.setting not in shared
            if is_own or meaning.has(*roles):
                cues.update(phrases)
        claimed = f" {' | '.join(clashes.before)} "
        free = (cue for cue in cues if f" {_bare(cue)} " not in claimed)
        return self._rule("cue", _any(c for c in free if _bare(c) not in clashes.after))

    def _name(self, names: set[str]) -> str:
        endings = "|".join([*self._language.possessives, '"'])
        return f"{self._rule('name', _any(names))}[{endings}]"

    def _known_opening(self, claimed: Collection[str]) -> str:
        """Return a template for first words that end with one that can precede a name."""
        language = self._language
        # In "set the TV to cinema", "cinema" is not the name of a projector.
        aims = tuple(f" {word}" for word in language.phrases(Role.TO))
        words = [p for p in language.phrases(*_BEFORE_A_NAME) if not p.endswith(aims)]
        ends = {_bare(p).rpartition(" ")[2] for p in (*words, *self._home.areas)}
        parts = [phrase.rpartition(" ") for phrase in claimed]
        lasts = {last for _, _, last in parts}
        # After a wildcard alone, "la" would also be found in "pantalla".
        exact = f"( |[{_WORDS}]{self._word_end()})"
        opening = self._opening(exact if claimed else _TO_A_WORD)
        choices = [f"[{opening}]{self._rule('before', _any(ends - lasts))} "]
        # Beside an "écran du Cinéma", "du" still counts after "volume".
        for link in sorted(ends & lasts & self._links):
            rests = {rest for rest, _, last in parts if last == link}
            if "" not in rests:
                choices.append(f"{self._opening_unlike(rests)}{link} ")
        return "|".join(choices)

    def _tail(self, clashes: _Clashes) -> str:
        """Return a template for whatever follows a name."""
        free = self._unlike(clashes.after)
        return f"[ {free}[{_WORDS}]]" if free else f"[ {_WORDS}]"

    def _with_cue(
        self,
        names: set[str],
        clashes: _Clashes,
        cue: str,
        *,
        after_any_word: bool = True,
    ) -> list[str]:
        """Return the templates for a name with a telling word before or after it."""
        name, free = self._name(names), self._unlike(clashes.after)
        between = f"[{free}{_TO_A_WORD}]" if free else f"[{_WORDS} ]"
        lead = f"[{_WORDS} ]"
        if clashes.before:
            lasts = {phrase.rpartition(" ")[2] for phrase in clashes.before}
            links = self._rule("link", _any(self._links - clashes.before))
            if after_any_word:
                ending = self._ending_unlike(clashes.before)
            else:
                ending = self._word_end() + self._rule(
                    "link", _any(self._links - lasts)
                )
            lead = f"[([{_WORDS}]{ending}|{links}) ]"
        return [
            f"[{_WORDS} ]{cue} {lead}{name}{self._tail(clashes)}",
            f"{lead}{name} {between}{cue}[ {_WORDS}]",
        ]

    def _block(
        self, names: set[str], clashes: _Clashes, *, is_distinct: bool
    ) -> dict[str, Any]:
        """Return the templates for names that overlap with others in the same way."""
        language = self._language
        if clashes.namesakes:
            clashes = replace(clashes, after=clashes.after.union(language.other_things))
        name, tail = self._name(names), self._tail(clashes)
        cues = self._cues(clashes, is_distinct=is_distinct)
        # To allow any word before a name is slow, so only one template does.
        takes_all = is_distinct and not clashes.namesakes
        sentences = self._with_cue(names, clashes, cues, after_any_word=not takes_all)
        if not self._home.projectors or not clashes.namesakes <= _SWITCHED:
            return {"sentences": sentences}
        if clashes.namesakes:
            switching = language.phrases(Role.ON, Role.OFF, Role.PLEASE, Role.FILLER)
            kept = {word for word in switching if " " not in word and "'" not in word}
            tail = f" {self._unlike({*clashes.after, *kept})}[{_WORDS}]"
        article = _any(language.phrases(Role.ARTICLE))
        start = f"[{_any(language.questions)} ][{article} ]"
        if not is_distinct:
            # A name such as "Left" is an everyday word too.
            lead = f"({start}|{self._known_opening(clashes.before)})"
        elif clashes.before:
            lead = f"({start}|{self._opening_unlike(clashes.before)})"
        else:
            lead = f"[{self._opening()}]"
        sentences.append(f"{lead}{name}{tail}")
        if not (is_distinct or clashes.before or clashes.namesakes):
            aim = _any(set(language.phrases(Role.TO)) - clashes.after)
            sentences.append(f"{self._opening()}{name} {aim} {_WORDS}")
        return {"sentences": sentences}


def sentences_for(home: Home, language: Language) -> dict[str, Any]:
    """Return the contents of one language's file of custom sentences."""
    return _Templates(home, language).build()
