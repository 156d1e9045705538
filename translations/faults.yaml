# The faults that projectors report. docs/translations.md explains the entries.

# What can be wrong with a part
- en: <part> error
  de: "Fehler: <part>"
  es: "Error: <part>"
  fr: "Erreur : <part>"
- en: <part> warning
  de: "Warnung: <part>"
  es: "Advertencia: <part>"
  fr: "Avertissement : <part>"
- en: <part> communication error
  de: "Kommunikationsfehler: <part>"
  es: "Error de comunicación: <part>"
  fr: "Erreur de communication : <part>"
- en: <part> configuration error
  de: "Konfigurationsfehler: <part>"
  es: "Error de configuración: <part>"
  fr: "Erreur de configuration : <part>"
- en: <part> setting error
  de: "Einstellungsfehler: <part>"
  es: "Error de ajuste: <part>"
  fr: "Erreur de réglage : <part>"
- en: <part> low temperature
  de: Untertemperatur <part>
  es: Temperatura baja (<part>)
  fr: Température trop basse (<part>)
- en: <part> temperature sensor
  de: Temperatursensor <part>
  es: Sensor de temperatura <part>
  fr: Capteur de température <part>
- en: <sensor> is faulty
  de: <sensor> ist defekt
  es: <sensor> averiado
  fr: <sensor> défectueux
- en: <sensor> is disconnected
  de: <sensor> ist nicht angeschlossen
  es: <sensor> desconectado
  fr: <sensor> déconnecté
- en: <part> test failed
  de: Test von <part> fehlgeschlagen
  es: Fallo en la prueba de <part>
  fr: Échec du test <part>
- en: <lamp> failed to light
  de: <lamp> hat nicht gezündet
  es: "<lamp>: no se encendió"
  fr: "<lamp> : échec de l'allumage"
- en: <lamp> went out
  de: <lamp> ist erloschen
  es: "<lamp>: se apagó"
  fr: "<lamp> : extinction inattendue"
- en: Lamp <n> is near the end of its life
  de: Lampe <n> ist fast am Ende ihrer Lebensdauer
  es: La lámpara <n> está cerca del fin de su vida útil
  fr: La lampe <n> approche de sa fin de vie
- en: Lamp <n> is past the end of its life
  de: Lampe <n> hat ihre Lebensdauer überschritten
  es: La lámpara <n> ha superado su vida útil
  fr: La lampe <n> a dépassé sa durée de vie
- en: Lamp <n> is not installed
  de: Lampe <n> ist nicht eingesetzt
  es: La lámpara <n> no está instalada
  fr: La lampe <n> n'est pas installée
- en: Lamp <n> memory is not initialized
  de: Speicher von Lampe <n> ist nicht initialisiert
  es: La memoria de la lámpara <n> no está inicializada
  fr: La mémoire de la lampe <n> n'est pas initialisée
- en: IIC communication retry <n>
  de: Wiederholung der IIC-Kommunikation <n>
  es: Reintento de comunicación IIC <n>
  fr: Nouvel essai de communication IIC <n>

# Parts
- en: <name> V supply
  de: <name>-V-Versorgung
  es: Alimentación de <name> V
  fr: Alimentation <name> V
- en: 3D emitter connection
  de: Anschluss des 3D-Senders
  es: Conexión del emisor 3D
  fr: Connexion de l'émetteur 3D
- en: Air filter unit
  de: Luftfiltereinheit
  es: Unidad del filtro de aire
  fr: Unité du filtre à air
- en: Air flow
  de: Luftstrom
  es: Flujo de aire
  fr: Flux d'air
- en: Airflow sensor
  de: Luftstromsensor
  es: Sensor de flujo de aire
  fr: Capteur de flux d'air
- en: Ballast <n> fan
  de: Lüfter von Vorschaltgerät <n>
  es: Ventilador del balasto <n>
  fr: Ventilateur du ballast <n>
- en: Lamp <n> ballast
  de: Vorschaltgerät von Lampe <n>
  es: Balasto de la lámpara <n>
  fr: Ballast de la lampe <n>
- en: Lamp <n> fan
  de: Lüfter von Lampe <n>
  es: Ventilador de la lámpara <n>
  fr: Ventilateur de la lampe <n>
- en: Cooling pump
  de: Kühlpumpe
  es: Bomba de refrigeración
  fr: Pompe de refroidissement
- en: <color> cooling pump
  de: Kühlpumpe <color>
  es: Bomba de refrigeración (<color>)
  fr: Pompe de refroidissement (<color>)
- en: Center exhaust fan
  de: Mittlerer Abluftlüfter
  es: Ventilador de salida central
  fr: Ventilateur d'évacuation central
- en: Left exhaust fan
  de: Linker Abluftlüfter
  es: Ventilador de salida izquierdo
  fr: Ventilateur d'évacuation gauche
- en: Right exhaust fan
  de: Rechter Abluftlüfter
  es: Ventilador de salida derecho
  fr: Ventilateur d'évacuation droit
- en: Color prism fan
  de: Lüfter des Farbprismas
  es: Ventilador del prisma de color
  fr: Ventilateur du prisme de couleur
- en: Green prism fan
  de: Lüfter des grünen Prismas
  es: Ventilador del prisma verde
  fr: Ventilateur du prisme vert
- en: Lamp prism fan
  de: Lüfter des Lampenprismas
  es: Ventilador del prisma de las lámparas
  fr: Ventilateur du prisme des lampes
- en: Green and blue DMD fan
  de: Lüfter des grünen und blauen DMD
  es: Ventilador de los DMD verde y azul
  fr: Ventilateur des DMD vert et bleu
- en: Red DMD fan
  de: Lüfter des roten DMD
  es: Ventilador del DMD rojo
  fr: Ventilateur du DMD rouge
- en: Power unit fan
  de: Netzteillüfter
  es: Ventilador de la fuente de alimentación
  fr: Ventilateur du bloc d'alimentation
- en: Cover
  de: Abdeckung
  es: Cubierta
  fr: Capot
- en: Driver
  de: Treiber
  es: Controlador
  fr: Pilote
- en: Exhaust sensor
  de: Abluftsensor
  es: Sensor de salida de aire
  fr: Capteur d'évacuation
- en: Intake sensor
  de: Ansaugsensor
  es: Sensor de entrada de aire
  fr: Capteur d'admission
- en: Intake temperature sensor
  de: Ansaugtemperatursensor
  es: Sensor de temperatura de entrada de aire
  fr: Capteur de température d'admission
- en: Internal temperature sensor
  de: Innentemperatursensor
  es: Sensor de temperatura interna
  fr: Capteur de température interne
- en: Temperature sensor
  de: Temperatursensor
  es: Sensor de temperatura
  fr: Capteur de température
- en: Fan
  de: Lüfter
  es: Ventilador
  fr: Ventilateur
- en: Filter
  de: Filter
  es: Filtro
  fr: Filtre
- en: Flash ROM
  de: Flash-ROM
  es: Memoria flash
  fr: Mémoire flash
- en: FPGA 2 or 3
  de: FPGA 2 oder 3
  es: FPGA 2 o 3
  fr: FPGA 2 ou 3
- en: FPGA expansion
  de: FPGA-Erweiterung
  es: Expansión de FPGA
  fr: Extension FPGA
- en: Geometry module
  de: Geometriemodul
  es: Módulo de geometría
  fr: Module de géométrie
- en: Internal bus
  de: Interner Bus
  es: Bus interno
  fr: Bus interne
- en: Lens door
  de: Objektivklappe
  es: Puerta de la lente
  fr: Volet de l'objectif
- en: Lens memory chip
  de: Speicherchip des Objektivs
  es: Chip de memoria de la lente
  fr: Puce mémoire de l'objectif
- en: Lens mount
  de: Objektivfassung
  es: Montura de la lente
  fr: Monture de l'objectif
- en: Lens shift
  de: Objektivverschiebung
  es: Desplazamiento de la lente
  fr: Décalage de l'objectif
- en: Light driver
  de: Lichtquellentreiber
  es: Controlador de la fuente de luz
  fr: Pilote de la source lumineuse
- en: Light source
  de: Lichtquelle
  es: Fuente de luz
  fr: Source lumineuse
- en: Low temperature
  de: Untertemperatur
  es: Temperatura baja
  fr: Température trop basse
- en: Luminance sensor
  de: Helligkeitssensor
  es: Sensor de luminancia
  fr: Capteur de luminance
- en: Mains inlet temperature
  de: Temperatur am Netzanschluss
  es: Temperatura de la toma de corriente
  fr: Température de la prise secteur
- en: Network CPU
  de: Netzwerk-CPU
  es: CPU de red
  fr: Processeur réseau
- en: Optical module
  de: Optikmodul
  es: Módulo óptico
  fr: Module optique
- en: Optical module sensor
  de: Sensor des Optikmoduls
  es: Sensor del módulo óptico
  fr: Capteur du module optique
- en: Peltier driver
  de: Peltier-Treiber
  es: Controlador Peltier
  fr: Pilote Peltier
- en: Phosphor wheel
  de: Phosphorrad
  es: Rueda de fósforo
  fr: Roue à phosphore
- en: Shutter
  de: Shutter
  es: Obturador
  fr: Obturateur
- en: Sub CPU
  de: Sub-CPU
  es: CPU secundaria
  fr: Processeur secondaire
- en: Temperature
  de: Temperatur
  es: Temperatura
  fr: Température
- en: USB power
  de: USB-Stromversorgung
  es: Alimentación USB
  fr: Alimentation USB

# Other faults
- en: A board is not initialized
  de: A-Platine ist nicht initialisiert
  es: La placa A no está inicializada
  fr: La carte A n'est pas initialisée
- en: Air filter is blocked
  de: Luftfilter ist verstopft
  es: El filtro de aire está obstruido
  fr: Le filtre à air est obstrué
- en: Air filter unit is not installed
  de: Luftfiltereinheit ist nicht eingesetzt
  es: La unidad del filtro de aire no está instalada
  fr: L'unité du filtre à air n'est pas installée
- en: All fans are stopped in factory mode
  de: Alle Lüfter stehen im Werksmodus still
  es: Todos los ventiladores están parados en el modo de fábrica
  fr: Tous les ventilateurs sont arrêtés en mode usine
- en: Clock battery is low
  de: Uhrbatterie ist schwach
  es: La pila del reloj está baja
  fr: La pile de l'horloge est faible
- en: Cover is open
  de: Abdeckung ist offen
  es: La cubierta está abierta
  fr: Le capot est ouvert
- en: Emergency mode
  de: Notbetrieb
  es: Modo de emergencia
  fr: Mode d'urgence
- en: Fan locked
  de: Lüfter blockiert
  es: Ventilador bloqueado
  fr: Ventilateur bloqué
- en: Filter cover out of place
  de: Filterabdeckung sitzt nicht richtig
  es: Tapa del filtro mal colocada
  fr: Couvercle du filtre mal placé
- en: Filter missing
  de: Filter fehlt
  es: Falta el filtro
  fr: Filtre absent
- en: Internal error
  de: Interner Fehler
  es: Error interno
  fr: Erreur interne
- en: Internal temperature too high
  de: Innentemperatur zu hoch
  es: Temperatura interna demasiado alta
  fr: Température interne trop élevée
- en: Lamp cover is open
  de: Lampenabdeckung ist offen
  es: La tapa de la lámpara está abierta
  fr: Le couvercle de la lampe est ouvert
- en: Lamp did not light
  de: Lampe hat nicht gezündet
  es: La lámpara no se encendió
  fr: La lampe ne s'est pas allumée
- en: Lamp life exceeded
  de: Lebensdauer der Lampe überschritten
  es: Vida útil de la lámpara superada
  fr: Durée de vie de la lampe dépassée
- en: Lens is not installed
  de: Objektiv ist nicht eingesetzt
  es: La lente no está instalada
  fr: L'objectif n'est pas installé
- en: Light output is limited by heat
  de: Lichtausgabe ist wegen Hitze begrenzt
  es: La salida de luz está limitada por el calor
  fr: Le flux lumineux est limité par la chaleur
- en: Mains voltage is below 90 V
  de: Netzspannung liegt unter 90 V
  es: La tensión de red es inferior a 90 V
  fr: La tension secteur est inférieure à 90 V
- en: Mains voltage is low
  de: Netzspannung ist niedrig
  es: La tensión de red es baja
  fr: La tension secteur est basse
- en: Too cold
  de: Zu kalt
  es: Demasiado frío
  fr: Trop froid
