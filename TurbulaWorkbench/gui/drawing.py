"""The commands for drawings."""

from __future__ import annotations

import FreeCADGui as Gui

from ..export.cad.naming import Naming
from ..export.drawings.book import Book
from ..export.drawings.page import add_page
from ..features.editing import design_of
from ..features.lookup import Feature
from ..features.transactions import undo_step
from .dialogs import message_box, showing_warnings
from .qt import tr
from .updating import require_current


def part_pages(machine: Feature) -> None:
    """Put the sheets of the selected parts on TechDraw pages."""
    require_current(machine)
    naming, chosen = Naming(machine), Gui.Selection.getSelection()
    kinds = [
        kind
        for kind in naming.kinds
        if kind.made and any(naming.parts[key] in chosen for key in kind.keys)
    ]
    if not kinds:
        message_box(tr("Select a made part first, such as a fork. Bought parts have no sheet."))
        return
    book = Book(machine, design_of(machine), naming)
    with showing_warnings(), undo_step(machine.Document, "Add a part's sheet"):
        for kind in kinds:
            for paper in book.papers_of(kind.keys[0]):
                page = add_page(machine.Document, f"{kind.name} sheet", paper)
    # Opening a page changes to TechDraw's workbench.
    workbench = Gui.activeWorkbench().name()
    page.ViewObject.doubleClicked()
    Gui.activateWorkbench(workbench)
    Gui.updateGui()
    Gui.runCommand("Std_ViewFitAll")
