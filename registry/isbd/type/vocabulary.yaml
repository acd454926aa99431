kind: concepts
prefix: isbdcqt
namespace: http://iflastandards.info/ns/isbd/terms/contentqualification/type/
language: en
title: ISBD Content Qualification of Type
summary: Marks content as a map, as written notation or as a performance.
description: The terms that qualify a content form as cartographic, notated or performed, for use in Area 0 of an ISBD description.
publisher: IFLA
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence. Summaries and the description are model-written for this registry.
statements:
  # Upstream's title has no language tag, and portals such as SkoHub need a name that has.
  skos:prefLabel: {text: ISBD Content Qualification of Type, language: en}

upstream:
  url: https://raw.githubusercontent.com/iflastandards/isbd/master/ttl/ns/isbd/terms/contentqualification/type.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]
