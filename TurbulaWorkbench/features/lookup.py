"""Finds machines and what belongs to them. It loads no solver, so the toolbar can use it."""

from __future__ import annotations

from typing import Any

import FreeCAD as App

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
    return [obj for obj in document.Objects if is_machine(obj)] if document else []


def machine_of(obj: Feature) -> Feature | None:
    """The machine that an object is, or belongs to."""
    return obj if is_machine(obj) else obj.Machine if role_of(obj) else None


def members(machine: Feature, role: str) -> dict[str, Feature]:
    """A machine's parts, folders or flags, by key. A user's copy of one is not among them."""
    found: dict[str, Feature] = {}
    for obj in sorted(machine.InList, key=lambda obj: obj.ID):
        if role_of(obj) == role and obj.Machine == machine:
            found.setdefault(obj.TurbulaKey, obj)
    return found


def parts_of(machine: Feature) -> dict[str, Feature]:
    """The machine's part features, by keys such as `driving_fork` that outlast renaming."""
    return members(machine, PART)


def is_bare(machine: Feature) -> bool:
    """Whether it has been built, and yet has no parts, as a copy has not."""
    built = bool(getattr(machine, "Built", ""))
    return built and not any(role_of(obj) == PART for obj in machine.InList)


def global_placement(machine: Feature) -> Any:
    """Its placement, with those of the Part containers that it has been put into."""
    container = machine.getParentGeoFeatureGroup()
    return (
        container.getGlobalPlacement().multiply(machine.Placement)
        if container
        # A copy: some of its methods would otherwise write it back, and touch the machine.
        else App.Placement(machine.Placement)
    )
