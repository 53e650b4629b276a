"""A kit's answers to what `Construction` asks."""

from __future__ import annotations

import math

from ... import standards as std
from ...basics.errors import DesignError
from ...basics.findings import Finding
from ...basics.text import say
from ...mechanisms.mechanism import Given, Mechanism
from ...parts.section import Cut, Topic
from ...parts.sizes import Requirements, Sizes
from ...parts.unit import Chamber
from ...standards.jars import JAR_BOTTOM, JAR_CAP
from ...standards.kit_stock import PILLOW_BLOCKS, PIVOT_BEARINGS, PLASTICS, PROFILES
from ..construction import Construction, Container, FrameModel, Layout, Train, Tumbler
from ..fork_sections import fork_cuts
from .bolted_frame import BoltedModel
from .cage import FLOOR, Cage
from .carriers import PLATE
from .kit_layout import lay_out, tumbler
from .kit_sizes import KitSizes
from .printability import filament, print_findings
from .strapping import BARE

#: In litres. A jar's own volume is nominal, so each has a tenth to spare.
_SMALLEST, _LARGEST = 0.25, 5.0
_PLATES = (6.0, 8.0, 10.0, 12.0, 15.0)
#: The plastic beside a bearing's pocket, and a ring's over its tube.
_BESIDE, _RING = 5.0, 6.0
_WALL = 2.4


def _at_least(given: Given, name: str, least: float, needed: float, step: float) -> float:
    if given.get(name, least) < least:
        reason = say(
            "{size:g} mm is too thin to print. {good:g} mm would do.", size=given[name], good=least
        )
        raise DesignError(name, reason)
    return float(given.get(name, round(step * math.ceil(max(least, needed) / step - 1e-9), 6)))


class Kit(Construction[KitSizes]):
    name = "kit"
    workshop = False
    topics = {
        "band_thickness": Topic(say("cage's rings"), "band_thickness", 2.5),
        "wall_thickness": Topic(say("cage's tube"), "wall_thickness", 1),
        "cheek_thickness": Topic(say("clevises"), "cheek_thickness", 3),
        "plate_thickness": PLATE,
    }
    only = {
        "mechanism": ("driven-slider", "vertical-rocker"),
        "drive": ("direct", "belt"),
        "vessel": ("jar",),
        "shaft_diameter": tuple(PILLOW_BLOCKS),
        "pin_diameter": tuple(PIVOT_BEARINGS),
        "plate_thickness": _PLATES,
    }
    defaults = {
        "mechanism": "driven-slider",
        "vessel": "jar",
        "bearing_life": 2000.0,
        "length_tolerance": 0.5,
        "angle_tolerance": 0.2,
    }
    idle_inputs = (
        *("bearing", "key", "key_length", "motor_power", "belt", "turning", "guard_distance"),
        *("fork_material", "container_material", "frame_material", "bush_life"),
    )

    def extra_inputs(self, mechanism: type[Mechanism]) -> tuple[str, ...]:
        printing = "print_material", "printer_bed", "hole_allowance"
        frame = "profile_size", "plate_thickness", "rubber_foot_diameter"
        return (*printing, *frame, "wall_thickness", "band_thickness", "cheek_thickness")

    def speed(self, mechanism: Mechanism, litres: float) -> float:
        """What its plastics and its small motors bear."""
        return float(round(38 * min(1, 2 / litres) ** 0.5))

    def linkage(self, mechanism: type[Mechanism], fork: float, given: Given) -> Given:
        """A rocker is long enough for two pillow blocks."""
        settled = given.keys() & {"rocker_length", "pressure_angle"}
        if "rocker_length" not in mechanism.extra_inputs or settled:
            return given
        return {**given, "rocker_length": float(max(round(0.7 * fork), 90))}

    def rule_of_thumb(self, scale: float) -> Requirements:
        return Requirements(
            fork_thickness=28 * scale,
            band_thickness=11 * scale,
            cheek_thickness=17 * scale,
            pin_diameter=8,
            clearance=4.0,
        )

    def choose(self, given: Given, required: Requirements, sizes: Sizes) -> KitSizes:
        shaft = given.get("shaft_diameter")
        block = PILLOW_BLOCKS.get(shaft or 0.0) or std.first_that(
            PILLOW_BLOCKS.values(),
            lambda each: (
                each.bore >= required["shaft_diameter"]
                and 1e3 * each.bearing.dynamic_kn >= required["dynamic_rating"]
                and 1e3 * each.bearing.static_kn >= required["static_rating"]
            ),
        )
        pin = given.get(
            "pin_diameter", std.at_least(tuple(PIVOT_BEARINGS), required["pin_diameter"])
        )
        least = PIVOT_BEARINGS[pin].outer + 2 * _BESIDE
        wall = _at_least(given, "wall_thickness", _WALL, required["wall_thickness"], 0.8)
        foot = std.at_least(
            std.FOOT_DIAMETERS, required["rubber_foot_diameter"] * (not sizes.anchor)
        )
        own = {
            "bearing": block.bearing,
            "pin_diameter": pin,
            "fork_thickness": _at_least(
                given, "fork_thickness", least, required["fork_thickness"], 1
            ),
            "fork_material": PLASTICS[given.get("print_material", "pla")],
            "mount_thickness": given.get(
                "plate_thickness", std.at_least(_PLATES, required["plate_thickness"])
            ),
            "foot_diameter": given.get("rubber_foot_diameter", max(sizes.foot_diameter, foot)),
        }
        return KitSizes(
            **{**vars(sizes), **own},
            profile=given.get(
                "profile_size", std.at_least(tuple(PROFILES), required["profile_size"])
            ),
            wall=wall,
            band=_at_least(given, "band_thickness", wall + _RING, required["band_thickness"], 1),
            cheek=_at_least(
                given,
                "cheek_thickness",
                PIVOT_BEARINGS[pin].width + _BESIDE,
                required["cheek_thickness"],
                1,
            ),
            printer_bed=given.get("printer_bed", 250.0),
            life=given.get("bearing_life", self.defaults["bearing_life"]),
        )

    def sized(self, sizes: KitSizes, container: Container) -> dict[str, float]:
        return {
            "profile_size": sizes.profile,
            "plate_thickness": sizes.mount_thickness,
            "rubber_foot_diameter": sizes.foot_diameter,
            "wall_thickness": sizes.wall,
            "band_thickness": sizes.band,
            "cheek_thickness": sizes.cheek,
        }

    def least_bore(self, sizes: KitSizes) -> float:
        return 30.0

    def natural_length(self, mechanism: Mechanism, sizes: KitSizes, bore: float) -> float:
        """That of a jar which just stands out of the cage, unless it would be a slender one."""
        cage = mechanism.coupler().length + 2 * Cage(bore, sizes).half_height - FLOOR
        return min(cage + BARE - JAR_BOTTOM - JAR_CAP, 2.2 * bore)

    def tumbler(self, mechanism: Mechanism, sizes: KitSizes, container: Container) -> Tumbler:
        return tumbler(mechanism, sizes, container)

    def lay_out(
        self, mechanism: Mechanism, drive: Train, sizes: KitSizes, container: Container
    ) -> Layout:
        return lay_out(mechanism, drive, sizes, container)

    def require(self, litres: float) -> None:
        if not 0.9 * _SMALLEST <= litres <= 1.1 * _LARGEST:
            reason = say(
                "a kit takes a jar of {least:g} to {most:g} l, and this one holds {litres:.3g} l. "
                "{good:g} l with the jar's sizes left out would do; or construction welded.",
                least=_SMALLEST,
                most=_LARGEST,
                litres=litres,
                good=_SMALLEST if litres < 1 else _LARGEST,
            )
            raise DesignError("volume", reason)

    def jar_rim(self, sizes: KitSizes, container: Container, chamber: Chamber) -> float:
        return -Cage(container.diameter, sizes).half_height

    def fork_cuts(self, layout: Layout) -> list[Cut]:
        return [*fork_cuts(layout.tumbler.fork, 1), *fork_cuts(layout.tumbler.fork, 2)]

    def frame_model(self, layout: Layout) -> FrameModel:
        return BoltedModel(layout.skeleton, layout.assembly, layout.poses)

    def findings(self, layout: Layout, sizes: KitSizes) -> list[Finding]:
        return print_findings(layout.assembly, sizes.printer_bed, sizes.life)

    def results(self, layout: Layout) -> dict[str, float]:
        return {"filament_mass_kg": filament(layout.assembly)}
