name: Report on a real projector
description: The integration was built from manuals. Tell us how your projector behaves, well or badly.
labels: [hardware]
body:
  - type: input
    id: model
    attributes:
      label: Projector
      description: The model as it is printed on the projector.
      placeholder: PT-RZ470E
    validations:
      required: true
  - type: checkboxes
    id: works
    attributes:
      label: What works
      options:
        - label: Adding it
        - label: Turning it on and off
        - label: Selecting an input
        - label: AV mute and freeze
        - label: Hours and temperatures
  - type: textarea
    id: differences
    attributes:
      label: What differs
      description: For a wrong value, give both the projector's menu and Home Assistant's reading.
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        Enable the entities that you care about, and leave the projector on for five minutes.
        Then open Settings > Devices & services > Projector RS-232, choose Download
        diagnostics in the entry's menu, and drop the file here. It has the projector's last
        answer to each query, without passwords, hosts or serial numbers.
    validations:
      required: true
