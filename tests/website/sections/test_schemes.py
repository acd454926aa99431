"""Descriptions, patterns and places on the pages of the ISBD site."""

from tests.project import read_page

ELEMENTS = "ns/isbd/elements"


def texts(page, selector):
    return [" ".join(each.text.split()) for each in page.select(selector)]


def test_every_example_page_shows_its_description(isbd, isbd_site):
    for record in isbd.load().examples:
        (description,) = texts(read_page(isbd_site / "examples" / record.name), "#description .description")
        assert f": unmediated. — {record.title.partition(':')[0]}" in description


def test_an_example_page_has_area_0_in_its_language_and_lists_what_is_left_out(isbd_site):
    page = read_page(isbd_site / "es/examples/example-3a")
    assert texts(page, "#description td")[0] == "Texto (visual) : sin mediación"
    assert texts(page, ".left-out td") == ["[Texto impreso]"]


def test_every_ses_page_has_a_pattern_and_a_worked_example(isbd_site):
    folders = [path for path in (isbd_site / ELEMENTS).glob("C20??") if path.name != "C2002"]
    assert len(folders) == 26
    for folder in folders:
        page = read_page(folder)
        assert page.select("#pattern .pattern a") and texts(page, "#pattern .description")[0]


def test_a_pattern_names_the_elements_between_their_marks(isbd_site):
    page = read_page(isbd_site / ELEMENTS / "C2028")
    assert texts(page, "#pattern .pattern") == ["has resource identifier (has qualification to identifier)"]
    assert texts(page, "#pattern .description") == ["ISBN 978-0-14-143951-8 (paperback)"]


def test_a_pattern_keeps_each_language_together(isbd_site):
    marks = texts(read_page(isbd_site / ELEMENTS / "C2004"), "#pattern .pattern b")
    assert marks == [":", "/", "=", ":", "/"]


def test_an_element_page_shows_its_place_up_to_the_record(isbd_site):
    assert texts(read_page(isbd_site / ELEMENTS / "P1004"), "#place li") == [
        "Resource",
        "has title and statement of responsibility area",
        "has title statement",
        "has title proper",
    ]


def test_a_sub_property_sits_under_its_super_property_and_a_twin_among_twins(isbd_site):
    page = read_page(isbd_site / "ns/isbd/unc/elements/P1042")
    assert [a["href"] for a in page.select("#place li a")][1:] == ["../P1107/", "../P1045/", "../P1042/"]


def test_an_element_page_shows_the_rule_of_each_profile(isbd_site):
    page = read_page(isbd_site / ELEMENTS / "P1018")
    assert texts(page, "#profiles td") == ["Mandatory · Repeatable: Yes"]
