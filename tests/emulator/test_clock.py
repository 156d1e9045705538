"""The virtual clock skips waits, but never overtakes real work."""

import asyncio
import os
import time
import tty

import pytest

from emulator.clock import VirtualClock


@pytest.mark.parametrize("seconds", [0.1, 60, 1e8])
async def test_waits_are_skipped(clock, seconds):
    for _ in range(3):
        await asyncio.sleep(seconds)
    assert clock.elapsed == pytest.approx(3 * seconds)


async def test_time_never_runs_back():
    loop = asyncio.get_running_loop()
    with VirtualClock() as clock:
        await asyncio.sleep(3600)
    await asyncio.sleep(0.01)
    assert loop.time() > clock.time()


async def test_an_executor_job_stops_time(clock):
    async with asyncio.timeout(0.001):
        await asyncio.to_thread(time.sleep, 0.05)
    assert clock.elapsed == 0


async def test_an_abandoned_job_stops_time_too(clock):
    loop = asyncio.get_running_loop()
    started = asyncio.Event()
    ended = []

    def job():
        loop.call_soon_threadsafe(started.set)
        time.sleep(0.05)
        ended.append(clock.elapsed)

    future = loop.run_in_executor(None, job)
    await started.wait()
    future.cancel()
    await asyncio.sleep(1)
    assert ended == [0]


async def test_a_pty_is_never_overtaken(clock):
    loop = asyncio.get_running_loop()
    master, slave = os.openpty()
    tty.setraw(slave)
    heard = []
    loop.add_reader(slave, lambda: os.write(slave, os.read(slave, 9)))
    loop.add_reader(master, lambda: heard.append(os.read(master, 9)))
    for count in range(1, 501):
        os.write(master, b"x")
        await asyncio.sleep(0.001)
        assert len(heard) == count
    for fd in (master, slave):
        loop.remove_reader(fd)
        os.close(fd)


async def test_tcp_is_never_overtaken(clock, socket_enabled):
    def greet(reader, writer):
        writer.write(b"hello")
        writer.close()

    async with await asyncio.start_server(greet, "127.0.0.1", 0) as server:
        for _ in range(50):
            async with asyncio.timeout(0.001):
                address = server.sockets[0].getsockname()
                reader, writer = await asyncio.open_connection(*address)
                assert await reader.read() == b"hello"
                writer.close()
                await writer.wait_closed()
    assert clock.elapsed == 0
