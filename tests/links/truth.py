"""What an emulated projector really holds, by a table that is not the driver's."""

import math

_PANASONIC = {
    "av_mute": ("OSH", {False: "0", True: "1"}),
    "freeze": ("OFZ", {False: "0", True: "1"}),
    "picture_mode": ("VPM", {"standard": "STD", "dynamic": "DYN", "natural": "NAT"}),
}
_SWITCH = {False: 0, True: 1}


def _levels(spelling, offset=0, around=0):
    return {n: format(n + offset, spelling) for n in range(around - 40, around + 41)}


_PLAIN = {n: n for n in range(-40, 60)}

# Per manual and setting: the manual's code, and what it holds for each value.
# Several settings are spelled alike, so that one's reply can pass for another's.
# fmt: off
SETTINGS = {
    "pt_dz12000": _PANASONIC | {
        "input": ("IIS", {"dvi": "DVI", "video": "VID", "rgb_1": "RG1"}),
        "contrast": ("VCN", _levels("03", offset=32)),
        "brightness": ("VBR", _levels("03", offset=32)),
    },
    "pt_rz470": _PANASONIC | {
        "input": ("IIS", {"hdmi": "HD1", "video": "VID", "dvi": "DVI"}),
        "contrast": ("VCN", _levels("+03")),
        "brightness": ("VBR", _levels("+03")),
        "volume": ("AVL", _levels("03", around=20)),
    },
    "pt_f300": _PANASONIC | {
        "input": ("IIS", {"dvi": "DVI", "video": "VID", "computer_1": "RG1"}),
        "contrast": ("VCN", _levels("03")),
        "brightness": ("VBR", _levels("03")),
        "volume": ("QAV", _levels("03", around=20)),
    },
    "pt_ae7000": _PANASONIC | {
        "input": ("IIS", {"hdmi_1": "HD1", "video": "VID", "computer": "RG1"}),
        "picture_mode": ("VPM", {"normal": "NOR", "dynamic": "DYN", "game": "GM1"}),
        "waveform": ("QWM", {"off": "0", "full_scan_y": "1", "full_scan_r": "2"}),
    },
    "dla_g20": {
        "input": ("U1A", {"rgb_1": 3, "video": 1, "s_video": 0}),
        "av_mute": ("U00", _SWITCH),
        "mute": ("U21", _SWITCH),
        "contrast": ("U06", _PLAIN),
        "brightness": ("U07", _PLAIN),
        "volume": ("U20", _PLAIN),
    },
    "jvc_dila": {
        "input": ("IP", {"hdmi_1": "6", "hdmi_2": "7"}),
        "picture_mode": ("PMPM", {"natural": "03", "cinema": "01", "hdr10": "04"}),
        "light_power": ("PMLP", {"low": "0", "high": "1", "middle": "2"}),
        "low_latency": ("PMLL", {False: "0", True: "1"}),
        "e_shift": ("PMUS", {False: "0", True: "1"}),
    },
    "cp_s210": {
        "input": (0x2000, {"rgb": 0, "video": 1, "s_video": 2}),
        "av_mute": (0x3020, _SWITCH),
        "freeze": (0x3002, _SWITCH),
        "mute": (0x2002, _SWITCH),
        "picture_mode": (0x30A1, {"normal": 0, "cinema": 1, "dynamic": 2}),
        "contrast": (0x2004, _PLAIN),
        "brightness": (0x2003, _PLAIN),
        "volume": (0x2001, _PLAIN),
    },
}
# fmt: on
# A home cinema model tells only on from off, so each stands for another phase too.
_UNREPORTED = {"on": "warming", "standby": "cooling"}
_NUMBERS = {"contrast": (1, 2, -3), "brightness": (2, 0, 4), "volume": (17, 19, 22)}


def choices(model, key):
    """Return some values that a user can ask for."""
    return _NUMBERS.get(key) or tuple(SETTINGS[model][key][1])


class Witness:
    """Remembers until when each value was true of an emulated projector."""

    def __init__(self, projector):
        self.projector = projector
        self.settings = SETTINGS[projector.model]
        self._meanings = {
            key: (code, {held: value for value, held in values.items()})
            for key, (code, values) in self.settings.items()
        }
        self._true_until = {}
        self.now = self._look()
        serve = projector.serve

        def serve_and_look(frame, respond):
            serve(frame, respond)
            self.look()

        projector.serve = serve_and_look
        projector.on_change = self.look

    def _look(self):
        values, phase = self.projector.values, self.projector.phase
        return {
            "phase": phase,
            "power": phase in ("warming", "on"),
            **{key: of[values[code]] for key, (code, of) in self._meanings.items()},
        }

    def look(self):
        """Note what has changed."""
        before, self.now = self.now, self._look()
        for fact in before.items() - self.now.items():
            self._true_until[fact] = self.projector.now()

    def change(self, key, value):
        """Set a value as the projector's own remote does."""
        code, values = self.settings[key]
        self.projector.values[code] = values[value]
        self.look()

    def was_true(self, key, value, since):
        """Return whether the projector has held a value at any moment since then."""
        if (
            (self.projector.model, key) == ("pt_ae7000", "phase")
            and value in _UNREPORTED
            and self.was_true(key, _UNREPORTED[value], since)
        ):
            return True
        return (
            self.now[key] == value
            or self._true_until.get((key, value), -math.inf) >= since
        )
