"""stacks.csv: a row for each chain of dimensions."""

from __future__ import annotations

from decimal import Decimal
from pathlib import Path
from typing import Any

from ...solver.design import Design
from ...solver.drafting.chain_dimensions import ChainDimensions
from ...solver.stack_up.adjusting import adjusted_by
from .tables import write_rows


def stack_rows(design: Design) -> list[dict[str, Any]]:
    dimensions = ChainDimensions(design.chains)
    return [
        {
            "name": str(chain.name),
            "parts": " ".join(chain.parts),
            "least_mm": chain.least,
            "most_mm": chain.most,
            "needs_least_mm": chain.needs[0],
            "needs_most_mm": chain.needs[1],
            "adjustment_mm": chain.adjustment,
            "adjusted_by": adjusted_by(chain),
            "nominal_mm": chain.nominal,
            "dimensions": dimensions.sum_of(chain),
        }
        for chain in design.chains
    ]


def write_stacks(design: Design, path: Path) -> None:
    """As the bill of materials is written, for a spreadsheet."""
    rows = stack_rows(design)
    cells = (
        [cell if isinstance(cell, str) else Decimal(f"{cell:.5f}") for cell in row.values()]
        for row in rows
    )
    with open(path, "w", newline="", encoding="utf-8-sig") as stream:
        write_rows([list(rows[0]), *cells], stream, quoted=True)
