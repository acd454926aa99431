"""The value of a workbook's cell as the text that its author saw."""

from __future__ import annotations

import datetime
import re
from decimal import Decimal

# ECMA-376, 22.9.2.19: how a workbook spells a character that XML cannot hold.
_ESCAPED_CONTROL = re.compile(r"_x(00[01][0-9A-F]|005F|FFF[EF])_")
# ECMA-376, 18.8.31: digits, with text before and after them. Colours and padding show no text.
_LITERAL = r'(?:"[^"]*"|\\.|[%$€£¥ ()+-])*'
_NUMBER_FORMAT = re.compile(rf"({_LITERAL})([#,]*0+|#[#,]*)(?:\.(0*)#*)?({_LITERAL})")
_NOT_SHOWN = re.compile(r"[_*].|\[[^\]$]*\]")
_QUOTED = re.compile(r'"([^"]*)"|\\(.)')
_NOT_A_DATE_PART = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]')


def shown_text(value: object, number_format: str) -> str:
    """A cell's text. A number keeps the digits that its format would round away, and a date is ISO 8601.

    >>> shown_text(0.5, "0%"), shown_text(10, "000"), shown_text(7, '"P"0000'), shown_text(0.125, "0%")
    ('50%', '010', 'P0007', '12.5%')
    """
    if isinstance(value, str):
        if "_x" in value:
            value = _ESCAPED_CONTROL.sub(lambda match: chr(int(match[1], 16)), value)
        return value.replace("\r\n", "\n").replace("\r", "\n")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return _number(str(value) if isinstance(value, int) else f"{value:.15g}", number_format)
    if isinstance(value, datetime.datetime):
        parts = _NOT_A_DATE_PART.sub("", number_format.lower())
        if "y" in parts and "d" not in parts and (value.day == 1 and ("m" in parts or value.month == 1)):
            return value.isoformat()[: 7 if "m" in parts else 4]
        return value.isoformat().removesuffix("T00:00:00")
    return str(value)


def _number(digits: str, number_format: str) -> str:
    shape = _NUMBER_FORMAT.fullmatch(_NOT_SHOWN.sub("", number_format[:255].partition(";")[0]))
    if not shape or "e" in digits or not (number := Decimal(digits)).is_finite():
        return digits
    before, whole, decimals, after = shape.groups("")
    if "%" in _QUOTED.sub("", before + after):
        number *= 100
    integer, _, fraction = f"{abs(number):f}".partition(".")
    integer = f"{int(integer):,}" if "," in whole else integer.zfill(whole.count("0"))
    fraction = fraction.rstrip("0").ljust(len(decimals), "0")
    before, after = (_QUOTED.sub(lambda match: match[1] or match[2] or "", text) for text in (before, after))
    return f"{'-' * (number < 0)}{before}{integer}{'.' * bool(fraction)}{fraction}{after}"
