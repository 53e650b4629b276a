"""A STEP AP214 file with a product tree, names and colours.

FreeCAD writes each solid's geometry. The tree round it is written here, because FreeCAD's own
assembly export has no colours without its GUI, and follows preferences that differ by version.
"""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import datetime, timezone
from pathlib import Path
from typing import NamedTuple, Sequence

from ... import __version__
from ...shapes.build import Shape, write_step
from ...solver.basics.processes import temporary_folder
from ...solver.basics.spatial import IDENTITY, Array
from ..files import cut_short

_ENTITY = re.compile(r"^#(\d+)\s*=\s*(.*?);\s*$", re.MULTILINE | re.DOTALL)
_REFERENCE = re.compile(r"#(\d+)")


def quoted(text: str) -> str:
    """Any text as a STEP string."""

    def escape(char: str) -> str:
        if char in "'\\":
            return 2 * char
        if " " <= char <= "~":
            return char
        code = ord(char) if char >= " " else 32
        return f"\\X2\\{code:04X}\\X0\\" if code < 0x10000 else f"\\X4\\{code:08X}\\X0\\"

    return "'" + "".join(map(escape, text)) + "'"


def _reals(values: Sequence[float] | Array) -> str:
    return ",".join(f"{value + 0.0:.12E}" for value in values)


def _exported(shape: Shape) -> str:
    """FreeCAD's file of it. On a full disk, FreeCAD can leave half of one and say nothing."""
    with temporary_folder() as folder:
        path = folder / "solid.step"
        with suppress(OSError, RuntimeError):
            write_step(shape, str(path))
            text = path.read_text(encoding="utf-8", errors="replace")
            if text.rstrip().endswith("END-ISO-10303-21;"):
                return text
        error = cut_short(path)
    raise OSError(error.errno, f"{error.strerror} (in the temporary folder {path.parents[1]})")


class Product(NamedTuple):
    definition: str
    representation: str
    origin: str


class StepFile:
    def __init__(self) -> None:
        self._lines: list[str] = []
        application = self._add(
            "APPLICATION_CONTEXT('core data for automotive mechanical design processes')"
        )
        self._add(
            "APPLICATION_PROTOCOL_DEFINITION("
            f"'international standard','automotive_design',2000,{application})"
        )
        self._product_context = self._add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        self._design_context = self._add(
            f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')"
        )
        length = self._add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))")
        angle = self._add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))")
        solid = self._add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())")
        accuracy = self._add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),{length},'distance_accuracy_value','')"
        )
        self._space = self._add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3) "
            f"GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy})) "
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{angle},{solid})) "
            "REPRESENTATION_CONTEXT('',''))"
        )

    def _add(self, entity: str) -> str:
        self._lines.append(f"#{len(self._lines) + 1} = {entity};")
        return f"#{len(self._lines)}"

    def _axes(self, pose: Array) -> str:
        origin = self._add(f"CARTESIAN_POINT('',({_reals(pose[:3, 3])}))")
        z, x = (self._add(f"DIRECTION('',({_reals(pose[:3, column])}))") for column in (2, 0))
        return self._add(f"AXIS2_PLACEMENT_3D('',{origin},{z},{x})")

    def _product(self, name: str, representation: str, origin: str) -> Product:
        product = self._add(f"PRODUCT({quoted(name)},{quoted(name)},'',({self._product_context}))")
        self._add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        formation = self._add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        definition = self._add(
            f"PRODUCT_DEFINITION('design','',{formation},{self._design_context})"
        )
        shape = self._add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        self._add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{representation})")
        return Product(definition, representation, origin)

    def _geometry(self, shape: Shape) -> tuple[str, str]:
        """Take over a solid from FreeCAD's file of it. Gives it and its units' context."""
        entities = dict(_ENTITY.findall(_exported(shape)))
        body = next(e for e in entities.values() if e.startswith("ADVANCED_BREP_SHAPE_REP"))
        *_, solid, context = _REFERENCE.findall(body)
        numbers: dict[str, str] = {}
        queue = [solid, context]
        for old in queue:
            if old not in numbers:
                numbers[old] = f"#{len(self._lines) + len(numbers) + 1}"
                entities[old] = re.sub(r"'[^']*#[^']*'", "''", entities[old])
                queue += _REFERENCE.findall(entities[old])
        for old in numbers:
            self._add(_REFERENCE.sub(lambda match: numbers[match[1]], entities[old]))
        return numbers[solid], numbers[context]

    def part(self, name: str, shape: Shape, colour: Sequence[float]) -> Product:
        solid, context = self._geometry(shape)
        origin = self._axes(IDENTITY)
        body = self._add(
            f"ADVANCED_BREP_SHAPE_REPRESENTATION({quoted(name)},({origin},{solid}),{context})"
        )
        style = self._add(f"COLOUR_RGB('',{_reals(colour[:3])})")
        for wrapper in (
            "FILL_AREA_STYLE_COLOUR('',{})",
            "FILL_AREA_STYLE('',({}))",
            "SURFACE_STYLE_FILL_AREA({})",
            "SURFACE_SIDE_STYLE('',({}))",
            "SURFACE_STYLE_USAGE(.BOTH.,{})",
            "PRESENTATION_STYLE_ASSIGNMENT(({}))",
            f"STYLED_ITEM('color',({{}}),{solid})",
            f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({{}}),{context})",
        ):
            style = self._add(wrapper.format(style))
        return self._product(name, body, origin)

    def assembly(self, name: str, children: Sequence[tuple[str, Product, Array]]) -> Product:
        """Each child is a named instance of a product, at a pose."""
        origin, seats = self._axes(IDENTITY), [self._axes(pose) for _, _, pose in children]
        items = ",".join([origin, *seats])
        whole = self._product(
            name, self._add(f"SHAPE_REPRESENTATION('',({items}),{self._space})"), origin
        )
        for (label, child, _), seat in zip(children, seats):
            use = self._add(
                f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{len(self._lines)}',{quoted(label)},'',"
                f"{whole.definition},{child.definition},$)"
            )
            shape = self._add(f"PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',{use})")
            move = self._add(f"ITEM_DEFINED_TRANSFORMATION('','',{child.origin},{seat})")
            relation = self._add(
                f"(REPRESENTATION_RELATIONSHIP('','',"
                f"{child.representation},{whole.representation}) "
                f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move}) "
                "SHAPE_REPRESENTATION_RELATIONSHIP())"
            )
            self._add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{shape})")
        return whole

    def write(self, path: Path) -> None:
        now = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%S")
        header = (
            "ISO-10303-21;",
            "HEADER;",
            "FILE_DESCRIPTION(('Turbula-type machine'),'2;1');",
            f"FILE_NAME({quoted(path.name)},'{now}',(''),(''),"
            f"'Turbula Workbench {__version__}','FreeCAD','');",
            "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
            "ENDSEC;",
            "DATA;",
        )
        lines = (*header, *self._lines, "ENDSEC;", "END-ISO-10303-21;", "")
        path.write_text("\n".join(lines), encoding="ascii")
