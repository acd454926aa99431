kind: concepts
prefix: isbdmt
namespace: http://iflastandards.info/ns/isbd/terms/mediatype/
language: en
title: ISBD Media Type
summary: What kind of equipment, if any, it takes to get at the content.
description: The terms for the kind of carrier and the equipment that it needs, for use in Area 0 of an ISBD description.
publisher: IFLA
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence. Summaries and the description are model-written for this registry.
statements:
  # Upstream's title has no language tag, and portals such as SkoHub need a name that has.
  skos:prefLabel: {text: ISBD Media Type, language: en}

upstream:
  url: https://raw.githubusercontent.com/iflastandards/isbd/master/ttl/ns/isbd/terms/mediatype.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]
