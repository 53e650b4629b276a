"""The manual's examples run, its links lead somewhere, and its tables are today's."""

import re
import shlex
from dataclasses import replace

import numpy as np
import pytest
import reference
from support import CHECKOUT, MECHANISMS, PAIRS, part, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.cli import main
from TurbulaWorkbench.paths import picture
from TurbulaWorkbench.solver.construction import CONSTRUCTIONS
from TurbulaWorkbench.solver.construction.welded.frame.front_plate import FRONT_PLATE, Site
from TurbulaWorkbench.solver.drives import DRIVES
from TurbulaWorkbench.solver.inputs import INPUTS

PAGES = {path.name: path for path in (CHECKOUT / "README.md", *sorted(CHECKOUT.glob("docs/*.md")))}


def text(name):
    return PAGES[name].read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(f"```{language}\n(.*?)```", text(name), re.DOTALL)


@pytest.mark.lengthy
@pytest.mark.parametrize("name", [name for name in PAGES if blocks(name, "python")])
def test_python_examples_run(document, tmp_path, monkeypatch, name):
    monkeypatch.setenv("HOME", str(tmp_path))
    exec("\n".join(blocks(name, "python")), {})
    assert (tmp_path / "mixer" / "mixer.step").exists() == (name == "tutorial.md")


@pytest.fixture
def examples(monkeypatch):
    """The contributors' page's, registered as it says for the length of one test."""
    names = {}
    exec("\n".join(blocks("contributing.md", "python")), names)
    drive, base = names["OvalPulley"], MECHANISMS["base"]
    for name, registry, added in (
        ("drive", DRIVES, drive),
        ("construction", CONSTRUCTIONS, names["HeavyPlate"]()),
    ):
        monkeypatch.setitem(registry, added.name, added)
        monkeypatch.setitem(INPUTS, name, replace(INPUTS[name], choices=tuple(registry)))
    monkeypatch.setattr(base, "drives", (*base.drives, drive.name))
    return names


def test_the_example_drive_and_construction_make_a_machine(examples):
    design = turbula.solve(drive="oval-pulley", construction="heavy-plate", speed=60)
    assert design.status != "error"
    # The belt runs evenly, so the shaft's speed is its mean over the pulley's relative radius.
    angles = np.linspace(0, 180, 7)
    rpm = [0.02 / 6 / (design.time_at(a + 0.02) - design.time_at(a)) for a in angles]
    assert rpm == pytest.approx(60 / (1 + 0.1 * np.cos(np.radians(2 * angles))), rel=1e-3)
    assert design.inputs["plate_thickness"] == 25 > solved().inputs["plate_thickness"]
    assert part(design, FRONT_PLATE).mass > part(solved(), FRONT_PLATE).mass


def test_the_example_part_is_pressed_into_the_front_plate(examples):
    machine = solved().machine
    unit = examples["stop_pin"](Site(machine.sizes, machine.layout.tumbler.fork, 50.0), 10, 20)
    assert [(each.key, *each.seat[:3, 3]) for each in unit.parts] == [("stop_pin", 10, 20, 50)]
    (bore,) = unit.features_of(FRONT_PLATE)
    assert bore.size == unit.parts[0].item.feature("shank").size
    assert len(unit.connections) == 1


COMMANDS = [
    line
    for name in PAGES
    for block in blocks(name, "sh")
    for line in block.splitlines()
    if line.startswith("turbula")
]


@pytest.mark.lengthy
@pytest.mark.parametrize("line", COMMANDS)
def test_shell_examples_run(tmp_path, monkeypatch, line):
    monkeypatch.chdir(tmp_path)
    assert main(shlex.split(line.partition(">")[0])[1:]) == 0


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    for target, _, anchor in (
        link.partition("#") for link in re.findall(r"\]\(([^)]+)\)", text(name))
    ):
        path = PAGES[name].parent / target if target else PAGES[name]
        assert path.is_file(), target
        if anchor:
            headings = re.findall("^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_reference_tables_are_current():
    """If not, run python -m scripts.reference."""
    assert [
        path.name for path, wanted in reference.pages().items() if text(path.name) != wanted
    ] == []


def test_every_public_name_machine_and_check_is_described():
    assert [
        name for name in turbula._HOMES if not re.search(rf"[`.]{name}\b", text("python.md"))
    ] == []
    for name in {*MECHANISMS, *(drive for _, drive in PAIRS)}:
        assert picture(name).split("resources")[-1] in text("machines.md")
    checks = {
        f.check for pair in PAIRS[:7] for f in solved(mechanism=pair[0], drive=pair[1]).findings
    }
    described = "".join(map(text, ("results.md", "loads.md", "operating.md")))
    assert [check for check in checks if f"`{check}`" not in described] == []
