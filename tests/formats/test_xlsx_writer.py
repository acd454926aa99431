"""Workbooks, as another library reads them."""

import io

import openpyxl
import pytest

from termpress.formats.xlsx_writer import XlsxColumn, as_xlsx


@pytest.mark.parametrize("count", [3, 20_001])
def test_a_sheet_holds_its_text_and_the_same_bytes_whatever_its_length(count):
    rows = [("id", "label"), *((f"{n:03}", f" =1+{n}\n<é> ") for n in range(count))]
    data = as_xlsx("Terms", [XlsxColumn(10), XlsxColumn(40)], rows)
    assert list(openpyxl.load_workbook(io.BytesIO(data), read_only=True)["Terms"].values) == rows
    assert as_xlsx("Terms", [XlsxColumn(10), XlsxColumn(40)], rows) == data
