"""Derives the lists of settings in the forms of get_setting and set_setting."""

import re

from custom_components.projector_rs232.protocol import EVERY_TABLE, POWER

_COMMANDS = [command for model in EVERY_TABLE for command in model.table]
_LISTS = {
    "readable": {POWER, "power_state", *(c.key for c in _COMMANDS if c.reads)},
    "writable": {POWER, *(c.key for c in _COMMANDS if c.writes)},
}
_MARKED_LIST = re.compile(
    r"(?m)^( +)(options: # (\w+) settings, written by scripts/generate\n)(?:\1  - .*\n)*"
)


def setting_labels() -> dict[str, str]:
    """Return each setting's name. Where models differ, the first one's counts."""
    labels = {command.key: command.label for command in reversed(_COMMANDS)}
    return labels | {POWER: "Power", "power_state": "Power state"}


def with_setting_lists(services: str) -> str:
    """Return the text of services.yaml with its marked lists written afresh."""

    def write(match: re.Match[str]) -> str:
        indent, heading, name = match.groups()
        options = (f'{indent}  - "{key}"\n' for key in sorted(_LISTS[name]))
        return f"{indent}{heading}{''.join(options)}"

    return _MARKED_LIST.sub(write, services)
