"""The files of a new project."""

from __future__ import annotations

from pathlib import Path

REQUIREMENTS = ".github/requirements.txt"
GIT_IGNORE = ".gitignore"

_HERE = Path(__file__).parent
_OUR_OWN_WORKFLOW = ".github/workflows/tests.yml"
"""It tests termpress itself, so a new project does not get it."""
_IGNORED = "/mirror/\n/public/\n.*.termpress-*\n"
_REQUIREMENTS_HEAD = """\
# Where the workflows install termpress from. It is on no package index, so its bare name would
# fetch whatever somebody else puts there. Give a repository and commit, or a wheel committed here:
#   termpress @ git+https://HOST/OWNER/termpress@COMMIT
#   ./vendor/termpress-VERSION-py3-none-any.whl
"""


def starter_files(requirement: str, *, isbd: bool) -> dict[str, bytes]:
    """A new project's files, by path. With `isbd`, it has the ISBD registry in place of the small one."""
    # A wheel carries a copy of these parts of the repository; a checkout has the parts themselves.
    checkout = _HERE / "checkout" if (_HERE / "checkout").is_dir() else _HERE.parents[3]
    files = _read(checkout, ".github", "mkdocs.yml") | _read(_HERE / "plain", "README.md")
    files |= (
        _read(checkout, "NOTICE", "site", "registry") if isbd else _read(_HERE / "plain", "site", "registry")
    )
    del files[_OUR_OWN_WORKFLOW]
    files[REQUIREMENTS] = f"{_REQUIREMENTS_HEAD}{requirement}".rstrip().encode() + b"\n"
    files[GIT_IGNORE] = _IGNORED.encode()
    return files


def _read(base: Path, *names: str) -> dict[str, bytes]:
    files = {}
    for name in names:
        for path in sorted((base / name).rglob("[!.]*")) if (base / name).is_dir() else [base / name]:
            if not path.is_dir():
                files[path.relative_to(base).as_posix()] = path.read_bytes()
    return files
