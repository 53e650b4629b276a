"""Mixing runs as tables. This module needs no FreeCAD."""

from __future__ import annotations

import math
import textwrap
from typing import Any, Sequence

from ...solver import results
from ...solver.basics.text import say
from ...solver.inputs import INPUTS
from ...solver.mixing import outcome
from ...solver.studies import Trial
from .tables import aligned, finding_lines

_HEADS = {
    "mixing_time_s": "to 0.9, s",
    "mixing_axial_end": "last index",
    "collision_energy_ratio": "pin 2/pin 1",
    "charge_power_w": "power, W",
    "charge_force_max_n": "force, N",
}


def _figure(key: str, value: float | None, spread: float | None, unit: str = "") -> str:
    """To three digits, with half the range between the seeds."""
    if value is None:
        return say("not reached") if key.endswith("_s") else "—"
    places = min(max(2 - math.floor(math.log10(abs(value) or 1)), 0), 6) * (key != "particles")
    more = f" ± {max(spread / 2, 10**-places):.{places}f}" if spread else ""
    return f"{value:.{places}f}{more} {unit}".strip()


def mix_rows(mix: outcome.Mix) -> list[tuple[str, str]]:
    """Each result's title, and its value."""
    return [
        (outcome.TITLES[key], _figure(key, value, mix.spread.get(key), results.split(key)[1]))
        for key, value in mix.results.items()
    ]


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


def sweep_table(trials: Sequence[Trial], name: str) -> str:
    rows, notes = [[name, *_HEADS.values(), "status"]], []
    for given, status, found, messages in trials:
        value = INPUTS[name].rounded(given[name])
        cells = (_figure(key, found.get(key), found.get(f"spread_{key}")) for key in _HEADS)
        rows.append([value, *(cell * bool(found) for cell in cells), status])
        notes += [f"{value}: {message}" for message in messages]
    notes += ["± is half the range between the seeds. " + outcome.CAUTION]
    return "\n".join([*aligned(rows), "", *(textwrap.fill(note, 98) for note in notes)])
