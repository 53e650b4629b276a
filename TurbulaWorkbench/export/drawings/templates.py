"""Drilling templates at 1:1, for paper of any size. A large one goes on over several pages."""

from __future__ import annotations

import math
from io import BytesIO
from itertools import product
from pathlib import Path
from typing import Any, Iterator, NamedTuple, Sequence

from ...solver.geometry import outline as ol
from ...solver.parts import feature as ft
from ...solver.parts.bill_of_materials import Line

#: Width and height, in mm.
PAPERS = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
#: What printers leave blank; what the heading takes; and what two pages of one template share.
_MARGIN, _HEAD, _OVERLAP = 12.0, 30.0, 20.0
RULER = 100.0


class Tile(NamedTuple):
    title: str
    #: Of the plate, lying with its longer side upright.
    size: tuple[float, float]
    holes: list[ol.Circle]
    #: The point of it that lies at the lower left of the page's field.
    corner: tuple[float, float]


def _tiles(line: Line, number: int, field: tuple[float, float]) -> Iterator[Tile]:
    blank = line.item.solid.flat
    assert blank
    x0, y0, x1, y1 = ol.extents(blank.outline)
    bores = (each for each in line.item.features if each.form == ft.BORE)
    holes, size = [(f.at.x - x0, f.at.y - y0, f.radius) for f in bores], (x1 - x0, y1 - y0)
    if size[0] > size[1]:
        holes, size = [(size[1] - y, x, radius) for x, y, radius in holes], size[::-1]
    counts = [max(math.ceil((a + 4 - _OVERLAP) / (b - _OVERLAP)), 1) for a, b in zip(size, field)]
    for n, (i, j) in enumerate(product(*map(range, counts)), 1):
        title = f"Item {number}: {size[0]:g} × {size[1]:g} × {blank.z1 - blank.z0:g} mm"
        title += f", page {n} of {counts[0] * counts[1]}" * (counts != [1, 1])
        corner = i * (field[0] - _OVERLAP) - 2, j * (field[1] - _OVERLAP) - 2
        yield Tile(f"{line.item.name}. {title}", size, holes, corner)


def _draw(figure: Any, tile: Tile, paper: tuple[float, float], field: tuple[float, float]) -> None:
    from matplotlib.patches import Circle, Rectangle

    page, pen = figure.add_axes((0, 0, 1, 1)), {"color": "black", "linewidth": 0.5}
    page.set(xlim=(0, paper[0]), ylim=(0, paper[1]))
    top = paper[1] - _MARGIN
    notes = (
        tile.title,
        f"Print at 100 %: the bar must measure {RULER:g} mm. Stick it on, and punch each cross.",
    )
    for i, note in enumerate(notes):
        page.text(_MARGIN, top - 5 - 6 * i, note, fontsize=9)
    page.add_patch(Rectangle((_MARGIN, top - 20), RULER, 3, color="black", linewidth=0))
    view = figure.add_axes(
        [size / whole for size, whole in zip((_MARGIN, _MARGIN, *field), paper * 2)]
    )
    (left, low), (wide, high) = tile.corner, field
    view.set(xlim=(left, left + wide), ylim=(low, low + high))
    view.add_patch(Rectangle((0, 0), *tile.size, fill=False, **pen))
    for x, y, radius in tile.holes:
        view.add_patch(Circle((x, y), radius, fill=False, **pen))
        reach = radius + 2
        view.plot(
            [x - reach, x + reach, math.nan, x, x], [y, y, math.nan, y - reach, y + reach], **pen
        )
        view.text(x + 0.8 * reach, y + 0.8 * reach, f"Ø{2 * radius:g}", fontsize=6, clip_on=True)
    for axes in (page, view):
        axes.set_axis_off()


def write_templates(lines: Sequence[Line], paper: str, path: Path) -> None:
    """For those lines of the bill of materials that are sawn from plate and drilled."""
    from matplotlib import rc_context
    from matplotlib.backends.backend_pdf import PdfPages
    from matplotlib.figure import Figure

    width, height = PAPERS[paper]
    field, made = (width - 2 * _MARGIN, height - 2 * _MARGIN - _HEAD), BytesIO()
    with rc_context({"pdf.fonttype": 42, "savefig.bbox": None}), PdfPages(made) as pages:
        for number, line in enumerate(lines, 1):
            blank = line.item.solid.flat
            for tile in (
                _tiles(line, number, field)
                if line.made and blank and blank.holes and line.item.sawn
                else ()
            ):
                figure = Figure((width / 25.4, height / 25.4), layout="none")
                _draw(figure, tile, (width, height), field)
                pages.savefig(figure, facecolor="white")
    path.write_bytes(made.getvalue())
