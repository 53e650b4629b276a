"""The `turbula` command."""

from __future__ import annotations

import argparse
import difflib
import io
import json
import os
import sys
from pathlib import Path
from typing import Any, Callable, NoReturn, Sequence

from . import __version__
from .export import tables
from .launch import LaunchError, run_job
from .solver import inputs
from .solver.design import Design, solve
from .solver.errors import DesignError
from .solver.findings import ERROR

FINE, FLAGGED, REFUSED = 0, 1, 2
Arguments = argparse.Namespace


class UsageError(Exception):
    pass


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message}. See `{self.prog} --help`.")


def _given(arguments: Arguments) -> dict[str, Any]:
    return {name: value for name, value in vars(arguments).items() if name in inputs.INPUTS}


def _status(design: Design) -> int:
    return FLAGGED if design.status == ERROR else FINE


def _solve(arguments: Arguments) -> int:
    design = solve(**_given(arguments))
    print(json.dumps(design.as_dict(), indent=2) if arguments.json else tables.summary(design))
    return _status(design)


def _columns(arguments: Arguments) -> int:
    """The table goes to standard output, so warnings and errors go to standard error."""
    steps, design = inputs.STEPS.read(arguments.steps), solve(**_given(arguments))
    tables.write_columns(getattr(design, arguments.table)(steps), sys.stdout)
    for line in tables.finding_lines(design.flagged):
        print(line, file=sys.stderr)
    return _status(design)


def _build(arguments: Arguments) -> int:
    angle, design = inputs.SHAFT_ANGLE.read(arguments.shaft_angle), solve(**_given(arguments))
    folder = Path(arguments.output).expanduser().resolve()
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"--output: {folder} is a file. A folder, new or old, would do.")
    print("\n".join(["Findings", *tables.finding_lines(design.findings)]), flush=True)
    job = {
        "inputs": design.given,
        "folder": str(folder),
        "shaft_angle": angle,
        "stl": arguments.stl,
    }
    written = run_job("build", job, arguments.freecad)
    print(f"Wrote {len(written)} files to {folder}", flush=True)
    if arguments.open:
        run_job("show", {"path": str(folder / "machine.FCStd")}, arguments.freecad, window=True)
    return _status(design)


def _add_inputs(parser: argparse.ArgumentParser) -> None:
    groups: dict[str, Any] = {}
    for entry in inputs.INPUTS.values():
        if entry.group not in groups:
            groups[entry.group] = parser.add_argument_group(entry.group.lower())
        more = f" One of: {', '.join(entry.choices)}." if entry.choices else ""
        more += f" Default: {entry.show(entry.default)}." if entry.default is not None else ""
        unit = {"": "N", "°": "DEG", "l": "LITRES"}.get(entry.kind.unit, entry.kind.unit.upper())
        groups[entry.group].add_argument(
            entry.flag,
            metavar="NAME" if entry.choices else unit,
            default=argparse.SUPPRESS,
            help=(entry.help + more).replace("%", "%%"),
        )


def _parsers() -> tuple[_Parser, dict[str, _Parser]]:
    parser = _Parser(
        prog="turbula",
        description="Design Turbula-type tumbling machines. What is left out is sized for you.",
        epilog="Exit status: 0 fine or warnings only, 1 a finding is an error, 2 refused.",
    )
    parser.add_argument("--version", action="version", version=f"turbula {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, text: str, run: Callable[[Arguments], int], designs: bool = True) -> Any:
        sub = commands.add_parser(name, help=text, description=text, allow_abbrev=False)
        sub.set_defaults(run=run)
        if designs:
            _add_inputs(sub)
        return sub

    sub = command("solve", "size and check a machine", _solve)
    sub.add_argument(
        "--json", action="store_true", help="print inputs, results and findings as JSON"
    )
    for name, table, text in (("motion", "motion", "positions and speeds over a turn, as CSV"),):
        sub = command(name, text, _columns)
        sub.add_argument(
            "--steps", default=360, metavar="N", help="rows in the turn (default: 360)"
        )
        sub.set_defaults(table=table)
    sub = command("build", "write the FreeCAD document and the workshop pack", _build)
    sub.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write to")
    sub.add_argument("--shaft-angle", default=0, metavar="DEG", help="the pose (default: 0)")
    sub.add_argument("--stl", action="store_true", help="also write the made parts as STL")
    sub.add_argument("--open", action="store_true", help="then play it in FreeCAD's window")
    sub.add_argument("--freecad", metavar="PATH", help="FreeCAD's program or folder")
    return parser, commands.choices


def _tidy(words: Sequence[str], flags: Sequence[str], valued: set[str]) -> list[str]:
    """Flags in any letter case, and values that begin with a minus or have their unit apart."""
    tidy: list[str] = []
    for word in words:
        flag, equals, value = word.partition("=")
        if word.startswith("--"):
            flag = flag.lower().replace("_", "-")
            if flag not in flags:
                nearest = difflib.get_close_matches(flag, flags, 1, 0.0)[0]
                raise UsageError(f"{flag} is not an option; the nearest is {nearest}.")
            tidy.append(flag + equals + value)
        elif tidy and tidy[-1] in valued:
            tidy[-1] += f"={word}"
        elif tidy and tidy[-1].partition("=")[0] in valued and not word.startswith("-"):
            tidy[-1] += f" {word}"
        else:
            tidy.append(word)
    return tidy


def _run(words: Sequence[str]) -> int:
    parser, commands = _parsers()
    if not words or words[0].startswith("-"):
        parser.parse_args(words or ["--help"])
    name = words[0].lower()
    if name not in commands:
        nearest = difflib.get_close_matches(name, list(commands), 1, 0.0)[0]
        raise UsageError(f"{name} is not a command; the nearest is {nearest}.")
    flags = [flag for flag in commands[name]._option_string_actions if flag.startswith("--")]
    valued = {entry.flag for entry in (*inputs.INPUTS.values(), inputs.STEPS, inputs.SHAFT_ANGLE)}
    arguments = commands[name].parse_args(_tidy(words[1:], flags, valued))
    return int(arguments.run(arguments))


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        status = _run(sys.argv[1:] if argv is None else argv)
        sys.stdout.flush()
    except DesignError as error:
        flag = f" (--{error.name.replace('_', '-')})" if error.name in inputs.INPUTS else ""
        print(f"turbula: {error.name}{flag}: {error.reason}", file=sys.stderr)
        return REFUSED
    except BrokenPipeError:
        # The reader has had enough, as `head` does.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FINE
    except (UsageError, LaunchError, OSError) as error:
        print(f"turbula: {error}", file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        return 130
    return status
