"""The order of requests that are made together, whatever order they came in.

The picture is uncovered first and covered last, since a blank or a freeze has other
settings refused. In between, a setting goes before those that it affects.

A scene asks for most things at once. But its media player turns on first, and asks for
the source and the volume one by one, each when the last has been answered. So what is
asked along with a turn-on also waits for such follow-ups.
"""

import asyncio
from collections.abc import Mapping
import math

from ..table import POWER, Command
from .picture import Picture, cover_kind
from .request import Stage, UserRequest
from .state import State

# Seconds for which a setting waits for others that a scene may ask for along with it.
_GATHERING = 0.03
# Requests that are made within so many seconds of each other belong together.
_TOGETHER = 0.5
# Seconds after which a request waits for no more follow-ups, which could be a long fade.
_LONGEST_SCENE = 30.0
# A blank has a freeze refused, and a freeze a test pattern.
_DEPTHS = {Picture.TEST_PATTERN: 1, Picture.FROZEN: 2, Picture.BLANKED: 3}


class Order:
    """Knows which requests belong together, and which of them goes first."""

    def __init__(self, state: State, requests: Mapping[str, UserRequest]) -> None:
        self._state = state
        self._requests = requests
        self._now = asyncio.get_running_loop().time
        self._turned_on_at = self._turned_off_at = -math.inf
        # When a caller was last answered, and when a turn-off's caller was.
        self._answered_at = self._off_answered_at = -math.inf

    def power_asked(self, on: bool) -> None:
        """Note a call to turn on or off, even one that changes nothing."""
        if on:
            self._turned_on_at = self._now()
        else:
            self._turned_off_at = self._now()

    def answering(self, request: UserRequest) -> None:
        """Note that a request's callers are about to go on."""
        if request.callers:
            self._answered_at = self._now()
            if request.key == POWER and not request.value:
                self._off_answered_at = self._now()

    def came_with_turn_off(self, request: UserRequest) -> bool:
        """Return whether a setting was asked for along with a turn-off, and not after it."""
        power = self._requests.get(POWER)
        if power and power.stage is Stage.WAITING and not power.value:
            until = math.inf
        else:
            until = max(self._turned_off_at + _GATHERING, self._off_answered_at)
        return self._turned_off_at - _TOGETHER < request.made_at < until

    def gathers_until(self, request: UserRequest) -> float:
        """Return until when a request waits for others that could go before it."""
        since = request.made_at
        if self._came_with_turn_on(request) and not request.is_held:
            since = min(max(since, self._answered_at), since + _LONGEST_SCENE)
        until = since + _GATHERING
        return until if self._now() < until and self._can_go_after(request) else 0.0

    def goes_after(self, request: UserRequest) -> list[UserRequest]:
        """Return the open requests that have to be carried out before this one."""
        commands = self._state.commands
        others = [
            r for key, r in self._requests.items() if key != POWER and r is not request
        ]
        if not others:
            return []
        pending = [commands[r.key] for r in (request, *others)]

        def place(each: UserRequest) -> tuple[int, int, float]:
            command = commands[each.key]
            return _layer(command, each), -len(_reach(command, pending)), each.made_at

        own_place = place(request)
        return [o for o in others if self._matters(request, o) and place(o) < own_place]

    def _matters(self, request: UserRequest, other: UserRequest) -> bool:
        """Return whether it makes a difference which of two requests goes first."""
        ours, theirs = (self._state.commands[r.key] for r in (request, other))
        if ours.acts_on(theirs) or theirs.acts_on(ours):
            return True
        if not (ours.covers_picture or theirs.covers_picture):
            return False
        if other.is_held and request.is_held:
            return True
        if self._came_with_turn_on(request):
            return other.made_at < request.made_at + _LONGEST_SCENE
        is_together = abs(other.made_at - request.made_at) < _TOGETHER
        return not other.is_held and (is_together or _layer(theirs, other) < 0)

    def _came_with_turn_on(self, request: UserRequest) -> bool:
        return abs(request.made_at - self._turned_on_at) < _TOGETHER

    def _can_go_after(self, request: UserRequest) -> bool:
        if request.key == POWER:
            return False
        commands, values = self._state.commands, self._state.values
        command = commands[request.key]
        return bool(command.covers_picture or command.deaf_after) or any(
            other.is_covering(values.get(key))
            or (other.affects and other.can_be_held and other.acts_on(command))
            for key, other in commands.items()
        )


def _layer(command: Command, request: UserRequest) -> int:
    if not command.covers_picture:
        return 0
    depth = _DEPTHS[cover_kind(command)]
    return depth if command.is_covering(request.value) else -depth


def _reach(command: Command, pending: list[Command]) -> set[Command]:
    """Return the command and those that follow from it. A cause reaches more than its effect."""
    reached, frontier = {command}, [command]
    while frontier:
        cause = frontier.pop()
        new = [c for c in pending if c not in reached and cause.acts_on(c)]
        reached.update(new)
        frontier += new
    return reached
