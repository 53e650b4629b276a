"""What the runs of one machine show together, as programs see it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Mapping, NamedTuple, Optional, Sequence

import numpy as np

from ..arrangement.turn import Turn
from ..basics.errors import DesignError
from ..basics.findings import OK, Finding, grade
from ..basics.spatial import Array
from ..basics.text import joined, say
from ..design import Design, solve
from ..inputs import CONTAINER, INPUTS, LINKAGE, MACHINE
from ..loads.dynamics import Dynamics
from ..loads.inertia import charge_wrenches
from .case import FRAMES, Case
from .mixing_measures import Measured
from .validity import failed_checks

#: The index at which a charge counts as mixed.
MIXED = 0.9
CAUTION = say(
    "These figures compare machines and speeds. They do not predict a batch: the spheres are "
    "coarse, soft and free-flowing, and no real powder is."
)
TITLES: dict[str, str] = {
    "mixing_time_s": say("Time to an index of 0.9, along"),
    "mixing_time_radial_s": say("Time to an index of 0.9, across"),
    "mixing_axial_end": say("Index along, at the end"),
    "mixing_radial_end": say("Index across, at the end"),
    "free_flight_share": say("Share of the charge in free flight"),
    "collision_energy_first_j": say("Collision energy a turn, half at pin 1"),
    "collision_energy_second_j": say("Collision energy a turn, half at pin 2"),
    "collision_energy_ratio": say("Collision energy, pin 2 over pin 1"),
    "charge_power_w": say("Mean power into the charge"),
    "contact_loss_w": say("Mean power that the contacts lose"),
    "charge_force_max_n": say("Peak force on a container"),
    "charge_force_mean_n": say("Mean force that holds the charge up"),
    "shaft_torque_max_nm": say("Peak shaft torque, without friction"),
    "particles": say("Particles"),
    "particle_size_mm": say("Particle size"),
}
KEYS = tuple(TITLES)
TITLES.update({f"spread_{key}": say("Range between seeds") for key in KEYS})
#: One run: each container's case, and what was measured in it.
Run = Sequence["tuple[Case, Measured]"]
Figure = Optional[float]
_SHAPING = ("crank_length", "crank_offset", "cardan_angle", "chain_direction")
_SIZES: tuple[str, ...] = ("fork_length", "speed", "charge_mass")
_WELDED = ("container_diameter", "container_length")


class Charge(NamedTuple):
    """One container's spheres, in mm, about the middle of its inside with Z towards its floor."""

    #: (frames, spheres, 3). There are `FRAMES` to a turn, at equal times.
    places: Array
    diameters: Array
    colours: Array


@dataclass(repr=False)
class Mix:
    """Figures are the mean of the seeds, and `spread` is their range. `charges` are the first
    seed's. A time is None if a seed did not get so far."""

    given: dict[str, Any]
    inputs: dict[str, Any]
    settings: dict[str, Any]
    mixing_axial: list[float]
    mixing_radial: list[float]
    results: dict[str, Figure]
    spread: dict[str, Any]
    #: Columns with a row for each frame of a turn: `shaft_angle_deg`, and the means there.
    over_a_turn: dict[str, list[float]]
    findings: list[Finding]
    charges: list[Charge] = field(default_factory=list)

    def __repr__(self) -> str:
        return f"<Mix: {self.settings['turns']} turns, index {self.mixing_axial[-1]:.2f}>"

    def as_dict(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "charges"}

    @classmethod
    def from_dict(cls, values: Mapping[str, Any]) -> Mix:
        """From what JSON has made of one, without its spheres."""
        return cls(**{**values, "findings": list(map(Finding.from_dict, values["findings"]))})

    @property
    def period(self) -> float:
        """Seconds a turn."""
        return 60 / float(self.inputs["speed"])

    def differs(self, design: Design) -> str:
        """The first input by which a design moves or holds a charge otherwise, if any."""
        for name, value in design.inputs.items():
            # An input that is newer than the run had its default then.
            own = self.inputs.get(name, INPUTS[name].default)
            counts = INPUTS[name].group in (MACHINE, CONTAINER, LINKAGE)
            near = isinstance(own, (int, float)) and math.isclose(own, value, rel_tol=1e-6)
            if (counts or name in _SHAPING) and not (near or own == value):
                return name
        return ""

    def machine_inputs(self) -> dict[str, Any]:
        """What was given for its machine; and its sizes too, if this release would choose
        others."""
        given = dict(self.given)
        if self.differs(solve(**given)):
            sizes = _SIZES
            if self.inputs.get("vessel") != "jar":
                given.pop("volume", None)
                sizes += _WELDED
            given.update({name: self.inputs[name] for name in sizes if name in self.inputs})
        return given

    def require(self, design: Design) -> None:
        if name := self.differs(design):
            reason = say(
                "it was run for a machine whose {name} is {value}. That machine would do, or a "
                "new run of this one.",
                name=name,
                value=INPUTS[name].rounded(self.inputs[name]) if name in self.inputs else "—",
            )
            raise DesignError("mix", reason)


def time_to_mix(indices: Array, period: float) -> float:
    """Between the two turns round the first that gets there. Not a number if none does."""
    turn = int(np.argmax(indices >= MIXED))
    if indices[turn] < MIXED or not turn:
        return math.nan if indices[turn] < MIXED else 0.0
    return float(turn - (indices[turn] - MIXED) / (indices[turn] - indices[turn - 1])) * period


def _steady(case: Case, values: Array) -> Array:
    """(turns, frames, rows in each, …), without the first turn if there are more."""
    turns = case.settings.turns
    return np.asarray(values.reshape(turns, FRAMES, -1, *values.shape[1:])[int(turns > 1) :])


def _halves(run: Run) -> Array:
    """(frames, 2): the power of the impacts in each half; of twins, in each container."""
    each = [_steady(case, seen.impacts).mean(axis=(0, 2)) for case, seen in run]
    return np.asarray(each[0] if len(each) == 1 else np.sum(each, axis=2).T)


def _over_a_turn(run: Run) -> dict[str, Array]:
    halves, charge = _halves(run), run[0][0].design.machine.charge
    forces = [_steady(case, np.linalg.norm(seen.force, axis=1)) for case, seen in run]

    def total(name: str) -> Array:
        return np.sum([_steady(c, getattr(m, name)).mean(axis=(0, 2)) for c, m in run], axis=0)

    return {
        "free_flight_share": total("flying") / charge,
        "collision_power_first_w": halves[:, 0],
        "collision_power_second_w": halves[:, 1],
        "charge_power_w": total("power"),
        "contact_loss_w": total("loss"),
        "charge_force_max_n": np.max([each.max(axis=(0, 2)) for each in forces], axis=0),
    }


def _shaft_torque(run: Run) -> float:
    """The peak, in N·m: the machine's own, and the loose charge's in place of a rigid one's."""
    case = run[0][0]
    design, count = case.design, FRAMES * case.clock.windows
    times = (np.arange(count) + 0.5) * design.period / count
    turn = Turn(design.machine, design.angles_at(times))
    dynamics, charges = Dynamics(turn, ["middle"]), charge_wrenches(turn, "middle").items()
    rigid = sum((wrench * turn.twist(link)).sum(axis=-1) for link, wrench in charges)
    torque = (dynamics.shaft_torque - dynamics.lost - rigid) / 1e3
    for each, seen in run:
        turns = _steady(each, seen.power).reshape(-1, FRAMES * each.clock.windows)
        own = (np.arange(turns.shape[1]) + 0.5) * design.period / turns.shape[1]
        torque = torque + np.array([np.interp(times, own, row) for row in turns]) / turn.speed
    return float(np.abs(torque).max())


def _indices(run: Run, name: str) -> Array:
    counts = [len(case.spheres.masses) for case, _ in run]
    return np.asarray(np.average([getattr(seen, name) for _, seen in run], 0, counts))


def _figures(run: Run, curves: Mapping[str, Array]) -> dict[str, float]:
    spheres, period = run[0][0].spheres, run[0][0].design.period
    axial, radial = _indices(run, "axial"), _indices(run, "radial")
    first, second = period * _halves(run).mean(axis=0)
    return {
        "mixing_time_s": time_to_mix(axial, period),
        "mixing_time_radial_s": time_to_mix(radial, period),
        "mixing_axial_end": axial[-1],
        "mixing_radial_end": radial[-1],
        "free_flight_share": curves["free_flight_share"].mean(),
        "collision_energy_first_j": first,
        "collision_energy_second_j": second,
        "collision_energy_ratio": second / first if first else math.nan,
        "charge_power_w": curves["charge_power_w"].mean(),
        "contact_loss_w": curves["contact_loss_w"].mean(),
        "charge_force_max_n": curves["charge_force_max_n"].max(),
        "charge_force_mean_n": sum(_steady(case, seen.force[:, 2]).mean() for case, seen in run),
        "shaft_torque_max_nm": _shaft_torque(run),
        "particles": sum(len(case.spheres.masses) for case, _ in run),
        "particle_size_mm": 1e3 * spheres.diameters[spheres.kinds == 0].mean(),
    }


def _allowance(where: str, text: str, value: float, limit: float) -> Finding:
    status = grade(value, limit, math.inf)
    if status != OK:
        advice = say(
            "Few, coarse spheres overstate this. If it holds with 2000, size the machine for a "
            "charge_mass {times:.2g} times this one.",
            times=math.ceil(10 * value / limit) / 10,
        )
        text = joined([text, advice])
    return Finding("loose-charge", where, status, text, value, limit, 0.0, ["container"])


def _findings(design: Design, figures: Sequence[dict[str, float]]) -> list[Finding]:
    """Whether the machine was sized for what the worst seed did to it."""
    force, power = (
        max(f[key] for f in figures) for key in ("charge_force_max_n", "charge_power_w")
    )
    most_force, most_power = (design.results[f"loose_charge_{k}"] for k in ("force_n", "power_w"))
    pushed = say(
        "The loose charge presses with up to {force:.0f} N. The machine is sized for "
        "{limit:.0f} N.",
        force=force,
        limit=most_force,
    )
    taken = say(
        "The loose charge takes up to {power:.3g} W. The motor is sized for {limit:.3g} W of that.",
        power=power,
        limit=most_power,
    )
    return [
        _allowance(say("Container"), pushed, force, most_force),
        _allowance(say("Motor"), taken, power, most_power),
    ]


def _known(value: Any) -> Figure:
    return None if math.isnan(value) else float(value)


def outcome(runs: Sequence[Run]) -> Mix:
    """Of one run for each seed."""
    design, settings = runs[0][0][0].design, runs[0][0][0].settings
    curves = list(map(_over_a_turn, runs))
    figures = list(map(_figures, runs, curves))
    each = {key: np.array([own[key] for own in figures]) for key in KEYS}
    indices = {
        f"mixing_{name}": np.array([_indices(run, name) for run in runs])
        for name in ("axial", "radial")
    }
    spread = {key: _known(np.ptp(values)) for key, values in each.items()}
    spread.update({key: np.ptp(values, axis=0).tolist() for key, values in indices.items()})
    results = {key: _known(values.mean()) for key, values in each.items()}
    first, second = (each[f"collision_energy_{half}_j"].mean() for half in ("first", "second"))
    results["collision_energy_ratio"] = float(second / first) if first else None
    angles = np.degrees(design.angles_at((np.arange(FRAMES) + 0.5) * design.period / FRAMES))
    means = {key: np.mean([own[key] for own in curves], axis=0).tolist() for key in curves[0]}
    overlap = max(seen.overlap for run in runs for _, seen in run)
    return Mix(
        dict(design.given),
        dict(design.inputs),
        settings._asdict(),
        indices["mixing_axial"].mean(axis=0).tolist(),
        indices["mixing_radial"].mean(axis=0).tolist(),
        results,
        spread if len(runs) > 1 else {},
        {"shaft_angle_deg": angles.tolist(), **means},
        [*_findings(design, figures), *failed_checks(results, design.machine.charge, overlap)],
        [Charge(seen.places, 1e3 * case.spheres.diameters, seen.colours) for case, seen in runs[0]],
    )
