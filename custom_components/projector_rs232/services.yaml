get_setting:
  target: &projector
    entity:
      integration: projector_rs232
      domain: media_player
  fields:
    setting: &setting
      required: true
      example: contrast
      selector:
        text:

set_setting:
  target: *projector
  fields:
    setting: *setting
    value:
      example: -7
      selector:
        object:
    address:
      example: all
      selector:
        text:
    confirm:
      default: false
      selector:
        boolean:

send_command:
  target: *projector
  fields:
    command:
      required: true
      example: QPW
      selector:
        text:

move_lens:
  target: *projector
  fields:
    axis:
      required: true
      selector:
        select:
          translation_key: axis
          options: [zoom, focus, horizontal, vertical]
    direction:
      required: true
      selector:
        select:
          translation_key: direction
          options: [plus, minus]
    speed:
      default: normal
      selector:
        select:
          translation_key: speed
          options: [slow, normal, fast]
    duration:
      default: 0
      selector:
        number:
          min: 0
          max: 30
          step: 0.1
          unit_of_measurement: s
