# ISBD Content Form Qualified Base.

T1001:
  label: music (performed)
  summary: Music that you listen to rather than read, such as an album or a recorded concert.
  broad_match: isbdcf:T1004
  status: published

T1002:
  label: image (moving ; 2-dimensional)
  summary: An ordinary film, television programme or video, seen flat on a screen.
  broad_match: isbdcf:T1002
  status: published

T1003:
  label: image (moving ; 3-dimensional)
  summary: A film or animation that gives an impression of depth, such as one watched through 3D glasses.
  broad_match: isbdcf:T1002
  status: published

T1004:
  label: image (still ; 2-dimensional ; visual)
  summary: A flat picture to look at, such as a photograph, a poster or a drawing.
  broad_match: isbdcf:T1002
  status: published

T1005:
  label: image (still ; 3-dimensional)
  summary: A motionless picture with depth, such as a stereo card or a hologram.
  broad_match: isbdcf:T1002
  status: published

T1006:
  label: text (visual)
  summary: Ordinary writing read by eye, on paper or on a screen; most books are this.
  broad_match: isbdcf:T1009
  status: published

T1007:
  label: music (notated)
  summary: Sheet music read by eye, such as a score or a set of orchestral parts.
  broad_match: isbdcf:T1004
  status: published

T1008:
  label: movement (notated)
  summary: A dance or stage action written down in symbols to be read by eye, as in Labanotation.
  broad_match: isbdcf:T1003
  status: published

T1009:
  label: image (still ; 2-dimensional ; tactile)
  summary: A picture or diagram with raised lines and textures, for reading with the fingers.
  broad_match: isbdcf:T1002
  status: published

T1010:
  label: object (tactile)
  summary: A solid thing made to be explored by hand, such as a model of a building for blind visitors.
  broad_match: isbdcf:T1005
  status: published

T1011:
  label: text (tactile)
  summary: Writing read with the fingers, such as a book in braille or Moon type.
  broad_match: isbdcf:T1009
  status: published

T1012:
  label: music (notated ; tactile)
  summary: A score read with the fingers, such as one in braille music notation.
  broad_match: isbdcf:T1004
  status: published

T1013:
  label: movement (notated ; tactile)
  summary: A dance or stage action written down in raised symbols, for reading with the fingers.
  broad_match: isbdcf:T1003
  status: published
