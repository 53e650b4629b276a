"""Links, drawings, selection and the clipboard take a machine as a whole."""

from importlib.util import find_spec

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
import pytest
from releases import AWAY, marks, moved, reopened, same, solids
from window import WITH_PARTS, answering, pixels, spin, until

import TurbulaWorkbench as turbula
from TurbulaWorkbench.features.lookup import machines
from TurbulaWorkbench.gui.scene.camera import look_at, view_of


@pytest.fixture
def machine(document):
    made = turbula.make_machine(document, volume=1, guard="none")
    made.Placement = AWAY
    document.recompute()
    look_at(made)
    spin()
    return made


def alike(a, b):
    return (np.abs(a - b).max(axis=1) > 40).mean() < 0.01


def test_a_link_shows_it_even_when_it_is_hidden_rebuilt_and_reopened(machine, tmp_path):
    document = machine.Document
    turbula.set_inputs(machine, drive="cardan")
    look_at(machine)
    spin()
    seen, camera = pixels(document, tmp_path), view_of(document).getCamera()
    turbula.set_inputs(machine, drive="belt")
    machine.Visibility = False
    spin()
    assert pixels(document, tmp_path).min() > 250
    link = document.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement = machine, AWAY
    spin()
    turbula.set_inputs(machine, drive="cardan")
    spin()
    assert alike(pixels(document, tmp_path), seen)
    document = reopened(document, tmp_path / "linked.FCStd")
    spin(0.3)
    view_of(document).setCamera(camera)
    assert alike(pixels(document, tmp_path), seen)


def test_a_face_is_picked_through_a_link_and_none_through_the_machine(machine):
    document, view = machine.Document, view_of(machine.Document)
    wide, high = view.getSize()
    spots = ((wide * i // 20, high * j // 20) for i in range(8, 13) for j in range(8, 13))
    middle = next(filter(view.getObjectInfo, spots))
    part = view.getObjectInfo(middle)
    link = document.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement = machine, AWAY
    link.Visibility = False
    spin()
    assert {each.get("SubName", "") for each in view.getObjectsInfo(middle)} == {""}
    link.Visibility, machine.Visibility = True, False
    spin()
    picked = view.getObjectInfo(middle)
    assert picked["ParentObject"] is link
    assert (picked["Object"], picked["Component"]) == (part["Object"], part["Component"])
    Gui.Selection.addSelection(link, picked["SubName"])
    face = Gui.Selection.getSelectionEx("", 0)[0].SubObjects[0]
    point = App.Vector(picked["x"], picked["y"], picked["z"])
    assert face.distToShape(Part.Vertex(point))[0] < 0.5


def test_selected_it_has_its_parts_bounds(machine):
    ours, parts = machine.ViewObject.getBoundingBox(), machine.Shape.BoundBox
    assert ours.isInside(parts.Center)
    assert 0.9 < ours.DiagonalLength / parts.DiagonalLength < 1.5


def test_the_dragger_opens_on_it(machine):
    Gui.Selection.addSelection(machine)
    Gui.runCommand("Std_TransformManip")
    spin(0.2)
    assert Gui.ActiveDocument.getInEdit() is machine.ViewObject
    Gui.ActiveDocument.resetEdit()


def test_a_drawing_of_it_follows_a_rebuild(machine):
    document = machine.Document
    # Finding the faces between a whole machine's lines takes TechDraw long.
    App.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General").SetBool(
        "HandleFaces", False
    )
    page, template = (document.addObject(f"TechDraw::Draw{k}") for k in ("Page", "SVGTemplate"))
    view, page.Template = document.addObject("TechDraw::DrawViewPart"), template
    page.addView(view)
    view.Source = [machine]
    document.recompute()

    def drawn():
        return sum(edge.Length for edge in view.getVisibleEdges())

    until(drawn)
    before = drawn()
    turbula.set_inputs(machine, volume=6)
    until(lambda: drawn() > 1.3 * before)


def test_file_export_writes_it_with_names_and_colours(machine, tmp_path):
    import ImportGui

    machine.Placement = App.Placement()
    ImportGui.export([machine], str(tmp_path / "a.step"))
    text = (tmp_path / "a.step").read_text()
    assert same(marks(Part.read(str(tmp_path / "a.step"))), solids(machine))
    assert ("'Front plate'" in text, text.count("COLOUR_RGB") > 4) == (True, True)


#: FreeCAD has had assemblies since 1.0.
CONTAINERS = ["App::Part", *(["Assembly::AssemblyObject"] if find_spec("AssemblyApp") else [])]


@pytest.mark.parametrize("kind", CONTAINERS)
def test_dropped_on_a_container_it_moves_with_it(machine, kind):
    container, home = machine.Document.addObject(kind), solids(machine)
    container.ViewObject.dropObject(machine)
    container.Placement = AWAY
    machine.Document.recompute()
    assert same(solids(machine), moved(home, AWAY))
    turbula.animate(machine).seek(0)
    assert same(solids(machine), moved(home, AWAY))


def test_copied_and_pasted_into_another_document(machine):
    home, red = solids(machine), (1.0, 0.0, 0.0)
    turbula.parts_of(machine)["lid"].ViewObject.ShapeColor = red
    Gui.Selection.addSelection(machine)
    with answering(WITH_PARTS):
        Gui.runCommand("Std_Copy")
    other = App.newDocument()
    spin(0.3)
    App.setActiveDocument(other.Name)
    until(lambda: Gui.ActiveDocument.Document is other)
    Gui.runCommand("Std_Paste")
    spin(0.3)
    (pasted,) = machines(other)
    assert same(solids(pasted), home)
    assert turbula.parts_of(pasted)["lid"].ViewObject.ShapeColor[:3] == red
    assert len(other.Objects) == len(machine.Document.Objects)
