"""Mechanism, drive and construction are independent, and facts are read from fields."""

import ast
import re

import pytest
from support import CHECKOUT

PACKAGE = CHECKOUT / "TurbulaWorkbench"
#: They declare or title every input, result and stock size, whoever it belongs to.
LISTS = (
    *("solver/standards/", "solver/inputs/", "solver/results/titles", "solver/results/verdict"),
    *("aliases", "part_keys", "features/migrations"),
)


def sources(*outside):
    for path in sorted(PACKAGE.rglob("*.py")):
        name = path.relative_to(PACKAGE).as_posix()
        if not name.startswith(outside):
            yield name, path.read_text(encoding="utf-8")


def words(code):
    """Names, and strings that are one word. Sentences for users are no knowledge."""
    for node in ast.walk(ast.parse(code)):
        for field in ("id", "attr", "arg", "name", "module", "value"):
            word = getattr(node, field, None)
            if isinstance(word, str) and " " not in word:
                yield word


def knowing(pattern, *outside):
    return sorted(
        {
            f"{name}: {w}"
            for name, code in sources(*outside)
            for w in words(code)
            if re.search(pattern, w)
        }
    )


def test_a_mechanism_builds_no_parts():
    built = r"^(parts|construction|geometry|standards)(\.|$)|^(Unit|Item|Sizes)$"
    mechanisms = [code for name, code in sources() if name.startswith("solver/mechanisms/")]
    assert len(mechanisms) > 11
    assert [word for code in mechanisms for word in words(code) if re.search(built, word)] == []


def test_nothing_outside_a_drive_knows_of_a_belt():
    # A mechanism and a construction list the names of the drives that suit them.
    found = knowing(r"(?i)(?<!la)belt|pulley|sprocket_?[^_t]", "solver/drives/", *LISTS)
    assert found == ["solver/construction/kit/kit.py: belt", "solver/mechanisms/mechanism.py: belt"]


def test_nothing_outside_a_construction_knows_of_plates():
    plates = r"(?i)plate_thickness|(base|front|rear)_?plate|gusset|rail_height|^wall_(front|back)"
    assert knowing(plates, "solver/construction/", *LISTS) == []
    assert knowing(r"\bwelded\.", "solver/construction/", *LISTS) == []


TEXTS = {"name", "stock", "note", "designation", "label", "key", "text", "message", "part"}


def facts_from_words(code):
    def is_text(node):
        return isinstance(node, ast.Attribute) and node.attr in TEXTS

    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.Compare):
            literal = isinstance(node.left, ast.Constant)
            if (
                literal
                and isinstance(node.ops[0], ast.In | ast.NotIn)
                and is_text(node.comparators[0])
            ):
                yield ast.unparse(node)
        elif isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
            searching = node.func.attr in ("startswith", "endswith", "partition", "find")
            if searching and is_text(node.func.value):
                yield ast.unparse(node)
            if ast.unparse(node.func).startswith("re.") and any(map(is_text, node.args)):
                yield ast.unparse(node)


@pytest.mark.parametrize(
    "code", ['"bands" in item.stock', 'part.key.startswith("lid")', 're.sub("R1", "", f.note)']
)
def test_reading_a_fact_out_of_words_is_noticed(code):
    assert list(facts_from_words(code)) != []


def test_no_drawing_step_or_check_reads_a_fact_out_of_words():
    stages = "drafting", "assembling", "checks", "operating", "structure", "construction", "drives"
    readers = (*(f"solver/{stage}/" for stage in stages), "shapes/", "export/drawings/")
    found = [
        f"{name}: {fault}"
        for name, code in sources()
        if name.startswith(readers)
        for fault in facts_from_words(code)
    ]
    assert found == []
