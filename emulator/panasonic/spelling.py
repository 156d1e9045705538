"""How real projectors spell the values that their manuals spell otherwise."""

from collections.abc import Callable

type Spelling = Callable[[str], str]


def with_commas(value: str) -> str:
    """Put commas between the fields, where the manual prints full stops."""
    return value.replace(".", ",")


def as_number(layout: str) -> Spelling:
    """Spell an integer in the format `layout`. Other text stays as it is."""

    def spell(value: str) -> str:
        try:
            return format(int(value), layout)
        except ValueError:
            return value

    return spell


UNPADDED = as_number("d")
