"""The objects beneath a machine: a feature for each part, their folders, and the flags.

Parts and folders are plain FreeCAD objects and need no addon to open. The machine links to its
parts as a compound does, so FreeCAD copies and loads them with it. What a user has built on a part
follows in the second pass of a recompute. All other links are hidden from FreeCAD's graph: a
user's cut may lie in one of the folders, and yet read the machine's properties.
"""

from __future__ import annotations

import hashlib
from functools import lru_cache
from typing import Any, Iterable

import FreeCAD as App

from ..shapes.build import keep_only_solids_of, part_shape, placement
from ..solver.design import Design, Pose
from ..solver.geometry.solid import Solid
from ..solver.parts.bill_of_materials import bill_of_materials
from ..solver.parts.part import Flexible, Part
from . import hooks, placing
from .lookup import (
    FLAG,
    FOLDER,
    PART,
    Feature,
    built_keys,
    is_machine,
    key_of,
    list_of,
    members,
    own_parts,
    role_of,
    stem,
)
from .properties import ensure
from .transactions import undo_step

GROUP = "Turbula"
#: A part's own properties: name, type, whether it is hidden, and what it says.
_PART_PROPERTIES = (
    ("ShapeDigest", "String", True, "Tells when to rebuild."),
    ("Seat", "Placement", True, "Its place in the machine's axes."),
    ("DefaultColour", "Color", True, "Until a user chooses one."),
    ("Clear", "Bool", True, "Whether it is see-through until a user chooses otherwise."),
    ("Painted", "Bool", True, "Whether it has had its colour."),
    ("Worked", "Bool", True, "Whether a user's cut or fillet starts from it."),
    ("Folder", "String", True, "Where the machine files it."),
    ("BuiltLabel", "String", True, "Its label, before any renaming."),
    ("Item", "String", True, "Its line in the bill of materials."),
    ("Bought", "Bool", True, "Whether it is bought or made."),
    ("Pieces", "StringList", True, "What each solid of a chain or a spring is."),
    ("Material", "String", False, "What it is made of."),
    ("MassKg", "Float", False, "Its mass, in kg."),
    ("HeldBy", "String", False, "What locates and retains it."),
)


def declare_owner(obj: Feature, machine: Feature) -> None:
    ensure(obj, "LinkHidden", "Machine", GROUP, "The machine that this belongs to.", own=True)
    obj.Machine = machine


def declare_part(obj: Feature) -> None:
    for name, kind, hidden, tip in _PART_PROPERTIES:
        ensure(obj, kind, name, GROUP, tip, own=True, hidden=hidden)
    obj.setEditorMode("Placement", ["ReadOnly"])


def create(machine: Feature, kind: str, role: str, key: str, label: str) -> Feature:
    """It counts as a member once it has been enrolled."""
    obj = machine.Document.addObject(kind, label.title().replace(" ", "")[:40])
    declare_owner(obj, machine)
    for name, value in (("TurbulaRole", role), ("TurbulaKey", key)):
        ensure(obj, "String", name, GROUP, "How the machine knows it.", own=True, hidden=True)
        setattr(obj, name, value)
    obj.Label = label
    if role == PART:
        declare_part(obj)
    return obj


def enrol(machine: Feature, role: str, new: Iterable[Feature]) -> None:
    """List new members, and strike off what belongs to another machine."""
    name, new = list_of(role), list(new)
    own = [obj for obj in getattr(machine, name) if obj.Machine == machine]
    set_changed(machine, **{name: own + new})
    if new and role != FLAG and placing.is_hidden(machine):
        placing.conceal(machine, [obj for obj in new if obj.Visibility])


def set_changed(obj: Feature, **values: Any) -> None:
    for name, value in values.items():
        if getattr(obj, name) != value:
            setattr(obj, name, value)


def _retire(obj: Feature) -> None:
    """Remove a part that the machine no longer has, unless a user's work rests on it."""
    machine, name = obj.Machine, list_of(obj.TurbulaRole)
    setattr(machine, name, [other for other in getattr(machine, name) if other is not obj])
    obj.Machine = None
    users = [other.Label for other in obj.InList if not (is_machine(other) or _holds(other, obj))]
    if users:
        App.Console.PrintWarning(
            f"{obj.Label} is no longer part of the machine, and is kept for {', '.join(users)}.\n"
        )
    elif obj.Document.Recomputing:
        _settler().retired.append(obj)
    else:
        obj.Document.removeObject(obj.Name)


def retire_orphans(document: Any, objects: Iterable[Feature]) -> None:
    """After a recompute: those of a machine that has been removed, unless an undo has brought it
    back."""
    _remove(
        document,
        [
            obj
            for obj in objects
            if obj.Machine is None and all(_holds(other, obj) for other in obj.InList)
        ],
    )


def _remove(document: Any, objects: list[Feature]) -> None:
    if objects:
        # In an undo step, an object outlives the other observers of this recompute.
        with undo_step(document, "Remove Turbula parts"):
            for obj in objects:
                obj.Document.removeObject(obj.Name)


def _holds(container: Feature, obj: Feature) -> bool:
    return obj in getattr(container, "Group", ())


@lru_cache(maxsize=256)
def _digest(solid: Solid) -> str:
    return hashlib.sha256(repr((solid.adds, solid.cuts)).encode()).hexdigest()[:16]


def form(part: Part, pose: Pose) -> str:
    """Parts with the same one have the same shape."""
    digest = _digest(part.item.solid)
    if isinstance(part, Flexible):
        digest += hashlib.sha256(pose.pieces(part).round(6).tobytes()).hexdigest()[:16]
    return digest


def pose_parts(machine: Feature, design: Design) -> None:
    """Put the parts at the machine's shaft angle and placement. Only a changed shape is built."""
    pose, features = design.pose(machine.ShaftAngle.Value, machine.GuardOpen), own_parts(machine)
    reshaped = []
    for part in design.parts:
        obj = features.get(part.key)
        if obj is None:
            continue
        seat, digest = placement(pose.of(part)), form(part, pose)
        if not placing.same_place(obj.Seat, seat):
            obj.Seat = seat
        if obj.ShapeDigest != digest:
            shape = part_shape(part, pose)
            shape.Placement = placing.machine_axes(machine, obj).multiply(seat)
            obj.Shape, obj.ShapeDigest = shape, digest
            reshaped.append(obj)
    set_changed(machine, PosedAt=machine.ShaftAngle.Value, PosedOpen=machine.GuardOpen)
    for obj in (*reshaped, *placing.place(machine)):
        # Recomputing a part only draws it a second time, unless a user has built on it.
        if all(user is machine or role_of(user) for user in obj.InList):
            obj.purgeTouched()


def keep_only(machine: Feature, role: str, wanted: Iterable[str]) -> dict[str, Feature]:
    found, keep = members(machine, role), set(wanted)
    for key in [key for key in found if key not in keep]:
        _retire(found.pop(key))
    return found


def describe_parts(machine: Feature, design: Design) -> None:
    features = own_parts(machine)
    for line in bill_of_materials(design.parts):
        for part in (part for part in line.parts if part.key in features):
            obj = features[part.key]
            # A part that has taken over another's job gets its own name, if the user gave it none.
            if obj.BuiltLabel != part.label and stem(obj.Label) == stem(obj.BuiltLabel):
                obj.Label = part.label
            set_changed(
                obj,
                Material=part.item.material_name,
                MassKg=round(part.mass, 6),
                HeldBy=design.held_by[part.key],
                Folder=part.group,
                BuiltLabel=part.label,
                Item=line.name,
                Bought=not line.made,
                Pieces=[piece.name for piece in part.pieces] if isinstance(part, Flexible) else [],
            )


def rebuild(machine: Feature, design: Design) -> None:
    """Make the machine's parts those of this design."""
    features, new = keep_only(machine, PART, (part.key for part in design.parts)), []
    for part in design.parts:
        if part.key not in features:
            new.append(create(machine, "Part::Feature", PART, part.key, part.label))
            new[-1].DefaultColour = tuple(float(value) for value in part.item.colour)
            new[-1].Clear = part.item.clear
    enrol(machine, PART, new)
    machine.PartKeys = [part.key for part in design.parts]
    describe_parts(machine, design)
    for obj in new:
        hooks.dress(obj)
    pose_parts(machine, design)
    if App.GuiUp:
        keep_only_solids_of(design.parts)
    settle_later(new)
    file_parts(machine)


def take_copies(machine: Feature) -> None:
    """A machine that was copied without its parts still lists the original's. Give it its own."""
    new = []
    for original in (obj for obj in machine.PartObjects if obj.Machine != machine):
        obj = create(machine, "Part::Feature", PART, original.TurbulaKey, original.Label)
        for name in ("Shape", *(name for name, *_ in _PART_PROPERTIES if name != "Painted")):
            setattr(obj, name, getattr(original, name))
        obj.Visibility = original.Visibility
        new.append(obj)
    enrol(machine, PART, new)
    settle_later(new)


def file_parts(machine: Feature) -> None:
    """Put each part in its folder, unless a user has filed it elsewhere."""
    folders, new = members(machine, FOLDER), []
    contents: dict[str, list[Feature]] = {key: [] for key in folders}
    order = {key: i for i, key in enumerate(built_keys(machine))}
    for obj in sorted(own_parts(machine).values(), key=lambda obj: order.get(key_of(obj), 0)):
        parent = obj.getParentGroup()
        if parent is None or parent in folders.values():
            name = obj.Folder
            if name not in folders:
                folders[name] = create(machine, "App::DocumentObjectGroup", FOLDER, name, name)
                new.append(folders[name])
            contents.setdefault(name, []).append(obj)
    enrol(machine, FOLDER, new)
    for key, folder in folders.items():
        contents[key] += [obj for obj in folder.Group if not role_of(obj)]
        # An object can be in one group only, so all leave before any arrives.
        set_changed(folder, Group=[obj for obj in folder.Group if obj in contents[key]])
    for key, folder in folders.items():
        set_changed(folder, Group=contents[key])
        if not contents[key]:
            _retire(folder)
    settle_later(members(machine, FOLDER).values())


class _Settler:
    """What has to wait until a recompute is over.

    FreeCAD marks objects made during one as still to do. And FreeCAD 0.20 remembers the names of
    those removed during one, and removes their namesakes after every later recompute.
    """

    def __init__(self) -> None:
        self.complete: list[Feature] = []
        self.retired: list[Feature] = []

    def slotRecomputedDocument(self, document: Any) -> None:
        retired, self.retired = self.retired, []
        _remove(document, retired)
        while self.complete:
            self.complete.pop().purgeTouched()


@lru_cache(maxsize=None)
def _settler() -> _Settler:
    settler = _Settler()
    App.addDocumentObserver(settler)
    return settler


def settle_later(objects: Iterable[Feature]) -> None:
    """They have nothing to recompute."""
    for obj in objects:
        _settler().complete.append(obj) if obj.Document.Recomputing else obj.purgeTouched()


def retire_all(machine: Feature) -> None:
    """For a machine that is being deleted."""
    for role in (FLAG, PART, FOLDER):
        keep_only(machine, role, ())
