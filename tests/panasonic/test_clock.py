"""Setting the clock while midnight passes."""

from contextlib import nullcontext

from freezegun import freeze_time
import pytest

from custom_components.projector_rs232.protocol.makers.panasonic.clock import SET_CLOCK
from tests.arbitrary import run


class SlowChannel:
    """A channel on which each exchange takes a second."""

    exclusive = nullcontext

    def __init__(self, time):
        self.sent = []
        self._time = time

    async def ask(self, request):
        self.sent.append(request.body.decode())
        self._time.tick(1)


@pytest.mark.parametrize(
    ("now", "sent"),
    [
        # The examples of the two manuals.
        ("2008-06-29 15:45:03", ["TST:154503", "TSD:200806297"]),
        ("2010-08-17 17:45:03+02:00", ["TST:154503", "TSD:201008172"]),
        (
            "2008-06-29 23:59:59",
            ["TST:235959", "TSD:200806297", "TST:000001", "TSD:200806301"],
        ),
    ],
)
def test_date_and_time_are_of_the_same_day_in_utc(now, sent):
    with freeze_time(now) as time:
        channel = SlowChannel(time)
        run(SET_CLOCK.wire.write(channel, None))

    assert channel.sent == sent
