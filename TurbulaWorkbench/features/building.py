"""Decides when a machine's solids may change, and changes them.

They change when the user edits or updates the machine, and at no other time. A machine that this
release would build differently is *outdated*: it opens, recomputes, moves and exports as saved.
"""

from __future__ import annotations

import FreeCAD as App

from ..solver import inputs
from ..solver.basics.errors import DesignError
from ..solver.design import Design
from . import compound, flags, hooks, members, placing, properties
from .designs import Plan, as_text, built_design, plan_for, remember, same_value, stored
from .differences import changes, is_outdated
from .lookup import Feature, is_bare


def _request(machine: Feature) -> str:
    """The inputs and the pose that are asked for now, whether or not they are in range."""
    return as_text({**properties.set_values(machine), "shaft_angle": machine.ShaftAngle.Value})


def is_edited(machine: Feature) -> bool:
    """Whether its inputs or its shaft angle are other than those that the parts show."""
    built, asked = stored(machine.Built), properties.set_values(machine)
    # A mechanism and a drive count as given even where they were left to the solver.
    asked = {"mechanism": built["mechanism"], "drive": built["drive"], **asked}
    names = inputs.applicable(built["mechanism"], built["drive"])
    other_inputs = not all(same_value(asked.get(name), built.get(name)) for name in names)
    return other_inputs or bool(machine.ShaftAngle.Value != machine.PosedAt)


def check_age(machine: Feature) -> bool:
    """Note whether it is outdated, and give that."""
    outdated = bool(machine.Built) and is_outdated(machine)
    members.set_changed(machine, Outdated=outdated)
    return outdated


def is_held(machine: Feature) -> bool:
    """Whether an edit waits for the user to update."""
    return bool(machine.Held) and bool(machine.Held == _request(machine))


def hold(machine: Feature) -> None:
    """Let the edits that there are now wait for an update."""
    members.set_changed(machine, Held=_request(machine) if is_edited(machine) else "")


def describe(machine: Feature, design: Design) -> None:
    """All that changes no solid and adds no object."""
    members.set_changed(machine, Sized=as_text(design.inputs))
    properties.show(machine, design, properties.set_values(machine))
    members.describe_parts(machine, design)
    flags.report(machine, design)


def build(machine: Feature, plan: Plan, anew: bool = False) -> None:
    """A deleted part returns only with other inputs, or `anew`."""
    record = {"Built": as_text(plan.given), "Kept": as_text(plan.kept)}
    if anew or machine.Built != record["Built"] or is_bare(machine):
        members.rebuild(machine, plan.design)
    else:
        members.pose_parts(machine, plan.design)
    members.set_changed(machine, **record, Outdated=False, Held="")
    remember(machine, plan.design)
    describe(machine, plan.design)
    flags.raise_flags(machine, plan.design)


def announce(machine: Feature, lines: list[str]) -> None:
    """On standard output, which FreeCAD's window shows too."""
    print("\n  ".join([f"{machine.Label} is updated to this release:", *lines]))


def _may_build(machine: Feature) -> bool:
    if is_held(machine):
        return False
    if not machine.Outdated or is_bare(machine):
        return True
    if not is_edited(machine):
        return False
    if hooks.in_window():
        hold(machine)
        hooks.ask(machine)
        return False
    return True


def recompute(machine: Feature) -> None:
    members.take_copies(machine)
    check_age(machine)
    try:
        if _may_build(machine):
            plan = plan_for(machine, properties.given(machine))
            if machine.Outdated:
                announce(machine, changes(machine, plan))
            build(machine, plan, anew=machine.Outdated)
        else:
            flags.report_outdated(machine)
            flags.raise_outdated(machine)
    except DesignError as error:
        machine.Status = f"{flags.REFUSED}: {error}"
        App.Console.PrintError(f"{machine.Label}: {error} The parts are left as they were.\n")
    placing.place(machine)
    members.file_parts(machine)
    compound.note_stand_ins(machine)


def turn(machine: Feature) -> None:
    """Follow the shaft angle at once. The property editor sets it at every key, so there an
    outdated machine waits for the recompute that ends the edit."""
    if not check_age(machine):
        members.pose_parts(machine, built_design(machine))
    elif not hooks.in_window():
        recompute(machine)


def swing(machine: Feature) -> None:
    """Follow `GuardOpen`. An outdated machine does so once it is updated."""
    if not check_age(machine) and not is_held(machine):
        members.pose_parts(machine, built_design(machine))


def review(machine: Feature) -> None:
    """On opening: say how it stands with this release. No solid changes, and no object is added."""
    if not check_age(machine) and machine.Status.startswith(flags.REFUSED):
        try:
            plan_for(machine, properties.given(machine))
        except DesignError:
            return
        # An edit that was refused then, and no longer is, must not take effect by itself.
        hold(machine)
    elif machine.Outdated:
        hold(machine)
    if machine.Outdated or is_held(machine):
        flags.report_outdated(machine)
    else:
        describe(machine, built_design(machine))


def show_flags(machine: Feature) -> None:
    """After opening, when objects may be added and removed again."""
    if machine.Status.startswith(flags.OUTDATED):
        flags.raise_outdated(machine)
    elif not machine.Outdated:
        flags.raise_flags(machine, built_design(machine))
