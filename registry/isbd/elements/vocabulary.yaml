kind: elements
prefix: isbd
namespace: http://iflastandards.info/ns/isbd/elements/
language: en
title: ISBD elements
summary: The parts of a library catalogue record, from title to ISBN, as properties of the resource described.
publisher: IFLA
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence. Summaries, guidance and stipulations are model-written for this registry.
sections_of: ISBD, 2021 Update to the 2011 Consolidated Edition

upstream:
  url: https://raw.githubusercontent.com/iflastandards/isbd/master/ttl/ns/isbd/elements.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]

unconstrained:
  prefix: isbdu
  namespace: http://iflastandards.info/ns/isbd/unc/elements/
  title: ISBD elements (unconstrained)
  summary: The same properties with no domain or range, for nested statements and for data that does not follow the ISBD model.
  aliases: [http://iflastandards.info/ns/isbd/elements/unc/]
