"""The toolbar's and the menu's commands. Each loads what it needs only when it is run."""

from __future__ import annotations

from importlib import import_module

import FreeCAD as App
import FreeCADGui as Gui

from ..dependencies import missing_numpy
from ..features.lookup import Feature, machine_of, machines
from ..paths import icon
from . import macros
from .qt import QtWidgets, main_window, tr


def current_machine() -> Feature | None:
    """The one that is selected, or of which a part is; else the document's only one."""
    selected = (machine_of(obj.getLinkedObject()) for obj in Gui.Selection.getSelection())
    found = machines(App.ActiveDocument)
    return next(filter(None, selected), found[0] if len(found) == 1 else None)


class Command:
    """`action` is a module of this package and a function in it. With `on_machine` that takes the
    current machine, and the command is off without one."""

    def __init__(
        self, picture: str, action: str, text: str, tip: str, on_machine: bool = True
    ) -> None:
        self._resources = {"Pixmap": icon(picture), "MenuText": text, "ToolTip": tip}
        self._action, self._on_machine = action, on_machine

    def GetResources(self) -> dict[str, str]:
        # FreeCAD would otherwise wrap each command in an undo step of its own.
        return {**self._resources, "CmdType": "NoTransaction"}

    def IsActive(self) -> bool:
        free = not Gui.Control.activeDialog()
        return free and (not self._on_machine or current_machine() is not None)

    def Activated(self) -> None:
        if missing_numpy():
            QtWidgets.QMessageBox.warning(main_window(), tr("Turbula"), missing_numpy())
            return
        from .dialogs import explained

        macros.begin()
        module, function = self._action.rsplit(".", 1)
        with explained():
            run = getattr(import_module(f"{__package__}.{module}"), function)
            run(current_machine()) if self._on_machine else run()


def register() -> list[str]:
    """Gives the entries of the toolbar and the menu."""
    # fmt: off
    groups = [
        {
            "NewMachine": Command("new", "design_panel.panel.edit_machine",
                                  tr("New machine…"),
                                  tr("Design a tumbling machine"), on_machine=False),
            "EditMachine": Command("edit", "design_panel.panel.edit_machine",
                                   tr("Edit machine…"),
                                   tr("Change the machine's inputs")),
            "UpdateMachine": Command("update", "updating.update", tr("Update machine…"),
                                     tr("List what this release would build differently, and "
                                        "rebuild it so")),
            "Animate": Command("animate", "actions.animate", tr("Animate"),
                               tr("Play or pause the machine in true time")),
            "PlayAssembly": Command("assemble", "actions.play_assembly", tr("Play the assembly"),
                                    tr("Show the machine going together, step by step")),
            "ShowGuard": Command("guard", "actions.show_guard", tr("Hide or show the guard"),
                                 tr("Take the guard out of the picture, or put it back")),
            "OpenGuard": Command("hood", "actions.open_guard", tr("Open or shut the hood"),
                                 tr("Swing the guard's hood aside, or back")),
        },
        {
            "Check": Command("check", "actions.check", tr("Check"),
                             tr("List what every check has found")),
            "CheckSolids": Command("solids", "actions.check_solids", tr("Check the solids"),
                                   tr("Measure gaps and overlaps on the real solids. It is slow")),
        },
        {
            "Compare": Command("compare", "study_dialogs.studies.compare",
                               tr("Compare…"),
                               tr("All mechanisms and drives for this container, side by side")),
            "Sweep": Command("sweep", "study_dialogs.studies.sweep",
                             tr("Sweep…"),
                             tr("Plot a result over a range of one input")),
            "Balance": Command("balance", "study_dialogs.studies.balance",
                               tr("Balance the ends…"),
                               tr("Find the setting that shakes both ends alike")),
            "Mix": Command("mix", "study_dialogs.mix_dialog.simulate",
                           tr("Simulate mixing…"),
                           tr("See how a charge of spheres mixes in it, on LAMMPS")),
            "OpenMix": Command("mix-open", "study_dialogs.mix_dialog.open_run",
                               tr("Open a mixing run…"),
                               tr("Play a run that was kept in a folder")),
        },
        {
            "ExportStep": Command("step", "actions.export_step", tr("Export STEP…"),
                                  tr("Write the machine as one named assembly")),
            "ExportPack": Command("pack", "actions.export_pack", tr("Workshop pack…"),
                                  tr("Write drawings, manual, STEP, DXF, the bill of materials "
                                     "and the report")),
            "ExportDrawings": Command("drawings", "actions.export_drawings", tr("Export drawings…"),
                                      tr("Write a sheet for every made part, as one PDF")),
            "PartSheet": Command("sheet", "drawing.part_pages", tr("Sheet of this part"),
                                 tr("Put the selected part's drawing on a TechDraw page")),
            "ExportVideo": Command("video", "actions.export_video", tr("Export animation…"),
                                   tr("Film one turn, or a mixing run, as GIF or MP4")),
        },
    ]
    # fmt: on
    entries = []
    for commands in groups:
        for name, command in commands.items():
            macros.add_command(f"Turbula_{name}", command)
        entries += ["Separator", *(f"Turbula_{name}" for name in commands)]
    return entries[1:]
