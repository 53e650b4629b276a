"""The workshop pack."""

from __future__ import annotations

from pathlib import Path

from ..features.lookup import Feature
from .files import PathLike
from .step import export_part_steps, export_step


def export_pack(machine: Feature, folder: PathLike, stl: bool = False) -> list[Path]:
    written = [export_step(machine, Path(folder, "machine.step")), Path(folder, "machine.FCStd")]
    machine.Document.saveCopy(str(written[-1]))
    return written + export_part_steps(machine, Path(folder, "parts"))
