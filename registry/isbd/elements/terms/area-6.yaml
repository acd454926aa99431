# Area 6: Series and multipart monographic resource area.

P1164:
  label: has series and multipart monographic resource area
  name: hasSeriesAndMultipartMonographicResourceArea
  domain: C2001
  range: C2009
  status: published
  area: 6

P1173:
  label: has title statement of series or multipart monographic resource
  name: hasTitleStatementOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6

P1026:
  label: has title proper of series or multipart monographic resource
  name: hasTitleProperOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.1

P1186:
  label: has title proper (compound) of series
  name: hasTitleProperCompoundOfSeries
  domain: C2001
  range: C2022
  status: published
  area: 6

P1147:
  label: has common title of series or multipart monographic resource
  name: hasCommonTitleOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6

P1149:
  label: has dependent title designation of series or multipart monographic resource
  name: hasDependentTitleDesignationOfSeriesOrMultipartMonogaphicResource
  domain: C2001
  status: published
  area: 6

P1148:
  label: has dependent title of series or multipart monographic resource
  name: hasDependentTitleOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6

P1174:
  label: has parallel title statement of series or multipart monographic resource
  name: hasParallelTitleStatementOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6

P1027:
  label: has parallel title of series or multipart monographic resource
  name: hasParallelTitleOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.2

P1177:
  label: has parallel title (compound) of series or multipart monographic resource
  name: hasParallelTitleCompoundOfSeriesOrMultipartMonographicResource
  domain: C2001
  range: C2024
  status: published
  area: 6

P1178:
  label: has parallel common title of series or multipart monographic resource
  name: hasParallelCommonTitleOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.2.2

P1180:
  label: has parallel dependent title designation of series or multipart monographic resource
  name: hasParallelDependentTitleDesignationOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.2.2

P1179:
  label: has parallel dependent title of series or multipart monographic resource
  name: hasParallelDependentTitleOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.2.2

P1028:
  label: has other title information of series or multipart monographic resource
  name: hasOtherTitleInformationOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.3

P1152:
  label: has parallel other title information of series or multipart monographic resource
  name: hasParallelOtherTitleInformationOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.3.1

P1029:
  label: has statement of responsibility of series or multipart monographic resource
  name: hasStatementOfResponsibilityOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.4

P1153:
  label: has parallel statement of responsibility of series or multipart monographic resource
  name: hasParallelStatementOfResponsibilityOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.4.1

P1030:
  label: has international standard number of series or multipart monographic resource
  name: hasInternationalStandardNumberOfSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.5

P1031:
  label: has numbering within series or multipart monographic resource
  name: hasNumberingWithinSeriesOrMultipartMonographicResource
  domain: C2001
  status: published
  area: 6
  section: 6.6
