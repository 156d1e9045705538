"""One projector of a scenario: what its user asked, and what must hold of it."""

import asyncio
from dataclasses import dataclass
import math

from .owners import REFUSALS
from .truth import KEY, LENS, POWER, Witness

# Seconds that a value may have been on its way: a time-out, and the check after it.
IN_TRANSIT = 15
_ALONG_WITH = 0.03


@dataclass
class Request:
    """A user's call to set something, and what became of it."""

    key: str
    value: object
    at: float
    returned_at: float = math.inf
    held: bool = False
    superseded: bool = False
    reported: bool = False
    # Someone or something else has changed the projector since.
    overtaken: bool = False
    # From then on, it is no reason to send anything.
    lapses_at: float = math.inf


class Seat:
    """Holds what its owner shows and sends against the emulated projector."""

    def __init__(self, scenario, projector):
        self.projector = projector
        self.witness = Witness(projector, self._written)
        # Unlike values show up a reply that is taken for another's.
        for key, value in (("contrast", 7), ("brightness", -5), ("mute", True)):
            if key in self.witness.settings:
                self.witness.change(key, value)
        self.owner = None
        self.requests = []
        # While it is set, not even the phase or the player may change.
        self.is_calm = False
        self._scenario = scenario
        self._presses_due = 0
        self._shown = {}
        self._is_touched = False
        self._queries_end_blank = getattr(projector, "query_ends_mute", False)

    # What the owner shows and tells

    def look(self):
        # What a reload carries over is not new.
        if not self.owner.is_loaded:
            return
        shown = self.owner.shown()
        for key, value in shown.items() - self._shown.items():
            # These follow an accepted request or a smart plug, and are not read.
            if key != POWER and value not in ("warming", "unpowered"):
                self._check_true(key, value, self.projector.now() - IN_TRANSIT)
        if self.is_calm:
            for key in (POWER, "phase"):
                if shown.get(key) != self._shown.get(key):
                    self._scenario.complain(f"trace: {key} became {shown.get(key)}")
        self._shown = shown

    def reported(self, key, value, reason):
        self._scenario.tell(f"reported: {key} {value!r}, {reason}")
        for request in self.requests:
            if (request.key, request.value) == (key, value):
                request.reported = True

    def fault_shown(self, fault):
        if not self._scenario.lamp_may_fail:
            self._scenario.complain(f"wrong value: there was no fault {fault!r}")

    def _check_true(self, key, value, since):
        if not self.witness.was_true(key, value, since):
            truth = self.witness.now[key]
            self._scenario.complain(f"wrong value: {key} is {truth!r}, not {value!r}")

    # What reaches the projector

    def _written(self, frame, key, value, is_refused):
        if key == KEY:
            self._presses_due -= not is_refused
            if self._presses_due < 0:
                self._scenario.complain("repeated key")
        any_value = value is None or self.witness.is_step(key)
        if not any(
            request.key == key
            and (any_value or request.value == value)
            and self.projector.now() < request.lapses_at
            for request in self.requests
        ):
            self._scenario.complain(f"unasked write: {frame!r}")

    def _lapse(self, requests, after=IN_TRANSIT):
        for request in requests:
            request.lapses_at = min(request.lapses_at, self.projector.now() + after)

    def _is_kept(self, request):
        """Return whether it is a blank that has to be set again after each query."""
        is_blank = (request.key, request.value) == ("av_mute", True)
        return is_blank and self._queries_end_blank

    # What happens to it

    def cut_mains(self, *, by_plug):
        self.overtake()
        self.projector.cut_mains()
        if by_plug:
            self.owner.tell_mains(False)

    def restore_mains(self):
        self.projector.restore_mains()
        if hasattr(self.owner, "tell_mains"):
            self.owner.tell_mains(True)

    def overtake(self, key=None):
        """Note a change that is not the driver's. Only a start undoes a turn-off."""
        self._is_touched = self._queries_end_blank
        for request in self.requests:
            if (request.key, request.value) == (POWER, False):
                request.overtaken |= key == POWER
            else:
                request.overtaken |= key in (None, POWER, request.key)

    # What the user does

    def _note(self, key, value):
        """Note a new request, and what it supersedes."""
        for earlier in self.requests:
            if earlier.key == key or (key, value) == (POWER, False):
                earlier.superseded = True
        now = self.projector.now()
        # A setting that comes along with a turn-off means the same as one before it.
        is_moot = key != POWER and any(
            (r.key, r.value) == (POWER, False)
            and (now <= r.returned_at + _ALONG_WITH or self._is_under_way(r))
            for r in self.requests
        )
        request = Request(key, value, now, superseded=is_moot)
        # It joins a call for the same power that is under way, and shares its reading.
        last = next((r for r in reversed(self.requests) if r.key == POWER), request)
        if (last.key, last.value, last.returned_at) == (key, value, math.inf):
            request.at, request.overtaken = last.at, last.overtaken
        self.requests.append(request)
        return request

    def _is_under_way(self, request):
        """Return whether the driver is busy with it, though its caller may have gone."""
        driver = self.owner.driver
        is_open = not request.superseded and driver.is_requested(request.key)
        return is_open and request.key not in driver.held

    async def broadcast(self, key, value):
        # The call would wait for its entry, and pass the neighbours' later calls.
        if not self.owner.is_loaded:
            return
        requests = [seat._note(key, value) for seat in self._scenario.seats]  # noqa: SLF001
        for seat, request in zip(self._scenario.seats, requests, strict=True):
            # Nobody follows the frame up for a projector whose entry is not loaded.
            if not (seat.owner.is_loaded or seat is self):
                seat.overtake(key)
                request.reported = True
        try:
            await self.owner.broadcast(key, value)
        except (*REFUSALS, asyncio.CancelledError):
            for request in requests:
                request.reported = True
            raise
        finally:
            for request in requests:
                request.returned_at = self.projector.now()

    async def set(self, key, value, *, by_entity=False):
        replaced = [
            r
            for r in self.requests
            if r.key == key or (r.held and (key, value) == (POWER, False))
        ]
        request = self._note(key, value)
        try:
            request.held = await self.owner.set(key, value, by_entity=by_entity)
        except REFUSALS:
            # Calls for the same power share a request, and one caller is told for all.
            for each in self.requests if key == POWER else [request]:
                each.reported |= (each.key, each.value) == (key, value)
            if key != POWER:
                self._lapse([request])
            raise
        except asyncio.CancelledError:
            # Home Assistant may not have passed the call on yet.
            request.reported |= not self.owner.driver.is_requested(key)
            raise
        finally:
            request.returned_at = self.projector.now()
        self._lapse(r for r in replaced if r.key in (key, *self.witness.settings))
        if not (request.held or request.superseded or key == POWER):
            if not self._is_kept(request):
                self._lapse([request], after=0)
            if not self.witness.was_true(key, value, request.at):
                self._scenario.complain(f"lost request: {request}")

    async def get(self, key):
        asked_at = self.projector.now()
        value = await self.owner.get(key)
        if not (key == "av_mute" and self._queries_end_blank):
            self._check_true(key, value, asked_at)

    async def reconfigure(self, closed_after):
        # Its queries end the blank, which is not set again if they take long.
        for request in filter(self._is_kept, self.requests):
            request.overtaken = True
        # Its search for a chain's IDs waits less than the manual's 10 s for each.
        self._scenario.excused.add(r"came while b'.{4}AD\d\d;QPW")
        await self.owner.reconfigure(closed_after)

    async def press(self):
        self._presses_due += 1
        await self._once(KEY, self.owner.set(self.witness.key, None))

    async def move_lens(self):
        # The stop is owed until it has been answered.
        self.requests.append(Request(LENS, None, self.projector.now(), reported=True))
        await self.owner.move_lens()

    async def _once(self, key, call):
        request = Request(key, None, self.projector.now(), reported=True)
        self.requests.append(request)
        try:
            await call
        finally:
            self._lapse([request])

    # How it has to end

    def unsettled(self):
        """Name what is still held, or shown otherwise than the projector has it."""
        driver, truth, shown = self.owner.driver, self.witness.now, self.owner.shown()
        if POWER not in shown or truth["phase"] in ("warming", "cooling"):
            return f"never settled: shows {shown} of {truth}"
        if still_open := list(filter(driver.is_requested, truth)):
            return f"never settled: holds {still_open}"
        if truth["phase"] == "on" and not driver.is_assumed:
            # The slow ones are known only once they have been asked again.
            shown = (
                dict.fromkeys(filter(self.owner.shows, ("input", "av_mute"))) | shown
            )
        wrong = {k: v for k, v in shown.items() if truth[k] != v}
        # While a blank is kept nothing is polled, and the player says so.
        if wrong and not (driver.is_assumed and self._is_touched):
            return f"never settled: shows {wrong} of {truth}"
        return next(filter(None, map(self._unfulfilled, self.requests)), None)

    def _unfulfilled(self, request):
        if request.superseded or request.reported:
            return None
        kind = (
            "turn-off" if (request.key, request.value) == (POWER, False) else "request"
        )
        if not self.witness.was_true(request.key, request.value, request.at):
            return f"lost {kind}: {request}"
        now = self.witness.now
        # A turn-off that was asked earlier, and held, ends a mute that was carried out.
        turned_off = not now[POWER] and any(r.key == POWER for r in self.requests)
        if request.overtaken or (request.key in ("av_mute", "freeze") and turned_off):
            return None
        # Where a warm-up reads as on, a failed start looks like a turn-off by the remote.
        is_start = (request.key, request.value) == (POWER, True)
        if is_start and self._scenario.lamp_may_fail and not self.witness.tells_warming:
            return None
        return (
            f"undone {kind}: {request}" if now[request.key] != request.value else None
        )

    def judge(self):
        """Look for what has not ended. After this, nothing more may be sent."""
        ended = (r for r in self.requests if not (r.key == LENS or self._is_kept(r)))
        self._lapse(ended, after=0)
        if getattr(self.projector, "lens_moving", None):
            self._scenario.complain("the lens still moves")

    def lasting(self):
        """Return all that one bad reply must leave as it is."""
        driver = self.owner.driver
        stored = driver.dump()
        return {
            **self.owner.shown(),
            **{("stored", key): value for key, value in stored["values"].items()},
            **{("learnt", key): True for key in stored["learnt"]},
            **{("seen", key): options for key, options in stored["seen"].items()},
            "faults": stored["faults"],
            "lamp": stored["lamp"] and stored["lamp"]["lit"],
            **{
                ("form", query): choice.known
                for query, choice in driver.endpoint.form_choices.items()
                if choice.known is not None
            },
        }
