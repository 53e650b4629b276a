"""*Choose for me*: the search for a mechanism and a drive, and its report."""

from __future__ import annotations

from typing import Any, Collection, Mapping

from ...solver import inputs
from ...solver.basics.findings import OK
from ...solver.drives import DRIVES
from ...solver.mechanisms import MECHANISMS
from ...solver.studies.recommending import SHOWN, Recommendation, recommended
from ..dialogs import progress_bar
from ..qt import tr


def chosen(values: Mapping[str, Any], free: Collection[str]) -> Recommendation:
    """`values` are all that are set, with those that wait for another mechanism or drive."""
    given = inputs.in_use(values)
    waiting = {name: value for name, value in values.items() if name not in given}
    with progress_bar(tr("Looking for the lightest machine that passes…")) as progress:
        return recommended({n: v for n, v in given.items() if n not in free}, progress, waiting)


def _named(given: Mapping[str, Any], mass: float | None) -> str:
    name = f"{tr(MECHANISMS[given['mechanism']].title)}, {tr(DRIVES[given['drive']].title)}"
    return name if mass is None else tr("{name}: {mass:.1f} kg", name=name, mass=mass)


def report(design: Recommendation) -> str:
    lead = (
        tr("This is the lightest machine that passes every check.")
        if design.status == OK
        else tr("No machine passes every check with these inputs. This one comes nearest.")
    )
    others = [
        f"{_named(each.given, each.mass_kg)}. {tr(each.reason)}"
        for each in design.runners_up[:SHOWN]
    ]
    head = _named(design.given, design.results["mass_kg"])
    return "\n".join([head, lead, *["", tr("Runners-up:")] * bool(others), *others])
