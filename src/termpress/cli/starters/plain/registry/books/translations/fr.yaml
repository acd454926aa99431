# One file is all that a language needs. These sample labels are model-translated.
Book:
  label: Livre
title:
  label: a pour titre
coverTitle:
  label: a pour titre de couverture
binding:
  label: a pour reliure
