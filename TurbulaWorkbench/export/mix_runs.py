"""A mixing run and its folder: writing one, and reading it again without LAMMPS."""

from __future__ import annotations

import json
import os
import shutil
import zipfile
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Callable, Dict, Iterator

import numpy as np

from ..solver.basics.disk import writing
from ..solver.basics.errors import DesignError
from ..solver.basics.processes import temporary_folder
from ..solver.basics.progress import Progress
from ..solver.basics.text import say
from ..solver.design import Design, solve
from ..solver.mechanisms import MECHANISMS
from ..solver.mixing import records, script, settings, validity
from ..solver.mixing.case import FRAMES, Case
from ..solver.mixing.mixing_measures import measure
from ..solver.mixing.outcome import Charge, Mix, outcome
from ..solver.mixing.simulation import Plan, plan_of, simulate
from ..solver.sizing.proportions import FORK_LENGTHS
from .files import PathLike, replacing_all

SUMMARY, _SPHERES, _LISTING = "mix.json", "spheres.npz", ".turbula-mix"
_FORMAT = 1
_FORKS_TRIED = 13
_DIGITS = "[0-9]" * 4
Writers = Dict[str, Callable[[Path], object]]


class NotKept(OSError):
    """The run is done, and `mix` holds it, but its files could not be written."""

    mix: Mix


def _folder_of(container: int) -> str:
    return "lammps" + "-2" * container


def _write_all(folder: PathLike, writers: Writers) -> None:
    with replacing_all(folder, list(writers), _LISTING) as scratch:
        for name, writer in writers.items():
            with writing(Path(folder, name).expanduser()):
                writer(scratch / name)


def foreign_files(folder: PathLike) -> list[Path]:
    """Those that have the name of one of a run's, but that no run has written."""
    path, own = Path(folder).expanduser(), []
    with suppress(OSError, ValueError):
        own = (path / _LISTING).read_text(encoding="utf-8").splitlines()
    names = [SUMMARY, _SPHERES, *(f"{_folder_of(n)}/{x}" for n in (0, 1) for x in script.WRITTEN)]
    found = [path / name for name in names] + sorted(path.glob(f"paraview/charge_{_DIGITS}.vtk"))
    return [p for p in found if p.exists() and p.relative_to(path).as_posix() not in own]


def _summary(values: dict[str, Any]) -> Callable[[Path], object]:
    text = json.dumps({"format": _FORMAT, **values}, indent=1)
    return lambda path: path.write_text(text, encoding="utf-8")


def _vtk(places: Any, radii: Any, colours: Any) -> bytes:
    count = len(places)
    vertices = np.column_stack([np.ones(count), np.arange(count)])
    blocks = (
        (f"BINARY\nDATASET POLYDATA\nPOINTS {count} float", places, ">f4"),
        (f"VERTICES {count} {2 * count}", vertices, ">i4"),
        (f"POINT_DATA {count}\nFIELD spheres 2\nradius 1 {count} float", radii, ">f4"),
        (f"colour 1 {count} int", colours, ">i4"),
    )
    body = (f"{head}\n".encode() + values.astype(kind).tobytes() for head, values, kind in blocks)
    return b"\n".join([b"# vtk DataFile Version 3.0\nThe charge, in mm", *body, b""])


def _in_the_room(cases: list[Case], charges: list[Charge]) -> Iterator[bytes]:
    """Each frame, as ParaView reads it."""
    times = np.arange(len(charges[0].places)) * cases[0].design.period / FRAMES
    moving = [case.at(times) for case in cases]
    radii = np.concatenate([charge.diameters / 2 for charge in charges])
    colours = np.concatenate([charge.colours for charge in charges])
    for i in range(len(times)):
        each = (c.places[i] @ at.axes[i].T + 1e3 * at.origin[i] for c, at in zip(charges, moving))
        yield _vtk(np.concatenate(list(each)), radii, colours)


def _keep(result: Mix, plan: Plan, scratch: Path, output: PathLike) -> None:
    arrays = {
        f"{name}_{n}": values
        for n, charge in enumerate(result.charges)
        for name, values in charge._asdict().items()
    }
    writers: Writers = {
        SUMMARY: _summary(result.as_dict()),
        _SPHERES: lambda path: np.savez(path, **arrays),
    }
    for n in range(len(result.charges)):
        for name in script.WRITTEN:
            writers[f"{_folder_of(n)}/{name}"] = partial(shutil.copyfile, scratch / str(n) / name)
    frames = _in_the_room(list(plan[0]), result.charges)
    for i in range(len(result.charges[0].places)):
        writers[f"paraview/charge_{i:04}.vtk"] = lambda path: path.write_bytes(next(frames))
    _write_all(output, writers)


def _require_folder(output: PathLike) -> None:
    """Before a run, lest its time be lost."""
    folder = Path(output).expanduser().absolute()
    nearest = next(each for each in (folder, *folder.parents) if each.exists())
    if not nearest.is_dir() or not os.access(nearest, os.W_OK):
        reason = say("{path} is no folder that can be written to. Another would do.", path=nearest)
        raise DesignError("output", reason)


def planned(design: Design, values: dict[str, Any]) -> Plan:
    if not isinstance(design, Design):
        raise TypeError(f"{design!r} is not a Design; solve() and design_of() give one.")
    return plan_of(design, settings.read(values))


def run_plan(plan: Plan, output: PathLike | None = None, progress: Progress = None) -> Mix:
    if output is not None:
        _require_folder(output)
    with temporary_folder() as scratch:
        (result,) = simulate([plan], scratch, progress)
        try:
            if output is not None:
                _keep(result, plan, scratch, output)
        except OSError as error:
            failure = NotKept(error.errno, error.strerror, str(error.filename or output))
            failure.mix = result
            raise failure from error
    return result


def mix(
    design: Design, *, output: PathLike | None = None, progress: Progress = None, **values: Any
) -> Mix:
    """Simulate the charge as spheres, on LAMMPS. docs/mixing.md lists the settings. With an
    `output` folder, the run's files are kept there."""
    return run_plan(planned(design, values), output, progress)


def export_mix_input(design: Design, folder: PathLike, **values: Any) -> list[Path]:
    """Write the input of one seed for another computer's LAMMPS. Gives each container's script.
    Once those have been run where they lie, `load_mix` reads the folder."""
    (cases,) = planned(design, {**values, "seeds": 1})
    _require_folder(folder)
    path = Path(folder).expanduser()
    if records.windows_done(path / _folder_of(0)) or (path / _SPHERES).exists():
        reason = say("{path} holds a run, which would be lost. A new folder would do.", path=folder)
        raise DesignError("folder", reason)
    writers: Writers = {
        SUMMARY: _summary({"given": design.given, "settings": cases[0].settings._asdict()})
    }
    for n, case in enumerate(cases):
        for name, text in script.input_files(case).items():
            writers[f"{_folder_of(n)}/{name}"] = partial(
                Path.write_text, data=text, encoding="ascii"
            )
    _write_all(folder, writers)
    return [Path(folder, _folder_of(n), script.INPUT) for n in range(len(cases))]


def _candidates(given: dict[str, Any], inputs: list[str]) -> Iterator[Design]:
    """The release that wrote these inputs may have sized the forks and the container otherwise."""
    today = solve(**given)
    yield today
    diameters, lengths = zip(*map(script.drum_in, inputs))
    fixed = {name: value for name, value in given.items() if name != "volume"}
    if not {"jar_diameter", "jar_height"} & given.keys():
        fixed.update(container_diameter=diameters[0], container_length=round(sum(lengths), 4))
    nearest = sorted(FORK_LENGTHS, key=lambda each: abs(each - today.inputs["fork_length"]))
    for fork in [given["fork_length"]] if "fork_length" in given else nearest[:_FORKS_TRIED]:
        with suppress(DesignError):
            yield solve(**{**fixed, "fork_length": fork})


def _run_elsewhere(folder: Path, saved: dict[str, Any]) -> Mix:
    count = MECHANISMS[saved["given"]["mechanism"]].containers
    inputs = [(folder / _folder_of(n) / script.INPUT).read_text("ascii") for n in range(count)]
    plans = (planned(each, saved["settings"])[0] for each in _candidates(saved["given"], inputs))
    cases = next((each for each in plans if all(map(script.is_input_of, each, inputs))), None)
    run = []
    for n in range(count):
        place = folder / _folder_of(n)
        if not cases or records.windows_done(place) < cases[n].windows:
            reason = say(
                "the input in {path} has not been run to its end, or is not the one that this "
                "release writes. `lmp -in {name}` in that folder would do.",
                path=place,
                name=script.INPUT,
            )
            raise DesignError("folder", reason)
        run.append((cases[n], measure(cases[n], place)))
    return outcome([run])


def _saved(folder: Path, saved: dict[str, Any]) -> Mix:
    with np.load(folder / _SPHERES) as arrays:
        count = len(arrays.files) // len(Charge._fields)
        charges = [Charge(*(arrays[f"{f}_{n}"] for f in Charge._fields)) for n in range(count)]
    run = Mix.from_dict({**saved, "charges": charges})
    # It may have been kept by a release that did not check its runs.
    if not any(each.check == validity.CHECK for each in run.findings):
        run.findings += validity.failed_checks(run.results, run.inputs["charge_mass"])
    return run


def load_mix(folder: PathLike) -> Mix:
    """The run that `mix` or `export_mix_input` left in a folder. It needs no LAMMPS."""
    path = Path(folder).expanduser()
    path = path.parent if path.name == SUMMARY else path
    try:
        saved = json.loads((path / SUMMARY).read_text(encoding="utf-8"))
        if saved.pop("format") > _FORMAT:
            raise DesignError("folder", say("a newer release made this run. That one would do."))
        return _saved(path, saved) if "results" in saved else _run_elsewhere(path, saved)
    except DesignError:
        raise
    except (OSError, ValueError, LookupError, TypeError, AttributeError, zipfile.BadZipFile):
        reason = say(
            "{path} holds no whole mixing run. A folder written by `turbula mix -o` would do.",
            path=path,
        )
        raise DesignError("folder", reason) from None
