"""Telling a vocabulary's own terms from those that it borrows from other publishers."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cached_property

from termpress.layers.membership import BELONGING, vocabulary_names
from termpress.model import fields
from termpress.model.blank_nodes import Described
from termpress.model.statements import Statement

IMPORTED_FROM = "http://purl.obolibrary.org/obo/IAO_0000412"

# Ontologies that share one namespace, as the OBO Foundry's do, begin each identifier with their own name.
_ID_SPACE = re.compile(r"([A-Za-z][A-Za-z0-9_]*)_[0-9]+")


class Ownership:
    """Whose each term is, in the vocabulary with this namespace and IRI. `terms` has their statements."""

    def __init__(self, namespace: str, iri: str, terms: Described) -> None:
        self._namespace, self._iri, self._terms = namespace, iri, terms
        self._names = vocabulary_names(namespace, iri)

    def is_inside(self, iri: str) -> bool:
        """Whether an IRI lies in the namespace, or names the vocabulary."""
        return iri.startswith(self._namespace) or iri in self._names

    def names_another_owner(self, iri: str, statements: Iterable[Statement]) -> bool:
        """Whether a term's identifier or statements point to another vocabulary as its home.

        Inside the namespace `rdfs:isDefinedBy` is no such sign, since it often names a specification.
        """
        signs = (IMPORTED_FROM,) if self.is_inside(iri) else (IMPORTED_FROM, *BELONGING)
        return self._has_foreign_identifier(iri) or any(
            s.predicate in signs and s.object not in self._names for s in statements
        )

    def is_borrowed(self, iri: str) -> bool:
        """Whether another publisher owns the term."""
        statements = self._terms[iri]
        is_inside = self.is_inside(iri)
        if is_inside and not self.names_another_owner(iri, statements):
            return False
        if definers := [s.text for s in statements if s.predicate == fields.DEFINED_BY.predicate]:
            return self._names.isdisjoint(definers)
        belongs = any(s.predicate in BELONGING and self.is_inside(s.text) for s in statements)
        return is_inside or not (belongs or iri in self.schemes)

    @cached_property
    def schemes(self) -> set[str]:
        """The concept schemes that the terms in the namespace say they are in."""
        links = (fields.IN_SCHEME.predicate, fields.TOP_CONCEPT_OF.predicate)
        inside = (group for iri, group in self._terms.items() if self.is_inside(iri))
        return {statement.text for group in inside for statement in group if statement.predicate in links}

    def _has_foreign_identifier(self, iri: str) -> bool:
        return bool(self._own_id_space) and self._id_space(iri) not in ("", self._own_id_space)

    @cached_property
    def _own_id_space(self) -> str:
        """Such as "iao" for obo/iao.owl, if it has terms such as obo/IAO_0000030; else empty."""
        name = re.split(r"[./]", self._iri.removeprefix(self._namespace))[0].casefold()
        is_used = name and ":" not in name and any(self._id_space(iri) == name for iri in self._terms)
        return name if is_used else ""

    def _id_space(self, iri: str) -> str:
        match = _ID_SPACE.fullmatch(iri.removeprefix(self._namespace))
        return match[1].casefold() if match else ""
