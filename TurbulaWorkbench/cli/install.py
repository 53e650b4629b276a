"""Puts a copy of the addon into FreeCAD's Mod folder, and takes it out."""

from __future__ import annotations

from pathlib import Path

from ..export.files import scratch_beside
from ..paths import copy_addon
from ..solver.basics.processes import removed_if_killed
from .launch import LaunchError

_NAME = "Turbula"
_MARK = ".installed-by-turbula"


def _own(mod: Path) -> Path:
    """Where it goes. A clone or anything else that lies there is never touched."""
    target = mod / _NAME
    if target.is_symlink() or (target.exists() and not (target / _MARK).exists()):
        raise LaunchError(
            f"{target} was not put there by `turbula install`, and is left as it is. "
            "Remove it yourself, or with FreeCAD's Addon Manager."
        )
    return target


def install(mod: Path) -> Path:
    target = _own(mod)
    with scratch_beside(target) as scratch:
        copy = scratch / _NAME
        with removed_if_killed(scratch):
            copy_addon(copy)
        (copy / _MARK).touch()
        if target.exists():
            target.rename(scratch / "earlier")
        copy.rename(target)
    return target


def uninstall(mod: Path) -> Path | None:
    """Gives what was removed, if there was anything."""
    target = _own(mod)
    if not target.exists():
        return None
    # Half a copy, without its mark, could be neither installed over nor uninstalled.
    with scratch_beside(target) as scratch:
        target.rename(scratch / _NAME)
    return target
