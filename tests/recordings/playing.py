"""Holds the integration against a recording."""

import asyncio
import json

from homeassistant.config_entries import ConfigEntryState

from emulator.replay import RESULTS, load

REDACTED = "**REDACTED**"
LONG = 100_000


async def play(bench, path):
    """Fail unless set-up works, and each reply is read as the file says."""
    recording = load(path)
    if not recording.checks:
        report = await _check(bench, recording, recording.phase)
        _compare_with_state(recording.data["state"]["values"], report)
    for check in recording.checks:
        _compare_with_check(check, await _check(bench, recording, check["phase"]))


async def _check(bench, recording, phase):
    """Set the recorded projector up as its owner has, and run the hardware check."""
    projector = recording.projector(phase=phase, cool_down=LONG)
    via = "lan" if "host" in recording.entry else "pty"
    data = {
        key: value
        for key, value in recording.entry.items()
        if key in ("model", "projector_id", "baudrate", "parity")
    }
    rig = await bench.add_entry(
        projector, *await bench.plug_in(projector, via=via), **data
    )
    assert rig.entry.state is ConfigEntryState.LOADED
    await rig.reaches("power_state", phase)
    # The driver picks the table once the projector has named itself.
    await asyncio.sleep(20)
    report = await rig.action("check_hardware")
    await bench.hass.config_entries.async_remove(rig.entry.entry_id)
    assert report["stopped"] is None
    return report


def _items(report):
    return {
        item["setting"]: (result, item) for result in RESULTS for item in report[result]
    }


def _replies(item):
    return ", ".join(f"{e['request']} gives {e['reply']}" for e in item["exchanges"])


def _compare_with_check(recorded, replayed):
    found, faults = _items(replayed), []
    for setting, (was, expected) in _items(recorded).items():
        result, item = found.get(setting, ("not asked", {}))
        if was in ("refused", "unanswered"):
            if result == "not_understood":
                faults.append(f"{setting} is not understood: {_replies(expected)}")
        elif was == "read" and REDACTED in json.dumps(expected):
            # Only the form of a private reply is known, which need not be valid.
            continue
        elif result != "read":
            result = result.replace("_", " ")
            faults.append(f"{setting} is {result}: {_replies(expected)}")
        elif "value" not in expected:
            faults.append(f'{setting} reads {item["value"]!r}: give it a "value"')
        elif item["value"] != expected["value"]:
            faults.append(f"{setting} is {item['value']!r}, not {expected['value']!r}")
    assert not faults, "\n".join(faults)


def _compare_with_state(values, replayed):
    faults = [
        f"{item['setting']} is not understood: {_replies(item)}"
        for item in replayed["not_understood"]
        if REDACTED not in json.dumps(item)
    ]
    faults += [
        f"{item['setting']} is {item['value']!r}, not {expected!r}"
        for item in replayed["read"]
        if (expected := values.get(item["setting"], item["value"])) != item["value"]
    ]
    assert not faults, "\n".join(faults)
