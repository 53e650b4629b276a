"""`turbula mix`, and a run's folder."""

import json
import os
import re
import subprocess
import time

import numpy as np
import pytest
from processes import disk_full_at
from support import CHECKOUT, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.cli import main
from TurbulaWorkbench.export import mix_runs
from TurbulaWorkbench.solver.mixing.engine import find_engine

TINY = ["--particles", "60", "--turns", "2"]


def printed(capsys, *words):
    assert main(["mix", *map(str, words)]) == 0
    return capsys.readouterr().out


def test_a_kept_run_is_shown_again_without_lammps(capsys, tmp_path, monkeypatch):
    folder = tmp_path / "мій прогін; $x"
    run = json.loads(printed(capsys, *TINY, "--fill", "0,4", "-o", folder, "--json"))
    assert (len(run["mixing_axial"]), len(run["mixing_radial"])) == (3, 3)
    assert run["inputs"]["charge_mass"] == pytest.approx(
        1.5 * 0.4 * run["inputs"]["volume"], abs=1e-3
    )
    assert 0 < run["spread"]["charge_power_w"] < run["results"]["charge_power_w"]
    again = turbula.mix(solved(fill=0.4), particles=60, turns=2)
    assert again.results == run["results"]

    monkeypatch.setenv("TURBULA_LAMMPS", str(tmp_path / "none"))
    assert json.loads(printed(capsys, "--load", folder, "--json")) == run
    assert "do not predict a batch" in printed(capsys, "--load", folder)
    assert (turbula.load_mix(folder).charges[0].places == again.charges[0].places).all()
    assert main(["mix", *TINY]) == 2
    assert 'pip install "lammps[mpi]"' in capsys.readouterr().err

    dump = (folder / "lammps" / "charge.dump").read_text()
    assert dump.count("ITEM: TIMESTEP") == len(list(folder.glob("paraview/*.vtk"))) == 97
    head, body = (folder / "paraview" / "charge_0012.vtk").read_bytes().split(b" 60 float\n")[:2]
    points, table = (
        np.frombuffer(body[:720], ">f4").reshape(60, 3),
        solved(fill=0.4).container_motion(4),
    )
    middle = [table[f"container_{axis}_mm"][1] for axis in "xyz"]
    apart = np.linalg.norm(again.charges[0].places[12].astype(float), axis=1)
    assert np.linalg.norm(points - middle, axis=1) == pytest.approx(apart, abs=0.01)
    assert head.startswith(b"# vtk DataFile")


@pytest.mark.lengthy
def test_a_plain_input_runs_without_the_addon_and_is_read_back(capsys, tmp_path):
    printed(capsys, *TINY, "-o", tmp_path, "--input-only")
    with pytest.raises(turbula.DesignError, match="has not been run to its end"):
        turbula.load_mix(tmp_path)
    engine = find_engine()
    subprocess.run(
        engine.command(1),
        cwd=tmp_path / "lammps",
        env=engine.environment(),
        capture_output=True,
        check=True,
    )
    direct = turbula.mix(solved(), particles=60, turns=2, seeds=1)
    assert main(["mix", *TINY, "-o", str(tmp_path), "--input-only"]) == 2
    assert turbula.load_mix(tmp_path).results == direct.results


def test_the_machine_s_own_errors_are_among_the_findings(capsys):
    assert main(["mix", *TINY, "--seeds", "1", "--shaft-diameter", "8"]) == 1
    assert "ERROR   fatigue" in capsys.readouterr().out


def test_cancelling_ends_lammps_and_leaves_the_folder_as_it_was(tmp_path, monkeypatch):
    (tmp_path / "mix.json").write_text("earlier")
    started, start = [], subprocess.Popen

    def noted(*words, **options):
        started.append(start(*words, **options))
        return started[-1]

    def cancel(done, _total):
        if done:
            raise turbula.Cancelled

    monkeypatch.setattr(subprocess, "Popen", noted)
    with pytest.raises(turbula.Cancelled):
        turbula.mix(solved(), particles=200, turns=100, output=tmp_path, progress=cancel)
    time.sleep(0.2)
    assert started
    for process in started:
        with pytest.raises(ProcessLookupError):
            os.killpg(process.pid, 0)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.lengthy
def test_a_sweep_keeps_the_container_and_says_why_a_row_is_flagged(capsys):
    rows = json.loads(printed(capsys, *TINY, "--seeds", 1, "--vary", "drive", "--json"))
    assert [row["given"]["drive"] for row in rows] == ["belt", "slotted-link", "cardan", "direct"]
    assert len({row["given"]["container_length"] for row in rows}) == 1
    table = printed(
        capsys,
        *TINY,
        "--vary",
        "charge-mass",
        "--from",
        0,
        "--to",
        1,
        "--points",
        2,
        "--guard",
        "none",
        "--turns",
        1,
    )
    assert ("refused" in table, "1 kg: There is no guard" in table) == (True, True)
    assert max(map(len, table.splitlines())) < 100
    slow, fast = turbula.mix_sweep("speed", [30, 90], particles=60, turns=2, seeds=1)
    assert fast.results["charge_power_w"] > 3 * slow.results["charge_power_w"]


def test_a_run_that_exceeds_the_allowance_says_so():
    """The machine is sized for a nearly full container, and gets a nearly empty one."""
    design = solved(charge_mass=1.5, fill=0.9)
    mix = turbula.mix(design, particles=60, turns=2, seeds=1, fill=0.1)
    assert (mix.findings[1].status, mix.findings[1].value) == (
        "warning",
        mix.results["charge_power_w"],
    )
    assert "charge_mass" in mix.findings[1].message


@pytest.mark.parametrize(
    ("words", "says"),
    [
        (["--turns", "0"], "turns (--turns): 0 is not"),
        (["--load", "/nowhere"], "holds no whole mixing run"),
        (["--input-only"], "-o run would do"),
        (["--vary", "speed"], "needs --from and --to"),
        (["-o", __file__], "no folder that can be written to"),
    ],
)
def test_refusal_names_a_way_out(capsys, words, says):
    assert main(["mix", *words]) == 2
    assert says in capsys.readouterr().err


def test_the_report_takes_in_a_run_of_its_own_machine_only(document, tmp_path):
    machine = turbula.make_machine(document, guard="none")
    mix = turbula.mix(turbula.design_of(machine), particles=60, turns=2)
    text = turbula.export_report(machine, tmp_path / "a.html", mix=mix).read_text(encoding="utf-8")
    assert re.search("<h2>Mixing</h2>.*do not predict a batch.*Mixing index", text, re.DOTALL)
    turbula.set_inputs(machine, speed=50)
    with pytest.raises(turbula.DesignError, match="whose speed is 60 rpm"):
        turbula.export_report(machine, tmp_path / "a.html", mix=mix)


def test_the_report_says_that_a_run_failed_its_checks(document, tmp_path):
    """An earlier release kept it, and sized its machine otherwise."""
    mix = turbula.load_mix(CHECKOUT / "tests" / "data" / "mix-1")
    machine = turbula.make_machine(document, **mix.machine_inputs())
    text = turbula.export_report(machine, tmp_path / "a.html", mix=mix).read_text(encoding="utf-8")
    assert "178 W go in, and -137 W are lost" in text


@pytest.mark.parametrize(
    ("size", "name"),
    [(10_000, "turn.lammps"), pytest.param(5_200_000, "charge.dump", marks=pytest.mark.lengthy)],
)
def test_a_full_disk_is_told_with_the_file_s_name(capsys, size, name):
    """We write the one file, and LAMMPS the other. Its MPI needs a file of some MB to start."""
    with disk_full_at(size):
        assert main(["mix", "--particles", "1500", "--speed", "100", "--seeds", "1"]) == 2
    assert re.search(rf"turbula: /\S+/{name}: File too large", capsys.readouterr().err)


def test_a_run_that_cannot_be_kept_is_printed_and_the_earlier_one_stays(
    capsys, tmp_path, monkeypatch
):
    words, keep = [*TINY, "--seeds", "1", "-o", str(tmp_path), "--json"], mix_runs._keep
    earlier = json.loads(printed(capsys, *words))
    files = sorted(tmp_path.rglob("*"))

    def without_room(*arguments):
        with disk_full_at(20_000):
            keep(*arguments)

    monkeypatch.setattr(mix_runs, "_keep", without_room)
    assert main(["mix", *words, "--seed", "2"]) == 2
    out, err = capsys.readouterr()
    assert json.loads(out)["settings"]["seed"] == 2
    assert f"{tmp_path / 'spheres.npz'}: File too large" in err
    assert (turbula.load_mix(tmp_path).as_dict(), sorted(tmp_path.rglob("*"))) == (earlier, files)


@pytest.mark.parametrize("more", [[], ["--input-only"]])
def test_the_user_s_own_lammps_input_is_not_replaced(capsys, tmp_path, more):
    (own := tmp_path / "lammps" / "in.lammps").parent.mkdir()
    own.write_text("mine")
    assert main(["mix", *TINY, "-o", str(tmp_path), *more]) == 2
    assert (f"{own} would be replaced" in capsys.readouterr().err, own.read_text()) == (
        True,
        "mine",
    )
