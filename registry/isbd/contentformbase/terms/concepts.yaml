# ISBD Content Form Qualified Base.

T1001:
  label: music (performed)
  broad_match: isbdcf:T1004
  status: published

T1002:
  label: image (moving ; 2-dimensional)
  broad_match: isbdcf:T1002
  status: published

T1003:
  label: image (moving ; 3-dimensional)
  broad_match: isbdcf:T1002
  status: published

T1004:
  label: image (still ; 2-dimensional ; visual)
  broad_match: isbdcf:T1002
  status: published

T1005:
  label: image (still ; 3-dimensional)
  broad_match: isbdcf:T1002
  status: published

T1006:
  label: text (visual)
  broad_match: isbdcf:T1009
  status: published

T1007:
  label: music (notated)
  broad_match: isbdcf:T1004
  status: published

T1008:
  label: movement (notated)
  broad_match: isbdcf:T1003
  status: published

T1009:
  label: image (still ; 2-dimensional ; tactile)
  broad_match: isbdcf:T1002
  status: published

T1010:
  label: object (tactile)
  broad_match: isbdcf:T1005
  status: published

T1011:
  label: text (tactile)
  broad_match: isbdcf:T1009
  status: published

T1012:
  label: music (notated ; tactile)
  broad_match: isbdcf:T1004
  status: published

T1013:
  label: movement (notated ; tactile)
  broad_match: isbdcf:T1003
  status: published
