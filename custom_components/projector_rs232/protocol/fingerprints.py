"""Tells models apart that cannot name themselves, by what they answer and refuse."""

from collections.abc import Awaitable, Callable

from .errors import RefusedError
from .line import Endpoint
from .makers import MODELS
from .table import Fingerprint, Login, Model, Phase, Request


def relatives(model: Model) -> list[Model]:
    """Return all models that speak the same protocol."""
    return [m for m in MODELS.values() if m.protocol is model.protocol]


def scout_for(model: Model) -> Model:
    """Return the model that assumes least among those of its protocol."""
    models = relatives(model)
    return next((m for m in models if m.learns), models[0])


def lookalikes(model: Model) -> list[Model]:
    """Return the model's series if no query tells its members apart, or else nothing."""
    series = [m for m in relatives(model) if m.series == model.series]
    prints = [m.fingerprints for m in series if m.fingerprints]
    return series if len(set(prints)) < len(prints) else []


def fits(model: Model, endpoint: Endpoint) -> bool:
    """Return whether a model of the endpoint's protocol can be reached in its way."""
    if isinstance(endpoint.access, Login):
        return model.lan is not None
    return model.learns or (
        endpoint.access.baudrate in model.baudrates
        and endpoint.access.parity in model.parities
        and (model.has_id or endpoint.address is None)
    )


class Examination:
    """Holds one projector against fingerprints, and asks each query only once."""

    def __init__(
        self,
        endpoint: Endpoint,
        phase: Phase,
        ask: Callable[[Request], Awaitable[bytes]],
    ) -> None:
        self._endpoint = endpoint
        self._phase = phase
        self._ask = ask
        self._refusals: dict[Request, str | None] = {}

    async def likeliest(self) -> Model:
        """Return the first model that matches, or else the most general.

        Of several that look alike, it is the one with the most commands.
        """
        for model in relatives(self._endpoint.model):
            if await self.matches(model):
                alike = [m for m in lookalikes(model) if await self.matches(m)]
                return max(alike, key=lambda m: len(m.table), default=model)
        return scout_for(self._endpoint.model)

    async def matches(self, model: Model) -> bool:
        """Return whether the model has fingerprints, and none speaks against it."""
        if not (model.fingerprints and fits(model, self._endpoint)):
            return False
        for fingerprint in model.fingerprints:
            if self._phase in fingerprint.phases and not await self._shows(fingerprint):
                return False
        return True

    async def _shows(self, fingerprint: Fingerprint) -> bool:
        query = fingerprint.query
        if query not in self._refusals:
            try:
                await self._ask(query)
            except RefusedError as refusal:
                if refusal.busy:
                    raise
                self._refusals[query] = refusal.details["code"]
            else:
                self._refusals[query] = None
        return self._refusals[query] == fingerprint.refusal
