# One entry for each Turtle file in this folder. Summaries and notes are model-written.

example-1a:
  title: El alcalde de Zalamea
  summary: A Spanish play described element by element, with concepts for Area 0.
  credit: Adapted from Example 1a of Guidelines for Use of ISBD as Linked Data (ISBD Linked Data Study Group, © 2016 IFLA), after a record of the Biblioteca Nacional de España.
  source: http://datos.bne.es/edicion/a5181536.html
  license: https://creativecommons.org/licenses/by/4.0/
  note: Line breaks inside IRIs are closed up, and the labels of the Area 0 concepts are left to their vocabularies. The series is named twice, in different forms, as it is in the guidelines.

example-1b:
  title: El alcalde de Zalamea
  summary: The same book described mostly by whole areas, each one a punctuated string.
  credit: Adapted from Example 1b of Guidelines for Use of ISBD as Linked Data (ISBD Linked Data Study Group, © 2016 IFLA), after a record of the Biblioteca Nacional de España.
  source: http://datos.bne.es/edicion/a5181536.html
  license: https://creativecommons.org/licenses/by/4.0/
  note: The guidelines print the height as "9 cm", corrected here to "19 cm". The credit to the editor is moved from Area 1 to Area 2, where Example 1a has it, and the language tags of Area 0 are moved outside the quotation marks.

example-1c:
  title: El alcalde de Zalamea
  summary: The same book again, element by element, with the unconstrained properties.
  credit: Adapted from Example 1c of Guidelines for Use of ISBD as Linked Data (ISBD Linked Data Study Group, © 2016 IFLA), after a record of the Biblioteca Nacional de España.
  source: http://datos.bne.es/edicion/a5181536.html
  license: https://creativecommons.org/licenses/by/4.0/
  note: Line breaks inside IRIs are closed up, and the labels of the Area 0 concepts are left to their vocabularies. The series is named twice, in different forms, as it is in the guidelines.

example-2:
  title: Fidelio
  summary: A French score of 1826 in an Italian catalogue, with a music format statement, a printer and a plate number.
  credit: Adapted from Example 2 of Guidelines for Use of ISBD as Linked Data (ISBD Linked Data Study Group, © 2016 IFLA), after a record of the Servizio Bibliotecario Nazionale (Italy).
  source: http://id.sbn.it/bid/MUS0251840
  license: https://creativecommons.org/licenses/by/4.0/
  note: Line breaks inside IRIs and strings are closed up. Each Area 0 statement, printed twice in the guidelines, is given once, and the labels of the concepts are left to their vocabularies.

example-3a:
  title: Antropología metafísica
  summary: A book catalogued before Area 0 existed, with a subseries, a legal deposit number and an ISBN.
  credit: Adapted from Example 3a of Guidelines for Use of ISBD as Linked Data (ISBD Linked Data Study Group, © 2016 IFLA), after a record of the Biblioteca Nacional de España.
  source: http://datos.bne.es/edicion/bimo0001497915.html
  license: https://creativecommons.org/licenses/by/4.0/
  note: The guidelines give the general material designation, "[Texto impreso]", as a content form and media type statement (P1185), whose pattern it does not follow. Here it keeps its wording under a local property, and the three Area 0 concepts that say the same are added.

example-3b:
  title: Antropología metafísica
  summary: The same book with ISBD, Dublin Core and unconstrained RDA properties side by side.
  credit: Adapted from Example 3b of Guidelines for Use of ISBD as Linked Data (ISBD Linked Data Study Group, © 2016 IFLA), after a record of the Biblioteca Nacional de España.
  source: http://datos.bne.es/edicion/bimo0001497915.html
  license: https://creativecommons.org/licenses/by/4.0/
  note: The misprint rdau:60050 is corrected to rdau:P60050, and the labels of the RDA concepts are left to their vocabularies. The guidelines give the general material designation, "[Texto impreso]", as a content form and media type statement (P1185), whose pattern it does not follow. Here it keeps its wording under a local property, and the three Area 0 concepts that say the same are added.

example-4:
  title: "ISBD: International Standard Bibliographic Description"
  summary: The standard itself in a French catalogue, with its imprint given as elements, as a statement and as a whole area.
  credit: Adapted from Example 4 of Guidelines for Use of ISBD as Linked Data (ISBD Linked Data Study Group, © 2016 IFLA), after a record of Sudoc (France).
  source: http://www.sudoc.fr/155268449
  license: https://creativecommons.org/licenses/by/4.0/
  note: A line break inside a string is closed up. The guidelines give the general material designation, "Texte imprimé", as a content form and media type statement (P1185), whose pattern it does not follow. Here it keeps its wording under a local property, and the three Area 0 concepts that say the same are added. The second ISBN has a wrong check digit, and is kept as printed.

example-5:
  title: François Mauriac
  summary: A bilingual book from two publishers, with parallel elements and a local property that keeps each place with its publisher.
  credit: Adapted from Example 5 of Guidelines for Use of ISBD as Linked Data (ISBD Linked Data Study Group, © 2016 IFLA), after a record of the Bibliothèque nationale de France.
  source: http://catalogue.bnf.fr/ark:/12148/cb358028275.public
  license: https://creativecommons.org/licenses/by/4.0/
  note: 'Line breaks inside strings are closed up. The guidelines give the general material designation, "Texte imprimé", as a content form and media type statement (P1185), whose pattern it does not follow. Here it keeps its wording under a local property, and the three Area 0 concepts that say the same are added. Two strings are kept as printed: Area 1 still has the old designation in brackets, and the local statements have a semicolon before the publisher where ISBD would put a colon.'
