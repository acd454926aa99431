"""The links from a mirrored vocabulary's page to the triples by which it differs from upstream."""

from __future__ import annotations

from markupsafe import Markup

from termpress.model.vocabulary import Vocabulary
from termpress.website.section import NOTHING, Section
from termpress.website.upstream_files import difference_files
from termpress.website.view import View


class DifferencesSection(Section):
    def vocabulary_panel(self, vocabulary: Vocabulary, view: View) -> Markup:
        if not (addresses := difference_files(vocabulary)):
            return NOTHING
        return view.render("vocabulary/differences.html", added=addresses[0], removed=addresses[1])
