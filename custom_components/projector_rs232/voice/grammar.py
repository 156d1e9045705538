"""Turns one reading of a sentence into a request, if every word has a part in it.

Word order differs between languages and speakers, so the rules look at which roles
occur, and at a word's neighbours only where its place changes the meaning. A word
that is left over, such as a time or a second value, rejects the reading.
"""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from ..protocol import INPUT, POWER
from .target import NotUnderstoodError, Target, need, neighbour, target_of
from .words import Meaning, Reading, Role


class IntentType(StrEnum):
    """The intents, which users' own sentences can name too."""

    SET_POWER = "ProjectorSetPower"
    SET_VOLUME = "ProjectorSetVolume"
    MUTE = "ProjectorMute"
    SET_SOURCE = "ProjectorSetSource"
    SET_PICTURE_MODE = "ProjectorSetPictureMode"
    LOAD_LENS_MEMORY = "ProjectorLoadLensMemory"
    ADJUST_PICTURE = "ProjectorAdjustPicture"
    STEP = "ProjectorStep"
    BLANK = "ProjectorBlank"
    FREEZE = "ProjectorFreeze"
    GET_LAMP_HOURS = "ProjectorGetLampHours"
    GET_STATE = "ProjectorGetState"
    SENTENCE = "ProjectorSentence"


@dataclass(frozen=True)
class Request:
    """What a sentence asks, and of which projectors."""

    target: Target
    intent: IntentType
    slots: tuple[tuple[str, Any], ...]


type _Action = tuple[IntentType, dict[str, Any]]

LEVELS = {Role.LOWEST: 0.0, Role.HALF: 0.5, Role.HIGHEST: 1.0}
_NAMES = (Role.SOURCE_NAME, Role.MODE_NAME, Role.UNKNOWN)
_VALUES = (Role.NUMBER, *LEVELS, *_NAMES)
_VERBS = (Role.VERB, Role.TURN, Role.SELECT)
_SWITCHING = (Role.TURN, Role.SELECT, Role.OFF, Role.SHUT, Role.START)
_NUMBERS_OF_THINGS = range(1, 11)
_OURS = (Role.PROJECTOR, Role.NAME)
_DIRECTIONS = {Role.UP: 1, Role.MORE: 1, Role.DOWN: -1, Role.LESS: -1}
_TOGGLES = {
    "mute": (IntentType.MUTE, "mute"),
    "av_mute": (IntentType.BLANK, "blank"),
    "freeze": (IntentType.FREEZE, "freeze"),
}
# The roles that say nothing about what is to be done.
_FRAME = frozenset(
    {Role.PROJECTOR, Role.PLURAL, Role.ALL, Role.BOTH, Role.HERE, Role.NAME, Role.AREA}
    | {Role.FLOOR, Role.FILLER, Role.PLEASE, Role.ARTICLE, Role.OF, Role.TO, *_VERBS}
    | {Role.OR_BY, Role.STOP}
)
_NO_OBJECT = (Role.ON, Role.OFF, Role.UP, Role.DOWN, Role.BY, Role.PLEASE, *_VERBS)


def request_of(reading: Reading, *, has_question_mark: bool) -> Request:
    """Return the request, or raise NotUnderstoodError."""
    target = target_of(reading)
    words = _Words(reading)
    if words.is_question(has_question_mark=has_question_mark):
        intent, slots = words.question()
    else:
        intent, slots = words.command()
    # Without a word for the projector, "cinema mode" or "the input" could be a TV's.
    is_plainly_ours = words.settings - {INPUT, "volume", "mute"} or words.has(
        Role.HOURS
    )
    need(target.is_mentioned or is_plainly_ours)
    return Request(target, intent, tuple(slots.items()))


class _Words:
    """The words of a reading that say what is wanted."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._roles = frozenset().union(*(word.roles for word in reading))
        self._values = [i for i, word in enumerate(reading) if word.has(*_VALUES)]
        self.settings = {word.setting for word in reading if word.setting}

    def has(self, *roles: Role) -> bool:
        return not self._roles.isdisjoint(roles)

    def _only(self, *roles: Role) -> bool:
        """Return whether these roles account for all that was said."""
        return self._roles <= _FRAME.union(roles)

    def _setting(self) -> str | None:
        # "Mute the volume", and "mute the picture".
        settings = (
            self.settings - {"volume"} if "mute" in self.settings else self.settings
        )
        if settings == {"mute"} and self.has(Role.PICTURE, Role.SCREEN):
            return "av_mute"
        need(len(settings) <= 1)
        return next(iter(settings), None)

    def is_question(self, *, has_question_mark: bool) -> bool:
        if self.has(Role.ASK, Role.HOURS, Role.STATUS, Role.FAULTS):
            return True
        unsure = has_question_mark or self.has(Role.STATE)
        return unsure and not self.has(*_VERBS, Role.PLEASE)

    def question(self) -> _Action:
        need(not self.has(*_VERBS, Role.UNKNOWN))
        if self.has(Role.HOURS) and not self.settings:
            return IntentType.GET_LAMP_HOURS, {}
        need(not self.has(Role.LAMP, Role.HOURS))
        topic = self._setting()
        for role, about in (
            (Role.FAULTS, "faults"),
            (Role.SOURCE_NAME, INPUT),
            (Role.MODE_NAME, "picture_mode"),
            (Role.SOUND, "mute" if self.has(Role.ON, Role.OFF) else "volume"),
            (Role.SHUTTER, "av_mute"),
            (Role.MODE, POWER if self.has(Role.POWER) else "picture_mode"),
            (Role.PICTURE, "picture"),
        ):
            if topic is None and self.has(role):
                topic = about
        if topic is None:
            need(not self.has(Role.SCREEN, *_VALUES))
            need(self.has(Role.ON, Role.OFF, Role.POWER, Role.STATUS, Role.SHUT))
        return IntentType.GET_STATE, {"about": topic or POWER}

    def command(self) -> _Action:
        reading = self._reading
        for index, word in enumerate(reading):
            # A preposition needs an object. Otherwise "on" is the opposite of "off".
            if word.roles and word.roles <= {Role.OF, Role.TO, Role.OR_BY}:
                after = neighbour(reading, index, 1, skip=(Role.ARTICLE, Role.FILLER))
                need(after.roles or after.setting)
                need(
                    not after.has(*_NO_OBJECT)
                    or after.has(Role.POWER)
                    or after.setting
                    or (word.has(Role.TO) and after.has(Role.ON, Role.OFF))
                )
        need(len(self._values) <= 1)
        setting = self._setting()
        if self._values:
            return self._with_value(setting, self._values[0])
        if action := self._power() if setting is None else None:
            need(not self._has_verb_as_noun())
            return action
        if self.has(*_DIRECTIONS):
            return self._step(setting, 1, in_percent=False)
        return self._toggle(setting)

    def _has_verb_as_noun(self) -> bool:
        """Return whether a second verb names a thing: "turn off the projector switch"."""
        return any(
            word.has(Role.TURN, Role.SELECT)
            and neighbour(self._reading, index, -1, skip=(Role.FILLER,)).has(*_OURS)
            and any(w.has(*_SWITCHING) for w in self._reading[:index])
            for index, word in enumerate(self._reading)
        )

    def _is_on(self, on: tuple[Role, ...], off: tuple[Role, ...]) -> bool | None:
        # Two negatives, as in "turn off standby", are not guessed at.
        offs = sum(word.has(*off) for word in self._reading)
        need(offs + self.has(*on) <= 1)
        return None if offs + self.has(*on) == 0 else not offs

    def _power(self) -> _Action | None:
        if self.has(Role.START) and self._only(Role.START, Role.UP, Role.ON):
            return IntentType.SET_POWER, {"on": True}
        if self.has(Role.SHUT) and self._only(Role.SHUT, Role.DOWN, Role.OFF):
            need(self.has(Role.DOWN, Role.OFF))
            return IntentType.SET_POWER, {"on": False}
        if self.has(Role.POWER) and self._only(Role.POWER, Role.UP, Role.DOWN):
            # "Power it down", but not "turn the power down".
            need(not self.has(*_VERBS) and self.has(Role.UP) != self.has(Role.DOWN))
            return IntentType.SET_POWER, {"on": self.has(Role.UP)}
        on = self._is_on((Role.ON,), (Role.OFF,))
        if on is None or not self._only(Role.POWER, Role.ON, Role.OFF, Role.STATE):
            return None
        return IntentType.SET_POWER, {"on": on}

    def _toggle(self, setting: str | None) -> _Action:
        ons, offs = (Role.ON, Role.RESTORE), (Role.OFF, Role.END)
        if self.has(Role.SHUTTER) and setting is None:
            setting, ons, offs = "av_mute", (Role.ON, Role.CLOSE), (Role.OFF, Role.OPEN)
        on = self._is_on(ons, offs)
        if setting in _TOGGLES:
            seen = (Role.PICTURE, Role.SCREEN, Role.SHUTTER)
            parts = (Role.SOUND,) if setting == "mute" else seen
            need(self._only(*ons, *offs, *parts, Role.MODE, Role.STATE))
            need(not self.has(Role.RESTORE))
            intent, slot = _TOGGLES[setting]
            return intent, {slot: on is not False}
        need(on is not None)
        if setting == "volume" or (setting is None and self.has(Role.SOUND)):
            need(self._only(*ons, *offs, Role.SOUND, Role.SHUT, Role.STATE))
            return IntentType.MUTE, {"mute": not on}
        # "Stop the picture" could mean freeze as well as blank.
        need(setting is None and self.has(Role.PICTURE) and not self.has(Role.STOP))
        need(self._only(*ons, *offs, Role.PICTURE, Role.SHUT, Role.STATE))
        return IntentType.BLANK, {"blank": not on}

    def _number_setting(self, setting: str | None, *, may_be_volume: bool) -> str:
        """Return the setting that a number or a step is for."""
        need(setting or may_be_volume or self.has(Role.SOUND))
        need(setting not in _TOGGLES)
        setting = setting or "volume"
        part = Role.SOUND if setting == "volume" else Role.PICTURE
        amounts = (Role.BY, Role.MINUS, Role.PLUS, Role.PERCENT, Role.STEPS)
        need(self._only(*_VALUES, *_DIRECTIONS, *amounts, part))
        return setting

    def _signs(self) -> set[int]:
        return {sign for role, sign in _DIRECTIONS.items() if self.has(role)}

    def _is_turned(self) -> bool:
        # "Turn it up" is about the volume, but "set it up" and "lower it" are not.
        return self.has(Role.TURN) and self.has(Role.UP, Role.DOWN)

    def _step(self, setting: str | None, size: float, *, in_percent: bool) -> _Action:
        signs = self._signs()
        need(len(signs) == 1 and not self.has(Role.MINUS, Role.PLUS))
        need(size > 0 and size == int(size))
        setting = self._number_setting(setting, may_be_volume=self._is_turned())
        need(setting not in (INPUT, "picture_mode", "lens_memory"))
        slots = {"setting": setting, "by": signs.pop() * int(size)}
        if self.has(Role.PERCENT) or (in_percent and setting == "volume"):
            slots["percent"] = True
        return IntentType.STEP, slots

    def _with_value(self, setting: str | None, index: int) -> _Action:
        reading = self._reading
        value = reading[index]
        before = neighbour(reading, index, -1, skip=(Role.MINUS, Role.PLUS))
        after = neighbour(reading, index, 1)
        # "The cinema projector" and "projector 2" are names, though of none of ours.
        need(not after.has(Role.PROJECTOR))
        if value.has(Role.OR_PICTURE) and before.has(Role.ARTICLE, Role.OF):
            # "Turn on the video" is not about the source of that name.
            need(setting or self._is_led_to(index))
        if value.has(*_NAMES):
            return self._named_value(setting, value, before)
        if value.has(Role.NUMBER):
            need(not before.has(Role.PROJECTOR, Role.ARTICLE))
        else:
            before = neighbour(reading, index, -1, skip=(Role.ARTICLE,))
        signs = self._signs()
        is_led_to = before.has(Role.TO) and not (signs and before.has(Role.OR_BY))
        is_aim = is_led_to or not value.has(Role.NUMBER)
        if signs and not value.has(Role.NUMBER):
            # "Down half" and "down to the maximum" tell how far to go, not where.
            ends = {Role.LOWEST: {-1}, Role.HIGHEST: {1}}
            wanted = next((ends[role] for role in ends if value.has(role)), None)
            need(signs == wanted if wanted else is_led_to)
        if signs and not is_aim:
            need(not before.has(Role.OF))
            # In "à moins 5", the word for "less" is a minus sign.
            is_sign = before.has(Role.MORE, Role.LESS) and not before.setting
            lead = neighbour(reading, index - 1, -1)
            need(not (is_sign and lead.has(Role.TO, Role.OF)))
            return self._step(setting, value.value, in_percent=not self.has(Role.STEPS))
        need(not self.has(Role.BY, Role.STEPS))
        # "Volume plus 5" could be a step as well as a level.
        need(is_aim or not self.has(Role.PLUS))
        return self._level(setting, value, is_aim=is_aim)

    def _is_led_to(self, index: int) -> bool:
        """Return whether a preposition leads to a word, unlike the "on" of "turn on"."""
        skipped = (Role.ARTICLE, Role.FILLER)
        words = [word for word in self._reading[:index] if not word.has(*skipped)]
        *_, first, last = Meaning(), Meaning(), *words
        return last.has(Role.TO) or (last.has(Role.OF) and not first.has(*_VERBS))

    def _level(self, setting: str | None, value: Meaning, *, is_aim: bool) -> _Action:
        level = next((role for role in LEVELS if value.has(role)), None)
        number = 100 * LEVELS[level] if level else value.value
        number *= -1 if self.has(Role.MINUS) else 1
        # "Set the projector to 2" could mean an input or a lens memory.
        is_share = bool(level) or self.has(Role.PERCENT) or self._is_turned()
        is_plain = is_share or number not in _NUMBERS_OF_THINGS
        may_be_volume = is_aim and is_plain and not self.has(Role.SELECT)
        setting = self._number_setting(setting, may_be_volume=may_be_volume)
        if setting == "volume":
            return IntentType.SET_VOLUME, {"volume_level": number}
        said = f"{number:g} %" if self.has(Role.PERCENT) else f"{number:g}"
        return _setting_to(setting, level or said)

    def _named_value(
        self, setting: str | None, value: Meaning, before: Meaning
    ) -> _Action:
        need(self._only(*_NAMES, Role.OR_PICTURE, Role.SHOW, Role.MODE, Role.PICTURE))
        if setting is None and self.has(Role.MODE, Role.PICTURE):
            setting = "picture_mode"
        if value.has(Role.SOURCE_NAME):
            need(setting in (None, INPUT))
            return _setting_to(INPUT, value.value)
        if value.has(Role.MODE_NAME):
            need(setting in (None, "picture_mode"))
            return _setting_to("picture_mode", value.value)
        need(before.has(Role.TO, Role.OF, Role.MODE) or before.setting)
        need(setting or before.has(Role.TO) or self.has(Role.VERB, Role.SELECT))
        if setting in ("volume", *_TOGGLES):
            raise NotUnderstoodError
        return _setting_to(setting or INPUT, value.value)


def _setting_to(setting: str, value: str) -> _Action:
    if setting == INPUT:
        return IntentType.SET_SOURCE, {"source": value}
    if setting == "picture_mode":
        return IntentType.SET_PICTURE_MODE, {"picture_mode": value}
    if setting == "lens_memory":
        return IntentType.LOAD_LENS_MEMORY, {"memory": value}
    return IntentType.ADJUST_PICTURE, {"setting": setting, "value": value}
