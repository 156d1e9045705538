# The options of settings and selectors. docs/translations.md explains the entries.

# For any setting
- en: "On"
  de: Ein
  es: Activado
  fr: Activé
- en: "Off"
  de: Aus
  es: Desactivado
  fr: Désactivé
- en: "On"
  only: entity.sensor.power_state.* selector.power.* selector.own_phases.* common.card_phase_on
  de: Ein
  es: Encendido
  fr: Allumé
- en: "Off"
  only: entity.*.picture_state.* selector.power.* common.card_picture_off
  de: Aus
  es: Apagado
  fr: Éteint
- en: <setting> on
  de: <setting> ein
  es: "<setting>: sí"
  fr: "<setting> : oui"
- en: <setting> off
  de: <setting> aus
  es: "<setting>: no"
  fr: "<setting> : non"
- en: Auto
  de: Auto
  es: Auto
  fr: Auto
- en: Normal
  de: Normal
  es: Normal
  fr: Normal
- en: Low
  de: Niedrig
  es: Bajo
  fr: Bas
- en: Middle
  de: Mittel
  es: Medio
  fr: Moyen
- en: High
  de: Hoch
  es: Alto
  fr: Élevé
- en: None
  de: Keine
  es: Ninguno
  fr: Aucun
- en: All
  de: Alle
  es: Todas
  fr: Toutes
- en: User
  de: Benutzer
  es: Usuario
  fr: Utilisateur
- en: Custom
  de: Benutzerdefiniert
  es: Personalizado
  fr: Personnalisé
- en: Disabled
  de: Deaktiviert
  es: Deshabilitado
  fr: Désactivé
- en: Other
  de: Andere
  es: Otro
  fr: Autre
- en: Mode
  de: Modus
  es: Modo
  fr: Mode
- en: Plus
  de: Plus
  es: Más
  fr: Plus
- en: Minus
  de: Minus
  es: Menos
  fr: Moins
- en: Fast
  de: Schnell
  es: Rápido
  fr: Rapide
- en: Slow
  de: Langsam
  es: Lento
  fr: Lent
- en: Eco
  de: Eco
  es: Eco
  fr: Éco
- en: <n> minutes
  de: <n> Minuten
  es: <n> minutos
  fr: <n> minutes
- en: <n> hour
  de: <n> Stunde
  es: <n> hora
  fr: <n> heure
- en: <n> hours
  de: <n> Stunden
  es: <n> horas
  fr: <n> heures
- en: <thing> <n>%
  de: <thing> <n> %
  es: <thing> <n> %
  fr: <thing> <n> %
- en: White
  de: Weiß
  es: Blanco
  fr: Blanc
- en: Black
  de: Schwarz
  es: Negro
  fr: Noir
- en: Gray
  de: Grau
  es: Gris
  fr: Gris
- en: Red
  de: Rot
  es: Rojo
  fr: Rouge
- en: Green
  de: Grün
  es: Verde
  fr: Vert
- en: Blue
  de: Blau
  es: Azul
  fr: Bleu
- en: Cyan
  de: Cyan
  es: Cian
  fr: Cyan
- en: Magenta
  de: Magenta
  es: Magenta
  fr: Magenta
- en: Yellow
  de: Gelb
  es: Amarillo
  fr: Jaune

# Power and backups
- en: Standby
  de: Standby
  es: En espera
  fr: Veille
- en: Warming up
  de: Aufwärmen
  es: Calentando
  fr: Préchauffage
- en: Cooling down
  de: Abkühlen
  es: Enfriando
  fr: Refroidissement
- en: Unpowered
  de: Stromlos
  es: Sin corriente
  fr: Hors tension
- en: Backup
  de: Backup
  es: Copia de seguridad
  fr: Sauvegarde
- en: Restore
  only: entity.*
  de: Wiederherstellung
  es: Restauración
  fr: Restauration
- en: Dry run
  de: Probelauf
  es: Simulación
  fr: Simulation

# Inputs
- en: Video
  de: Video
  es: Vídeo
  fr: Vidéo
- en: Computer
  de: Computer
  es: Ordenador
  fr: Ordinateur
- en: Component
  de: Komponente
  es: Componentes
  fr: Composante
- en: Digital Link <input>
  de: Digital Link <input>
  es: Digital Link <input>
  fr: Digital Link <input>
- en: Network
  de: Netzwerk
  es: Red
  fr: Réseau
- en: Panasonic application
  de: Panasonic-Anwendung
  es: Aplicación Panasonic
  fr: Application Panasonic
- en: Mirroring
  de: Spiegelung
  es: Duplicación de pantalla
  fr: Duplication d'écran
- en: Memory viewer
  de: Memory Viewer
  es: Visor de memoria
  fr: Visionneuse de mémoire
- en: Slot <n> <input>
  de: Steckplatz <n> <input>
  es: Ranura <n> <input>
  fr: Emplacement <n> <input>
- en: Optical SDI
  de: SDI optisch
  es: SDI óptico
  fr: SDI optique
- en: Last used
  de: Zuletzt verwendet
  es: Última usada
  fr: Dernière utilisée
- en: Current
  de: Aktuell
  es: Actual
  fr: Actuelle
- en: Output
  de: Ausgang
  es: Salida
  fr: Sortie
- en: Audio in
  de: Audioeingang
  es: Entrada de audio
  fr: Entrée audio

# Test patterns
- en: Flag
  de: Flagge
  es: Bandera
  fr: Drapeau
- en: Reversed flag
  de: Flagge invertiert
  es: Bandera invertida
  fr: Drapeau inversé
- en: Window
  de: Fenster
  es: Ventana
  fr: Fenêtre
- en: Reversed window
  de: Fenster invertiert
  es: Ventana invertida
  fr: Fenêtre inversée
- en: Focus
  de: Fokus
  es: Enfoque
  fr: Mise au point
- en: Focus <color>
  de: Fokus <color>
  es: Enfoque <color>
  fr: Mise au point <color>
- en: Color bars
  de: Farbbalken
  es: Barras de color
  fr: Barres de couleur
- en: Horizontal color bars
  de: Horizontale Farbbalken
  es: Barras de color horizontales
  fr: Barres de couleur horizontales
- en: Ramp
  de: Verlauf
  es: Rampa
  fr: Dégradé
- en: Aspect frame
  de: Formatrahmen
  es: Marco de aspecto
  fr: Cadre de format
- en: <color> steps
  de: Stufen <color>
  es: Escala de <color>
  fr: Échelle de <color>
- en: Crosshatch
  de: Gitter
  es: Cuadrícula
  fr: Quadrillage
- en: Green crosshatch
  de: Grünes Gitter
  es: Cuadrícula verde
  fr: Quadrillage vert
- en: Black cross
  de: Schwarzes Kreuz
  es: Cruz negra
  fr: Croix noire
- en: White cross
  de: Weißes Kreuz
  es: Cruz blanca
  fr: Croix blanche
- en: Circle
  de: Kreis
  es: Círculo
  fr: Cercle

# Picture modes and color profiles
- en: Standard
  de: Standard
  es: Estándar
  fr: Standard
- en: Natural
  de: Natürlich
  es: Natural
  fr: Naturel
- en: Natural LL
  de: Natürlich LL
  es: Natural LL
  fr: Naturel LL
- en: Dynamic
  de: Dynamisch
  es: Dinámico
  fr: Dynamique
- en: Cinema
  de: Kino
  es: Cine
  fr: Cinéma
- en: Graphic
  de: Grafik
  es: Gráfico
  fr: Graphique
- en: DICOM simulation
  de: DICOM-Simulation
  es: Simulación DICOM
  fr: Simulation DICOM
- en: Blackboard
  de: Tafel
  es: Pizarra negra
  fr: Tableau noir
- en: Whiteboard
  de: Whiteboard
  es: Pizarra blanca
  fr: Tableau blanc
- en: Greenboard
  de: Grüne Tafel
  es: Pizarra verde
  fr: Tableau vert
- en: Game
  de: Spiel
  es: Juego
  fr: Jeu
- en: Sports
  de: Sport
  es: Deportes
  fr: Sport
- en: Vivid
  de: Lebendig
  es: Vívido
  fr: Éclatant
- en: Vivid cinema
  de: Kino lebendig
  es: Cine vívido
  fr: Cinéma éclatant
- en: Stage
  de: Bühne
  es: Escenario
  fr: Scène
- en: Film
  de: Film
  es: Película
  fr: Film
- en: Animation
  de: Animation
  es: Animación
  fr: Animation
- en: Anime
  de: Anime
  es: Anime
  fr: Anime
- en: Photo
  de: Foto
  es: Foto
  fr: Photo
- en: ISF day
  de: ISF Tag
  es: ISF día
  fr: ISF jour
- en: ISF night
  de: ISF Nacht
  es: ISF noche
  fr: ISF nuit
- en: THX bright
  de: THX hell
  es: THX claro
  fr: THX clair
- en: THX dark
  de: THX dunkel
  es: THX oscuro
  fr: THX sombre
- en: Daytime
  de: Tageslicht
  es: Diurno
  fr: Plein jour
- en: Presentation
  de: Präsentation
  es: Presentación
  fr: Présentation
- en: HDR cinema
  de: HDR-Kino
  es: Cine HDR
  fr: Cinéma HDR
- en: HDR broadcast
  de: HDR-Fernsehen
  es: Emisión HDR
  fr: Diffusion HDR
- en: 3D <profile>
  de: 3D-<profile>
  es: <profile> 3D
  fr: <profile> 3D
- en: Reference
  de: Referenz
  es: Referencia
  fr: Référence
- en: BT.2020 normal
  de: BT.2020 normal
  es: BT.2020 normal
  fr: BT.2020 normal
- en: BT.2020 wide
  de: BT.2020 weit
  es: BT.2020 amplio
  fr: BT.2020 large
- en: Off wide
  de: Aus (weit)
  es: Desactivado (amplio)
  fr: Désactivé (large)
- en: Last setting
  de: Letzte Einstellung
  es: Último ajuste
  fr: Dernier réglage

# Picture
- en: High bright
  de: Hohe Helligkeit
  es: Brillo alto
  fr: Haute luminosité
- en: Xenon
  de: Xenon
  es: Xenón
  fr: Xénon
- en: Hybrid log
  de: Hybrid Log
  es: Hybrid Log
  fr: Hybrid Log
- en: Inverse telecine
  de: Inverses Telecine
  es: Telecine inverso
  fr: Télécinéma inverse
- en: High-res
  de: Hohe Auflösung
  es: Alta resolución
  fr: Haute résolution
- en: Auto wide
  de: Auto (weit)
  es: Auto (amplio)
  fr: Auto (large)
- en: Static
  de: Statisch
  es: Estático
  fr: Statique
- en: Frame by frame
  de: Bild für Bild
  es: Cuadro a cuadro
  fr: Image par image
- en: Scene by scene
  de: Szene für Szene
  es: Escena a escena
  fr: Scène par scène
- en: Balanced
  de: Ausgewogen
  es: Equilibrado
  fr: Équilibré
- en: Still image
  de: Unbewegtes Bild
  es: Imagen fija
  fr: Image fixe
- en: Measured
  de: Gemessen
  es: Medido
  fr: Mesuré
- en: Text
  de: Text
  es: Texto
  fr: Texte

# Aspect and position
- en: <name> fit
  de: <name>-Anpassung
  es: Ajuste <name>
  fr: Ajustement <name>
- en: Through
  de: Unverändert
  es: Sin escalar
  fr: Taille d'origine
- en: S1 auto
  de: S1 Auto
  es: S1 auto
  fr: S1 auto
- en: Video auto
  de: Video Auto
  es: Vídeo auto
  fr: Vidéo auto
- en: Full
  de: Voll
  es: Completo
  fr: Plein
- en: Half
  de: Halb
  es: Semi
  fr: Semi
- en: Native
  de: Nativ
  es: Nativo
  fr: Natif
- en: Just
  de: Angepasst
  es: Ajustado
  fr: Ajusté
- en: Small
  de: Klein
  es: Pequeño
  fr: Petit
- en: Letterbox
  de: Letterbox
  es: Letterbox
  fr: Letterbox
- en: Wide
  de: Breit
  es: Panorámico
  fr: Large
- en: Curved
  de: Gewölbt
  es: Curvo
  fr: Incurvé
- en: Internal
  de: Intern
  es: Interno
  fr: Interne
- en: Top left
  de: Oben links
  es: Arriba a la izquierda
  fr: En haut à gauche
- en: Top center
  de: Oben Mitte
  es: Arriba en el centro
  fr: En haut au centre
- en: Top right
  de: Oben rechts
  es: Arriba a la derecha
  fr: En haut à droite
- en: Center left
  de: Mitte links
  es: Centro a la izquierda
  fr: Au centre à gauche
- en: Center
  de: Mitte
  es: Centro
  fr: Centre
- en: Center right
  de: Mitte rechts
  es: Centro a la derecha
  fr: Au centre à droite
- en: Bottom left
  de: Unten links
  es: Abajo a la izquierda
  fr: En bas à gauche
- en: Bottom center
  de: Unten Mitte
  es: Abajo en el centro
  fr: En bas au centre
- en: Bottom right
  de: Unten rechts
  es: Abajo a la derecha
  fr: En bas à droite
- en: 16:9 top
  de: 16:9 oben
  es: 16:9 arriba
  fr: 16:9 en haut
- en: 16:9 center
  de: 16:9 Mitte
  es: 16:9 en el centro
  fr: 16:9 au centre
- en: 16:9 bottom
  de: 16:9 unten
  es: 16:9 abajo
  fr: 16:9 en bas

# The languages of the projector's menu
- en: English
  de: Englisch
  es: Inglés
  fr: Anglais
- en: German
  de: Deutsch
  es: Alemán
  fr: Allemand
- en: French
  de: Französisch
  es: Francés
  fr: Français
- en: Spanish
  de: Spanisch
  es: Español
  fr: Espagnol
- en: Italian
  de: Italienisch
  es: Italiano
  fr: Italien
- en: Japanese
  de: Japanisch
  es: Japonés
  fr: Japonais
- en: Chinese
  de: Chinesisch
  es: Chino
  fr: Chinois
- en: Russian
  de: Russisch
  es: Ruso
  fr: Russe
- en: Korean
  de: Koreanisch
  es: Coreano
  fr: Coréen
- en: Portuguese
  de: Portugiesisch
  es: Portugués
  fr: Portugais
- en: Swedish
  de: Schwedisch
  es: Sueco
  fr: Suédois
- en: Norwegian
  de: Norwegisch
  es: Noruego
  fr: Norvégien
- en: Danish
  de: Dänisch
  es: Danés
  fr: Danois
- en: Polish
  de: Polnisch
  es: Polaco
  fr: Polonais
- en: Czech
  de: Tschechisch
  es: Checo
  fr: Tchèque
- en: Hungarian
  de: Ungarisch
  es: Húngaro
  fr: Hongrois
- en: Thai
  de: Thailändisch
  es: Tailandés
  fr: Thaï
- en: Dutch
  de: Niederländisch
  es: Neerlandés
  fr: Néerlandais
- en: Finnish
  de: Finnisch
  es: Finés
  fr: Finnois
- en: Romanian
  de: Rumänisch
  es: Rumano
  fr: Roumain
- en: Turkish
  de: Türkisch
  es: Turco
  fr: Turc
- en: Arabic
  de: Arabisch
  es: Árabe
  fr: Arabe
- en: Kazakh
  de: Kasachisch
  es: Kazajo
  fr: Kazakh
- en: Vietnamese
  de: Vietnamesisch
  es: Vietnamita
  fr: Vietnamien

# Light
- en: Quad
  de: Vier Lampen
  es: Cuatro lámparas
  fr: Quatre lampes
- en: Triple
  de: Drei Lampen
  es: Tres lámparas
  fr: Trois lampes
- en: Dual
  de: Zwei Lampen
  es: Dos lámparas
  fr: Deux lampes
- en: Single
  de: Eine Lampe
  es: Una lámpara
  fr: Une lampe
- en: Lamps <n>
  de: Lampen <n>
  es: Lámparas <n>
  fr: Lampes <n>
- en: Eco save
  de: Eco-Sparen
  es: Ahorro eco
  fr: Économie
- en: Whisper
  de: Flüstermodus
  es: Susurro
  fr: Très silencieux
- en: Dimming
  de: Gedimmt
  es: Atenuación
  fr: Atténuation
- en: Extreme dimming
  de: Stark gedimmt
  es: Atenuación extrema
  fr: Atténuation extrême
- en: Intelligent eco
  de: Intelligentes Eco
  es: Eco inteligente
  fr: Éco intelligent
- en: Saver
  de: Sparmodus
  es: Ahorro
  fr: Économiseur
- en: Silent
  de: Lautlos
  es: Silencioso
  fr: Silencieux
- en: Quiet
  de: Leise
  es: Ruido bajo
  fr: Discret
- en: Long life
  de: Lange Lebensdauer
  es: Larga duración
  fr: Longue durée
- en: Group <name>
  de: Gruppe <name>
  es: Grupo <name>
  fr: Groupe <name>
- en: Light power <level>
  de: Lichtleistung <level>
  es: "Potencia de luz: <level>"
  fr: "Puissance lumineuse : <level>"

# Mounting
- en: Front floor
  de: Front, Boden
  es: Frontal, suelo
  fr: Avant, sol
- en: Rear floor
  de: Rückprojektion, Boden
  es: Posterior, suelo
  fr: Arrière, sol
- en: Front ceiling
  de: Front, Decke
  es: Frontal, techo
  fr: Avant, plafond
- en: Rear ceiling
  de: Rückprojektion, Decke
  es: Posterior, techo
  fr: Arrière, plafond
- en: Floor
  de: Boden
  es: Suelo
  fr: Sol
- en: Ceiling
  de: Decke
  es: Techo
  fr: Plafond
- en: Vertical up
  de: Senkrecht nach oben
  es: Vertical hacia arriba
  fr: Vertical vers le haut
- en: Vertical down
  de: Senkrecht nach unten
  es: Vertical hacia abajo
  fr: Vertical vers le bas
- en: Portrait
  de: Hochformat
  es: Retrato
  fr: Portrait

# What a function key can open
- en: 3D settings
  de: 3D-Einstellungen
  es: Ajustes 3D
  fr: Réglages 3D
- en: Display option
  de: Anzeigeoptionen
  es: Opciones de visualización
  fr: Options d'affichage
- en: Projector setup
  de: Projektoreinstellungen
  es: Configuración del proyector
  fr: Configuration du projecteur
- en: Signal list
  de: Signalliste
  es: Lista de señales
  fr: Liste des signaux
- en: Security
  de: Sicherheit
  es: Seguridad
  fr: Sécurité
- en: Shift
  de: Verschiebung
  es: Desplazamiento
  fr: Décalage
- en: Input resolution
  de: Eingangsauflösung
  es: Resolución de entrada
  fr: Résolution d'entrée
- en: <input> in
  de: Eingang <input>
  es: Entrada <input>
  fr: Entrée <input>
- en: Closed caption setting
  de: Untertiteleinstellung
  es: Ajuste de subtítulos
  fr: Réglage des sous-titres
- en: Eco management
  de: Eco-Management
  es: Gestión eco
  fr: Gestion éco
- en: Digital Link input
  de: Digital-Link-Eingang
  es: Selección de entrada Digital Link
  fr: Choix de l'entrée Digital Link
- en: Digital Link input <n>
  de: Digital-Link-Eingang <n>
  es: Entrada Digital Link <n>
  fr: Entrée Digital Link <n>
- en: Audio setting
  de: Audioeinstellung
  es: Ajuste de audio
  fr: Réglage audio
- en: Date and time
  de: Datum und Uhrzeit
  es: Fecha y hora
  fr: Date et heure
- en: Initial startup
  de: Startverhalten
  es: Arranque inicial
  fr: Démarrage initial
- en: No signal shut-off
  de: Abschaltung ohne Signal
  es: Apagado sin señal
  fr: Extinction sans signal
- en: RS-232C input
  de: RS-232C-Eingang
  es: Entrada RS-232C
  fr: Entrée RS-232C
- en: Time zone
  de: Zeitzone
  es: Zona horaria
  fr: Fuseau horaire
- en: Adjust clock
  de: Uhr einstellen
  es: Ajustar el reloj
  fr: Régler l'horloge
- en: Digital Link setup
  de: Digital-Link-Einstellungen
  es: Configuración de Digital Link
  fr: Configuration Digital Link
- en: Network setup
  de: Netzwerkeinstellungen
  es: Configuración de red
  fr: Configuration du réseau
- en: Network control
  de: Netzwerksteuerung
  es: Control por red
  fr: Contrôle par le réseau
- en: Network status
  de: Netzwerkstatus
  es: Estado de la red
  fr: État du réseau
- en: Screen setting
  de: Leinwandeinstellung
  es: Ajuste de pantalla
  fr: Réglage de l'écran

# 3D
- en: All on
  de: Alle ein
  es: Encender todos
  fr: Tout allumer
- en: All on
  only: entity.*
  de: Alle ein
  es: Todo activado
  fr: Tout activé
- en: 3D sync
  de: 3D-Sync
  es: Sincronización 3D
  fr: Synchronisation 3D
- en: Swapped
  de: Vertauscht
  es: Invertido
  fr: Inversé
- en: Side by side
  de: Nebeneinander
  es: Lado a lado
  fr: Côte à côte
- en: Top and bottom
  de: Übereinander
  es: Arriba y abajo
  fr: Haut et bas
- en: Frame sequential
  de: Bildsequenziell
  es: Cuadros secuenciales
  fr: Images séquentielles
- en: Frame packing
  de: Frame Packing
  es: Empaquetado de cuadros
  fr: Combinaison d'images

# Signal and link
- en: Digital
  de: Digital
  es: Digital
  fr: Numérique
- en: Analog
  de: Analog
  es: Analógico
  fr: Analogique
- en: No signal
  de: Kein Signal
  es: Sin señal
  fr: Aucun signal
- en: No link
  de: Keine Verbindung
  es: Sin enlace
  fr: Aucune liaison
- en: Low power
  de: Energiesparen
  es: Bajo consumo
  fr: Basse consommation
- en: SXGA plus
  de: SXGA+
  es: SXGA+
  fr: SXGA+
- en: Button
  de: Taste
  es: Botón
  fr: Bouton
- en: Back porch
  de: Hintere Schwarzschulter
  es: Pórtico posterior
  fr: Palier arrière
- en: Sync tip
  de: Synchronspitze
  es: Pico de sincronización
  fr: Fond de synchronisation
- en: Enhanced
  de: Erweitert
  es: Ampliado
  fr: Étendu
- en: Super white
  de: Superweiß
  es: Superblanco
  fr: Super blanc
- en: <n> bit
  de: <n> Bit
  es: <n> bits
  fr: <n> bits
- en: Out of range
  de: Außerhalb des Bereichs
  es: Fuera de rango
  fr: Hors plage
- en: No data
  de: Keine Daten
  es: Sin datos
  fr: Aucune donnée
- en: BT.2020 constant luminance
  de: BT.2020 konstante Luminanz
  es: BT.2020 luminancia constante
  fr: BT.2020 luminance constante
- en: BT.2020 non-constant luminance
  de: BT.2020 nicht konstante Luminanz
  es: BT.2020 luminancia no constante
  fr: BT.2020 luminance non constante
- en: DCI-P3 theater
  de: DCI-P3 Kino
  es: DCI-P3 cine
  fr: DCI-P3 cinéma
- en: <n> Gbps <m> lanes
  de: <n> Gbit/s, <m> Lanes
  es: <n> Gbit/s, <m> carriles
  fr: <n> Gbit/s, <m> voies
- en: Even
  de: Gerade
  es: Par
  fr: Paire
- en: Odd
  de: Ungerade
  es: Impar
  fr: Impaire
- en: None
  only: "selector.parity.* entity.*.lit_lamps.* entity.*.backup_progress.*"
  de: Keine
  es: Ninguna
  fr: Aucune

# Display, schedule and lens
- en: User logo
  de: Benutzerlogo
  es: Logotipo de usuario
  fr: Logo utilisateur
- en: Default logo
  de: Standardlogo
  es: Logotipo predeterminado
  fr: Logo par défaut
- en: Simple
  de: Einfach
  es: Sencilla
  fr: Simple
- en: Detailed
  de: Ausführlich
  es: Detallada
  fr: Détaillé
- en: Full scan <name>
  de: Ganzes Bild <name>
  es: Barrido completo <name>
  fr: Balayage complet <name>
- en: Single line <name>
  de: Einzelne Zeile <name>
  es: Línea única <name>
  fr: Ligne unique <name>
- en: Program
  de: Programm
  es: Programa
  fr: Programme
- en: Power on
  de: Einschalten
  es: Encender
  fr: Allumer
- en: Empty
  de: Leer
  es: Vacío
  fr: Vide
- en: Open
  de: Offen
  es: Abierta
  fr: Ouvert

# The selectors of actions and forms
- en: Horizontal shift
  de: Horizontale Verschiebung
  es: Desplazamiento horizontal
  fr: Décalage horizontal
- en: Vertical shift
  de: Vertikale Verschiebung
  es: Desplazamiento vertical
  fr: Décalage vertical
- en: Advanced
  de: Erweitert
  es: Avanzado
  fr: Avancé
- en: Audio
  de: Audio
  es: Audio
  fr: Audio
- en: Cooling
  de: Kühlung
  es: Refrigeración
  fr: Refroidissement
- en: Display
  de: Anzeige
  es: Visualización
  fr: Affichage
- en: Setup
  de: Einrichtung
  es: Configuración
  fr: Configuration
- en: Detect automatically
  de: Automatisch erkennen
  es: Detectar automáticamente
  fr: Détecter automatiquement
- en: Quick
  de: Schnell
  es: Rápida
  fr: Rapide
- en: Quiet
  only: selector.polling_speed.*
  de: Ruhig
  es: Tranquila
  fr: Calme
- en: Other Hitachi
  de: Hitachi (anderes Modell)
  es: Hitachi (otro modelo)
  fr: Hitachi (autre modèle)
- en: Other Panasonic
  de: Panasonic (anderes Modell)
  es: Panasonic (otro modelo)
  fr: Panasonic (autre modèle)
- en: Every <n> seconds
  de: Alle <n> Sekunden
  es: Cada <n> segundos
  fr: Toutes les <n> secondes
- en: Every <n> minutes
  de: Alle <n> Minuten
  es: Cada <n> minutos
  fr: Toutes les <n> minutes
- en: Every minute
  de: Jede Minute
  es: Cada minuto
  fr: Toutes les minutes
- en: Reply to the query
  de: Antwort auf die Abfrage
  es: Respuesta a la consulta
  fr: Réponse à la requête
- en: Number that can be negative
  de: Zahl, die negativ sein kann
  es: Número que puede ser negativo
  fr: Nombre pouvant être négatif
- en: Number
  only: selector.own_read_as.*
  de: Zahl
  es: Número
  fr: Nombre
