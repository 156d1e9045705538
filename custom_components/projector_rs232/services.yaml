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

backup_settings:
  target: *projector
  fields:
    name: &name
      required: true
      example: Cinema
      selector:
        text:
    protected:
      default: false
      selector:
        boolean:
    snapshot: &snapshot
      selector:
        text:
          multiline: true

restore_settings:
  target: *projector
  fields:
    name:
      example: Cinema
      selector:
        text:
    snapshot: *snapshot
    alignment:
      default: true
      selector:
        boolean:
    dry_run:
      default: false
      selector:
        boolean:
    menus:
      example: "[picture, position]"
      selector:
        select:
          translation_key: menus
          multiple: true
          mode: dropdown
          options:
            - picture
            - position
            - geometry
            - advanced
            - edge_blending
            - color_matching
            - 3d
            - picture_in_picture
            - signal
            - memory
            - display
            - audio
            - lens
            - light
            - setup
            - schedule
            - cooling
            - standby

list_backups:
  target: *projector

get_backup:
  target: *projector
  fields:
    name: *name

protect_backup:
  target: *projector
  fields:
    name: *name
    protected:
      default: true
      selector:
        boolean:

delete_backup:
  target: *projector
  fields:
    name: *name
