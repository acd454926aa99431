kind: elements
prefix: pot
namespace: https://example.org/ns/pots/
title: Pot elements
summary: Elements that describe a pot.
publisher: Example Pottery
license: https://creativecommons.org/publicdomain/zero/1.0/
aliases: [https://example.org/pots/]
unconstrained:
  prefix: potu
  namespace: https://example.org/ns/pots/unc/
  title: Unconstrained pot elements
