"""Tells machines of what happens round them, where FreeCAD's own graph does not."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import FreeCAD as App

from . import compound, placing
from .lookup import Feature, is_machine, is_replaying, machines, role_of
from .members import retire_orphans


def _cared_for(document: Any) -> list[Feature]:
    found = [] if is_replaying(document) else machines(document)
    return [each for each in found if each.Proxy and each.Proxy.looks_after(each)]


def _is_built_on(machine: Feature) -> bool:
    return any(
        not (role_of(user) or user.hasExtension("App::GroupExtension")) for user in machine.InList
    )


class _Surroundings:
    def __init__(self) -> None:
        #: By document: the names of the members of machines that have been removed.
        self._orphans: dict[str, list[str]] = {}

    def slotChangedObject(self, obj: Feature, name: str) -> None:
        if name in ("Placement", "Group", "Visibility"):
            # Moving or hiding a container changes nothing in what it holds.
            if obj.hasExtension("App::GeoFeatureGroupExtension"):
                self._follow(obj.Document)
        elif name == "Shape" and "Recompute2" not in obj.State and not role_of(obj):
            # A user's cut is part of the machine's shape, though the machine does not depend on it.
            for machine in _cared_for(obj.Document):
                if (
                    _is_built_on(machine)
                    and any(map(role_of, obj.OutListRecursive))
                    and obj in compound.pieces(machine).values()
                ):
                    machine.touch()

    def slotDeletedObject(self, obj: Feature) -> None:
        """A script, or FreeCAD 0.20 with a container, removes a machine without asking its view."""
        if is_machine(obj) and not is_replaying(obj.Document):
            listed = (*getattr(obj, "PartObjects", ()), *getattr(obj, "OtherObjects", ()))
            self._orphans.setdefault(obj.Document.Name, []).extend(each.Name for each in listed)

    def slotDeletedDocument(self, document: Any) -> None:
        self._orphans.pop(document.Name, None)

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        # A container may have been deleted.
        self._follow(document)

    def slotRecomputedDocument(self, document: Any) -> None:
        """FreeCAD 1.1 does not announce a script's recompute beforehand."""
        named = map(document.getObject, self._orphans.pop(document.Name, ()))
        retire_orphans(document, [obj for obj in named if obj and role_of(obj)])

    @staticmethod
    def _follow(document: Any) -> None:
        for machine in _cared_for(document):
            placing.place(machine)
            if placing.is_hidden(machine) != bool(machine.Concealed):
                placing.follow_visibility(machine)


@lru_cache(maxsize=None)
def watch_surroundings() -> None:
    """It is called for every change to any object, so it starts only with the first machine."""
    App.addDocumentObserver(_Surroundings())
