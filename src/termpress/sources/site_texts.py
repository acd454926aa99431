"""`site-texts/LANG.yaml`: the registry's title and description, and its vocabularies', in one language."""

from __future__ import annotations

from termpress.model.site_texts import SiteTexts, VocabularyTexts
from termpress.sources.declaration import FileKind, Keys
from termpress.sources.json_schema import FLAG, TEXT, described, table
from termpress.sources.value_reader import read_language
from termpress.sources.yamlfile import Sources, YamlNode, mapping_of, text_of

_VOCABULARY_KEYS = Keys(title=TEXT, summary=TEXT)
_KEYS = Keys(
    title=TEXT,
    description=TEXT,
    vocabularies=described(table(_VOCABULARY_KEYS.schema), "By prefix. For pages only, never for dumps."),
    model_translated=described(FLAG, "Pages then say that a language model wrote these."),
)
SITE_TEXTS_FILE = FileKind("site-texts", "site-texts/*.yaml", _KEYS.schema)


def read_site_texts(sources: Sources, own_language: str) -> dict[str, SiteTexts]:
    """The texts of each language that has a file."""
    found: dict[str, SiteTexts] = {}
    for path in SITE_TEXTS_FILE.paths(sources):
        document = sources.read(path)
        if not document or not (language := read_language(document, path.stem)):
            continue
        if language in found:
            document.error("duplicate-language", f"there is another file for {language}.", "Merge the two.")
        keys = _KEYS.read(document)
        if language == own_language and (own := keys.get("title") or keys.get("description")):
            own.error("source-language", f"{language} is the registry's own language.", "Use registry.yaml.")
        found[language] = SiteTexts(
            language,
            text_of(keys, "title"),
            text_of(keys, "description"),
            {prefix: _vocabulary(node) for prefix, node in mapping_of(keys, "vocabularies").items()},
            "model_translated" in keys and keys["model_translated"].flag(),
        )
    return found


def _vocabulary(node: YamlNode) -> VocabularyTexts:
    keys = _VOCABULARY_KEYS.read(node)
    return VocabularyTexts(text_of(keys, "title"), text_of(keys, "summary"), node.location)
