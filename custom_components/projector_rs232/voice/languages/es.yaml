# Spanish, model-written. en.yaml explains the sections and the roles.
letters: áéíóúüñ
possessives: []
compounds: false
two_part_verbs: {}
other_openings: [añade, añadir, agrega, agregar, elimina, recuérdame, anuncia, reproduce]
other_things: [enchufe, regleta, relé, interruptor, escena, script, automatización]
any_player: []
also_picture: [vídeo]
questions: [está, tiene]
nameless:
  - "(cuántas|cuantas) horas (tiene|lleva) la (lámpara|lampara)"
  - "(carga|recupera) la memoria de [la] lente {projector_rs232_words}"
numbers: {}

words:
  projector: [proyector, videoproyector, cañón, projector]
  projector plural: [proyectores, videoproyectores, cañones]
  all: [todos, cada]
  both: [ambos, los dos]
  here: [aquí, acá, este, de esta habitación]
  filler: [ahora, ahora mismo, ya, gracias, me, oye, vale, ok, eh, un poco, un poquito, nivel, valor, número,
    otra vez, de nuevo, "(vuelve|volver) a", del todo]
  please: [por favor, porfa, "(puedes|podrías|puede|podría)", "(quiero|quisiera|necesito)", me gustaría]
  article: [el, la, los, las, mi, mis, nuestro, nuestros]
  of: [de, del, en, al, a, para]
  to: [a, al, hasta, "(a|hasta) un"]
  by: [un]
  to or_by: ["en [un]"]
  verb: ["(pon|pones|ponme|ponle|poner|ponga)", "ajust(a|ar|e)", "(deja|dejar)", "(establece|establecer)", "(configura|configurar)",
    "(haz|hacer)", "(fija|fijar)"]
  select: ["cambi(a|as|ar|e)", "(pasa|pasar)", "seleccion(a|ar|e)", "(elige|elegir)", "(carga|cargar)", "(recupera|recuperar)",
    "activ(a|ar|e)", "(usa|usar)"]
  select show: ["(muestra|mostrar)"]
  "on": [en marcha]
  verb on: ["(enciende[s]|enciéndeme|encender|encienda)", "(prende|prender|prenda)", "[re]activ(a|ar|e)"]
  verb off: ["(apaga[s]|apágame|apagar|apague)", "desactiv(a|ar|e)"]
  more: [más]
  less: [menos]
  verb more: ["(sube[s]|súbele|subir|suba)", "aument(a|ar|e)"]
  verb less: ["(baja[s]|bájale|bajar|baje)", "(reduce|reducir)", "(disminuye|disminuir)"]
  verb start: ["(arranca|arrancar)", "(inicia|iniciar)", despierta]
  verb end: ["(quita|quítale|quitar|quite)", "(corta|cortar)", "(oculta|ocultar)", "(cancela|cancelar)"]
  verb restore: ["(restaura|restaurar)", "(restablece|restablecer)", "(muestra|mostrar)", "(recupera|recuperar)",
    "(devuelve|devuélvele)", "(vuelve|volver) a poner"]
  verb open: ["(abre|abrir)"]
  verb close: ["(cierra|cerrar)"]
  power off: ["[modo] [de] (espera|reposo|standby)"]
  sound: [sonido, audio, altavoz]
  picture: [imagen]
  screen: [pantalla]
  shutter: [obturador]
  mode: [modo]
  lamp: [lámpara, lámparas, bombilla, láser]
  hours: [horas, "horas de (uso|funcionamiento)"]
  status: [estado]
  faults: ["error[es]", "(fallo|problema|avería)[s]"]
  ask: [está, están, es, cuáles, "cuánt(o|a)[s]", cómo, por qué, dime, tiene, lleva, hay, sigue, comprueba]
  ask any: [qué, cuál]
  aside any: [algún]
  state on: ["(encendid|prendid|activad)(o|a)[s]"]
  state off: ["apagad(o|a)[s]"]
  state power: [listo, funcionando]
  state @mute: ["silenciad(o|a)"]
  state @freeze: ["congelad(o|a)"]
  aside: [todavía, aún, actual, actualmente, si, o, se, ve, "(puest|seleccionad|activ|cargad)(o|a)", usando, alguna, "no"]
  minus: [menos, "-"]
  plus: [más, +]
  percent: [por ciento, "%"]
  steps: ["[un] (punto|paso)", puntos, pasos]
  lowest: [mínimo]
  half: [mitad]
  highest: [máximo, tope]
  "@volume": [volumen]
  "@volume more": ["más (alto|fuerte)"]
  "@volume less": [más bajo]
  "@mute": [silencio, mute, mudo]
  verb @mute: ["silenci(a|ar|e)", mutea]
  verb @mute off: [desilencia, desmutea]
  "@av_mute": [silencio AV, AV mute, "(pantalla|imagen) (negra|en negro)", negro]
  "@freeze": [congelación, congelado]
  verb @freeze: ["congel(a|ar|e)", pausa la imagen]
  verb @freeze off: ["descongel(a|ar|e)"]
  "@input": [fuente, entrada, fuente de entrada]
  "@picture_mode": ["modo [de] imagen"]
  "@lens_memory": ["memoria de lente", "memoria (de la lente|del objetivo|de objetivo|del lente)", "posición de [la] lente"]
  "@brightness": [brillo]
  "@contrast": [contraste]
  "@color": [color, saturación]
  "@color_temperature": [temperatura de color]
  "@tint": [matiz, tinte, tono]
  "@sharpness": [nitidez]
  "@keystone": [corrección trapezoidal, trapecio, keystone]
  "@zoom": [zoom]
  "@focus": [enfoque]

options:
  computer: [ordenador, computadora, PC]
  component: [componente, componentes]
  network: [red]
  cinema: [cine, película]
  dynamic: [dinámico, dinámica]
  standard: [estándar]
  graphic: [gráfico, gráficos]
  blackboard: [pizarra]
  custom: [personalizado]
  user: [usuario]
  game: [juego]
  dicom_simulation: [DICOM]

answers:
  hint: >-
    No lo he entendido, así que no he cambiado nada. Puedes decir «enciende el proyector»,
    «cambia el proyector a HDMI» o «pon el contraste del proyector a 5»
  and: "y"
  or: o
  which_one: "Repítelo con el nombre del proyector: {names}"
  not_allowed: No tienes permiso para hacer eso
  not_answered_yet: "{name} aún no ha respondido"
  lacks: "{name} no tiene {what}"
  may_lack: No se sabe si {name} tiene {what}
  a_setting: ajuste de {setting}
  a_volume: volumen
  a_mute: silencio solo para el sonido
  a_av_mute: silencio AV
  a_freeze: congelación de imagen
  a_picture_mode: modos de imagen
  a_lens_memory: memorias de lente
  no_such_input: "{name} no tiene ninguna fuente llamada {heard}"
  no_such_picture_mode: "{name} no tiene ningún modo de imagen llamado {heard}"
  no_such_lens_memory: "{name} no tiene la memoria de lente {heard}"
  it_has: Tiene {names}
  not_a_number: El ajuste de {setting} de {name} no se puede cambiar por voz
  volume_range: El volumen va del 0 al 100 por ciento
  held: "{name} aún no está listo. Va a {what} en cuanto pueda"
  turn_on: Encendiendo {name}
  turn_on_later: encenderse
  turn_off: Apagando {name}
  turn_off_later: apagarse
  volume: Volumen de {name} al {value} por ciento
  volume_later: poner el volumen al {value} por ciento
  volume_up: He subido el volumen de {name}
  volume_up_later: subir el volumen
  volume_down: He bajado el volumen de {name}
  volume_down_later: bajar el volumen
  input: He cambiado {name} a {value}
  input_later: cambiar a {value}
  picture_mode: He puesto {name} en modo {value}
  picture_mode_later: cambiar al modo {value}
  lens_memory: "{name} está cargando la memoria de lente {value}"
  lens_memory_later: cargar la memoria de lente {value}
  number: He puesto el ajuste de {setting} de {name} a {value}
  number_later: poner el ajuste de {setting} a {value}
  mute_on: He silenciado {name}
  mute_on_later: silenciarse
  mute_off: He activado el sonido de {name}
  mute_off_later: activar el sonido
  av_mute_on: He ocultado la imagen de {name}
  av_mute_on_later: ocultar la imagen
  av_mute_off: He restaurado la imagen de {name}
  av_mute_off_later: mostrar la imagen
  freeze_on: He congelado la imagen de {name}
  freeze_on_later: congelar la imagen
  freeze_off: He descongelado la imagen de {name}
  freeze_off_later: descongelar la imagen
  is_on: "{name} está encendido"
  is_off: "{name} está apagado"
  is_warming: "{name} se está calentando"
  is_cooling: "{name} se está enfriando"
  is_fault: "{name} se ha apagado por una avería"
  input_is: "{name} está en {value}"
  value_is: El ajuste de {setting} de {name} está en {value}
  value_unknown: "{name} no ha indicado el ajuste de {setting}"
  percent: "{value} por ciento"
  switched_on: activado
  switched_off: desactivado
  mute_is_on: "{name} está silenciado"
  mute_is_off: "{name} no está silenciado"
  av_mute_is_on: La imagen de {name} está oculta
  av_mute_is_off: La imagen de {name} no está oculta
  freeze_is_on: La imagen de {name} está congelada
  freeze_is_off: La imagen de {name} no está congelada
  picture_showing: "{name} muestra una imagen"
  picture_blanked: La imagen de {name} está oculta
  picture_frozen: La imagen de {name} está congelada
  picture_test_pattern: "{name} muestra un patrón de prueba"
  picture_no_signal: "{name} no tiene señal"
  faults: "{name} indica: {names}"
  no_faults: "{name} no indica ninguna avería"
  faults_unknown: "{name} no ha indicado si tiene una avería"
  has_hours: "{name} lleva {hours}"
  had_hours: En su última respuesta, {name} llevaba {hours}
  no_hours: "{name} no ha indicado sus horas"
  hours: "{count} horas"
  one_hour: una hora
  unknown_hours: un número desconocido de horas
  on_its_lamp: de lámpara
  on_lamp: en la lámpara {number}
  of_use: de uso, y no tiene contador de lámpara
