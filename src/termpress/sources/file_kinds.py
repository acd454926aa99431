"""The list of all kinds of source file. Each is declared beside its reader."""

from __future__ import annotations

from termpress.sources.documents import DOCUMENTS_FILE
from termpress.sources.errata import ERRATA_FILE
from termpress.sources.examples import EXAMPLES_FILE
from termpress.sources.mappings import MAPPINGS_FILE
from termpress.sources.profiles import PROFILE_FILE
from termpress.sources.proposals import PROPOSAL_FILE
from termpress.sources.registry_settings import REGISTRY_FILE
from termpress.sources.schemes import SCHEMES_FILE
from termpress.sources.settings import VOCABULARY_FILE
from termpress.sources.site_texts import SITE_TEXTS_FILE
from termpress.sources.translations import TRANSLATION_FILE
from termpress.sources.vocabulary import AREAS_FILE, STATEMENTS_FILE, TERMS_FILE

FILE_KINDS = (
    REGISTRY_FILE,
    SITE_TEXTS_FILE,
    VOCABULARY_FILE,
    TERMS_FILE,
    TRANSLATION_FILE,
    PROPOSAL_FILE,
    AREAS_FILE,
    ERRATA_FILE,
    STATEMENTS_FILE,
    SCHEMES_FILE,
    DOCUMENTS_FILE,
    EXAMPLES_FILE,
    PROFILE_FILE,
    MAPPINGS_FILE,
)
"""Where the patterns of two kinds match one file, it is of the earlier kind."""
