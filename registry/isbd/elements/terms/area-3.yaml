# Area 3: Material or type of resource specific area.

P1161:
  label: has material or type of resource specific area
  name: hasMaterialOrTypeOfResourceSpecificArea
  summary: "All of Area 3 as one string, whichever kind applies: a map's scale, the layout of a score or a serial's numbering."
  domain: C2001
  range: C2006
  status: published
  area: 3
  section: 3

P1013:
  label: has mathematical data area
  name: hasMathematicalDataArea
  summary: A map's scale, projection and coordinates as one string, as in "Scale 1:50 000 ; Mercator proj.".
  domain: C2001
  range: C2012
  status: published
  area: 3
  section: 3.1

P1047:
  label: has statement of scale
  name: hasStatementOfScale
  summary: How much smaller a map is than the ground it shows, written as a ratio such as "1:25 000".
  domain: C2001
  status: published
  area: 3
  section: 3.1.1

P1048:
  label: has statement of projection
  name: hasStatementOfProjection
  summary: The method used to flatten the globe onto the map, as in "Transverse Mercator proj.".
  domain: C2001
  status: published
  area: 3
  section: 3.1.2

P1049:
  label: has statement of coordinates and equinox
  name: hasStatementOfCoordinatesAndEquinox
  summary: 'The limits of a map or star chart, with the equinox if there is one, as one string: "RA 16 h/Decl. -23° ; equinox 1950".'
  domain: C2001
  range: C2017
  status: published
  area: 3
  section: 3.1.3

P1050:
  label: has coordinates
  name: hasCoordinates
  summary: The edges of the region that a map or chart covers, whether on the ground or in the sky.
  domain: C2001
  status: published
  area: 3
  section: 3.1.3.1

P1155:
  label: has longitude and latitude
  name: hasLongitudeAndLatitude
  summary: The west, east, north and south limits of a map, in that order, as in "W 11°–E 2°/N 61°–N 49°".
  domain: C2001
  subproperty_of: P1050
  status: published
  area: 3
  section: 3.1.3.1.1

P1051:
  label: has right ascension and declination
  name: hasRightAscensionAndDeclination
  summary: The part of the sky that a star chart shows, in hours and degrees, as in "RA 16 h/Decl. -23°".
  domain: C2001
  subproperty_of: P1050
  status: published
  area: 3
  section: 3.1.3.1.3

P1052:
  label: has equinox
  name: hasEquinox
  summary: The reference year for the positions on a star chart, needed because they drift over time, as in "equinox 1950".
  domain: C2001
  status: published
  area: 3
  section: 3.1.4.2

P1166:
  label: has music format statement area
  name: hasMusicFormatStatementArea
  summary: The layout of printed music in all the languages given, as one string such as "Partitur = Score".
  domain: C2001
  range: C2013
  status: published
  area: 3
  section: 3.2

P1014:
  label: has music format statement
  name: hasMusicFormatStatement
  summary: How printed music says it is laid out for its users, as in "Full score" or "Score and parts".
  domain: C2001
  status: published
  area: 3
  section: 3.2.1
  see_also: [P1119, P1166, P1022]
  guidance: |
    The same piece may be published as a full score, a pocket score or a set of parts, and a musician needs to know which this is. Music for one player or singer, or for one singer with one instrument, has no such statement. This element gives the publication's own term. The cataloguer's count of what is there, such as "1 score (48 p.)", goes in the [extent](isbd:P1022).
  stipulations:
    - text: Copy the term as it appears. If it is printed in several languages, take the first; the others may be given as [parallel statements](isbd:P1119). (ISBD 3.2.1.1, 3.2.2)
      examples:
        - values:
            P1014: Studienpartitur
            P1119: Study score
    - text: If you supply a term that the resource lacks, put it in square brackets. (ISBD 3.2.1.2)
      examples:
        - values:
            P1014: "[Score and parts]"

P1119:
  label: has parallel music format statement
  name: hasParallelMusicFormatStatement
  summary: The layout of printed music again in another language, such as "Study score" beside "Studienpartitur".
  domain: C2001
  status: published
  area: 3
  section: 3.2.2

P1015:
  label: has numbering area
  name: hasNumberingArea
  summary: The issues with which a serial began and ended, as one string; "Vol. 1, no. 1 (Jan. 1990)-" is still running.
  domain: C2001
  range: C2014
  status: published
  area: 3
  section: 3.3
  guidance: |
    Give the whole numbering as one string, or give one node for the first issue and another for the last, each with its unconstrained [number](isbd:P1156) and [date](isbd:P1157). Nodes keep each date with its issue, even when both issues are of one year.

P1156:
  label: has numeric designation
  name: hasNumericDesignation
  summary: The volume and issue number of a serial's first or last issue, as in "Vol. 1, no. 1".
  domain: C2001
  status: published
  area: 3
  section: 3.3.2
  stipulations:
    - text: Give the first issue and, if the serial has ceased, the last. A display takes a first issue with no last to be still running, and adds the hyphen. (ISBD 3.3.1, 3.3 B)
      examples:
        - values:
            P1156: Vol. 1, no. 1
            P1157: Jan. 1971
          note: Displayed as "Vol. 1, no. 1 (Jan. 1971)-".
    - text: Write a double number with a slash, because a hyphen stands for the run from the first issue to the last. (ISBD 3.3.4.3)
      examples:
        - values:
            P1156: No. 1/2
    - text: If only the last issue is known, begin the value with a hyphen. (ISBD 3.3.4.8)
      examples:
        - values:
            P1156: -no. 40

P1157:
  label: has chronological designation
  name: hasChronologicalDesignation
  summary: The date or period that names an issue of a serial, as in "Jan. 1990" or "Spring 2004".
  domain: C2001
  status: published
  area: 3
  section: 3.3.3

P1116:
  label: has parallel numbering system
  name: hasParallelNumberingSystem
  summary: A serial's numbering given again in another language, script or system, such as "Bd. 1" beside "Vol. 1".
  domain: C2001
  status: published
  area: 3
  section: 3.3.5

P1120:
  label: has subsequent numbering system
  name: hasSubsequentNumberingSystem
  summary: The fresh run of numbers when a serial starts counting again under the same title, as in "new series, vol. 1".
  domain: C2001
  status: published
  area: 3
  section: 3.3.7
