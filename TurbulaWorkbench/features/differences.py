"""How a document's parts differ from a design's, and why."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

from ..shapes.build import part_shape, placement
from ..shapes.comparison import alike
from ..solver.basics.errors import DesignError
from ..solver.basics.text import say
from ..solver.design import Design
from ..solver.inputs import INPUTS
from .designs import Plan, built_design, graver, same_value, solved, stored
from .lookup import Feature, built_keys, own_parts
from .members import form
from .placing import same_place

SIZE, NEW, GONE, MATERIAL, SHAPE, PLACE, DELETED = range(7)
#: Parts that stand this close together, in mm, stand in the same place.
NEAR = 1e-5
_MOST_NAMED = 6


class Difference(NamedTuple):
    kind: int
    #: An input's name, or a part's label.
    name: str


def differences(machine: Feature, design: Design) -> Iterator[Difference]:
    """Those that are quickly found come first."""
    for name, value in stored(machine.Sized).items():
        if name in design.inputs and not same_value(value, design.inputs[name]):
            yield Difference(SIZE, name)
    features, parts = own_parts(machine), {part.key: part for part in design.parts}
    for key, part in parts.items():
        if key not in features:
            yield Difference(DELETED if key in built_keys(machine) else NEW, part.label)
    yield from (Difference(GONE, obj.Label) for key, obj in features.items() if key not in parts)
    pose = design.pose(machine.PosedAt, machine.PosedOpen)
    for key, obj in features.items():
        if key not in parts:
            continue
        part, digest = parts[key], form(parts[key], pose)
        if obj.Material != part.item.material_name:
            yield Difference(MATERIAL, obj.Label)
        # A digest changes with a number's last digit, so only the solids can say that they differ.
        if obj.ShapeDigest != digest and alike(obj.Shape, part_shape(part, pose)):
            obj.ShapeDigest = digest
        if obj.ShapeDigest != digest:
            yield Difference(SHAPE, obj.Label)
        elif not same_place(obj.Seat, placement(pose.of(part)), NEAR):
            yield Difference(PLACE, obj.Label)


def is_outdated(machine: Feature) -> bool:
    """Whether this release builds the saved inputs differently, or refuses them."""
    try:
        design = built_design(machine)
    except DesignError:
        return True
    return any(each.kind != DELETED for each in differences(machine, design))


def _listed(labels: Sequence[str]) -> str:
    names = ", ".join(labels[:_MOST_NAMED])
    more = len(labels) - _MOST_NAMED
    return say("{names} and {more} more", names=names, more=more) if more > 0 else names


def _reasons(machine: Feature, plan: Plan, resized: Sequence[str]) -> list[str]:
    """What today's checks say to the saved sizes."""
    saved = stored(machine.Sized)
    held = {name: saved[name] for name in resized if name not in plan.given}
    try:
        faults = graver(solved(plan.given, {**plan.kept, **held}), plan.design) if held else []
    except DesignError as error:
        return [say("Why: the saved sizes are refused now. {reason}", reason=error.message)]
    if faults:
        return [say("Why, with the saved sizes: {finding}", finding=f.message) for f in faults]
    return [say("Why: this release designs or places these parts differently from the saved ones.")]


def changes(machine: Feature, plan: Plan) -> list[str]:
    """What building a plan would change, and why, as sentences."""
    found = list(differences(machine, plan.design))
    saved = stored(machine.Sized)
    lines: list[str] = []
    resized = [each.name for each in found if each.kind == SIZE]
    for name in resized:
        entry = INPUTS[name]
        before, after = entry.rounded(saved[name]), entry.rounded(plan.design.inputs[name])
        lines.append(
            say("{title}: {before} becomes {after}.", title=entry.title, before=before, after=after)
        )
    for kind, title in (
        (NEW, say("New parts")),
        (GONE, say("Parts that go")),
        (DELETED, say("Deleted parts that return")),
        (MATERIAL, say("Parts of another material")),
        (SHAPE, say("Parts of another shape")),
        (PLACE, say("Parts that move")),
    ):
        labels = [each.name for each in found if each.kind == kind]
        if labels:
            lines.append(say("{title}: {names}.", title=title, names=_listed(labels)))
    if lines and machine.Outdated:
        lines += _reasons(machine, plan, resized)
    return lines
