"""Times builds beside Ontospy and pyLODE, prints Markdown tables, and exits 1 if a target is missed."""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import termpress

from .generated import SHAPES, write_vocabulary
from .measuring import Command, Run, environment, measure, median
from .preview import time_preview
from .tables import SameFile, Target, print_tables

CHECKOUT = Path(__file__).resolve().parents[2]
GITHUB = "raw.githubusercontent.com"
ELEMENTS = f"{GITHUB}/iflastandards/isbd/master/ttl/ns/isbd/elements.ttl"
UNIMARC = f"{GITHUB}/iflastandards/unimarc/master"
RDA = f"{GITHUB}/RDARegistry/RDA-Vocabularies/master"
SHORT_RUNS = 5
SAME_FILES = {
    # Its path from the upstream folder, the number of runs, pyLODE's profile, and the target.
    "elements": (ELEMENTS, SHORT_RUNS, "ontpub", 2.5),
    "bibframe": ("../corpus/bibframe.rdf", SHORT_RUNS, "ontpub", 4),
    "schemaorg": ("../corpus/schemaorg.ttl", 1, "ontpub", None),
    "uat": ("../corpus/uat.rdf", 1, "vocpub", None),
}
CASES = (*SAME_FILES, "isbd", "unimarc", "rda", *SHAPES)


class Bench:
    def __init__(self, upstream: Path, ontospy: Path, pylode: Path, scratch: Path) -> None:
        self.upstream, self.scratch, self.out = upstream, scratch, scratch / "out"
        self.ontospy, self.pylode = ontospy, pylode
        self.runs: list[Run] = []
        self.same_files: list[SameFile] = []

    def case(self, name: str) -> Iterator[Target]:
        if name in SAME_FILES:
            return self.same_file(name)
        if name in SHAPES:
            return self.generated(name)
        return {"isbd": self.isbd, "unimarc": self.unimarc, "rda": self.rda}[name]()

    def time(self, name: str, command: Command, times: int = 1) -> Run:
        self.runs.append(median([measure(name, command, self.out) for _ in range(times)]))
        return self.runs[-1]

    def termpress(self, project: str, *arguments: str | Path) -> Command:
        (self.scratch / project).mkdir(exist_ok=True)
        return [Path(sys.executable).with_name("termpress"), "-C", self.scratch / project, *arguments]

    def prepare(self, project: str, *arguments: str | Path) -> None:
        subprocess.run(self.termpress(project, *arguments), check=True, capture_output=True)

    def build(self, name: str, project: str, times: int = 1) -> Run:
        return self.time(name, self.termpress(project, "build", "--out", self.out), times)

    def gendocs(self, file: Path) -> Command:
        return [self.ontospy, "gendocs", file, "--type", "2", "-o", self.out, "--nobrowser"]

    def same_file(self, project: str) -> Iterator[Target]:
        """Each program in turn on one file, so that a busy moment of the machine falls on all alike."""
        path, times, profile, target = SAME_FILES[project]
        file = (self.upstream / path).resolve()
        self.prepare(project, "import", file)
        commands = {
            "Ontospy": self.gendocs(file),
            "cold": self.termpress(project, "build", "--out", self.out),
            "warm": self.termpress(project, "build", "--out", self.out),
            "pyLODE": [self.pylode, "--profile", profile, "-o", self.out / "index.html", file],
        }
        self.out.mkdir(exist_ok=True)
        if subprocess.run(commands["pyLODE"], capture_output=True, env=environment(self.scratch)).returncode:
            del commands["pyLODE"]
        runs: dict[str, list[Run]] = {name: [] for name in commands}
        for _ in range(times):
            for name, command in commands.items():
                runs[name].append(measure(f"{file.name}, {name}", command, self.out, cold=name == "cold"))
        found = {name: median(each) for name, each in runs.items()}
        row = SameFile(file.name, found["Ontospy"], found.get("pyLODE"), found["cold"], found["warm"])
        self.same_files.append(row)
        for name in ("cold", "warm") if target else ():
            ratio = row.ontospy.seconds / found[name].seconds
            yield Target(f"`{file.name}`: Ontospy's time ÷ ours, {name}", ratio, target or 0, at_least=True)

    def beside_ontospy(self, name: str, project: str, times: int = 1) -> tuple[Run, float]:
        """A build, and its time per page as a part of Ontospy's, which is timed before and after each run."""

        def yardsticks() -> list[Run]:
            command = self.gendocs(self.upstream / ELEMENTS)
            return [measure("Ontospy", command, self.out) for _ in range(max(1, 3 // times))]

        ours, theirs = [], yardsticks()
        for _ in range(times):
            ours.append(measure(name, self.termpress(project, "build", "--out", self.out), self.out))
            theirs += yardsticks()
        build, yardstick = median(ours), median(theirs)._replace(name="Ontospy on `elements.ttl`, beside it")
        self.runs += [build, yardstick]
        return build, build.per_page / yardstick.per_page

    def limits(self, build: Run, ratio: float, most: float, megabytes: int) -> Iterator[Target]:
        yield Target(f"{build.name}: time per page ÷ Ontospy's", ratio, most)
        yield Target(f"{build.name}: memory, MB", build.megabytes, megabytes)

    def previewed(self, build: Run, project: str) -> Iterator[Target]:
        """The edit is to the largest vocabulary, which takes longest to read again."""
        root = self.scratch / project
        vocabulary = max(
            termpress.load(root).written,
            key=lambda each: sum(1 for term in each.terms.values() for _ in term.statements),
        )
        term = next(iter(vocabulary.terms.values()))
        serve, address = self.termpress(project, "serve", "--port", "0"), f"{vocabulary.path}/{term.id}/"
        waits = time_preview(serve, self.scratch, root / term.location.file, term.id, address)
        yield Target(f"{build.name}: `serve`'s first page ÷ build", waits.first_page / build.seconds, 1)
        yield Target(f"{build.name}: an edit in `serve` ÷ build", waits.edit / build.seconds, 1 / 10)

    def isbd(self) -> Iterator[Target]:
        for name in ("registry", "site"):
            shutil.copytree(CHECKOUT / name, self.scratch / "isbd" / name)
        shutil.copy(CHECKOUT / "mkdocs.yml", self.scratch / "isbd")
        self.prepare("isbd", "mirror", "--from", self.upstream)
        build, ratio = self.beside_ontospy("This registry, mirrored", "isbd", SHORT_RUNS)
        check = self.time("`check` of the same", self.termpress("isbd", "check"), SHORT_RUNS)
        yield from self.limits(build, ratio, 1 / 3, 300)
        yield Target("`check` ÷ build", check.seconds / build.seconds, 1 / 3)
        yield from self.previewed(build, "isbd")

    def unimarc(self) -> Iterator[Target]:
        self.prepare("unimarc", "import", *sorted((self.upstream / UNIMARC).rglob("*.ttl")))
        build, ratio = self.beside_ontospy("UNIMARC", "unimarc")
        yield from self.limits(build, ratio, 1 / 10, 1000)
        yield from self.previewed(build, "unimarc")

    def rda(self) -> Iterator[Target]:
        self.prepare("rda", "import", *sorted((self.upstream / RDA).rglob("Elements/u.*")))
        yield from self.limits(*self.beside_ontospy("Unconstrained RDA", "rda"), 1 / 10, 1000)

    def generated(self, shape: str) -> Iterator[Target]:
        runs = []
        for count in (5_000, 50_000):
            write_vocabulary(self.scratch / f"{shape}-{count}", count, shape)
            runs.append(self.build(f"{count:,} terms, {shape}", f"{shape}-{count}"))
        yield Target(f"50,000 ÷ 5,000 terms, {shape}: time", runs[1].seconds / runs[0].seconds, 12)
        yield Target(f"50,000 terms, {shape}: memory, MB", runs[1].megabytes, 1000)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("--ontospy", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--pylode", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"of {', '.join(CASES)}; by default all")
    options = parser.parse_args()
    cases = options.cases or CASES
    upstream = Path(os.environ.get("TERMPRESS_UPSTREAM", "")).resolve()
    if unknown := set(cases) - set(CASES):
        parser.error(f"there is no case {min(unknown)}")
    for path in (ELEMENTS, *(SAME_FILES[case][0] for case in cases if case in SAME_FILES)):
        if not (upstream / path).is_file():
            parser.error(f"TERMPRESS_UPSTREAM must name a folder from which {path} is found")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(upstream, options.ontospy.absolute(), options.pylode.absolute(), Path(scratch))
        targets = [target for case in cases for target in bench.case(case)]
    print_tables(bench.same_files, bench.runs, targets)
    return int(not all(target.met for target in targets))


if __name__ == "__main__":
    sys.exit(main())
