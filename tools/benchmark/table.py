"""The targets, the verdicts, and the table that shows them."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Target:
    """A limit. `form` formats both the limit and a figure."""

    measure: str
    limit: float | None
    form: str
    at_least: bool = False

    def judge(self, figure: float, detail: str) -> Row:
        """Return the row for a figure."""
        shown = f"{self.form.format(figure)} ({detail})"
        if self.limit is None:
            return Row(self.measure, "none", shown, None)
        limit = self.form.replace(".2f", "g").replace(".1%", ".0%").format(self.limit)
        if not self.limit:
            return Row(self.measure, limit, shown, figure == 0)
        if self.at_least:
            return Row(self.measure, f"≥ {limit}", shown, figure >= self.limit)
        return Row(self.measure, f"≤ {limit}", shown, figure <= self.limit)


@dataclass(frozen=True)
class Row:
    """One line of the table. Without a verdict, it is there for comparison."""

    measure: str
    target: str
    figure: str
    holds: bool | None


_SLOTS = "{:.2f} x one slot"
_PEER = "{:.2f} x the peer's"
_ROUND = "{:.2f} x 16 slots"

# fmt: off
COMMAND_WAIT = Target("Worst wait of a command during a read of all values", 1.1, _SLOTS)
POWER_COMMAND = Target("The same up to a power command's own frame, which follows a fresh reading", None, _SLOTS)
POWER_CHANGE = Target("Mean time to show a power change, against the peer's 2.5 s cycle", 0.85, _PEER)
POWER_CHANGE_AFTER_STANDBY = Target("The same, against the peer's 1.5 s cycle after a standby", None, _PEER)
INPUT_CHANGE = Target("Worst time to show an input change", 5, "{:.2f} s")
REQUESTS_ON = Target("Requests per minute, on", 0.6, _PEER)
REQUESTS_STANDBY = Target("Requests per minute, in standby", 0.3, _PEER)
SLOTS_USED = Target("Share of slots used while a read of all values is due", 0.95, "{:.1%}", at_least=True)
CHAIN_ROUND = Target("Longest round of power states on a chain of 16", 1.1, _ROUND)
CHAIN_FIRST_READ = Target("The same while all other values are read for the first time", None, _ROUND)
CPU = Target("100 projectors: share of a core", 0.1, "{:.1%}")
MEMORY = Target("100 projectors: memory for each", 1.5, "{:.2f} MB")
CPU_GROWTH = Target("Event loop's CPU for each further projector, from 10 to 100 over from 1 to 10", 1.2, "{:.2f} x")
MEMORY_GROWTH = Target("The same for memory", 1.2, "{:.2f} x")
BLOCKING_CALLS = Target("Blocking calls in the loop", 0, "{:g}")
BREACHES = Target("Pacing breaches", 0, "{:g}")
# fmt: on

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
