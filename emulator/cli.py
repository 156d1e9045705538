"""The command line: serve projectors on a pty, a TCP bridge or their LAN port."""

import argparse
import asyncio
from contextlib import ExitStack
import errno
from functools import partial
import logging
import math
import os
from pathlib import Path
import signal
import sys
from tempfile import TemporaryDirectory
import zlib

from . import MODELS, LanPort, Projector, PtyPort, TcpPort, Wire, create, lan_port
from .listener import HOST
from .replay import load

_LOGGER = logging.getLogger("emulator")

BREACH_CHECK = 0.25
#: The options that only some models take.
MODEL_OPTIONS = {"generation": ["jvc_dila"], "series": ["cp_later", "pt_current"]}


def _seconds(text: str) -> float:
    try:
        if 0 <= float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds")


def _port(text: str) -> int:
    if text.strip().isdecimal() and int(text) <= 0xFFFF:
        return int(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m emulator",
        description="Emulate a projector, or a chain of them on one line.",
        epilog=f"Models: {', '.join(MODELS)}",
    )
    add = parser.add_argument
    add("models", nargs="*", metavar="MODEL[:ID]")
    add("--replay", metavar="FILE", help="play a projector from its diagnostics")
    where = parser.add_mutually_exclusive_group().add_argument
    where("--pty", metavar="PATH", help="link to the pty (default: a temporary path)")
    where("--tcp", metavar="PORT", type=_port, help="serve a serial bridge")
    where("--lan", metavar="PORT", type=_port, help="serve the maker's LAN protocol")
    add("--warm-up", metavar="S", type=_seconds, help="seconds of warm-up")
    add("--cool-down", metavar="S", type=_seconds, help="seconds of cool-down")
    add("--on", action="store_true", help="start with the lamp on")
    add(
        "--generation", metavar="NAME", help="of a D-ILA, or its MD code (default: NZ7)"
    )
    add("--series", metavar="NAME", help="of a cp_later or a pt_current")
    add("--username", help="user of a Panasonic's LAN port")
    add("--password", help="password of the LAN port")
    add("--framing", choices=("plain", "wrapped"), help="of a Hitachi's LAN port")
    return parser


def _projector(text: str, args: argparse.Namespace) -> Projector:
    name, colon, number = (part.strip() for part in text.partition(":"))
    if colon and not number.isdecimal():
        raise ValueError(f"The ID in {text!r} is not a number")
    options = {
        option: value
        for option in MODEL_OPTIONS
        if (value := getattr(args, option)) is not None
    }
    for option in options:
        if name.lower().replace("-", "_") not in MODEL_OPTIONS[option]:
            models = " or ".join(MODEL_OPTIONS[option])
            raise ValueError(f"Only {models} takes --{option}")
    projector = create(
        name,
        projector_id=int(number) if colon else None,
        warm_up=args.warm_up,
        cool_down=args.cool_down,
        phase="on" if args.on else "standby",
        **options,
    )
    projector.on_change = partial(_log_phase, text.strip(), projector)
    return projector


def _projectors(args: argparse.Namespace) -> list[Projector]:
    if args.replay is None:
        if not args.models:
            raise ValueError("Give a MODEL, or --replay FILE")
        return [_projector(text, args) for text in args.models]
    if args.models or any(getattr(args, option) for option in MODEL_OPTIONS):
        raise ValueError("With --replay, the file tells the model")
    recording = load(Path(args.replay).expanduser())
    projector = recording.projector(
        warm_up=args.warm_up,
        cool_down=args.cool_down,
        phase="on" if args.on else recording.phase,
    )
    projector.on_change = partial(_log_phase, recording.model, projector)
    return [projector]


def _log_phase(label: str, projector: Projector) -> None:
    _LOGGER.info("%s: %s", label, projector.phase)


def _open(
    wire: Wire, args: argparse.Namespace, stack: ExitStack
) -> PtyPort | TcpPort | LanPort:
    if len({p.projector_id for p in wire.projectors}) < len(wire.projectors):
        raise ValueError("Give each projector of a chain its own ID, as MODEL:ID")
    first, *others = wire.projectors
    if args.lan is not None:
        if others:
            raise ValueError("A LAN port belongs to one projector")
        options = {"framing": args.framing} if args.framing else {}
        if options and not first.model.startswith("cp_"):
            raise ValueError("Only a Hitachi takes --framing")
        return lan_port(
            first,
            port=args.lan,
            username=args.username,
            password=args.password,
            **options,
        )
    if (args.username, args.password, args.framing) != (None, None, None):
        raise ValueError("--username, --password and --framing need --lan")
    if args.tcp is not None:
        return TcpPort(wire, args.tcp)
    if args.pty:
        return PtyPort(wire, Path(args.pty).expanduser())
    folder = stack.enter_context(TemporaryDirectory(prefix="projector-"))
    return PtyPort(wire, Path(folder, first.model))


def _give_serial_numbers(wire: Wire, address: object) -> None:
    """Make them differ by port and ID, since no projector can be added twice."""
    for projector in wire.projectors:
        number = zlib.crc32(f"{address} {projector.projector_id}".encode())
        if "LSMA" in projector.values:
            projector.values["LSMA"] = f"0200{number:08X}"
        if "QSN" in projector.values:
            projector.values["QSN"] = f"SW{number % 10**7:07d}"


async def _serve(wire: Wire, port: PtyPort | TcpPort | LanPort) -> int:
    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    try:
        await port.start()
    except OSError as error:
        where = port.device if isinstance(port, PtyPort) else f"port {port.port}"
        taken = error.errno in (errno.EADDRINUSE, errno.EEXIST)
        reason = "it is taken" if taken else os.strerror(error.errno or 0)
        print(f"Cannot serve on {where}: {reason}", file=sys.stderr)
        return 1
    if isinstance(port, LanPort):
        print(f"Host: {HOST}  Port: {port.port}", flush=True)
        breaches = port.breaches
    else:
        print(f"Device: {port.device}", flush=True)
        breaches = wire.breaches
    _give_serial_numbers(wire, port.device if isinstance(port, PtyPort) else port.port)
    stopped = asyncio.create_task(stop.wait())
    try:
        while not stopped.done():
            await asyncio.wait([stopped], timeout=BREACH_CHECK)
            for breach in breaches:
                _LOGGER.warning("Pacing breach: %s", breach)
            breaches.clear()
    finally:
        await port.stop()
        wire.close()
    return 0


def main(argv: list[str] | None = None) -> int:
    """Serve until Ctrl-C or SIGTERM, and return the exit status."""
    parser = _parser()
    args = parser.parse_args(argv)
    logging.basicConfig(
        level=logging.INFO, format="%(asctime)s %(message)s", datefmt="%X"
    )
    with ExitStack() as stack:
        try:
            wire = Wire(*_projectors(args))
            port = _open(wire, args, stack)
        except ValueError as error:
            parser.error(str(error))
        return asyncio.run(_serve(wire, port))
