"""A translator's sheet as XLSX (ECMA-376), which opens alike whatever the computer's separator.

The build writes one for every vocabulary and language, so it is spelt out here without openpyxl.
"""

from __future__ import annotations

import re
from html import escape

from termpress.formats.csv_dump import as_text_cell
from termpress.formats.zip_files import zipped
from termpress.languages import direction

LONGEST_CELL = 32_767

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_RELATIONSHIPS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
# Part 1, 22.9.2.19: how to spell a character that XML cannot hold, and a text that looks like that.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_HEADING, _GIVEN, _SOURCE, _TRANSLATION, _STATE = range(1, 6)
_COLUMNS = (
    ("A", 16, _GIVEN),
    ("B", 16, _GIVEN),
    ("C", 60, _SOURCE),
    ("D", 60, _TRANSLATION),
    ("E", 12, _STATE),
    ("F", 28, _GIVEN),
)


def fits(row: list[str]) -> bool:
    return all(len(cell) < LONGEST_CELL for cell in row)


def as_xlsx(rows: list[list[str]], source: str, language: str) -> bytes:
    """Every cell is typed and formatted as text, so neither ours nor the translator's become formulas."""
    parts = {
        "[Content_Types].xml": (
            f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
            '<Default Extension="rels" '
            'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            '<Default Extension="xml" ContentType="application/xml"/>'
            f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
            f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/>'
            f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>'
        ),
        "_rels/.rels": _relationships(officeDocument="xl/workbook.xml"),
        "xl/workbook.xml": (
            f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONSHIPS}"><bookViews><workbookView/></bookViews>'
            '<sheets><sheet name="translation" sheetId="1" r:id="rId1"/></sheets></workbook>'
        ),
        "xl/_rels/workbook.xml.rels": _relationships(worksheet="worksheets/sheet1.xml", styles="styles.xml"),
        "xl/styles.xml": _styles(source, language),
        "xl/worksheets/sheet1.xml": _worksheet(rows),
    }
    declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    return zipped(((name, (declaration + xml).encode()) for name, xml in parts.items()), level=3)


def _relationships(**targets: str) -> str:
    each = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONSHIPS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{each}</Relationships>'


def _styles(source: str, language: str) -> str:
    """Number format 49 is text. The first two fills are reserved; grey marks what is not to be typed in."""

    def style(tag: str, *, grey: bool, bold: bool = False) -> str:
        order = 2 if direction(tag) == "rtl" else 0
        return (
            f'<xf numFmtId="49" fontId="{int(bold)}" fillId="{2 * grey}" borderId="0" xfId="0" '
            'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">'
            f'<alignment vertical="top" wrapText="1" readingOrder="{order}"/></xf>'
        )

    font, plain = '<sz val="11"/><name val="Calibri"/>', 'numFmtId="0" fontId="0" fillId="0" borderId="0"'
    return (
        f'<styleSheet xmlns="{_MAIN}"><fonts count="2"><font>{font}</font><font><b/>{font}</font></fonts>'
        '<fills count="3"><fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill>'
        '<fill><patternFill patternType="solid"><fgColor rgb="FFF2F2F2"/></patternFill></fill></fills>'
        '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        f'<cellStyleXfs count="1"><xf {plain}/></cellStyleXfs><cellXfs count="6"><xf {plain} xfId="0"/>'
        f"{style('en', grey=True, bold=True)}{style('en', grey=True)}{style(source, grey=True)}"
        f"{style(language, grey=False)}{style('en', grey=False)}</cellXfs>"
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def _worksheet(rows: list[list[str]]) -> str:
    widths = "".join(
        f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
        for number, (_, width, _) in enumerate(_COLUMNS, 1)
    )
    data = "".join(
        f'<row r="{number}">'
        + "".join(
            _cell(f"{letter}{number}", style if number > 1 else _HEADING, text)
            for (letter, _, style), text in zip(_COLUMNS, row, strict=True)
        )
        + "</row>"
        for number, row in enumerate(rows, 1)
    )
    area = f"A1:{_COLUMNS[-1][0]}{len(rows)}"
    return (
        f'<worksheet xmlns="{_MAIN}"><dimension ref="{area}"/><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f'<cols>{widths}</cols><sheetData>{data}</sheetData><autoFilter ref="{area}"/></worksheet>'
    )


def _cell(reference: str, style: int, text: str) -> str:
    if not text:
        return f'<c r="{reference}" s="{style}"/>'
    # The import takes a guarding apostrophe off any cell, so a real one there needs its guard.
    if text.lstrip(" ").startswith("'"):
        text = as_text_cell(text)
    spelt = _UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", escape(text, quote=False))
    return f'<c r="{reference}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{spelt}</t></is></c>'
