# French, model-written. en.yaml explains the sections and the roles.
letters: àâçéèêëîïôùûüœ
possessives: []
compounds: false
two_part_verbs: {}
other_openings: [ajoute, ajouter, rajoute, supprime, rappelle-moi, annonce, joue]
other_things: [prise, multiprise, relais, interrupteur, scène, script, automatisation]
any_player: []
also_picture: [vidéo]
questions: [est-ce que]
nameless:
  - "combien d'heures a la lampe"
  - "(charge|rappelle) la mémoire (d'objectif|de l'objectif) {projector_rs232_words}"
numbers: { une: 1 }

words:
  projector: [projecteur, vidéoprojecteur, vidéo-projecteur, projo, vidéoproj, projector]
  projector plural: [projecteurs, vidéoprojecteurs, projos]
  all: [tous, chaque]
  both: [les deux]
  here: [ici, ce, "d'ici", de cette pièce]
  filler: [maintenant, tout de suite, merci, moi, nous, "pour (moi|nous)", ok, euh, dis, donc, juste, vite,
    un peu, légèrement, niveau, valeur, réglage, numéro, à nouveau, de nouveau, complètement]
  please: ["s'il (te|vous) plaît", stp, svp, "[est-ce que] tu (peux|pourrais)", "(peux|pourrais)-tu",
    "[est-ce que] vous pouvez", "(pouvez|pourriez)-vous", "je (veux|voudrais)", "j'aimerais", veuillez, merci de]
  article: [le, la, les, "l'", mon, ma, mes, notre, nos, un, une]
  of: [de, du, des, "d'", sur, dans, en, au, à, pour]
  to: [à, a, au, sur, en, vers]
  by: [de, "d'"]
  verb: ["(mets|met|mettre|mettez)", "(remets|remettre|remettez)", "(règle|régler|réglez)", "chang(e|er|ez)",
    "ajust(e|er|ez)", "(fais|faire|faites)", "(définis|définir)", "(rends|rendre)"]
  select: ["(passe|passer|passez)", "(repasse|repasser)", "bascul(e|er|ez)", "sélectionn(e|er|ez)", "(choisis|choisir)",
    "charg(e|er|ez)", "(rappelle|rappeler)", "activ(e|er|ez)", "utilis(e|er|ez)"]
  select show: ["affich(e|er|ez)"]
  "on": [en marche, en route, sous tension]
  "off": [hors tension]
  verb on: ["[r]allum(e|er|ez)", "[ré]activ(e|er|ez)"]
  verb off: ["(éteins|éteindre|éteignez)", "coup(e|er|ez)", "désactiv(e|er|ez)"]
  verb off stop: ["arrêt(e|er|ez)"]
  more: [plus, plus haut]
  less: [moins, plus bas]
  verb more: ["augment(e|er|ez)", "[re]mont(e|er|ez)"]
  verb less: ["baiss(e|er|ez)", "diminu(e|er|ez)", "(réduis|réduire|réduisez)"]
  verb start: ["démarr(e|er|ez)", "lanc(e|er|ez)", "réveill(e|er|ez)"]
  verb end: ["(enlève|enlever)", "retir(e|er)", "annul(e|er)", "masqu(e|er|ez)", "cach(e|er|ez)"]
  verb end stop: ["stopp(e|er)"]
  verb restore: ["(remets|remettre|remettez)", "(rétablis|rétablir)", "[ré]affich(e|er|ez)", "montr(e|er)"]
  verb open: ["(ouvre|ouvrir)"]
  verb close: ["ferm(e|er)"]
  power: [alimentation]
  power off: ["[mode] veille"]
  sound: [son, audio, haut-parleur]
  picture: [image]
  screen: [écran]
  shutter: [obturateur]
  mode: [mode]
  lamp: [lampe, lampes, laser]
  hours: [heures, "heures (d'utilisation|de fonctionnement)", "durée d'utilisation"]
  status: [état, statut]
  faults: ["(erreur|panne|problème|défaut)[s]"]
  ask: [est, sont, "est-ce (que|qu')", combien, comment, pourquoi, dis-moi, y a-t-il, a-t-il,
    a-t-elle, "qu'est-ce que", "c'est quoi", vérifie]
  ask any: ["quel[le][s]"]
  state on: ["allumé[e][s]", "activé[e]"]
  state off: ["éteint[e][s]", "coupé[e]", "arrêté[s]"]
  state power: [prêt, fonctionne, marche, tourne]
  state @freeze: ["(figé|gelé)[e]"]
  state @av_mute: ["masqué[e]"]
  aside: [il, ils, elle, t, a, encore, toujours, déjà, actuellement, "actuel[le]", en ce moment, si, ou, qui,
    "(réglé|utilisé|sélectionné|chargé)[e]", actif, active, utilise, nombre, pas, "n'"]
  minus: [moins, "-"]
  plus: [plus, +]
  percent: [pour cent, "%"]
  steps: ["[d']un cran", crans]
  lowest: [minimum, min]
  half: [moitié]
  highest: [maximum, max, fond]
  "@volume": [volume, "(volume|niveau) sonore"]
  "@volume more": [plus fort]
  "@volume less": [moins fort]
  "@mute": [sourdine, muet, silence, silencieux, mute]
  "@av_mute": [obturation, AV mute, "(écran|image) noir[e]", noir]
  verb @av_mute: ["occult(e|er)"]
  "@freeze": [arrêt sur image, gel]
  verb @freeze: ["fig(e|er|ez)", "(gèle|geler|gelez)"]
  verb @freeze off: ["défig(e|er|ez)", "(dégèle|dégeler|dégelez)"]
  "@input": [source, entrée, "source d'entrée"]
  "@picture_mode": ["mode d'image", mode image]
  "@lens_memory": ["mémoire d'objectif", "mémoire [de l']objectif", "mémoire de [la] lentille", "position d'objectif"]
  "@brightness": [luminosité]
  "@contrast": [contraste]
  "@color": [couleur, saturation]
  "@color_temperature": [température de couleur]
  "@tint": [teinte]
  "@sharpness": [netteté]
  "@keystone": [trapèze, "correction (trapézoïdale|du trapèze|de trapèze)", keystone]
  "@zoom": [zoom]
  "@focus": [mise au point]

options:
  computer: [ordinateur, PC]
  component: [composante]
  network: [réseau]
  cinema: [cinéma, film]
  dynamic: [dynamique]
  natural: [naturel, naturelle]
  graphic: [graphique]
  blackboard: [tableau noir]
  custom: [personnalisé]
  user: [utilisateur]
  game: [jeu]
  dicom_simulation: [DICOM]

answers:
  hint: >-
    Je n'ai pas compris, je n'ai donc rien changé. Vous pouvez dire « allume le projecteur »,
    « mets le projecteur sur HDMI » ou « règle le contraste du projecteur à 5 »
  and: et
  or: ou
  which_one: "Répétez avec le nom du projecteur : {names}"
  not_allowed: Vous n'y êtes pas autorisé
  not_answered_yet: "{name} n'a pas encore répondu"
  lacks: "{name} n'a pas {what}"
  may_lack: Je ne sais pas si {name} dispose {what}
  a_setting: de réglage {setting}
  a_volume: de volume
  a_mute: de sourdine pour le son seul
  a_av_mute: d'obturation
  a_freeze: d'arrêt sur image
  a_picture_mode: de modes d'image
  a_lens_memory: de mémoires d'objectif
  no_such_input: "{name} n'a pas de source nommée {heard}"
  no_such_picture_mode: "{name} n'a pas de mode d'image nommé {heard}"
  no_such_lens_memory: "{name} n'a pas de mémoire d'objectif {heard}"
  it_has: Il propose {names}
  not_a_number: Le réglage {setting} de {name} ne se change pas à la voix
  volume_range: Le volume va de 0 à 100 pour cent
  held: "{name} n'est pas encore prêt. Il va {what} dès que possible"
  turn_on: J'allume {name}
  turn_on_later: s'allumer
  turn_off: J'éteins {name}
  turn_off_later: s'éteindre
  volume: Volume de {name} réglé à {value} pour cent
  volume_later: régler son volume à {value} pour cent
  volume_up: Volume de {name} augmenté
  volume_up_later: augmenter son volume
  volume_down: Volume de {name} baissé
  volume_down_later: baisser son volume
  input: "{name} est passé sur {value}"
  input_later: passer sur {value}
  picture_mode: Mode d'image de {name} réglé sur {value}
  picture_mode_later: passer en mode {value}
  lens_memory: "{name} charge la mémoire d'objectif {value}"
  lens_memory_later: charger la mémoire d'objectif {value}
  number: Réglage {setting} de {name} mis à {value}
  number_later: mettre le réglage {setting} à {value}
  mute_on: Son de {name} coupé
  mute_on_later: couper le son
  mute_off: Son de {name} rétabli
  mute_off_later: rétablir le son
  av_mute_on: Image de {name} masquée
  av_mute_on_later: masquer l'image
  av_mute_off: Image de {name} rétablie
  av_mute_off_later: rétablir l'image
  freeze_on: Image de {name} figée
  freeze_on_later: figer l'image
  freeze_off: Image de {name} défigée
  freeze_off_later: défiger l'image
  is_on: "{name} est allumé"
  is_off: "{name} est éteint"
  is_warming: "{name} est en préchauffage"
  is_cooling: "{name} refroidit"
  is_fault: "{name} s'est arrêté sur une panne"
  input_is: "{name} est sur {value}"
  value_is: Le réglage {setting} de {name} est sur {value}
  value_unknown: "{name} n'a pas indiqué le réglage {setting}"
  percent: "{value} pour cent"
  switched_on: marche
  switched_off: arrêt
  mute_is_on: Le son de {name} est coupé
  mute_is_off: Le son de {name} n'est pas coupé
  av_mute_is_on: L'image de {name} est masquée
  av_mute_is_off: L'image de {name} n'est pas masquée
  freeze_is_on: L'image de {name} est figée
  freeze_is_off: L'image de {name} n'est pas figée
  picture_showing: "{name} affiche une image"
  picture_blanked: L'image de {name} est masquée
  picture_frozen: L'image de {name} est figée
  picture_test_pattern: "{name} affiche une mire"
  picture_no_signal: "{name} n'a pas de signal"
  faults: "{name} signale : {names}"
  no_faults: "{name} ne signale aucune panne"
  faults_unknown: "{name} n'a pas indiqué s'il a une panne"
  has_hours: "{name} compte {hours}"
  had_hours: À sa dernière réponse, {name} comptait {hours}
  no_hours: "{name} n'a pas indiqué ses heures"
  hours: "{count} heures"
  one_hour: une heure
  unknown_hours: un nombre d'heures inconnu
  on_its_lamp: sur sa lampe
  on_lamp: sur la lampe {number}
  of_use: d'utilisation, et n'a pas de compteur de lampe
