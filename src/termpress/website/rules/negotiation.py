"""Content negotiation (RFC 9110, section 12) in regular expressions, since stock nginx has nothing else.

What is on offer is written `;range=value;range=value`. Among equal weights the range that the client
wrote first wins, and one that it named wins over a wildcard.
"""

from __future__ import annotations

from collections.abc import Sequence

from termpress.formats.rdf.syntaxes import JSON_LD, N_TRIPLES, RDF_FORMATS, RDF_XML, TURTLE
from termpress.languages import primary, script
from termpress.website.rules.steps import Choice, choice

_LONGEST_HEADER = 1000
_PAGE = "/"
_TYPES = f";text/html={_PAGE}" + "".join(f";{s.media_type}=.{s.extension}" for s in RDF_FORMATS)
_OTHER_NAMES = {
    "application/xhtml+xml": _PAGE,
    "application/x-turtle": f".{TURTLE.extension}",
    "text/n3": f".{TURTLE.extension}",
    "text/plain": f".{N_TRIPLES.extension}",  # Its type before RDF 1.1, which rdflib still asks for.
    "application/xml": f".{RDF_XML.extension}",
    "text/xml": f".{RDF_XML.extension}",
    "application/json": f".{JSON_LD.extension}",
}
# Browsers name these by region, where a vocabulary may name them by script.
_REGIONAL_SCRIPTS = ("zh-CN", "zh-SG", "zh-TW", "zh-HK", "zh-MO")

_ITEM = r"(?<![^,|])\s*"
_END_OF_RANGE = r"(?=\s*(?:[;,|]|$))"
_WEIGHT = r"(?:[^,|\x22]|\x22[^|\x22]*\x22)*?;\s*q\s*=\s*"


def format_steps() -> list[Choice]:
    """From `accept`, set `ending`: such as ".ttl", or "/" for the page, which is also the last resort."""
    unnamed = rf"=[^|]*\|(?!.*{_ITEM}\1{_END_OF_RANGE})"
    parameters = r"\s*(;[^,]*|)(?:,|$)"
    wildcards = {
        "any_text": rf"(?i);(text/[^=]+){unnamed}.*{_ITEM}(text)/\*{parameters}",
        "any_app": rf"(?i);(application/[^=]+){unnamed}.*{_ITEM}(application)/\*{parameters}",
        "any_type": rf"(?i);(([a-z]+)/[^=]+){unnamed}(?!.*{_ITEM}\2/\*).*{_ITEM}\*/\*{parameters}",
    }
    offers = _TYPES + "".join(f";{name}={ending}" for name, ending in _OTHER_NAMES.items())
    return [
        _truncated_header("types", "{accept}"),
        # A wildcard stands for the first offer that nothing more specific covers.
        *(choice(name, _TYPES + "|{types}", (pattern, "{1}{3}")) for name, pattern in wildcards.items()),
        _best("type", "{types},{any_text},{any_app},{any_type}", offers, r"([a-z]+/[a-z0-9+-]+)"),
        _value("ending", "{type}", offers, _PAGE),
    ]


def language_steps() -> list[Choice]:
    """From `accept_language` and `offers`, set `language`: such as "es/", or "" for the source language."""
    wildcard = rf"(?i);([a-z]+)=[^|]*\|(?!.*{_ITEM}\1{_END_OF_RANGE}).*{_ITEM}\*\s*(;[^,]*|)(?:,|$)"
    return [
        _truncated_header("tags", "{accept_language}"),
        choice("any_tag", "{offers}|{tags}", (wildcard, "{1}{2}")),
        _best("tag", "{tags},{any_tag}", "{offers}", r"([a-z]+)(?:-[a-z0-9-]*)?"),
        _value("language", "{tag}", "{offers}", ""),
    ]


def language_offers(languages: Sequence[str]) -> str:
    """The `offers` for a vocabulary's languages, of which the source language comes first.

    Each language also answers to its shorter tags, as `pt-BR` does to `pt`.
    """
    ranges = {primary(languages[0]): languages[0]}
    for tag in languages:
        ranges[tag] = tag
    for tag in languages:
        subtags = tag.split("-")
        for length in range(1, len(subtags)):
            ranges.setdefault("-".join(subtags[:length]), tag)
        for regional in _REGIONAL_SCRIPTS:
            if primary(tag) == primary(regional) and script(tag) == script(regional):
                ranges.setdefault(regional, tag)
    return "".join(f";{name}={'' if tag == languages[0] else tag + '/'}" for name, tag in ranges.items())


def _truncated_header(variable: str, header: str) -> Choice:
    """Copy a header up to any "|", so that it cannot pass for the offers, and cut it to match quickly."""
    return choice(variable, header, (rf"^([^|]{{0,{_LONGEST_HEADER}}})(?![^,|])", "{1}"))


def _best(variable: str, ranges: str, offers: str, one_range: str) -> Choice:
    """The heaviest of the `ranges` on offer. The group in `one_range` is the part that must be on offer."""

    def offered(group: int) -> str:
        return rf"{one_range}{_END_OF_RANGE}(?=[^|]*\|[^|]*;\{group}=)"

    fraction = rf"{_WEIGHT}0?\."
    first = rf"(?i)^(?:[^|]*?,)??\s*({offered(2)})"
    # The first range that no later one outweighs is the heaviest. A later weight is greater if, after
    # the digits that they share, it has a digit further along 0123456789, or it alone goes on.
    greater_digit = rf"(\d{{0,2}})(\d)[^|]*,\s*{offered(5)}{fraction}\3(\d)[^|]*\|[^|]*\|\d*\4\d*\6"
    more_digits = rf"(\d{{1,2}})(?!\d)[^|]*,\s*{offered(8)}{fraction}\7(?:0?[1-9])"
    return choice(
        variable,
        f"{ranges}|{offers}|0123456789",
        (rf"{first}(?!{_WEIGHT}[^1\s])", "{1}"),
        (rf"{first}{fraction}(?=0{{0,2}}[1-9])(?!{greater_digit})(?!{more_digits})", "{1}"),
    )


def _value(variable: str, chosen: str, offers: str, default: str) -> Choice:
    """What the offers give for the range, shortened until it is one of them (RFC 4647, section 3.4)."""
    lookup = r"(?i)^([^|]+)(?:-[^|]*)?\|.*?;\1=([^;]*)"
    return choice(variable, f"{chosen}|{offers}", (lookup, "{2}"), ("^", default))
