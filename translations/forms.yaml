# The forms and the repair notices. docs/translations.md explains the entries.

# Advice that several errors share
- en: "<problem> If you chose a model, it may be another one: try detection."
  de: "<problem> Falls du ein Modell gewählt hast, ist es vielleicht ein anderes: Versuche die Erkennung."
  es: "<problem> Si has elegido un modelo, puede que sea otro: prueba la detección."
  fr: "<problem> Si vous avez choisi un modèle, c'en est peut-être un autre : essayez la détection."
- en: <problem> It can be silent for a minute after it starts.
  de: <problem> Nach dem Start kann der Projektor eine Minute lang stumm bleiben.
  es: <problem> El proyector puede tardar un minuto en responder tras arrancar.
  fr: <problem> Le projecteur peut rester muet une minute après son démarrage.
- en: <problem> If it has no mains right now, you can add it without a check.
  de: <problem> Falls der Projektor gerade stromlos ist, kannst du ihn ohne Prüfung hinzufügen.
  es: <problem> Si el proyector no tiene corriente ahora, puedes añadirlo sin comprobarlo.
  fr: <problem> Si le projecteur est hors tension pour le moment, vous pouvez l'ajouter sans vérification.
- en: <problem> Projectors that share a port need their own IDs.
  de: <problem> Projektoren, die sich einen Port teilen, brauchen eigene IDs.
  es: <problem> Los proyectores que comparten un puerto necesitan cada uno su ID.
  fr: <problem> Les projecteurs qui partagent un port ont besoin chacun de leur ID.

# How set-up ends
- en: This projector is already set up as {other}. To put several projectors on one serial port, give each its own ID.
  de: Dieser Projektor ist bereits als {other} eingerichtet. Um mehrere Projektoren an einer seriellen Schnittstelle zu betreiben, gib jedem eine eigene ID.
  es: Este proyector ya está configurado como {other}. Para poner varios proyectores en un puerto serie, dale a cada uno su propio ID.
  fr: Ce projecteur est déjà configuré sous le nom {other}. Pour mettre plusieurs projecteurs sur un port série, donnez à chacun son propre ID.
- en: The new settings are saved. The entry that had this port has been given this entry's old port.
  de: Die neuen Einstellungen sind gespeichert. Der Eintrag, der diesen Port hatte, hat den bisherigen Port dieses Eintrags erhalten.
  es: Se han guardado los nuevos ajustes. A la entrada que tenía este puerto se le ha asignado el puerto anterior de esta entrada.
  fr: Les nouveaux paramètres sont enregistrés. L'entrée qui avait ce port a reçu l'ancien port de cette entrée.
- en: Exchange ports with the entry that has this one
  de: Ports mit dem Eintrag tauschen, der diesen hat
  es: Intercambiar los puertos con la entrada que tiene este
  fr: Échanger les ports avec l'entrée qui a celui-ci
- en: For two adapters that have swapped names, so that each entry drives the other's projector.
  de: Für zwei Adapter, die ihre Namen getauscht haben, sodass jeder Eintrag den Projektor des anderen steuert.
  es: Para dos adaptadores que han intercambiado sus nombres, de modo que cada entrada controla el proyector de la otra.
  fr: Pour deux adaptateurs qui ont échangé leurs noms, si bien que chaque entrée pilote le projecteur de l'autre.
- en: The projector has accepted the password.
  de: Der Projektor hat das Passwort angenommen.
  es: El proyector ha aceptado la contraseña.
  fr: Le projecteur a accepté le mot de passe.
- en: The new settings are saved.
  de: Die neuen Einstellungen sind gespeichert.
  es: Se han guardado los nuevos ajustes.
  fr: Les nouveaux paramètres sont enregistrés.
- en: The bridge sends text when it is connected. That text is skipped, but it is safer to turn the banner off and to use the bridge's raw TCP mode.
  de: Die Bridge sendet beim Verbinden Text. Dieser Text wird übersprungen, aber es ist sicherer, das Banner abzuschalten und den Raw-TCP-Modus der Bridge zu verwenden.
  es: La pasarela envía texto al conectarse. Ese texto se omite, pero es más seguro desactivar el mensaje de bienvenida y usar el modo TCP sin procesar de la pasarela.
  fr: La passerelle envoie du texte à la connexion. Ce texte est ignoré, mais il est plus sûr de désactiver la bannière et d'utiliser le mode TCP brut de la passerelle.

# Errors of set-up
- en: The bridge at {port} sent text as it was connected, and no projector answered. Set it to raw TCP mode, without a banner or a log-in. Then check its baud rate, the cable and the ID of the projector.
  de: Die Bridge unter {port} hat beim Verbinden Text gesendet, und kein Projektor hat geantwortet. Stelle sie auf den Raw-TCP-Modus, ohne Banner und ohne Anmeldung. Prüfe dann ihre Baudrate, das Kabel und die ID des Projektors.
  es: La pasarela en {port} envió texto al conectarse y no respondió ningún proyector. Ponla en modo TCP sin procesar, sin mensaje de bienvenida ni inicio de sesión. Después revisa su velocidad en baudios, el cable y el ID del proyector.
  fr: La passerelle {port} a envoyé du texte à la connexion, et aucun projecteur n'a répondu. Mettez-la en mode TCP brut, sans bannière ni identification. Vérifiez ensuite son débit en bauds, le câble et l'ID du projecteur.
- en: "{port} cannot be opened. Check that it is a serial port that supports these settings, or that its bridge or proxy is running."
  de: "{port} kann nicht geöffnet werden. Prüfe, ob es eine serielle Schnittstelle ist, die diese Einstellungen unterstützt, oder ob ihre Bridge oder ihr Proxy läuft."
  es: No se puede abrir {port}. Comprueba que es un puerto serie que admite estos ajustes, o que su pasarela o su proxy está en marcha.
  fr: Impossible d'ouvrir {port}. Vérifiez qu'il s'agit d'un port série qui prend en charge ces paramètres, ou que sa passerelle ou son proxy fonctionne.
- en: "{other} is on this port, and projectors of different makers cannot share one."
  de: An diesem Port hängt {other}, und Projektoren verschiedener Hersteller können sich keinen Port teilen.
  es: "{other} está en este puerto, y los proyectores de fabricantes distintos no pueden compartirlo."
  fr: "{other} est sur ce port, et des projecteurs de fabricants différents ne peuvent pas en partager un."
- en: "{other} is on this port. Projectors can share one only if each has its own numbered ID. Set the IDs in their menus, enter this one's here, and reconfigure the other if it has none."
  de: An diesem Port hängt {other}. Projektoren können sich einen Port nur teilen, wenn jeder eine eigene ID-Nummer hat. Stelle die IDs in ihren Menüs ein, gib die ID dieses Projektors hier ein, und konfiguriere den anderen neu, falls er keine hat.
  es: "{other} está en este puerto. Los proyectores solo pueden compartirlo si cada uno tiene su propio número de ID. Establece los ID en sus menús, introduce aquí el de este y reconfigura el otro si no tiene ninguno."
  fr: "{other} est sur ce port. Des projecteurs ne peuvent en partager un que si chacun a son propre numéro d'ID. Réglez les ID dans leurs menus, saisissez ici celui de ce projecteur, et reconfigurez l'autre s'il n'en a pas."
- en: "{other} uses this port at {baudrate} baud, parity {parity}. All projectors on a port must use the same settings. To change them for all, disable the others first."
  de: "{other} nutzt diesen Port mit {baudrate} Baud, Parität {parity}. Alle Projektoren an einem Port müssen dieselben Einstellungen verwenden. Um sie für alle zu ändern, deaktiviere zuerst die anderen."
  es: "{other} usa este puerto a {baudrate} baudios, paridad {parity}. Todos los proyectores de un puerto deben usar los mismos ajustes. Para cambiarlos en todos, deshabilita primero los demás."
  fr: "{other} utilise ce port à {baudrate} bauds, parité {parity}. Tous les projecteurs d'un port doivent utiliser les mêmes paramètres. Pour les modifier pour tous, désactivez d'abord les autres."
- en: The bridge at {port} refused the connection. Check the port number, that it runs as a raw TCP server, and that no other client is connected.
  de: Die Bridge unter {port} hat die Verbindung abgelehnt. Prüfe die Portnummer, ob sie als Raw-TCP-Server läuft und ob kein anderer Client verbunden ist.
  es: La pasarela en {port} ha rechazado la conexión. Comprueba el número de puerto, que funciona como servidor TCP sin procesar y que no hay otro cliente conectado.
  fr: La passerelle {port} a refusé la connexion. Vérifiez le numéro de port, qu'elle fonctionne en serveur TCP brut, et qu'aucun autre client n'est connecté.
- en: The connection to {port} was refused. Check the port number, and that command control is on in the projector's network menu.
  de: Die Verbindung zu {port} wurde abgelehnt. Prüfe die Portnummer und ob die Befehlssteuerung im Netzwerkmenü des Projektors eingeschaltet ist.
  es: Se ha rechazado la conexión con {port}. Comprueba el número de puerto y que el control por comandos está activado en el menú de red del proyector.
  fr: La connexion à {port} a été refusée. Vérifiez le numéro de port, et que le contrôle par commandes est activé dans le menu réseau du projecteur.
- en: "{port} sends back whatever is sent to it. Remove any loopback plug, and turn off echo on a bridge."
  de: "{port} sendet alles zurück, was dorthin gesendet wird. Entferne einen etwaigen Loopback-Stecker, und schalte bei einer Bridge das Echo aus."
  es: "{port} devuelve todo lo que se le envía. Quita cualquier conector de bucle y, en una pasarela, desactiva el eco."
  fr: "{port} renvoie tout ce qui lui est envoyé. Retirez tout connecteur de bouclage, et désactivez l'écho sur une passerelle."
- en: "Something answered, but not as a {model} does. It may be another model: choose detection below. If the model is right, check that the projector is set to {baudrate} baud, parity {parity}, and that the cable is a {cable} one."
  de: "Etwas hat geantwortet, aber nicht wie das Modell {model}. Vielleicht ist es ein anderes Modell: Wähle unten die Erkennung. Wenn das Modell stimmt, prüfe, ob der Projektor auf {baudrate} Baud, Parität {parity} eingestellt ist und ob das Kabel {cable} ist."
  es: "Algo ha respondido, pero no como el modelo {model}. Puede que sea otro modelo: elige la detección más abajo. Si el modelo es correcto, comprueba que el proyector está ajustado a {baudrate} baudios, paridad {parity}, y que el cable es {cable}."
  fr: "Un appareil a répondu, mais pas comme le modèle {model}. C'est peut-être un autre modèle : choisissez la détection ci-dessous. Si le modèle est le bon, vérifiez que le projecteur est réglé sur {baudrate} bauds, parité {parity}, et que le câble est {cable}."
- en: Something answered, but not as a supported projector does. Check that this is the projector's port, and the cable. A bridge must be in raw TCP mode at the projector's baud rate.
  de: Etwas hat geantwortet, aber nicht wie ein unterstützter Projektor. Prüfe das Kabel und ob das der Port des Projektors ist. Eine Bridge muss im Raw-TCP-Modus mit der Baudrate des Projektors laufen.
  es: Algo ha respondido, pero no como un proyector compatible. Revisa el cable y comprueba que este es el puerto del proyector. Una pasarela debe estar en modo TCP sin procesar, a la velocidad del proyector.
  fr: Un appareil a répondu, mais pas comme un projecteur pris en charge. Vérifiez le câble, et qu'il s'agit bien du port du projecteur. Une passerelle doit être en mode TCP brut, au débit du projecteur.
- en: "Something answered, but not as a {model} does. It may be another model: choose detection below. If the model is right, check that the bridge is in raw TCP mode at {baudrate} baud, parity {parity}, like the projector."
  de: "Etwas hat geantwortet, aber nicht wie das Modell {model}. Vielleicht ist es ein anderes Modell: Wähle unten die Erkennung. Wenn das Modell stimmt, prüfe, ob die Bridge im Raw-TCP-Modus wie der Projektor mit {baudrate} Baud, Parität {parity} läuft."
  es: "Algo ha respondido, pero no como el modelo {model}. Puede que sea otro modelo: elige la detección más abajo. Si el modelo es correcto, comprueba que la pasarela está en modo TCP sin procesar a {baudrate} baudios, paridad {parity}, igual que el proyector."
  fr: "Un appareil a répondu, mais pas comme le modèle {model}. C'est peut-être un autre modèle : choisissez la détection ci-dessous. Si le modèle est le bon, vérifiez que la passerelle est en mode TCP brut à {baudrate} bauds, parité {parity}, comme le projecteur."
- en: Something answered at {port}, but not as a projector does. Check that this is its command port.
  de: Unter {port} hat etwas geantwortet, aber nicht wie ein Projektor. Prüfe, ob das sein Befehlsport ist.
  es: Algo ha respondido en {port}, pero no como un proyector. Comprueba que este es su puerto de comandos.
  fr: Un appareil a répondu sur {port}, mais pas comme un projecteur. Vérifiez qu'il s'agit de son port de commande.
- en: The {model} has no ID. Leave the projector ID blank.
  de: Das Modell {model} hat keine ID. Lass die Projektor-ID leer.
  es: El modelo {model} no tiene ID. Deja vacío el ID del proyector.
  fr: Le modèle {model} n'a pas d'ID. Laissez l'ID du projecteur vide.
- en: The bridge at {port} cannot be reached. Check its address, its power and its network cable.
  de: Die Bridge unter {port} ist nicht erreichbar. Prüfe ihre Adresse, ihre Stromversorgung und ihr Netzwerkkabel.
  es: No se puede acceder a la pasarela en {port}. Revisa su dirección, su alimentación y su cable de red.
  fr: La passerelle {port} est injoignable. Vérifiez son adresse, son alimentation et son câble réseau.
- en: No connection to {port}. Check the address and the network cable. Eco standby can turn the LAN port off.
  de: Keine Verbindung zu {port}. Prüfe die Adresse und das Netzwerkkabel. Der Eco-Standby kann den LAN-Anschluss abschalten.
  es: No hay conexión con {port}. Revisa la dirección y el cable de red. El modo de espera eco puede apagar el puerto LAN.
  fr: Aucune connexion à {port}. Vérifiez l'adresse et le câble réseau. La veille éco peut couper le port LAN.
- en: This is not a host. Type an IP address or a host name, such as 192.168.1.20.
  de: Das ist kein Host. Gib eine IP-Adresse oder einen Hostnamen ein, etwa 192.168.1.20.
  es: Esto no es un host. Escribe una dirección IP o un nombre de host, como 192.168.1.20.
  fr: Ce n'est pas un hôte. Saisissez une adresse IP ou un nom d'hôte, par exemple 192.168.1.20.
- en: "{value} is not a projector ID. Valid: {valid}."
  de: "{value} ist keine Projektor-ID. Gültig: {valid}."
  es: "{value} no es un ID de proyector. Valores válidos: {valid}."
  fr: "{value} n'est pas un ID de projecteur. Valeurs valides : {valid}."
- en: This is not a port. Type a path such as /dev/ttyUSB0, or a bridge as host:port or socket://host:port, such as 192.168.1.20:4001.
  de: Das ist kein Port. Gib einen Pfad wie /dev/ttyUSB0 ein oder eine Bridge als host:port oder socket://host:port, etwa 192.168.1.20:4001.
  es: Esto no es un puerto. Escribe una ruta como /dev/ttyUSB0, o una pasarela con el formato host:port o socket://host:port, como 192.168.1.20:4001.
  fr: Ce n'est pas un port. Saisissez un chemin tel que /dev/ttyUSB0, ou une passerelle sous la forme host:port ou socket://host:port, par exemple 192.168.1.20:4001.
- en: The projector has locked its port for {seconds} seconds, after wrong passwords that may have come from another program. Your password has not been checked. Try again after that time.
  de: Der Projektor hat seinen Port für {seconds} Sekunden gesperrt, nach falschen Passwörtern, die von einem anderen Programm stammen können. Dein Passwort wurde nicht geprüft. Versuche es danach erneut.
  es: El proyector ha bloqueado su puerto durante {seconds} segundos, tras contraseñas incorrectas que pueden venir de otro programa. Tu contraseña no se ha comprobado. Vuelve a intentarlo pasado ese tiempo.
  fr: Le projecteur a verrouillé son port pendant {seconds} secondes, après des mots de passe erronés qui viennent peut-être d'un autre programme. Votre mot de passe n'a pas été vérifié. Réessayez après ce délai.
- en: Choose the model, since a projector that does not answer cannot be detected.
  de: Wähle das Modell, denn ein Projektor, der nicht antwortet, kann nicht erkannt werden.
  es: Elige el modelo, ya que un proyector que no responde no se puede detectar.
  fr: Choisissez le modèle, car un projecteur qui ne répond pas ne peut pas être détecté.
- en: Home Assistant has no permission to open {port}. Add its user to the group that owns the port, which is usually dialout.
  de: Home Assistant hat keine Berechtigung, {port} zu öffnen. Füge seinen Benutzer der Gruppe hinzu, der der Port gehört, meist dialout.
  es: Home Assistant no tiene permiso para abrir {port}. Añade su usuario al grupo propietario del puerto, que suele ser dialout.
  fr: Home Assistant n'a pas l'autorisation d'ouvrir {port}. Ajoutez son utilisateur au groupe propriétaire du port, en général dialout.
- en: "The port opened, but no {model} answered at {baudrate} baud, parity {parity}, ID {projector_id}. It may be another model: choose detection below. If the model is right, check that the projector's menu has these settings, and that the cable is a {cable} one."
  de: "Der Port wurde geöffnet, aber das Modell {model} hat bei {baudrate} Baud, Parität {parity}, ID {projector_id} nicht geantwortet. Vielleicht ist es ein anderes Modell: Wähle unten die Erkennung. Wenn das Modell stimmt, prüfe, ob im Menü des Projektors diese Einstellungen stehen und ob das Kabel {cable} ist."
  es: "El puerto se ha abierto, pero el modelo {model} no ha respondido a {baudrate} baudios, paridad {parity}, ID {projector_id}. Puede que sea otro modelo: elige la detección más abajo. Si el modelo es correcto, comprueba que el menú del proyector tiene estos ajustes y que el cable es {cable}."
  fr: "Le port s'est ouvert, mais le modèle {model} n'a pas répondu à {baudrate} bauds, parité {parity}, ID {projector_id}. C'est peut-être un autre modèle : choisissez la détection ci-dessous. Si le modèle est le bon, vérifiez que le menu du projecteur a ces réglages, et que le câble est {cable}."
- en: "The port opened, but no projector answered. Check the cable: straight for a Panasonic, crossed for a JVC or a Hitachi. A bridge must be in raw TCP mode at the projector's baud rate. If the projector has an ID, enter it. If it has no mains right now, choose its model and add it without a check."
  de: "Der Port wurde geöffnet, aber kein Projektor hat geantwortet. Prüfe das Kabel: 1:1 belegt für einen Panasonic, gekreuzt für einen JVC oder Hitachi. Eine Bridge muss im Raw-TCP-Modus mit der Baudrate des Projektors laufen. Falls der Projektor eine ID hat, gib sie ein. Falls er gerade stromlos ist, wähle sein Modell und füge ihn ohne Prüfung hinzu."
  es: "El puerto se ha abierto, pero no ha respondido ningún proyector. Revisa el cable: directo para un Panasonic, cruzado para un JVC o un Hitachi. Una pasarela debe estar en modo TCP sin procesar, a la velocidad del proyector. Si el proyector tiene un ID, introdúcelo. Si no tiene corriente ahora, elige su modelo y añádelo sin comprobarlo."
  fr: "Le port s'est ouvert, mais aucun projecteur n'a répondu. Vérifiez le câble : droit pour un Panasonic, croisé pour un JVC ou un Hitachi. Une passerelle doit être en mode TCP brut, au débit du projecteur. Si le projecteur a un ID, saisissez-le. S'il est hors tension pour le moment, choisissez son modèle et ajoutez-le sans vérification."
- en: "The bridge is connected, but no {model} answered to ID {projector_id}. It may be another model: choose detection below. If the model is right, check that the bridge is in raw TCP mode at {baudrate} baud, parity {parity}, like the projector, and that the cable is a {cable} one."
  de: "Die Bridge ist verbunden, aber das Modell {model} hat auf die ID {projector_id} nicht geantwortet. Vielleicht ist es ein anderes Modell: Wähle unten die Erkennung. Wenn das Modell stimmt, prüfe, ob die Bridge im Raw-TCP-Modus wie der Projektor mit {baudrate} Baud, Parität {parity} läuft und ob das Kabel {cable} ist."
  es: "La pasarela está conectada, pero el modelo {model} no ha respondido al ID {projector_id}. Puede que sea otro modelo: elige la detección más abajo. Si el modelo es correcto, comprueba que la pasarela está en modo TCP sin procesar a {baudrate} baudios, paridad {parity}, igual que el proyector, y que el cable es {cable}."
  fr: "La passerelle est connectée, mais le modèle {model} n'a pas répondu à l'ID {projector_id}. C'est peut-être un autre modèle : choisissez la détection ci-dessous. Si le modèle est le bon, vérifiez que la passerelle est en mode TCP brut à {baudrate} bauds, parité {parity}, comme le projecteur, et que le câble est {cable}."
- en: The connection to {port} opened, but no projector answered. Check that this is its command port.
  de: Die Verbindung zu {port} wurde hergestellt, aber kein Projektor hat geantwortet. Prüfe, ob das sein Befehlsport ist.
  es: Se ha abierto la conexión con {port}, pero no ha respondido ningún proyector. Comprueba que este es su puerto de comandos.
  fr: La connexion à {port} s'est ouverte, mais aucun projecteur n'a répondu. Vérifiez qu'il s'agit de son port de commande.
- en: The bridge at {port} is there, but does not complete the RFC 2217 handshake. That is known of ser2net. Set the bridge to raw TCP mode at the projector's baud rate, and enter {raw} as the port.
  de: Die Bridge unter {port} ist erreichbar, schließt aber den RFC-2217-Handshake nicht ab. Das ist von ser2net bekannt. Stelle die Bridge auf den Raw-TCP-Modus mit der Baudrate des Projektors, und gib {raw} als Port ein.
  es: La pasarela en {port} responde, pero no completa la negociación RFC 2217. Es un problema conocido de ser2net. Pon la pasarela en modo TCP sin procesar, a la velocidad del proyector, e introduce {raw} como puerto.
  fr: La passerelle {port} est présente, mais ne termine pas la négociation RFC 2217. C'est un problème connu de ser2net. Mettez la passerelle en mode TCP brut, au débit du projecteur, et saisissez {raw} comme port.
- en: There is no port {port}. Check the spelling and that the adapter is plugged in. A container or a virtual machine needs the device passed through.
  de: Den Port {port} gibt es nicht. Prüfe die Schreibweise und ob der Adapter eingesteckt ist. An einen Container oder eine virtuelle Maschine muss das Gerät durchgereicht werden.
  es: El puerto {port} no existe. Comprueba que está bien escrito y que el adaptador está conectado. Un contenedor o una máquina virtual necesita que se le asigne el dispositivo.
  fr: Le port {port} n'existe pas. Vérifiez l'orthographe, et que l'adaptateur est branché. Dans un conteneur ou une machine virtuelle, le périphérique doit être rendu accessible.
- en: "Another protocol, such as PJLink, answers at {port}. Use the command port: 1024 on a Panasonic, 20554 on a JVC, and 23 or 9715 on a Hitachi."
  de: "Unter {port} antwortet ein anderes Protokoll, etwa PJLink. Verwende den Befehlsport: 1024 bei einem Panasonic, 20554 bei einem JVC und 23 oder 9715 bei einem Hitachi."
  es: "En {port} responde otro protocolo, como PJLink. Usa el puerto de comandos: 1024 en un Panasonic, 20554 en un JVC y 23 o 9715 en un Hitachi."
  fr: "Un autre protocole, tel que PJLink, répond sur {port}. Utilisez le port de commande : 1024 sur un Panasonic, 20554 sur un JVC, et 23 ou 9715 sur un Hitachi."
- en: The projector asks for a password. From the factory, a Panasonic has admin1 with panasonic, or dispadmin with @Panasonic. A JVC's is set in its network menu.
  de: Der Projektor verlangt ein Passwort. Ab Werk hat ein Panasonic admin1 mit panasonic oder dispadmin mit @Panasonic. Bei einem JVC wird es im Netzwerkmenü festgelegt.
  es: El proyector pide una contraseña. De fábrica, un Panasonic tiene admin1 con panasonic, o dispadmin con @Panasonic. La de un JVC se establece en su menú de red.
  fr: Le projecteur demande un mot de passe. En sortie d'usine, un Panasonic a admin1 avec panasonic, ou dispadmin avec @Panasonic. Celui d'un JVC se règle dans son menu réseau.
- en: "{port} is in use by another program or another integration. Close that first."
  de: "{port} wird von einem anderen Programm oder einer anderen Integration verwendet. Beende das zuerst."
  es: Otro programa u otra integración está usando {port}. Ciérralo primero.
  fr: "{port} est utilisé par un autre programme ou une autre intégration. Fermez-les d'abord."
- en: "{port} opened, but closed again before the projector had answered. Check the adapter, or that the bridge has no other client."
  de: "{port} wurde geöffnet, aber wieder geschlossen, bevor der Projektor geantwortet hat. Prüfe den Adapter oder ob die Bridge keinen anderen Client hat."
  es: "{port} se abrió, pero volvió a cerrarse antes de que el proyector respondiera. Revisa el adaptador o comprueba que la pasarela no tiene otro cliente."
  fr: "{port} s'est ouvert, puis s'est refermé avant la réponse du projecteur. Vérifiez l'adaptateur, ou que la passerelle n'a pas d'autre client."
- en: The connection to {port} closed before the projector had answered. Another program may be connected, or the projector may be in eco standby.
  de: Die Verbindung zu {port} wurde geschlossen, bevor der Projektor geantwortet hat. Vielleicht ist ein anderes Programm verbunden, oder der Projektor ist im Eco-Standby.
  es: La conexión con {port} se cerró antes de que el proyector respondiera. Puede que haya otro programa conectado o que el proyector esté en modo de espera eco.
  fr: La connexion à {port} s'est fermée avant la réponse du projecteur. Un autre programme est peut-être connecté, ou le projecteur est en veille éco.
- en: "{limit} commands are already waiting for this port. Try again when they are done."
  de: Für diesen Port warten bereits {limit} Befehle. Versuche es erneut, wenn sie erledigt sind.
  es: Ya hay {limit} comandos esperando este puerto. Vuelve a intentarlo cuando terminen.
  fr: "{limit} commandes attendent déjà ce port. Réessayez quand elles seront terminées."
- en: "A projector answered, but refused the power query of the {model} ({code}). It may be another model: try detection. If it is just starting, wait a minute."
  de: "Ein Projektor hat geantwortet, aber die Zustandsabfrage des Modells {model} abgelehnt ({code}). Vielleicht ist es ein anderes Modell: Versuche die Erkennung. Falls er gerade startet, warte eine Minute."
  es: "Un proyector ha respondido, pero ha rechazado la consulta de estado del modelo {model} ({code}). Puede que sea otro modelo: prueba la detección. Si está arrancando, espera un minuto."
  fr: "Un projecteur a répondu, mais a refusé la requête d'état du modèle {model} ({code}). C'est peut-être un autre modèle : essayez la détection. S'il est en train de démarrer, attendez une minute."
- en: A projector answered, but refused to tell its power state ({code}). If it is just starting, wait a minute and try again.
  de: Ein Projektor hat geantwortet, wollte aber seinen Betriebszustand nicht nennen ({code}). Falls er gerade startet, warte eine Minute und versuche es erneut.
  es: Un proyector ha respondido, pero se ha negado a indicar su estado de encendido ({code}). Si está arrancando, espera un minuto y vuelve a intentarlo.
  fr: Un projecteur a répondu, mais a refusé d'indiquer l'état de son alimentation ({code}). S'il est en train de démarrer, attendez une minute et réessayez.
- en: The projector answered, but refused to tell its power state ({code}). If it is just starting, wait a minute and try again.
  de: Der Projektor hat geantwortet, wollte aber seinen Betriebszustand nicht nennen ({code}). Falls er gerade startet, warte eine Minute und versuche es erneut.
  es: El proyector ha respondido, pero se ha negado a indicar su estado de encendido ({code}). Si está arrancando, espera un minuto y vuelve a intentarlo.
  fr: Le projecteur a répondu, mais a refusé d'indiquer l'état de son alimentation ({code}). S'il est en train de démarrer, attendez une minute et réessayez.
- en: Several projectors answer on this port, and their IDs were not found. Give each its own numbered ID in its menu, and enter this one's under Line settings and ID.
  de: An diesem Port antworten mehrere Projektoren, und ihre IDs wurden nicht gefunden. Gib jedem in seinem Menü eine eigene ID-Nummer, und trage die dieses Projektors unter „Leitungseinstellungen und ID“ ein.
  es: En este puerto responden varios proyectores y no se han encontrado sus ID. Dale a cada uno su propio número de ID en su menú e introduce el de este en «Ajustes de línea e ID».
  fr: Plusieurs projecteurs répondent sur ce port, et leurs ID n'ont pas été trouvés. Donnez à chacun son propre numéro d'ID dans son menu, et saisissez celui de ce projecteur sous « Paramètres de ligne et ID ».
- en: Another set-up dialog has taken this port over. Go on there, or submit this form again.
  de: Ein anderer Einrichtungsdialog hat diesen Port übernommen. Fahre dort fort, oder sende dieses Formular erneut ab.
  es: Otro diálogo de configuración ha tomado este puerto. Continúa allí o vuelve a enviar este formulario.
  fr: Une autre boîte de dialogue de configuration a pris ce port. Continuez dans celle-ci, ou validez à nouveau ce formulaire.
- en: The bridge at {port} speaks telnet, which damages binary values. Set it to raw TCP mode.
  de: Die Bridge unter {port} spricht Telnet, was binäre Werte beschädigt. Stelle sie auf den Raw-TCP-Modus.
  es: La pasarela en {port} usa Telnet, que daña los valores binarios. Ponla en modo TCP sin procesar.
  fr: La passerelle {port} utilise Telnet, qui altère les valeurs binaires. Mettez-la en mode TCP brut.
- en: The host name in {port} is not known. Check the spelling, or use the IP address.
  de: Der Hostname in {port} ist unbekannt. Prüfe die Schreibweise, oder verwende die IP-Adresse.
  es: El nombre de host de {port} es desconocido. Comprueba que está bien escrito o usa la dirección IP.
  fr: Le nom d'hôte de {port} est inconnu. Vérifiez l'orthographe, ou utilisez l'adresse IP.
- en: "{value} is not a projector ID. A Panasonic takes 1 to 64, all or none, and a JVC takes 1 to 15."
  de: "{value} ist keine Projektor-ID. Ein Panasonic nimmt 1 bis 64, all oder none, ein JVC 1 bis 15."
  es: "{value} no es un ID de proyector. Un Panasonic admite de 1 a 64, all o none, y un JVC de 1 a 15."
  fr: "{value} n'est pas un ID de projecteur. Un Panasonic accepte 1 à 64, all ou none, et un JVC 1 à 15."
- en: "A projector answered with {reply}, which is not what a {model} sends. It may be another model: try detection. If that fails too, please report it."
  de: "Ein Projektor hat mit {reply} geantwortet, was das Modell {model} nicht sendet. Vielleicht ist es ein anderes Modell: Versuche die Erkennung. Falls auch das fehlschlägt, melde es bitte."
  es: "Un proyector ha respondido {reply}, que no es lo que envía el modelo {model}. Puede que sea otro modelo: prueba la detección. Si también falla, informa del problema."
  fr: "Un projecteur a répondu {reply}, ce que le modèle {model} n'envoie pas. C'est peut-être un autre modèle : essayez la détection. Si elle échoue aussi, veuillez le signaler."
- en: "The {model} does not have these line settings. Its baud rates: {baudrates}. Its parities: {parities}."
  de: "Das Modell {model} hat diese Leitungseinstellungen nicht. Seine Baudraten: {baudrates}. Seine Paritäten: {parities}."
  es: "El modelo {model} no tiene estos ajustes de línea. Sus velocidades: {baudrates}. Sus paridades: {parities}."
  fr: "Le modèle {model} n'a pas ces paramètres de ligne. Ses débits : {baudrates}. Ses parités : {parities}."
- en: The projector turned down the user name or the password. It was tried once. Three wrong ones in a row can lock the port for some minutes.
  de: Der Projektor hat den Benutzernamen oder das Passwort abgelehnt. Es wurde einmal versucht. Drei falsche hintereinander können den Port für einige Minuten sperren.
  es: El proyector ha rechazado el nombre de usuario o la contraseña. Se ha intentado una vez. Tres errores seguidos pueden bloquear el puerto durante unos minutos.
  fr: Le projecteur a refusé le nom d'utilisateur ou le mot de passe. Un seul essai a été fait. Trois erreurs de suite peuvent verrouiller le port pendant quelques minutes.

# Steps of set-up
- en: Looking for the projector on the network, with queries only.
  de: Der Projektor wird im Netzwerk gesucht, nur mit Abfragen.
  es: Buscando el proyector en la red, solo con consultas.
  fr: Recherche du projecteur sur le réseau, uniquement par des requêtes.
- en: Looking for the projector, with queries only. One with factory settings is found within 10 seconds. Trying other settings takes up to 90 seconds.
  de: Der Projektor wird gesucht, nur mit Abfragen. Mit Werkseinstellungen wird er innerhalb von 10 Sekunden gefunden. Andere Einstellungen durchzuprobieren dauert bis zu 90 Sekunden.
  es: Buscando el proyector, solo con consultas. Con los ajustes de fábrica se encuentra en menos de 10 segundos. Probar otros ajustes tarda hasta 90 segundos.
  fr: Recherche du projecteur, uniquement par des requêtes. Avec les réglages d'usine, il est trouvé en moins de 10 secondes. Essayer d'autres réglages prend jusqu'à 90 secondes.
- en: Model
  de: Modell
  es: Modelo
  fr: Modèle
- en: Decides which commands and entities are offered. Reconfigure can change it later.
  de: Bestimmt, welche Befehle und Entitäten angeboten werden. Mit „Neu konfigurieren“ lässt es sich später ändern.
  es: Decide qué comandos y entidades se ofrecen. Se puede cambiar más tarde con «Reconfigurar».
  fr: Détermine les commandes et les entités proposées. « Reconfigurer » permet de le changer plus tard.
- en: A {maker} projector answers, but cannot name its model. The likeliest choice is **{proposed}**. Compare it with the label on the projector.
  de: Ein Projektor von {maker} antwortet, kann aber sein Modell nicht nennen. Am wahrscheinlichsten ist **{proposed}**. Vergleiche das mit dem Typenschild des Projektors.
  es: Responde un proyector {maker}, pero no puede indicar su modelo. La opción más probable es **{proposed}**. Compárala con la etiqueta del proyector.
  fr: Un projecteur {maker} répond, mais ne peut pas indiquer son modèle. Le choix le plus probable est **{proposed}**. Comparez-le à l'étiquette du projecteur.
- en: Confirm the model
  de: Modell bestätigen
  es: Confirma el modelo
  fr: Confirmer le modèle
- en: Add it without a check
  de: Ohne Prüfung hinzufügen
  es: Añadir sin comprobar
  fr: Ajouter sans vérification
- en: Detect the model instead
  de: Stattdessen das Modell erkennen
  es: Detectar el modelo en su lugar
  fr: Détecter plutôt le modèle
- en: Host
  de: Host
  es: Host
  fr: Hôte
- en: Password
  de: Passwort
  es: Contraseña
  fr: Mot de passe
- en: Port
  de: Port
  es: Puerto
  fr: Port
- en: User name
  de: Benutzername
  es: Nombre de usuario
  fr: Nom d'utilisateur
- en: For a projector that has no mains right now. Choose its model above. Its entities are unavailable until it answers.
  de: Für einen Projektor, der gerade stromlos ist. Wähle oben sein Modell. Seine Entitäten sind nicht verfügbar, bis er antwortet.
  es: Para un proyector que no tiene corriente ahora. Elige arriba su modelo. Sus entidades no estarán disponibles hasta que responda.
  fr: Pour un projecteur hors tension pour le moment. Choisissez son modèle ci-dessus. Ses entités sont indisponibles jusqu'à ce qu'il réponde.
- en: Looks for any supported projector on this port, in place of the model that is chosen above.
  de: Sucht an diesem Port nach jedem unterstützten Projektor statt nach dem oben gewählten Modell.
  es: Busca cualquier proyector compatible en este puerto, en lugar del modelo elegido arriba.
  fr: Cherche tout projecteur pris en charge sur ce port, au lieu du modèle choisi ci-dessus.
- en: The projector's IP address or host name.
  de: Die IP-Adresse oder der Hostname des Projektors.
  es: La dirección IP o el nombre de host del proyector.
  fr: L'adresse IP ou le nom d'hôte du projecteur.
- en: Detection finds the maker and, where the projector tells it, the model.
  de: Die Erkennung findet den Hersteller und, wenn der Projektor es nennt, das Modell.
  es: La detección encuentra el fabricante y, si el proyector lo indica, el modelo.
  fr: La détection trouve le fabricant et, si le projecteur l'indique, le modèle.
- en: A Panasonic's web control password, a JVC's network password, or a Hitachi's authentication password.
  de: Das Passwort der Websteuerung eines Panasonic, das Netzwerkpasswort eines JVC oder das Authentifizierungspasswort eines Hitachi.
  es: La contraseña del control web de un Panasonic, la contraseña de red de un JVC o la contraseña de autenticación de un Hitachi.
  fr: Le mot de passe du contrôle web d'un Panasonic, le mot de passe réseau d'un JVC, ou le mot de passe d'authentification d'un Hitachi.
- en: <password> Leave it blank if there is none, or to keep the stored one.
  de: <password> Lass es leer, wenn es keines gibt oder um das gespeicherte zu behalten.
  es: <password> Déjala vacía si no hay ninguna o para conservar la guardada.
  fr: <password> Laissez vide s'il n'y en a pas, ou pour garder celui qui est enregistré.
- en: "Blank stands for the maker's command port: 1024 on a Panasonic, 20554 on a JVC, and 23 or 9715 on a Hitachi."
  de: "Leer steht für den Befehlsport des Herstellers: 1024 bei einem Panasonic, 20554 bei einem JVC und 23 oder 9715 bei einem Hitachi."
  es: "Vacío equivale al puerto de comandos del fabricante: 1024 en un Panasonic, 20554 en un JVC y 23 o 9715 en un Hitachi."
  fr: "Un champ vide désigne le port de commande du fabricant : 1024 sur un Panasonic, 20554 sur un JVC, et 23 ou 9715 sur un Hitachi."
- en: Panasonic only. Blank stands for admin1.
  de: Nur für Panasonic. Leer steht für admin1.
  es: Solo para Panasonic. Vacío equivale a admin1.
  fr: Panasonic uniquement. Un champ vide désigne admin1.
- en: "The projector needs mains. Eco standby can turn its LAN port off.\n\n{evidence}"
  de: "Der Projektor muss am Stromnetz hängen. Der Eco-Standby kann seinen LAN-Anschluss abschalten.\n\n{evidence}"
  es: "El proyector necesita corriente. El modo de espera eco puede apagar su puerto LAN.\n\n{evidence}"
  fr: "Le projecteur doit être sous tension. La veille éco peut couper son port LAN.\n\n{evidence}"
- en: LAN port
  de: LAN-Anschluss
  es: Puerto LAN
  fr: Port LAN
- en: This is what was sent (TX) and received (RX). It holds no password, so you can paste it into a report.
  de: Das wurde gesendet (TX) und empfangen (RX). Es enthält kein Passwort, du kannst es also in einen Bericht einfügen.
  es: Esto es lo que se envió (TX) y se recibió (RX). No contiene ninguna contraseña, así que puedes pegarlo en un informe.
  fr: Voici ce qui a été envoyé (TX) et reçu (RX). Aucun mot de passe n'y figure, vous pouvez donc le coller dans un signalement.
- en: You chose **{chosen}**, but the projector says that it is a **{proposed}**. With the wrong model, some settings fail or show wrong values.
  de: Du hast **{chosen}** gewählt, aber der Projektor meldet sich als **{proposed}**. Mit dem falschen Modell schlagen manche Einstellungen fehl oder zeigen falsche Werte.
  es: Has elegido **{chosen}**, pero el proyector se identifica como **{proposed}**. Con un modelo equivocado, algunos ajustes fallan o muestran valores incorrectos.
  fr: Vous avez choisi **{chosen}**, mais le projecteur se présente comme **{proposed}**. Avec le mauvais modèle, certains réglages échouent ou affichent des valeurs erronées.
- en: The projector names another model
  de: Der Projektor nennt ein anderes Modell
  es: El proyector indica otro modelo
  fr: Le projecteur indique un autre modèle
- en: As in the projector's menu. You can also type an ID that is not listed.
  de: Wie im Menü des Projektors. Du kannst auch eine ID eingeben, die nicht aufgeführt ist.
  es: Como en el menú del proyector. También puedes escribir un ID que no esté en la lista.
  fr: Comme dans le menu du projecteur. Vous pouvez aussi saisir un ID absent de la liste.
- en: "These IDs answer: **{ids}**. Choose the projector to set up now. Then add each of the others with the same port and its own ID."
  de: "Diese IDs antworten: **{ids}**. Wähle den Projektor, der jetzt eingerichtet werden soll. Füge dann jeden weiteren mit demselben Port und seiner eigenen ID hinzu."
  es: "Responden estos ID: **{ids}**. Elige el proyector que quieres configurar ahora. Después añade cada uno de los demás con el mismo puerto y su propio ID."
  fr: "Ces ID répondent : **{ids}**. Choisissez le projecteur à configurer maintenant. Ajoutez ensuite chacun des autres avec le même port et son propre ID."
- en: Several projectors share this port
  de: Mehrere Projektoren teilen sich diesen Port
  es: Varios proyectores comparten este puerto
  fr: Plusieurs projecteurs partagent ce port
- en: A {maker} home cinema projector answers. The models of this series cannot name themselves, so choose the one on the projector's label.
  de: Ein Heimkinoprojektor von {maker} antwortet. Die Modelle dieser Serie können ihren Namen nicht nennen. Wähle daher das Modell vom Typenschild des Projektors.
  es: Responde un proyector de cine en casa {maker}. Los modelos de esta serie no pueden indicar su nombre, así que elige el que figura en la etiqueta del proyector.
  fr: "Un projecteur home cinéma {maker} répond. Les modèles de cette série ne peuvent pas indiquer leur nom : choisissez celui qui figure sur l'étiquette du projecteur."
- en: Choose the model
  de: Modell wählen
  es: Elige el modelo
  fr: Choisir le modèle
- en: "{name} has turned down the stored password, which is not tried again. Three wrong passwords in a row can lock the projector's port for some minutes."
  de: "{name} hat das gespeicherte Passwort abgelehnt. Es wird nicht erneut versucht. Drei falsche Passwörter hintereinander können den Port des Projektors für einige Minuten sperren."
  es: "{name} ha rechazado la contraseña guardada, que no se volverá a probar. Tres contraseñas incorrectas seguidas pueden bloquear el puerto del proyector durante unos minutos."
  fr: "{name} a refusé le mot de passe enregistré, qui ne sera pas réessayé. Trois mots de passe erronés de suite peuvent verrouiller le port du projecteur pendant quelques minutes."
- en: Enter the projector's password
  de: Passwort des Projektors eingeben
  es: Introduce la contraseña del proyector
  fr: Saisir le mot de passe du projecteur
- en: The entities and their history are kept.
  de: Die Entitäten und ihr Verlauf bleiben erhalten.
  es: Se conservan las entidades y su historial.
  fr: Les entités et leur historique sont conservés.
- en: For the Panasonic PT-RZ470 series, JVC D-ILAs, and later Panasonics and Hitachis.
  de: Für die Serie Panasonic PT-RZ470, JVC D-ILA und neuere Geräte von Panasonic und Hitachi.
  es: Para la serie Panasonic PT-RZ470, los JVC D-ILA y los Panasonic e Hitachi más recientes.
  fr: Pour la série Panasonic PT-RZ470, les JVC D-ILA, et les Panasonic et Hitachi plus récents.
- en: An RS-232 cable to this computer, a USB adapter, an ESPHome proxy or a serial-to-network bridge.
  de: Ein RS-232-Kabel zu diesem Computer, ein USB-Adapter, ein ESPHome-Proxy oder eine Seriell-Netzwerk-Bridge.
  es: Un cable RS-232 a este ordenador, un adaptador USB, un proxy de ESPHome o una pasarela de serie a red.
  fr: Un câble RS-232 vers cet ordinateur, un adaptateur USB, un proxy ESPHome ou une passerelle série-réseau.
- en: The projector's own LAN port
  de: Der eigene LAN-Anschluss des Projektors
  es: El propio puerto LAN del proyector
  fr: Le port LAN du projecteur
- en: Serial port or serial bridge
  de: Serielle Schnittstelle oder serielle Bridge
  es: Puerto serie o pasarela serie
  fr: Port série ou passerelle série
- en: How is the projector connected now?
  de: Wie ist der Projektor jetzt angeschlossen?
  es: ¿Cómo está conectado ahora el proyector?
  fr: Comment le projecteur est-il connecté maintenant ?
- en: Pick a port, or choose Enter manually to type a path such as /dev/ttyUSB0 or a bridge's address such as 192.168.1.20:4001.
  de: Wähle einen Port, oder wähle „Manuell eingeben“, um einen Pfad wie /dev/ttyUSB0 oder die Adresse einer Bridge wie 192.168.1.20:4001 einzugeben.
  es: Elige un puerto, o «Introducir manualmente» para escribir una ruta como /dev/ttyUSB0 o la dirección de una pasarela como 192.168.1.20:4001.
  fr: Choisissez un port, ou « Saisir manuellement » pour indiquer un chemin tel que /dev/ttyUSB0 ou l'adresse d'une passerelle telle que 192.168.1.20:4001.
- en: Detection finds the maker, the baud rate and, where the projector tells it, the model.
  de: Die Erkennung findet den Hersteller, die Baudrate und, wenn der Projektor es nennt, das Modell.
  es: La detección encuentra el fabricante, la velocidad en baudios y, si el proyector lo indica, el modelo.
  fr: La détection trouve le fabricant, le débit en bauds et, si le projecteur l'indique, le modèle.
- en: "The projector needs mains, and may be in standby.\n\n{evidence}"
  de: "Der Projektor muss am Stromnetz hängen und darf im Standby sein.\n\n{evidence}"
  es: "El proyector necesita corriente y puede estar en espera.\n\n{evidence}"
  fr: "Le projecteur doit être sous tension, et peut être en veille.\n\n{evidence}"
- en: As in the projector's menu. From the factory, 9600 on a Panasonic or a JVC DLA-G20, and 19200 on a JVC D-ILA or a Hitachi.
  de: Wie im Menü des Projektors. Ab Werk 9600 bei einem Panasonic oder JVC DLA-G20 und 19200 bei einem JVC D-ILA oder Hitachi.
  es: Como en el menú del proyector. De fábrica, 9600 en un Panasonic o un JVC DLA-G20, y 19200 en un JVC D-ILA o un Hitachi.
  fr: Comme dans le menu du projecteur. En sortie d'usine, 9600 sur un Panasonic ou un JVC DLA-G20, et 19200 sur un JVC D-ILA ou un Hitachi.
- en: As in the projector's menu. From the factory, none.
  de: Wie im Menü des Projektors. Ab Werk keine.
  es: Como en el menú del proyector. De fábrica, ninguna.
  fr: Comme dans le menu du projecteur. En sortie d'usine, aucune.
- en: "Needed when projectors share a port. Panasonic: 1 to 64, all, or none for frames without an ID. JVC: 1 to 15."
  de: "Nötig, wenn sich Projektoren einen Port teilen. Panasonic: 1 bis 64, all, oder none für Rahmen ohne ID. JVC: 1 bis 15."
  es: "Necesario cuando varios proyectores comparten un puerto. Panasonic: de 1 a 64, all, o none para tramas sin ID. JVC: de 1 a 15."
  fr: "Nécessaire quand des projecteurs partagent un port. Panasonic : 1 à 64, all, ou none pour des trames sans ID. JVC : 1 à 15."
- en: A blank field means the model's factory setting, or that detection finds it.
  de: Ein leeres Feld steht für die Werkseinstellung des Modells, oder die Erkennung findet den Wert.
  es: Un campo vacío equivale al ajuste de fábrica del modelo, o deja que lo encuentre la detección.
  fr: Un champ vide désigne le réglage d'usine du modèle, ou laisse la détection le trouver.
- en: Line settings and ID
  de: Leitungseinstellungen und ID
  es: Ajustes de línea e ID
  fr: Paramètres de ligne et ID
- en: Serial port
  de: Serielle Schnittstelle
  es: Puerto serie
  fr: Port série
- en: The projector says that it is a {maker} **{told}**. The nearest choice is **{proposed}**.
  de: Der Projektor meldet sich als {maker} **{told}**. Am nächsten kommt **{proposed}**.
  es: El proyector se identifica como un {maker} **{told}**. La opción más cercana es **{proposed}**.
  fr: Le projecteur se présente comme un {maker} **{told}**. Le choix le plus proche est **{proposed}**.
- en: This model is not listed
  de: Dieses Modell ist nicht aufgeführt
  es: Este modelo no está en la lista
  fr: Ce modèle n'est pas dans la liste
- en: How is the projector connected?
  de: Wie ist der Projektor angeschlossen?
  es: ¿Cómo está conectado el proyector?
  fr: Comment le projecteur est-il connecté ?

# Options
- en: Projector options
  de: Projektoroptionen
  es: Opciones del proyector
  fr: Options du projecteur
- en: "{first} and {second} would both be called {name}. Names must differ by more than letter case, spaces or punctuation."
  de: "{first} und {second} würden beide {name} heißen. Namen müssen sich durch mehr als Groß- und Kleinschreibung, Leerzeichen oder Satzzeichen unterscheiden."
  es: "{first} y {second} se llamarían {name}. Los nombres deben diferir en algo más que mayúsculas, espacios o puntuación."
  fr: "{first} et {second} s'appelleraient tous deux {name}. Les noms doivent différer par autre chose que la casse, les espaces ou la ponctuation."
- en: The name for {source} is longer than {limit} characters.
  de: Der Name für {source} ist länger als {limit} Zeichen.
  es: El nombre de {source} tiene más de {limit} caracteres.
  fr: Le nom de {source} dépasse {limit} caractères.
- en: Hidden sources
  de: Ausgeblendete Quellen
  es: Fuentes ocultas
  fr: Sources masquées
- en: Left out of the media player's list of sources.
  de: Erscheinen nicht in der Quellenliste des Mediaplayers.
  es: No aparecen en la lista de fuentes del reproductor multimedia.
  fr: Exclues de la liste des sources du lecteur multimédia.
- en: Least time off
  de: Mindestausschaltdauer
  es: Tiempo mínimo apagado
  fr: Durée minimale d'arrêt
- en: "Spares the lamp: a turn-on is held until it has been off this long. 0 is no limit."
  de: "Schont die Lampe: Das Einschalten wartet, bis sie so lange aus war. 0 bedeutet keine Grenze."
  es: "Cuida la lámpara: el encendido espera a que lleve este tiempo apagada. 0 es sin límite."
  fr: "Ménage la lampe : un allumage attend qu'elle soit restée éteinte pendant cette durée. 0 signifie sans limite."
- en: Least time on
  de: Mindesteinschaltdauer
  es: Tiempo mínimo encendido
  fr: Durée minimale de marche
- en: "Spares the lamp: a turn-off is held until it has been on this long. 0 is no limit."
  de: "Schont die Lampe: Das Ausschalten wartet, bis sie so lange an war. 0 bedeutet keine Grenze."
  es: "Cuida la lámpara: el apagado espera a que lleve este tiempo encendida. 0 es sin límite."
  fr: "Ménage la lampe : une extinction attend qu'elle soit restée allumée pendant cette durée. 0 signifie sans limite."
- en: Polling speed
  de: Abfragegeschwindigkeit
  es: Velocidad de sondeo
  fr: Vitesse d'interrogation
- en: How soon a change made with the projector's own remote shows. Commands go first at any speed.
  de: Wie schnell eine Änderung mit der Fernbedienung des Projektors sichtbar wird. Befehle haben bei jeder Geschwindigkeit Vorrang.
  es: Lo pronto que se ve un cambio hecho con el mando del proyector. Los comandos van primero a cualquier velocidad.
  fr: La rapidité avec laquelle apparaît un changement fait avec la télécommande du projecteur. Les commandes passent en premier à toute vitesse d'interrogation.
- en: Voice sentences
  de: Sprachbefehle
  es: Frases de voz
  fr: Phrases vocales
- en: Lets Assist understand sentences such as "switch the projector to HDMI". When this is off, Home Assistant handles the projector like any other media player.
  de: Lässt Assist Sätze wie „Schalte den Beamer auf HDMI“ verstehen. Ist das aus, behandelt Home Assistant den Projektor wie jeden anderen Mediaplayer.
  es: Permite que Assist entienda frases como «Cambia el proyector a HDMI». Si está desactivado, Home Assistant trata el proyector como cualquier otro reproductor multimedia.
  fr: Permet à Assist de comprendre des phrases comme « Mets le projecteur sur HDMI ». Si l'option est désactivée, Home Assistant traite le projecteur comme tout autre lecteur multimédia.
- en: Source names
  de: Quellennamen
  es: Nombres de las fuentes
  fr: Noms des sources
- en: Your own names for the inputs, such as Apple TV. Voice commands use them too.
  de: Deine eigenen Namen für die Eingänge, etwa Apple TV. Auch Sprachbefehle verwenden sie.
  es: Tus propios nombres para las entradas, como Apple TV. Los comandos de voz también los usan.
  fr: Vos propres noms pour les entrées, par exemple Apple TV. Les commandes vocales les utilisent aussi.
- en: Leave it blank to keep the name <name>.
  de: Lass das Feld leer, um den Namen <name> zu behalten.
  es: Déjalo vacío para conservar el nombre <name>.
  fr: Laissez vide pour garder le nom <name>.

# Repair notices
- en: "{name} may not be reachable in standby"
  de: "{name} ist im Standby möglicherweise nicht erreichbar"
  es: Puede que {name} no sea accesible en espera
  fr: "{name} risque d'être injoignable en veille"
- en: "The projector is set to eco standby, or it stopped answering on the network when it was turned off. Eco standby shuts the LAN port down, so Home Assistant shows the projector as unavailable and cannot turn it on.\n\nTurn it on with its own remote, and set **Standby mode** to **Normal** in its menu. On a Panasonic, that is under **Eco management**. The serial port works in either mode.\n\nThis notice goes away once the setting reads Normal, or the projector has kept answering for five minutes after a turn-off. If you cut its mains after use, ignore the notice."
  de: "Der Projektor ist auf Eco-Standby eingestellt, oder er hat nach dem Ausschalten im Netzwerk nicht mehr geantwortet. Der Eco-Standby schaltet den LAN-Anschluss ab. Home Assistant zeigt den Projektor dann als nicht verfügbar an und kann ihn nicht einschalten.\n\nSchalte ihn mit seiner Fernbedienung ein, und stelle in seinem Menü den **Standby-Modus** auf **Normal**. Bei einem Panasonic steht das unter **Eco-Management**. Die serielle Schnittstelle funktioniert in beiden Modi.\n\nDieser Hinweis verschwindet, sobald die Einstellung auf Normal steht oder der Projektor nach dem Ausschalten fünf Minuten lang weiter geantwortet hat. Wenn du ihn nach Gebrauch vom Strom trennst, ignoriere den Hinweis."
  es: "El proyector está en modo de espera eco, o dejó de responder en la red al apagarse. El modo de espera eco apaga el puerto LAN, así que Home Assistant muestra el proyector como no disponible y no puede encenderlo.\n\nEnciéndelo con su mando y, en su menú, pon **Modo de espera** en **Normal**. En un Panasonic está en **Gestión eco**. El puerto serie funciona en ambos modos.\n\nEste aviso desaparece cuando el ajuste está en Normal, o cuando el proyector sigue respondiendo cinco minutos después de apagarse. Si le cortas la corriente después de usarlo, ignora el aviso."
  fr: "Le projecteur est réglé en veille éco, ou il a cessé de répondre sur le réseau après son extinction. La veille éco coupe le port LAN : Home Assistant affiche alors le projecteur comme indisponible et ne peut pas l'allumer.\n\nAllumez-le avec sa télécommande, et réglez **Mode veille** sur **Normal** dans son menu. Sur un Panasonic, ce réglage se trouve sous **Gestion éco**. Le port série fonctionne dans les deux modes.\n\nCet avis disparaît dès que le réglage est sur Normal, ou que le projecteur a continué à répondre pendant cinq minutes après une extinction. Si vous coupez son alimentation après usage, ignorez cet avis."
- en: "{name} needs a new lamp soon"
  de: "{name} braucht bald eine neue Lampe"
  es: "{name} necesitará pronto una lámpara nueva"
  fr: "{name} aura bientôt besoin d'une nouvelle lampe"
- en: "The projector reports: **{told}**.\n\nA lamp that is past its life can fail to light, or burst. Replace it, and then reset the lamp's hours in the projector's menu if it does not do so by itself.\n\nThis notice goes away once the projector reports a good lamp."
  de: "Der Projektor meldet: **{told}**.\n\nEine Lampe, die ihre Lebensdauer überschritten hat, zündet vielleicht nicht mehr oder kann platzen. Ersetze sie, und setze dann die Lampenstunden im Menü des Projektors zurück, falls er das nicht selbst tut.\n\nDieser Hinweis verschwindet, sobald der Projektor eine gute Lampe meldet."
  es: "El proyector informa: **{told}**.\n\nUna lámpara que ha superado su vida útil puede no encenderse o estallar. Sustitúyela y restablece después las horas de la lámpara en el menú del proyector, si no lo hace por sí solo.\n\nEste aviso desaparece cuando el proyector informa de una lámpara en buen estado."
  fr: "Le projecteur signale : **{told}**.\n\nUne lampe qui a dépassé sa durée de vie peut ne plus s'allumer, ou éclater. Remplacez-la, puis réinitialisez les heures de la lampe dans le menu du projecteur s'il ne le fait pas de lui-même.\n\nCet avis disparaît dès que le projecteur signale une lampe en bon état."
- en: "{name} seems to be another model"
  de: "{name} scheint ein anderes Modell zu sein"
  es: "{name} parece ser otro modelo"
  fr: "{name} semble être un autre modèle"
- en: This notice is out of date. Nothing was changed.
  de: Dieser Hinweis ist veraltet. Es wurde nichts geändert.
  es: Este aviso está desactualizado. No se ha cambiado nada.
  fr: Cet avis n'est plus d'actualité. Rien n'a été modifié.
- en: The model stays as it is. If it is right, ignore this notice.
  de: Das Modell bleibt, wie es ist. Wenn es stimmt, ignoriere diesen Hinweis.
  es: El modelo se queda como está. Si es correcto, ignora este aviso.
  fr: Le modèle reste inchangé. S'il est correct, ignorez cet avis.
- en: Correct the model
  de: Modell korrigieren
  es: Corrige el modelo
  fr: Corriger le modèle
- en: "{name} is set up as **{chosen}**. Now that it is on, its replies fit **{proposed}** better. With the wrong model, some settings are missing or show wrong values.\n\nCompare this with the label on the projector. Entities and their history are kept."
  de: "{name} ist als **{chosen}** eingerichtet. Jetzt, da er eingeschaltet ist, passen seine Antworten besser zu **{proposed}**. Mit dem falschen Modell fehlen manche Einstellungen oder zeigen falsche Werte.\n\nVergleiche das mit dem Typenschild des Projektors. Die Entitäten und ihr Verlauf bleiben erhalten."
  es: "{name} está configurado como **{chosen}**. Ahora que está encendido, sus respuestas encajan mejor con **{proposed}**. Con un modelo equivocado, algunos ajustes faltan o muestran valores incorrectos.\n\nCompáralo con la etiqueta del proyector. Se conservan las entidades y su historial."
  fr: "{name} est configuré comme **{chosen}**. Maintenant qu'il est allumé, ses réponses correspondent mieux à **{proposed}**. Avec le mauvais modèle, certains réglages manquent ou affichent des valeurs erronées.\n\nComparez avec l'étiquette du projecteur. Les entités et leur historique sont conservés."
- en: "{name} is another model than its entry says"
  de: "{name} ist ein anderes Modell, als sein Eintrag angibt"
  es: "{name} no es el modelo que indica su entrada"
  fr: "{name} n'est pas le modèle indiqué dans son entrée"
- en: "The entry is set up for a {model}, but the projector calls itself **{told}**. Models encode some settings differently, so values can be wrong and commands can do something else.\n\nOpen the entry's menu, choose **Reconfigure** and pick the right model, or **Other** for one that is not listed. Entities and history are kept. If two cables were swapped, swap them back instead.\n\nThis notice goes away once the model and the projector agree."
  de: "Der Eintrag ist für das Modell {model} eingerichtet, aber der Projektor nennt sich **{told}**. Modelle codieren manche Einstellungen unterschiedlich, daher können Werte falsch sein und Befehle etwas anderes bewirken.\n\nÖffne das Menü des Eintrags, wähle **Neu konfigurieren** und dann das richtige Modell, oder **Anderes Modell**, wenn es nicht aufgeführt ist. Entitäten und Verlauf bleiben erhalten. Falls zwei Kabel vertauscht wurden, tausche sie stattdessen zurück.\n\nDieser Hinweis verschwindet, sobald Modell und Projektor übereinstimmen."
  es: "La entrada está configurada para el modelo {model}, pero el proyector se identifica como **{told}**. Los modelos codifican algunos ajustes de forma distinta, así que los valores pueden ser incorrectos y los comandos pueden hacer otra cosa.\n\nAbre el menú de la entrada, elige **Reconfigurar** y después el modelo correcto, u **Otro modelo** si no está en la lista. Se conservan las entidades y el historial. Si se intercambiaron dos cables, vuelve a ponerlos en su sitio.\n\nEste aviso desaparece cuando el modelo y el proyector coinciden."
  fr: "L'entrée est configurée pour le modèle {model}, mais le projecteur se présente comme **{told}**. Les modèles codent certains réglages différemment : des valeurs peuvent donc être erronées, et des commandes avoir un autre effet.\n\nOuvrez le menu de l'entrée, choisissez **Reconfigurer**, puis le bon modèle, ou **Autre modèle** s'il n'est pas dans la liste. Les entités et l'historique sont conservés. Si deux câbles ont été intervertis, remettez-les plutôt en place.\n\nCet avis disparaît dès que le modèle et le projecteur concordent."
- en: Another projector answers in place of {name}
  de: Statt {name} antwortet ein anderer Projektor
  es: Otro proyector responde en lugar de {name}
  fr: Un autre projecteur répond à la place de {name}
- en: Projectors have changed places
  de: Projektoren haben die Plätze getauscht
  es: Los proyectores se han intercambiado
  fr: Des projecteurs ont été intervertis
- en: "These entries reach each other's projectors: {names}. That happens when USB adapters swap their names at a restart, or when cables are swapped. No commands are sent to them for now.\n\nA port under /dev/serial/by-id keeps its name."
  de: "Diese Einträge erreichen jeweils den Projektor des anderen: {names}. Das passiert, wenn USB-Adapter bei einem Neustart ihre Namen tauschen oder wenn Kabel vertauscht werden. Vorerst werden keine Befehle an sie gesendet.\n\nEin Port unter /dev/serial/by-id behält seinen Namen."
  es: "Estas entradas llegan cada una al proyector de la otra: {names}. Ocurre cuando los adaptadores USB intercambian sus nombres al reiniciar, o cuando se intercambian los cables. Por ahora no se les envía ningún comando.\n\nUn puerto en /dev/serial/by-id conserva su nombre."
  fr: "Ces entrées joignent chacune le projecteur de l'autre : {names}. Cela arrive quand des adaptateurs USB échangent leurs noms lors d'un redémarrage, ou quand des câbles sont intervertis. Aucune commande ne leur est envoyée pour le moment.\n\nUn port sous /dev/serial/by-id garde son nom."
- en: Keep the projector that answers here
  de: Den Projektor behalten, der hier antwortet
  es: Conservar el proyector que responde aquí
  fr: Garder le projecteur qui répond ici
- en: Give each entry its own projector back
  de: Jedem Eintrag seinen Projektor zurückgeben
  es: Devolver a cada entrada su proyector
  fr: Rendre à chaque entrée son projecteur
- en: Has the projector been replaced?
  de: Wurde der Projektor ersetzt?
  es: ¿Se ha sustituido el proyector?
  fr: Le projecteur a-t-il été remplacé ?
- en: "The projector that answers for {name} has another serial number, **{found}**. No commands are sent to it for now.\n\nIf you have replaced the projector, submit this to use the new one. Entities and their history are kept.\n\nIf a cable or an adapter was swapped, close this dialog. Swap it back, or choose **Reconfigure** in the entry's menu and enter the right port."
  de: "Der Projektor, der für {name} antwortet, hat eine andere Seriennummer, **{found}**. Vorerst werden keine Befehle an ihn gesendet.\n\nWenn du den Projektor ersetzt hast, bestätige dies, um den neuen zu verwenden. Die Entitäten und ihr Verlauf bleiben erhalten.\n\nFalls ein Kabel oder ein Adapter vertauscht wurde, schließe diesen Dialog. Tausche zurück, oder wähle **Neu konfigurieren** im Menü des Eintrags und gib den richtigen Port ein."
  es: "El proyector que responde por {name} tiene otro número de serie, **{found}**. Por ahora no se le envía ningún comando.\n\nSi has sustituido el proyector, envía esto para usar el nuevo. Se conservan las entidades y su historial.\n\nSi se intercambió un cable o un adaptador, cierra este diálogo. Vuelve a ponerlo en su sitio, o elige **Reconfigurar** en el menú de la entrada e introduce el puerto correcto."
  fr: "Le projecteur qui répond pour {name} a un autre numéro de série, **{found}**. Aucune commande ne lui est envoyée pour le moment.\n\nSi vous avez remplacé le projecteur, validez pour utiliser le nouveau. Les entités et leur historique sont conservés.\n\nSi un câble ou un adaptateur a été interverti, fermez cette boîte de dialogue. Remettez-le en place, ou choisissez **Reconfigurer** dans le menu de l'entrée et saisissez le bon port."

# The smart plug
- en: Mains switch
  de: Netzschalter
  es: Interruptor de corriente
  fr: Interrupteur secteur
- en: The smart plug that feeds the projector, if it has one. While the plug is off, the projector shows as off, and turning the projector on switches the plug on first.
  de: Die smarte Steckdose, die den Projektor versorgt, falls er eine hat. Solange sie aus ist, erscheint der Projektor als ausgeschaltet, und beim Einschalten des Projektors wird zuerst die Steckdose eingeschaltet.
  es: El enchufe inteligente que alimenta el proyector, si lo tiene. Mientras está apagado, el proyector aparece como apagado, y al encender el proyector se enciende primero el enchufe.
  fr: La prise connectée qui alimente le projecteur, s'il en a une. Tant qu'elle est éteinte, le projecteur apparaît éteint, et allumer le projecteur allume d'abord la prise.
- en: Cut the mains after
  de: Strom abschalten nach
  es: Cortar la corriente tras
  fr: Couper le secteur après
- en: Switches the plug off this long after the projector has cooled down. 0 leaves it on.
  de: Schaltet die Steckdose so lange nach dem Abkühlen des Projektors aus. Bei 0 bleibt sie an.
  es: Apaga el enchufe pasado este tiempo desde que el proyector se ha enfriado. 0 lo deja encendido.
  fr: Éteint la prise après ce délai, une fois le projecteur refroidi. 0 la laisse allumée.

# A user's own commands
- en: The command {command} of {name} cannot be used
  de: Der Befehl {command} von {name} kann nicht verwendet werden
  es: No se puede usar el comando {command} de {name}
  fr: La commande {command} de {name} est inutilisable
- en: "{problem}\n\nNothing is sent for this command, and its entity is unavailable. The rest of the projector works as usual.\n\nChange or delete the command under **Settings**, **Devices & services**, **Projector RS-232**. This notice then goes away."
  de: "{problem}\n\nFür diesen Befehl wird nichts gesendet, und seine Entität ist nicht verfügbar. Alles andere am Projektor funktioniert wie gewohnt.\n\nÄndere oder lösche den Befehl unter **Einstellungen**, **Geräte & Dienste**, **Projector RS-232**. Dieser Hinweis verschwindet dann."
  es: "{problem}\n\nNo se envía nada para este comando y su entidad no está disponible. El resto del proyector funciona como siempre.\n\nCambia o elimina el comando en **Configuración**, **Dispositivos y servicios**, **Projector RS-232**. Este aviso desaparecerá entonces."
  fr: "{problem}\n\nRien n'est envoyé pour cette commande, et son entité est indisponible. Le reste du projecteur fonctionne comme d'habitude.\n\nModifiez ou supprimez la commande dans **Paramètres**, **Appareils et services**, **Projector RS-232**. Cet avis disparaîtra alors."
- en: This projector is disabled, or could not be set up. Commands can be added and changed once it is loaded.
  de: Dieser Projektor ist deaktiviert oder konnte nicht eingerichtet werden. Befehle lassen sich hinzufügen und ändern, sobald er geladen ist.
  es: Este proyector está deshabilitado o no se pudo configurar. Se podrán añadir y cambiar comandos cuando esté cargado.
  fr: Ce projecteur est désactivé ou n'a pas pu être configuré. Les commandes pourront être ajoutées et modifiées une fois qu'il sera chargé.
- en: The command was changed.
  de: Der Befehl wurde geändert.
  es: Se ha cambiado el comando.
  fr: La commande a été modifiée.
- en: Change the command
  de: Befehl ändern
  es: Cambiar el comando
  fr: Modifier la commande
- en: Add a command
  de: Befehl hinzufügen
  es: Añadir un comando
  fr: Ajouter une commande
- en: "Query: {query}\n\nReply: **{reply}**\n\nTo see the reply for another value, change the setting with the projector's remote and ask again."
  de: "Abfrage: {query}\n\nAntwort: **{reply}**\n\nUm die Antwort für einen anderen Wert zu sehen, ändere die Einstellung mit der Fernbedienung des Projektors und frage erneut ab."
  es: "Consulta: {query}\n\nRespuesta: **{reply}**\n\nPara ver la respuesta con otro valor, cambia el ajuste con el mando del proyector y vuelve a consultar."
  fr: "Requête : {query}\n\nRéponse : **{reply}**\n\nPour voir la réponse pour une autre valeur, modifiez le réglage avec la télécommande du projecteur et interrogez-le à nouveau."
- en: Ask again
  de: Erneut abfragen
  es: Volver a consultar
  fr: Interroger à nouveau
- en: Continue
  de: Weiter
  es: Continuar
  fr: Continuer
- en: Change the query
  de: Abfrage ändern
  es: Cambiar la consulta
  fr: Modifier la requête
- en: The projector has answered
  de: Der Projektor hat geantwortet
  es: El proyector ha respondido
  fr: Le projecteur a répondu
- en: Power states
  de: Betriebszustände
  es: Estados de encendido
  fr: États de l'alimentation
- en: As for the action send_command.
  de: Wie bei der Aktion send_command.
  es: Igual que en la acción send_command.
  fr: Comme pour l'action send_command.
- en: The name of the entity. The actions get_setting and set_setting take it too.
  de: Der Name der Entität. Die Aktionen get_setting und set_setting nehmen ihn ebenfalls an.
  es: El nombre de la entidad. Las acciones get_setting y set_setting también lo aceptan.
  fr: Le nom de l'entité. Les actions get_setting et set_setting l'acceptent aussi.
- en: When the projector takes this. At other times a press is refused.
  de: Wann der Projektor das annimmt. Sonst wird ein Tastendruck abgelehnt.
  es: Cuándo lo acepta el proyector. En otros momentos se rechaza la pulsación.
  fr: Quand le projecteur l'accepte. Le reste du temps, un appui est refusé.
- en: The command is not sent until the button is pressed.
  de: Der Befehl wird erst gesendet, wenn die Taste gedrückt wird.
  es: El comando no se envía hasta que se pulsa el botón.
  fr: La commande n'est envoyée qu'à l'appui sur le bouton.
- en: Options
  de: Optionen
  es: Opciones
  fr: Options
- en: Each has a name and a command. If there is a query, each also has the reply that shows it. With any other reply, the state is unknown.
  de: Jede hat einen Namen und einen Befehl. Gibt es eine Abfrage, hat jede auch die Antwort, an der sie zu erkennen ist. Bei jeder anderen Antwort ist der Zustand unbekannt.
  es: Cada una tiene un nombre y un comando. Si hay una consulta, cada una tiene también la respuesta que la identifica. Con cualquier otra respuesta, el estado es desconocido.
  fr: Chacune a un nom et une commande. S'il y a une requête, chacune a aussi la réponse qui lui correspond. Avec toute autre réponse, l'état est inconnu.
- en: "Last reply: **{reply}**"
  de: "Letzte Antwort: **{reply}**"
  es: "Última respuesta: **{reply}**"
  fr: "Dernière réponse : **{reply}**"
- en: Select
  de: Auswahl
  es: Selector
  fr: Liste de sélection
- en: Polling
  de: Abfrageintervall
  es: Sondeo
  fr: Interrogation
- en: Query
  de: Abfrage
  es: Consulta
  fr: Requête
- en: At the normal polling speed. While the projector is not on, it is asked every 2 minutes at most.
  de: Bei normaler Abfragegeschwindigkeit. Solange der Projektor nicht eingeschaltet ist, wird er höchstens alle 2 Minuten gefragt.
  es: A la velocidad de sondeo normal. Mientras el proyector no está encendido, se le consulta como mucho cada 2 minutos.
  fr: À la vitesse d'interrogation normale. Tant que le projecteur n'est pas allumé, il est interrogé toutes les 2 minutes au plus.
- en: When the projector takes this. At other times it is not asked, and the state is unknown.
  de: Wann der Projektor das annimmt. Sonst wird er nicht gefragt, und der Zustand ist unbekannt.
  es: Cuándo lo acepta el proyector. En otros momentos no se le consulta y el estado es desconocido.
  fr: Quand le projecteur l'accepte. Le reste du temps, il n'est pas interrogé, et l'état est inconnu.
- en: As for the action send_command. A switch or a select without a query shows what was last sent.
  de: Wie bei der Aktion send_command. Ein Schalter oder eine Auswahl ohne Abfrage zeigt, was zuletzt gesendet wurde.
  es: Igual que en la acción send_command. Un interruptor o un selector sin consulta muestra lo último que se envió.
  fr: Comme pour l'action send_command. Un interrupteur ou une liste de sélection sans requête affiche ce qui a été envoyé en dernier.
- en: The query is sent once now, and the next step shows the reply.
  de: Die Abfrage wird jetzt einmal gesendet, und der nächste Schritt zeigt die Antwort.
  es: La consulta se envía ahora una vez y el siguiente paso muestra la respuesta.
  fr: La requête est envoyée une fois maintenant, et l'étape suivante affiche la réponse.
- en: Name and query
  de: Name und Abfrage
  es: Nombre y consulta
  fr: Nom et requête
- en: Read the reply as
  de: Antwort lesen als
  es: Leer la respuesta como
  fr: Lire la réponse comme
- en: Unit
  de: Einheit
  es: Unidad
  fr: Unité
- en: "A number is read as the maker writes it: decimal on a Panasonic, hexadecimal on a JVC or a Hitachi."
  de: "Eine Zahl wird so gelesen, wie der Hersteller sie schreibt: dezimal bei einem Panasonic, hexadezimal bei einem JVC oder Hitachi."
  es: "Un número se lee como lo escribe el fabricante: en decimal en un Panasonic, en hexadecimal en un JVC o un Hitachi."
  fr: "Un nombre est lu comme le fabricant l'écrit : en décimal sur un Panasonic, en hexadécimal sur un JVC ou un Hitachi."
- en: Only for a number.
  de: Nur für eine Zahl.
  es: Solo para un número.
  fr: Uniquement pour un nombre.
- en: Sensor
  de: Sensor
  es: Sensor
  fr: Capteur
- en: Command for off
  de: Befehl für Aus
  es: Comando para desactivar
  fr: Commande de désactivation
- en: Command for on
  de: Befehl für Ein
  es: Comando para activar
  fr: Commande d'activation
- en: Reply when off
  de: Antwort bei Aus
  es: Respuesta si está desactivado
  fr: Réponse si désactivé
- en: Reply when on
  de: Antwort bei Ein
  es: Respuesta si está activado
  fr: Réponse si activé
- en: With any other reply, the state is unknown.
  de: Bei jeder anderen Antwort ist der Zustand unbekannt.
  es: Con cualquier otra respuesta, el estado es desconocido.
  fr: Avec toute autre réponse, l'état est inconnu.
- en: Letter case, spaces and leading zeros do not matter.
  de: Groß- und Kleinschreibung, Leerzeichen und führende Nullen spielen keine Rolle.
  es: No importan las mayúsculas, los espacios ni los ceros iniciales.
  fr: La casse, les espaces et les zéros initiaux sont sans importance.
- en: "Last reply: **{reply}**\n\nIf one command switches it both on and off, give it twice."
  de: "Letzte Antwort: **{reply}**\n\nWenn derselbe Befehl ein- und ausschaltet, gib ihn zweimal an."
  es: "Última respuesta: **{reply}**\n\nSi un mismo comando activa y desactiva, indícalo dos veces."
  fr: "Dernière réponse : **{reply}**\n\nSi une même commande active et désactive, indiquez-la deux fois."
- en: Switch
  de: Schalter
  es: Interruptor
  fr: Interrupteur
- en: "{problem}\n\nIf the projector is off or has no signal, the query may still be right."
  de: "{problem}\n\nWenn der Projektor ausgeschaltet ist oder kein Signal hat, kann die Abfrage trotzdem richtig sein."
  es: "{problem}\n\nSi el proyector está apagado o no tiene señal, la consulta puede ser correcta de todos modos."
  fr: "{problem}\n\nSi le projecteur est éteint ou n'a pas de signal, la requête est peut-être tout de même correcte."
- en: Continue anyway
  de: Trotzdem fortfahren
  es: Continuar de todos modos
  fr: Continuer quand même
- en: The query got no value
  de: Die Abfrage hat keinen Wert geliefert
  es: La consulta no ha obtenido ningún valor
  fr: La requête n'a obtenu aucune valeur
- en: Make an entity for {name} from commands in the projector's manual.
  de: Erstelle für {name} eine Entität aus Befehlen im Handbuch des Projektors.
  es: Crea una entidad para {name} con comandos del manual del proyector.
  fr: Créez une entité pour {name} à partir de commandes du manuel du projecteur.
- en: "Button: sends one command"
  de: "Taste: sendet einen Befehl"
  es: "Botón: envía un comando"
  fr: "Bouton : envoie une commande"
- en: "Select: one command for each option"
  de: "Auswahl: ein Befehl für jede Option"
  es: "Selector: un comando para cada opción"
  fr: "Liste de sélection : une commande par option"
- en: "Sensor: shows the reply to a query"
  de: "Sensor: zeigt die Antwort auf eine Abfrage"
  es: "Sensor: muestra la respuesta a una consulta"
  fr: "Capteur : affiche la réponse à une requête"
- en: "Switch: one command for on, and one for off"
  de: "Schalter: ein Befehl für Ein und einer für Aus"
  es: "Interruptor: un comando para activar y otro para desactivar"
  fr: "Interrupteur : une commande pour activer, une pour désactiver"
