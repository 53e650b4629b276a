"""Details that a fitter or a welder would stumble over."""

import math

import numpy as np
import pytest
from support import finding, machines, part, solved
from welding import weld_faults

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.basics.spatial import inverse, shift
from TurbulaWorkbench.solver.design import Design
from TurbulaWorkbench.solver.drafting import manufacturing, service
from TurbulaWorkbench.solver.geometry.within import in_metal
from TurbulaWorkbench.solver.parts.section import AllRound
from TurbulaWorkbench.solver.sizing.loaded import Loaded

DEMO = {"mechanism": "driven-slider", "drive": "slotted-link"}
#: ISO 7379's lengths of shoulder.
SHOULDERS = {10, 12, 16, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 120}


@pytest.mark.thinned(12)
@pytest.mark.sampled(6)
@machines(only=["welded"])
def test_every_fillet_has_its_land_and_its_relief(mechanism, drive, construction):
    assert weld_faults(solved(mechanism=mechanism, drive=drive, construction=construction)) == []


def test_a_fillet_without_them_is_found_out():
    design = turbula.solve(mechanism="horizontal-rocker")
    joined = design.assembly.connections
    for i, each in enumerate(joined):
        if each.held.part == "pivot_arm_cap_1" and each.seam:
            joined[i] = each._replace(seam=AllRound(2))
        if each.held.part == "foot_pad_1" and each.seam:
            joined[i] = each._replace(seam=each.seam._replace(throat=12))
    faults = " ".join(weld_faults(design))
    assert "pivot_arm_cap_1 on pivot_arm_1: they lie flush" in faults
    assert "foot_pad_1 on long_rail_1: a leg of 17.0 has" in faults


@pytest.mark.parametrize(("material", "standard"), [("aluminium", 10042), ("stainless", 5817)])
def test_welds_cite_the_standard_for_their_metal(material, standard):
    item = part(solved(container_material=material), "container").item
    assert f"ISO {standard}," in " ".join(manufacturing.joining(item))
    assert all(weld.size > 0 for weld in manufacturing.own_welds(item))


def test_a_bench_container_has_no_girth_weld_but_at_its_ends():
    item = part(solved(**DEMO, band_thickness=5), "container").item
    assert {weld.name for weld in item.welds} == {"bottom", "flange"}
    assert "turned from" in item.stock


@pytest.mark.parametrize("litres", [2, pytest.param(50, marks=pytest.mark.lengthy)])
def test_a_trunnion_and_its_weld_stand_on_the_band_s_full_thickness(litres):
    design = solved(mechanism="horizontal-rocker", volume=litres)
    tube, band = part(design, "container").item, design.inputs["band_thickness"]
    (weld,) = (c for c in design.assembly.connections if c.seam and "1_trunnion_1" in c.held.part)
    reach = weld.seam.shape.width / 2 + math.sqrt(2) * weld.seam.throat
    radius = design.inputs["container_diameter"] / 2 + band - 0.01
    assert in_metal(tube.solid, np.array([(radius, 0, z) for z in (-reach, 0, reach)])).all()


def test_the_lid_comes_off_with_a_twist_while_its_screws_stay_in():
    design = solved(**DEMO)
    lid, screws = part(design, "lid"), [p for p in design.parts if p.key.startswith("lid_screw")]
    head = screws[0].item.solid.adds[0].steps[0][1]
    rim = [(head * math.cos(a), head * math.sin(a), 0.5, 1) for a in np.arange(24) / 24 * math.tau]

    def covered(turn):
        """The share of the heads' rims that have the lid under them."""
        seats = (inverse(lid.seat @ shift(turn=turn)) @ each.seat for each in screws)
        points = np.concatenate([np.array(rim) @ seat.T for seat in seats])
        return in_metal(lid.item.solid, points[:, :3]).mean()

    assert covered(0) > 0.7
    assert min(covered(-turn) for turn in np.radians(np.arange(0, 15, 0.25))) == 0


def test_the_clearance_check_sees_a_buckle():
    design = turbula.solve(**DEMO, vessel="jar")
    assert finding(design, "clearance").status == "ok"
    buckle = part(design, "strap_buckle_1")
    buckle.seat = buckle.seat @ shift(y=40)
    found = finding(Design(Loaded.of(design.machine)), "clearance")
    assert (found.status, buckle.key in found.parts) == ("error", True)


@pytest.mark.parametrize("litres", [0.5, 5, 12, 30])
@pytest.mark.thinned(4)
def test_shoulder_screws_have_the_standard_s_lengths(litres):
    journal = part(solved(volume=litres), "pin_1_screw_1").item.feature("journal")
    assert journal.end - journal.start in SHOULDERS


def test_a_shoulder_screw_s_torque_spares_its_seat():
    """Ø6 on M5 leaves a ring of 6.8 mm² in 1.4301, whose yield strength is 210 MPa."""
    design = solved(**DEMO)
    force = service.torques(design.assembly)["pin_1_screw_1"] * 1e3 / (0.2 * 5)
    assert 210 < force / (math.pi / 4 * (5.8**2 - 5**2)) < 1.5 * 210
    assert finding(design, "seat-pressure").status == "ok"


@pytest.mark.lengthy
def test_a_pin_that_its_bush_would_undo_is_flagged():
    found = finding(solved(friction=0.5, pin_diameter=6, charge_mass=12), "seat-pressure")
    assert (found.status, found.limit) == ("warning", 1.5 * 210)
    assert found.parts[0].startswith("pin_")
