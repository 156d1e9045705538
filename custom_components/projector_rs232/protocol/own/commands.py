"""Builds a table's line from what a user has typed, or says what is wrong with it."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
import re
from typing import override

from ..errors import GarbledError, InvalidRequestError, quoted
from ..table import (
    NEVER,
    Choice,
    Command,
    Key,
    Kind,
    Pace,
    Phases,
    Reading,
    Showing,
    Toggle,
    Unit,
    Value,
)
from .guard import Guard
from .wires import OwnWire


class ReadAs(StrEnum):
    """What a sensor makes of its reply."""

    TEXT = "text"
    NUMBER = "number"
    SIGNED_NUMBER = "signed_number"


@dataclass(frozen=True, slots=True)
class OwnOption:
    """The command that sets one value, and the query's reply while it is set."""

    command: str
    reply: str


class _Labels(Choice):
    """Options that are the user's own words, since no translation names them."""

    @cached_property
    @override
    def every_label(self) -> dict[str, str]:
        return {label: label for label in self.codes.values()}

    @cached_property
    @override
    def labels(self) -> dict[str, str]:
        return self.every_label


@dataclass(frozen=True, slots=True)
class OwnLine:
    """What all kinds of own command have in common."""

    guard: Guard
    key: str
    name: str
    phases: Phases
    pace: Pace

    def reading(self, query: str, read_as: ReadAs, unit: Unit | None) -> Command:
        """Return a value that can only be asked."""
        codec = self.guard.codec
        if unit and read_as is ReadAs.TEXT:
            raise InvalidRequestError("own_unit_needs_number")

        def decode(reply: bytes) -> Value:
            if read_as is ReadAs.TEXT:
                return codec.show(reply).strip() or None
            try:
                return codec.number(reply, signed=read_as is ReadAs.SIGNED_NUMBER)
            except ValueError:
                raise GarbledError from None

        kind = Reading(unit, numeric=read_as is not ReadAs.TEXT)
        wire = OwnWire(self.guard.query(query), decode)
        return self._command(kind, wire, reads=self.phases, writes=NEVER)

    def toggle(self, query: str, on: OwnOption, off: OwnOption) -> Command:
        """Return a switch. With a query, one command can serve for on and off."""
        options = {True: on, False: off}
        if not query:
            self._check_commands_differ(options.values())
        return self._setting(Toggle(), query, options)

    def choice(self, query: str, options: Sequence[tuple[str, OwnOption]]) -> Command:
        """Return a list of named options."""
        names = [name for name, _ in options]
        _check_differ(names, str.casefold)
        self._check_commands_differ(option for _, option in options)
        return self._setting(_Labels(dict(enumerate(names))), query, dict(options))

    def press(self, command: str) -> Command:
        """Return a command that is always the same."""
        return self._setting(Key(), "", {None: OwnOption(command, "")})

    def _check_commands_differ(self, options: Iterable[OwnOption]) -> None:
        commands = (option.command for option in options)
        _check_differ(commands, lambda typed: self.guard.order(typed).body)

    def _setting(
        self, kind: Kind, query: str, options: Mapping[Value, OwnOption]
    ) -> Command:
        guard = self.guard
        orders = {value: guard.order(o.command) for value, o in options.items()}
        if query:
            values = _values_by_reply(options)
            wire = OwnWire(
                guard.query(query),
                lambda reply: values.get(_gist(guard.codec.show(reply))),
                orders,
            )
        else:
            wire = OwnWire(orders=orders)
        return self._command(
            kind,
            wire,
            reads=self.phases if query else NEVER,
            writes=self.phases,
            deaf_after=max(map(guard.deaf_after, orders.values())),
        )

    def _command(
        self,
        kind: Kind,
        wire: OwnWire,
        *,
        reads: Phases,
        writes: Phases,
        deaf_after: float = 0.0,
    ) -> Command:
        return Command(
            self.key,
            kind,
            wire,
            menu="own",
            name=self.name,
            reads=reads,
            writes=writes,
            pace=self.pace,
            showing=Showing.DEFAULT,
            opaque=True,
            assumed=not (reads or isinstance(kind, Key)),
            flips=wire.flips,
            deaf_after=deaf_after,
        )


def _gist(reply: str) -> str:
    """Reduce a reply to what tells it apart, so that "1" stands for "DLVI0=+00001"."""
    text = re.sub(r"\b0x|[\s,]", "", reply.casefold())
    text = re.sub(r"^[0-9a-z:]+=(?=.)", "", text)
    return re.sub(r"^\+?(-?)0*(?=[0-9a-f]+$)", r"\1", text)


def _values_by_reply(options: Mapping[Value, OwnOption]) -> dict[str, Value]:
    for option in options.values():
        if not _gist(option.reply):
            raise InvalidRequestError("own_needs_reply", command=quoted(option.command))
    _check_differ((option.reply for option in options.values()), _gist)
    return {_gist(option.reply): value for value, option in options.items()}


def _check_differ(texts: Iterable[str], meaning: Callable[[str], Hashable]) -> None:
    seen = set()
    for text in texts:
        if meaning(text) in seen:
            raise InvalidRequestError("own_repeated", value=quoted(text))
        seen.add(meaning(text))
