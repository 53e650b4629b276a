"""The Python that other processes are started with, and the package that FreeCAD came in."""

from __future__ import annotations

import os
import subprocess
import sys
from functools import lru_cache
from pathlib import Path

_VERSION = "{}.{}".format(*sys.version_info)


@lru_cache(maxsize=None)
def _is_this_version(program: Path) -> bool:
    try:
        ran = subprocess.run(
            [str(program), "-I", "-S", "-c", "import sys; print(*sys.version_info[:2], sep='.')"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=30,
            check=False,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except (OSError, subprocess.TimeoutExpired):
        return False
    return ran.stdout.strip() == _VERSION.encode()


def python() -> Path | None:
    """This one's program, or the one that FreeCAD has embedded. The AppImage and the macOS bundle
    have only a plain `python`, which elsewhere may be any version, so each is asked for its own."""
    own, home = Path(sys.executable or "none"), Path(sys.base_prefix)
    programs = [own] * own.name.lower().startswith("python") + [
        folder / name
        for name in (f"python{_VERSION}", "python.exe", "python3", "python")
        for folder in (home / "bin", own.parent, home)
    ]
    present = (each for each in programs if each.is_absolute() and each.is_file())
    return next(filter(_is_this_version, present), None)


def module_path() -> list[str]:
    """`sys.path` without the working folder, unless Python, numpy or FreeCAD is installed there."""
    numpy, freecad = (getattr(sys.modules.get(n), "__file__", "") for n in ("numpy", "FreeCAD"))
    installed = (sys.prefix, sys.base_prefix, numpy and Path(numpy).parents[1])
    own = {os.path.realpath(each) for each in (*installed, os.path.dirname(freecad)) if each}
    entries = [each for each in sys.path if os.path.isabs(each)]
    try:
        here = Path.cwd().resolve()
    except OSError:
        return entries
    if str(here) in own or Path(sys.base_prefix).resolve() in here.parents:
        return entries
    return [each for each in entries if os.path.realpath(each) != str(here)]


def sandbox() -> str:
    """`Snap` or `Flatpak`, if this runs in one and so cannot see the computer's other programs."""
    # An editor's snap hands its variables down to the terminals that it opens.
    if os.environ.get("SNAP_NAME", "").startswith("freecad"):
        return "Snap"
    return "Flatpak" if os.environ.get("FLATPAK_ID") else ""
