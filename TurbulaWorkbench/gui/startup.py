"""What runs when FreeCAD's GUI starts. It loads neither numpy nor the solver."""

from __future__ import annotations

from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ..dependencies import missing_numpy
from ..features import hooks
from ..features.lookup import machines
from ..paths import RESOURCES, icon
from .qt import QtCore


class TurbulaWorkbench(Gui.Workbench):
    MenuText = "Turbula"
    ToolTip = "Design Turbula-type tumbling and mixing machines"
    Icon = icon("turbula")
    chosen = False

    def Initialize(self) -> None:
        from . import toolbar

        entries = toolbar.register()
        self.appendToolbar("Turbula", entries)
        self.appendMenu("&Turbula", entries)

    def Activated(self) -> None:
        TurbulaWorkbench.chosen = True
        QtCore.QTimer.singleShot(0, _greet)

    def Deactivated(self) -> None:
        TurbulaWorkbench.chosen = False

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _greet() -> None:
    document = App.ActiveDocument
    if not TurbulaWorkbench.chosen or not document or missing_numpy():
        return
    if document.Restoring:
        QtCore.QTimer.singleShot(100, _greet)
    elif machines(document):
        from .docked.dock import greet

        greet(document)


def _present(machine: Any) -> None:
    from .view import present

    present(machine)
    if machine.Proxy.just_opened:
        QtCore.QTimer.singleShot(0, _greet)


def _dress(part: Any) -> None:
    from .view import set_fineness

    set_fineness(part)


def _in_window() -> bool:
    from .updating import made_in_the_window

    return made_in_the_window()


def _ask(machine: Any) -> None:
    from .updating import ask_later

    ask_later(machine)


def attach() -> None:
    """Have machines shown, and texts translated, whether or not the workbench is ever chosen."""
    if _present not in hooks.presenters:
        hooks.presenters.append(_present)
        hooks.dressers.append(_dress)
        hooks.windows.append(_in_window)
        hooks.askers.append(_ask)
        Gui.addLanguagePath(str(RESOURCES / "translations"))
        Gui.updateLocale()


def start() -> None:
    attach()
    Gui.addWorkbench(TurbulaWorkbench())
