"""What runs when FreeCAD's GUI starts. It loads neither numpy nor the solver."""

from __future__ import annotations

from typing import Any

import FreeCADGui as Gui

from ..features import hooks
from ..paths import RESOURCES, icon


class TurbulaWorkbench(Gui.Workbench):
    MenuText = "Turbula"
    ToolTip = "Design Turbula-type tumbling and mixing machines"
    Icon = icon("turbula")

    def Initialize(self) -> None:
        from . import commands

        entries = commands.register()
        self.appendToolbar("Turbula", entries)
        self.appendMenu("&Turbula", entries)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _present(machine: Any) -> None:
    from .view import present

    present(machine)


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
