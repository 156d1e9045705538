"""Puts each of a model's queries to a projector, and notes what becomes of it."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from enum import StrEnum
from functools import partial
from typing import override

from ..driver import TOLERANCE, Projector, wrong_phase
from ..errors import (
    GarbledError,
    InvalidRequestError,
    LostReplyError,
    ProjectorError,
    RefusedError,
    SilenceError,
)
from ..line import Channel, Priority, Reply, Trace, through_a_gap
from ..table import POWER, Choice, Command, Phase, Request, Value
from .redaction import looks_private

SYNC_QUERY = "sync_query"
# Seconds. A projector that is busy for longer is reported as refusing.
_BUSY_PATIENCE = 1.0

type _Read = Callable[[Channel], Awaitable[Value]]


class Result(StrEnum):
    """What became of a query."""

    READ = "read"
    REFUSED = "refused"
    NOT_UNDERSTOOD = "not_understood"
    UNANSWERED = "unanswered"


@dataclass(slots=True)
class Answer:
    """What became of one value's queries."""

    key: str
    result: Result = Result.READ
    value: Value = None
    # The value is an option that the table lacks.
    unlisted: bool = False
    # The projector's own word for its refusal.
    code: str | None = None
    exchanges: list[Trace] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Check:
    """All answers, and why the check ended early if it did."""

    phase: Phase
    answers: list[Answer]
    stopped_by: ProjectorError | None


class _AskingChannel(Channel):
    """Sends queries only, and leaves alone what the driver has learnt of their forms."""

    def __init__(self, projector: Projector, phase: Phase) -> None:
        super().__init__(
            projector.line,
            projector.endpoint,
            max(Priority),
            busy_patience=_BUSY_PATIENCE,
        )
        self.before_send = lambda _: _check_steady(projector, phase)
        self.exchanges: list[Trace] = []
        self._asked = projector.endpoint

    @override
    async def ask(self, request: Request) -> bytes:
        assert request.is_query
        frame = self._asked.call(request).frame

        def note(trace: Trace) -> None:
            if trace.request == frame:
                self.exchanges.append(trace)

        with self._asked.log.listening(note):
            return await through_a_gap(partial(super().ask, request), TOLERANCE)

    @override
    def _doubts(self, reply: Reply) -> bool:
        """Take a reply that only equals the last one, as neighbouring settings' do.

        On a sound line it is no duplicate, since the true reply would have followed it.
        """
        *before, _ = self._asked.history
        is_sound = all(trace.outcome in ("answered", "doubtful") for trace in before)
        repeats = bool(before) and before[-1].reply == reply.frame
        return reply.doubtful and not (is_sound and repeats)

    @override
    async def ask_any(self, *forms: Request, like: Request | None = None) -> bytes:
        refusals = []
        for form in forms:
            try:
                return await self.ask(form)
            except RefusedError as refusal:
                refusals.append(refusal)
        raise refusals[0]


async def check_hardware(
    projector: Projector, progress: Callable[[float], None]
) -> Check:
    """Ask every query that the phase allows. Progress is told from 0 to 1."""
    # Where polling is switched off, the phase that is known may be an old one.
    await projector.update(())
    phase = projector.phase
    _check_steady(projector, phase)
    if phase is None:
        raise SilenceError
    if phase in (Phase.WARMING, Phase.UNPOWERED):
        raise wrong_phase(phase)
    model = projector.model
    # A user's own commands are not the model's.
    commands = [
        command
        for key, command in projector.state.commands.items()
        if key in model.commands and phase in command.reads
    ]
    reads: dict[str, _Read] = {POWER: partial(_read_power, projector)}
    reads |= {command.key: partial(_read_value, command) for command in commands}
    answers: list[Answer] = []

    async def ask(key: str, read: _Read) -> None:
        answer = await _answer(_AskingChannel(projector, phase), key, read)
        # What was refused as the projector went off says nothing of its model.
        _check_steady(projector, phase)
        answer.unlisted = _is_unlisted(model.commands.get(key), answer.value)
        answers.append(answer)
        progress(min(len(answers) / len(reads), 1))

    try:
        with projector.polls_slowed():
            for key, read in reads.items():
                await ask(key, read)
            sync = projector.endpoint.call(model.sync_query).frame
            if all(t.request != sync for answer in answers for t in answer.exchanges):
                await ask(SYNC_QUERY, partial(_read_sync, model.sync_query))
    except ProjectorError as error:
        if not answers:
            raise
        return Check(phase, answers, error)
    return Check(phase, answers, None)


def _check_steady(projector: Projector, phase: Phase | None) -> None:
    if projector.outage:
        raise projector.outage
    if projector.is_assumed:
        raise InvalidRequestError("check_blanked")
    if projector.phase is not phase:
        raise InvalidRequestError("check_phase_changed")


async def _read_power(projector: Projector, channel: Channel) -> Value:
    return (await projector.model.power.read(channel, None)).value


async def _read_value(command: Command, channel: Channel) -> Value:
    if command.wire.asks_limits:
        await command.wire.limits(channel)
    return await command.wire.read(channel)


async def _read_sync(query: Request, channel: Channel) -> None:
    await channel.ask(query)


async def _answer(channel: _AskingChannel, key: str, read: _Read) -> Answer:
    answer = await _attempt(key, read, channel)
    if answer.result is Result.NOT_UNDERSTOOD and any(
        looks_private(trace.reply or b"") for trace in channel.exchanges
    ):
        # A reply that comes twice is no stray, so the report can show all of it.
        answer = await _attempt(key, read, channel)
    answer.exchanges = channel.exchanges
    return answer


async def _attempt(key: str, read: _Read, channel: Channel) -> Answer:
    try:
        return Answer(key, Result.READ, await read(channel))
    except RefusedError as refusal:
        return Answer(key, Result.REFUSED, code=refusal.details["code"] or None)
    except GarbledError:
        return Answer(key, Result.NOT_UNDERSTOOD)
    except LostReplyError:
        return Answer(key, Result.UNANSWERED)


def _is_unlisted(command: Command | None, value: Value) -> bool:
    return (
        command is not None
        and isinstance(command.kind, Choice)
        and value is not None
        and value not in command.kind.every_label
    )
