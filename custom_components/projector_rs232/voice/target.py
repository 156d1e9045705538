"""Which projectors a reading of a sentence is about."""

from collections.abc import Collection
from dataclasses import dataclass

from .words import Meaning, Reading, Role

_LINKS = (Role.ARTICLE, Role.OF, Role.FILLER)


class NotUnderstoodError(Exception):
    """The words do not add up to one request."""


def need(condition: object) -> None:
    """Reject the reading unless the condition holds."""
    if not condition:
        raise NotUnderstoodError


def neighbour(
    reading: Reading, index: int, step: int, skip: Collection[Role] = ()
) -> Meaning:
    """Return the word before (-1) or after (1) another, or one that means nothing."""
    index += step
    while 0 <= index < len(reading):
        word = reading[index]
        if word.setting or not word.roles <= set(skip):
            return word
        index += step
    return Meaning()


@dataclass(frozen=True)
class Target:
    """The projectors that a sentence names. Nothing set means "the projector"."""

    is_mentioned: bool = False
    # The media players that the spoken name fits.
    named: frozenset[str] | None = None
    area: str | None = None
    floor: str | None = None
    here: bool = False
    every: bool = False
    both: bool = False


def target_of(reading: Reading) -> Target:
    """Return the target, or raise NotUnderstoodError."""

    def places(*roles: Role) -> list[int]:
        return [index for index, word in enumerate(reading) if word.has(*roles)]

    nouns, names = places(Role.PROJECTOR), places(Role.NAME)
    areas, floors = places(Role.AREA), places(Role.FLOOR)
    need(len(nouns) <= 1 and len(areas) + len(floors) <= 1)
    named = None
    for index in names:
        named = reading[index].value if named is None else named & reading[index].value
        # In "set the projector to cinema", "cinema" is not the name of a projector.
        need(len(nouns + names) == 1 or _is_attached(reading, index))
    need(named is None or named)
    for index in areas + floors:
        before = neighbour(reading, index, -1, skip=(Role.ARTICLE,))
        is_last = index == len(reading) - 1
        need(_is_attached(reading, index) or before.has(Role.OF) or is_last)
    every = bool(places(Role.ALL, Role.BOTH))
    for index in nouns:
        after = neighbour(reading, index, 1)
        is_owner = after.setting or after.has(Role.SOUND, Role.PICTURE, Role.LAMP)
        if reading[index].has(Role.PLURAL):
            # Speech-to-text often drops the apostrophe of "the projector's volume".
            every = every or not is_owner or bool(places(Role.ASK))
        elif neighbour(reading, index, -1).has(Role.ANY):
            # "Which projector is on" asks about each of them.
            every = every or not (is_owner or reading[index].setting)
    return Target(
        is_mentioned=bool(nouns or names),
        named=named,
        area=reading[areas[0]].value if areas else None,
        floor=reading[floors[0]].value if floors else None,
        here=bool(places(Role.HERE)) and not (names or areas or floors),
        every=every,
        both=bool(places(Role.BOTH)),
    )


def _is_attached(reading: Reading, index: int) -> bool:
    """Return whether a name belongs to the word for the projector, or to a name."""
    if neighbour(reading, index, 1).has(Role.MODE):
        return False
    return any(
        word.has(Role.PROJECTOR, Role.NAME)
        for word in (
            neighbour(reading, index, 1, skip=(Role.FILLER,)),
            neighbour(reading, index, -1, skip=_LINKS),
        )
    )
