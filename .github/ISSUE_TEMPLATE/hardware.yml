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
        This one file lets us replay your projector and keep it as a test. Turn the projector
        on, with a picture showing. On its device page in Home Assistant, press Check hardware
        and wait for the notification, which can take a few minutes. Then choose Download
        diagnostics on the same page, and drop the file here. It has no passwords, hosts,
        serial numbers or names of yours.
    validations:
      required: true
