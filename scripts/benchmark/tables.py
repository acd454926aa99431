"""The results, as the Markdown tables of docs/figures.md."""

from __future__ import annotations

from typing import NamedTuple

from .measuring import Run


class SameFile(NamedTuple):
    name: str
    ontospy: Run
    pylode: Run | None
    """None if pyLODE refuses the file."""
    cold: Run
    warm: Run


class Target(NamedTuple):
    name: str
    value: float
    limit: float
    at_least: bool = False

    @property
    def met(self) -> bool:
        return self.value >= self.limit if self.at_least else self.value <= self.limit


def print_tables(same_files: list[SameFile], runs: list[Run], targets: list[Target]) -> None:
    headings = "File | Ontospy, s (pages) | pyLODE, s | Ours, cold, s | Ours, warm, s (pages) | Times Ontospy"
    _table(headings, [_same_file(row) for row in same_files])
    headings = "Run | HTML pages | Wall time, s | ms per page | Peak memory, MB | Output, MB"
    _table(headings, [_run(run) for run in runs])
    _table("Target | Measured | Limit | Met", [_target(target) for target in targets])


def _table(headings: str, rows: list[str]) -> None:
    rule = " | ".join(["---", *["---:"] * headings.count("|")])
    if rows:
        print("".join(f"| {line} |\n" for line in (headings, rule, *rows)))


def _same_file(row: SameFile) -> str:
    name, ontospy, pylode, cold, warm = row
    cells = [
        f"`{name}`",
        f"{ontospy.seconds:.2f} ({ontospy.pages:,})",
        f"{pylode.seconds:.2f}" if pylode else "fails",
        f"{cold.seconds:.2f}",
        f"{warm.seconds:.2f} ({warm.pages:,})",
        f"{ontospy.seconds / cold.seconds:.1f} cold, {ontospy.seconds / warm.seconds:.1f} warm",
    ]
    return " | ".join(cells)


def _run(run: Run) -> str:
    pages, per_page, output = (
        (f"{run.pages:,}", f"{run.per_page * 1000:.2f}", f"{run.output_megabytes:,.0f}")
        if run.pages
        else [""] * 3
    )
    return f"{run.name} | {pages} | {run.seconds:.2f} | {per_page} | {run.megabytes:.0f} | {output}"


def _target(target: Target) -> str:
    digits = 0 if target.limit >= 100 else 2 if target.limit >= 1 else 3
    limit = f"{'at least' if target.at_least else 'at most'} {target.limit:.{digits}f}"
    return f"{target.name} | {target.value:.{digits}f} | {limit} | {'yes' if target.met else 'no'}"
