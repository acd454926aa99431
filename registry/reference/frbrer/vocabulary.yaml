kind: elements
prefix: frbrer
namespace: http://iflastandards.info/ns/fr/frbr/frbrer/
title: FRBRer model
publisher: IFLA
license: https://opensource.org/license/mit
reference: true
upstream: https://raw.githubusercontent.com/iflastandards/fr/master/ttl/ns/fr/frbr/frbrer.ttl
