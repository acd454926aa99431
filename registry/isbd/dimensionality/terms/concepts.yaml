# ISBD Content Qualification of Dimensionality.

T1001:
  label: 2-dimensional
  status: published

T1002:
  label: 3-dimensional
  status: published
