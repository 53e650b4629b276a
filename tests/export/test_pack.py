import base64
import csv
import errno
import io
import json
import math
import os
import re
import subprocess
import sys
from html.parser import HTMLParser
from itertools import cycle

import FreeCAD as App
import Mesh
import numpy as np
import Part
import pytest
from PIL import Image
from stepread import assert_reads_back
from support import CHECKOUT, MECHANISMS, freecad_path

import TurbulaWorkbench as turbula
from TurbulaWorkbench.cli import main

DEMO = {"mechanism": "driven-slider", "drive": "slotted-link"}


@pytest.fixture(scope="module")
def packed(tmp_path_factory):
    document = App.newDocument()
    machine = turbula.make_machine(document, label="<b>Мій</b> & co", **DEMO)
    turbula.parts_of(machine)["lid"].Label = "=A1"
    turbula.parts_of(machine)["wall"].Label = "<script>x</script>"
    folder = tmp_path_factory.mktemp("з пробілом")
    turbula.export_pack(machine, folder, stl=True)
    yield machine, folder
    App.closeDocument(document.Name)


def bill_of_materials(folder):
    with open(folder / "bom.csv", newline="", encoding="utf-8-sig") as stream:
        return {row["name"]: row for row in csv.DictReader(stream)}


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_the_bill_counts_and_weighs_every_part(packed):
    machine, folder = packed
    rows, parts = bill_of_materials(folder), turbula.parts_of(machine)
    assert sum(int(row["quantity"]) for row in rows.values()) == len(parts)
    fork = rows["Fork"]
    assert (fork["quantity"], fork["made_or_bought"], fork["material"]) == (
        "2",
        "made",
        "aluminium 6082-T6",
    )
    assert float(fork["mass_each_kg"]) == pytest.approx(
        parts["driving_fork"].Shape.Volume * 2.7e-6, rel=0.01
    )
    assert fork["stock_or_designation"].startswith(f"plate {machine.ForkThickness.Value:g} ×")
    assert rows[f"Bearing {machine.Bearing}"]["made_or_bought"] == "bought"
    assert ("K7" in rows["Driven housing"]["fits"], "j6" in rows["Driven shaft"]["fits"]) == (
        True,
        True,
    )
    assert all(row["stock_or_designation"] and row["held_by"] for row in rows.values())
    assert "240 rpm" in rows[f"Geared motor {machine.MotorPower:g} W"]["stock_or_designation"]
    made = {row["file"] for row in rows.values() if row["made_or_bought"] == "made"}
    assert made == {f"parts/{path.name}" for path in folder.glob("parts/*.step")}


def dxf_areas(path):
    """Of each closed figure, from the file's own group codes."""
    lines = path.read_text().split("\n")
    entities = []
    for code, value in zip(map(int, lines[:-1:2]), lines[1::2]):
        entities.append({0: value}) if code == 0 else entities[-1].update({code: value})
    for entity in entities:
        if entity[0] == "CIRCLE":
            yield math.pi * float(entity[40]) ** 2
        elif entity[0] == "POLYLINE":
            assert entity[70] == "1"
            ring = []
        elif entity[0] == "VERTEX":
            ring.append((complex(float(entity[10]), float(entity[20])), float(entity[42])))
        elif entity[0] == "SEQEND":
            area = 0
            for (a, bulge), (b, _) in zip(ring, ring[1:] + ring[:1]):
                sweep = 4 * math.atan(bulge)
                area += (a.conjugate() * b).imag / 2
                area += (
                    (abs(b - a) / 2 / math.sin(sweep / 2)) ** 2 * (sweep - math.sin(sweep)) / 2
                    if bulge
                    else 0
                )
            yield abs(area)


def test_each_dxf_is_the_face_of_its_part(packed):
    _, folder = packed
    paths = list(folder.glob("parts/*.dxf"))
    assert {"Fork", "Post-pad", "Rear-plate", "Foot-pad"} <= {path.stem for path in paths}
    assert "Container.flange" in {path.stem for path in paths}
    for path in (path for path in paths if "." not in path.stem):
        outline, *holes = dxf_areas(path)
        solid = Part.read(str(path.with_suffix(".step")))
        top = [f for f in solid.Faces if f.BoundBox.ZMin > solid.BoundBox.ZMax - 1e-4]
        assert outline - sum(holes) == pytest.approx(sum(face.Area for face in top), rel=1e-5), (
            path.name
        )


def test_the_guard_s_flat_patterns_have_their_bends_and_the_metal_of_its_parts(packed):
    _, folder = packed
    for name, sheet in (("Hood", 4), ("Drive-cover", 2)):
        wrap = (folder / f"parts/{name}.wrap.dxf").read_text()
        assert wrap.count("BENDS") >= 1
        flat = 0
        for path in folder.glob(f"parts/{name}.*.dxf"):
            outline, *holes = dxf_areas(path)
            flat += sheet * (outline - sum(holes))
        solid = Part.read(str(folder / f"parts/{name}.step"))
        assert flat == pytest.approx(solid.Volume, rel=0.01)


def test_the_report_says_what_is_left_to_the_builder(packed):
    text = Page(packed[1] / "report.html").text
    said = ("The wiring", "The stop circuit", "A risk assessment", "claims no conformity")
    assert [words for words in said if words not in text] == []


def test_the_order_of_assembly_is_the_design_s(packed):
    machine, folder = packed
    steps = json.loads((folder / "assembly.json").read_text(encoding="utf-8"))["steps"]
    assert list(steps[0]) == ["title", "kind", "parts", "onto", "shaft_angle_deg", "path"]
    assert {*steps[-1]["parts"], *steps[-1]["onto"]} == set(turbula.parts_of(machine))


def test_each_stl_is_closed_and_as_large_as_its_part(packed):
    _, folder = packed
    steps = list(folder.glob("parts/*.step"))
    assert len(steps) > 20
    for path in steps:
        mesh = Mesh.Mesh(str(path.with_suffix(".stl")))
        assert mesh.isSolid(), path.name
        assert mesh.Volume == pytest.approx(Part.read(str(path)).Volume, rel=0.01), path.name


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data


def test_the_report_is_whole_and_self_contained(packed):
    machine, folder = packed
    page, design = Page(folder / "report.html"), turbula.design_of(machine)
    assert all(finding.message in page.text for finding in design.findings)
    assert all(
        word in page.text for word in ("Fork length", "Stroke", "HIWIN", "ISO 281", "2022 (1.1)")
    )
    assert [tag for tag, _ in page.tags].count("svg") == 6
    sources = [
        value for _, attrs in page.tags for name, value in attrs.items() if name in ("src", "href")
    ]
    assert [source[:22] for source in sources] == ["data:image/png;base64,"] * 2
    red, green, blue = np.array(Image.open(io.BytesIO(base64.b64decode(sources[0][22:]))), int).T
    # The forks are blue, and the machine fills much of the picture.
    assert ((blue > 2 * red) & (blue > 1.4 * green)).sum() > 500
    assert 0.3 < (red < 250).mean() < 0.7


def test_the_manual_has_every_step_with_a_picture_and_its_figures(packed):
    machine, folder = packed
    page, steps = Page(folder / "manual.html"), turbula.design_of(machine).assembly_steps
    pictures, shown = [attrs for tag, attrs in page.tags if tag == "img"], []
    for attrs in pictures:
        numbers = list(map(int, re.findall(r"\d+", attrs["alt"])))
        shown += range(numbers[0], numbers[-1] + 1)
        assert steps[numbers[0] - 1].title in page.text
        red, _, blue = np.array(Image.open(io.BytesIO(base64.b64decode(attrs["src"][22:]))), int).T
        assert (red > blue + 60).sum() > 10, attrs["alt"]
    assert shown == list(range(1, len(steps) + 1))
    said = (
        "N·m",
        "mm high",
        "Tension it to",
        "First start",
        "Replace the bushes",
        "<b>Мій</b> & co",
    )
    assert [words for words in said if words not in page.text] == []
    assert "script" not in [tag for tag, _ in page.tags]


def test_the_bill_is_split_and_survives_a_spreadsheet_that_splits_at_semicolons(packed):
    _, folder = packed
    rows, split = bill_of_materials(folder), {}
    for work in ("buy", "cut", "machine"):
        with open(folder / f"bom-{work}.csv", newline="", encoding="utf-8-sig") as stream:
            split[work] = {row["name"] for row in csv.DictReader(stream)}
    assert split["buy"] == {name for name in rows if rows[name]["made_or_bought"] == "bought"}
    assert split["cut"] | split["machine"] == rows.keys() - split["buy"]
    bare = re.sub('"[^"]*"', "", (folder / "bom.csv").read_text(encoding="utf-8-sig"))
    assert set(bare) <= set("0123456789.e-,\n")
    assert "left for boring" in (folder / "cut" / "Rear-plate.dxf").read_text()


def test_labels_stay_text(packed):
    _, folder = packed
    page = Page(folder / "report.html")
    assert ("<b>Мій</b> & co" in page.text, "<script>x</script>" in page.text) == (True, True)
    assert "script" not in [tag for tag, _ in page.tags]
    assert bill_of_materials(folder)["'=A1"]["file"] == "parts/A1.step"


@pytest.mark.lengthy
def test_a_cancelled_or_failed_export_leaves_the_earlier_files(document, tmp_path, monkeypatch):
    machine = turbula.make_machine(document)
    turbula.export_pack(machine, tmp_path, drawings=False)
    before = contents(tmp_path)
    turbula.set_inputs(machine, volume=3)

    def cancel(done, _total):
        if done == 6:
            raise turbula.Cancelled

    with pytest.raises(turbula.Cancelled):
        turbula.export_pack(machine, tmp_path, progress=cancel, drawings=False)
    assert contents(tmp_path) == before

    replace, failures = os.replace, [OSError(errno.EACCES, "in use")]

    def locked(source, target):
        if failures and str(target) == str(tmp_path / "report.html"):
            raise failures.pop()
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked)
    with pytest.raises(OSError, match="in use"):
        turbula.export_pack(machine, tmp_path, drawings=False)
    assert contents(tmp_path) == before


IN_ASCII = """
import sys
sys.path += sys.argv[1:]
import FreeCAD, json, TurbulaWorkbench as turbula
machine, said = turbula.make_machine(), []
turbula.parts_of(machine)["lid"].Label = LID
for export, path in JOBS:
    try:
        getattr(turbula, export)(machine, path)
    except turbula.DesignError as error:
        said.append(str(error))
json.dump(said, open("said.json", "w"))
"""


def test_a_name_that_the_locale_cannot_spell_is_refused_with_the_remedy(tmp_path):
    """FreeCAD 1.0 and 1.1 have only ASCII file names when started with LC_ALL=C."""
    jobs = {
        "оберт.step": ("export_step", "оберт.step"),
        "тека": ("export_report", "тека/report.html"),
        "цех": ("export_pack", "цех"),
        "Кришка.step": ("export_pack", "pack"),
    }
    code = f"LID, JOBS = {'Кришка'!a}, {list(jobs.values())!a}{IN_ASCII}"
    environment = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0"}
    command = [sys.executable, "-c", code, CHECKOUT, freecad_path()]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True)
    assert os.listdir(tmp_path) == ["said.json"]
    said = json.loads((tmp_path / "said.json").read_text())
    assert [re.search("“(.*)”.*LC_ALL=C.UTF-8", text)[1] for text in said] == list(jobs)


@pytest.mark.lengthy
def test_a_new_pack_removes_the_last_one_s_parts_and_nothing_else(document, tmp_path):
    machine = turbula.make_machine(document, mechanism="piston")
    turbula.export_pack(machine, tmp_path, drawings=False)
    (tmp_path / "parts" / "Mine.step").write_text("mine")
    assert (tmp_path / "parts" / "Rod.step").exists()
    turbula.set_inputs(machine, mechanism="base")
    turbula.export_pack(machine, tmp_path, drawings=False)
    assert [p.name for p in tmp_path.glob("parts/*") if re.match("Rod|Mine", p.name)] == [
        "Mine.step"
    ]


@pytest.mark.sampled(3)
@pytest.mark.thorough
@pytest.mark.parametrize(("mechanism", "litres"), list(zip(MECHANISMS, cycle((50, 2)))))
def test_every_machine_reads_back(document, tmp_path, mechanism, litres):
    machine = turbula.make_machine(document, mechanism=mechanism, volume=litres)
    machine.ShaftAngle = 50
    assert_reads_back(machine, turbula.export_step(machine, tmp_path / "machine.step"))


def test_the_report_of_a_flagged_machine_gives_the_command_that_fixes_it(document, tmp_path):
    machine = turbula.make_machine(document, guard="none")
    text = Page(turbula.export_report(machine, tmp_path / "report.html")).text
    words = text[text.index("turbula solve") : text.index("--fix") + 6].split()
    assert main(words[1:]) == 0
    assert words[words.index("--guard") + 1] == "none"
