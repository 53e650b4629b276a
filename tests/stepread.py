"""Reads a STEP assembly back with FreeCAD's own importer."""

import re
from typing import NamedTuple

import FreeCAD as App
import numpy as np
import Part
import pytest

import TurbulaWorkbench as turbula


class Found(NamedTuple):
    product: str
    volume: float
    centre: np.ndarray
    #: The sub-assemblies that it lies in, from the outside in.
    folders: tuple
    #: Only FreeCAD's window reads it.
    colour: tuple


def measure(shape):
    solids = shape.Solids
    return sum(s.Volume for s in solids), np.mean([list(s.CenterOfMass) for s in solids], axis=0)


def _decoded(text):
    wide = r"\\X2\\([0-9A-F]{4})\\X0\\"
    return re.sub(wide, lambda match: chr(int(match[1], 16)), text).replace("''", "'")


def _instances(text):
    """The names of each assembly's instances with their products, and the outermost assembly."""
    uses = re.findall(r"OCCURRENCE\('\d+','(.*)','',(#\d+),(#\d+)", text)
    children = {}
    for name, parent, child in uses:
        children.setdefault(parent, []).append((_decoded(name), child))
    (outermost,) = children.keys() - {child for _, _, child in uses}
    return children, outermost


def _parts(group, product, children, above, folders=()):
    """A part of several solids is an assembly too, of its pieces, which are numbered."""
    assert len(group.Group) == len(children[product])
    above = above.multiply(group.Placement)
    for obj, (name, inner) in zip(group.Group, children[product]):
        pieces = [piece for piece, _ in children.get(inner, [])]
        if not all(piece.endswith(f" {n}") for n, piece in enumerate(pieces, 1)):
            assert obj.Label == name
            yield from _parts(obj, inner, children, above, (*folders, name))
            continue
        volume, centre = measure(Part.getShape(obj))
        view = obj.getLinkedObject().ViewObject
        colour = view.ShapeColor[:3] if view and not pieces else None
        centre = np.array(above.multVec(App.Vector(*centre)))
        yield name, Found(obj.Label, volume, centre, folders, colour)


def read_back(path):
    """The assembly's name, and its parts by their instances' names.

    FreeCAD labels each part after its product, so the instances' names come from the text.
    """
    if App.GuiUp:
        import ImportGui as Import
    else:
        import Import
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Document")
    before = preferences.GetBool("DuplicateLabels", False)
    preferences.SetBool("DuplicateLabels", True)
    document = App.newDocument()
    try:
        Import.insert(str(path), document.Name, merge=False, useLinkGroup=False)
        (root,) = (obj for obj in document.RootObjects if hasattr(obj, "Group"))
        children, outermost = _instances(path.read_text())
        return root.Label, dict(_parts(root, outermost, children, App.Placement()))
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
        assert found[part.Label].folders == (part.getParentGroup().Label,)
        if colour := found[part.Label].colour:
            assert colour == pytest.approx(part.ViewObject.ShapeColor[:3], abs=0.01)
    assert (found["Front plate"].product, found["Driven fork"].product) == ("Front plate", "Fork")
    return found
