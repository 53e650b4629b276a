"""The objects beneath a machine: a feature for each part, their folders, and the flags.

Each links to its machine, so FreeCAD recomputes the machine first, then the parts, then whatever
a user has built on them. Parts and folders are plain FreeCAD objects and need no addon to open.
"""

from __future__ import annotations

import hashlib
from functools import lru_cache
from typing import Any, Iterable

import FreeCAD as App

from ..shapes.build import part_shape, placement
from ..solver.design import Design, Pose
from ..solver.geometry.solid import Solid
from ..solver.parts.part import Flexible, Part
from .lookup import FLAG, FOLDER, PART, Feature, members, role_of
from .properties import ensure
from .transactions import undo_step

_GROUP = "Turbula"


def _create(machine: Feature, kind: str, role: str, key: str, label: str) -> Feature:
    obj = machine.Document.addObject(kind, label.title().replace(" ", "")[:40])
    ensure(obj, "LinkGlobal", "Machine", _GROUP, "The machine that this belongs to.")
    obj.setEditorMode("Machine", ["ReadOnly"])
    for name, value in (("TurbulaRole", role), ("TurbulaKey", key)):
        ensure(obj, "String", name, _GROUP, "How the machine knows it.", own=True, hidden=True)
        setattr(obj, name, value)
    obj.Machine, obj.Label = machine, label
    return obj


def _create_part(machine: Feature, part: Part) -> Feature:
    obj = _create(machine, "Part::Feature", PART, part.key, part.label)
    ensure(obj, "String", "ShapeDigest", _GROUP, "Tells when to rebuild.", own=True, hidden=True)
    ensure(
        obj, "Color", "DefaultColour", _GROUP, "Until a user chooses one.", own=True, hidden=True
    )
    ensure(obj, "Bool", "Painted", _GROUP, "Whether it has had its colour.", own=True, hidden=True)
    ensure(obj, "String", "Material", _GROUP, "What it is made of.", own=True)
    ensure(obj, "Float", "MassKg", _GROUP, "Its mass, in kg.", own=True)
    ensure(obj, "String", "HeldBy", _GROUP, "What locates and retains it.", own=True)
    obj.DefaultColour = tuple(float(value) for value in part.item.colour)
    obj.setEditorMode("Placement", ["ReadOnly"])
    return obj


def _set(obj: Feature, **values: Any) -> None:
    for name, value in values.items():
        if getattr(obj, name) != value:
            setattr(obj, name, value)


def _retire(obj: Feature) -> None:
    """Remove a part that the machine no longer has, unless a user's work rests on it."""
    users = [other.Label for other in obj.InList if not role_of(other) and not _holds(other, obj)]
    obj.Machine = None
    if users:
        App.Console.PrintWarning(
            f"{obj.Label} is no longer part of the machine, and is kept for {', '.join(users)}.\n"
        )
    elif obj.Document.Recomputing:
        _settler().retired.append(obj)
    else:
        obj.Document.removeObject(obj.Name)


def _holds(container: Feature, obj: Feature) -> bool:
    return obj in getattr(container, "Group", ())


@lru_cache(maxsize=1024)
def _digest(solid: Solid) -> str:
    return hashlib.sha256(repr((solid.adds, solid.cuts)).encode()).hexdigest()[:16]


def _form(part: Part, pose: Pose) -> str:
    digest = _digest(part.item.solid)
    if isinstance(part, Flexible):
        digest += hashlib.sha256(pose.pieces(part).round(6).tobytes()).hexdigest()[:16]
    return digest


def pose_parts(machine: Feature, design: Design, features: dict[str, Feature]) -> None:
    """Put the parts at the machine's shaft angle and placement. Only a changed shape is built."""
    pose, origin = design.pose(machine.ShaftAngle.Value), machine.Placement
    for part in design.parts:
        obj = features.get(part.key)
        if obj is None:
            continue
        where, form = origin.multiply(placement(pose.of(part))), _form(part, pose)
        if obj.ShapeDigest != form:
            shape = part_shape(part, pose)
            shape.Placement = where
            obj.Shape, obj.ShapeDigest = shape, form
        if obj.Placement.toMatrix().A != where.toMatrix().A:
            obj.Placement = where


def _sync(machine: Feature, role: str, wanted: Iterable[str]) -> dict[str, Feature]:
    found, keep = members(machine, role), set(wanted)
    for key in [key for key in found if key not in keep]:
        _retire(found.pop(key))
    return found


def rebuild(machine: Feature, design: Design) -> None:
    """Make the objects beneath the machine those of this design."""
    features = _sync(machine, PART, (part.key for part in design.parts))
    new: list[Feature] = []
    for part in design.parts:
        if part.key not in features:
            features[part.key] = _create_part(machine, part)
            new.append(features[part.key])
        mass, material = round(part.mass, 6), part.item.material_name
        _set(features[part.key], Material=material, MassKg=mass, HeldBy=part.held_by)
    pose_parts(machine, design, features)
    new += _file(machine, design, features) + _raise_flags(machine, design)
    _follow_container(machine, new)
    _settler().complete += [*new, *members(machine, FOLDER).values()]


def _file(machine: Feature, design: Design, features: dict[str, Feature]) -> list[Feature]:
    """Put each part in its folder, unless a user has filed it elsewhere. Gives the new folders."""
    folders, new = members(machine, FOLDER), []
    contents: dict[str, list[Feature]] = {key: [] for key in folders}
    for part in design.parts:
        if part.group not in folders:
            group = part.group
            folders[group] = _create(machine, "App::DocumentObjectGroup", FOLDER, group, group)
            new.append(folders[group])
        parent = features[part.key].getParentGroup()
        if parent is None or parent in folders.values():
            contents.setdefault(part.group, []).append(features[part.key])
    for key, folder in folders.items():
        users = [obj for obj in folder.Group if not role_of(obj)]
        contents[key] = contents.get(key, []) + users
        # An object can be in one group only, so all leave before any arrives.
        _set(folder, Group=[obj for obj in folder.Group if obj in contents[key]])
    for key, folder in folders.items():
        _set(folder, Group=contents[key])
        if not contents[key]:
            _retire(folder)
    return [folder for folder in new if folder.Group]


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
        if retired:
            # In an undo step, the object outlives the other observers of this recompute.
            with undo_step(document, "Remove Turbula parts"):
                for obj in retired:
                    obj.Document.removeObject(obj.Name)
        while self.complete:
            self.complete.pop().purgeTouched()


@lru_cache(maxsize=None)
def _settler() -> _Settler:
    settler = _Settler()
    App.addDocumentObserver(settler)
    return settler


def _follow_container(machine: Feature, objects: list[Feature]) -> None:
    """New objects go where the machine is, if it has been put into a Part container."""
    container = machine.getParentGeoFeatureGroup()
    if container and objects:
        container.Group = container.Group + [obj for obj in objects if obj not in container.Group]


def _raise_flags(machine: Feature, design: Design) -> list[Feature]:
    """An entry in the tree for each warning and error."""
    wanted = {f"{finding.check} {finding.where}": finding for finding in design.flagged}
    flags, new = _sync(machine, FLAG, wanted), []
    for key, finding in wanted.items():
        if key not in flags:
            flags[key] = flag = _create(machine, "App::FeaturePython", FLAG, key, "Finding")
            ensure(flag, "String", "Status", _GROUP, "warning or error", own=True)
            ensure(flag, "Angle", "ShaftAngle", _GROUP, "Where it is worst.", own=True)
            ensure(
                flag, "StringList", "PartKeys", _GROUP, "What it is about.", own=True, hidden=True
            )
            new.append(flag)
        _set(flags[key], Status=finding.status, PartKeys=finding.parts, Label2=str(finding.message))
        flags[key].ShaftAngle = finding.shaft_angle_deg
        flags[key].Label = f"{finding.status.title()}: {finding.check}, {finding.where}"
    return new


def retire_all(machine: Feature) -> None:
    """For a machine that is being deleted."""
    for role in (FLAG, PART, FOLDER):
        for obj in members(machine, role).values():
            _retire(obj)
