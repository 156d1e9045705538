"""Run the emulator: `python -m emulator MODEL`."""

import sys

from .cli import main

sys.exit(main())
