"""Finds machines and what belongs to them. It loads no solver, so the toolbar can use it."""

from __future__ import annotations

from typing import Any, Iterator

import FreeCAD as App

from ..part_keys import ByKey, current

#: A FreeCAD document object. Its properties are added at run time, so no type can name them.
Feature = Any

PART, FOLDER, FLAG = "part", "folder", "flag"


def _own(obj: Feature, name: str) -> Any:
    """A property's value, or None. A link only passes on those of what it links to."""
    return getattr(obj, name) if hasattr(obj, name) and obj.getLinkedObject() is obj else None


def is_machine(obj: Feature) -> bool:
    return _own(obj, "TurbulaSchema") is not None


def role_of(obj: Feature) -> str | None:
    """Part, folder or flag; None for a user's own object."""
    role: str | None = _own(obj, "TurbulaRole")
    return role


def machines(document: Any) -> list[Feature]:
    candidates = document.findObjects("App::GeometryPython") if document else []
    return [obj for obj in candidates if is_machine(obj)]


def is_recorded(machine: Feature) -> bool:
    """False for one of schema 1 that could not be migrated, being loaded only in part."""
    return hasattr(machine, "PartKeys")


def is_replaying(document: Any) -> bool:
    """Whether FreeCAD is setting properties from a file, the clipboard or an undo step."""
    return bool(document.Restoring or document.Importing or document.Transacting)


def machine_of(obj: Feature) -> Feature | None:
    """The machine that an object is, or belongs to."""
    return obj if is_machine(obj) else obj.Machine if role_of(obj) else None


def list_of(role: str) -> str:
    """The machine's property that lists the members with this role."""
    return "PartObjects" if role == PART else "OtherObjects"


def key_of(obj: Feature) -> str:
    """Today's, where it was saved with a former one."""
    return current(obj.TurbulaKey)


def built_keys(machine: Feature) -> list[str]:
    """Of the parts that it was built with, in their order."""
    return [current(key) for key in machine.PartKeys]


def members(machine: Feature, role: str) -> dict[str, Feature]:
    """A machine's parts, folders or flags, by key. A user's copy of one is not among them."""
    listed = getattr(machine, list_of(role), None)
    if listed is None:
        # Schema 1 has no lists: there, each member links to its machine.
        listed = sorted(filter(role_of, machine.InList), key=lambda obj: obj.ID)
    found: dict[str, Feature] = {}
    # A list can hold None for an object that is being deleted.
    for obj in filter(None, listed):
        if obj.TurbulaRole == role and obj.Machine == machine:
            found.setdefault(key_of(obj), obj)
    return found


def parts_of(machine: Feature) -> dict[str, Feature]:
    """The machine's part features, by keys such as `driving_fork` that outlast renaming. A key
    of an earlier release gives the part that does its job now."""
    return ByKey(own_parts(machine))


def own_parts(machine: Feature) -> dict[str, Feature]:
    """The same, where no part may stand in for another."""
    return members(machine, PART)


def stem(label: str) -> str:
    """Without the number that FreeCAD gives a label that is taken."""
    return label.rstrip("0123456789 ")


def is_bare(machine: Feature) -> bool:
    """Whether it has been built, and yet has no parts of its own, as a copy may not."""
    built = bool(getattr(machine, "Built", ""))
    return built and not machine.Document.Partial and not parts_of(machine)


def containers(obj: Feature) -> Iterator[Feature]:
    """The Part containers and assemblies that it lies in, from the inside out."""
    container = obj.getParentGeoFeatureGroup()
    while container:
        yield container
        container = container.getParentGeoFeatureGroup()


def frame_of(obj: Feature) -> Any:
    """The axes in which its placement is given."""
    container = obj.getParentGeoFeatureGroup()
    return global_placement(container) if container else App.Placement()


def global_placement(obj: Feature) -> Any:
    """Its placement, with those of the containers that it has been put into."""
    return frame_of(obj).multiply(obj.Placement)
