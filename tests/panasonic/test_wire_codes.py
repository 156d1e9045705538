"""An input can be chosen by its wire code, on every maker."""

from homeassistant.exceptions import ServiceValidationError
import pytest


@pytest.mark.parametrize(
    ("model", "typed", "option"),
    [
        ("pt_f300", " rg2 ", "computer_2"),
        ("pt_rz470", "RG2", "rgb_2"),
        ("pt_rz470", "dl1:hd2", "digital_link_hdmi_2"),
        ("dla_g20", "1", "video"),
        ("cp_s210", "01", "video"),
        ("cp_s210", "0x02", "s_video"),
    ],
)
async def test_an_input_by_its_code(bench, model, typed, option):
    rig = await bench.add(model, phase="on", settle=5)

    await rig.call("select_source", source=typed)

    assert rig.state("input") == option


async def test_a_number_is_not_taken_for_the_code_of_another_level(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=5)

    with pytest.raises(ServiceValidationError):
        await rig.set("daylight_view", 4)
