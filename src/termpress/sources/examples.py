"""`examples/`: records in Turtle, listed and credited in `examples.yaml`."""

from __future__ import annotations

from termpress.formats.rdf.parse import parse
from termpress.formats.reading import decode
from termpress.model.examples import ExampleRecord
from termpress.model.paths import safe_segment
from termpress.model.statements import Origin
from termpress.problems import InputError, Location, quoted
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.json_schema import (
    TEXT,
    table,
)
from termpress.sources.yamlfile import Sources, text_of

RECORD_KEYS = Keys(title=Required(TEXT), summary=TEXT, note=TEXT, credit=TEXT, source=TEXT, license=TEXT)
EXAMPLES_FILE = FileKind("examples", "examples/examples.yaml", table(RECORD_KEYS.schema))


def read_examples(sources: Sources) -> tuple[ExampleRecord, ...]:
    index = EXAMPLES_FILE.document(sources)
    records = []
    for name, node in (index.mapping() if index else {}).items():
        keys = RECORD_KEYS.read(node)
        if not name or safe_segment(name) != name:
            node.error("bad-identifier", f"{quoted(name)} cannot name a file.", "Use letters, digits and -.")
            continue
        path = (sources.root / node.location.file).with_name(f"{name}.ttl")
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
