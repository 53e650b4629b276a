"""One turn of a linkage, solved by OndselSolver."""

import numpy as np
from pyondsel.asmt_solver import rotation_matrix
from pyondsel.model.asmt_model import AsmtModel
from pyondsel.model.joint import Joint
from pyondsel.model.marker import Marker
from pyondsel.model.motion import Motion
from pyondsel.model.part import Part
from pyondsel.model.simulation import Simulation

from .skeleton import axes


def model(pairs, steps):
    """Every body's own axes are the machine's at shaft angle 0."""
    rig, bodies = AsmtModel(name="Rig"), {}
    for pair in pairs:
        rows, paths = tuple(map(tuple, axes(pair.axis).tolist())), []
        for link in (pair.first, pair.second):
            marker = Marker(pair.name, tuple(pair.point.tolist()), rows)
            if link == "frame":
                rig.add_ground_marker(marker)
                paths.append(rig.ground_path(pair.name))
            else:
                if link not in bodies:
                    bodies[link] = rig.add_part(Part(link))
                bodies[link].add_marker(marker)
                paths.append(rig.part_path(link, pair.name))
        rig.add_joint(Joint(pair.name, pair.kind, *paths))
    rig.add_motion(Motion.constant_speed("spin", "driving_shaft"))
    rig.simulation = Simulation(t_start=0.0, t_end=1.0, frames=steps, error_tol=1e-9)
    return rig


def solve(rig, steps):
    trajectory = rig.solve()
    # It can stop early without an error.
    assert len(trajectory.times) >= steps, f"OndselSolver gave {len(trajectory.times)} frames"
    return trajectory


def trace(pairs, steps):
    """Shaft angles in degrees, and (n, 3) for each joint's point on its second link."""
    trajectory = solve(model(pairs, steps), steps)
    paths = {}
    for pair in pairs:
        body = trajectory.parts[f"/Rig/{pair.second}"]
        turns = np.array([rotation_matrix(angles) for angles in body.bryant_angles])
        paths[pair.name] = np.array(body.positions) + turns @ pair.point
    return 360 * np.array(trajectory.times), paths
