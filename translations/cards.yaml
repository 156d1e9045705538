# The dashboard cards. docs/translations.md explains the entries.
- en: Acknowledge
  de: Quittieren
  es: Confirmar
  fr: Acquitter
- en: Only an administrator can change this.
  de: Nur ein Administrator kann das ändern.
  es: Solo un administrador puede cambiar esto.
  fr: Seul un administrateur peut modifier ceci.
- en: Include the alignment
  de: Ausrichtung einschließen
  es: Incluir la alineación
  fr: Inclure l'alignement
- en: Keystone, geometry, edge blending and the projection method. Leave them out if the backup is from a projector that is mounted elsewhere.
  de: Trapezkorrektur, Geometrie, Randverschmelzung und Projektionsart. Lass sie weg, wenn das Backup von einem Projektor stammt, der woanders montiert ist.
  es: Corrección trapezoidal, geometría, fusión de bordes y método de proyección. Exclúyelos si la copia es de un proyector instalado en otro sitio.
  fr: Trapèze, géométrie, fusion des bords et méthode de projection. Excluez-les si la sauvegarde provient d'un projecteur installé ailleurs.
- en: "Projectors affected: {count}"
  de: "Betroffene Projektoren: {count}"
  es: "Proyectores afectados: {count}"
  fr: "Projecteurs concernés : {count}"
- en: Back to all menus
  de: Zurück zu allen Menüs
  es: Volver a todos los menús
  fr: Retour à tous les menus
- en: All off
  de: Alle aus
  es: Apagar todos
  fr: Tout éteindre
- en: Turn all projectors off?
  de: Alle Projektoren ausschalten?
  es: ¿Apagar todos los proyectores?
  fr: Éteindre tous les projecteurs ?
- en: Turn all projectors on?
  de: Alle Projektoren einschalten?
  es: ¿Encender todos los proyectores?
  fr: Allumer tous les projecteurs ?
- en: Apply
  de: Übernehmen
  es: Aplicar
  fr: Appliquer
- en: Arrow keys
  de: Pfeiltasten
  es: Teclas de dirección
  fr: Touches fléchées
- en: Back up
  de: Sichern
  es: Crear copia
  fr: Sauvegarder
- en: "Yes"
  de: Ja
  es: Sí
  fr: Oui
- en: "No"
  de: Nein
  es: "No"
  fr: Non
- en: Picture mode
  only: common.card_picture_mode
  de: Bildmodus
  es: Modo imagen
  fr: Mode d'image
- en: Backup name
  de: Name des Backups
  es: Nombre de la copia de seguridad
  fr: Nom de la sauvegarde
- en: Turn the projector on to take, compare or restore a backup.
  de: Schalte den Projektor ein, um ein Backup zu erstellen, zu vergleichen oder wiederherzustellen.
  es: Enciende el proyector para crear, comparar o restaurar una copia de seguridad.
  fr: Allumez le projecteur pour créer, comparer ou restaurer une sauvegarde.
- en: Saved “{name}”.
  de: „{name}“ gespeichert.
  es: Se ha guardado «{name}».
  fr: « {name} » a été enregistrée.
- en: Blank
  de: Bild aus
  es: Ocultar
  fr: Masquer
- en: Blank all
  de: Alle Bilder aus
  es: Ocultar todos
  fr: Tout masquer
- en: Cancel
  de: Abbrechen
  es: Cancelar
  fr: Annuler
- en: Asks the projector for every value, and changes nothing.
  de: Fragt jeden Wert beim Projektor ab und ändert nichts.
  es: Pide cada valor al proyector y no cambia nada.
  fr: Demande chaque valeur au projecteur, sans rien modifier.
- en: Checked {date}
  de: "Geprüft: {date}"
  es: "Comprobado: {date}"
  fr: "Vérification : {date}"
- en: Not understood
  de: Nicht verstanden
  es: Sin entender
  fr: Non compris
- en: Read
  de: Gelesen
  es: Leídos
  fr: Lus
- en: Run
  de: Starten
  es: Ejecutar
  fr: Lancer
- en: Hardware check
  de: Hardwareprüfung
  es: Comprobación del hardware
  fr: Vérification du matériel
- en: Not answered
  de: Nicht beantwortet
  es: Sin respuesta
  fr: Sans réponse
- en: Clear the search
  de: Suche löschen
  es: Borrar la búsqueda
  fr: Effacer la recherche
- en: Area
  de: Bereich
  es: Área
  fr: Pièce
- en: Hours
  de: Stunden
  es: Horas
  fr: Heures
- en: Connection
  de: Verbindung
  es: Conexión
  fr: Connexion
- en: Source
  de: Quelle
  es: Fuente
  fr: Source
- en: Compare
  de: Vergleichen
  es: Comparar
  fr: Comparer
- en: Compared with “{name}”
  de: Mit „{name}“ verglichen
  es: Comparado con «{name}»
  fr: Comparaison avec « {name} »
- en: "These backups are damaged and cannot be used: {names}"
  de: "Diese Backups sind beschädigt und können nicht verwendet werden: {names}"
  es: "Estas copias de seguridad están dañadas y no se pueden usar: {names}"
  fr: "Ces sauvegardes sont endommagées et inutilisables : {names}"
- en: This {danger}. Do you want to go ahead?
  de: Das {danger}. Möchtest du fortfahren?
  es: Esto {danger}. ¿Quieres continuar?
  fr: Cette action {danger}. Voulez-vous continuer ?
- en: Delete
  de: Löschen
  es: Eliminar
  fr: Supprimer
- en: The backup cannot be brought back.
  de: Das Backup kann nicht zurückgeholt werden.
  es: La copia de seguridad no se podrá recuperar.
  fr: La sauvegarde ne pourra pas être récupérée.
- en: Delete “{name}”?
  de: „{name}“ löschen?
  es: ¿Eliminar «{name}»?
  fr: Supprimer « {name} » ?
- en: Dismiss
  de: Schließen
  es: Descartar
  fr: Ignorer
- en: "{done} of {count} done"
  de: "{done} von {count} erledigt"
  es: "Hechos: {done} de {count}"
  fr: "Terminés : {done} sur {count}"
- en: Download
  de: Herunterladen
  es: Descargar
  fr: Télécharger
- en: Projectors
  de: Projektoren
  es: Proyectores
  fr: Projecteurs
- en: Leave this empty to show all projectors.
  de: Lass das leer, um alle Projektoren anzuzeigen.
  es: Déjalo vacío para mostrar todos los proyectores.
  fr: Laissez vide pour afficher tous les projecteurs.
- en: Projector
  de: Projektor
  es: Proyector
  fr: Projecteur
- en: Sort by
  de: Sortieren nach
  es: Ordenar por
  fr: Trier par
- en: Tabs
  de: Tabs
  es: Pestañas
  fr: Onglets
- en: Choose none to show every tab that the projector has.
  de: Wähle keinen aus, um alle Tabs des Projektors anzuzeigen.
  es: No elijas ninguna para mostrar todas las pestañas del proyector.
  fr: N'en choisissez aucun pour afficher tous les onglets du projecteur.
- en: Title
  de: Titel
  es: Título
  fr: Titre
- en: "{count} failed"
  de: "{count} fehlgeschlagen"
  es: "{count} con error"
  fr: "{count} en échec"
- en: This file is too large to be a backup.
  de: Diese Datei ist zu groß für ein Backup.
  es: Este archivo es demasiado grande para ser una copia de seguridad.
  fr: Ce fichier est trop volumineux pour être une sauvegarde.
- en: Freeze
  only: common.card_freeze
  de: Standbild
  es: Congelar
  fr: Figer
- en: Go ahead
  de: Fortfahren
  es: Continuar
  fr: Continuer
- en: Shift left
  de: Nach links verschieben
  es: Desplazar a la izquierda
  fr: Décaler à gauche
- en: Shift right
  de: Nach rechts verschieben
  es: Desplazar a la derecha
  fr: Décaler à droite
- en: Shift down
  de: Nach unten verschieben
  es: Desplazar hacia abajo
  fr: Décaler vers le bas
- en: Shift up
  de: Nach oben verschieben
  es: Desplazar hacia arriba
  fr: Décaler vers le haut
- en: Reading the settings
  de: Einstellungen werden gelesen
  es: Leyendo los ajustes
  fr: Lecture des réglages
- en: Checking the hardware
  de: Hardware wird geprüft
  es: Comprobando el hardware
  fr: Vérification du matériel
- en: Comparing the settings
  de: Einstellungen werden verglichen
  es: Comparando los ajustes
  fr: Comparaison des réglages
- en: Restoring the settings
  de: Einstellungen werden wiederhergestellt
  es: Restaurando los ajustes
  fr: Restauration des réglages
- en: Tap for one step, or hold to keep moving.
  de: Tippe für einen Schritt, oder halte gedrückt, um weiterzufahren.
  es: Toca para dar un paso o mantén pulsado para seguir moviendo.
  fr: Appuyez pour avancer d'un pas, ou maintenez pour continuer.
- en: Basic
  de: Allgemein
  es: Básico
  fr: Général
- en: Edge blending
  only: selector.menus.*
  de: Edge Blending
  es: Fusión de bordes
  fr: Fusion des bords
- en: Keys
  de: Tasten
  es: Teclas
  fr: Touches
- en: "{count} more found. Type more to narrow the search."
  de: "{count} weitere gefunden. Tippe weiter, um die Suche einzugrenzen."
  es: Hay {count} más. Sigue escribiendo para acotar la búsqueda.
  fr: "Autres résultats : {count}. Continuez à saisir pour affiner la recherche."
- en: More keys
  de: Weitere Tasten
  es: Más teclas
  fr: Autres touches
- en: There are no backups yet.
  de: Es gibt noch keine Backups.
  es: Todavía no hay copias de seguridad.
  fr: Il n'y a pas encore de sauvegarde.
- en: Choose a projector in the settings of this card.
  de: Wähle in den Einstellungen dieser Karte einen Projektor.
  es: Elige un proyector en los ajustes de esta tarjeta.
  fr: Choisissez un projecteur dans les paramètres de cette carte.
- en: There are no projectors to show.
  de: Es gibt keine Projektoren zum Anzeigen.
  es: No hay proyectores que mostrar.
  fr: Il n'y a aucun projecteur à afficher.
- en: No setting matches.
  de: Keine Einstellung passt.
  es: Ningún ajuste coincide.
  fr: Aucun réglage ne correspond.
- en: You do not have permission for this.
  de: Dafür hast du keine Berechtigung.
  es: No tienes permiso para esto.
  fr: Vous n'avez pas l'autorisation nécessaire.
- en: "{entity} is not a projector, or it is not loaded right now."
  de: "{entity} ist kein Projektor oder gerade nicht geladen."
  es: "{entity} no es un proyector o no está cargado en este momento."
  fr: "{entity} n'est pas un projecteur, ou n'est pas chargé pour le moment."
- en: The connection to Home Assistant was lost.
  de: Die Verbindung zu Home Assistant wurde unterbrochen.
  es: Se ha perdido la conexión con Home Assistant.
  fr: La connexion à Home Assistant a été perdue.
- en: "{on} of {count} on"
  de: "{on} von {count} eingeschaltet"
  es: "Encendidos: {on} de {count}"
  fr: "Allumés : {on} sur {count}"
- en: Only in standby
  de: Nur im Standby
  es: Solo en espera
  fr: Uniquement en veille
- en: Only while the projector is on
  de: Nur bei eingeschaltetem Projektor
  es: Solo con el proyector encendido
  fr: Uniquement quand le projecteur est allumé
- en: From other projectors
  de: Von anderen Projektoren
  es: De otros proyectores
  fr: D'autres projecteurs
- en: Power, sources, remote control, lens, settings and backups of one projector.
  de: Ein/Aus, Quellen, Fernbedienung, Objektiv, Einstellungen und Backups eines Projektors.
  es: Encendido, fuentes, mando a distancia, lente, ajustes y copias de seguridad de un proyector.
  fr: Alimentation, sources, télécommande, objectif, réglages et sauvegardes d'un projecteur.
- en: Projector overview
  de: Projektorübersicht
  es: Resumen de proyectores
  fr: Vue d'ensemble des projecteurs
- en: The state of all projectors in one table, with all on and all off.
  de: Der Zustand aller Projektoren in einer Tabelle, mit „Alle ein“ und „Alle aus“.
  es: El estado de todos los proyectores en una tabla, para encenderlos o apagarlos todos.
  fr: L'état de tous les projecteurs dans un tableau, pour tout allumer ou tout éteindre.
- en: Blanked
  de: Ausgeblendet
  es: Oculta
  fr: Masquée
- en: Frozen
  de: Standbild
  es: Congelada
  fr: Figée
- en: Showing
  de: Sichtbar
  es: Visible
  fr: Affichée
- en: Press
  de: Drücken
  es: Pulsar
  fr: Appuyer
- en: Protect from other users
  de: Vor anderen Benutzern schützen
  es: Proteger de otros usuarios
  fr: Protéger des autres utilisateurs
- en: Protected
  de: Geschützt
  es: Protegida
  fr: Protégée
- en: Reachable
  de: Erreichbar
  es: Accesible
  fr: Joignable
- en: Refused
  de: Abgelehnt
  es: Rechazados
  fr: Refusés
- en: Replace
  de: Ersetzen
  es: Reemplazar
  fr: Remplacer
- en: There is already a backup with this name.
  de: Es gibt bereits ein Backup mit diesem Namen.
  es: Ya existe una copia de seguridad con este nombre.
  fr: Une sauvegarde porte déjà ce nom.
- en: Replace “{name}”?
  de: „{name}“ ersetzen?
  es: ¿Reemplazar «{name}»?
  fr: Remplacer « {name} » ?
- en: Restore
  de: Wiederherstellen
  es: Restaurar
  fr: Restaurer
- en: The settings of the projector will be changed to those in the backup.
  de: Die Einstellungen des Projektors werden durch die des Backups ersetzt.
  es: Los ajustes del proyector se cambiarán por los de la copia de seguridad.
  fr: Les réglages du projecteur seront remplacés par ceux de la sauvegarde.
- en: Restore “{name}”?
  de: „{name}“ wiederherstellen?
  es: ¿Restaurar «{name}»?
  fr: Restaurer « {name} » ?
- en: Restored “{name}”
  de: „{name}“ wiederhergestellt
  es: Se ha restaurado «{name}»
  fr: « {name} » a été restaurée
- en: Done
  de: Erledigt
  es: Hecho
  fr: Terminé
- en: Failed
  de: Fehlgeschlagen
  es: Error
  fr: Échec
- en: Waiting for the projector
  de: Wartet auf den Projektor
  es: Esperando al proyector
  fr: En attente du projecteur
- en: Unreachable
  de: Nicht erreichbar
  es: Inaccesible
  fr: Injoignable
- en: Switching
  de: Schaltet um
  es: Cambiando
  fr: En cours
- en: Reverse the order
  de: Reihenfolge umkehren
  es: Invertir el orden
  fr: Inverser l'ordre
- en: Search settings
  de: Einstellungen durchsuchen
  es: Buscar ajustes
  fr: Rechercher un réglage
- en: "Settings: {count}"
  de: "Einstellungen: {count}"
  es: "Ajustes: {count}"
  fr: "Réglages : {count}"
- en: Unblank all
  de: Alle Bilder ein
  es: Mostrar todos
  fr: Tout réafficher
- en: Skipped
  de: Übersprungen
  es: Omitidos
  fr: Ignorés
- en: Speed
  de: Geschwindigkeit
  es: Velocidad
  fr: Vitesse
- en: Backups
  de: Backups
  es: Copias
  fr: Sauvegardes
- en: Controls
  de: Steuerung
  es: Controles
  fr: Commandes
- en: Remote
  de: Fernbedienung
  es: Mando
  fr: Télécommande
- en: Settings
  de: Einstellungen
  es: Ajustes
  fr: Réglages
- en: Turn off
  de: Ausschalten
  es: Apagar
  fr: Éteindre
- en: Turn on
  de: Einschalten
  es: Encender
  fr: Allumer
- en: Unknown
  de: Unbekannt
  es: Desconocido
  fr: Inconnu
- en: Remove the protection
  de: Schutz aufheben
  es: Quitar la protección
  fr: Retirer la protection
- en: Upload a backup
  de: Backup hochladen
  es: Subir una copia de seguridad
  fr: Importer une sauvegarde
- en: All projectors on this port
  de: Alle Projektoren an diesem Port
  es: Todos los proyectores de este puerto
  fr: Tous les projecteurs de ce port
- en: There is no picture because it is blanked.
  de: Es gibt kein Bild, weil es ausgeblendet ist.
  es: No hay imagen porque está oculta.
  fr: Il n'y a pas d'image, car elle est masquée.
- en: The picture does not move because it is frozen.
  de: Das Bild bewegt sich nicht, weil das Standbild eingeschaltet ist.
  es: La imagen no se mueve porque está congelada.
  fr: L'image ne bouge pas, car elle est figée.
- en: There is no picture because this source has no signal. Check that it is on and plugged in.
  de: Es gibt kein Bild, weil diese Quelle kein Signal liefert. Prüfe, ob sie eingeschaltet und angeschlossen ist.
  es: No hay imagen porque esta fuente no tiene señal. Comprueba que está encendida y conectada.
  fr: Il n'y a pas d'image, car cette source n'a pas de signal. Vérifiez qu'elle est allumée et branchée.
- en: A test pattern is shown in place of the source.
  de: Statt der Quelle wird ein Testbild gezeigt.
  es: Se muestra un patrón de prueba en lugar de la fuente.
  fr: Une mire de test est affichée à la place de la source.
- en: The projector does not report this value.
  de: Der Projektor meldet diesen Wert nicht.
  es: El proyector no informa de este valor.
  fr: Le projecteur ne communique pas cette valeur.
- en: Your own commands
  de: Deine eigenen Befehle
  es: Tus propios comandos
  fr: Vos propres commandes
- en: Focus plus
  de: Fokus plus
  es: Enfoque más
  fr: Mise au point plus
- en: Focus minus
  de: Fokus minus
  es: Enfoque menos
  fr: Mise au point moins
