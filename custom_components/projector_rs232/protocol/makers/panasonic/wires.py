"""How Panasonic's text commands travel, and the constructors of the tables' lines.

A line gives its codes as "SET QUERY", or as one of the two. A subcommand such as
"DLVI0" stands for "VXX:DLVI0 QVX:DLVI0". The value follows the set code unless "{}"
marks its place. Where the manual can be read in two ways, "|" separates the readings.
"""

from collections.abc import Mapping
import re
from typing import Any, Unpack, override

from ...table import (
    ALSO_IN_STANDBY,
    NEVER,
    WHEN_ON,
    Channel,
    Command,
    Key,
    Request,
    Showing,
    Traits,
    Unit,
    Value,
    Wire,
)
from .forms import Form, Number, Numbered, Switch, Worded, any_spelling

_CODE_AND_VALUE = re.compile("(VXX:[^=]*=|[^:]*:?)(.*)")


class Notes(Traits, total=False):
    """What a line may say besides its codes and values."""

    # Both its set and its query work in standby.
    standby: bool
    # The manual's misprint of the echo, as a pattern with "{}" for the value.
    echo: str
    # Another start of the query's reply than the usual one, as a pattern.
    lead: str


def _in_any_case(pattern: str) -> re.Pattern[bytes]:
    return re.compile(pattern.encode(), re.IGNORECASE)


def query(code: str, pattern: str) -> Request:
    """Return a query whose whole reply matches the pattern."""
    return Request(code.encode(), _in_any_case(pattern), is_query=True)


def order(body: str, misprint: str = "") -> Request:
    """Return a command, which the projector echoes."""
    code, value = _CODE_AND_VALUE.findall(body)[0]
    echoes = (re.escape(code) + any_spelling(value), misprint)
    return Request(body.encode(), _in_any_case("|".join(filter(None, echoes))))


def _template(code: str) -> str:
    if "{}" in code:
        return code
    return f"{code}={{}}" if code.startswith("VXX:") else f"{code}:{{}}"


def _spelled_out(codes: str) -> str:
    is_subcommand = re.fullmatch(r"[A-Z0-9]{3}[IS]\d", codes)
    return f"VXX:{codes} QVX:{codes}" if is_subcommand else codes


def _usual_digits(codes: str) -> str:
    return "+06" if re.match("VXX:|QVX:", _spelled_out(codes)) else "d"


class Parameter(Wire):
    """A value with a set command, a query, or both."""

    def __init__(
        self, codes: str, form: Form, echo: str = "", lead: str | None = None
    ) -> None:
        readings = re.split("[ |]", _spelled_out(codes))
        self.form = form
        self.sets = tuple(code for code in readings if not code.startswith("Q"))
        self.queries = tuple(
            query(code, f"(?:{self._leads(code, lead)})({form.pattern})")
            for code in readings
            if code.startswith("Q")
        )
        self._echo = echo

    @staticmethod
    def _leads(code: str, other: str | None) -> str:
        """Return what may precede the value."""
        if code.startswith("QVX:"):
            name = code.removeprefix("QVX:")
            # Unnamed, only a subcommand's own spelling tells it from another reply.
            usual = rf"(?:QVX:|VXX:)?{name} *{'' if '=' in name else '= *'}"
            usual += r"|(?=[+-]\d{5}\Z)"
        else:
            # Old models repeat the query before the value.
            usual = f"|{re.escape(code[:3])}:|{re.escape(code)}[:=]"
        return usual if other is None else f"{usual}|{other}"

    @property
    @override
    def codes(self) -> str:
        sets = (code.replace("{}", "…") for code in self.sets)
        return ", ".join([*sets, *(request.body.decode() for request in self.queries)])

    @override
    async def read(self, channel: Channel) -> Value:
        payload = await channel.ask_any(*self.queries)
        matches = (request.expects.fullmatch(payload) for request in self.queries)
        return self.form.decode(next(filter(None, matches))[1].decode())

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await channel.ask_any(
            *(
                self._order(code, text)
                for code in self.sets
                for text in self.form.spellings(value)
            )
        )

    def _order(self, code: str, text: str) -> Request:
        misprint = self._echo.replace("{}", any_spelling(text))
        return order(_template(code).replace("{}", text), misprint)


class Press(Wire):
    """A command without a value."""

    def __init__(self, body: str) -> None:
        self._request = order(body)

    @property
    @override
    def codes(self) -> str:
        return self._request.body.decode()

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await channel.ask(self._request)


def setting(
    key: str,
    codes: str,
    form: Form,
    wire: type[Parameter] = Parameter,
    **notes: Unpack[Notes],
) -> Command:
    """Declare a value of any form. Without a set code it can only be read."""
    traits: dict[str, Any] = dict(notes)
    parameter = wire(codes, form, traits.pop("echo", ""), traits.pop("lead", None))
    phases = ALSO_IN_STANDBY if traits.pop("standby", False) else WHEN_ON
    traits.setdefault("reads", phases if parameter.queries else NEVER)
    traits.setdefault("writes", phases if parameter.sets else NEVER)
    if not (parameter.queries or traits.get("assumed")):
        traits.setdefault("showing", Showing.ACTIONS)
    return Command(key, form.kind, parameter, **traits)


def switch(digits: str) -> Switch:
    """Return the form that is 0 for off and 1 for on."""
    return Switch((format(0, digits),), (format(1, digits),))


def toggle(key: str, codes: str, **notes: Unpack[Notes]) -> Command:
    """Declare a value that is 0 for off and 1 for on."""
    return setting(key, codes, switch(_usual_digits(codes)), **notes)


def choice(
    key: str,
    codes: str,
    labels: Mapping[int, str],
    digits: str = "",
    **notes: Unpack[Notes],
) -> Command:
    """Declare a choice of numbered options."""
    return setting(
        key, codes, Numbered(labels, digits or _usual_digits(codes)), **notes
    )


def words(
    key: str, codes: str, labels: Mapping[str, str], **notes: Unpack[Notes]
) -> Command:
    """Declare a choice of three-letter options."""
    return setting(key, codes, Worded(labels), **notes)


def number(
    key: str,
    codes: str,
    lowest: int,
    highest: int,
    digits: str = "",
    *,
    offset: int = 0,
    unit: Unit | None = None,
    **notes: Unpack[Notes],
) -> Command:
    """Declare a number by the menu's range; the wire's is higher by the offset."""
    form = Number(
        lowest, highest, digits or _usual_digits(codes), offset=offset, unit=unit
    )
    return setting(key, codes, form, **notes)


def button(key: str, body: str, **traits: Unpack[Traits]) -> Command:
    """Declare a command that has no value."""
    traits["reads"] = NEVER
    return Command(key, Key(), Press(body), **traits)


def remote(key: str, body: str, **traits: Unpack[Traits]) -> Command:
    """Declare a key of the remote control."""
    traits["showing"] = Showing.REMOTE
    return button(key, body, **traits)
