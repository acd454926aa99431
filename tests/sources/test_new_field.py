"""One row in the table of fields is all that a new field needs. A copy of the package is given one."""

import csv
import json
import re
import shutil
import subprocess
import sys

from rdflib import Literal, URIRef

from tests.project import CHECKOUT
from tests.repository import commit, edit, environment

PREDICATE = "http://example.org/schema/mnemonic"
ROW = f'    Field("mnemonic", "{PREDICATE}", Shape.TEXT, "Memory aid", translatable=True),\n'
RUN_COMMANDS = """
from termpress.cli import main
for command in ("build", "translate export ex de sheet.csv", "diff HEAD"):
    assert not main(command.split(), standalone_mode=False)
"""


def test_one_new_row_reaches_the_dump_page_sheet_schema_and_diff(project, tmp_path):
    package = shutil.copytree(CHECKOUT / "src/termpress", tmp_path / "patched/termpress")
    table = package / "model/fields.py"
    patched, rows = re.subn(r"(?m)^FIELDS\b.*\(\n", lambda start: start[0] + ROW, table.read_text("utf-8"))
    assert rows == 1
    table.write_text(patched, "utf-8")
    project.vocabulary("P1: {label: a, mnemonic: Old rhyme}", fr="P1: {mnemonic: Comptine}")
    commit(project.root)
    edit(project.root / "registry/ex/terms/terms.yaml", "Old rhyme", "New rhyme")

    result = subprocess.run(
        [sys.executable, "-c", RUN_COMMANDS],
        cwd=project.root,
        env=environment(PYTHONPATH=package.parent),
        capture_output=True,
        encoding="utf-8",
    )

    assert result.returncode == 0, result.stderr
    dumped = project.graph("ns/ex.ttl").objects(URIRef("http://example.org/ns/ex/P1"), URIRef(PREDICATE))
    assert set(dumped) == {Literal("New rhyme", lang="en"), Literal("Comptine", lang="fr")}
    heading = project.page("ns/ex/P1").find(["th", "dt"], string="Memory aid")
    assert heading.find_next_sibling().get_text(strip=True) == "New rhyme"
    with (project.root / "sheet.csv").open(encoding="utf-8-sig") as sheet:
        assert any({"mnemonic", "New rhyme"} <= set(row) for row in csv.reader(sheet))
    for name in ("terms", "translation"):
        schema = json.loads((project.public / f"schemas/{name}.json").read_bytes())
        assert "Memory aid" in schema["additionalProperties"]["properties"]["mnemonic"]["description"]
    assert re.search(r"ex:P1 \(a\): mnemonic\s+- Old rhyme\s+\+ New rhyme", result.stdout)
