"""The commands for drawings."""

from __future__ import annotations

import tempfile
from pathlib import Path

import FreeCADGui as Gui

from ..export.drawings.book import Book
from ..export.naming import Naming
from ..features.editing import design_of
from ..features.lookup import Feature
from ..features.transactions import undo_step
from .dialogs import message_box
from .qt import tr
from .updating import require_current


def _add_page(document: Feature, label: str, svg: str) -> Feature:
    """The sheet is the page's template, which the document keeps a copy of."""
    page = document.addObject("TechDraw::DrawPage", "Sheet")
    template = document.addObject("TechDraw::DrawSVGTemplate", "SheetTemplate")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sheet.svg")
        path.write_text(svg, encoding="utf-8")
        template.Template = str(path)
        page.Template, page.Label = template, label
        document.recompute([template, page])
    return page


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
    with undo_step(machine.Document, "Add a part's sheet"):
        for kind in kinds:
            for svg in book.svg_of(kind.keys[0]):
                page = _add_page(machine.Document, f"{kind.name} sheet", svg)
    # Opening a page changes to TechDraw's workbench.
    workbench = Gui.activeWorkbench().name()
    page.ViewObject.doubleClicked()
    Gui.activateWorkbench(workbench)
