kind: concepts
prefix: isbdmus
namespace: http://iflastandards.info/ns/isbdm/values/1262/
language: en
title: ISBDM Unitary Structure value vocabulary
summary: Whether a resource is one unit or several.
publisher: IFLA
license: https://creativecommons.org/licenses/by/4.0/
credit: From ISBD for Manifestation, IFLA (Gordon Dunsire and Mirna Willer, editors), CC BY 4.0. Based on RDA Mode of Issuance, © 2020 ALA, CFLA and CILIP, CC BY 4.0. IFLA's page gives the values no identifiers, so these are this registry's. The summary is model-written.
statements: {rdfs:seeAlso: {iri: "isbdm:P1262"}}

upstream:
  url: https://www.iflastandards.info/ISBDM/docs/ves/1262.html
  pages:
    content: main .col-md-7
    terms: .row:has(> .vesValue)
    fields: {label: .vesValue, definition: .col-5, scope_note: .col-4}
    about:
      title: h3
      description: h3 + .guid > p:first-child
      note: .guid > p:not(h3 + .guid > :first-child)
      source: .guid .linkOutline
    ignore: .vesHeader
