"""The forces in a linkage that turns evenly, integrated in time by Exudyn. It works in SI units."""

import math

import exudyn
import numpy as np
from exudyn.itemInterface import (
    GenericJoint,
    MarkerBodyRigid,
    ObjectGround,
    SensorObject,
)
from exudyn.rigidBodyUtilities import RigidBodyInertia

from .skeleton import axes

_HELD = {"revolute": [1, 1, 1, 1, 1, 0], "translational": [1, 1, 0, 1, 1, 1]}
#: It starts with a jolt, from rest, which has died away by this share of a turn.
_RUN_IN = 0.25


def model(pairs, bodies, speed):
    """`bodies` gives each link's mass, centre and inertia about that, at shaft angle 0."""
    container = exudyn.SystemContainer()
    system = container.AddSystem()
    numbers, centres = {"frame": system.AddObject(ObjectGround())}, {"frame": np.zeros(3)}
    for link, (mass, centres[link], inertia) in bodies.items():
        numbers[link] = system.CreateRigidBody(
            inertia=RigidBodyInertia(mass, inertia),
            referencePosition=list(centres[link]),
            gravity=[0, 0, -9.80665],
        )
    sensors = {}
    for pair in pairs:
        markers = [
            system.AddMarker(
                MarkerBodyRigid(
                    bodyNumber=numbers[link], localPosition=list(pair.point / 1e3 - centres[link])
                )
            )
            for link in (pair.first, pair.second)
        ]
        held = {"constrainedAxes": _HELD[pair.kind]}
        if pair.name == "driving_shaft":
            held = {
                "constrainedAxes": [1] * 6,
                "offsetUserFunction": lambda _system, t, _item, _values: [0, 0, 0, 0, 0, speed * t],
            }
        turn = axes(pair.axis)
        joint = system.AddObject(
            GenericJoint(markerNumbers=markers, rotationMarker0=turn, rotationMarker1=turn, **held)
        )
        kinds = exudyn.OutputVariableType.ForceLocal, exudyn.OutputVariableType.TorqueLocal
        sensors[pair.name] = [
            system.AddSensor(
                SensorObject(objectNumber=joint, outputVariableType=kind, storeInternal=True)
            )
            for kind in kinds
        ]
    system.Assemble()
    return container, system, sensors


def solve(rig, speed, steps):
    """For each joint, its force and its moment in its own axes: (steps, 3) twice, from 0°."""
    _, system, sensors = rig
    settings, skipped = exudyn.SimulationSettings(), round(_RUN_IN * steps)
    settings.timeIntegration.numberOfSteps = steps + skipped
    settings.timeIntegration.endTime = math.tau / speed * (steps + skipped) / steps
    settings.timeIntegration.generalizedAlpha.spectralRadius = 0.6
    settings.timeIntegration.adaptiveStep = False
    settings.timeIntegration.verboseMode = 0
    settings.solution.file.write = False
    settings.solution.sensors.writePeriod = math.tau / speed / steps
    system.SolveDynamic(settings)
    found = {}
    for name, pair in sensors.items():
        rows = [
            system.GetSensorStoredData(sensor)[skipped : skipped + steps, 1:] for sensor in pair
        ]
        assert len(rows[0]) == steps
        found[name] = [np.roll(each, skipped, axis=0) for each in rows]
    return found
