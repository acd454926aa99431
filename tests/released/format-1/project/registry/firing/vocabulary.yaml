kind: elements
prefix: fire
namespace: https://example.org/ns/firing/
title: Firing elements
upstream:
  url: https://example.org/docs/
  pages:
    content: article
    fields:
      label: h1
      definition: .meaning
      range: .range
      stipulations: .rule
    names: {Text: rdfs:Literal}
    examples: {box: aside, property: dt, value: dd}
    ignore: button
