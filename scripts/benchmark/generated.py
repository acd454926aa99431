"""Vocabularies of any size, to see how a build grows."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

SHAPES: dict[str, Callable[[int], set[int]]] = {
    "flat": lambda n: set(),
    "deep": lambda n: {n - 1},
    "polyhierarchy": lambda n: {n // 2, n // 3, n // 7},
}
"""For the number of a concept, those of its broader concepts."""


def write_vocabulary(project: Path, count: int, shape: str) -> None:
    """Concepts with a label and a definition, and the broader terms that `shape` gives them."""

    def word(n: int) -> str:
        return "".join("bcdfghklmnprstvz"[int(digit, 16)] + "aeiou"[n % 5] for digit in f"{n:x}"[::-1])

    def term(n: int) -> str:
        text = f"t{n}:\n  label: {word(n)}\n  definition: The thing that comes before {word(n + 1)}.\n"
        parents = ", ".join(f"t{parent}" for parent in sorted(SHAPES[shape](n) if n else ()))
        return f"{text}  broader: [{parents}]\n" if parents else text

    folder = project / "registry" / "generated"
    (folder / "terms").mkdir(parents=True)
    (folder.parent / "registry.yaml").write_text("format: 1\ntitle: Generated\n")
    (folder / "vocabulary.yaml").write_text(
        "kind: concepts\nprefix: gen\nnamespace: https://example.org/gen/\n"
    )
    (folder / "terms" / "all.yaml").write_text("".join(map(term, range(count))))
