"""The findings at a glance, and their remedies."""

import ast
import contextlib
import os
import pty
import subprocess
import sys

import pytest
from support import CHECKOUT, MECHANISMS, finding, machines, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.basics.text import hours
from TurbulaWorkbench.solver.mixing import validity
from TurbulaWorkbench.solver.results import show, verdict


def test_every_check_has_a_topic():
    checks = {validity.CHECK}
    for path in (CHECKOUT / "TurbulaWorkbench").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = getattr(getattr(node, "func", None), "id", "")
            if name.endswith(("Finding", "_finding")) and node.args:
                checks.add(getattr(node.args[0], "value", None))
    named = {each for each in checks if isinstance(each, str)}
    assert named == {check for topic in verdict.TOPICS.values() for check in topic}


def test_a_digest_loses_no_finding_and_its_bars_are_shares_of_the_limits():
    design = solved(drive="slotted-link", crank_length=20, crank_offset=18, guard="none")
    found = verdict.digest(design.findings)
    listed = [*found.flagged, *(each for topic in found.topics for each in topic.passes)]
    assert sorted(map(id, listed)) == sorted(map(id, design.findings))
    assert (found.flagged[0].status, found.verdict[:19]) == ("error", "Do not build it yet")
    belt, crack = finding(solved(), "belt-pull"), finding(solved(), "fatigue")
    assert verdict.used(belt) == pytest.approx(belt.value / belt.limit)
    assert verdict.used(crack) == pytest.approx(1.35 / crack.value)


@pytest.mark.sampled(3)
@machines()
def test_a_machine_that_the_solver_sized_does_not_warn_about_itself(mechanism, drive, construction):
    """What is left comes with choosing the crank, or a cardan joint for a very uneven machine."""
    flagged = solved(mechanism=mechanism, drive=drive, construction=construction).flagged
    chosen = {("pressure-angle", "crank"), ("pressure-angle", "cardan cross")}
    assert {(each.check, each.where) for each in flagged} <= chosen
    assert not flagged or mechanism == "crank" or drive != MECHANISMS[mechanism].drives[0]


@pytest.mark.parametrize("name", list(turbula.PRESETS)[:2])
def test_nor_do_the_presets(name):
    assert solved(**turbula.PRESETS[name]).flagged == []


@pytest.mark.thinned(3)
@pytest.mark.parametrize(
    ("given", "check", "edits"),
    [
        ({"motor_power": 6, "speed": 50}, "motor", {"motor_power": None}),
        ({"guard": "none"}, "guard", {"guard": "closed"}),
        ({"fork_length": 100, "volume": 4}, "clearance", {"fork_length": None}),
        ({"cardan_angle": 30}, "unused-input", {"cardan_angle": None}),
        ({"mechanism": "crank"}, "pressure-angle", {"mechanism": "vertical-rocker"}),
        ({"volume": 0.25, "charge_mass": 20}, "sizing", None),
    ],
)
def test_a_remedy_ends_its_finding(given, check, edits):
    design = solved(**given)
    assert turbula.remedy(design, next(f for f in design.flagged if f.check == check)) == edits


def test_a_cardan_joint_that_wears_is_set_straighter():
    design = solved(drive="cardan")
    assert turbula.remedy(design, design.flagged[0]) == {"cardan_angle": pytest.approx(40, abs=0.5)}


@pytest.mark.lengthy
def test_several_faults_are_mended_one_after_another():
    given = {"guard": "none", "motor_power": 6, "fork_length": 100, "volume": 4}
    edits = turbula.remedies(solved(**given))
    assert edits == {"guard": "closed", "motor_power": None, "fork_length": None}
    assert solved(**{**given, **edits}).flagged == []


def test_figures_are_rounded_to_what_they_are_worth():
    assert [hours(each) for each in (10377251, 123456, 7251.1)] == [
        "over a million hours",
        "120 000 h",
        "7300 h",
    ]
    assert show("shaking_force_max_n", 123456.7) == "123500 N"


def on_a_terminal(*words):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "TurbulaWorkbench", "solve", *words]
    with subprocess.Popen(command, cwd=CHECKOUT, stdout=theirs):
        os.close(theirs)
        said = b""
        with contextlib.suppress(OSError):
            while more := os.read(ours, 4096):
                said += more
    os.close(ours)
    return said.decode()


def test_a_terminal_gets_the_verdict_and_all_gets_everything():
    brief, whole = on_a_terminal("--guard", "none"), on_a_terminal("--guard", "none", "--all")
    assert len(brief.splitlines()) < 24
    assert (
        brief.index("Warnings to decide on: 1")
        < brief.index("There is no guard")
        < brief.index("--fix")
        < brief.index("[#")
    )
    assert whole.count("\n  OK ") + 1 == len(solved(guard="none").findings)
    assert "fork_length_mm" in whole
