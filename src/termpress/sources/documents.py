"""`documents.yaml`: the pages upstream that are about no one term, as a table of contents."""

from __future__ import annotations

import dataclasses
from pathlib import Path
from urllib.parse import unquote, urldefrag, urljoin

from termpress.model.documents import Contents, ContentsEntry, DocumentRules, page_key
from termpress.model.drafts import Draft
from termpress.model.namespaces import is_web_address
from termpress.model.paths import safe_segment
from termpress.problems import Location, quoted
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.json_schema import TEXT, TEXTS, Recursive, described, several, table
from termpress.sources.yamlfile import Sources, YamlNode, list_of, mapping_of, text_of

_ENTRIES = several(Recursive("contents_entry", lambda: ENTRY_KEYS.schema))
ENTRY_KEYS: Keys = Keys(
    title=Required(TEXT),
    page=described(TEXT, "The document to mirror, from the upstream's url."),
    link=described(TEXT, "In place of page: a page that is not mirrored as a document."),
    also=described(TEXTS, "Other addresses by which upstream's links mean this page."),
    below=_ENTRIES,
)
RULE_KEYS = Keys(
    **{
        rule.name: Required(TEXT) if rule.name == "content" else TEXT
        for rule in dataclasses.fields(DocumentRules)
    }
)
DOCUMENTS_KEYS = Keys(
    name=Required(described(TEXT, "A short name for the site's header.")),
    credit=described(TEXT, "Closes each document, in place of the vocabulary's credit."),
    selectors=Required(RULE_KEYS.schema),
    contents=Required(_ENTRIES),
    figures=described(TEXTS, "The images to mirror, from the upstream's url."),
    icons=described(table(TEXT), "By selector, the text that stands for an icon."),
)
DOCUMENTS_FILE = FileKind("documents", "**/documents.yaml", DOCUMENTS_KEYS.schema)


def read_documents(sources: Sources, folder: Path, draft: Draft) -> None:
    """Add the vocabulary's table of contents, if it has a sound one, to the upstream of `draft`."""
    known, upstream = len(sources.problems), draft.settings.upstream
    if not (node := DOCUMENTS_FILE.document(sources, folder)):
        return
    if not upstream or not upstream.pages or upstream.pages.terms:
        message = "documents belong to a vocabulary whose upstream has a page for each term."
        node.error("bad-value", message, "Give vocabulary.yaml an upstream with pages.")
        return
    keys, reader = DOCUMENTS_KEYS.read(node), _ContentsReader(upstream.url)
    selectors = RULE_KEYS.read(keys["selectors"]) if "selectors" in keys else {}
    icons = mapping_of(keys, "icons")
    contents = Contents(
        name=text_of(keys, "name"),
        credit=text_of(keys, "credit"),
        rules=DocumentRules(**{key: text_of(selectors, key) for key in RULE_KEYS}),
        entries=tuple(map(reader.entry, list_of(keys, "contents"))),
        figures=tuple(dict.fromkeys(map(reader.own_url, list_of(keys, "figures")))),
        icons=tuple((selector, text.text()) for selector, text in icons.items()),
        written_at={
            **{selector: text.location for selector, text in icons.items()},
            **{text_of(selectors, key): value.location for key, value in selectors.items()},
        },
    )
    if not any(problem.severity == "error" for problem in sources.problems[known:]):
        upstream = dataclasses.replace(upstream, contents=contents)
        draft.settings = dataclasses.replace(draft.settings, upstream=upstream)


class _ContentsReader:
    def __init__(self, base: str) -> None:
        self._base = urljoin(base, ".")
        self._paths: dict[str, Location] = {}

    def entry(self, node: YamlNode) -> ContentsEntry:
        keys = ENTRY_KEYS.read(node)
        url, path = self._url(keys["link"]) if "link" in keys else "", None
        if "page" in keys:
            if url:
                node.error("bad-value", "this entry has both a page and a link.", "Keep one of the two keys.")
            url = self.own_url(keys["page"])
            path = self._path(url, keys["page"])
        return ContentsEntry(
            title=text_of(keys, "title"),
            url=url,
            path=path,
            other_urls=tuple(map(self._url, list_of(keys, "also"))),
            below=tuple(map(self.entry, list_of(keys, "below"))),
        )

    def own_url(self, node: YamlNode) -> str:
        """The address of a file to mirror, which lies under the upstream's."""
        url = urldefrag(self._url(node)).url
        if url and not url.startswith(self._base):
            fix = "Shorten the upstream's url, so that all its pages lie under it."
            node.error("bad-url", f"{quoted(node.text())} is not under {self._base}.", fix)
        return url

    def _url(self, node: YamlNode) -> str:
        try:
            url = urljoin(self._base, node.text().strip())
        except ValueError:
            url = ""
        if is_web_address(url) and url.isprintable():
            return url
        node.error("bad-url", f"{quoted(node.text())} is not a web address.")
        return ""

    def _path(self, url: str, node: YamlNode) -> str:
        """Upstream's path as folders: `a/b.html` is at `a/b/`, and `a/index.html` at `a/`."""
        relative = unquote(page_key(url).removeprefix(page_key(self._base)))
        segments = filter(None, relative.removesuffix(".html").removesuffix(".htm").split("/"))
        # With no full stop, a folder cannot have the name of a file that is published beside it.
        path = "".join(f"{safe_segment(segment).replace('.', '~2E')}/" for segment in segments)
        if url and path.casefold() in self._paths:
            message = f"this page would have the same address as the one at {self._paths[path.casefold()]}."
            node.error("duplicate-key", message, 'List a page once, and elsewhere with "link: …".')
        self._paths.setdefault(path.casefold(), node.location)
        return path
