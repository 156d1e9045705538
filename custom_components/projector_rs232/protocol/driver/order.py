"""The order of settings that are asked for together, whatever order they came in.

The picture is uncovered first and covered last, since a blank or a freeze has other
settings refused. In between, a setting goes before those that it affects.
"""

from collections.abc import Mapping

from ..table import POWER, Command
from .request import UserRequest

# Seconds for which a setting waits for others that a scene may ask for along with it.
GATHERING = 0.03
# Requests that are made within so many seconds of each other belong together.
_TOGETHER = 0.5


def goes_after(
    request: UserRequest,
    requests: Mapping[str, UserRequest],
    commands: Mapping[str, Command],
) -> list[UserRequest]:
    """Return the open requests that have to be carried out before this one."""
    others = [r for key, r in requests.items() if key != POWER and r is not request]
    if not others:
        return []
    pending = [commands[r.key] for r in (request, *others)]

    def place(each: UserRequest) -> tuple[int, int, float]:
        command = commands[each.key]
        return _layer(command, each), -len(_reach(command, pending)), each.made_at

    def matters(other: UserRequest) -> bool:
        ours, theirs = commands[request.key], commands[other.key]
        if ours.acts_on(theirs) or theirs.acts_on(ours):
            return True
        together = abs(other.made_at - request.made_at) < _TOGETHER
        return bool(ours.covers_picture or theirs.covers_picture) and (
            (request.is_held and other.is_held) or (together and not other.is_held)
        )

    own_place = place(request)
    return [other for other in others if matters(other) and place(other) < own_place]


def _layer(command: Command, request: UserRequest) -> int:
    if not command.covers_picture:
        return 0
    # A blank hides a freeze too, so it is the outer layer.
    depth = 2 if command.key == "av_mute" else 1
    return depth if request.value else -depth


def _reach(command: Command, pending: list[Command]) -> set[Command]:
    """Return the command and those that follow from it. A cause reaches more than its effect."""
    reached, frontier = {command}, [command]
    while frontier:
        cause = frontier.pop()
        new = [c for c in pending if c not in reached and cause.acts_on(c)]
        reached.update(new)
        frontier += new
    return reached
