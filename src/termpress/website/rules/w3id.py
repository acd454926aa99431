"""The rules for a redirect service that runs Apache, such as w3id.org, in front of a plain static host.

The service cannot see the site's files, so it sends any name in a namespace on, and the site answers 404 if
there is no such term. A new term therefore needs no new rule, unless its folder is not named as its IRI ends.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from urllib.parse import quote

from termpress.formats.rdf.syntaxes import RDF_FORMATS
from termpress.website.addresses import VOCABULARY_ENDINGS, Addresses
from termpress.website.rules.apache import COMMA, HEADER_LINES, PREFLIGHT, condition, redirect, step_lines
from termpress.website.rules.decision import NAME
from termpress.website.rules.negotiation import format_steps, language_offers, language_steps
from termpress.website.rules.routes import Routes
from termpress.website.rules.steps import Case, Choice, choice, escape_pattern

FILE = "server/w3id.htaccess"

_UNKNOWN_SITE = "https://SITE_URL.invalid/"
_TERM_ENDINGS = tuple(f".{syntax.extension}" for syntax in RDF_FORMATS)


def w3id_files(routes: Routes, addresses: Addresses) -> dict[str, str]:
    """The text of the `.htaccess` for the service's folder, by its address in the site."""
    return {FILE: "\n".join([*_lines(routes, addresses), ""])}


def _lines(routes: Routes, addresses: Addresses) -> Iterator[str]:
    yield "# Written by termpress. Save it as .htaccess in your folder at w3id.org."
    yield "# It sends each IRI to its page or its RDF file, as the Accept header asks."
    yield from HEADER_LINES
    yield "RewriteEngine On"
    yield from (*PREFLIGHT, *COMMA)

    yield "\n# The site's address."
    if not addresses.url:
        yield f"# IT WAS NOT KNOWN. Replace {_UNKNOWN_SITE} below, or build again with SITE_URL set."
    site = (addresses.url or _UNKNOWN_SITE).replace(",", "%2C").replace("%", "\\%")
    yield f'RewriteRule ^ - "[E=tp_site:{site}]"'

    yield "\n# What the path stands for: a file, or a target that has several formats."
    yield from step_lines(NAME)
    yield from step_lines(Choice("{uri}|{name}", [*_listed(routes, addresses), *_by_pattern(routes)]))
    yield condition("{file}", ".")
    yield redirect(302, "{site}{file}")

    yield "\n# The format and the language with the highest q-value (RFC 9110, section 12)."
    vary = choice("vary", "{target}", (".", "Accept, Accept-Language"))
    for step in (*format_steps(), _offers(routes), *language_steps(), vary):
        yield from step_lines(step)
    yield condition("{ending}|{target}", r"^\..*\|.")
    yield redirect(303, "{site}{target}{ending}")
    yield condition("{target}", ".")
    yield redirect(303, "{site}{language}{target}/")

    yield "\n# The folder itself, if it is no vocabulary's IRI, leads to the home page."
    yield 'RewriteRule ^$ "%{ENV:tp_site}" [R=302,NE,QSD,L]'


def _listed(routes: Routes, addresses: Addresses) -> Iterator[Case]:
    """The terms that no pattern would find: those in the routes' tables, and those named like a file."""
    terms = (term for vocabulary in addresses.registry.published for term in vocabulary.terms.values())
    folders = {addresses.term(term).removesuffix("/") for term in terms if not term.borrowed}
    like_files = {
        f"{place.path}{folder.removeprefix(place.folder)}".lstrip("/"): folder
        for folder in sorted(folder for folder in folders if folder.endswith(_TERM_ENDINGS))
        for place in routes.places
        if place.holds_terms and place.folder == folder.rpartition("/")[0]
    }
    for path, folder in (like_files | routes.aliases | routes.terms).items():
        if folder in folders:
            yield Case(rf"^{_escaped(path)}/?\|[^|]*$", {"target": quote(folder)})


def _by_pattern(routes: Routes) -> Iterator[Case]:
    for place in routes.places:
        path, folder = _escaped(place.path), quote(place.folder)
        yield Case(rf"^{path}/?\|[^|]*$", {"target": folder})
        yield Case(rf"^{path}({_any_of(VOCABULARY_ENDINGS)})\|[^|]*$", {"file": f"{folder}{{1}}"})
    # A vocabulary may lie inside another's namespace, so terms come after all of those.
    for place in routes.places:
        path, folder = _escaped(place.path), quote(place.folder)
        if place.holds_terms:
            yield Case(rf"^{path}/[^/|]+\|([^|]+(?:{_any_of(_TERM_ENDINGS)}))$", {"file": f"{folder}/{{1}}"})
            yield Case(rf"^{path}/[^/|]+/?\|([^|]+)$", {"target": f"{folder}/{{1}}"})


def _offers(routes: Routes) -> Choice:
    """Sets the languages of the vocabulary that has the target. The innermost folder decides."""
    own = sorted((place for place in routes.places if place.role == "own"), key=lambda p: -len(p.folder))
    cases = (
        (f"^{escape_pattern(quote(p.folder).encode())}(?:/|$)", language_offers(p.languages)) for p in own
    )
    return choice("offers", "{target}", *cases)


def _escaped(path: str) -> str:
    return escape_pattern(f"/{path}".encode()) if path else ""


def _any_of(endings: Sequence[str]) -> str:
    return "|".join(ending.replace(".", r"\.") for ending in endings)
