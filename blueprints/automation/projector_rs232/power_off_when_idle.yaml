blueprint:
  name: Turn an idle projector off
  description: Turns a projector off once nothing has shown it to be in use for a while.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    projector:
      name: Projector
      selector:
        entity:
          filter:
            integration: projector_rs232
            domain: media_player
    signs_of_use:
      name: Signs of use
      description: >-
        The projector is in use while any of these is on, playing or buffering:
        the players that feed it, an occupancy sensor, or a toggle that keeps it on.
      selector:
        entity:
          multiple: true
          filter:
            domain: [media_player, binary_sensor, input_boolean, switch, remote]
    idle_minutes:
      name: Idle time
      default: 30
      selector:
        number:
          min: 1
          max: 480
          unit_of_measurement: min

mode: single
max_exceeded: silent

trigger_variables:
  projector: !input projector
  signs_of_use: !input signs_of_use

triggers:
  - trigger: template
    value_template: &idle >-
      {{ is_state(projector, 'on') and not signs_of_use | reject('eq', projector)
         | select('is_state', ['on', 'playing', 'buffering']) | list }}
  # A template trigger does not fire for what was true before it was set up.
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

conditions:
  - condition: template
    value_template: *idle

actions:
  - alias: Wait for it to be used or turned off
    wait_template: >-
      {{ not is_state(projector, 'on') or signs_of_use | reject('eq', projector)
         | select('is_state', ['on', 'playing', 'buffering']) | list | length > 0 }}
    timeout:
      minutes: !input idle_minutes
  - if: "{{ not wait.completed }}"
    then:
      - action: media_player.turn_off
        target:
          entity_id: !input projector
