"""The manuals' own bytes for each encoding, offset and look-alike code."""

import pytest

MEASURED = {"luminance": 1000, "x": 0.313, "y": 0.329}
# fmt: off
# The setting, its value in the menu, and the command. Earlier lines make later ones acceptable.
SETS = {
    "pt_dz12000": [
        ("input", "RGB 1", "IIS:RG1"),
        ("picture_mode", "User", "VPM:USR"),
        ("contrast", -31, "VCN:001"),
        ("brightness", 31, "VBR:063"),
        ("color", 0, "VCO:050"),
        ("tint", 0, "VTN:031"),
        ("color_temperature", "Default", "OTE:10"),
        ("color_temperature", "User 2", "OTE:9"),
        ("white_balance_low_red", -127, "VOR:001"),
        ("white_balance_high_blue", 7, "VHB:007"),
        ("daylight_view", "1", "VXX:DLVI0=+00001"),
        ("dynamic_iris", "User", "OAI:4"),
        ("auto_iris", "3", "OAI:A3"),
        ("manual_iris", 30, "OAI:M30"),
        ("vertical_position", 100, "VTV:0100"),
        ("aspect", "V fit", "VSE:10"),
        ("keystone", 10, "OKS:+010"),
        ("sub_keystone", -10, "OSK:-010"),
        ("geometry_vertical_keystone", -10, "VXX:GMKI1=-00010"),
        ("curved_throw_ratio", 0.7, "VXX:GMCS0=0.70"),
        ("curved_throw_ratio", 16.5, "VXX:GMCS0=16.50"),
        ("blanking_left", 10, "DBL:010"),
        ("aux_dvi_edid", "EDID 2", "OED:2AUX"),
        ("picture_in_picture", "User 1", "OPP:1"),
        ("main_window_size", {"vertical": 10}, "MSV:10"),
        ("sub_window_size", {"both": 100}, "SSZ:100"),
        ("sub_window_size", {"interlocked": True}, "SSL:1"),
        ("main_window_position", {"horizontal": -100}, "MPH:-100"),
        ("lamp_select", "Dual", "LPM:03"),
        ("function_1_assignment", "Disabled", "OFC:-1"),
        ("osd_design", 1, "MOD:0"),
        ("projection_method", "Front ceiling", "OIL:2"),
        ("select_sub_memory", {"signal": 1, "number": 2}, "OCS:01-02"),
        ("digit_5", None, "ONK:5"),
        ("aspect_key", None, "VS1"),
        ("default", None, "OST"),
        ("test_pattern", "Color bars", "OTS:08"),
    ],
    "pt_rz470": [
        ("input", "Digital Link HDMI 1", "IIS:DL1:HD1"),
        ("picture_mode", "Rec. 709", "VPM:709"),
        ("contrast", 10, "VCN:+10"),
        ("brightness", -5, "VBR:-05"),
        ("tint", 0, "VTN:+00"),
        ("balance", 14, "ABL:014"),
        ("balance", -16, "ABL:-16"),
        ("white_balance_low_red", 128, "VOR:128"),
        ("color_temperature_name", "COLORTEMP1", "VXX:NCGS1=COLORTEMP1"),
        ("daylight_view", "1", "VXX:DLVI0=+00003"),
        ("tv_system", "Auto", "VSG:AT1"),
        ("aspect", "Full", "VSE:6"),
        ("keystone", 128, "OKS:128"),
        ("raster_position_horizontal", -2048, "VRH:2952"),
        ("digital_cinema_reality", "Auto", "OPD:0"),
        ("hdmi_signal_level", "Auto", "VXX:HSLI0=+00002"),
        ("digital_link_signal_level", "Auto", "VXX:DKLI1=+00000"),
        ("blending_upper_width", 384, "VXX:EUWI0=+00384"),
        ("non_overlapped_black", {"white": 10}, "VJI:010,000,000,000"),
        ("overlapped_black_lower_interlocked", True, "VXX:EBII4=+00001"),
        ("overlapped_black_right", {"blue": 9}, "VXX:EBBS3=000,000,000,009"),
        ("three_colors_red", {"green": 1}, "VMR:2048,0001,0000"),
        ("target_red", MEASURED, "VXX:CMTS0=01000,0313,0329"),
        ("auto_signal", True, "OSS:1"),
        ("osd_design", 2, "MOD:1"),
        ("osd_position", "Top center", "ODP:4"),
        ("light_power", "Eco save 1", "OLP:6"),
        ("eco_light_power", "Eco save 1", "VXX:LPWI1=+00010"),
        ("av_mute_detection", True, "VXX:ECOI3=+00001"),
        ("standby_mode", "Eco", "VXX:STMI0=+00003"),
        ("brightness_control_mode", "Auto", "VXX:BCMI0=+00001"),
        ("brightness_control_calibration_time", "01:30", "VXX:BTMI1=+00130"),
        ("brightness_control_calibration_time", "00:00", "VXX:BTMI1=+02400"),
        ("brightness_control_calibration_time", "off", "VXX:BTMI1=+00000"),
        ("schedule_sunday", "Program 1", "VXX:SPGI0=+00001"),
        ("schedule_1_slot_01", {"action": "Power on", "time": "08:30"}, "VXX:SCCS1=01110830"),
        ("schedule_1_slot_01", {"action": "Light power eco save 1"}, "VXX:SCCS1=01720830"),
        ("schedule_7_slot_16", {"action": "Digital Link input 10", "time": "0:00"}, "VXX:SCCS7=16BA0000"),
        ("startup_input", "HDMI", "VXX:SISS1=HD1"),
        ("function_1_assignment", "Freeze", "VXX:FNCI0=+00066"),
        ("hdmi_audio_input", "HDMI", "VXX:AINI3=+00003"),
        ("delete_signal", "A1", "ODM:A1"),
    ],
    "pt_f300": [
        ("input", "Computer 1", "IIS:RG1"),
        ("contrast", -32, "VCN:-32"),
        ("brightness", 32, "VBR:032"),
        ("color_temperature", "Default", "OTE:1"),
        ("horizontal_position", -127, "VHP:-127"),
        ("horizontal_position", 126, "VHP:0126"),
        ("aspect", "Through", "VS1:4"),
        ("daylight_view", "On", "VXX:DLVI0=+00002"),
        ("startup_logo", "User", "MLO:2"),
        ("input", "Video", "IIS:VID"),
        ("tv_system", "Auto", "VSG:AUT"),
        ("noise_reduction", True, "VNR:1"),
        ("volume", 7, "AVL:007"),
        ("sxga_mode", "SXGA+", "OSX:1"),
        ("wide_mode", "Auto", "OXG:2"),
        ("audio_in_standby", True, "VXX:ASBI0=+00001"),
        ("page_down", None, "ODP"),
    ],
    "pt_fw300": [("aspect", "Through", "VS1:6"), ("aspect", "H fit", "VS1:3")],
}
# The setting, where the emulator keeps it, the text on the wire, and the value.
READS = {
    "pt_dz12000": [
        ("intake_temperature", "QTM:0", "-020/-004", -20),
        ("optical_module_temperature", "QTM:2", "0120/0248", 120),
        ("lamp_4_hours", "Q$L:4", "0000", 0),
        ("lamp_2_hours", "Q$L:2", "65535", None),
        ("lit_lamps", "LPM", "01", "lamps_1_4"),
        ("serial_number", "QSN", "", None),
        ("input", "IIS", "AU1,SD1", "AU1,SD1"),
    ],
    "pt_rz470": [
        ("ld_g_fan_voltage", "QVX:FNVI1", "+01234", 12.34),
        ("digital_link_minimum_quality", "QVX:DKSI3", "-00255", -255),
        ("digital_link_status", "QVX:DKSI1", "+00003", "ethernet"),
        ("vertical_position", "VTV", "4095", 4095),
        ("av_mute_detection", "VXX:ECOI3", "+00003", True),
        ("tv_system", "VSG", "AT2", "auto"),
        ("test_pattern", "OTS", "32", "code_32"),
        ("schedule_2_slot_03", "VXX:SCCS2=03", "03FF0000", None),
        ("mac_address", "QMA", "AB0102030405", "AB0102030405"),
        ("firmware", "QVX:SVRS0", "1.00.01", "1.00.01"),
    ],
    "pt_f300": [
        ("exhaust_temperature", "QTM:1", "-010/0014", -10),
        ("projector_hours", "QVX:RTMI0", "+00055", 55),
        ("lamp_hours", "Q$L", "0000", None),
        ("balance", "QBL", "-16", -16),
    ],
}
# fmt: on


@pytest.mark.parametrize("model", SETS)
async def test_commands(bench, model):
    rig = await bench.add(model, phase="on", real_spelling=True)
    address = "" if model.startswith("pt_f") else "ADZZ;"

    for setting, value, command in SETS[model]:
        rig.projector.received.clear()
        await rig.set(setting, value, confirm=True)

        frames = [f for f in rig.sent() if f.isascii()]
        sets = [f for f in frames if not f.startswith(f"\x02{address}Q".encode())]
        assert sets == [f"\x02{address}{command}\x03".encode()]


@pytest.mark.parametrize("model", READS)
async def test_replies(bench, model):
    rig = await bench.add(model, phase="on")

    for setting, code, text, value in READS[model]:
        rig.projector.values[code] = text
        assert (setting, await rig.get(setting)) == (setting, value)
