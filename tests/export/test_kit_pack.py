"""A kit's pack, read as a slicer, a printer of paper and a maker would."""

import csv
import re
import subprocess

import FreeCAD as App
import numpy as np
import pytest
from PIL import Image
from support import KIT

import TurbulaWorkbench as turbula
from TurbulaWorkbench.export.documents import wiring
from TurbulaWorkbench.export.documents.maker_pages import print_file
from TurbulaWorkbench.solver.drafting import maker_lists

pytestmark = pytest.mark.thorough


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    document, folder = App.newDocument(), tmp_path_factory.mktemp("kit")
    machine = turbula.make_machine(document, **KIT)
    turbula.export_pack(machine, folder)
    yield turbula.design_of(machine), folder
    App.closeDocument(document.Name)


def test_every_file_slices_as_it_lies_and_takes_the_filament_that_is_said(pack, tmp_path):
    design, folder = pack
    settings = {
        "perimeters": maker_lists.WALLS,
        "fill-density": f"{maker_lists.INFILL}%",
        "fill-pattern": "rectilinear",
        "layer-height": 0.3,
        "filament-density": 1.24,
        "bed-shape": "0x0,250x0,250x250,0x250",
        "max-print-height": 250,
        "center": "125,125",
        "skirts": 0,
    }
    flags = [f"--{name}={value}" for name, value in settings.items()]
    prints, grams = maker_lists.prints(design.assembly), 0.0
    assert {folder / print_file(item) for item, _ in prints} == set(folder.glob("print/*"))
    for item, count in prints:
        path, code = folder / print_file(item), tmp_path / "part.gcode"
        slicing = ["prusa-slicer", "--export-gcode", *flags, "--output", code, path]
        subprocess.run(slicing, check=True, capture_output=True)
        used = float(re.search(r"total filament used \[g\] = ([\d.]+)", code.read_text())[1])
        assert item.solid.volume * 1.24e-3 == pytest.approx(used, rel=0.15), item.name
        grams += count * used

        # What looks down more steeply than 45° is the bed's face, or a roof of up to 12 mm.
        facets = np.frombuffer(
            path.read_bytes()[84:], [("n", "<f4", 3), ("c", "<f4", (3, 3)), ("", "<u2")]
        )
        assert facets["c"][..., 2].min() == pytest.approx(0, abs=1e-4)
        hanging = facets[(facets["n"][:, 2] < -0.72) & (facets["c"][:, :, 2].min(axis=1) > 0.01)]
        widths = np.ptp(hanging["c"][..., :2], axis=1).min(axis=1)
        assert (hanging["n"][:, 2] < -0.999).all(), item.name
        assert widths.max(initial=0) <= 12, item.name
    print(f"filament: {1e3 * design.results['filament_mass_kg'] / grams:.3f}")
    assert 1e3 * design.results["filament_mass_kg"] == pytest.approx(grams, rel=0.15)


@pytest.mark.parametrize(("paper", "size"), [("a4", (210, 297)), ("letter", (215.9, 279.4))])
def test_templates_are_full_size(pack, tmp_path, paper, size):
    design, folder = pack
    command = ["pdftoppm", "-r", "254", "-gray", "-singlefile", folder / f"templates-{paper}.pdf"]
    subprocess.run([*command, tmp_path / "page"], check=True)
    ink = np.array(Image.open(tmp_path / "page.pgm")) < 128
    assert np.array(ink.shape[::-1]) / 10 == pytest.approx(size, abs=0.15)
    assert ink[300].sum() / 10 == pytest.approx(100, abs=0.2)
    outline = np.array(design.assembly.part("slider").item.solid.flat.outline)[:, :2]
    for axis, side in enumerate(sorted(np.ptp(outline, axis=0))):
        (edges,) = np.nonzero(ink[400:].sum(axis=axis) > 850)
        assert np.ptp(edges) / 10 == pytest.approx(side, abs=0.3)


def test_the_lists_and_the_manual_agree(pack):
    design, folder = pack
    manual = (folder / "manual.html").read_text(encoding="utf-8")
    tables = {}
    for name in ("shopping-list", "cutting-list", "bom"):
        with open(folder / f"{name}.csv", encoding="utf-8-sig", newline="") as stream:
            tables[name] = list(csv.DictReader(stream))
    assert len(tables["bom"]) <= 60
    assert [row["what"] for row in tables["shopping-list"] if row["what"] not in manual] == []
    sawn = sum(int(row["quantity"]) for row in tables["cutting-list"])
    assert sawn == sum(bool(each.item.sawn) for each in design.parts)
    headings = re.findall("<h2>(.*?)</h2>", manual)
    assert headings[:4] == ["Buy", "Print", "Saw and drill", "Assembly"]
    assert "Wiring diagram" in manual
    assert not (folder / "cut").exists()


def running(events):
    """Whether the motor has power after each, by the ladder's own rungs."""
    state, held = {"Hood switch": True}, False
    for event in events:
        state.update(event)

        def passes(element, relay):
            if element.name.startswith("Relay contact") or (element.held_by and relay):
                return relay
            actuated = state.get(element.name, False)
            return {wiring.OPEN: actuated, wiring.CLOSED: not actuated}.get(element.kind, True)

        fed = not state.get("power cut") and all(passes(each, held) for each in wiring.FEED)
        held = fed and all(passes(each, held) for each in wiring.RUNGS[0])
        yield fed and all(passes(each, held) for each in wiring.RUNGS[1])


@pytest.mark.parametrize(
    ("name", "stopping"),
    [
        ("Hood switch", False),
        ("Emergency stop", True),
        ("Timer contact", True),
        ("power cut", True),
    ],
)
def test_the_wiring_stops_it_and_never_starts_it_by_itself(name, stopping):
    start = {"Start": True}, {"Start": False}
    events = [{}, *start, {name: stopping}, {name: not stopping}, *start]
    assert list(running(events)) == [False, True, True, False, False, True, True]
