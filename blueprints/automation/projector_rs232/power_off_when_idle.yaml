blueprint:
  name: Turn idle projectors off
  description: Turns projectors off once nothing has shown them to be in use for a while.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    projector:
      name: Projectors
      description: They share the signs of use, so choose those of one room.
      selector:
        entity:
          multiple: true
          filter:
            integration: projector_rs232
            domain: media_player
    signs_of_use:
      name: Signs of use
      description: >-
        The projectors are in use while any of these is on, playing or buffering:
        the players that feed them, an occupancy sensor, or a toggle that keeps them on.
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

# A projector that comes on later gets a run, and so an idle time, of its own.
mode: parallel
max: 1000

trigger_variables:
  # One entity or a list of them.
  chosen: !input projector
  projectors: "{{ [chosen] if chosen is string else chosen }}"
  signs_of_use: !input signs_of_use

triggers:
  - trigger: state
    entity_id: !input projector
    to: "on"
  - trigger: template
    value_template: &idle >-
      {{ not signs_of_use | reject('in', projectors)
         | select('is_state', ['on', 'playing', 'buffering']) | list }}
  # A template trigger does not fire for what was true before it was set up.
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

variables:
  # Those that are on, and since when. One that is restarted meanwhile no longer matches.
  watched: >-
    {{ projectors | select('is_state', 'on') | list }}
  on_since: >-
    {{ expand(watched) | map(attribute='last_changed') | map('string') | list }}

conditions:
  - condition: template
    value_template: *idle
  - condition: template
    value_template: "{{ watched | length > 0 }}"

actions:
  - alias: Wait for them to be used or turned off
    wait_template: >-
      {{ not watched | select('is_state', 'on') | list
         or signs_of_use | reject('in', projectors)
            | select('is_state', ['on', 'playing', 'buffering']) | list | length > 0 }}
    timeout:
      minutes: !input idle_minutes
  - condition: template
    value_template: "{{ not wait.completed }}"
  - variables:
      still_idle: >-
        {% set found = namespace(players=[]) %}
        {% for player in expand(watched) if player.last_changed | string in on_since %}
          {% set found.players = found.players + [player.entity_id] %}
        {% endfor %}
        {{ found.players }}
  - if: "{{ still_idle | length > 0 }}"
    then:
      - action: media_player.turn_off
        target:
          entity_id: "{{ still_idle }}"
