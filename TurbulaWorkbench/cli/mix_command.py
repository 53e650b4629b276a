"""`turbula mix`."""

from __future__ import annotations

import json
import sys
from dataclasses import replace
from typing import Any, Sequence

from ..export import mix_runs
from ..export.documents import mix_tables, tables
from ..solver import inputs
from ..solver.basics.errors import DesignError
from ..solver.basics.findings import OK, Finding
from ..solver.basics.progress import Countdown, rough_time
from ..solver.basics.text import say
from ..solver.design import solve
from ..solver.mechanisms import MECHANISMS
from ..solver.mixing.engine import find_engine
from ..solver.mixing.outcome import Mix
from ..solver.mixing.settings import SETTINGS
from ..solver.mixing.simulation import Plan, cases_in, seconds_for
from ..solver.mixing.sweeping import COMPARED, MixSweep, split
from .commands import FINE, Arguments, print_findings, print_trials, status_of, swept_values


def _announce(plans: Sequence[Plan]) -> Countdown:
    find_engine()
    runs = cases_in(plans)
    if runs:
        size = f"{len(runs[0].spheres.masses)} spheres, {runs[0].settings.turns} turns"
        print(
            f"Runs: {len(runs)}, of {size}. About {rough_time(seconds_for(plans))}.",
            file=sys.stderr,
        )
    return Countdown()


def _print(result: Mix, form: str | None, flagged: Sequence[Finding] = ()) -> None:
    result = replace(result, findings=[*flagged, *result.findings])
    if form == "json":
        print(json.dumps(result.as_dict(), indent=2))
    elif form == "csv":
        tables.write_rows(mix_tables.mixing_rows(result), sys.stdout)
        print_findings([each for each in result.findings if each.status != OK], sys.stderr)
    else:
        print(mix_tables.mix_summary(result))


def _sweep(arguments: Arguments, values: dict[str, Any]) -> int:
    entry = inputs.find(arguments.vary)
    over = swept_values(entry, arguments)
    if entry.name == "drive":
        mechanism = inputs.read({"mechanism": values.get("mechanism")})["mechanism"]
        over = [each for each in over if each in MECHANISMS[mechanism].drives]
    sweep = MixSweep(entry.name, over, values)
    trials = sweep.run(_announce(sweep.plans))
    if arguments.form:
        print_trials(trials, [entry.name], list(COMPARED), arguments.form)
    else:
        print(mix_tables.sweep_table(trials, entry.name))
    return FINE


def _refuse_together(arguments: Arguments, values: dict[str, Any]) -> None:
    if arguments.load and (values or arguments.vary or arguments.output or arguments.input_only):
        raise DesignError(
            "--load", say("a kept run has its own inputs. --load DIR with no others would do.")
        )
    if arguments.vary and (arguments.output or arguments.input_only):
        raise DesignError("--vary", say("a sweep keeps no files. Leave out -o, or run one value."))
    if arguments.input_only and not arguments.output:
        raise DesignError("--input-only", say("it needs a folder. -o run would do."))
    if not arguments.vary and (arguments.start or arguments.stop):
        raise DesignError("--vary", say("a range needs an input to vary. speed would do."))


def _refuse_to_replace(arguments: Arguments) -> None:
    for path in mix_runs.foreign_files(arguments.output) if arguments.output else ():
        reason = say("{path} would be replaced. Another folder would do.", path=path)
        raise DesignError("--output", reason)


def mix(arguments: Arguments) -> int:
    values = {n: v for n, v in vars(arguments).items() if n in inputs.INPUTS or n in SETTINGS}
    _refuse_together(arguments, values)
    if arguments.load:
        _print(mix_runs.load_mix(arguments.load), arguments.form)
        return FINE
    if arguments.vary:
        return _sweep(arguments, values)
    _refuse_to_replace(arguments)
    given, wanted = split(values)
    design = solve(**given)
    if arguments.input_only:
        print_findings(design.flagged, sys.stderr)
        for path in mix_runs.export_mix_input(design, arguments.output, **wanted._asdict()):
            print(f"Wrote {path}. In its folder: mpirun -np 4 lmp -in {path.name} -log none")
    else:
        plan = mix_runs.planned(design, wanted._asdict())
        try:
            result = mix_runs.run_plan(plan, arguments.output, _announce([plan]))
        except mix_runs.NotKept as error:
            _print(error.mix, arguments.form, design.flagged)
            raise
        _print(result, arguments.form, design.flagged)
    return status_of(design.findings)
