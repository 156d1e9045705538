"""Translates the whole tree of English texts."""

from collections.abc import Iterator, Mapping
from typing import Any

from .catalog import Catalog

type Tree = Mapping[str, Any]


def leaves(tree: Tree, prefix: str = "") -> Iterator[tuple[str, str]]:
    """Yield each text with its dotted key."""
    for name, branch in tree.items():
        if isinstance(branch, str):
            yield f"{prefix}{name}", branch
        else:
            yield from leaves(branch, f"{prefix}{name}.")


def translated(tree: Tree, catalog: Catalog, language: str, prefix: str = "") -> Tree:
    """Return the texts in a language.

    One that the catalog lacks is left out, and Home Assistant shows the English.
    """
    branches = {
        name: catalog.translate(f"{prefix}{name}", branch, language)
        if isinstance(branch, str)
        else translated(branch, catalog, language, f"{prefix}{name}.")
        for name, branch in tree.items()
    }
    return {name: branch for name, branch in branches.items() if branch}
