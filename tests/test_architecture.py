"""Data flows one way: each folder imports only those before it."""

import ast
import re
import sys
from collections import Counter
from importlib import import_module

import pytest
from graphlib import TopologicalSorter
from support import CHECKOUT, DATA

import TurbulaWorkbench as turbula

PACKAGE = CHECKOUT / "TurbulaWorkbench"
LAYERS = ["solver", "shapes", "features", "export", "gui", "cli"]
STAGES = [
    *("basics", "standards", "geometry", "kinematics", "sources", "mechanisms", "parts"),
    *("clearance", "construction", "drives", "inputs", "arrangement", "stack_up", "assembling"),
    *("loads", "structure", "operating", "checks", "sizing", "results", "drafting", "design"),
    "studies",
    "mixing",
]
#: What any folder may import from the top of the package.
COMMON = {"paths", "dependencies", "part_keys", "__version__"}
FOREIGN = {
    "solver": {"numpy"},
    "shapes": {"numpy", "FreeCAD", "Part", "MeshPart", "TechDraw"},
    "features": {"numpy", "FreeCAD"},
    "export": {"numpy", "FreeCAD", "matplotlib"},
    "gui": {"numpy", "FreeCAD", "FreeCADGui", "PySide", "pivy", "PIL"},
    "cli": {"FreeCAD"},
}


def imports(path):
    """Each imported module's name, as a list of its parts from the top."""
    here = list(path.relative_to(CHECKOUT).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = here[: len(here) + 1 - node.level] if node.level else []
            module = node.module.split(".") if node.module else []
            yield from ([*base, *module, alias.name] for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS)
def test_a_folder_imports_only_those_before_it(layer):
    own = {*LAYERS[: LAYERS.index(layer) + 1], *COMMON}
    foreign = FOREIGN[layer] | sys.stdlib_module_names
    wrong = [
        f"{path.name}: {'.'.join(name)}"
        for path in (PACKAGE / layer).rglob("*.py")
        for name in imports(path)
        if not (name[1] in own if name[0] == PACKAGE.name else name[0] in foreign)
    ]
    assert wrong == []


def test_the_solver_has_only_stages_and_each_imports_only_those_before_it():
    solver, wrong = PACKAGE / "solver", []
    assert {path.stem for path in solver.glob("[a-z]*")} == set(STAGES)
    for path in solver.rglob("*.py"):
        stage = path.relative_to(solver).parts[0].replace(".py", "")
        for name in (name for name in imports(path) if name[0] == PACKAGE.name):
            if name[1] not in COMMON and STAGES.index(name[2]) > STAGES.index(stage):
                wrong.append(f"{path.name}: {'.'.join(name)}")
    assert wrong == []


def test_no_module_imports_itself_round_a_circle():
    """Imports for types count too, and those within functions."""
    paths = {
        path.relative_to(CHECKOUT).with_suffix("").parts: path for path in PACKAGE.rglob("*.py")
    }
    modules = {name[:-1] if name[-1] == "__init__" else name: path for name, path in paths.items()}
    graph = {}
    for module, path in modules.items():
        names = (tuple(name) for name in imports(path) if name[0] == PACKAGE.name)
        graph[module] = {name if name in modules else name[:-1] for name in names}
    assert len(list(TopologicalSorter(graph).static_order())) > 100


def test_no_two_modules_share_a_file_name():
    names = Counter(path.name for path in PACKAGE.rglob("*.py"))
    assert [name for name, count in names.items() if count > 1] == ["__init__.py"]


def test_every_released_module_still_answers():
    from TurbulaWorkbench.solver.errors import DesignError
    from TurbulaWorkbench.solver.structure.lasting import Lasting

    from TurbulaWorkbench.aliases import current_name

    assert DesignError is turbula.DesignError
    assert Lasting.__name__ == "Durability"
    for name in (DATA / "released-modules.txt").read_text().split():
        old = f"{PACKAGE.name}.{name}"
        new = current_name(old) or old
        path = CHECKOUT.joinpath(*new.split("."))
        assert path.is_dir() or path.with_suffix(".py").is_file(), name
        # Those of the window cannot be loaded without one.
        if not name.startswith("gui."):
            assert import_module(old) is import_module(new)


def test_only_its_own_module_knows_a_mechanism_or_drive_by_name():
    from TurbulaWorkbench.solver.drives import DRIVES
    from TurbulaWorkbench.solver.mechanisms import MECHANISMS

    names, wrong = {*MECHANISMS, *DRIVES}, []
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            # An input is called `belt` too, and a kind of joint `pin-in-slot`.
            if isinstance(node, ast.Compare) and not re.search(
                r"in given$|\.kind ", ast.unparse(node)
            ):
                constants = (n.value for n in ast.walk(node) if isinstance(n, ast.Constant))
                wrong += [f"{path.name}: {value}" for value in constants if value in names]
    assert wrong == []


def test_the_source_is_python_3_8():
    sources = [*PACKAGE.rglob("*.py"), *CHECKOUT.glob("Init*.py")]
    trees = [
        ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 8)) for path in sources
    ]
    used = {
        node.attr for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Attribute)
    }
    assert not used & {"removeprefix", "removesuffix", "is_relative_to", "with_stem", "pairwise"}
