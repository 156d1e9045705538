# The names of settings and entities. docs/translations.md explains the entries.

# Patterns for any setting
- en: <thing> <n>
  de: <thing> <n>
  es: <thing> <n>
  fr: <thing> <n>
- en: "<setting>: <field>"
  de: "<setting>: <field>"
  es: "<setting>: <field>"
  fr: "<setting> : <field>"
- en: Reset <setting>
  de: <setting> zurücksetzen
  es: Restablecer <setting>
  fr: Réinitialiser <setting>
- en: <thing> key
  de: Taste <thing>
  es: Tecla <thing>
  fr: Touche <thing>
- en: <thing> menu
  de: Menü <thing>
  es: Menú <thing>
  fr: Menu <thing>
- en: <setting> interlocked
  de: <setting> gekoppelt
  es: <setting> (vinculación)
  fr: <setting> (couplage)
- en: <setting> plus
  de: <setting> plus
  es: <setting> más
  fr: <setting> plus
- en: <setting> minus
  de: <setting> minus
  es: <setting> menos
  fr: <setting> moins

# Sides, as they stand inside a name
- en: upper
  de: oben
  es: arriba
  fr: en haut
- en: lower
  de: unten
  es: abajo
  fr: en bas
- en: left
  de: links
  es: a la izquierda
  fr: à gauche
- en: right
  de: rechts
  es: a la derecha
  fr: à droite

# The fields of compound settings
- en: Interlocked
  de: Gekoppelt
  es: Vinculado
  fr: Couplé
- en: Vertical
  de: Vertikal
  es: Vertical
  fr: Vertical
- en: Horizontal
  de: Horizontal
  es: Horizontal
  fr: Horizontal
- en: Both
  de: Beide
  es: Ambos
  fr: Les deux
- en: Signal
  de: Signal
  es: Señal
  fr: Signal
- en: Number
  de: Nummer
  es: Número
  fr: Numéro
- en: Luminance
  de: Luminanz
  es: Luminancia
  fr: Luminance
- en: Action
  de: Aktion
  es: Acción
  fr: Action
- en: Time
  de: Uhrzeit
  es: Hora
  fr: Heure
- en: Sources
  de: Quellen
  es: Fuentes
  fr: Sources
- en: Name
  de: Name
  es: Nombre
  fr: Nom
- en: Basic source
  de: Basisquelle
  es: Fuente básica
  fr: Source de base
- en: Lines in two fields
  de: Zeilen in zwei Halbbildern
  es: Líneas en dos campos
  fr: Lignes sur deux trames

# Entities that no table declares
- en: Power
  de: Ein/Aus
  es: Encendido
  fr: Alimentation
- en: Power state
  de: Betriebszustand
  es: Estado de encendido
  fr: État de l'alimentation
- en: Held requests
  de: Wartende Anfragen
  es: Solicitudes en espera
  fr: Demandes en attente
- en: Requests
  de: Anfragen
  es: Solicitudes
  fr: Demandes
- en: Backup progress
  de: Backup-Fortschritt
  es: Progreso de la copia de seguridad
  fr: Progression de la sauvegarde
- en: Job
  de: Vorgang
  es: Tarea
  fr: Tâche
- en: Problem
  de: Problem
  es: Problema
  fr: Problème
- en: Fault
  de: Störung
  es: Fallo
  fr: Défaut
- en: Faults
  de: Störungen
  es: Fallos
  fr: Défauts
- en: Raw report
  de: Rohmeldung
  es: Informe sin procesar
  fr: Rapport brut
- en: Acknowledge faults
  de: Störungen quittieren
  es: Confirmar fallos
  fr: Acquitter les défauts
- en: Power and remote control
  de: Ein/Aus und Fernbedienung
  es: Encendido y mando a distancia
  fr: Alimentation et télécommande
- en: Check hardware
  de: Hardware prüfen
  es: Comprobar hardware
  fr: Vérifier le matériel

# Basic
- en: Input
  de: Eingang
  es: Entrada
  fr: Entrée
- en: AV mute
  de: AV-Stummschaltung
  es: Silencio AV
  fr: Coupure AV
- en: Freeze
  de: Standbild
  es: Congelar imagen
  fr: Arrêt sur image
- en: Auto setup
  de: Automatische Einrichtung
  es: Autoajuste
  fr: Réglage automatique
- en: Test pattern
  de: Testbild
  es: Patrón de prueba
  fr: Mire de test
- en: Hide
  de: Ausblenden
  es: Ocultar
  fr: Masquer
- en: Shade
  de: Abdunkeln
  es: Oscurecer
  fr: Occultation

# The remote's keys
- en: Menu
  de: Menü
  es: Menú
  fr: Menu
- en: Up
  de: Nach oben
  es: Arriba
  fr: Haut
- en: Down
  de: Nach unten
  es: Abajo
  fr: Bas
- en: Left
  de: Links
  es: Izquierda
  fr: Gauche
- en: Right
  de: Rechts
  es: Derecha
  fr: Droite
- en: Default
  de: Voreinstellung
  es: Predeterminado
  fr: Par défaut
- en: Enter
  de: Eingabe
  es: Intro
  fr: Valider
- en: Function
  de: Funktion
  es: Función
  fr: Fonction
- en: Digit
  de: Ziffer
  es: Dígito
  fr: Chiffre
- en: Back
  de: Zurück
  es: Atrás
  fr: Retour
- en: Volume up
  de: Lauter
  es: Subir volumen
  fr: Augmenter le volume
- en: Volume down
  de: Leiser
  es: Bajar volumen
  fr: Baisser le volume
- en: Status
  de: Status
  es: Estado
  fr: État
- en: Digital zoom in
  de: Digitalzoom größer
  es: Acercar zoom digital
  fr: Zoom numérique avant
- en: Digital zoom out
  de: Digitalzoom kleiner
  es: Alejar zoom digital
  fr: Zoom numérique arrière
- en: Page up
  de: Vorherige Seite
  es: Página anterior
  fr: Page précédente
- en: Page down
  de: Nächste Seite
  es: Página siguiente
  fr: Page suivante
- en: Multi live
  de: Multi-Live
  es: Multi-Live
  fr: Multi-Live
- en: Computer search
  de: Computersuche
  es: Búsqueda de ordenador
  fr: Recherche d'ordinateur
- en: Load memory
  de: Speicher laden
  es: Cargar memoria
  fr: Charger la mémoire
- en: Save memory <n>
  de: In Speicher <n> sichern
  es: Guardar memoria <n>
  fr: Enregistrer la mémoire <n>
- en: Picture adjustment
  de: Bildeinstellung
  es: Ajuste de imagen
  fr: Réglage de l'image
- en: Sub menu
  de: Untermenü
  es: Submenú
  fr: Sous-menu
- en: Advanced menu
  de: Erweitertes Menü
  es: Menú avanzado
  fr: Menu avancé
- en: Info
  de: Info
  es: Información
  fr: Infos
- en: Lens control
  de: Objektivsteuerung
  es: Control de la lente
  fr: Commande de l'objectif
- en: Next input
  de: Nächster Eingang
  es: Entrada siguiente
  fr: Entrée suivante
- en: Zoom in
  de: Vergrößern
  es: Acercar
  fr: Zoom avant
- en: Zoom out
  de: Verkleinern
  es: Alejar
  fr: Zoom arrière
- en: Aspect <n>:<m>
  de: Seitenverhältnis <n>:<m>
  es: Relación de aspecto <n>:<m>
  fr: Format d'image <n>:<m>
- en: Aspect zoom
  de: Seitenverhältnis Zoom
  es: Relación de aspecto zoom
  fr: Format d'image zoom
- en: Aperture
  de: Blende
  es: Apertura
  fr: Ouverture
- en: Cec on
  de: CEC ein
  es: CEC activado
  fr: CEC activé
- en: Cec off
  de: CEC aus
  es: CEC desactivado
  fr: CEC désactivé
- en: Clear motion drive
  de: Clear Motion Drive
  es: Clear Motion Drive
  fr: Clear Motion Drive
- en: Close lens cover
  de: Objektivabdeckung schließen
  es: Cerrar la tapa de la lente
  fr: Fermer le cache de l'objectif
- en: Open lens cover
  de: Objektivabdeckung öffnen
  es: Abrir la tapa de la lente
  fr: Ouvrir le cache de l'objectif
- en: Mpc
  de: MPC
  es: MPC
  fr: MPC

# Lens
- en: Lens
  de: Objektiv
  es: Lente
  fr: Objectif
- en: Lens zoom
  de: Objektivzoom
  es: Zoom de la lente
  fr: Zoom de l'objectif
- en: Lens focus
  de: Objektivfokus
  es: Enfoque de la lente
  fr: Mise au point de l'objectif
- en: Lens horizontal
  de: Objektiv horizontal
  es: Desplazamiento horizontal de la lente
  fr: Décalage horizontal de l'objectif
- en: Lens vertical
  de: Objektiv vertikal
  es: Desplazamiento vertical de la lente
  fr: Décalage vertical de l'objectif
- en: <lens> home
  de: "<lens>: Grundposition"
  es: "<lens>: posición inicial"
  fr: "<lens> : position d'origine"
- en: <lens> home cancel
  de: "<lens>: Grundposition abbrechen"
  es: "<lens>: cancelar posición inicial"
  fr: "<lens> : annuler la position d'origine"
- en: Lens <axis> position
  de: Objektivposition (<axis>)
  es: Posición de la lente (<axis>)
  fr: Position de l'objectif (<axis>)
- en: Lens memory
  de: Objektivspeicher
  es: Memoria de lente
  fr: Mémoire d'objectif
- en: Lens memory save
  de: Objektivspeicher sichern
  es: Guardar memoria de lente
  fr: Enregistrer la mémoire d'objectif
- en: Lens memory delete
  de: Objektivspeicher löschen
  es: Eliminar memoria de lente
  fr: Supprimer la mémoire d'objectif
- en: Lens memory <n> name
  de: Name von Objektivspeicher <n>
  es: Nombre de la memoria de lente <n>
  fr: Nom de la mémoire d'objectif <n>
- en: Lens memory index
  de: Objektivspeicher-Index
  es: Índice de la memoria de lente
  fr: Index de la mémoire d'objectif
- en: Has lens memory
  de: Objektivspeicher vorhanden
  es: Memoria de lente disponible
  fr: Mémoire d'objectif disponible
- en: Lens lock
  de: Objektivsperre
  es: Bloqueo de la lente
  fr: Verrouillage de l'objectif
- en: Lens pattern
  de: Objektiv-Testbild
  es: Patrón de la lente
  fr: Mire de l'objectif
- en: Lens cover
  de: Objektivabdeckung
  es: Tapa de la lente
  fr: Cache de l'objectif
- en: Lens calibration
  de: Objektivkalibrierung
  es: Calibración de la lente
  fr: Calibrage de l'objectif

# Picture
- en: Picture
  de: Bild
  es: Imagen
  fr: Image
- en: Picture mode
  de: Bildmodus
  es: Modo de imagen
  fr: Mode d'image
- en: Contrast
  de: Kontrast
  es: Contraste
  fr: Contraste
- en: Brightness
  de: Helligkeit
  es: Brillo
  fr: Luminosité
- en: Color
  de: Farbe
  es: Color
  fr: Couleur
- en: Tint
  de: Farbton
  es: Tinte
  fr: Teinte
- en: Color temperature
  de: Farbtemperatur
  es: Temperatura de color
  fr: Température de couleur
- en: White balance <color>
  de: Weißabgleich <color>
  es: Balance de blancos <color>
  fr: Balance des blancs <color>
- en: White balance low <color>
  de: Weißabgleich niedrig <color>
  es: Balance de blancos bajo <color>
  fr: Balance des blancs basse <color>
- en: White balance high <color>
  de: Weißabgleich hoch <color>
  es: Balance de blancos alto <color>
  fr: Balance des blancs haute <color>
- en: Daylight view
  de: Tageslichtansicht
  es: Vista con luz diurna
  fr: Vue lumière du jour
- en: Sharpness
  de: Schärfe
  es: Nitidez
  fr: Netteté
- en: Noise reduction
  de: Rauschunterdrückung
  es: Reducción de ruido
  fr: Réduction du bruit
- en: Dynamic iris
  de: Dynamische Blende
  es: Iris dinámico
  fr: Iris dynamique
- en: Auto iris
  de: Automatische Blende
  es: Iris automático
  fr: Iris automatique
- en: Manual iris
  de: Manuelle Blende
  es: Iris manual
  fr: Iris manuel
- en: Dynamic gamma
  de: Dynamisches Gamma
  es: Gamma dinámica
  fr: Gamma dynamique
- en: TV system
  de: TV-System
  es: Sistema de TV
  fr: Système TV
- en: Color temperature name
  de: Name der Farbtemperatur
  es: Nombre de la temperatura de color
  fr: Nom de la température de couleur
- en: Clear color temperature name
  de: Namen der Farbtemperatur löschen
  es: Borrar el nombre de la temperatura de color
  fr: Effacer le nom de la température de couleur
- en: System selector
  de: Systemauswahl
  es: Selector de sistema
  fr: Sélecteur de système
- en: Gamma
  de: Gamma
  es: Gamma
  fr: Gamma
- en: Gamma value
  de: Gammawert
  es: Valor de gamma
  fr: Valeur gamma
- en: Color profile
  de: Farbprofil
  es: Perfil de color
  fr: Profil de couleur
- en: Intelligent aperture
  de: Intelligente Blende
  es: Apertura inteligente
  fr: Ouverture intelligente
- en: Motion enhance
  de: Motion Enhance
  es: Mejora de movimiento
  fr: Amélioration du mouvement
- en: Low latency
  de: Niedrige Latenz
  es: Baja latencia
  fr: Faible latence
- en: Lens aperture
  de: Objektivblende
  es: Apertura de la lente
  fr: Ouverture de l'objectif
- en: Enhance
  de: Detailanhebung
  es: Realce
  fr: Accentuation
- en: Color management
  de: Farbmanagement
  es: Gestión del color
  fr: Gestion des couleurs
- en: Clear black
  de: Clear Black
  es: Negro nítido
  fr: Noir clair
- en: Graphic mode
  de: Grafikmodus
  es: Modo gráfico
  fr: Mode graphique
- en: Custom gamma
  de: Benutzerdefiniertes Gamma
  es: Gamma personalizada
  fr: Gamma personnalisé
- en: User <color> gain
  de: Benutzer-Verstärkung <color>
  es: Ganancia de usuario <color>
  fr: Gain utilisateur <color>
- en: White gain
  de: Weißverstärkung
  es: Ganancia de blanco
  fr: Gain de blanc

# Display
- en: Screen format
  de: Leinwandformat
  es: Formato de pantalla
  fr: Format de l'écran
- en: Screen position
  de: Leinwandposition
  es: Posición de pantalla
  fr: Position de l'écran
- en: On-screen display
  de: Bildschirmmenü
  es: Menú en pantalla
  fr: Affichage à l'écran
- en: Language
  de: Sprache
  es: Idioma
  fr: Langue
- en: Input guide
  de: Eingangsanzeige
  es: Guía de entrada
  fr: Guide d'entrée
- en: Warning message
  de: Warnmeldung
  es: Mensaje de advertencia
  fr: Message d'avertissement
- en: OSD design
  de: OSD-Design
  es: Diseño del OSD
  fr: Apparence de l'OSD
- en: OSD position
  de: OSD-Position
  es: Posición del OSD
  fr: Position de l'OSD
- en: OSD memory
  de: OSD-Speicher
  es: Memoria del OSD
  fr: Mémoire de l'OSD
- en: Back color
  de: Hintergrundfarbe
  es: Color de fondo
  fr: Couleur de fond
- en: Startup logo
  de: Startlogo
  es: Logotipo de inicio
  fr: Logo de démarrage
- en: Closed caption
  de: Untertitel
  es: Subtítulos
  fr: Sous-titres
- en: Closed caption mode
  de: Untertitelmodus
  es: Modo de subtítulos
  fr: Mode des sous-titres
- en: Index window
  de: Indexfenster
  es: Ventana de índice
  fr: Fenêtre d'index
- en: Waveform
  de: Wellenform
  es: Forma de onda
  fr: Forme d'onde
- en: Menu auto off
  de: Menü automatisch ausblenden
  es: Cierre automático del menú
  fr: Fermeture automatique du menu
- en: Blank color
  de: Farbe bei ausgeblendetem Bild
  es: Color de la imagen oculta
  fr: Couleur de l'image masquée
- en: Messages
  de: Meldungen
  es: Mensajes
  fr: Messages
- en: Menu horizontal position
  de: Horizontale Menüposition
  es: Posición horizontal del menú
  fr: Position horizontale du menu
- en: Menu vertical position
  de: Vertikale Menüposition
  es: Posición vertical del menú
  fr: Position verticale du menu

# Position
- en: Position
  de: Position
  es: Posición
  fr: Position
- en: Aspect
  de: Seitenverhältnis
  es: Relación de aspecto
  fr: Format d'image
- en: Horizontal position
  de: Horizontale Position
  es: Posición horizontal
  fr: Position horizontale
- en: Vertical position
  de: Vertikale Position
  es: Posición vertical
  fr: Position verticale
- en: Zoom
  de: Zoom
  es: Zoom
  fr: Zoom
- en: Zoom both
  de: Zoom beide Richtungen
  es: Zoom en ambos sentidos
  fr: Zoom dans les deux sens
- en: Zoom horizontal
  de: Zoom horizontal
  es: Zoom horizontal
  fr: Zoom horizontal
- en: Zoom vertical
  de: Zoom vertikal
  es: Zoom vertical
  fr: Zoom vertical
- en: Clock phase
  de: Taktphase
  es: Fase de reloj
  fr: Phase d'horloge
- en: Zoom mode
  de: Zoommodus
  es: Modo de zoom
  fr: Mode de zoom
- en: Frame lock
  de: Bildsynchronisation
  es: Bloqueo de cuadro
  fr: Verrouillage de trame
- en: DVI equalizer
  de: DVI-Equalizer
  es: Ecualizador DVI
  fr: Égaliseur DVI
- en: Dot clock
  de: Pixeltakt
  es: Reloj de puntos
  fr: Horloge pixel
- en: Overscan
  de: Overscan
  es: Sobrebarrido
  fr: Surbalayage
- en: Resize
  de: Größenanpassung
  es: Cambio de tamaño
  fr: Redimensionnement
- en: Text mode
  de: Textmodus
  es: Modo de texto
  fr: Mode texte
- en: Anamorphic
  de: Anamorph
  es: Anamórfico
  fr: Anamorphique
- en: Mask
  de: Maske
  es: Máscara
  fr: Masque
- en: Mask top
  de: Maske oben
  es: Máscara arriba
  fr: Masque en haut
- en: Mask bottom
  de: Maske unten
  es: Máscara abajo
  fr: Masque en bas
- en: Mask <side>
  de: Maske <side>
  es: Máscara <side>
  fr: Masque <side>
- en: Screen type
  de: Leinwandtyp
  es: Tipo de pantalla
  fr: Type d'écran
- en: Magnify
  de: Lupe
  es: Ampliación
  fr: Agrandissement

# Geometry
- en: Geometry
  de: Geometrie
  es: Geometría
  fr: Géométrie
- en: Geometry <setting>
  de: "Geometrie: <setting>"
  es: "Geometría: <setting>"
  fr: "Géométrie : <setting>"
- en: Curved <setting>
  de: "Gewölbt: <setting>"
  es: "Curvo: <setting>"
  fr: "Incurvé : <setting>"
- en: Keystone
  de: Trapezkorrektur
  es: Corrección trapezoidal
  fr: Correction du trapèze
- en: Sub keystone
  de: Trapez-Feinkorrektur
  es: Corrección trapezoidal fina
  fr: Correction fine du trapèze
- en: Linearity
  de: Linearität
  es: Linealidad
  fr: Linéarité
- en: Vertical keystone
  de: Trapez vertikal
  es: Trapecio vertical
  fr: Trapèze vertical
- en: Horizontal keystone
  de: Trapez horizontal
  es: Trapecio horizontal
  fr: Trapèze horizontal
- en: Vertical sub keystone
  de: Trapez fein vertikal
  es: Trapecio vertical fino
  fr: Trapèze vertical fin
- en: Horizontal sub keystone
  de: Trapez fein horizontal
  es: Trapecio horizontal fino
  fr: Trapèze horizontal fin
- en: Throw ratio
  de: Projektionsverhältnis
  es: Relación de proyección
  fr: Rapport de projection
- en: Vertical arc
  de: Bogen vertikal
  es: Arco vertical
  fr: Arc vertical
- en: Horizontal arc
  de: Bogen horizontal
  es: Arco horizontal
  fr: Arc horizontal
- en: Vertical balance
  de: Balance vertikal
  es: Balance vertical
  fr: Balance verticale
- en: Horizontal balance
  de: Balance horizontal
  es: Balance horizontal
  fr: Balance horizontale

# Advanced
- en: Blanking
  de: Austastung
  es: Borrado
  fr: Suppression
- en: Blanking <side>
  de: Austastung <side>
  es: Borrado <side>
  fr: Suppression <side>
- en: Total dots
  de: Bildpunkte gesamt
  es: Puntos totales
  fr: Total des points
- en: Display dots
  de: Angezeigte Bildpunkte
  es: Puntos mostrados
  fr: Points affichés
- en: Total lines
  de: Zeilen gesamt
  es: Líneas totales
  fr: Total des lignes
- en: Display lines
  de: Angezeigte Zeilen
  es: Líneas mostradas
  fr: Lignes affichées
- en: Clamp position
  de: Clamp-Position
  es: Posición de fijación
  fr: Position du clamp
- en: Digital cinema reality
  de: Digital Cinema Reality
  es: Realidad de cine digital
  fr: Réalité cinéma numérique
- en: Frame response
  de: Bildverzögerung
  es: Respuesta de cuadro
  fr: Réponse d'image
- en: Raster position
  de: Rasterposition
  es: Posición de la trama
  fr: Position de la trame
- en: Raster position horizontal
  de: Rasterposition horizontal
  es: Posición horizontal de la trama
  fr: Position horizontale de la trame
- en: Raster position vertical
  de: Rasterposition vertikal
  es: Posición vertical de la trama
  fr: Position verticale de la trame
- en: Gamma input <n>
  de: Gamma-Eingang <n>
  es: Entrada de gamma <n>
  fr: Entrée gamma <n>
- en: Gamma output y <n>
  de: Gamma-Ausgang Y <n>
  es: Salida de gamma Y <n>
  fr: Sortie gamma Y <n>
- en: Gamma output <color> <n>
  de: Gamma-Ausgang <color> <n>
  es: Salida de gamma <color> <n>
  fr: Sortie gamma <color> <n>
- en: Laser dimming
  de: Laserdimmung
  es: Atenuación del láser
  fr: Gradation du laser
- en: HDR level
  de: HDR-Stufe
  es: Nivel de HDR
  fr: Niveau HDR
- en: HDR processing
  de: HDR-Verarbeitung
  es: Procesamiento HDR
  fr: Traitement HDR
- en: Theater optimizer
  de: Theater Optimizer
  es: Optimizador de sala
  fr: Optimiseur de salle
- en: Deep black
  de: Tiefschwarz
  es: Negro profundo
  fr: Noir profond

# Edge blending
- en: Edge blending
  de: Randverschmelzung
  es: Fusión de bordes
  fr: Fusion des bords
- en: Blending <side>
  de: Verschmelzung <side>
  es: Fusión <side>
  fr: Fusion <side>
- en: Blending <side> start
  de: Beginn der Verschmelzung <side>
  es: Inicio de la fusión <side>
  fr: Début de la fusion <side>
- en: Blending <side> width
  de: Breite der Verschmelzung <side>
  es: Anchura de la fusión <side>
  fr: Largeur de la fusion <side>
- en: Blending marker
  de: Markierung der Verschmelzung
  es: Marcador de fusión
  fr: Repère de fusion
- en: Blending auto test pattern
  de: Automatisches Testbild der Verschmelzung
  es: Patrón automático de fusión
  fr: Mire automatique de fusion
- en: Non-overlap black
  de: Schwarzwert ohne Überlappung
  es: Negro sin solapamiento
  fr: Noir hors chevauchement
- en: Black border
  de: Schwarzer Rand
  es: Borde negro
  fr: Bordure noire
- en: Black border <side> width
  de: Breite des schwarzen Rands <side>
  es: Anchura del borde negro <side>
  fr: Largeur de la bordure noire <side>
- en: Black level <side>
  de: Schwarzwert <side>
  es: Nivel de negro <side>
  fr: Niveau de noir <side>

# Picture in picture
- en: Picture in picture
  de: Bild im Bild
  es: Imagen en imagen
  fr: Image dans l'image
- en: Main window
  de: Hauptfenster
  es: Ventana principal
  fr: Fenêtre principale
- en: Sub window
  de: Nebenfenster
  es: Ventana secundaria
  fr: Fenêtre secondaire
- en: Main window <setting>
  de: "Hauptfenster: <setting>"
  es: "Ventana principal: <setting>"
  fr: "Fenêtre principale : <setting>"
- en: Sub window <setting>
  de: "Nebenfenster: <setting>"
  es: "Ventana secundaria: <setting>"
  fr: "Fenêtre secondaire : <setting>"
- en: Size
  de: Größe
  es: Tamaño
  fr: Taille
- en: Frame lock window
  de: Fenster mit Bildsynchronisation
  es: Ventana con bloqueo de cuadro
  fr: Fenêtre à trame verrouillée
- en: Front window
  de: Vorderes Fenster
  es: Ventana en primer plano
  fr: Fenêtre au premier plan

# Memory
- en: Memory
  de: Speicher
  es: Memoria
  fr: Mémoire
- en: Sub memory
  de: Unterspeicher
  es: Memoria secundaria
  fr: Mémoire secondaire
- en: Select sub memory
  de: Unterspeicher wählen
  es: Elegir memoria secundaria
  fr: Choisir la mémoire secondaire
- en: Store sub memory
  de: Unterspeicher sichern
  es: Guardar memoria secundaria
  fr: Enregistrer la mémoire secondaire
- en: Delete sub memory
  de: Unterspeicher löschen
  es: Eliminar memoria secundaria
  fr: Supprimer la mémoire secondaire
- en: Store signal
  de: Signal speichern
  es: Guardar señal
  fr: Enregistrer le signal
- en: Delete signal
  de: Signal löschen
  es: Eliminar señal
  fr: Supprimer le signal
- en: Channel
  de: Kanal
  es: Canal
  fr: Canal
- en: Switcher
  de: Umschalter
  es: Conmutador
  fr: Commutateur
- en: User source
  de: Benutzerquelle
  es: Fuente de usuario
  fr: Source utilisateur

# Signal
- en: <input> signal level
  de: Signalpegel <input>
  es: Nivel de señal <input>
  fr: Niveau du signal <input>
- en: <input> signal type
  de: Signaltyp <input>
  es: Tipo de señal <input>
  fr: Type de signal <input>
- en: <input> sync slice level
  de: Sync-Schwelle <input>
  es: Umbral de sincronización <input>
  fr: Seuil de synchronisation <input>
- en: Auto signal
  de: Automatisches Signal
  es: Señal automática
  fr: Signal automatique
- en: Auto setup mode
  de: Modus der automatischen Einrichtung
  es: Modo de autoajuste
  fr: Mode du réglage automatique
- en: Auto setup display dots
  de: Bildpunkte der automatischen Einrichtung
  es: Puntos mostrados del autoajuste
  fr: Points affichés du réglage automatique
- en: Auto setup setting
  de: Start der automatischen Einrichtung
  es: Activación del autoajuste
  fr: Déclenchement du réglage automatique
- en: Auto setup status
  de: Status der automatischen Einrichtung
  es: Estado del autoajuste
  fr: État du réglage automatique
- en: SXGA mode
  de: SXGA-Modus
  es: Modo SXGA
  fr: Mode SXGA
- en: Wide mode
  de: Breitbildmodus
  es: Modo panorámico
  fr: Mode large
- en: VGA60 or 480p
  de: VGA60 oder 480p
  es: VGA60 o 480p
  fr: VGA60 ou 480p
- en: Signal search
  de: Signalsuche
  es: Búsqueda de señal
  fr: Recherche du signal
- en: Computer <n> select
  de: Auswahl Computer <n>
  es: Selección de ordenador <n>
  fr: Sélection ordinateur <n>
- en: Signal type
  de: Signaltyp
  es: Tipo de señal
  fr: Type de signal
- en: Clamp
  de: Clamp
  es: Fijación
  fr: Clamp
- en: Signal present
  de: Signal vorhanden
  es: Señal presente
  fr: Signal présent
- en: Color space
  de: Farbraum
  es: Espacio de color
  fr: Espace colorimétrique
- en: Signal format
  de: Signalformat
  es: Formato de la señal
  fr: Format du signal
- en: Color depth
  de: Farbtiefe
  es: Profundidad de color
  fr: Profondeur de couleur
- en: Signal color space
  de: Farbraum des Signals
  es: Espacio de color de la señal
  fr: Espace colorimétrique du signal
- en: Signal width
  de: Signalbreite
  es: Anchura de la señal
  fr: Largeur du signal
- en: Signal height
  de: Signalhöhe
  es: Altura de la señal
  fr: Hauteur du signal
- en: Horizontal frequency
  de: Horizontalfrequenz
  es: Frecuencia horizontal
  fr: Fréquence horizontale
- en: Vertical frequency
  de: Vertikalfrequenz
  es: Frecuencia vertical
  fr: Fréquence verticale
- en: Colorimetry
  de: Farbmetrik
  es: Colorimetría
  fr: Colorimétrie
- en: Content type
  de: Inhaltstyp
  es: Tipo de contenido
  fr: Type de contenu
- en: Detected content
  de: Erkannter Inhalt
  es: Contenido detectado
  fr: Contenu détecté
- en: Picture mode for <name>
  de: Bildmodus für <name>
  es: Modo de imagen para <name>
  fr: Mode d'image pour <name>
- en: Automatic Filmmaker Mode
  de: Automatischer Filmmaker Mode
  es: Filmmaker Mode automático
  fr: Filmmaker Mode automatique
- en: Link rate
  de: Verbindungsgeschwindigkeit
  es: Velocidad de enlace
  fr: Débit de la liaison
- en: Auto low latency
  de: Automatisch niedrige Latenz
  es: Baja latencia automática
  fr: Faible latence automatique
- en: Component terminal
  de: Komponentenanschluss
  es: Terminal de componentes
  fr: Prise composante
- en: 3D Y/C separation
  de: 3D-Y/C-Trennung
  es: Separación Y/C 3D
  fr: Séparation Y/C 3D
- en: Progressive
  de: Progressiv
  es: Progresivo
  fr: Progressif
- en: S2 aspect
  de: S2-Seitenverhältnis
  es: Relación de aspecto S2
  fr: Format d'image S2
- en: Signal name
  de: Signalname
  es: Nombre de la señal
  fr: Nom du signal

# Light
- en: Light
  de: Licht
  es: Luz
  fr: Lumière
- en: Lamp
  de: Lampe
  es: Lámpara
  fr: Lampe
- en: Lamp select
  de: Lampenauswahl
  es: Selección de lámparas
  fr: Sélection des lampes
- en: Light power
  de: Lichtleistung
  es: Potencia de luz
  fr: Puissance lumineuse
- en: Eco light power
  de: Eco-Lichtleistung
  es: Potencia de luz eco
  fr: Puissance lumineuse éco
- en: Auto power save
  de: Automatisches Energiesparen
  es: Ahorro de energía automático
  fr: Économie d'énergie automatique
- en: Ambient light detection
  de: Umgebungslichterkennung
  es: Detección de luz ambiental
  fr: Détection de la lumière ambiante
- en: Signal detection
  de: Signalerkennung
  es: Detección de señal
  fr: Détection du signal
- en: AV mute detection
  de: Erkennung der AV-Stummschaltung
  es: Detección de silencio AV
  fr: Détection de la coupure AV
- en: Eco level display
  de: Anzeige der Eco-Stufe
  es: Indicación del nivel eco
  fr: Affichage du niveau éco
- en: Brightness control mode
  de: Modus der Helligkeitsregelung
  es: Modo del control de brillo
  fr: Mode du contrôle de luminosité
- en: Brightness control gain
  de: Verstärkung der Helligkeitsregelung
  es: Ganancia del control de brillo
  fr: Gain du contrôle de luminosité
- en: Brightness control link
  de: Kopplung der Helligkeitsregelung
  es: Enlace del control de brillo
  fr: Liaison du contrôle de luminosité
- en: Calibration time
  de: Kalibrierungszeit
  es: Hora de calibración
  fr: Heure du calibrage
- en: Calibration message
  de: Kalibrierungsmeldung
  es: Mensaje de calibración
  fr: Message de calibrage
- en: Apply brightness control
  de: Helligkeitsregelung anwenden
  es: Aplicar el control de brillo
  fr: Appliquer le contrôle de luminosité
- en: Light output
  de: Lichtausgabe
  es: Salida de luz
  fr: Flux lumineux
- en: Operating mode
  de: Betriebsmodus
  es: Modo de funcionamiento
  fr: Mode de fonctionnement
- en: Auto eco
  de: Auto-Eco
  es: Eco automático
  fr: Éco automatique

# Setup and cooling
- en: Projection method
  de: Projektionsart
  es: Método de proyección
  fr: Méthode de projection
- en: Function <n> assignment
  de: Belegung von Funktion <n>
  es: Asignación de la función <n>
  fr: Affectation de la fonction <n>
- en: No signal shut off
  de: Abschaltung ohne Signal
  es: Apagado sin señal
  fr: Extinction sans signal
- en: Clock
  de: Uhr
  es: Reloj
  fr: Horloge
- en: Set clock
  de: Uhr stellen
  es: Poner el reloj en hora
  fr: Mettre l'horloge à l'heure
- en: Startup input
  de: Eingang beim Start
  es: Entrada al inicio
  fr: Entrée au démarrage
- en: Startup Digital Link input
  de: Digital-Link-Eingang beim Start
  es: Entrada Digital Link al inicio
  fr: Entrée Digital Link au démarrage
- en: NTP synchronization
  de: NTP-Synchronisierung
  es: Sincronización NTP
  fr: Synchronisation NTP
- en: Off timer
  de: Ausschalttimer
  es: Temporizador de apagado
  fr: Minuterie d'arrêt
- en: Trigger
  de: Trigger
  es: Disparador
  fr: Déclencheur
- en: Flip horizontal
  de: Horizontal spiegeln
  es: Inversión horizontal
  fr: Inversion horizontale
- en: Flip vertical
  de: Vertikal spiegeln
  es: Inversión vertical
  fr: Inversion verticale
- en: Time until no-signal shut-off
  de: Zeit bis zur Abschaltung ohne Signal
  es: Tiempo hasta el apagado sin señal
  fr: Délai avant l'extinction sans signal
- en: Remote code
  de: Fernbedienungscode
  es: Código del mando a distancia
  fr: Code de la télécommande
- en: Auto search
  de: Automatische Suche
  es: Búsqueda automática
  fr: Recherche automatique
- en: Shade timer
  de: Timer für das Abdunkeln
  es: Temporizador de oscurecimiento
  fr: Minuterie d'occultation
- en: Direct power on
  de: Direktes Einschalten
  es: Encendido directo
  fr: Allumage direct
- en: High altitude
  de: Höhenlage
  es: Gran altitud
  fr: Haute altitude
- en: Cooling condition
  de: Kühlbedingung
  es: Condición de refrigeración
  fr: Condition de refroidissement

# Link
- en: Answers ID all
  de: Antwortet auf ID ALL
  es: Responde al ID ALL
  fr: Répond à l'ID ALL
- en: Projector ID
  de: Projektor-ID
  es: ID del proyector
  fr: ID du projecteur
- en: Baud rate
  de: Baudrate
  es: Velocidad en baudios
  fr: Débit en bauds
- en: Parity
  de: Parität
  es: Paridad
  fr: Parité
- en: Emulation
  de: Emulation
  es: Emulación
  fr: Émulation
- en: Digital Link mode
  de: Digital-Link-Modus
  es: Modo Digital Link
  fr: Mode Digital Link
- en: <link> duplex
  de: Duplex <link>
  es: Dúplex <link>
  fr: Duplex <link>

# Status
- en: Lamp hours
  de: Lampenstunden
  es: Horas de la lámpara
  fr: Heures de la lampe
- en: Lamp <n> hours
  de: Stunden Lampe <n>
  es: Horas de la lámpara <n>
  fr: Heures de la lampe <n>
- en: Projector hours
  de: Betriebsstunden
  es: Horas del proyector
  fr: Heures du projecteur
- en: Lit lamps
  de: Leuchtende Lampen
  es: Lámparas encendidas
  fr: Lampes allumées
- en: <part> temperature
  de: Temperatur <part>
  es: Temperatura <part>
  fr: Température <part>
- en: Intake temperature
  de: Ansaugtemperatur
  es: Temperatura de entrada de aire
  fr: Température d'admission
- en: Exhaust temperature
  de: Ablufttemperatur
  es: Temperatura de salida de aire
  fr: Température d'évacuation
- en: Lamp temperature
  de: Lampentemperatur
  es: Temperatura de la lámpara
  fr: Température de la lampe
- en: Light <n> temperature
  de: Temperatur Lichtquelle <n>
  es: Temperatura de la fuente de luz <n>
  fr: Température de la source lumineuse <n>
- en: Optical module temperature
  de: Temperatur des Optikmoduls
  es: Temperatura del módulo óptico
  fr: Température du module optique
- en: Internal temperature
  de: Innentemperatur
  es: Temperatura interna
  fr: Température interne
- en: Model name
  de: Modellname
  es: Nombre del modelo
  fr: Nom du modèle
- en: Serial number
  de: Seriennummer
  es: Número de serie
  fr: Numéro de série
- en: Self check code
  de: Selbsttestcode
  es: Código de autodiagnóstico
  fr: Code d'autotest
- en: <part> fan
  de: Lüfter <part>
  es: Ventilador <part>
  fr: Ventilateur <part>
- en: Exhaust fan
  de: Abluftlüfter
  es: Ventilador de salida
  fr: Ventilateur d'évacuation
- en: Driver fan
  de: Treiberlüfter
  es: Ventilador del controlador
  fr: Ventilateur du pilote
- en: <fan> speed
  de: Drehzahl <fan>
  es: Velocidad del <fan>
  fr: Vitesse du <fan>
- en: <fan> target speed
  de: Solldrehzahl <fan>
  es: Velocidad objetivo del <fan>
  fr: Vitesse cible du <fan>
- en: <fan> voltage
  de: Spannung <fan>
  es: Tensión del <fan>
  fr: Tension du <fan>
- en: Digital Link minimum quality
  de: Niedrigste Digital-Link-Qualität
  es: Calidad mínima de Digital Link
  fr: Qualité minimale Digital Link
- en: Digital Link maximum quality
  de: Höchste Digital-Link-Qualität
  es: Calidad máxima de Digital Link
  fr: Qualité maximale Digital Link
- en: Digital Link inputs
  de: Digital-Link-Eingänge
  es: Entradas Digital Link
  fr: Entrées Digital Link
- en: Time zone code
  de: Zeitzonencode
  es: Código de zona horaria
  fr: Code du fuseau horaire
- en: MAC address
  de: MAC-Adresse
  es: Dirección MAC
  fr: Adresse MAC
- en: Firmware
  de: Firmware
  es: Firmware
  fr: Micrologiciel
- en: Network firmware
  de: Netzwerk-Firmware
  es: Firmware de red
  fr: Micrologiciel réseau
- en: Sub firmware
  de: Sub-Firmware
  es: Firmware secundario
  fr: Micrologiciel secondaire
- en: Filter hours
  de: Filterstunden
  es: Horas del filtro
  fr: Heures du filtre
- en: Filter rewinds
  de: Filtervorschübe
  es: Avances del filtro
  fr: Enroulements du filtre
- en: Filter type
  de: Filtertyp
  es: Tipo de filtro
  fr: Type de filtre
- en: Filter rewind interval
  de: Intervall des Filtervorschubs
  es: Intervalo de avance del filtro
  fr: Intervalle d'enroulement du filtre
- en: Filter hours since rewind
  de: Filterstunden seit dem Vorschub
  es: Horas del filtro desde el avance
  fr: Heures du filtre depuis l'enroulement
- en: Filter hours left
  de: Verbleibende Filterstunden
  es: Horas restantes del filtro
  fr: Heures restantes du filtre
- en: Lamp replacement near
  de: Lampenwechsel steht bevor
  es: Cambio de lámpara próximo
  fr: Remplacement de la lampe proche
- en: Mains voltage
  de: Netzspannung
  es: Tensión de red
  fr: Tension secteur

# Audio and standby
- en: Volume
  de: Lautstärke
  es: Volumen
  fr: Volume
- en: <input> volume
  de: Lautstärke <input>
  es: Volumen <input>
  fr: Volume <input>
- en: Standby volume
  de: Lautstärke im Standby
  es: Volumen en espera
  fr: Volume en veille
- en: Volume level
  de: Lautstärkepegel
  es: Nivel de volumen
  fr: Niveau du volume
- en: Balance
  de: Balance
  es: Balance
  fr: Balance
- en: <input> audio input
  de: Audioeingang <input>
  es: Entrada de audio <input>
  fr: Entrée audio <input>
- en: Mute
  de: Stummschaltung
  es: Silencio
  fr: Sourdine
- en: Bass
  de: Bässe
  es: Graves
  fr: Graves
- en: Treble
  de: Höhen
  es: Agudos
  fr: Aigus
- en: Speaker
  de: Lautsprecher
  es: Altavoz
  fr: Haut-parleur
- en: Standby mode
  de: Standby-Modus
  es: Modo de espera
  fr: Mode veille
- en: Audio in standby
  de: Ton im Standby
  es: Audio en espera
  fr: Audio en veille
- en: Eco mode
  de: Eco-Modus
  es: Modo eco
  fr: Mode éco

# 3D
- en: 3D mode
  de: 3D-Modus
  es: Modo 3D
  fr: Mode 3D
- en: 3D sync delay
  de: 3D-Sync-Verzögerung
  es: Retardo de sincronización 3D
  fr: Retard de synchronisation 3D
- en: 3D sync swap
  de: 3D-Sync tauschen
  es: Inversión de la sincronización 3D
  fr: Inversion de la synchronisation 3D
- en: 3D DLP Link swap
  de: 3D DLP Link tauschen
  es: Inversión de DLP Link 3D
  fr: Inversion DLP Link 3D
- en: 3D input format
  de: 3D-Eingangsformat
  es: Formato de entrada 3D
  fr: Format d'entrée 3D
- en: 3D safety message
  de: 3D-Sicherheitshinweis
  es: Mensaje de seguridad 3D
  fr: Message de sécurité 3D

# Color matching
- en: Color matching
  de: Farbabgleich
  es: Igualación de color
  fr: Correspondance des couleurs
- en: <n> colors
  de: <n> Farben
  es: <n> colores
  fr: <n> couleurs
- en: <n> colors <color>
  de: <n> Farben <color>
  es: <n> colores, <color>
  fr: <n> couleurs, <color>
- en: Auto test pattern
  de: Automatisches Testbild
  es: Patrón automático
  fr: Mire automatique
- en: Measured <color>
  de: Messwert <color>
  es: Medición <color>
  fr: Mesure <color>
- en: Measured auto test pattern
  de: Automatisches Testbild der Messung
  es: Patrón automático de medición
  fr: Mire automatique de mesure
- en: Target <color>
  de: Zielwert <color>
  es: Objetivo <color>
  fr: Cible <color>

# Schedule
- en: Schedule
  de: Zeitplan
  es: Programación
  fr: Programmation
- en: Schedule <day>
  de: Zeitplan <day>
  es: Programación del <day>
  fr: Programmation du <day>
- en: Schedule <n> slot <m>
  de: Zeitplan <n> Eintrag <m>
  es: Programa <n> franja <m>
  fr: Programme <n> créneau <m>
- en: Sunday
  de: Sonntag
  es: Domingo
  fr: Dimanche
- en: Monday
  de: Montag
  es: Lunes
  fr: Lundi
- en: Tuesday
  de: Dienstag
  es: Martes
  fr: Mardi
- en: Wednesday
  de: Mittwoch
  es: Miércoles
  fr: Mercredi
- en: Thursday
  de: Donnerstag
  es: Jueves
  fr: Jeudi
- en: Friday
  de: Freitag
  es: Viernes
  fr: Vendredi
- en: Saturday
  de: Samstag
  es: Sábado
  fr: Samedi

# The picture's state
- en: Picture state
  de: Bildzustand
  es: Estado de la imagen
  fr: État de l'image

# Digital Link
- en: Digital Link status
  de: Digital-Link-Status
  es: Estado de Digital Link
  fr: État de Digital Link
- en: Digital Link HDMI status
  de: HDMI-Status von Digital Link
  es: Estado HDMI de Digital Link
  fr: État HDMI de Digital Link
