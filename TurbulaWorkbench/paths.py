"""Where the addon's own files are."""

from __future__ import annotations

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
#: What lies beside the package in a checkout lies within it in a wheel.
ADDON = PACKAGE / "addon" if (PACKAGE / "addon").is_dir() else PACKAGE.parent
RESOURCES = ADDON / "resources"


def icon(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


def picture(name: str) -> str:
    """Of a mechanism or a drive."""
    return str(RESOURCES / "pictures" / f"{name}.png")
