# ISBD Content Qualification of Type.

T1001:
  label: cartographic
  summary: Marks a map, atlas, globe or other depiction of the Earth or the heavens.
  status: published

T1002:
  label: notated
  summary: Marks music or movement that is written down in symbols, such as a score or a dance in Labanotation.
  status: published

T1003:
  label: performed
  summary: Marks music or movement captured as it was played or danced, such as a concert recording.
  status: published
