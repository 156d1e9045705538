"""Each file in this folder is a test. See "Replay" in docs/emulator.md."""

from pathlib import Path

import pytest

from .playing import play

FILES = sorted(
    file
    for file in Path(__file__).parent.iterdir()
    if file.is_file() and file.suffix != ".py" and not file.name.startswith(".")
)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
async def test_a_recording(bench, path):
    await play(bench, path)
