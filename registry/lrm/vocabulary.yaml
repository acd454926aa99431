kind: elements
prefix: lrmer
namespace: http://iflastandards.info/ns/lrm/lrmer/
iri: http://iflastandards.info/ns/lrm/lrmer
language: en
title: LRMer (IFLA Library Reference Model Entity Relationship)
summary: The conceptual model behind current cataloguing standards, with works, expressions, manifestations and items, their agents and their names.
publisher: IFLA
homepage: https://www.ifla.org/publications/node/11412
license: https://opensource.org/license/mit
credit: From the LRMer element set, IFLA (iflastandards), MIT licence. Summaries are model-written for this registry.

# LRM's scope notes are comments in the file.
read_from: {scope_note: [rdfs:comment]}

upstream:
  url: https://raw.githubusercontent.com/iflastandards/platform/preview/standards/LRM/vocabs/rdf/elements/lrmer/lrmer.ttl
  # The file also describes the status "Published", which is not one of its terms.
  omit: [http://metadataregistry.org/uri/RegStatus/1001]
