blueprint:
  name: Turn all projectors off at night
  description: >-
    Turns projectors off at a set time, and raises one notification that lists those
    which failed or did not answer.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    projectors:
      name: Projectors
      description: Empty means all, also those that you add later.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            integration: projector_rs232
            domain: media_player
    at:
      name: Time
      default: "23:00:00"
      selector:
        time:
    more_actions:
      name: More actions after a failure
      description: >-
        Such as a message to a phone. They can use the variable `failures`, which is
        a list with one message for each projector.
      default: []
      selector:
        action:

mode: single

triggers:
  - trigger: time
    at: !input at

variables:
  projectors: !input projectors
  notification_id: "{{ this.entity_id }}_failures"

actions:
  - action: projector_rs232.set_power
    target:
      entity_id: "{{ projectors or 'all' }}"
    data:
      power: false
      wait: true
    response_variable: results
  - variables:
      failures: >-
        {{ results.values() | selectattr('result', 'in', ['failed', 'unreachable'])
           | map(attribute='message') | list }}
  - if: "{{ failures | length > 0 }}"
    then:
      - action: persistent_notification.create
        data:
          title: "{{ failures | length }} of {{ results | length }} projectors did not turn off"
          # The backslashes keep a projector's name from being read as Markdown.
          message: |-
            {% for failure in failures -%}
            - {{ failure | regex_replace('([*_`<>\\[\\]\\\\])', '\\\\\\1') }}
            {% endfor %}
          notification_id: "{{ notification_id }}"
      - sequence: !input more_actions
    else:
      - action: persistent_notification.dismiss
        data:
          notification_id: "{{ notification_id }}"
