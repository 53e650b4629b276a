"""What an operator moves in a batch, as steps that the real solids can be tried with."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ..arrangement.machine_model import Machine
from ..assembling.steps import FIT, Step
from ..basics.spatial import BACK, Array
from ..basics.text import say
from ..parts import lock as locking
from ..parts.roles import CAP, JAR


def _step(machine: Machine, title: str, keys: list[str], angle: float, *points: Array) -> Step:
    """What holds a jar or a lid is off by then."""
    onto = [part.key for part in machine.assembly.parts if not (part.key in keys or part.closure)]
    return Step(title, FIT, keys, onto, float(angle), [point.tolist() for point in points])


def _tools(machine: Machine) -> Iterator[Step]:
    lock, assembly = machine.layout.lock, machine.assembly
    if not lock.pinned:
        return
    across, up, back = (BACK @ lock.axes)[:3, :3].T
    out = back * (assembly.part(locking.PIN).item.feature("shank").end + 50)

    def moved(start: complex, end: complex) -> Array:
        return np.asarray((end - start).real * across + (end - start).imag * up)

    for stop, hole in zip(lock.stops, lock.holes):
        there = moved(lock.parked[0], hole)
        title = say("putting the locking pin in at {angle}°", angle=stop.shaft_angle)
        yield _step(machine, title, [locking.PIN], stop.shaft_angle, there + out, there)
    if machine.sizes.brake:
        return
    # Up to the socket, whose flats stand as the shaft happens to.
    shaft = assembly.part(assembly.spindles[machine.drive.input_shaft].shaft)
    key = assembly.part(locking.KEY)
    tail = machine.layout.poses[shaft.link][1] @ (0, 0, shaft.item.solid.hulls[-1].z1, 1)
    bit = BACK @ key.seat @ (0, 0, key.item.solid.hulls[0].z0, 1)
    there = moved(lock.parked[1], lock.shaft) + back * ((tail - bit)[:3] @ back)
    yield _step(machine, say("putting the hand key in"), [locking.KEY], 0, there + out, there)


def _vessels(machine: Machine) -> Iterator[Step]:
    for stop in (stop for stop in machine.layout.lock.stops if stop.filling):
        link, seat, radius, mouth, floor = machine.assembly.chambers[stop.chamber]
        out = -(machine.layout.poses[link][stop.shaft_angle + 1] @ seat)[:3, 2]
        if machine.sizes.jar:
            title, keys, far = say("putting the jar in"), [JAR, CAP], floor - mouth + 30
        else:
            title, keys, far = (
                say("putting the lid on"),
                ["lid_2" if stop.chamber else "lid"],
                radius,
            )
        yield _step(machine, title, keys, stop.shaft_angle, far * out, np.zeros(3))


def batch_steps(machine: Machine) -> list[Step]:
    """All are done with the guard open. Each path ends where the tool or the jar is in use."""
    return [*_tools(machine), *_vessels(machine)]
