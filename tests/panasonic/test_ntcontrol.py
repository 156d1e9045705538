"""NTCONTROL's lines, byte for byte."""

import asyncio
import hashlib

import pytest

from custom_components.projector_rs232.protocol.errors import ProjectorError
from custom_components.projector_rs232.protocol.makers.panasonic.lan import NtControl
from custom_components.projector_rs232.protocol.makers.panasonic.power import (
    POWER_QUERY,
)
from custom_components.projector_rs232.protocol.table import Login


class Port:
    """The projector's end of one connection, which says its lines and listens."""

    def __init__(self, *lines):
        self.heard = b""
        self.writer = self
        self.reader = asyncio.StreamReader()
        self.reader.feed_data(b"".join(line + b"\r" for line in lines))
        self.reader.feed_eof()

    def write(self, data):
        self.heard += data

    async def drain(self):
        pass

    async def ask_power(self, username="", password="panasonic"):
        login = Login("127.0.0.1", 1024, username, password)
        return await NtControl().exchange(self, login, POWER_QUERY)


@pytest.mark.parametrize(
    ("greeting", "username", "proof"),
    [
        (b"NTCONTROL 0", "", b""),
        (b"NTCONTROL 0 ", "admin1", b""),
        # The maker's two examples.
        (b"NTCONTROL 1 1aa6c14e", "admin1", b"01466bc27ed8c0b7e607471580c55953"),
        (b"NTCONTROL 1 23181e1e", "", b"dbdd2dabd3d4d68c5dd970ec0c29fa64"),
        (
            b"NTCONTROL 2 23181e1e",
            "dispadmin",
            hashlib.sha256(b"dispadmin:panasonic:23181e1e").hexdigest().encode(),
        ),
    ],
)
async def test_logging_in(greeting, username, proof):
    port = Port(greeting, b"00001")
    assert await port.ask_power(username) == b"\x02001\x03"
    assert port.heard == proof + b"00QPW\r"


async def test_zeros_after_the_prefix_are_data():
    assert await Port(b"NTCONTROL 0", b"00000").ask_power() == b"\x02000\x03"


@pytest.mark.parametrize("prefix", [b"", b"00"])
@pytest.mark.parametrize(
    ("reply", "key", "details"),
    [
        (b"ERR1", "refused_unsupported", {"code": "ERR1"}),
        (b"ERR2", "refused_bad_value", {"code": "ERR2"}),
        (b"ERR3", "refused_not_now", {"code": "ERR3"}),
        (b"ERR4", "refused_not_now", {"code": "ERR4"}),
        (b"ERR5", "refused_not_understood", {"code": "ERR5"}),
        (b"ER401", "refused_not_now", {"code": "ER401"}),
        (b"ER402", "refused_bad_value", {"code": "ER402"}),
        (b"ERRA", "wrong_password", {}),
        (b"ERRA 180", "locked_out", {"seconds": "180"}),
    ],
)
async def test_errors(prefix, reply, key, details):
    with pytest.raises(ProjectorError) as error:
        await Port(b"NTCONTROL 1 1aa6c14e", prefix + reply).ask_power()
    assert (error.value.key, error.value.details) == (key, details)


async def test_a_reply_without_the_prefix_is_garbled():
    with pytest.raises(ProjectorError, match="garbled"):
        await Port(b"NTCONTROL 0", b"20001").ask_power()


@pytest.mark.parametrize(
    ("greeting", "key"),
    [
        (b"NTCONTROL 1 1aa6c14e", "password_needed"),
        (b"NTCONTROL 2 1aa6c14e", "password_needed"),
        (b"PJLINK 0", "other_protocol"),
        (b"PDPCONTROL 1 1aa6c14e", "other_protocol"),
        (b"NTCONTROL 3 1aa6c14e", "other_protocol"),
        (b"\xff\xfb\x01", "other_protocol"),
    ],
)
async def test_nothing_is_sent_where_it_cannot_work(greeting, key):
    port = Port(greeting)
    with pytest.raises(ProjectorError) as error:
        await port.ask_power(password="")
    assert (error.value.key, port.heard) == (key, b"")
