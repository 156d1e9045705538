"""Start a real Home Assistant on loopback, with an emulated projector of each family."""

import argparse
import asyncio
from collections.abc import AsyncIterator, Iterator
from contextlib import AsyncExitStack, asynccontextmanager, contextmanager, suppress
import fcntl
from functools import partial
from pathlib import Path
import secrets
import shutil
import signal
import sys
import time

import emulator

from .client import DOMAIN, Client, InstanceError
from .dashboard import install_dashboard
from .instance import USERNAME, Instance, free_port, has_assist_dialog

ROOT = Path(__file__).resolve().parent.parent
ADDED = (
    "pt_dz12000",
    "pt_rz470",
    "jvc_dila",
    "pt_f300",
    "pt_ae8000",
    "dla_g20",
    "cp_s210",
)
SPARE = "pt_rw430"
PHASE_SECONDS = 8

# In the demo's folder: the mark that it is one, and that its first run got to the end.
LOCK = "demo.lock"
FURNISHED = "demo.furnished"


def _say(text: str) -> None:
    # A closed terminal must not keep the demo from stopping Home Assistant.
    with suppress(OSError):
        print(text, flush=True)


def _name(model: str) -> str:
    return "D-ILA" if model == "jvc_dila" else model.upper().replace("_", "-")


def _say_phase(projector: emulator.Projector) -> None:
    _say(f"{_name(projector.model)}: {projector.phase}")


@asynccontextmanager
async def plugged_in(model: str, link: Path) -> AsyncIterator[emulator.Projector]:
    """Serve a projector that warms up and cools down quickly, on a pty behind a link."""
    projector = emulator.create(model, warm_up=PHASE_SECONDS, cool_down=PHASE_SECONDS)

    wire = emulator.Wire(projector)
    port = emulator.PtyPort(wire, link)
    await port.start()
    try:
        yield projector
    finally:
        await port.stop()
        wire.close()
        projector.close()


@contextmanager
def _claimed(folder: Path, reset: bool) -> Iterator[None]:
    """Keep other demos out of the folder. Empty it if asked to, or if it is half made."""
    folder.mkdir(parents=True, exist_ok=True)
    if any(folder.iterdir()) and not (folder / LOCK).exists():
        raise InstanceError(f"{folder} holds other files. Choose an empty --folder.")
    with (folder / LOCK).open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InstanceError(
                f"A demo is running in {folder}. Stop it, or choose another --folder."
            ) from None
        if reset or not (folder / FURNISHED).exists():
            for path in set(folder.iterdir()) - {folder / LOCK}:
                if path.is_dir(follow_symlinks=False):
                    shutil.rmtree(path)
                else:
                    path.unlink()
        yield


def _prepare(folder: Path) -> None:
    """Link the integration, copy the blueprints, and clear the ports of a past run."""
    link = folder / "custom_components" / DOMAIN
    link.parent.mkdir(exist_ok=True)
    link.unlink(missing_ok=True)
    link.symlink_to(ROOT / "custom_components" / DOMAIN)
    if (ROOT / "blueprints").is_dir():
        shutil.copytree(ROOT / "blueprints", folder / "blueprints", dirs_exist_ok=True)
    shutil.rmtree(folder / "ports", ignore_errors=True)
    (folder / "ports").mkdir()


def _password(folder: Path) -> str:
    if not (file := folder / "demo.password").exists():
        file.touch(0o600)
        file.write_text(secrets.token_hex(4))
    return file.read_text()


async def _furnish(client: Client, ports: Path, spare: str) -> None:
    _say("==> Adding the projectors through the config flow")
    entry_ids = await asyncio.gather(
        *(client.add_projector(model, str(ports / model)) for model in ADDED)
    )
    _say("==> Making the dashboard")
    await install_dashboard(client, entry_ids, spare)


async def _run(folder: Path, port: int) -> None:
    started = time.monotonic()
    _prepare(folder)
    password = _password(folder)
    instance = Instance(folder, password, port)
    ports = folder / "ports"
    spare = str(ports / SPARE)
    async with AsyncExitStack() as stack:
        _say(f"==> Emulating {', '.join(map(_name, ADDED))}")
        for model in (*ADDED, SPARE):
            projector = await stack.enter_async_context(
                plugged_in(model, ports / model)
            )
            projector.on_change = partial(_say_phase, projector)
        _say("==> Starting Home Assistant")
        client = await stack.enter_async_context(instance.running())
        if not (folder / FURNISHED).exists():
            await _furnish(client, ports, spare)
            (folder / FURNISHED).touch()
        lines = [
            f"\nReady in {time.monotonic() - started:.0f} s.\n",
            f"  Address:  {instance.url}",
            f"  Username: {USERNAME}",
            f"  Password: {password}",
            f"  Log:      {instance.log}\n",
            f"A spare {_name(SPARE)} lets you try the form of Projector RS-232:",
            f"  Port:     {spare}",
        ]
        if not has_assist_dialog():
            lines.append("\nThere is no Assist dialog: .venv/assist.log says why.")
            lines.append("Home Assistant's notice about assist_pipeline is harmless.")
        _say("\n".join([*lines, "\nCtrl-C stops everything.\n"]))
        await instance.serve()


async def _run_until_signal(folder: Path, port: int) -> None:
    demo = asyncio.create_task(_run(folder, port))

    def stop() -> None:
        # A second Ctrl-C would cut the clean-up short.
        if not demo.cancelling():
            _say("\n==> Stopping")
            demo.cancel()

    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(number, stop)
    with suppress(asyncio.CancelledError):
        await demo
    _say("Stopped.")


def _port(text: str) -> int:
    if text.strip().isdecimal() and int(text) <= 0xFFFF:
        return int(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")


def main() -> None:
    """Run the demo until it is stopped."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    add = parser.add_argument
    add("--port", type=_port, default=8123, help="default: 8123; 0 takes any free one")
    add("--reset", action="store_true", help="forget all changes of earlier runs")
    add("--folder", type=Path, default=ROOT / ".demo", help="default: .demo")
    args = parser.parse_args()
    folder = args.folder.expanduser().resolve()
    try:
        port = free_port(args.port)
        with _claimed(folder, args.reset):
            asyncio.run(_run_until_signal(folder, port))
    except (InstanceError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
