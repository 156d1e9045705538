"""What an emulated projector really holds, by a table that is not the driver's."""

import math
import re

POWER = "power"
KEY = "key"
LENS = "lens"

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
    "pt_ae8000": _PANASONIC | {
        "input": ("IIS", {"hdmi_1": "HD1", "hdmi_2": "HD2", "video": "VID"}),
        "picture_mode": ("VPM", {"NOR": "NOR", "dynamic": "DYN"}),
    },
    "pt_current": _PANASONIC | {
        "input": ("IIS", {"hdmi_1": "HD1", "hdmi_2": "HD2", "dvi": "DVI"}),
        "mute": ("AMT", {False: "0", True: "1"}),
        "volume": ("AVL", _levels("03", around=20)),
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
    "cp_later": {
        "input": (0x2000, {"computer_1": 0, "video": 1, "hdmi_1": 3}),
        "av_mute": (0x20A0, _SWITCH),
        "freeze": (0x3002, _SWITCH),
        "mute": (0x2002, _SWITCH),
        "picture_mode": (0x30BA, {"normal": 0, "cinema": 1, "dynamic": 4}),
        "volume": (0x2050, _PLAIN),
    },
}
# Per manual: a key that must never be repeated, its code, and the power's and the lens's codes.
_PANASONIC_CODES = ("menu", "OMN", "PON|POF", r"\xb1|LNSI")
_OTHER_CODES = {
    "dla_g20": ("auto_setup", "U2A", "U0F", "U13"),
    "jvc_dila": ("menu", "RC732E", "PW", "IN[FZS]"),
    "cp_s210": ("auto_setup", "200A", "6000", "240[0-3]"),
    "cp_later": ("lens_focus_plus", "2400", "6000", "240[1-3]"),
}
# fmt: on
# The settings that are set by other codes than the emulator holds them under.
_SET_CODES = {"QAV": "AVL|AU[UD]", "QWM": "OWM", "20A0": "20A0|3020"}
# A home cinema model tells only on from off, so each stands for another phase too.
_UNREPORTED = {"on": "warming", "standby": "cooling"}
_NUMBERS = {"contrast": (1, 2, -3), "brightness": (2, 0, 4), "volume": (17, 19, 22)}


def _set_codes(code):
    text = f"{code:04X}" if isinstance(code, int) else code
    return _SET_CODES.get(text, text)


def choices(model, key):
    """Return some values that a user can ask for."""
    return _NUMBERS.get(key) or tuple(SETTINGS[model][key][1])


class Witness:
    """Remembers until when each value was true of an emulated projector.

    It passes each write on: what it is for, and the value if it has changed one.
    """

    def __init__(self, projector, on_write=lambda *write: None):
        self.projector = projector
        self.settings = SETTINGS[projector.model]
        self.key, *codes = _OTHER_CODES.get(projector.model, _PANASONIC_CODES)
        self._codes = dict(zip((KEY, POWER, LENS), codes, strict=True)) | {
            key: _set_codes(code) for key, (code, _) in self.settings.items()
        }
        self._meanings = {
            key: (code, {held: value for value, held in values.items()})
            for key, (code, values) in self.settings.items()
        }
        self.tells_warming = not projector.model.startswith("pt_ae")
        self._true_until = {}
        self._on_write = on_write
        self._receive = projector.receive
        self.now = self._look()
        projector.receive = self._watch
        projector.on_change = self.look

    def _watch(self, frame, respond):
        projector, before = self.projector, self.now
        is_refused = any(
            mishap.kind != "reply" and mishap.matching in frame
            for mishap in projector.mishaps
        )
        self._receive(frame, respond)
        self.look()
        if projector.is_addressed(frame) and not projector.is_query(frame):
            key = self._subject(frame)
            value = None if self.now.get(key) == before.get(key) else self.now[key]
            self._on_write(frame, key, value, is_refused or before["phase"] != "on")

    def _subject(self, frame):
        is_binary = self.projector.model.startswith("cp_")
        text = frame[10:8:-1].hex().upper() if is_binary else frame.decode("latin-1")
        return next((k for k, c in self._codes.items() if re.search(c, text)), None)

    def _look(self):
        values, phase = self.projector.values, self.projector.phase
        return {
            "phase": phase,
            POWER: phase in ("warming", "on"),
            **{key: of[values[code]] for key, (code, of) in self._meanings.items()},
        }

    def look(self):
        """Note what has changed."""
        before, self.now = self.now, self._look()
        if before != self.now:
            for fact in before.items() - self.now.items():
                self._true_until[fact] = self.projector.now()

    def change(self, key, value):
        """Set a value as the projector's own remote does."""
        code, values = self.settings[key]
        self.projector.values[code] = values[value]
        self.look()

    def is_step(self, key):
        """Return whether a setting passes through other values on its way."""
        model = self.projector.model
        return key in _NUMBERS and (model.startswith("cp_") or model == "pt_f300")

    def was_true(self, key, value, since):
        """Return whether the projector has held a value at any moment since then."""
        if (
            not self.tells_warming
            and key == "phase"
            and value in _UNREPORTED
            and self.was_true(key, _UNREPORTED[value], since)
        ):
            return True
        return (
            self.now[key] == value
            or self._true_until.get((key, value), -math.inf) >= since
        )
