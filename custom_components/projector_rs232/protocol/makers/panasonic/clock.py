"""The projector's clock, whose date and time travel apart, in UTC."""

from datetime import UTC, datetime
from typing import override

from ...errors import GarbledError
from ...table import ALSO_IN_STANDBY, NEVER, Channel, Command, Key, Reading, Value, Wire
from .readings import Told
from .wires import order, query, setting

_DATE = query("QGD", r"\d{8}[1-7]")
_TIME = query("QGT", r"\d{6}")


class _ReadClock(Wire):
    codes = "QGD, QGT"

    @override
    async def read(self, channel: Channel) -> Value:
        date = await channel.ask(_DATE)
        time = await channel.ask(_TIME)
        if time.startswith(b"00"):  # midnight may have passed between the two
            date = await channel.ask(_DATE)
        try:
            moment = datetime.fromisoformat(f"{date[:8].decode()}T{time.decode()}Z")
        except ValueError:
            raise GarbledError from None
        return moment.isoformat()


class _SetClock(Wire):
    codes = "TST, TSD"

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        # With the line kept, no queue makes the time stale. The time goes first, or
        # the old one could pass midnight and move the new date.
        async with channel.exclusive():
            while True:
                now = datetime.now(UTC)
                await channel.ask(order(f"TST:{now:%H%M%S}"))
                await channel.ask(order(f"TSD:{now:%Y%m%d}{now.isoweekday()}"))
                if datetime.now(UTC).date() == now.date():
                    return


CLOCK = Command(
    "clock",
    Reading(timestamp=True),
    _ReadClock(),
    icon="mdi:clock-outline",
    reads=ALSO_IN_STANDBY,
    writes=NEVER,
)
TIME_ZONE_CODE = setting(
    "time_zone_code",
    "QCT",
    Told(Reading(), r"\d{14}[0-9A-Z]{2}", lambda text: text[-2:]),
    standby=True,
    unconfirmed="No document lists the zones, so the code is shown as it comes.",
)
SET_CLOCK = Command(
    "set_clock",
    Key(),
    _SetClock(),
    icon="mdi:clock-edit-outline",
    reads=NEVER,
    writes=ALSO_IN_STANDBY,
    affects=("clock",),
)
