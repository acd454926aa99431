"""Fixtures for all tests: a tiny registry written inline, and the real one built once."""

import os
import shutil
from pathlib import Path

import pytest
import rdflib
from filelock import FileLock
from hypothesis import HealthCheck, settings

from tests.browser import chromium
from tests.project import CHECKOUT, Project

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """CI provides everything, so there a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("TERMPRESS_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"skipped, which TERMPRESS_NO_SKIPS forbids: {report.longrepr}"
    return report


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup():
    """Tests compare literals as they are written, and each run of pySHACL turns that off again."""
    rdflib.NORMALIZE_LITERALS = False


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """The tests leave the user's cache alone."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def project(tmp_path):
    """A project with a `registry.yaml` and nothing else."""
    return Project.create(tmp_path / "project")


@pytest.fixture(scope="session")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="session")
def upstream():
    """Upstream's files, laid out as HOST/PATH."""
    folder = os.environ.get("TERMPRESS_UPSTREAM")
    if not folder or not Path(folder).is_dir():
        pytest.skip("TERMPRESS_UPSTREAM does not name a folder of upstream files")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def reference(upstream):
    """IFLA's reference documents and spreadsheets, which lie beside the upstream folder."""
    if not (upstream.parent / "reference").is_dir():
        pytest.skip("there is no reference folder beside TERMPRESS_UPSTREAM")
    return upstream.parent / "reference"


@pytest.fixture(scope="session")
def corpus(upstream):
    """Other publishers' vocabularies and spreadsheets, which lie beside the upstream folder."""
    if not (upstream.parent / "corpus").is_dir():
        pytest.skip("there is no corpus folder beside TERMPRESS_UPSTREAM")
    return upstream.parent / "corpus"


@pytest.fixture(scope="session")
def corpus_site(once, corpus):
    """`corpus_site(name)` is the project of one file, imported and built with no option. Do not change it."""

    def make(name, folder):
        project = Project.create(folder)
        project.succeed("import", corpus / name)
        project.build()

    return lambda name: Project(once(f"corpus-{name}", lambda folder: make(name, folder)))


@pytest.fixture(scope="session")
def once(tmp_path_factory):
    """`once(name, make)` calls `make(folder)` one time for all the workers of a run."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base

    def run(name, make):
        with FileLock(shared / f"{name}.lock"):
            if not (shared / f"{name}.done").exists():
                make(shared / name)
                (shared / f"{name}.done").touch()
        return shared / name

    return run


def copy_checkout(folder):
    for name in ("registry", "site"):
        shutil.copytree(CHECKOUT / name, folder / name, dirs_exist_ok=True)
    shutil.copy(CHECKOUT / "mkdocs.yml", folder)
    return Project(folder)


@pytest.fixture(scope="session")
def isbd(once):
    """A copy of this repository's registry, with nothing mirrored. Do not change it."""
    return Project(once("isbd", copy_checkout))


@pytest.fixture(scope="session")
def isbd_mirrored(once, upstream):
    """The same after `mirror --from`. Do not change it."""
    return Project(
        once("mirrored", lambda folder: copy_checkout(folder).succeed("mirror", "--from", upstream))
    )


@pytest.fixture(scope="session")
def isbd_site(once, isbd):
    """The folder of the offline build."""
    return once("isbd-site", lambda folder: isbd.succeed("build", "--out", folder))


@pytest.fixture(scope="session")
def isbd_mirrored_site(once, isbd_mirrored):
    return once("mirrored-site", lambda folder: isbd_mirrored.succeed("build", "--out", folder))
