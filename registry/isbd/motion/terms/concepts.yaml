# ISBD Content Qualification of Motion.

T1001:
  label: moving
  status: published

T1002:
  label: still
  status: published
