# The actions and their fields. docs/translations.md explains the entries.
- en: Back up settings
  de: Einstellungen sichern
  es: Crear copia de los ajustes
  fr: Sauvegarder les réglages
- en: Reads the settings of a projector that is on, stores them under a name, and returns them. This can take a few minutes.
  de: Liest die Einstellungen eines eingeschalteten Projektors, speichert sie unter einem Namen und gibt sie zurück. Das kann einige Minuten dauern.
  es: Lee los ajustes de un proyector encendido, los guarda con un nombre y los devuelve. Puede tardar unos minutos.
  fr: Lit les réglages d'un projecteur allumé, les enregistre sous un nom et les renvoie. Cela peut prendre quelques minutes.
- en: The backup's name. An earlier backup of this name is replaced once the new one is complete.
  de: Der Name des Backups. Ein früheres Backup dieses Namens wird ersetzt, sobald das neue vollständig ist.
  es: El nombre de la copia de seguridad. Una copia anterior con este nombre se reemplaza cuando la nueva está completa.
  fr: Le nom de la sauvegarde. Une sauvegarde antérieure de ce nom est remplacée dès que la nouvelle est complète.
- en: Lets only admins replace or delete the backup. Needs an admin.
  de: Nur Administratoren können das Backup dann ersetzen oder löschen. Erfordert einen Administrator.
  es: Solo los administradores podrán reemplazar o eliminar la copia. Requiere un administrador.
  fr: Seuls les administrateurs pourront remplacer ou supprimer la sauvegarde. Nécessite un administrateur.
- en: Snapshot
  de: Snapshot
  es: Instantánea
  fr: Instantané
- en: A snapshot as YAML or JSON, to store in place of reading the projector.
  de: Ein Snapshot als YAML oder JSON, der gespeichert wird, statt den Projektor auszulesen.
  es: Una instantánea en YAML o JSON, que se guarda en lugar de leer el proyector.
  fr: Un instantané en YAML ou en JSON, à enregistrer au lieu de lire le projecteur.
- en: Asks the projector for every value that its model has, and reports which replies were understood. It changes nothing, and can take a few minutes.
  de: Fragt beim Projektor jeden Wert seines Modells ab und meldet, welche Antworten verstanden wurden. Das ändert nichts und kann einige Minuten dauern.
  es: Pide al proyector cada valor de su modelo e informa de qué respuestas se han entendido. No cambia nada y puede tardar unos minutos.
  fr: Demande au projecteur chaque valeur de son modèle, et indique quelles réponses ont été comprises. Cela ne modifie rien, et peut prendre quelques minutes.
- en: Delete backup
  de: Backup löschen
  es: Eliminar copia de seguridad
  fr: Supprimer une sauvegarde
- en: Deletes a stored backup.
  de: Löscht ein gespeichertes Backup.
  es: Elimina una copia de seguridad guardada.
  fr: Supprime une sauvegarde enregistrée.
- en: The backup's name.
  de: Der Name des Backups.
  es: El nombre de la copia de seguridad.
  fr: Le nom de la sauvegarde.
- en: Get backup
  de: Backup abrufen
  es: Obtener copia de seguridad
  fr: Obtenir une sauvegarde
- en: Returns a stored backup's snapshot.
  de: Gibt den Snapshot eines gespeicherten Backups zurück.
  es: Devuelve la instantánea de una copia de seguridad guardada.
  fr: Renvoie l'instantané d'une sauvegarde enregistrée.
- en: Get setting
  de: Einstellung abrufen
  es: Obtener ajuste
  fr: Lire un réglage
- en: Reads any setting from the projector, even one whose entity is disabled.
  de: Liest eine beliebige Einstellung vom Projektor, auch wenn ihre Entität deaktiviert ist.
  es: Lee cualquier ajuste del proyector, aunque su entidad esté deshabilitada.
  fr: Lit n'importe quel réglage du projecteur, même si son entité est désactivée.
- en: Setting
  de: Einstellung
  es: Ajuste
  fr: Réglage
- en: Choose or type a setting. The list is that of all models, and the command reference shows which ones yours has.
  de: Wähle eine Einstellung oder tippe sie ein. Die Liste gilt für alle Modelle, und die Befehlsreferenz zeigt, welche deines hat.
  es: Elige o escribe un ajuste. La lista es la de todos los modelos, y la referencia de comandos indica cuáles tiene el tuyo.
  fr: Choisissez ou saisissez un réglage. La liste est celle de tous les modèles, et la référence des commandes indique ceux du vôtre.
- en: List backups
  de: Backups auflisten
  es: Listar copias de seguridad
  fr: Lister les sauvegardes
- en: Lists the backups of a projector, and those of others of its series.
  de: Listet die Backups eines Projektors auf, dazu die anderer Projektoren seiner Serie.
  es: Enumera las copias de seguridad de un proyector y las de otros de su serie.
  fr: Liste les sauvegardes d'un projecteur, et celles des autres de sa série.
- en: Move lens
  de: Objektiv bewegen
  es: Mover la lente
  fr: Déplacer l'objectif
- en: Runs one of the lens motors.
  de: Bewegt einen der Objektivmotoren.
  es: Acciona uno de los motores de la lente.
  fr: Actionne l'un des moteurs de l'objectif.
- en: Axis
  de: Achse
  es: Eje
  fr: Axe
- en: The motor to run.
  de: Der Motor, der laufen soll.
  es: El motor que se acciona.
  fr: Le moteur à actionner.
- en: Direction
  de: Richtung
  es: Dirección
  fr: Sens
- en: Plus is right, up, or the manual's first direction of zoom and focus.
  de: Plus ist rechts, oben oder bei Zoom und Fokus die erste Richtung des Handbuchs.
  es: Más es derecha, arriba o, en el zoom y el enfoque, la primera dirección del manual.
  fr: Plus correspond à la droite, au haut, ou au premier sens du manuel pour le zoom et la mise au point.
- en: Duration
  de: Dauer
  es: Duración
  fr: Durée
- en: How long to move. Zero makes one step.
  de: Wie lange bewegt wird. Null macht einen Schritt.
  es: Cuánto tiempo se mueve. Cero da un paso.
  fr: La durée du déplacement. Zéro fait un seul pas.
- en: The size of a Panasonic's steps. A JVC has one speed.
  de: Die Schrittweite eines Panasonic. Ein JVC hat nur eine Geschwindigkeit.
  es: El tamaño de los pasos de un Panasonic. Un JVC solo tiene una velocidad.
  fr: La taille des pas d'un Panasonic. Un JVC n'a qu'une vitesse.
- en: Steps
  de: Schritte
  es: Pasos
  fr: Pas
- en: "Instead of a duration: the number of steps. Use this for a move that you want to repeat exactly."
  de: "Statt einer Dauer: die Anzahl der Schritte. Verwende das für eine Bewegung, die du genau wiederholen möchtest."
  es: "En lugar de una duración: el número de pasos. Úsalo para un movimiento que quieras repetir con exactitud."
  fr: "Au lieu d'une durée : le nombre de pas. À utiliser pour un déplacement que vous voulez répéter à l'identique."
- en: Protect backup
  de: Backup schützen
  es: Proteger copia de seguridad
  fr: Protéger une sauvegarde
- en: Marks a backup so that only admins can replace or delete it.
  de: Markiert ein Backup, sodass nur Administratoren es ersetzen oder löschen können.
  es: Marca una copia de seguridad para que solo los administradores puedan reemplazarla o eliminarla.
  fr: Marque une sauvegarde pour que seuls les administrateurs puissent la remplacer ou la supprimer.
- en: Turn this off to take the mark away.
  de: Schalte das aus, um die Markierung zu entfernen.
  es: Desactívalo para quitar la marca.
  fr: Désactivez ceci pour retirer la marque.
- en: Restore settings
  de: Einstellungen wiederherstellen
  es: Restaurar ajustes
  fr: Restaurer les réglages
- en: Writes the settings that differ from a backup, and reports each as changed, equal, skipped or refused.
  de: Schreibt die Einstellungen, die von einem Backup abweichen, und meldet jede als geändert, gleich, übersprungen oder abgelehnt.
  es: Escribe los ajustes que difieren de una copia de seguridad e informa de cada uno como cambiado, igual, omitido o rechazado.
  fr: Écrit les réglages qui diffèrent d'une sauvegarde, et indique pour chacun s'il est modifié, identique, ignoré ou refusé.
- en: Alignment
  de: Ausrichtung
  es: Alineación
  fr: Alignement
- en: Also restores keystone, geometry, position, blanking, edge blending and the projection method. Turn this off when you copy settings to another projector.
  de: Stellt auch Trapezkorrektur, Geometrie, Position, Austastung, Randverschmelzung und Projektionsart wieder her. Schalte das aus, wenn du Einstellungen auf einen anderen Projektor kopierst.
  es: Restaura también la corrección trapezoidal, la geometría, la posición, el borrado, la fusión de bordes y el método de proyección. Desactívalo al copiar ajustes a otro proyector.
  fr: Restaure aussi le trapèze, la géométrie, la position, la suppression, la fusion des bords et la méthode de projection. Désactivez ceci pour copier des réglages vers un autre projecteur.
- en: Reports what would change, and writes nothing.
  de: Meldet, was sich ändern würde, und schreibt nichts.
  es: Informa de lo que cambiaría y no escribe nada.
  fr: Indique ce qui changerait, sans rien écrire.
- en: Menus
  de: Menüs
  es: Menús
  fr: Menus
- en: Restores only these menus. Lens, schedule, cooling and standby are restored only when they are named here.
  de: Stellt nur diese Menüs wieder her. Objektiv, Zeitplan, Kühlung und Standby werden nur wiederhergestellt, wenn sie hier genannt sind.
  es: Restaura solo estos menús. Lente, Programación, Refrigeración y En espera solo se restauran si se indican aquí.
  fr: Ne restaure que ces menus. Objectif, Programmation, Refroidissement et Veille ne sont restaurés que s'ils sont indiqués ici.
- en: A backup of this projector, or of another of its series.
  de: Ein Backup dieses Projektors oder eines anderen seiner Serie.
  es: Una copia de seguridad de este proyector o de otro de su serie.
  fr: Une sauvegarde de ce projecteur, ou d'un autre de sa série.
- en: "Instead of a name: what a backup returned, as YAML or JSON."
  de: "Statt eines Namens: was ein Backup zurückgegeben hat, als YAML oder JSON."
  es: "En lugar de un nombre: lo que devolvió una copia de seguridad, en YAML o JSON."
  fr: "Au lieu d'un nom : ce qu'une sauvegarde a renvoyé, en YAML ou en JSON."
- en: Send command
  de: Befehl senden
  es: Enviar comando
  fr: Envoyer une commande
- en: Sends one raw command and returns the reply. Administrators only.
  de: Sendet einen Rohbefehl und gibt die Antwort zurück. Nur für Administratoren.
  es: Envía un comando directo y devuelve la respuesta. Solo para administradores.
  fr: Envoie une commande brute et renvoie la réponse. Réservé aux administrateurs.
- en: Command
  de: Befehl
  es: Comando
  fr: Commande
- en: "One command in the maker's notation, without its frame: QPW for Panasonic, ?Z03 for JVC, 02 00 00 60 00 00 for Hitachi."
  de: "Ein Befehl in der Schreibweise des Herstellers, ohne seinen Rahmen: QPW für Panasonic, ?Z03 für JVC, 02 00 00 60 00 00 für Hitachi."
  es: "Un comando en la notación del fabricante, sin su trama: QPW para Panasonic, ?Z03 para JVC, 02 00 00 60 00 00 para Hitachi."
  fr: "Une commande dans la notation du fabricant, sans sa trame : QPW pour Panasonic, ?Z03 pour JVC, 02 00 00 60 00 00 pour Hitachi."
- en: Set power
  de: Ein- oder ausschalten
  es: Encender o apagar
  fr: Allumer ou éteindre
- en: Turns projectors on or off, and reports on each one, also on those that are unavailable.
  de: Schaltet Projektoren ein oder aus und berichtet über jeden, auch über die nicht verfügbaren.
  es: Enciende o apaga proyectores e informa de cada uno, también de los que no están disponibles.
  fr: Allume ou éteint des projecteurs, et rend compte de chacun, y compris de ceux qui sont indisponibles.
- en: Whether to turn them on or off.
  de: Ob sie ein- oder ausgeschaltet werden.
  es: Si se encienden o se apagan.
  fr: Indique s'il faut les allumer ou les éteindre.
- en: Wait
  de: Warten
  es: Esperar
  fr: Attendre
- en: Returns only once each projector has warmed up or cooled down, or has failed to.
  de: Kehrt erst zurück, wenn jeder Projektor aufgewärmt oder abgekühlt ist oder daran gescheitert ist.
  es: Solo termina cuando cada proyector se ha calentado o enfriado, o no lo ha conseguido.
  fr: Ne se termine que lorsque chaque projecteur a préchauffé ou refroidi, ou a échoué.
- en: Set setting
  de: Einstellung ändern
  es: Cambiar ajuste
  fr: Modifier un réglage
- en: Changes any setting or presses any key, and checks that the projector took it.
  de: Ändert eine beliebige Einstellung oder drückt eine Taste und prüft, ob der Projektor das übernommen hat.
  es: Cambia cualquier ajuste o pulsa cualquier tecla, y comprueba que el proyector lo ha aceptado.
  fr: Modifie n'importe quel réglage ou appuie sur une touche, et vérifie que le projecteur l'a accepté.
- en: Address
  de: Adresse
  es: Dirección
  fr: Adresse
- en: "Sends one command to many projectors on the port: all, or a Panasonic group from A to Z."
  de: "Sendet einen Befehl an mehrere Projektoren am Port: all oder eine Panasonic-Gruppe von A bis Z."
  es: "Envía un comando a varios proyectores del puerto: all, o un grupo de Panasonic de la A a la Z."
  fr: "Envoie une commande à plusieurs projecteurs du port : all, ou un groupe Panasonic de A à Z."
- en: Confirm
  de: Bestätigen
  es: Confirmar
  fr: Confirmer
- en: Needed for whatever erases data or can cut the link. Administrators only.
  de: Nötig für alles, was Daten löscht oder die Verbindung trennen kann. Nur für Administratoren.
  es: Necesario para todo lo que borra datos o puede cortar la conexión. Solo para administradores.
  fr: Nécessaire pour tout ce qui efface des données ou peut couper la liaison. Réservé aux administrateurs.
- en: Only checks that the model has this setting and value. Nothing is sent.
  de: Prüft nur, ob das Modell diese Einstellung und diesen Wert hat. Es wird nichts gesendet.
  es: Solo comprueba que el modelo tiene este ajuste y este valor. No se envía nada.
  fr: Vérifie seulement que le modèle a ce réglage et cette valeur. Rien n'est envoyé.
- en: Value
  de: Wert
  es: Valor
  fr: Valeur
- en: A number as in the projector's menu, an option such as 16:9, on or off, a time, or named fields as in YAML. A key takes none.
  de: Eine Zahl wie im Menü des Projektors, eine Option wie 16:9, on oder off, eine Uhrzeit oder benannte Felder wie in YAML. Eine Taste hat keinen Wert.
  es: Un número como en el menú del proyector, una opción como 16:9, on u off, una hora o campos con nombre como en YAML. Una tecla no lleva valor.
  fr: Un nombre comme dans le menu du projecteur, une option telle que 16:9, on ou off, une heure, ou des champs nommés comme en YAML. Une touche n'en prend pas.
