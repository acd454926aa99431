# ISBD Content Qualification of Type.

T1001:
  label: cartographic
  status: published

T1002:
  label: notated
  status: published

T1003:
  label: performed
  status: published
