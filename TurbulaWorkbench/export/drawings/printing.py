"""Sheets as PDF, in vectors and with text that can be searched; and one as SVG."""

from __future__ import annotations

from html import escape
from io import BytesIO
from pathlib import Path
from typing import Any, Iterable

import numpy as np

from ... import __version__
from .fonts import FAMILY
from .lettering import span
from .paper import FILLINGS, HEIGHT, PENS, WIDTH, Paper, Text

_POINTS = 72 / 25.4


def _write_unseen(text: Text, renderer: Any, context: Any, font: Any) -> None:
    """So that traced letters can be searched for and copied: a box that is not painted, and is
    marked as standing for them. Readers place it by the axes and the font at the mark's end."""
    meant, pdf = text.text.encode("utf-16-be").hex().encode(), renderer.file
    at, way = text.at * _POINTS, 1j if text.upright else 1 + 0j
    axes = way.real, way.imag, -way.imag, way.real, at.real, at.imag
    renderer.check_gc(context, context.get_rgb())
    pdf.write(b"q %f %f %f %f %f %f cm\n" % axes)
    pdf.output(pdf.fontName(font), text.size * _POINTS)
    pdf.write(b"Tf 3 Tr %f Tz\n" % (100 * span(text.text, 1) / span("□", 1)))
    pdf.write(b"/Span <</ActualText <feff%s>>> BDC\n" % meant)
    renderer.draw_text(context, 0, 0, "□", font, 0)
    pdf.write(b"EMC Q\n")


def _draw(paper: Paper, renderer: Any) -> None:
    from matplotlib.font_manager import FontProperties
    from matplotlib.path import Path as Curve
    from matplotlib.transforms import Affine2D

    for pen, (weight, dashes) in PENS.items():
        if not paper.lines[pen]:
            continue
        points = np.concatenate(paper.lines[pen])
        codes = np.full(len(points), Curve.LINETO)
        codes[np.cumsum([0, *map(len, paper.lines[pen][:-1])])] = Curve.MOVETO
        curve = Curve(np.column_stack([points.real, points.imag]), codes)
        curve.should_simplify = False
        context = renderer.new_gc()
        context.set_linewidth(weight * _POINTS)
        context.set_capstyle("butt" if dashes else "round")
        context.set_dashes(0, [each * _POINTS for each in dashes] or None)
        filling = (FILLINGS[pen],) * 3 if pen in FILLINGS else None
        renderer.draw_path(context, curve, Affine2D().scale(_POINTS), filling)
    context = renderer.new_gc()
    sizes = {text.size for text in paper.texts}
    fonts = {size: FontProperties(family=[FAMILY], size=size * _POINTS) for size in sizes}
    for text in paper.texts:
        at, font = text.at * _POINTS, fonts[text.size]
        if text.traced:
            _write_unseen(text, renderer, context, font)
        else:
            renderer.draw_text(context, at.real, at.imag, text.text, font, 90 * text.upright)


def write_pdf(papers: Iterable[Paper], path: Path, title: str) -> None:
    from matplotlib import rc_context
    from matplotlib.artist import Artist
    from matplotlib.backends.backend_pdf import PdfPages
    from matplotlib.figure import Figure

    class Page(Artist):
        paper = Paper()

        def draw(self, renderer: Any) -> None:
            _draw(self.paper, renderer)

    # Whatever the user has set for their own plots.
    settings = {"pdf.fonttype": 42, "pdf.use14corefonts": False, "savefig.bbox": None}
    about = {"Title": title, "Creator": f"Turbula Workbench {__version__}"}
    # In memory, since matplotlib hides a full disk behind errors of its own.
    made = BytesIO()
    with rc_context(settings), PdfPages(made, metadata=about) as pages:
        figure, page = Figure((WIDTH / 25.4, HEIGHT / 25.4), layout="none"), Page()
        figure.add_artist(page)
        for page.paper in papers:
            pages.savefig(figure, facecolor="white")
    path.write_bytes(made.getvalue())


def as_svg(paper: Paper) -> str:
    """In tenths of a millimetre, since Qt sets very small type badly."""

    def spot(point: complex) -> str:
        return f"{10 * point.real:.1f},{10 * (HEIGHT - point.imag):.1f}"

    drawn = []
    for pen, (weight, dashes) in PENS.items():
        path = " ".join("M" + " L".join(map(spot, line)) for line in paper.lines[pen])
        filling = "none" if pen not in FILLINGS else "white" if FILLINGS[pen] else "black"
        style = f'fill="{filling}" stroke-width="{10 * weight:g}"'
        if dashes:
            style += f' stroke-dasharray="{",".join(f"{10 * each:g}" for each in dashes)}"'
        drawn += [f'<path d="{path}" stroke="{"black" if weight else "none"}" {style}/>'] * bool(
            path
        )
    for at, text, size, upright, _ in (each for each in paper.texts if not each.traced):
        place = f"translate({spot(at)}) rotate({-90 * upright})"
        font = f'font-family="{FAMILY}" font-size="{10 * size:g}"'
        drawn.append(f'<text transform="{place}" {font} xml:space="preserve">{escape(text)}</text>')
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH:g}mm" height="{HEIGHT:g}mm" '
        f'viewBox="0 0 {10 * WIDTH:g} {10 * HEIGHT:g}">\n' + "\n".join(drawn) + "\n</svg>\n"
    )
