"""The give and the first mode of the whole linkage, against the stiffness method: each link is a
body with six freedoms, and each joint a spring between two of them."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import solved

from TurbulaWorkbench.solver.loads.inertia import charge_moments, link_moments
from TurbulaWorkbench.solver.structure import beams
from TurbulaWorkbench.solver.structure.vibration import first_mode

MACHINES = ["driven-slider", "horizontal-rocker", "piston", "hinged-link"]


def moved(point):
    """(3, 6): how a point moves with a twist about the origin."""
    return np.hstack([np.eye(3), np.cross(np.eye(3), point).T])


def stiffness(design, at):
    """Of the links, at every sixth degree."""
    dynamics, springs = design.duty.dynamics, design.durability.compliances
    ring, every = dynamics.ring, 6
    links, rows = ring.links[:-1], np.zeros((6 * len(ring.joints), 6 * len(ring.links[:-1])))
    for j, joint in enumerate(ring.joints):
        axes = joint.place(dynamics.turn.poses)[every * at]
        turned = axes[:3, :3].T
        own = np.vstack([turned @ moved(axes[:3, 3]), turned @ np.eye(6)[3:]])
        for link, sign in ((joint.second, 1), (joint.first, -1)):
            if link in links:
                rows[6 * j : 6 * j + 6, 6 * links.index(link) :][:, :6] = sign * own
    free = [6 * j + axis for j, axis in ring.freedoms if ring.joints[j].name != "driving_shaft"]
    held = np.delete(np.arange(len(rows)), free)
    give = sum(springs.by_topic.values())[at][np.ix_(held, held)]
    return rows[held].T @ np.linalg.solve(give, rows[held])


def mass(design, at):
    """Each link as the six point masses that have its mass, centre and inertia."""
    machine, dynamics = design.machine, design.duty.dynamics
    links, charge = dynamics.ring.links[:-1], charge_moments(design.machine, "lid")
    matrix = np.zeros((6 * len(links), 6 * len(links)))
    for i, link in enumerate(links):
        pose = dynamics.turn.poses[link][6 * at]
        moments = pose @ (link_moments(machine)[link] + charge.get(link, 0)) @ pose.T
        whole, centre = moments[3, 3], moments[3, :3] / moments[3, 3]
        spreads, axes = np.linalg.eigh(moments[:3, :3] / whole - np.outer(centre, centre))
        for offset in (side * way for way in (axes * np.sqrt(3 * spreads)).T for side in (1, -1)):
            rows = moved(centre + offset)
            matrix[6 * i : 6 * i + 6, 6 * i : 6 * i + 6] += whole / 6 * rows.T @ rows
    return matrix


@pytest.mark.thinned(2)
@pytest.mark.parametrize("mechanism", MACHINES)
def test_the_first_mode(mechanism):
    design = solved(mechanism=mechanism)
    slowest = [
        np.linalg.eigvals(np.linalg.solve(stiffness(design, at), mass(design, at))).real.max()
        for at in range(60)
    ]
    theirs = math.sqrt(1e3 / max(slowest)) / math.tau
    ours = first_mode(
        design.duty.dynamics, design.durability.compliances, slice(None, None, 6), None
    )
    assert ours.frequency == pytest.approx(theirs, rel=0.05)
    # The frame's own mass lowers it further.
    assert 0.7 * theirs < design.results["natural_frequency_hz"] < ours.frequency


@pytest.mark.thinned(2)
@pytest.mark.parametrize("mechanism", MACHINES)
def test_the_sag_at_a_crawl_is_within_what_the_stiffness_method_gives(mechanism):
    """The product lets the driving shaft turn back a little, where that leaves less to show."""
    design = solved(mechanism=mechanism, speed=0.01, friction=0)
    machine, dynamics = design.machine, design.duty.dynamics
    links, chamber = dynamics.ring.links[:-1], design.assembly.chambers[0]
    found = []
    for at in range(0, 60, 2):
        poses = {link: each[6 * at] for link, each in dynamics.turn.poses.items()}
        for place in ("lid", "floor"):
            charge = charge_moments(machine, place)
            firsts = [poses[k] @ (link_moments(machine)[k] + charge.get(k, 0))[3] for k in links]
            weights = np.concatenate([-9.80665 * m[3] * moved(m[:3] / m[3])[2] for m in firsts])
            twists = np.linalg.solve(stiffness(design, at), weights).reshape(-1, 6)
            nominal = np.array([dynamics.turn.twist(link)[6 * at] for link in links])
            own = links.index("container")
            for level in (chamber.mouth, chamber.floor):
                rows = moved((poses["container"] @ (0, 0, level, 1))[:3])
                sag, path = rows @ twists[own], rows @ nominal[own]
                across = sag - path * (sag @ path) / (path @ path)
                found.append((np.linalg.norm(across), np.linalg.norm(sag)))
    least, most = np.max(found, axis=0)
    assert 0.95 * least <= design.results["deflection_max_mm"] <= 1.5 * most


@settings(max_examples=20)
@given(st.floats(2, 50), st.floats(2, 50))
def test_a_rectangle_twists_as_saint_venant_s_series_says(width, height):
    short, long = sorted((width, height))
    series = sum(math.tanh(n * math.pi * long / (2 * short)) / n**5 for n in range(1, 40, 2))
    exact = long * short**3 / 3 * (1 - 192 * short / (math.pi**5 * long) * series)
    assert beams.section(beams.Shape(width, height)).torsion == pytest.approx(exact, rel=0.01)
