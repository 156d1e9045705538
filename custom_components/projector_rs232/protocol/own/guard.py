"""Decides what a user's typed command may be used for."""

from collections.abc import Iterator
from dataclasses import replace
import re

from ..errors import InvalidRequestError, Phrase, quoted
from ..line import Endpoint
from ..makers import EVERY_TABLE
from ..table import Command, Request


class Guard:
    """Turns text into requests that are safe for an entity to send to one projector."""

    def __init__(self, endpoint: Endpoint) -> None:
        self.codec = endpoint.model.codec
        self._on_lan = endpoint.on_lan
        # Every model of the protocol, since a later one keeps its relatives' codes.
        self._models = [m for m in EVERY_TABLE if m.protocol is endpoint.model.protocol]

    def query(self, typed: str) -> Request:
        """Return a request that changes nothing."""
        request = self._parse(typed)
        if not request.is_query:
            raise InvalidRequestError("own_not_a_query", command=quoted(typed))
        return request

    def order(self, typed: str) -> Request:
        """Return a command that neither switches the power nor is known as dangerous."""
        request = self._parse(typed)
        if request.is_query:
            raise InvalidRequestError("own_not_a_command", command=quoted(typed))
        power = (*self.codec.power_keys, *(m.power.codes for m in self._models))
        if any(self._is_among(request, codes) for codes in power):
            raise InvalidRequestError("own_switches_power", command=quoted(typed))
        if danger := next(self._dangers(request), None):
            raise InvalidRequestError(
                "own_dangerous",
                command=quoted(typed),
                danger=Phrase(f"danger_{danger}"),
            )
        return request

    def deaf_after(self, request: Request) -> float:
        """Return the seconds for which a table expects silence after this command."""
        slow = (command for command in self._known() if command.deaf_after)
        return max(
            (c.deaf_after for c in slow if self._is_among(request, c.wire.codes)),
            default=0.0,
        )

    def _parse(self, typed: str) -> Request:
        request = self.codec.parse_raw(typed)
        if request.reply_length and self._on_lan:
            raise InvalidRequestError("not_on_lan")
        return replace(request, expects=self.codec.reply_form(request))

    def _known(self) -> Iterator[Command]:
        for model in self._models:
            yield from (c.over_lan if self._on_lan else c for c in model.table)

    def _dangers(self, request: Request) -> Iterator[str]:
        for command in self._known():
            if command.danger and self._is_among(request, command.wire.codes):
                yield command.danger
        for code, danger in self.codec.unlisted_dangers.items():
            if self._is_among(request, code):
                yield danger

    def _is_among(self, request: Request, codes: str) -> bool:
        # In "A, then B", the first only prepares the second.
        acting = re.split(", | or ", codes.rpartition(", then ")[2])
        return any(self.codec.has_code(request, code) for code in acting)
