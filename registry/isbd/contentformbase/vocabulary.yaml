kind: concepts
prefix: isbdcfb
namespace: http://iflastandards.info/ns/isbd/terms/contentformbase/
language: en
title: ISBD Content Form Qualified Base
summary: Common combinations of a content form and its qualifiers, each as one concept that other vocabularies can map to.
publisher: IFLA
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence. Summaries are model-written for this registry.

upstream:
  url: https://raw.githubusercontent.com/iflastandards/isbd/master/ttl/ns/isbd/terms/contentformbase.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]
