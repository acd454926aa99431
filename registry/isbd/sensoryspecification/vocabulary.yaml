kind: concepts
prefix: isbdcqss
# "sensoryspecfication" is misspelt in the published IRIs, and must stay so.
namespace: http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecfication/
language: en
title: ISBD Content Qualification of Sensory Specification
summary: Says which of the five senses the content is meant for.
publisher: IFLA
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence. Summaries are model-written for this registry.
aliases: [http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecification/]

upstream:
  url: https://raw.githubusercontent.com/iflastandards/isbd/master/ttl/ns/isbd/terms/contentqualification/sensoryspecfication.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]
