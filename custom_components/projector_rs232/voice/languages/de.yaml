# German, model-written. en.yaml explains the sections and the roles.
letters: äöüß
possessives: [s]
compounds: true
two_part_verbs:
  aufheben: ["heb[e]", auf]
  einblenden: ["blend[e]", ein]
  ausblenden: ["blend[e]", aus]
  auswählen: ["wähl[e]", aus]
  aufrufen: ["ruf[e]", auf]
  abrufen: ["ruf[e]", ab]
  einfrieren: ["frier[e]", ein]
  auftauen: ["tau[e]", auf]
  anzeigen: ["zeig[e]", an]
  abdunkeln: [dunkle, ab]
  aufdrehen: ["dreh[e]", auf]
  einstellen: ["stell[e]", ein]
other_openings: ["[bitte] (füge|füg|entferne|lösche|erinnere|verkünde|spiele|spiel|schreibe|schreib)"]
other_things: [steckdose, stecker, zwischenstecker, relais, schalter, szene, skript, automatisierung]
any_player: []
also_picture: [Video]
questions: [ist, sind, hat, läuft]
nameless:
  - "wie[ ]viele Stunden hat die Lampe [schon]"
  - "(lade|wähle) [den] (Objektivspeicher|Linsenspeicher|Lens Memory) {projector_rs232_words}"
numbers: { hundert: 100, zwo: 2 }

words:
  projector: [Beamer, Projektor, Projector, Beamers, Projektors, Videoprojektor]
  projector plural: [Projektoren, Beamern, die Beamer]
  projector picture: ["(Beamer|Projektor)bild"]
  projector sound: ["(Beamer|Projektor)ton"]
  projector lamp: ["(Beamer|Projektor)lampe"]
  projector @volume: ["(Beamer|Projektor)lautstärke"]
  projector @input: ["(Beamer|Projektor)(eingang|quelle)"]
  projector @brightness: ["(Beamer|Projektor)helligkeit"]
  all: ["alle[n|r]", "jede(n|r|m)", "sämtliche[n]"]
  both: ["beide[n]"]
  here: [hier, "diese(n|r|m|s)", "in diesem (Raum|Zimmer)"]
  filler: [s, mal, doch, jetzt, sofort, wieder, zurück, einfach, kurz, schnell, danke, mir, uns,
    "für (mich|uns)", hey, hallo, ok, okay, äh, ähm, etwas, "[ein] bisschen", ein wenig, Wert, Stufe,
    Nummer, namens, um, komplett, im Haus]
  please: [bitte, "(kannst|könntest|würdest) du", "(können|könnten|würden) Sie",
    "ich (möchte|will|hätte gern|hätte gerne)"]
  article: [der, die, das, den, dem, des, "mein[en|em|er|es|e]", "unser[en|em|er|es|e]"]
  of: [an, in, bei, von, für, auf]
  of article: [am, im, beim, vom]
  to: [auf, zu, zum, zur, in, ins, nach]
  by: [um]
  verb: ["stell[e|en]", "setz[e|en]", "mach[e|en]", "änder(e|n)", einstellen, "bring[e|en]", "nimm",
    "versetz[e|en]", "fahr[e|en]", "leg[e|en]", "geh[e|en]", "schick[e|en]", Sie]
  turn: ["dreh[e|en]", "regle", regeln]
  select: ["schalt[e|en]", umschalten, umstellen, "wechs(le|el|eln)", "wähl[e|en]", auswählen, "lad[e|en]",
    "aktivier[e|en]", "(nutze|benutze|verwende)", aufrufen, abrufen]
  select show: ["zeig[e|en]"]
  "on": [an, ein]
  "off": [aus, ab]
  verb on: ["(ein|an)schalten", anmachen, anstellen, "aktivier[e|en]"]
  verb off: ["(aus|ab)schalten", ausmachen, "(aus|ab)stellen", "deaktivier[e|en]"]
  up: [hoch, rauf, herauf, nach oben]
  down: [runter, herunter, nach unten]
  turn up: ["(auf|hoch)drehen"]
  turn down: ["(runter|herunter)drehen"]
  more: [mehr, höher]
  less: [weniger, niedriger]
  verb more: ["erhöh[e|en]", anheben]
  verb less: ["verringer[e|n]", "reduzier[e|en]", "senk[e|en]"]
  verb start: ["start[e|en]", hochfahren, "fahr[e]", "weck[e|en]", aufwecken]
  verb shut: ["fahr[e|en]"]
  verb end: ["beend[e|en]", aufheben, ausblenden, "versteck[e|en]"]
  verb end stop: ["stopp[e|en]"]
  verb restore: ["zeig[e|en]", anzeigen, einblenden]
  verb open: ["öffne[n]"]
  verb close: ["schließ[e|en]"]
  power: [Strom]
  power off: ["Standby[modus]", "Bereitschaft[smodus]", Ruhezustand]
  power on: [aus dem Standby]
  sound: [Ton, Sound, Audio, Lautsprecher]
  picture: [Bild, Bildes]
  screen: [Bildschirm]
  shutter: [Shutter, Verschluss]
  mode: [Modus]
  lamp: [Lampe, Lampen, Laser, Lichtquelle]
  hours: ["[Lampen|Betriebs]stunden", "[Lampen]laufzeit", Betriebszeit, wie alt, wie lange]
  status: [Status, Zustand]
  faults: [Fehler, Fehlermeldung, "Störung[en]", "Problem[e]", "Warnung[en]"]
  ask: [ist, sind, hat, haben, was, wie, warum, ob, steht, "sag[e] mir", gibt es, "prüf[e]"]
  ask any: ["welche[r|n|m|s]", wie viele]
  aside any: [irgendein]
  ask power: [läuft, laufen]
  ask @volume: [wie laut]
  ask @brightness: [wie hell]
  state power: [bereit]
  state on: ["(ein|an)geschaltet"]
  state off: ["(aus|ab)geschaltet"]
  state @mute: [stummgeschaltet]
  state @freeze: [eingefroren]
  aside: [noch, schon, gerade, aktuell, "aktuelle[r|n]", momentan, eigentlich, viel, viele, wieviel, wieviele,
    eingestellt, gewählt, ausgewählt, aktiv, geladen, gelaufen, drauf, oder, einen, eine, kein, hoch, läuft,
    nutzt, zeigt]
  minus: [minus, "-"]
  plus: [plus, +]
  percent: [Prozent, "%"]
  steps: ["[eine] Stufe", Stufen, "[einen] Schritt", Schritte]
  lowest: [Minimum, minimal, ganz runter]
  half: [Hälfte, halb, halbe]
  highest: [Maximum, maximal, maximale, voll, volle, ganz hoch]
  "@volume": [Lautstärke]
  "@volume more": [lauter]
  "@volume less": [leiser]
  "@mute": [Stummschaltung, stumm, lautlos, Mute]
  verb @mute: [stummschalten, muten]
  verb @mute off: ["entstumm[e|en]"]
  "@av_mute": [AV-Stummschaltung, AV Mute, Schwarzbild, schwarz, dunkel, Blank, Bildausblendung]
  verb @av_mute: ["(schwärze|schwärzen)", "verdunk(le|eln)", abdunkeln]
  "@freeze": [Standbild, Freeze]
  verb @freeze: [einfrieren]
  verb @freeze off: [auftauen]
  "@input": [Quelle, Eingang, Eingangsquelle, Input, Signalquelle]
  "@picture_mode": [Bildmodus]
  "@lens_memory": [Objektivspeicher, Linsenspeicher, Lens Memory, Objektivposition]
  "@brightness": [Helligkeit]
  "@brightness more": [heller]
  "@brightness less": [dunkler]
  "@contrast": [Kontrast]
  "@color": [Farbe, "[Farb]sättigung"]
  "@color_temperature": [Farbtemperatur]
  "@tint": [Farbton]
  "@sharpness": [Schärfe, Bildschärfe]
  "@sharpness more": [schärfer]
  "@keystone": [Trapezkorrektur, Trapez, Keystone]
  "@zoom": [Zoom]
  "@focus": [Fokus]

options:
  computer: [Computer, PC, Rechner]
  component: [Komponente]
  network: [Netzwerk]
  cinema: [Kino, Film]
  dynamic: [Dynamisch, Dynamik]
  natural: [Natürlich]
  graphic: [Grafik]
  blackboard: [Tafel]
  custom: [Benutzerdefiniert]
  user: [Benutzer]
  game: [Spiel]
  dicom_simulation: [DICOM]

answers:
  hint: >-
    Das habe ich nicht verstanden und deshalb nichts geändert. Du kannst sagen: „Schalte den
    Beamer ein“, „Schalte den Beamer auf HDMI“ oder „Stelle den Kontrast am Beamer auf 5“
  and: und
  or: oder
  which_one: "Sag es noch einmal mit dem Namen des Projektors: {names}"
  not_allowed: Dazu hast du keine Berechtigung
  not_answered_yet: "{name} hat noch nicht geantwortet"
  lacks: "{name} hat {what} nicht"
  may_lack: Es ist nicht bekannt, ob {name} {what} hat
  a_setting: die Einstellung {setting}
  a_volume: die Einstellung Lautstärke
  a_mute: die Stummschaltung nur für den Ton
  a_av_mute: die AV-Stummschaltung
  a_freeze: die Funktion Standbild
  a_picture_mode: die Einstellung Bildmodus
  a_lens_memory: die Funktion Objektivspeicher
  no_such_input: "{name} hat keine Quelle namens {heard}"
  no_such_picture_mode: "{name} hat keinen Bildmodus namens {heard}"
  no_such_lens_memory: "{name} hat keinen Objektivspeicher {heard}"
  it_has: Es gibt {names}
  not_a_number: "{setting} kann ich bei {name} nicht per Sprache einstellen"
  volume_range: Die Lautstärke reicht von 0 bis 100 Prozent
  held: "{name} ist noch nicht bereit und wird so bald wie möglich {what}"
  turn_on: "{name} wird eingeschaltet"
  turn_on_later: eingeschaltet
  turn_off: "{name} wird ausgeschaltet"
  turn_off_later: ausgeschaltet
  volume: Lautstärke von {name} auf {value} Prozent gestellt
  volume_later: auf {value} Prozent Lautstärke gestellt
  volume_up: "{name} lauter gestellt"
  volume_up_later: lauter gestellt
  volume_down: "{name} leiser gestellt"
  volume_down_later: leiser gestellt
  input: "{name} auf {value} geschaltet"
  input_later: auf {value} geschaltet
  picture_mode: Bildmodus von {name} auf {value} gestellt
  picture_mode_later: auf den Bildmodus {value} gestellt
  lens_memory: "{name} lädt Objektivspeicher {value}"
  lens_memory_later: auf Objektivspeicher {value} gestellt
  number: "{setting} von {name} auf {value} gestellt"
  number_later: auf {setting} {value} gestellt
  mute_on: "{name} stummgeschaltet"
  mute_on_later: stummgeschaltet
  mute_off: Ton von {name} eingeschaltet
  mute_off_later: den Ton einschalten
  av_mute_on: Bild von {name} ausgeblendet
  av_mute_on_later: das Bild ausblenden
  av_mute_off: Bild von {name} eingeblendet
  av_mute_off_later: das Bild einblenden
  freeze_on: Bild von {name} eingefroren
  freeze_on_later: das Bild einfrieren
  freeze_off: Standbild von {name} beendet
  freeze_off_later: das Standbild beenden
  is_on: "{name} ist an"
  is_off: "{name} ist aus"
  is_warming: "{name} wärmt auf"
  is_cooling: "{name} kühlt ab"
  is_fault: "{name} hat sich wegen einer Störung abgeschaltet"
  input_is: "{name} steht auf {value}"
  value_is: "{setting} von {name} steht auf {value}"
  value_unknown: "{name} hat keinen Wert für {setting} gemeldet"
  percent: "{value} Prozent"
  switched_on: Ein
  switched_off: Aus
  mute_is_on: "{name} ist stummgeschaltet"
  mute_is_off: "{name} ist nicht stummgeschaltet"
  av_mute_is_on: Das Bild von {name} ist ausgeblendet
  av_mute_is_off: Das Bild von {name} ist nicht ausgeblendet
  freeze_is_on: Das Bild von {name} ist eingefroren
  freeze_is_off: Das Bild von {name} ist nicht eingefroren
  picture_showing: "{name} zeigt ein Bild"
  picture_blanked: Das Bild von {name} ist ausgeblendet
  picture_frozen: Das Bild von {name} ist eingefroren
  picture_test_pattern: "{name} zeigt ein Testbild"
  picture_no_signal: "{name} hat kein Signal"
  faults: "{name} meldet: {names}"
  no_faults: "{name} meldet keine Störung"
  faults_unknown: "{name} hat nicht gemeldet, ob eine Störung vorliegt"
  has_hours: "{name} hat {hours}"
  had_hours: Bei der letzten Antwort hatte {name} {hours}
  no_hours: "{name} hat keine Stunden gemeldet"
  hours: "{count} Stunden"
  one_hour: eine Stunde
  unknown_hours: unbekannt viele Stunden
  on_its_lamp: auf der Lampe
  on_lamp: auf Lampe {number}
  of_use: Betriebszeit und keinen Lampenzähler
