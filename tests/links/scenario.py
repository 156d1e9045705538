"""A driver, its emulated projectors and the link between, with what must hold of them.

Home Assistant is left out, so that a scenario takes milliseconds.
"""

import asyncio
from dataclasses import dataclass
import logging

from custom_components.projector_rs232.connection import endpoint_for
from custom_components.projector_rs232.protocol import Chain
from custom_components.projector_rs232.protocol.driver import LampGuard, Projector
from custom_components.projector_rs232.protocol.errors import ProjectorError
import emulator

from .truth import Witness

POWER = "power"
# Seconds that a value may have been on its way: a time-out, and the check after it.
IN_TRANSIT = 15
# Seconds within which a healthy link has settled all: a hold is overdue after 300.
SETTLES_WITHIN = 420
LOG_LINES = 60
# A key that must never be repeated, and its bytes.
KEYS = {
    "pt_dz12000": ("menu", b"OMN"),
    "pt_rz470": ("menu", b"OMN"),
    "pt_f300": ("menu", b"OMN"),
    "pt_ae7000": ("menu", b"OMN"),
    "dla_g20": ("auto_setup", b" U2A 1"),
    "jvc_dila": ("menu", b"RC732E"),
    "cp_s210": ("auto_setup", bytes.fromhex("06 00 0A 20")),
}
# A D-ILA has its settings only once it has told its generation.
STORED = {"jvc_dila": {"values": {"model_name": "D-ILA B5A3"}}}


@dataclass
class Request:
    """A user's call to set something, and what became of it."""

    key: str
    value: object
    at: float
    held: bool = False
    superseded: bool = False
    reported: bool = False
    # Someone or something else has changed the projector since.
    overtaken: bool = False


class Seat:
    """One projector and its driver, whose listener this is."""

    def __init__(self, scenario, projector, data):
        self.projector = projector
        self.witness = Witness(projector)
        # Unlike values show up a reply that is taken for another's.
        for key, value in (("contrast", 7), ("brightness", -5), ("mute", True)):
            if key in self.witness.settings:
                self.witness.change(key, value)
        self.driver = None
        self.requests = []
        self.presses = 0
        self._scenario = scenario
        self._data = data
        self._shown = {}
        self._handover = None

    async def load(self):
        stored = (
            self.driver.dump() if self.driver else STORED.get(self.projector.model, {})
        )
        endpoint = endpoint_for(self._data | {"device": self._scenario.port.device})
        self.driver = Projector(
            "Projector",
            self._scenario.chain,
            endpoint,
            self,
            asyncio.create_task,
            lamp_guard=LampGuard(),
            speed=1.0,
        )
        await self.driver.start(stored, self._handover)
        self.driver.watch(self.witness.settings)

    async def unload(self):
        self._handover = await self.driver.stop()

    def state_changed(self):
        values = self.driver.state.values
        shown = {key: values[key] for key in self.witness.settings if key in values}
        # Warming is inferred from an accepted command, not read.
        if self.driver.phase not in (None, "warming"):
            shown["phase"] = self.driver.phase.value
        for key, value in shown.items() - self._shown.items():
            self._check_true(key, value, self.projector.now() - IN_TRANSIT)
        self._shown = shown

    def request_failed(self, key, value, error):
        for request in self.requests:
            if (request.key, request.value) == (key, value):
                request.reported = True

    def fault_raised(self, fault):
        if not self._scenario.lamp_may_fail:
            self._scenario.complain(f"wrong value: there was no fault {fault!r}")

    def _check_true(self, key, value, since):
        if not self.witness.was_true(key, value, since):
            truth = self.witness.now[key]
            self._scenario.complain(f"wrong value: {key} is {truth!r}, not {value!r}")

    def overtake(self, key=None):
        """Note a change that is not the driver's."""
        for request in self.requests:
            request.overtaken |= key in (None, request.key)

    def note(self, key, value):
        """Note a new request, and what it supersedes."""
        for earlier in self.requests:
            if earlier.key == key or (key, value) == (POWER, False):
                earlier.superseded = True
        self.requests.append(Request(key, value, self.projector.now()))
        return self.requests[-1]

    async def broadcast(self, key, value):
        if self.driver.endpoint.address is None:
            return
        requests = [seat.note(key, value) for seat in self._scenario.seats]
        command = None if key == POWER else self.driver.state.commands[key]
        try:
            await self.driver.broadcast(command, value, "all")
        except ProjectorError, asyncio.CancelledError:
            for request in requests:
                request.reported = True

    async def set(self, key, value):
        request = self.note(key, value)
        driver = self.driver
        try:
            request.held = await (
                driver.set_power(value)
                if key == POWER
                else driver.set(driver.state.commands[key], value)
            )
        except ProjectorError:
            request.reported = True
        else:
            if not (
                request.held
                or request.superseded
                or key == POWER
                or self.witness.was_true(key, value, request.at)
            ):
                self._scenario.complain(f"lost request: {request}")

    async def get(self, key):
        asked_at = self.projector.now()
        value = await self.driver.get(self.driver.state.commands[key])
        self._check_true(key, value, asked_at)

    async def press(self):
        self.presses += 1
        await self.driver.set(
            self.driver.state.commands[KEYS[self.projector.model][0]], None
        )

    def unsettled(self):
        """Name what the driver still holds, or shows otherwise than the projector."""
        driver, truth = self.driver, self.witness.now
        if driver.held or not driver.available:
            return f"never settled: holds {driver.held}, available: {driver.available}"
        shown = {"phase": driver.phase, POWER: driver.is_on}
        if truth["phase"] == "on":
            # The slow ones are known only once they have been asked again.
            shown |= {"input": None, "av_mute": None} | driver.state.values
        wrong = {k: v for k, v in shown.items() if truth.get(k, v) != v}
        if wrong or truth["phase"] in ("warming", "cooling"):
            return f"never settled: shows {wrong} of {truth}"
        return next(filter(None, map(self._unfulfilled, self.requests)), None)

    def _unfulfilled(self, request):
        if request.superseded or request.reported:
            return None
        if not self.witness.was_true(request.key, request.value, request.at):
            return f"lost request: {request}"
        now = self.witness.now
        # A turn-off that was asked earlier, and held, ends a mute that was carried out.
        turned_off = not now[POWER] and any(r.key == POWER for r in self.requests)
        if request.overtaken or (request.key == "av_mute" and turned_off):
            return None
        return (
            f"undone request: {request}" if now[request.key] != request.value else None
        )

    def judge(self):
        """Look for what was done too often, or not ended."""
        code = KEYS[self.projector.model][1]
        if sum(code in got.frame for got in self.projector.received) > self.presses:
            self._scenario.complain("repeated key")
        if getattr(self.projector, "lens_moving", None):
            self._scenario.complain("the lens still moves")


class Scenario(logging.Handler):
    """Projectors on one port. It collects all that goes wrong, logged errors too."""

    def __init__(self, models, via, path, **options):
        super().__init__(logging.ERROR)
        self.complaints = []
        self.lamp_may_fail = False
        self.failed = False
        self.calls = []
        self._repairs = []
        self.chain = Chain()
        self.seats = []
        for number, model in enumerate(models, 1):
            chained = {"projector_id": number} if len(models) > 1 else {}
            projector = emulator.create(model, **chained, **options)
            data = {"model": model} | {key: str(n) for key, n in chained.items()}
            self.seats.append(Seat(self, projector, data))
        self.wire = emulator.Wire(*(seat.projector for seat in self.seats))
        self.port = (
            emulator.TcpPort(self.wire)
            if via == "bridge"
            else emulator.PtyPort(self.wire, path)
        )
        self._loop = asyncio.get_running_loop()
        self._began = self._loop.time()

    def emit(self, record):
        self.complain(f"logged: {self.format(record)}")

    def complain(self, text):
        self.complaints.append(f"{self._loop.time() - self._began:.2f} s: {text}")

    def check(self):
        """Fail if anything has gone wrong so far."""
        breaches = [f"pacing: {breach}" for breach in self.wire.breaches]
        if wrong := self.complaints + breaches:
            self.failed = True
            log = [
                f"{t - self._began:8.3f} {side:8} {data}"
                for t, side, data in self.wire.log
            ]
            raise AssertionError("\n".join([*wrong, "", *log[-LOG_LINES:]]))

    async def start(self):
        logging.getLogger().addHandler(self)
        await self.port.start()
        for seat in self.seats:
            await seat.load()

    def call(self, work):
        """Make a user's call, and do not wait for it."""

        async def run():
            try:
                await work
            except ProjectorError:
                pass
            except Exception as error:  # noqa: BLE001
                self.complain(f"raised: {error!r}")

        self.calls.append(asyncio.Task(run(), loop=self._loop, eager_start=True))

    def later(self, seconds, repair):
        """End a fault after a while."""

        async def run():
            await asyncio.sleep(seconds)
            if waiting := repair():
                await waiting

        self._repairs.append(asyncio.create_task(run()))

    async def _call_off_repairs(self):
        for repair in self._repairs:
            repair.cancel()
        await asyncio.gather(*self._repairs, return_exceptions=True)

    def tally(self):
        """Count what happened, to show that the scenarios are not idle."""
        requests = [request for seat in self.seats for request in seat.requests]
        return {
            "scenarios": 1,
            "frames": len(self.wire.log),
            "requests": len(requests),
            "held": sum(request.held for request in requests),
            "reported": sum(request.reported for request in requests),
            "carried out": sum(not (r.superseded or r.reported) for r in requests),
        }

    async def settle(self):
        """Mend the link and the mains, and wait until every request has had its end."""
        await self._call_off_repairs()
        self.wire.mend()
        await self.port.plug()
        for seat in self.seats:
            seat.projector.restore_mains()
            seat.projector.signal = True
        for _ in range(SETTLES_WITHIN):
            if not (why := self._unsettled()):
                break
            await asyncio.sleep(1)
        else:
            self.complain(why)
        for seat in self.seats:
            seat.judge()

    def _unsettled(self):
        if not all(call.done() for call in self.calls):
            return "never settled: a call has not returned"
        return next(filter(None, (seat.unsettled() for seat in self.seats)), None)

    async def stop(self):
        """Unload, and look for what is left behind."""
        await self._call_off_repairs()
        try:
            for seat in self.seats:
                await seat.unload()
            await asyncio.sleep(0)
        finally:
            await self.port.stop()
            self.wire.close()
            logging.getLogger().removeHandler(self)
        for task in asyncio.all_tasks() - {asyncio.current_task()}:
            self.complain(f"left behind: {task}")
        for timer in self._loop._scheduled:  # noqa: SLF001
            if not timer.cancelled():
                self.complain(f"left behind: {timer}")
