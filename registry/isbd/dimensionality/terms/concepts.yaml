# ISBD Content Qualification of Dimensionality.

T1001:
  label: 2-dimensional
  summary: Marks an image that is seen as flat, such as a drawing, a sheet map or an ordinary film.
  status: published

T1002:
  label: 3-dimensional
  summary: Marks an image that is seen as having depth, such as a stereo photograph or a 3D film.
  status: published
