"""Guard, lock, feet, emptying, jar and clamped lid: each finding, and a machine that fails it."""

import math

import numpy as np
import pytest
from support import MECHANISMS, SOME, finding, machines, part, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.parts.bill_of_materials import bill_of_materials
from TurbulaWorkbench.solver.standards.reach import reach_through
from TurbulaWorkbench.solver.studies.remedies import remedy

BENCH, FLOOR = list(turbula.PRESETS.values())[:2]
TWINS = {"twin-telescopic", "twin-hinged"}
DAILY = {"guard", "lock", "emptying", "jar", "lid", "anchoring"}


def test_the_presets_take_a_jar_and_a_clamped_lid():
    bench, floor = solved(**BENCH), solved(**FLOOR)
    assert (bench.inputs["vessel"], floor.inputs["lid"]) == ("jar", "clamped")
    assert (finding(bench, "jar").status, finding(floor, "lid").status) == ("ok", "ok")
    assert not [each for each in floor.parts if each.key.startswith("lid_screw")]


@pytest.mark.thorough
@pytest.mark.parametrize("litres", [0.25, 2, 20])
@machines(SOME, only=["welded"])
def test_a_new_machine_is_guarded_and_can_be_locked_and_emptied(
    mechanism, drive, construction, litres
):
    design = solved(mechanism=mechanism, drive=drive, construction=construction, volume=litres)
    assert [each.where for each in design.flagged if each.check in DAILY] == []
    assert {"guard", "lock", "emptying"} <= {each.check for each in design.findings}
    keys = {each.key for each in design.parts}
    assert {"drive_cover", "hood", "hood_latch", "interlock_switch", "hood_hinge_pin_2"} <= keys


def test_without_a_guard_there_is_a_warning_and_no_part_of_one():
    design = solved(guard="none")
    assert finding(design, "guard").status == "warning"
    assert "Guard" not in {each.group for each in design.parts}
    assert {"locking_pin", "hand_key"} <= {each.key for each in design.parts}


@pytest.mark.parametrize(
    ("shape", "distances"),
    [("slot", [2, 10, 20, 80, 100, 120]), ("round", [2, 5, 5, 20, 80, 120])],
)
def test_the_reach_distances_are_those_of_iso_13857(shape, distances):
    assert [reach_through(shape, size) for size in (4, 6, 8, 10, 12, 20)] == distances
    assert reach_through(shape, 8.1) == distances[3]


def test_a_guard_too_near_is_an_error_that_names_a_distance_that_does():
    given = {"volume": 0.25, "shaft_diameter": 40, "guard_distance": 10, "key_length": 100}
    found = finding(solved(**given), "guard")
    assert (found.status, found.parts) == ("error", ["drive_cover"])
    assert f"{found.limit:g} mm would do" in found.message
    assert finding(solved(**{**given, "guard_distance": found.limit}), "guard").status == "ok"


@pytest.mark.parametrize("given", [BENCH, FLOOR])
def test_every_hole_in_the_cover_is_filled_or_counts_as_an_opening(given):
    design = solved(**given)
    features = part(design, "drive_cover").item.features
    holes = [each.name for each in features if each.form in ("bore", "slot")]
    open_ = [name for name in holes if "rivet" not in name and not name.startswith("fixing hole")]
    counted = [each for each in design.assembly.openings if each.part == "drive_cover"]
    assert len(open_) == sum("under" not in each.name for each in counted)


def test_the_lock_s_torque_is_the_weight_s():
    """At a crawl and without friction, the motor gives just what holds the machine."""
    design = solved(mechanism="driven-slider", speed=0.01, friction=0)
    torques = [design.loads(360, place)["shaft_torque_nm"] for place in ("middle", "lid", "floor")]
    assert design.results["holding_torque_nm"] == pytest.approx(np.abs(torques).max(), rel=1e-3)


@pytest.mark.lengthy
def test_a_lock_and_a_hand_that_are_too_weak_are_flagged():
    design = solved(volume=30, charge_mass=200, shaft_diameter=15, speed=5, turning="hand")
    assert finding(design, "lock", "Locking pin").status != "ok"
    assert "inching" in finding(design, "lock", "Hand key").message


@pytest.mark.lengthy
def test_a_machine_too_heavy_for_a_hand_is_inched_and_braked():
    design, by_hand = solved(volume=50), solved(volume=50, turning="hand")
    assert (design.inputs["turning"], design.flagged) == ("inching", [])
    assert remedy(by_hand, finding(by_hand, "lock", "Hand key")) == {"turning": None}
    assert solved(volume=20).inputs["turning"] == "hand"
    # No key, and no hole for one in the guard or the shaft.
    assert "hand_key" not in {each.key for each in design.parts}
    assert len(by_hand.assembly.openings) - len(design.assembly.openings) == 2
    assert not [each.key for each in design.parts if "hand key" in each.item.note]
    motor, plain = (part(each, "motor").item for each in (design, by_hand))
    assert f"brake that holds {design.results['brake_torque_nm']:g} N·m" in motor.designation
    assert motor.solid.hulls[1].z0 < plain.solid.hulls[1].z0 - 50


def test_the_brake_holds_the_weight_and_a_tap_does_not_pass_the_pin():
    design = solved(mechanism="driven-slider", speed=0.01, friction=0, turning="inching")
    torques = [design.loads(360, place)["shaft_torque_nm"] for place in ("middle", "lid", "floor")]
    assert design.results["brake_torque_nm"] >= 1.5 * np.abs(torques).max() / 2
    design = solved(volume=50)
    hole = part(design, "driven_pulley").item.feature("lock hole 1")
    play = hole.size - part(design, "locking_pin").item.feature("shank").size
    mm_a_second = design.results["inching_speed_rpm"] * 2 * np.pi / 60 * np.hypot(*hole.at[:2])
    assert (play, mm_a_second) == pytest.approx((10, 20))


def test_a_motor_that_cannot_inch_it_is_an_error():
    found = finding(solved(volume=10, motor_power=6, turning="inching"), "lock", "Inching")
    assert (found.status, found.limit) == ("error", 6)


@pytest.mark.parametrize(("mechanism", "drive"), SOME)
def test_at_each_stop_a_hole_of_the_wheel_is_in_line_with_the_plate_s(mechanism, drive):
    design = solved(mechanism=mechanism, drive=drive)
    lock = design.machine.layout.lock
    stops, plate, pulley = lock.stops, part(design, lock.plate.key), part(design, lock.wheel)
    angles = [design.results[f"{pose}_angle_deg"] for pose in ("filling", "emptying")]
    assert [stop.shaft_angle for stop in stops[:2]] == angles
    assert len(stops) == 2 * len(design.assembly.chambers)
    for stop in stops:
        pose, hole = design.pose(stop.shaft_angle), plate.item.feature(f"{stop.name} hole").at
        x, y, *_ = np.linalg.solve(pose.of(pulley), pose.of(plate) @ (hole.x, hole.y, 0, 1))
        own = [each.at for each in pulley.item.features if each.name.startswith("lock hole")]
        assert min(math.hypot(x - at.x, y - at.y) for at in own) < 0.01


@pytest.mark.parametrize("litres", [0.25, 2, 20, 100])
def test_the_bin_holds_half_as_much_again_as_the_usual_charge(litres):
    results = solved(mechanism="driven-slider", volume=litres).results
    assert (
        math.prod(results[f"bin_{each}_mm"] for each in ("width", "depth", "height"))
        > 0.75e6 * litres
    )


def test_a_mouth_that_does_not_point_down_enough_is_flagged():
    """Long and slender, it hardly tilts."""
    design = solved(mechanism="driven-slider", fork_length=100, pin_distance=290)
    table, found = design.motion(360), finding(design, "emptying")
    steepest = math.degrees(math.asin(np.abs(table["pin1_z_mm"] - table["pin2_z_mm"]).max() / 290))
    assert (found.status, found.value) == ("warning", pytest.approx(steepest, abs=0.1))


def test_a_charge_that_overfills_the_bin_is_flagged():
    found = finding(solved(mechanism="driven-slider", volume=2, charge_mass=2.9), "emptying")
    assert (found.status, "needs a second" in found.message) == ("warning", True)


def test_feet_share_the_weight_and_anchors_grow_with_the_shaking():
    still = solved(speed=0.01)
    feet = [each for each in still.parts if each.key.startswith("rubber_foot")]
    weight = 9.81 * (still.results["mass_kg"] + still.inputs["charge_mass"])
    assert len(feet) * math.pi / 4 * still.machine.sizes.foot_diameter**2 * 0.5 > weight
    slow, fast = (solved(volume=50, speed=speed, mounting="anchors") for speed in (10, 42))
    sizes = [part(each, "anchor_1").item.feature("thread").size for each in (slow, fast)]
    assert sizes[0] < sizes[1]


@pytest.mark.lengthy
def test_screws_in_a_thin_base_that_cannot_hold_it_down_are_flagged():
    weak = {"shaft_diameter": 12, "pin_diameter": 6, "plate_thickness": 4, "mounting": "anchors"}
    assert finding(solved(speed=150, charge_mass=10, **weak), "anchoring").status != "ok"


@pytest.mark.sampled(3)
@pytest.mark.thinned
@pytest.mark.parametrize("mechanism", sorted(MECHANISMS.keys() - TWINS))
def test_every_single_container_can_be_a_jar(mechanism):
    design = solved(mechanism=mechanism, jar_diameter=110, jar_height=180)
    (hull,), cap = part(design, "jar").item.solid.hulls, part(design, "jar_cap").item.solid.hulls[0]
    assert (2 * hull.circles[0][2], hull.z1 - hull.z0 + cap.z1 - cap.z0) == (110, 180)
    assert (design.inputs["vessel"], "lid" in design.inputs) == ("jar", False)
    assert [f.message for f in design.flagged if f.check in {*DAILY, "clearance", "fatigue"}] == []
    assert [line.made for line in bill_of_materials(design.parts) if line.name == "Jar"] == [False]


@pytest.mark.parametrize("mechanism", sorted(TWINS))
@pytest.mark.parametrize("asked", [{"vessel": "jar"}, {"jar_height": 150}])
def test_twin_containers_refuse_a_jar_and_name_the_mechanisms_that_take_one(mechanism, asked):
    with pytest.raises(turbula.DesignError) as refusal:
        turbula.solve(mechanism=mechanism, **asked)
    named = {name for name in MECHANISMS if name in str(refusal.value).partition("jar. ")[2]}
    assert (refusal.value.name, named) == (*asked, MECHANISMS.keys() - TWINS)


def test_a_jar_by_its_volume_and_by_its_sizes_is_the_same():
    by_volume = solved(**BENCH)
    sizes = {name: by_volume.inputs[name] for name in ("jar_diameter", "jar_height")}
    by_sizes = solved(mechanism=BENCH["mechanism"], drive=BENCH["drive"], **sizes)
    assert 2 <= by_volume.results["volume_l"] == by_sizes.results["volume_l"] < 2.06


def test_what_does_not_go_with_the_vessel_is_said():
    assert finding(solved(vessel="jar", lid="clamped"), "unused-input").where == "lid"
    assert finding(solved(vessel="welded", jar_height=100), "unused-input").where == "jar_height"
    with pytest.raises(turbula.DesignError, match=r"container_diameter.*105 mm inside"):
        turbula.solve(jar_diameter=110, container_diameter=90)


def test_the_straps_hold_what_the_peak_acceleration_throws_at_them():
    design = solved(**BENCH)
    table = design.container_motion(720)
    thrown = -min(table[f"container_{end}_axial_g"].min() for end in ("lid", "floor"))
    mass = design.inputs["charge_mass"] + part(design, "jar").mass + part(design, "jar_cap").mass
    found = finding(design, "jar")
    assert found.limit == pytest.approx(1.5 * mass * 9.81 * thrown, rel=5e-3)
    assert found.value > found.limit
    smallest = [design.results[f"smallest_jar_{each}_mm"] for each in ("diameter", "height")]
    assert smallest[0] < 0.7 * design.inputs["jar_diameter"]
    assert "Ø{:g} × {:g} mm".format(*smallest) in found.message


@pytest.mark.lengthy
def test_straps_and_clamp_that_are_too_weak_are_flagged():
    heavy = {"container_diameter": 30, "container_length": 60, "charge_mass": 20, "pin_diameter": 6}
    assert finding(solved(**heavy, vessel="jar"), "jar").status == "error"
    assert (
        finding(solved(**heavy, lid="clamped", speed=200, shaft_diameter=10), "lid").status
        == "error"
    )
