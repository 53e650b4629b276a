"""Makes tests/data/loose-charge.csv: the runs that the allowance for a loose charge is fitted to.

    .venv/bin/python -m scripts.loose_charge

It takes about ten minutes on two cores. docs/mixing.md gives the method.
"""

from __future__ import annotations

import csv
from itertools import cycle, product
from pathlib import Path
from typing import Any, Iterator

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.basics.processes import temporary_folder
from TurbulaWorkbench.solver.mechanisms import MECHANISMS
from TurbulaWorkbench.solver.mixing import settings
from TurbulaWorkbench.solver.mixing.simulation import plan_of, simulate

TABLE = Path(__file__).resolve().parent.parent / "tests" / "data" / "loose-charge.csv"
HELD = ("fork_length", "container_diameter", "container_length")
_KEYS = ("charge_force_max_n", "charge_power_w")


def machines() -> Iterator[dict[str, Any]]:
    """Every mechanism at three speeds and two fills. Sizes, drives and fills go round."""
    volumes, fills = cycle((0.25, 2, 50, 10, 2)), cycle((0.15, 0.5, 0.3, 0.7, 0.5, 0.3, 0.5))
    for name, kind in MECHANISMS.items():
        for (pace, _), drive in zip(product((0.6, 1.0, 1.6), range(2)), cycle(kind.drives)):
            usual = turbula.solve(mechanism=name, drive=drive, volume=next(volumes)).inputs
            given = {"mechanism": name, "drive": drive, **{key: usual[key] for key in HELD}}
            yield {**given, "speed": round(pace * usual["speed"], 1), "fill": next(fills)}


def main() -> None:
    wanted, rows = settings.read({"turns": 3, "particles": 600, "seeds": 1}), list(machines())
    with temporary_folder() as scratch:
        mixes = simulate([plan_of(turbula.solve(**row), wanted) for row in rows], scratch)
    with open(TABLE, "w", newline="", encoding="ascii") as stream:
        table = csv.writer(stream, lineterminator="\n")
        table.writerow([*rows[0], *_KEYS])
        for row, mix in zip(rows, mixes):
            table.writerow([*row.values(), *(f"{mix.results[key]:.4g}" for key in _KEYS)])


if __name__ == "__main__":
    main()
