kind: concepts
prefix: isbdcqss
# "sensoryspecfication" is misspelt in the published IRIs, and must stay so.
namespace: http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecfication/
language: en
title: ISBD Content Qualification of Sensory Specification
summary: Says which of the five senses the content is meant for.
description: The terms that qualify a content form by the sense that it is meant for, for use in Area 0 of an ISBD description.
publisher: IFLA
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence. Summaries and the description are model-written for this registry.
aliases: [http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecification/]
statements:
  # Upstream's title has no language tag, and portals such as SkoHub need a name that has.
  skos:prefLabel: {text: ISBD Content Qualification of Sensory Specification, language: en}

upstream:
  url: https://raw.githubusercontent.com/iflastandards/isbd/master/ttl/ns/isbd/terms/contentqualification/sensoryspecfication.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]
