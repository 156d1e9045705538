# Errors, notifications and reports. docs/translations.md explains the entries.

# The hardware check
- en: Every reply was understood. Please download the diagnostics and attach them to an issue, so that other owners can see how this model answers.
  de: Jede Antwort wurde verstanden. Bitte lade die Diagnosedaten herunter und hänge sie an ein Issue an, damit andere Besitzer sehen, wie dieses Modell antwortet.
  es: Se han entendido todas las respuestas. Descarga los diagnósticos y adjúntalos a una incidencia para que otros propietarios vean cómo responde este modelo.
  fr: Toutes les réponses ont été comprises. Veuillez télécharger les diagnostics et les joindre à un ticket, pour que d'autres propriétaires voient comment ce modèle répond.
- en: The projector does not answer quite as expected. Please download the diagnostics and attach them to an issue, so that this can be mended.
  de: Der Projektor antwortet nicht ganz wie erwartet. Bitte lade die Diagnosedaten herunter und hänge sie an ein Issue an, damit das behoben werden kann.
  es: El proyector no responde del todo como se esperaba. Descarga los diagnósticos y adjúntalos a una incidencia para que se pueda corregir.
  fr: Le projecteur ne répond pas tout à fait comme prévu. Veuillez télécharger les diagnostics et les joindre à un ticket, pour que cela puisse être corrigé.
- en: The firmware is {firmware}.
  de: Die Firmware ist {firmware}.
  es: El firmware es {firmware}.
  fr: Le micrologiciel est {firmware}.
- en: The projector did not tell its firmware.
  de: Der Projektor hat seine Firmware nicht genannt.
  es: El proyector no ha indicado su firmware.
  fr: Le projecteur n'a pas indiqué son micrologiciel.
- en: A projector tells most values only while it is on, so run the check again then.
  de: Ein Projektor nennt die meisten Werte nur, wenn er eingeschaltet ist. Wiederhole die Prüfung dann.
  es: Un proyector solo da la mayoría de los valores cuando está encendido. Repite la comprobación entonces.
  fr: Un projecteur ne donne la plupart des valeurs que s'il est allumé. Relancez la vérification à ce moment-là.
- en: "Replies that were not understood: {count} ({names})."
  de: "Nicht verstandene Antworten: {count} ({names})."
  es: "Respuestas que no se han entendido: {count} ({names})."
  fr: "Réponses non comprises : {count} ({names})."
- en: "Values that were read: {count} of {asked}."
  de: "Gelesene Werte: {count} von {asked}."
  es: "Valores leídos: {count} de {asked}."
  fr: "Valeurs lues : {count} sur {asked}."
- en: "Refused: {count} ({names}). That is normal for what this unit lacks, and for what does not apply to the present input or mode."
  de: "Abgelehnt: {count} ({names}). Das ist normal für alles, was diesem Gerät fehlt oder nicht zum aktuellen Eingang oder Modus passt."
  es: "Rechazados: {count} ({names}). Es normal en lo que este aparato no tiene y en lo que no se aplica a la entrada o al modo actual."
  fr: "Refus : {count} ({names}). C'est normal pour ce que cet appareil n'a pas, et pour ce qui ne s'applique pas à l'entrée ou au mode actuel."
- en: The check ended early, because the projector was switched, blanked or lost meanwhile. Run it again.
  de: Die Prüfung wurde vorzeitig beendet, weil der Projektor inzwischen geschaltet oder ausgeblendet wurde oder nicht mehr erreichbar war. Starte sie erneut.
  es: La comprobación ha terminado antes de tiempo porque el proyector se encendió, se apagó, ocultó la imagen o dejó de responder. Repítela.
  fr: La vérification s'est arrêtée plus tôt, car entre-temps le projecteur a été allumé, éteint, masqué ou déconnecté. Relancez-la.
- en: Connection test
  de: Verbindungstest
  es: Prueba de conexión
  fr: Test de connexion
- en: "Not answered: {count} ({names})."
  de: "Nicht beantwortet: {count} ({names})."
  es: "Sin respuesta: {count} ({names})."
  fr: "Sans réponse : {count} ({names})."
- en: "Values that the manual does not list: {count} ({names})."
  de: "Werte, die das Handbuch nicht aufführt: {count} ({names})."
  es: "Valores que no figuran en el manual: {count} ({names})."
  fr: "Valeurs absentes du manuel : {count} ({names})."

# What is wrong with a snapshot or a value. These follow a colon
- en: YAML's aliases and tags are not allowed (line {line})
  de: YAML-Aliasse und -Tags sind nicht erlaubt (Zeile {line})
  es: no se permiten alias ni etiquetas de YAML (línea {line})
  fr: les alias et les balises YAML ne sont pas autorisés (ligne {line})
- en: it has control characters
  de: er enthält Steuerzeichen
  es: contiene caracteres de control
  fr: le texte contient des caractères de contrôle
- en: "{name} needs the fields {valid}"
  de: "{name} braucht die Felder {valid}"
  es: "{name} necesita los campos {valid}"
  fr: "{name} nécessite les champs {valid}"
- en: its input {name} is not a name
  de: sein Eingang {name} ist kein Name
  es: su entrada {name} no es un nombre
  fr: son entrée {name} n'est pas un nom
- en: it has no settings
  de: er enthält keine Einstellungen
  es: no contiene ajustes
  fr: il ne contient aucun réglage
- en: it has no valid version
  de: er hat keine gültige Version
  es: no tiene una versión válida
  fr: il n'a pas de version valide
- en: it is not a mapping
  de: er ist keine Zuordnung
  es: no es un diccionario
  fr: ce n'est pas un dictionnaire
- en: "{name} is given twice"
  de: "{name} ist doppelt angegeben"
  es: "{name} aparece dos veces"
  fr: "{name} figure deux fois"
- en: it has more than one YAML document
  de: er enthält mehr als ein YAML-Dokument
  es: contiene más de un documento YAML
  fr: le texte contient plusieurs documents YAML
- en: it is neither YAML nor JSON (line {line})
  de: er ist weder YAML noch JSON (Zeile {line})
  es: no es YAML ni JSON (línea {line})
  fr: ce n'est ni du YAML ni du JSON (ligne {line})
- en: it is nested more than {limit} levels deep
  de: er ist mehr als {limit} Ebenen tief verschachtelt
  es: tiene más de {limit} niveles de anidamiento
  fr: l'imbrication dépasse {limit} niveaux
- en: it is longer than {limit} characters
  de: er ist länger als {limit} Zeichen
  es: tiene más de {limit} caracteres
  fr: le texte dépasse {limit} caractères
- en: "{name} is not a field of a snapshot. The fields are: {valid}"
  de: "{name} ist kein Feld eines Snapshots. Die Felder sind: {valid}"
  es: "{name} no es un campo de una instantánea. Los campos son: {valid}"
  fr: "{name} n'est pas un champ d'un instantané. Les champs sont : {valid}"
- en: its model {name} is not known
  de: sein Modell {name} ist unbekannt
  es: su modelo {name} es desconocido
  fr: son modèle {name} est inconnu
- en: "{name} is not a setting that a snapshot can hold. Valid names include: {valid}"
  de: "{name} ist keine Einstellung, die ein Snapshot enthalten kann. Gültig sind zum Beispiel: {valid}"
  es: "{name} no es un ajuste que pueda contener una instantánea. Algunos nombres válidos: {valid}"
  fr: "{name} n'est pas un réglage qu'un instantané peut contenir. Exemples de noms valides : {valid}"
- en: its list of unread settings is not a mapping
  de: seine Liste ungelesener Einstellungen ist keine Zuordnung
  es: su lista de ajustes sin leer no es un diccionario
  fr: sa liste de réglages non lus n'est pas un dictionnaire
- en: "{name} is {value}, but takes {valid}"
  de: "{name} ist {value}, gültig ist aber {valid}"
  es: "{name} es {value}, pero admite {valid}"
  fr: "{name} vaut {value}, mais accepte {valid}"

# Dangers. These follow "This"
- en: changes the projector's ID
  de: ändert die ID des Projektors
  es: cambia el ID del proyector
  fr: modifie l'ID du projecteur
- en: changes the serial port's parity
  de: ändert die Parität der seriellen Schnittstelle
  es: cambia la paridad del puerto serie
  fr: modifie la parité du port série
- en: changes the serial port's rate
  de: ändert die Baudrate der seriellen Schnittstelle
  es: cambia la velocidad del puerto serie
  fr: modifie le débit du port série
- en: can cut the network link
  de: kann die Netzwerkverbindung trennen
  es: puede cortar la conexión de red
  fr: peut couper la liaison réseau
- en: erases <what>
  de: löscht <what>
  es: borra <what>
  fr: efface <what>
- en: overwrites <what>
  de: überschreibt <what>
  es: sobrescribe <what>
  fr: écrase <what>
- en: the color temperature's name
  de: den Namen der Farbtemperatur
  es: el nombre de la temperatura de color
  fr: le nom de la température de couleur
- en: the filter's hours
  de: die Filterstunden
  es: las horas del filtro
  fr: les heures du filtre
- en: the lamp's hours
  de: die Lampenstunden
  es: las horas de la lámpara
  fr: les heures de la lampe
- en: a lens memory
  de: einen Objektivspeicher
  es: una memoria de lente
  fr: une mémoire d'objectif
- en: a signal memory
  de: einen Signalspeicher
  es: una memoria de señal
  fr: une mémoire de signal
- en: a sub memory
  de: einen Unterspeicher
  es: una memoria secundaria
  fr: une mémoire secondaire
- en: a picture memory
  de: einen Bildspeicher
  es: una memoria de imagen
  fr: une mémoire d'image
- en: switches to another model's commands
  de: schaltet auf die Befehle eines anderen Modells um
  es: cambia a los comandos de otro modelo
  fr: passe aux commandes d'un autre modèle
- en: can switch the LAN port off in standby
  de: kann den LAN-Anschluss im Standby abschalten
  es: puede apagar el puerto LAN en espera
  fr: peut couper le port LAN en veille

# Results and notifications
- en: "{name} has accepted the request."
  de: "{name} hat die Anfrage angenommen."
  es: "{name} ha aceptado la solicitud."
  fr: "{name} a accepté la demande."
- en: "{name} cannot take the request yet. It will be sent as soon as it can."
  de: "{name} kann die Anfrage noch nicht annehmen. Sie wird so bald wie möglich gesendet."
  es: "{name} todavía no puede aceptar la solicitud. Se enviará en cuanto sea posible."
  fr: "{name} ne peut pas encore accepter la demande. Elle sera envoyée dès que possible."
- en: "{name} is off."
  de: "{name} ist ausgeschaltet."
  es: "{name} está apagado."
  fr: "{name} est éteint."
- en: "{name} is on."
  de: "{name} ist eingeschaltet."
  es: "{name} está encendido."
  fr: "{name} est allumé."
- en: A projector request was not carried out
  de: Eine Anfrage an einen Projektor wurde nicht ausgeführt
  es: No se ha ejecutado una solicitud a un proyector
  fr: Une demande adressée à un projecteur n'a pas été exécutée
- en: "Settings stored: {count}."
  de: "Gespeicherte Einstellungen: {count}."
  es: "Ajustes guardados: {count}."
  fr: "Réglages enregistrés : {count}."
- en: "Nothing was written. Settings that would change: {changed}. Already right: {equal}. Left alone: {skipped}. Refused by the projector: {refused}."
  de: "Es wurde nichts geschrieben. Einstellungen, die sich ändern würden: {changed}. Bereits richtig: {equal}. Übersprungen: {skipped}. Vom Projektor abgelehnt: {refused}."
  es: "No se ha escrito nada. Ajustes que cambiarían: {changed}. Ya correctos: {equal}. Omitidos: {skipped}. Rechazados por el proyector: {refused}."
  fr: "Rien n'a été écrit. Réglages qui seraient modifiés : {changed}. Déjà corrects : {equal}. Ignorés : {skipped}. Refusés par le projecteur : {refused}."
- en: This replaced the backup {name} of {day}.
  de: Das Backup {name} vom {day} wurde dadurch ersetzt.
  es: Se ha reemplazado la copia de seguridad {name} del {day}.
  fr: La sauvegarde {name} du {day} a été remplacée.
- en: "Settings changed: {changed}. Already right: {equal}. Left alone: {skipped}. Refused by the projector: {refused}."
  de: "Geänderte Einstellungen: {changed}. Bereits richtig: {equal}. Übersprungen: {skipped}. Vom Projektor abgelehnt: {refused}."
  es: "Ajustes cambiados: {changed}. Ya correctos: {equal}. Omitidos: {skipped}. Rechazados por el proyector: {refused}."
  fr: "Réglages modifiés : {changed}. Déjà corrects : {equal}. Ignorés : {skipped}. Refusés par le projecteur : {refused}."
- en: "Not readable with the present input and signal: {count}."
  de: "Mit dem aktuellen Eingang und Signal nicht lesbar: {count}."
  es: "No se pueden leer con la entrada y la señal actuales: {count}."
  fr: "Illisibles avec l'entrée et le signal actuels : {count}."
- en: turning off
  de: Ausschalten
  es: apagado
  fr: extinction
- en: turning on
  de: Einschalten
  es: encendido
  fr: allumage

# Errors. The subject is the projector's name, often with a setting's
- en: "{subject}: the projector could not align the picture."
  de: "{subject}: Der Projektor konnte das Bild nicht ausrichten."
  es: "{subject}: el proyector no ha podido alinear la imagen."
  fr: "{subject} : le projecteur n'a pas pu aligner l'image."
- en: "{subject}: several projectors have a backup {name}. Give one of these names: {valid}."
  de: "{subject}: Mehrere Projektoren haben ein Backup {name}. Gib einen dieser Namen an: {valid}."
  es: "{subject}: varios proyectores tienen una copia de seguridad {name}. Indica uno de estos nombres: {valid}."
  fr: "{subject} : plusieurs projecteurs ont une sauvegarde {name}. Indiquez l'un de ces noms : {valid}."
- en: "{subject}: the stored backup {name} is damaged. It is kept in the file until you delete it."
  de: "{subject}: Das gespeicherte Backup {name} ist beschädigt. Es bleibt in der Datei, bis du es löschst."
  es: "{subject}: la copia de seguridad {name} está dañada. Se conserva en el archivo hasta que la elimines."
  fr: "{subject} : la sauvegarde {name} est endommagée. Elle reste dans le fichier jusqu'à ce que vous la supprimiez."
- en: "{subject}: the projector told no setting that a backup can hold, so none was stored."
  de: "{subject}: Der Projektor hat keine Einstellung genannt, die ein Backup enthalten kann. Daher wurde keines gespeichert."
  es: "{subject}: el proyector no ha indicado ningún ajuste que se pueda copiar, así que no se ha guardado ninguna copia."
  fr: "{subject} : le projecteur n'a indiqué aucun réglage pouvant être sauvegardé. Aucune sauvegarde n'a donc été enregistrée."
- en: "{subject}: the backups could not be written to disk, so nothing has changed. Check the free space. The log has the details."
  de: "{subject}: Die Backups konnten nicht auf den Datenträger geschrieben werden, daher hat sich nichts geändert. Prüfe den freien Speicherplatz. Details stehen im Protokoll."
  es: "{subject}: no se han podido escribir las copias de seguridad en el disco, así que nada ha cambiado. Comprueba el espacio libre. Los detalles están en el registro."
  fr: "{subject} : les sauvegardes n'ont pas pu être écrites sur le disque, rien n'a donc changé. Vérifiez l'espace libre. Les détails sont dans le journal."
- en: "{subject}: the backup {name} belongs to another projector. Target that one to delete it."
  de: "{subject}: Das Backup {name} gehört zu einem anderen Projektor. Wähle diesen als Ziel, um es zu löschen."
  es: "{subject}: la copia de seguridad {name} pertenece a otro proyector. Elige ese como objetivo para eliminarla."
  fr: "{subject} : la sauvegarde {name} appartient à un autre projecteur. Ciblez celui-ci pour la supprimer."
- en: "{subject}: the backup {name} is protected. Only an admin can replace or delete it."
  de: "{subject}: Das Backup {name} ist geschützt. Nur ein Administrator kann es ersetzen oder löschen."
  es: "{subject}: la copia de seguridad {name} está protegida. Solo un administrador puede reemplazarla o eliminarla."
  fr: "{subject} : la sauvegarde {name} est protégée. Seul un administrateur peut la remplacer ou la supprimer."
- en: "{subject}: a backup or a restore of this projector is already running."
  de: "{subject}: Für diesen Projektor läuft bereits ein Backup oder eine Wiederherstellung."
  es: "{subject}: ya hay una copia de seguridad o una restauración de este proyector en curso."
  fr: "{subject} : une sauvegarde ou une restauration de ce projecteur est déjà en cours."
- en: "{subject}: the input or the picture mode kept changing, so no backup was stored."
  de: "{subject}: Der Eingang oder der Bildmodus hat sich ständig geändert, daher wurde kein Backup gespeichert."
  es: "{subject}: la entrada o el modo de imagen no dejaban de cambiar, así que no se ha guardado ninguna copia."
  fr: "{subject} : l'entrée ou le mode d'image n'a cessé de changer, aucune sauvegarde n'a donc été enregistrée."
- en: "{subject}: the file .storage/{file} is damaged, or was written by a newer release. It is left as it is. Update the integration, or move the file away and restart Home Assistant."
  de: "{subject}: Die Datei .storage/{file} ist beschädigt oder stammt von einer neueren Version. Sie bleibt unverändert. Aktualisiere die Integration, oder verschiebe die Datei und starte Home Assistant neu."
  es: "{subject}: el archivo .storage/{file} está dañado o lo escribió una versión más reciente. Se deja como está. Actualiza la integración, o mueve el archivo y reinicia Home Assistant."
  fr: "{subject} : le fichier .storage/{file} est endommagé ou a été écrit par une version plus récente. Il reste tel quel. Mettez à jour l'intégration, ou déplacez le fichier et redémarrez Home Assistant."
- en: "{subject}: {port} cannot be opened."
  de: "{subject}: {port} kann nicht geöffnet werden."
  es: "{subject}: no se puede abrir {port}."
  fr: "{subject} : impossible d'ouvrir {port}."
- en: "{subject}: the hardware check would end this projector's AV mute. Turn AV mute off first."
  de: "{subject}: Die Hardwareprüfung würde die AV-Stummschaltung dieses Projektors beenden. Schalte sie zuerst aus."
  es: "{subject}: la comprobación del hardware anularía el silencio AV de este proyector. Desactívalo primero."
  fr: "{subject} : la vérification du matériel mettrait fin à la coupure AV de ce projecteur. Désactivez-la d'abord."
- en: "{subject}: the projector's power changed as the hardware check began. Run it again."
  de: "{subject}: Der Betriebszustand des Projektors hat sich zu Beginn der Hardwareprüfung geändert. Starte sie erneut."
  es: "{subject}: el estado de encendido del proyector cambió al empezar la comprobación del hardware. Repítela."
  fr: "{subject} : l'état de l'alimentation du projecteur a changé au début de la vérification du matériel. Relancez-la."
- en: "{subject}: a {other} is on this port, and different makers or protocols cannot share one."
  de: "{subject}: An diesem Port hängt ein {other}, und verschiedene Hersteller oder Protokolle können sich keinen Port teilen."
  es: "{subject}: hay un {other} en este puerto, y fabricantes o protocolos distintos no pueden compartirlo."
  fr: "{subject} : un {other} est sur ce port, et des fabricants ou des protocoles différents ne peuvent pas en partager un."
- en: "{subject}: a {other} is on this port. Projectors can share one only if each has its own numbered ID."
  de: "{subject}: An diesem Port hängt ein {other}. Projektoren können sich einen Port nur teilen, wenn jeder eine eigene ID-Nummer hat."
  es: "{subject}: hay un {other} en este puerto. Los proyectores solo pueden compartirlo si cada uno tiene su propio número de ID."
  fr: "{subject} : un {other} est sur ce port. Des projecteurs ne peuvent en partager un que si chacun a son propre numéro d'ID."
- en: "{subject}: a {other} on this port already has this ID."
  de: "{subject}: Ein {other} an diesem Port hat diese ID bereits."
  es: "{subject}: un {other} de este puerto ya tiene este ID."
  fr: "{subject} : un {other} sur ce port a déjà cet ID."
- en: "{subject}: a {other} uses this port at {baudrate} baud with parity {parity}, and all projectors on a port must use the same settings."
  de: "{subject}: Ein {other} nutzt diesen Port mit {baudrate} Baud und Parität {parity}, und alle Projektoren an einem Port müssen dieselben Einstellungen verwenden."
  es: "{subject}: un {other} usa este puerto a {baudrate} baudios con paridad {parity}, y todos los proyectores de un puerto deben usar los mismos ajustes."
  fr: "{subject} : un {other} utilise ce port à {baudrate} bauds avec la parité {parity}, et tous les projecteurs d'un port doivent utiliser les mêmes paramètres."
- en: "{subject}: {port} refused the connection."
  de: "{subject}: {port} hat die Verbindung abgelehnt."
  es: "{subject}: {port} ha rechazado la conexión."
  fr: "{subject} : {port} a refusé la connexion."
- en: "{subject}: the projector accepted the command but did not come on. Check its lamp and its indicators."
  de: "{subject}: Der Projektor hat den Befehl angenommen, ist aber nicht angegangen. Prüfe seine Lampe und seine Anzeigen."
  es: "{subject}: el proyector aceptó el comando, pero no se encendió. Revisa su lámpara y sus indicadores."
  fr: "{subject} : le projecteur a accepté la commande, mais ne s'est pas allumé. Vérifiez sa lampe et ses voyants."
- en: "{subject}: the projector accepted the command but stayed on."
  de: "{subject}: Der Projektor hat den Befehl angenommen, ist aber eingeschaltet geblieben."
  es: "{subject}: el proyector aceptó el comando, pero siguió encendido."
  fr: "{subject} : le projecteur a accepté la commande, mais est resté allumé."
- en: "{subject}: the reply was garbled. Check the cable, the baud rate and the parity."
  de: "{subject}: Die Antwort war verstümmelt. Prüfe das Kabel, die Baudrate und die Parität."
  es: "{subject}: la respuesta llegó dañada. Revisa el cable, la velocidad en baudios y la paridad."
  fr: "{subject} : la réponse était altérée. Vérifiez le câble, le débit en bauds et la parité."
- en: "{subject}: {port} cannot be reached."
  de: "{subject}: {port} ist nicht erreichbar."
  es: "{subject}: no se puede acceder a {port}."
  fr: "{subject} : {port} est injoignable."
- en: "{subject}: {value} is not an address. Valid: {valid}."
  de: "{subject}: {value} ist keine Adresse. Gültig: {valid}."
  es: "{subject}: {value} no es una dirección. Valores válidos: {valid}."
  fr: "{subject} : {value} n'est pas une adresse. Valeurs valides : {valid}."
- en: "{subject}: {command} is not one command in this maker's notation. Examples: {example}."
  de: "{subject}: {command} ist kein einzelner Befehl in der Schreibweise dieses Herstellers. Beispiele: {example}."
  es: "{subject}: {command} no es un único comando en la notación de este fabricante. Ejemplos: {example}."
  fr: "{subject} : {command} n'est pas une commande unique dans la notation de ce fabricant. Exemples : {example}."
- en: "{subject}: {value} is not a projector ID. Valid: {valid}."
  de: "{subject}: {value} ist keine Projektor-ID. Gültig: {valid}."
  es: "{subject}: {value} no es un ID de proyector. Valores válidos: {valid}."
  fr: "{subject} : {value} n'est pas un ID de projecteur. Valeurs valides : {valid}."
- en: "{subject}: {name} cannot be a backup's name. A name has at least one character, and no control characters."
  de: "{subject}: {name} kann nicht der Name eines Backups sein. Ein Name hat mindestens ein Zeichen und keine Steuerzeichen."
  es: "{subject}: {name} no puede ser el nombre de una copia de seguridad. Un nombre tiene al menos un carácter y ningún carácter de control."
  fr: "{subject} : {name} ne peut pas être le nom d'une sauvegarde. Un nom a au moins un caractère, et aucun caractère de contrôle."
- en: "{subject}: {value} is not valid. Valid: {valid}."
  de: "{subject}: {value} ist ungültig. Gültig: {valid}."
  es: "{subject}: {value} no es válido. Valores válidos: {valid}."
  fr: "{subject} : {value} n'est pas valide. Valeurs valides : {valid}."
- en: "{subject}: a projector on this port is busy with a long command, such as a JVC that is starting, and nothing may be sent until it answers. That takes up to 65 seconds."
  de: "{subject}: Ein Projektor an diesem Port ist mit einem langen Befehl beschäftigt, etwa ein startender JVC, und bis zu seiner Antwort darf nichts gesendet werden. Das dauert bis zu 65 Sekunden."
  es: "{subject}: un proyector de este puerto está ocupado con un comando largo, como un JVC que arranca, y no se puede enviar nada hasta que responda. Tarda hasta 65 segundos."
  fr: "{subject} : un projecteur de ce port exécute une commande longue, comme un JVC qui démarre, et rien ne peut être envoyé avant sa réponse. Cela prend jusqu'à 65 secondes."
- en: "{subject}: the projector does not answer with the new setting, so the old one is kept."
  de: "{subject}: Der Projektor antwortet mit der neuen Einstellung nicht, daher bleibt die alte erhalten."
  es: "{subject}: el proyector no responde con el nuevo ajuste, así que se mantiene el anterior."
  fr: "{subject} : le projecteur ne répond pas avec le nouveau réglage, l'ancien est donc conservé."
- en: "{subject}: the projector has locked its port for {seconds} seconds after wrong passwords."
  de: "{subject}: Der Projektor hat seinen Port nach falschen Passwörtern für {seconds} Sekunden gesperrt."
  es: "{subject}: el proyector ha bloqueado su puerto durante {seconds} segundos tras varias contraseñas incorrectas."
  fr: "{subject} : le projecteur a verrouillé son port pendant {seconds} secondes après des mots de passe erronés."
- en: "{subject}: these fields must be given too: {fields}."
  de: "{subject}: Diese Felder müssen ebenfalls angegeben werden: {fields}."
  es: "{subject}: también hay que indicar estos campos: {fields}."
  fr: "{subject} : ces champs doivent aussi être indiqués : {fields}."
- en: "{subject}: this port has projectors of different series, which encode this setting differently. Set each one by itself."
  de: "{subject}: An diesem Port hängen Projektoren verschiedener Serien, die diese Einstellung unterschiedlich codieren. Stelle jeden einzeln ein."
  es: "{subject}: este puerto tiene proyectores de series distintas, que codifican este ajuste de forma diferente. Ajusta cada uno por separado."
  fr: "{subject} : ce port a des projecteurs de séries différentes, qui codent ce réglage différemment. Réglez-les un par un."
- en: "{subject}: give either the name of a backup or a snapshot."
  de: "{subject}: Gib entweder den Namen eines Backups oder einen Snapshot an."
  es: "{subject}: indica el nombre de una copia de seguridad o una instantánea, pero no ambos."
  fr: "{subject} : indiquez soit le nom d'une sauvegarde, soit un instantané."
- en: "{subject}: this {danger}. To go ahead, set confirm to true."
  de: "{subject}: Das {danger}. Um fortzufahren, setze confirm auf true."
  es: "{subject}: esto {danger}. Para continuar, pon confirm en true."
  fr: "{subject} : cette action {danger}. Pour continuer, mettez confirm à true."
- en: "{subject}: {command} starts something that has to be followed to its end, which a raw command cannot do. Use {action} instead."
  de: "{subject}: {command} startet einen Vorgang, der bis zum Ende begleitet werden muss. Ein Rohbefehl kann das nicht. Verwende stattdessen {action}."
  es: "{subject}: {command} inicia algo que hay que seguir hasta el final, y un comando directo no puede hacerlo. Usa {action} en su lugar."
  fr: "{subject} : {command} lance une opération qui doit être suivie jusqu'au bout, ce qu'une commande brute ne peut pas faire. Utilisez plutôt {action}."
- en: "{subject}: this model, or this connection, has no addresses for many projectors."
  de: "{subject}: Dieses Modell oder diese Verbindung hat keine Adressen für mehrere Projektoren."
  es: "{subject}: este modelo, o esta conexión, no tiene direcciones para varios proyectores."
  fr: "{subject} : ce modèle, ou cette connexion, n'a pas d'adresse pour plusieurs projecteurs."
- en: "{subject}: the lens has no {axis} motor. It has: {valid}."
  de: "{subject}: Das Objektiv hat keinen Motor für {axis}. Es hat: {valid}."
  es: "{subject}: la lente no tiene motor para {axis}. Tiene: {valid}."
  fr: "{subject} : l'objectif n'a pas de moteur {axis}. Il a : {valid}."
- en: "{subject}: there are no backups for this projector or its series yet."
  de: "{subject}: Für diesen Projektor und seine Serie gibt es noch keine Backups."
  es: "{subject}: todavía no hay copias de seguridad de este proyector ni de su serie."
  fr: "{subject} : il n'y a pas encore de sauvegarde pour ce projecteur ni pour sa série."
- en: "{subject}: the {model} has no lens that can be moved over this connection."
  de: "{subject}: Das Modell {model} hat kein Objektiv, das sich über diese Verbindung bewegen lässt."
  es: "{subject}: el modelo {model} no tiene una lente que se pueda mover por esta conexión."
  fr: "{subject} : le modèle {model} n'a pas d'objectif qui puisse être déplacé par cette connexion."
- en: "{subject}: Home Assistant has no permission to open {port}."
  de: "{subject}: Home Assistant hat keine Berechtigung, {port} zu öffnen."
  es: "{subject}: Home Assistant no tiene permiso para abrir {port}."
  fr: "{subject} : Home Assistant n'a pas l'autorisation d'ouvrir {port}."
- en: "{subject}: the projector did not answer. Check its mains and its cable."
  de: "{subject}: Der Projektor hat nicht geantwortet. Prüfe seine Stromversorgung und sein Kabel."
  es: "{subject}: el proyector no ha respondido. Revisa su alimentación y su cable."
  fr: "{subject} : le projecteur n'a pas répondu. Vérifiez son alimentation et son câble."
- en: "{subject}: the bridge at {port} does not complete the RFC 2217 handshake. Set it to raw TCP mode, and reconfigure the projector with the port {raw}"
  de: "{subject}: Die Bridge unter {port} schließt den RFC-2217-Handshake nicht ab. Stelle sie auf den Raw-TCP-Modus, und konfiguriere den Projektor neu mit dem Port {raw}"
  es: "{subject}: la pasarela en {port} no completa la negociación RFC 2217. Ponla en modo TCP sin procesar y reconfigura el proyector con el puerto {raw}"
  fr: "{subject} : la passerelle {port} ne termine pas la négociation RFC 2217. Mettez-la en mode TCP brut, et reconfigurez le projecteur avec le port {raw}"
- en: "{subject}: there is no port {port}. Check that the adapter is plugged in."
  de: "{subject}: Den Port {port} gibt es nicht. Prüfe, ob der Adapter eingesteckt ist."
  es: "{subject}: el puerto {port} no existe. Comprueba que el adaptador está conectado."
  fr: "{subject} : le port {port} n'existe pas. Vérifiez que l'adaptateur est branché."
- en: The target is not the media player of a projector that is set up.
  de: Das Ziel ist nicht der Mediaplayer eines eingerichteten Projektors.
  es: El objetivo no es el reproductor multimedia de un proyector configurado.
  fr: La cible n'est pas le lecteur multimédia d'un projecteur configuré.
- en: "{subject}: the projector acknowledged the value, but refuses to tell whether it took it."
  de: "{subject}: Der Projektor hat den Wert bestätigt, gibt aber keine Auskunft, ob er ihn übernommen hat."
  es: "{subject}: el proyector confirmó la recepción del valor, pero se niega a indicar si lo aplicó."
  fr: "{subject} : le projecteur a accusé réception de la valeur, mais refuse d'indiquer s'il l'a appliquée."
- en: "{subject}: this command cannot be sent to many projectors at once."
  de: "{subject}: Dieser Befehl kann nicht an mehrere Projektoren zugleich gesendet werden."
  es: "{subject}: este comando no se puede enviar a varios proyectores a la vez."
  fr: "{subject} : cette commande ne peut pas être envoyée à plusieurs projecteurs à la fois."
- en: "{subject}: this projector is disabled, or could not be set up. See its entry under Devices & services."
  de: "{subject}: Dieser Projektor ist deaktiviert oder konnte nicht eingerichtet werden. Sieh dir seinen Eintrag unter Geräte & Dienste an."
  es: "{subject}: este proyector está deshabilitado o no se pudo configurar. Consulta su entrada en Dispositivos y servicios."
  fr: "{subject} : ce projecteur est désactivé ou n'a pas pu être configuré. Consultez son entrée dans Appareils et services."
- en: "{subject}: the LAN port cannot carry binary commands."
  de: "{subject}: Der LAN-Anschluss kann keine binären Befehle übertragen."
  es: "{subject}: el puerto LAN no puede transmitir comandos binarios."
  fr: "{subject} : le port LAN ne peut pas transmettre de commandes binaires."
- en: "{subject}: the projector acknowledged the value, but it reads {actual}."
  de: "{subject}: Der Projektor hat den Wert bestätigt, meldet aber {actual}."
  es: "{subject}: el proyector confirmó la recepción del valor, pero indica {actual}."
  fr: "{subject} : le projecteur a accusé réception de la valeur, mais il indique {actual}."
- en: "{subject}: the projector does not take this while it cools down."
  de: "{subject}: Der Projektor nimmt das nicht an, während er abkühlt."
  es: "{subject}: el proyector no acepta esto mientras se enfría."
  fr: "{subject} : le projecteur n'accepte pas cela pendant son refroidissement."
- en: "{subject}: the projector has stopped with a fault, and takes nothing until it is reset."
  de: "{subject}: Der Projektor hat wegen einer Störung abgeschaltet und nimmt nichts an, bis er zurückgesetzt wird."
  es: "{subject}: el proyector se ha detenido por un fallo y no acepta nada hasta que se reinicie."
  fr: "{subject} : le projecteur s'est arrêté sur un défaut, et n'accepte rien avant d'être réinitialisé."
- en: "{subject}: the projector takes this only in standby. Turn it off first."
  de: "{subject}: Der Projektor nimmt das nur im Standby an. Schalte ihn zuerst aus."
  es: "{subject}: el proyector solo acepta esto en espera. Apágalo primero."
  fr: "{subject} : le projecteur n'accepte cela qu'en veille. Éteignez-le d'abord."
- en: "{subject}: the projector does not take this in standby. Turn it on first."
  de: "{subject}: Der Projektor nimmt das im Standby nicht an. Schalte ihn zuerst ein."
  es: "{subject}: el proyector no acepta esto en espera. Enciéndelo primero."
  fr: "{subject} : le projecteur n'accepte pas cela en veille. Allumez-le d'abord."
- en: "{subject}: the projector has no mains. Turn it on first."
  de: "{subject}: Der Projektor ist stromlos. Schalte ihn zuerst ein."
  es: "{subject}: el proyector no tiene corriente. Enciéndelo primero."
  fr: "{subject} : le projecteur est hors tension. Allumez-le d'abord."
- en: "{subject}: the projector does not take this while it warms up."
  de: "{subject}: Der Projektor nimmt das nicht an, während er aufwärmt."
  es: "{subject}: el proyector no acepta esto mientras se calienta."
  fr: "{subject} : le projecteur n'accepte pas cela pendant son préchauffage."
- en: "{subject}: another protocol answers on this port. Use the projector's command port."
  de: "{subject}: An diesem Port antwortet ein anderes Protokoll. Verwende den Befehlsport des Projektors."
  es: "{subject}: en este puerto responde otro protocolo. Usa el puerto de comandos del proyector."
  fr: "{subject} : un autre protocole répond sur ce port. Utilisez le port de commande du projecteur."
- en: "{subject}: the projector was still not ready after {minutes} minutes, so the request was dropped. Check its mains and its indicators."
  de: "{subject}: Der Projektor war nach {minutes} Minuten noch nicht bereit, daher wurde die Anfrage verworfen. Prüfe seine Stromversorgung und seine Anzeigen."
  es: "{subject}: el proyector seguía sin estar listo tras {minutes} minutos, así que se descartó la solicitud. Revisa su alimentación y sus indicadores."
  fr: "{subject} : le projecteur n'était toujours pas prêt après {minutes} minutes, la demande a donc été abandonnée. Vérifiez son alimentation et ses voyants."
- en: "{subject}: the projector asks for a password."
  de: "{subject}: Der Projektor verlangt ein Passwort."
  es: "{subject}: el proyector pide una contraseña."
  fr: "{subject} : le projecteur demande un mot de passe."
- en: "{subject}: another program is using {port}."
  de: "{subject}: Ein anderes Programm verwendet {port}."
  es: "{subject}: otro programa está usando {port}."
  fr: "{subject} : un autre programme utilise {port}."
- en: "{subject}: the connection dropped before the projector had answered."
  de: "{subject}: Die Verbindung ist abgebrochen, bevor der Projektor geantwortet hat."
  es: "{subject}: la conexión se cortó antes de que el proyector respondiera."
  fr: "{subject} : la connexion a été coupée avant la réponse du projecteur."
- en: "{subject}: somebody switched the projector the other way before it got there."
  de: "{subject}: Jemand hat den Projektor wieder umgeschaltet, bevor er so weit war."
  es: "{subject}: alguien dio la orden contraria al proyector antes de que terminara."
  fr: "{subject} : quelqu'un a donné l'ordre inverse au projecteur avant qu'il ait terminé."
- en: "{subject}: {limit} commands are already waiting for this port."
  de: "{subject}: Für diesen Port warten bereits {limit} Befehle."
  es: "{subject}: ya hay {limit} comandos esperando este puerto."
  fr: "{subject} : {limit} commandes attendent déjà ce port."
- en: "{subject}: this can only be read."
  de: "{subject}: Das kann nur gelesen werden."
  es: "{subject}: esto solo se puede leer."
  fr: "{subject} : cette valeur est en lecture seule."
- en: "{subject}: the projector refused the value ({code}). It may not suit the present input or signal, or a wired remote may override it."
  de: "{subject}: Der Projektor hat den Wert abgelehnt ({code}). Vielleicht passt er nicht zum aktuellen Eingang oder Signal, oder eine Kabelfernbedienung hat Vorrang."
  es: "{subject}: el proyector ha rechazado el valor ({code}). Puede que no sirva para la entrada o la señal actual, o que un mando por cable tenga prioridad."
  fr: "{subject} : le projecteur a refusé la valeur ({code}). Elle ne convient peut-être pas à l'entrée ou au signal actuel, ou une télécommande filaire a la priorité."
- en: "{subject}: the projector refused because it has no signal ({code})."
  de: "{subject}: Der Projektor hat abgelehnt, weil er kein Signal hat ({code})."
  es: "{subject}: el proyector lo ha rechazado porque no tiene señal ({code})."
  fr: "{subject} : le projecteur a refusé, car il n'a pas de signal ({code})."
- en: "{subject}: the projector did not understand the command ({code}). It may not have it, or the line may be noisy."
  de: "{subject}: Der Projektor hat den Befehl nicht verstanden ({code}). Vielleicht hat er ihn nicht, oder die Leitung ist gestört."
  es: "{subject}: el proyector no ha entendido el comando ({code}). Puede que no lo tenga o que haya ruido en la línea."
  fr: "{subject} : le projecteur n'a pas compris la commande ({code}). Il ne l'a peut-être pas, ou la ligne est parasitée."
- en: "{subject}: the projector does not have this command ({code})."
  de: "{subject}: Der Projektor hat diesen Befehl nicht ({code})."
  es: "{subject}: el proyector no tiene este comando ({code})."
  fr: "{subject} : le projecteur n'a pas cette commande ({code})."
- en: "{subject}: the field {field} is given twice."
  de: "{subject}: Das Feld {field} ist doppelt angegeben."
  es: "{subject}: el campo {field} aparece dos veces."
  fr: "{subject} : le champ {field} figure deux fois."
- en: "{subject}: this depends on “{other}”, which is not as in the snapshot."
  de: "{subject}: Das hängt von „{other}“ ab, und das ist nicht wie im Snapshot eingestellt."
  es: "{subject}: esto depende de «{other}», que no está como en la instantánea."
  fr: "{subject} : cela dépend de « {other} », qui diffère de l'instantané."
- en: "{subject}: the restore has ended, but the projector refused {count} of the settings. The first was {first}. The action's response lists them all."
  de: "{subject}: Die Wiederherstellung ist beendet, aber der Projektor hat {count} der Einstellungen abgelehnt. Die erste war {first}. Die Antwort der Aktion führt alle auf."
  es: "{subject}: la restauración ha terminado, pero el proyector rechazó {count} de los ajustes. El primero fue {first}. La respuesta de la acción los enumera todos."
  fr: "{subject} : la restauration est terminée, mais le projecteur a refusé {count} des réglages. Le premier était {first}. La réponse de l'action les énumère tous."
- en: This failed on {count} of {total} projectors. {failures}.
  de: Das ist bei {count} von {total} Projektoren fehlgeschlagen. {failures}.
  es: Esto ha fallado en {count} de {total} proyectores. {failures}.
  fr: Échec sur {count} des {total} projecteurs. {failures}.
- en: "{subject}: this is part of the alignment, which was to be left out."
  de: "{subject}: Das gehört zur Ausrichtung, die ausgelassen werden sollte."
  es: "{subject}: esto forma parte de la alineación, que debía excluirse."
  fr: "{subject} : cela fait partie de l'alignement, qui devait être exclu."
- en: "{subject}: this was empty, and the projector has no command that empties it."
  de: "{subject}: Das war leer, und der Projektor hat keinen Befehl, der es leert."
  es: "{subject}: esto estaba vacío, y el proyector no tiene un comando para vaciarlo."
  fr: "{subject} : la valeur était vide, et le projecteur n'a pas de commande pour la vider."
- en: "{subject}: this {danger}, so only set_setting changes it."
  de: "{subject}: Das {danger}, daher ändert es nur set_setting."
  es: "{subject}: esto {danger}, así que solo lo cambia set_setting."
  fr: "{subject} : ce réglage {danger}, seul set_setting peut donc le modifier."
- en: "{subject}: the menu {menu} was not named."
  de: "{subject}: Das Menü {menu} wurde nicht genannt."
  es: "{subject}: no se indicó el menú {menu}."
  fr: "{subject} : le menu {menu} n'a pas été indiqué."
- en: "{subject}: this projector does not have it."
  de: "{subject}: Dieser Projektor hat das nicht."
  es: "{subject}: este proyector no lo tiene."
  fr: "{subject} : ce projecteur n'a pas ce réglage."
- en: "{subject}: this could not be read when the snapshot was taken."
  de: "{subject}: Das konnte beim Erstellen des Snapshots nicht gelesen werden."
  es: "{subject}: esto no se pudo leer al crear la instantánea."
  fr: "{subject} : ce réglage n'a pas pu être lu lors de la création de l'instantané."
- en: "{subject}: nothing was sent, because the snapshot is damaged: {problem}."
  de: "{subject}: Es wurde nichts gesendet, weil der Snapshot beschädigt ist: {problem}."
  es: "{subject}: no se ha enviado nada porque la instantánea está dañada: {problem}."
  fr: "{subject} : rien n'a été envoyé, car l'instantané est endommagé : {problem}."
- en: "{subject}: nothing was sent, because the snapshot is of a {other}, which is not of the same series as this {model}."
  de: "{subject}: Es wurde nichts gesendet, weil der Snapshot vom Modell {other} stammt, das nicht zur selben Serie gehört wie das Modell {model}."
  es: "{subject}: no se ha enviado nada porque la instantánea es del modelo {other}, que no es de la misma serie que el modelo {model}."
  fr: "{subject} : rien n'a été envoyé, car l'instantané provient du modèle {other}, qui n'est pas de la même série que le modèle {model}."
- en: "{subject}: nothing was sent, because the snapshot has version {version}, and this release reads up to version {known}. Update the integration."
  de: "{subject}: Es wurde nichts gesendet, weil der Snapshot die Version {version} hat und die Integration nur bis Version {known} liest. Aktualisiere die Integration."
  es: "{subject}: no se ha enviado nada porque la instantánea tiene la versión {version} y la integración solo lee hasta la versión {known}. Actualiza la integración."
  fr: "{subject} : rien n'a été envoyé, car l'instantané est en version {version}, et l'intégration ne lit que jusqu'à la version {known}. Mettez-la à jour."
- en: "{subject}: the projector would not step any further, and stands at {value}."
  de: "{subject}: Der Projektor ließ sich nicht weiter verstellen und steht bei {value}."
  es: "{subject}: el proyector no ha avanzado más y se ha quedado en {value}."
  fr: "{subject} : le projecteur n'a pas voulu aller plus loin, et reste à {value}."
- en: "{subject}: give either steps or a duration."
  de: "{subject}: Gib entweder Schritte oder eine Dauer an."
  es: "{subject}: indica pasos o una duración, pero no ambos."
  fr: "{subject} : indiquez soit des pas, soit une durée."
- en: "{subject}: {value} is too long. A name has up to {limit} characters."
  de: "{subject}: {value} ist zu lang. Ein Name hat höchstens {limit} Zeichen."
  es: "{subject}: {value} es demasiado largo. Un nombre tiene como máximo {limit} caracteres."
  fr: "{subject} : {value} est trop long. Un nom a au plus {limit} caractères."
- en: "{subject}: a projector can have {limit} backups. Delete one first."
  de: "{subject}: Ein Projektor kann {limit} Backups haben. Lösche zuerst eines."
  es: "{subject}: un proyector puede tener {limit} copias de seguridad. Elimina una primero."
  fr: "{subject} : un projecteur peut avoir {limit} sauvegardes. Supprimez-en d'abord une."
- en: "{subject}: one call can press up to {presses} keys, up to {delay} seconds apart."
  de: "{subject}: Ein Aufruf kann bis zu {presses} Tasten drücken, mit bis zu {delay} Sekunden Abstand."
  es: "{subject}: una llamada puede pulsar hasta {presses} teclas, con hasta {delay} segundos entre ellas."
  fr: "{subject} : un appel peut appuyer sur {presses} touches au plus, espacées de {delay} secondes au plus."
- en: "{subject}: an unexpected error occurred. The log has the details."
  de: "{subject}: Ein unerwarteter Fehler ist aufgetreten. Details stehen im Protokoll."
  es: "{subject}: se ha producido un error inesperado. Los detalles están en el registro."
  fr: "{subject} : une erreur inattendue s'est produite. Les détails sont dans le journal."
- en: "{subject}: there is no backup {name}. Valid names include: {valid}."
  de: "{subject}: Es gibt kein Backup {name}. Gültig sind zum Beispiel: {valid}."
  es: "{subject}: no existe la copia de seguridad {name}. Algunos nombres válidos: {valid}."
  fr: "{subject} : il n'y a pas de sauvegarde {name}. Exemples de noms valides : {valid}."
- en: "{subject}: there is no field {field}. The fields are: {valid}."
  de: "{subject}: Es gibt kein Feld {field}. Die Felder sind: {valid}."
  es: "{subject}: no existe el campo {field}. Los campos son: {valid}."
  fr: "{subject} : il n'y a pas de champ {field}. Les champs sont : {valid}."
- en: "{subject}: the host name in {port} is not known."
  de: "{subject}: Der Hostname in {port} ist unbekannt."
  es: "{subject}: el nombre de host de {port} es desconocido."
  fr: "{subject} : le nom d'hôte de {port} est inconnu."
- en: "{subject}: the remote has no key {name}. Valid keys include: {valid}."
  de: "{subject}: Die Fernbedienung hat keine Taste {name}. Gültig sind zum Beispiel: {valid}."
  es: "{subject}: el mando no tiene la tecla {name}. Algunas teclas válidas: {valid}."
  fr: "{subject} : la télécommande n'a pas de touche {name}. Exemples de touches valides : {valid}."
- en: "{subject}: the {model} has no setting {name}. Valid names include: {valid}."
  de: "{subject}: Das Modell {model} hat keine Einstellung {name}. Gültig sind zum Beispiel: {valid}."
  es: "{subject}: el modelo {model} no tiene el ajuste {name}. Algunos nombres válidos: {valid}."
  fr: "{subject} : le modèle {model} n'a pas de réglage {name}. Exemples de noms valides : {valid}."
- en: "{subject}: the integration was stopped or reloaded before the request was carried out."
  de: "{subject}: Die Integration wurde beendet oder neu geladen, bevor die Anfrage ausgeführt war."
  es: "{subject}: la integración se detuvo o se recargó antes de ejecutar la solicitud."
  fr: "{subject} : l'intégration a été arrêtée ou rechargée avant l'exécution de la demande."
- en: "{subject}: the projector answered {reply}, which this integration does not understand. Please run the hardware check on the projector's device page and report the result."
  de: "{subject}: Der Projektor hat {reply} geantwortet, was diese Integration nicht versteht. Bitte starte die Hardwareprüfung auf der Geräteseite des Projektors und melde das Ergebnis."
  es: "{subject}: el proyector ha respondido {reply}, y esta integración no lo entiende. Ejecuta la comprobación del hardware en la página del dispositivo e informa del resultado."
  fr: "{subject} : le projecteur a répondu {reply}, ce que cette intégration ne comprend pas. Veuillez lancer la vérification du matériel sur la page de l'appareil et signaler le résultat."
- en: "{subject}: the value cannot be read: {problem}."
  de: "{subject}: Der Wert kann nicht gelesen werden: {problem}."
  es: "{subject}: no se puede leer el valor: {problem}."
  fr: "{subject} : la valeur est illisible : {problem}."
- en: "{subject}: {command} was not sent. A command has 1 to {limit} printable ASCII characters, without control characters."
  de: "{subject}: {command} wurde nicht gesendet. Ein Befehl hat 1 bis {limit} druckbare ASCII-Zeichen, ohne Steuerzeichen."
  es: "{subject}: no se ha enviado {command}. Un comando tiene de 1 a {limit} caracteres ASCII imprimibles, sin caracteres de control."
  fr: "{subject} : {command} n'a pas été envoyée. Une commande a de 1 à {limit} caractères ASCII imprimables, sans caractère de contrôle."
- en: "{subject}: the projector told a value that cannot be set again."
  de: "{subject}: Der Projektor hat einen Wert genannt, der sich nicht wieder einstellen lässt."
  es: "{subject}: el proyector indicó un valor que no se puede volver a establecer."
  fr: "{subject} : le projecteur a indiqué une valeur qui ne peut pas être rétablie."
- en: "{subject}: the projector has no query for this."
  de: "{subject}: Der Projektor hat dafür keine Abfrage."
  es: "{subject}: el proyector no tiene una consulta para esto."
  fr: "{subject} : le projecteur n'a pas de requête pour cela."
- en: "{subject}: the projector turned down the user name or the password."
  de: "{subject}: Der Projektor hat den Benutzernamen oder das Passwort abgelehnt."
  es: "{subject}: el proyector ha rechazado el nombre de usuario o la contraseña."
  fr: "{subject} : le projecteur a refusé le nom d'utilisateur ou le mot de passe."
- en: "{subject}: another projector answers on this port, with the serial number {serial}, so nothing is sent. See the notice under Settings, Repairs."
  de: "{subject}: An diesem Port antwortet ein anderer Projektor mit der Seriennummer {serial}, daher wird nichts gesendet. Sieh dir den Hinweis unter Einstellungen, Reparaturen an."
  es: "{subject}: en este puerto responde otro proyector, con el número de serie {serial}, así que no se envía nada. Consulta el aviso en Configuración, Reparaciones."
  fr: "{subject} : un autre projecteur, de numéro de série {serial}, répond sur ce port. Rien n'est donc envoyé. Consultez l'avis dans Paramètres, Réparations."

# Why a projector refuses. The error adds the full stop
- en: The picture is blanked
  de: Das Bild ist ausgeblendet
  es: La imagen está oculta
  fr: L'image est masquée
- en: The picture is frozen
  de: Das Standbild ist eingeschaltet
  es: La imagen está congelada
  fr: L'image est figée
- en: There is no signal
  de: Es liegt kein Signal an
  es: No hay señal
  fr: Il n'y a pas de signal
- en: A test pattern is shown
  de: Ein Testbild wird gezeigt
  es: Se muestra un patrón de prueba
  fr: Une mire de test est affichée
- en: It may not have the command, or may not take it with the present input or signal
  de: Vielleicht hat er den Befehl nicht, oder er nimmt ihn mit dem aktuellen Eingang oder Signal nicht an
  es: Puede que no tenga el comando o que no lo acepte con la entrada o la señal actual
  fr: Il n'a peut-être pas cette commande, ou ne l'accepte pas avec l'entrée ou le signal actuel
- en: It may have no signal, or freeze, AV mute, a test pattern, the security lock or another setting may block this
  de: Vielleicht hat er kein Signal, oder Standbild, AV-Stummschaltung, ein Testbild, die Sicherheitssperre oder eine andere Einstellung verhindert das
  es: Puede que no tenga señal, o que lo impidan la imagen congelada, el silencio AV, un patrón de prueba, el bloqueo de seguridad u otro ajuste
  fr: Il n'a peut-être pas de signal, ou l'arrêt sur image, la coupure AV, une mire de test, le verrouillage de sécurité ou un autre réglage l'en empêche

# Errors of the smart plug
- en: "{subject}: the mains switch {switch} did not switch on. Check the plug."
  de: "{subject}: Der Netzschalter {switch} hat nicht eingeschaltet. Prüfe die Steckdose."
  es: "{subject}: el interruptor de corriente {switch} no se ha encendido. Revisa el enchufe."
  fr: "{subject} : l'interrupteur secteur {switch} ne s'est pas allumé. Vérifiez la prise."
- en: "{subject}: the mains switch {switch} is on, but the projector never answered. Check that it is plugged in there, that its own main switch is on, and its cable."
  de: "{subject}: Der Netzschalter {switch} ist an, aber der Projektor hat nicht geantwortet. Prüfe, ob er dort eingesteckt ist und ob sein eigener Hauptschalter an ist, und prüfe sein Kabel."
  es: "{subject}: el interruptor de corriente {switch} está encendido, pero el proyector no ha respondido. Comprueba que está enchufado ahí y que su interruptor principal está encendido, y revisa su cable."
  fr: "{subject} : l'interrupteur secteur {switch} est allumé, mais le projecteur n'a jamais répondu. Vérifiez qu'il y est branché, que son propre interrupteur principal est allumé, et son câble."

# Errors of a user's own commands
- en: "{subject}: the stored command is damaged, or was written by a newer release."
  de: "{subject}: Der gespeicherte Befehl ist beschädigt oder stammt von einer neueren Version."
  es: "{subject}: el comando guardado está dañado o lo escribió una versión más reciente."
  fr: "{subject} : la commande enregistrée est endommagée ou a été écrite par une version plus récente."
- en: "{subject}: {command} {danger}, so it cannot be an entity. An admin can send it with the action send_command."
  de: "{subject}: {command} {danger} und kann daher keine Entität sein. Ein Administrator kann den Befehl mit der Aktion send_command senden."
  es: "{subject}: {command} {danger}, así que no puede ser una entidad. Un administrador puede enviarlo con la acción send_command."
  fr: "{subject} : {command} {danger}, et ne peut donc pas être une entité. Un administrateur peut l'envoyer avec l'action send_command."
- en: "{subject}: {name} cannot be a name. A name has a letter or a digit, up to {limit} characters, and no control characters."
  de: "{subject}: {name} kann kein Name sein. Ein Name hat einen Buchstaben oder eine Ziffer, höchstens {limit} Zeichen und keine Steuerzeichen."
  es: "{subject}: {name} no puede ser un nombre. Un nombre tiene una letra o un dígito, como máximo {limit} caracteres y ningún carácter de control."
  fr: "{subject} : {name} ne peut pas être un nom. Un nom contient une lettre ou un chiffre, {limit} caractères au plus, et aucun caractère de contrôle."
- en: "{subject}: this projector already has a setting or a command called {name}. Choose another name."
  de: "{subject}: Dieser Projektor hat bereits eine Einstellung oder einen Befehl namens {name}. Wähle einen anderen Namen."
  es: "{subject}: este proyector ya tiene un ajuste o un comando llamado {name}. Elige otro nombre."
  fr: "{subject} : ce projecteur a déjà un réglage ou une commande du nom de {name}. Choisissez un autre nom."
- en: "{subject}: give the reply that the query has after {command}."
  de: "{subject}: Gib die Antwort an, die die Abfrage nach {command} liefert."
  es: "{subject}: indica la respuesta que da la consulta después de {command}."
  fr: "{subject} : indiquez la réponse à la requête après {command}."
- en: "{subject}: choose at least one power state."
  de: "{subject}: Wähle mindestens einen Betriebszustand."
  es: "{subject}: elige al menos un estado de encendido."
  fr: "{subject} : choisissez au moins un état de l'alimentation."
- en: "{subject}: {command} is a query, which changes nothing. This field needs a command."
  de: "{subject}: {command} ist eine Abfrage, die nichts ändert. Dieses Feld braucht einen Befehl."
  es: "{subject}: {command} es una consulta, que no cambia nada. Este campo necesita un comando."
  fr: "{subject} : {command} est une requête, qui ne modifie rien. Ce champ attend une commande."
- en: "{subject}: the reply {reply} is not one number. Read it as text instead."
  de: "{subject}: Die Antwort {reply} ist keine einzelne Zahl. Lies sie stattdessen als Text."
  es: "{subject}: la respuesta {reply} no es un único número. Léela como texto."
  fr: "{subject} : la réponse {reply} n'est pas un nombre unique. Lisez-la plutôt comme du texte."
- en: "{subject}: {command} is no query. It can change something, and a query is sent again and again."
  de: "{subject}: {command} ist keine Abfrage. Es kann etwas ändern, und eine Abfrage wird immer wieder gesendet."
  es: "{subject}: {command} no es una consulta. Puede cambiar algo, y una consulta se envía una y otra vez."
  fr: "{subject} : {command} n'est pas une requête. Cela peut modifier quelque chose, or une requête est envoyée encore et encore."
- en: "{subject}: a select has 2 to {limit} options."
  de: "{subject}: Eine Auswahl hat 2 bis {limit} Optionen."
  es: "{subject}: un selector tiene de 2 a {limit} opciones."
  fr: "{subject} : une liste de sélection a de 2 à {limit} options."
- en: "{subject}: {value} is given twice. Each option needs a name, a command and a reply of its own."
  de: "{subject}: {value} ist doppelt angegeben. Jede Option braucht einen eigenen Namen, einen eigenen Befehl und eine eigene Antwort."
  es: "{subject}: {value} aparece dos veces. Cada opción necesita un nombre, un comando y una respuesta propios."
  fr: "{subject} : {value} figure deux fois. Chaque option doit avoir son propre nom, sa propre commande et sa propre réponse."
- en: "{subject}: an option cannot be called {name}, since Home Assistant gives that state a meaning of its own."
  de: "{subject}: Eine Option kann nicht {name} heißen, weil dieser Zustand in Home Assistant eine eigene Bedeutung hat."
  es: "{subject}: una opción no puede llamarse {name}, ya que Home Assistant da a ese estado un significado propio."
  fr: "{subject} : une option ne peut pas s'appeler {name}, car Home Assistant donne un sens particulier à cet état."
- en: "{subject}: {command} switches the power, which would bypass the lamp guard. Use the media player instead."
  de: "{subject}: {command} schaltet den Projektor ein oder aus, was den Lampenschutz umgehen würde. Verwende stattdessen den Mediaplayer."
  es: "{subject}: {command} enciende o apaga el proyector, lo que eludiría la protección de la lámpara. Usa el reproductor multimedia en su lugar."
  fr: "{subject} : {command} allume ou éteint le projecteur, ce qui contournerait la protection de la lampe. Utilisez plutôt le lecteur multimédia."
- en: "{subject}: only a number can have a unit."
  de: "{subject}: Nur eine Zahl kann eine Einheit haben."
  es: "{subject}: solo un número puede tener una unidad."
  fr: "{subject} : seul un nombre peut avoir une unité."

# Refusals that end in their cause
- en: "{subject}: the projector ignored this. {cause}."
  de: "{subject}: Der Projektor hat das ignoriert. {cause}."
  es: "{subject}: el proyector lo ha ignorado. {cause}."
  fr: "{subject} : le projecteur a ignoré cela. {cause}."
- en: "{subject}: the projector refused for now ({code}). {cause}."
  de: "{subject}: Der Projektor hat vorerst abgelehnt ({code}). {cause}."
  es: "{subject}: el proyector lo ha rechazado por ahora ({code}). {cause}."
  fr: "{subject} : le projecteur a refusé pour le moment ({code}). {cause}."

# What is valid, and other words that fill a placeholder
- en: "{first} to {last}"
  de: "{first} bis {last}"
  es: de {first} a {last}
  fr: "{first} à {last}"
- en: "{range} in steps of {step}"
  de: "{range} in Schritten von {step}"
  es: "{range} en pasos de {step}"
  fr: "{range} par pas de {step}"
- en: "{range} printable ASCII characters"
  de: "{range} druckbare ASCII-Zeichen"
  es: "{range} caracteres ASCII imprimibles"
  fr: "{range} caractères ASCII imprimables"
- en: a list out of {options}
  de: eine Liste aus {options}
  es: una lista de entre {options}
  fr: une liste parmi {options}
- en: no value
  de: kein Wert
  es: ningún valor
  fr: aucune valeur
- en: date and time
  only: common.valid_*
  de: Datum und Uhrzeit
  es: fecha y hora
  fr: date et heure
- en: number
  only: common.valid_*
  de: Zahl
  es: número
  fr: nombre
- en: text
  only: common.valid_*
  de: Text
  es: texto
  fr: texte
- en: faults, in words
  de: Störungen, in Worten
  es: fallos, en palabras
  fr: défauts, en toutes lettres
- en: none
  only: common.parity_*
  de: keine
  es: ninguna
  fr: aucune
- en: even
  only: common.parity_*
  de: gerade
  es: par
  fr: paire
- en: odd
  only: common.parity_*
  de: ungerade
  es: impar
  fr: impaire
- en: straight
  de: 1:1 belegt
  es: directo
  fr: droit
- en: crossed
  de: gekreuzt
  es: cruzado
  fr: croisé
