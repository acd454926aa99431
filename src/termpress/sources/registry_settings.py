"""`registry.yaml`: the format, the site's title and language, and the prefixes that all files share."""

from __future__ import annotations

import re

from termpress.model.namespaces import BUILT_IN, Prefixes, is_web_address
from termpress.model.registry import FILE, FORMAT, Registry
from termpress.problems import InputError, Location, error, quoted
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.json_schema import PREFIXES, TEXT, choice, described
from termpress.sources.site_texts import read_site_texts
from termpress.sources.value_reader import read_language, read_prefixes
from termpress.sources.yamlfile import Sources, text_of

FORGES = ("github", "gitlab", "gitea", "forgejo")
_EMAIL = re.compile(r"[^\s@:?&/]+@[\w.-]+")

REGISTRY_KEYS = Keys(
    format=Required({"enum": [int(FORMAT), FORMAT]}),
    title=Required(TEXT),
    description=TEXT,
    language=TEXT,
    repo_url=described(TEXT, "The repository, for links to translation files."),
    branch=TEXT,
    forge=described(choice(FORGES), "What runs at repo_url, if its host name does not tell."),
    contact=described(TEXT, "An e-mail or web address for translators who have no account there."),
    prefixes=PREFIXES,
)
REGISTRY_FILE = FileKind("registry", "registry.yaml", REGISTRY_KEYS.schema)


def read_registry_settings(sources: Sources) -> Registry:
    """A registry with its own settings and no vocabularies. `InputError` if it is none that we can read."""
    if not REGISTRY_FILE.paths(sources):
        fix = "Name the project's folder with -C, or make one with: termpress init DIR"
        raise InputError(error(Location(FILE), "no-registry", "there is no such file here.", fix))
    document = REGISTRY_FILE.document(sources)
    keys = REGISTRY_KEYS.read(document) if document else {}
    if (version := text_of(keys, "format", FORMAT)) != FORMAT:
        message = f"this termpress reads format {FORMAT}, not {quoted(version)}."
        raise InputError(error(keys["format"].location, "format", message, "Upgrade termpress."))
    repo_url = text_of(keys, "repo_url").rstrip("/")
    if repo_url and not is_web_address(repo_url):
        keys["repo_url"].error("bad-iri", "repo_url is a web address, such as https://github.com/org/name.")
    contact = text_of(keys, "contact").removeprefix("mailto:")
    if contact and not (is_web_address(contact) or _EMAIL.fullmatch(contact)):
        keys["contact"].error("bad-value", "contact is an e-mail address or a web address.")
    language = (read_language(keys["language"]) if "language" in keys else "") or "en"
    return Registry(
        root=sources.root,
        title=text_of(keys, "title"),
        description=text_of(keys, "description"),
        language=language,
        site_texts=read_site_texts(sources, language),
        prefixes=Prefixes({**BUILT_IN, **read_prefixes(keys.get("prefixes"))}),
        vocabularies={},
        repo_url=repo_url,
        branch=text_of(keys, "branch", "main"),
        forge=keys["forge"].choice(FORGES) if "forge" in keys else "",
        contact=contact,
    )
