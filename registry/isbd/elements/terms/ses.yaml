# Syntax encoding schemes (SES): the patterns by which elements are joined into one string.

C2002:
  type: class
  label: ISBD Syntax Encoding Scheme
  name: ISBDSyntaxEncodingScheme
  summary: The parent of all the patterns that say in what order, and with what punctuation, elements are joined into one string.
  subclass_of: rdfs:Datatype
  status: published
  section: A.3.2

C2003:
  type: class
  label: Content Form And Media Type Area Encoding Scheme
  name: ContentFormAndMediaTypeAreaEncodingScheme
  summary: 'The pattern for all of Area 0, with a plus sign between media, as in "Text (visual) : unmediated + Music (performed) : audio".'
  subclass_of: C2002
  status: published
  area: 0
  section: 0

C2026:
  type: class
  label: Content Form And Media Type Statement Encoding Scheme
  name: ContentFormAndMediaTypeStatementEncodingScheme
  summary: 'The pattern for one kind of content on one medium: form, qualifiers in parentheses, colon, media type, as in "Music (performed) : audio".'
  subclass_of: C2002
  status: published
  area: 0
  section: 0

C2004:
  type: class
  label: Title And Statement Of Responsibility Area Encoding Scheme
  name: TitleAndStatementOfResponsibilityAreaEncodingScheme
  summary: 'The pattern that joins titles and credits, as in "Middlemarch : a study of provincial life / by George Eliot".'
  subclass_of: C2002
  status: published
  area: 1
  section: 1

C2021:
  type: class
  label: Compound Title Of Title Proper Encoding Scheme
  name: CompoundTitleOfTitleProperEncodingScheme
  summary: The pattern that builds a title from a shared part, a section label and a section name, as in "Physical review. D, Particles and fields".
  subclass_of: C2002
  status: published
  area: 1
  section: 1.1.5.3

C2025:
  type: class
  label: Compound Title Of Parallel Title Encoding Scheme
  name: CompoundTitleOfParallelTitleEncodingScheme
  summary: The pattern for a title with a section, repeated in another language, as in "Journal officiel de l'Union européenne. L, Législation".
  subclass_of: C2002
  status: published
  area: 1
  section: 1.2.5.5

C2005:
  type: class
  label: Edition Area Encoding Scheme
  name: EditionAreaEncodingScheme
  summary: The pattern that joins an edition to the people behind it, as in "2nd ed. / revised by Sir Ernest Gowers".
  subclass_of: C2002
  status: published
  area: 2
  section: 2

C2006:
  type: class
  label: Material Or Type Of Resource Specific Area Encoding Scheme
  name: MaterialOrTypeOfResourceSpecificAreaEncodingScheme
  summary: "The general pattern for Area 3, which takes one of three shapes: map data, music format or serial numbering."
  subclass_of: C2002
  status: published
  area: 3
  section: 3

C2012:
  type: class
  label: Mathematical Data Area Encoding Scheme
  name: MathematicalDataAreaEncodingScheme
  summary: The pattern for a map's scale, projection and coordinates, as in "Scale 1:50 000 ; Mercator proj.".
  subclass_of: C2002
  status: published
  area: 3
  section: 3.1

C2017:
  type: class
  label: Statement Of Coordinates And Equinox Encoding Scheme
  name: StatementOfCoordinatesAndEquinoxEncodingScheme
  summary: The pattern that puts a chart's limits and its equinox in one pair of parentheses, as in "(RA 16 h/Decl. -23° ; equinox 1950)".
  subclass_of: C2002
  status: published
  area: 3
  section: 3.1.3

C2013:
  type: class
  label: Music Format Statement Area Encoding Scheme
  name: MusicFormatStatementAreaEncodingScheme
  summary: The pattern for the layout of printed music in one or more languages, as in "Partitur = Score".
  subclass_of: C2002
  status: published
  area: 3
  section: 3.2

C2014:
  type: class
  label: Numbering Area Encoding Scheme
  name: NumberingAreaEncodingScheme
  summary: The pattern for a serial's first and last issues, as in "Vol. 1, no. 1 (Jan. 1990)-vol. 9, no. 4 (Oct. 1998)".
  subclass_of: C2002
  status: published
  area: 3
  section: 3.3

C2007:
  type: class
  label: Publication, Production, Distribution, Etc Area Encoding Scheme
  name: PublicationProductionDistributionEtcAreaEncodingScheme
  summary: 'The pattern of an imprint: place, colon, publisher, comma, date, as in "London : Faber and Faber, 1954".'
  subclass_of: C2002
  status: published
  area: 4
  section: 4

C2018:
  type: class
  label: Place Of Publication, Production, Distribution Statement Encoding Scheme
  name: PlaceOfPublicationProductionDistributionStatementEncodingScheme
  summary: The pattern for one or more places of publication with their additions, as in "Cambridge, Mass. ; London".
  subclass_of: C2002
  status: published
  area: 4
  section: 4.1

C2019:
  type: class
  label: Name Of Publisher, Producer, Distributor Statement Encoding Scheme
  name: NameOfPublisherProducerDistributorStatementEncodingScheme
  summary: The pattern for a publisher's name and its forms in other languages, as in "Council of Europe = Conseil de l'Europe".
  subclass_of: C2002
  status: published
  area: 4
  section: 4.2

C2020:
  type: class
  label: Statement Of Printing Or Manufacture Encoding Scheme
  name: StatementOfPrintingOrManufactureEncodingScheme
  summary: 'The pattern for printing details, displayed in parentheses after the imprint, as in "(Bungay : Clays, 1998)".'
  subclass_of: C2002
  status: published
  area: 4
  section: 4.4

C2008:
  type: class
  label: Material Description Area Encoding Scheme
  name: MaterialDescriptionAreaEncodingScheme
  summary: 'The pattern that runs from extent through details and size to extras, as in "320 p. : ill. ; 24 cm + 1 map".'
  subclass_of: C2002
  status: published
  area: 5
  section: 5

C2015:
  type: class
  label: Specific Material Designation And Extent Encoding Scheme
  name: SpecificMaterialDesignationAndExtentEncodingScheme
  summary: The pattern that counts the units and adds their pages or running time in parentheses, as in "1 videodisc (95 min)".
  subclass_of: C2002
  status: published
  area: 5
  section: 5.1

C2016:
  type: class
  label: Other Physical Details Encoding Scheme
  name: OtherPhysicalDetailsEncodingScheme
  summary: The pattern that lists physical features with commas between them, as in "col., sd.".
  subclass_of: C2002
  status: published
  area: 5
  section: 5.2

C2009:
  type: class
  label: Series And Multipart Monographic Resource Area Encoding Scheme
  name: SeriesAndMultipartMonographicResourceAreaEncodingScheme
  summary: The pattern of a series statement, displayed in parentheses, as in "(Very short introductions ; 1)".
  subclass_of: C2002
  status: published
  area: 6
  section: 6

C2022:
  type: class
  label: Title Proper (Compound) Of Series Or Multipart Monographic Resource Encoding Scheme
  name: TitleProperCompoundOfSeriesOrMultipartMonographicResourceEncodingScheme
  summary: The pattern that builds a series title from main series and subseries, as in "NATO ASI series. Series B, Physics".
  subclass_of: C2002
  status: published
  area: 6
  section: 6.1

C2024:
  type: class
  label: Parallel Title (Compound) Of Series Or Multipart Monographic Resource Encoding Scheme
  name: ParallelTitleCompoundOfSeriesOrMultipartMonographicResourceEncodingScheme
  summary: The pattern for a series and subseries title repeated in another language, as in "Études et documents. Série A, Histoire".
  subclass_of: C2002
  status: published
  area: 6
  section: 6.2.2

C2010:
  type: class
  label: Note Area Encoding Scheme
  name: NoteAreaEncodingScheme
  summary: The pattern for a run of notes, each set off from the last by a full stop and a dash or by a new line.
  subclass_of: C2002
  status: published
  area: 7
  section: 7

C2011:
  type: class
  label: Resource Identifier And Terms Of Availability Area Encoding Scheme
  name: ResourceIdentifierAndTermsOfAvailabilityAreaEncodingScheme
  summary: The pattern that joins an identifier to a key title and a price, as in "ISSN 0028-0836 = Nature (London)".
  subclass_of: C2002
  status: published
  area: 8
  section: 8

C2028:
  type: class
  label: Resource Identifier Statement Encoding Scheme
  name: ResourceIdentifierStatementEncodingScheme
  summary: The pattern for an identifier with its explanation in parentheses, as in "ISBN 978-0-14-143951-8 (paperback)".
  subclass_of: C2002
  status: published
  area: 8
  section: 8.1

C2027:
  type: class
  label: Terms Of Availability Statement Encoding Scheme
  name: TermsOfAvailabilityStatementEncodingScheme
  summary: The pattern for a price with its condition in parentheses, as in "EUR 20 (members only)".
  subclass_of: C2002
  status: published
  area: 8
  section: 8.3
