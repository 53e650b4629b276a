"""Reads a STEP assembly back with FreeCAD's own importer."""

import re
from typing import NamedTuple

import FreeCAD as App
import Import
import numpy as np
import Part
import pytest

import TurbulaWorkbench as turbula


class Found(NamedTuple):
    product: str
    volume: float
    centre: np.ndarray


def measure(shape):
    solids = shape.Solids
    return sum(s.Volume for s in solids), np.mean([list(s.CenterOfMass) for s in solids], axis=0)


def _decoded(text):
    wide = r"\\X2\\([0-9A-F]{4})\\X0\\"
    return re.sub(wide, lambda match: chr(int(match[1], 16)), text).replace("''", "'")


def read_back(path):
    """The assembly's name, and its children by their instances' names.

    FreeCAD labels each child after its product, so the instances' names come from the text.
    """
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Document")
    before = preferences.GetBool("DuplicateLabels", False)
    preferences.SetBool("DuplicateLabels", True)
    document = App.newDocument()
    try:
        Import.insert(str(path), document.Name, merge=False, useLinkGroup=False)
        (root,) = (obj for obj in document.RootObjects if hasattr(obj, "Group"))
        children = [Found(c.Label, *measure(Part.getShape(c))) for c in root.Group]
        uses = re.findall(r"OCCURRENCE\('\d+','(.*)','',(#\d+)", path.read_text())
        names = [_decoded(name) for name, parent in uses if parent == uses[-1][1]]
        assert len(names) == len(children)
        return root.Label, dict(zip(names, children))
    finally:
        App.closeDocument(document.Name)
        preferences.SetBool("DuplicateLabels", before)


def assert_reads_back(machine, path):
    name, found = read_back(path)
    parts = turbula.parts_of(machine).values()
    assert (name, set(found)) == (machine.Label, {part.Label for part in parts})
    for part in parts:
        volume, centre = measure(part.Shape)
        assert found[part.Label].volume == pytest.approx(volume, rel=1e-4)
        assert found[part.Label].centre == pytest.approx(centre, abs=5e-3)
    assert (found["Wall"].product, found["Driven fork"].product) == ("Wall", "Fork")
