"""Reads YAML or JSON that a user has pasted, within limits.

A YAML loader is not used, since it reads 010 as 8 and 16:9 as 969, and lets a repeated
key pass. Here a value stays text until the setting that it is for reads it.
"""

from collections.abc import Iterable, Iterator, Mapping
import json
import re
from typing import Any

import yaml

from ..protocol import InvalidRequestError, Phrase, quoted

MAX_DEPTH = 8

_NOTHING = ("", "~", "null", "Null", "NULL")
# What editors, forums and chats add.
_INVISIBLE = str.maketrans(
    dict.fromkeys("\N{ZERO WIDTH NO-BREAK SPACE}\N{ZERO WIDTH SPACE}\x1a")
    | dict.fromkeys("\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}", " ")
)


def _unreadable(problem: str, **details: object) -> InvalidRequestError:
    return InvalidRequestError(
        "unreadable_value", problem=Phrase(f"damage_{problem}", **details)
    )


def check_size(value: object, limit: int) -> None:
    """Refuse a value of more characters than the limit, or one that is nested deeply."""
    waiting, size = [(value, 0)], 0
    while waiting:
        part, depth = waiting.pop()
        if depth > MAX_DEPTH:
            raise _unreadable("too_deep", limit=MAX_DEPTH)
        if isinstance(part, Mapping | list | tuple | set):
            size += len(part)
            inner = [*part, *part.values()] if isinstance(part, Mapping) else part
            waiting.extend((each, depth + 1) for each in inner)
        elif isinstance(part, int):
            # Python refuses to turn a huge number into text.
            size += part.bit_length()
        else:
            size += len(str(part))
        if size > limit:
            raise _unreadable("too_long", limit=limit)


def load(text: str) -> object:
    """Return the mappings, lists and values of a text."""
    text = re.sub(r"(?m)^[ \t]*```\w*[ \t\r]*$", "", text.translate(_INVISIBLE))
    try:
        return json.loads(text, object_pairs_hook=_mapping)
    except RecursionError:
        raise _unreadable("too_deep", limit=MAX_DEPTH) from None
    except ValueError:
        return _load_yaml(text)


def _load_yaml(text: str) -> object:
    # YAML forbids tabs in an indentation.
    text = re.sub(r"(?m)^[ \t]+", lambda indent: indent[0].expandtabs(), text)
    events = yaml.parse(text, yaml.CBaseLoader)
    try:
        documents = [
            document
            for event in events
            if isinstance(event, yaml.DocumentStartEvent)
            and (document := _build(next(events), events, 0)) is not None
        ]
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        if mark is None:
            raise _unreadable("characters") from None
        raise _unreadable("syntax", line=mark.line + 1) from None
    if len(documents) > 1:
        raise _unreadable("several")
    return documents[0] if documents else None


def _build(event: Any, events: Iterator[yaml.Event], depth: int) -> object:
    if depth > MAX_DEPTH:
        raise _unreadable("too_deep", limit=MAX_DEPTH)
    if isinstance(event, yaml.AliasEvent) or event.tag:
        raise _unreadable("alias_or_tag", line=event.start_mark.line + 1)
    if isinstance(event, yaml.ScalarEvent):
        return None if not event.style and event.value in _NOTHING else event.value
    parts = []
    while not isinstance(inner := next(events), yaml.CollectionEndEvent):
        parts.append(_build(inner, events, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return parts
    return _mapping(zip(map(str, parts[::2]), parts[1::2], strict=True))


def _mapping(pairs: Iterable[tuple[str, object]]) -> dict[str, object]:
    mapping: dict[str, object] = {}
    for key, value in pairs:
        if key in mapping:
            raise _unreadable("repeated", name=quoted(key))
        mapping[key] = value
    return mapping
