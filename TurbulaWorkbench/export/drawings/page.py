"""A sheet as a TechDraw page.

What is seen is the page's template. TechDraw's DXF leaves templates out, so the page also has the
sheet's lines in a hidden view, and its texts in hidden annotations.
"""

from __future__ import annotations

from pathlib import Path

from ...features.lookup import Feature
from ...shapes.lines import behind_a_plane
from ...solver.basics.disk import writing
from ...solver.basics.processes import temporary_folder
from ..files import cut_short
from .lettering import span
from .paper import Paper, Text
from .plain_lines import plain_lines
from .printing import as_svg
from .sheet import FRAME

_LOW, _HIGH = complex(*FRAME[:2]), complex(*FRAME[2:])
#: The height of a capital, which is what a DXF gives, as a share of the font's size.
_CAPITAL = 0.73


def _template(document: Feature, paper: Paper) -> Feature:
    with temporary_folder() as folder:
        path = folder / "sheet.svg"
        with writing(path):
            path.write_text(as_svg(paper), encoding="utf-8")
        template = document.addObject("TechDraw::DrawSVGTemplate", "SheetTemplate")
        template.Template = str(path)
        template.recompute()
        copy = Path(template.PageResult)
        if not copy.is_file() or not copy.read_bytes().rstrip().endswith(b"</svg>"):
            raise cut_short(copy if copy.is_file() else path)
    # The document has its own copy now. With the file's name, it would look for that again.
    template.Template = ""
    return template


def _add_lines(page: Feature, paper: Paper) -> list[Feature]:
    """As hidden edges, since among visible ones TechDraw would look for faces, which is slow."""
    source = page.Document.addObject("Part::Feature", "SheetShape")
    source.Visibility = False
    source.Shape = behind_a_plane(plain_lines(paper), _LOW, _HIGH)
    view = page.Document.addObject("TechDraw::DrawViewPart", "SheetLines")
    view.Visibility = False
    page.addView(view)
    view.Source, view.Direction, view.XDirection = [source], (0, 0, 1), (1, 0, 0)
    view.HardHidden, view.CoarseView, view.ScaleType, view.Scale = True, False, "Custom", 1
    view.X, view.Y = (_LOW + _HIGH).real / 2, (_LOW + _HIGH).imag / 2
    return [source, view]


def _add_text(page: Feature, text: Text) -> Feature:
    note = page.Document.addObject("TechDraw::DrawViewAnnotation", "SheetText")
    note.Visibility = False
    page.addView(note)
    # TechDraw writes UTF-8 into a DXF of a release that knows none.
    note.Text = ["".join(c if c.isascii() else f"\\U+{ord(c):04X}" for c in text.text)]
    note.TextSize = _CAPITAL * text.size
    note.X, note.Y = text.at.real + span(text.text, text.size) / 2, text.at.imag
    return note


def add_page(document: Feature, label: str, paper: Paper) -> Feature:
    template = _template(document, paper)
    page = document.addObject("TechDraw::DrawPage", "Sheet")
    page.Template, page.Label = template, label
    notes = [_add_text(page, text) for text in paper.texts if not (text.upright or text.traced)]
    document.recompute([template, *_add_lines(page, paper), *notes, page])
    return page
