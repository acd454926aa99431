"""How `check` presents its problems."""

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
