1:
  label: Name area
  summary: What a pot is called, and who made it.
  guidance: Begin with the [name](pot:name).
