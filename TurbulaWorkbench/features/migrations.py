"""Brings a machine saved by an earlier release up to date, one schema version at a time.

A step changes no solid. A new input or result needs none: `properties.declare` adds it. A step is
for a property whose name or meaning changes. A part whose key changes goes into `part_keys`.
"""

from __future__ import annotations

import re
from collections import Counter
from contextlib import suppress
from typing import Callable

import numpy as np

from ..shapes.build import matrix_of
from ..solver.basics.errors import DesignError
from ..solver.basics.spatial import whole_turn
from . import members, placing, properties
from .designs import as_text, built_design, stored
from .differences import NEAR, PLACE, differences
from .lookup import FLAG, FOLDER, PART, Feature, own_parts
from .lookup import members as members_of

SCHEMA = 2
#: The keys of the parts that schema 1 bought.
_BOUGHT_IN_1 = re.compile(
    r"(belt|chain|spring|motor(_shaft|_pulley)?|driven_pulley"
    r"|(?!slide_key|pin_\d_screw|\w+_yoke_screw)\w+_(bearing|circlip|key|screw))(_\d+)*"
)
#: The shaft angles that schema 1's player showed.
_FRAMES_IN_1 = 1440


def _record_sizes(machine: Feature) -> None:
    """An automatic input's property shows the value that the parts were built with."""
    sized = {
        entry.name: properties.value_of(machine, entry)
        for name, entry in properties.BY_PROPERTY.items()
        if name in machine.PropertiesList
        and name in machine.Automatic
        and "Hidden" not in machine.getEditorMode(name)
    }
    machine.Sized = as_text({**sized, **stored(machine.Built)})


def _record_parts(machine: Feature, parts: dict[str, Feature]) -> None:
    names: dict[str, str] = {}
    taken: Counter[str] = Counter()
    for key, obj in parts.items():
        members.declare_part(obj)
        label, folder = key.replace("_", " ").capitalize(), obj.getParentGroup()
        if obj.ShapeDigest not in names:
            name = re.sub(r" \d+$", "", label)
            taken[name] += 1
            names[obj.ShapeDigest] = name if taken[name] == 1 else f"{name} {taken[name]}"
        obj.Seat, obj.Folder = placing.seat_of(machine, obj), getattr(folder, "TurbulaKey", "Parts")
        obj.BuiltLabel, obj.Item = label, names[obj.ShapeDigest]
        obj.Bought = bool(_BOUGHT_IN_1.fullmatch(key))
    machine.PartKeys, machine.PosedAt = list(parts), machine.ShaftAngle.Value


def _leave_frame(machine: Feature) -> None:
    """An autosave during play stored the frame on show, and not the document's pose."""
    design, features = built_design(machine), own_parts(machine)
    if {each.kind for each in differences(machine, design)} != {PLACE}:
        return
    poses = design.machine.poses(whole_turn(_FRAMES_IN_1))
    off = np.zeros(_FRAMES_IN_1)
    for part in (part for part in design.parts if part.key in features):
        apart = poses[part.link] @ part.seat - matrix_of(features[part.key].Seat)
        off = np.maximum(off, np.abs(apart).max(axis=(1, 2)))
    if off.min() < NEAR:
        members.pose_parts(machine, design)


def _from_1(machine: Feature) -> None:
    """The machine comes to record what it was built as. `list_members` completes this."""
    parts, folders = members_of(machine, PART), members_of(machine, FOLDER)
    settled = [obj for obj in parts.values() if "Touched" not in obj.State]
    properties.declare_record(machine)
    _record_sizes(machine)
    _record_parts(machine, parts)
    if not machine.Visibility and not any(part.Visibility for part in parts.values()):
        placing.conceal(machine, [*folders.values(), *parts.values()])
    with suppress(DesignError):
        _leave_frame(machine)
    members.settle_later(settled)


def list_members(machine: Feature) -> None:
    """Turn schema 1's links round, so that the machine depends on its parts.

    It waits until the document is open: FreeCAD crashes if a property goes before that."""
    parts, folders, flags = (members_of(machine, role).values() for role in (PART, FOLDER, FLAG))
    settled = [obj for obj in (machine, *parts, *folders, *flags) if "Touched" not in obj.State]
    for obj in (*parts, *folders, *flags):
        obj.Machine = None
        obj.removeProperty("Machine")
        members.declare_owner(obj, machine)
    properties.declare_lists(machine)
    machine.PartObjects, machine.OtherObjects = list(parts), [*folders, *flags]
    members.settle_later(settled)


#: By the version that each upgrades from.
STEPS: dict[int, Callable[[Feature], None]] = {1: _from_1}


def is_newer(machine: Feature) -> bool:
    return bool(machine.TurbulaSchema > SCHEMA)


def migrate(machine: Feature) -> None:
    while machine.TurbulaSchema < SCHEMA:
        STEPS[machine.TurbulaSchema](machine)
        machine.TurbulaSchema += 1
