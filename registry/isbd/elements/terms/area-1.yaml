# Area 1: Title and statement of responsibility area.

P1159:
  label: has title and statement of responsibility area
  name: hasTitleAndStatementOfResponsibilityArea
  summary: Titles and credits together as one punctuated string, as in "Emma / Jane Austen".
  domain: C2001
  range: C2004
  status: published
  area: 1
  section: 1
  see_also: [P1004, P1005, P1006, P1007]
  guidance: |
    Use this for the whole of Area 1 as one string, punctuation included. It suits data that was never split into elements, and it preserves an order that separate triples lose, such as which subtitle goes with which language. Add the [title proper](isbd:P1004) on its own as well if you can, for searching and sorting.

    When there are several works with no overall title, you can instead give each a node of its own, with its title, subtitle and credit in the unconstrained properties.
  stipulations:
    - text: Put a space on both sides of each `=`, `:`, `/` and `;` that separates elements. (ISBD A.3.2.1)
      examples:
        - values:
            P1159: "Middlemarch : a study of provincial life / by George Eliot"
    - text: When title and credit are both repeated in another language, finish one language before starting the next. (ISBD 1.4.5.10.1)
      examples:
        - values:
            P1159: Canada year book / Statistics Canada = Annuaire du Canada / Statistique Canada

P1012:
  label: has title
  name: hasTitle
  summary: Any name that the resource or a work in it goes by; use it when you cannot tell which kind of title you have.
  domain: C2001
  status: published
  area: 1
  section: None. The list of elements in A.3.1 has it only as the heading over the kinds of title.

P1170:
  label: has title statement
  name: hasTitleStatement
  summary: The title slot of Area 1 as one value, whether it holds a simple title, a title with sections or the titles of several works.
  domain: C2001
  status: published
  area: 1
  section: 1.1

P1004:
  label: has title proper
  name: hasTitleProper
  summary: The main name of the resource, copied as it appears and without the subtitle, as in "Pride and prejudice".
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.1
  see_also: [P1005, P1006, P1171, P1068]
  guidance: |
    This is the title by which the resource is cited and listed. Take it from the title page, or from whatever does that job, such as a disc label or title screen. A subtitle goes in [other title information](isbd:P1006), and the title in a second language in [parallel title](isbd:P1005).

    A volume of several works with no overall title takes the title of the work that predominates. If none does, give the title of each work instead, as [by the same author](isbd:P1117) or [by different authors](isbd:P1118).
  stipulations:
    - text: Keep the wording and spelling of the source, including an opening article. Capitals and punctuation may be adjusted. In a serial or integrating resource, correct an obvious misprint and quote it in a note. (ISBD 1.1.5.1, A.8)
      examples:
        - values:
            P1004: The old man and the sea
          note: The title page has it all in capitals.
    - text: Treat an alternative title, introduced by "or", as part of the title proper. (ISBD 1.1.3.4)
      examples:
        - values:
            P1004: Frankenstein, or, The modern Prometheus
    - text: Keep an author's name in the title when it is an integral part of the wording. The credits of a film or video are left out even then. (ISBD 1.1.3.6)
      examples:
        - values:
            P1004: The complete works of William Shakespeare
    - text: If the resource has neither a title nor displayed text to serve as one, devise a short title, put it in square brackets, and say so in a note. (ISBD 1.1.4.5)
      examples:
        - values:
            P1004: "[View of a harbour at dusk]"
            P1068: Title supplied by cataloguer

P1171:
  label: has compound title of title proper
  name: hasCompoundTitleOfTitleProper
  summary: A main title made of a shared name and a section, as in "Physical review. D, Particles and fields".
  domain: C2001
  range: C2021
  status: published
  area: 1
  section: 1.1.3.7

P1137:
  label: has common title of title proper
  name: hasCommonTitleOfTitleProper
  summary: 'The part of a title that all its sections share: "Physical review" in "Physical review. D, Particles and fields".'
  domain: C2001
  status: published
  area: 1
  section: 1.1.3.7

P1139:
  label: has dependent title designation of title proper
  name: hasDependentTitleDesignationOfTitleProper
  summary: 'The letter or number that marks one section: "D" in "Physical review. D, Particles and fields".'
  domain: C2001
  status: published
  area: 1
  section: 1.1.3.7

P1138:
  label: has dependent title of title proper
  name: hasDependentTitleOfTitleProper
  summary: 'A section name that cannot stand alone: "Particles and fields" in "Physical review. D, Particles and fields".'
  domain: C2001
  status: published
  area: 1
  section: 1.1.3.7

P1117:
  label: has title of individual work by same author
  name: hasTitleOfIndividualWorkBySameAuthor
  summary: 'One of several titles in a volume with one author and no overall title: "Persuasion" in "Northanger Abbey ; Persuasion / Jane Austen".'
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.1.5.2

P1118:
  label: has title of individual work by different author
  name: hasTitleOfIndividualWorkByDifferentAuthor
  summary: One of several titles in a volume with no overall title, each anonymous or with its own author, such as "Dracula" issued with "Frankenstein".
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.4.5.11.2

P1172:
  label: has parallel title statement
  name: hasParallelTitleStatement
  summary: The slot in Area 1 for the title in another language, whether that title is simple or has sections.
  domain: C2001
  status: published
  area: 1
  section: 1.2

P1005:
  label: has parallel title
  name: hasParallelTitle
  summary: 'The title again in another language or script, printed as its equal: "The little prince" beside "Le petit prince".'
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.2
  see_also: [P1004, P1140, P1086, P1096]
  guidance: |
    Bilingual editions and official publications often print their title in two or more languages. One becomes the [title proper](isbd:P1004), and each of the others may be given as a parallel title, displayed after ` = `. It may be spelt exactly like the title proper, as when the title is a person's name.
  stipulations:
    - text: Give a parallel title if it helps to identify the resource or matters to your users. Give each as a separate value, in the order that the typography of the source suggests, or else in the order printed. (ISBD 1.2.2, 1.2.5.2)
      examples:
        - values:
            P1004: Annual report
            P1005: [Rapport annuel, Jahresbericht]
    - text: Do not make a translation of your own. An original title in another language may be a parallel title if it stands by itself on the preferred source. If it is found only elsewhere, it belongs in a [note on translations](isbd:P1096). (ISBD 1.2.1, 1.2.4)
      examples:
        - values:
            P1004: The trial
            P1096: "Translation of: Der Process"

P1181:
  label: has compound title of parallel title
  name: hasCompoundTitleOfParallelTitle
  summary: A title with sections, repeated whole in another language, as in "Journal officiel de l'Union européenne. L, Législation".
  domain: C2001
  range: C2025
  status: published
  area: 1
  section: 1.2.5.5

P1182:
  label: has common title of parallel title
  name: hasCommonTitleOfParallelTitle
  summary: 'The shared part of a sectioned title in its other language: "Journal officiel de l''Union européenne" before "L, Législation".'
  domain: C2001
  status: published
  area: 1
  section: 1.2.5.5

P1184:
  label: has dependent title designation of parallel title
  name: hasDependentTitleDesignationOfParallelTitle
  summary: The section's letter or number as given with the other-language title, such as "Partie 2" for "Part 2".
  domain: C2001
  status: published
  area: 1
  section: 1.2.5.5

P1183:
  label: has dependent title of parallel title
  name: hasDependentTitleOfParallelTitle
  summary: 'The section name in the other language: "Législation" in "Journal officiel de l''Union européenne. L, Législation".'
  domain: C2001
  status: published
  area: 1
  section: 1.2.5.5

P1006:
  label: has other title information
  name: hasOtherTitleInformation
  summary: 'A subtitle or other wording that explains the title: "a study of provincial life" after "Middlemarch".'
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.3
  see_also: [P1004, P1140]
  guidance: |
    This is usually the subtitle, but it covers any wording that goes with the title to explain its subject, form or occasion. A display puts ` : ` before it; leave the colon out of the value.
  stipulations:
    - text: Give it if it helps to identify the resource or matters to your users. Copy the wording as it appears, with no opening capital unless the language calls for one. (ISBD 1.3, 1.3.4.2, A.7)
      examples:
        - values:
            P1004: Middlemarch
            P1006: a study of provincial life
    - text: Give each distinct phrase as a separate value, in the order that the typography suggests, or else in the order printed. Phrases that the source joins with a linking word make one value. (ISBD 1.3.4.4, 1 C)
      examples:
        - values:
            P1004: Coastal erosion
            P1006: [causes and remedies, proceedings of a conference]
    - text: When the preferred source has the title both as initials and in full, give the form not chosen as title proper here. For a serial or integrating resource, the full form is always the title proper. (ISBD 1.3.3.1, 1.1.4.1.1)
      examples:
        - values:
            P1004: SPSS
            P1006: statistical package for the social sciences

P1140:
  label: has parallel other title information
  name: hasParallelOtherTitleInformation
  summary: The subtitle again in another language or script, such as "a novel" printed beside "roman".
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.3.4.7
  see_also: [P1006, P1005]
  guidance: |
    Use this when the subtitle is printed in a second language or script as well. A display keeps each language together, so it normally follows its [parallel title](isbd:P1005) after ` : `.
  stipulations:
    - text: Give the subtitle that matches the title proper as [other title information](isbd:P1006), and its equivalent here. (ISBD 1.3.4.7.1)
      examples:
        - values:
            P1004: Bridges
            P1006: a history
            P1005: Ponts
            P1140: une histoire
    - text: You may use it even when the title itself appears only once. A display then puts ` = ` between the two subtitles. (ISBD 1.3.4.7.4)
      examples:
        - values:
            P1004: Berlin
            P1006: Stadtplan
            P1140: city map

P1007:
  label: has statement of responsibility relating to title
  name: hasStatementOfResponsibilityRelatingToTitle
  summary: The credit to authors, translators, composers and the like, in the resource's own words, as in "by Charles Dickens".
  domain: C2001
  status: published
  area: 1
  section: 1.4
  see_also: [P1141, P1010, P1087]
  guidance: |
    Copy the credit as the resource words it, with phrases such as "by" or "translated by". The value is a quotation and not a heading: do not invert the name, add dates or replace it with an IRI. A display puts ` / ` before the first statement and ` ; ` before each later one.
  stipulations:
    - text: Keep people in one statement when they have the same role, or when a conjunction joins their names. (ISBD 1.4.4.1)
      examples:
        - values:
            P1004: The C programming language
            P1007: Brian W. Kernighan, Dennis M. Ritchie
    - text: Make a separate statement for each role that no conjunction joins to another. Follow the typography of the source, or else its sequence. Only those with principal responsibility must be given. (ISBD 1.4.4.2, 1.4.5.9, 1.4.1)
      examples:
        - values:
            P1004: The Odyssey
            P1007: [Homer, translated by Emily Wilson]
    - text: If the resource has no such statement, do not make one up. What you know from elsewhere may go in a [note](isbd:P1087). (ISBD 1.4.1, 1.4.5.2)
      examples:
        - values:
            P1004: Waverley
            P1087: Published anonymously; by Walter Scott

P1141:
  label: has parallel statement of responsibility relating to title
  name: hasParallelStatementOfResponsibilityRelatingToTitle
  summary: The same credit again in another language or script, such as "Statistique Canada" beside "Statistics Canada".
  domain: C2001
  status: published
  area: 1
  section: 1.4.5.10
  see_also: [P1007, P1005]
  guidance: |
    Use this when the same credit is printed again in another language or script. A credit to somebody else, such as the translator of a bilingual edition, is a further [statement of responsibility](isbd:P1007), whatever its language.
  stipulations:
    - text: Give the credit in the language of the title proper as the statement of responsibility. Its equivalents may be given here. (ISBD 1.4.5.10.1, 1.4.5.10.4)
      examples:
        - values:
            P1004: Canada year book
            P1007: Statistics Canada
            P1005: Annuaire du Canada
            P1141: Statistique Canada
