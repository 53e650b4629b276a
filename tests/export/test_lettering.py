"""Labels in scripts that the drawings' own font lacks."""

import os
import subprocess
import sys

import numpy as np
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from pdfread import pages, within
from PIL import Image
from support import CHECKOUT

import TurbulaWorkbench as turbula
from TurbulaWorkbench.cli.launch import build_pack
from TurbulaWorkbench.export.cad.naming import Naming
from TurbulaWorkbench.export.drawings.book import Book
from TurbulaWorkbench.export.drawings.lettering import misprints

#: Of private use, so that no computer's fonts have them.
RARE, LACKED = "\U0010fff1", "\U0010fff0"
DRAW = """
import sys
from pathlib import Path
from TurbulaWorkbench.export.drawings.lettering import misprints
from TurbulaWorkbench.export.drawings.paper import Paper
from TurbulaWorkbench.export.drawings.printing import write_pdf
paper = Paper()
paper.text(20 + 200j, sys.argv[1], size=20)
paper.text(20 + 100j, sys.argv[2], size=20)
write_pdf([paper], Path("a.pdf"), "")
assert not list(misprints(sys.argv[1:]))
"""


def install_font(folder, letters):
    """Each letter is 1 wide: a square of 0.8, with a square hole of 0.4."""
    pen = TTGlyphPen(None)
    for low, high, way in ((100, 900, 1), (300, 700, -1)):
        first, *others = [(low, low), (low, high), (high, high), (high, low)][::way]
        pen.moveTo(first)
        for corner in others:
            pen.lineTo(corner)
        pen.closePath()
    font = FontBuilder(1000, isTTF=True)
    font.setupGlyphOrder([".notdef", "square"])
    font.setupCharacterMap(dict.fromkeys(map(ord, letters), "square"))
    font.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "square": pen.glyph()})
    font.setupHorizontalMetrics({".notdef": (1000, 0), "square": (1000, 100)})
    font.setupHorizontalHeader(ascent=900, descent=-100)
    font.setupNameTable({"familyName": "Squares", "styleName": "Regular"})
    font.setupOS2()
    font.setupPost()
    folder.mkdir()
    font.save(folder / "squares.ttf")
    (folder / "broken.ttf").write_text("no font")


def test_a_label_is_drawn_with_a_font_that_has_it_and_can_be_searched_for(tmp_path):
    install_font(tmp_path / "fonts", f"混合机{RARE}")
    environment = {**os.environ, "XDG_DATA_HOME": str(tmp_path), "PYTHONPATH": str(CHECKOUT)}
    command = [sys.executable, "-c", DRAW, "No. 混合机 2", RARE * 3]
    subprocess.run(command, cwd=tmp_path, env={**environment, "LC_ALL": "C.UTF-8"}, check=True)
    assert within(pages(tmp_path / "a.pdf")[0], 0, 0, 420, 150) == ["No.", "混合机", "2"]
    subprocess.run(["pdftoppm", "-gray", "-r", "254", "a.pdf", "a"], cwd=tmp_path, check=True)
    ink = 1 - np.array(Image.open(tmp_path / "a-1.pgm"))[1500:] / 255
    assert ink.sum() / 100 == pytest.approx(3 * (16**2 - 8**2), rel=0.03)
    assert np.flatnonzero(ink.any(axis=0))[[0, -1]] / 10 == pytest.approx([22, 78], abs=0.2)


def test_python_warns_of_each_label_with_a_letter_that_no_font_has(document, tmp_path):
    machine = turbula.make_machine(document, label=f"A{LACKED}", volume=0.25, guard="none")
    turbula.parts_of(machine)["lid"].Label = f"B{LACKED}"
    book = Book(machine, turbula.design_of(machine), Naming(machine))
    book.jobs()[-1]()
    with pytest.warns(UserWarning, match=f"No font on this computer has {LACKED}") as caught:
        book.write(tmp_path / "a.pdf")
    assert [str(each.message).split("“")[1][0] for each in caught] == ["A", "B"]
    assert "A□" in [word.text for word in pages(tmp_path / "a.pdf")[0]]


@pytest.mark.parametrize(
    ("label", "count"), [("מערבל", 1), ("خلاط", 1), ("Змішувач Ø5", 0), ("Me\u0301langeur\tα", 0)]
)
def test_a_script_that_needs_more_than_letters_in_a_row_is_warned_of(label, count):
    assert len(list(misprints([label]))) == count


@pytest.mark.lengthy
def test_the_command_line_prints_a_warning_from_freecad(tmp_path, capsys):
    inputs = {"volume": 0.25, "guard": "none", "label": LACKED}
    arguments = {"inputs": inputs, "shaft_angle": 0, "stl": False}
    assert "drawings.pdf" in build_pack(arguments, tmp_path, None)
    (warning,) = capsys.readouterr().err.splitlines()
    assert warning.startswith("warning: No font on this computer has")
