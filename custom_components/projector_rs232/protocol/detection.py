"""Finds maker, framing, rate and model, with queries only."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache

from .chain import QUICK, ChainError, is_answered_twice, own_id
from .errors import (
    InvalidRequestError,
    LoginError,
    LostReplyError,
    PortError,
    ProjectorError,
    RefusedError,
)
from .fingerprints import Examination, relatives, scout_for
from .line import BRIDGE_SCHEMES, Channel, Endpoint, Line, SerialSettings
from .makers import MODELS
from .probe import Finding, identify, visit
from .table import Login, Model

# Seconds that a try waits if a busy projector is to meet it.
_PATIENT = 3.5
# Seconds after which no further try is begun.
_TIME_LIMIT = 78.0
_IDS = range(1, 16)
# Where projectors answer to "all", only those that are set not to need their own ID.
_FEW_IDS = range(1, 4)
# When nothing is found, the first of these that any try met says most about why.
_MOST_TELLING = (
    *("echo", "refused", "unreadable_reply", "port_in_use", "other_protocol"),
    *("garbled_reply", "banner", "no_reply", "port_lost", "host_unreachable"),
    "connection_refused",
)


@dataclass(frozen=True, slots=True)
class Try:
    """A guess at how the projector is reached."""

    endpoint: Endpoint
    # Seconds to wait for the first reply. None keeps the manual's time-out.
    patience: float | None
    # The user has given no ID, so ours may be one that a whole chain obeys.
    is_id_guessed: bool = False

    @property
    def may_reach_many(self) -> bool:
        """Return whether it has to be checked that only one projector listens."""
        address = self.endpoint.address
        everyone = self.endpoint.model.codec.everyone
        return self.is_id_guessed and address is not None and address == everyone


@dataclass(frozen=True, slots=True)
class Detection:
    """A projector that was found, and the model that fits it best."""

    finding: Finding
    model: Model


@cache
def _scouts() -> tuple[Model, ...]:
    return tuple(dict.fromkeys(map(scout_for, MODELS.values())))


def serial_tries(
    port: str, baudrate: int | None, parity: str | None, typed_id: str | None
) -> list[Try]:
    """List the guesses for a serial port, likeliest first, within what is given."""
    # A bridge has its own rate and parity, whatever this end asks for.
    most_settings = 1 if port.startswith(BRIDGE_SCHEMES) else None
    factory: list[Endpoint] = []
    retuned: list[Endpoint] = []
    renumbered: list[Endpoint] = []
    for scout in _scouts():
        first, *others = [
            SerialSettings(rate, check)
            for check in ([parity] if parity else scout.parities)
            for rate in ([baudrate] if baudrate else scout.baudrates)
        ][:most_settings]
        usual = _addresses(scout, [typed_id]) if typed_id else factory_ids(scout)
        factory += [Endpoint(scout, port, first, address) for address in usual]
        retuned += [Endpoint(scout, port, s, a) for s in others for a in usual]
        if not typed_id:
            numbers = _FEW_IDS if scout.codec.answers_broadcast else _IDS
            renumbered += [
                Endpoint(scout, port, first, address)
                for address in _addresses(scout, map(str, numbers))
                if address not in usual
            ]
    # People change the rate far more often than the parity.
    retuned.sort(key=lambda endpoint: _parity_of(endpoint) != "none")
    return [
        *(Try(endpoint, QUICK, not typed_id) for endpoint in (*factory, *retuned)),
        *(Try(endpoint, _PATIENT, not typed_id) for endpoint in factory),
        *(Try(endpoint, QUICK) for endpoint in renumbered),
    ]


def lan_tries(host: str, port: int | None, username: str, password: str) -> list[Try]:
    """List the guesses for a LAN port: each protocol, on the given port or its own."""

    def rank(scout: Model) -> tuple[bool, bool]:
        own_ports = (
            (scout.lan.default_port, *scout.lan.other_ports) if scout.lan else ()
        )
        # The generic profiles stand for the most projectors.
        return port not in own_ports, not scout.learns

    return [
        Try(endpoint, _PATIENT)
        for scout in sorted(_scouts(), key=rank)
        for endpoint in lan_endpoints(scout, host, port, username, password)
    ]


def lan_endpoints(
    model: Model, host: str, port: int | None, username: str, password: str
) -> Iterator[Endpoint]:
    """Yield a model's endpoint on the given port, or on each that it may listen on."""
    if lan := model.lan:
        for number in [port] if port else [lan.default_port, *lan.other_ports]:
            login = Login(host, number, username, password)
            yield Endpoint(model, f"{host}:{number}", login)


def factory_ids(model: Model) -> list[str | None]:
    """Return the addresses that the models of its protocol have from the factory."""
    return _addresses(model, (relative.default_id for relative in relatives(model)))


def _addresses(scout: Model, typed_ids: Iterable[str]) -> list[str | None]:
    addresses = []
    for typed in dict.fromkeys(typed_ids):
        with suppress(InvalidRequestError):
            addresses.append(scout.codec.parse_id(typed))
    return addresses


def _parity_of(endpoint: Endpoint) -> str:
    assert isinstance(endpoint.access, SerialSettings)
    return endpoint.access.parity


async def detect(
    tries: Sequence[Try],
    line_for: Callable[[Endpoint], Awaitable[Line]],
    progress: Callable[[float], None],
    *,
    guess_model: bool,
) -> Detection:
    """Return the first try that the projector confirms, or raise the best clue."""
    loop = asyncio.get_running_loop()
    give_up_at = loop.time() + _TIME_LIMIT
    failures: list[ProjectorError] = []
    for done, guess in enumerate(tries):
        if loop.time() > give_up_at:
            break
        progress(done / len(tries))
        try:
            return await _follow(
                guess,
                await line_for(guess.endpoint),
                guess_model=guess_model,
                has_alternative=any(
                    _differ_in_id_alone(guess.endpoint, following.endpoint)
                    for following in tries[done + 1 : done + 2]
                ),
            )
        except ProjectorError as error:
            if _ends_search(error, guess.endpoint, first=not failures):
                raise
            failures.append(error)
    ranks = {key: rank for rank, key in enumerate(_MOST_TELLING)}
    raise min(failures, key=lambda error: ranks.get(error.key, len(ranks)))


def _differ_in_id_alone(one: Endpoint, other: Endpoint) -> bool:
    return one.model is other.model and one.access == other.access


def _ends_search(error: ProjectorError, endpoint: Endpoint, *, first: bool) -> bool:
    if isinstance(error, LoginError | ChainError) or error.key == "telnet":
        return True
    if isinstance(error, PortError) and not endpoint.on_lan:
        # An adapter that opened before may just lack this rate or parity.
        return first or error.key != "cannot_open"
    return False


async def _follow(
    guess: Try, line: Line, *, guess_model: bool, has_alternative: bool
) -> Detection:
    endpoint = replace(guess.endpoint)
    async with visit(line, endpoint) as channel:
        await _knock(guess, channel, has_alternative=has_alternative)
        if guess.may_reach_many and await is_answered_twice(line, endpoint):
            await own_id(line, endpoint, several=True)
        finding = await identify(line, endpoint, channel)
        model = await _model_of(finding, channel, guess_model=guess_model)
        if guess.may_reach_many:
            address = await own_id(line, endpoint, several=False)
            finding = replace(finding, endpoint=replace(endpoint, address=address))
        return Detection(finding, model)


async def _knock(guess: Try, channel: Channel, *, has_alternative: bool) -> None:
    """Send one query, and raise unless this guess is worth following."""
    if not (guess.patience or guess.may_reach_many):
        return
    query = scout_for(guess.endpoint.model).sync_query
    try:
        await channel.ask(replace(query, timeout=guess.patience, urgent=True))
    except RefusedError:
        # It speaks this protocol. With a fault, it may tell nothing but its power.
        if has_alternative:
            raise


async def _model_of(finding: Finding, channel: Channel, *, guess_model: bool) -> Model:
    endpoint = finding.endpoint
    if finding.name:
        named = filter(finding.is_named, relatives(endpoint.model))
        return next(named, scout_for(endpoint.model))
    if guess_model and finding.phase:
        with suppress(LostReplyError, RefusedError):
            return await Examination(endpoint, finding.phase, channel.ask).likeliest()
    return endpoint.model
