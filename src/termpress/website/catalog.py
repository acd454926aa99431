"""The catalogue of every download and frozen version, in DCAT 3 and VoID."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from urllib.parse import quote

from termpress.formats.exports import iris
from termpress.formats.rdf.serialize import serialize
from termpress.formats.rdf.syntaxes import CSV, FROZEN_FORMATS, TURTLE
from termpress.model import fields
from termpress.model.namespaces import BUILT_IN, RDF, XSD, Prefixes
from termpress.model.releases import FrozenVocabulary, Release
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.model.vocabulary import Vocabulary
from termpress.sources.moves import successor
from termpress.website.addresses import VOCABULARY_ENDINGS
from termpress.website.output import Download
from termpress.website.rules.headers import content_type
from termpress.website.site import Site

_PREFIXES = Prefixes(
    {
        **BUILT_IN,
        "dcat": "http://www.w3.org/ns/dcat#",
        "void": "http://rdfs.org/ns/void#",
        "spdx": "http://spdx.org/rdf/terms#",
    }
)
_MEDIA_TYPES = "https://www.iana.org/assignments/media-types/"
# The serialiser takes no relative IRI, so this stands for the site's root until the text is written.
_ROOT = "x-termpress-site:/"


def publish_catalog(site: Site, downloads: Sequence[Download]) -> str:
    """Write the catalogue and give its address. Its IRIs are relative if the site's address is not known."""
    # A vocabulary whose namespace ends in /downloads/catalog/ keeps the place of its dump.
    is_taken = any(download.address.casefold() == "downloads/catalog.ttl" for download in downloads)
    address = f"downloads/catalog{'~' if is_taken else ''}.ttl"
    text = serialize(_Catalog(site, address, downloads).statements, _PREFIXES, TURTLE)
    site.file(address, text.replace(f"<{_ROOT}", "<../").encode())
    return address


class _Catalog:
    def __init__(self, site: Site, address: str, downloads: Sequence[Download]) -> None:
        self.statements: list[Statement] = []
        self._site, self._registry = site, site.registry
        self._iri = self._url(address)
        registry = site.registry
        self._say(self._iri, "rdf:type", "dcat:Catalog", "void:DatasetDescription")
        self._say(self._iri, "dct:title", Literal(registry.title, registry.language))
        self._say(self._iri, "dct:description", Literal(registry.description, registry.language))
        self._say(self._iri, "foaf:homepage", self._url(""))
        left = {download.address: download for download in downloads}
        current = {}
        for vocabulary in site.vocabularies:
            own = (site.addresses.path(vocabulary) + ending for ending in VOCABULARY_ENDINGS)
            files = [left.pop(address) for address in own if address in left]
            current[vocabulary] = self._vocabulary(vocabulary, files)
        self._others(left.values())
        previous: dict[Vocabulary, str] = {}
        for release in registry.releases:
            for frozen in release.vocabularies:
                dataset = self._version(release, frozen)
                if heir := successor(frozen, current):
                    self._say(current[heir], "dcat:hasVersion", dataset)
                    self._say(dataset, "dcat:isVersionOf", current[heir])
                    self._say(dataset, "dcat:previousVersion", previous.get(heir, ""))
                    previous[heir] = dataset

    def _vocabulary(self, vocabulary: Vocabulary, files: Sequence[Download]) -> str:
        about = vocabulary.about
        titles = [Literal(about.plain_text(s), s.language) for s in about.values(fields.TITLE)]
        page = self._site.addresses.vocabulary(vocabulary)
        dataset = self._dataset(vocabulary.prefix, titles or [Literal(vocabulary.title())], page, files)
        texts = about.values(fields.DESCRIPTION) or about.values(fields.SUMMARY)
        self._say(dataset, "dct:description", *(Literal(about.plain_text(s), s.language) for s in texts))
        self._say(dataset, "dct:license", *iris(about, fields.LICENSE))
        for field in (fields.PUBLISHER, fields.CREDIT):
            self._say(
                dataset, field.predicate, *(s.object for s in about.values(field) if not is_blank(s.object))
            )
        self._say(dataset, "dc:language", *map(Literal, vocabulary.languages))
        self._subject(dataset, vocabulary)
        return dataset

    def _others(self, downloads: Iterable[Download]) -> None:
        """A set of mappings or a profile is a dataset too. Its files differ only in their endings."""
        pages = {f"mappings/{each.name}": each for each in self._registry.mappings}
        groups: dict[str, list[Download]] = {}
        for download in downloads:
            groups.setdefault(download.address.rpartition(".")[0].removesuffix(".sssom"), []).append(download)
        for stem, files in groups.items():
            title = Literal(files[0].title, self._registry.language)
            dataset = self._dataset(stem, [title], f"{stem}/" if stem in pages else "downloads/", files)
            self._say(dataset, "dct:license", pages[stem].license if stem in pages else "")

    def _version(self, release: Release, frozen: FrozenVocabulary) -> str:
        files = []
        for syntax in FROZEN_FORMATS:
            name = f"{frozen.path}.{syntax.extension}"
            address, triples = f"{release.folder}/{name}", None if syntax is CSV else frozen.triples
            size = (self._registry.root / address).stat().st_size
            files.append(Download(frozen.title, address, syntax.name, size, release.checksums[name], triples))
        title = Literal(frozen.title, frozen.language)
        dataset = self._dataset(f"{release.folder}/{frozen.prefix}", [title], f"{release.folder}/", files)
        self._say(dataset, "dcat:version", Literal(release.version))
        self._say(dataset, "dct:issued", Literal(release.date, datatype=XSD + "date"))
        self._subject(dataset, frozen)
        return dataset

    def _subject(self, dataset: str, vocabulary: Vocabulary | FrozenVocabulary) -> None:
        self._say(dataset, "void:rootResource", vocabulary.iri)
        self._say(dataset, "void:uriSpace", Literal(vocabulary.namespace))

    def _dataset(self, name: str, titles: Sequence[Literal], page: str, files: Sequence[Download]) -> str:
        dataset = f"{self._iri}#{quote(name)}"
        self._say(self._iri, "dcat:dataset", dataset)
        self._say(dataset, "rdf:type", "dcat:Dataset", "void:Dataset")
        self._say(dataset, "dct:title", *titles)
        self._say(dataset, "dcat:landingPage", self._url(page))
        for file in files:
            self._say(dataset, "dcat:distribution", self._distribution(file))
            if file.triples is not None:
                self._say(dataset, "void:dataDump", self._url(file.address))
                self._say(dataset, "void:triples", Literal(str(file.triples), datatype=XSD + "integer"))
        return dataset

    def _distribution(self, file: Download) -> str:
        distribution, url = f"{self._iri}#file/{quote(file.address)}", self._url(file.address)
        checksum = f"{self._iri}#sha256/{quote(file.address)}"
        media_type = content_type(file.address.rpartition("/")[2]).partition(";")[0]
        self._say(distribution, "rdf:type", "dcat:Distribution")
        self._say(distribution, "dct:title", Literal(file.format))
        self._say(distribution, "dcat:accessURL", url)
        self._say(distribution, "dcat:downloadURL", url)
        if "/x-" in media_type:  # IANA has no entry for it.
            self._say(distribution, "dc:format", Literal(media_type))
        else:
            self._say(distribution, "dcat:mediaType", _MEDIA_TYPES + media_type)
        self._say(distribution, "dcat:byteSize", Literal(str(file.size), datatype=XSD + "nonNegativeInteger"))
        self._say(distribution, "spdx:checksum", checksum)
        self._say(checksum, "rdf:type", "spdx:Checksum")
        self._say(checksum, "spdx:algorithm", _PREFIXES.namespaces["spdx"] + "checksumAlgorithm_sha256")
        self._say(checksum, "spdx:checksumValue", Literal(file.sha256, datatype=XSD + "hexBinary"))
        return distribution

    def _say(self, subject: str, name: str, *values: Node) -> None:
        """Add a statement for each value that is not empty. The predicate, and a type, may be a CURIE."""
        predicate = _PREFIXES.expand(name) or name
        nodes = (
            [_PREFIXES.expand(str(value)) or value for value in values]
            if predicate == RDF + "type"
            else values
        )
        stated = (Statement(subject, predicate, node) for node in nodes)
        self.statements += [statement for statement in stated if statement.text]

    def _url(self, address: str) -> str:
        return self._site.addresses.absolute(address) or _ROOT + quote(address)
