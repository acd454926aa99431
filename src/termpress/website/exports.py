"""A vocabulary's files for catalogues, mapping tools and programs that write JSON."""

from __future__ import annotations

from termpress.formats.exports import CONTEXT, JSKOS, MARC, own_concepts
from termpress.formats.jskos import as_jskos
from termpress.formats.jsonld_context import as_context
from termpress.formats.rdf.syntaxes import Format
from termpress.model.vocabulary import ELEMENTS, Vocabulary
from termpress.website.site import Site


def export_formats(vocabulary: Vocabulary) -> tuple[Format, ...]:
    """The formats that suit a vocabulary. One with no terms has none: an empty file would pass for it."""
    if vocabulary.kind == ELEMENTS:
        return (CONTEXT,) if vocabulary.terms else ()
    return (MARC, JSKOS) if own_concepts(vocabulary) else ()


def publish_exports(site: Site, vocabulary: Vocabulary) -> None:
    for syntax in export_formats(vocabulary):
        if syntax is MARC:
            from termpress.formats.marc import as_marcxml  # pymarc is slow to import.

            data = as_marcxml(vocabulary, site.registry)
        else:
            data = as_jskos(vocabulary) if syntax is JSKOS else as_context(vocabulary)
        site.download(vocabulary.title(), site.addresses.dump(vocabulary, syntax), data, syntax.name)
