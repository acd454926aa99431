# Area 8: Resource identifier and terms of availability area.

P1165:
  label: has resource identifier and terms of availability area
  name: hasResourceIdentifierAndTermsOfAvailabilityArea
  summary: 'An identifier with its key title or price as one punctuated string, as in "ISBN 978-0-14-143951-8 (paperback) : GBP 7.99".'
  domain: C2001
  range: C2011
  status: published
  area: 8
  section: 8
  guidance: |
    Repeat this area for each identifier, as a string or as a node with the unconstrained properties. Either way, each [qualification](isbd:P1077) and [price](isbd:P1034) stays with its own number.

P1125:
  label: has resource identifier statement
  name: hasResourceIdentifierStatement
  summary: An identifier together with its explanation, as one string such as "ISBN 978-0-14-143951-8 (paperback)".
  domain: C2001
  range: C2028
  status: published
  area: 8
  section: 8.1

P1032:
  label: has resource identifier
  name: hasResourceIdentifier
  summary: Any number or code that picks out the resource, such as a legal deposit number or a music publisher's plate number.
  domain: C2001
  status: published
  area: 8
  section: 8.1
  see_also: [P1154, P1076, P1077, P1092]
  guidance: |
    This is the general property for identifiers, and the right one for national or publishers' numbers, such as a legal deposit number or the plate number of a score. An ISBN is allowed here, but [has standard identifier](isbd:P1154) says more.
  stipulations:
    - text: Put "Pl. no." before the plate number of printed music, and "Publ. no." before a publisher's number, or their equivalents in your language. (ISBD 8.1.2)
      examples:
        - values:
            P1032: "Pl. no.: 8421"
    - text: Give each identifier as a separate value, starting with that of the resource in hand. For a commercial recording, always give the [label name and catalogue number](isbd:P1076). (ISBD 8, 8.1.4.1)
      examples:
        - values:
            P1004: Revolver
            P1076: Parlophone PCS 7009

P1154:
  label: has standard identifier
  name: hasStandardIdentifier
  summary: A number from an international scheme, with its abbreviation in front, as in "ISBN 978-0-14-143951-8".
  domain: C2001
  subproperty_of: P1032
  status: published
  area: 8
  section: 8.1.2
  see_also: [P1032, P1077, P1030, P1033]
  guidance: |
    Use this for the resource's own ISBN, ISSN or ISMN. The value is text that starts with the name of the scheme, so software must strip the label and hyphens before comparing numbers. The ISSN of a series that the resource belongs to goes in [Area 6](isbd:P1030).
  stipulations:
    - text: Give the usual label, and then the number in the form that its own standard lays down. (ISBD 8.1.2)
      examples:
        - values:
            P1154: ISBN 978-0-14-143951-8
        - values:
            P1154: ISSN 0028-0836
    - text: When numbers differ by binding, volume or publisher, you may say which is which with a [qualification](isbd:P1077). (ISBD 8.1.3)
      examples:
        - values:
            P1154: ISBN 978-0-14-143951-8
            P1077: paperback
    - text: If the printed number is wrong and you know the right one, give that first, qualified as "corrected". Give the wrong one as printed, qualified as "invalid". (ISBD 8.1.3)

P1077:
  label: has qualification to identifier
  name: hasQualificationToIdentifier
  summary: A word or two saying which version an identifier belongs to or that it is wrong, as in "paperback" or "invalid".
  domain: C2001
  status: published
  area: 8
  section: 8.1.3

P1076:
  label: has label name and catalogue number
  name: hasLabelNameAndCatalogueNumber
  summary: The brand under which a recording is sold and its number in that brand's list, as in "Parlophone PCS 7027".
  domain: C2001
  subproperty_of: P1032
  status: published
  area: 8
  section: 8.1.4

P1075:
  label: has fingerprint
  name: hasFingerprint
  summary: A code made of characters from set places in an early book, which tells printings apart where there is no ISBN.
  domain: C2001
  subproperty_of: P1032
  status: published
  area: 8
  section: 8.1.5

P1033:
  label: has key title
  name: hasKeyTitle
  summary: The one-of-a-kind name that a serial is given along with its ISSN, as in "Nature (London)".
  domain: C2001
  status: published
  area: 8
  section: 8.2
  stipulations:
    - text: Give the key title only together with its ISSN, and then even if it is the same as the title proper. (ISBD 8.2)
      examples:
        - values:
            P1154: ISSN 0308-1249
            P1033: Medicos (Nottingham)

P1093:
  label: has terms of availability statement
  name: hasTermsOfAvailabilityStatement
  summary: A price or other terms together with any condition, as one string such as "EUR 20 (members only)".
  domain: C2001
  range: C2027
  status: published
  area: 8
  section: 8.3

P1034:
  label: has terms of availability
  name: hasTermsOfAvailability
  summary: What the resource costs or how else it can be had, as in "EUR 24.90" or "free to schools".
  domain: C2001
  status: published
  area: 8
  section: 8.3
  see_also: [P1150, P1093, P1079]
  guidance: |
    Give the price or terms on which the resource was offered when it was described; nobody expects the record to follow later changes. A display puts it after the identifier, following ` : `. Older records often use a currency sign or abbreviation where a code is now recommended.
  stipulations:
    - text: The three-letter ISO 4217 code of the currency is recommended for a price. (ISBD 8.3.1)
      examples:
        - values:
            P1034: EUR 24.90
    - text: If the resource is not sold, say briefly how it can be had. (ISBD 8.3.1)
      examples:
        - values:
            P1034: free to schools
    - text: Give a condition on the price as a [qualification](isbd:P1150). (ISBD 8.3.2)
      examples:
        - values:
            P1034: GBP 15
            P1150: members only

P1150:
  label: has qualification to terms of availability
  name: hasQualificationToTermsOfAvailability
  summary: 'A condition attached to the price: "members only" in "EUR 20 (members only)".'
  domain: C2001
  status: published
  area: 8
  section: 8.3.2
