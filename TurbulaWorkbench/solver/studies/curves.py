"""What the plots show. The GUI and the report draw the same ones."""

from __future__ import annotations

from typing import Mapping, NamedTuple, Sequence

import numpy as np

from .. import results
from ..arrangement.turn import end_accelerations
from ..basics.findings import ERROR, JAM_ANGLE, WARNING, WEAR_ANGLE
from ..basics.spatial import Array, whole_turn
from ..basics.text import say
from ..design import Design
from ..inputs import INPUTS
from ..loads.dynamics import Dynamics
from .trials import Trial

#: Gaps above this, in mm, are plotted as this.
_WIDE = 15.0


class Curve(NamedTuple):
    label: str
    values: Array
    dashed: bool = False


class Band(NamedTuple):
    low: float
    high: float
    status: str
    label: str


class Plot(NamedTuple):
    title: str
    unit: str
    x: Array
    curves: list[Curve]
    bands: Sequence[Band] = ()
    x_title: str = say("Shaft angle")
    x_unit: str = "°"
    #: Names for the points of x, where those are choices.
    x_names: Sequence[str] = ()


def _closed(title: str, unit: str, curves: list[Curve], bands: Sequence[Band] = ()) -> Plot:
    """Over a whole turn, with its start repeated at 360°."""
    closed = [curve._replace(values=np.append(curve.values, curve.values[0])) for curve in curves]
    return Plot(title, unit, np.linspace(0, 360, len(closed[0].values)), closed, bands)


def turn_plots(design: Design, in_rpm: bool = False) -> dict[str, Plot]:
    machine, angles, table = design.machine, whole_turn(360), design.motion(360)
    mechanism, mean = machine.mechanism, machine.mean_speed
    speeds = [
        Curve(say("Driving shaft"), table["driving_speed_rad_s"]),
        Curve(say("Driven shaft"), table["driven_speed_rad_s"]),
    ]
    if np.ptp(speeds[0].values) > 1e-6 * mean:
        speeds += [
            Curve(say("Driving, without the drive"), np.full(360, mean), True),
            Curve(say("Driven, without the drive"), mean * mechanism.speed_ratio(angles), True),
        ]
    if in_rpm:
        speeds = [curve._replace(values=curve.values * 30 / np.pi) for curve in speeds]
    ends = zip(
        (say("At pin 1"), say("At pin 2")),
        end_accelerations(mechanism, machine.drive.clock, angles),
    )
    plots = {
        "speeds": _closed(say("Shaft speeds"), "rpm" if in_rpm else "rad/s", speeds),
        "accelerations": _closed(
            say("Accelerations of the ends"), "m/s²", [Curve(name, a * mean**2) for name, a in ends]
        ),
    }
    if design.pressures:
        bands = (
            Band(WEAR_ANGLE, JAM_ANGLE, WARNING, say("wears")),
            Band(JAM_ANGLE, 90.0, ERROR, say("may jam")),
        )
        curves = [Curve(each.where, each.degrees(angles)) for each in design.pressures]
        plots["pressure"] = _closed(say("Pressure angles"), "°", curves, bands)
    if mechanism.gives:
        given = mechanism.stroke_curve(mechanism.loop(angles))
        plots["stroke"] = _closed(
            say("Stroke"), "mm", [Curve(say("From the shortest"), given - given.min())]
        )
    limit = machine.sizes.clearance
    gaps = Curve(say("Least gap"), design.sweep.profile(limit + _WIDE)[1])
    plots["clearance"] = _closed(
        say("Clearance"), "mm", [gaps], [Band(0, limit, WARNING, say("too close"))]
    )
    places = say("Charge in the middle"), say("Charge at the lid"), say("Charge at the floor")
    torques = enumerate(zip(places, Dynamics(design.turn).shaft_torque / 1e3))
    plots["torque"] = _closed(
        say("Shaft torque"), "N·m", [Curve(n, v, i > 0) for i, (n, v) in torques]
    )
    return plots


def sweep_plot(
    name: str, trials: Sequence[Trial], key: str, titles: Mapping[str, str] = results.TITLES
) -> Plot:
    """One result over a sweep. A refused value leaves a gap."""
    entry, given = INPUTS[name], [trial.given[name] for trial in trials]
    values = np.array([trial.results.get(key, np.nan) for trial in trials], dtype=float)
    x = np.array(range(len(given)) if entry.choices else given, dtype=float)
    title, names = titles[key], given if entry.choices else ()
    return Plot(
        title,
        results.split(key)[1],
        x,
        [Curve(title, values)],
        (),
        entry.title,
        entry.kind.unit,
        names,
    )
