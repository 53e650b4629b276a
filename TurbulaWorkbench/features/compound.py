"""The machine as one object: what FreeCAD's exports, links, drawings and booleans get of it."""

from __future__ import annotations

from typing import Any

import FreeCAD as App

from ..shapes.build import Shape, compound
from .lookup import FOLDER, Feature, members, parts_of, role_of
from .placing import machine_axes, seat_of, shown


def _worked_into(obj: Feature) -> list[Feature]:
    """The user's cuts, fillets, chamfers and unions that start from this object."""
    found = []
    for user in dict.fromkeys(obj.InList):
        if user.isDerivedFrom("Part::Boolean") or user.isDerivedFrom("Part::FilletBase"):
            starts = [user.Base]
        else:
            starts = user.Shapes if user.isDerivedFrom("Part::MultiFuse") else []
        # What joins two of the machine's parts stands for neither.
        if obj in starts and not any(role_of(other) for other in starts if other is not obj):
            found.append(user)
    return found


def _results(machine: Feature, obj: Feature) -> list[Feature]:
    """Itself, if it is shown; else what is shown of the work that starts from it."""
    if shown(machine, obj):
        return [obj]
    return [result for user in _worked_into(obj) for result in _results(machine, user)]


def shown_as(machine: Feature, part: Feature) -> Feature:
    """The part; or, where a user has worked it further and sees only the result, that result."""
    obj, *others = dict.fromkeys(_results(machine, part)) or [part]
    return obj if obj is not part and not others and obj.Shape.Solids else part


def pieces(machine: Feature) -> dict[str, Feature]:
    """What the machine consists of, hidden parts included, by the parts' keys."""
    return {key: shown_as(machine, part) for key, part in parts_of(machine).items()}


def note_stand_ins(machine: Feature) -> None:
    """A part that was hidden for a user's work shows again where that is gone, as in a copy."""
    for part in parts_of(machine).values():
        worked = bool(_worked_into(part))
        if part.Worked and not worked and not shown(machine, part):
            part.Visibility = True
            App.Console.PrintWarning(
                f"{part.Label} is shown as designed, without your work on it.\n"
            )
        if part.Worked != worked:
            part.Worked = worked


def _compound_shape(machine: Feature) -> Shape:
    return compound([(obj.Shape, seat_of(machine, obj)) for obj in pieces(machine).values()])


def sub_object(machine: Feature, path: str, with_shape: bool, matrix: Any) -> Any:
    """FreeCAD's `getSubObject`: the object at a path such as `Lid.Face2`, its matrix and its
    shape; None if there is none. `matrix` places the machine's own axes."""
    name, dot, rest = path.partition(".")
    # After a semicolon comes FreeCAD's own name for a face or an edge, which may have dots in it.
    if not dot or path.startswith(";"):
        if not with_shape:
            return machine, matrix
        shape = _compound_shape(machine)
        shape.transformShape(matrix, False, True)
        return machine, matrix, shape.getElement(path.rpartition(".")[2]) if path else shape

    document = machine.Document
    named = document.getObjectsByLabel(name[1:]) if name[:1] == "$" else [document.getObject(name)]
    child = named[0] if named else None
    if child in members(machine, FOLDER).values():
        return sub_object(machine, rest, with_shape, matrix) if rest else (child, matrix)
    if child is None or child is machine:
        return None
    outer = matrix.multiply(machine_axes(machine, child).inverse().toMatrix())
    return child.getSubObject(rest, retType=2, matrix=outer)
