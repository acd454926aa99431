"""The IRIs that a sheet's cells stand for. Editors write full IRIs, CURIEs, identifiers and labels."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from functools import cached_property

from termpress.formats.csv_dump import from_text_cell
from termpress.importing.options import ImportOptions
from termpress.model import fields
from termpress.model.fields import Field, Kind
from termpress.model.namespaces import OWL, SKOS, Prefixes, escape_iri, is_absolute
from termpress.model.registry import Registry
from termpress.model.statements import Literal, Node
from termpress.model.terms import Term
from termpress.problems import InputError, Location, Problem, error, quoted, warning

_CURIE = re.compile(r"([A-Za-z][\w.-]*):(?!//)(\S*)")
_BLANK_NODE = re.compile(r"_:\w+")
_HOST = re.compile(r"([a-z0-9-]+\.)+[a-z]{2,}")
_SEPARATORS = (re.compile(r"[\n|]|;\s"), re.compile(r"[\n|;]|,\s"), re.compile(r"[\s|;,]+"))
_BETWEEN_IRIS = re.compile(r"\||(?<![\s,;])[\s,;]++(?=<?[A-Za-z][\w+.-]{0,20}://)")
_PADDING = re.compile(r"^0+(?=\d+$)")
_TYPE_WORDS = {
    "subclass": fields.TYPES["class"],
    "subproperty": fields.TYPES["property"],
    "objectproperty": OWL + "ObjectProperty",
    "datatypeproperty": OWL + "DatatypeProperty",
    "conceptscheme": SKOS + "ConceptScheme",
    "ontology": OWL + "Ontology",
}
_STATUS_WORDS = {"newproposed": fields.STATUSES["proposed"]}
_TO_CLASSES = (fields.DOMAIN, fields.RANGE, fields.SUBCLASS_OF)
_MOST_REPORTED = 20


def _parts(separator: re.Pattern[str], cell: str) -> list[str]:
    return [part.strip() for part in separator.split(cell) if part.strip()]


def _folded(identifier: str) -> str:
    """An identifier without its case, or the zeros that a column's format puts before a number."""
    return _PADDING.sub("", identifier.casefold())


class CellReader:
    """Resolves the names in a sheet's cells. Call `subjects` first, which may add to `prefixes`."""

    def __init__(
        self,
        options: ImportOptions,
        registry: Registry,
        prefixes: dict[str, str],
        declared: Collection[str],
        warnings: list[Problem],
    ) -> None:
        """`declared` has those of the `prefixes` that the sheet itself or the user declares."""
        self._declared = declared
        self._options, self._registry, self._warnings = options, registry, warnings
        self._namespaces = prefixes
        self._prefixes = Prefixes(prefixes)
        self.namespace = ""
        """The namespace of the rows' identifiers; empty if they are full IRIs."""
        self._stem = ""
        """What the rows' CURIEs begin with, where that stands for the namespace."""
        self._rows: dict[str, str] = {}
        self._folded_rows: dict[str, set[str]] = {}
        self._iris: set[str] = set()
        self._labels: dict[str, set[str]] = {}
        self._unknown: dict[tuple[str, str], Problem] = {}

    def subjects(self, names: Mapping[Location, str], namespace: str) -> dict[Location, str]:
        """The IRI of each row."""
        if nameless := [where for where, name in names.items() if not name][:_MOST_REPORTED]:
            message, fix = "this row has no identifier.", "Give it one, or remove the row."
            raise InputError(*(error(where, "no-identifier", message, fix) for where in nameless))
        self.namespace = namespace
        self._read_stem(names)
        subjects: dict[Location, str] = {}
        for where, cell in names.items():
            name = from_text_cell(cell)
            iri = subjects[where] = self._rows[name] = self._subject(name, where)
            self._folded_rows.setdefault(_folded(name), set()).add(iri)
        self._iris = set(subjects.values())
        return subjects

    def is_term(self, iri: str) -> bool:
        return not iri.startswith("_:") and iri not in (self.namespace, self.namespace.rstrip("/#"))

    def add_label(self, label: str, subject: str) -> None:
        self._labels.setdefault(label.casefold(), set()).add(subject)

    def iri(self, cell: str, where: Location) -> str:
        """What a full IRI or a CURIE stands for; empty if the cell is neither."""
        name = cell.strip()
        if not name or re.search(r"\s", name):
            return ""
        if _BLANK_NODE.fullmatch(name):
            return name
        if self._stem and name.startswith(self._stem):
            return escape_iri(self.namespace + name.removeprefix(self._stem))
        if self._stem[:-1] == name and not self._stem.endswith(":"):
            return self.namespace.rstrip("/#")
        if (
            (curie := _CURIE.fullmatch(name))
            and curie[1] not in self._namespaces
            and _HOST.fullmatch(curie[1])
        ):
            message = f"the prefix {curie[1]} is read as http://{curie[1]}/."
            self._note(where, "unknown-prefix", curie[1], message, f"If not, say --define {curie[1]}=IRI.")
            return escape_iri(f"http://{curie[1]}/{curie[2]}")
        return escape_iri(self._prefixes.expand(name) or "")

    def iris(self, cell: str, where: Location) -> list[str]:
        """The IRIs in a cell that holds one or several and nothing else; otherwise none."""
        for names in self._divisions(cell):
            if all(found := [self.iri(name, where) for name in names]):
                return found
        return []

    def references(self, cell: str, field: Field, where: Location) -> list[Node]:
        """The one or several things that a cell names. A name that leads nowhere is kept as text."""
        for names in self._divisions(cell):
            if all(found := [self.reference(name, field, where) for name in names]):
                return [*found]
        names = _parts(_SEPARATORS[1], cell) or [cell.strip()]
        return [self.reference(name, field, where) or self.text(name, field, where) for name in names]

    def _divisions(self, cell: str) -> Iterator[list[str]]:
        """The ways in which a cell may be a list of names, the likeliest first."""
        cell = cell.strip()
        if cell in self._rows or cell in self._iris or cell.casefold() in self._labels:
            yield [cell]
        divisions = [names for separator in _SEPARATORS if (names := _parts(separator, cell))]
        if "//" not in cell:
            # "a:x;a:y" would pass for one CURIE.
            yield from divisions if " " in cell else reversed(divisions)
            return
        # A full IRI may hold a comma or a semicolon, but hardly ends in one or has another IRI after one.
        if all(name in self._rows or name in self._iris for name in divisions[-1]):
            yield divisions[-1]
        yield [name.rstrip(";,") for name in _parts(_BETWEEN_IRIS, cell) if name.strip(";,")]
        yield from divisions

    def report(self) -> None:
        self._warnings += self._unknown.values()

    def reference(self, name: str, field: Field, where: Location) -> str:
        """What one name in a column of references stands for; empty if nothing."""
        if name in self._options.definitions:
            meaning = self._options.definitions[name]
            return self._prefixes.expand(meaning) or meaning
        words = {**field.keywords, **(_TYPE_WORDS if field is fields.TYPE else _STATUS_WORDS)}
        if field.keywords and (iri := words.get(re.sub(r"[ _-]", "", name.lower()))):
            return iri
        labelled = self._labels.get(name.casefold()) or self._folded_rows.get(_folded(name), set())
        return (
            self._rows.get(name)
            or self.iri(name, where)
            or (next(iter(labelled)) if len(labelled) == 1 and not field.keywords else "")
            or (self._known_class(name, where) if field in _TO_CLASSES and not labelled else "")
        )

    @cached_property
    def _classes(self) -> dict[str, list[Term]]:
        by_label: dict[str, list[Term]] = {}
        for term in self._registry.terms.values():
            if term.kind is Kind.CLASS:
                by_label.setdefault(term.label().text.casefold(), []).append(term)
        return by_label

    def _known_class(self, name: str, where: Location) -> str:
        """The registry's class with this label, if there is just one."""
        if len(found := self._classes.get(name.casefold(), [])) != 1:
            return ""
        message = f"{quoted(name)} is read as {found[0].curie}, which has that label."
        self._note(where, "guessed-name", name, message, f'If not, say --define "{name[:60]}=IRI".')
        return found[0].iri

    def text(self, name: str, field: Field, where: Location) -> Literal:
        """A name that leads nowhere, as text and with a warning."""
        if curie := _CURIE.fullmatch(name):
            message = f"{quoted(name)} has an unknown prefix, so it is kept as text."
            self._note(where, "unknown-prefix", curie[1], message, f"Say --define {curie[1]}=IRI.")
        else:
            message = f"the {field.key} {quoted(name)} names no one row of the sheet, so it is kept as text."
            self._note(where, "unknown-name", name, message, f'To link it, say --define "{name[:60]}=IRI".')
        return Literal(name)

    def _note(self, where: Location, code: str, name: str, message: str, fix: str) -> None:
        self._unknown.setdefault((code, name), warning(where, code, message, fix))

    def _read_stem(self, names: Mapping[Location, str]) -> None:
        """Find what the CURIE of most rows begins with, such as "rdac:" or "isbd:terms/mediatype/"."""
        curies = [curie for name in names.values() if (curie := _CURIE.fullmatch(name))]
        stems = Counter((curie[1], re.sub(r"[^/#]*$", "", curie[2])) for curie in curies)
        if 2 * len(curies) <= len(names):
            return
        prefix, folder = stems.most_common(1)[0][0]
        if prefix in self._declared or Prefixes({}).expand(f"{prefix}:") or _HOST.fullmatch(prefix):
            return
        if not self.namespace:
            # With a folder in it, the prefix is shorter than a vocabulary's, and so is not the registry's.
            if folder or prefix not in self._namespaces:
                raise self._no_namespace(
                    next(iter(names)), f"the sheet does not say what {prefix}: stands for."
                )
            return
        if folder and self.namespace.rstrip("/#").endswith(f"/{prefix}"):
            self.namespace += folder
        self._stem = f"{prefix}:{folder}"
        if self.namespace.endswith(folder):
            self._namespaces[prefix] = self.namespace.removesuffix(folder)
            self._prefixes = Prefixes(self._namespaces)

    def _subject(self, name: str, where: Location) -> str:
        if iri := self.iri(name, where):
            return iri
        if is_absolute(name) and "://" in name:
            iri = name
        elif not self.namespace:
            raise self._no_namespace(where, f"the sheet does not say in which namespace {quoted(name)} is.")
        else:
            iri = self.namespace + self._options.id_prefix + name
        if iri != escape_iri(iri):
            message = f"{quoted(name)} has characters that no IRI may hold, and is read as {escape_iri(iri)}."
            self._warnings.append(warning(where, "bad-iri", message))
        return escape_iri(iri)

    @staticmethod
    def _no_namespace(where: Location, message: str) -> InputError:
        fix = "Give the terms' namespace, as in --namespace https://example.org/ns/terms/."
        return InputError(error(where, "no-namespace", message, fix))
