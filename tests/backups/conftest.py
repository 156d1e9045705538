"""What the backup tests share."""

import re

import pytest

# Every Panasonic query starts with Q, but for the binary self check.
_PANASONIC_QUERY = re.compile(rb"\x02(AD..;)?Q|.*\xfe", re.DOTALL)


@pytest.fixture
def writes():
    """Return a function that lists the commands which a Panasonic has received."""
    return lambda rig, since=0.0: [
        frame[1:-1].decode().removeprefix("ADZZ;")
        for frame in rig.sent(since)
        if not _PANASONIC_QUERY.match(frame)
    ]
