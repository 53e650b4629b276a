"""What users read is in the field's words."""

import ast
import re

import pytest
from support import CHECKOUT

PACKAGE = CHECKOUT / "TurbulaWorkbench"
#: The field's word, by what must not stand for it.
DIALECT = {
    r"(?<!--)\bmend(s|ed|ing)?\b": "fix",
    r"\b(stout(er|est)?|slighter)\b": "thicker, larger, thinner",
    r"\bbill\b(?!\s+of\s+materials)": "bill of materials",
    r"(\b(the|its|their|no|of|covers)|'s?|\|) give\b(?! (the|a|it)\b)|\bwhat gives\b": "deflection",
    r"\bstray(s|ing)\b": "is displaced",
    r"\blasting\b": "durability",
    r"\bring(s|ing)? at\b": "natural frequency",
    r"\bswings by\b": "stress range",
    r"\blikeness\b": "what it does",
}
#: Only a container has a wall. The frame has a front plate.
WALL = r"(?<![`\w])wall\b"
CONTAINER = r"container|tube|trunnion|sphere|jar|LAMMPS|contact|wall under"


def dialect(text):
    found = [
        f"“{match[0]}”: say {word}"
        for pattern, word in DIALECT.items()
        if (match := re.search(pattern, text, re.IGNORECASE))
    ]
    if re.search(WALL, text, re.IGNORECASE) and not re.search(CONTAINER, text, re.IGNORECASE):
        found.append("“wall”: say front plate")
    return found


def sentences(path):
    """Its strings of several words, other than docstrings."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    for node in ast.walk(tree):
        text = getattr(node, "value", None)
        if isinstance(text, str) and " " in text and node not in docstrings:
            yield text


@pytest.mark.parametrize(
    "text",
    ["Mend this", "a stouter pin", "in the bill.", "the tubes' give", "The wall is welded on."],
)
def test_the_dialect_is_noticed(text):
    assert len(dialect(text)) == 1


def test_the_docs_use_the_field_s_words():
    assert [
        f"{path.name}: {fault}"
        for path in (CHECKOUT / "README.md", *CHECKOUT.glob("docs/*.md"))
        for paragraph in re.split(r"\n\n|\n(?=\|)", path.read_text(encoding="utf-8"))
        for fault in dialect(paragraph)
    ] == []


def test_the_window_the_files_and_the_modules_names_use_them():
    assert [
        f"{path.name}: {fault} in {text[:60]!r}"
        for path in PACKAGE.rglob("*.py")
        # That is LAMMPS's input, in LAMMPS's words.
        if path.name != "script.py"
        for text in (path.stem.replace("_", " "), *sentences(path))
        for fault in dialect(text)
    ] == []
