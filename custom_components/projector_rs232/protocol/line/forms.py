"""Which of a query's several forms one projector takes."""

from dataclasses import dataclass
import math

# Refusals in a row after which a form that has worked is no longer trusted.
_MOST_REFUSALS = 3
_FIRST_RETEST = 45.0
_LONGEST_RETEST = 3600.0


@dataclass(slots=True)
class FormChoice:
    """The forms are numbered from the best. One refusal never settles anything."""

    known: int | None = None
    _refusals: int = 0
    _retest_at: float = math.inf
    _retest_after: float = _FIRST_RETEST

    def to_try(self, count: int, now: float) -> list[int]:
        """Return the forms to send, until one is answered."""
        if self.known is None or self._refusals >= _MOST_REFUSALS:
            # A better form is passed over only when it has been refused twice.
            return [
                form for form in range(count) for _ in range(1 + (form < count - 1))
            ]
        return [*range(self.known if now >= self._retest_at else 0), self.known]

    def answered(self, form: int, now: float) -> None:
        """Note the form that worked. The better ones are tried again now and then."""
        if form != self.known:
            self._retest_after = _FIRST_RETEST
            self._retest_at = now + self._retest_after
        elif now >= self._retest_at:
            self._retest_after = min(2 * self._retest_after, _LONGEST_RETEST)
            self._retest_at = now + self._retest_after
        self.known, self._refusals = form, 0

    def refused(self) -> None:
        """Note that every form that was tried was refused."""
        self._refusals += 1
