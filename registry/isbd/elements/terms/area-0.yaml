# Area 0: Content form and media type area.

P1158:
  label: has content form and media type area
  name: hasContentFormAndMediaTypeArea
  domain: C2001
  range: C2003
  status: published
  area: 0

P1185:
  label: has content form and media type statement
  name: hasContentFormAndMediaTypeStatement
  domain: C2001
  range: C2026
  status: published
  area: 0

P1001:
  label: has content form
  name: hasContentForm
  domain: C2001
  status: published
  area: 0
  section: 0.1
  value_vocabulary: [isbdcf]

P1002:
  label: has content qualification
  name: hasContentQualification
  domain: C2001
  status: published
  area: 0
  section: 0.1.1
  value_vocabulary: [isbdcqt, isbdcqm, isbdcqd, isbdcqss]

P1003:
  label: has media type
  name: hasMediaType
  domain: C2001
  status: published
  area: 0
  section: 0.2
  value_vocabulary: [isbdmt]
