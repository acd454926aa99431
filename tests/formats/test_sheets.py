import datetime
import io

import openpyxl
import pytest

from termpress.formats.sheets import Row, parse_sheet
from termpress.problems import InputError


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def has_id(row):
    return "id" in row.cells


@pytest.mark.parametrize("separator", ",;\t|")
def test_rows_keep_the_line_on_which_they_begin(separator):
    text = 'A title, of sorts\r\n\r\nid~label\r\n1~"two\r\nlines; one, cell"\r\n~\r\n2~b~\r\n'
    assert parse_sheet(text.replace("~", separator).encode(), "a.csv", is_header=has_id) == [
        Row(3, ("id", "label")),
        Row(4, ("1", "two\nlines; one, cell")),
        Row(7, ("2", "b")),
    ]


def test_cells_of_a_workbook_read_as_their_author_saw_them():
    book = workbook(terms=[[10, 1.1, 7, True, datetime.datetime(2020, 3, 1)]])
    book["terms"]["A1"].number_format, book["terms"]["B1"].number_format = "000", "0.00"
    assert parse_sheet(saved(book), "a.xlsx") == [Row(1, ("010", "1.10", "7", "TRUE", "2020-03-01"))]


def test_the_worksheet_with_the_header_is_read_and_two_such_are_an_ambiguity():
    book = workbook(notes=[["Read me"]], terms=[["id"], ["a"]], old=[["id"], ["b"]])
    with pytest.raises(InputError, match='"terms" and "old" both hold a table'):
        parse_sheet(saved(book), "a.xlsx", is_header=has_id)
    book["old"].sheet_state = "hidden"
    assert parse_sheet(saved(book), "a.xlsx", is_header=has_id)[1] == Row(2, ("a",))


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"\xd0\xcf\x11\xe0" + bytes(99), r"old Excel file \(.xls\)"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"id,label\n1,caf\xe9\n", "a:2: error: this file is not UTF-8"),
        (b'id,label\n1,"open\n2,b\n', "a:2: error: .* quotation mark"),
    ],
)
def test_what_is_no_readable_sheet_is_refused_with_its_cause(data, words):
    with pytest.raises(InputError, match=words):
        parse_sheet(data, "a")
