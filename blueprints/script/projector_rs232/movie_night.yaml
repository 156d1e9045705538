blueprint:
  name: Projector movie night
  description: >-
    Turns a projector on, selects its input, lowers the screen, and dims the lights
    once there is a picture. It can switch a smart plug on first.
  domain: script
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
    source:
      name: Source
      description: A name from the projector's source list. Empty keeps the input.
      default: ""
      selector:
        text:
    plug:
      name: Smart plug
      description: The plug that feeds the projector, if there is one.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: switch
    appear_within:
      name: Wait for the projector
      description: How long it may take to answer. After that, the script gives up.
      default: 120
      selector:
        number:
          min: 10
          max: 600
          unit_of_measurement: s
    screen:
      name: Screen
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: cover
    screen_action:
      name: The screen comes down by
      default: cover.close_cover
      selector:
        select:
          options:
            - label: Closing
              value: cover.close_cover
            - label: Opening
              value: cover.open_cover
    lights:
      name: Lights
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: light
    brightness:
      name: Brightness of the lights
      description: 0 turns them off.
      default: 0
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"

mode: single

variables:
  projector: !input projector
  source: !input source
  plug: !input plug
  screen: !input screen
  lights: !input lights
  # The projector's power state sensor, unless that is disabled.
  power_state: >-
    {{ expand(device_entities(device_id(projector)))
       | selectattr('attributes.options', 'defined')
       | selectattr('attributes.options', 'contains', 'warming')
       | map(attribute='entity_id') | first | default('') }}

sequence:
  - if: "{{ plug | length > 0 }}"
    then:
      - action: switch.turn_on
        target:
          entity_id: !input plug

  - alias: Wait for the projector to answer
    wait_template: "{{ has_value(projector) }}"
    timeout:
      seconds: !input appear_within
  - if: "{{ not wait.completed }}"
    then:
      - action: persistent_notification.create
        data:
          title: "Movie night: {{ state_attr(projector, 'friendly_name') }} did not answer"
          message: Check the projector's mains and its cable.
          notification_id: "movie_night_{{ projector }}"
      - stop: The projector did not answer
        error: true

  - alias: Check the source before the lamp is lit
    if: "{{ source | trim != '' }}"
    then:
      - action: projector_rs232.set_setting
        target:
          entity_id: !input projector
        data:
          setting: input
          value: !input source
          dry_run: true

  # No delay is needed: the integration holds the input until the projector takes it.
  - action: media_player.turn_on
    target:
      entity_id: !input projector
  - if: "{{ source | trim != '' }}"
    then:
      - action: media_player.select_source
        target:
          entity_id: !input projector
        data:
          source: !input source

  - if: "{{ screen | length > 0 }}"
    then:
      - action: !input screen_action
        target:
          entity_id: !input screen

  - alias: Leave the lights on until there is a picture
    wait_template: >-
      {{ not power_state or is_state(power_state, 'on') or is_state(projector, 'off') }}
    timeout:
      minutes: 15
    continue_on_timeout: false
  - if: "{{ lights | length > 0 and is_state(projector, 'on') }}"
    then:
      - action: light.turn_on
        target:
          entity_id: !input lights
        data:
          brightness_pct: !input brightness
