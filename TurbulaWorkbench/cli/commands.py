"""What each command of `turbula` does. Each gives its exit status."""

from __future__ import annotations

import argparse
import json
import sys
from pathlib import Path
from typing import Any, Iterable, Sequence, TextIO

from ..export.documents import tables, terminal
from ..export.files import replacing
from ..export.mix_runs import load_mix
from ..export.pictures.plots import Chart
from ..solver import inputs, results, studies
from ..solver.basics.errors import DesignError
from ..solver.basics.findings import ERROR, Finding, worst
from ..solver.basics.progress import show_on_terminal
from ..solver.basics.text import say
from ..solver.design import Design
from ..solver.design import solve as solve_design
from ..solver.studies import even_ends, recommending, remedies
from ..solver.studies.curves import sweep_plot
from . import install as installer
from .launch import build_pack, run_job, show_document

FINE, FLAGGED, REFUSED = 0, 1, 2
Arguments = argparse.Namespace


def _given(arguments: Arguments) -> dict[str, Any]:
    return {name: value for name, value in vars(arguments).items() if name in inputs.INPUTS}


def _design(arguments: Arguments) -> Design:
    """What `--fix` does goes to standard error, so that JSON stays JSON."""
    design = solve_design(**_given(arguments))
    if not (getattr(arguments, "fix", False) and design.flagged):
        return design
    edits = remedies.remedies(design, show_on_terminal)
    if not edits:
        print("Nothing that was tried fixes it without making something worse.", file=sys.stderr)
        return design
    fixed = solve_design(**{**design.given, **edits})
    lines = remedies.described(design, edits).splitlines()
    flags = f"Its flags are now: {tables.as_flags(fixed.given)}\n"
    print("\n  ".join(["Fixed:", *lines, flags]), file=sys.stderr)
    return fixed


def status_of(findings: Iterable[Finding]) -> int:
    return FLAGGED if worst(findings) == ERROR else FINE


def print_findings(findings: Sequence[Finding], stream: TextIO) -> None:
    for line in tables.finding_lines(findings):
        print(line, file=stream)


def _listed(design: Design, arguments: Arguments, more: Sequence[Finding] = ()) -> str:
    """What is piped stays a plain and complete list."""
    findings = [*design.findings, *more]
    if sys.stdout.isatty():
        offered = not getattr(arguments, "fix", True) and remedies.fixable(design)
        return "\n".join(terminal.digest_lines(findings, arguments.all, offered))
    return "\n".join(["Findings", *tables.finding_lines(findings)])


def _print_design(design: Design, arguments: Arguments) -> int:
    if arguments.json:
        print(json.dumps(design.as_dict(), indent=2))
    elif sys.stdout.isatty():
        figures = tables.figure_lines(design) if arguments.all else terminal.design_lines(design)
        print("\n".join([*figures, "", _listed(design, arguments)]))
    else:
        print(tables.summary(design))
    return status_of(design.findings)


def solve(arguments: Arguments) -> int:
    return _print_design(_design(arguments), arguments)


def columns(arguments: Arguments) -> int:
    """The table goes to standard output, so warnings and errors go to standard error."""
    steps, design = inputs.STEPS.read(arguments.steps), solve_design(**_given(arguments))
    options = {"charge_place": arguments.charge_place} if "charge_place" in arguments else {}
    tables.write_columns(getattr(design, arguments.table)(steps, **options), sys.stdout)
    notes = [f for f in design.findings if options and f.check == "reactions"]
    print_findings(design.flagged + notes, sys.stderr)
    return status_of(design.findings)


def build(arguments: Arguments) -> int:
    angle, design = inputs.SHAFT_ANGLE.read(arguments.shaft_angle), _design(arguments)
    folder = Path(arguments.output).expanduser().resolve()
    if folder.exists() and not folder.is_dir():
        raise DesignError("--output", f"{folder} is a file. A folder, new or old, would do.")
    run = arguments.mix and load_mix(arguments.mix)
    if run:
        run.require(design)
    print(_listed(design, arguments), flush=True)
    job = {"inputs": design.given, "shaft_angle": angle, "stl": arguments.stl}
    job["drawings"] = not arguments.no_drawings
    job["mix"] = run and run.as_dict()
    written = build_pack(job, folder, arguments.freecad)
    print(f"Wrote {len(written)} files to {folder}", flush=True)
    if arguments.open:
        show_document(folder / "machine.FCStd", arguments.freecad)
    return status_of(design.findings)


def check(arguments: Arguments) -> int:
    steps, design = inputs.STEPS.read(arguments.steps), _design(arguments)
    found = run_job("check", {"inputs": design.given, "steps": steps}, arguments.freecad)
    more = [Finding.from_dict(each) for each in found]
    print(_listed(design, arguments, more))
    return status_of([*design.findings, *more])


def print_trials(trials: list[studies.Trial], names: list[str], keys: list[str], form: str) -> int:
    if form == "json":
        print(json.dumps([trial._asdict() for trial in trials], indent=2))
    elif form == "csv":
        tables.write_rows(tables.trial_rows(trials, names, keys), sys.stdout)
    else:
        print(tables.trial_table(trials, names, keys))
    return FINE


def compare(arguments: Arguments) -> int:
    trials = studies.compare(progress=show_on_terminal, **_given(arguments))
    return print_trials(trials, ["mechanism", "drive"], list(studies.COMPARED), arguments.form)


def swept_values(entry: inputs.Input, arguments: Arguments) -> Sequence[Any]:
    ends = (arguments.start, arguments.stop)
    if None in ends and not entry.choices:
        reason = say(
            "a sweep needs --from and --to. {start} and {stop} would do.",
            start=entry.show(entry.example),
            stop=entry.show(entry.stock[-1] if entry.stock else min(2 * entry.example, entry.high)),
        )
        raise DesignError(entry.name, reason)
    return entry.choices if None in ends else studies.spaced(entry.name, *ends, arguments.points)


def sweep(arguments: Arguments) -> int:
    entry = inputs.find(arguments.vary)
    over = swept_values(entry, arguments)
    named = inputs.Input("result", "", "", "", choices=tuple(results.TITLES))
    keys = [named.read(key) for key in arguments.result or studies.COMPARED]
    trials = studies.sweep(entry.name, over, progress=show_on_terminal, **_given(arguments))
    if arguments.plot:
        plot = sweep_plot(entry.name, trials, keys[0] if arguments.result else "acceleration_ratio")
        with replacing(arguments.plot) as scratch:
            scratch.write_text(Chart(plot, 720, 400).svg(), encoding="utf-8")
    return print_trials(trials, [entry.name], keys, arguments.form)


def _print_how_to_build(design: Design) -> None:
    print(f"\nTo build it\n  turbula build {tables.as_flags(design.given)} -o DIR")


def recommend(arguments: Arguments) -> int:
    design = recommending.recommend(progress=show_on_terminal, **_given(arguments))
    status = _print_design(design, arguments)
    if not arguments.json:
        brief = sys.stdout.isatty() and not arguments.all
        others = design.runners_up[: recommending.SHOWN] if brief else design.runners_up
        rows = [
            (
                each.given["mechanism"],
                each.given["drive"],
                "" if each.mass_kg is None else f"{each.mass_kg:.1f} kg",
                each.status,
                each.reason,
            )
            for each in others
        ]
        if rows:
            print("\n  ".join(["\nRunners-up", *tables.aligned(rows)]))
        _print_how_to_build(design)
    return status


def balance(arguments: Arguments) -> int:
    design = even_ends.balance(progress=show_on_terminal, **_given(arguments))
    status = _print_design(design, arguments)
    if not arguments.json:
        _print_how_to_build(design)
    return status


def _mod_folder(arguments: Arguments) -> Path:
    return Path(arguments.mod or run_job("mod_folder", {}, arguments.freecad)).expanduser()


def install(arguments: Arguments) -> int:
    target = installer.install(_mod_folder(arguments))
    print(f"Installed in {target}. Start FreeCAD anew, and choose the Turbula workbench.")
    return FINE


def uninstall(arguments: Arguments) -> int:
    mod = _mod_folder(arguments)
    removed = installer.uninstall(mod)
    print(f"Removed {removed}." if removed else f"It is not installed in {mod}.")
    return FINE
