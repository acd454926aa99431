"""A translator's rows as XLIFF 1.2, the version that memoQ, Trados and Weblate all take, and back."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, TreeBuilder, indent, tostring
from xml.parsers import expat

from termpress import limits
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, error
from termpress.translation.coverage import UnitState
from termpress.translation.segments import check_language, segment_row, segments
from termpress.translation.sheet_columns import REVIEWED, UNREVIEWED, SheetRow

_NAMESPACE = "urn:oasis:names:tc:xliff:document:1.2"
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*\sencoding\s*=\s*["'](?!UTF)([\w-]+)""", re.IGNORECASE)
# XLIFF 1.2, section 2.5.1, "state".
_TO_TRANSLATE = ("new", "needs-translation")
_TO_REVIEW = "needs-"
_DONE = ("translated", "signed-off", "final")
_TRANSPARENT = ("mrk", "g")
_MOST_ELEMENTS = 8 * limits.SHEET_ROWS


def as_xliff(vocabulary: Vocabulary, language: str) -> bytes:
    """A `trans-unit` for each text. A stale one needs review. `InputError` if XML cannot hold a text."""
    root = Element("xliff", xmlns=_NAMESPACE, version="1.2")
    about = {
        "original": vocabulary.prefix,
        "source-language": vocabulary.language,
        "target-language": language,
    }
    body = SubElement(SubElement(root, "file", about, datatype="plaintext"), "body")
    for segment in segments(vocabulary, language):
        if control := _NOT_XML.search(segment.source + segment.target):
            message = f"{segment.name} has the character U+{ord(control[0]):04X}, which XML cannot hold."
            raise InputError(
                error(Location(vocabulary.folder), "control-character", message, "Export as .po.")
            )
        unit = SubElement(body, "trans-unit", {"id": segment.name, "xml:space": "preserve"})
        SubElement(unit, "source").text = segment.source
        if segment.target:
            stale = segment.state is UnitState.STALE
            unit.set("approved", "no" if stale else "yes")
            state = "needs-review-translation" if stale else "translated"
            SubElement(unit, "target", state=state).text = segment.target
        for note in segment.notes:
            SubElement(unit, "note", {"from": "developer"}).text = _NOT_XML.sub(" ", note)
        SubElement(unit, "note", {"from": "termpress"}).text = segment.stamp
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'.encode()


def declared_encoding(data: bytes) -> str | None:
    """The encoding that the XML declaration names, unless that is one of Unicode's."""
    match = _DECLARED_ENCODING.match(data.lstrip())
    return match[1].decode() if match else None


def read_xliff_rows(text: str, name: str, language: str) -> list[SheetRow]:
    """A row for each `trans-unit`. Raises `InputError`."""
    root, lines = _parse(text, name)
    if root.tag != "xliff" or not root.get("version", "1.2").startswith("1."):
        fix = "Have the translation program save the file in the form in which it received it."
        raise InputError(error(Location(name, lines[root]), "syntax", "this is not XLIFF 1.2.", fix))
    for file in root.iter("file"):
        check_language(file.get("target-language", language), language, Location(name, lines[file]))
    return [_row(unit, Location(name, lines[unit])) for unit in root.iter("trans-unit")]


def _row(unit: Element, where: Location) -> SheetRow:
    targets = unit.findall("target")
    if len(targets) > 1:
        raise InputError(error(where, "syntax", "this trans-unit has two targets.", "Keep one."))
    source, target = ("".join(_pieces(unit.find(tag), where)) for tag in ("source", "target"))
    state = targets[0].get("state", "") if targets else ""
    if state in _TO_TRANSLATE and target == source:
        target = ""  # Some programs begin with a copy of the source.
    notes = ["".join(note.itertext()) for note in unit.iter("note")]
    if unit.get("approved") == "yes" or state in _DONE:
        state = REVIEWED
    else:
        state = UNREVIEWED if state.startswith(_TO_REVIEW) else ""
    return segment_row(where, unit.get("id", ""), source, target, notes, state=state)


def _pieces(element: Element | None, where: Location) -> Iterator[str]:
    """An element's text. Marks of sentences are passed over; a placeholder hides text, and is refused."""
    if element is None:
        return
    for inner in element.iter():
        if inner is not element and inner.tag not in _TRANSPARENT:
            message = f"the {element.tag} has a <{inner.tag}> tag in it, where there should be plain text."
            raise InputError(error(where, "syntax", message, "Type the text without tags."))
    yield from element.itertext()


def _parse(text: str, name: str) -> tuple[Element, dict[Element, int]]:
    """The tree, with no namespace prefix on its tags, and the line of each element. Entities are refused."""
    parser, builder = expat.ParserCreate(), TreeBuilder()
    lines: dict[Element, int] = {}
    stripped = text.lstrip()
    skipped = text[: len(text) - len(stripped)].count("\n")

    def refusal(code: str, message: str, fix: str = "") -> InputError:
        return InputError(error(Location(name, parser.CurrentLineNumber + skipped), code, message, fix))

    def start(tag: str, attributes: dict[str, str]) -> None:
        lines[builder.start(tag.rpartition(":")[2], attributes)] = parser.CurrentLineNumber + skipped
        if len(lines) > _MOST_ELEMENTS:
            raise refusal(
                "too-large", f"this file is past the limit of {_MOST_ELEMENTS:,} elements.", "Split it."
            )

    def entity(*_: object) -> None:
        raise refusal("syntax", "this file has XML entities of its own, which are not read.")

    parser.StartElementHandler, parser.CharacterDataHandler = start, builder.data
    parser.EndElementHandler = lambda tag: builder.end(tag.rpartition(":")[2])
    parser.EntityDeclHandler = parser.SkippedEntityHandler = entity
    try:
        parser.Parse(stripped.rstrip("\x1a\0"), True)
    except expat.ExpatError as failure:
        message = f"this is not well-formed XML: {expat.ErrorString(failure.code)}."
        raise refusal("syntax", message, "In a text, write & as &amp; and < as &lt;.") from None
    return builder.close(), lines
