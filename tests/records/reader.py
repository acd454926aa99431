"""Turtle with the usual prefixes, and a short way to describe it without loading the registry again."""

from termpress.records.description import describe
from termpress.records.record_file import read_records
from termpress.records.record_graph import RecordGraph
from termpress.records.scheme_tree import SchemeTree
from termpress.records.validation import validate

ISBD = "http://iflastandards.info/ns/isbd/"
PREFIXES = " ".join(
    f"@prefix {prefix}: <{namespace}> ."
    for prefix, namespace in {
        "": ISBD + "elements/",
        "u": ISBD + "unc/elements/",
        "cf": ISBD + "terms/contentform/",
        "mt": ISBD + "terms/mediatype/",
        "type": ISBD + "terms/contentqualification/type/",
        "motion": ISBD + "terms/contentqualification/motion/",
        "dimension": ISBD + "terms/contentqualification/dimensionality/",
        "sense": ISBD + "terms/contentqualification/sensoryspecfication/",
        "ex": "http://example.com/",
        "dct": "http://purl.org/dc/terms/",
        "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
        "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
        "skos": "http://www.w3.org/2004/02/skos/core#",
    }.items()
)


def write_records(folder, turtle):
    """The prefixes share the first line, so lines count as they do in `turtle`."""
    path = folder / "data.ttl"
    path.write_text(f"{PREFIXES} {turtle}", "utf-8")
    return path


class Reader:
    def __init__(self, registry, folder):
        self.registry, self.folder, self.tree = registry, folder, SchemeTree(registry)

    def read(self, source, language=""):
        path = write_records(self.folder, source) if isinstance(source, str) else source
        file = read_records(path, self.registry, numbered=True)
        return file, RecordGraph(file.statements, self.tree, file.prefixes, language)

    def descriptions(self, source, language=""):
        file, _ = self.read(source, language)
        graph = RecordGraph(file.as_written, self.tree, file.prefixes, language)
        return [describe(graph, record) for record in graph.records]

    def description(self, source, language=""):
        (description,) = self.descriptions(source, language)
        return description

    def areas(self, source, language=""):
        return [area.text for area in self.description(source, language).areas]

    def problems(self, source):
        return validate(*self.read(source))
