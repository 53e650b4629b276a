import csv
import io
import json
import os
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from support import CHECKOUT

from TurbulaWorkbench.cli import main
from TurbulaWorkbench.cli.launch import find_freecad

SLIDER = ["--mechanism", "driven-slider", "--fork-length", "100", "--pin-distance", "150"]
JAMMING = ["--drive", "slotted-link", "--crank-length", "20", "--crank-offset", "18"]


def turbula(*words, **options):
    command = [sys.executable, "-m", "TurbulaWorkbench", *map(str, words)]
    return subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True, **options)


def test_solve_prints_a_table(capsys):
    assert main(["solve", *SLIDER]) == 0
    (line,) = (line for line in capsys.readouterr().out.splitlines() if "stroke_mm" in line)
    assert line.split()[:3] == ["Stroke", "22.97", "mm"]


def test_solve_prints_json(capsys):
    assert main(["solve", "--json", *SLIDER]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert list(answer) == ["inputs", "results", "findings"]
    assert answer["inputs"]["pin_distance"] == 150
    assert answer["results"]["stroke_mm"] == pytest.approx(22.9735, abs=1e-4)
    keys = {"check", "where", "value", "limit", "shaft_angle_deg", "status", "message"}
    assert all(keys <= set(finding) for finding in answer["findings"])


def test_motion_is_csv_to_nine_digits(capsys):
    assert main(["motion", "--steps", "8", *SLIDER]) == 0
    table = np.genfromtxt(io.StringIO(capsys.readouterr().out), delimiter=",", names=True)
    assert list(table["shaft_angle_deg"]) == list(range(0, 360, 45))
    assert table["hinge2_x_mm"][0] == pytest.approx(52500**0.5, rel=1e-10)


@pytest.mark.lengthy
def test_an_error_finding_gives_status_1_and_still_the_table(capsys):
    assert main(["motion", "--steps", "4", *JAMMING]) == 1
    printed = capsys.readouterr()
    assert (len(printed.out.splitlines()), "64.2°" in printed.err) == (5, True)


@pytest.mark.parametrize(
    ("words", "says"),
    [
        (["solve", "--fork-length", "-5mm"], "fork_length (--fork-length): -5 mm is not"),
        (["solve", "--fork-lenght", "100"], "the nearest is --fork-length"),
        (["slove"], "the nearest is solve"),
        (["solve", "--volume"], "expected one argument"),
        (["motion", "--steps", "0"], "360 would do"),
        (["build"], "--output"),
        (["build", "-o", __file__], "is a file"),
        (["build", "-o", "unused", "--freecad", "/nowhere"], "no FreeCAD at /nowhere"),
    ],
)
def test_refusal_is_one_line_and_status_2(capsys, words, says):
    assert main(words) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert says in line


@pytest.mark.lengthy
def test_build_writes_what_it_can_despite_an_error(tmp_path):
    import FreeCAD as App

    folder = tmp_path / "моя машина"
    ran = turbula(
        "build", *JAMMING, "--shaft-angle", "30", "-o", folder, env={**os.environ, "LC_ALL": "C"}
    )
    assert ran.stderr == ""
    assert (ran.returncode, "64.2°" in ran.stdout) == (1, True)
    assert all((folder / name).is_file() for name in ("drawings.pdf", "parts/Fork.step"))
    document = App.openDocument(str(folder / "machine.FCStd"))
    try:
        assert (document.Turbula.ShaftAngle.Value, document.Turbula.Status) == (30, "error")
    finally:
        App.closeDocument(document.Name)


def test_the_solver_needs_no_freecad():
    code = "import sys, TurbulaWorkbench as t; t.solve(); print('FreeCAD' in sys.modules)"
    ran = subprocess.run([sys.executable, "-c", code], cwd=CHECKOUT, capture_output=True, text=True)
    assert ran.stdout == "False\n"


def table_of(text):
    return np.genfromtxt(io.StringIO(text), delimiter=",", names=True)


def test_flags_take_what_people_type(capsys):
    words = [
        "SOLVE",
        "--Mechanism",
        "Driven",
        "Slider",
        "--fork_length",
        "12",
        "cm",
        "--speed=6,3 rad/s",
    ]
    assert main([*words, "--volume", "500 ml", "--json"]) == 0
    given = json.loads(capsys.readouterr().out)["inputs"]
    assert [given[n] for n in ("mechanism", "fork_length", "volume")] == ["driven-slider", 120, 0.5]
    assert given["speed"] == pytest.approx(60.1606, abs=1e-4)


def test_loads_has_the_rows_of_motion_and_says_what_is_not_unique(capsys):
    assert main(["loads", "--steps", "12", "--friction", "0", "--charge-place", "lid"]) == 0
    printed = capsys.readouterr()
    table = table_of(printed.out)
    assert table.dtype.names[:4] == (
        "shaft_angle_deg",
        "time_s",
        "shaft_torque_nm",
        "shaft_power_w",
    )
    assert table["shaft_power_w"] == pytest.approx(table["shaft_torque_nm"] * 2 * np.pi)
    assert (len(table), table["pin2_force_n"].min() > 0, "unique" in printed.err) == (
        12,
        True,
        True,
    )


def test_container_gives_poses_at_equal_times(capsys):
    assert (
        main(["container", "--steps", "4", "--mechanism", "twin-telescopic", "--drive", "cardan"])
        == 0
    )
    table = table_of(capsys.readouterr().out)
    assert list(table["time_s"]) == [0, 0.25, 0.5, 0.75]
    assert sum(table[f"container2_q{axis}"] ** 2 for axis in "wxyz") == pytest.approx(1)


@pytest.mark.lengthy
def test_sweep_prints_csv_and_plots(capsys, tmp_path):
    words = ["sweep", "--vary", "speed", "--from", "30 rpm", "--to", "60", "--points", "2", "--csv"]
    plot = ["--result", "pin1_acceleration_max_m_s2", "--plot", str(tmp_path / "plot.svg")]
    assert main([*words, *plot, *SLIDER]) == 0
    slow, fast = (
        float(row["pin1_acceleration_max_m_s2"])
        for row in csv.DictReader(io.StringIO(capsys.readouterr().out))
    )
    assert fast == pytest.approx(4 * slow)
    assert len(ElementTree.parse(tmp_path / "plot.svg").findall(".//{*}circle")) == 2


@pytest.mark.lengthy
def test_compare_prints_a_row_a_pair(capsys):
    assert main(["compare", "--volume", "0.25", "--speed", "20"]) == 0
    head, *rows = capsys.readouterr().out.splitlines()
    assert (head.split()[:3], len(rows)) == (["mechanism", "drive", "status"], 41)


@pytest.mark.lengthy
def test_recommend_prints_as_solve_does_and_lists_the_runners_up(capsys):
    flags = ["--mechanism", "base", "--volume", "0.5", "--speed", "30"]
    assert main(["recommend", "--json", *flags]) == 0
    chosen = json.loads(capsys.readouterr().out)
    others = chosen.pop("runners_up")
    assert main(["solve", "--json", *flags, "--drive", chosen["inputs"]["drive"]]) == 0
    assert json.loads(capsys.readouterr().out) == chosen
    assert main(["recommend", *flags]) == 0
    listed = capsys.readouterr().out.partition("Runners-up")[2]
    assert others
    assert all(each["reason"] in listed and each["given"]["drive"] in listed for each in others)


@pytest.mark.lengthy
def test_balance_prints_flags_that_give_the_same_machine(capsys):
    assert main(["balance", "--mechanism", "driven-slider"]) == 0
    flags = capsys.readouterr().out.split()[::-1]
    assert main(["solve", "--json", *flags[flags.index("build") - 1 : 1 : -1]]) == 0
    assert json.loads(capsys.readouterr().out)["results"]["acceleration_ratio"] == pytest.approx(
        1, abs=0.005
    )


@pytest.mark.lengthy
def test_check_runs_on_the_real_solids(capsys):
    assert main(["check", "--steps", "1"]) == 0
    printed = capsys.readouterr().out
    assert "No two solids overlap at any of 2" in printed
    assert "It goes together in" in printed
    assert printed.count("Measured on the real solids: The least gap") == 1


def test_what_needs_freecad_says_so():
    code = "import sys, TurbulaWorkbench as t; sys.modules['FreeCAD'] = None; t.make_machine"
    ran = subprocess.run([sys.executable, "-c", code], cwd=CHECKOUT, capture_output=True, text=True)
    assert "make_machine needs FreeCAD" in ran.stderr


SANDBOX = """#!/bin/sh
# As Flatpak and Snap do, this gives FreeCAD a temporary folder of its own.
mv "$TMPDIR" "$TMPDIR.host" && mkdir "$TMPDIR"
{freecad} "$@"
rm -r "$TMPDIR" && mv "$TMPDIR.host" "$TMPDIR"
"""


@pytest.mark.lengthy
def test_a_freecad_with_a_private_temporary_folder_builds_even_into_ours(tmp_path):
    home, temporary, wrapper = tmp_path / "home", tmp_path / "tmp", tmp_path / "freecadcmd"
    home.mkdir()
    temporary.mkdir()
    wrapper.write_text(SANDBOX.format(freecad=find_freecad()))
    wrapper.chmod(0o755)
    environment = {**os.environ, "HOME": str(home), "TMPDIR": str(temporary)}
    command = [sys.executable, "-m", "TurbulaWorkbench", "build", "--freecad", wrapper, "--open"]
    ran = subprocess.run(
        [*command, "--no-drawings", "-o", temporary / "pack"],
        cwd=CHECKOUT,
        env=environment,
        capture_output=True,
    )
    assert (temporary / "pack" / "parts" / "Fork.step").is_file(), ran.stderr
    assert (ran.returncode, b"sandbox" in ran.stderr) == (2, True)
    assert list(home.glob("turbula*")) == []


@pytest.mark.lengthy
@pytest.mark.parametrize("flag", ["--fix", pytest.param("--mend", marks=pytest.mark.lengthy)])
def test_fix_applies_the_remedies_and_says_which(capsys, flag):
    assert main(["solve", "--motor-power", "6", "--volume", "3", flag, "--json"]) == 0
    out, err = capsys.readouterr()
    assert {each["status"] for each in json.loads(out)["findings"]} == {"ok"}
    assert f"automatic, which is {json.loads(out)['inputs']['motor_power']:g} W" in err
    assert "--volume 3" in err
    assert "--motor-power" not in err
