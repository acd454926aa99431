kind: concepts
prefix: isbdcfb
namespace: http://iflastandards.info/ns/isbd/terms/contentformbase/
language: en
title: ISBD Content Form Qualified Base
summary: Common combinations of a content form and its qualifiers, each as one concept that other vocabularies can map to.
description: Content forms combined with their qualifications, for use in Area 0 of an ISBD description.
publisher: IFLA
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence. Summaries and the description are model-written for this registry.
statements:
  # Upstream's title has no language tag, and portals such as SkoHub need a name that has.
  skos:prefLabel: {text: ISBD Content Form Qualified Base, language: en}

upstream:
  url: https://raw.githubusercontent.com/iflastandards/isbd/master/ttl/ns/isbd/terms/contentformbase.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]
