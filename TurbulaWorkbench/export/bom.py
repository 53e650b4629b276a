"""The bill of materials."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .naming import Naming
from .tables import write_rows


def bom_rows(naming: Naming) -> list[dict[str, Any]]:
    return [
        {
            "item": number,
            "name": line.name,
            "quantity": len(line.parts),
            "made_or_bought": "made" if line.made else "bought",
            "material": line.item.material_name,
            "mass_each_kg": round(line.parts[0].mass, 5),
            "mass_total_kg": round(sum(part.mass for part in line.parts), 5),
            "stock_or_designation": line.stock,
            "fits": line.item.fits,
            "held_by": "; ".join(dict.fromkeys(part.held_by for part in line.parts)),
            "file": f"parts/{naming.file(line)}.step" if line.made else "",
            "used_as": "; ".join(naming.label(part) for part in line.parts),
        }
        for number, line in enumerate(naming.lines, 1)
    ]


def write_bom(naming: Naming, path: Path) -> None:
    """With a byte-order mark, without which spreadsheets garble Ø and ×."""
    rows = bom_rows(naming)
    with open(path, "w", newline="", encoding="utf-8-sig") as stream:
        write_rows([list(rows[0]), *(list(row.values()) for row in rows)], stream)
