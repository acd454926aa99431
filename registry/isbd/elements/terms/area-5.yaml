# Area 5: Material description area.

P1163:
  label: has material description area
  name: hasMaterialDescriptionArea
  domain: C2001
  range: C2008
  status: published
  area: 5

P1022:
  label: has specific material designation and extent
  name: hasSpecificMaterialDesignationAndExtent
  domain: C2001
  range: C2015
  status: published
  area: 5

P1053:
  label: has extent
  name: hasExtent
  domain: C2001
  status: published
  area: 5
  section: 5.1

P1146:
  label: has specific material designation
  name: hasSpecificMaterialDesignation
  domain: C2001
  status: published
  area: 5
  section: 5.1.2

P1054:
  label: has pagination
  name: hasPagination
  domain: C2001
  status: published
  area: 5
  section: 5.1.4

P1055:
  label: has playing time
  name: hasPlayingTime
  domain: C2001
  status: published
  area: 5
  section: 5.1.5

P1023:
  label: has other physical details
  name: hasOtherPhysicalDetails
  domain: C2001
  status: published
  area: 5

P1056:
  label: has composition of material
  name: hasCompositionOfMaterial
  domain: C2001
  status: published
  area: 5
  section: 5.2.2

P1057:
  label: has presence of illustrations
  name: hasPresenceOfIllustrations
  domain: C2001
  status: published
  area: 5
  section: 5.2.3

P1060:
  label: has presence of colour
  name: hasPresenceOfColour
  domain: C2001
  status: published
  area: 5
  section: 5.2.4

P1061:
  label: has reduction ratio
  name: hasReductionRatio
  domain: C2001
  status: published
  area: 5
  section: 5.2.5

P1062:
  label: has presence or absence of sound
  name: hasPresenceOrAbsenceOfSound
  domain: C2001
  status: published
  area: 5
  section: 5.2.6

P1063:
  label: has frame alignment
  name: hasFrameAlignment
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.1

P1126:
  label: has process or method of reproduction of still image
  name: hasProcessOrMethodOfReproductionOfStillImage
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.2

P1127:
  label: has playing speed
  name: hasPlayingSpeed
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.3

P1128:
  label: has recording method
  name: hasRecordingMethod
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.4

P1129:
  label: has groove direction
  name: hasGrooveDirection
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.5

P1130:
  label: has groove size
  name: hasGrooveSize
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.6

P1131:
  label: has number of tape tracks
  name: hasNumberOfTapeTracks
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.7

P1132:
  label: has track configuration
  name: hasTrackConfiguration
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.8

P1133:
  label: has number of sound channels
  name: hasNumberOfSoundChannels
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.9

P1134:
  label: has equalization
  name: hasEqualization
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.10

P1135:
  label: has noise reduction
  name: hasNoiseReduction
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.11

P1024:
  label: has dimensions
  name: hasDimensions
  domain: C2001
  status: published
  area: 5
  section: 5.3

P1122:
  label: has bibliographic format of older monographic resource
  name: hasBibliographicFormatOfOlderMonographicResource
  domain: C2001
  status: published
  area: 5
  section: 5.3.2

P1025:
  label: has accompanying material statement
  name: hasAccompanyingMaterialStatement
  domain: C2001
  status: published
  area: 5
  section: 5.4
