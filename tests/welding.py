"""Feels along a weld's root in the metal of its two parts, and says what its fillet lacks."""

import math
from itertools import product

import numpy as np

from TurbulaWorkbench.solver.basics.spatial import inverse, pose
from TurbulaWorkbench.solver.geometry.solid import Solid, matrix
from TurbulaWorkbench.solver.geometry.within import in_metal
from TurbulaWorkbench.solver.parts.part import Flexible
from TurbulaWorkbench.solver.parts.section import Cut, Run

#: How far inside a surface it feels, and how finely it finds an edge.
SKIN, FINE = 0.1, 0.02


def corners(part, axes):
    """Of boxes round its pieces."""
    points = [
        (axes @ matrix(hull.at))[:3] @ (x + u * r, y + v * r, z, 1.0)
        for hull in part.item.solid.hulls
        for (x, y, r), u, v, z in product(hull.circles, (-1, 1), (-1, 1), (hull.z0, hull.z1))
    ]
    return np.min(points, axis=0), np.max(points, axis=0)


def as_welded(item):
    """Without the holes that are drilled once the machine is put together."""
    late = [each.hole() for each in item.features if each.room or each.matched]
    if not (late and item.solid.flat):
        return item.solid
    blank = item.solid.flat
    return Solid((blank._replace(holes=tuple(h for h in blank.holes if h not in late)),))


class Joint:
    """The two parts meet at z = 0 of its axes, or on a tube that touches that plane along Y."""

    def __init__(self, assembly, weld, there):
        """The parts that are `there` when it is welded end its fillet, and need no relief."""
        self.there = there
        self.assembly, self.seam, self.radius = assembly, weld.seam, math.inf
        self.parts = [assembly.part(place.part) for place in (weld.held, weld.holder)]
        if isinstance(self.seam, Cut):
            cut, (width, height, _) = self.seam, self.seam.shape
            self.axes = assembly.part(cut.part).seat @ pose(cut.middle, cut.normal, cut.across)
            half = np.array([width, height or width]) / 2
            self.low, self.high = -half, half
            if cut.on and not cut.on.flat:
                self.radius = cut.on.radius
        else:
            self.axes = assembly.axes(weld.held).copy()
            self.axes[:3, 3] = assembly.middle(weld.held)
            lows, highs = zip(*map(self._box, self.parts))
            self.low, self.high = np.max(lows, axis=0)[:2], np.min(highs, axis=0)[:2]

    def _box(self, part):
        return corners(part, inverse(self.axes) @ part.seat)

    def metal(self, parts, spots, heights):
        """Over some spots, as x + iy."""
        spots, heights = np.broadcast_arrays(np.atleast_1d(spots), heights)
        heights = heights + np.zeros(len(spots))
        if self.radius < math.inf:
            heights += np.sqrt(np.maximum(self.radius**2 - spots.real**2, 0.0)) - self.radius
        points = np.column_stack([spots.real, spots.imag, heights, np.ones(len(spots))])
        found = [
            in_metal(as_welded(part.item), (points @ (inverse(part.seat) @ self.axes).T)[:, :3])
            for part in parts
        ]
        return np.any(found, axis=0)

    def _closed(self, spots):
        return self.metal(self.parts, spots, SKIN) & self.metal(self.parts, spots, -SKIN)

    def roots(self):
        """Spots on the rim of where they meet, each with the way out of it."""
        size = self.high - self.low
        across = [int(size.argmin())] if isinstance(self.seam, Run) else [0, 1]
        # Where one lies askew on the other, its edge runs off that towards the corners.
        turned = np.abs(inverse(self.parts[0].seat) @ self.parts[1].seat)[:3, :3]
        askew = not np.allclose(turned, turned.round())
        shares = (0.5,) if askew else (0.5, 0.2, 0.8)
        for axis, sign, share in product(across, (1, -1), shares):
            start = self.low + share * size
            start[axis] = (self.high if sign > 0 else self.low)[axis]
            way = sign * 1j**axis
            spots = complex(*start) - way * np.arange(-0.25, min(size[axis] / 2, 60), 0.5)
            closed = self._closed(spots)
            if closed.any():
                spots = spots[closed.argmax()] + way * np.arange(0.5, -FINE / 2, -FINE)
                root = spots[self._closed(spots).argmax()] + way * FINE
                yield root, self._square_to_rim(root) if askew else way

    def _square_to_rim(self, root):
        ring = np.exp(2j * np.pi * np.arange(72) / 72)
        inward = ring[self._closed(root + 0.5 * ring)].sum()
        return -inward / abs(inward)

    def neighbours(self, leg):
        reach = np.array([*(self.low - leg), -leg - (self.radius < math.inf) * self.high[0]])
        for part in self.assembly.parts:
            rigid = not isinstance(part, Flexible)
            if rigid and part.link == self.parts[0].link and part not in self.parts:
                low, high = self._box(part)
                if (high > reach).all() and (low < (*(self.high + leg), leg)).all():
                    yield part

    def _rounded(self, way):
        """Whether a hollow section's corner lies there, which leaves a groove to weld in."""
        for part in self.parts:
            own = (inverse(part.seat) @ self.axes)[2, :3]
            along_it = abs(own[2]) + abs(own[:2] @ (way.real, way.imag)) < 0.2
            if part.item.stock.startswith("hollow section") and along_it:
                return True
        return False

    def faults(self):
        leg = math.sqrt(2) * self.seam.throat
        out, roots = np.linspace(SKIN, leg - SKIN, 24), list(self.roots())
        near = list(self.neighbours(leg))
        neighbours = [each for each in near if each.key not in self.there]
        # A land may run on over a part that lies flush with it.
        flush = [each for each in near if each.key in self.there]
        if len(roots) < 2:
            yield "the parts do not meet"
        for root, way in roots:
            lands = [self.metal(self.parts, root + way * out, h) for h in (-SKIN, SKIN)]
            if not lands[0][0] and not lands[1][0]:
                if not self._rounded(way):
                    yield "they lie flush, with no corner for a fillet"
                continue
            land, up = (lands[0], 1) if lands[0][0] else (lands[1], -1)
            land = land | self.metal(flush or self.parts, root + way * out, -up * SKIN)
            wall = self.metal(self.parts, root - way * SKIN, up * out)
            for name, found in (("land", land), ("wall", wall)):
                if not found.all():
                    yield f"a leg of {leg:.1f} has {out[found.argmin()]:.1f} of {name}"
            x, z = np.array([(x, z) for x in out[::3] for z in out[::3] if x + z < leg]).T
            for part in neighbours:
                if self.metal([part], root + way * x, up * z).any():
                    yield f"{part.key} lies in its fillet"


def weld_faults(design):
    assembly, units = design.assembly, [{*s.parts, *s.onto} for s in design.assembly_steps]

    def there(weld):
        return next(keys for keys in units if {weld.held.part, weld.holder.part} <= keys)

    return [
        f"{weld.held.part} on {weld.holder.part}: {fault}"
        for weld in assembly.connections
        if weld.seam and weld.seam.throat and not getattr(weld.seam, "bevelled", False)
        for fault in dict.fromkeys(Joint(assembly, weld, there(weld)).faults())
    ]
