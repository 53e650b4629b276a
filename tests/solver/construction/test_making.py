"""What a workshop needs of the parts: fits, threads, welds, and sizes that can be bought."""

import math
import re

import numpy as np
import pytest
from support import PAIRS, SOME, finding, part, quick_or_thorough, solved

from TurbulaWorkbench.solver.geometry.outline import extents
from TurbulaWorkbench.solver.geometry.solid import Turned, matrix
from TurbulaWorkbench.solver.parts import connection as how
from TurbulaWorkbench.solver.parts import feature as ft
from TurbulaWorkbench.solver.parts.bill_of_materials import bill_of_materials

SIZED = [
    *((*pair, 2) for pair in SOME[::4]),
    *(pytest.param((*p, 2), marks=pytest.mark.lengthy) for p in SOME if p not in SOME[::4]),
    (*SOME[1], 50),
    *(pytest.param((*pair, 50), marks=pytest.mark.thorough) for pair in SOME if pair != SOME[1]),
]
#: ISO 261, coarse.
PITCHES = {3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 16: 2, 20: 2.5, 24: 3}


@pytest.fixture(params=SIZED, ids=str)
def design(request):
    mechanism, drive, litres = request.param
    return solved(mechanism=mechanism, drive=drive, volume=litres)


def of_kind(design, kind):
    return [c for c in design.assembly.connections if c.kind == kind]


def test_the_demo_machine_has_few_kinds_of_made_part():
    """As many as docs/parts.md says."""
    lines = bill_of_materials(solved(mechanism="driven-slider", drive="slotted-link").parts)
    made = [line.name for line in lines if line.made and line.parts[0].group != "Guard"]
    frame = [line.name for line in lines if line.made and line.parts[0].group == "Frame"]
    assert len(made) - len(frame) <= 23
    assert len(frame) <= 13
    assert not [name for name in made if name.startswith(("Bush", "Sprocket", "Pulley", "Hinge"))]


def test_what_no_stock_list_has_is_billed_as_made():
    design = solved(mechanism="driving-slider", sprocket_teeth=43, pin_diameter=50, volume=50)
    made = {line.item.name.split()[0] for line in bill_of_materials(design.parts) if line.made}
    assert {"Sprocket", "Pin"} <= made


@pytest.mark.thorough
def test_no_made_part_has_a_male_thread(design):
    threaded = [p for p in design.parts if any(f.form == ft.THREAD for f in p.item.features)]
    assert threaded
    assert [each.label for each in threaded if not each.item.designation] == []


def test_a_trunnion_s_blind_hole_has_three_pitches_for_the_tap(design):
    pins = [c for c in of_kind(design, how.SCREWED) if c.holder.feature.endswith(" tap")]
    pose = design.pose(0)
    for c in (c for c in pins if c.held.part.startswith("pin_")):
        thread, tap = (design.assembly.feature(place) for place in (c.held, c.holder))
        screw, holder = (pose.of(part(design, place.part)) for place in (c.held, c.holder))
        tip = screw @ (0, 0, thread.end, 1)
        floor = holder @ matrix(tap.at) @ (0, 0, tap.start, 1)
        assert math.dist(tip, floor) >= 3 * PITCHES[tap.size] - 0.2, c


def test_every_thread_engages_as_far_as_in_a_nut(design):
    pose = design.pose(0)
    for c in of_kind(design, how.SCREWED):
        first, second = (design.assembly.feature(place) for place in (c.held, c.holder))
        seen = np.linalg.solve(
            pose.of(part(design, c.holder.part)) @ matrix(second.at),
            pose.of(part(design, c.held.part)) @ matrix(first.at),
        )
        low, high = sorted((seen @ (0, 0, z, 1))[2] for z in (first.start, first.end))
        assert min(high, second.end) - max(low, second.start) >= 0.8 * first.size, c


def test_stock_is_cut_to_whole_hundredths(design):
    for line in bill_of_materials(design.parts):
        assert not re.search(r"\.\d{3}", line.name + line.stock), line.name


def test_every_bushed_joint_has_axial_play(design):
    running = of_kind(design, how.RUNNING)
    flanges = [c for c in running if "flange" in (c.held.feature, c.holder.feature)]
    # A roller pin has its play at its collar.
    flanges = [c for c in flanges if not c.holder.part.startswith(("motor", "roller_pin"))]
    assert len(flanges) >= 6
    assert min(c.play for c in flanges) >= 0.1


def test_a_hinge_pin_runs_in_bushes_only(design):
    for number in (1, 2):
        pin = f"hinge_{number}_pin"
        ends = [{c.held.part, c.holder.part} for c in of_kind(design, how.RUNNING)]
        bearing = {key for pair in ends if pin in pair for key in pair - {pin}}
        assert bearing == {f"hinge_{number}_bush_1", f"hinge_{number}_bush_2"}


@pytest.mark.thinned
@pytest.mark.parametrize("mechanism", ["base", "crank"])
def test_a_linkage_that_cannot_give_gets_its_play_or_a_warning(mechanism):
    design = solved(mechanism=mechanism)
    pin = part(design, "hinge_1_pin").item.feature("journal")
    bush = part(design, "hinge_1_bush_1").item.feature("bore")
    # A 6 mm f7 journal is at least 10 µm under its size.
    assert bush.size - pin.size + 0.010 >= design.results["play_needed_mm"] > 0.05
    assert finding(design, "tolerance").status == "ok"
    rough = solved(mechanism=mechanism, length_tolerance=0.5)
    assert finding(rough, "tolerance").status == "warning"


@pytest.mark.thinned
@pytest.mark.parametrize(
    ("bearing", "ring", "radius", "groove"), [("6000", 14.8, 0.3, 1.1), ("6204", 28.8, 1.0, 1.3)]
)
def test_a_shaft_suits_its_bearing_and_its_circlip(bearing, ring, radius, groove):
    design = solved(mechanism="driven-slider", drive="slotted-link", bearing=bearing)
    shaft = part(design, "driving_shaft").item
    (body,) = shaft.solid.adds
    assert [each[2] for each in body.rounded] == [radius]
    assert shaft.feature("groove").end - shaft.feature("groove").start == pytest.approx(groove)
    for each in design.parts:
        if each.item.name.startswith(("Shaft", "Spacer")):
            turned = [piece for piece in each.item.solid.adds if isinstance(piece, Turned)]
            assert max(2 * span[2] for span in turned[0].spans()) <= ring


def test_a_weld_is_8_mm_from_a_bearing_s_seat_at_least(design):
    shafts = [c.holder.part for c in of_kind(design, how.WELDED) if c.holder.feature == "spigot"]
    assert len(shafts) >= 2
    for item in (part(design, key).item for key in shafts):
        assert item.feature("bearing seat 1").start - item.feature("spigot").end >= 8 - 1e-9


@pytest.mark.sampled(3)
@pytest.mark.thorough
@pytest.mark.parametrize("material", ["steel", "stainless", "aluminium"])
@pytest.mark.parametrize(("mechanism", "drive"), SOME)
def test_only_metals_that_weld_together_are_welded(mechanism, drive, material):
    design = solved(
        mechanism=mechanism, drive=drive, container_material=material, frame_material="stainless"
    )
    for c in of_kind(design, how.WELDED):
        metals = {part(design, place.part).item.material.name for place in (c.held, c.holder)}
        assert len(metals) == 1 or metals == {"steel S235", "steel S355J2"}, c
        assert not any("C45" in name or "42Cr" in name for name in metals), c


@pytest.mark.thinned
@pytest.mark.sampled(3)
@pytest.mark.parametrize(("mechanism", "drive"), quick_or_thorough(PAIRS))
def test_automatic_dimensions_are_whole_tenths(mechanism, drive):
    inputs = solved(mechanism=mechanism, drive=drive).inputs
    lengths = ("_length", "_distance", "_offset", "_diameter", "_thickness", "cardan_angle")
    odd = {
        name: value
        for name, value in inputs.items()
        if name.endswith(lengths) and abs(10 * value - round(10 * value)) > 1e-9
    }
    assert odd == {}


def test_a_40_w_motor_has_the_shaft_of_its_frame():
    motor = part(solved(mechanism="driven-slider", motor_power=40), "motor").item.designation
    assert "Oriental Motor 5GV," in motor
    assert "shaft Ø18" in motor


def test_a_spring_is_ordered_by_its_rate():
    assert "N/mm" in part(solved(mechanism="driving-slider"), "spring_1").item.designation


@pytest.mark.parametrize(("mechanism", "drive"), SOME)
def test_a_tube_is_welded_only_on_one_as_wide(mechanism, drive):
    """On a wider one it would bend a thin face, which the frame's model leaves out."""
    assembly = solved(mechanism=mechanism, drive=drive).assembly
    joints = 0
    for seam in (each for each in assembly.connections if each.seam):
        brace, chord = (assembly.part(each.part) for each in (seam.held, seam.holder))
        if not all("hollow section" in each.item.stock for each in (brace, chord)):
            continue
        across = np.abs(np.cross(brace.seat[:3, 2], chord.seat[:3, 2]))
        widths = [
            2 * each.item.feature(f"{'xy'[np.abs(across @ each.seat[:3, :2]).argmax()]} high").start
            for each in (brace, chord)
        ]
        joints += 1
        assert widths[0] == widths[1], (brace.key, chord.key)
    assert joints >= 8


def test_no_keyway_breaks_into_a_relief_or_runs_out_from_under_its_hub(design):
    for spindle in design.assembly.spindles.values():
        item = design.assembly.part(spindle.shaft).item
        (body,) = item.solid.adds
        for keyway, cut in zip((f for f in item.features if f.form == ft.SLOT), item.solid.cuts):
            half = extents(cut.outline)[3] + 0.1
            ends = keyway.at.z - half, keyway.at.z + half
            radii = {outer for z0, z1, outer, _ in body.spans() if z0 < ends[1] and ends[0] < z1}
            assert radii == {keyway.end}
    for hub, key in ((c.held, c.holder) for c in of_kind(design, how.KEYED)):
        if hub.feature == "keyway" and not hub.part.startswith("motor"):
            wheel, flat = map(design.assembly.part, (hub.part, key.part))
            middle = (np.linalg.inv(wheel.seat) @ flat.seat)[2, 3]
            slot, half = wheel.item.feature("keyway"), extents(flat.item.solid.adds[0].outline)[3]
            assert slot.start + 1 - 1e-9 <= middle - half < middle + half <= slot.end - 1 + 1e-9
