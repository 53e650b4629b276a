"""Every place that could crack, with the range of its stress over a turn."""

from __future__ import annotations

from typing import Iterator, Sequence

import numpy as np

from ..basics.findings import Peak, first_peak
from ..basics.spatial import Array, carry, inverse
from ..basics.text import say
from ..construction.construction import FrameModel
from ..loads.duty import Duty
from ..parts.section import AROUND, OUTER, Cut, Shell
from ..standards.strengths import HOT_SPOT, METALS, ROOT, TOE
from . import beams, shells
from .fatigue_strength import Site, Strengths, StressRange, applied, stress_range
from .guideways import plate_stresses
from .load_paths import LoadPaths, Path

#: The notch factor of a pin where it leaves what grips it, fretting included.
_GRIPPED = 2.2
#: The loads of a linkage that jams have no bound, and single precision has.
_HUGE = 1e15


def _power(cut: Cut) -> float:
    """Of its size, with which its stress falls."""
    return cut.power or (1.0 if cut.sized_by == "wall_thickness" else 3.0)


class Sites:
    def __init__(self, duty: Duty, load_paths: LoadPaths) -> None:
        self._duty, self._load_paths, self._dynamics = duty, load_paths, duty.dynamics
        self._assembly = duty.dynamics.machine.assembly
        self.strengths = Strengths(duty.dynamics.machine)

    def _site(
        self,
        parts: tuple[str, ...],
        name: str,
        found: StressRange,
        strength: float,
        sized_by: str,
        power: float = 3.0,
    ) -> Site:
        angle = self._dynamics.turn.angles[found.at]
        return Site(parts, name, found.range, strength, angle, sized_by, power)

    def _through(self, cut: Cut) -> tuple[Array, Array | float]:
        """The wrench in the cut's axes, (6, places, angles), and a moment of unknown direction."""
        others = self._dynamics.transmission.others
        if cut.load.joint in others:
            force = others[cut.load.joint]
            return np.zeros((6, *force.shape)), force * cut.load.reach
        rows = beams.into(cut) @ self._load_paths.off(self._assembly.part(cut.part))
        return applied(rows, self._load_paths.history(self._load_paths.path(cut))), 0.0

    def _beneath(self, cut: Cut, shell: Shell, wrench: Array) -> Iterator[Site]:
        part = self._assembly.part(shell.part)
        parts = tuple(dict.fromkeys((shell.part, cut.part)))
        strength = self.strengths.of_weld(part, HOT_SPOT, shell.thickness)
        found = stress_range(applied(shells.toe_rows(cut.shape, shell), wrench))
        name = say("wall under {part}", part=self._assembly.part(cut.part).label)
        if shell.flat:
            name = say("disc at the {weld}", weld=cut.name)
        yield self._site(parts, name, found, strength, shell.sized_by, 1.8)
        if 0 < shell.beside < shell.thickness:
            found = stress_range(applied(shells.edge_rows(cut.shape, shell), wrench))
            yield self._site(parts, say("band's edge"), found, strength, "wall_thickness", 1.0)

    def _across_layers(self, cut: Cut, stresses: Array) -> Iterator[Site]:
        """Of a printed part: what pulls its layers apart, and all the shear."""
        part = self._assembly.part(cut.part)
        if part.item.printed:
            found = stress_range(np.array([cut.normal[2] ** 2 * stresses[0], stresses[1]]))
            strength = METALS[part.item.material].across * self.strengths.of_plastic(part, found)
            name = say("bond between the layers of the {place}", place=cut.name)
            yield self._site((cut.part,), name, found, strength, cut.sized_by, _power(cut))

    def of_cut(self, cut: Cut) -> Iterator[Site]:
        part, (wrench, moment) = self._assembly.part(cut.part), self._through(cut)
        thickness = min(filter(None, cut.shape))

        def across(rows: Array, shear: float = 3.0) -> StressRange:
            extra = np.abs(rows[0, :, 3:5]).max() * moment
            return stress_range(applied(rows, wrench), extra, shear)

        found = across(cut.notch * beams.stress_rows(cut.shape))
        if cut.throat is None:
            strength = self.strengths.of_metal(part, thickness, found)
        else:
            strength = self.strengths.of_weld(part, TOE, thickness)
        power = _power(cut)
        yield self._site((cut.part,), cut.name, found, strength, cut.sized_by, power)
        if part.item.printed:
            stresses = applied(cut.notch * beams.stress_rows(cut.shape), wrench)
            yield from self._across_layers(cut, stresses)
        if cut.throat:
            found = across(beams.stress_rows(beams.fillet(cut.shape, cut.throat)), shear=1.0)
            name, strength = (
                say("root of the {weld}", weld=cut.name),
                self.strengths.of_weld(part, ROOT),
            )
            # On a wall, the throat follows that wall's thickness.
            cure = (cut.on.sized_by, 1.8) if cut.on else (cut.sized_by, min(power, 2.0))
            yield self._site((cut.part,), name, found, strength, *cure)
        if cut.on:
            yield from self._beneath(cut, cut.on, wrench)

    def _whole(self, cuts: Sequence[Cut]) -> Iterator[tuple[Cut, Array]]:
        """The stresses in cuts through whole metal. Those on one path are worked out together."""
        paths: dict[tuple[str, Path], list[Cut]] = {}
        for cut in cuts:
            paths.setdefault((cut.part, self._load_paths.path(cut)), []).append(cut)
        for (key, path), same in paths.items():
            rows = [cut.notch * beams.stress_rows(cut.shape) @ beams.into(cut) for cut in same]
            whole = np.concatenate(rows, axis=1) @ self._load_paths.off(self._assembly.part(key))
            history = self._load_paths.history(path).clip(-_HUGE, _HUGE).astype(np.float32)
            stresses = applied(whole.astype(np.float32), history)
            ends = np.cumsum([each.shape[1] for each in rows])[:-1]
            yield from zip(same, np.split(stresses, ends, axis=1))

    def of_forks(self, cuts: Sequence[Cut]) -> tuple[list[Site], Peak]:
        """With their greatest von Mises stress."""
        sites, squares, layers = [], [], []
        for cut, stresses in self._whole([cut for cut in cuts if cut.notch]):
            found, part = stress_range(stresses), self._assembly.part(cut.part)
            strength = self.strengths.of_metal(part, min(cut.shape[:2]), found)
            sites.append(self._site((cut.part,), cut.name, found, strength, cut.sized_by))
            layers.append(list(self._across_layers(cut, stresses)))
            squares.append((stresses[0] ** 2 + 3 * stresses[1] ** 2).max(axis=0))
        worst = first_peak(np.max(squares, axis=(1, 2)))
        peak = self._duty.peak(np.sqrt(squares[worst], dtype=float), *sites[worst].parts)
        return [*sites, *(site for each in layers for site in each)], peak

    def of_pins(self) -> Iterator[Site]:
        for name, peak in self._duty.pins.items():
            bushes = self._assembly.bushes[name]
            pin, lever = self._assembly.part(bushes.journal.part), bushes.lever
            factor = _GRIPPED * lever / bushes.modulus
            if name in self._dynamics.wrenches:
                ways = self._assembly.axes(bushes.journal)[:3, :2]
                rows = factor * np.column_stack([AROUND.real, AROUND.imag])[:8] @ ways.T
                paths = (Path(name, pin.link, OUTER, side) for side in (1, -1))
                bent = np.vstack([applied(rows, self._load_paths.history(p)[:3]) for p in paths])
                found = stress_range(np.array([bent, 0 * bent]))
            else:
                loads = self._duty.stations[name]
                found = stress_range(np.zeros((2, 1, *loads.shape)), factor * loads)
            strength = self.strengths.of_metal(pin, bushes.diameter, found)
            parts = tuple(dict.fromkeys((pin.key, *peak.parts)))
            yield self._site(parts, say("root"), found, strength, bushes.sized_by)

    def of_sliders(self) -> Iterator[Site]:
        """The plates that ride on ball carriages."""
        for name, guideway in self._assembly.guideways.items():
            plate, bent = self._assembly.part(guideway.plate), plate_stresses(self._dynamics, name)
            found = stress_range(np.array([bent, 0 * bent]))
            strength = self.strengths.of_metal(plate, plate.item.feature("back").start, found)
            where = say("plate at its screws")
            yield self._site((plate.key,), where, found, strength, guideway.sized_by)

    def _from_drive(self, frame: FrameModel) -> Iterator[tuple[list[int], Array]]:
        """Each seating's columns, with the size of the moment that the drive puts on it."""
        forces = self._dynamics.transmission
        for seating in frame.seatings:
            spindle = self._assembly.spindles.get(seating.joint)
            moment = forces.moments.get(seating.joint, 0 * self._dynamics.shaft_torque)
            if spindle:
                poses = self._dynamics.machine.layout.poses
                shaft, frame_axes = poses[spindle.link][1], poses[spindle.carrier][1]
                level = (inverse(shaft) @ frame_axes @ (*seating.points[0], 1.0))[2]
                moment = moment + forces.bending.get(seating.joint, 0.0)
                for hub, force in self._duty.hub_forces(seating.joint).items():
                    lever = spindle.bearings[1] if hub in forces.propped else level
                    moment = moment + np.abs(force * (spindle.hubs[hub] - lever))
            yield frame.columns(seating.joint), moment

    def of_frame(self, frame: FrameModel) -> Iterator[Site]:
        ring = self._dynamics.ring
        joints = ring.joints[0].name, ring.joints[-1].name
        wrenches = np.concatenate([self._on_frame(index) for index in (0, -1)])
        columns, unknown = frame.columns(*joints), list(self._from_drive(frame))

        moments = np.array([each[3:] for each, _ in unknown]).T
        sizes = np.array([size for _, size in unknown])

        def worst(rows: Array, shear: float) -> StressRange:
            squares = (rows.reshape(-1, rows.shape[-1]).T[moments] ** 2).sum(axis=0)
            extra = applied(np.sqrt(squares.max(axis=1)), sizes)
            return stress_range(applied(rows[..., columns], wrenches), extra, shear)

        for spot in frame.hot_spots():
            part, found = self._assembly.part(spot.parts[0]), worst(spot.rows, spot.shear)
            strength = self.strengths.of_weld(part, spot.category, spot.thickness)
            yield self._site(spot.parts, spot.name, found, strength, spot.sized_by, spot.power)

    def _on_frame(self, index: int) -> Array:
        """(6, places, angles): what one end of the linkage puts on the frame."""
        ring = self._dynamics.ring
        wrench = self._dynamics.wrenches[ring.joints[index].name].transpose(1, 2, 0)
        return np.ascontiguousarray(-(carry(ring.places[index]) @ wrench).transpose(1, 2, 0))

    def of_cuts(self, cuts: Sequence[Cut]) -> Iterator[Site]:
        return (site for cut in cuts if cut.notch for site in self.of_cut(cut))
