"""Sizing gives the lightest machine, whatever its path. The duties are drawn from fixed seeds."""

import random

import pytest
from support import PAIRS, solved

from TurbulaWorkbench.solver.basics.errors import DesignError
from TurbulaWorkbench.solver.design import Design
from TurbulaWorkbench.solver.sizing.builder import Builder
from TurbulaWorkbench.solver.sizing.loaded import Loaded
from TurbulaWorkbench.solver.sizing.runaway import settled
from TurbulaWorkbench.solver.standards import PINS

#: A crank never passes, and the hinged ones do not at these speeds.
USUAL = [pair for pair in PAIRS if pair[0] not in ("crank", "twin-hinged", "hinged-link")]
SEEDS = [1, *(pytest.param(seed, marks=pytest.mark.thorough) for seed in (0, *range(2, 8)))]


def duty(seed):
    draw = random.Random(seed)
    (mechanism, drive), litres = draw.choice(USUAL), round(2 ** draw.uniform(1.5, 5.5), 1)
    return {
        "mechanism": mechanism,
        "drive": drive,
        "volume": litres,
        "charge_mass": round(litres * draw.uniform(0.4, 1.0), 2),
        "fill": 0.5,
        "speed": round(45 * draw.uniform(0.7, 1.1) * min(1, 2 / litres) ** 0.3),
    }


def steps_down(design):
    """Each size that is an input, at the next smaller value that sizing could choose. The steps
    are found from the tables' side: by asking for less and less of it."""
    asked, builder = Loaded.of(design.machine).requirements(), Builder(design.given)
    builder.fork = design.inputs["fork_length"]
    # The plates are at least as thick as the screws of this shaft's housings need.
    shaft = {"shaft_diameter": design.inputs["shaft_diameter"]}
    for name in sorted(asked.keys() & design.inputs.keys() - {"clearance"}):
        now = design.inputs[name]
        if isinstance(now, str):
            continue
        for share in range(97, 40, -3):
            sizes = builder.sizes(asked.but(**{**shaft, name: now * share / 100}))
            own = design.machine.construction.sized(sizes, design.machine.container)
            value = own.get(name) or getattr(sizes, name, now)
            if value < now:
                yield name, value
                break


@pytest.mark.sampled(4)
@pytest.mark.parametrize("seed", SEEDS)
def test_no_size_that_passes_one_step_smaller_is_left_larger(seed):
    assert_no_smaller_size_passes(solved(**duty(seed)))


def assert_no_smaller_size_passes(design):
    for name, value in steps_down(design):
        try:
            other = Design(*settled({**design.given, name: value}, explained=False))
        except DesignError:
            continue
        lighter = other.results["mass_kg"] < design.results["mass_kg"]
        assert len(other.flagged) > len(design.flagged) or not lighter, (name, value)


def test_the_steps_are_those_of_the_tables():
    design = solved(volume=5)
    pin = design.inputs["pin_diameter"]
    assert dict(steps_down(design))["pin_diameter"] == PINS[PINS.index(pin) - 1]


def assert_no_heavier(lighter, given):
    assert solved(**lighter).results["mass_kg"] <= 1.05 * solved(**given).results["mass_kg"], (
        lighter
    )


@pytest.mark.sampled(4)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_lighter_duty_is_never_much_heavier(seed):
    given, draw = duty(seed), random.Random(-seed)
    for names in (["charge_mass"], ["speed"], ["volume", "charge_mass"]):
        share = draw.uniform(0.75, 0.98)
        assert_no_heavier({**given, **{name: share * given[name] for name in names}}, given)


@pytest.mark.lengthy
def test_eight_litres_weigh_no_more_than_ten():
    given = {"mechanism": "driven-slider", "drive": "slotted-link", "volume": 10}
    assert_no_heavier({**given, "volume": 8}, given)
    assert_no_smaller_size_passes(solved(**{**given, "volume": 8}))
