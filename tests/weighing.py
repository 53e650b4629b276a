"""Masses and inertias from FreeCAD's own solids."""

import FreeCAD
import numpy as np
import Part

from TurbulaWorkbench.shapes.build import solid_shape


def combined(bodies):
    """Of bodies given as mass, centre and inertia about that."""
    mass = sum(body[0] for body in bodies)
    centre = sum(m * c for m, c, _ in bodies) / mass
    shifted = (
        own + m * ((c - centre) @ (c - centre) * np.eye(3) - np.outer(c - centre, c - centre))
        for m, c, own in bodies
    )
    return mass, centre, sum(shifted)


def weigh(shape, density):
    """In kg, m and kg·m²."""
    (solid,) = shape.Solids
    inertia = np.array(solid.MatrixOfInertia.A).reshape(4, 4)[:3, :3] * density * 1e-15
    return solid.Volume * density * 1e-9, np.array(list(solid.CenterOfMass)) / 1e3, inertia


def link_bodies(design, links):
    """At shaft angle 0, with the charge as a plug in the middle half of a single container."""
    pose, found = design.pose(0), {link: [] for link in links}
    for part in design.parts:
        if part.link in links:
            shape = solid_shape(part.item.solid, pose.of(part))
            found[part.link].append(weigh(shape, part.item.material.density))
    (lid,) = (part for part in design.parts if part.key == "lid_gasket")
    length, (_, _, axis, mouth) = design.inputs["container_length"], pose.of(lid)[:3].T
    start, along = FreeCAD.Vector(*(mouth + axis * length / 4)), FreeCAD.Vector(*axis)
    plug = Part.makeCylinder(design.inputs["container_diameter"] / 2, length / 2, start, along)
    found["container"].append(weigh(plug, design.inputs["charge_mass"] / plug.Volume * 1e9))
    return {link: combined(bodies) for link, bodies in found.items()}
