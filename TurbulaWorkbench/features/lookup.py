"""Finds machines and what belongs to them. It loads no solver, so the toolbar can use it."""

from __future__ import annotations

from typing import Any

#: A FreeCAD document object. Its properties are added at run time, so no type can name them.
Feature = Any

PART, FOLDER, FLAG = "part", "folder", "flag"


def is_machine(obj: Feature) -> bool:
    return hasattr(obj, "TurbulaSchema")


def machines(document: Any) -> list[Feature]:
    return [obj for obj in document.Objects if is_machine(obj)] if document else []


def machine_of(obj: Feature) -> Feature | None:
    """The machine that an object is, or belongs to."""
    return obj if is_machine(obj) else obj.Machine if hasattr(obj, "TurbulaKey") else None


def members(machine: Feature, role: str) -> dict[str, Feature]:
    """A machine's parts, folders or flags, by key. A user's copy of one is not among them."""
    found: dict[str, Feature] = {}
    for obj in sorted(machine.InList, key=lambda obj: obj.ID):
        if getattr(obj, "TurbulaRole", None) == role and obj.Machine == machine:
            found.setdefault(obj.TurbulaKey, obj)
    return found


def parts_of(machine: Feature) -> dict[str, Feature]:
    """The machine's part features, by keys such as `driving_fork` that outlast renaming."""
    return members(machine, PART)


def global_placement(machine: Feature) -> Any:
    """Its placement, with those of the Part containers that it has been put into."""
    container = machine.getParentGeoFeatureGroup()
    return (
        container.getGlobalPlacement().multiply(machine.Placement)
        if container
        else machine.Placement
    )
