"""Git, and the shell steps of the GitHub workflows, in a scratch project."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.project import CHECKOUT

_INSTALL = "Install termpress"
_ENVIRONMENT = {
    "GIT_CONFIG_GLOBAL": os.devnull,
    "GIT_CONFIG_NOSYSTEM": "1",
    **{f"GIT_{role}_NAME": "Test" for role in ("AUTHOR", "COMMITTER")},
    **{f"GIT_{role}_EMAIL": "test@example.org" for role in ("AUTHOR", "COMMITTER")},
}


def environment(**extra):
    """With this interpreter's scripts first on the path, and no git settings but the tests' own."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    folders = Path(sys.executable).parent, CHECKOUT / ".venv/node/node_modules/.bin", os.environ["PATH"]
    path = os.pathsep.join(map(str, folders))
    return {**inherited, **_ENVIRONMENT, "PATH": path, **{name: str(value) for name, value in extra.items()}}


def program(name):
    """The path of another project's program. The test is skipped without it."""
    return shutil.which(name, path=environment()["PATH"]) or pytest.skip(f"{name} is not installed")


def git(folder, *arguments):
    command = ["git", *map(str, arguments)]
    result = subprocess.run(command, cwd=folder, env=environment(), capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


def commit(folder):
    """Commit everything, in a new repository if there is none."""
    if not (folder / ".git").exists():
        git(folder, "init", "--initial-branch", "main")
    git(folder, "add", "--all")
    git(folder, "commit", "--allow-empty", "--message", "Change")


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def shell_steps(path):
    """The scripts of a workflow, by the names of their steps, less the one that installs termpress."""
    return {name: script for name, script in _scripts(path).items() if name != _INSTALL}


def install_step():
    """The script that installs termpress, which is the same in every workflow of a project."""
    paths = [path for path in CHECKOUT.glob(".github/workflows/*.yml") if path.name != "tests.yml"]
    (script,) = {_scripts(path)[_INSTALL] for path in paths}
    return script


def _scripts(path):
    jobs = yaml.safe_load(path.read_text("utf-8"))["jobs"].values()
    return {step["name"]: step["run"] for job in jobs for step in job["steps"] if "run" in step}


def run_step(folder, script, **variables):
    """As a runner would."""
    command = ["bash", "-e", "-o", "pipefail", "-c", script]
    return subprocess.run(
        command, cwd=folder, env=environment(**variables), capture_output=True, encoding="utf-8"
    )
