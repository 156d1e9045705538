"""Every command of every Panasonic, in both readings of its manual."""

import pytest

from custom_components.projector_rs232.protocol.makers import MODELS, panasonic
from tests.walk import walk

RGB = {"input": "rgb_1"}
WINDOWS = {"picture_in_picture": "user_1"}
PREREQUISITES = {
    "pt_dz12000": {
        "auto_setup": RGB,
        "white_balance_*": {"color_temperature": "user_1"},
        "aspect=*_auto": {"input": "s_video"},
        "clock_phase": RGB,
        "clamp_position": RGB,
        "total_*": RGB | {"display_dots": 300, "display_lines": 220},
        "display_*": RGB | {"total_dots": 4095, "total_lines": 4095},
        "sub_keystone": {"keystone": 1},
        "linearity": {"keystone": 1},
        "geometry_vertical_sub_keystone": {"geometry_vertical_keystone": 1},
        "geometry_horizontal_sub_keystone": {"geometry_horizontal_keystone": 1},
        "screen_position": {"screen_format": "16:9"},
        "*_window*": WINDOWS,
        # The two windows cannot show the same input, nor two of a sort.
        "main_window_input=video": {"sub_window_input": "aux"},
        "main_window_input=aux": {"sub_window_input": "dvi"},
        "sub_window_input=dvi": {"main_window_input": "aux"},
        "sub_window_input=aux": {"main_window_input": "dvi"},
        "sub_memory": {"sub_memory": 2},
    },
    "pt_rz470": {
        "closed_caption": {"input": "video"},
        "system_selector=ypbpr": RGB,
        "system_selector=ypbpr_4_4_4": {"input": "hdmi"},
        "sub_memory": {"sub_memory": 2},
    },
    "pt_home": {"auto_setup": {"input": "computer"}},
    "pt_f300": {
        "picture_mode=cinema": {"input": "video"},
        "color": {"input": "video"},
        "tint": {"input": "video"},
        "tv_system": {"input": "video"},
        "noise_reduction": {"input": "video"},
        "digital_cinema_reality": {"input": "video"},
        "*clock*": {"input": "computer_1"},
    },
}
# Every series is walked. One that needs no prerequisites has no entry above.
LISTED = [model.key for model in panasonic.MODELS if not model.learns]
AMBIGUOUS = ["pt_dz12000", "pt_rz470", "pt_f300"]


def narrower_values(model, as_printed):
    """Return the values to try where the emulator takes fewer than the table offers."""
    if MODELS[model].series != "pt_rz470":
        return {}
    commands = MODELS[model].commands
    inputs = commands["input"].kind.labels
    actions = list(commands["schedule_1_slot_01"].kind.fields["action"].labels)
    # Another model's commands would cut the serial link; the LAN has them all.
    values = {
        "emulation": ["default"],
        "vertical_position": [1, 4094],
        "clamp_position": [1, 255],
        "keystone": [0, 254],
        "input": [i for i in inputs if not i.startswith("computer")],
        "schedule_1_slot_01": [{"action": a, "time": "23:59"} for a in actions[:-1]],
    }
    if as_printed:
        return values
    lines, dots = (108, 192) if "rz" in model else (80, 128)
    return values | {"blanking_*er": [0, lines], "blanking_*t": [0, dots]}


def walked_elsewhere(model):
    """Return the keys of the lines that a model shares with the first of its series."""
    table = MODELS[model]
    first = next((m for m in AMBIGUOUS if MODELS[m].series == table.series), model)
    theirs = {} if first == model else MODELS[first].commands
    return {key for key, c in table.commands.items() if theirs.get(key) is c}


def unreached(projector):
    """Return the rows of the emulator's own table that no request was for."""
    texts = {r.frame[1:-1].decode("latin-1") for r in projector.received}
    rows = {projector.find(text.removeprefix("ADZZ;")) for text in texts}
    table = projector.table
    every = (*table.commands.values(), *table.queries.values())
    return {row.code for row in every if row not in rows}


@pytest.mark.parametrize(
    ("model", "as_printed"),
    [
        *((model, False) for model in LISTED),
        *((model, True) for model in AMBIGUOUS),
    ],
)
async def test_every_command(bench, model, as_printed):
    # The emulator's real spellings stand for the likelier reading.
    reading = {"as_printed": as_printed, "real_spelling": not as_printed}
    rig = await bench.add(model, phase="on", data={"model": model}, **reading)
    commands = [c for c in MODELS[model].table if not c.link_setting]
    values = narrower_values(model, as_printed)
    # One value of such a line shows that this model has it too.
    shared = walked_elsewhere(model)

    await walk(rig, commands, PREREQUISITES.get(MODELS[model].series), values, shared)

    assert unreached(rig.projector) <= {
        *("PON", "POF", "QPW"),
        *("RIS", "VXX:IBRI0", "QVX:IBRI0", "VXX:IPRI0", "QVX:IPRI0"),
    }


@pytest.mark.parametrize("model", ["pt_rz470", "pt_rw430", "pt_rz370", "pt_rw330"])
async def test_the_serial_settings_over_the_lan(bench, model):
    rig = await bench.add(model, via="lan", phase="on")

    await walk(rig, [c for c in MODELS[model].table if c.menu == "link"])

    projector = rig.projector
    assert (projector.projector_id, projector.baudrate) == (64, 38400)
    assert projector.parity == "O"


@pytest.mark.parametrize(
    ("emulated", "data", "keys", "inputs"),
    [
        ("pt_ae8000", {}, "", "hdmi_1 hdmi_2 hdmi_3 component_1 rgb_1 s_video video"),
        ("pt_f300nt", {}, "lamp_hours projector_hours mac_address", "rgb_2 network"),
        (
            "pt_dz12000",
            {"projector_id": "all"},
            "lamp_hours lamp_2_hours lamp_3_hours lamp_4_hours projector_hours",
            "aux dvi",
        ),
        (
            "pt_rz470",
            {"projector_id": "all"},
            "volume intake_temperature model_name serial_number firmware",
            "computer_1 digital_link_hdmi_2 hdmi_1",
        ),
    ],
)
async def test_the_generic_profile(bench, emulated, data, keys, inputs):
    generic = MODELS["panasonic_generic"]
    rig = await bench.add(emulated, phase="on", data={"model": generic.key, **data})
    walked = ["input", "av_mute", "freeze", "picture_mode", *keys.split()]

    await walk(
        rig,
        [generic.commands[key] for key in walked],
        values={"input": inputs.split(), "picture_mode": ["dynamic"]},
    )


@pytest.mark.parametrize("model", AMBIGUOUS)
async def test_what_is_offered_in_standby_works_there(bench, model):
    rig = await bench.add(model)
    projector = rig.projector
    if model != "pt_dz12000":
        projector.values[projector.audio_in_standby] = "+00001"
    commands = [
        command
        for command in MODELS[model].table
        if all(
            "standby" in phases for phases in (command.reads, command.writes) if phases
        )
        and not command.link_setting
    ]

    await walk(rig, commands, values=narrower_values(model, as_printed=False))

    assert projector.phase == "standby"


@pytest.mark.parametrize("digest", ["md5", "sha256"])
async def test_the_everyday_commands_behind_a_password(bench, digest):
    rig = await bench.add(
        "pt_rz470",
        via="lan",
        phase="on",
        port_options={"password": "panasonic", "digest": digest},
        data={"password": "panasonic"},
    )

    await walk(rig, [c for c in MODELS["pt_rz470"].table if c.menu == "basic"])

    assert rig.port.failed_logins == 0
