"""What the addon needs of FreeCAD's Python."""

from __future__ import annotations

import sys
from importlib import import_module


def missing_numpy() -> str:
    """What to tell the user if numpy cannot be loaded; else nothing."""
    try:
        import_module("numpy")
    except ImportError:
        version = ".".join(map(str, sys.version_info[:2]))
        return (
            f"Turbula needs numpy, which this Python {version} cannot load. Install it (on Debian "
            "or Ubuntu: apt install python3-numpy) and start anew. Saved machines stay as they are."
        )
    return ""
