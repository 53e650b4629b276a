"""Stands in for a later release, and measures what a document shows."""

import json
import shutil
from contextlib import contextmanager

import FreeCAD as App
import numpy as np
import pytest
from support import DATA

import TurbulaWorkbench as turbula
from TurbulaWorkbench.features import designs
from TurbulaWorkbench.solver.checks import strength

#: Saved in FreeCAD 0.20's window by 1934a6c, and `plates-*` by 1e5d526. Beside each are its solids'
#: volumes and centres.
SAVED = sorted(path.stem for path in (DATA / "saved").glob("*.FCStd"))
AWAY = App.Placement(App.Vector(300, -40, 120), App.Rotation(35, 10, 0))


@contextmanager
def later_release(safety=9.0, module=strength, name="STRESS_SAFETY"):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(module, name, safety)
        designs.forget_designs()
        try:
            yield
        finally:
            designs.forget_designs()


def open_saved(name, folder):
    """The document, and what it showed when it was saved."""
    path = DATA / "saved" / f"{name}.FCStd"
    opened = App.openDocument(str(shutil.copy(path, folder)))
    opened.UndoMode = 1
    return opened, json.loads(path.with_suffix(".json").read_text())


def reopened(document, path):
    document.saveAs(str(path))
    App.closeDocument(document.Name)
    opened = App.openDocument(str(path))
    opened.UndoMode = 1
    return opened


def marks(shape, frame=None):
    """Each solid's volume and centre, in a fixed order."""
    frame = frame or App.Placement()
    return np.array([[s.Volume, *frame.multVec(s.CenterOfMass)] for s in shape.Solids])


def world(obj):
    """Its placement in the document, as FreeCAD follows it down from the outermost container."""
    path = ""
    while container := obj.getParentGeoFeatureGroup():
        obj, path = container, f"{obj.Name}.{path}"
    return obj.getSubObject(path, retType=3) if path else obj.Placement


def shown(objects):
    return np.vstack([marks(o.Shape, world(o).multiply(o.Placement.inverse())) for o in objects])


def solids(machine):
    return shown(turbula.parts_of(machine).values())


def moved(rows, placement):
    return np.array([[volume, *placement.multVec(App.Vector(*at))] for volume, *at in rows])


def same(a, b):
    """Whether two lists of marks are those of the same solids, in any order."""
    if len(a) != len(b):
        return False
    apart = np.abs(a[:, None] - b)
    near = (apart[..., 0] < 2e-4 * b[:, 0]) & (apart[..., 1:].max(axis=2) < 1e-2)
    return bool(near.any(axis=0).all() and near.any(axis=1).all())


def assert_as_saved(document, saved):
    found = {}
    for obj in document.findObjects("Part::Feature"):
        rows = shown([obj])
        found[obj.Name] = [rows[:, 0].sum(), *rows[:, 1:].mean(axis=0)]
    assert found.keys() == saved.keys()
    assert [n for n in saved if found[n] != pytest.approx(saved[n], rel=1e-5, abs=2e-3)] == []


def unsettled(document):
    states = ((obj.Label, obj.State) for obj in document.Objects)
    return [(label, state) for label, state in states if {"Touched", "Invalid"} & set(state)]
