"""The toolbar's and the menu's commands. Each loads what it needs only when it is run."""

from __future__ import annotations

from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, Iterator

import FreeCAD as App
import FreeCADGui as Gui

from ..features.lookup import Feature, machine_of, machines
from ..paths import icon
from .qt import Qt, QtWidgets, main_window, tr

TOOLBAR = ["Turbula_NewMachine", "Turbula_Animate", "Turbula_Check", "Turbula_ExportStep"]
MENU = TOOLBAR


def current_machine() -> Feature | None:
    """The one that is selected, or of which a part is; else the document's only one."""
    selected = (machine_of(obj) for obj in Gui.Selection.getSelection())
    found = machines(App.ActiveDocument)
    return next(filter(None, selected), found[0] if len(found) == 1 else None)


def message_box(text: str, buttons: Any = None) -> Any:
    """Gives the button that was pressed."""
    box = QtWidgets.QMessageBox(main_window())
    box.setWindowTitle(tr("Turbula"))
    box.setIcon(QtWidgets.QMessageBox.Warning)
    box.setTextFormat(Qt.PlainText)
    box.setText(text)
    box.setStandardButtons(buttons or QtWidgets.QMessageBox.Ok)
    box.exec_() if hasattr(box, "exec_") else box.exec()
    pressed = box.standardButton(box.clickedButton())
    box.deleteLater()
    return pressed


@contextmanager
def explained() -> Iterator[None]:
    """Refused input and files that cannot be written get a message instead of a traceback."""
    from ..solver.errors import DesignError

    try:
        yield
    except DesignError as error:
        message_box(tr(error.message))
    except OSError as error:
        message_box(tr("Cannot write {path}: {reason}", path=error.filename, reason=error.strerror))


def new_machine() -> None:
    from ..features.machine import make_machine
    from .view import look_at

    look_at(make_machine())


def edit_machine(machine: Feature) -> None:
    Gui.Selection.clearSelection()
    Gui.Selection.addSelection(machine)


def animate(machine: Feature) -> None:
    from .dock import show_dock

    player = show_dock(machine).player
    player.pause() if player.playing else player.play()


def open_and_play(path: str) -> None:
    """For `turbula build --open`, where the addon may not be installed."""
    from . import startup
    from .view import look_at

    if "TurbulaWorkbench" not in Gui.listWorkbenches():
        startup.start()
    Gui.activateWorkbench("TurbulaWorkbench")
    for machine in machines(App.openDocument(path)):
        animate(machine)
        Gui.updateGui()
        look_at(machine)


def check(machine: Feature) -> None:
    from ..features.machine import design_of
    from .dock import show_dock

    for finding in design_of(machine).findings:
        App.Console.PrintMessage(f"{machine.Label}: {finding.status}: {tr(finding.message)}\n")
    window = show_dock(machine)
    window.tabs.setCurrentWidget(window.findings)


def may_export(machine: Feature) -> bool:
    """Show the errors among the findings, and let the user decide."""
    from ..features.machine import design_of

    errors = [tr(f.message) for f in design_of(machine).findings if f.status == "error"]
    if not errors:
        return True
    box = QtWidgets.QMessageBox
    text = "\n\n".join([tr("This machine has errors:"), *errors, tr("Export it all the same?")])
    return bool(message_box(text, box.Yes | box.No) == box.Yes)


def suggested_path(machine: Feature, ending: str) -> str:
    from ..export.files import file_name

    saved = machine.Document.FileName
    return str((Path(saved).parent if saved else Path.home()) / (file_name(machine.Label) + ending))


def export_step(machine: Feature) -> None:
    from ..export import step

    if may_export(machine):
        start, kinds = suggested_path(machine, ".step"), "STEP (*.step *.stp)"
        path, _ = QtWidgets.QFileDialog.getSaveFileName(
            main_window(), tr("Export STEP"), start, kinds
        )
        if path:
            known = Path(path).suffix.lower() in (".step", ".stp")
            step.export_step(machine, path if known else f"{path}.step")


class Command:
    """With `on_machine`, its action takes the current machine, and it is off without one."""

    def __init__(
        self,
        picture: str,
        text: str,
        tip: str,
        action: Callable[..., None],
        on_machine: bool = True,
    ) -> None:
        self._resources = {"Pixmap": icon(picture), "MenuText": text, "ToolTip": tip}
        self._action, self._on_machine = action, on_machine

    def GetResources(self) -> dict[str, str]:
        # FreeCAD would otherwise wrap each command in an undo step of its own.
        return {**self._resources, "CmdType": "NoTransaction"}

    def IsActive(self) -> bool:
        return not self._on_machine or current_machine() is not None

    def Activated(self) -> None:
        with explained():
            self._action(current_machine()) if self._on_machine else self._action()


def register() -> None:
    commands = {
        "NewMachine": Command(
            "new", tr("New machine"), tr("Design a tumbling machine"), new_machine, False
        ),
        "Animate": Command(
            "animate", tr("Animate"), tr("Play or pause the machine in true time"), animate
        ),
        "Check": Command("check", tr("Check"), tr("List what every check has found"), check),
        "ExportStep": Command(
            "step", tr("Export STEP…"), tr("Write the machine as one named assembly"), export_step
        ),
    }
    for name, command in commands.items():
        Gui.addCommand(f"Turbula_{name}", command)
