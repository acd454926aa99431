# Area 4: Publication, production, distribution, etc., area.

P1162:
  label: has publication, production, distribution, etc area
  name: hasPublicationProductionDistributionEtcArea
  domain: C2001
  range: C2007
  status: published
  area: 4

P1168:
  label: has place of publication, production, distribution statement
  name: hasPlaceOfPublicationProductionDistributionStatement
  domain: C2001
  range: C2018
  status: published
  area: 4

P1016:
  label: has place of publication, production, distribution
  name: hasPlaceOfPublicationProductionDistribution
  domain: C2001
  status: published
  area: 4
  section: 4.1

P1144:
  label: has addition to place of publication
  name: hasAdditionToPlaceOfPublication
  domain: C2001
  status: published
  area: 4
  section: 4.1.9

P1145:
  label: has parallel place of publication, production, distribution
  name: hasParallelPaceOfPublicationProductionDistribution
  domain: C2001
  status: published
  area: 4

P1151:
  label: has addition to parallel place of publication
  name: hasAdditionToParallelPlaceOfPublication
  domain: C2001
  status: published
  area: 4

P1169:
  label: has name of publisher, producer, distributor statement
  name: hasNameOfPublisherProducerDistributorStatement
  domain: C2001
  range: C2019
  status: published
  area: 4

P1017:
  label: has name of publisher, producer, distributor
  name: hasNameOfPublisherProducerDistributor
  domain: C2001
  status: published
  area: 4
  section: 4.2

P1121:
  label: has parallel name of publisher, producer, distributor
  name: hasParallelNameOfPublisherProducerDistributor
  domain: C2001
  status: published
  area: 4
  section: 4.2.10

P1018:
  label: has date of publication, production, distribution
  name: hasDateOfPublicationProductionDistribution
  domain: C2001
  status: published
  area: 4
  section: 4.3

P1167:
  label: has statement of printing or manufacture
  name: hasStatementOfPrintingOrManufacture
  domain: C2001
  range: C2020
  status: published
  area: 4

P1019:
  label: has place of printing or manufacture
  name: hasPlaceOfPrintingOrManufacture
  domain: C2001
  status: published
  area: 4
  section: 4.4

P1020:
  label: has name of printer or manufacturer
  name: hasNameOfPrinterOrManufacturer
  domain: C2001
  status: published
  area: 4
  section: 4.5

P1021:
  label: has date of printing or manufacture
  name: hasDateOfPrintingOrManufacture
  domain: C2001
  status: published
  area: 4
  section: 4.6
