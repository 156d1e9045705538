"""What each series' page of the reference lists as left out, and why."""

_GENERIC = (
    "All other settings",
    "Their ranges or encodings differ between series, and are never guessed. "
    "`send_command` reaches them.",
)

LEFT_OUT = {
    "pt_f300": (
        (
            "Setting what is only a sensor above, such as `balance`",
            "Only the first 15 of the manual's 49 pages were at hand. They have no set "
            "command for these, and other series' encodings are not guessed.",
        ),
    ),
    "panasonic_generic": (_GENERIC,),
    "hitachi_generic": (_GENERIC,),
}
