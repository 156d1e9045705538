"""Finds maker, framing, rate and model, with queries only."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache

from .errors import (
    InvalidRequestError,
    LoginError,
    LostReplyError,
    PortError,
    ProjectorError,
    Refusal,
    RefusedError,
)
from .line import BRIDGE_SCHEMES, Channel, Endpoint, Line, SerialSettings
from .makers import MODELS
from .probe import Finding, identify, visit
from .table import Login, Model, Request

# Seconds that a try waits: a quick one, and one that a busy projector can meet.
_QUICK = 1.5
_PATIENT = 3.5
# Seconds after which no further try is begun.
_TIME_LIMIT = 78.0
_IDS = range(1, 16)
# Where projectors answer to "all", only those that are set not to need their own ID.
_FEW_IDS = range(1, 4)
# When nothing is found, the first of these that any try met says most about why.
_MOST_TELLING = (
    *("echo", "refused", "other_protocol", "garbled_reply", "banner"),
    *("no_reply", "port_lost", "host_unreachable", "connection_refused"),
)


@dataclass(frozen=True, slots=True)
class Try:
    """A guess at how the projector is reached."""

    endpoint: Endpoint
    # Seconds to wait for the first reply. None keeps the manual's time-out.
    patience: float | None


@dataclass(frozen=True, slots=True)
class Detection:
    """A projector that was found, and the model that fits it best."""

    finding: Finding
    model: Model


def relatives(model: Model) -> list[Model]:
    """Return all models that speak the same protocol."""
    return [m for m in MODELS.values() if m.protocol is model.protocol]


def scout_for(model: Model) -> Model:
    """Return the model that assumes least among those of its protocol."""
    models = relatives(model)
    return next((m for m in models if m.learns), models[0])


@cache
def _scouts() -> tuple[Model, ...]:
    return tuple(dict.fromkeys(map(scout_for, MODELS.values())))


def _model_named(finding: Finding) -> Model | None:
    """Return the listed model that the projector says it is."""
    return next(filter(finding.is_named, relatives(finding.endpoint.model)), None)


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
        defaults = [model.default_id for model in relatives(scout)]
        usual = _addresses(scout, [typed_id] if typed_id else defaults)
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
        *(Try(endpoint, _QUICK) for endpoint in (*factory, *retuned)),
        *(Try(endpoint, _PATIENT) for endpoint in factory),
        *(Try(endpoint, _QUICK) for endpoint in renumbered),
    ]


def lan_tries(host: str, port: int | None, username: str, password: str) -> list[Try]:
    """List the guesses for a LAN port: each protocol, on the given port or its own."""
    return [
        Try(endpoint, _PATIENT)
        for scout in _scouts()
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
            return await _follow(guess, await line_for(guess.endpoint), guess_model)
        except ProjectorError as error:
            if _ends_search(error, guess.endpoint, first=not failures):
                raise
            failures.append(error)
    ranks = {key: rank for rank, key in enumerate(_MOST_TELLING)}
    raise min(failures, key=lambda error: ranks.get(error.key, len(ranks)))


def _ends_search(error: ProjectorError, endpoint: Endpoint, *, first: bool) -> bool:
    if isinstance(error, LoginError) or error.key == "telnet":
        return True
    if isinstance(error, PortError) and not endpoint.on_lan:
        # An adapter that opened before may just lack this rate or parity.
        return first or error.key != "cannot_open"
    return False


async def _follow(guess: Try, line: Line, guess_model: bool) -> Detection:
    endpoint = replace(guess.endpoint)
    async with visit(line, endpoint) as channel:
        if guess.patience:
            await channel.ask(
                replace(endpoint.model.sync_query, timeout=guess.patience, urgent=True)
            )
        finding = await identify(line, endpoint, channel)
        if model := _model_named(finding):
            return Detection(finding, model)
        if finding.name:
            return Detection(finding, scout_for(endpoint.model))
        if guess_model:
            return Detection(finding, await _likeliest(endpoint, channel))
        return Detection(finding, endpoint.model)


async def _likeliest(endpoint: Endpoint, channel: Channel) -> Model:
    """Return the first model whose fingerprints all hold, or else the most general."""
    outcomes: dict[Request, Refusal | None] = {}

    async def holds(query: Request, expected: Refusal | None) -> bool:
        if query not in outcomes:
            try:
                await channel.ask(query)
            except RefusedError as refusal:
                outcomes[query] = refusal.reason
            else:
                outcomes[query] = None
        return outcomes[query] is expected

    with suppress(LostReplyError):
        for model in relatives(endpoint.model):
            if not (model.fingerprints and fits(model, endpoint)):
                continue
            for query, expected in model.fingerprints:
                if not await holds(query, expected):
                    break
            else:
                return model
    return endpoint.model


def fits(model: Model, endpoint: Endpoint) -> bool:
    """Return whether a model of the endpoint's maker can be reached in its way."""
    if isinstance(endpoint.access, Login):
        return model.lan is not None
    return model.learns or (
        endpoint.access.baudrate in model.baudrates
        and endpoint.access.parity in model.parities
        and (model.has_id or endpoint.address is None)
    )
