import pytest

from termpress.mirror import web
from tests.mirror.origin import Origin


@pytest.fixture
def origin(monkeypatch):
    monkeypatch.setattr(web, "PAUSES", (0, 0))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server = Origin()
    yield server
    server.close()


@pytest.fixture
def publish(tmp_path):
    """`publish(path, data)` puts https://example.org/PATH in a folder for `--from`, and returns that."""

    def write(path, data):
        file = tmp_path / "copies" / "example.org" / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data if isinstance(data, bytes) else data.encode())
        return tmp_path / "copies"

    return write
