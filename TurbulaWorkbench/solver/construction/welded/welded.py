"""The welded construction's answers to what `Construction` asks."""

from __future__ import annotations

from typing import Sequence

from ... import standards as std
from ...basics.text import say
from ...mechanisms.mechanism import Given, Mechanism
from ...parts.hardware.housing import housing_for
from ...parts.section import Cut, Topic
from ...parts.sizes import Requirements, Sizes
from ...parts.unit import Chamber
from ..construction import Construction, Container, FrameModel, Layout, Train, Tumbler
from ..fork_sections import fork_cuts
from ..stiffness import StiffnessModel
from .frame.sections import portal_and_rail, stand_post
from .layout import lay_out, tumbler
from .tumbler.couplers import builder_for, coupler_of
from .tumbler.jar import rim_of
from .tumbler.vessel import Vessel, usual_wall
from .welded_sizes import WeldedSizes

_FRAME = (
    "plate_thickness",
    "rear_plate_thickness",
    "beam_depth",
    "rail_height",
    "post_width",
    "rubber_foot_diameter",
)


def _stock(sizes: Sequence[float], needed: float) -> float:
    """0 where none is needed."""
    return needed and std.at_least(sizes, needed)


class Welded(Construction[WeldedSizes]):
    name = "welded"
    topics = {
        "band_thickness": Topic(say("wall under the trunnions"), "band_thickness", 1.6),
        "wall_thickness": Topic(say("container's wall"), "wall_thickness", 2),
        "disc_thickness": Topic(say("end discs"), "disc_thickness", 3),
    }
    bracket_inputs = ("rear_plate_thickness", "post_width")

    def extra_inputs(self, mechanism: type[Mechanism]) -> tuple[str, ...]:
        discs = ("disc_thickness",) * builder_for(mechanism).on_discs
        return (*_FRAME, "wall_thickness", "band_thickness", *discs)

    def rule_of_thumb(self, scale: float) -> Requirements:
        return Requirements(band_thickness=2.5 * scale**1.6, beam_depth=40 * scale**1.1)

    def choose(self, given: Given, required: Requirements, sizes: Sizes) -> WeldedSizes:
        shaft = sizes.shaft_diameter
        # The housings' screws are tapped into the plates.
        tapped = max(1.2 * housing_for(sizes.bearing).screw.diameter, 3 + shaft / 5)
        plate, rear = (
            given.get(name, std.at_least(std.PLATES, max(tapped, required[name])))
            for name in ("plate_thickness", "rear_plate_thickness")
        )
        portal, rail = portal_and_rail(given, required)
        foot = std.at_least(
            std.FOOT_DIAMETERS, required["rubber_foot_diameter"] * (not sizes.anchor)
        )
        foot = given.get("rubber_foot_diameter", max(sizes.foot_diameter, foot))
        return WeldedSizes(
            **{**vars(sizes), "mount_thickness": rear, "foot_diameter": foot},
            plate_thickness=plate,
            portal=portal,
            rail=rail,
            post=stand_post(given, required, rear + 8),
            wall_thickness=given.get("wall_thickness"),
            least_wall=_stock(std.SHEETS, required["wall_thickness"]),
            band_thickness=given.get(
                "band_thickness", _stock(std.SHEETS, required["band_thickness"])
            ),
            disc_thickness=given.get(
                "disc_thickness", _stock(std.PLATES, required["disc_thickness"])
            ),
        )

    def sized(self, sizes: WeldedSizes, container: Container) -> dict[str, float]:
        vessel = Vessel(container.diameter, sizes)
        return {
            "plate_thickness": sizes.plate_thickness,
            "rear_plate_thickness": sizes.mount_thickness,
            "beam_depth": sizes.portal.height,
            "rail_height": sizes.rail.height,
            "post_width": sizes.post.width,
            "rubber_foot_diameter": sizes.foot_diameter,
            "wall_thickness": vessel.wall,
            "band_thickness": vessel.band,
            "disc_thickness": vessel.plate,
        }

    def requirements(
        self, grown: Requirements, sizes: WeldedSizes, container: Container, rough: bool
    ) -> list[Requirements]:
        """A wall that may be the usual one, and a band that may be the wall, are not asked for."""
        wall, band = grown["wall_thickness"], grown["band_thickness"]
        usual, now = usual_wall(container.diameter), Vessel(container.diameter, sizes).wall
        frame = Requirements({name: grown[name] for name in _FRAME})
        if rough:
            shaft = max(grown["shaft_diameter"], sizes.shaft_diameter / 2)
            # The smallest sections have thin walls. Too slight a guess would cost several rounds.
            shaft = max(shaft, min(1.2 * shaft, 14.0))
            frame = frame.but(
                plate_thickness=0.66 * shaft,
                beam_depth=3.3 * shaft,
                rail_height=2.3 * shaft,
                post_width=1.9 * shaft,
            )
        return [
            frame,
            Requirements(
                wall_thickness=wall * (wall > usual),
                band_thickness=band * (band > min(now, max(wall, usual))),
                disc_thickness=grown["disc_thickness"],
            ),
        ]

    def least_bore(self, sizes: WeldedSizes) -> float:
        return Vessel(0.0, sizes).least_bore

    def natural_length(self, mechanism: Mechanism, sizes: WeldedSizes, bore: float) -> float:
        return coupler_of(mechanism, Vessel(bore, sizes)).natural_length()

    def tumbler(self, mechanism: Mechanism, sizes: WeldedSizes, container: Container) -> Tumbler:
        return tumbler(mechanism, sizes, container)

    def lay_out(
        self, mechanism: Mechanism, drive: Train, sizes: WeldedSizes, container: Container
    ) -> Layout:
        return lay_out(mechanism, drive, sizes, container)

    def jar_rim(self, sizes: WeldedSizes, container: Container, chamber: Chamber) -> float:
        return rim_of(Vessel(container.diameter, sizes), chamber.mouth, container.length)

    def fork_cuts(self, layout: Layout) -> list[Cut]:
        return [*fork_cuts(layout.tumbler.fork, 1), *fork_cuts(layout.tumbler.fork, 2)]

    def frame_model(self, layout: Layout) -> FrameModel:
        return StiffnessModel(layout.skeleton, layout.assembly, layout.poses)
