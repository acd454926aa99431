"""The site's sections, in the order of their links and panels."""

from termpress.website.sections.citations import CitationsSection
from termpress.website.sections.differences import DifferencesSection
from termpress.website.sections.documents import DocumentsSection
from termpress.website.sections.examples import ExamplesSection
from termpress.website.sections.feed import FeedSection
from termpress.website.sections.mappings import MappingsSection
from termpress.website.sections.profiles import ProfilesSection
from termpress.website.sections.releases import ReleasesSection
from termpress.website.sections.schemas import SchemasSection
from termpress.website.sections.schemes import SchemesSection
from termpress.website.sections.server_rules import ServerRulesSection
from termpress.website.sections.structured_data import StructuredDataSection
from termpress.website.sections.translations import TranslationsSection

SECTIONS = (
    DifferencesSection,
    DocumentsSection,
    ExamplesSection,
    SchemesSection,
    ProfilesSection,
    MappingsSection,
    TranslationsSection,
    ReleasesSection,
    FeedSection,
    CitationsSection,
    StructuredDataSection,
    SchemasSection,
    ServerRulesSection,
)
