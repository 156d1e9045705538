"""The targets, the verdicts, and the table that shows them."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
import math
import operator
import re

_RULES = {"≤": operator.le, "<": operator.lt, "≥": operator.ge}


@dataclass(frozen=True)
class Target:
    """A limit. `form` formats both the limit and a figure."""

    measure: str
    limit: float | None
    form: str
    # The ends of what a sound measurement can give. Beyond them, the row fails.
    plausible: tuple[float, float]
    rule: str = "≤"
    without_limit: str = "none"

    def judge(self, figure: float, detail: str) -> Row:
        """Return the row for a figure."""
        shown = f"{self.form.format(figure)} ({detail})"
        least, most = self.plausible
        if not least <= figure <= most:
            return Row(self.measure, self._stated, f"implausible: {shown}", False)
        holds = None if self.limit is None else _RULES[self.rule](figure, self.limit)
        return Row(self.measure, self._stated, shown, holds)

    def judge_worst(self, figures: Collection[float], detail: str) -> Row:
        """Return the row for the highest of some figures, if the lowest is plausible."""
        is_sound = min(figures) >= self.plausible[0]
        return self.judge(max(figures) if is_sound else min(figures), detail)

    @property
    def _stated(self) -> str:
        if self.limit is None:
            return self.without_limit
        form = re.sub(r"\.\df", "g", self.form).replace(".1%", ".0%")
        limit = form.format(self.limit)
        return f"{self.rule} {limit}" if self.limit else limit


@dataclass(frozen=True)
class Row:
    """One line of the table. Without a verdict, it is there for comparison."""

    measure: str
    target: str
    figure: str
    holds: bool | None


_SLOTS = "{:.2f} x one slot"
_PEER = "{:.2f} x the peer's"
_ROUNDS = "{:.2f} rounds"
_QUICKER = "{:.1f} x quicker"
_MEGABYTES = "{:.2f} MB"


def _from(least: float) -> tuple[float, float]:
    return least, math.inf


# The least plausible figures follow from the line, wherever it sets one. At its worst
# moment a command waits out a gap, no value is read more than once a round, and a change
# takes a slot to show. The others lie far below anything that the integration could do.
# fmt: off
COMMAND_WAIT = Target("Worst wait of a command during a read of all values", 1.1, _SLOTS, _from(0.8))
POWER_COMMAND = Target("The same up to a power command's own frame, which follows a fresh reading", None, _SLOTS, _from(0.8))
LAN_WAIT = Target("On the LAN, against the serial line: a command's worst wait", 5, _QUICKER, (0.1, 100), "≥")
LAN_BACKUP = Target("On the LAN, against the serial line: a whole backup", 5, _QUICKER, (0.1, 30), "≥")
POWER_CHANGE = Target("Mean time to show a power change, against the peer's 2.5 s cycle", 0.85, _PEER, _from(0.2))
POWER_CHANGE_AFTER_STANDBY = Target("The same, against the peer's 1.5 s cycle after a standby", None, _PEER, _from(0.3))
QUICK_POWER_CHANGE = Target("Quick speed: the same, against that 1.5 s cycle", 1, _PEER, _from(0.3), "<")
INPUT_CHANGE = Target("Worst time to show an input change", 5, "{:.2f} s", _from(0.5))
QUICK_INPUT_CHANGE = Target("Quick speed: the same, against the peer", 1, _PEER, _from(0.2), "<")
REQUESTS_ON = Target("Requests per minute, on", 0.6, _PEER, _from(0.05))
REQUESTS_STANDBY = Target("Requests per minute, in standby", 0.3, _PEER, _from(0.05))
QUICK_REQUESTS_ON = Target("Quick speed: requests per minute, on", 1, _PEER, _from(0.05))
QUICK_REQUESTS_STANDBY = Target("Quick speed: requests per minute, in standby", 1, _PEER, _from(0.05))
DILA_LAN = Target("A D-ILA's LAN port: requests in its busiest minute", 20, "{:g}", _from(2))
SLOTS_USED = Target("Share of slots used while a read of all values is due", 0.95, "{:.1%}", (0.01, 1.005), "≥")
CUE_DEAD = Target("Worst wait of a cue to `all`, with a member dead", 2, _SLOTS, _from(0.5))
CUE_STARTING = replace(CUE_DEAD, measure="The same with a member starting")
HARDWARE_CHECK = Target("Time of the hardware check, on the slowest model whose manual sets a gap", 1.1, "{:.2f} x its slots", _from(0.9))
HARDWARE_CHECK_WITHOUT_GAP = replace(HARDWARE_CHECK, measure="The same on a DLA-G20, whose manual sets none", limit=None)
CPU = Target("100 projectors: share of a core", 0.1, "{:.1%}", _from(0.002))
MEMORY = Target("100 projectors: memory for each", 1.5, _MEGABYTES, _from(0.05))
CPU_GROWTH = Target("Event loop's CPU for each further projector, from 10 to 100 over from 1 to 10", 1.2, "{:.2f} x", _from(0.3))
MEMORY_GROWTH = Target("The same for memory", 1.2, "{:.2f} x", _from(0.1))
BLOCKING_CALLS = Target("Blocking calls in the loop", 0, "{:g}", _from(0))
BREACHES = Target("Pacing breaches", 0, "{:g}", _from(0))
# fmt: on

_CHAIN_LIMITS = {"power": 2, "input": 3.5, "AV mute": 12}
_CHAIN_IN_STANDBY = 1.1
# 0.6 and 0.3 times the 120 requests that the peer's timer sends in a minute.
_GENERIC_REQUESTS = {True: 72, False: 36}


def chain_on(length: int, value: str) -> Target:
    """Return the target for a value on a chain whose projectors are on."""
    measure = f"Chain of {length}, on: longest time between readings of the {value}"
    return Target(measure, _CHAIN_LIMITS[value], _ROUNDS, _from(0.99))


def chain_in_standby(length: int) -> Target:
    """Return the target for the power on a chain in standby."""
    measure = f"Chain of {length}, standby: longest time between readings of the power"
    # Any other value takes a slot, which on a short chain is over a tenth of a round.
    if (least := (length + 1) / length) > _CHAIN_IN_STANDBY:
        why = f"{_CHAIN_IN_STANDBY} cannot be met: one more slot makes {least:g}"
        return Target(measure, None, _ROUNDS, _from(0.99), without_limit=why)
    return Target(measure, _CHAIN_IN_STANDBY, _ROUNDS, _from(0.99))


def chain_first_reading(length: int, phase: str) -> Target:
    """Return the row, without a target, for what those rounds leave to the other values."""
    measure = f"Chain of {length}, {phase}: time until every value has been read once"
    return Target(measure, None, "{:.1f} min", _from(length / 120))


def generic_requests(model: str, *, on: bool) -> Target:
    """Return the target for a generic profile that has learnt all of a model."""
    phase = "on" if on else "in standby"
    measure = f"Generic profile on `{model}`: requests per minute, {phase}"
    return Target(measure, _GENERIC_REQUESTS[on], "{:.1f}", _from(6))


def generic_memory(model: str) -> Target:
    """Return the target for 100 such profiles."""
    return replace(
        MEMORY, measure=f"100 generic profiles on `{model}`: memory for each"
    )


_VERDICTS = {True: "yes", False: "**no**", None: ""}


def not_taken(measure: str, reason: str) -> Row:
    """Return the row for a measure that failed, which must not pass for a hit."""
    return Row(measure, "", f"not taken: {reason}", holds=False)


def markdown(rows: Sequence[Row]) -> str:
    """Return the table as docs/performance.md holds it."""
    lines = ["| Measure | Target | Figure | Holds |", "|---|---|---|---|"]
    lines += [
        f"| {row.measure} | {row.target} | {row.figure} | {_VERDICTS[row.holds]} |"
        for row in rows
    ]
    return "\n".join(lines)


def exit_status(rows: Sequence[Row]) -> int:
    """Return 0 if there are targets and all hold, else 1."""
    verdicts = [row.holds for row in rows if row.holds is not None]
    return 0 if verdicts and all(verdicts) else 1
