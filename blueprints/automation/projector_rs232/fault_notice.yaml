blueprint:
  name: Tell of projectors' faults
  description: Raises a notification for each new fault, and can run more actions.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    fault_event:
      name: Projectors' fault events
      selector:
        entity:
          multiple: true
          filter:
            integration: projector_rs232
            domain: event
    more_actions:
      name: More actions
      description: >-
        Such as a message to a phone. They can use the variables `projector`, which
        is its name, and `fault`.
      default: []
      selector:
        action:

# One check can bring many faults, on each projector.
mode: queued
max: 1000

triggers:
  - trigger: state
    entity_id: !input fault_event
    not_from: unavailable
    not_to: [unavailable, unknown]
  # A fault can be found while Home Assistant starts, before automations run.
  - trigger: homeassistant
    event: start

variables:
  # One entity or a list of them.
  chosen: !input fault_event
  new_faults: >-
    {% set found = namespace(faults=[]) %}
    {% if trigger.platform == 'state' %}
      {% set events = [trigger.to_state] if trigger.from_state and trigger.to_state else [] %}
    {% else %}
      {% set events = expand(chosen) %}
    {% endif %}
    {% for event in events if trigger.platform == 'state'
       or now().timestamp() - as_timestamp(event.state, 0) < 600 %}
      {% set found.faults = found.faults + [[event.entity_id, event.attributes.get('fault')]] %}
    {% endfor %}
    {{ found.faults }}

conditions:
  - condition: template
    value_template: "{{ new_faults | length > 0 }}"

actions:
  - repeat:
      for_each: "{{ new_faults }}"
      sequence:
        - variables:
            fault_event: "{{ repeat.item[0] }}"
            projector: "{{ device_name(repeat.item[0]) }}"
            fault: "{{ repeat.item[1] }}"
        - action: persistent_notification.create
          data:
            title: "{{ projector }} has a fault"
            message: "{{ fault }}"
            notification_id: "{{ fault_event }}_{{ fault | slugify }}"
        - sequence: !input more_actions
