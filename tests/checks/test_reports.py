"""How `check` presents its problems."""

from tests.repository import commit, edit

TERMS = "".join(f"c{n}: {{label: c{n}, broader: gone{n}}}\n" for n in range(40))


def test_like_warnings_are_one_line_until_all_is_asked_for(project):
    project.vocabulary(TERMS, settings="imported_from: a.ttl")
    result = project.succeed("check")
    (line,) = result.stdout.splitlines()
    assert line.startswith(
        "registry/ex/terms/terms.yaml:1: warning: 40 alike, such as: ex has no term gone0."
    )
    assert "gone39. (line 40)" in line and line.endswith("--all.")
    assert "40 warnings" in result.stderr
    assert len(project.succeed("check", "--all").stdout.splitlines()) == 40
    assert len(project.problems()) == 40
    assert project.run("check", "--strict").exit_code == 1


def test_errors_are_never_folded(project):
    assert len(project.vocabulary(TERMS).run("check").stdout.splitlines()) == 40


def test_annotations_on_changed_lines_and_files_come_first(project):
    project.vocabulary(TERMS, settings="imported_from: a.ttl")
    project.vocabulary(TERMS, prefix="zz", settings="imported_from: a.ttl")
    unordered = project.succeed("check", "--format", "github").stdout.splitlines()
    commit(project.root)
    edit(project.root / "registry/zz/terms/terms.yaml", "label: c30,", "label: changed,")
    commit(project.root)
    lines = project.succeed("check", "--format", "github").stdout.splitlines()
    assert lines[0].startswith("::warning file=registry/zz/terms/terms.yaml,line=31,")
    assert all("file=registry/zz/" in line for line in lines[:40]) and "file=registry/ex/" in unordered[0]
    assert sorted(lines) == sorted(unordered)
