"""A vocabulary's folder: its terms, areas, outside statements, errata and translations."""

from __future__ import annotations

from pathlib import Path

from termpress.model.drafts import Draft, Entry
from termpress.model.fields import UNPUBLISHED
from termpress.model.namespaces import escape_iri
from termpress.model.terms import VOCABULARY_ID, area_id
from termpress.problems import Location, did_you_mean, error, quoted
from termpress.sources.entries import AREA_KEYS, TERM_KEYS, fill
from termpress.sources.errata import read_errata
from termpress.sources.translations import read_translations
from termpress.sources.value_reader import ValueReader
from termpress.sources.yamlfile import Node, Sources

FILES = ("vocabulary.yaml", "areas.yaml", "errata.yaml", "statements.yaml", "schemes.yaml")


def read_folder(sources: Sources, folder: Path, draft: Draft, reader: ValueReader) -> None:
    """Add to `draft` all that its folder holds beside `vocabulary.yaml`."""
    known = len(sources.problems)
    documents = [sources.read(path) for path in sources.files(folder / "terms")]
    draft.complete = all(documents) and not any(p.code == "file-name" for p in sources.problems[known:])
    iris: dict[str, Entry] = {draft.about.iri: draft.about}
    for document in documents:
        for identifier, node in (document.mapping() if document else {}).items():
            _add_term(draft, identifier, node, reader, iris)

    for path in sources.files(folder):
        if path.name not in FILES:
            fix = did_you_mean(path.name, FILES) or "Terms go in terms/, and translations in translations/."
            sources.problems.append(
                error(Location(sources.name(path)), "file-name", "this file is not read.", fix)
            )

    def optional(name: str) -> Node | None:
        return sources.read(folder / name) if (folder / name).exists() else None

    if areas := optional("areas.yaml"):
        for code, node in areas.mapping().items():
            entry = Entry(area_id(code), f"{UNPUBLISHED}area:{code}", node.location)
            draft.areas[code] = fill(entry, node.mapping(AREA_KEYS), reader, draft.settings.language)
    if statements := optional("statements.yaml"):
        for name, node in statements.mapping().items():
            if subject := reader.reference(node, name):
                draft.outside += reader.statements(subject, node)
    if errata := optional("errata.yaml"):
        draft.errata = read_errata(errata, reader)
    draft.outside += reader.outside
    read_translations(sources, folder / "translations", draft)


def _add_term(draft: Draft, identifier: str, node: Node, reader: ValueReader, iris: dict[str, Entry]) -> None:
    keys = node.mapping(TERM_KEYS)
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
        entry = fill(Entry(identifier, iri, node.location), keys, reader, draft.settings.tag)
        draft.terms[identifier] = iris[iri] = entry
