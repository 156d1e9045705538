"""The rows that a series' command table is made of.

The letters in a row are the crosses of the manual's acceptability table, that is,
the states in which the projector refuses:

    S  standby          N  no signal    M  AV mute or shutter    T  test pattern
    L  security lock    F  freeze       A  standby, unless audio in standby is on
"""

from collections.abc import Callable, Iterable
from copy import copy
from dataclasses import KW_ONLY, dataclass

from .forms import NOTHING, Form
from .state import State

type Condition = Callable[[State], bool]


def always(projector: State) -> bool:
    """Hold in every state."""
    return True


def holds(code: str, *texts: str) -> Condition:
    """Hold while a value is one of the texts."""
    return lambda projector: projector.values[code] in texts


def differs(code: str, *texts: str) -> Condition:
    """Hold while a value is none of the texts."""
    return lambda projector: projector.values[code] not in texts


@dataclass(frozen=True)
class Command:
    """Something to do: a key, or the half of a setting that changes it."""

    code: str
    refused: str
    form: Form = NOTHING
    _: KW_ONLY
    needs: Condition = always
    allows: Callable[[State, str], bool] | None = None
    sent_as: str | None = None


@dataclass(frozen=True)
class Query:
    """Something to ask. The answer is a stored value, unless `compute` gives it."""

    code: str
    refused: str
    default: str | None = None
    _: KW_ONLY
    needs: Condition = always
    compute: Callable[[State], str] | None = None


@dataclass(frozen=True)
class Setting:
    """A stored value with its command and, if it has one, its query.

    An unmet `needs` gives ER401 to both, an unmet `set_needs` to the command alone.
    A valid value that `allows` turns down gives ER402.
    """

    code: str
    query: str | None
    form: Form
    default: str
    set_refused: str
    query_refused: str = ""
    _: KW_ONLY
    needs: Condition = always
    set_needs: Condition = always
    allows: Callable[[State, str], bool] | None = None
    sent_as: str | None = None

    def halves(self) -> list[Command | Query]:
        """Split the row into its command and its query."""
        command = Command(
            self.code,
            self.set_refused,
            self.form,
            needs=lambda projector: self.needs(projector) and self.set_needs(projector),
            allows=self.allows,
            sent_as=self.sent_as,
        )
        if self.query is None:
            return [command]
        query = Query(
            self.query,
            self.query_refused,
            needs=self.needs,
            compute=lambda projector: projector.values[self.code],
        )
        return [command, query]


def sub(
    name: str,
    form: Form,
    default: int | str,
    set_refused: str,
    query_refused: str,
    *,
    needs: Condition = always,
    set_needs: Condition = always,
    allows: Callable[[State, str], bool] | None = None,
    sent_as: str | None = None,
) -> Setting:
    """Declare a subcommand, which VXX sets and QVX reads."""
    return Setting(
        f"VXX:{name}",
        f"QVX:{name}",
        form,
        default if isinstance(default, str) else f"{default:+06d}",
        set_refused,
        query_refused,
        needs=needs,
        set_needs=set_needs,
        allows=allows,
        sent_as=sent_as,
    )


def keys(codes: str, refused: str) -> list[Command]:
    """Declare several keys that are refused in the same states."""
    return [Command(code, refused) for code in codes.split()]


type Row = Command | Query | Setting


class Table:
    """A model's rows, indexed by what arrives on the wire."""

    def __init__(self, rows: list[Row]) -> None:
        self.commands: dict[str, Command] = {}
        self.queries: dict[str, Query] = {}
        self.defaults: dict[str, str] = {}
        for row in rows:
            if not isinstance(row, Command) and row.default is not None:
                self.defaults[row.code] = row.default
            for half in row.halves() if isinstance(row, Setting) else [row]:
                if isinstance(half, Command):
                    self.commands[half.sent_as or half.code] = half
                else:
                    self.queries[half.code] = half

    def without(self, codes: str | Iterable[str]) -> Table:
        """Return a copy that lacks every request that starts with one of the codes."""
        starts = tuple(codes.split() if isinstance(codes, str) else codes)
        for start in starts:
            if not any(c.startswith(start) for c in (*self.commands, *self.queries)):
                raise ValueError(f"The model has no {start} that it could lack")
        table = copy(self)
        table.commands = {
            code: row
            for code, row in self.commands.items()
            if not code.startswith(starts)
        }
        table.queries = {
            code: row
            for code, row in self.queries.items()
            if not code.startswith(starts)
        }
        return table


POWER: list[Row] = [
    *keys("PON POF", ""),
    Query("QPW", "", compute=lambda projector: "001" if projector.lit else "000"),
]
LAMP_STATUS = Query("Q$S", "", compute=lambda projector: projector.lamp_status)


def self_diagnosis(needs: Condition = always) -> Query:
    """Declare ERRS2, which lists the faults that were raised by a code such as U200.

    Without a fault it gives `values["QVX:ERRS2"]`, which may be empty or zeros.
    """

    def read(projector: State) -> str:
        codes = [fault for fault in projector.faults if isinstance(fault, str)]
        return projector.fault_separator.join(codes) or projector.values["QVX:ERRS2"]

    return Query("QVX:ERRS2", "", "", needs=needs, compute=read)


def temperatures(sensors: dict[int, int]) -> list[Query]:
    """Declare QTM for sensors with these degrees Celsius."""
    return [
        Query(f"QTM:{sensor}", "", f"{celsius:04d}/{celsius * 9 // 5 + 32:04d}")
        for sensor, celsius in sensors.items()
    ]


def clock_queries(refused: str) -> list[Row]:
    """Declare the queries for the date and the time, both in UTC."""
    return [
        Query("QGD", refused, compute=lambda projector: f"{projector.clock:%Y%m%d%u}"),
        Query("QGT", refused, compute=lambda projector: f"{projector.clock:%H%M%S}"),
    ]
