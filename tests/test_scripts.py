"""The scripts that test on conda-forge's FreeCADs, where there is no micromamba."""

import shutil
import subprocess

from support import CHECKOUT


def run_without_micromamba(folder, *words):
    (folder / "bin").mkdir()
    for tool in ("bash", "cat", "dirname", "grep", "realpath"):
        (folder / "bin" / tool).symlink_to(shutil.which(tool))
    command = [CHECKOUT / "scripts" / "test-newer.sh", *words]
    environment = {"PATH": str(folder / "bin"), "HOME": str(folder)}
    return subprocess.run(command, env=environment, capture_output=True, text=True)


def test_each_freecad_is_named_as_not_run(tmp_path):
    ran = run_without_micromamba(tmp_path)
    summary = [line.split()[4] for line in ran.stdout.splitlines() if "NOT RUN" in line]
    assert (ran.returncode, summary) == (0, ["1.0", "1.1", "26.3"])
    assert "passed" not in ran.stdout


def test_an_unknown_version_fails(tmp_path):
    ran = run_without_micromamba(tmp_path, "2.0")
    assert (ran.returncode, "1.0, 1.1 or 26.3" in ran.stderr) == (1, True)
