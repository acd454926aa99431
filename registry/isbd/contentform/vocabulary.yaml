kind: concepts
prefix: isbdcf
namespace: http://iflastandards.info/ns/isbd/terms/contentform/
language: en
title: ISBD Content Form
summary: "What a resource basically consists of: text, image, music and so on."
description: The terms for the basic form of a resource's content, for use in Area 0 of an ISBD description.
publisher: IFLA
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence. Summaries and the description are model-written for this registry.
statements:
  # Upstream's title has no language tag, and portals such as SkoHub need a name that has.
  skos:prefLabel: {text: ISBD Content Form, language: en}

upstream:
  url: https://raw.githubusercontent.com/iflastandards/isbd/master/ttl/ns/isbd/terms/contentform.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]
