"""Tables as text and as CSV. This module needs no FreeCAD."""

from __future__ import annotations

import csv
import textwrap
from typing import Any, Iterable, Mapping, Sequence, TextIO

import numpy as np

from ...solver import results
from ...solver.basics.findings import Finding
from ...solver.design import Design
from ...solver.inputs import INPUTS
from ...solver.studies import Trial


def write_columns(table: Mapping[str, np.ndarray], stream: TextIO) -> None:
    rows = np.column_stack(list(table.values())) + 0.0
    np.savetxt(stream, rows, fmt="%.12g", delimiter=",", header=",".join(table), comments="")


def write_rows(rows: Iterable[Sequence[Any]], stream: TextIO, quoted: bool = False) -> None:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe. A file for one
    has all its text `quoted`, since some split at `;` too."""

    def cell(value: Any) -> Any:
        risky = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
        return f"'{value}" if risky else value

    quoting: Any = csv.QUOTE_NONNUMERIC if quoted else csv.QUOTE_MINIMAL
    csv.writer(stream, lineterminator="\n", quoting=quoting).writerows(
        [cell(value) for value in row] for row in rows
    )


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def input_rows(design: Design) -> list[tuple[str, str, bool]]:
    """Each input's name, its value as text, and whether it was given."""
    return [(n, INPUTS[n].rounded(value), n in design.given) for n, value in design.inputs.items()]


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


def figure_lines(design: Design) -> list[str]:
    """Every input and result."""
    given = [
        (name, value, "" if is_set else "(automatic)") for name, value, is_set in input_rows(design)
    ]
    found = [(results.TITLES[k], results.show(k, v), k) for k, v in design.results.items()]
    lines = ["Inputs", *(f"  {line}" for line in aligned(given)), "", "Results"]
    return [*lines, *(f"  {line}" for line in aligned(found))]


def summary(design: Design) -> str:
    return "\n".join([*figure_lines(design), "", "Findings", *finding_lines(design.findings)])


def trial_rows(
    trials: Sequence[Trial], names: Sequence[str], keys: Sequence[str]
) -> list[list[Any]]:
    """With a row of headings: the inputs that differ, the status, some results, and why."""
    rows = [
        [
            *(t.given[n] for n in names),
            t.status,
            *(t.results.get(k, "") for k in keys),
            " ".join(t.messages),
        ]
        for t in trials
    ]
    return [[*names, "status", *keys, "messages"], *rows]


def trial_table(trials: Sequence[Trial], names: Sequence[str], keys: Sequence[str]) -> str:
    rows = [
        [cell if isinstance(cell, str) else results.figure(cell) for cell in row[:-1]]
        for row in trial_rows(trials, names, keys)
    ]
    refusals = dict.fromkeys(trial.messages[0] for trial in trials if not trial.results)
    return "\n".join([*aligned(rows), *(f"Refused: {message}" for message in refusals)])


def as_flags(given: Mapping[str, Any]) -> str:
    shown = {
        name: value if isinstance(value, str) else f"{value:.10g}" for name, value in given.items()
    }
    return " ".join(f"{INPUTS[name].flag} {value}" for name, value in shown.items())
