"""The tooth form against ISO 606's limits."""

import cmath
import math

import pytest

from TurbulaWorkbench.solver.drives.parts.sprocket import tooth_outline
from TurbulaWorkbench.solver.geometry.outline import arcs
from TurbulaWorkbench.solver.standards import CHAINS


def circle_through(a, b, c):
    w = (c - a) / (b - a)
    centre = a + (b - a) * (w - abs(w) ** 2) / (2j * w.imag)
    return centre, abs(a - centre)


@pytest.mark.parametrize("name", CHAINS)
@pytest.mark.parametrize("z", [9, 17, 34, 120, 300])
def test_teeth_lie_between_the_narrowest_and_the_widest_gap(name, z):
    p, d1 = CHAINS[name].pitch, CHAINS[name].roller
    edges, pitch = list(arcs(tooth_outline(CHAINS[name], z))), p / math.sin(math.pi / z)
    assert len(edges) == 4 * z
    _, seat, flank, tip = edges[:4]
    centre, radius = circle_through(*seat)
    assert 0.505 * d1 <= radius <= 0.505 * d1 + 0.069 * d1 ** (1 / 3)
    angle = math.degrees(abs(cmath.phase((seat[2] - centre) / (seat[0] - centre))))
    assert 120 - 90 / z <= angle <= 140 - 90 / z
    assert 2 * abs(seat[1]) == pytest.approx(pitch - d1)
    flank_centre, flank_radius = circle_through(*flank)
    assert 0.12 * d1 * (z + 2) <= flank_radius <= 0.008 * d1 * (z * z + 180)
    assert abs(flank_centre - centre) == pytest.approx(flank_radius + radius, rel=1e-6)
    assert pitch + p * (1 - 1.6 / z) - d1 <= 2 * abs(tip[1]) <= pitch + 1.25 * p - d1
    assert cmath.phase(tip[0]) < math.pi / z < cmath.phase(tip[2])
