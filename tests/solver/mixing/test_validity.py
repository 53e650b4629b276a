"""A run checks itself, and takes the settings that the manual says it does."""

import re
import shutil

import pytest
from support import CHECKOUT, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.cli import main
from TurbulaWorkbench.export.mix_runs import planned
from TurbulaWorkbench.solver.mixing import engine, script
from TurbulaWorkbench.solver.mixing.mixing_measures import measure
from TurbulaWorkbench.solver.mixing.outcome import outcome
from TurbulaWorkbench.solver.mixing.settings import SETTINGS

DATA = CHECKOUT / "tests" / "data"
BOUNCING = {"particles": 100, "restitution": 0.95, "particle_friction": 0, "seeds": 1}


def failed(mix):
    return [each.where for each in mix.findings if each.check == "mixing-run"]


def run(folder):
    engine.run_all(engine.find_engine(), [folder], 1, lambda: None)


def test_bouncing_spheres_lose_what_goes_in():
    """Their springs carry a hundred times that power, to and fro."""
    mix = turbula.mix(solved(speed=200), **BOUNCING, turns=8)
    assert mix.results["contact_loss_w"] == pytest.approx(mix.results["charge_power_w"], rel=0.05)
    assert failed(mix) == []


def test_a_kept_run_of_the_first_release_opens_whole_and_says_that_it_failed(capsys):
    mix = turbula.load_mix(DATA / "mix-1")
    assert (mix.charges[0].places.shape, len(mix.findings)) == ((97, 100, 3), 4)
    assert failed(mix) == ["Energy balance", "Force balance"]
    for form, stream in (([], "out"), (["--json"], "out"), (["--csv"], "err")):
        assert main(["mix", "--load", str(DATA / "mix-1"), *form]) == 0
        said = " ".join(getattr(capsys.readouterr(), stream).split())
        assert "178 W go in, and -137 W are lost" in said


def test_input_that_the_first_release_wrote_is_read_back(tmp_path):
    shutil.copy(DATA / "mix-1-input" / "mix.json", tmp_path)
    # That release's machine, which today's sizing no longer gives.
    then = solved(speed=100, fork_length=110, container_diameter=122, container_length=172)
    ((case,),) = planned(then, {"particles": 20, "turns": 1, "seeds": 1})
    script.write_input(case, tmp_path / "lammps")
    shutil.copy(DATA / "mix-1-input" / script.INPUT, tmp_path / "lammps")
    run(tmp_path / "lammps")
    direct = outcome([[(case, measure(case, tmp_path / "lammps"))]])
    assert turbula.load_mix(tmp_path).results["charge_power_w"] == direct.results["charge_power_w"]


def test_spheres_that_are_too_soft_are_found_and_so_are_missing_frames(tmp_path):
    ((case,),) = planned(solved(), {"particles": 60, "turns": 1, "seeds": 1})
    clock, stiffness = case.clock, case.stiffness
    vars(case).update(clock=clock, stiffness=stiffness / 40)
    script.write_input(case, tmp_path)
    run(tmp_path)
    assert "Overlap of spheres" in failed(outcome([[(case, measure(case, tmp_path))]]))
    text = (tmp_path / script.FRAMES_FILE).read_text()
    for rest in (text[: text.rindex("ITEM: TIMESTEP")], text[:-200]):
        (tmp_path / script.FRAMES_FILE).write_text(rest)
        with pytest.raises(turbula.DesignError, match="lack spheres or frames"):
            measure(case, tmp_path)


def test_every_limit_in_the_manual_is_accepted():
    manual = (CHECKOUT / "docs" / "mixing.md").read_text(encoding="utf-8")
    limits = re.findall(r"^\| `(\w+)` \| .* \| ([\d.]+) to ([\d.]+)", manual, re.MULTILINE)
    assert {name for name, *_ in limits} == SETTINGS.keys() - {"fill"}
    for name, *ends in limits:
        for end in ends:
            assert SETTINGS[name].read(end) == float(end)
            # What size will do depends on the container.
            if name != "particle_size":
                assert planned(solved(), {"seeds": 1, name: end})
    for ratio in (0.33, 0.5, 0.7, 1.5, 2, 3):
        assert planned(solved(), {"particles": 2500, "turns": 200, "size_ratio": ratio})


@pytest.mark.parametrize(("variable", "value"), [("SNAP_NAME", "freecad"), ("FLATPAK_ID", "org.a")])
def test_in_a_sandbox_the_advice_is_to_run_it_outside(tmp_path, monkeypatch, variable, value):
    monkeypatch.setenv("TURBULA_LAMMPS", str(tmp_path / "none"))
    monkeypatch.setenv(variable, value)
    with pytest.raises(turbula.DesignError, match=r"`turbula mix --speed 9 -o ~/run`") as refusal:
        engine.find_engine("turbula mix --speed 9")
    assert "apt install" not in str(refusal.value)


def test_on_windows_the_advice_names_microsoft_mpi(tmp_path):
    assert "Microsoft MPI" in engine.advice("", "", "win32")
    for status in (0xC0000135, 0xC0000135 - 2**32):
        (tmp_path / "screen.txt").touch()
        with pytest.raises(turbula.DesignError, match="Microsoft MPI"):
            engine._require_success(tmp_path, status, 1)
