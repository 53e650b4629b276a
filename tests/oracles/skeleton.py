"""The linkages at shaft angle 0, from plane geometry and the reference positions alone."""

import math
from typing import NamedTuple

import numpy as np

X, Y, Z = np.eye(3)
#: These start from the reference positions, which have six decimals.
INEXACT = ("horizontal-rocker", "hinged-link")


class Pair(NamedTuple):
    name: str
    kind: str
    first: str
    second: str
    point: np.ndarray
    axis: np.ndarray


def axes(z):
    """A rotation whose third column is z."""
    z = z / np.linalg.norm(z)
    x = np.cross(Y if abs(z[1]) < 0.9 else X, z)
    x /= np.linalg.norm(x)
    return np.column_stack([x, np.cross(z, x), z])


def skeleton(mechanism, fork, pins, pin1=None, hinge2=None, pin2=None, rocker=None):
    """With no points given, fork 1 and the container lie in one line and fork 2 along Y."""
    distance = math.sqrt((fork + pins) ** 2 - fork**2)
    stroke = distance - math.sqrt(pins**2 + 2 * fork**2)
    hinge2 = distance * X if hinge2 is None else hinge2
    pin2 = hinge2 + fork * Y if pin2 is None else pin2
    pin1 = pin2 * fork / (fork + pins) if pin1 is None else pin1
    along, origin, shaft, carrier, far, extra = pin1 / fork, 0 * X, Y, "frame", "container", []
    if mechanism == "driven-slider":
        carrier, extra = "slider", [Pair("guide", "translational", "frame", "slider", hinge2, X)]
    elif mechanism == "vertical-rocker":
        pivot = (distance - stroke / 2) * X - stroke / (2 * math.tan(math.radians(30))) * Z
        carrier, extra = "rocker", [Pair("pivot", "revolute", "frame", "rocker", pivot, Y)]
    elif mechanism == "horizontal-rocker":
        pivot = (distance - stroke / 2) * X - rocker * Y
        shaft = hinge2 - pivot
        carrier, extra = "rocker", [Pair("pivot", "revolute", "frame", "rocker", pivot, Z)]
    elif mechanism == "piston":
        far, extra = "rod", [Pair("slide", "translational", "container", "rod", pin2, along)]
    elif mechanism == "hinged-link":
        elbow = pin1 + pins * along
        far, extra = "link", [Pair("elbow", "revolute", "container", "link", elbow, Z)]
    return [
        Pair("driving_shaft", "revolute", "frame", "driving_shaft", origin, Y),
        Pair("hinge1", "revolute", "driving_shaft", "driving_fork", origin, Z),
        Pair("pin1", "revolute", "driving_fork", "container", pin1, np.cross(Z, along)),
        Pair("pin2", "revolute", far, "driven_fork", pin2, Z),
        Pair("hinge2", "revolute", "driven_shaft", "driven_fork", hinge2, np.cross(shaft, Z)),
        Pair("driven_shaft", "revolute", carrier, "driven_shaft", hinge2, shaft),
        *extra,
    ]


def of_reference(given, start):
    """For a case of the reference positions, from its inputs and its row at shaft angle 0."""
    lengths = {name: float(value) for name, value in given.items() if name != "mechanism"}
    points = {
        n: np.array([start[f"{n}_{a}_mm"] for a in "xyz"]) for n in ("pin1", "pin2", "hinge2")
    }
    return skeleton(
        # OndselSolver stops at the redundant constraint of `base`, so it gets a slider that rests.
        given["mechanism"].replace("base", "driven-slider"),
        lengths["fork_length"],
        lengths.get("pin_distance", 100.0),
        rocker=lengths.get("rocker_length"),
        **(points if given["mechanism"] in INEXACT else {}),
    )
