"""Lets programs import a module by the name that it had in an earlier release."""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

#: Today's name, by the former one. The modules of a package go with it, unless they are listed.
_MOVED = {
    "cli.mixing": "cli.mix_command",
    "cli_commands": "cli.commands",
    "export.bom": "export.documents.bom",
    "export.document": "export.cad.document_copy",
    "export.drawings.machine": "export.drawings.assembly_sheets",
    "export.flat": "export.cad.dxf_stl",
    "export.manual": "export.documents.manual",
    "export.mix_tables": "export.documents.mix_tables",
    "export.mixing": "export.mix_runs",
    "export.naming": "export.cad.naming",
    "export.picture": "export.pictures.picture",
    "export.plots": "export.pictures.plots",
    "export.report": "export.documents.report",
    "export.step": "export.cad.step",
    "export.step_file": "export.cad.step_file",
    "export.step_pictures": "export.pictures.assembly_pictures",
    "export.style": "export.documents.style",
    "export.tables": "export.documents.tables",
    "export.terminal": "export.documents.terminal",
    "features.whole": "features.compound",
    "former": "aliases",
    "gui.assembling": "gui.playback.assembly_view",
    "gui.camera": "gui.scene.camera",
    "gui.charge": "gui.playback.charge",
    "gui.charts": "gui.docked.charts",
    "gui.commands": "gui.toolbar",
    "gui.dock": "gui.docked.dock",
    "gui.fields": "gui.design_panel.fields",
    "gui.findings": "gui.docked.finding_lists",
    "gui.frames": "gui.playback.frames",
    "gui.likeness": "gui.scene.link_display",
    "gui.mending": "gui.docked.fixing",
    "gui.mix_tab": "gui.docked.mix_tab",
    "gui.mixing": "gui.study_dialogs.mix_dialog",
    "gui.overlay": "gui.scene.overlay",
    "gui.panel": "gui.design_panel.panel",
    "gui.player": "gui.playback.player",
    "gui.preview": "gui.design_panel.preview",
    "gui.studies": "gui.study_dialogs.studies",
    "gui.video": "gui.playback.video",
    "install": "cli.install",
    "jobs": "cli.jobs",
    "launch": "cli.launch",
    "needs": "dependencies",
    "shapes.likeness": "shapes.comparison",
    "solver.arrangement.layout": "solver.construction.welded.layout",
    "solver.arrangement.machine": "solver.arrangement.machine_model",
    "solver.arrangement.surroundings": "solver.construction.welded.enclosure",
    "solver.assembling.paths": "solver.assembling.path_planning",
    "solver.balancing": "solver.studies.even_ends",
    "solver.bill": "solver.parts.bill_of_materials",
    "solver.choose": "solver.sizing.standard_parts",
    "solver.construction.assembly": "solver.parts.assembly",
    "solver.construction.bill": "solver.parts.bill_of_materials",
    "solver.construction.connection": "solver.parts.connection",
    "solver.construction.drivetrain": "solver.drives.parts",
    "solver.construction.drivetrain.belt": "solver.drives.parts.belt_stage",
    "solver.construction.drivetrain.lock": "solver.parts.lock",
    "solver.construction.feature": "solver.parts.feature",
    "solver.construction.frame": "solver.construction.welded.frame",
    "solver.construction.frame.base": "solver.construction.welded.frame.rails",
    "solver.construction.frame.plates": "solver.construction.welded.frame.stands",
    "solver.construction.frame.shafts": "solver.construction.welded.frame.main_shafts",
    "solver.construction.frame.site": "solver.construction.welded.frame.front_plate",
    "solver.construction.guard": "solver.construction.welded.guard",
    "solver.construction.guard.sheet": "solver.construction.welded.guard.bent_sheet",
    "solver.construction.hardware": "solver.parts.hardware",
    "solver.construction.part": "solver.parts.part",
    "solver.construction.section": "solver.parts.section",
    "solver.construction.sizes": "solver.parts.sizes",
    "solver.construction.tumbler": "solver.construction.welded.tumbler",
    "solver.construction.unit": "solver.parts.unit",
    "solver.construction.welded.frame.base_plate": "solver.construction.welded.frame.rails",
    "solver.construction.welded.frame.plate_model": "solver.construction.stiffness",
    "solver.construction.welded.frame.plates": "solver.construction.welded.frame.stands",
    "solver.construction.welded.frame.ritz": "solver.construction.ritz",
    "solver.construction.wording": "solver.parts.wording",
    "solver.curves": "solver.studies.curves",
    "solver.drafting.making": "solver.drafting.manufacturing",
    "solver.drafting.parts": "solver.drafting.dimensioning",
    "solver.drafting.tolerances": "solver.drafting.geometric_tolerances",
    "solver.drives.balance": "solver.drives.unevenness",
    "solver.errors": "solver.basics.errors",
    "solver.findings": "solver.basics.findings",
    "solver.fitting": "solver.sizing.proportions",
    "solver.formulas": "solver.sources.formulas",
    "solver.layout": "solver.construction.welded.layout",
    "solver.loads.checks": "solver.checks.strength",
    "solver.loads.tables": "solver.results.load_results",
    "solver.loads.tolerances": "solver.checks.tolerances",
    "solver.machine": "solver.arrangement.machine_model",
    "solver.mixing.measures": "solver.mixing.mixing_measures",
    "solver.mixing.plots": "solver.mixing.mixing_curves",
    "solver.mixing.running": "solver.mixing.simulation",
    "solver.papers": "solver.sources.papers",
    "solver.presets": "solver.inputs.presets",
    "solver.progress": "solver.basics.progress",
    "solver.results.loads": "solver.results.load_results",
    "solver.results.motion": "solver.results.motion_results",
    "solver.results.operation": "solver.results.operation_results",
    "solver.review": "solver.checks.motion",
    "solver.sizes": "solver.parts.sizes",
    "solver.sizing.needs": "solver.sizing.requirements",
    "solver.spatial": "solver.basics.spatial",
    "solver.structure.errors": "solver.structure.manufacturing_errors",
    "solver.structure.forks": "solver.construction.fork_sections",
    "solver.structure.frame": "solver.construction.stiffness",
    "solver.structure.lasting": "solver.structure.durability",
    "solver.structure.passing": "solver.structure.load_paths",
    "solver.structure.plates": "solver.construction.ritz",
    "solver.structure.springs": "solver.structure.compliance",
    "solver.structure.straying": "solver.structure.deflection",
    "solver.structure.strengths": "solver.structure.fatigue_strength",
    "solver.text": "solver.basics.text",
    "solver.turn": "solver.arrangement.turn",
    "solver.units": "solver.inputs.units",
}
FORMER = {f"{__package__}.{old}": f"{__package__}.{new}" for old, new in _MOVED.items()}
#: The same for classes and functions, which a module has when it is imported by a former name.
_RENAMED = {
    "Lasting": "Durability",
    "Straying": "Displacements",
    "Passing": "LoadPaths",
    "Springs": "Compliances",
    "Needs": "Requirements",
    "needs_of": "requirements_of",
    "MakingError": "ManufacturingError",
    "making_errors": "manufacturing_errors",
    "Swing": "StressRange",
    "bill": "bill_of_materials",
    "Likeness": "LinkDisplay",
    "Staging": "AssemblyView",
    "Veil": "SceneOverride",
}


def current_name(name: str) -> str | None:
    """None unless the module has moved."""
    package, _, leaf = name.rpartition(".")
    return FORMER.get(name) or (f"{FORMER[package]}.{leaf}" if package in FORMER else None)


class _Aliases:
    """Python's finder and loader in one. The module that it gives is today's own, not a copy."""

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        return ModuleSpec(name, self) if current_name(name) else None  # type: ignore[arg-type]

    def create_module(self, _spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        today = import_module(str(current_name(module.__name__)))
        for old, new in _RENAMED.items():
            if new in vars(today):
                vars(today).setdefault(old, vars(today)[new])
        sys.modules[module.__name__] = today


def allow_former_names() -> None:
    # Python's own finder would load a moved package's modules a second time.
    sys.meta_path.insert(0, _Aliases())
