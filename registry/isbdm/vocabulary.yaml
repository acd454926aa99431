kind: elements
prefix: isbdm
namespace: http://iflastandards.info/ns/isbdm/elements/
aliases: [https://www.iflastandards.info/ISBDM/elements/]
language: en
title: ISBD for Manifestation elements
summary: ISBD rebuilt on the IFLA Library Reference Model, with statements, notes, attributes and relationships for describing a manifestation.
publisher: IFLA
homepage: https://www.iflastandards.info/ISBDM/
license: https://creativecommons.org/licenses/by/4.0/
credit: From ISBD for Manifestation, IFLA (Gordon Dunsire and Mirna Willer, editors), CC BY 4.0. The entities that it names as domains and ranges are given as IFLA LRM's classes. Summaries are model-written for this registry.

upstream:
  url: https://www.iflastandards.info/ISBDM/
  pages:
    content: main .col-md-7
    fields:
      label: h3
      note: h3 + div > [title]
      definition: .elref:-soup-contains("Definition") + .eltext
      scope_note: .elref:-soup-contains("Scope note") + .eltext
      domain: .elref:-soup-contains("Domain") + .eltext
      range: .elref:-soup-contains("Range") + .eltext
      subproperty_of: .elref:-soup-contains("super-type") + .eltext
      inverse_of: .elref:-soup-contains("Inverse") + .eltext
      guidance: .guid, .seeAlso, .seeAlsoAdd
      stipulations: .stip
    names:
      Literal: rdfs:Literal
      Work: lrmer:E2
      Expression: lrmer:E3
      Manifestation: lrmer:E4
      Item: lrmer:E5
      Agent: lrmer:E6
      Person: lrmer:E7
      Collective Agent: lrmer:E8
      Nomen: lrmer:E9
      Place: lrmer:E10
      Time-span: lrmer:E11
      # One full example shortens this label, and links it to the title proper.
      has variant title: isbdm:P1245
    examples:
      box: .xamples, .xampleBlockGuid:not(:has(.xamples))
      property: .xampleLabel
      value: .xampleValue
    symbols: .mandatory, .unique
    emphasis: .thatem
    strong: .bolded
    # The site draws its own headings and buttons, and finds sub-types from super-types.
    ignore: >-
      h4:-soup-contains("Element reference", "Additional information", "Stipulations"),
      .linkEx, .elref, .elref:-soup-contains("sub-type") + .eltext
