# ISBD Media Type.

T1001:
  label: audio
  status: published

T1002:
  label: electronic
  status: published

T1003:
  label: microform
  status: published

T1004:
  label: microscopic
  status: published

T1005:
  label: projected
  status: published

T1006:
  label: stereographic
  status: published

T1007:
  label: video
  status: published

T1008:
  label: multiple media
  status: published

T1009:
  label: other media
  status: published

T1010:
  label: unmediated
  status: published
