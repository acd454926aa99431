"""A page for each application profile, its SHACL and DCTAP files, and its rules on the pages of terms."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from markupsafe import Markup

from termpress.formats.rdf.serialize import serialize
from termpress.formats.rdf.syntaxes import TURTLE
from termpress.model import fields
from termpress.model.profiles import ClassRule, EntityShape, Profile, PropertyRule
from termpress.model.terms import Term
from termpress.records.dctap import as_dctap
from termpress.records.scheme_tree import SchemeTree
from termpress.records.shacl import ShaclShapes
from termpress.website.section import NOTHING, Download, Link, Section
from termpress.website.view import View


class ProfilesSection(Section):
    def navigation(self, view: View) -> Iterable[Link]:
        if self.registry.profiles:
            yield Link(view._("Profiles"), self.site.addresses.page("profiles/", view.language))

    def publish(self) -> None:
        site, profiles = self.site, self.registry.profiles
        files = {profile: self._downloads(profile) for profile in profiles}
        for language in site.languages if profiles else ():
            site.page(
                "profiles/", "profiles/list.html", language, title=site.view("", language)._("Profiles")
            )
            for profile in profiles:
                site.page(
                    f"profiles/{profile.name}/",
                    "profiles/profile.html",
                    language,
                    title=profile.title,
                    profile=profile,
                    files=files[profile],
                    by_area=self._by_area,
                )

    def term_panel(self, term: Term, view: View) -> Markup:
        uses = self._uses.get(term.iri)
        return view.render("profiles/panel.html", uses=uses) if uses else NOTHING

    def _downloads(self, profile: Profile) -> list[Download]:
        shapes, stem = ShaclShapes(profile, self._tree), f"profiles/{profile.name}"
        turtle = serialize(shapes.statements, shapes.prefixes, TURTLE).encode()
        triples = len({statement.triple for statement in shapes.statements})
        return [
            self.site.download(profile.title, f"{stem}.ttl", turtle, "SHACL", triples),
            self.site.download(profile.title, f"{stem}.csv", as_dctap(profile, self.registry), "DCTAP"),
        ]

    def _by_area(self, shape: EntityShape) -> list[tuple[Term | None, list[PropertyRule]]]:
        """A shape's rules in runs, each under its area. Only a shape that follows schemes has areas."""
        runs: list[tuple[Term | None, list[PropertyRule]]] = []
        for rule in shape.properties:
            term = self.registry.terms.get(rule.iri) if shape.scheme else None
            area = self.registry[term.prefix].areas.get(term.code(fields.AREA)) if term else None
            if not runs or runs[-1][0] is not area:
                runs.append((area, []))
            runs[-1][1].append(rule)
        return runs

    @cached_property
    def _tree(self) -> SchemeTree:
        return SchemeTree(self.registry)

    @cached_property
    def _uses(self) -> dict[str, list[tuple[Profile, EntityShape, ClassRule | PropertyRule]]]:
        uses: dict[str, list[tuple[Profile, EntityShape, ClassRule | PropertyRule]]] = {}
        for profile in self.registry.profiles:
            for shape in profile.shapes:
                rules: list[ClassRule | PropertyRule] = [*shape.classes, *shape.properties]
                for rule in rules:
                    twin = self._tree.twins.get(rule.iri) if shape.scheme else None
                    for iri in filter(None, (rule.iri, twin)):
                        uses.setdefault(iri, []).append((profile, shape, rule))
        return uses
