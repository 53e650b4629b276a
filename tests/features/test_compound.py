"""FreeCAD treats a machine as one object."""

import FreeCAD as App
import Import
import Mesh
import Part
import pytest
from releases import (
    AWAY,
    assert_as_saved,
    marks,
    moved,
    open_saved,
    reopened,
    same,
    solids,
    unsettled,
)

import TurbulaWorkbench as turbula

FAR = App.Placement(App.Vector(-500, 70, 0), App.Rotation(0, 20, 80))


@pytest.fixture
def machine(document):
    made = turbula.make_machine(document, volume=1)
    made.Placement = AWAY
    document.recompute()
    return made


def through_edits(machine):
    """Before and after each kind of change."""
    yield
    turbula.set_inputs(machine, drive="cardan")
    yield
    machine.ShaftAngle, machine.Placement = 50, FAR
    machine.Document.recompute()
    yield


def test_its_shape_is_its_parts(machine):
    for _ in through_edits(machine):
        assert same(marks(Part.getShape(machine)), solids(machine))
    lid = turbula.parts_of(machine)["lid"]
    face = Part.getShape(machine, f"{lid.Name}.Face1", needSubElement=True)
    assert face.CenterOfMass.isEqual(lid.Shape.Face1.CenterOfMass, 1e-6)
    assert machine.getSubObject("Face1").Area == pytest.approx(machine.Shape.Face1.Area)
    assert machine.getSubObject("Nothing.Face1") is None


def test_freecad_s_own_exports_write_it(machine, tmp_path):
    # Whether a lone object keeps its placement is FreeCAD's business, so a Part container shows it.
    container, box = (machine.Document.addObject(kind) for kind in ("App::Part", "Part::Box"))
    container.addObject(box)
    container.Placement = AWAY
    machine.Document.recompute()
    for obj, name in ((container, "box"), (machine, "a")):
        Import.export([obj], str(tmp_path / f"{name}.step"))
    kept = not same(marks(Part.read(str(tmp_path / "box.step"))), marks(box.Shape))
    expected = solids(machine) if kept else moved(solids(machine), AWAY.inverse())
    assert same(marks(Part.read(str(tmp_path / "a.step"))), expected)
    assert "'Front plate'" in (tmp_path / "a.step").read_text()
    Mesh.export([machine], str(tmp_path / "a.stl"))
    mesh = Mesh.Mesh(str(tmp_path / "a.stl"))
    assert mesh.BoundBox.Center.isEqual(machine.Shape.copy().optimalBoundingBox().Center, 1.0)


def test_a_link_stands_for_it_at_its_own_place(machine):
    link = machine.Document.addObject("App::Link", "Second")
    link.LinkedObject, link.Placement = (
        machine,
        App.Placement(App.Vector(0, 900, 0), App.Rotation()),
    )
    for _ in through_edits(machine):
        there = link.Placement.multiply(machine.Placement.inverse())
        assert same(marks(Part.getShape(link)), moved(solids(machine), there))


def test_a_compound_takes_it(machine):
    compound = machine.Document.addObject("Part::Compound")
    compound.Links = [machine]
    machine.Document.recompute()
    for _ in through_edits(machine):
        assert same(marks(compound.Shape), solids(machine))


@pytest.mark.lengthy
def test_it_follows_the_containers_that_it_is_put_into(machine, tmp_path):
    document, home = machine.Document, solids(machine)
    inner, outer = document.addObject("App::Part"), document.addObject("App::Part")
    inner.addObject(machine)
    outer.addObject(inner)
    inner.Placement, outer.Placement = FAR, AWAY
    assert same(solids(machine), moved(home, AWAY.multiply(FAR)))
    alone = turbula.make_machine(App.newDocument(), volume=1, drive="cardan")
    turbula.set_inputs(machine, drive="cardan")
    expected = moved(solids(alone), AWAY.multiply(FAR).multiply(AWAY))
    assert same(solids(machine), expected)
    assert same(marks(Part.getShape(outer)), expected)
    assert same(marks(Part.read(str(turbula.export_step(machine, tmp_path / "a.step")))), expected)
    document = reopened(document, tmp_path / "nested.FCStd")
    assert same(solids(document.Turbula), expected)
    document.getObject(document.Turbula.getParentGeoFeatureGroup().Name).removeObject(
        document.Turbula
    )
    assert same(solids(document.Turbula), moved(solids(alone), AWAY))


def test_hiding_it_or_its_container_remembers_what_was_hidden(machine):
    def visible():
        return {key for key, part in turbula.parts_of(machine).items() if part.Visibility}

    container = machine.Document.addObject("App::Part")
    container.addObject(machine)
    turbula.parts_of(machine)["motor"].Visibility = False
    for obj, drive in ((machine, "cardan"), (container, "belt")):
        obj.Visibility = False
        turbula.set_inputs(machine, drive=drive)
        assert visible() == set()
        obj.Visibility = True
        assert turbula.parts_of(machine).keys() - visible() == {"motor"}


@pytest.mark.lengthy
def test_parts_that_a_container_left_behind_stay_until_an_update(document, tmp_path):
    opened, saved = open_saved("left-behind", tmp_path)
    opened.recompute()
    assert_as_saved(opened, saved)
    turbula.update(opened.Turbula)
    alone = turbula.make_machine(document, **turbula.design_of(opened.Turbula).given)
    assert same(solids(opened.Turbula), moved(solids(alone), opened.Bench.Placement))


def test_a_user_s_cut_in_one_of_its_folders_may_read_its_properties(machine):
    document, lid = machine.Document, turbula.parts_of(machine)["lid"]
    drill, cut = document.addObject("Part::Cylinder"), document.addObject("Part::Cut")
    drill.setExpression("Radius", "Turbula.ContainerDiameter / 10")
    drill.setExpression("Placement", f"{lid.Name}.Placement")
    cut.Base, cut.Tool = lid, drill
    lid.getParentGroup().addObject(cut)
    turbula.set_inputs(machine, volume=3)
    assert drill.Radius == machine.ContainerDiameter / 10
    assert cut.Shape.Volume == pytest.approx(lid.Shape.cut(drill.Shape).Volume)
    assert cut.Shape.Volume < lid.Shape.Volume


def other_file(machine, tmp_path, use):
    """A second document that uses the machine, opened with the first closed."""
    machine.Document.saveAs(str(tmp_path / "Mixer.FCStd"))
    other = App.newDocument()
    other.saveAs(str(tmp_path / "Room.FCStd"))
    use(other)
    other.recompute()
    other.save()
    for each in (other, machine.Document):
        App.closeDocument(each.Name)
    return App.openDocument(str(tmp_path / "Room.FCStd")), App.getDocument("Mixer")


def test_a_link_from_another_file_shows_it(machine, tmp_path):
    home = moved(solids(machine), AWAY.inverse())
    room, _ = other_file(
        machine, tmp_path, lambda d: d.addObject("App::Link", "Link").setLink(machine)
    )
    assert same(marks(Part.getShape(room.Link)), home)


def test_another_file_s_expression_builds_nothing(machine, tmp_path):
    def use(other):
        box = other.addObject("Part::Box", "Box")
        box.setExpression("Length", f"{machine.Document.Name}#Turbula.ForkLength")

    machine.Document.addObject("Part::Box", "NotNeeded")
    names, fork = {obj.Name for obj in machine.Document.Objects}, machine.ForkLength
    room, mixer = other_file(machine, tmp_path, use)
    loaded = len(mixer.Objects)
    mixer.Turbula.touch()
    room.recompute()
    mixer.recompute()
    assert (mixer.Partial, room.Box.Length, len(mixer.Objects)) == (True, fork, loaded)
    assert {obj.Name for obj in mixer.Objects} <= names
    with pytest.raises(turbula.DesignError, match="Open that file"):
        turbula.set_inputs(mixer.Turbula, volume=2)


def test_an_old_file_that_is_partly_loaded_is_left_alone(document, tmp_path):
    opened, _ = open_saved("belt", tmp_path)
    document.saveAs(str(tmp_path / "Room.FCStd"))
    document.addObject("Part::Box", "Box").setExpression("Length", "belt#Turbula.ForkLength")
    document.recompute()
    document.save()
    for each in (document, opened):
        App.closeDocument(each.Name)
    room, belt = App.openDocument(str(tmp_path / "Room.FCStd")), App.getDocument("belt")
    belt.Turbula.touch()
    room.recompute()
    belt.recompute()
    assert [obj.Name for obj in belt.Objects] == ["Turbula"]


@pytest.fixture
def vented(machine):
    """With a hole in its lid, as FreeCAD's Cut command leaves it."""
    document, lid = machine.Document, turbula.parts_of(machine)["lid"]
    drill, cut = (
        document.addObject("Part::Cylinder", "Drill"),
        document.addObject("Part::Cut", "Cut"),
    )
    drill.Placement, cut.Base, cut.Tool, lid.Visibility = lid.Placement, lid, drill, False
    machine.touch()
    document.recompute()
    return machine


def test_a_hidden_trial_beside_a_user_s_cut_does_not_count(vented):
    document, lid = vented.Document, turbula.parts_of(vented)["lid"]
    as_designed = sum(part.Shape.Volume for part in turbula.parts_of(vented).values())
    drilled = lid.Shape.common(document.Drill.Shape).Volume
    trial, wide = document.addObject("Part::Cut"), document.addObject("Part::Cylinder")
    wide.Placement, wide.Radius, trial.Base, trial.Tool = lid.Placement, 9, lid, wide
    document.recompute()
    for shown, lacking in ((False, drilled), (True, 0)):
        trial.Visibility = shown
        vented.touch()
        document.recompute()
        assert as_designed - vented.Shape.Volume == pytest.approx(lacking, abs=0.01 * drilled)


def test_what_is_built_on_it_follows_a_user_s_cut(vented):
    document = vented.Document
    compound = document.addObject("Part::Compound")
    compound.Links = [vented]
    document.recompute()
    before = compound.Shape.Volume
    document.Drill.Radius = 12
    document.recompute()
    assert before > compound.Shape.Volume == pytest.approx(vented.Shape.Volume, rel=1e-9)
    assert unsettled(document) == []
    turbula.set_inputs(vented, volume=3)
    assert compound.Shape.Volume == pytest.approx(vented.Shape.Volume, rel=1e-9)
    assert unsettled(document) == []


@pytest.mark.parametrize("with_parts", [False, True])
def test_a_copy_shows_the_part_whose_cut_it_lacks(vented, with_parts):
    turbula.parts_of(vented)["motor"].Visibility = False
    copy = vented.Document.copyObject(vented, with_parts)
    vented.Document.recompute()
    assert [key for key, part in turbula.parts_of(copy).items() if not part.Visibility] == ["motor"]


def test_its_parts_go_when_a_script_removes_it_but_not_a_user_s_work(vented):
    document = vented.Document
    document.removeObject(vented.Name)
    document.recompute()
    assert sorted(obj.Label for obj in document.Objects) == ["Cut", "Drill", "Lid"]
