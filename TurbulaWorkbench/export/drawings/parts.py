"""The sheets of made parts and of weldments."""

from __future__ import annotations

import math
from collections import Counter
from typing import Iterator, Sequence

from ...shapes.build import Shape, compound, placement, solid_shape
from ...solver.design import Design
from ...solver.drafting import dimensioning as parts
from ...solver.drafting import weldments
from ...solver.drafting.chain_dimensions import ChainDimensions, Row, hole_spacing
from ...solver.drafting.geometric_tolerances import Allowed
from ...solver.drafting.manufacturing import joining, own_welds, stock_text
from ...solver.drafting.measures import Measures, along, figure, heading
from ...solver.geometry.solid import solid
from ...solver.parts.bill_of_materials import Line, stock_size
from ...solver.parts.feature import BORE, TAPPED
from ...solver.parts.part import Item
from .annotating import annotate
from .sheet import Sheet, Title
from .views import MAIN, arrange, bounds, draw, scale_name

_COLUMNS = (9, 15.5, 15.5, 15.5, 15)


def overall(*shapes: Shape) -> Measures:
    measures = Measures()
    for corner in bounds(*shapes):
        measures.level(corner, 0, 1, 2)
    return measures


def tabulate(sheet: Sheet, measures: Measures, title: str = "Holes") -> None:
    notes = list(measures.notes)
    if measures.holes:
        sheet.heading(f"{title}, each from the middle of its mouth")
        sheet.row(("", "X", "Y", "Z", "Into", "Is"), _COLUMNS)
    first: dict[str, int] = {}
    for n, hole in enumerate(measures.holes, 1):
        text = hole.text if first.setdefault(hole.text, n) == n else f"as H{first[hole.text]}"
        place = map(figure, hole.entry - measures.zero)
        sheet.row((f"H{n}", *place, heading(hole.into), text), _COLUMNS)
    if any(hole.blind_tap for hole in measures.holes):
        notes.append("Blind holes are flat at the bottom. No drill's point may go deeper.")
    if any(along(hole.into) is None or hole.askew for hole in measures.holes):
        notes.append("An angle such as 30° XY counts from +X towards +Y.")
    if any(each.spot is not None and each.spot is not each.centre for each in measures.callouts):
        notes.append("A line without a dimension of its own is tangent to the arcs at its ends.")
    if measures.tolerances:
        sheet.heading("Geometric tolerances")
    for tolerance in measures.tolerances:
        sheet.tolerance(tolerance)
    if notes:
        sheet.notes(notes)


def _chain_dimensions(sheet: Sheet, rows: Sequence[Row]) -> None:
    if rows:
        sheet.heading("Lengths in chains of dimensions")
    for row in rows:
        sheet.row(row, (11, 31))


def drawn(title: Title, shape: Shape, measures: Measures, every: bool = False) -> Sheet:
    """With its views and their dimensions, and its column still empty."""
    views = arrange(measures, bounds(shape), every)
    sheet = Sheet(title._replace(scale=scale_name(views[MAIN].scale)))
    for which, view in views.items():
        draw(sheet.paper, view, shape, measures.section if which == MAIN else None)
    annotate(sheet.paper, views, measures)
    return sheet


def _sheet(title: Title, shape: Shape, measures: Measures, every: bool = False) -> Sheet:
    sheet = drawn(title, shape, measures, every)
    tabulate(sheet, measures)
    return sheet


def _allowed(design: Design) -> Allowed:
    return Allowed(design.inputs["length_tolerance"], design.inputs["angle_tolerance"])


def _has_bolt_holes(item: Item) -> bool:
    holes = (each for each in item.features if each.form in (BORE, TAPPED) and not each.locates)
    return len({each.at for each in holes}) > 1


def part_sheets(
    design: Design, line: Line, number: int, altered: Shape | None = None
) -> Iterator[Sheet]:
    """A sheet part has one for each blank too. Of what a user has `altered`, the design knows no
    more than the shape."""
    item, shape = line.item, altered or solid_shape(line.item.solid)
    allowed = _allowed(design)
    mass = f"{line.parts[0].mass * shape.Volume / line.parts[0].volume:.3g}"
    stock, *more = stock_text(line.stock).split("; ")
    title = Title(line.name, str(number), str(len(line.parts)), item.material_name, stock, mass)
    if item.printed or item.sawn:
        made = "as the file prints" if item.printed else "sawn ±1; holes ±0.3; edges broken"
        title = title._replace(general=f"mm; {made}")
    whole = [f"Made of {stock_text(line.stock)}."] * bool(more or len(stock) > 70)
    whole += joining(item)
    if altered or item.folds:
        measures = overall(shape)
        changed = "It was changed in the document, and is not checked. Make it from its STEP file."
        measures.notes = [changed] if altered else [*whole, "Its blanks are on the next sheets."]
        if not altered:
            measures.welds = own_welds(item)
        sheet = _sheet(title, shape, measures, every=True)
    else:
        measures = parts.measures_of(item, allowed)
        measures.notes[:0], measures.welds = whole, own_welds(item)
        measures.notes += [hole_spacing()] * (_has_bolt_holes(item) and not item.tolerance)
        sheet = _sheet(title, shape, measures)
    if not altered:
        chained = ChainDimensions(design.chains).of_part(line.parts[0], measures.zero)
        _chain_dimensions(sheet, list(chained))
    yield sheet
    for name, _ in item.blanks if item.folds and not altered else ():
        flat, measures = parts.flat_pattern(item, name, allowed)
        count = sum(math.isclose(solid(each).volume, flat.solid.volume) for each in item.solid.adds)
        blank = title._replace(
            name=f"{line.name}: {name}, flat",
            quantity=str(max(count, 1) * len(line.parts)),
            stock=stock_size(flat.solid),
            mass="",
        )
        yield _sheet(blank, solid_shape(flat.solid), measures)


def listed(sheet: Sheet, numbers: Sequence[int], lines: Sequence[Line]) -> None:
    sheet.heading("Parts")
    sheet.row(("Item", "Qty", "Name"), (13, 11))
    for number, quantity in sorted(Counter(numbers).items()):
        sheet.row((str(number), str(quantity), lines[number - 1].name), (13, 11))


def weldment_sheets(
    design: Design, lines: Sequence[Line], numbers: dict[str, int]
) -> Iterator[Sheet]:
    alike: dict[tuple[int, ...], list[weldments.Weldment]] = {}
    for weldment in weldments.weldments(design.assembly):
        alike.setdefault(tuple(numbers[part.key] for part in weldment.parts), []).append(weldment)
    for items, (weldment, *others) in alike.items():
        members = [
            (solid_shape(parts.plain(p.item.solid)), placement(weldment.seat(p)))
            for p in weldment.parts
        ]
        measures = weldments.measures_of(weldment, design.assembly, numbers, _allowed(design))
        frame = any(part.key == design.assembly.ground for part in weldment.parts)
        title = Title(
            f"Weldment: {'Frame' if frame else lines[items[0] - 1].name}",
            quantity=str(len(others) + 1),
            material=", ".join(dict.fromkeys(p.item.material_name for p in weldment.parts)),
            mass=f"{sum(part.mass for part in weldment.parts):.3g}",
        )
        sheet = drawn(title, compound(members), measures, every=True)
        listed(sheet, items, lines)
        tabulate(sheet, measures)
        chained = ChainDimensions(design.chains).of_weldments(
            [weldment, *others], numbers, measures.zero
        )
        _chain_dimensions(sheet, list(chained))
        yield sheet
