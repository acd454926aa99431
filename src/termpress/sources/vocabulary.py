"""A vocabulary's folder: its terms, areas, other statements, errata and translations."""

from __future__ import annotations

from pathlib import Path

from termpress import languages
from termpress.model.drafts import Draft, Entry
from termpress.model.fields import UNPUBLISHED
from termpress.model.namespaces import escape_iri
from termpress.model.terms import VOCABULARY_ID, area_id
from termpress.problems import quoted
from termpress.sources.declaration import FileKind
from termpress.sources.documents import read_documents
from termpress.sources.entries import AREA_KEYS, TERM_KEYS, read_fields
from termpress.sources.errata import ERRATA_FILE, read_errata
from termpress.sources.json_schema import (
    table,
)
from termpress.sources.proposals import read_proposals
from termpress.sources.translations import read_translations
from termpress.sources.value_reader import OTHER_STATEMENTS, ValueReader
from termpress.sources.yamlfile import Sources, YamlNode

TERMS_FILE = FileKind("terms", "**/terms/*.yaml", table(TERM_KEYS.schema), compared_in_model=True)
AREAS_FILE = FileKind("areas", "**/areas.yaml", table(AREA_KEYS.schema), compared_in_model=True)
STATEMENTS_FILE = FileKind(
    "statements", "**/statements.yaml", table(OTHER_STATEMENTS), compared_in_model=True
)


def read_folder(sources: Sources, folder: Path, draft: Draft, reader: ValueReader) -> None:
    """Add to `draft` all that its folder holds beside `vocabulary.yaml`."""
    known = len(sources.problems)
    # A file named after a language may be a misplaced translation, so it is the one to hold the duplicates.
    paths = sorted(TERMS_FILE.paths(sources, folder), key=lambda path: languages.is_valid(path.stem))
    documents = [sources.read(path) for path in paths]
    misnamed = any(problem.code == "file-name" for problem in sources.problems[known:])
    draft.complete = all(document and document.whole for document in documents) and not misnamed
    iris: dict[str, Entry] = {draft.about.iri: draft.about}
    for document in documents:
        for identifier, node in (document.entries(TERM_KEYS) if document else {}).items():
            _add_term(draft, identifier, node, reader, iris)

    if areas := AREAS_FILE.document(sources, folder):
        for code, node in areas.entries(AREA_KEYS).items():
            entry = Entry(area_id(code), f"{UNPUBLISHED}area:{code}", node.location)
            draft.areas[code] = read_fields(entry, AREA_KEYS.read(node), reader, draft.settings.language)
    if statements := STATEMENTS_FILE.document(sources, folder):
        for name, node in statements.mapping().items():
            if subject := reader.reference(node, name):
                draft.outside += reader.statements(subject, node)
    if errata := ERRATA_FILE.document(sources, folder):
        draft.errata = read_errata(errata, reader)
    draft.outside += reader.outside
    read_translations(sources, folder, draft)
    read_proposals(sources, folder, draft)
    read_documents(sources, folder, draft)


def _add_term(
    draft: Draft, identifier: str, node: YamlNode, reader: ValueReader, iris: dict[str, Entry]
) -> None:
    keys = TERM_KEYS.read(node)
    if not identifier or identifier != escape_iri(identifier) or identifier == VOCABULARY_ID:
        fix = "It becomes the end of an IRI, so it has no spaces, quotation marks or angle brackets."
        node.error("bad-identifier", f"{quoted(identifier)} cannot be an identifier.", fix)
        return
    iri = reader.reference(keys["iri"]) if "iri" in keys else draft.settings.namespace + identifier
    if iri.startswith("_:"):
        keys["iri"].error("bad-iri", "a term cannot be a blank node.", "Describe it in statements.yaml.")
    elif first := draft.terms.get(identifier) or iris.get(iri):
        node.error("duplicate-key", f"{identifier} is already given at {first.location}.", "Merge the two.")
    elif iri:
        entry = read_fields(Entry(identifier, iri, node.location), keys, reader, draft.settings.tag)
        draft.terms[identifier] = iris[iri] = entry
