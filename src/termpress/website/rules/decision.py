"""The steps that decide how a request is answered.

A server sets these variables first:

    path     the request's path in the site, decoded, such as "/ns/isbd/elements/P1004"
    uri      the same with the site's own sub-path, if it has one
    request  the request line as it was sent
    and one for each of `HEADERS`

Afterwards it acts on these:

    moved      a path for a 301
    see_other  a path for a 303
    unknown    a path to look for in `Routes.terms` (303 to "/{base}ADDRESS{ending}") and then in
               `Routes.aliases` (301 to "/{base}ADDRESS")
    hidden     set if the answer is 404 although the file is there
    vary       the value of that header

If there is no redirect, it serves what the site has at `path`.
"""

from __future__ import annotations

from collections.abc import Sequence
from urllib.parse import quote

from termpress.formats.rdf.syntaxes import TURTLE
from termpress.website.rules.negotiation import format_steps, language_offers, language_steps
from termpress.website.rules.routes import STAND_IN, VocabularyPath
from termpress.website.rules.steps import Case, Choice, FileTest, Step, choice, escape_pattern

HEADERS = {
    "accept": "Accept",
    "accept_language": "Accept-Language",
    "host": "Host",
    "referer": "Referer",
    "fetch_site": "Sec-Fetch-Site",
}
BASE = choice("base", "{path}|{uri}", (r"(?s)^/(.*)\|/(.{0,255})\1$", "{2}"))
"""The site's sub-path, such as "repo/". It is the first step, and the only one that a 404 page needs."""

NAME = choice("name", "{request}", (r"^\S+\s[^?\s]*/([\w.~%\x80-\xff-]+)/*[?\s]", "{1}"))
"""The path's last segment. It goes into a Location as it was sent, so nothing has to be encoded again."""

HIDDEN = r"/\.(?!well-known/)"
"""Matches the path of a hidden file, which is never served: the site's folder may be a git checkout."""

_PERMANENT = ("alias", "moved")
_VARY_BY_FORMAT = "Accept"
_VARY_BY_READER = "Accept, Accept-Language, Referer, Sec-Fetch-Site"


def steps(places: Sequence[VocabularyPath]) -> list[Step]:
    """Every step after `BASE`, for a site with these vocabularies."""
    return [
        NAME,
        Choice("{path}", [*map(_vocabulary_case, places), *(_term_case(p) for p in places if p.holds_terms)]),
        FileTest("is_file", "{path}"),
        FileTest("has_index", "{path}/index.html"),
        FileTest("stands_in", f"{{path}}/{STAND_IN}"),
        choice("is_page", "{has_index}{stands_in}", ("^10", "1"), ("^", "0")),
        FileTest("is_known", "/{proof}", or_folder=True),
        *format_steps(),
        *language_steps(),
        # A page in the source language has the path of its IRI. A reader who follows one of the site's own
        # links to it, in the language switcher or on another such page, has chosen that language.
        choice(
            "chosen",
            "{fetch_site}|{host}|{referer}",
            (r"^same-origin\|", "1"),
            (r"(?i)^[^|]*\|([^|]+)\|https?://\1/", "1"),
            ("^", "0"),
        ),
        _answer(),
    ]


def _vocabulary_case(place: VocabularyPath) -> Case:
    target = quote(place.folder) + ("/" if place.role in _PERMANENT else "")
    pattern = f"^/{escape_pattern(place.path.encode())}/?$(?!\\s)" if place.path else r"^/$(?!\s)"
    return Case(pattern, _values(place, target, place.folder))


def _term_case(place: VocabularyPath) -> Case:
    parent = escape_pattern(f"{place.path}/".encode()) if place.path else ""
    # An alias also leads to a term's files.
    proof = f"{place.folder}/{{1}}" + ("" if place.role in _PERMANENT else f".{TURTLE.extension}")
    return Case(f"^/{parent}([^/]+)/?$(?!\\s)", _values(place, f"{quote(place.folder)}/{{name}}", proof))


def _values(place: VocabularyPath, target: str, proof: str) -> dict[str, str]:
    """The variables that a matching path sets. The site has the file `proof` only if the term exists."""
    return {"role": place.role, "target": target, "proof": proof, "offers": language_offers(place.languages)}


def _answer() -> Choice:
    """The last step, which sets the variables that a server acts on."""
    state = "file={is_file} page={is_page} {role}={is_known} {ending} in={language} chosen={chosen} {path}"
    negotiated = r"^file=0\spage=.\s(?:own|iri|kept)=1\s"
    return Choice(
        state,
        [
            Case(rf"(?s)^(?:file=1|file=0\spage=1).*{HIDDEN}", {"hidden": "1"}),
            Case(r"^file=1", {}),
            Case(r"^file=0\spage=(?:0\salias|.\smoved)=1", {"moved": "/{base}{target}"}),
            Case(rf"{negotiated}\.", {"see_other": "/{base}{target}{ending}", "vary": _VARY_BY_READER}),
            # One of the site's own pages, such as the home page, is where the IRI leads.
            Case(r"^file=0\spage=1\siri=1", {"vary": _VARY_BY_FORMAT}),
            Case(r"(?s)^\S+\s\S+\sown=1\s/\sin=(?:\s|\S+\schosen=1).*/$", {"vary": _VARY_BY_READER}),
            Case(negotiated, {"see_other": "/{base}{language}{target}/", "vary": _VARY_BY_READER}),
            Case(r"^file=0\spage=0", {"unknown": "{path}", "vary": _VARY_BY_FORMAT}),
        ],
    )
