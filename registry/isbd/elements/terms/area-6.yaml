# Area 6: Series and multipart monographic resource area.

P1164:
  label: has series and multipart monographic resource area
  name: hasSeriesAndMultipartMonographicResourceArea
  summary: One whole series statement as a punctuated string, as in "Very short introductions ; 1".
  domain: C2001
  range: C2009
  status: published
  area: 6
  section: 6
  see_also: [P1026, P1030, P1031]
  guidance: |
    Use this for one complete series statement as a string, without the parentheses that a display adds. It is the simplest way to keep each number with its own series when there are several.
  stipulations:
    - text: Put ` / ` before a credit, a comma before the ISSN and ` ; ` before the numbering. (ISBD 6 F, 6 H, 6 I)
      examples:
        - values:
            P1164: Lecture notes in computer science, ISSN 0302-9743 ; 1000
    - text: Give a separate value for each series. (ISBD 6 B, 6 C)
      examples:
        - values:
            P1164: [Occasional papers ; no. 7, Studies in local history ; 3]

P1173:
  label: has title statement of series or multipart monographic resource
  name: hasTitleStatementOfSeriesOrMultipartMonographicResource
  summary: The title slot of a series statement as one value, whether it holds a simple series title or a series with a subseries.
  domain: C2001
  status: published
  area: 6
  section: 6.1

P1026:
  label: has title proper of series or multipart monographic resource
  name: hasTitleProperOfSeriesOrMultipartMonographicResource
  summary: The name of the series or multi-volume set that the resource belongs to, as in "Penguin classics".
  domain: C2001
  status: published
  area: 6
  section: 6.1
  see_also: [P1031, P1030, P1148, P1164]
  guidance: |
    Give the title of the series or set as this volume prints it, even if other volumes word it differently. The subject of the triple is the volume, whose own title is its [title proper](isbd:P1004). Leave out the parentheses that a display adds.
  stipulations:
    - text: Keep the volume's number out of the title, and give it as [numbering](isbd:P1031). (ISBD 6.6.1)
      examples:
        - values:
            P1026: Very short introductions
            P1031: 1
    - text: When the title is generic, add the [body responsible](isbd:P1029), without which the series cannot be identified. (ISBD 6.4.1)
      examples:
        - values:
            P1026: Technical report series
            P1029: World Health Organization
    - text: Use it also for the overall title of a set, when you describe one volume that has a distinctive title of its own. (ISBD 6.1, 1.1.4.6.2)
      examples:
        - values:
            P1004: The two towers
            P1026: The lord of the rings
            P1031: part 2

P1186:
  label: has title proper (compound) of series
  name: hasTitleProperCompoundOfSeries
  summary: A series title made of a main series and a subseries, as in "NATO ASI series. Series B, Physics".
  domain: C2001
  range: C2022
  status: published
  area: 6
  section: 6.1

P1147:
  label: has common title of series or multipart monographic resource
  name: hasCommonTitleOfSeriesOrMultipartMonographicResource
  summary: 'The name of the main series that its subseries share: "NATO ASI series" in "NATO ASI series. Series B, Physics".'
  domain: C2001
  status: published
  area: 6
  section: None. A.3.1 lists it with no number; 6.1 and rule 6 J apply.

P1149:
  label: has dependent title designation of series or multipart monographic resource
  name: hasDependentTitleDesignationOfSeriesOrMultipartMonographicResource
  summary: 'The letter or number that marks a subseries: "Series B" in "NATO ASI series. Series B, Physics".'
  domain: C2001
  status: published
  area: 6
  section: None. A.3.1 lists it with no number; rules 6 J and 6 K apply.

P1148:
  label: has dependent title of series or multipart monographic resource
  name: hasDependentTitleOfSeriesOrMultipartMonographicResource
  summary: 'A subseries name that cannot stand alone: "Physics" in "NATO ASI series. Series B, Physics".'
  domain: C2001
  status: published
  area: 6
  section: None. A.3.1 lists it with no number; 6.1 and rule 6 J apply.
  see_also: [P1147, P1149, P1186, P1026]
  guidance: |
    Large series are often divided into strands with names such as "Physics" or "Fiction", which identify nothing without the main series. Give the strand here and the main series as the [common title](isbd:P1147). Some records give the main series as the [title proper of the series](isbd:P1026) instead.
  stipulations:
    - text: Give a letter or number that introduces the subseries as its [designation](isbd:P1149). (ISBD 6 J, 6 K)
      examples:
        - values:
            P1147: NATO ASI series
            P1149: Series B
            P1148: Physics
          note: Displayed as "NATO ASI series. Series B, Physics".
    - text: If the subseries has a distinctive title that can stand alone, give that as the series title. The main series may then be named in a [note](isbd:P1041). (ISBD 6.1, 7.6.2)

P1174:
  label: has parallel title statement of series or multipart monographic resource
  name: hasParallelTitleStatementOfSeriesOrMultipartMonographicResource
  summary: The slot in a series statement for the series title in another language, with or without a subseries.
  domain: C2001
  status: published
  area: 6
  section: 6.2

P1027:
  label: has parallel title of series or multipart monographic resource
  name: hasParallelTitleOfSeriesOrMultipartMonographicResource
  summary: The series title again in another language or script, such as "Collection Mercure" beside "Mercury series".
  domain: C2001
  status: published
  area: 6
  section: 6.2

P1177:
  label: has parallel title (compound) of series or multipart monographic resource
  name: hasParallelTitleCompoundOfSeriesOrMultipartMonographicResource
  summary: A series and its subseries, repeated whole in another language, as in "Études et documents. Série A, Histoire".
  domain: C2001
  range: C2024
  status: published
  area: 6
  section: 6.2.2

P1178:
  label: has parallel common title of series or multipart monographic resource
  name: hasParallelCommonTitleOfSeriesOrMultipartMonographicResource
  summary: 'The main series name in the other language: "Études et documents" in "Études et documents. Série A, Histoire".'
  domain: C2001
  status: published
  area: 6
  section: 6.2.2

P1180:
  label: has parallel dependent title designation of series or multipart monographic resource
  name: hasParallelDependentTitleDesignationOfSeriesOrMultipartMonographicResource
  summary: 'The subseries letter or number in the other language: "Série A" in "Études et documents. Série A, Histoire".'
  domain: C2001
  status: published
  area: 6
  section: None. A.3.1 lists it with no number; 6.2.2 applies.

P1179:
  label: has parallel dependent title of series or multipart monographic resource
  name: hasParallelDependentTitleOfSeriesOrMultipartMonographicResource
  summary: 'The subseries name in the other language: "Histoire" in "Études et documents. Série A, Histoire".'
  domain: C2001
  status: published
  area: 6
  section: 6.2.2

P1028:
  label: has other title information of series or multipart monographic resource
  name: hasOtherTitleInformationOfSeriesOrMultipartMonographicResource
  summary: 'The subtitle of the series, kept when it helps to identify it: "studies in local history" after "Occasional papers".'
  domain: C2001
  status: published
  area: 6
  section: 6.3

P1152:
  label: has parallel other title information of series or multipart monographic resource
  name: hasParallelOtherTitleInformationOfSeriesOrMultipartMonographicResource
  summary: The subtitle of the series again in another language, such as "études d'histoire locale" beside "studies in local history".
  domain: C2001
  status: published
  area: 6
  section: 6.3.1

P1029:
  label: has statement of responsibility of series or multipart monographic resource
  name: hasStatementOfResponsibilityOfSeriesOrMultipartMonographicResource
  summary: 'Who is behind the series, vital when its title is generic: "World Health Organization" after "Technical report series".'
  domain: C2001
  status: published
  area: 6
  section: 6.4

P1153:
  label: has parallel statement of responsibility of series or multipart monographic resource
  name: hasParallelStatementOfResponsibilityOfSeriesOrMultipartMonographicResource
  summary: The credit for the series again in another language, such as "Organisation mondiale de la santé" beside its English name.
  domain: C2001
  status: published
  area: 6
  section: 6.4.1

P1030:
  label: has international standard number of series or multipart monographic resource
  name: hasInternationalStandardNumberOfSeriesOrMultipartMonographicResource
  summary: The ISSN or ISBN of the series or set as a whole, not of this volume, as in "ISSN 0302-9743".
  domain: C2001
  status: published
  area: 6
  section: 6.5
  see_also: [P1026, P1154]
  guidance: |
    This number identifies the series or set, so all its volumes share it. The volume's own ISBN is a [standard identifier](isbd:P1154). A display puts a comma between the series title and this number.
  stipulations:
    - text: Give the number whenever it is known, after its usual label. (ISBD 6.5.1)
      examples:
        - values:
            P1026: Lecture notes in computer science
            P1030: ISSN 0302-9743
    - text: For a subseries with a dependent title, give only the subseries' own number. That of the main series may go in a [note](isbd:P1041). (ISBD 6.5.2)

P1031:
  label: has numbering within series or multipart monographic resource
  name: hasNumberingWithinSeriesOrMultipartMonographicResource
  summary: This volume's position in its series or set, as in "vol. 12" or "no. 7".
  domain: C2001
  status: published
  area: 6
  section: 6.6
  see_also: [P1026, P1156]
  guidance: |
    This is the number of the one volume being described, and it comes last in the series statement, after ` ; `. When the resource is itself a serial, its run of issues goes in the [numbering area](isbd:P1015) instead.
  stipulations:
    - text: Keep the word that goes with the number, abbreviated if that is your practice. Use arabic numerals, unless the source mixes roman and arabic ones. (ISBD 6.6.1)
      examples:
        - values:
            P1026: Occasional papers
            P1031: vol. 14
          note: The resource has "Volume XIV".
    - text: Keep letters or years that form part of the number. (ISBD 6.6.1)
      examples:
        - values:
            P1026: Working papers
            P1031: 2019/3
    - text: For a subseries with a dependent title, give only the number within the subseries. That within the main series may go in a [note](isbd:P1041). (ISBD 6.6.2)
    - text: A number that is printed in several languages follows the series title in each. Tag each value with its language, so that a display can tell. (ISBD 6.6.4)
