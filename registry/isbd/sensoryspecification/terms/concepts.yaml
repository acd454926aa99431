# ISBD Content Qualification of Sensory Specification.

T1001:
  label: aural
  status: published

T1002:
  label: gustatory
  status: published

T1003:
  label: olfactory
  status: published

T1004:
  label: tactile
  status: published

T1005:
  label: visual
  status: published
