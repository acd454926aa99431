import shutil

import pytest

from tests.project import Project
from tests.released.samples import FORMAT_1


@pytest.fixture
def sample(tmp_path):
    """A copy of the released project, free to change."""
    return Project(shutil.copytree(FORMAT_1 / "project", tmp_path / "project"))


@pytest.fixture(scope="session")
def sample_site(once):
    """The released project after `build`. Do not change it."""
    return Project(
        once("released", lambda folder: Project(shutil.copytree(FORMAT_1 / "project", folder)).build())
    )
