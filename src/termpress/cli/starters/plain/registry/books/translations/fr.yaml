# One file is all that a language needs. These sample labels are model-translated.
Book:
  label: Livre
  translated_from:
    label: 909cb811
title:
  label: a pour titre
  translated_from:
    label: 4c0ac9ce
coverTitle:
  label: a pour titre de couverture
  translated_from:
    label: 907a67be
binding:
  label: a pour reliure
  translated_from:
    label: fdc22cb7
