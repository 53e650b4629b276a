"""What the parts have to stand, at the worst place of the charge and the worst shaft angle."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ..basics.findings import Peak, first_peak
from ..basics.spatial import Array
from ..drives.drive import DriveLoad
from ..parts.assembly import Spindle
from . import seats
from .dynamics import Dynamics


class Duty:
    """Forces are in N, moments in N·mm and stresses in MPa."""

    def __init__(self, dynamics: Dynamics) -> None:
        self.dynamics, machine, turn = dynamics, dynamics.machine, dynamics.turn
        self._assembly, self._sizes = machine.assembly, machine.sizes
        self._labels = {part.key: part.label for part in machine.assembly.parts}
        self._time = (1 / turn.speed) / (1 / turn.speed).sum()
        self.torque = self.peak(
            np.maximum(abs(dynamics.twisting), abs(dynamics.input_torque)), "driving_shaft"
        )
        self.power = self.peak(dynamics.motor_power, "motor")
        self.mean_power = float(self.rms(dynamics.motor_power).max())
        #: The load ratings that the bearings need, and the shafts' equivalent bending moment.
        self.dynamic, self.static, self.shaft = (
            max(peaks)
            for peaks in zip(*(self._spindle(*each) for each in machine.assembly.spindles.items()))
        )
        #: By the name of their bushes: the load on the worse station.
        self.stations = loads = dict(self._stations())
        #: By the name of their bushes: the pressure on them, and the stress in their pins.
        self.pressures = {
            name: self.peak(
                load / self._assembly.bushes[name].area, *self._assembly.bushes[name].parts
            )
            for name, load in loads.items()
        }
        self.pins = {
            name: self.peak(load * bushes.lever / bushes.modulus, *bushes.parts)
            for name, load in loads.items()
            if (bushes := self._assembly.bushes[name]).lever
        }

    @property
    def drive_load(self) -> DriveLoad:
        dynamics = self.dynamics
        return DriveLoad(dynamics.transmission, dynamics.twisting, dynamics.input_torque, self.peak)

    def peak(self, values: Array, *parts: str) -> Peak:
        worst = np.abs(values).max(axis=0)
        at = first_peak(worst)
        where = self._labels[parts[0]] if parts else ""
        return Peak(float(worst.max()), float(self.dynamics.turn.angles[at]), where, parts)

    def rms(self, values: Array) -> Array:
        """Over time, for each place of the charge."""
        return np.asarray(np.sqrt(values**2 @ self._time))

    def mean(self, values: Array) -> Array:
        return np.asarray(values @ self._time)

    def _stations(self) -> Iterator[tuple[str, Array]]:
        for joint in self.dynamics.ring.joints:
            if joint.name in self._assembly.bushes:
                wrench = self.dynamics.wrenches[joint.name]
                yield (
                    joint.name,
                    np.maximum(*seats.stations(joint, self._assembly.bushes[joint.name], wrench)),
                )
        yield from self.dynamics.transmission.bushes.items()

    def hub_forces(self, name: str) -> dict[str, Array]:
        """Across one spindle, by the hub that brings each."""
        forces = self.dynamics.transmission.across
        return {hub: force for (on, hub), force in forces.items() if on == name}

    def twist(self, name: str) -> Array:
        """The torque in one spindle's shaft."""
        dynamics, first = self.dynamics, self.dynamics.machine.drive.input_shaft
        twist = dynamics.input_torque if name == first else dynamics.twisting
        return np.asarray(twist * (name == "driving_shaft" or name not in dynamics.wrenches))

    def _spindle(self, name: str, spindle: Spindle) -> tuple[Peak, Peak, Peak]:
        """Loads whose direction is not known are added by size, which errs on the safe side."""
        dynamics = self.dynamics
        front, rear = spindle.bearings
        span = rear - front
        wrench = dynamics.wrenches.get(name, 0 * dynamics.inertial)
        couple = dynamics.transmission.bending.get(name, 0.0)
        # The loads on the two bearings, and the bending moments at them.
        near, far = seats.shares(wrench, front, rear)
        head = far * span
        tail = 0 * far
        near = near + couple / span
        far = far + couple / span
        if name in dynamics.wrenches:
            tail = tail + couple
        else:
            head = head + couple
        for hub, force in self.hub_forces(name).items():
            z, size = spindle.hubs[hub], np.abs(force)
            near = near + size * abs(rear - z) / span
            far = far + size * abs(z - front) / span
            head = head + size * max(front - z, 0)
            tail = tail + size * max(z - rear, 0)
        twist = self.twist(name)
        # A larger spindle counts with the loads that would use as much of the usual one.
        own, usual = self._assembly.bearings[name], self._sizes.bearing
        moment = np.sqrt(np.maximum(head, tail) ** 2 + 0.75 * twist**2)
        bending = self.peak(moment * (usual.bore / own.bore) ** 3, spindle.shaft)

        # ISO 281 and ISO 76, with either bearing taking all the thrust.
        spin = dynamics.turn.spin(spindle.link) - dynamics.turn.spin(spindle.carrier)
        turns, thrust = np.linalg.norm(spin, axis=1) / len(spin), np.abs(wrench[..., 2])
        millions = 60e-6 * dynamics.machine.rpm * dynamics.machine.bearing_life
        dynamic, static = [], []
        for radial, key in zip((near, far), spindle.bearing_keys):
            load = np.maximum(radial, 0.56 * radial + 1.5 * thrust)
            rating = float((load**3 @ turns).max() * millions) ** (1 / 3)
            dynamic.append(
                self.peak(load, key)._replace(value=rating * usual.dynamic_kn / own.dynamic_kn)
            )
            load = np.maximum(radial, 0.6 * radial + 0.5 * thrust)
            load = np.maximum(load, thrust * own.static_kn / own.grip_kn)
            static.append(self.peak(load * usual.static_kn / own.static_kn, key))
        return max(dynamic), max(static), bending
