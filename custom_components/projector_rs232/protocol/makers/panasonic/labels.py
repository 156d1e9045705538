"""Codes that mean the same on every series, with their labels."""

from collections.abc import Mapping


def only(labels: Mapping[str, str], codes: str) -> dict[str, str]:
    """Return the part of a list that a model has."""
    return {code: labels[code] for code in codes.split()}


# fmt: off
DIGITAL_LINK_INPUTS = {
    "DL1": "Digital Link", "DL1:HD1": "Digital Link HDMI 1", "DL1:HD2": "Digital Link HDMI 2",
    "DL1:PC1": "Digital Link Computer 1", "DL1:PC2": "Digital Link Computer 2",
    "DL1:VID": "Digital Link Video", "DL1:SVD": "Digital Link S-Video",
}
INPUTS = {
    "HDM": "HDMI", "HD1": "HDMI 1", "HD2": "HDMI 2", "HD3": "HDMI 3", "DVI": "DVI",
    "RG1": "RGB 1", "RG2": "RGB 2", "PC1": "Computer 1", "PC2": "Computer 2",
    "VID": "Video", "VD1": "Video 1", "VD2": "Video 2", "SVD": "S-Video", "SCT": "SCART",
    "YUV": "Component", "CP1": "Component 1", "CP2": "Component 2", "SD1": "SDI 1", "SD2": "SDI 2",
    "AUX": "AUX", "NWP": "Network", "PA1": "Panasonic application", "MC1": "Miracast",
    "MG1": "Mirroring", "MV1": "Memory viewer", "DP1": "DisplayPort", **DIGITAL_LINK_INPUTS,
}
_SOCKETS = {"SD": "SDI", "OP": "optical SDI", "HD": "HDMI", "DV": "DVI", "DP": "DisplayPort"}
SLOT_INPUTS = {
    f"AU{slot},{code}": f"Slot {slot} {_SOCKETS[code[:2]]} {code[2]}"
    for slot, own in ((1, "HD1 HD2 DV1 DV2 DP1 DP2"), (2, "HD3 HD4 DV3 DV4 DP3 DP4"))
    for code in f"SD1 SD2 SD3 SD4 OP1 OP2 {own}".split()
}
PICTURE_MODES = {
    "STD": "Standard", "NAT": "Natural", "DYN": "Dynamic", "CIN": "Cinema", "GRA": "Graphic",
    "USR": "User", "BBD": "Blackboard", "DIC": "DICOM simulation", "709": "Rec. 709", "WBD": "Whiteboard",
}
TV_SYSTEMS = {"NTS": "NTSC", "N44": "NTSC 4.43", "PAL": "PAL", "PAM": "PAL-M", "PAN": "PAL-N", "SEC": "SECAM"}
FIRST_LANGUAGES = {
    "ENG": "English", "DEU": "German", "FRA": "French", "ESP": "Spanish", "ITL": "Italian",
    "JPN": "Japanese", "CHI": "Chinese", "RUS": "Russian", "KOR": "Korean",
}
MORE_LANGUAGES = {
    **FIRST_LANGUAGES, "POR": "Portuguese", "SVE": "Swedish", "NOR": "Norwegian", "DAN": "Danish",
    "POL": "Polish", "CES": "Czech", "MAG": "Hungarian", "THA": "Thai",
}
ALL_LANGUAGES = {
    **MORE_LANGUAGES, "NLD": "Dutch", "FIN": "Finnish", "RUM": "Romanian", "TUR": "Turkish",
    "ARA": "Arabic", "KAZ": "Kazakh", "VIE": "Vietnamese",
}
PROJECTION_METHODS = {0: "Front floor", 1: "Rear floor", 2: "Front ceiling", 3: "Rear ceiling"}
CAPTION_MODES = {0: "Off", 1: "CC1", 2: "CC2", 3: "CC3", 4: "CC4"}
ASPECTS = {1: "4:3", 2: "16:9", 9: "H fit", 10: "V fit"}
FORMATS_3D = {0: "Auto", 1: "Native", 3: "Side by side", 4: "Top and bottom"}
DVI_LEVELS = {0: "0-255", 1: "16-235"}
EDIDS = {1: "EDID 1", 2: "EDID 2"}
# fmt: on
