"""A kit's lists, as tables for a spreadsheet and as sections of the manual."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Sequence

from ...solver.construction.kit.jigs import ALLOWANCES, PILOT
from ...solver.design import Design
from ...solver.drafting import maker_lists as lists
from ...solver.parts import feature as ft
from ...solver.parts.bill_of_materials import bill_of_materials
from ...solver.parts.part import Item, key_of
from .html_blocks import listing, table
from .tables import write_rows
from .wiring import NOTES, wiring_svg

_TOOLS = (
    "a 3D printer; a hacksaw with a mitre box, and a file; a drill with bits up to 9 mm and a step "
    "drill, a centre punch and two clamps; hexagon keys, spanners, a small torque wrench and a "
    "hammer; a long bolt with its nut and two large washers, to draw the bearings in; a rivet gun; "
    "a calliper, a ruler and feeler gauges; sandpaper, a degreaser and a little grease; scissors; "
    "and wire strippers"
)


def print_file(item: Item) -> str:
    return f"print/{key_of(item.name).replace('_', '-')}.stl"


def _write(rows: Sequence[Sequence[Any]], path: Path) -> None:
    with open(path, "w", newline="", encoding="utf-8-sig") as stream:
        write_rows(rows, stream, quoted=True)


def _purchases(design: Design) -> list[lists.Purchase]:
    return lists.shopping_list(design.assembly, design.results["filament_mass_kg"])


def write_shopping_list(design: Design, path: Path) -> None:
    _write([lists.Purchase._fields, *_purchases(design)], path)


def write_cutting_list(design: Design, path: Path) -> None:
    rows = lists.cutting_list(bill_of_materials(design.parts))
    _write([("stock", "length_mm", "quantity", "parts"), *rows], path)


def _printing(design: Design) -> str:
    prints = lists.prints(design.assembly)
    rows = (
        (
            print_file(item),
            str(n),
            item.printed,
            f"{item.solid.volume * item.material.density / 1e6:.0f}",
        )
        for item, n in prints
    )
    steps = (
        f"Print all in {prints[0][0].material.name}, solid: {lists.WALLS} walls, {lists.INFILL} % "
        f"rectilinear infill, layers of {lists.LAYER:g} mm, and no supports. Each file lies as it "
        "must be printed. Turned otherwise, or with less infill, a part is not as strong as it was "
        "calculated.",
        "Print the test piece first, and try a pivot's bearing in its holes. From the cut corner "
        f"on they are {', '.join(f'{each:g}' for each in ALLOWANCES)} mm wider than that. Find "
        "the one that takes it with a firm push of both thumbs.",
        f"These files allow {design.inputs['hole_allowance']:g} mm. If your hole is another, set "
        "hole_allowance to it and write the pack again.",
    )
    return listing("ol", steps) + table(("File", "Pieces", "On the bed", "g each"), *rows)


def _sawing(design: Design) -> str:
    lines = bill_of_materials(design.parts)
    rows = (
        (stock, f"{length:g}", str(n), name) for stock, length, n, name in lists.cutting_list(lines)
    )
    (cross,) = {
        f.size for f in design.assembly.part("driving_shaft").item.features if f.form == ft.BORE
    }
    steps = (
        "Saw each length to within 1 mm. Clamp like pieces together, so that they come out alike, "
        "and file their ends square.",
        "Saw the notch for the cables in the middle of the rear panel's lower edge, as its drawing "
        "shows. Leave the film on the panels until they are riveted.",
        f"Push each main shaft home in its jig, clamp both, and drill Ø{cross:g} right through.",
        "Lay the plate's jig flush on the plate that carries the driven shaft, clamp it, and drill "
        f"Ø{PILOT:g} through every hole. Open them to the sizes on the template.",
        "Drill the motor's plate from templates-a4.pdf or templates-letter.pdf. Hold the motor "
        "against the template first: if its holes differ, mark them from the motor.",
    )
    return listing("ol", steps) + table(("Stock", "mm", "Pieces", "For"), *rows)


def before_assembly(design: Design) -> dict[str, str]:
    """By their headings."""
    buying = table(("How many", "What", "For"), *_purchases(design))
    return {
        "Buy": f"<p>You need {_TOOLS}.</p>{buying}",
        "Print": _printing(design),
        "Saw and drill": _sawing(design),
    }


def wiring() -> str:
    return wiring_svg() + listing("ul", NOTES)
