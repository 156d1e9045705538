"""Emulated projectors on one port, their owners, and all that goes wrong among them."""

import asyncio
from collections import Counter
import logging
import re
from string import ascii_uppercase

import emulator
from tests.rig import PROFILES

from .owners import REFUSALS
from .seat import Seat

# Seconds within which a healthy link has settled all: a hold is overdue after 300.
SETTLES_WITHIN = 480
LOG_LINES = 500
_PROFILES = PROFILES | {"pt_current": "panasonic_generic"}


class Scenario(logging.Handler):
    """It collects complaints, logged errors among them, and a story to explain them."""

    def __init__(self, models, via, path, **emulated):
        super().__init__(logging.ERROR)
        self.complaints = []
        self.lamp_may_fail = False
        # Patterns of the breaches that a step has given a reason for.
        self.excused = set()
        self.letters = iter(ascii_uppercase.encode())
        self.calls = []
        self.seats = []
        for number, model in enumerate(models, 1):
            chained = {"projector_id": number} if len(models) > 1 else {}
            self.seats.append(Seat(self, emulator.create(model, **chained, **emulated)))
        projectors = [seat.projector for seat in self.seats]
        self.wire = None if via == "lan" else emulator.Wire(*projectors)
        if via == "lan":
            self.port = emulator.lan_port(*projectors, password="secret")
        elif via == "bridge":
            self.port = emulator.TcpPort(self.wire)
        else:
            self.port = emulator.PtyPort(self.wire, path)
        self._line = self.wire or self.port
        self._repairs = []
        self._story = []
        self._loop = asyncio.get_running_loop()
        self._began = self._loop.time()
        self.tell(f"{'+'.join(models)} by {via}, {emulated}")

    def emit(self, record):
        self.complain(f"logged: {self.format(record)}")

    def tell(self, text):
        self._story.append((self._loop.time(), text))

    def complain(self, text):
        self.complaints.append(text)
        self.tell(f"!!! {text}")

    @property
    def wrong(self):
        return self.complaints + [
            f"pacing: {breach}"
            for breach in self._line.breaches
            if not any(re.search(pattern, breach) for pattern in self.excused)
        ]

    def story(self):
        """Return the steps, among the frames that led up to the first complaint."""
        frames = [(t, f"{side:>12} {data}") for t, side, data in self._line.log]
        last_step = max(t for t, text in self._story if not text.startswith("!!!"))
        frames = [frame for frame in frames if frame[0] < last_step + 60][-LOG_LINES:]
        lines = sorted(self._story + frames, key=lambda line: line[0])
        return "\n".join(f"{t - self._began:8.3f} {text}" for t, text in lines)

    async def start(self, make_owner, options):
        logging.getLogger().addHandler(self)
        await self.port.start()
        if self.wire:
            where = {"device": self.port.device}
        else:
            where = {"host": "127.0.0.1", "port": self.port.port, "password": "secret"}
            if username := getattr(self.port, "username", None):
                where["username"] = username
        self.tell(f"options {options}")
        for number, seat in enumerate(self.seats, 1):
            model = seat.projector.model
            data = {"model": _PROFILES.get(model, model), **where}
            if len(self.seats) > 1:
                data["projector_id"] = str(number)
            seat.owner = make_owner(seat, data, options)
            await seat.owner.load()

    def call(self, seat, method, *arguments, **keywords):
        """Make a user's call, and do not wait for it."""
        name = f"{self.seats.index(seat) + 1}: {method.__name__}{arguments}"

        async def run():
            self.tell(name)
            try:
                await method(*arguments, **keywords)
            except REFUSALS as error:
                self.tell(f"{name} failed: {error}")
            except Exception as error:  # noqa: BLE001
                self.complain(f"raised: {error!r}")
            else:
                self.tell(f"{name} returned")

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
        requests = [
            request
            for seat in self.seats
            for request in seat.requests
            if request.value is not None
        ]
        return Counter(
            frames=len(self._line.log),
            requests=len(requests),
            held=sum(request.held for request in requests),
            reported=sum(request.reported for request in requests),
            carried_out=sum(not (r.superseded or r.reported) for r in requests),
        )

    async def settle(self):
        """Mend the link and the mains, and wait until every request has had its end."""
        self.tell("all is mended")
        await self._call_off_repairs()
        if self.wire:
            self.wire.mend()
        await self.port.plug()
        for seat in self.seats:
            seat.restore_mains()
            seat.projector.mishaps.clear()
            seat.projector.signal = True
        for _ in range(SETTLES_WITHIN):
            if not (why := self._unsettled()) or self.wrong:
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
        """Unload, and take the port away."""
        await self._call_off_repairs()
        for call in self.calls:
            call.cancel()
        try:
            for seat in self.seats:
                seat.is_calm = False
                await seat.owner.close()
            await asyncio.gather(*self.calls, return_exceptions=True)
        finally:
            await self.port.stop()
            for each in [self.wire] if self.wire else [self.port.projector]:
                each.close()
            logging.getLogger().removeHandler(self)
