Pot:
  type: class
  label: Pot

NameStatement:
  type: class
  label: Name statement
  subclass_of: rdfs:Datatype

nameStatement:
  label: has name statement
  domain: Pot
  range: NameStatement
  area: 1

name:
  label: has name
  definition: Relates a pot to what it is called.
  domain: Pot
  area: 1
  section: 1.10
  lexical_alias: https://example.org/ns/pots/hasName.en
  guidance: Copy the name from the foot.
  stipulations:
    - text: Keep its capitals.
      examples:
        - values: {name: Moon Jar}
          note: As it is stamped.
  statements:
    dct:issued: {text: "2026-01-31", datatype: xsd:date}
    dct:source: {statements: {rdfs:label: {text: Werkbuch, language: de}}}

potter:
  label: has potter
  alt_label: [has maker, has thrower]
  domain: Pot
  area: 1

glaze:
  label: has glaze
  domain: Pot
  value_vocabulary: glaze

title:
  label: has title
  status: deprecated
  replaced_by: name
