name: Something does not work
description: A wrong value, a refused command, a lost connection or an error.
labels: [bug]
body:
  - type: input
    id: model
    attributes:
      label: Projector
      description: The model as it is printed on the projector.
      placeholder: PT-RZ470E
    validations:
      required: true
  - type: dropdown
    id: connection
    attributes:
      label: Connection
      options:
        - USB adapter or serial port
        - Serial bridge (ser2net or the like)
        - ESPHome serial proxy
        - The projector's LAN port
    validations:
      required: true
  - type: textarea
    id: problem
    attributes:
      label: What happened
      description: What you did, what you expected, and what the projector and Home Assistant showed.
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        Make it happen again. If the projector answers at all, press Check hardware on its device
        page in Home Assistant, and wait for the notification. Then choose Download diagnostics
        on the same page, and drop the file here. It has the exchanges since the projector was
        last turned on, without passwords, hosts, serial numbers or names of yours. If the
        projector could not be added, paste the form's message instead.
    validations:
      required: true
  - type: textarea
    id: log
    attributes:
      label: Log
      description: >-
        Lines that name projector_rs232, if there are any. A log is not redacted like the
        diagnostics, so look it over for hosts and serial numbers.
      render: text
