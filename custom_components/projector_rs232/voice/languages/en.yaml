# English. To add a language, copy this file to the language's code and translate it.
# In a phrase, (a|b) is a choice and [a] is optional. Spaces and hyphens do not count.

# The letters that the language has beyond a to z.
letters: ""
# What can follow a name, as in "the projector's volume".
possessives: ["'s", s]
# Whether a room and "projector" can be written as one word.
compounds: false
# Verbs whose second part ends the sentence, under the one word that they are read as.
two_part_verbs: {}
# Sentences that start like this are left to Home Assistant: "add projector to my list".
other_openings: ["[please] (add|remove|remind|broadcast|announce|play)", "(set|start) a timer"]
# With a projector's name, these words show that a plug or a scene is meant.
other_things: [plug, socket, outlet, mains, relay, strip, switch, scene, script, automation]
# Words that Home Assistant's loose matcher takes for any media player in the room. With a
# source, as in "set the TV to HDMI 2", it would set a projector's volume, so we decline.
any_player: [TV, television, player, speaker]
# Names of sources that are also a word for the picture, as in "turn on the video".
also_picture: [video]
# The words that can open a question directly before a name.
questions: [is, are, does, has]
# Sentences that are ours without a word for the projector, as Home Assistant's templates.
nameless:
  - "how many hours ([are] [there] on|does|has) the (lamp|lamps) [have|got|run|done|been used]"
  - "(what are|what is|what's|tell me) the (lamp|lamps) hours"
  - "[load|recall|select|use|switch to|go to|set] [the] lens memory [to|number] {projector_rs232_words}"
  - "(blank|unblank|freeze|unfreeze) the (picture|image|screen)"
  - "(set|change|switch) [the] (input|source) {projector_rs232_words}"
  - "(set|change|switch) [it] to (HDMI|RGB|computer|video) {projector_rs232_words}"
# Numbers that are said in another way than they are spelled out.
numbers: { a hundred: 100, hundred: 100, nought: 0, a couple of: 2, a couple: 2 }

# Each heading gives the roles of its phrases. @KEY names a setting, and the first phrase
# under it is the name in answers. A phrase can stand under several headings.
# A sentence with a word that is not here, and is no name, is declined. So leave out
# whatever changes a request in a way that cannot be carried out: not, and, later, if.
words:
  # Which projector.
  projector: [projector, projecter, video projector]
  projector plural: [projectors]
  all: [all, every, each, every single, all of]
  both: [both, both of]
  here: [this, "[in] here", in this room]
  # Words that change nothing. After "please", a question mark makes no question.
  filler: ["'s", now, right now, just, again, back, over, for me, for us, thanks, thank you,
    hey, hi, ok, okay, oh, um, uh, so, quickly, immediately, right away, straight away, it,
    a bit, a little, a little bit, a touch, a tad, slightly, some, level, setting, value,
    number, called, named, completely, in the house, home assistant, assist]
  please: [please, kindly, "(can|could|would|will) (you|we)", "(can|could|may) i (have|get)",
    "i (want|need|would like) [you] [to]", "(i'd|we'd) like [you] [to]", "we (want|need) [to]",
    "let('s|s| us) [have]", go ahead and, "[it's|it is] time to", give me, would you mind]
  article: [the, my, our, that]
  # Prepositions: "of" leads to a projector or a value, "to" to a value, "by" to a step.
  of: [of, "on", in, for, at, inside]
  to: [to, into, onto, as]
  by: [by]
  # "to or_by" is for a word that means "by" after a verb such as "raise". English has none.
  # Verbs that need other words to say what to do. "Turn" with "up" means the volume.
  # "Select" never does, and "show" takes only a source or a picture mode.
  verb: [set, setting, put, make, change, adjust, get, bring, take, go, keep, have, enter, pop, move]
  turn: [turn, turning, crank, bump, pump, dial, knock, nudge]
  select: [switch, switching, select, choose, pick, use, load, recall, activate, apply, swap, flip,
    flick, call up, bring up, pull up]
  select show: [show, display, project, watch]
  "on": ["on"]
  "off": ["off"]
  verb on: [enable, activate, engage]
  verb off: [disable, deactivate, kill]
  up: [up]
  down: [down]
  # Like "up" and "down", but only with the name of a setting.
  more: [more, higher]
  less: [less, lower]
  verb more: [increase, raise, boost]
  verb less: [decrease, reduce, lower, drop]
  # "Start" turns the projector on. "Shut" turns it off, together with "down" or "off".
  verb start: [start, boot, wake, fire, power up, warm up]
  verb shut: [shut, shutting]
  # Like "off" and "on", but never for the power. "Stop" does not blank the picture.
  verb end stop: [stop]
  verb end: [end, cancel, cut, hide, release, undo, clear, exit, remove]
  verb restore: [restore, show, display, unhide, resume]
  restore: [back]
  verb open: [open]
  verb close: [close, shut]
  power: [power]
  power off: ["standby [mode]", "sleep [mode]", power down]
  power on: ["(from|out of|off) (standby|sleep) [mode]"]
  # Parts of the projector, whose setting follows from the other words.
  sound: [sound, audio, speaker, speakers]
  picture: [picture, image]
  screen: [screen, display]
  shutter: [shutter]
  mode: [mode, preset]
  lamp: [lamp, lamps, bulb, laser, light source]
  # These make a sentence a question.
  hours: [hours, "lamp (time|life)", "(run|running|operating) time", usage, how old, "how long has"]
  status: [status, state, doing, power state]
  faults: ["(error|fault|problem|warning)[s]", wrong, ok, okay, healthy]
  ask: [is, are, does, do, did, has, "what('s|s)", how, "how's", why, whether,
    "(tell|show) me", check, "do you know", let me know, did i leave, did we leave]
  # Directly before the word for a projector, "any" asks about each of them.
  ask any: [which, what]
  aside any: [any]
  ask @volume: [how loud]
  ask @brightness: [how bright]
  ask picture: ["why (is there|do i have|do i get) no (picture|image)"]
  # A state is asked about unless the sentence has a verb: "projector muted".
  state power: [running, ready, warming up, warmed up, cooling, cooling down, cooled down, awake]
  state: [turned, switched, powered]
  state @mute: [muted, silent]
  state @av_mute: [blanked]
  state @freeze: [frozen, paused]
  # Words that only a question may have.
  aside: [still, currently, current, at the moment, already, yet, there, anything, many, much,
    set, left, shut down, been, used, using, selected, active, loaded,
    have, got, run, done, with, if, or, total, clocked, logged, reporting, report, a, an, its]
  aside @input: [showing, displaying, playing, connected]
  # Amounts.
  minus: [minus, negative, "-"]
  plus: [plus, positive, +]
  percent: [percent, "%"]
  steps: ["[a] (step|notch|click|point)", steps, notches, clicks, points]
  lowest: [min, minimum, lowest, all the way down]
  half: [half, halfway]
  highest: [max, maximum, highest, full, all the way up, full blast]
  # Settings. All others go by the names of their entities.
  "@volume": [volume, volume level, loudness]
  "@volume more": [louder]
  "@volume less": [quieter, softer]
  "@mute": [mute, muting, silence]
  verb @mute: [mute, silence]
  verb @mute off: [unmute]
  "@av_mute": [AV mute, "(video|picture) mute", blank, blanking, blackout, "black"]
  verb @av_mute: [blank, blank out, black out]
  verb @av_mute off: [unblank]
  "@freeze": [freeze, freezing, freeze frame]
  verb @freeze: [freeze, "(pause|hold) the (picture|image)"]
  verb @freeze off: [unfreeze, "unpause the (picture|image)"]
  "@input": [source, input, input source, video source]
  "@picture_mode": [picture mode, "(image|display|video) mode", "(picture|image) (preset|profile)"]
  "@lens_memory": [lens memory, "lens (position|preset|memory slot|memory position)"]
  "@brightness": [brightness]
  "@brightness more": [brighter, brighten]
  "@brightness less": [darker, dimmer]
  "@contrast": [contrast]
  "@color": [color, colour, saturation, "(color|colour) saturation"]
  "@color_temperature": [color temperature, colour temperature]
  "@tint": [tint, hue]
  "@sharpness": [sharpness]
  "@sharpness more": [sharper, sharpen]
  "@keystone": [keystone, keystone correction]
  "@zoom": [zoom]
  "@focus": [focus]

# Everyday names of inputs and picture modes, by option. "computer" covers "computer_2".
options:
  computer: [computer, PC]
  video: [video, composite]
  cinema: [movie, film]
  graphic: [graphics]
  dicom_simulation: [DICOM]

# An answer that ends in "_later" completes "held".
answers:
  hint: >-
    Sorry, I didn't understand that, so I changed nothing. You can say "turn on the
    projector", "switch the projector to HDMI", "blank the projector" or "set the
    projector contrast to 5"
  and: and
  or: or
  which_one: "Say that again with the projector's name: {names}"
  not_allowed: You are not allowed to do that
  not_answered_yet: "{name} has not answered yet"
  lacks: "{name} does not have {what}"
  may_lack: "{name} is not known to have {what}"
  a_setting: a {setting} setting
  a_volume: a volume
  a_mute: a mute for its sound alone
  a_av_mute: AV mute
  a_freeze: freeze
  a_picture_mode: picture modes
  a_lens_memory: lens memories
  no_such_input: "{name} has no source called {heard}"
  no_such_picture_mode: "{name} has no picture mode called {heard}"
  no_such_lens_memory: "{name} has no lens memory {heard}"
  it_has: It has {names}
  not_a_number: I cannot set the {setting} of {name} by voice
  volume_range: The volume goes from 0 to 100 percent
  held: "{name} is not ready yet. It will {what} as soon as it can"
  turn_on: Turning on {name}
  turn_on_later: turn on
  turn_off: Turning off {name}
  turn_off_later: turn off
  volume: Set the volume of {name} to {value} percent
  volume_later: set its volume to {value} percent
  volume_up: Turned up {name}
  volume_up_later: turn its volume up
  volume_down: Turned down {name}
  volume_down_later: turn its volume down
  input: Switched {name} to {value}
  input_later: switch to {value}
  picture_mode: Set the picture mode of {name} to {value}
  picture_mode_later: set its picture mode to {value}
  lens_memory: Loading lens memory {value} on {name}
  lens_memory_later: load lens memory {value}
  number: Set the {setting} of {name} to {value}
  number_later: set its {setting} to {value}
  mute_on: Muted {name}
  mute_on_later: mute its sound
  mute_off: Unmuted {name}
  mute_off_later: unmute its sound
  av_mute_on: Blanked {name}
  av_mute_on_later: blank its picture
  av_mute_off: Unblanked {name}
  av_mute_off_later: show its picture
  freeze_on: Froze {name}
  freeze_on_later: freeze its picture
  freeze_off: Unfroze {name}
  freeze_off_later: unfreeze its picture
  is_on: "{name} is on"
  is_off: "{name} is off"
  is_warming: "{name} is warming up"
  is_cooling: "{name} is cooling down"
  is_fault: "{name} has shut down with a fault"
  input_is: "{name} is on {value}"
  value_is: The {setting} of {name} is {value}
  value_unknown: "{name} has not told its {setting}"
  percent: "{value} percent"
  switched_on: "on"
  switched_off: "off"
  mute_is_on: "{name} is muted"
  mute_is_off: "{name} is not muted"
  av_mute_is_on: "{name} is blanked"
  av_mute_is_off: "{name} is not blanked"
  freeze_is_on: "{name} is frozen"
  freeze_is_off: "{name} is not frozen"
  picture_showing: "{name} is showing a picture"
  picture_blanked: "{name} is blanked"
  picture_frozen: "{name} is frozen"
  picture_test_pattern: "{name} is showing a test pattern"
  picture_no_signal: "{name} has no signal"
  faults: "{name} reports: {names}"
  no_faults: "{name} reports no fault"
  faults_unknown: "{name} has not told whether it has a fault"
  has_hours: "{name} has {hours}"
  had_hours: When it last answered, {name} had {hours}
  no_hours: "{name} has not told its hours"
  hours: "{count} hours"
  one_hour: 1 hour
  unknown_hours: unknown hours
  on_its_lamp: on its lamp
  on_lamp: on lamp {number}
  of_use: of use, and no counter for a lamp
