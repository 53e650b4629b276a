"""Tables as text and as CSV. This module needs no FreeCAD."""

from __future__ import annotations

import csv
import textwrap
from typing import Any, Iterable, Mapping, Sequence, TextIO

import numpy as np

from ..solver import results
from ..solver.design import Design
from ..solver.findings import Finding
from ..solver.inputs import INPUTS


def write_columns(table: Mapping[str, np.ndarray], stream: TextIO) -> None:
    rows = np.column_stack(list(table.values())) + 0.0
    np.savetxt(stream, rows, fmt="%.12g", delimiter=",", header=",".join(table), comments="")


def write_rows(rows: Iterable[Sequence[Any]], stream: TextIO) -> None:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""

    def cell(value: Any) -> Any:
        risky = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
        return f"'{value}" if risky else value

    csv.writer(stream, lineterminator="\n").writerows(
        [cell(value) for value in row] for row in rows
    )


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def input_rows(design: Design) -> list[tuple[str, str, bool]]:
    """Each input's name, its value as text, and whether it was given."""
    rows = []
    for name, value in design.inputs.items():
        shown = value if isinstance(value, str) else float(f"{value:.5g}")
        rows.append((name, INPUTS[name].show(shown), name in design.given))
    return rows


def finding_lines(findings: Iterable[Finding]) -> list[str]:
    return [
        textwrap.fill(
            f"{f.status.upper():8}{f.check}: {f.message}",
            98,
            initial_indent="  ",
            subsequent_indent=" " * 10,
        )
        for f in findings
    ]


def summary(design: Design) -> str:
    given = [
        (name, value, "" if is_set else "(automatic)") for name, value, is_set in input_rows(design)
    ]
    found = [(results.TITLES[k], results.show(k, v), k) for k, v in design.results.items()]
    lines = ["Inputs", *(f"  {line}" for line in aligned(given)), "", "Results"]
    lines += [*(f"  {line}" for line in aligned(found)), "", "Findings"]
    return "\n".join(lines + finding_lines(design.findings))
