"""A folder is replaced whole or not at all, also where the system cannot swap two in one step."""

from pathlib import Path

import pytest

from termpress.formats.atomic import staged_folder
from tests.project import snapshot


@pytest.mark.parametrize("failure", [PermissionError, KeyboardInterrupt])
@pytest.mark.parametrize("failing", ["public", ".public.termpress-new"])
def test_a_failed_rename_leaves_the_old_folder(tmp_path, monkeypatch, failing, failure):
    target, rename = tmp_path / "public", Path.rename
    target.mkdir()
    (target / "index.html").write_text("old")

    def refuse(path, destination):
        if path.name == failing:
            raise failure
        return rename(path, destination)

    monkeypatch.setattr("sys.platform", "win32")
    monkeypatch.setattr(Path, "rename", refuse)
    with pytest.raises(failure), staged_folder(target) as folder:
        (folder / "index.html").write_text("new")
    assert snapshot(tmp_path) == {"public/index.html": b"old"}
