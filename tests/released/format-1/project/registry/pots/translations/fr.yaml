(vocabulary):
  title: Éléments de poterie

(area 1):
  label: Zone du nom

Pot:
  label: Poterie

name:
  label: a pour nom
  translated_from:
    label: fc704e9b
