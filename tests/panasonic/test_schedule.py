"""The RZ470's schedule slots, which can be empty."""

from homeassistant.exceptions import HomeAssistantError
import pytest

SLOT, STORED = "schedule_1_slot_01", "VXX:SCCS1=01"
EMPTY = {"action": "empty"}


async def test_a_slot_is_emptied_by_action_00(bench):
    rig = await bench.add("pt_rz470", settle=5)
    await rig.set(SLOT, {"action": "Power on", "time": "08:30"})

    await rig.set(SLOT, {"action": "Empty"})
    await rig.set(SLOT, {"action": "Empty"})

    assert b"\x02ADZZ;VXX:SCCS1=01000000\x03" in rig.sent()
    assert await rig.get(SLOT) is None


@pytest.mark.parametrize("half", [{"action": "Power on"}, {"time": "08:30"}])
async def test_an_empty_slot_needs_both_fields(bench, half):
    rig = await bench.add("pt_rz470", settle=5)
    await rig.set(SLOT, EMPTY)

    with pytest.raises(HomeAssistantError) as error:
        await rig.set(SLOT, half)

    assert error.value.translation_key == "missing_fields"
    assert rig.projector.values[STORED] == "01000000"
