# Syntax encoding schemes (SES): the patterns by which elements are joined into one string.

C2002:
  type: class
  label: ISBD Syntax Encoding Scheme
  name: ISBDSyntaxEncodingScheme
  subclass_of: rdfs:Datatype
  status: published

C2003:
  type: class
  label: Content Form And Media Type Area Encoding Scheme
  name: ContentFormAndMediaTypeAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 0

C2026:
  type: class
  label: Content Form And Media Type Statement Encoding Scheme
  name: ContentFormAndMediaTypeStatementEncodingScheme
  subclass_of: C2002
  status: published
  area: 0

C2004:
  type: class
  label: Title And Statement Of Responsibility Area Encoding Scheme
  name: TitleAndStatementOfResponsibilityAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 1

C2021:
  type: class
  label: Compound Title Of Title Proper Encoding Scheme
  name: CompoundTitleOfTitleProperEncodingScheme
  subclass_of: C2002
  status: published
  area: 1

C2025:
  type: class
  label: Compound Title Of Parallel Title Encoding Scheme
  name: CompoundTitleOfParallelTitleEncodingScheme
  subclass_of: C2002
  status: published
  area: 1

C2005:
  type: class
  label: Edition Area Encoding Scheme
  name: EditionAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 2

C2006:
  type: class
  label: Material Or Type Of Resource Specific Area Encoding Scheme
  name: MaterialOrTypeOfResourceSpecificAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 3

C2012:
  type: class
  label: Mathematical Data Area Encoding Scheme
  name: MathematicalDataAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 3

C2017:
  type: class
  label: Statement Of Coordinates And Equinox Encoding Scheme
  name: StatementOfCoordinatesAndEquinoxEncodingScheme
  subclass_of: C2002
  status: published
  area: 3

C2013:
  type: class
  label: Music Format Statement Area Encoding Scheme
  name: MusicFormatStatementAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 3

C2014:
  type: class
  label: Numbering Area Encoding Scheme
  name: NumberingAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 3

C2007:
  type: class
  label: Publication, Production, Distribution, Etc Area Encoding Scheme
  name: PublicationProductionDistributionEtcAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 4

C2018:
  type: class
  label: Place Of Publication, Production, Distribution Statement Encoding Scheme
  name: PlaceOfPublicationProductionDistributionStatementEncodingScheme
  subclass_of: C2002
  status: published
  area: 4

C2019:
  type: class
  label: Name Of Publisher, Producer, Distributor Statement Encoding Scheme
  name: NameOfPublisherProducerDistributorStatementEncodingScheme
  subclass_of: C2002
  status: published
  area: 4

C2020:
  type: class
  label: Statement Of Printing Or Manufacture Encoding Scheme
  name: StatementOfPrintingOrManufactureEncodingScheme
  subclass_of: C2002
  status: published
  area: 4

C2008:
  type: class
  label: Material Description Area Encoding Scheme
  name: MaterialDescriptionAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 5

C2015:
  type: class
  label: Specific Material Designation And Extent Encoding Scheme
  name: SpecificMaterialDesignationAndExtentEncodingScheme
  subclass_of: C2002
  status: published
  area: 5

C2016:
  type: class
  label: Other Physical Details Encoding Scheme
  name: OtherPhysicalDetailsEncodingScheme
  subclass_of: C2002
  status: published
  area: 5

C2009:
  type: class
  label: Series And Multipart Monographic Resource Area Encoding Scheme
  name: SeriesAndMultipartMonographicResourceAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 6

C2022:
  type: class
  label: Title Proper (Compound) Of Series Or Multipart Monographic Resource Encoding Scheme
  name: TitleProperCompoundOfSeriesOrMultipartMonographicResourceEncodingScheme
  subclass_of: C2002
  status: published
  area: 6

C2024:
  type: class
  label: Parallel Title (Compound) Of Series Or Multipart Monographic Resource Encoding Scheme
  name: ParallelTitleCompoundOfSeriesOrMultipartMonographicResourceEncodingScheme
  subclass_of: C2002
  status: published
  area: 6

C2010:
  type: class
  label: Note Area Encoding Scheme
  name: NoteAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 7

C2011:
  type: class
  label: Resource Identifier And Terms Of Availability Area Encoding Scheme
  name: ResourceIdentifierAndTermsOfAvailabilityAreaEncodingScheme
  subclass_of: C2002
  status: published
  area: 8

C2028:
  type: class
  label: Resource Identifier Statement Encoding Scheme
  name: ResourceIdentifierStatementEncodingScheme
  subclass_of: C2002
  status: published
  area: 8

C2027:
  type: class
  label: Terms Of Availability Statement Encoding Scheme
  name: TermsOfAvailabilityStatementEncodingScheme
  subclass_of: C2002
  status: published
  area: 8
