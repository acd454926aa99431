"""Records written inline, and described with this repository's ISBD registry."""

import pytest

from tests.records.reader import Reader


@pytest.fixture(scope="session")
def isbd_registry(isbd):
    return isbd.load()


@pytest.fixture
def reader(isbd_registry, tmp_path):
    return Reader(isbd_registry, tmp_path)
