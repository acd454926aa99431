# Area 2: Edition area.

P1160:
  label: has edition area
  name: hasEditionArea
  summary: Everything about the edition as one punctuated string, as in "2nd ed. / revised by Sir Ernest Gowers".
  domain: C2001
  range: C2005
  status: published
  area: 2
  section: 2
  see_also: [P1008, P1010, P1011]
  guidance: |
    Use this for the whole of Area 2 as one string. When there is nothing but an [edition statement](isbd:P1008), the two properties have the same value. Leave out the full stop and dash that separate one area from the next.
  stipulations:
    - text: Put ` / ` before a credit, ` = ` before a parallel statement and a comma before an additional edition statement. (ISBD 2 B, 2 C, 2 E)
      examples:
        - values:
            P1160: 2nd ed. / revised by Sir Ernest Gowers
        - values:
            P1160: 3rd ed., reprinted with corrections

P1008:
  label: has edition statement
  name: hasEditionStatement
  summary: The words that tell this version from others, as in "3rd ed." or "Large print edition".
  domain: C2001
  status: published
  area: 2
  section: 2.1
  see_also: [P1009, P1010, P1011]
  guidance: |
    Readers rely on this element to know whether they have the current version, or the one that was cited. Take it from the resource, in the resource's language. Numbers become arabic numerals and words may be abbreviated, as in "2nd ed.", but an early book's wording is copied exactly.
  stipulations:
    - text: Record wording that marks a distinct version, whether or not it has a number or the word "edition". The numbering of a serial and the format of printed music go in Area 3, even if they use that word. (ISBD 2.1.1, 2.1.4.1)
      examples:
        - values:
            P1008: Revised and enlarged edition
        - values:
            P1008: Version 3.1
    - text: Wording that only counts printings is no edition statement, even if it uses the word for "edition". In an early book, though, an unchanged impression is recorded in this area. (ISBD 2.1.1)
    - text: Put a further phrase that refines the edition in an [additional edition statement](isbd:P1011). (ISBD 2.4.1)
      examples:
        - values:
            P1008: 3rd ed.
            P1011: reprinted with corrections

P1009:
  label: has parallel edition statement
  name: hasParallelEditionStatement
  summary: The edition wording again in another language or script, such as "2e éd." beside "2nd ed.".
  domain: C2001
  status: published
  area: 2
  section: 2.2

P1010:
  label: has statement of responsibility relating to edition
  name: hasStatementOfResponsibilityRelatingToEdition
  summary: The credit to someone who worked on this edition only, as in "revised by Sir Ernest Gowers".
  domain: C2001
  status: published
  area: 2
  section: 2.3
  see_also: [P1007, P1008, P1142]
  guidance: |
    Use this for a reviser, editor or other contributor whose work belongs to this edition and not to all of them. A display puts it after the [edition statement](isbd:P1008), following ` / `.
  stipulations:
    - text: Keep the original author in Area 1, and give the reviser here. (ISBD 2.3.2)
      examples:
        - values:
            P1004: A dictionary of modern English usage
            P1007: by H.W. Fowler
            P1008: 2nd ed.
            P1010: revised by Sir Ernest Gowers
    - text: A credit that applies to every edition, or that does not clearly apply to just some, is a [statement of responsibility relating to title](isbd:P1007). (ISBD 2.3.3)

P1142:
  label: has parallel statement of responsibility relating to edition
  name: hasParallelStatementOfResponsibilityRelatingToEdition
  summary: The credit for this edition again in another language, such as "revue par l'auteur" beside "revised by the author".
  domain: C2001
  status: published
  area: 2
  section: 2.3.4

P1011:
  label: has additional edition statement
  name: hasAdditionalEditionStatement
  summary: 'A second edition phrase that refines the first: "reprinted with corrections" after "3rd ed.".'
  domain: C2001
  status: published
  area: 2
  section: 2.4

P1143:
  label: has parallel additional edition statement
  name: hasParallelAdditionalEditionStatement
  summary: The second edition phrase again in another language, such as "réimpression corrigée" beside "corrected reprint".
  domain: C2001
  status: published
  area: 2
  section: 2.4.4

P1059:
  label: has statement of responsibility relating to an additional edition statement
  name: hasStatementOfResponsibilityRelatingToAnAdditionalEditionStatement
  summary: 'The credit for a revision within an edition: "with a new preface by the author" after "2nd ed., reissued".'
  domain: C2001
  status: published
  area: 2
  section: 2.5

P1058:
  label: has parallel statement of responsibility relating to an additional edition statement
  name: hasParallelStatementOfResponsibilityRelatingToAnAdditionalEditionStatement
  summary: The credit for a revision within an edition, repeated in another language, as in "avec une nouvelle préface de l'auteur".
  domain: C2001
  status: published
  area: 2
  section: 2.5.2
