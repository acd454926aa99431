kind: concepts
prefix: isbdmmt
namespace: http://iflastandards.info/ns/isbdm/values/1218/
language: en
title: ISBDM Media Type value vocabulary
summary: The broad kinds of equipment needed to use a resource.
publisher: IFLA
license: https://creativecommons.org/licenses/by/4.0/
credit: From ISBD for Manifestation, IFLA (Gordon Dunsire and Mirna Willer, editors), CC BY 4.0. Based on RDA Media Type, © 2020 ALA, CFLA and CILIP, CC BY 4.0. IFLA's page gives the values no identifiers, so these are this registry's. The summary is model-written.
statements: {rdfs:seeAlso: {iri: "isbdm:P1218"}}

upstream:
  url: https://www.iflastandards.info/ISBDM/docs/ves/1218.html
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
