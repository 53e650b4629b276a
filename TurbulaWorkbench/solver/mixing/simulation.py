"""From designs to what their charges do, on all cores."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Sequence

from ..basics.cores import core_count
from ..basics.progress import Progress
from ..design import Design
from .case import Case, cases_of
from .engine import find_engine, run_all
from .mixing_measures import measure
from .outcome import Mix, outcome
from .records import windows_done
from .script import write_input
from .settings import Settings

#: The cases of one machine, by seed and by container.
Plan = Sequence[Sequence[Case]]


def plan_of(design: Design, settings: Settings) -> Plan:
    return [cases_of(design, settings, settings.seed + n) for n in range(settings.seeds)]


def cases_in(plans: Sequence[Plan]) -> list[Case]:
    return [case for plan in plans for run in plan for case in run]


def seconds_for(plans: Sequence[Plan]) -> float:
    """Roughly, on this computer's cores."""
    cases = cases_in(plans)
    ranks = cases[0].settings.ranks
    rounds = math.ceil(len(cases) / max(core_count() // ranks, 1))
    return rounds * sum(case.seconds for case in cases) / len(cases) / min(ranks, core_count())


def simulate(plans: Sequence[Plan], scratch: Path, progress: Progress = None) -> list[Mix]:
    """Each case is run in a numbered folder, from 0, and its files are left there."""
    engine, cases = find_engine(), cases_in(plans)
    folders = {case: scratch / str(n) for n, case in enumerate(cases)}
    for case, folder in folders.items():
        write_input(case, folder)

    def report() -> None:
        done = sum(
            windows_done(folder) * case.clock.steps_a_window / case.steps * case.work
            for case, folder in folders.items()
        )
        if progress:
            progress(round(980 * done / sum(case.work for case in cases)), 1000)

    run_all(engine, list(folders.values()), cases[0].settings.ranks, report)
    mixes = []
    for plan in plans:
        mixes.append(outcome([[(c, measure(c, folders[c])) for c in run] for run in plan]))
        report()
    if progress:
        progress(1000, 1000)
    return mixes
