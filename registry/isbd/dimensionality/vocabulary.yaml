kind: concepts
prefix: isbdcqd
namespace: http://iflastandards.info/ns/isbd/terms/contentqualification/dimensionality/
language: en
title: ISBD Content Qualification of Dimensionality
summary: Says whether an image looks flat or has depth.
description: The terms that qualify an image as flat or as having depth, for use in Area 0 of an ISBD description.
publisher: IFLA
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence. Summaries and the description are model-written for this registry.
statements:
  # Upstream's title has no language tag, and portals such as SkoHub need a name that has.
  skos:prefLabel: {text: ISBD Content Qualification of Dimensionality, language: en}

upstream:
  url: https://raw.githubusercontent.com/iflastandards/isbd/master/ttl/ns/isbd/terms/contentqualification/dimensionality.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]
