"""`examples/`: records in Turtle, listed and credited in `examples.yaml`."""

from __future__ import annotations

from termpress.formats.rdf.parse import parse
from termpress.formats.reading import decode
from termpress.model.examples import ExampleRecord
from termpress.model.paths import safe_segment
from termpress.model.registry import FOLDER
from termpress.model.statements import Origin
from termpress.problems import InputError, Location, quoted
from termpress.sources.yamlfile import Sources, text_of

RECORD_KEYS = ("title", "summary", "note", "credit", "source", "license")


def read_examples(sources: Sources) -> tuple[ExampleRecord, ...]:
    folder = sources.root / FOLDER / "examples"
    index = sources.read(folder / "examples.yaml") if (folder / "examples.yaml").exists() else None
    records = []
    for name, node in (index.mapping() if index else {}).items():
        keys = node.mapping(RECORD_KEYS, required=["title"])
        if not name or safe_segment(name) != name:
            node.error("bad-identifier", f"{quoted(name)} cannot name a file.", "Use letters, digits and -.")
            continue
        path = folder / f"{name}.ttl"
        file = sources.name(path)
        try:
            data = sources.bytes(path)
            parsed = parse(data, file, origin=Origin.LOCAL, location=Location(file))
        except InputError as failure:
            sources.problems.extend(failure.problems)
            continue
        sources.problems.extend(parsed.warnings)
        records.append(
            ExampleRecord(
                name=name,
                turtle=decode(data, file).replace("\r\n", "\n"),
                statements=parsed.statements,
                location=node.location,
                **{key: text_of(keys, key) for key in RECORD_KEYS},
            )
        )
    return tuple(records)
