"""manual.html: how to put the machine together, start it and look after it, in one file."""

from __future__ import annotations

import base64
import re
from datetime import date
from html import escape
from itertools import groupby
from pathlib import Path
from typing import Callable

from ... import __version__
from ...solver.assembling.steps import SET, Step
from ...solver.design import Design
from ...solver.drafting import service
from ...solver.drafting.chain_dimensions import ChainDimensions
from ...solver.stack_up.adjusting import adjusted_by, instruction
from ..cad.naming import Naming
from ..pictures.assembly_pictures import StepPictures
from .html_blocks import listing, table
from .maker_pages import before_assembly, wiring
from .style import PAGE_STYLE

_STYLE = """
figure { display: inline-block; vertical-align: top; width: 31%; margin: 0 2% 1.2em 0 }
figure img { width: 100%; border: 1px solid #d8dce0 } figure small { display: block }
"""


class Manual:
    def __init__(self, label: str, design: Design, naming: Naming) -> None:
        self._label, self._design, self._naming = label, design, naming
        self._kinds = {
            key: (n, kind) for n, kind in enumerate(naming.kinds, 1) for key in kind.keys
        }
        self._torques = service.torques(design.assembly)
        self._tensions = design.machine.drive.tensions(design.duty.drive_load)
        self._pictures = StepPictures(design)
        self._figures: list[str] = []

    def _tension(self, key: str) -> str:
        tension = self._tensions.get(key)
        if not tension or not tension.pull:
            return "Leave it 1 % of its span of slack." if tension else ""
        force, aside = service.deflection_test(tension)
        return (
            f"Tension it to {tension.pull:.0f} N: {force:.1f} N then press the middle of a free "
            f"span aside by {aside:.1f} mm."
        )

    def _figures_of(self, step: Step) -> list[str]:
        if len(step.parts) > 1 or step.kind == SET:
            return []
        (key,), (number, kind) = step.parts, self._kinds[step.parts[0]]
        named = self._design.assembly.part(key).item.designation or kind.name
        torque = f"Tighten to {self._torques[key]:g} N·m." if key in self._torques else ""
        return list(filter(None, (f"Item {number}: {named}.", torque, self._tension(key))))

    def _figure(self, run: list[tuple[int, Step]]) -> None:
        """Of steps that differ only in which of several like parts they fit."""
        (first, step), last = run[0], run[-1][0]
        data = base64.b64encode(self._pictures.of([step for _, step in run])).decode()
        number = str(first) if first == last else f"{first}–{last}"
        more = f" Do the same with the other {len(run) - 1}." * (len(run) > 2)
        more = more or " Do the same with the other." * (len(run) > 1)
        self._figures.append(
            f'<figure><img alt="Step {number}" src="data:image/png;base64,{data}"><figcaption>'
            f"<b>{number}.</b> {escape(step.title + more)}"
            f"<small>{escape(' '.join(self._figures_of(step)))}</small></figcaption></figure>"
        )

    def jobs(self) -> list[Callable[[], None]]:
        """Each draws a few of the steps, and keeps them for `write`."""

        def kind(entry: tuple[int, Step]) -> object:
            step = entry[1]
            return re.sub(r" \d+\b", "", step.title), step.shaft_angle_deg, self._figures_of(step)

        runs = [list(run) for _, run in groupby(enumerate(self._design.assembly_steps, 1), kind)]

        def job(start: int) -> Callable[[], None]:
            def draw() -> None:
                for run in runs[start : start + 8]:
                    self._figure(run)

            return draw

        return [job(start) for start in range(0, len(runs), 8)]

    def _adjustments(self) -> str:
        chains = self._design.chains
        rows = [(c.name, adjusted_by(c), instruction(c)) for c in chains if c.adjusters]
        bought = [
            (row.tag, f"Item {self._kinds[part.key][0]}", *row[1:])
            for part, row in ChainDimensions(chains).unprinted()
        ]
        return (
            "<p>With every part at a limit of its drawing, these need setting. Their steps say so "
            "too. Where shims lie under a screw's grip, take a screw that is longer or shorter by "
            "as much as they differ from the drawing. stacks.csv has every chain of dimensions.</p>"
            + table(("What", "By", "How"), *rows)
            + "<p>The chains count on these sizes of parts that have no sheet.</p>"
            + table(("Length", "Of", "mm", "Between"), *bought)
        )

    def _first_turns(self) -> list[str]:
        results, lock = self._design.results, self._design.machine.layout.lock
        angles = " and at ".join(f"{stop.shaft_angle}°" for stop in lock.stops)
        if not lock.pinned:
            return [
                "Set the hood on, and turn the knob up from nothing until it creeps. Watch it "
                "through two turns: nothing may touch, bind or knock. Wherever it stops, it must "
                "stay."
            ]
        if not lock.sizes.brake:
            return [
                "Turn it through two turns with the hand key. Nothing may touch, bind or knock.",
                f"Try the locking pin at {angles}. Put the pin and the key into their rests.",
            ]
        return [
            f"Set the inching speed to {results['inching_speed_rpm']:.2g} rpm at the driving "
            "shaft. Shut the hood, and inch it through two turns. Nothing may touch, bind or "
            "knock, and wherever the button is let go, the brake must hold it.",
            f"Try the locking pin at {angles}: inch until a hole of the {lock.wheel_name} shows "
            "through the pin's hole, open the hood, and push it in. Put it back into its rest.",
        ]

    def _first_start(self) -> str:
        design = self._design
        guarded = design.machine.sizes.guarded
        return listing(
            "ol",
            (
                "" if guarded else "This machine has no guard. Nobody may run it until it has one.",
                "Do all that the report leaves to the builder: the wiring, the stop circuit and "
                "the risk assessment.",
                next(each.message for each in design.findings if each.check == "anchoring"),
                *self._first_turns(),
                "Shut the hood, and start it empty for a moment. Seen from behind, the "
                "driving shaft must turn clockwise.",
                "Open the hood a little while it runs: it must stop, and stay so when the hood is "
                "shut again. Try the emergency stop.",
                f"Run it empty for ten minutes, then with its {design.inputs['charge_mass']:.3g} "
                f"kg. The driving shaft makes {design.machine.rpm:.3g} turns a minute.",
                f"After eight hours, check every screw's torque. {design.machine.drive.upkeep}",
            ),
        )

    def _upkeep(self) -> str:
        rows = [
            (
                "Each batch",
                "See that the lid or the straps are tight, and their seal is whole.",
                "",
            ),
            (
                "Each week",
                "Try the interlock. Wipe dust off the pins and slides; never oil them.",
                "",
            ),
            ("250 h", f"Check the screws. {self._design.machine.drive.upkeep}", ""),
        ]
        if self._design.machine.sizes.brake:
            rows.insert(2, ("Each week", "See that it stays at rest, filled, in any pose.", ""))
        for hours, what, keys in sorted(
            service.upkeep(self._design.durability, self._design.findings)
        ):
            rows.append((f"{hours:g} h", what, ", ".join(map(self._naming.label, keys))))
        return table(("Every", "Do", "Parts"), *rows)

    def write(self, path: Path) -> None:
        label, errors = (
            escape(self._label),
            [f for f in self._design.findings if f.status == "error"],
        )
        faults = "<p><b>Do not build it: it has errors.</b></p>" * bool(errors)
        kit = not self._design.machine.construction.workshop
        sections = {
            **(before_assembly(self._design) if kit else {}),
            "Assembly": "<p>Items are those of the bill of materials and the drawings. The part "
            "that moves is shown in orange, on its way. Torques are for dry threads; lock all "
            "screws but a lid's with a medium threadlocker.</p>\n" + "\n".join(self._figures),
            "Shims and settings": self._adjustments(),
            **({"Wiring": wiring()} if kit else {}),
            "First start": self._first_start(),
            "Upkeep": "<p>Isolate the motor first, and put any locking pin in. The hours are "
            "calculated, for clean running. To free a part, take the steps of the assembly "
            "backwards.</p>" + self._upkeep(),
        }
        body = "\n".join(f"<h2>{title}</h2>\n{html}" for title, html in sections.items())
        path.write_text(
            f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><title>{label}</title>\n'
            f"<style>{PAGE_STYLE}{_STYLE}</style></head><body><h1>{label}: manual</h1>\n"
            f"{faults}{listing('ul', (each.message for each in errors))}\n{body}\n"
            f"<p><small>Turbula Workbench {__version__}, {date.today()}</small></p>"
            "</body></html>\n",
            encoding="utf-8",
        )
