blueprint:
  name: Work a projector's menu from HomeKit
  description: >-
    Passes the keys of the iPhone's Apple TV remote on to the projector that is chosen
    there. The info key opens the menu.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    projector:
      name: Projectors
      description: Empty means every projector that HomeKit has.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            integration: projector_rs232
            domain: media_player

# Keys have to arrive in the order in which they were pressed.
mode: queued
max: 50

triggers:
  - trigger: event
    event_type: homekit_tv_remote_key_pressed

variables:
  # One entity or a list of them.
  chosen: !input projector
  player: "{{ trigger.event.data.entity_id }}"
  remote: >-
    {{ device_entities(device_id(player) or '') | select('match', 'remote[.]')
       | select('in', integration_entities('projector_rs232')) | first | default('') }}
  # For each of HomeKit's keys, the first of these that the projector has.
  keys:
    arrow_up: [up]
    arrow_down: [down]
    arrow_left: [left]
    arrow_right: [right]
    select: [enter]
    information: [menu]
    back: [back, menu]
    exit: [back, menu]
  key: >-
    {{ keys.get(trigger.event.data.key_name, [])
       | select('in', remote and state_attr(remote, 'commands') or [])
       | first | default('') }}

conditions:
  - condition: template
    value_template: >-
      {{ key != '' and (not chosen or player in ([chosen] if chosen is string else chosen)) }}

actions:
  - action: remote.send_command
    target:
      entity_id: "{{ remote }}"
    data:
      command: "{{ key }}"
