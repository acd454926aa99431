"""A small vocabulary, and a translator's hands on its spreadsheet."""

import csv
import io

from termpress.model.fields import BY_KEY

TERMS = """
P1:
  label: has title
  definition: Relates a resource to its name.
P2:
  label: has edition
  alt_label: [has issue, has printing]
P10:
  label: has note
  guidance: [First advice., Second advice.]
"""
FILE = "registry/ex/translations/fr.yaml"


class Sheet:
    """The rows of an export, to fill in and to import."""

    def __init__(self, project, language="fr", prefix="ex"):
        self.project, self.language, self.prefix = project, language, prefix
        self.path = project.root.parent / "sheet.csv"
        project.succeed("translate", "export", prefix, language, self.path)
        self.rows = list(csv.reader(io.StringIO(self.path.read_bytes().decode("utf-8-sig"), newline="")))

    def row(self, term, field="label"):
        return next(row for row in self.rows if row[:2] == [term, field])

    def fill(self, term, text, field="label"):
        self.row(term, field)[3] = text
        return self

    def text(self, **dialect):
        buffer = io.StringIO()
        csv.writer(buffer, **dialect).writerows(self.rows)
        return buffer.getvalue()

    def save(self, data=None):
        self.path.write_bytes(self.text().encode() if data is None else data)
        return self.path

    def send(self, data=None, *options):
        return self.project.run("translate", "import", self.prefix, self.language, self.save(data), *options)


def texts(project, term, field="label", language="fr"):
    return project.load()["ex"].terms[term].texts(BY_KEY[field], language)
