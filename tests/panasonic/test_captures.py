"""Replies of real projectors, held against the table of their sister, the PT-RW430.

The bytes are from packet captures of a PT-DW830E, a PT-DZ13K and a PT-DZ21K2, in
doc/captures of github.com/peschuster/ntcontrol-connection. These are the 116 that answer
a command of our table with anything but a refusal. The values are model-labelled.
"""

from homeassistant.exceptions import HomeAssistantError
import pytest

BLACK = {"white": 0, "red": 0, "green": 0, "blue": 0}


def mix(red, green, blue):
    return {"red": red, "green": green, "blue": blue}


def point(luminance, x, y):
    return {"luminance": luminance, "x": x, "y": y}


# fmt: off
READ = [
    ("model_name", "QID", "DW830E", "DW830E"),
    ("test_pattern", "QTS", "00", "off"),
    ("edge_blending", "QVX:EDBI0", "EDBI0=+00000", False),
    ("blending_marker", "QGM", "0", False),
    ("blending_left", "QGL", "0", False),
    ("blending_left_start", "QEL", "0", 0),
    ("blending_left_width", "QVX:ELWI0", "ELWI0=+00128", 128),
    ("black_border_left_width", "QJL", "0", 0),
    ("blending_upper", "QGU", "0", False),
    ("blending_upper_start", "QEU", "0", 0),
    ("blending_upper_width", "QVX:EUWI0", "EUWI0=+00128", 128),
    ("black_border_upper_width", "QJU", "0", 0),
    ("blending_right", "QGR", "0", False),
    ("blending_right_width", "QVX:ERWI0", "ERWI0=+00128", 128),
    ("black_border_right_width", "QJR", "0", 0),
    ("blending_lower", "QGB", "0", False),
    ("blending_lower_start", "QEB", "0", 0),
    ("blending_lower_width", "QVX:EBWI0", "EBWI0=+00128", 128),
    ("non_overlapped_black_interlocked", "QVX:EBII1", "EBII1=+00001", True),
    ("non_overlapped_black", "QJI", "000,000,000,000", BLACK),
    ("black_border_interlocked", "QVX:EBII2", "EBII2=+00001", True),
    ("overlapped_black_left_interlocked", "QVX:EBII5", "EBII5=+00001", True),
    ("overlapped_black_upper_interlocked", "QVX:EBII3", "EBII3=+00001", True),
    ("overlapped_black_right_interlocked", "QVX:EBII6", "EBII6=+00001", True),
    ("overlapped_black_lower_interlocked", "QVX:EBII4", "EBII4=+00001", True),
    ("overlapped_black_left", "QVX:EBBS2", "EBBS2=000,000,000,000", BLACK),
    ("overlapped_black_upper", "QVX:EBBS0", "EBBS0=000,000,000,000", BLACK),
    ("overlapped_black_lower", "QVX:EBBS1", "EBBS1=000,000,000,000", BLACK),
    ("lit_lamps", "QLS", "2", "lamp_2"),
    ("brightness_control_gain", "QVX:TGAI0", "TGAI0=+00100", 100),
    ("brightness_control_mode", "QVX:BCMI0", "BCMI0=+00000", "off"),
    ("brightness_control_calibration_message", "QVX:BMGI1", "BMGI1=+00001", True),
    ("brightness_control_calibration_time", "QVX:BTMI1", "BTMI1=+00000", "off"),
    ("color_matching", "QVX:CMAI0", "CMAI0=+00000", "off"),
    ("three_colors_red", "QMR", "2048,0000,0000", mix(2048, 0, 0)),
    ("three_colors_green", "QMG", "0000,2048,0000", mix(0, 2048, 0)),
    ("three_colors_blue", "QMB", "0000,0000,2048", mix(0, 0, 2048)),
    ("seven_colors_red", "QVX:C7CS0", "C7CS0=2048,0000,0000", mix(2048, 0, 0)),
    ("seven_colors_green", "QVX:C7CS1", "C7CS1=0000,2048,0000", mix(0, 2048, 0)),
    ("seven_colors_blue", "QVX:C7CS2", "C7CS2=0000,0000,2048", mix(0, 0, 2048)),
    ("seven_colors_cyan", "QVX:C7CS3", "C7CS3=0000,2048,2048", mix(0, 2048, 2048)),
    ("seven_colors_magenta", "QVX:C7CS4", "C7CS4=2048,0000,2048", mix(2048, 0, 2048)),
    ("seven_colors_yellow", "QVX:C7CS5", "C7CS5=2048,2048,0000", mix(2048, 2048, 0)),
    ("seven_colors_white", "QVX:C7CS6", "C7CS6=2048,2048,2048", mix(2048, 2048, 2048)),
    ("measured_black", "QVX:CMMS0", "CMMS0=00001,0302,0324", point(1, 0.302, 0.324)),
    ("measured_red", "QVX:CMMS1", "CMMS1=03300,0653,0340", point(3300, 0.653, 0.34)),
    ("measured_green", "QVX:CMMS2", "CMMS2=15853,0328,0604", point(15853, 0.328, 0.604)),
    ("measured_blue", "QVX:CMMS3", "CMMS3=01986,0144,0064", point(1986, 0.144, 0.064)),
    ("measured_white", "QVX:CMMS4", "CMMS4=32768,0293,0317", point(32768, 0.293, 0.317)),
    ("target_red", "QVX:CMTS0", "CMTS0=01000,0655,0339", point(1000, 0.655, 0.339)),
    ("target_green", "QVX:CMTS1", "CMTS1=01000,0328,0604", point(1000, 0.328, 0.604)),
    ("target_blue", "QVX:CMTS2", "CMTS2=01000,0145,0063", point(1000, 0.145, 0.063)),
    ("target_cyan", "QVX:CMTS3", "CMTS3=01000,0235,0329", point(1000, 0.235, 0.329)),
    ("target_magenta", "QVX:CMTS4", "CMTS4=01000,0293,0143", point(1000, 0.293, 0.143)),
    ("target_yellow", "QVX:CMTS5", "CMTS5=01000,0425,0525", point(1000, 0.425, 0.525)),
    ("target_white", "QVX:CMTS6", "CMTS6=01000,0304,0328", point(1000, 0.304, 0.328)),
    ("three_colors_white", "QMW", "2048", 2048),
    ("input", "QIN", "HD1", "hdmi"),
    ("system_selector", "QRF", "2", "auto"),
    ("aspect", "QSE", "0", "normal"),
    ("vertical_position", "QTV", "0026", 26),
    ("horizontal_position", "QTH", "1720", 1720),
    ("zoom_mode", "QZT", "0", "internal"),
    ("zoom_interlocked", "QZS", "0", False),
    ("zoom_vertical", "QZV", "100", 100),
    ("zoom_horizontal", "QZH", "100", 100),
    ("picture_mode", "QPM", "STD", "standard"),
    ("color_temperature", "QTE", "10", "default"),
    ("color_temperature_name", "QVX:NCGS1", "NCGS1=USER1", "USER1"),
    ("white_balance_low_red", "QOR", "128", 128),
    ("white_balance_low_green", "QOG", "128", 128),
    ("white_balance_low_blue", "QOB", "128", 128),
    ("white_balance_high_red", "QHR", "255", 255),
    ("white_balance_high_green", "QHG", "255", 255),
    ("white_balance_high_blue", "QHB", "255", 255),
    ("daylight_view", "QVX:DLVI0", "DLVI0=+00000", "off"),
    ("sharpness", "QVS", "006", 6),
    ("noise_reduction", "QNS", "1", True),
    ("blanking_upper", "QLU", "000", 0),
    ("blanking_left", "QLL", "000", 0),
    ("blanking_right", "QLR", "000", 0),
    ("blanking_lower", "QLB", "000", 0),
    ("frame_response", "QVX:FDYI0", "FDYI0=+00000", "normal"),
    ("raster_position_vertical", "QRV", "5000", 0),
    ("raster_position_horizontal", "QRH", "5000", 0),
    ("auto_setup_mode", "QAM", "1", "default"),
    ("back_color", "QBC", "1", "black"),
    ("startup_logo", "QLO", "0", "off"),
    ("rgb_1_sync_slice_level", "QVX:STRI0", "STRI0=+00000", "low"),
    ("dvi_sync_slice_level", "QVX:STRI1", "STRI1=+00000", "low"),
    ("dvi_edid", "QED", "3", "edid_3"),
    ("dvi_signal_level", "QVX:DVII0", "DVII0=+00002", "code_2"),
    ("hdmi_signal_level", "QVX:HSLI0", "HSLI0=+00002", "auto"),
    ("osd_position", "QDP", "5", "center"),
    ("osd_design", "QOD", "0", 1),
    ("osd_memory", "QVX:OMYI0", "OMYI0=+00001", True),
    ("input_guide", "QDI", "1", True),
    ("warning_message", "QVX:WMDI0", "WMDI0=+00001", True),
    ("digital_link_signal_level", "QVX:DKLI1", "DKLI1=+00000", "auto"),
    ("projection_method", "QSP", "2", "front_ceiling"),
    ("cooling_condition", "QDR", "9", "code_9"),
    ("standby_mode", "QVX:STMI0", "STMI0=+00000", "normal"),
    ("no_signal_shut_off", "QAF", "00", "disabled"),
    ("time_zone_code", "QCT", "2019092916014827", "27"),
    ("eco_light_power", "QVX:LPWI1", "LPWI1=+00001", "low"),
    ("startup_input", "QVX:SISS1", "SISS1=LSU", "last_used"),
    ("screen_format", "QSF", "1", "16_9"),
    ("screen_position", "QVX:VSPI0", "VSPI0=+00000", 0),
]
ECHOED = [
    ("test_pattern", "focus", "OTS:07"),
    ("test_pattern", "off", "OTS:00"),
    ("av_mute", True, "OSH:1"),
    ("av_mute", False, "OSH:0"),
]
# All four gave 032, the center of their own 001 to 063. Our manual counts from -31 to +31.
OFFSET = {"contrast": "QVR", "brightness": "QVB", "color": "QVC", "tint": "QVT"}
# fmt: on


def always_answer(rig, request, reply):
    rig.projector.mishaps.clear()
    frame = f"\x02{reply}\x03".encode()
    rig.projector.answer_next(f"{request}\x03".encode(), frame, times=float("inf"))


async def test_captured_replies_are_read(bench):
    rig = await bench.add("pt_rw430", phase="on", settle=5)

    for setting, request, reply, value in READ:
        always_answer(rig, request, reply)
        assert (setting, await rig.get(setting)) == (setting, value)

    for setting, value, echo in ECHOED:
        always_answer(rig, echo, echo)
        await rig.set(setting, value)
        assert f"\x02ADZZ;{echo}\x03".encode() in rig.sent()


@pytest.mark.parametrize("reply", ["032", "025"])
async def test_another_models_offset_is_not_guessed(bench, reply):
    rig = await bench.add("pt_rw430", phase="on", settle=5)

    for setting, request in OFFSET.items():
        always_answer(rig, request, reply)
        with pytest.raises(HomeAssistantError):
            await rig.get(setting)
