"""Times builds beside Ontospy, prints Markdown tables, and exits 1 if a target is missed."""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

CHECKOUT = Path(__file__).resolve().parent.parent
GITHUB = "raw.githubusercontent.com"
ELEMENTS = f"{GITHUB}/iflastandards/isbd/master/ttl/ns/isbd/elements.ttl"
UNIMARC = f"{GITHUB}/iflastandards/unimarc/master"
RDA = f"{GITHUB}/RDARegistry/RDA-Vocabularies/master"
CASES = ("isbd", "unimarc", "rda", "flat", "deep")
SHORT_RUNS = 5


class Run(NamedTuple):
    name: str
    seconds: float
    megabytes: float
    pages: int
    output_megabytes: float

    @property
    def per_page(self) -> float:
        return self.seconds / self.pages


class Target(NamedTuple):
    name: str
    value: float
    most: float


def memory_of_family(pid: int) -> int:
    """Kilobytes held by a process and its children, with the pages that they share counted once."""
    try:
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
    except OSError:
        return 0
    own = sum(int(line.split()[1]) for line in lines if line.startswith("Pss:"))
    return own + sum(memory_of_family(int(child)) for child in children)


def measure(name: str, command: list[str | Path], out: Path) -> Run:
    """One run in a new process, into an empty folder."""
    shutil.rmtree(out, ignore_errors=True)
    out.mkdir()
    os.sync()
    samples, finished = [0], threading.Event()
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        # Ontospy keeps a folder in the home directory.
        process = subprocess.Popen(
            command, stdout=log, stderr=log, env=os.environ | {"HOME": str(out.parent)}
        )

        def sample() -> None:
            while not finished.wait(0.2):
                samples.append(memory_of_family(process.pid))

        threading.Thread(target=sample).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        finished.set()
        if status:
            log.seek(0)
            sys.exit(f"{name} failed:\n{log.read().decode()}")
    pages = size = 0
    for folder, _, names in os.walk(out):
        pages += sum(name.endswith(".html") for name in names)
        size += sum(Path(folder, name).stat().st_size for name in names)
    print(f"{name}: {seconds:.2f} s", file=sys.stderr)
    return Run(name, seconds, max(usage.ru_maxrss, *samples) * 1024 / 1e6, pages, size / 1e6)


class Bench:
    def __init__(self, upstream: Path, ontospy: Path, scratch: Path) -> None:
        self.upstream, self.scratch, self.out = upstream, scratch, scratch / "out"
        self.runs: list[Run] = []
        command: list[str | Path] = [ontospy, "gendocs", upstream / ELEMENTS, "--type", "2", "-o", self.out]
        self.ontospy = self.time("Ontospy 2.7, ISBD elements", [*command, "--nobrowser"], SHORT_RUNS)

    def time(self, name: str, command: list[str | Path], times: int = 1) -> Run:
        runs = sorted((measure(name, command, self.out) for _ in range(times)), key=lambda run: run.seconds)
        self.runs.append(runs[times // 2]._replace(megabytes=max(run.megabytes for run in runs)))
        return self.runs[-1]

    def termpress(self, project: str, *arguments: str | Path) -> list[str | Path]:
        (self.scratch / project).mkdir(exist_ok=True)
        return [sys.executable, "-m", "termpress", "-C", self.scratch / project, *arguments]

    def build(self, name: str, project: str, times: int = 1) -> Run:
        return self.time(name, self.termpress(project, "build", "--out", self.out), times)

    def beside_ontospy(self, run: Run, ratio: float, megabytes: int) -> Iterator[Target]:
        yield Target(f"{run.name}: time per page ÷ Ontospy's", run.per_page / self.ontospy.per_page, ratio)
        yield Target(f"{run.name}: memory, MB", run.megabytes, megabytes)

    def isbd(self) -> Iterator[Target]:
        for name in ("registry", "site"):
            shutil.copytree(CHECKOUT / name, self.scratch / "isbd" / name)
        shutil.copy(CHECKOUT / "mkdocs.yml", self.scratch / "isbd")
        subprocess.run(
            self.termpress("isbd", "mirror", "--from", self.upstream), check=True, capture_output=True
        )
        build = self.build("This registry, mirrored", "isbd", SHORT_RUNS)
        check = self.time("`check` of the same", self.termpress("isbd", "check"), SHORT_RUNS)
        yield from self.beside_ontospy(build, 1 / 3, 300)
        yield Target("`check` ÷ build", check.seconds / build.seconds, 1 / 3)

    def imported(self, name: str, project: str, files: list[Path]) -> Iterator[Target]:
        subprocess.run(self.termpress(project, "import", *files), check=True, capture_output=True)
        yield from self.beside_ontospy(self.build(name, project), 1 / 5, 1000)

    def unimarc(self) -> Iterator[Target]:
        return self.imported("UNIMARC", "unimarc", sorted((self.upstream / UNIMARC).rglob("*.ttl")))

    def rda(self) -> Iterator[Target]:
        return self.imported("Unconstrained RDA", "rda", sorted((self.upstream / RDA).rglob("Elements/u.*")))

    def generated(self, shape: str) -> Iterator[Target]:
        runs = []
        for count in (5_000, 50_000):
            write_vocabulary(self.scratch / f"{shape}-{count}", count, deep=shape == "deep")
            runs.append(self.build(f"{count:,} terms, {shape}", f"{shape}-{count}"))
        yield Target(f"50,000 ÷ 5,000 terms, {shape}: time", runs[1].seconds / runs[0].seconds, 12)
        yield Target(f"50,000 ÷ 5,000 terms, {shape}: memory", runs[1].megabytes / runs[0].megabytes, 12)

    def flat(self) -> Iterator[Target]:
        return self.generated("flat")

    def deep(self) -> Iterator[Target]:
        return self.generated("deep")


def write_vocabulary(project: Path, count: int, *, deep: bool) -> None:
    """Concepts with a label and a definition: all at the top, or one chain of broader terms."""

    def word(n: int) -> str:
        return "".join("bcdfghklmnprstvz"[int(digit, 16)] + "aeiou"[n % 5] for digit in f"{n:x}"[::-1])

    terms = (
        f"t{n}:\n  label: {word(n)}\n  definition: The thing that comes before {word(n + 1)}.\n"
        + (f"  broader: t{n - 1}\n" if deep and n else "")
        for n in range(count)
    )
    folder = project / "registry" / "generated"
    (folder / "terms").mkdir(parents=True)
    (folder.parent / "registry.yaml").write_text("format: 1\ntitle: Generated\n")
    (folder / "vocabulary.yaml").write_text(
        "kind: concepts\nprefix: gen\nnamespace: https://example.org/gen/\n"
    )
    (folder / "terms" / "all.yaml").write_text("".join(terms))


def report(runs: list[Run], targets: list[Target]) -> None:
    print("| Run | HTML pages | Wall time, s | ms per page | Peak memory, MB | Output, MB |")
    print("| --- | ---: | ---: | ---: | ---: | ---: |")
    for run in runs:
        pages, per_page, output = (
            (f"{run.pages:,}", f"{run.per_page * 1000:.2f}", f"{run.output_megabytes:,.0f}")
            if run.pages
            else [""] * 3
        )
        print(f"| {run.name} | {pages} | {run.seconds:.2f} | {per_page} | {run.megabytes:.0f} | {output} |")
    print("\n| Target | Measured | At most | Met |\n| --- | ---: | ---: | --- |")
    for name, value, most in targets:
        digits = 2 if most < 100 else 0
        print(f"| {name} | {value:.{digits}f} | {most:.{digits}f} | {'yes' if value <= most else 'no'} |")


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("--ontospy", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"of {', '.join(CASES)}; by default all")
    options = parser.parse_args()
    upstream = Path(os.environ.get("TERMPRESS_UPSTREAM", "")).resolve()
    if not (upstream / ELEMENTS).is_file():
        parser.error(f"TERMPRESS_UPSTREAM must name a folder that holds {ELEMENTS}")
    if unknown := set(options.cases) - set(CASES):
        parser.error(f"there is no case {min(unknown)}")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(upstream, options.ontospy.absolute(), Path(scratch))
        targets = [target for case in options.cases or CASES for target in getattr(bench, case)()]
    report(bench.runs, targets)
    return int(any(target.value > target.most for target in targets))


if __name__ == "__main__":
    sys.exit(main())
