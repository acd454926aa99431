"""Installed away from the checkout, termpress has all that `init` and `build` need.

Each environment borrows this one's libraries, so nothing is downloaded.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv

import pytest

from tests.project import CHECKOUT, read_page
from tests.repository import commit, environment, install_step, run_step

_PARTS = ".github .gitignore LICENSE NOTICE README.md mkdocs.yml pyproject.toml registry site src"


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("repository")
    for name in _PARTS.split():
        if (CHECKOUT / name).is_dir():
            shutil.copytree(CHECKOUT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(CHECKOUT / name, folder)
    commit(folder)
    return folder


@pytest.fixture
def install(tmp_path):
    """Install a requirement with the workflows' own step, and give a way to run commands beside it."""
    home = tmp_path / "venv"
    venv.create(home, symlinks=True)
    packages = sysconfig.get_path("purelib", vars={"base": str(home)})
    # A plain path leaves out the .pth files there, and so the editable install of the checkout.
    (home / packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    variables = {
        "PATH": f"{home / 'bin'}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": "",
        **dict.fromkeys(("PIP_NO_INDEX", "PIP_NO_DEPS", "PIP_IGNORE_INSTALLED"), "1"),
        "PIP_NO_BUILD_ISOLATION": "0",  # pip reads this as the value of build_isolation.
    }

    def run(script):
        result = run_step(tmp_path, script, **variables)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    def install(requirement):
        (tmp_path / ".github").mkdir()
        (tmp_path / ".github/requirements.txt").write_text(f"# A comment.\n{requirement}\n")
        run(install_step())
        assert run("python -c 'import termpress; print(termpress.__file__)'").startswith(str(home))
        return run

    return install


def wheel(repository, folder):
    command = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder]
    subprocess.run(command, cwd=repository, env=environment(), check=True, capture_output=True)
    return next(folder.glob("*.whl"))


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_both_starters_build(repository, install, tmp_path, origin):
    run = install(wheel(repository, tmp_path / "dist") if origin == "wheel" else f"git+{repository.as_uri()}")
    run("termpress init plain && termpress -C plain build --strict")
    assert read_page(tmp_path / "plain/public/ns/books/title").h1.get_text() == "has title"
    run("termpress init demo --isbd && termpress -C demo build --strict")
    assert read_page(tmp_path / "demo/public/ns/isbd/elements/P1004").h1.get_text() == "has title proper"
    assert (tmp_path / "demo/public/assets/site.css").exists()
    assert str(tmp_path.parent) not in (tmp_path / "demo/.github/requirements.txt").read_text()
    assert (tmp_path / "demo/.github/workflows/review.yml").exists()
