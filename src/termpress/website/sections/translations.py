"""The translation form with its data, the link to it on every term's page, coverage, and sheets."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from markupsafe import Markup

from termpress.formats.xlsx_writer import fits_xlsx
from termpress.languages import own_name
from termpress.model import fields
from termpress.model.fields import Shape
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.sources.proposals import PROPOSALS
from termpress.translation.coverage import Coverage, by_term, coverage
from termpress.translation.files import existing_files, new_file
from termpress.translation.forge import LONGEST_LINK, Forge
from termpress.translation.form_data import language_list, source_texts, translated_texts
from termpress.translation.sheet_export import sheet_as_csv, sheet_as_xlsx, sheet_rows
from termpress.translation.yaml_snippet import snippet
from termpress.website.section import Link, Section
from termpress.website.view import View

_OVERVIEW = "translations/"
_LANGUAGE_LIST = f"{_OVERVIEW}languages.json"
_ANY_LANGUAGE = "LANG"
_MOST_LISTED = 200


class TranslationsSection(Section):
    def navigation(self, view: View) -> Iterable[Link]:
        if self._files:
            yield Link(view._("Translations"), self.site.addresses.page(_OVERVIEW, view.language))

    def publish(self) -> None:
        site = self.site
        vocabularies = [vocabulary for vocabulary in site.vocabularies if not vocabulary.derived_from]
        table = {v: {row.language: row for row in coverage(v, v.languages)} for v in vocabularies}
        for vocabulary, rows in table.items():
            for language in vocabulary.languages:
                site.file(
                    f"{_OVERVIEW}{vocabulary.prefix}/{language}.json", translated_texts(vocabulary, language)
                )
            sheets = {tag: self._publish_sheet(vocabulary, tag) for tag in ("", *rows)}
            for language in self._form_languages(vocabulary):
                self._publish_form(vocabulary, language, rows.get(language), sheets.get(language, sheets[""]))
            site.file(f"{_OVERVIEW}{vocabulary.prefix}/source.json", source_texts(vocabulary))
        if table:
            site.file(_LANGUAGE_LIST, language_list(site.languages))
        for language in site.languages if table else ():
            site.page(
                _OVERVIEW,
                "translations/overview.html",
                language,
                title=site.view("", language)._("Translations"),
                table=table,
                translators=_translators(vocabularies),
                columns=[tag for tag in site.languages if any(tag in rows for rows in table.values())],
                page_of=self._address,
            )

    def term_panel(self, term: Term, view: View) -> Markup:
        vocabulary = self._written(self.registry[term.prefix])
        language = "" if view.language == vocabulary.language else view.language
        lines, line = snippet(term, language)
        return view.render(
            "translations/panel.html",
            lines=lines,
            term_id=term.id,
            has_entry=bool(line),
            coverage_url=view.url(self._address(vocabulary, view.language)),
            **self._destination(vocabulary, language, lines, line),
        )

    def vocabulary_panel(self, vocabulary: Vocabulary, view: View) -> Markup:
        address = self._address(self._written(vocabulary), view.language)
        return view.render("translations/vocabulary_panel.html", coverage_url=view.url(address))

    def _publish_sheet(self, vocabulary: Vocabulary, language: str) -> str:
        """Write the sheet for one language, or with none the blank sheet, and give its address."""
        rows = sheet_rows(vocabulary, language)
        form = "xlsx" if all(map(fits_xlsx, rows)) else "csv"
        sheet = f"{_OVERVIEW}{vocabulary.prefix}/{vocabulary.prefix}-{language or 'blank'}.{form}"
        data = sheet_as_xlsx(rows, vocabulary.language, language) if form == "xlsx" else sheet_as_csv(rows)
        self.site.file(sheet, data)
        return sheet

    def _form_languages(self, vocabulary: Vocabulary) -> list[str]:
        """A vocabulary's languages, and those of the site in which the form has words of its own."""
        others = (tag for tag in self.site.languages if tag not in vocabulary.languages)
        return [*vocabulary.languages, *(tag for tag in others if self.site.interface(tag).messages)]

    def _publish_form(self, vocabulary: Vocabulary, language: str, row: Coverage | None, sheet: str) -> None:
        """A vocabulary's page for a reader of `language`. With no `row`, it begins a new language."""
        site, target = self.site, row.language if row else ""
        view = site.view("", language)
        site.page(
            f"{_OVERVIEW}{vocabulary.prefix}/",
            "translations/vocabulary.html",
            language,
            languages=self._form_languages(vocabulary),
            title=f"{view._('Translations')}: {view.titles.label(vocabulary.about).text}",
            vocabulary=vocabulary,
            row=row,
            sheet=sheet,
            most=_MOST_LISTED,
            by_term=by_term,
            settings=self._form_settings(vocabulary, language),
            folder=f"{vocabulary.folder}/{PROPOSALS}",
            forge=self._forge.name,
            translators=_translators([vocabulary]),
            **self._destination(vocabulary, target),
        )

    def _form_settings(self, vocabulary: Vocabulary, language: str) -> dict[str, object]:
        """What `translate.js` needs to know on one page, before it loads the texts."""
        view = self.site.view(self._address(vocabulary, language), language)
        link = self._forge.new_file(f"{vocabulary.folder}/{PROPOSALS}")
        return {
            "namespace": vocabulary.namespace,
            "source": vocabulary.language,
            "language": "" if language == vocabulary.language else language,
            "languages": {tag: own_name(tag) for tag in vocabulary.languages},
            "correctable": bool(vocabulary.copies),
            "data": view.url(f"{_OVERVIEW}{vocabulary.prefix}/"),
            "languageList": view.url(_LANGUAGE_LIST),
            "forge": link and {**link._asdict(), "longest": LONGEST_LINK},
            "fields": {
                row.key: {
                    "heading": view._(row.heading),
                    "many": row.many,
                    "markdown": row.shape is Shape.MARKDOWN,
                }
                for row in fields.FIELDS
                if row.translatable
            },
        }

    def _destination(
        self, vocabulary: Vocabulary, language: str, lines: str = "", line: int = 0
    ) -> dict[str, object]:
        """The file for `language` and its link on the forge. With no language, a new file and all others."""
        files = self._files[vocabulary.prefix]
        if language in files:
            return {"file": files[language], "url": self._forge.edit(files[language], line)}
        file = new_file(vocabulary, language or _ANY_LANGUAGE)
        others = () if language else self._edit_links[vocabulary.prefix]
        return {
            "file": file,
            "url": self._forge.create(file, lines),
            "is_new": not language,
            "others": others,
        }

    def _address(self, vocabulary: Vocabulary, language: str) -> str:
        offered = (
            vocabulary.languages if language in vocabulary.languages else self._form_languages(vocabulary)
        )
        return self.site.addresses.page(f"{_OVERVIEW}{vocabulary.prefix}/", language, offered)

    def _written(self, vocabulary: Vocabulary) -> Vocabulary:
        """An unconstrained set is translated in the files of its twin."""
        return self.registry[vocabulary.derived_from or vocabulary.prefix]

    @cached_property
    def _forge(self) -> Forge:
        return Forge(self.registry)

    @cached_property
    def _files(self) -> dict[str, dict[str, str]]:
        return {v.prefix: existing_files(self.registry, v) for v in self.registry.written}

    @cached_property
    def _edit_links(self) -> dict[str, tuple[tuple[str, str], ...]]:
        return {
            prefix: tuple((file.rpartition("/")[2], self._forge.edit(file)) for file in files.values())
            for prefix, files in self._files.items()
        }


def _translators(vocabularies: Iterable[Vocabulary]) -> dict[str, list[str]]:
    """The names to credit, by language."""
    found: dict[str, dict[str, None]] = {}
    for vocabulary in vocabularies:
        for statement in vocabulary.about.values(fields.TRANSLATORS):
            found.setdefault(statement.language or vocabulary.language, {})[statement.text] = None
    return {tag: list(names) for tag, names in sorted(found.items())}
