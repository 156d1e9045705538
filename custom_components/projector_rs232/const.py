"""Names that users' entries and automations depend on."""

DOMAIN = "projector_rs232"

CONF_BAUDRATE = "baudrate"
CONF_PARITY = "parity"
CONF_PROJECTOR_ID = "projector_id"
# Detection has fallen back on a generic profile while the projector was off.
CONF_CHECK_MODEL = "check_model"

CONF_POLLING_SPEED = "polling_speed"
CONF_LEAST_ON_MINUTES = "least_on_minutes"
CONF_LEAST_OFF_MINUTES = "least_off_minutes"
CONF_MAINS_SWITCH = "mains_switch"
CONF_MAINS_OFF_MINUTES = "mains_off_minutes"
CONF_SOURCE_NAMES = "source_names"
CONF_HIDDEN_SOURCES = "hidden_sources"
CONF_VOICE_SENTENCES = "voice_sentences"

# A sensor's key, and an attribute of the media player.
PICTURE_STATE = "picture_state"

EVENT_REQUEST_FAILED = f"{DOMAIN}_request_failed"
