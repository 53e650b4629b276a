"""Turbula-type tumbling machines for FreeCAD. docs/python.md describes these names.

Each is imported on first use, so that starting FreeCAD loads neither numpy nor the solver.
"""

from __future__ import annotations

import sys
from importlib import import_module
from typing import Any

from .aliases import allow_former_names
from .dependencies import missing_numpy

__version__ = "0.1.0"

_HOMES = {
    "solve": "solver.design",
    "Design": "solver.design",
    "DesignError": "solver.basics.errors",
    "Finding": "solver.basics.findings",
    "Cancelled": "solver.basics.progress",
    "compare": "solver.studies",
    "sweep": "solver.studies",
    "recommend": "solver.studies.recommending",
    "balance": "solver.studies.even_ends",
    "remedy": "solver.studies.remedies",
    "remedies": "solver.studies.remedies",
    "mix": "export.mix_runs",
    "load_mix": "export.mix_runs",
    "export_mix_input": "export.mix_runs",
    "mix_sweep": "solver.mixing.sweeping",
    "PRESETS": "solver.inputs.presets",
    "check_solids": "shapes.interference",
    "make_machine": "features.machine",
    "set_inputs": "features.machine",
    "adopt": "features.machine",
    "update": "features.machine",
    "design_of": "features.machine",
    "parts_of": "features.lookup",
    "export_step": "export.cad.step",
    "export_part_steps": "export.cad.step",
    "export_pack": "export.pack",
    "export_drawings": "export.drawings.book",
    "export_report": "export.documents.report",
    "export_video": "gui.playback.video",
    "animate": "gui.playback.player",
}
_MODULES = {"papers": "solver.sources.papers"}
__all__ = [
    "Design",
    "DesignError",
    "Finding",
    "balance",
    "compare",
    "mix",
    "papers",
    "recommend",
    "solve",
    "sweep",
]


def _load(module: str) -> Any:
    """The first import of FreeCAD 26.3 deletes names such as `math` from the user's script."""
    names = vars(sys.modules["__main__"])
    before = dict(names)
    try:
        return import_module(f"{__name__}.{module}")
    finally:
        names.update({name: before[name] for name in before.keys() - names.keys()})


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return import_module(f"{__name__}.{_MODULES[name]}")
    if name in _HOMES:
        if getattr(sys.modules.get("FreeCAD"), "GuiUp", False):
            import_module(f"{__name__}.gui.startup").attach()
        try:
            return getattr(_load(_HOMES[name]), name)
        except ModuleNotFoundError as error:
            if error.name == "FreeCAD":
                advice = (
                    f"{name} needs FreeCAD: use it in FreeCAD's Python console or in freecadcmd."
                )
            else:
                advice = missing_numpy()
            if not advice:
                raise
            raise ModuleNotFoundError(advice, name=error.name) from None
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES, *_MODULES})


allow_former_names()
if hasattr(sys.modules.get("FreeCAD"), "addDocumentObserver"):
    import_module(f"{__name__}.features.watching").watch_documents()
