kind: concepts
prefix: isbdmea
namespace: http://iflastandards.info/ns/isbdm/values/1278/
language: en
title: ISBDM Extent of Aggregated Content value vocabulary
summary: Words for counting the pieces of content that a resource brings together.
publisher: IFLA
license: https://creativecommons.org/licenses/by/4.0/
credit: From ISBD for Manifestation, IFLA (Gordon Dunsire and Mirna Willer, editors), CC BY 4.0. IFLA's page gives the values no identifiers, so these are this registry's. The summary is model-written.
statements: {rdfs:seeAlso: {iri: "isbdm:P1278"}}

upstream:
  url: https://www.iflastandards.info/ISBDM/docs/ves/1278.html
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
