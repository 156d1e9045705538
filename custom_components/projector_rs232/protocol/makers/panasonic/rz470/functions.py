"""The three function buttons, and what they can be set to (appendix 4.1)."""

from ....table import Command, menu
from ..wires import choice

# fmt: off
_FUNCTIONS = {
    0: "Disabled", 1: "Picture", 2: "Position", 3: "Advanced menu", 4: "Language", 5: "3D settings",
    6: "Display option", 7: "Projector setup", 8: "Test pattern", 9: "Signal list", 10: "Security",
    11: "Network", 12: "Digital Link", 13: "Picture mode", 14: "Contrast", 15: "Brightness",
    16: "Color", 17: "Tint", 18: "Color temperature", 19: "White gain", 20: "Daylight view",
    21: "Sharpness", 22: "Noise reduction", 23: "System selector", 24: "Shift", 25: "Aspect",
    26: "Zoom", 27: "Clock phase", 28: "Keystone", 29: "Zoom mode", 30: "Zoom interlocked",
    31: "Zoom vertical", 32: "Zoom horizontal", 33: "Zoom both", 34: "Digital cinema reality",
    35: "Blanking", 36: "Input resolution", 37: "Clamp position", 38: "Edge blending",
    39: "Frame response", 40: "Raster position", 41: "Blanking upper", 42: "Blanking lower",
    43: "Blanking left", 44: "Blanking right", 45: "Total dots", 46: "Display dots",
    47: "Total lines", 48: "Display lines", 49: "3D mode", 50: "DLP Link", 51: "3D sync",
    52: "3D input format", 53: "Color matching", 54: "Screen setting", 55: "Auto signal",
    56: "Auto setup", 57: "Computer in", 58: "DVI in", 59: "HDMI in", 60: "Digital Link in",
    61: "On-screen display", 62: "Back color", 63: "Startup logo", 64: "Closed caption setting",
    65: "Sub memory", 66: "Freeze", 67: "AV mute", 68: "Screen format", 69: "Screen position",
    70: "Auto setup mode", 71: "Auto setup display dots", 72: "RGB 1 sync slice level",
    73: "DVI signal type", 74: "DVI EDID", 75: "DVI signal level", 76: "DVI sync slice level",
    77: "HDMI signal level", 78: "Digital Link signal level", 79: "OSD position", 80: "OSD design",
    81: "OSD memory", 82: "Input guide", 83: "Warning message", 84: "Closed caption",
    85: "Closed caption mode", 89: "Projector ID", 90: "Projection method", 91: "Cooling condition",
    92: "Eco management", 93: "Schedule", 94: "Startup input", 95: "Digital Link input",
    96: "RS-232C", 97: "Audio setting", 98: "Status", 99: "Date and time", 100: "Initial startup",
    101: "Light power", 102: "Auto power save", 103: "Ambient light detection",
    104: "Signal detection", 105: "AV mute detection", 106: "No signal shut-off",
    107: "Standby mode", 108: "Eco level display", 109: "RS-232C input", 110: "Baud rate",
    111: "Parity", 112: "Emulation", 113: "Volume", 114: "Balance", 115: "Audio in standby",
    116: "HDMI audio input", 117: "Digital Link audio input", 118: "Time zone", 119: "Adjust clock",
    120: "Digital Link mode", 121: "Digital Link setup", 122: "Digital Link status",
    123: "Network setup", 124: "Network control", 125: "Network status",
}
# fmt: on
_3D_AND_BLENDING = (5, 38, 49, 50, 51, 52)
_SCREEN = (54, 68, 69)


def function_buttons(*, installation: bool, wide: bool) -> tuple[Command, ...]:
    """Declare the buttons, without the menus that the model lacks."""
    lacking = (*(() if installation else _3D_AND_BLENDING), *(() if wide else _SCREEN))
    functions = {code: name for code, name in _FUNCTIONS.items() if code not in lacking}
    return menu(
        "setup",
        *(
            choice(
                f"function_{key}_assignment", f"FNCI{key - 1}", functions, standby=True
            )
            for key in (1, 2, 3)
        ),
    )
