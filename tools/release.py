"""Builds the zip that HACS unpacks into custom_components/projector_rs232."""

# This runs on the system's Python, so it keeps to the standard library of 3.9.
import argparse
import json
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

ROOT = Path(__file__).resolve().parent.parent
INTEGRATION = ROOT / "custom_components" / "projector_rs232"
BLUEPRINTS = ROOT / "blueprints"


def _is_shipped(name: Path) -> bool:
    return not any(part == "__pycache__" or part[0] == "." for part in name.parts)


def _files() -> list[tuple[Path, Path]]:
    """Return each file's name in the zip, and its path."""
    named = [(path.relative_to(INTEGRATION), path) for path in INTEGRATION.rglob("*")]
    named += [(path.relative_to(ROOT), path) for path in BLUEPRINTS.rglob("*.yaml")]
    named.append((Path("LICENSE"), ROOT / "LICENSE"))
    return sorted(
        (name, path) for name, path in named if path.is_file() and _is_shipped(name)
    )


def build(target: Path) -> None:
    """Write the zip. The same files always give the same bytes."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with ZipFile(target, "w") as archive:
        for name, path in _files():
            member = ZipInfo(name.as_posix())
            member.external_attr = 0o100644 << 16
            archive.writestr(member, path.read_bytes(), ZIP_DEFLATED)


def main() -> None:
    """Build the zip, and print its path."""
    parser = argparse.ArgumentParser(prog="scripts/release", description=__doc__)
    parser.add_argument("--tag", help="refuse unless the manifest has this version")
    parser.add_argument(
        "--folder", type=Path, default=ROOT / "dist", help="default: dist"
    )
    args = parser.parse_args()
    version = json.loads((INTEGRATION / "manifest.json").read_bytes())["version"]
    if args.tag is not None and args.tag.removeprefix("v") != version:
        parser.error(f"the tag is {args.tag}, but manifest.json says {version}")
    target = args.folder / json.loads((ROOT / "hacs.json").read_bytes())["filename"]
    try:
        build(target)
    except OSError as error:
        parser.error(f"cannot write {target}: {error.strerror}")
    print(target)


if __name__ == "__main__":
    main()
