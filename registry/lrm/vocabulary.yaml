kind: elements
prefix: lrmer
namespace: http://iflastandards.info/ns/lrm/lrmer/
iri: http://iflastandards.info/ns/lrm/lrmer
language: en
title: IFLA Library Reference Model
summary: The conceptual model behind current cataloguing standards, with works, expressions, manifestations and items, their agents and their names.
publisher: IFLA
homepage: https://www.ifla.org/publications/node/11412
license: https://opensource.org/license/mit
credit: Identifiers, labels and structure from the LRMer element set, IFLA (iflastandards), MIT licence. IFLA's definitions are not included. Summaries are model-written for this registry.
