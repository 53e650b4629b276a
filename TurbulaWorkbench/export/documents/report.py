"""report.html: one self-contained, printable file."""

from __future__ import annotations

import base64
from datetime import date
from html import escape
from pathlib import Path
from typing import Any, Iterable, Sequence

from ... import __version__
from ...features.editing import current_design
from ...features.lookup import Feature
from ...solver import results
from ...solver.basics.findings import STATUS_WORDS, Finding
from ...solver.basics.text import joined, say
from ...solver.design import Design
from ...solver.inputs import INPUTS
from ...solver.mixing.mixing_curves import mix_plots
from ...solver.mixing.outcome import CAUTION, Mix
from ...solver.mixing.settings import SETTINGS
from ...solver.parts.part import Part
from ...solver.results.verdict import Digest, digest, used
from ...solver.sources import formulas
from ...solver.studies.curves import Plot, turn_plots
from ...solver.studies.remedies import fixable
from ..cad.naming import Naming
from ..files import PathLike, replacing
from ..pictures.picture import picture
from ..pictures.plots import Chart, Translate
from .bom import bom_rows
from .mix_tables import mix_rows
from .style import PAGE_STYLE
from .tables import as_flags, input_rows

_SIGNS = {"ok": "✓", "warning": "▲", "error": "✖"}
_OF_THE_SPHERES = (
    "fill",
    "size_ratio",
    "density_ratio",
    "particle_friction",
    "restitution",
    "seed",
)
_STYLE = """
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: .8em 2em; align-items: start }
.pair img, .pair svg { width: 100%; height: auto } .small { font-size: 12px }
.findings td:first-child, .pair td:nth-child(2) { white-space: nowrap }
.warning td:first-child { color: #8a5a00; font-weight: bold }
.error td:first-child { color: #c01818; font-weight: bold }
.verdict { font-size: 20px; font-weight: bold; color: #1c7c4c }
.verdict.warning { color: #8a5a00 } .verdict.error { color: #c01818 }
summary { cursor: pointer; padding: .2em 0 } details table { margin-bottom: .8em }
.bar { display: inline-block; width: 80px; border: 1px solid #9aa0a6; vertical-align: middle }
.bar i { display: block; border-top: 8px solid #2f9e5b }
@media print { .small { font-size: 9px } details::details-content { content-visibility: visible } }
"""


def _bar(share: float | None) -> str:
    if share is None:
        return ""
    return f'<span class="bar" title="{share:.0%}"><i style="width: {share:.0%}"></i></span>'


class _Report:
    def __init__(self, machine: Feature, design: Design, naming: Naming, tr: Translate) -> None:
        self._machine, self._design, self._naming, self._tr = machine, design, naming, tr

    def _text(self, text: Any) -> str:
        return escape(self._tr(text) if hasattr(text, "template") else str(text))

    def _table(
        self,
        heads: Sequence[str],
        rows: Iterable[Sequence[Any]],
        kind: str = "",
    ) -> str:
        head = "".join(f"<th>{self._text(text)}</th>" for text in heads)
        cells = ["".join(f"<td>{self._text(cell)}</td>" for cell in row) for row in rows]
        body = "\n".join(f"<tr>{row}</tr>" for row in cells)
        return f'<table class="{kind}"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'

    def _halves(self, heads: Sequence[str], rows: Sequence[Sequence[Any]]) -> str:
        half = (len(rows) + 1) // 2
        tables = (self._table(heads, each) for each in (rows[:half], rows[half:]))
        return f'<div class="pair">{"".join(tables)}</div>'

    def _colour(self, part: Part) -> Sequence[float]:
        return self._naming.colour(part.key) if part.key in self._naming.parts else part.item.colour

    def _pictures(self) -> str:
        angle, views = self._machine.ShaftAngle.Value, []
        for name, towards, guard in (
            (say("From the front"), (0.25, -0.80, -0.55), True),
            (say("From behind, without the guard"), (0.6, 0.7, -0.45), False),
        ):
            png = picture(self._design, angle, self._colour, towards, guard=guard)
            data = base64.b64encode(png).decode()
            views.append(f'<img alt="{self._text(name)}" src="data:image/png;base64,{data}">')
        return f'<div class="pair">{"".join(views)}</div>'

    def _finding_rows(self, findings: Sequence[Finding]) -> str:
        rows = (
            f'<tr class="{f.status}"><td>{_SIGNS[f.status]} {self._text(STATUS_WORDS[f.status])}'
            f"</td><td>{self._text(f.message)}</td><td>{_bar(used(f))}</td>"
            f"<td>{f.shaft_angle_deg:.0f}°</td></tr>"
            for f in findings
        )
        return f'<table class="findings">{"".join(rows)}</table>' * bool(findings)

    def _offer(self) -> str:
        if not fixable(self._design):
            return ""
        text = say("To look for inputs that fix these, click Fix in FreeCAD, or run:")
        command = f"turbula solve {as_flags(self._design.given)} --fix"
        return f"<p>{self._text(text)} <code>{escape(command)}</code></p>"

    def _findings(self, found: Digest) -> str:
        topics = (
            f"<details><summary>{_bar(topic.used)} <b>{self._text(topic.title)}</b>: "
            f"{self._text(topic.summary)}</summary>{self._finding_rows(topic.passes)}</details>"
            for topic in found.topics
        )
        return "\n".join([self._finding_rows(found.flagged), self._offer(), *topics])

    def _duty_for_lock(self) -> str:
        if not self._design.machine.layout.lock.pinned:
            return say("Pressing the emergency stop before the hood is lifted off.")
        if self._design.machine.sizes.brake:
            return say(
                "An inching button that turns the machine at {rpm:.2g} rpm only while it is held "
                "and the hood is shut; a brake that closes whenever the motor has no power; and "
                "seeing that the locking pin is back in its rest before the hood is shut.",
                rpm=self._design.results["inching_speed_rpm"],
            )
        return say(
            "Seeing that the locking pin and the hand key are used only with the hood open, "
            "and are back in their rests before it is shut."
        )

    def _left_to_builder(self) -> str:
        duties = (
            say("A risk assessment of the whole machine where it stands, with what it will mix."),
            say("The wiring: a lockable isolator, overload protection and earthing."),
            say(
                "The stop circuit: the interlock switch and an emergency stop must cut the motor's "
                "power, and it must not start again by itself."
            ),
            say(
                "Measuring how long it runs on. If a hand can reach it before it stands, it needs "
                "a brake, or a switch that locks the hood."
            ),
            self._duty_for_lock(),
            say(
                "Holding the guard against what may be thrown, and against children: its openings "
                "are checked for persons from 14 years, and its strength is not checked."
            ),
            say("Dust, fumes and explosion protection, and the markings that the law asks for."),
        )
        return f"<ul>{''.join(f'<li>{self._text(each)}</li>' for each in duties)}</ul>"

    def _bill_of_materials(self) -> str:
        heads = (
            say("No."),
            say("Part"),
            say("Qty"),
            say("Source"),
            say("Material"),
            say("Mass, kg"),
        )
        sources = {"made": say("made"), "bought": say("bought")}
        rows = [
            (
                *(row[key] for key in ("item", "name", "quantity")),
                sources[row["made_or_bought"]],
                row["material"],
                f"{row['mass_total_kg']:.3f}",
                row["stock_or_designation"],
                row["fits"],
                row["held_by"],
            )
            for row in bom_rows(self._design, self._naming)
        ]
        return self._table(
            (*heads, say("Stock or designation"), say("Fits"), say("Held by")), rows, "small"
        )

    def _formulas(self) -> str:
        machine = self._design.machine
        used = (*machine.mechanism.formulas, *machine.drive.formulas, *formulas.COMMON)
        papers = "".join(
            f"<li><b>{year}</b> {escape(text)}</li>" for year, text in formulas.PAPERS.items()
        )
        authors = say("The papers are by Zalyubovskii, Panasyuk and co-authors.")
        limits = say(
            "The charge is taken as a rigid mass with an allowance for being loose, and welds as "
            "sound. Starting and braking are not covered."
        )
        table = self._table((say("For"), say("Formula"), say("From")), used)
        notes = " ".join(self._text(text) for text in (formulas.SYMBOLS, limits, authors))
        return f'{table}<p>{notes}</p><ul class="small">{papers}</ul>'

    def _plots(self, plots: Iterable[Plot]) -> str:
        charts = "".join(Chart(plot, 480, 250, tr=self._tr).svg() for plot in plots)
        return f'<div class="pair">{charts}</div>'

    def _mixing(self, mix: Mix) -> str:
        lead = say(
            "Simulated on LAMMPS for {turns} turns. Seeds: {seeds}; ± is half their range.",
            **mix.settings,
        )
        said = " ".join(map(self._text, (lead, CAUTION)))
        given = [
            (SETTINGS[n].title, SETTINGS[n].rounded(v))
            for n, v in mix.settings.items()
            if v is not None and n in _OF_THE_SPHERES
        ]
        table = self._halves((say("Result"), say("Value")), [*mix_rows(mix), *given])
        return f"<p>{said}</p>{table}{self._plots(mix_plots(mix).values())}"

    def html(self, mix: Mix | None = None) -> str:
        design, machine, automatic = self._design, self._design.machine, say("automatic")
        given = [
            (INPUTS[n].title, value, "" if is_set else automatic)
            for n, value, is_set in input_rows(design)
        ]
        found = [(results.TITLES[key], results.show(key, v)) for key, v in design.results.items()]
        checked = digest([*design.findings, *(mix.findings if mix else ())])
        sections = {
            say("Findings"): self._findings(checked),
            say("Left to the builder"): self._left_to_builder(),
            say("Inputs"): self._halves((say("Input"), say("Value"), ""), given),
            say("Results"): self._halves((say("Result"), say("Value")), found),
            say("Plots"): self._plots(turn_plots(design, in_rpm=True).values()),
            **({say("Mixing"): self._mixing(mix)} if mix else {}),
            say("Bill of materials"): self._bill_of_materials(),
            say("Formulas and sources"): self._formulas(),
        }
        lead = say(
            "Mechanism: {mechanism}. Drive: {drive}. {volume:.3g} l at {speed:.4g} rpm.",
            mechanism=machine.mechanism.title,
            drive=machine.drive.title,
            volume=machine.container.litres,
            speed=machine.rpm,
        )
        caution = say(
            "The machine's life is calculated, not tested. This report claims no conformity with "
            "any standard or law."
        )
        if not machine.sizes.guarded:
            caution = joined(
                [say("This machine has no guard. Nobody may run it as it is."), caution]
            )
        label = escape(self._machine.Label)
        body = "\n".join(
            f"<h2>{self._text(title)}</h2>\n{html}" for title, html in sections.items()
        )
        return (
            f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{label}</title>\n'
            f"<style>{PAGE_STYLE}{_STYLE}</style></head><body><h1>{label}</h1>\n"
            f"<p>{self._text(lead)}</p>\n"
            f'<p class="verdict {checked.status}">{_SIGNS[checked.status]} '
            f"{self._text(checked.verdict)}</p>\n"
            f"<p><b>{self._text(caution)}</b></p>\n"
            f'{self._pictures()}\n{body}\n<p class="small">Turbula Workbench {__version__}, '
            f"{date.today()}</p></body></html>\n"
        )


def write_report(
    machine: Feature,
    design: Design,
    naming: Naming,
    path: Path,
    translate: Translate,
    mix: Mix | None = None,
) -> None:
    path.write_text(_Report(machine, design, naming, translate).html(mix), encoding="utf-8")


def export_report(
    machine: Feature, path: PathLike, translate: Translate = str, mix: Mix | None = None
) -> Path:
    """Write the report by itself. It needs no window."""
    design = current_design(machine)
    if mix:
        mix.require(design)
    with replacing(path) as scratch:
        write_report(machine, design, Naming(machine), scratch, translate, mix)
    return Path(path)
