# A self-assessment. Home Assistant grades only the integrations in its core.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: done
    comment: >-
      The driver plans the polls, since the projectors on a port share it. The
      coordinator has no interval, and passes changes on to the entities.
  brands:
    status: done
    comment: The icons are in the folder brand/, as a custom integration has them.
  common-modules: done
  config-flow: done
  config-flow-test-coverage:
    status: done
    comment: scripts/test demands 100 % of the config, options and subentry flows.
  dependency-transparency:
    status: exempt
    comment: It has no requirements of its own. serialx comes with the usb integration.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: It has no conditions of its own.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: It has no trigger platform. Its one event is in docs/behaviour.md.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: After a failed test, the user may choose to add a projector that has no mains.
  test-before-setup:
    status: exempt
    comment: >-
      Projectors are often without mains, and a retried set-up can take 10 minutes to
      notice a return. The entry loads with unavailable entities and keeps looking. A
      wrong password still starts a reauthentication, and a port conflict fails set-up.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: The manifest names no code owner until the repository has a public home.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow: done
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery:
    status: todo
    comment: >-
      A USB serial adapter does not tell what is behind it. Finding projectors on the
      LAN needs their DHCP names or announcements, which no owner has reported yet.
      Model and rate are detected once the user has named the port.
  discovery-update-info:
    status: todo
    comment: A LAN entry does not follow a new IP address. Reconfigure changes it.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: An entry is one projector.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations:
    status: done
    comment: A user's own command has the name that the user gave it.
  exception-translations:
    status: done
    comment: A field that does not fit an action's schema gets voluptuous's English error.
  icon-translations:
    status: done
    comment: A user's own command has no translation key, so its icon is set in code.
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: exempt
    comment: An entry is one projector, whose device goes with it.

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: It makes no HTTP requests.
  strict-typing: done
