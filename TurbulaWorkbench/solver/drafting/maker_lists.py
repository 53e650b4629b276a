"""What a kit's maker buys, saws and prints."""

from __future__ import annotations

import math
from collections import Counter
from typing import NamedTuple

from ..geometry import outline as ol
from ..geometry.solid import Piece, Prism, Solid
from ..parts.assembly import Assembly
from ..parts.bill_of_materials import Line, bill_of_materials
from ..parts.part import SCREW, Item

#: What a saw takes, with the filing, in mm; and the filament that goes into brims and failures.
KERF, _SPARE = 4.0, 1.15
#: How each filament is printed. All are printed solid, since that is what their strengths are for.
WALLS, INFILL, LAYER = 6, 100, 0.2


class Purchase(NamedTuple):
    quantity: str
    what: str
    used_for: str


class Sawing(NamedTuple):
    stock: str
    length: float
    quantity: int
    name: str


def cutting_list(lines: list[Line]) -> list[Sawing]:
    """By stock, the longest first."""
    rows = (
        Sawing(*line.item.sawn, len(line.parts), ", ".join(part.label for part in line.parts))
        for line in lines
        if line.item.sawn
    )
    return sorted(rows, key=lambda row: (row.stock, -row.length))


def prints(assembly: Assembly) -> list[tuple[Item, int]]:
    """The test piece and the jigs come first."""
    lines = (line for line in bill_of_materials(assembly.parts) if line.item.printed)
    own = [(line.item, len(line.parts)) for line in lines]
    return [*((each, 1) for each in assembly.aids), *own]


def shopping_list(assembly: Assembly, filament: float) -> list[Purchase]:
    """With so many kilograms of filament in its prints."""
    lines, rows = bill_of_materials(assembly.parts), []
    for plastic in {item.material.name for item, _ in prints(assembly)}:
        spools = math.ceil(_SPARE * filament)
        rows.append(Purchase(f"{spools} kg", f"{plastic} filament", "the printed parts and jigs"))
    sawn = cutting_list(lines)
    for stock in dict.fromkeys(row.stock for row in sawn):
        own = [row for row in sawn if row.stock == stock]
        length = 10 * math.ceil(sum(row.quantity * (row.length + KERF) for row in own) / 10)
        rows.append(Purchase(f"{length} mm", stock, "; ".join(row.name for row in own)))
    bought = [line for line in lines if not (line.made or line.item.sawn or line.item.included)]
    counts = Counter(part.item.designation for line in bought for part in line.parts)
    for what, count in counts.items():
        own_lines = [line for line in bought if line.item.designation == what]
        note = own_lines[0].item.note
        what = "socket head cap screw " * (own_lines[0].item.kind == SCREW) + what
        rows.append(Purchase(str(count), f"{what}; {note}" if note else what, own_lines[0].name))
    return rows + [Purchase(str(n), what, name) for name, n, what in assembly.sundries]


def _wider(outline: ol.Outline, by: float) -> ol.Outline:
    """Scaled about its middle, until it is so much wider."""
    x0, y0, x1, y1 = ol.extents(outline)
    width = min(x1 - x0, y1 - y0)
    (*_, x), (*_, y), (*_, area) = ol.area_moments(outline).tolist()
    x, y, scale = x / area, y / area, 1 + by / width
    return tuple((x + scale * (u - x), y + scale * (v - y), bulge) for u, v, bulge in outline)


def as_printed(item: Item, allowance: float) -> Solid:
    """With every hole wider by the allowance, since a printer makes them small."""

    def opened(piece: Piece, cut: bool) -> Piece:
        assert isinstance(piece, Prism)
        if cut:
            return piece._replace(outline=_wider(piece.outline, allowance))
        return piece._replace(holes=tuple(_wider(each, allowance) for each in piece.holes))

    if not allowance or item.exact:
        return item.solid
    adds = tuple(opened(each, cut=False) for each in item.solid.adds)
    return Solid(adds, tuple(opened(each, cut=True) for each in item.solid.cuts))
