"""Tables as text and as CSV. This module needs no FreeCAD."""

from __future__ import annotations

import csv
import math
import textwrap
from typing import Any, Iterable, Mapping, Sequence, TextIO

import numpy as np

from ..solver import results
from ..solver.basics.findings import Finding
from ..solver.basics.text import say
from ..solver.design import Design
from ..solver.inputs import INPUTS
from ..solver.mixing import outcome
from ..solver.studies import Trial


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


def mix_rows(mix: outcome.Mix) -> list[tuple[str, str]]:
    """Each result's title, and its value with half the range between the seeds."""
    rows = []
    for key, value in mix.results.items():
        spread, unit = mix.spread.get(key), results.split(key)[1]
        text: str = say("not reached") if key.endswith("_s") else "—"
        if value is not None:
            places = max(2 - math.floor(math.log10(abs(value) or 1)), 0) * (key != "particles")
            more = f" ± {max(spread / 2, 10**-places):.{places}f}" if spread else ""
            text = f"{value:.{places}f}{more} {unit}".strip()
        rows.append((outcome.TITLES[key], text))
    return rows


def mixing_rows(mix: outcome.Mix) -> list[list[Any]]:
    """With a row of headings: the indices after each turn."""
    indices = enumerate(zip(mix.mixing_axial, mix.mixing_radial))
    rows = [[turn, turn * mix.period, axial, radial] for turn, (axial, radial) in indices]
    return [["turn", "time_s", "mixing_axial", "mixing_radial"], *rows]


def mix_summary(mix: outcome.Mix) -> str:
    head, *rows = mixing_rows(mix)
    turns = [
        (str(n), f"{t:.3g}", *(f"{round(i, 2) + 0.0:.2f}" for i in rest)) for n, t, *rest in rows
    ]
    seeds = mix.settings["seeds"]
    lead = f"Results: the mean of {seeds} seeds ± half their range" if seeds > 1 else "Results"
    found = [(*row, key) for row, key in zip(mix_rows(mix), mix.results)]
    lines = [
        "Lacey's index, from 0 for apart to 1 for mixed",
        *(f"  {line}" for line in aligned([head, *turns])),
    ]
    lines += ["", lead, *(f"  {line}" for line in aligned(found)), "", "Findings"]
    return "\n".join([*lines, *finding_lines(mix.findings), "", textwrap.fill(outcome.CAUTION, 98)])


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
