"""Chains of dimensions. Expected limits are summed here, from the standards' tables."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import PAIRS, finding, machines, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.basics.spatial import shift
from TurbulaWorkbench.solver.checks.stack_up import stack_up_finding
from TurbulaWorkbench.solver.geometry.solid import cylinder, solid
from TurbulaWorkbench.solver.parts import feature as ft
from TurbulaWorkbench.solver.parts.assembly import Assembly
from TurbulaWorkbench.solver.parts.connection import ABUTTING
from TurbulaWorkbench.solver.parts.part import Item, Place
from TurbulaWorkbench.solver.parts.unit import Unit
from TurbulaWorkbench.solver.stack_up.chains import chains
from TurbulaWorkbench.solver.standards import STEEL
from TurbulaWorkbench.solver.standards.general_tolerances import MACHINED, WELDED

DEMO = {"mechanism": "driven-slider", "drive": "slotted-link"}


def through(found, *keys):
    (chain,) = (each for each in found if set(keys) <= set(each.parts))
    return chain


@machines()
def test_every_chain_closes(mechanism, drive, construction):
    design = solved(mechanism=mechanism, drive=drive, construction=construction)
    assert [each.name for each in design.chains if each.shortfall] == []
    assert finding(design, "stack-up").status == "ok"
    chained = {key for each in design.chains for key in each.parts}
    assert {each.key for each in design.parts if each.item.shimming} <= chained
    for each in design.chains:
        spread, room = each.most - each.least, each.needs[1] - each.needs[0]
        assert spread - each.adjustment <= room + 1e-6, each.name


@pytest.mark.thorough
@settings(max_examples=8)
@given(st.sampled_from(PAIRS), st.sampled_from([0.25, 0.7, 5, 12, 35, 80]))
def test_so_they_do_at_any_size(pair, litres):
    design = solved(mechanism=pair[0], drive=pair[1], volume=litres)
    assert [each.name for each in design.chains if each.shortfall] == []


def test_the_span_over_the_trunnions():
    """Two lengths of 120 to 400 to ISO 2768-m, and two flanges that may be 0.2 thin."""
    chain = through(solved(**DEMO).chains, "pin_1_trunnion_1", "pin_1_trunnion_2", "pin_1_bush_2")
    assert (chain.least, chain.most) == pytest.approx((0.2 - 2 * 0.5, 0.2 + 2 * 0.5 + 2 * 0.2))
    assert chain.needs == (0.2, 0.4)
    assert {each.part.key for each in chain.adjusters} == {"pin_1_shims_1", "pin_1_shims_2"}


def test_that_span_fails_as_it_is_welded_and_without_shims():
    machine = turbula.solve(**DEMO).machine
    for each in machine.assembly.parts:
        if each.key.startswith(("pin_1_trunnion", "pin_1_shims")):
            as_welded = tuple(f._replace(after_welding=False) for f in each.item.features)
            fixed = {"shimming": None, "deviations": None, "features": as_welded}
            each.item = replace(each.item, **fixed)
    found = stack_up_finding(chains(machine))
    assert found.status == "error"
    assert {"pin_1_trunnion_1", "pin_1_trunnion_2", "driving_fork"} <= set(found.parts)
    # ISO 13920-B on the span; ISO 2768-m on the fork and on two plain rings; two flanges.
    assert found.value == pytest.approx(2 + 0.5 + 2 * 0.1 + 2 * 0.2 + 0.2 - 0.4)


def test_a_span_too_long_for_its_pins_shims_fails():
    found = finding(solved(container_diameter=450, volume=30, pin_diameter=6), "stack-up")
    assert (found.status, found.limit) == ("error", 0)
    assert found.value > 0
    assert "pin_diameter" in found.message


def test_a_new_part_that_closes_a_loop_is_covered():
    """A distance piece between the two plates, which the frame's weldments hold apart."""
    machine = turbula.solve(mechanism="base", drive="belt").machine
    wall, rear = map(machine.assembly.part, ("wall", "rear_plate"))
    start = wall.seat[2, 3] + wall.item.feature("back").start
    length = rear.seat[2, 3] - start
    unit = Unit()
    item = Item("Strut", solid(cylinder(5, 0, length)), STEEL, ft.ends(0, length))
    strut = unit.add("Strut", item, seat=shift(0, 40, start))
    unit.join(ABUTTING, strut["front"], Place("wall", "back"))
    unit.join(ABUTTING, strut["back"], Place("rear_plate", "front"))
    machine.assembly = Assembly("", machine.assembly, unit)
    chain = through(chains(machine), "strut")
    assert 120 < length <= 400
    assert chain.most - chain.least >= 2 * (0.5 + 2 + 1)
    assert any(each.kind == "drilling" for each in chain.adjusters)


def test_one_stack_of_shims_sets_one_chain():
    """Two feet must be level, and the shaft at its height. With one foot's shims fixed, one of the
    two cannot be had."""
    machine = turbula.solve(mechanism="base", drive="belt").machine
    stack = machine.assembly.part("rear_plate_shims_2")
    stack.item = replace(stack.item, shimming=None)
    assert sum(each.shortfall > 0 for each in chains(machine)) == 1


@pytest.mark.parametrize(
    ("table", "length", "off"),
    [(MACHINED, 6, 0.1), (MACHINED, 6.1, 0.2), (MACHINED, 400, 0.5), (WELDED, 167.8, 2)],
)
def test_general_tolerances(table, length, off):
    assert table.of(length) == off


def test_each_adjustment_is_a_step():
    design = solved(mechanism="base", drive="belt")
    titles = [step.title for step in design.assembly_steps]
    for step in design.assembly_steps:
        if step.parts[0].startswith(("pin_1_shims", "hinge_2_shims", "driven_shaft_shims")):
            assert "measure its end play" in step.title
    distance = f"{3**0.5 * design.results['fork_length_mm']:.2f} mm apart, within ±0.1"
    assert sum(distance in title for title in titles) == 1
    assert sum("in height" in title for title in titles) == 1
