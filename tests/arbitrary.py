"""Properties that codecs and wires have, whatever bytes come."""

import asyncio
from contextlib import suppress
from itertools import pairwise
import json

from hypothesis import strategies as st

from custom_components.projector_rs232.protocol.errors import GarbledError
from custom_components.projector_rs232.protocol.table import Choice, Record

CUTS = st.lists(st.integers(0, 200), max_size=20)


def streams(*pieces):
    """Return a strategy for noise that is mixed with these pieces of frames."""
    piece = st.binary(max_size=6) | st.sampled_from(pieces)
    return st.lists(piece, max_size=15).map(b"".join)


def split_in_parts(codec, stream, cuts):
    """Return the frames of a stream that comes in parts, and the longest rest."""
    frames, rest, longest = [], b"", 0
    for start, end in pairwise([0, *sorted(cuts), None]):
        split = codec.split(rest + stream[start:end], None)
        frames += split.frames
        rest = split.rest
        longest = max(longest, len(rest))
    return frames, longest


class AnyAnswer:
    """A channel that answers with anything that a request expects."""

    def __init__(self, data):
        self._data = data

    async def ask(self, request):
        return self._data.draw(st.from_regex(request.expects, fullmatch=True))

    async def ask_any(self, *readings, like=None):
        return await self.ask(self._data.draw(st.sampled_from(readings)))


def run(work):
    """Return the result of a coroutine that never has to wait."""
    try:
        work.send(None)
    except StopIteration as end:
        return end.value
    raise asyncio.InvalidStateError


def check_read(command, data):
    """Check that a read gives a value that a backup can hold and restore, or none."""
    channel = AnyAnswer(data)
    with suppress(GarbledError):
        if command.wire.asks_limits:
            limits = run(command.wire.limits(channel))
            assert limits.minimum <= limits.maximum
        value = run(command.wire.read(channel))
        assert json.loads(json.dumps(value)) == value
        if value is None or not command.writes:
            return
        if isinstance(command.kind, Choice):
            code = command.kind.code_for(value)
            assert command.kind.option_for(code) == value
        elif isinstance(command.kind, Record) or command.wire.asks_limits:
            assert command.kind.parse(value) == value
            run(command.wire.write(channel, value))
