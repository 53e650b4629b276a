"""drawings.pdf, read back."""

import csv
import math
import re

import FreeCAD as App
import numpy as np
import pytest
from pdfread import BLOCK, COLUMN, RIGHT, clashes, faults, pages, repeats, title, within
from support import MECHANISMS, SOME, part, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.export.documents.stacks import write_stacks
from TurbulaWorkbench.export.drawings import book
from TurbulaWorkbench.export.drawings.assembly_sheets import exploded_view, general_arrangement
from TurbulaWorkbench.export.drawings.paper import PHANTOM, THICK
from TurbulaWorkbench.export.drawings.parts import part_sheets, weldment_sheets
from TurbulaWorkbench.export.drawings.printing import write_pdf
from TurbulaWorkbench.export.drawings.sheet import FIELD
from TurbulaWorkbench.shapes.build import solid_shape
from TurbulaWorkbench.solver.drafting.chain_dimensions import ChainDimensions
from TurbulaWorkbench.solver.drafting.dimensioning import flat_pattern, measures_of
from TurbulaWorkbench.solver.drafting.geometric_tolerances import Allowed
from TurbulaWorkbench.solver.parts.bill_of_materials import bill_of_materials
from TurbulaWorkbench.solver.standards.fits import limits

DEMO = {"mechanism": "driven-slider", "drive": "slotted-link"}
ALLOWED = Allowed(0.1, 0.05)


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    document = App.newDocument()
    machine = turbula.make_machine(document, label="Змішувач $x^2$ (1) \\ <b>", **DEMO)
    turbula.parts_of(machine)["lid"].Label = "Кришка " + "дуже довга " * 20
    path = turbula.export_drawings(machine, tmp_path_factory.mktemp("креслення") / "a.pdf")
    yield turbula.design_of(machine), pages(path), path
    App.closeDocument(document.Name)


def words(page):
    return " ".join(within(page, COLUMN, 0, RIGHT, 300))


def wrong_on(sheets, lines):
    by_title = {title(page): page for page in sheets[::-1]}
    for line in lines:
        drawn = [(line.name, line.item, measures_of(line.item, ALLOWED))] * (not line.item.folds)
        for name, _ in line.item.blanks if line.item.folds else ():
            drawn.append((f"{line.name}: {name}, flat", *flat_pattern(line.item, name, ALLOWED)))
        for name, item, measures in drawn:
            found = faults(by_title[name], solid_shape(item.solid), measures.zero)
            yield from (f"{name}: {fault}" for fault in (*found, *repeats(by_title[name])))
    yield from (f"{title(page)}: {each}" for page in sheets for each in clashes(page))


def test_the_demo_s_dimensions_are_its_solids_and_no_text_clashes(drawn):
    design, sheets, _ = drawn
    made = [line for line in bill_of_materials(design.parts) if line.made and line.name != "Lid"]
    assert list(wrong_on(sheets, made)) == []


@pytest.mark.sampled(16)
@pytest.mark.thorough
@pytest.mark.parametrize(
    ("litres", "extra"),
    [(0.25, {"vessel": "jar"}), (5, {"lid": "clamped"}), (50, {})],
    ids=["0.25", "5", "50"],
)
@pytest.mark.parametrize(("mechanism", "drive"), SOME)
def test_every_machine_s_are(tmp_path, mechanism, drive, litres, extra):
    extra = {} if "vessel" in extra and MECHANISMS[mechanism].containers > 1 else extra
    design = solved(mechanism=mechanism, drive=drive, volume=litres, **extra)
    lines = bill_of_materials(design.parts)
    numbers = {each.key: n for n, line in enumerate(lines, 1) for each in line.parts}
    made = [line for line in lines if line.made]
    sheets = [sheet for n, line in enumerate(made, 1) for sheet in part_sheets(design, line, n)]
    sheets += [*weldment_sheets(design, lines, numbers), general_arrangement(design)]
    groups = dict.fromkeys(each.group for each in design.parts)
    sheets += [exploded_view(design, group, lines, numbers) for group in groups]
    write_pdf(book.finished(sheets, "Mixer"), tmp_path / "a.pdf", "")
    assert list(wrong_on(pages(tmp_path / "a.pdf"), made)) == []


def test_a_wrong_or_a_missing_dimension_is_found_out(drawn):
    design, sheets, _ = drawn
    item = part(design, "driven_housing").item
    (page,) = (each for each in sheets if title(each) == "Driven housing")
    shape, zero = solid_shape(item.solid), measures_of(item, ALLOWED).zero
    flange = f"Ø{shape.BoundBox.XLength:.0f}"
    for said, instead in ((flange, "Ø99"), (f"{shape.BoundBox.ZLength:g}", "99")):
        changed = [word._replace(text=instead) if word.text == said else word for word in page]
        assert len(list(faults(changed, shape, zero))) == 2
    length = f"{shape.BoundBox.ZLength:g}"
    assert repeats([w._replace(text="0") if w.text == length else w for w in page]) == ["0"]
    assert clashes([*page, page[0]]) == [page[0].text] * 2


def test_balloons_and_items_are_those_of_the_bill(drawn):
    design, sheets, _ = drawn
    lines, counted = bill_of_materials(design.parts), {}
    for page in (page for page in sheets if title(page).startswith("Exploded")):
        listed = within(page, COLUMN, 24, COLUMN + 23, BLOCK)
        assert sorted(within(page, 0, 0, COLUMN, 300)) == sorted(listed[::2])
        for number, quantity in zip(map(int, listed[::2]), map(int, listed[1::2])):
            counted[number] = counted.get(number, 0) + quantity
    assert counted == {n: len(line.parts) for n, line in enumerate(lines, 1)}


def test_the_sheets_say_what_a_shop_asks_for(drawn):
    design, sheets, path = drawn
    by_title = {title(page): page for page in sheets}
    fork = words(by_title["Fork"])
    said = ("aluminium 6082-T6", "ISO 2768-mK", "Ø8 H7 (+0.015/0)", "Ra 1.6", "Datum", "⊥")
    assert [each for each in said if each not in fork] == []
    screw = part(design, "driven_housing").item.solid.cuts[0].at
    assert f"4 evenly on Ø{2 * math.hypot(screw.x, screw.y):.0f}" in words(
        by_title["Driven housing"]
    )
    # What must pass through a fitted bore has limits too.
    assert {"h9", "j6", "d11"} <= {word.text for word in by_title["Driven shaft"]}
    assert "11.5" not in [word.text for word in by_title["Slotted link"]]
    assert "full thread for" in words(by_title["Trunnion"])
    assert re.search(r"After welding, finish Ø\d+ H7", words(by_title["Weldment: Container"]))
    assert "⊕ Ø0.2 A" in words(by_title["Weldment: Container"])
    assert {"bottom", "flange"} <= {w.text for w in by_title["Container"] if w.box[0] < COLUMN}
    assert {"s2", "roof,"} <= {w.text for w in by_title["Drive cover"] if w.box[0] < COLUMN}
    assert "a2" in [word.text for word in by_title["Weldment: Frame"]]
    assert len(re.findall(r"H\d ", words(by_title["General arrangement"]))) >= 6
    length = f"{part(design, 'long_rail_1').item.feature('back').start:g}"
    assert length in [word.text for word in by_title["Long rail"]]
    whole, *scales = (within(page, 370, BLOCK + 32, 388, BLOCK + 37)[0] for page in sheets)
    assert title(sheets[0]) == "General arrangement"
    assert whole in {"1:5", "1:6", "1:7", "1:8", "1:10"}
    assert set(scales) <= {"none", "10:1", "5:1", "2:1", "1:1", "1:2", "1:5", "1:10", "1:20"}
    assert b"/Subtype /Image" not in path.read_bytes()


def outline(sheet):
    return np.concatenate(sheet.paper.lines[THICK] + sheet.paper.lines[PHANTOM])


@pytest.mark.parametrize("litres", [0.5, 2, pytest.param(20, marks=pytest.mark.thorough)])
def test_the_general_arrangement_fills_its_sheet(litres):
    points = outline(general_arrangement(solved(volume=litres)))
    room = FIELD.right - FIELD.left, FIELD.top - FIELD.bottom
    assert max(np.ptp(points.real) / room[0], np.ptp(points.imag) / room[1]) > 0.7


@pytest.mark.parametrize(("vessel", "name"), [("jar", "Cage"), ("welded", "Container")])
def test_a_weld_s_note_stands_clear_of_the_part(vessel, name):
    design = solved(vessel=vessel)
    (line,) = (line for line in bill_of_materials(design.parts) if line.name == name)
    (sheet,) = part_sheets(design, line, 1)
    notes = [
        each.at for each in sheet.paper.texts if each.text in {w.name for w in line.item.welds}
    ]
    drawn = outline(sheet).imag
    assert len(notes) == len(line.item.welds) >= 1
    assert [at for at in notes if drawn.min() - 3 < at.imag < drawn.max()] == []


def test_labels_stay_text(drawn):
    _, sheets, _ = drawn
    assert all("Змішувач $x^2$ (1) \\ <b>" in words(page) for page in sheets)
    assert sum(title(page).startswith("Кришка дуже довга") for page in sheets) == 1


def test_a_cancelled_export_leaves_the_earlier_file(document, tmp_path):
    (path := tmp_path / "a.pdf").write_text("earlier")

    def cancel(_done, _total):
        raise turbula.Cancelled

    with pytest.raises(turbula.Cancelled):
        turbula.export_drawings(turbula.make_machine(document), path, cancel)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize(
    ("size", "fit", "microns"),
    [
        (12, "j6", (8, -3)),
        (45, "j6", (11, -5)),
        (28, "K7", (6, -15)),
        (75, "K7", (9, -21)),
        (10, "H7", (15, 0)),
        (10.5, "H7", (18, 0)),
        (20, "f7", (-20, -41)),
        (8, "m6", (15, 6)),
        (14, "N9", (0, -43)),
        (8, "JS9", (18, -18)),
        (6, "D10", (78, 30)),
    ],
)
def test_limits_are_those_of_iso_286(size, fit, microns):
    assert limits(size, fit) == pytest.approx([each / 1e3 for each in microns])


def test_a_made_pulley_s_sheet_gives_its_lock_holes_once(tmp_path):
    design = solved(volume=5, key_length=56)
    (line,) = (
        each for each in bill_of_materials(design.parts) if each.parts[0].key == "driven_pulley"
    )
    write_pdf(book.finished(part_sheets(design, line, 1), "Mixer"), tmp_path / "a.pdf", "")
    assert line.made
    assert list(wrong_on(pages(tmp_path / "a.pdf"), [line])) == []


def test_the_sheets_tolerances_sum_to_the_chains_of_stacks_csv(drawn, tmp_path):
    """Made parts' limits are read from the PDF, and bought parts' from the manual's table."""
    design, sheets, _ = drawn
    write_stacks(design, tmp_path / "stacks.csv")
    with open(tmp_path / "stacks.csv", encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    printed = " ".join(" ".join(within(page, COLUMN, 0, COLUMN + 42, BLOCK)) for page in sheets)
    bought = " ".join(f"{r.tag} {r.size}" for _, r in ChainDimensions(design.chains).unprinted())
    pattern = r"(D\d+) ([\d.]+) (?:±([\d.]+)|\+([\d.]+)/−([\d.]+))"
    sizes = {
        tag: (float(size), -float(both or lower), float(both or upper))
        for tag, size, both, upper, lower in re.findall(pattern, f"{printed} {bought}")
    }
    assert len(rows) > 30
    for row in rows:
        least = most = float(row["nominal_mm"])
        for tag in row["dimensions"].split():
            _, lower, upper = sizes[tag.strip("()")]
            less = tag.startswith("(")
            least, most = (least - upper, most - lower) if less else (least + lower, most + upper)
        assert (least, most) == pytest.approx((float(row["least_mm"]), float(row["most_mm"])))

    # Two chains with no help from the file: a sheet's row is found by what it says.
    def on(name, between):
        (page,) = (
            each for each in sheets if title(each).startswith(name) and "chains" in words(each)
        )
        size, off = re.search(rf"D\d+ ([\d.]+) ±([\d.]+) {between}", words(page)).groups()
        return float(size), float(off)

    shims = part(design, "pin_1_shims_1").item.feature("back").start
    for key, inner, outer in (
        ("pin_1_trunnion_2 pin_1_trunnion_1", ("Weldment: Container", "item"), "Fork"),
        ("driving_clevis hinge_1_bush_2", ("Fork", "(?:front|back) face"), "Clevis"),
    ):
        (width, off), (gap, more) = on(*inner), on(outer, r"end of bush bore \d at . \S+ to end")
        # ISO 3547: a flange of 1 mm may be 0.2 thinner.
        play = gap - width - 2 * (1 + shims)
        (row,) = (each for each in rows if key in each["parts"] and "shims" in each["adjusted_by"])
        assert float(row["least_mm"]) == pytest.approx(play - off - more)
        assert float(row["most_mm"]) == pytest.approx(play + off + more + 2 * 0.2)
