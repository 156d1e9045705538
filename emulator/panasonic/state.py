"""What a Panasonic holds, which is all that the rows of a table may look at."""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from typing import Unpack, override

from ..projector import Factory, Options, Phase, Projector

_LAMP_STATUS = {"warming": "1", "on": "2", "cooling": "3"}


class PanasonicOptions(Options, total=False):
    """The keywords of a Panasonic.

    `as_printed` takes the less likely reading wherever a manual has two.
    `real_spelling` follows the captures and later lists where they differ from it.
    `refuses_for` is how long after warm-up commands still get ER401.
    `mode_per_input` gives each input a picture mode of its own.
    `lacks` names commands and queries, or their first letters, that the unit lacks.
    `dark_behind_shutter` makes Q$S read 0 while the shutter is closed.
    `starts_shuttered` closes the shutter at every start.
    """

    as_printed: bool
    real_spelling: bool
    refuses_for: float
    mode_per_input: bool
    lacks: str | Iterable[str]
    dark_behind_shutter: bool
    starts_shuttered: bool


class State(Projector):
    """A Panasonic without its parser."""

    def __init__(
        self,
        model: str,
        factory: Factory,
        defaults: dict[str, str],
        **options: Unpack[PanasonicOptions],
    ) -> None:
        self.as_printed = options.pop("as_printed", False)
        self.real_spelling = options.pop("real_spelling", False)
        self.refuses_for = options.pop("refuses_for", 0.0)
        self.mode_per_input = options.pop("mode_per_input", False)
        self.dark_behind_shutter = options.pop("dark_behind_shutter", False)
        self.starts_shuttered = options.pop("starts_shuttered", False)
        super().__init__(model, factory, **options)  # type: ignore[misc]  # ours are popped
        self.values.update(defaults)
        if self.starts_shuttered and self.lit:
            self.values["OSH"] = "1"
        self.remote2 = False
        self.locked = False
        #: Whether a computer or digital input carries video rather than a PC's picture.
        self.moving_picture = False
        self.interlaced = False
        #: Whether the request that is being answered came by the network.
        self.asked_by_lan = False
        #: What stands between the codes of ERRS2, which no document says.
        self.fault_separator = " "
        self._on_since: float | None = None
        self._clock_set: tuple[datetime, float] | None = None

    @property
    def lit(self) -> bool:
        """Whether QPW says on."""
        return self.reported_phase in ("warming", "on")

    @property
    def dark(self) -> bool:
        """Whether the shutter has put the light out."""
        closed = self.reported_phase == "on" and self.values["OSH"] == "1"
        return self.dark_behind_shutter and closed

    @property
    def lamp_status(self) -> str:
        """The answer to Q$S."""
        return "0" if self.dark else _LAMP_STATUS.get(self.reported_phase, "0")

    @property
    def starting(self) -> bool:
        """Whether commands are still refused after a start."""
        if self.phase == "on" and self._on_since is not None:
            return self.now() < self._on_since + self.refuses_for
        return self.phase == "warming"

    @property
    def in_eco_standby(self) -> bool:
        """Whether all but a few commands, and the network port, are shut down."""
        return self.phase == "standby" and self.values.get("VXX:STMI0") == "+00003"

    @property
    def clock(self) -> datetime:
        """The projector's own clock, which runs with the loop's time."""
        if self._clock_set is None:
            self._clock_set = (datetime.now(UTC), self.now())
        moment, set_at = self._clock_set
        return moment + timedelta(seconds=self.now() - set_at)

    @clock.setter
    def clock(self, moment: datetime) -> None:
        self._clock_set = (moment, self.now())

    @override
    def phase_changed(self, previous: Phase) -> None:
        if self.phase == "on":
            self._on_since = self.now()
        elif previous == "on":
            self.values.update(OSH="0", OFZ="0")
        if self.phase == "warming" and self.starts_shuttered:
            self.values["OSH"] = "1"
