"""What is printed besides the machine's parts: a test piece, and the jigs for drilling."""

from __future__ import annotations

from dataclasses import replace

from ...geometry import outline as ol
from ...geometry.solid import At, Prism, Solid
from ...parts import feature as ft
from ...parts.part import Item
from .kit_sizes import KitSizes
from .printed import lying, lying_bore, printed, taken_out
from .printed_forks import Clevis

#: Those of the test piece's holes, from its cut corner on.
ALLOWANCES = (0.0, 0.1, 0.2, 0.3, 0.4, 0.5)
#: The drill that goes through a plate's jig.
PILOT = 2.5
_THICK, _STRIP = 5.0, 4.0


def fit_gauge(sizes: KitSizes) -> Item:
    """Its holes lie as the bearings' pockets do."""
    size, width = sizes.pivot.outer, sizes.pivot.width
    pitch, half = size + 4, size / 2 + 3
    holes = [
        lying_bore(f"hole {n}", size + more, 0.0, width, lying(y=(n - 0.5) * pitch + 6, z=half))
        for n, more in enumerate(ALLOWANCES, 1)
    ]
    end = len(holes) * pitch + 6
    outline = ol.polygon([(0.0, 0.0), (width, 5.0), (width, end), (0.0, end)])
    shape = Solid((Prism(outline, 0.0, 2 * half),), taken_out(*holes))
    piece = printed("Test piece", shape, sizes.fork_material, tuple(holes), "standing on its edge")
    return replace(piece, exact=True)


def shaft_jig(clevis: Clevis) -> Item:
    """The rod is pushed home in it, and drilled through its upright hole."""
    (size, level), diameter = clevis.cross_pin, clevis.sizes.shaft_diameter
    half, end = diameter / 2 + 5, level - clevis.tip + 20
    bore = lying_bore("bore", diameter, 0.0, end, lying(z=half))
    guide = ft.bore("guide", size, 0.0, 2 * half + 10, At(level - clevis.tip))
    block = Prism(ol.rectangle(-4.0, -half, end, half), 0.0, guide.end, ft.holes(guide))
    shape = Solid((block,), taken_out(bore))
    return printed(
        "Jig for the shafts", shape, clevis.sizes.fork_material, (bore, guide), "lying flat"
    )


def plate_jig(sizes: KitSizes, plate: Item) -> Item:
    """A frame with a pilot hole for each of the plate's. It is laid flush with two of its edges."""
    blank = plate.solid.flat
    assert blank
    x0, y0, x1, y1 = ol.extents(blank.outline)
    spots = [each.at for each in plate.features if each.form == ft.BORE]
    holes = [ft.bore(f"pilot {n}", PILOT, 0.0, _THICK, at) for n, at in enumerate(spots, 1)]
    levels = sorted([y0, y1, *(at.y for at in spots)])
    windows = (
        ol.rectangle(x0 + 2 * _STRIP, low + _STRIP, x1 - 2 * _STRIP, high - _STRIP)
        for low, high in zip(levels, levels[1:])
        if high - low > 3 * _STRIP
    )
    frame = Prism(blank.outline, 0.0, _THICK, (*ft.holes(*holes), *windows))
    name = f"Jig for the {plate.name.lower()}"
    return printed(name, Solid((frame,)), sizes.fork_material, tuple(holes), "lying flat")
