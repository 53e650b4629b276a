"""Inverse dynamics: the forces that the known motion takes. They are in N and N·mm."""

from __future__ import annotations

from copy import copy
from functools import cached_property
from typing import Sequence

import numpy as np

from ..arrangement.machine_model import Machine
from ..arrangement.turn import Turn
from ..basics.spatial import Array, cross, vector
from ..drives.drive import Transmission
from ..kinematics.joints import FRAME
from . import seats
from .inertia import (
    PLACES,
    charge_moments,
    charge_wrenches,
    link_moments,
    needed_wrench,
    weight_wrench,
)
from .loose import ENDS, RIGID, Allowance
from .reactions import Reactions
from .ring import Ring

_ROUNDS = 8
#: Friction changes sides over this much joint speed for each unit of shaft speed.
_CREEP = 0.02


class Dynamics:
    """Every array has a row for each place of the charge, and a column for each shaft angle.

    The charge is rigid, but at either end it has the allowance for a `loose` one."""

    def __init__(
        self, turn: Turn, places: Sequence[str] = tuple(PLACES), loose: Allowance = RIGID
    ) -> None:
        self.turn, self.machine, self.loose = turn, turn.machine, loose
        machine, poses = turn.machine, turn.poses
        moments = {
            link: np.array([own] * len(places)) for link, own in link_moments(machine).items()
        }
        for i, place in enumerate(places):
            for link, charge in charge_moments(machine, place).items():
                moments[link][i] += charge
        self.ring = Ring(machine.mechanism.joints(), poses)

        shape = (len(places), len(turn.angles))
        #: What the moving parts take to accelerate, and what holds the whole machine up.
        self.inertial, self.weight = np.zeros((2, *shape, 6))
        self._needed: dict[str, Array] = {}
        linkage, train = np.zeros((2, *shape))
        #: The torque that holds the driving shaft still.
        self.holding = np.zeros(shape)
        for link, own in moments.items():
            weight = weight_wrench(poses[link], own)
            self.weight += weight
            if link != FRAME:
                inertial = needed_wrench(poses[link], turn.acceleration(link), own)
                self.inertial += inertial
                self.holding += (weight * turn.twist(link)).sum(axis=-1)
                self._needed[link] = inertial + weight
                work = (self._needed[link] * turn.twist(link)).sum(axis=-1)
                if link in self.ring.links:
                    linkage += work
                else:
                    train += work

        landing, at_ends = np.zeros(shape), np.isin(places, ENDS)
        for i in np.flatnonzero(at_ends & (loose.factor > 1)):
            for link, wrench in charge_wrenches(turn, places[i]).items():
                more = (loose.factor - 1) * wrench
                self._needed[link][i] += more
                self.inertial[i] += more
                landing[i] += (more * turn.twist(link)).sum(axis=-1)

        #: By joint: the wrench on its second link, in its own axes.
        self.wrenches: dict[str, Array] = {}
        lost, self.jamming = self._react()
        #: What friction takes of the shaft's torque.
        self.lost = lost
        #: The power into the driving shaft over its speed.
        self.shaft_torque = linkage + landing + lost
        efficiency = 1 - machine.drive.losses * machine.friction

        def given(taken: Array) -> Array:
            through = np.where(taken > 0, taken / efficiency, taken * efficiency)
            return np.asarray(through + train * turn.speed)

        taken = self.shaft_torque * turn.speed
        self.shaft_power: Array = taken / 1e3
        # A landing is too brief for the motor to feel. What it feels is the charge's heat.
        heat = 1e3 * loose.power * at_ends[:, None]
        self.motor_power: Array = given(taken - landing * turn.speed + heat) / 1e3
        #: Of the drive's shaft that turns evenly.
        self.input_torque: Array = given(taken) / (machine.mean_speed * machine.drive.input_turns)

    def carried_by(self, other: Machine) -> Dynamics:
        """The linkage's forces as they are, on another machine's drive and frame."""
        dynamics = copy(self)
        dynamics.machine = other
        vars(dynamics).pop("transmission", None)
        return dynamics

    def _drive_wrench(self) -> tuple[Array, Array]:
        """What comes with a unit of torque on the driving shaft, and its work for each radian."""
        wrench = np.zeros((len(self.turn.angles), 6))
        wrench[:, 4] = 1.0
        side = self.machine.drive.side_force(self.turn.angles, self.machine.assembly)
        if side:
            force, depth = side
            spot = vector(self.turn.poses["driving_shaft"][:, 0, 3], -depth, 0.0)
            wrench += np.concatenate([force, cross(spot, force)]).T
        return wrench, (wrench * self.turn.twist("driving_shaft")).sum(axis=-1)

    def _react(self) -> tuple[Array, Array]:
        """Fill in the joints' wrenches. Gives the friction's work for each radian, and how much
        of a change in friction comes back as more friction: at 1 the linkage jams."""
        ring, machine, fork = self.ring, self.machine, self.machine.mechanism.fork
        drive, self._leverage = self._drive_wrench()
        reactions = Reactions(machine.mechanism, ring, self._needed, drive)
        friction = np.zeros((len(ring.freedoms), *self.inertial.shape[:2]))
        wrenches = reactions.wrenches(friction)
        lost = gain = friction[0]
        if machine.friction:
            scale = reactions.scale[[axis for _, axis in ring.freedoms], None, None]
            rates = np.array([self._rate(*freedom) for freedom in ring.freedoms])[:, None] * scale
            sides = -machine.friction * np.tanh(rates / (_CREEP * fork)) / scale
            changes: list[Array] = []
            while len(changes) < 3 or (
                len(changes) < _ROUNDS and changes[-1].max() > 1e-3 * changes[0].max()
            ):
                resisting = [
                    seats.resistance(machine.assembly, ring.joints[joint], wrenches[joint], axis)
                    for joint, axis in ring.freedoms
                ]
                before, friction = friction, sides * resisting
                changes.append(np.abs(friction - before).sum(axis=0))
                wrenches = reactions.wrenches(friction)
            first = changes[0] + 1e-2 * changes[0].max() + 1e-300
            lost = -(friction * rates).sum(axis=0)
            gain = (changes[-1] / first) ** (1 / (len(changes) - 1))
        self.wrenches = {joint.name: each for joint, each in zip(ring.joints, wrenches)}
        return lost, gain

    def _rate(self, index: int, axis: int) -> Array:
        """Of one freedom, for each radian of the driving shaft."""
        turning, sliding = self.turn.joint_rates(self.ring.joints[index])
        return turning if axis > 2 else (sliding * self.ring.places[index, :, :3, axis]).sum(axis=1)

    @property
    def motor_torque(self) -> Array:
        return self.input_torque / self.machine.drive.motor_turns

    @cached_property
    def twisting(self) -> Array:
        """The torque in the driving shaft itself. Where a chain also pulls the shaft along, it
        is not the power over the speed."""
        return np.asarray(self.shaft_torque / self._leverage)

    @cached_property
    def transmission(self) -> Transmission:
        return self.machine.drive.forces(self.turn.angles, self.twisting, self.input_torque)

    def in_machine_axes(self, name: str) -> Array:
        """A joint's force and its moment about the joint's centre, on its second link."""
        axes = self.ring.places[self.ring.index(name), :, :3, :3]
        wrench = self.wrenches[name]
        halves = wrench.reshape(-1, len(axes), 2, 3) @ axes.swapaxes(1, 2)
        return np.asarray(halves).reshape(wrench.shape)
