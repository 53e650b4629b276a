"""The steps of assembly, as `assembly.json` gives them."""

from __future__ import annotations

from typing import Any, NamedTuple, Sequence

from ..arrangement.machine_model import Machine
from ..arrangement.turn import end_accelerations
from ..basics.spatial import whole_turn
from ..drives.setting import Built, Clock
from ..inputs import setting
from ..kinematics.peaks import greatest
from ..parts import connection as how
from ..parts.assembly import Assembly
from ..parts.part import BUSH
from ..parts.unit import Setting
from ..stack_up.adjusting import instructions
from ..stack_up.chains import chains
from .order import Joining, joinings
from .path_planning import Planner

FIT, WELD, FLEX, SET = "fit", "weld", "flex", "set"
_VERBS = {
    how.WELDED: "Weld {} to {}",
    how.BONDED: "Bond {} into {}",
    how.PRESSED: "Press {} into {}",
    how.RIVETED: "Rivet {} to {}",
    how.BOLTED: "Set {} through {}",
    how.SCREWED: "Screw {} into {}",
    how.KEYED: "Lay {} into {}",
    how.RETAINED: "Snap {} onto {}",
    how.ROLLING: "Push {} through {}",
    how.MESHING: "Lay {} round {}",
}


class Step(NamedTuple):
    title: str
    kind: str
    #: The keys of the unit that moves, and of the one that waits. In a setting: those of the parts
    #: that it is about, and of the rest of their unit.
    parts: list[str]
    onto: list[str]
    shaft_angle_deg: float
    #: Displacements in the machine's axes, in mm, from well clear to `[0, 0, 0]`.
    path: list[list[float]]


def _kind(step: Joining) -> str:
    if step.connection.kind == how.WELDED:
        return WELD
    bent = step.way.stage == how.FLEX or step.way.sprung
    return FLEX if bent or step.connection.kind == how.RETAINED else FIT


def _known_as(assembly: Assembly, key: str) -> str:
    """A bush goes by the name of what it is pressed into."""
    for connection in assembly.connections:
        pressed = connection.kind == how.PRESSED and connection.held.part == key
        if pressed and assembly.part(key).item.kind == BUSH:
            return connection.holder.part
    return key


def _title(assembly: Assembly, step: Joining, last_weld: bool) -> str:
    """A unit is called after its heaviest part, or after the foot that it stands on."""
    ends = {step.connection.held.part, step.connection.holder.part}
    (other,) = ends - {step.lead}
    named = [step.lead] if step.way.stage == how.STANDS else step.moving
    heaviest = max(map(assembly.part, named), key=lambda part: part.mass)
    moving = heaviest.label.lower() + ", with all that is on it," * (len(step.moving) > 1)
    # A unit that meets others at more than one place names them all.
    met = [
        far.part
        for each in assembly.connections
        for near, far in ((each.held, each.holder), (each.holder, each.held))
        if each.kind == step.connection.kind
        and near.part in step.moving
        and far.part in step.waiting
    ]
    keys = (
        [other, *met] if step.connection.kind in (how.WELDED, how.RUNNING, how.MESHING) else [other]
    )
    labels = (assembly.part(_known_as(assembly, key)).label.lower() for key in keys)
    waiting = " and ".join(dict.fromkeys(labels))
    title = _VERBS.get(step.connection.kind, "Fit {} to {}").format(moving, waiting)
    features = (
        each for key in (*step.moving, *step.waiting) for each in assembly.part(key).item.features
    )
    if last_weld and any(each.fit for each in features):
        title += ", then finish this weldment's bores and seats"
    return f"{title}. {step.way.advice}".strip()


def _settings(machine: Machine) -> list[Setting]:
    def peaks(clock: Clock) -> tuple[float, ...]:
        ends = end_accelerations(machine.mechanism, clock, whole_turn(720))
        return tuple(greatest(each) * machine.mean_speed**2 for each in ends)

    stop = machine.layout.lock.stops[0]
    stand = next((each.key for each in machine.assembly.brackets if each.rearmost), "")
    built = Built(peaks, stop.shaft_angle, setting(machine.given, "angle_tolerance"), stand)
    return [*machine.assembly.settings, *machine.drive.settings(built)]


def _fastened(assembly: Assembly, order: Sequence[Joining], index: int) -> int:
    """The last of the steps straight after this one that add what bridges its two units, or what
    holds that."""
    step = order[index]
    ends = [{each.held.part, each.holder.part} for each in assembly.connections]
    bridges: set[str] = set()
    for later, following in enumerate(order[index + 1 :], index + 1):
        touched = {key for pair in ends if following.lead in pair for key in pair}
        bridging = touched & set(step.moving) and touched & set(step.waiting)
        if len(following.moving) > 1 or not (bridging or touched & bridges):
            return later - 1
        bridges.add(following.lead)
    return len(order) - 1


def _due(assembly: Assembly, what: Setting, order: Sequence[Joining]) -> int | None:
    """The step after which it is made: that which brings its parts together."""
    keys = {*what.parts, *what.after}
    for index, step in enumerate(order):
        if keys <= {*step.waiting, *step.moving}:
            return _fastened(assembly, order, index) if what.fastened else index
    return None


def _set(what: Setting, step: Joining) -> Step:
    rest = [key for key in (*step.waiting, *step.moving) if key not in what.parts]
    still = [[0.0, 0.0, 0.0]]
    return Step(what.text, SET, list(what.parts), rest, what.shaft_angle, still)


def steps(machine: Machine, order: Sequence[Joining] = ()) -> list[Step]:
    """In the order that the connections give, or in another."""
    order, planner, found = order or joinings(machine.assembly), Planner(machine), []
    adjusting = instructions(machine.assembly, chains(machine))
    welds = [step for step in order if _kind(step) == WELD]
    settings = [(_due(machine.assembly, each, order), each) for each in _settings(machine)]
    for index, step in enumerate(order):
        whole = {*step.moving, *step.waiting}
        last_weld = _kind(step) == WELD and not any(whole < {*w.moving, *w.waiting} for w in welds)
        angle, points = planner.path(step)
        path = [(point.round(6) + 0.0).tolist() for point in points]
        title = _title(machine.assembly, step, last_weld)
        due = [text for keys, text in adjusting if keys <= whole]
        adjusting = [each for each in adjusting if not each[0] <= whole]
        title = " ".join([title, *dict.fromkeys(due)])
        found.append(Step(title, _kind(step), step.moving, step.waiting, angle, path))
        found += [_set(each, step) for after, each in settings if after == index]
    return found


def as_json(order: Sequence[Step]) -> dict[str, Any]:
    return {"steps": [step._asdict() for step in order]}
