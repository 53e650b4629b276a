"""The bill of materials."""

from __future__ import annotations

from decimal import Decimal
from pathlib import Path
from typing import Any

from ...solver.design import Design
from ...solver.drafting.cutting import work_on
from ...solver.parts.bill_of_materials import Line
from ...solver.parts.wording import fits
from ..cad.naming import Kind, Naming
from .tables import write_rows

_ALTERED = "changed in the document and not checked: see its STEP file"


def _row(design: Design, line: Line, kind: Kind, naming: Naming) -> dict[str, Any]:
    first = line.parts[0]
    mass = first.mass
    if kind.altered:
        mass *= naming.shown[first.key].Shape.Volume / first.volume
    return {
        "name": kind.name,
        "quantity": len(line.parts),
        "made_or_bought": "made" if kind.made else "bought",
        "material": line.item.material_name,
        "mass_each_kg": round(mass, 5),
        "mass_total_kg": round(mass + sum(part.mass for part in line.parts[1:]), 5),
        "stock_or_designation": f"{line.stock}; {_ALTERED}" if kind.altered else line.stock,
        "fits": fits(line.item),
        "held_by": "; ".join(dict.fromkeys(design.held_by[part.key] for part in line.parts)),
        "file": f"parts/{kind.file}.step" if kind.made else "",
        "used_as": "; ".join(map(naming.label, kind.keys)),
        "work": "machine" if kind.altered else " and ".join(work_on(line.item)),
    }


def lines_of(design: Design, naming: Naming) -> list[Line]:
    """In the order of their item numbers, with the names that the document gives them."""
    same = ([design.assembly.part(key) for key in kind.keys] for kind in naming.kinds)
    return [Line(kind.name, parts[0].item, parts) for kind, parts in zip(naming.kinds, same)]


def bom_rows(design: Design, naming: Naming) -> list[dict[str, Any]]:
    lines = enumerate(zip(lines_of(design, naming), naming.kinds), 1)
    rows = [{"item": n, **_row(design, line, kind, naming)} for n, (line, kind) in lines]
    blank: dict[str, Any] = {
        **dict.fromkeys(rows[0], ""),
        "made_or_bought": "bought",
        "work": "buy",
    }
    blank.update(mass_each_kg=0.0, mass_total_kg=0.0)
    for n, (name, quantity, designation) in enumerate(design.assembly.sundries, len(rows) + 1):
        own = {"name": name, "quantity": quantity, "stock_or_designation": designation}
        rows.append({**blank, "item": n, **own})
    return rows


def write_bom(design: Design, naming: Naming, path: Path, work: str = "") -> None:
    """All of it, or the lines for one kind of `work`. It has a byte-order mark, without which
    spreadsheets garble Ø and ×."""
    rows = bom_rows(design, naming)
    # With five decimals always, lest a German spreadsheet take 1.234 for a thousand and more.
    wanted = (
        [Decimal(f"{cell:.5f}") if isinstance(cell, float) else cell for cell in row.values()]
        for row in rows
        if work in row["work"]
    )
    with open(path, "w", newline="", encoding="utf-8-sig") as stream:
        write_rows([list(rows[0]), *wanted], stream, quoted=True)
