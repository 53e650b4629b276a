"""A kit: what it is made of, what it weighs, and what it refuses."""

import math
import re

import numpy as np
import pytest
from support import KIT, finding, part, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.construction.kit import printability
from TurbulaWorkbench.solver.construction.kit.printed import lying, teardrop
from TurbulaWorkbench.solver.drafting import maker_lists
from TurbulaWorkbench.solver.geometry import outline as ol
from TurbulaWorkbench.solver.geometry.solid import Prism, Solid
from TurbulaWorkbench.solver.parts import connection as how
from TurbulaWorkbench.solver.parts.bill_of_materials import bill_of_materials
from TurbulaWorkbench.solver.results.verdict import digest
from TurbulaWorkbench.solver.structure.preload import preloads

ROCKER = {"construction": "kit", "mechanism": "vertical-rocker", "drive": "belt", "volume": 1}
BOTH = pytest.mark.parametrize("given", [KIT, pytest.param(ROCKER, marks=pytest.mark.lengthy)])


def test_it_is_light_and_has_few_parts():
    design = solved(**KIT)
    lines = bill_of_materials(design.parts)
    assert design.flagged == []
    assert design.results["mass_kg"] <= 15
    assert design.results["filament_mass_kg"] <= 3
    assert sum(bool(line.item.printed) for line in lines) <= 12
    assert len(lines) + len(design.assembly.sundries) <= 60
    assert design.inputs["mounting"] == "feet"


@BOTH
def test_every_part_is_bought_sawn_or_printed(given):
    design = solved(**given)
    made = [line.item for line in bill_of_materials(design.parts) if line.made]
    assert [each.name for each in made if not (each.printed or each.sawn)] == []
    assert [each.name for each in made for f in each.features if f.fit or f.reamed] == []
    assert how.WELDED not in {each.kind for each in design.assembly.connections}


@BOTH
def test_no_screw_goes_into_plastic_or_clamps_it(given):
    assembly = solved(**given).assembly
    screwed = [c for c in assembly.connections if c.kind in (how.SCREWED, how.BOLTED)]
    touched = {assembly.part(place.part) for c in screwed for place in (c.held, c.holder)}
    assert len(screwed) > 100
    assert [p.key for p in touched if p.item.material.soft and p.item.kind != "foot"] == []
    assert max(each.torque for each in preloads(assembly) if "pin_" in each.screw.key) <= 8


def test_its_life_is_2000_hours_and_the_verdict_says_so():
    design = solved(**KIT)
    assert design.inputs["bearing_life"] == 2000
    assert re.search(r"sized for 2\s?000 h", digest(design.findings).verdict)
    assert "sized for" not in digest(solved().findings).verdict


def test_a_plastic_s_strength_follows_the_published_curve():
    """0.1 of 35 MPa at two million cycles, with a slope of 5.5; and 31/35 of that across layers."""
    design = solved(**KIT)
    greatest = 3.5 * (2e6 / (4 * 60 * design.inputs["speed"] * 2000)) ** (1 / 5.5)
    sites = [each for each in design.durability.sites if each.parts == ("driving_fork",)]
    along, across = (
        max(each.strength for each in sites if ("layers" in each.name) == between)
        for between in (False, True)
    )
    assert 0.9 * 2 * greatest < along <= 2 * greatest
    assert 0.6 * 2 * greatest * 31 / 35 < across <= 2 * greatest * 31 / 35


@pytest.mark.parametrize(
    ("given", "name", "good"),
    [
        ({"mechanism": "base"}, "mechanism", "driven-slider, vertical-rocker"),
        ({"drive": "cardan"}, "drive", "direct, belt"),
        ({"vessel": "welded"}, "vessel", "jar"),
        ({"volume": 8}, "volume", "5 l"),
        ({"jar_diameter": 40, "jar_height": 60}, "volume", "0.25 l"),
        ({"pin_diameter": 6}, "pin_diameter", "8 mm"),
        ({"fork_thickness": 20}, "fork_thickness", "32 mm would do"),
    ],
)
def test_anything_else_is_refused_with_what_would_do(given, name, good):
    with pytest.raises(turbula.DesignError, match=good) as refusal:
        turbula.solve(construction="kit", **given)
    assert refusal.value.name == name


@pytest.mark.thinned(6)
@pytest.mark.parametrize(
    ("given", "check", "words"),
    [
        ({"printer_bed": 200}, "print", "printer_bed of 240 mm would do"),
        ({"cheek_thickness": 12}, "fatigue", "cheek_thickness"),
        ({"fork_thickness": 32, "print_material": "petg", "speed": 50}, "fatigue", "layers"),
        ({"speed": 100}, "motor-shaft", "Lower the speed"),
        ({"pin_diameter": 8, "charge_mass": 25, "speed": 20}, "bush-wear", "edge pressure"),
        (
            {"pin_diameter": 8, "bearing_life": 1e6, "charge_mass": 8},
            "bearing-life",
            "pin_diameter",
        ),
        ({"key_length": 20}, "unused-input", "where construction is kit"),
    ],
)
def test_each_check_can_fail(given, check, words):
    flagged = solved(**{**KIT, **given}).flagged
    assert any(each.check == check and words in each.message for each in flagged)


BLOCK = Prism(ol.square(60), 0, 40)


@pytest.mark.parametrize(
    ("shape", "span"),
    [
        (Solid((BLOCK,), (Prism(ol.circle(15), -30, 30, at=lying(z=20)),)), 30 / math.sqrt(2)),
        (Solid((BLOCK,), (Prism(teardrop(30), -30, 30, at=lying(z=20)),)), 30 * 2**0.5 - 30.8),
        (Solid((BLOCK,), (Prism(ol.square(20), 0, 10),)), 20),
        (Solid((BLOCK, Prism(ol.square(80), 40, 50))), math.inf),
        (Solid((BLOCK, Prism(ol.square(50), 40, 50))), 0),
    ],
    ids=["round", "roofed", "pocket", "ledge", "step"],
)
def test_what_would_need_support_is_found(shape, span):
    assert printability.overhang(shape) == pytest.approx(span, rel=0.08)


def test_holes_are_printed_wider_by_the_allowance():
    fork = part(solved(**KIT), "driving_fork").item
    for drawn, opened in zip(fork.solid.cuts, maker_lists.as_printed(fork, 0.3).cuts):
        before, after = (np.reshape(ol.extents(each.outline), (2, 2)) for each in (drawn, opened))
        assert np.ptp(after[:, 0]) - np.ptp(before[:, 0]) == pytest.approx(0.3)
        assert after[:, 0].sum() == pytest.approx(0, abs=1e-9)


def test_the_shims_take_up_a_printer_s_errors():
    """±0.5 on the cage and on the fork, and two nuts of ±0.2; two bearings may be 0.12 narrow."""
    design = solved(**KIT)
    (chain,) = (each for each in design.chains if "pin_1_shims_1" in each.parts)
    assert (chain.least, chain.most) == pytest.approx((-1.4, 1.4 + 0.24))
    assert finding(design, "stack-up").status == "ok"


def test_the_shopping_list_has_all_that_is_not_printed():
    design = solved(**KIT)
    bought = maker_lists.shopping_list(design.assembly, design.results["filament_mass_kg"])
    for each in (p for p in design.parts if not (p.item.printed or p.item.included)):
        name = each.item.sawn[0] if each.item.sawn else each.item.designation
        assert any(name in row.what for row in bought), each.key
    (profile,) = (row for row in bought if row.what.startswith("T-slot"))
    lengths = [p.item.sawn[1] for p in design.parts if p.item.designation.startswith("T-slot")]
    assert 0 < float(profile.quantity.split()[0]) - sum(lengths) <= 5 * len(lengths) + 10


@pytest.mark.lengthy
def test_recommend_keeps_to_what_a_kit_can_be():
    design = turbula.recommend(construction="kit", volume=1)
    assert (design.status, design.inputs["construction"]) == ("ok", "kit")


def test_a_setting_comes_after_the_screws_that_it_tightens():
    design = solved(**KIT)
    for words, members in (
        ("Square the frame", {"beam_1", "beam_2", "post_3", "post_4"}),
        ("Line the motor up", {"motor_post"}),
    ):
        (step,) = (each for each in design.assembly_steps if each.title.startswith(words))
        pairs = [{each.held.part, each.holder.part} for each in design.assembly.connections]
        brackets = {key for pair in pairs if pair & members for key in pair if "bracket" in key}
        screws = {key for pair in pairs if pair & brackets for key in pair if "screw" in key}
        assert len(screws) >= 2
        assert screws <= {*step.parts, *step.onto}
