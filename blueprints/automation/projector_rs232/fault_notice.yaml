blueprint:
  name: Tell of a projector's fault
  description: Raises a notification for each new fault, and can run more actions.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    fault_event:
      name: Projector's fault event
      selector:
        entity:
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

# One check can bring many faults.
mode: queued
max: 100

triggers:
  - trigger: state
    entity_id: !input fault_event
    not_from: unavailable
    not_to: [unavailable, unknown]
  # A fault can be found while Home Assistant starts, before automations run.
  - trigger: homeassistant
    event: start

variables:
  fault_event: !input fault_event
  projector: "{{ device_name(fault_event) }}"
  fault: >-
    {{ trigger.to_state.attributes.get('fault') if trigger.to_state | default(none)
       else state_attr(fault_event, 'fault') }}

conditions:
  - condition: template
    value_template: >-
      {% if trigger.platform == 'state' %}
        {{ none not in (trigger.from_state, trigger.to_state) }}
      {% else %}
        {{ now().timestamp() - as_timestamp(states(fault_event), 0) < 600 }}
      {% endif %}

actions:
  - action: persistent_notification.create
    data:
      title: "{{ projector }} has a fault"
      message: "{{ fault }}"
      notification_id: "{{ fault_event }}_{{ fault | slugify }}"
  - sequence: !input more_actions
