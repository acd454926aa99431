"""`mirror` when it is killed, when the disk is full, and when two runs meet."""

import shutil
import subprocess
import sys

import pytest

from termpress.mirror import store
from tests.faults import random_steps, run_with_fault, run_with_short_writes
from tests.mirror.origin import labels, turtle
from tests.project import Project, snapshot

OLD, NEW = ["one", "two"], ["uno", "due"]
PREFIXES = ("a", "b")


def offer(publish, names, padding=""):
    for prefix in PREFIXES:
        data = turtle(*names, namespace=f"http://example.org/ns/{prefix}/", more=padding)
        folder = publish(f"{prefix}.ttl", data)
    return folder


@pytest.fixture
def behind(project, publish):
    """A mirror of one vocabulary to publish and one for reference; and the folder where both have moved."""
    project.vocabulary(prefix="a", settings="upstream: https://example.org/a.ttl")
    project.vocabulary(prefix="b", settings="upstream: https://example.org/b.ttl\nreference: true")
    project.succeed("mirror", "--from", offer(publish, OLD))
    return project, offer(publish, NEW, "#" * 5000)


def assert_next_run_works(project, folder):
    project.succeed("mirror", "--from", folder)
    assert [labels(project, prefix) for prefix in PREFIXES] == [NEW, NEW]
    assert sorted(path.name for path in (project.root / "mirror").iterdir()) == list(PREFIXES)


@pytest.mark.parametrize("fault", ["kill", "full"])
def test_each_copy_is_the_old_or_the_new_after_a_fault_at_any_write(behind, tmp_path, fault):
    original, folder = behind

    def fresh(name):
        return Project(shutil.copytree(original.root, tmp_path / name))

    exits = []
    for step in random_steps(fresh("counted"), 7, "mirror", "--from", folder):
        project = fresh(f"step-{step}")
        result = run_with_fault(project, fault, step, "mirror", "--from", folder)
        exits.append(result.returncode)
        assert "Traceback" not in result.stderr
        assert project.problems() == []
        assert all(labels(project, prefix) in (OLD, NEW) for prefix in PREFIXES)
        assert_next_run_works(project, folder)
    assert (-9 if fault == "kill" else 1) in exits


def test_a_write_that_fails_part_of_the_way_changes_nothing(behind):
    project, folder = behind
    before = snapshot(project.root)
    result = run_with_short_writes(project, 2000, "mirror", "--from", folder)
    assert result.returncode == 1
    assert "mirror/a: error: cannot write the new copy" in result.stderr
    assert snapshot(project.root) == before


def test_a_copy_that_a_kill_left_aside_is_put_back_even_if_upstream_is_down(behind, tmp_path):
    project, _ = behind
    (project.root / "mirror/a").rename(project.root / "mirror/.a.termpress-old")
    assert project.run("mirror", "--from", tmp_path).exit_code == 1
    assert labels(project, "a") == OLD


def test_runs_at_once_take_turns(behind):
    project, folder = behind
    command = [sys.executable, "-m", "termpress", "-C", project.root, "mirror", "--from", folder]
    with store.writing(project.root):
        runs = [subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) for _ in range(2)]
        assert all(run.stderr.readline().startswith(b"Waiting for another run") for run in runs)
        assert labels(project, "a") == OLD
    assert sorted(run.communicate(timeout=60)[1].strip() for run in runs) == [b"2 unchanged.", b"2 updated."]
    assert_next_run_works(project, folder)


def test_a_reader_that_meets_a_swap_reads_the_new_copy(behind, monkeypatch):
    project, folder = behind
    download = store.Store.download

    def swap_first(self, entry):
        monkeypatch.setattr(store.Store, "download", download)
        project.succeed("mirror", "--from", folder)
        return download(self, entry)

    monkeypatch.setattr(store.Store, "download", swap_first)
    assert labels(project, "a") == NEW
