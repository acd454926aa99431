# ISBD Content Qualification of Sensory Specification.

T1001:
  label: aural
  summary: Meant to be listened to, like an audiobook or a recording of birdsong.
  status: published

T1002:
  label: gustatory
  summary: Meant to be tasted, like the samples in a flavour-training kit.
  status: published

T1003:
  label: olfactory
  summary: Meant to be smelled, like a scratch-and-sniff card or a set of perfume samples.
  status: published

T1004:
  label: tactile
  summary: Meant to be felt with the fingers, like braille or a raised-line map.
  status: published

T1005:
  label: visual
  summary: Meant to be looked at, like ordinary print, a photograph or a score.
  status: published
