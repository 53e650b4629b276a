"""However it is installed, it works, and FreeCAD starts no slower for it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import FreeCAD as App
import pytest
from support import CHECKOUT

import TurbulaWorkbench as turbula
from TurbulaWorkbench.cli import main
from TurbulaWorkbench.cli.launch import LaunchError, find_freecad

PROBE = """
import json, sys, FreeCAD
early = [name for name in sys.modules if name.split(".")[0] == "numpy" or ".solver" in name]
import TurbulaWorkbench as turbula
from TurbulaWorkbench import paths
machine = turbula.make_machine()
answer = [early, len(turbula.parts_of(machine)), paths.icon("turbula"), paths.picture("base")]
json.dump(answer, open("answer.json", "w"))
"""


def at_home(home):
    kept = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "VIRTUAL_ENV"))}
    folders = dict.fromkeys(
        ("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"), str(home)
    )
    return {**kept, **folders, "PATH": "/usr/bin:/bin", "LANG": "C.UTF-8"}


def run(home, *command):
    ran = subprocess.run(
        command,
        cwd=home,
        env=at_home(home),
        capture_output=True,
        text=True,
        stdin=subprocess.DEVNULL,
    )
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout


def assert_works_in_freecad(home):
    (home / "probe.FCMacro").write_text(PROBE)
    said = run(home, find_freecad(), "probe.FCMacro")
    assert (home / "answer.json").exists(), said
    early, parts, *files = json.loads((home / "answer.json").read_text())
    assert (early, parts > 50) == ([], True)
    assert all(Path(file).is_file() and home in Path(file).parents for file in files)


@pytest.fixture
def home(tmp_path):
    (tmp_path / "дім користувача").mkdir()
    return tmp_path / "дім користувача"


def tracked_copy(target):
    """What a clone holds."""
    shutil.copytree(CHECKOUT, target, ignore=shutil.ignore_patterns(".*", "out", "__pycache__"))
    return target


def test_package_xml_is_valid():
    metadata = App.Metadata(str(CHECKOUT / "package.xml"))
    (workbench,) = metadata.Content["workbench"]
    assert (metadata.Version, workbench.Classname) == (turbula.__version__, "TurbulaWorkbench")
    assert metadata.License[0]["name"] == "LGPL-2.1-or-later"
    assert (CHECKOUT / metadata.Icon).is_file()


def test_a_clone_in_the_mod_folder_works(home):
    (home / "where.FCMacro").write_text(
        "import FreeCAD; open('where', 'w').write(FreeCAD.getUserAppDataDir())"
    )
    run(home, find_freecad(), "where.FCMacro")
    tracked_copy(Path((home / "where").read_text(), "Mod", "any-name"))
    assert_works_in_freecad(home)


@pytest.mark.lengthy
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_gives_the_command_which_installs_the_addon(home, source):
    clone = tracked_copy(home / "clone")
    # The build tools are those of the tests, so that nothing is fetched.
    pip = [sys.executable, "-m", "pip", "-q"]
    offline = ["--no-index", "--no-deps", "--no-build-isolation"]
    if source == "wheel":
        run(home, *pip, "wheel", *offline, clone)
        (package,) = home.glob("*.whl")
    else:
        for words in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=t", "-c", "user.email=t@t", "commit", "-m", "t"],
        ):
            run(home, "git", "-C", clone, *words)
        package = f"git+{clone.as_uri()}"
    run(home, *pip, "install", *offline, "--target", home / "site", package)
    shutil.rmtree(clone)
    command = ["env", f"PYTHONPATH={home / 'site'}", home / "site" / "bin" / "turbula"]
    assert "6003" in run(home, *command, "solve", "--shaft-diameter", "17")
    assert "Installed" in run(home, *command, "install")
    assert "Installed" in run(home, *command, "install")
    assert_works_in_freecad(home)
    assert "Removed" in run(home, *command, "uninstall")
    assert not list(home.glob("**/Mod/*"))


def test_what_it_did_not_install_is_left_alone(tmp_path, capsys):
    (tmp_path / "Turbula").mkdir()
    (tmp_path / "Turbula" / "mine").touch()
    assert [main([command, "--mod", str(tmp_path)]) for command in ("install", "uninstall")] == [
        2,
        2,
    ]
    assert ("left as it is" in capsys.readouterr().err, os.listdir(tmp_path / "Turbula")) == (
        True,
        ["mine"],
    )


@pytest.mark.parametrize(
    ("platform", "program", "older"),
    [
        (
            "win32",
            "AppData/Local/Programs/FreeCAD 1.0/bin/FreeCADCmd.exe",
            "AppData/Local/Programs/FreeCAD 0.21/bin/FreeCADCmd.exe",
        ),
        ("darwin", "Applications/FreeCAD.app/Contents/Resources/bin/freecadcmd", None),
        (
            "linux",
            "Applications/FreeCAD_1.10.0-x86_64.AppImage",
            "Applications/FreeCAD_1.9.0-x86_64.AppImage",
        ),
    ],
)
def test_freecad_is_found_where_it_is_usually_installed(tmp_path, platform, program, older):
    environment = {"HOME": str(tmp_path), "USERPROFILE": str(tmp_path), "PATH": str(tmp_path)}
    with pytest.raises(LaunchError, match=r"Install FreeCAD.*--freecad PATH"):
        find_freecad(platform=platform, environment=environment)
    for name in filter(None, (program, older)):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch(0o755)
    assert find_freecad(platform=platform, environment=environment) == tmp_path / program
    assert find_freecad(str(tmp_path / program), environment={}) == tmp_path / program
