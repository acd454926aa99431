# Area 5: Material description area.

P1163:
  label: has material description area
  name: hasMaterialDescriptionArea
  summary: 'The whole physical description as one punctuated string, as in "320 p. : ill. ; 24 cm".'
  domain: C2001
  range: C2008
  status: published
  area: 5
  section: 5
  see_also: [P1022, P1023, P1024, P1025]
  guidance: |
    Use this for the whole physical description as one string, tagged with the language of the catalogue. Repeat it when a resource has parts of different kinds that are described separately, such as the book and discs of a kit.
  stipulations:
    - text: "Put ` : ` before other physical details, ` ; ` before the dimensions and ` + ` before accompanying material. (ISBD 5 B, 5 C, 5 D)"
      examples:
        - values:
            P1163: "xii, 320 p. : ill. ; 24 cm + 1 CD-ROM"
    - text: When an element is absent, leave out its punctuation too. (ISBD A.3.2.10)
      examples:
        - values:
            P1163: 96 p. ; 18 cm

P1022:
  label: has specific material designation and extent
  name: hasSpecificMaterialDesignationAndExtent
  summary: What the pieces are, how many there are and how long they run, as in "1 score (48 p.)" or simply "320 p.".
  domain: C2001
  range: C2015
  status: published
  area: 5
  section: 5.1
  see_also: [P1053, P1146, P1054, P1055]
  guidance: |
    This element says what the physical units are and how much they hold. The words are the cataloguer's, so a language tag is useful. For a book in one volume, some agencies give only the pages and others begin with "1 vol.". If your data keeps the parts apart, use [specific material designation](isbd:P1146), [pagination](isbd:P1054) and [playing time](isbd:P1055).
  stipulations:
    - text: For a book, give the last numbered page of each sequence, in the kind of numerals that the book uses. (ISBD 5.1.4.1.3)
      examples:
        - values:
            P1022: xii, 320 p.
    - text: For other materials, give the number and kind of units, then the pages or playing time in parentheses. (ISBD 5.1.2, 5.1.3)
      examples:
        - values:
            P1022: 1 atlas (96 p.)
        - values:
            P1022: 2 sound discs (50, 60 min)
    - text: If none of the pages is numbered, count them and put the total in square brackets, or give an estimate such as "Ca 400 p.". (ISBD 5.1.4.1.5)
      examples:
        - values:
            P1022: "[32] p."

P1053:
  label: has extent
  name: hasExtent
  summary: How much of the resource there is, counted in physical units or in their parts, as in "3 vol." or "96 fr.".
  domain: C2001
  status: published
  area: 5
  section: 5.1

P1146:
  label: has specific material designation
  name: hasSpecificMaterialDesignation
  summary: The everyday name for the kind of object, with a count, as in "1 globe" or "2 videodiscs".
  domain: C2001
  status: published
  area: 5
  section: 5.1.2

P1054:
  label: has pagination
  name: hasPagination
  summary: The last number in each run of pages or leaves, as in "xii, 320 p.".
  domain: C2001
  status: published
  area: 5
  section: 5.1.4

P1055:
  label: has playing time
  name: hasPlayingTime
  summary: How long a recording or film lasts from start to finish, as in "95 min".
  domain: C2001
  status: published
  area: 5
  section: 5.1.5

P1023:
  label: has other physical details
  name: hasOtherPhysicalDetails
  summary: 'Physical features apart from extent and size, such as illustrations, colour and sound, as one string: "ill., maps".'
  domain: C2001
  status: published
  area: 5
  section: 5.2

P1056:
  label: has composition of material
  name: hasCompositionOfMaterial
  summary: What the item is made of, when that is worth knowing, as in "parchment" or "plastic".
  domain: C2001
  status: published
  area: 5
  section: 5.2.2

P1057:
  label: has presence of illustrations
  name: hasPresenceOfIllustrations
  summary: Shows that the resource has pictures, and perhaps what kind, as in "ill." or "maps".
  domain: C2001
  status: published
  area: 5
  section: 5.2.3

P1060:
  label: has presence of colour
  name: hasPresenceOfColour
  summary: Whether the pictures are in colour or black and white, as in "col." or "b&w".
  domain: C2001
  status: published
  area: 5
  section: 5.2.4
  stipulations:
    - text: Colour qualifies the illustrations of a text, so a display puts it in front of them. If only some are coloured, it follows in parentheses. (ISBD 5.2.4.1)
      examples:
        - values:
            P1057: ill.
            P1060: col.
          note: Displayed as "col. ill.".
        - values:
            P1057: 31 maps
            P1060: (some col.)
          note: Displayed as "31 maps (some col.)".

P1061:
  label: has reduction ratio
  name: hasReductionRatio
  summary: How far the pages were shrunk to fit on microfilm or microfiche, as in "48x" or "high reduction".
  domain: C2001
  status: published
  area: 5
  section: 5.2.5

P1062:
  label: has presence or absence of sound
  name: hasPresenceOrAbsenceOfSound
  summary: 'Whether a film or similar resource has a soundtrack: "sd." if it does, "si." if it is silent.'
  domain: C2001
  status: published
  area: 5
  section: 5.2.6

P1063:
  label: has frame alignment
  name: hasFrameAlignment
  summary: Which way the images face along a microfilm or filmstrip, as in "cine mode" or "comic mode".
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.1

P1126:
  label: has process or method of reproduction of still image
  name: hasProcessOrMethodOfReproductionOfStillImage
  summary: The technique by which a picture was printed or copied, as in "drypoint" or "aquatint".
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.2

P1127:
  label: has playing speed
  name: hasPlayingSpeed
  summary: How fast a disc, tape or film must run to play properly, as in "45 rpm".
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.3

P1128:
  label: has recording method
  name: hasRecordingMethod
  summary: How the sound was captured for an analogue disc, as in "acoustic" for one made without a microphone.
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.4

P1129:
  label: has groove direction
  name: hasGrooveDirection
  summary: Which way the cut on a record moves the stylus, side to side or up and down, as in "vertical".
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.5

P1130:
  label: has groove size
  name: hasGrooveSize
  summary: How wide the groove of a record is, which decides the stylus to use, as in "coarse" on an LP, where fine grooves are the norm.
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.6

P1131:
  label: has number of tape tracks
  name: hasNumberOfTapeTracks
  summary: How many recorded bands lie side by side on a tape, as in "4 tracks".
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.7

P1132:
  label: has track configuration
  name: hasTrackConfiguration
  summary: How the tracks that play together are arranged across a multitrack tape reel, as in "adjacent" or "alternate".
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.8

P1133:
  label: has number of sound channels
  name: hasNumberOfSoundChannels
  summary: How many separate audio signals a recording plays, usually given as "mono" or "stereo".
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.9

P1134:
  label: has equalization
  name: hasEqualization
  summary: The tone-correction standard that a player should be set to for the recording, as in "NAB".
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.10

P1135:
  label: has noise reduction
  name: hasNoiseReduction
  summary: The hiss-reducing system used on a recording, as in "Dolby processed".
  domain: C2001
  status: published
  area: 5
  section: 5.2.7.11

P1024:
  label: has dimensions
  name: hasDimensions
  summary: How big the item is, usually its height in centimetres, as in "24 cm".
  domain: C2001
  status: published
  area: 5
  section: 5.3
  see_also: [P1022, P1122, P1163]
  guidance: |
    Size helps to tell editions apart, and shows whether the item will fit an ordinary shelf. Include the unit in the value; "cm" is a symbol and takes no full stop. A display puts ` ; ` before it.
  stipulations:
    - text: For a book, measure the height along the spine and round up to a whole centimetre. (ISBD 5.3.1, 5.3.1.1)
      examples:
        - values:
            P1024: 22 cm
          note: The book is 21.2 cm tall.
    - text: For a map or picture, give the height and then the width. You may do the same for a book that is wider than it is tall. (ISBD 5.3.1.1, 5.3.1.2)
      examples:
        - values:
            P1024: 21 x 30 cm
    - text: For a disc give the diameter, and for a globe or round picture add "(diam.)". For film give the gauge in millimetres. (ISBD 5.3.1.1)
      examples:
        - values:
            P1022: 1 sound disc (48 min)
            P1024: 12 cm
        - values:
            P1022: 1 film reel (20 min)
            P1024: 16 mm

P1122:
  label: has bibliographic format of older monographic resource
  name: hasBibliographicFormatOfOlderMonographicResource
  summary: 'How the printed sheets of an early book were folded into leaves: "4°" for a quarto, "8°" for an octavo.'
  domain: C2001
  status: published
  area: 5
  section: 5.3.2
  stipulations:
    - text: The format comes first. The height follows in parentheses, and only for a book in its publisher's binding or wrappers; otherwise it describes one copy, and belongs in a note. (ISBD 5.3.2.1)
      examples:
        - values:
            P1122: 4°
            P1024: 18 cm, publisher's wrappers
          note: Displayed as "4° (18 cm, publisher's wrappers)".

P1025:
  label: has accompanying material statement
  name: hasAccompanyingMaterialStatement
  summary: A separate extra that comes with the main item, such as "1 CD-ROM" in a pocket or "1 booklet" in the case.
  domain: C2001
  status: published
  area: 5
  section: 5.4
  stipulations:
    - text: Give each item as a separate value. Its own extent, details and size may follow in parentheses. (ISBD 5 D, 5 E, 5.4.2)
      examples:
        - values:
            P1025: ["1 wallchart", "1 manual (10 p. ; 30 cm)"]
